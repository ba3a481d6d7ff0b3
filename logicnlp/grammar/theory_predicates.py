"""The built-ins behind `library(theory)`."""

from __future__ import annotations

from collections.abc import Hashable
from difflib import get_close_matches
from itertools import islice
from typing import TYPE_CHECKING, Any, cast

from logicnlp.engine.base.arguments import need_atom, need_list
from logicnlp.engine.base.messages import MAX_TEXT_LENGTH
from logicnlp.engine.base.registry import Builtins, Solutions
from logicnlp.engine.clauses import GrammarRule
from logicnlp.engine.database import Module
from logicnlp.engine.loading.loader import Loader
from logicnlp.engine.loading.sources import shortened
from logicnlp.errors import GrammarError, LimitError, Location, cut_short
from logicnlp.grammar.chart.table import Fact
from logicnlp.grammar.labels import term_text
from logicnlp.grammar.packed import PackedForest
from logicnlp.grammar.predicates import Grammars
from logicnlp.grammar.prepared import Prepared
from logicnlp.grammar.program import Program
from logicnlp.grammar.reasons import did_you_mean
from logicnlp.grammar.rules import name_of
from logicnlp.grammar.ruleset import RuleSet
from logicnlp.grammar.theories.judged import MAX_TREES
from logicnlp.grammar.theories.lattice import Lattice
from logicnlp.grammar.theories.undoing import undone
from logicnlp.grammar.workbench.generation import sentences
from logicnlp.terms import (
    NIL,
    Attributed,
    FeatureStructure,
    Term,
    Var,
    cells,
    copy,
    deref,
    is_atomic,
    make_list,
    variant_key,
)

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
    text, names = term_text(name), sorted(set(map(term_text, need_list(known))))
    swapped = {text[:n] + text[n + 1] + text[n] + text[n + 2 :] for n in range(len(text) - 1)}
    near = [other for other in names if other in swapped and len(text) > 2]
    return machine.unify(hint, did_you_mean(near[:1] or get_close_matches(text, names, 1, 0.7)))


@builtins.nondet("$chart_tree")
def chart_tree(machine: Machine, module: Term, start: Term, words: Term, tree: Term) -> Solutions:
    """A tree by the rules alone, which no theory has judged."""
    grammar = machine.state(Grammars).of(machine.database.module(need_atom(module)))
    parser = grammar.inner.parser_for_term(start)
    parsed = parser.parse([copy(word) for word in need_list(words)], None)
    forest = PackedForest(parser, *parsed)
    for found in forest.terms() if forest else ():
        yield None, None, None, found


@builtins.nondet("rules_string")
def rules_string(machine: Machine, module: Term, start: Term, most: Term, words: Term) -> Solutions:
    """The strings of the rules alone, shortest first, up to a length if that is a number."""
    grammar = machine.state(Grammars).of(machine.database.module(need_atom(module)))
    for string in sentences(grammar.inner.parser_for_term(start).grammar, None):
        if type(most) is int and len(string) > most:
            return
        yield None, None, None, make_list(string)


@builtins.det("start_name")
def start_name(machine: Machine, module: Term, name: Term) -> bool:
    """That of the category which is parsed if no other is asked for."""
    grammar = machine.state(Grammars).of(machine.database.module(need_atom(module)))
    return machine.unify(name, name_of(grammar.inner.parser().grammar.symbol))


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


@builtins.det("underlying_strings")
def underlying(machine: Machine, name: Term, stages: Term, words: Term, strings: Term) -> bool:
    module, sentence = machine.database.module(need_atom(name)), need_list(words)
    if not all(map(is_atomic, sentence)):
        return machine.unify(strings, NIL)
    lattice = Lattice.of(sentence)
    steps: list[Any] = need_list(copy(stages))
    for _, cover, start, categories, patterns in steps:
        constituents: list[Fact] = []
        if cover != "none":
            lattice, constituents = lattice.parsed(machine.state(_Covers).of(module, cover, start))
        lattice = undone(lattice, constituents, need_list(categories), need_list(patterns))
    found = list(islice(lattice.strings(), MAX_TREES + 1))
    if len(found) > MAX_TREES:
        raise LimitError(f"over {MAX_TREES:,} strings may underlie this one, which is the limit")
    return machine.unify(strings, make_list([make_list(string) for string in found]))


@builtins.det("has_feature")
def has_feature(machine: Machine, structure: Term, name: Term, value: Term) -> bool:
    """Unlike feature/3, this adds nothing to the structure."""
    if type(structure) is not FeatureStructure or type(name) not in (str, int):
        return False
    found = structure.features.get(cast("str | int", name))
    return found is not None and _is_value(deref(found)) and machine.unify(value, found)


def _is_value(term: Term) -> bool:
    return not isinstance(term, Var) or (type(term) is Attributed and term.values is not None)


@builtins.det("category_name")
def category_name(machine: Machine, category: Term, name: Term) -> bool:
    return type(category) is FeatureStructure and machine.unify(name, category.category)


@builtins.det("feature_names")
def feature_names(machine: Machine, term: Term, names: Term) -> bool:
    """The name of each feature anywhere in a term."""
    structures = (cell for cell in cells(term) if type(cell) is FeatureStructure)
    return machine.unify(names, make_list(list({n: 0 for s in structures for n in s.features})))


@builtins.det("filled_pairs")
def filled_pairs(machine: Machine, structure: Term, pairs: Term) -> bool:
    """The features that are bound, as Name:Value; of anything but a structure, none."""
    return machine.unify(pairs, make_list([(":", *pair) for pair in _filled(structure)]))


def _filled(term: Term) -> list[tuple[str | int, Term]]:
    if type(term) is not FeatureStructure:
        return []
    pairs = ((name, deref(term.features[name])) for name in term.names())
    return [(name, value) for name, value in pairs if not isinstance(value, Var)]


@builtins.det("substructures")
def substructures(machine: Machine, structure: Term, parts: Term) -> bool:
    """A structure and each that its features lead to, once, the outer first."""
    seen: dict[Term, None] = {}
    pending = [structure]
    while pending:
        if type(part := pending.pop()) is FeatureStructure and part not in seen:
            seen[part] = None
            pending += (value for _, value in reversed(_filled(part)))
    return machine.unify(parts, make_list(list(seen)))
