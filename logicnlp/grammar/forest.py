"""`Forest`: every parse of a sentence, packed."""

import math
from collections.abc import Iterator
from contextlib import nullcontext

from logicnlp.grammar.figures import Picture
from logicnlp.grammar.labels import term_text
from logicnlp.grammar.limits import Turn, in_turns
from logicnlp.grammar.packed import PackedForest
from logicnlp.grammar.reasons import Explanation, Guess
from logicnlp.trees import Tree


class Forest:
    """Iterating gives the trees one at a time, in a stable order; best first, if weighted or
    ranked."""

    def __init__(self, inner: PackedForest, turn: Turn = nullcontext) -> None:
        self.inner = inner
        self._turn = turn
        self.tokens = [term_text(word) for word in inner.words]

    def __bool__(self) -> bool:
        return bool(self.inner)

    def count(self) -> int | float:
        """The number of parses, without listing them; `math.inf` if a cycle of rules applies."""
        with self._turn():
            return self.inner.count()

    def __iter__(self) -> Iterator[Tree]:
        """With a cycle, the trees are those in which no constituent stands above itself."""
        return in_turns(self._turn, self.inner.trees)

    def best(self) -> Tree | None:
        """The most probable tree, or the first; None if there is none."""
        return next(iter(self), None)

    def pictures(self) -> Iterator[Picture]:
        """For each tree, the figures that the grammar's theory draws; none if it has no theory."""
        return in_turns(self._turn, self.inner.pictures)

    def log_probability(self) -> float:
        """The natural logarithm of the sum of all the parses' probabilities."""
        with self._turn():
            return self.inner.log_probability()

    def probability(self) -> float:
        """The sum of all the parses' probabilities. A rule with no weight counts as 1."""
        logarithm = self.log_probability()
        return math.exp(logarithm) if logarithm < 709 else math.inf

    def explain(self) -> list[Explanation]:
        """Why there is no parse, the likeliest cause first; nothing if there is one."""
        with self._turn():
            return [] if self else self.inner.explain()

    def unknown_words(self) -> list[str]:
        """The words of the sentence that the grammar lacks."""
        if self:
            return []
        with self._turn():
            return list(self.inner.parser.explainer.unknown_words(self.inner.words))

    def guesses(self) -> list[Guess]:
        """The words whose classes were guessed, with the class that the best parse gives each."""
        with self._turn():
            return self.inner.guesses()

    def _repr_html_(self) -> str:
        from logicnlp.show.notebook import forest_html

        return forest_html(self)

    def __repr__(self) -> str:
        return f"<Forest of {' '.join(self.tokens)!r}: {self.count()} parses>"
