"""What is to be shown of one parse, as plain data that a worker process can send back."""

import math
from collections.abc import Container, Sequence
from itertools import islice
from typing import NamedTuple

from logicnlp.grammar.figures import Picture
from logicnlp.grammar.forest import Forest
from logicnlp.grammar.reasons import Explanation, Guess
from logicnlp.grammar.strategies import trace_of
from logicnlp.grammar.strategies.chart_trace import cky_cells
from logicnlp.grammar.strategies.trace import MAX_TRACE_STEPS, Trace
from logicnlp.show import tables, trees
from logicnlp.show.canvas import printable
from logicnlp.show.figures import bar, table
from logicnlp.show.steps import used_steps
from logicnlp.show.theories import picture_json
from logicnlp.syntax.numbers import write_number
from logicnlp.trees import Tree

_MAX_REASONS = 10
_BITS_OF_A_BAR = 10


class Report(NamedTuple):
    tokens: list[str]
    number: int | float
    trees: list[Tree]
    why: list[Explanation]
    cycle: list[str]
    log_probability: float | None
    trace: Trace | None
    cells: dict[tuple[int, int], list[str]] | None
    guesses: Sequence[Guess] = ()
    surprisal: list[float] | None = None
    used_steps: Container[int] = ()  # of the trace
    pictures: Sequence[Picture] = ()  # one for each tree, if the grammar has a theory

    @property
    def number_text(self) -> str:
        return "inf" if self.number == math.inf else write_number(self.number)

    @property
    def summary(self) -> str:
        text = {0: "no parse", 1: "1 parse", math.inf: "infinitely many parses"}.get(self.number)
        text = text or f"{self.number_text} parses"
        if self.number and self.log_probability is not None:
            text += f", probability {probability_text(self.log_probability)}"
        return text + f"; showing {len(self.trees)}" * (0 < len(self.trees) < self.number)


def probability_text(logarithm: float) -> str:
    if -700 < logarithm < 700 or math.isinf(logarithm):
        return f"{math.exp(logarithm):.5g}"
    power, fraction = divmod(logarithm / math.log(10), 1)
    return f"{10**fraction:.5g}e{int(power)}"


def report_on(
    forest: Forest,
    limit: int | None,
    *,
    explain: bool = True,
    trace: str | None = None,
    agenda: str = "stack",
) -> Report:
    """`trace` names the strategy whose steps are wanted."""
    grammar, words = forest.inner.grammar, forest.inner.words
    traced = trace_of(trace, grammar, words, agenda) if trace else None
    return Report(
        forest.tokens,
        forest.count(),
        list(islice(forest, limit)) if limit != 0 else [],
        forest.explain() if explain else [],
        forest.inner.cycle(),
        forest.log_probability() if grammar.backbone.is_weighted else None,
        traced,
        cky_cells(grammar, words) if trace == "cky" else None,
        forest.guesses() if explain else [],
        used_steps=used_steps(forest.inner, traced) if traced else (),
        pictures=list(islice(forest.pictures(), limit)),
    )


def reason_lines(reasons: list[Explanation]) -> list[str]:
    """Every unknown word is at fault; of the other reasons, one may be."""
    lines = [
        "or: " * (number > 0 and why.kind != "unknown-word") + why.message
        for number, why in enumerate(reasons[:_MAX_REASONS])
    ]
    left_out = len(reasons) - len(lines)
    return lines + [f"and {left_out:,} more unknown words"] * (left_out > 0)


def reason_fields(why: Explanation) -> dict[str, object]:
    return {"kind": why.kind, "message": why.message, "positions": why.positions, **why.details}


def report_json(report: Report) -> str:
    fields: dict[str, object] = {"tokens": report.tokens}
    if report.cycle:
        fields["infinite"] = True
    if report.log_probability is not None:
        fields |= trees.probability_fields(report.log_probability)
    if report.guesses:
        fields["guessed"] = [
            {
                "word": g.word,
                "position": g.position,
                "category": g.category,
                "suggestions": g.suggestions,
            }
            for g in report.guesses
        ]
    if report.surprisal is not None:
        fields["surprisal"] = [bits if bits < math.inf else None for bits in report.surprisal]
    why = list(map(reason_fields, report.why))
    count, listed = (
        "null" if report.cycle else report.number_text,
        ", ".join(map(trees.tree_json, report.trees)),
    )
    rest = f'"count": {count}, "trees": [{listed}], "why": {trees.to_json(why)}'
    if report.pictures:
        rest += f', "figures": [{", ".join(map(picture_json, report.pictures))}]'
    return f"{trees.to_json(fields)[:-1]}, {rest}}}"


def surprisal_text(report: Report) -> str:
    """A bar for each word, up to the first that cannot follow."""
    every = report.surprisal or []
    scale = max([_BITS_OF_A_BAR, *(bits for bits in every if bits < math.inf)])
    rows = [("word", "bits", "")]
    for word, bits in zip([*map(printable, report.tokens), "(end)"], every, strict=True):
        rows.append((word, f"{bits:.2f}", bar(bits / scale) if bits < math.inf else "impossible"))
        if bits == math.inf:
            break
    return table(rows, left=(0, 2))


def trace_text(report: Report) -> str:
    assert report.trace is not None
    if report.cells is not None:
        return tables.table_text(tables.cky_rows(report.tokens, report.cells), ruled=True)
    rows = [(str(number), *step.cells) for number, step in enumerate(report.trace.steps, 1)]
    ending = f"\n(the trace stops at {MAX_TRACE_STEPS:,} steps)" * report.trace.is_cut
    return tables.table_text([("Step", *report.trace.columns), *rows]) + ending
