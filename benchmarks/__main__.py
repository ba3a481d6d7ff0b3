"""Prints every benchmark, or the named ones, as Markdown tables."""

import pkgutil
import sys
from argparse import ArgumentParser
from concurrent.futures import ProcessPoolExecutor
from importlib import import_module
from multiprocessing import get_context

import benchmarks
from benchmarks.harness import Row, Skip, tables

AVAILABLE = [
    m.name
    for m in pkgutil.iter_modules(benchmarks.__path__)
    if m.name
    not in ("__main__", "accuracy", "english", "generated", "harness", "judgements", "tokeniser")
]


def measure(name: str) -> list[Row]:
    rows = []
    try:
        for row in import_module(f"benchmarks.{name}").run():
            print(f"{name}: {row.what}", file=sys.stderr)
            rows.append(row)
    except Skip as reason:
        print(f"{name}: skipped, as {reason}", file=sys.stderr)
    return rows


parser = ArgumentParser("python -m benchmarks", description=__doc__)
parser.add_argument("names", nargs="*", metavar="NAME", help=", ".join(AVAILABLE))
parser.add_argument("--runs", type=int, default=1, help="repeat, and give the spread")
options = parser.parse_args()
if unknown := set(options.names) - set(AVAILABLE):
    parser.error(f"there is no benchmark {min(unknown)}; choose from {', '.join(AVAILABLE)}")
measured: list[Row] = []
for name in (options.names or AVAILABLE) * options.runs:
    # A process each, so that the collector does not walk what an earlier benchmark left.
    with ProcessPoolExecutor(1, get_context("fork")) as process:
        measured += process.submit(measure, name).result()
print(*tables(measured), sep="\n\n")
