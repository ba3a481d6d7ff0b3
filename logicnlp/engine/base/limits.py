"""Limits on time, inferences and memory, and the upkeep that keeps long runs lean.

The machine checks its limits between batches of steps. Long work that takes no steps, such as
filling a chart, has them checked through `algorithms/watching.py`.
"""

import gc
import math
import sys
import time
from collections import deque
from collections.abc import Iterator
from contextlib import ExitStack, contextmanager
from itertools import repeat
from operator import attrgetter, length_hint
from typing import Any, NamedTuple

from logicnlp.algorithms.watching import in_charge
from logicnlp.engine.base.errors import resource_error
from logicnlp.errors import LimitError
from logicnlp.terms import Cell, Term

DEFAULT_MEMORY_LIMIT = 1 << 30

_STEPS_BETWEEN_CHECKS = 2048
# Under a deadline, the first few steps are checked two at a time; then a `_Watch` takes over.
_STEPS_BEFORE_WATCH = 24
_STEPS_WITHOUT_THREADS = 64
_SECONDS_BETWEEN_MEMORY_CHECKS = 0.01
_SMALL_ALLOCATION = 1 << 20
_DOUBTFUL_SHARE = 16  # of the memory limit; see `_Growth`
# Terms rarely form cycles, and at its usual 700 the collector spends a third of a run on them.
_COLLECTOR_THRESHOLD = 200_000


class Aborted(LimitError):
    """A limit that the host set was passed. `catch/3` does not catch this."""


class _Alarm(NamedTuple):
    deadline: float
    last_inference: float
    error: Exception


class _Watch:
    """A thread that ends the batch at a deadline, since a few steps may take a long time."""

    def __init__(self, governor: "Governor", deadline: float) -> None:
        import threading

        self.deadline = deadline
        self._governor = governor
        self._stopped = threading.Event()
        self.stop = self._stopped.set
        threading.Thread(target=self._run, daemon=True).start()

    def _run(self) -> None:
        while not self._stopped.wait(min(max(self.deadline - time.monotonic(), 0.01), 3600)):
            if time.monotonic() > self.deadline:
                deque(self._governor.ticks, maxlen=0)


class _Growth:
    """How much the process has grown while one piece of work was running.

    To measure at every pause would slow a lazy query. So growth across a pause is at first charged
    to no one, and pauses are measured only once there has been much of that.
    """

    def __init__(self) -> None:
        self.charged = 0
        self.doubtful = 0
        self.has_paused = False
        self._seen: int | None = None

    def measure(self) -> None:
        used = resident_bytes()
        change = 0 if self._seen is None else used - self._seen
        if self.has_paused and change > 0:
            self.doubtful += change
        else:
            self.charged = max(0, self.charged + change)
        self._seen, self.has_paused = used, False


class Governor:
    """Hands out steps in batches, and checks the limits between batches."""

    def __init__(self, memory_limit: int | None) -> None:
        self.memory_limit = memory_limit
        self.ticks: Iterator[None] = repeat(None, 0)
        self._handed_out = 0
        self._alarms: list[_Alarm] = []
        self._watch: _Watch | None = None
        self._steps_at_alarm = 0
        self.payer: _Growth | None = None  # of an `Allowance` that is having its turn
        self._growth = _Growth()  # of the outermost query, which pays otherwise
        self._next_memory_check = 0.0

    @property
    def inferences(self) -> int:
        """The steps taken so far: each is a call, a return into a body, or a backtrack."""
        return self._handed_out - length_hint(self.ticks)

    @contextmanager
    def alarm(
        self, error: Exception, *, seconds: float | None = None, inferences: int | None = None
    ) -> Iterator[None]:
        """Within the block, raise `error` once this much time or work is spent."""
        never = math.inf
        deadline = never if seconds is None else time.monotonic() + seconds
        last = never if inferences is None else self.inferences + inferences
        self._alarms.append(_Alarm(deadline, last, error))
        if inferences is not None or deadline < (self._watch.deadline if self._watch else never):
            self._steps_at_alarm = self._handed_out = self.inferences
            deque(self.ticks, maxlen=0)
        outer = None if seconds is None else in_charge.set(self)
        try:
            yield
        finally:
            if outer is not None:
                in_charge.reset(outer)
            self._alarms.pop()
            if self._watch is not None and self._watch.deadline == deadline:
                self._watch.stop()
                self._watch = None
                self._handed_out = self.inferences
                deque(self.ticks, maxlen=0)  # an outer deadline needs a watch of its own

    @contextmanager
    def limited(self, seconds: float | None, inferences: int | None = None) -> Iterator[None]:
        """A block in which the machine stops for good once it has used this much."""
        outer = in_charge.set(self)
        try:
            with self.stopping(seconds, inferences, (0, 0)):
                yield
        finally:
            in_charge.reset(outer)
            self.rest()

    def stopping(
        self, seconds: float | None, inferences: int | None, spent: tuple[float, int]
    ) -> ExitStack:
        """The alarms for what is left of a host's limits, set until the stack is closed."""
        alarms = ExitStack()
        if seconds is not None:
            error = Aborted(f"time limit exceeded ({seconds:g} s)")
            alarms.enter_context(self.alarm(error, seconds=seconds - spent[0]))
        if inferences is not None:
            error = Aborted(f"inference limit exceeded ({inferences:,})")
            alarms.enter_context(self.alarm(error, inferences=inferences - spent[1]))
        return alarms

    def check(self, culprit: Term | None = None) -> None:
        """Raise the error of a limit on time or memory that has been passed."""
        now = time.monotonic()
        for alarm in self._alarms:
            if now > alarm.deadline:
                raise alarm.error
        if now > self._next_memory_check:
            self._next_memory_check = now + _SECONDS_BETWEEN_MEMORY_CHECKS
            self._check_memory(0, culprit)

    def refill(self, culprit: Term | None) -> None:
        """Check every limit, then hand out the next batch of steps."""
        self.check(culprit)
        spent, batch = self.inferences, _STEPS_BETWEEN_CHECKS
        for _, last_inference, error in self._alarms:
            if spent >= last_inference:
                raise error
            batch = int(min(batch, last_inference - spent))
        nearest = min((alarm.deadline for alarm in self._alarms), default=math.inf)
        if nearest < math.inf:
            batch = min(batch, self._steps_towards(nearest))
        self._handed_out, self.ticks = spent + batch, repeat(None, batch)

    def _steps_towards(self, deadline: float) -> int:
        """How many may be taken unchecked. A query that is short starts no thread."""
        if self._watch is not None and self._watch.deadline == deadline:
            return _STEPS_BETWEEN_CHECKS
        if self.inferences - self._steps_at_alarm < _STEPS_BEFORE_WATCH:
            return 2
        if self._watch is not None:
            self._watch.stop()
        try:
            self._watch = _Watch(self, deadline)
        except RuntimeError:  # this platform has no threads
            self._watch = None
            return _STEPS_WITHOUT_THREADS
        return _STEPS_BETWEEN_CHECKS

    def reserve(self, size: int) -> None:
        """Raise a resource error if `size` more bytes would pass the memory limit."""
        if size > _SMALL_ALLOCATION:
            self._check_memory(size, None)

    def _check_memory(self, wanted: int, culprit: Term | None) -> None:
        if self.memory_limit is None:
            return
        growth = self.payer or self._growth
        growth.measure()
        if growth.charged + wanted > self.memory_limit:
            limit = f"the limit is {self.memory_limit >> 20} MB"
            hint = "" if culprit is None else "; is there a recursion that never ends?"
            raise resource_error("memory", limit + hint, culprit)

    def rest(self) -> None:
        """The outermost query has ended."""
        self._growth = _Growth()


