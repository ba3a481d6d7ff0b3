"""The views of a grammar: its parses, its steps, its suite, and what it generates."""

from collections.abc import Iterator
from contextlib import suppress
from itertools import islice
from typing import Any
from unicodedata import category

from logicnlp.engine.base.limits import Aborted
from logicnlp.errors import Location, LogicNLPError, cut_short
from logicnlp.grammar.chart.hypergraph import Derivation
from logicnlp.grammar.forest import Forest
from logicnlp.grammar.grammar import Grammar
from logicnlp.grammar.labels import rule_text
from logicnlp.grammar.reasons import Explanation
from logicnlp.grammar.rules import Rule, is_hidden
from logicnlp.grammar.theories.judged import JudgedForest
from logicnlp.grammar.workbench.suite import Case, Outcome, cases_in
from logicnlp.show.marks import verdict
from logicnlp.show.matrices import matrix_svg
from logicnlp.show.page import reading
from logicnlp.show.playground.work import Work
from logicnlp.show.report import Report, report_on
from logicnlp.show.steps import stepper_data
from logicnlp.show.trees import chosen_features, spans
from logicnlp.trees import Tree

Fields = dict[str, Any]

MAX_SENTENCES = 30
MAX_READINGS = 100
MAX_CASES = 2_000

_MAX_REASONS = 5
_MAX_REMEMBERED = 200
_GENERATED = 24
_PATIENCE = 3  # seconds, for the generated sentences after the first
_GLANCE = 1  # second, for finding a sentence that no one asked for


def _lines(text: str) -> list[str]:
    return [line.strip() for line in text.split("\n") if line.strip()]


def _start(request: Fields) -> str | None:
    return request.get("start", "").strip() or None


def _forest(grammar: Grammar, sentence: str, request: Fields) -> Forest:
    start = _start(request)
    try:
        return grammar.parse(sentence, start=start)
    except ModuleNotFoundError:  # in a browser that lacks `regex`, which splits other scripts
        tries = [grammar.parse(words, start=start) for words in _rough_readings(sentence)]
    return min(tries, key=lambda forest: (not forest, len(forest.unknown_words())))


def _rough_readings(sentence: str) -> list[list[str]]:
    """The words without a final mark; without the first capital too; and with both."""

    def is_mark(character: str) -> bool:
        return category(character) == "Po" and character != "'"

    words = "".join(f" {c} " if is_mark(c) else c for c in sentence).split()
    bare = words[:-1] if is_mark(words[-1][-1]) else words
    return [bare, [word.lower() for word in bare[:1]] + bare[1:], words]


def parse(work: Work, grammar: Grammar, request: Fields) -> Fields:
    """A card for each sentence, with one of its trees. With none typed, the grammar gives one."""
    typed, cards = _lines(request["sentences"]), []
    sentences = typed or _a_short_sentence(grammar, request)
    if len(work.remembered) > _MAX_REMEMBERED:
        work.remembered.clear()
    for sentence in sentences[:MAX_SENTENCES]:
        number = dict(request.get("readings", ())).get(sentence, 0)
        key = (sentence, number, request.get("features"), request.get("start"))
        try:
            if key not in work.remembered or grammar.inner.parser().grammar.is_volatile:
                forest = _forest(grammar, sentence, request)
                work.remembered[key] = _card(work, forest, number, request.get("features") or None)
            cards.append(work.remembered[key] | {"sentence": sentence})
        except LogicNLPError as error:
            failure = {"message": str(error), "line": work.line_of(error.location), "positions": []}
            shown = {"tokens": [cut_short(sentence)], "summary": "error", "why": [failure]}
            cards.append(shown | {"sentence": sentence, "notes": []})
    return {"cards": cards, "left_out": len(sentences[MAX_SENTENCES:]), "is_typed": bool(typed)}


def _a_short_sentence(grammar: Grammar, request: Fields) -> list[str]:
    with suppress(LogicNLPError), grammar.inner.program.machine.governor.limited(_GLANCE):
        sentences = filter(None, grammar.generate(start=_start(request)))
        return [" ".join(words) for words in islice(sentences, 1)]
    return []


