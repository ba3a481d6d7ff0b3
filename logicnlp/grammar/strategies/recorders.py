"""The two ways in which a top-down search becomes a forest."""

from collections.abc import Hashable, Iterable, Sequence
from typing import Any, NamedTuple

from logicnlp.engine.base.limits import Aborted
from logicnlp.errors import LogicNLPError
from logicnlp.grammar.chart.states import Category, Item, State
from logicnlp.grammar.chart.table import Arc, Fact, Node, Table
from logicnlp.grammar.prepared import Prepared
from logicnlp.grammar.rules import (
    Part,
    Rule,
    weight_of,
    word_symbol,
)
from logicnlp.terms import (
    Opaque,
    Term,
    Unifier,
    copy,
    deref,
    list_parts,
    variant_key,
)

_NO_STATE = State((), {})


class Reference(Opaque):
    """A node of the forest, as a term."""

    def __init__(self, fact: Fact) -> None:
        self.fact = fact

    def __eq__(self, other: object) -> bool:
        return type(other) is Reference and other.fact is self.fact

    def __hash__(self) -> int:
        return id(self.fact)


class Success(NamedTuple):
    """A rule has matched some words. `call` is the tabled call that it answers, or "none"."""

    rule: Rule
    instance: Any  # the rule's term, as it is now bound
    start: int
    end: int
    children: list[Any]
    call: Term


class CannotReplayError(Exception):
    """A rule does not run bottom-up."""


class Replay:
    """Replays each success into a `Table`, so the forest, and every count, is the chart's own."""

    def __init__(self, grammar: Prepared, words: Sequence[Term]) -> None:
        self._table = Table(grammar.automaton, words, grammar.goal)

    def nodes(self, success: Success) -> list[Fact]:
        try:
            return self._nodes(success)
        except Aborted:
            raise
        except LogicNLPError as error:
            raise CannotReplayError from error

    def _nodes(self, success: Success) -> list[Fact]:
        table, (rule, instance, start, end, children, _) = self._table, success
        if rule is table.goal:
            return [_fact(children[0][1])]
        facts: list[Fact] = []
        for child in children:
            position = facts[-1].end if facts else start
            facts.append(table.words[position] if child[0] == "word" else _fact(child[1]))
        state: State | None = table.automaton.start(rule, [rule])
        for fact in facts:
            state = state and table.automaton.step(state, fact.category)
        if state is None:
            return []
        table.derive(start, facts)
        heads = list(dict.fromkeys(item.head for item in state.complete if item.head))
        if len(heads) > 1:  # the rule's goals have several answers
            heads = [head for head in heads if Unifier().can_unify(copy(head.term), instance[1])]
        return [table.facts[head, start, end] for head in heads]

    def root(self, _found: Iterable[Fact]) -> Node:
        return self._table.root()


class FromBindings:
    """Makes a node for each rule as it is bound at its exit, since a goal may have used what its
    caller gave it. The nodes of one tabled call and answer are packed."""

    def __init__(self, _grammar: Prepared, words: Sequence[Term]) -> None:
        self._length = len(words)
        self._nodes: dict[Hashable, Fact] = {}
        self._recorded: set[Hashable] = set()

    def nodes(self, success: Success) -> list[Fact]:
        rule, instance, start, end, _, call = success
        parts, children = _children(success)
        copied: Any = copy(("rule", instance[1], *(part.term for part in parts)))
        _, head, *terms = copied
        below = (child if child.ways else child.category.symbol for child in children)
        identity = (rule.spelling, variant_key(instance), start, end, *below)
        key = identity if call == "none" else (variant_key(("answer", call, head)), start, end)
        if key not in self._nodes:
            self._nodes[key] = Fact(Category(rule.symbol, head), start, end, 1)
        fact = self._nodes[key]
        if (key, identity) not in self._recorded:
            self._recorded.add((key, identity))
            body = [part._replace(term=term) for part, term in zip(parts, terms, strict=True)]
            bound = Rule(head, body, rule.source, _weight(success))
            bound.number = rule.number
            fact.ways.append(
                (_arc_over(children, start, end), Item(bound, len(body), head=fact.category))
            )
        return [fact]

    def root(self, found: Iterable[Fact]) -> Node:
        root = Node(0, self._length)
        root.ways = [way for fact in dict.fromkeys(found) for way in fact.ways]
        return root


def _weight(success: Success) -> float | None:
    rule = success.rule
    if rule.formula is None:
        return rule.weight
    renamed: Any = copy(("both", rule.term, rule.formula))
    Unifier().unify(renamed[1], copy(success.instance))
    return weight_of(renamed[2], rule.source)


def _children(success: Success) -> tuple[list[Part], list[Fact]]:
    """The categories and words that a rule took on this occasion, and their nodes."""
    parts: list[Part] = []
    facts: list[Fact] = []
    for child in success.children:
        if child[0] == "node":
            facts.append(_fact(child[1]))
            parts.append(Part("category", child[2], facts[-1].category.symbol))
            continue
        for word in [child[1]] if child[0] == "word" else _words_between(child[1], child[2]):
            word = copy(word)
            parts.append(Part("word", word))
            facts.append(Fact(Category(word_symbol(word), word), success.start, success.end))
    return parts, facts


def _arc_over(children: Sequence[Fact], start: int, end: int) -> Arc:
    arc = Arc(_NO_STATE, start, end)
    for child in children:
        arc, shorter = Arc(_NO_STATE, start, end), arc
        arc.ways.append((shorter, child))
    return arc


def _fact(node: Term) -> Fact:
    reference = deref(node)
    assert type(reference) is Reference
    return reference.fact


def _words_between(words: Term, rest: Term) -> list[Term]:
    every = list_parts(words)[0]
    return every[: max(0, len(every) - len(list_parts(rest)[0]))]
