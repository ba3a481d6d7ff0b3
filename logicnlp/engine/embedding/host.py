"""A machine as a Python program uses it: from any thread, under limits, with Python's values."""

import os
import re
import threading
from collections.abc import Callable, Generator, Iterator, Mapping
from contextlib import contextmanager
from typing import Any, TypeVar

from logicnlp.engine.base.limits import Allowance
from logicnlp.engine.embedding.values import Answer, snapshot, to_term
from logicnlp.engine.loading.loader import Loader
from logicnlp.engine.machine import Machine
from logicnlp.errors import LogicNLPError
from logicnlp.syntax import read_term
from logicnlp.terms import Key, Term, copy, is_compound
from logicnlp.text.files import normalise

_Function = TypeVar("_Function", bound=Callable[..., Any])


def parse_indicator(indicator: object) -> Key:
    parts = re.fullmatch(r"(.+)/(\d+)", indicator) if isinstance(indicator, str) else None
    if parts is None:
        raise LogicNLPError(f"expected name/arity, such as upper/2, not {indicator!r}")
    return parts[1], int(parts[2])


class Host:
    def __init__(
        self, machine: Machine, time_limit: float | None, inference_limit: int | None
    ) -> None:
        self.machine = machine
        self._limits = time_limit, inference_limit
        self._lock = threading.RLock()

    @contextmanager
    def turn(self) -> Iterator[None]:
        """A block that has the machine to itself, under the limits."""
        with self._lock, self.machine.governor.limited(*self._limits):
            yield

    def consult(self, file: str | os.PathLike[str], encoding: str | None) -> None:
        with self.turn():
            self.machine.state(Loader).consult(file, encoding)

    def consult_text(self, text: str, name: str | None) -> None:
        with self.turn():
            self.machine.state(Loader).load_text(normalise(text), name)

    def define(self, key: Key, function: _Function) -> _Function:
        from logicnlp.engine.embedding.functions import python_predicate

        builtin = python_predicate(*key, function)
        with self._lock:
            self.machine.database.replace_with_builtin(self.machine.user, builtin)
        return function

    def query(self, text: str, values: Mapping[str, object]) -> Generator[Answer, None, None]:
        """A fault in the text is raised at once; each answer is found when it is asked for."""
        sentence = read_term(text, self.machine.user.operators, self.machine.flags)
        goal: Any = sentence.term
        if is_compound(goal, "?-", 1):
            goal = goal[1]
        names = sentence.variable_names
        for name in values:
            if name not in names:
                raise LogicNLPError(f"the query has no variable {name}")
        given: Any = copy(("given", *map(to_term, values.values())))
        for name, value in zip(values, given[1:], strict=True):
            goal = (",", ("=", names[name], value), goal)
        return self._answers(goal, {n: v for n, v in names.items() if not n.startswith("_")})

    def _answers(self, goal: Term, shown: dict[str, Term]) -> Generator[Answer, None, None]:
        allowance = Allowance(self.machine.governor, *self._limits)
        solutions = self.machine.solve(goal)
        try:
            while True:
                with self._lock, allowance:
                    if next(solutions, None) is None:
                        return
                    answer = Answer(zip(shown, snapshot([*shown.values()]), strict=True))
                yield answer
        except LogicNLPError as error:
            raise getattr(error, "original", error) from error.__cause__
        finally:
            with self.turn():  # closing runs cleanup goals
                solutions.close()
