"""N-grams in sorted integer arrays, and the back-off model over them.

Level n holds the (n+1)-grams. The key of each is `parent << 32 | word`, where the parent is the
place of its first n words in the level before. A key in level 0 is just a word's number.
"""

from array import array
from collections import defaultdict
from collections.abc import Callable, Iterable, Iterator, Sequence
from itertools import count
from typing import NamedTuple, TypeAlias

import numpy as np
from numpy.typing import NDArray

Integers: TypeAlias = NDArray[np.int64]
Floats: TypeAlias = NDArray[np.float64]

MAX_ORDER = 20

MARKERS = ("<unk>", "<s>", "</s>")
UNKNOWN, START, END = range(3)
ABSENT = -1

_WORD_BITS = 32
_BOUNDARY = -2
_BATCH = 1 << 20  # tokens


def key_of(parents: Integers, words: Integers) -> Integers:
    return parents << _WORD_BITS | words


def parent_of(keys: Integers) -> Integers:
    return keys >> _WORD_BITS


def word_of(keys: Integers) -> Integers:
    return keys & (1 << _WORD_BITS) - 1


def _sorting_order(keys: Integers) -> Integers:
    """As `argsort`, which is several times slower than sorting keys that carry their places."""
    words, place_bits = word_of(keys), len(keys).bit_length()
    word_bits = int(words.max(initial=0)).bit_length()
    packed = parent_of(keys)
    if int(packed.max(initial=0)).bit_length() + word_bits + place_bits > 63:
        return np.argsort(keys)
    packed <<= word_bits
    packed |= words
    packed <<= place_bits
    packed |= np.arange(len(keys))
    packed.sort()
    packed &= (1 << place_bits) - 1
    return packed


def level_of(keys: Integers) -> tuple[Integers, Integers]:
    """The different keys in order, and the place among them of each key that was given."""
    order = _sorting_order(keys)
    ordered, places = keys[order], np.empty_like(keys)
    is_new = np.ones(len(keys), bool)
    is_new[1:] = ordered[1:] != ordered[:-1]
    places[order] = np.cumsum(is_new) - 1
    return ordered[is_new], places


def find(level: Integers, keys: Integers) -> Integers:
    """The place of each key in a level, or ABSENT."""
    places = np.full(len(keys), ABSENT)
    if len(level):
        order = _sorting_order(keys)  # searches in order keep to the processor's cache
        ordered = keys[order]
        near = np.minimum(np.searchsorted(level, ordered), len(level) - 1)
        places[order] = np.where(level[near] == ordered, near, ABSENT)
    return places


def batches(
    sentences: Iterable[Iterable[int]], size: Callable[[], int] = lambda: _BATCH
) -> Iterator[Integers]:
    """Numbered words end to end, with START and END around each sentence and nowhere else."""
    remaining = iter(sentences)
    while True:
        numbers, limit = [_BOUNDARY], size()
        for sentence in remaining:
            numbers += sentence
            numbers += (_BOUNDARY, _BOUNDARY)
            if len(numbers) > limit:
                break
        if len(numbers) == 1:
            return
        text = np.frombuffer(array("q", numbers), np.int64)[:-1]
        del numbers
        text = text[(text != START) & (text != END)]
        boundaries = np.flatnonzero(text == _BOUNDARY)
        text[boundaries[::2]], text[boundaries[1::2]] = START, END
        yield text


def numbered(words: Sequence[str], text: Iterable[str]) -> list[int]:
    """A text as the places of its words among `words`, after START."""
    numbers = {word: number for number, word in enumerate(words)}
    return [START, *(numbers.get(word, UNKNOWN) for word in text)]


class Counts(NamedTuple):
    """How often each n-gram occurs. START, which is never predicted, has the count 0."""

    words: list[str]
    keys: list[Integers]
    counts: list[Integers]

    @property
    def sentences(self) -> int:
        """How often START is a history."""
        low, high = self.keys[1].searchsorted([START << _WORD_BITS, START + 1 << _WORD_BITS])
        return int(self.counts[1][low:high].sum())

    def up_to(self, order: int) -> "Counts":
        return Counts(self.words, self.keys[:order], self.counts[:order])


