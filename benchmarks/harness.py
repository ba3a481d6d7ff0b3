"""What every benchmark shares. Each module has `run()`, which yields a `Row` for each ratio."""

import gc
import os
import subprocess
import sys
import time
from collections import defaultdict
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from importlib import import_module
from pathlib import Path
from typing import Any, NamedTuple

_LEVEL = 1.15  # a smaller ratio is noise


class Skip(Exception):
    """The data or the peer is not here."""


def _figure(number: float) -> str:
    return f"{number:,.0f}" if number >= 100 else f"{number:.3g}"


@dataclass(frozen=True)
class Row:
    """Our cost beside that of a peer that does the same work."""

    TITLE = "Against peers"
    COLUMNS = ("What", "logicnlp", "Peer", "logicnlp is")
    FORMAT = ",.1f"

    what: str
    ours: float
    peer_name: str
    peer: float
    unit: str = "s"

    def cells(self, runs: Sequence["Row"]) -> tuple[str, ...]:
        theirs = f"{self.peer_name}: {_figure(self.peer)} {self.unit}"
        sizes = sorted(self.size(run) for run in runs)
        low, high = (format(size, self.FORMAT) for size in (sizes[0], sizes[-1]))
        spread = f" ({low}–{high})" if low != high else ""
        return self.what, f"{_figure(self.ours)} {self.unit}", theirs, self.verdict() + spread

    def size(self, run: "Row") -> float:
        """A run's ratio, the same way up as this row's."""
        return 1 / run.ratio if self.ratio < 1 else run.ratio

    @property
    def ratio(self) -> float:
        return self.ours / self.peer

    def verdict(self) -> str:
        if self.size(self) < _LEVEL:
            return "level"
        return f"{self.size(self):{self.FORMAT}}× {'faster' if self.ratio < 1 else 'slower'}"


class Growth(Row):
    """Our cost on a large input beside our cost on a small one."""

    TITLE = "Growth"
    COLUMNS = ("Large input", "Cost", "Small input", "Cost grows")

    def size(self, run: Row) -> float:
        return run.ratio

    def verdict(self) -> str:
        return "not at all" if self.ratio < _LEVEL else f"{self.ratio:{self.FORMAT}}×"


class Part(Row):
    """The cost of one job of ours beside that of another."""

    TITLE = "One job against another"
    COLUMNS = ("What", "Cost", "Beside", "It is")


class Limit(Growth):
    """Peak memory beside what it must stay under."""

    TITLE = "Limits"
    COLUMNS = ("What", "Peak memory", "Must stay under", "Share used")
    FORMAT = ".0%"

    def verdict(self) -> str:
        return format(self.ratio, self.FORMAT)


def tables(rows: Sequence[Row]) -> Iterator[str]:
    """A Markdown table for each kind of row. Of several runs, it gives the middle one's costs."""
    runs = defaultdict(list)
    for row in sorted(rows, key=lambda row: row.ratio):
        runs[type(row), row.what].append(row)
    for kind in (Row, Growth, Part, Limit):
        each = [runs[kind, what] for what in {r.what: None for r in rows if type(r) is kind}]
        if body := [some[len(some) // 2].cells(some) for some in each]:
            head, *lines = (f"| {' | '.join(cells)} |" for cells in (kind.COLUMNS, *body))
            yield "\n".join([f"## {kind.TITLE}", "", head, "|---" * 4 + "|", *lines])


def data(*parts: str) -> Path:
    folder = os.environ.get("LOGICNLP_DATA")
    if not folder:
        raise Skip("LOGICNLP_DATA does not name a folder of public grammars and corpora")
    return Path(folder, *parts)


def peer(module: str) -> Any:
    try:
        return import_module(module)
    except ImportError:
        raise Skip(f"{module} is not installed") from None


def cpu_seconds(work: Callable[[], object], repeats: int = 1) -> float:
    """The least CPU time of some runs."""
    times = []
    for _ in range(repeats):
        gc.collect()
        start = time.process_time()
        work()
        times.append(time.process_time() - start)
    return min(times)


class Cost(NamedTuple):
    seconds: float
    megabytes: float
    output: str


# A child's peak memory starts at its parent's, so a small process stands between.
_METER = """import os, sys
_, status, usage = os.wait4(os.posix_spawnp(sys.argv[1], sys.argv[1:], os.environ), 0)
print(f"\\n{usage.ru_utime + usage.ru_stime} {usage.ru_maxrss / 1024}", end="")
sys.exit(status != 0)"""


def process_cost(command: Sequence[str | Path]) -> Cost:
    """The CPU time and peak memory of a command, which must succeed."""
    printed = subprocess.check_output(
        [sys.executable, "-S", "-c", _METER, *command], stdin=subprocess.DEVNULL, text=True
    )
    output, _, figures = printed.rpartition("\n")
    seconds, megabytes = map(float, figures.split())
    return Cost(seconds, megabytes, output)
