"""`mark`: a suite run on many grammars, each in a sandboxed process of its own."""

import base64
import os
import re
import time
from collections.abc import Iterable, Iterator, Sequence
from concurrent.futures import ThreadPoolExecutor
from typing import NamedTuple, cast

from logicnlp.errors import LogicNLPError
from logicnlp.grammar.marking.examiner import examine
from logicnlp.grammar.marking.submissions import Submission, find_submissions
from logicnlp.grammar.workbench.suite import Case, Outcome, read_suite
from logicnlp.isolation import Child
from logicnlp.text.files import Path
from logicnlp.workers import apply_to_each

LEAST_SECONDS = 5
SECONDS_PER_SENTENCE = 0.1
MEMORY_LIMIT = 512 << 20

_GRACE_SECONDS = 2  # for a grammar to stop by itself, before its process is killed


class Mark(NamedTuple):
    """`error` is None, or why the grammar could not be marked in full.

    `outcomes` has one for each sentence; `remarks` are the warnings of the load;
    `parts` are the student's other files that it was marked with.
    """

    grammar: str
    outcomes: list[Outcome]
    error: str | None
    remarks: Sequence[str] = ()
    parts: Sequence[str] = ()

    @property
    def passed(self) -> int:
        return len(self.outcomes) - self.failed

    @property
    def failed(self) -> int:
        """A sentence that could not be marked has failed."""
        return sum(outcome.fault is not None for outcome in self.outcomes)

    @property
    def untested(self) -> list[Outcome]:
        """The starred sentences that pass only because the grammar lacks one of their words."""
        return [outcome for outcome in self.outcomes if outcome.unknown_words]


def mark(
    suite: Path | Iterable[Case],
    grammars: Path | Iterable[Path] | Iterable[Submission],
    *,
    time_limit: float | None = None,
    memory_limit: int = MEMORY_LIMIT,
    start: str | None = None,
    exact: bool = False,
    encoding: str | None = None,
    jobs: int | None = None,
    scheduler: str | None = None,
) -> Iterator[Mark]:
    """A mark for each grammar, in order. A folder or a zip stands for the grammars in it.

    The limits are for each grammar. `jobs` is the number of processors, unless it is given.
    """
    suite_file = suite if isinstance(suite, str | os.PathLike) else None
    cases = list(read_suite(suite, encoding) if isinstance(suite, str | os.PathLike) else suite)
    given = [grammars] if isinstance(grammars, str | os.PathLike) else list(grammars)
    submissions = [each for each in given if isinstance(each, Submission)]
    if not submissions:
        submissions = find_submissions(cast(list[Path], given), suite_file)
    seconds = time_limit or max(LEAST_SECONDS, round(SECONDS_PER_SENTENCE * len(cases)))
    marker = _Marker(cases, seconds, memory_limit, start, exact, encoding)
    if scheduler is None:
        return _in_threads(marker, submissions, jobs or _processors())
    results = apply_to_each(marker.mark, submissions, scheduler=scheduler, together=1)
    return (
        marker.summed(submission.name, {}, str(result)) if isinstance(result, Exception) else result
        for submission, result in zip(submissions, results, strict=True)
    )


def _as_text(data: bytes) -> str:
    return base64.b64encode(data).decode()


def _processors() -> int:
    return len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1


class _Marker:
    def __init__(
        self,
        cases: list[Case],
        seconds: float,
        memory: int,
        start: str | None,
        exact: bool,
        encoding: str | None,
    ) -> None:
        self.cases, self.seconds, self.memory = cases, seconds, memory
        self.running: set[Child] = set()
        self.is_called_off = False
        self._request = {
            "cases": [case._asdict() for case in cases],
            "seconds": seconds,
            "memory": memory,
            "start": start,
            "exact": exact,
            "encoding": encoding,
        }

    def mark(self, submission: Submission) -> Mark:
        if submission.error is not None:
            return self.summed(submission.name, {}, submission.error)
        outcomes: dict[int, Outcome] = {}
        remarks: list[str] = []
        with Child(examine, self.memory) as child:
            self.running.add(child)
            if self.is_called_off:
                child.kill()
            try:
                error = self._converse(child, submission, outcomes, remarks)
            except LogicNLPError as ending:
                error = ending.message
            finally:
                self.running.discard(child)
        parts = [name for name, _ in submission.parts]
        return self.summed(submission.name, outcomes, error)._replace(remarks=remarks, parts=parts)

    def _converse(
        self, child: Child, submission: Submission, outcomes: dict[int, Outcome], remarks: list[str]
    ) -> str | None:
        """Gather the replies as they come, so that a process which dies loses none of them."""
        name = re.split(r"[/\\]", submission.name)[-1]
        parts = [(part, _as_text(data)) for part, data in submission.parts]
        child.send(
            self._request | {"name": name, "data": _as_text(submission.data), "parts": parts}
        )
        deadline = time.monotonic() + self.seconds + _GRACE_SECONDS
        while True:
            reply = child.receive(deadline - time.monotonic())
            remarks += reply.get("remarks", ())
            if "outcome" in reply:
                number, *fields = reply["outcome"]
                outcomes[number] = Outcome(self.cases[number], *fields)
            if "end" in reply:
                ending: str | None = reply["end"]
                return ending

    def summed(self, name: str, reached: dict[int, Outcome], error: str | None) -> Mark:
        outcomes = [
            reached.get(number) or Outcome(case, None, "not marked", "")
            for number, case in enumerate(self.cases)
        ]
        causes = (outcome.reason for outcome in outcomes if outcome.found is None)
        return Mark(name, outcomes, error or next(causes, None))


def _in_threads(marker: _Marker, submissions: list[Submission], jobs: int) -> Iterator[Mark]:
    """Each thread only waits for a process."""
    pool = ThreadPoolExecutor(jobs)
    try:
        yield from pool.map(marker.mark, submissions)
    finally:
        marker.is_called_off = True
        pool.shutdown(wait=False, cancel_futures=True)
        for child in list(marker.running):
            child.kill()
