"""Help on a program's own predicates, from the comments in its text."""

import re
from collections.abc import Iterator

from logicnlp.engine.database import Predicate
from logicnlp.engine.loading.loader import Loader
from logicnlp.engine.loading.sources import is_shipped, shortened
from logicnlp.engine.machine import Machine
from logicnlp.errors import Location
from logicnlp.syntax.writer import quote_atom
from logicnlp.terms import Key
from logicnlp.text.files import read_text

_MAX_LINES = 30
_DECLARATION = re.compile(r":-\s*(dynamic|table|discontiguous|multifile|meta_predicate)\b")
_MARKS = re.compile(r"^\s*(%+!?|/\*+|\*(?!/))?\s*|\s*\*+/\s*$")


def own_predicates(machine: Machine) -> list[Predicate]:
    every = machine.database.predicates()
    return [p for p in every if not p.module.is_library and (len(p.clauses) or p.dynamic)]


def descriptions(machine: Machine, name: str, key: Key | None) -> list[tuple[Key, str]]:
    """Of each predicate of a name, or of the one that `key` names."""
    named = [p for p in own_predicates(machine) if p.key == (key or (name, p.key[1]))]
    return [(predicate.key, _description(machine, predicate)) for predicate in named]


def _description(machine: Machine, predicate: Predicate) -> str:
    (name, arity), clauses = predicate.key, list(predicate.clauses)
    facts = sum(clause.body == "true" and not clause.rule for clause in clauses)
    grammar_rules = sum(clause.rule is not None for clause in clauses)
    rules = len(clauses) - facts - grammar_rules
    counts = {"fact": facts, "rule": rules, "grammar rule": grammar_rules}
    parts = " and ".join(f"{n:,} {noun}{'s' * (n != 1)}" for noun, n in counts.items() if n)
    summary = quote_atom(name) + (f"//{arity - 2}" if grammar_rules else f"/{arity}")
    summary += f"{' is dynamic, and' * predicate.dynamic} has {parts or 'no clause'}"
    place = next((clause.location for clause in clauses if clause.location), None)
    if place is None:
        return f"{summary}."
    comment = _comment(machine.state(Loader), place, name)[:_MAX_LINES]
    return "\n    ".join([f"{summary} ({shortened(place)}).", *comment])


def _comment(loader: Loader, place: Location, name: str) -> list[str]:
    for text in _texts(loader, place.file):
        lines = text.split("\n")
        if name in "".join(lines[place.line - 1 : place.line]):
            return list(filter(None, (_MARKS.sub("", line) for line in _above(lines, place, name))))
    return []


def _texts(loader: Loader, file: str) -> Iterator[str]:
    """Texts that were loaded without a name all go by the same one."""
    yield from (source.text for source in loader.loaded.values() if source.name == file)
    if file in loader.texts:
        yield loader.texts[file]
    elif is_shipped(file):
        yield read_text(file)


def _above(lines: list[str], place: Location, name: str) -> list[str]:
    """The comment that touches a clause. After a blank line, only one that begins with its name."""
    end, is_apart = place.line - 1, False
    while end and (not lines[end - 1].strip() or _DECLARATION.match(lines[end - 1])):
        end, is_apart = end - 1, is_apart or not lines[end - 1].strip()
    start = end
    if end and lines[end - 1].rstrip().endswith("*/"):
        start = next((n for n in reversed(range(end)) if "/*" in lines[n]), end)
        start = start if lines[start].lstrip().startswith("/*") else end
    while start and lines[start - 1].lstrip().startswith("%"):
        start -= 1
    block = lines[start:end]
    is_named = any(_MARKS.sub("", line).startswith(name) for line in block[:2])
    return block if is_named or not is_apart else []
