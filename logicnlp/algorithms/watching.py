"""Keeps work to its limits where it takes no steps of the engine, as in a sum over a chart."""

from collections.abc import Callable, Iterable, Iterator
from contextvars import ContextVar
from typing import ParamSpec, Protocol, TypeVar

_Result = TypeVar("_Result")
_Arguments = ParamSpec("_Arguments")


class Watcher(Protocol):
    def check(self) -> None:
        """Raise the error of a limit that has been passed."""


in_charge: ContextVar[Watcher | None] = ContextVar("watcher", default=None)


def check_limits() -> None:
    """Raise the error of a limit that the running work has passed, if it runs under any."""
    if (watcher := in_charge.get()) is not None:
        watcher.check()


def watched(function: Callable[_Arguments, _Result]) -> Callable[_Arguments, _Result]:
    """A function that checks the limits at each call; where none is set, the function itself."""
    if (watcher := in_charge.get()) is None:
        return function

    def call(*arguments: _Arguments.args, **named: _Arguments.kwargs) -> _Result:
        watcher.check()
        return function(*arguments, **named)

    return call


def checked(items: Iterable[_Result]) -> Iterable[_Result]:
    """The items, with a check of the limits before each; where none is set, just the items."""
    if (watcher := in_charge.get()) is None:
        return items

    def each() -> Iterator[_Result]:
        for item in items:
            watcher.check()
            yield item

    return each()
