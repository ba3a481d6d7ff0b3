"""Runs goals that are data: queries, the arguments of `call/N`, and clauses not yet compiled."""

from collections.abc import Callable
from typing import Any, Protocol

from logicnlp.engine.base.arguments import need_callable
from logicnlp.engine.base.bodies import CONNECTIVES, is_connective, is_ready, to_body
from logicnlp.engine.base.errors import PrologError
from logicnlp.engine.base.registry import Choice, Frame, Retry, fail, needs_every_answer
from logicnlp.engine.database import Code, Database, Module, Predicate
from logicnlp.errors import warn
from logicnlp.terms import Key, Term, Unifier, Var, deref

_FRAMES_SEARCHED_FOR_OWNER = 8
_CONTROL = CONNECTIVES | {":"}


class Stacks(Protocol):
    """As much of the machine as the interpreter needs."""

    database: Database
    flags: dict[str, Term]
    unifier: Unifier
    choices: list[Choice]

    def push(self, retry: Retry | None, frame: Frame, state: object = None) -> int: ...

    def cut(self, height: int) -> None: ...

    def as_data(self, predicate: Predicate) -> Code: ...


class Interpreter:
    """A `barrier` is the height of the choice stack that a cut goes back to."""

    def __init__(self, machine: Stacks) -> None:
        self.machine = machine
        self.database = machine.database
        # The tracer: given a goal and the frame that calls it, returns a frame to run instead.
        self.observer: Callable[[Term, Frame], Frame] | None = None

    def call(self, goal: Term, module: Module, then: Frame) -> Frame | None:
        """As `call/1`: opaque to cut."""
        module, goal = self.database.strip_module(goal, module)
        if is_connective(goal) and not is_ready(goal):
            goal = to_body(goal)
        return self.run(goal, module, len(self.machine.choices), then)

    def call_step(self, frame: Frame) -> Frame | None:
        return self.call(frame[1], frame[2], frame[3])

    def step(self, frame: Frame) -> Frame | None:
        return self.run(frame[1], frame[2], frame[3], frame[4])

    def run(self, goal: Any, module: Module, barrier: int, then: Frame) -> Frame | None:
        """Take a body apart as far as its first call, and return the frame that makes it."""
        machine = self.machine
        while True:
            while type(goal) is Var and goal.ref is not None:
                goal = goal.ref
            if type(goal) is not tuple:
                if type(goal) is not str:
                    goal = need_callable(goal)
                if goal == "!":
                    machine.cut(barrier)
                    return then
                if goal == "true":
                    return then
                if goal == "fail" and self.observer is None:
                    return None
                if type(goal) is str:
                    return self.dispatch((goal,), module, then)
            name = goal[0]
            if len(goal) != 3 or name not in _CONTROL:
                if name != "\\+" or not self._is_plain_negation(goal, module):
                    return self.dispatch(goal, module, then)
                height = machine.push(None, then)
                goal, barrier, then = goal[1], height + 1, (self.choose, height, (fail, then))
                continue
            if name == ",":
                goal, then = goal[1], (self.step, goal[2], module, barrier, then)
                continue
            if name == ":":
                module, goal = self.database.strip_module(goal, module)
                goal = to_body(need_callable(goal))
                continue
            height = len(machine.choices)
            commit = self.commit
            if name == ";":
                commit = self.choose
                machine.push(None, (self.step, goal[2], module, barrier, then))
                goal = deref(goal[1])
                if not (is_connective(goal) and goal[0] in ("->", "*->")):
                    continue
            elif name == "*->":
                machine.push(fail, then)
            if goal[0] == "*->":
                commit = self._commit_softly
            if goal[2] != "true":
                then = (self.step, goal[2], module, barrier, then)
            goal, barrier, then = goal[1], len(machine.choices), (commit, height, then)

    def _is_plain_negation(self, goal: tuple[Any, ...], module: Module) -> bool:
        is_built_in = len(goal) == 2 and not module.redefined and not self.database.user.redefined
        return is_built_in and self.observer is None and is_ready(goal[1])

    def commit(self, frame: Frame) -> Frame:
        """The step `(commit, height, then)`, which cuts."""
        self.machine.cut(frame[1])
        then: Frame = frame[2]
        return then

    @needs_every_answer
    def choose(self, frame: Frame) -> Frame:
        """As `commit`, where the cut drops what would have run had there been no answer."""
        self.machine.cut(frame[1])
        then: Frame = frame[2]
        return then

    def _commit_softly(self, frame: Frame) -> Frame:
        """Drop the else branch of `*->`, and keep the choices of its condition."""
        choices, height = self.machine.choices, frame[1]
        then: Frame = frame[2]
        if height == len(choices) - 1:
            choices.pop()
        elif height < len(choices):
            choices[height] = (choices[height][0], fail, then, None)
        return then

    def dispatch(self, goal: tuple[Any, ...], module: Module, then: Frame) -> Frame | None:
        """The frame that calls `(name, argument, ...)`."""
        key = (goal[0], len(goal) - 1)
        predicate = module.meanings.get(key) or self.database.meaning(module, key)
        if predicate is None:
            return self._unknown(module, key)
        if predicate.meta:
            frame = (predicate.code, *qualify(goal[1:], predicate, module), then)
        else:
            frame = (predicate.code, *goal[1:], then)
        if self.observer is not None and not module.is_library:
            if not predicate.is_system:
                frame = (self.machine.as_data(predicate), *frame[1:])
            return self.observer(goal if key[1] else key[0], frame)
        return frame

    def _unknown(self, module: Module, key: Key) -> Frame | None:
        indicator: Term = ("/", *key)
        if module is not self.database.user:
            indicator = (":", module.name, indicator)
        error = PrologError(("error", ("existence_error", "procedure", indicator), indicator))
        if self.machine.flags["unknown"] == "error":
            raise error
        if self.machine.flags["unknown"] == "warning":
            warn(str(error))
        return None

    def after_wake_ups(self, then: Frame) -> Frame:
        """A frame that runs the hooks of newly bound attributed variables, and then `then`."""
        woken = self.machine.unifier.woken
        while woken:
            attributes, value = woken.pop()
            for name, attribute in reversed(list(attributes.items())):
                hook = ("attr_unify_hook", attribute, deref(value))
                then = (self.call_step, hook, self.database.module(name), then)
        return then

    @staticmethod
    def owner(frame: Frame | None) -> Term | None:
        """The indicator of the predicate that is running at a frame, or just above it."""
        for _ in range(_FRAMES_SEARCHED_FOR_OWNER):
            if frame is None:
                break
            indicator: Term | None = getattr(frame[0], "indicator", None)
            if indicator is not None:
                return indicator
            frame = frame[-1]
        return None


def qualify(arguments: tuple[Term, ...], predicate: Predicate, module: Module) -> list[Term]:
    """The arguments of a meta-predicate, with the caller's module on those that name code."""
    return [
        argument if kind == "?" else (":", module.name, argument)
        for argument, kind in zip(arguments, predicate.meta, strict=True)
    ]
