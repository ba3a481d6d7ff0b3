"""Weights from sentences or trees, by inside-outside.

Each round counts how often each rule is used, where a parse counts by its share of its sentence's
probability, and divides by the total of the rule's symbol. The likelihood never falls.
"""

import math
from collections import Counter, defaultdict
from collections.abc import Callable, Iterable, Iterator, Sequence
from functools import partial
from itertools import islice, tee
from typing import NamedTuple, TypeAlias

from logicnlp.algorithms.inside_outside import Sums
from logicnlp.algorithms.logspace import log_of
from logicnlp.algorithms.watching import watched
from logicnlp.engine.base.limits import RelaxedCollector
from logicnlp.errors import GrammarError, LimitError, Location, LogicNLPError, cut_short, warn
from logicnlp.grammar.chart.ways import ways_of
from logicnlp.grammar.weights.numbered import Blanks, Numbered
from logicnlp.grammar.weights.one_tree import sums_of_tree
from logicnlp.text.files import Path
from logicnlp.text.outputs import replacing
from logicnlp.trees import Tree
from logicnlp.trees.penn import clean, own_tag
from logicnlp.workers import apply_to_each

Example: TypeAlias = str | Sequence[str] | Tree

MAX_WAYS = 20_000_000  # in all the forests, which stay in memory
MAX_ROUNDS = 100  # unless a number is given

_LEAST_GAIN = 1e-6  # in log₁₀ likelihood for each example
_WARNINGS = 10
_FAULTS = {-math.inf: "its parses have the weight 0", math.inf: "a cycle has the weight 1"}


class Learned(NamedTuple):
    """The grammar's text with weights; the log₁₀ likelihood before each round; how many examples
    were used and left out, and each different one of those."""

    text: str
    likelihoods: list[float]
    used: int
    left_out: int
    unparsed: list[Example]

    def save(self, path: Path) -> None:
        with replacing(path) as file:
            file.write(self.text.encode())


class _Forest(NamedTuple):
    sums: Sums
    times: int


class Learner:
    def __init__(self, blanks: Blanks, *, start: str | None, exact: bool, add: float) -> None:
        if not 0 <= add < math.inf:
            raise GrammarError("the count to add must be a number from 0 up")
        blanks.numbered.rules.parser(start)  # an unknown start is no fault of any sentence
        self._blanks, self._add = blanks, add
        self._work = partial(_sums, blanks.numbered, start, exact)
        self._weights = blanks.first_weights()
        self._forests: list[_Forest] = []
        self._unparsed: list[Example] = []
        self._given = 0

    def read(
        self,
        examples: Iterable[Example | tuple[Example, Location | None]],
        jobs: int,
        scheduler: str | None,
    ) -> None:
        """Parse each different example once. It may come with its place, for warnings."""
        times, first, size = Counter[object](), dict[object, Sums](), 0
        logs = _logs(self._weights)
        placed, again = tee(_first_of_each(map(_placed, examples), times))
        results = apply_to_each(self._work, (example for example, _ in placed), jobs, scheduler)
        for result, (example, where) in zip(results, again, strict=True):
            if isinstance(result, Sums) and (fault := _FAULTS.get(result.total(logs))):
                result = GrammarError(fault)
            if isinstance(result, LogicNLPError):
                self._leave_out(example, result, where)
                continue
            first[_key(example)], size = result, size + result.size
            if size > MAX_WAYS:
                raise LimitError(f"the forests are over the limit of {MAX_WAYS:,} steps", where)
        self._given += times.total()
        self._forests += [_Forest(sums, times[key]) for key, sums in first.items()]
        if len(self._unparsed) > _WARNINGS:
            warn(f"and {len(self._unparsed) - _WARNINGS:,} more are left out")

    def _leave_out(self, example: Example, error: LogicNLPError, where: Location | None) -> None:
        self._unparsed.append(example)
        if len(self._unparsed) <= _WARNINGS:
            words = example.leaves() if isinstance(example, Tree) else example
            text = words if isinstance(words, str) else " ".join(words)
            warn(f'"{cut_short(text, 60)}" is left out: {error}', where)

    def run(self, rounds: int | None, on_round: Callable[[int, float], object] | None) -> Learned:
        """With no number of rounds, until they gain next to nothing."""
        used = sum(forest.times for forest in self._forests)
        if not used:
            raise GrammarError("there is nothing to learn from: no sentence or tree was parsed")
        likelihoods: list[float] = []
        for likelihood in islice(iter(self._round, None), rounds or MAX_ROUNDS):
            likelihoods.append(likelihood)
            if on_round:
                on_round(len(likelihoods), likelihood)
            gain = likelihood - likelihoods[-2] if likelihoods[1:] else math.inf
            if rounds is None and abs(gain) < _LEAST_GAIN * used:
                break
        text = self._blanks.template.filled(self._weights)
        return Learned(text, likelihoods, used, self._given - used, self._unparsed)

    def _round(self) -> float:
        logs, counts, likelihood = _logs(self._weights), defaultdict[int, float](float), 0.0
        with RelaxedCollector():
            for sums, times in self._forests:
                total, uses = sums.uses(logs)
                likelihood += times * total
                for blank, weight in uses.items():
                    counts[blank] += times * math.exp(weight - total)
        self._weights = self._blanks.shares(counts, self._weights, self._add)
        return likelihood / math.log(10)


def _logs(weights: Sequence[float]) -> dict[int, float]:
    return dict(enumerate(map(log_of, weights)))


def _placed(given: Example | tuple[Example, Location | None]) -> tuple[Example, Location | None]:
    if isinstance(given, tuple) and len(given) == 2 and not isinstance(given[1], str):
        return given[0], given[1]
    return given, None


def _key(example: Example) -> object:
    return ("tree", str(example)) if isinstance(example, Tree) else str(example)


def _first_of_each(
    examples: Iterable[tuple[Example, Location | None]], times: Counter[object]
) -> Iterator[tuple[Example, Location | None]]:
    for example, where in examples:
        times[key := _key(example)] += 1
        if times[key] == 1:
            yield example, where


def _sums(numbered: Numbered, start: str | None, exact: bool, example: Example) -> Sums:
    parser = numbered.rules.parser(start)
    if isinstance(example, Tree):
        return _sums_of_tree(numbered, start, example)
    words, root = parser.parse_typed(example, None, exact=exact)
    parser.tell_of_top_down()
    if not root.ways:
        raise GrammarError(
            next((why.message for why in parser.explainer.explain(words)), "no parse")
        )
    return Sums(root, watched(partial(ways_of, weigh=numbered.weigh)))


def _sums_of_tree(numbered: Numbered, start: str | None, tree: Tree) -> Sums:
    """As it is written; or else as a treebank's, without function tags and traces."""
    parser, cleaned = numbered.rules.parser(start), clean(tree).fold(_without_own_tags)
    inner = (child for whole in (tree, cleaned) for child in whole.children if len(whole) == 1)
    for reading in dict.fromkeys([tree, cleaned, *(t for t in inner if isinstance(t, Tree))]):
        root = parser.parse_typed(reading.leaves(), None, exact=True).root
        if (sums := sums_of_tree(root, reading, numbered.weigh)).total() > -math.inf:
            return sums
    raise GrammarError("the rules do not give this tree")


def _without_own_tags(node: Tree, children: list[Tree]) -> Tree:
    """A rule may have a word beside its categories."""
    words = (c[0] if c and isinstance(c[0], str) and c == own_tag(c[0]) else c for c in children)
    return Tree(node.label, words)
