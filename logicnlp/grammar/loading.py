"""Reads a grammar's files, in whichever notation, and can read them again in another process."""

import io
import os
import re
from collections.abc import Callable
from contextlib import redirect_stdout
from pathlib import Path
from typing import NamedTuple

from logicnlp.engine.base.limits import RelaxedCollector
from logicnlp.engine.base.registry import Builtin
from logicnlp.engine.database import Module, Predicate
from logicnlp.engine.loading.loader import Loader
from logicnlp.engine.loading.plugins import READERS
from logicnlp.engine.machine import Machine
from logicnlp.errors import Location, ReadError, warn
from logicnlp.grammar.limits import NO_LIMITS, Limits
from logicnlp.grammar.program import Program
from logicnlp.grammar.ruleset import RuleSet
from logicnlp.syntax import Operators, read_term, write_term
from logicnlp.terms import Cell, Term, copy, list_parts, make_list, variables
from logicnlp.text.files import display_name, normalise, read_text, suffix_of

PROLOG_SUFFIXES = (".pl", ".pro", ".prolog", ".dcg")
_PROLOG_RULE = re.compile(r"^[^#\n]*(-->|:-)\s*[^\n]*(\.|,|-->) *(%.*)?$|^network\(", re.MULTILINE)
_CLAUSE = re.compile(r"^(:-|[a-z]\w*(\(.*\)|\{.*\})?\s*(:-|-->)|[a-z]\w*\(.*\)\.\s*$)", re.M)
_ARROW = re.compile(r"^[^%#\n]*((?<!-)->|→)", re.M)


class Sources(NamedTuple):
    """The name of a grammar, and the text of each of the user's files that it was made of."""

    name: str
    texts: dict[str, str]
    encoding: str | None = None
    is_file: bool = False
    limits: Limits = NO_LIMITS


def load_file(
    file: str | os.PathLike[str], encoding: str | None, limits: Limits
) -> tuple[RuleSet, Sources]:
    path = os.fspath(file) if os.path.isfile(file) else Machine().state(Loader).find(file)
    if suffix_of(path) not in PROLOG_SUFFIXES:
        return load_text(read_text(path, encoding), display_name(path), limits)
    rules, texts = _load_prolog(path, lambda loader: loader.consult(path, encoding), limits)
    return rules, Sources(path, texts, encoding, is_file=True, limits=limits)


def load_text(text: str, name: str, limits: Limits) -> tuple[RuleSet, Sources]:
    text = normalise(text)
    if not is_prolog(text, name):
        from logicnlp.grammar.notations.arrow import read_grammar

        with limits.for_work_on(Program())(), RelaxedCollector():
            rules = RuleSet(name, *read_grammar(text, name))
        return rules, Sources(name, {name: text}, limits=limits)
    rules, texts = _load_prolog(name, lambda loader: loader.load_text(text, name), limits)
    return rules, Sources(name, texts | {name: text}, limits=limits)


def _load_prolog(
    name: str, load: Callable[[Loader], Module], limits: Limits
) -> tuple[RuleSet, dict[str, str]]:
    machine = _machine(limits.sandbox)
    loader = machine.state(Loader)
    loader.permitted = limits.permitted
    with limits.for_work_on(Program((machine, machine.user)))():
        return RuleSet.of_module(name, machine, load(loader)), loader.texts


def _machine(sandbox: bool) -> Machine:
    """One that does not halt: that would end the caller's program before it had parsed."""

    def pass_over(machine: Machine, *_status: Term) -> bool:
        source = machine.state(Loader).source
        warn("halt is passed over in a grammar", Location(*source.location[:2]) if source else None)
        return True

    machine = Machine(sandbox=sandbox)
    for arity in (0, 1):
        machine.database.add_builtin(
            machine.database.system, Builtin("halt", arity, "det", pass_over)
        )
    return machine


def load_again(sources: Sources, clauses: str | None) -> RuleSet:
    """`clauses` are the dynamic ones. What the files write as they load was seen the first time."""
    with redirect_stdout(io.StringIO()):
        if not sources.is_file:
            rules = load_text(sources.texts[sources.name], sources.name, sources.limits)[0]
        elif _are_in_place(sources):
            rules = load_file(sources.name, sources.encoding, sources.limits)[0]
        else:
            rules = _load_from_copies(sources)
    if clauses is not None and clauses != dynamic_clauses(rules):
        machine = rules.program.machine
        for predicate in _dynamic_predicates(rules):
            machine.database.erase(predicate, predicate.clauses)
        for clause in list_parts(read_term(clauses).term)[0]:
            machine.database.assert_clause(clause, machine.user)
    return rules


def dynamic_clauses(rules: RuleSet) -> str:
    """The text of a list of the clauses that a parse may have asserted, or not retracted."""
    clauses: list[Term] = [
        (":", predicate.module.name, copy((":-", clause.head, clause.body)))
        for predicate in _dynamic_predicates(rules)
        for clause in predicate.clauses
    ]
    listed = make_list(clauses)
    names: dict[Cell, str] = {cell: f"V{number}" for number, cell in enumerate(variables(listed))}
    return write_term(listed, Operators(), quoted=True, names=names)


def _dynamic_predicates(rules: RuleSet) -> list[Predicate]:
    every = rules.program.machine.database.predicates() if rules.program.is_own else ()
    return [predicate for predicate in every if predicate.dynamic and not predicate.is_system]


def _are_in_place(sources: Sources) -> bool:
    try:
        return all(read_text(f, sources.encoding) == text for f, text in sources.texts.items())
    except ReadError:
        return False


def _load_from_copies(sources: Sources) -> RuleSet:
    """On another machine, or after the files have changed."""
    import tempfile

    with tempfile.TemporaryDirectory() as folder:
        places = {f: Path(folder, *Path(os.path.abspath(f)).parts[1:]) for f in sources.texts}
        for file, place in places.items():
            place.parent.mkdir(parents=True, exist_ok=True)
            place.write_text(sources.texts[file], encoding="utf-8")
        rules = load_file(places[sources.name], None, sources.limits)[0]
    originals = {os.path.normpath(place): file for file, place in places.items()}
    for rule in rules.backbone.rules:
        file = originals.get(os.path.normpath(rule.location.file), rule.location.file)
        rule.source = rule.source._replace(location=rule.location._replace(file=file))
    return rules


def is_prolog(text: str, name: str) -> bool:
    suffix = suffix_of(name)
    return suffix in PROLOG_SUFFIXES or (suffix not in READERS and bool(_PROLOG_RULE.search(text)))


def fitting_name(name: str, text: str) -> str:
    """The name, with another suffix if the text is in the other notation."""
    stem, has_clause = os.path.splitext(name)[0], _CLAUSE.search(text)
    if is_prolog(text, name):
        return f"{stem}.cfg" if _ARROW.search(text) and not has_clause else name
    is_program = has_clause and (is_prolog(text, "") or not re.search("->|→", text))
    return f"{stem}.pl" if is_program else name
