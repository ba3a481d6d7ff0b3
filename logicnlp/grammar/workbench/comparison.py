"""Where two grammars differ: each lists its sentences, shortest first, for the other to parse.

Words that neither grammar tells apart, such as "owl" and "bat" in `N -> owl | bat`, are tried only
once between them. So the search goes much deeper than the number of sentences would allow. Where
it still runs out, longer sentences are tried at random.
"""

import warnings
from collections import defaultdict
from collections.abc import Callable, Collection, Hashable, Iterable, Iterator, Sequence
from contextlib import contextmanager, suppress
from itertools import chain, islice, product
from random import Random
from typing import NamedTuple

from logicnlp.errors import LimitError
from logicnlp.grammar.labels import term_text
from logicnlp.grammar.prepared import Prepared
from logicnlp.grammar.reasons import Explanation
from logicnlp.grammar.rules import ANY_WORD
from logicnlp.grammar.workbench import generation, listing
from logicnlp.grammar.workbench.suite import Parses
from logicnlp.terms import Term, variant_key

MAX_LENGTH = 20
SECONDS = 10  # for the whole comparison

_RANDOM_SENTENCES = 1_000
_ORDERLY_SHARE, _RANDOM_SHARE = 0.4, 0.1  # of the time, for each grammar


class Side(NamedTuple):
    name: str
    grammar: Prepared
    parse: Callable[[str | Sequence[str]], Parses]
    # If the grammar has a theory: the sentences that it makes of the rules' strings.
    judged: Callable[[Iterable[Sequence[Term]], bool], Iterable[Sequence[Term]]] | None = None


class Difference(NamedTuple):
    """A sentence that one grammar accepts, and why the other does not."""

    words: list[str]
    accepted_by: str
    rejected_by: str
    why: list[Explanation]


class Reach(NamedTuple):
    """How much of one grammar was tried on the other: every sentence of up to `length` words.

    If it `is_whole`, the grammar has no others. `sampled` longer ones were tried at random.
    """

    grammar: str
    length: int
    is_whole: bool
    sampled: int
    differences: list[Difference]


class Comparison(NamedTuple):
    first: Reach
    second: Reach

    @property
    def differences(self) -> list[Difference]:
        """Those of both grammars, the shortest first."""
        both = self.first.differences + self.second.differences
        return sorted(both, key=lambda difference: len(difference.words))


class Search(NamedTuple):
    first: Side
    second: Side
    number: int
    max_length: int
    seconds: float
    exact: bool

    def run(self) -> Comparison:
        first, second = self.first, self.second
        alike = _words_alike(first, second)
        return Comparison(self._reach(first, second, alike), self._reach(second, first, alike))

    def _reach(self, source: Side, judge: Side, alike: dict[str, list[str]]) -> Reach:
        spare = {word for words in alike.values() for word in words[1:]}
        found: list[list[str]] = []
        length, is_whole = self._in_order(source, judge, spare, found)
        untried = range(length + 1, self.max_length + 1)
        is_done = found or is_whole or not untried
        sampled = 0 if is_done else self._at_random(source, judge, spare, found, untried)
        variants = (
            list(words)
            for each in list(found)
            for words in islice(product(*(alike.get(word, [word]) for word in each)), 1, None)
        )
        listed = chain(found, islice(variants, self.number))
        differences = [
            Difference(words, source.name, judge.name, self._parsed(judge, words).explain())
            for words in islice(listed, self.number)
            if not self._parsed(judge, words).count()
        ]
        return Reach(source.name, length, is_whole, sampled, differences)

    def _in_order(
        self, source: Side, judge: Side, spare: Collection[str], found: list[list[str]]
    ) -> tuple[int, bool]:
        """The length up to which all was tried, and whether that was all there is."""
        reached = -1
        try:
            with self._within(_ORDERLY_SHARE):
                for words in _sentences(source, None, spare):
                    reached = min(len(words) - 1, self.max_length)
                    if len(words) > (len(found[0]) if found else self.max_length):
                        return reached, False
                    if self._differs(source, judge, words):
                        found.append(words)
                    if len(found) == self.number:
                        return reached, False
        except LimitError:
            return reached, False
        return reached + 1, _lists_all(source)

    def _at_random(
        self,
        source: Side,
        judge: Side,
        spare: Collection[str],
        found: list[list[str]],
        lengths: range,
    ) -> int:
        tried: set[tuple[str, ...]] = set()
        with (
            suppress(LimitError),
            self._within(_RANDOM_SHARE),
            warnings.catch_warnings(action="ignore"),  # the search in order gave them
        ):
            for words in islice(_sentences(source, Random(0), spare), _RANDOM_SENTENCES):
                if len(words) in lengths and tuple(words) not in tried:
                    found += [words] * self._differs(source, judge, words)
                    tried.add(tuple(words))
        found.sort(key=len)
        return len(tried)

    @contextmanager
    def _within(self, share: float) -> Iterator[None]:
        """A block whose work on either grammar ends at its share of the time."""
        first, second = (
            side.grammar.program.machine.governor for side in (self.first, self.second)
        )
        with first.limited(self.seconds * share), second.limited(self.seconds * share):
            yield

    def _differs(self, source: Side, judge: Side, words: list[str]) -> bool:
        return not self._parsed(judge, words) and bool(source.parse(words))

    def _parsed(self, judge: Side, words: list[str]) -> Parses:
        """As the very words; failing that, as a person would type them."""
        parses = judge.parse(words)
        return parses if parses or self.exact else judge.parse(" ".join(words))


def _sentences(side: Side, random: Random | None, spare: Collection[str]) -> Iterator[list[str]]:
    strings: Iterable[Sequence[Term]]
    if side.grammar.obstacle:
        strings = listing.sentences(side.grammar, random)
    else:
        strings = generation.sentences(side.grammar, random, without=spare)
    sentences = side.judged(strings, random is not None) if side.judged else strings
    return ([term_text(word) for word in words] for words in sentences)


def _lists_all(side: Side) -> bool:
    """A cut may hide sentences from generation, a goal may test words that it cannot list, and a
    theory may tell words apart that the rules do not."""
    grammar = side.grammar
    is_narrowed = grammar.obstacle or side.judged or grammar.program.declared("generated_from")
    return not is_narrowed and ANY_WORD not in grammar.backbone.words


def _words_alike(*sides: Side) -> dict[str, list[str]]:
    """Each set of words that stand in just the same places in every rule, by its first word."""
    if not all(map(_lists_all, sides)):
        return {}
    first, second = (_places_of_words(side.grammar) for side in sides)
    classes: defaultdict[Hashable, list[str]] = defaultdict(list)
    for word in first:
        if word in second and word.isalpha():
            classes[frozenset(first[word]), frozenset(second[word]), word.islower()].append(word)
    return {words[0]: words for words in classes.values()}


def _places_of_words(grammar: Prepared) -> dict[str, set[Hashable]]:
    """A place is a rule with a hole where the word stands."""
    places: defaultdict[str, set[Hashable]] = defaultdict(set)
    for rule in grammar.rules_in_reach():
        kinds = tuple(part.kind for part in rule.body)
        for at, part in enumerate(rule.body, 2):
            if part.kind == "word" and type(part.term) is str:
                rest = variant_key(rule.term[:at] + rule.term[at + 1 :])
                places[part.term].add((at, kinds, rest))
    return places