def _card(work: Work, forest: Forest, number: int, features: str | None) -> Fields:
    report = report_on(forest, min(number + 2, MAX_READINGS))
    card: Fields = {
        "tokens": report.tokens,
        "summary": report._replace(trees=[]).summary,
        "why": [_reason(work, why) for why in report.why[:_MAX_REASONS]],
        "notes": list(map(str, report.guesses)),
    }
    if report.cycle:
        card["notes"].append(f"the cycle is {' → '.join(report.cycle)}; these trees do not use it")
    if not report.trees:
        return card
    number = min(number, len(report.trees) - 1)
    chosen = chosen_features(features, forest.inner.grammar.program.declared("shown_features"))
    nodes: list[Fields] = []
    if not report.pictures:  # a theory's picture is not of the chart's derivation
        _, derivation = next(islice(forest.inner.derivations(), number, None))
        nodes += _nodes(work, report, report.trees[number], derivation)
    return card | {
        "reading": reading(report, number, chosen, clickable=True),
        "number": number,
        "readings": len(report.trees) if report.cycle else min(report.number, MAX_READINGS),
        "nodes": nodes,
    }


def _reason(work: Work, why: Explanation) -> Fields:
    place = Location(why.details.get("file", ""), why.details.get("line", 0))
    return {"message": why.message, "positions": why.positions, "line": work.line_of(place)}


def _nodes(work: Work, report: Report, tree: Tree, derivation: Derivation) -> Iterator[Fields]:
    """In the order of `spans`: children first."""
    nodes: list[Tree] = []
    tree.fold(lambda node, _: nodes.append(node))
    rules = _rules_of(derivation)
    for node, (label, start, end), rule in zip(nodes, spans(tree), rules, strict=False):
        yield {
            "label": label,
            "words": " ".join(report.tokens[start:end]),
            "matrix": str(matrix_svg(label, node.features)) if node.features else None,
            "rule": rule_text(rule),
            "place": str(rule.location),
            "line": work.line_of(rule.location),
        }


def _rules_of(root: Derivation) -> list[Rule]:
    """The rule of each node that the tree shows, children first."""
    rules, pending = [], [root]
    while pending:
        node = pending.pop()
        rules.append(node.item.rule)
        pending += [child for child in node.children if isinstance(child, Derivation)]
    return [rule for rule in reversed(rules) if not is_hidden(rule.symbol)]


def steps(_work: Work, grammar: Grammar, request: Fields) -> Fields:
    if not request["sentence"].strip():
        return {}
    forest = _forest(grammar, request["sentence"], request)
    strategy = request.get("strategy") or grammar.inner.traced_strategy
    report = report_on(forest, 0, explain=False, trace=strategy)
    assert report.trace is not None
    trace = stepper_data(report.tokens, report.trace, report.used_steps, report.cells)
    return {
        "trace": trace,
        "summary": report.summary,
        "parses": bool(forest),
        "strategy": strategy,
        "is_judged": isinstance(forest.inner, JudgedForest),
    }


def suite(_work: Work, grammar: Grammar, request: Fields) -> Fields:
    lines = request["suite"].split("\n")
    cases = list(cases_in(lines, "suite")) if _lines(request["suite"]) else []
    rows = []
    for case in cases[:MAX_CASES]:
        outcome = _outcome(grammar, case, request)
        state = "fail" if outcome.fault else "untested" if outcome.unknown_words else "pass"
        text = lines[case.location.line - 1].strip()
        rows.append(
            {"text": text, "sentence": case.sentence, "state": state, "why": verdict(outcome)}
        )
    return {"rows": rows, "left_out": len(cases[MAX_CASES:])}


def _outcome(grammar: Grammar, case: Case, request: Fields) -> Outcome:
    try:
        return case.run(lambda sentence: _forest(grammar, sentence, request))
    except LogicNLPError as error:
        return Outcome(case, None, "error", str(error))


def generate(_work: Work, grammar: Grammar, request: Fields) -> Fields:
    """The shortest sentences; with a `seed`, some at random."""
    found: list[str] = []
    late = Aborted(f"These are as many as came in {_PATIENCE} seconds.")
    try:
        sentences = map(" ".join, grammar.generate(start=_start(request), seed=request.get("seed")))
        found.extend(islice(sentences, 1))
        with grammar.inner.program.machine.governor.alarm(late, seconds=_PATIENCE):
            found.extend(islice(sentences, _GENERATED - 1))
    except LogicNLPError as error:
        return {"sentences": found, "ending": str(error)}
    return {"sentences": found, "ending": "" if found else "The grammar gives no sentence."}