class Allowance:
    """What one piece of work may spend, in turns: a lazy query, or a parse and then its trees.

    Each `with` block is a turn. What the host takes between turns is not charged to the work.
    """

    def __init__(
        self, governor: Governor, seconds: float | None, inferences: int | None = None
    ) -> None:
        self._governor = governor
        self._limits = seconds, inferences
        self._has_alarms = self._limits != (None, None)
        self._spent = 0.0, 0
        self._growth = _Growth()
        self._doubt_allowed = (governor.memory_limit or math.inf) / _DOUBTFUL_SHARE

    def __enter__(self) -> None:
        governor, growth = self._governor, self._growth
        self._outer = in_charge.set(governor)
        self._is_exact = growth.doubtful > self._doubt_allowed
        if self._is_exact:
            growth.measure()
        governor.payer = governor.payer or growth  # work inside other work is charged to that
        if self._has_alarms:
            self._began = time.monotonic(), governor.inferences
            self._alarms = governor.stopping(*self._limits, self._spent)

    def __exit__(self, *_exception: object) -> None:
        governor, growth = self._governor, self._growth
        if self._has_alarms:
            self._alarms.close()
            seconds = self._spent[0] + time.monotonic() - self._began[0]
            self._spent = seconds, self._spent[1] + governor.inferences - self._began[1]
        if governor.payer is growth:
            governor.payer = None
        if self._is_exact:
            growth.measure()
        growth.has_paused = True
        in_charge.reset(self._outer)


class RelaxedCollector:
    """Within this block, Python's cyclic collector runs seldom."""

    def __enter__(self) -> None:
        self._before = gc.get_threshold()
        if 0 < self._before[0] < _COLLECTOR_THRESHOLD:
            gc.set_threshold(_COLLECTOR_THRESHOLD)

    def __exit__(self, *_exception: object) -> None:
        if 0 < self._before[0] < _COLLECTOR_THRESHOLD:
            gc.set_threshold(*self._before)


def resident_bytes() -> int:
    if sys.platform == "linux":
        import resource

        try:
            with open("/proc/self/statm", "rb") as statm:
                return int(statm.read().split()[1]) * resource.getpagesize()
        except OSError:
            pass
    if pyodide := sys.modules.get("pyodide_js"):  # where Python counts no blocks
        return int(attrgetter("_module.HEAPU8.length")(pyodide))
    return sys.getallocatedblocks() * 80  # about the size of a cell or a small compound


def tidy_trail(trail: list[Any], mark: int) -> None:
    """Drop the entries above `mark` for cells that nothing else refers to.

    No one could see such a cell being unbound, so a deterministic loop needs no trail.
    """
    if not hasattr(sys, "getrefcount"):
        return
    entries = trail[mark:]
    del trail[mark:]
    entries.append(Cell())  # shows what the count is for a cell that is only here
    # Dropping one cell may free another, older or newer, so go both ways.
    kept: list[Any] = []
    entry = entries.pop()
    alone = sys.getrefcount(entry)
    for source, target in ((entries, kept), (kept, trail)):
        while source:
            entry = source.pop()
            if sys.getrefcount(entry) > alone or not isinstance(entry, Cell):
                target.append(entry)