def count_ngrams(sentences: Iterable[Sequence[str]], order: int) -> Counts:
    """Count a batch at a time, so that memory follows the size of the model, not of the text."""
    numbers = defaultdict(count(len(MARKERS)).__next__, zip(MARKERS, count()))
    keys = [np.zeros(0, np.int64) for _ in range(order)]
    counts = [np.zeros(0, np.int64) for _ in range(order)]
    texts = (map(numbers.__getitem__, sentence) for sentence in sentences if len(sentence))
    # Adding a batch costs as much as the model is large, so batches grow with it.
    for text in batches(texts, lambda: max(_BATCH, len(keys[-1]))):
        _add(text, len(numbers), keys, counts)
    return Counts(list(numbers), keys, counts)


def _add(text: Integers, size: int, keys: list[Integers], counts: list[Integers]) -> None:
    unigrams = np.bincount(text[text != START], minlength=size)
    unigrams[: len(counts[0])] += counts[0]
    keys[0], counts[0] = np.arange(size), unigrams
    ends, nodes, moved = np.arange(len(text)), text, keys[0]
    for n in range(1, len(keys)):
        goes_on = text[ends] != END
        ends = ends[goes_on] + 1
        fresh, nodes = level_of(key_of(nodes[goes_on], text[ends]))
        added = np.bincount(nodes, minlength=len(fresh))
        if len(keys[n]):
            old = key_of(moved[parent_of(keys[n])], word_of(keys[n]))
            keys[n], moved, places = _merged(old, fresh)
            nodes, earlier, counts[n] = places[nodes], counts[n], np.zeros_like(keys[n])
            counts[n][moved] = earlier
            counts[n][places] += added
        else:
            keys[n], counts[n] = fresh, added


def _merged(old: Integers, fresh: Integers) -> tuple[Integers, Integers, Integers]:
    """Two levels as one, with no sorting; and the place in that of each old and each fresh key."""
    places = old.searchsorted(fresh)
    is_new = old[np.minimum(places, len(old) - 1)] != fresh
    places += np.cumsum(is_new) - is_new
    is_old = np.ones(len(old) + np.count_nonzero(is_new), bool)
    is_old[places[is_new]] = False
    level, moved = np.empty(len(is_old), np.int64), np.flatnonzero(is_old)
    level[moved], level[places] = old, fresh
    return level, moved, places


def walk(keys: list[Integers], text: Integers) -> Iterator[tuple[Integers, Integers, Integers]]:
    """For each level above 0: the positions whose history is known, its place, and the n-gram's."""
    ends, nodes = np.arange(len(text)), text
    goes_on = np.append(text[1:] != START, False)
    for level in keys[1:]:
        known = (nodes != ABSENT) & goes_on[ends]
        ends, histories = ends[known] + 1, nodes[known]
        nodes = find(level, key_of(histories, text[ends]))
        yield ends, histories, nodes


class Backoff(NamedTuple):
    """What every smoothing comes down to, and what an ARPA file holds; all in log₁₀.

    An n-gram that is listed has its own probability. Any other has the weight of its history
    times its probability after a history one word shorter. NaN marks a mere history.
    """

    words: list[str]
    keys: list[Integers]
    probabilities: list[Floats]
    weights: list[Floats]

    def scores(self, text: Integers) -> Floats:
        """The log probability of each word of a text, after those before it in its sentence."""
        scores = self.probabilities[0][text]
        for n, (ends, histories, nodes) in enumerate(walk(self.keys, text), 1):
            scores[ends] += self.weights[n - 1][histories]
            listed = nodes != ABSENT
            own = self.probabilities[n][nodes[listed]]
            is_real = ~np.isnan(own)
            scores[ends[listed][is_real]] = own[is_real]
        return scores

    def following(self, history: Sequence[int]) -> Floats:
        """The log probability of every word after a history."""
        scores = self.probabilities[0].copy()
        for n in range(1, min(len(self.keys), len(history) + 1)):
            node = self.place(history[-n:])
            if node != ABSENT:
                scores += self.weights[n - 1][node]
                low, high = self.keys[n].searchsorted([node << _WORD_BITS, node + 1 << _WORD_BITS])
                own = self.probabilities[n][low:high]
                is_real = ~np.isnan(own)
                scores[word_of(self.keys[n][low:high])[is_real]] = own[is_real]
        scores[START] = -np.inf
        return scores

    def place(self, ngram: Sequence[int]) -> int:
        """The place of an n-gram in its level, or ABSENT."""
        node = ngram[0]
        for level, word in zip(self.keys[1:], ngram[1:], strict=False):
            key = node << _WORD_BITS | word
            node = int(level.searchsorted(key))
            if node == len(level) or level[node] != key:
                return ABSENT
        return node
