"""Remarks on a sentence: a reason why it has no parse, and a word that had to be guessed."""

from collections.abc import Mapping
from typing import Any, NamedTuple

from logicnlp.errors import cut_short


class Explanation(NamedTuple):
    """`kind` is unknown-word, feature-clash, failed-goal, bad-pair, principle or no-rule.

    `positions` count from 0. `details` may hold `rule`, `file`, `line`, `feature`, `values`,
    `words`, `suggestions`, `correction`, and `principle`, which is the first of `principles`.
    """

    kind: str
    message: str
    positions: tuple[int, ...] = ()
    details: Mapping[str, Any] = {}

    def __str__(self) -> str:
        return self.message


class Guess(NamedTuple):
    """A word that the lexicon lacks. `category` is None if there is no parse."""

    word: str
    position: int
    category: str | None
    suggestions: list[str]

    def __str__(self) -> str:
        taken = f", and was guessed to be {self.category}" if self.category else ""
        return f"{quoted(self.word)} is not in the lexicon{taken}{did_you_mean(self.suggestions)}"


def did_you_mean(words: list[str]) -> str:
    return f"; did you mean {' or '.join(map(quoted, words))}?" if words else ""


def quoted(text: str) -> str:
    return f'"{cut_short(text)}"'
