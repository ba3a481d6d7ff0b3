"""Loading and parsing against NLTK, and how they grow. No timed parse has a warm cache."""

import sys
import warnings
from collections.abc import Callable, Iterator, Sequence
from contextlib import suppress
from functools import partial
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import Any

from benchmarks import generated
from benchmarks.harness import Cost, Growth, Limit, Part, Row, cpu_seconds, data, peer, process_cost
from logicnlp import Grammar
from logicnlp.engine.loading.sources import PROGRAMS
from logicnlp.grammar.lexicon.morphology import Morphology

ALVEY_STRIDE = 23  # NLTK would take an hour over all 229


def _sentences(name: str) -> list[str]:
    lines = data("grammars", "large", f"{name}_sentences.txt").read_text("latin-1").splitlines()
    return [line.partition(":")[2].strip() for line in lines if line[:1].isdigit()]


def _parse_time(
    load: Callable[[], Grammar], sentences: list[list[str]], strategy: str = "chart"
) -> float:
    def once() -> float:
        grammar = load()
        return cpu_seconds(lambda: [grammar.parse(s, strategy=strategy).count() for s in sentences])

    return min(once(), once())


def _command(grammar: Path, sentences: Sequence[str], folder: str, rounds: int = 3) -> Cost:
    Path(folder, "in").write_text("".join(f"{sentence}\n" for sentence in sentences))
    command = f'"{sys.executable}" -m logicnlp parse "{grammar}" -i "{folder}/in" --count'
    runs = (process_cost(["sh", "-c", f"{command} 2>/dev/null; true"]) for _ in range(rounds))
    return min(runs)  # some sentences have no parse, so the status is not looked at


def _fill_charts(parser: Any, sentences: Sequence[str]) -> None:
    for sentence in sentences:
        with suppress(ValueError):  # an unknown word
            parser.chart_parse(sentence.split())


def _beside_nltk(path: Path, sentences: Sequence[str], folder: str) -> Iterator[Row]:
    """Our time for the sentences is the command's with them, less its time with none."""
    nltk, has_features = peer("nltk"), path.suffix == ".fcfg"
    read = (nltk.grammar.FeatureGrammar if has_features else nltk.CFG).fromstring
    kind = nltk.FeatureChartParser if has_features else nltk.parse.chart.LeftCornerChartParser
    loaded = []
    theirs = cpu_seconds(lambda: loaded.append(read(path.read_text("latin-1"))))
    if theirs < 1:
        theirs = cpu_seconds(lambda: read(path.read_text("latin-1")), 3)
    yield Row(f"loading {path.name}", cpu_seconds(lambda: Grammar.load(path), 3), "NLTK", theirs)
    if not sentences:
        return
    whole, bare = (_command(path, some, folder) for some in (sentences, []))
    assert len(whole.output.split()) == len(sentences)
    slow = cpu_seconds(lambda: _fill_charts(kind(loaded[0], max_time=None), sentences))
    what = f"`parse --count`, {len(sentences)} sentences with {path.name}"
    yield Row(what, whole.seconds - bare.seconds, f"NLTK's {kind.__name__}", slow)


def _against_nltk() -> Iterator[Row]:
    atis, alvey = (data("grammars", "large", name) for name in ("atis.cfg", "alvey.fcfg"))
    commands, spoken = generated.commands()
    with TemporaryDirectory() as folder:

        def saved(name: str, text: str) -> Path:
            Path(folder, name).write_text(text)
            return Path(folder, name)

        for path, sentences in (
            (atis, _sentences("atis")),
            (alvey, _sentences("alvey")[::ALVEY_STRIDE]),
            (saved("commands.cfg", commands), spoken),
            (saved("a-word-a-line.fcfg", generated.lexicon(1)), []),
            (saved("a-class-a-line.fcfg", generated.lexicon(2_000)), []),
        ):
            yield from _beside_nltk(path, sentences, folder)
        peak = _command(alvey, _sentences("alvey"), folder, rounds=1).megabytes
    yield Limit("all 229 Alvey sentences", peak, "the limit", 1024, "MB")


def _growth() -> Iterator[Row]:
    def text(size: int) -> str:
        return "".join(f"A{n} -> A{n // 2} A{n // 3} 'w{n}'\n" for n in range(size))

    small, large = (cpu_seconds(partial(Grammar.from_text, text(n)), 2) for n in (3000, 30_000))
    yield Growth("loading 30,000 rules", large, "3,000 rules", small)
    for rules, strategy, sizes in (
        ("N -> N N | 'x'", "chart", (100, 200)),
        ("S -> S 'x' | 'x'", "earley", (200, 2000)),
    ):
        small, large = (
            _parse_time(lambda r=rules: Grammar.from_text(r), [["x"] * n], strategy) for n in sizes
        )
        yield Growth(
            f"`{rules.partition(' |')[0]}`, {strategy}, {sizes[1]:,} words",
            large,
            f"{sizes[0]} words",
            small,
        )


def _english() -> Iterator[Row]:
    lines = Path(PROGRAMS, "english.txt").read_text("utf-8").splitlines()
    english = Grammar.load("english")
    forests = []
    failing = cpu_seconds(
        lambda: forests.extend(english.parse(line[1:]) for line in lines if line[:1] == "*")
    )
    explaining = cpu_seconds(lambda: [forest.explain() for forest in forests])
    yield Part(
        f"explaining {len(forests)} failures of `english`", explaining, "their parses", failing
    )
    english = Grammar.load("english")
    sentence = "The old man who lives near the station has been reading a book about dogs"
    first = cpu_seconds(lambda: english.parse(sentence).best())
    yield Part(
        "the first sentence after loading `english`, 15 words",
        first,
        "loading",
        cpu_seconds(lambda: Grammar.load("english")),
    )
    words = [
        "cities",
        "walked",
        "bigger",
        "unhappiness",
        "geese",
        "running",
        "books",
        "tries",
        "saw",
        "carefully",
    ]
    with TemporaryDirectory() as folder:
        Path(folder, "big.tsv").write_text("".join(f"w{n}\tw{n}s\tN;PL\n" for n in range(100_000)))
        times = []
        for files in ([], [Path(folder, "big.tsv")]):
            morphology = Morphology.load(files, None)
            morphology.analyse("unkindnesses")
            times.append(
                cpu_seconds(
                    lambda m=morphology: [
                        m.analyse(w + e) for w in words for e in ("", "s", "ed", "er")
                    ]
                )
            )
    yield Growth("40 look-ups with 100,000 more entries", times[1], "without", times[0])


def run() -> Iterator[Row]:
    with warnings.catch_warnings(action="ignore"):
        yield from _growth()
        yield from _english()
        yield from _against_nltk()
