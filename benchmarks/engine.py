"""The engine against SWI-Prolog.

LOGICNLP_PROGRAMS may name another folder of `top/0` programs. LOGICNLP_CHAT80 may name a copy of
CHAT-80 (JanWielemaker/chat80), and LOGICNLP_APE one of Attempto/APE whose grammar is compiled.
"""

import os
import shutil
import subprocess
import sys
import tempfile
from collections.abc import Iterator
from pathlib import Path
from statistics import geometric_mean

from benchmarks.harness import Growth, Row, Skip, process_cost
from logicnlp.syntax import write_term

OURS = [sys.executable, "-m", "logicnlp", "run"]
# Print the CPU time up to the end of the first `top`. Then warm up, and print the least time of
# one `top` in four rounds of about 0.05 s.
TIMING = r"""top, statistics(cputime, A), top, statistics(cputime, B),
    N is ceiling(0.05 / (B - A + 0.00001)),
    findall(T, ( between(1, 4, _), statistics(cputime, C),
                 ( between(1, N, _), \+ \+ top, fail ; true ),
                 statistics(cputime, D), T is (D - C) / N ), Ts),
    min_list(Ts, Least), format("~n~w ~w~n", [A, Least])"""
CHAT80 = """:- use_module({folder}/prolog/chat80).
top :- forall(chat_example(_, Question, _), once(chat_process(Question, _))).
"""
APE = """:- encoding(utf8).
:- use_module({folder}/prolog/parser/ace_to_drs).
parse(Text) :- acetext_to_drs(Text, on, off, _, _, _, _, _).
top :- forall(( text(N, Text), N mod 100 =:= 0 ), parse(Text)).
"""
# Prints each of APE's regression texts as a fact.
APE_TEXTS = """set_stream(user_output, encoding(utf8)), style_check(-singleton),
    consult({folder}/tests/acetexts),
    forall(text_drs_eval(0, N, Text, _, _, _, _, _), format("~q.~n", [text(N, Text)]))"""


def _both(file: Path, goal: str) -> list[list[str | Path]]:
    return [[*OURS, file, "-g", goal], ["swipl", "-g", goal, "-t", "halt", file]]


def _least(command: list[str | Path], repeats: int) -> float:
    return min(process_cost(command).seconds for _ in range(repeats))


def _timings(file: Path) -> list[list[float]]:
    """Ours and theirs: the time to the end of the first `top`, and that of a later one."""
    outputs = (process_cost(command).output for command in _both(file, TIMING))
    return [[float(figure) for figure in output.split()[-2:]] for output in outputs]


def _programs() -> Iterator[Row]:
    folder = os.environ.get("LOGICNLP_PROGRAMS", Path(__file__).with_name("programs"))
    rows = []
    for file in sorted(Path(folder).glob("*.pl")):
        try:
            (_, ours), (_, theirs) = _timings(file)
        except subprocess.CalledProcessError:
            print(f"engine: left out {file.name}, which does not run", file=sys.stderr)
            continue
        rows.append(Row(f"Prolog: {file.stem}", 1000 * ours, "SWI-Prolog", 1000 * theirs, "ms"))
        yield rows[-1]
    ours, theirs = geometric_mean(r.ours for r in rows), geometric_mean(r.peer for r in rows)
    yield Row(f"geometric mean of those {len(rows)}", ours, "SWI-Prolog", theirs, "ms")


def _folder_of(variable: str, part: str) -> str | None:
    """The folder that a variable names, as an atom, if it has this part."""
    folder = Path(os.environ.get(variable, "")).resolve()
    if variable in os.environ and (folder / part).exists():
        return write_term(folder.as_posix(), quoted=True)
    print(f"engine: {variable} names no folder that has {part}", file=sys.stderr)
    return None


def _system(name: str, work: str, file: Path) -> Iterator[Row]:
    ours, theirs = _timings(file)
    yield Row(
        f"{name}: {work}, once compiled", 1000 * ours[1], "SWI-Prolog", 1000 * theirs[1], "ms"
    )
    yield Row(f"{name}: start-up, loading and the first pass", ours[0], "SWI-Prolog", theirs[0])


def _systems(file: Path) -> Iterator[Row]:
    if folder := _folder_of("LOGICNLP_CHAT80", "prolog/chat80.pl"):
        file.write_text(CHAT80.format(folder=folder), encoding="utf-8")
        yield from _system("CHAT-80", "its 23 questions", file)
    if folder := _folder_of("LOGICNLP_APE", "prolog/parser/grammar.plp"):
        listing = ["swipl", "-g", APE_TEXTS.format(folder=folder), "-t", "halt"]
        texts = subprocess.check_output(listing, encoding="utf-8")
        file.write_text(APE.format(folder=folder) + texts, encoding="utf-8")
        yield from _system("APE", "every hundredth text", file)
        ours, theirs = (_least(c, 1) for c in _both(file, "forall(text(_, T), parse(T))"))
        what = f"APE: start-up, loading and all {len(texts.splitlines()):,} texts"
        yield Row(what, ours, "SWI-Prolog", theirs)


def run() -> Iterator[Row]:
    bare = _least([sys.executable, "-c", "pass"], 5)
    yield Row("start-up: `run -g true`", _least([*OURS, "-g", "true"], 5), "`python -c pass`", bare)
    if shutil.which("swipl") is None:
        raise Skip("swipl is not installed")
    yield from _programs()
    with tempfile.TemporaryDirectory() as folder:
        yield from _systems(Path(folder, "driver.pl"))
        times = {}
        for size in (10_000, 100_000):
            file = Path(folder, f"{size}.pl")
            file.write_text(
                "".join(f"fact({n}, name{n % 977}, 'Word {n}').\n" for n in range(size))
            )
            times[size] = [_least(command, 2) for command in _both(file, "fact(9999, _, _)")]
        yield Row("loading 100,000 facts", times[100_000][0], "SWI-Prolog", times[100_000][1])
        yield Growth("loading 100,000 facts", times[100_000][0], "10,000 facts", times[10_000][0])
    long, short = (
        process_cost([*OURS, "-g", f"assertz((l(N) :- N > 0 -> succ(M, N), l(M) ; true)), l({n})"])
        for n in (10**7, 10**6)
    )
    yield Growth(
        "a loop of ten million steps", long.megabytes, "one million", short.megabytes, "MB"
    )
