"""A forest whose trees a theory has judged."""

import math
from collections.abc import Iterable, Iterator, Sequence
from contextlib import suppress
from itertools import islice

from logicnlp.errors import LimitError
from logicnlp.grammar.figures import Picture
from logicnlp.grammar.packed import PackedForest
from logicnlp.grammar.parser import Parsed, Parser
from logicnlp.grammar.reasons import Explanation
from logicnlp.grammar.theories.drawing import picture_of, tree_of
from logicnlp.grammar.theories.pruning import PrunedForest
from logicnlp.grammar.theories.theory import Theory
from logicnlp.terms import Term, copy
from logicnlp.trees import Tree

MAX_TREES = 5_000
MAX_REJECTED = 5_000  # strings in a row, while generating
_LONGEST_AT_RANDOM = 10
_MOST_TREES_AT_RANDOM = 30


def forest_of(parser: Parser, parsed: Parsed) -> PackedForest:
    """The chart's forest; or if the grammar is written in a theory, what that leaves of it."""
    theory = Theory.of(parser.grammar)
    return PackedForest(parser, *parsed) if theory is None else JudgedForest(parser, parsed, theory)


class JudgedForest(PackedForest):
    def __init__(self, parser: Parser, parsed: Parsed, theory: Theory) -> None:
        super().__init__(parser, *parsed)
        self._theory = theory
        self._proposed = PackedForest(parser, *parsed)
        self._candidates = self._with_local_faults(0)
        self._readings = theory.readings(self.words, self._candidates)

    def _with_local_faults(self, most: int) -> list[Term]:
        forest = self._proposed
        if forest and self._theory.judges_nodes:
            forest = PrunedForest(forest, self._theory.local_faults, most)
        trees = list(islice(forest.terms(), MAX_TREES + 1)) if forest else []
        if len(trees) > MAX_TREES:
            cause = f"the rules give this sentence over {MAX_TREES:,} trees"
            raise LimitError(f"{cause}, which is the limit of library({self._theory.name})")
        is_known = bool(trees) or all(map(self.parser.vocabulary.knows, self.words))
        return self._theory.candidates(self.words, trees) if is_known else []

    def __bool__(self) -> bool:
        return bool(self._readings)

    def count(self) -> int:
        return len(self._readings)

    def cycle(self) -> list[str]:
        return []  # only the trees without a cycle were judged

    def log_probability(self) -> float:
        return math.log(len(self._readings)) if self._readings else -math.inf

    def terms(self) -> Iterator[Term]:
        return (copy(reading.tree) for reading in self._readings)

    def trees(self) -> Iterator[Tree]:
        return (tree_of(reading.tree) for reading in self._readings)

    def pictures(self) -> Iterator[Picture]:
        return (picture_of(reading.picture) for reading in self._readings)

    def explain(self) -> list[Explanation]:
        if not (self._candidates or self._proposed):
            return super().explain()
        return self._theory.explain(self.words, self._suspects)

    def _suspects(self, faults: int) -> list[Term]:
        """The candidates that may have just so many faults."""
        if not self._theory.judges_nodes:
            return self._candidates
        with suppress(LimitError):
            return self._with_local_faults(faults)
        return self._candidates


def accepted(
    parser: Parser, strings: Iterable[Sequence[Term]], are_random: bool
) -> Iterator[Sequence[Term]]:
    """The sentences that come of the rules' strings, once the grammar's theory has had its say."""
    theory = Theory.of(parser.grammar)
    if theory is None:
        yield from strings
        return
    rejected = 0
    for string in strings:
        rejected += 1
        if not (are_random and _is_costly(parser, string)):
            for words in theory.spoken(string):
                if forest_of(parser, parser.parse(words, None)):
                    rejected = 0
                    yield words
        if rejected == MAX_REJECTED:
            cause = f"library({theory.name}) has rejected {MAX_REJECTED:,} strings in a row"
            raise LimitError(f"{cause}, which is the limit in finding the next sentence")


def _is_costly(parser: Parser, string: Sequence[Term]) -> bool:
    """Such a string is slow to judge, and at random it is almost never good."""
    if len(string) > _LONGEST_AT_RANDOM:
        return True
    return PackedForest(parser, *parser.parse(string, None)).count() > _MOST_TREES_AT_RANDOM
