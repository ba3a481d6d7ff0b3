"""The constituent tests of a span: a table in the terminal or as SVG, or JSON."""

import textwrap

from logicnlp.grammar.figures import Picture, TableFigure
from logicnlp.grammar.theories.constituency import Constituency
from logicnlp.show.trees import to_json

_MARKS = {"passes": "", "fails": "*", "untried": "? "}


def constituency_picture(found: Constituency, width: int) -> Picture:
    rows = [["Test", "Verdict", "Sentence"]]
    for test, verdict, sentence, reason in found.trials:
        lines = [_MARKS[verdict] + sentence] if sentence else []
        lines += [f"  {line}" for line in textwrap.wrap(reason, max(30, width - 28))]
        rows.append([test, verdict, "\n".join(lines)])
    return [[TableFigure(_heading(found), rows)]]


def _heading(found: Constituency) -> str:
    tokens, (start, end) = found.tokens, found.span
    marked = " ".join([*tokens[:start], f"[{' '.join(tokens[start:end])}]", *tokens[end:]])
    if not found.parses:
        return f"{marked}: no parse"
    if not found.labels:
        return f"{marked}: no constituent in the grammar's own trees"
    shares = (
        label + f" in {count} of {found.parses} parses" * (count < found.parses)
        for label, count in found.labels.items()
    )
    return f"{marked}: {', '.join(shares)}"


def constituency_json(found: Constituency) -> str:
    trials = [trial._asdict() for trial in found.trials]
    return to_json(found._asdict() | {"trials": trials, "why": [why.message for why in found.why]})
