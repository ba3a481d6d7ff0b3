"""The code that sets `wanted`, by the tests of a `Selection`."""

from collections.abc import Hashable
from typing import Any

from logicnlp.engine.compiler.selection import COMPARISONS, EXCLUDED_IF, LIST, Keys, Selection
from logicnlp.engine.compiler.source import Line, Scope
from logicnlp.engine.compiler.terms import TermCompiler


class SwitchCompiler:
    def __init__(self, terms: TermCompiler, selection: Selection) -> None:
        self._terms = terms
        self._source = terms.source
        self._selection = selection
        self.followed: set[str] = set()  # the arguments that the code dereferences
        self._every = (1 << len(selection.clauses)) - 1

    def bit(self, number: int) -> int:
        return 1 << (len(self._selection.clauses) - 1 - number)

    def compile(self, if_open: Line | None = None) -> None:
        """With `if_open`, the code is suspended there if the first switch finds a variable."""
        emit, selection = self._source.emit, self._selection
        if not selection.switches:
            emit(f"wanted = {self._every}")
        for switch in selection.switches:
            name, sign = f"a{switch.place}", "=" if switch is selection.switches[0] else "&="
            if not switch.is_inner:
                self._terms.dereference(name, Scope())
                line = if_open if sign == "=" else None
                emit(f"wanted {sign} {self._mask(name, switch.keys, line is not None)}", line)
                continue
            with self._source.block(f"if type({name}) is tuple and len({name}) > 1"):
                emit(f"item = {name}[1]")
                self._terms.dereference("item", Scope())
                emit(f"wanted &= {self._mask('item', switch.keys)}")
        followed = {f"a{switch.place}" for switch in selection.switches}
        for number, (goal, *places) in selection.guards.items():
            for name in sorted({f"a{place}" for place in places if place} - followed):
                followed.add(self._terms.dereference(name, Scope()))
            emit(f"if {self._exclusion(goal, places)}: wanted &= {self._every - self.bit(number)}")
        self.followed = followed

    def _exclusion(self, goal: Any, places: list[int | None]) -> str:
        """A test that holds only if the goal would fail."""
        if goal[0] in EXCLUDED_IF:
            return EXCLUDED_IF[goal[0]].format(f"a{places[0]}")
        left, right = (
            f"a{place}" if place else self._source.constant(side)
            for side, place in zip(goal[1:], places, strict=True)
        )
        known = " and ".join(f"type(a{place}) is int" for place in places if place)
        return f"{known} and not {left} {COMPARISONS[goal[0]]} {right}"

    def _mask(self, name: str, allowed: list[Keys], must_be_bound: bool = False) -> str:
        """An expression for the clauses that allow the value of `name`."""
        others = sum(self.bit(number) for number, keys in enumerate(allowed) if keys is None)
        masks: dict[Hashable, int] = {}
        for number, keys in enumerate(allowed):
            for key in keys or ():
                masks[key] = masks.get(key, others) | self.bit(number)
        compounds = {key[0]: mask for key, mask in masks.items() if type(key) is tuple}
        constants = {key: mask for key, mask in masks.items() if type(key) is not tuple}
        if_variable = "suspend()" if must_be_bound else self._every
        if_open = f"({if_variable} if type({name}) in VARIABLES else {others})"
        if_compound = self._look_up(f"{name}[0]", compounds, str(others))
        if [*compounds] == [*LIST]:  # another name is too rare to test for
            if_compound = str(masks[LIST])
        return (
            f"{if_compound} if type({name}) is tuple else {self._look_up(name, constants, if_open)}"
        )

    def _look_up(self, key: str, masks: dict[Any, int], otherwise: str) -> str:
        if len(masks) > 1:
            return f"({self._source.constant(masks)}.get({key}) or {otherwise})"
        for only, mask in masks.items():
            return f"({mask} if {key} == {self._source.constant(only)} else {otherwise})"
        return otherwise
