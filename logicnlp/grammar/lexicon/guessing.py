"""Stands a guess in the place of each word that a grammar's lexicon lacks.

In "the wugs sleep", `wugs` becomes `'$guess'(wugs, [n-plural])`, for which `lexeme/2` gives a
plural noun. The classes are part of the term, so the chart can remember its steps as for any word.
"""

from collections.abc import Iterator, Sequence

from logicnlp.grammar.advice import adviser
from logicnlp.grammar.labels import GUESS, term_text
from logicnlp.grammar.lexicon.misspellings import Speller
from logicnlp.grammar.lexicon.vocabulary import Vocabulary
from logicnlp.terms import Term, make_list


class Guesser:
    def __init__(self, vocabulary: Vocabulary, speller: Speller) -> None:
        self._vocabulary, self._speller = vocabulary, speller

    def filled(self, words: Sequence[Term]) -> list[Term]:
        """A likely misspelling stays as it is, and so is reported."""
        places = [n for n, word in enumerate(words) if self._is_new(word)]
        return self._with_guesses(words, places) if places else list(words)

    def without_first_capital(self, words: Sequence[Term]) -> Iterator[list[Term]]:
        """The reading in which an unlisted first word is no name, if the tagger thinks so."""
        first = words[0] if words else None
        if not isinstance(first, str) or not first.istitle() or self._vocabulary.lists(first):
            return
        if first.endswith("s") and self._vocabulary.lists(first[:-1]):
            return  # "Williams" and "Roberts" are names, whatever verb follows
        if self._is_new(first.lower()) and (classes := _proposed(words)[0]):
            common = [pair for pair in classes if pair[0] != "name"]
            if classes[0] in common:
                yield [_guess(first.lower(), common), *words[1:]]

    def _is_new(self, word: Term) -> bool:
        return (
            isinstance(word, str)
            and any(map(str.isalpha, word))
            and not self._vocabulary.knows(word, fully=False)
            and not self._speller.meant(word).is_likely
        )

    def _with_guesses(self, words: Sequence[Term], places: list[int]) -> list[Term]:
        classes = _proposed(words)
        return [_guess(w, classes[n]) if n in places else w for n, w in enumerate(words)]


def _proposed(words: Sequence[Term]) -> list[list[tuple[str, str]]]:
    """With no tagger there are no classes, and the word's ending decides."""
    advice = adviser(list(map(term_text, words)))
    return advice.classes() if advice else [[] for _ in words]


def _guess(word: Term, classes: list[tuple[str, str]]) -> Term:
    return (GUESS, word, make_list([("-", name, rule) for name, rule in classes]))
