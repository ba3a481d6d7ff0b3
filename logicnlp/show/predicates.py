"""Pictures and help from Prolog: the built-ins behind `library(pictures)`."""

from __future__ import annotations

from difflib import get_close_matches
from shutil import get_terminal_size
from typing import TYPE_CHECKING, Any

from logicnlp.algorithms.recursion import Recursive, recurse
from logicnlp.engine.base.arguments import need_atom, need_bound
from logicnlp.engine.base.registry import Builtins
from logicnlp.engine.base.streams import Streams
from logicnlp.engine.builtins.indicators import is_indicator, need_indicator
from logicnlp.grammar.labels import Labeller, term_text
from logicnlp.show.descriptions import descriptions, own_predicates
from logicnlp.show.matrices import matrix_text
from logicnlp.show.reference import entries
from logicnlp.show.trees import tree_text
from logicnlp.terms import (
    NIL,
    FeatureStructure,
    Term,
    deref,
    is_compound,
    list_parts,
    require_finite,
)
from logicnlp.trees import Tree

if TYPE_CHECKING:
    from logicnlp.engine.machine import Machine

builtins = Builtins()


def _write(machine: Machine, text: str) -> bool:
    machine.state(Streams).writing(None).write(text + "\n")
    return True


def _tree(term: Any, labeller: Labeller) -> Recursive:
    term = deref(term)
    if type(term) is not tuple or term[0] == ".":
        return term_text(term)
    label, below = term[0], list(term[1:])
    features: dict[str, Any] = {}
    if term[0] in ("node", "proof") and len(term) == 3 and list_parts(term[2])[1] == NIL:
        below = list_parts(term[2])[0]
        label, features = labeller.label(term[1]) if term[0] == "node" else (term_text(term[1]), {})
    children = []
    for child in below:
        children.append((yield _tree(child, labeller)))
    return (
        label if is_compound(term, "proof", 2) and not children else Tree(label, children, features)
    )


@builtins.det("print_tree")
def print_tree(machine: Machine, term: Term) -> bool:
    """print_tree(+Term) is det.
    Draws a tree from parse/4 or proof/2, or any term."""
    require_finite(term)
    tree = recurse(_tree(term, Labeller()))
    return _write(
        machine,
        tree if isinstance(tree, str) else tree_text(tree, None, get_terminal_size().columns),
    )


@builtins.det("print_features")
def print_features(machine: Machine, term: Term) -> bool:
    """print_features(+Structure) is det.
    Draws a feature structure as a matrix, with a tag on each structure that is shared."""
    if type(need_bound(term)) is not FeatureStructure:
        return _write(machine, term_text(term))
    return _write(machine, matrix_text("", Labeller().value(term)))


@builtins.det("help", "apropos")
def help_on(machine: Machine, what: Term) -> bool:
    """help(+Predicate) is det.
    Describes the predicates of a Name or a Name/Arity, or else those whose help has that word.
    One of your own is described by the comment above it."""
    key = need_indicator(machine.database, what, machine.user)[1] if is_indicator(what) else None
    name = key[0] if key else need_atom(what)
    found = [entry for entry in entries() if entry.key == key or (not key and entry.key[0] == name)]
    if own := descriptions(machine, name, key):
        replaced = {predicate for predicate, _ in own}
        others = (str(entry) for entry in found if entry.key not in replaced)
        return _write(machine, "\n".join([*(text for _, text in own), *dict.fromkeys(others)]))
    found = (
        found
        or [entry for entry in entries() if name in entry.key[0] or name in entry.text.split()][:12]
    )
    keys = [entry.key for entry in entries()] + [p.key for p in own_predicates(machine)]
    near = get_close_matches(name, {name for name, _ in keys}, 3)
    missing = f"There is no help on {name}" + (
        f"; did you mean {' or '.join(near)}?" if near else "."
    )
    return _write(machine, "\n".join(dict.fromkeys(map(str, found))) or missing)


@builtins.det("help")
def help_(machine: Machine) -> bool:
    """help is det.
    Says how to get help."""
    return _write(machine, "Try help(append). At the REPL, :help lists the commands for grammars.")
