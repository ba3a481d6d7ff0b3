"""The sandbox and the limits that a host sets for a grammar which it does not trust."""

from collections.abc import Callable, Iterator
from contextlib import AbstractContextManager, contextmanager, nullcontext
from functools import partial
from typing import NamedTuple, TypeAlias, TypeVar

from logicnlp.engine.base.limits import DEFAULT_MEMORY_LIMIT, Allowance, Governor
from logicnlp.grammar.program import Program

_Item = TypeVar("_Item")

# Each `with turn():` goes on with one piece of work, under what is left of its limits.
Turn: TypeAlias = Callable[[], AbstractContextManager[object]]


class Limits(NamedTuple):
    sandbox: bool = False
    seconds: float | None = None
    memory: int | None = None  # bytes
    permitted: frozenset[str] = frozenset()  # real paths that the sandbox may load after all

    @property
    def are_set(self) -> bool:
        return self != NO_LIMITS

    @property
    def memory_limit(self) -> int:
        return DEFAULT_MEMORY_LIMIT if self.memory is None else self.memory

    def for_work_on(self, program: Program) -> Turn:
        """The turns of a new piece of work. With no limit set, nothing is watched."""
        if not self.are_set:
            return nullcontext
        governor = program.machine.governor
        governor.memory_limit = self.memory_limit
        return partial(_turn, Allowance(governor, self.seconds), governor)


NO_LIMITS = Limits()


@contextmanager
def _turn(allowance: Allowance, governor: Governor) -> Iterator[None]:
    with allowance:
        yield
        governor.check()  # work that makes do with less at a limit must not hide the host's


def in_turns(turn: Turn, items: Callable[[], Iterator[_Item]]) -> Iterator[_Item]:
    """Each item is found in a turn of its own."""
    with turn():
        found = items()
    return found if turn is nullcontext else _each_in_turn(turn, found)


def _each_in_turn(turn: Turn, items: Iterator[_Item]) -> Iterator[_Item]:
    while True:
        with turn():
            try:
                item = next(items)
            except StopIteration:
                return
        yield item
