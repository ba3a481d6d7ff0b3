"""The four-port tracer, proof trees and depth limits. While one is on, the program runs as data."""

from collections.abc import Callable, Iterator
from contextlib import closing
from itertools import islice
from typing import Any, NamedTuple

from logicnlp.engine.base.arguments import need_atom, need_callable, need_natural
from logicnlp.engine.base.registry import Builtins, Frame, Solutions, fail
from logicnlp.engine.base.streams import Streams
from logicnlp.engine.builtins.indicators import declared, is_indicator, need_indicator
from logicnlp.engine.protocol import Prover
from logicnlp.errors import cut_short
from logicnlp.syntax import write_term
from logicnlp.terms import OnUndo, Term, copy, key_of, make_list

builtins = Builtins()

_GOALS_SHOWN = 20
_SILENT = {"backtrace", "trace", "debug", "notrace", "nodebug", "spy", "nospy"}


def _observe(machine: Prover, observer: Callable[[Term, Frame], Frame] | None) -> None:
    """A compiled clause that is running must hand its next calls to the interpreter."""
    if (machine.interpreter.observer is None) != (observer is None):
        for predicate in machine.database.predicates():
            if not predicate.is_system:
                predicate.forget_all_code()
    machine.interpreter.observer = observer


def _frames_above(frame: Frame, step: object) -> Iterator[Frame]:
    """The frames of one kind of step, from `frame` up."""
    while frame is not None:
        if frame[0] == step:
            yield frame
        frame = frame[-1]


class _Box(NamedTuple):
    """A goal that has been called, and what it takes to call it again."""

    goal: Any
    depth: int
    call: Frame
    height: int  # of the choice stack, before the call
    mark: int  # the trail's length then


class Tracer:
    def __init__(self, machine: Prover) -> None:
        self.machine = machine
        self.is_creeping = False
        self.is_debugging = False
        self.spied: set[tuple[str, int | None]] = set()
        self.skipping_below: int | None = None

    def update(self) -> None:
        self.skipping_below = None
        is_on = self.is_creeping or self.is_debugging or self.spied
        _observe(self.machine, self._enter if is_on else None)

    def stack(self, frame: Frame) -> list[str]:
        """A line for each goal that is running above a frame, innermost first."""
        boxes = (above[1] for above in _frames_above(frame, self._exit))
        return [f"   [{box.depth}] {self._shown(box)}" for box in islice(boxes, _GOALS_SHOWN)]

    def _shown(self, box: _Box) -> str:
        return cut_short(write_term(box.goal, self.machine.operators, quoted=True, max_depth=10))

    def _port(self, port: str, box: _Box) -> Frame | None:
        """Show a port. If the user asks to retry, give the frame that does."""
        if self.skipping_below is not None and box.depth > self.skipping_below:
            return None
        self.skipping_below = None
        name, arity = key_of(box.goal)
        is_spied = bool({(name, arity), (name, None)} & self.spied)
        if not (self.is_creeping or is_spied):
            return None
        line = f" {'*' if is_spied else ' '} {port}: ({box.depth}) {self._shown(box)}"
        console, streams = self.machine.console, self.machine.state(Streams)
        if not console.is_interactive:
            streams.user_error.write(line + "\n")
            return None
        while (reply := console.ask_at_port(line)) == "goals":
            streams.user_output.write("\n".join(self.stack((self._exit, box, box.call[-1]))) + "\n")
        return self._obey(reply, port, box)

    def _obey(self, reply: str, port: str, box: _Box) -> Frame | None:
        self.is_creeping = reply in ("creep", "skip", "retry")
        if reply == "skip" and port in ("Call", "Redo"):
            self.skipping_below = box.depth
        if reply == "nodebug":
            self.spied.clear()
            self.is_debugging = False
            self.update()
        if reply != "retry":
            return None
        self.machine.cut(box.height)
        self.machine.unifier.undo(box.mark)
        return (self._retry, box, box.call[-1])

    def _retry(self, frame: Frame) -> Frame:
        return self._enter(frame[1].goal, frame[1].call)

    def _enter(self, goal: Term, call: Frame) -> Frame:
        if key_of(need_callable(goal))[0] in _SILENT:
            return call
        machine, above = self.machine, next(_frames_above(call, self._exit), None)
        depth = 1 if above is None else above[1].depth + 1
        box = _Box(goal, depth, call, len(machine.choices), len(machine.trail))
        if again := self._port("Call", box):
            return again
        machine.push(self._backtrack, call[-1], ("Fail", box))
        return (*call[:-1], (self._exit, box, call[-1]))

    def _exit(self, frame: Frame) -> Frame:
        box: _Box = frame[1]
        then: Frame = frame[-1]
        if again := self._port("Exit", box):
            return again
        if len(self.machine.choices) == box.height + 1:
            self.machine.cut(box.height)
        else:
            self.machine.push(self._backtrack, then, ("Redo", box))
        return then

    def _backtrack(self, _frame: Frame, port: tuple[str, _Box]) -> Frame | None:
        return self._port(*port)


def _creep(machine: Prover, is_on: bool) -> bool:
    tracer = machine.state(Tracer)
    tracer.is_creeping = is_on
    tracer.update()
    return True


@builtins.det("trace")
def trace(machine: Prover) -> bool:
    """trace is det.
    Shows the Call, Exit, Redo and Fail ports of each goal, until notrace."""
    return _creep(machine, True)


