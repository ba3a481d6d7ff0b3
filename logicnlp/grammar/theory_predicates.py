"""The built-ins behind `library(theory)`."""

from __future__ import annotations

from collections.abc import Hashable
from difflib import get_close_matches
from typing import TYPE_CHECKING

from logicnlp.algorithms.graphs import closure
from logicnlp.engine.base.arguments import need_atom, need_list
from logicnlp.engine.base.messages import MAX_TEXT_LENGTH
from logicnlp.engine.base.registry import Builtins, Solutions
from logicnlp.engine.clauses import GrammarRule
from logicnlp.engine.database import Module
from logicnlp.engine.loading.loader import Loader
from logicnlp.engine.loading.sources import shortened
from logicnlp.errors import GrammarError, Location, cut_short
from logicnlp.grammar.chart.hypergraph import below
from logicnlp.grammar.chart.table import Fact, Node
from logicnlp.grammar.labels import term_text
from logicnlp.grammar.packed import PackedForest
from logicnlp.grammar.predicates import Grammars
from logicnlp.grammar.prepared import Prepared
from logicnlp.grammar.program import Program
from logicnlp.grammar.reasons import did_you_mean
from logicnlp.grammar.rules import symbol_of
from logicnlp.grammar.ruleset import RuleSet
from logicnlp.grammar.strategies.charts import LeftCorner
from logicnlp.terms import Term, Unifier, copy, make_list, variant_key

if TYPE_CHECKING:
    from logicnlp.engine.machine import Machine

builtins = Builtins()

_MAX_COVERS = 200


class _Notations:
    """The theory in which each file is written. A file shares it with those that load it and those
    that it loads; any other file that is consulted later is plain Prolog."""

    def __init__(self, machine: Machine) -> None:
        self.of_file: dict[str, str] = {}


@builtins.det("$adopt_theory")
def adopt_theory(machine: Machine, name: Term) -> bool:
    loading = machine.state(Loader).loading
    machine.state(_Notations).of_file |= dict.fromkeys(loading, need_atom(name))
    return bool(loading)


@builtins.det("$theory_of_file")
def theory_of_file(machine: Machine, name: Term) -> bool:
    of_file, loading = machine.state(_Notations).of_file, machine.state(Loader).loading
    nearest = next((of_file[file] for file in reversed(loading) if file in of_file), None)
    return nearest is not None and machine.unify(name, of_file.setdefault(loading[-1], nearest))


@builtins.det("$place")
def place(machine: Machine, where: Term) -> bool:
    source = machine.state(Loader).source
    return source is not None and machine.unify(where, (":", *shortened(source.location)[:2]))


@builtins.det("$refuse")
def refuse(machine: Machine, message: Term) -> bool:
    source = machine.state(Loader).source
    where = Location(*source.location[:2]) if source else None
    raise GrammarError(cut_short(term_text(message), MAX_TEXT_LENGTH), where)


@builtins.det("$did_you_mean")
def suggestion(machine: Machine, name: Term, known: Term, hint: Term) -> bool:
    near = get_close_matches(term_text(name), set(map(term_text, need_list(known))), 1, 0.7)
    return machine.unify(hint, did_you_mean(near))


@builtins.nondet("$chart_tree")
def chart_tree(machine: Machine, module: Term, start: Term, words: Term, tree: Term) -> Solutions:
    """A tree by the rules alone, which no theory has judged."""
    grammar = machine.state(Grammars).of(machine.database.module(need_atom(module)))
    parser = grammar.inner.parser_for_term(start)
    parsed = parser.parse([copy(word) for word in need_list(words)], None)
    forest = PackedForest(parser, *parsed)
    for found in forest.terms() if forest else ():
        yield None, None, None, found


class _Covers:
    """Grammars that a library has made up, by their rules."""

    def __init__(self, machine: Machine) -> None:
        self._machine = machine
        self._made: dict[Hashable, Prepared] = {}

    def of(self, module: Module, rules: Term, start: Term) -> Prepared:
        key = (module, self._machine.database.generation, variant_key(("both", rules, start)))
        if key not in self._made:
            if len(self._made) == _MAX_COVERS:
                self._made.clear()
            sources = [GrammarRule(copy(r), Location(module.name), {}) for r in need_list(rules)]
            program = Program((self._machine, module))
            self._made[key] = RuleSet(module.name, sources, copy(start), program).parser().grammar
        return self._made[key]


@builtins.det("$chart_spans")
def chart_spans(
    machine: Machine, name: Term, rules: Term, start: Term, wanted: Term, strings: Term, spans: Term
) -> bool:
    cover = machine.state(_Covers).of(machine.database.module(need_atom(name)), rules, start)
    categories = need_list(wanted)
    found: list[Term] = []
    for string in need_list(strings):
        chart = LeftCorner(cover, [copy(word) for word in need_list(string)]).fill()
        if (root := chart.root()).ways:
            found.append(("-", string, make_list(_spans(root, categories))))
        # A cover is full of cycles. Left to the collector, they take as long as the parse.
        for node in (*chart.facts.values(), *chart.arcs.values()):
            node.ways.clear()
    return machine.unify(spans, make_list(found))


def _spans(root: Node, categories: list[Term]) -> list[Term]:
    """Where some parse has each of the categories, as `span(Number, From, To)`."""
    unifier, symbols = Unifier(), list(map(symbol_of, categories))
    used = [node for node in closure([root], below) if type(node) is Fact]
    spans = {
        ("span", number, fact.start, fact.end)
        for fact in used
        for number, (symbol, category) in enumerate(zip(symbols, categories, strict=True), 1)
        if fact.category.symbol == symbol and unifier.can_unify(category, fact.category.term)
    }
    return [*sorted(spans)]
