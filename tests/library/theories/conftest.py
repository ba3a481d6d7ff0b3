import warnings

import pytest

from logicnlp import Grammar
from logicnlp.engine.loading.faults import LoadError


@pytest.fixture
def judge(tmp_path):
    """Load a grammar in a theory, which must have no faults; run a suite on it; give the grammar."""

    def run(library, text, suite=""):
        with warnings.catch_warnings(action="error"):
            grammar = Grammar.from_text(f":- use_module(library({library})).\n{text}", name="g.pl")
        assert [str(finding) for finding in grammar.check()] == []
        if suite:
            (file := tmp_path / "suite.txt").write_text(suite, encoding="utf-8")
            failures = [outcome for outcome in grammar.test(file) if outcome.fault]
            assert [(f.case.sentence, f.found, f.reason) for f in failures] == []
        return grammar

    return run


@pytest.fixture
def slips():
    """Each line is added to a grammar, and must get a message that has its text and its line."""

    def run(library, start, cases):
        lines = [f":- use_module(library({library})).", start, *cases]
        with pytest.raises(LoadError) as refusal:
            Grammar.from_text("\n".join(lines), name="g.pl")
        said = [(error.location.line, error.message) for error in refusal.value.errors]
        kept = ["" if number in dict(said) else line for number, line in enumerate(lines, 1)]
        with warnings.catch_warnings(action="ignore"):
            findings = Grammar.from_text("\n".join(kept), name="g.pl").check()
        said += [(finding.location.line, finding.message) for finding in findings]
        for number, (line, message) in enumerate(cases.items(), 3):
            assert message in " | ".join(text for at, text in said if at == number), line

    return run
