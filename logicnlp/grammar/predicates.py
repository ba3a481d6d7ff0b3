"""Parsing from Prolog: the built-ins behind `library(grammar)` and `library(lambda)`."""

from __future__ import annotations

import math
from typing import TYPE_CHECKING, Any

from logicnlp.engine.base.arguments import need_atom, need_bound, need_list
from logicnlp.engine.base.errors import domain_error
from logicnlp.engine.base.registry import Builtins, Solutions
from logicnlp.engine.base.streams import Streams
from logicnlp.engine.builtins.clauses import requalify
from logicnlp.engine.database import Module
from logicnlp.grammar import lambda_terms
from logicnlp.grammar.forest import Forest
from logicnlp.grammar.grammar import Grammar
from logicnlp.grammar.labels import as_written
from logicnlp.grammar.rules import COMPUTE, name_of
from logicnlp.grammar.ruleset import RuleSet
from logicnlp.grammar.theories.judged import forest_of
from logicnlp.terms import NIL, String, Term, copy, is_compound, key_of, require_finite

if TYPE_CHECKING:
    from logicnlp.engine.machine import Machine

builtins = Builtins()


class Grammars:
    """The grammar of each module, made again when the program changes, and the last parse."""

    def __init__(self, machine: Machine) -> None:
        self._machine = machine
        self._made: dict[Module, tuple[int, Grammar]] = {}
        self.last: Forest | None = None

    def of(self, module: Module) -> Grammar:
        database = self._machine.database
        if module not in self._made or self._made[module][0] != database.generation:
            grammar = Grammar(RuleSet.of_module(module.name, self._machine, module))
            self._made[module] = (database.generation, grammar)
        return self._made[module][1]

    def _home(self, module: Module, start: Any) -> Module:
        """A non-terminal that was imported is parsed by the rules of its own module."""
        if type(start) is not tuple:
            return module
        name, arity = key_of(start)
        found = self._machine.database.find(module, (name, arity + 2), autoload=False)
        return module if found is None or found.is_system else found.module

    def parse(self, category: Term, words: Term, strategy: str | None) -> Forest:
        module, start = self._machine.strip_module(category)
        require_finite(("both", start, words))
        parser = self.of(self._home(module, start)).inner.parser_for_term(start)
        if type(words) in (str, String) and words != NIL:
            text = words.text if type(words) is String else str(words)
            parsed = parser.parse_typed(text, strategy, exact=False)
        else:
            parsed = parser.parse([copy(need_bound(word)) for word in need_list(words)], strategy)
        self.last = Forest(forest_of(parser, parsed))
        return self.last


@builtins.nondet("parse", meta="?:??")
def parse(machine: Machine, strategy: Term, category: Any, words: Term, tree: Term) -> Solutions:
    """parse(+Strategy, ?Category, +Words, -Tree) is nondet.
    Tree, as node(Category, Children), is a parse of a list of words or a typed sentence."""
    name = (
        "-".join(map(need_atom, strategy[1:])) if type(strategy) is tuple else need_atom(strategy)
    )
    forest = machine.state(Grammars).parse(category, words, name)
    start = machine.strip_module(category)[1]
    found: Any
    for found in forest.inner.terms():
        yield None, None if type(start) is str else requalify(category, found[1]), None, found


@builtins.det("parse_count", meta=":??")
def parse_count(machine: Machine, category: Term, words: Term, number: Term) -> bool:
    """parse_count(+Category, +Words, -N) is det.
    Words has N parses as Category; `inf` if a cycle of rules applies."""
    count = machine.state(Grammars).parse(category, words, None).count()
    return machine.unify(number, count if type(count) is int else "inf")


@builtins.det("parse_probability", meta=":??")
def parse_probability(machine: Machine, category: Term, words: Term, probability: Term) -> bool:
    """parse_probability(+Category, +Words, -Probability) is det.
    Probability is the sum over the parses of Words as Category; 0.0 if there are none."""
    total = machine.state(Grammars).parse(category, words, None).probability()
    return machine.unify(probability, total if total < math.inf else "inf")


@builtins.det("best_parse", meta=":???")
def best_parse(machine: Machine, category: Term, words: Term, tree: Term, chance: Term) -> bool:
    """best_parse(?Category, +Words, -Tree, -Probability) is semidet.
    Tree is the likeliest parse of Words as Category, and has Probability."""
    forest = machine.state(Grammars).parse(category, words, None)
    if (best := forest.best()) is None:
        return False
    found: Any = next(forest.inner.terms())
    start = machine.strip_module(category)[1]
    probability = 1.0 if best.probability is None else best.probability
    given = ("best", found[1] if type(start) is str else start, tree, chance)
    return machine.unify(given, ("best", found[1], found, probability))


@builtins.det("why_not", meta=":?")
def why_not(machine: Machine, category: Term, words: Term) -> bool:
    """why_not(+Category, +Words) is det.
    Writes why Words is no Category."""
    forest = machine.state(Grammars).parse(category, words, None)
    lines = [why.message for why in forest.explain()] or ["nothing is wrong: it parses"]
    machine.state(Streams).writing(None).write("".join(f"{line}\n" for line in lines))
    return True


@builtins.nondet("constituent")
def constituent(machine: Machine, category: Term, start: Term, end: Term) -> Solutions:
    """constituent(?Category, ?From, ?To) is nondet.
    The last sentence that was parsed has Category between these positions, counted from 1."""
    last = machine.state(Grammars).last
    for fact in () if last is None else last.inner.constituents:
        is_named = type(category) is str and category == name_of(fact.category.symbol)
        found = None if is_named else copy(as_written(fact.category.term))
        yield found, fact.start + 1, fact.end + 1


@builtins.det(COMPUTE)
def compute(machine: Machine, expression: Term, value: Term) -> bool:
    if not any(is_compound(expression, name, 1) for name in ("logic", "join", "union")):
        raise domain_error("computation", expression)
    return machine.unify(value, lambda_terms.compute(expression))


@builtins.det("beta_reduce")
def beta_reduce(machine: Machine, term: Term, reduced: Term) -> bool:
    """beta_reduce(+Term, -Reduced) is det.
    Reduced is the normal form of a lambda term, where X^Body abstracts and F@A applies."""
    return machine.unify(reduced, lambda_terms.beta_reduce(term))
