"""Tag transitions, and the Viterbi and forward algorithms over them, in natural logarithms.

A state is the last `order - 1` tags (at least one), as the digits of a number in base `size`.
The highest digit, `size - 1`, stands for the edge of the sentence, both before it and after it.
"""

import math
from collections import defaultdict, deque
from collections.abc import Callable, Iterable, Iterator, Mapping
from functools import cache, lru_cache, partial
from itertools import chain
from typing import NamedTuple, Protocol

import numpy as np

from logicnlp.algorithms.logspace import log_sum
from logicnlp.prob.ngrams.trie import Floats, Integers
from logicnlp.prob.tagging.lexicon import Candidates

IMPOSSIBLE = -1e9  # finite, so that of impossible paths the least impossible is still chosen
_REMEMBERED = 500_000  # states
_DOUBT = 3.0  # how far the variety of tags after a history lowers the trust in its counts


class Moves(Protocol):
    """`after(state)[tag]` is the log probability of a tag in a state."""

    size: int
    states: int

    @property
    def after(self) -> Callable[[int], Mapping[int, float]]: ...


class _Row(dict[int, float]):
    """The log probability of each tag after one history, worked out when first asked for.

    As Witten and Bell do, it gives the `shorter` history a weight of `doubt` occurrences.
    """

    def __init__(
        self, counts: dict[int, float], doubt: float = 0, shorter: "_Row | None" = None
    ) -> None:
        self._counts, self._doubt, self._shorter = counts, doubt, shorter
        self._total = sum(counts.values()) + doubt

    def __missing__(self, tag: int) -> float:
        count = self._counts.get(tag, 0)
        if self._shorter is not None:
            count += self._doubt * math.exp(self._shorter[tag])
        self[tag] = math.log(count / self._total) if count else IMPOSSIBLE
        return self[tag]


class Transitions:
    """P(tag | the tags before), from the counts of tag n-grams. `ngrams` are numbers, rising."""

    def __init__(
        self, size: int, order: int, ngrams: Integers, counts: Floats, smooth: bool
    ) -> None:
        self.size, self.order, self.ngrams, self.counts = size, order, ngrams, counts
        self.smooth = smooth
        self.states: int = size ** max(order - 1, 1)
        self._levels = []
        for n in range(1, order + 1):
            shorter, places = np.unique(ngrams % size**n, return_inverse=True)
            self._levels.append((shorter, np.bincount(places, counts)))
        self._row = cache(self._new_row)
        self.after = lru_cache(_REMEMBERED)(partial(self._row_after, order - 1))

    def __reduce__(self) -> tuple[object, ...]:
        return Transitions, (self.size, self.order, self.ngrams, self.counts, self.smooth)

    def _row_after(self, length: int, state: int) -> _Row:
        """The row for the longest history, of at most this length, that training saw."""
        while True:
            first = state % self.size**length * self.size
            low, high = self._levels[length][0].searchsorted([first, first + self.size]).tolist()
            if high > low or not self.smooth:
                return self._row(length, low, high)
            length -= 1

    def _new_row(self, length: int, low: int, high: int) -> _Row:
        ngrams, counts = (column[low:high] for column in self._levels[length])
        seen = dict(zip((ngrams % self.size).tolist(), counts.tolist(), strict=True))
        if not (self.smooth and length):
            return _Row(seen)
        doubt = _DOUBT * float(np.minimum(counts, 1).sum())
        return _Row(seen, doubt, self._row_after(length - 1, int(ngrams[0]) // self.size))


class Trellis(NamedTuple):
    """A column for each word, and a last one for the end of the sentence.

    For each state, a column of `scores` has that of the best path to it, and one of `sources` the
    state before. Kept apart, they hold only numbers, so the cyclic collector never walks them.
    """

    scores: list[dict[int, float]]
    sources: list[dict[int, int]]

    def best_states(self) -> list[int]:
        """The state in each column, along the best path."""
        last = self.scores[-1]
        path = [max(last, key=lambda state: (last[state], self.sources[-1][state]))]
        for sources in self.sources[:0:-1]:
            path.append(sources[path[-1]])
        return path[::-1]


def viterbi(transitions: Moves, words: Iterable[Candidates]) -> Trellis:
    size, states, after = transitions.size, transitions.states, transitions.after
    scores, trellis = {states - 1: 0.0}, Trellis([], [])
    for candidates in chain(words, [((size - 1, 0.0),)]):
        previous, scores = scores, {}
        sources: dict[int, int] = {}
        for state, score in previous.items():
            row, shifted = after(state), state * size % states
            for tag, emission in candidates:
                total, target = score + row[tag] + emission, shifted + tag
                if target not in scores or total > scores[target]:
                    scores[target], sources[target] = total, state
        trellis.scores.append(scores)
        trellis.sources.append(sources)
    return trellis


def forward(transitions: Moves, words: Iterable[Candidates]) -> float:
    """The log probability of the words, summed over every path."""
    [last] = deque(forward_columns(transitions, words), maxlen=1)
    return log_sum(list(last.values()))


def forward_columns(transitions: Moves, words: Iterable[Candidates]) -> Iterator[dict[int, float]]:
    """For each word and then the end: the sum over the paths to each state."""
    size, states = transitions.size, transitions.states
    column = {states - 1: 0.0}
    for candidates in (*words, ((size - 1, 0.0),)):
        arriving = defaultdict(list)
        for state, score in column.items():
            row = transitions.after(state)
            for tag, emission in candidates:
                arriving[(state * size + tag) % states].append(score + row[tag] + emission)
        column = {state: log_sum(scores) for state, scores in arriving.items()}
        yield column


def to_log10(score: float) -> float:
    return score / math.log(10) if score > IMPOSSIBLE / 2 else -math.inf
