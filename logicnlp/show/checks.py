"""The results of checking a grammar, as text and as JSON."""

import math
import textwrap
from collections import Counter
from collections.abc import Iterator, Sequence

from logicnlp.errors import Location, cut_short
from logicnlp.grammar.labels import symbol_text
from logicnlp.grammar.reasons import quoted
from logicnlp.grammar.rules import Symbol, name_of
from logicnlp.grammar.workbench.lint import Finding
from logicnlp.grammar.workbench.ll1 import Lookahead
from logicnlp.grammar.workbench.lr import Run
from logicnlp.grammar.workbench.suite import Outcome
from logicnlp.show.canvas import printable
from logicnlp.show.tables import table_text

_MAX_REMARKS = 10


def first_follow_table(lookahead: Lookahead) -> str:
    def listed(words: set[Symbol], *extra: str) -> str:
        return textwrap.fill(" ".join([*sorted(map(name_of, words)), *extra]), 40)

    rows = [["Symbol", "FIRST", "FOLLOW"]]
    for symbol, first in lookahead.first.items():
        empty = ["ε"] * (symbol in lookahead.backbone.nullable)
        rows.append([symbol_text(symbol), listed(first, *empty), listed(lookahead.follow[symbol])])
    return table_text(rows)


def findings_text(findings: Sequence[Finding], rules: int) -> str:
    verdict = f"{len(findings) or 'no'} fault{'s' * (len(findings) != 1)}"
    return "\n".join(
        [*(printable(str(found)) for found in findings), f"{rules:,} rules, {verdict}"]
    )


def suite_text(outcomes: Sequence[Outcome]) -> str:
    """A row for each sentence that fails, and a line of totals."""
    failures = [outcome for outcome in outcomes if outcome.fault]
    tally = sorted(Counter(outcome.fault for outcome in failures).items())
    totals = f"{len(outcomes) - len(failures)} of {len(outcomes)} sentences pass"
    totals += "".join(f", {number} {fault}" for fault, number in tally)
    if not failures:
        return totals
    header = ["Line", "Fault", "Expected", "Found", "Sentence"]
    return f"\n{table_text([header, *map(_row, failures)])}\n\n{totals}"


def idle_case_remarks(outcomes: Sequence[Outcome]) -> Iterator[str]:
    """On the starred sentences that fail for no better reason than an unknown word."""
    idle = [outcome for outcome in outcomes if outcome.unknown_words]
    for outcome in idle[:_MAX_REMARKS]:
        word = printable(quoted(outcome.unknown_words[0]))
        yield f"{outcome.case.location}: the word {word} is unknown, so this line tests no rule"
    if len(idle) > _MAX_REMARKS:
        yield f"and {len(idle) - _MAX_REMARKS:,} more lines with an unknown word"


def _row(outcome: Outcome) -> list[str]:
    case, found, fault, reason, _ = outcome
    return [
        str(case.location.line),
        fault or "",
        "some" if case.expected is None else str(case.expected),
        "?" if found is None else str(found),
        cut_short(case.sentence, 400) + f"\n  {reason}" * bool(reason),
    ]


def findings_json(findings: Sequence[Finding]) -> list[dict[str, object]]:
    return [{"kind": kind, "message": message, **_place(at)} for kind, message, at in findings]


def lookahead_json(lookahead: Lookahead) -> dict[str, object]:
    def listed(sets: dict[Symbol, set[Symbol]]) -> dict[str, list[str]]:
        return {symbol_text(symbol): sorted(map(name_of, words)) for symbol, words in sets.items()}

    return {
        "first": listed(lookahead.first),
        "follow": listed(lookahead.follow),
        "nullable": sorted(map(symbol_text, lookahead.backbone.nullable)),
        "conflicts": len(list(lookahead.conflicts())),
    }


def run_json(run: Run) -> dict[str, object]:
    return {"accepted": run.tree is not None, "steps": [step._asdict() for step in run.steps]}


def suite_json(outcomes: Sequence[Outcome]) -> dict[str, object]:
    failures = [
        {
            **_place(case.location),
            "sentence": case.sentence,
            "fault": fault,
            "expected": case.expected,
            "found": "inf" if found == math.inf else found,
            "reason": reason,
        }
        for case, found, fault, reason, _ in outcomes
        if fault
    ]
    return {"passed": len(outcomes) - len(failures), "failed": len(failures), "failures": failures}


def _place(location: Location | None) -> dict[str, object]:
    return {"file": location and location.file, "line": (location and location.line) or None}
