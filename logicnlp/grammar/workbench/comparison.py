"""Where two grammars differ: each lists its sentences, shortest first, for the other to parse.

Two things take the search much deeper than the number of sentences would allow. Words that neither
grammar tells apart, such as "owl" and "bat" in `N -> owl | bat`, are tried only once between them.
And a sentence is tried only if it uses a rule that the other grammar lacks. Where the time still
runs out, longer sentences are tried at random.
"""

import time
import warnings
from collections import defaultdict
from collections.abc import Callable, Hashable, Iterable, Iterator, Sequence
from contextlib import contextmanager, suppress
from itertools import chain, islice, product
from random import Random
from typing import NamedTuple

from logicnlp.errors import LimitError
from logicnlp.grammar.labels import term_text
from logicnlp.grammar.prepared import Prepared
from logicnlp.grammar.reasons import Explanation
from logicnlp.grammar.rules import ANY_WORD, Rule
from logicnlp.grammar.workbench import generation, listing
from logicnlp.grammar.workbench.suite import Parses
from logicnlp.terms import Term, variant_key

MAX_LENGTH = 20
SECONDS = 10  # for the whole comparison

_RANDOM_SENTENCES = 1_000
_ORDERLY_SHARE = 0.7  # of a grammar's time; the rest goes on sentences at random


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

    If it `is_whole`, the other accepts the rest too. `sampled` longer ones were tried at random.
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
    """With `shared_words`, a sentence is passed over if one of the grammars lacks a word of it."""

    first: Side
    second: Side
    number: int
    max_length: int
    seconds: float
    exact: bool
    shared_words: bool

    def run(self) -> Comparison:
        """The smaller grammar goes first, and the larger has whatever time that leaves."""
        small, large = sorted(
            (self.first, self.second), key=lambda s: len(s.grammar.backbone.rules)
        )
        end, alike = time.monotonic() + self.seconds, _words_alike(small, large)
        of_small = _Trial(self, small, large, alike).run(self.seconds / 2)
        rest = max(self.seconds / 2, end - time.monotonic())
        of_large = _Trial(self, large, small, alike).run(rest)
        return (
            Comparison(of_small, of_large)
            if small is self.first
            else Comparison(of_large, of_small)
        )


class _Trial:
    """The sentences of the `source`, tried on the `judge`."""

    def __init__(
        self, search: Search, source: Side, judge: Side, alike: dict[str, list[str]]
    ) -> None:
        self._search, self._source, self._judge, self._alike = search, source, judge, alike
        self._spare = {word for words in alike.values() for word in words[1:]}
        if search.shared_words:
            self._spare |= _words_lacking(source, judge)
        self._own_rules = _own_rules(source, judge)
        self._found: list[list[str]] = []

    def run(self, seconds: float) -> Reach:
        length, is_whole = self._in_order(seconds * _ORDERLY_SHARE)
        untried = range(length + 1, self._search.max_length + 1)
        is_done = self._found or is_whole or not untried
        sampled = 0 if is_done else self._at_random(seconds * (1 - _ORDERLY_SHARE), untried)
        return Reach(self._source.name, length, is_whole, sampled, list(self._differences()))

    def _in_order(self, seconds: float) -> tuple[int, bool]:
        """The length up to which all was tried, and whether that was all there is."""
        reached, found, max_length = -1, self._found, self._search.max_length
        try:
            with self._within(seconds):
                for words in self._sentences(None):
                    reached = min(len(words) - 1, max_length)
                    if len(words) > (len(found[0]) if found else max_length):
                        return reached, False
                    self._try(words)
                    if len(found) == self._search.number:
                        return reached, False
        except LimitError:
            return reached, False
        return reached + 1, _lists_all(self._source)

    def _at_random(self, seconds: float, lengths: range) -> int:
        tried: set[tuple[str, ...]] = set()
        with (
            suppress(LimitError),
            self._within(seconds),
            warnings.catch_warnings(action="ignore"),  # the search in order gave them
        ):
            for words in islice(self._sentences(Random(0)), _RANDOM_SENTENCES):
                if len(words) in lengths and tuple(words) not in tried:
                    self._try(words)
                    tried.add(tuple(words))
        self._found.sort(key=len)
        return len(tried)

    def _differences(self) -> Iterator[Difference]:
        """Those that were found, and then the same with the words that they stood for."""
        variants = (
            list(words)
            for each in self._found
            for words in islice(product(*(self._alike.get(w, [w]) for w in each)), 1, None)
        )
        for words in islice(chain(self._found, variants), self._search.number):
            if not (parses := self._judged(words)):
                yield Difference(words, self._source.name, self._judge.name, parses.explain())

    @contextmanager
    def _within(self, seconds: float) -> Iterator[None]:
        """A block whose work on either grammar ends in time."""
        first, second = (s.grammar.program.machine.governor for s in (self._source, self._judge))
        with first.limited(seconds), second.limited(seconds):
            yield

    def _sentences(self, random: Random | None) -> Iterator[list[str]]:
        grammar, judged = self._source.grammar, self._source.judged
        strings: Iterable[Sequence[Term]]
        if grammar.obstacle:
            strings = listing.sentences(grammar, random)
        else:
            strings = generation.sentences(
                grammar, random, without=self._spare, through=self._own_rules
            )
        sentences = judged(strings, random is not None) if judged else strings
        return (list(map(term_text, words)) for words in sentences)

    def _try(self, words: list[str]) -> None:
        parses = self._judged(words)
        is_excused = parses or (self._search.shared_words and parses.unknown_words())
        if not is_excused and self._source.parse(words):
            self._found.append(words)

    def _judged(self, words: list[str]) -> Parses:
        """As the very words; failing that, as a person would type them."""
        parses = self._judge.parse(words)
        return parses if parses or self._search.exact else self._judge.parse(" ".join(words))


def _own_rules(source: Side, judge: Side) -> set[Rule] | None:
    """The rules that a sentence must use, if the judge is to reject it. None if any might.

    A goal that is spelt the same in two grammars may still mean something else in each.
    """
    if source.judged or judge.judged or judge.grammar.obstacle:
        return None
    if variant_key(source.grammar.start) != variant_key(judge.grammar.start):
        return None

    def spelling(rule: Rule) -> Hashable:
        return rule.spelling, rule.symbols, rule.weight == 0

    shared = {spelling(rule) for rule in judge.grammar.rules_in_reach() if not rule.has_goals}
    own = {r for r in source.grammar.rules_in_reach() if r.has_goals or spelling(r) not in shared}
    # A computed weight makes new rules as the generator goes, and those could not be told.
    return None if any(rule.formula for rule in own) else own


def _words_lacking(source: Side, judge: Side) -> set[str]:
    words = _places_of_words(source.grammar)
    return {word for word in words if judge.parse(word).unknown_words()}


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
