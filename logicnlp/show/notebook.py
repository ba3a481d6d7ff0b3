"""Jupyter: objects that draw themselves, and the `%%prolog`, `%%query` and `%%grammar` cells."""

import re
import sys
from collections.abc import Callable, Mapping
from html import escape
from itertools import islice
from typing import Any

from logicnlp.api import Answer, Engine
from logicnlp.engine.embedding.values import FeatureStructure, to_term
from logicnlp.errors import LogicNLPError
from logicnlp.grammar.forest import Forest
from logicnlp.grammar.grammar import Grammar
from logicnlp.grammar.labels import Labeller
from logicnlp.show.matrices import matrix_svg
from logicnlp.show.pictures import pictures
from logicnlp.show.report import report_on

_TREES_SHOWN = 5
_ANSWERS_SHOWN = 20


def structure_svg(structure: FeatureStructure) -> str:
    return str(matrix_svg("", Labeller().value(to_term(structure))))


def forest_html(forest: Forest) -> str:
    report = report_on(forest, _TREES_SHOWN)
    parts = [f"<p><b>{escape(' '.join(report.tokens))}</b>: {report.summary}</p>"]
    parts += [f"<p>{escape(why.message)}</p>" for why in report.why]
    chosen = forest.inner.grammar.program.declared("shown_features")
    parts += [f"<div>{svg}</div>" for svg in pictures(report, "theory", "svg", chosen, 0)]
    return "\n".join(parts)


def answers_html(answers: list[Answer], ending: str = "") -> str:
    def cell(value: object) -> str:
        return structure_svg(value) if isinstance(value, FeatureStructure) else escape(str(value))

    def row(tag: str, cells: Any) -> str:
        return "<tr>" + "".join(f"<{tag}>{text}</{tag}>" for text in cells) + "</tr>"

    if not answers or not len(answers[0]):
        return f"<p>{'true' if answers else 'false'}</p>"
    rows = [
        row("th", map(escape, answers[0])),
        *(row("td", map(cell, a.values())) for a in answers),
    ]
    return f"<table>{''.join(rows)}</table>{ending}"


class Answers(list[Answer]):
    has_more = False

    def _repr_html_(self) -> str:
        return answers_html(self, "<p>and more</p>" * self.has_more)


def register(shell: Any) -> None:
    """Add the cells. Their engine is the notebook's variable `prolog`."""
    engine = shell.user_ns["prolog"] = Engine()

    def prolog(line: str, cell: str) -> None:
        """Load clauses. Running a cell again replaces the predicates that it defines."""
        engine.consult_text(cell, name=line.strip() or _first_predicate(cell))

    def query(line: str, cell: str = "") -> Answers:
        """Show the first answers of a goal."""
        found = list(
            islice(engine.query(f"{line}\n{cell}".strip().removeprefix("?-")), _ANSWERS_SHOWN + 1)
        )
        answers = Answers(found[:_ANSWERS_SHOWN])
        answers.has_more = len(found) > _ANSWERS_SHOWN
        return answers

    def grammar(line: str, cell: str) -> None:
        """Read a grammar into the variable that is named, or into `grammar`."""
        shell.user_ns[line.strip() or "grammar"] = Grammar.from_text(cell)

    magics: Mapping[Callable[..., Any], str] = {prolog: "cell", query: "line_cell", grammar: "cell"}
    for magic, kind in magics.items():
        shell.register_magic_function(_reporting(magic), kind, magic.__name__)


def _first_predicate(text: str) -> str:
    """A name for a cell that outlasts edits to it."""
    first = re.search(r"^\w+", text, re.MULTILINE)
    return f"<cell {first[0] if first else ''}>"


def _reporting(magic: Callable[..., Any]) -> Callable[..., Any]:
    def run(*texts: str) -> Any:
        try:
            return magic(*texts)
        except LogicNLPError as error:
            sys.stderr.write(f"error: {error}\n")
            return None

    run.__doc__ = magic.__doc__
    return run
