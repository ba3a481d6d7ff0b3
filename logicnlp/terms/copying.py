"""Copying a term with fresh cells. Bindings are followed, and ground parts are shared."""

from collections.abc import Iterator
from typing import Any

from logicnlp.terms.model import (
    CELLS,
    TRUSTED_STEPS,
    Attributed,
    Cell,
    Compound,
    CyclicTermError,
    FeatureStructure,
    Term,
    Var,
    fresh,
)

_Hollow = list[FeatureStructure | Attributed]


def copy(term: Term, copies: dict[Cell, Term] | None = None, *, attributes: bool = True) -> Term:
    """A renamed copy of a term; the term itself if it holds no cell.

    `copies` maps unbound cells to what replaces them, and gains the new ones: pass one
    dictionary to several calls to keep sharing, or fill it first to substitute.
    With `attributes` off, variables keep their value sets and lose the rest.
    """
    while type(term) is Var and term.ref is not None:
        term = term.ref
    if type(term) is str or type(term) is int:
        return term
    if type(term) is tuple and (flat := _flat(term)):
        return flat
    if copies is None:
        copies = {}
    hollow: _Hollow = []
    result = _rebuild(term, copies, hollow, attributes)
    # A cell is made first and filled afterwards, so it may contain itself.
    while hollow:
        cell = hollow.pop()
        if isinstance(cell, FeatureStructure):
            inside = _rebuild((cell.category, *cell.features.values()), copies, hollow, attributes)
            assert type(inside) is tuple
            cell.category = inside[0]
            cell.features = dict(zip(cell.features, inside[1:]))  # noqa: B905 (a keyword is slow)
        else:
            cell.attributes = {
                module: _rebuild(value, copies, hollow, attributes)
                for module, value in cell.attributes.items()
            }
    return result


def _flat(term: Compound) -> Compound | None:
    """The short way for the commonest copy: a compound of atoms and integers."""
    parts, has_cells = [], False
    for part in term:
        while type(part) is Var and part.ref is not None:
            part, has_cells = part.ref, True
        if type(part) is not str and type(part) is not int:
            return None
        parts.append(part)
    return tuple(parts) if has_cells else term


def _rebuild(term: Term, copies: dict[Cell, Term], hollow: _Hollow, attributes: bool) -> Term:
    parents: list[tuple[Compound, Iterator[Term], list[Term], int]] = []
    arguments: Iterator[Any] = iter((term,))
    built: list[Term] = []
    finished: dict[int, Compound | None] = {}
    changes = steps = 0
    while True:
        for part in arguments:
            if (kind := type(part)) is str:
                built.append(part)
                continue
            if kind is not tuple:
                while kind in CELLS:
                    changes += 1
                    if part.ref is None:
                        if (twin := copies.get(part)) is None:
                            twin = fresh() if kind is Var else _twin(part, hollow, attributes)
                            copies[part] = twin
                        part = twin
                        break
                    kind = type(part := part.ref)
            if kind is tuple:
                steps += 1
                if steps <= TRUSTED_STEPS or id(part) not in finished:
                    if steps > TRUSTED_STEPS:
                        finished[id(part)] = None
                    parents.append((part, arguments, built, changes))
                    arguments, built = iter(part), []
                    break
                earlier = finished[id(part)]
                if earlier is None:
                    raise CyclicTermError
                changes += earlier is not part
                part = earlier
            built.append(part)
        else:
            if not parents:
                return built[0]
            original, arguments, siblings, changes_before = parents.pop()
            result = original if changes == changes_before else tuple(built)
            if finished:
                finished[id(original)] = result
            built = siblings
            built.append(result)


def _twin(cell: Cell, hollow: _Hollow, attributes: bool) -> Cell:
    if type(cell) is FeatureStructure:
        hollow.append(FeatureStructure(cell.category, cell.features))
        return hollow[-1]
    if type(cell) is Attributed:
        if attributes and cell.attributes:
            hollow.append(Attributed(cell.values, cell.attributes))
            return hollow[-1]
        if cell.values:
            return Attributed(cell.values, {})
    return fresh()