@builtins.det("notrace")
def notrace(machine: Prover) -> bool:
    """notrace is det.
    Stops tracing; spy points stay."""
    return _creep(machine, False)


@builtins.det("debug")
def debug(machine: Prover) -> bool:
    """debug is det.
    Runs slowly, and keeps every caller for an error to show, until nodebug."""
    machine.state(Tracer).is_debugging = True
    return _creep(machine, False)


@builtins.det("nodebug", "nospyall")
def nodebug(machine: Prover) -> bool:
    """nodebug is det.
    Stops tracing, and removes every spy point."""
    machine.state(Tracer).spied.clear()
    machine.state(Tracer).is_debugging = False
    return _creep(machine, False)


@builtins.control("backtrace")
def backtrace(machine: Prover, depth: Term, then: Frame) -> Frame:
    """backtrace(+Depth) is det.
    Under trace or debug, writes up to Depth of the goals that are running, on standard error."""
    lines = machine.state(Tracer).stack(then)[: need_natural(depth)]
    machine.state(Streams).user_error.write("".join(f"{line}\n" for line in lines))
    return then


def _spy_points(machine: Prover, wanted: Term) -> set[tuple[str, int | None]]:
    database = machine.database
    items = declared(database, wanted)
    return {
        need_indicator(database, i, m)[1] if is_indicator(i) else (need_atom(i), None)
        for m, i in items
    }


@builtins.det("spy")
def spy(machine: Prover, wanted: Term) -> bool:
    """spy(+Predicates) is det.
    Shows the ports of each Name or Name/Arity."""
    machine.state(Tracer).spied |= _spy_points(machine, wanted)
    machine.state(Tracer).update()
    return True


@builtins.det("nospy")
def nospy(machine: Prover, wanted: Term) -> bool:
    """nospy(+Predicates) is det.
    Removes these spy points."""
    machine.state(Tracer).spied -= _spy_points(machine, wanted)
    machine.state(Tracer).update()
    return True


@builtins.nondet("proof", meta="0?")
def proof(machine: Prover, goal: Term, tree: Term) -> Solutions:
    """proof(:Goal, -Proof) is nondet.
    Proof, as proof(Goal, Subproofs), shows the goals by which Goal succeeds."""
    proved: list[tuple[int, Term]] = []  # each finished goal, and where its own began

    def leave(frame: Frame) -> Any:
        proved.append(frame[1:3])
        machine.trail.append(OnUndo(proved.pop))
        return frame[-1]

    def enter(called: Term, call: Frame) -> Frame:
        return (*call[:-1], (leave, len(proved), called, call[-1]))

    own = copy(goal)
    for _ in _observed_solutions(machine, own, enter):
        trees = _nested(proved)
        root = ("proof", machine.strip_module(own)[1], make_list(trees))
        whole = trees[0] if len(trees) == 1 else root
        found: Any = copy(("solution", own, whole))
        yield found[1:]


def _nested(proved: list[tuple[int, Term]]) -> list[Term]:
    """Proof trees, from the goals as they finished, each with its first subgoal's place."""
    tops: list[tuple[int, Term]] = []
    for place, (first, goal) in enumerate(proved):
        below = []
        while tops and tops[-1][0] >= first:
            below.append(tops.pop()[1])
        tops.append((place, ("proof", goal, make_list(below[::-1]))))
    return [tree for _, tree in tops]


@builtins.control("call_with_depth_limit", meta="0??")
def call_with_depth_limit(
    machine: Prover, goal: Term, limit: Term, result: Term, then: Frame
) -> Frame | None:
    """call_with_depth_limit(:Goal, +Limit, -Result) is nondet.
    Calls Goal, where calls deeper than Limit fail. Result is the depth that was reached, or
    depth_limit_exceeded if Goal then fails. A library predicate counts as one call."""
    allowed, own, deepest = need_natural(limit), copy(goal), 1

    def enter(_called: Term, call: Frame) -> Frame:
        nonlocal deepest
        above = next(_frames_above(call, _return), None)
        depth = 1 if above is None else above[1] + 1
        deepest = max(deepest, depth)
        return (*call[:-1], (_return, depth, call[-1])) if depth <= allowed else (fail, None)

    def retry(frame: Frame, solutions: Iterator[bool]) -> Frame | None:
        nonlocal deepest
        deepest = 1
        if next(solutions, None) is not None:
            machine.push(retry, frame, solutions)
            found: Term = ("-", copy(own), min(deepest, allowed))
        elif deepest > allowed:
            found = ("-", goal, "depth_limit_exceeded")
        else:
            return None
        holds = machine.unify(("-", goal, result), found)
        return machine.interpreter.after_wake_ups(frame) if holds else None

    return retry(then, _observed_solutions(machine, own, enter))


def _return(frame: Frame) -> Any:
    return frame[-1]


def _observed_solutions(
    machine: Prover, goal: Term, observer: Callable[[Term, Frame], Frame]
) -> Iterator[bool]:
    with closing(machine.solve(goal)) as solutions:
        while True:
            outer, machine.interpreter.observer = machine.interpreter.observer, observer
            try:
                if next(solutions, None) is None:
                    return
            finally:
                machine.interpreter.observer = outer
            yield True
