"""`Tagger`: an HMM of order 1 to 3 chooses the tags, and then any rules correct them."""

import math
from collections import Counter
from collections.abc import Callable, Collection, Iterable, Iterator, Mapping, Sequence
from typing import NamedTuple, Self

from logicnlp.errors import LimitError, LogicNLPError, ModelError, warn
from logicnlp.prob.evaluation import Confusion
from logicnlp.prob.neural import is_neural
from logicnlp.prob.tagging import storage, training
from logicnlp.prob.tagging.given_hmm import GivenLexicon, GivenTransitions, Working, working
from logicnlp.prob.tagging.hmm import Transitions, forward, to_log10, viterbi
from logicnlp.prob.tagging.lexicon import Candidates, Lexicon
from logicnlp.prob.tagging.rules import Rule, apply_rules, learn_rules
from logicnlp.prob.tagging.table_files import read_hmm
from logicnlp.text.files import Path
from logicnlp.text.tagged import Tagged
from logicnlp.text.tokens import Sentence, each_sentence, has_compounds, tokenize_for
from logicnlp.workers import apply_to_each

MAX_SENTENCE_LENGTH = 20_000  # words


class Cell(NamedTuple):
    """A place in the trellis: the best path that gives a word this tag, in log₁₀."""

    tag: str
    score: float
    previous: str | None
    is_best: bool


class Accuracy(NamedTuple):
    """A confusion table for all the words, for those that training saw, and for the others."""

    overall: Confusion
    known: Confusion
    unknown: Confusion

    @classmethod
    def of(cls, outcomes: Iterable[tuple[str, str, bool]]) -> "Accuracy":
        """From the right tag, the predicted tag, and whether the word was known."""
        result = cls(Confusion(), Confusion(), Confusion())
        for (right, predicted, is_known), count in Counter(outcomes).items():
            for table in (result.overall, result.known if is_known else result.unknown):
                table.counts[right, predicted] += count
        if not result.overall.total:
            raise ModelError("there are no tagged words to evaluate on")
        return result


class Tagger:
    """Tags a sentence's words. Make one with `train`, `from_tables`, `baum_welch` or `load`."""

    def __init__(
        self,
        tags: list[str],
        lexicon: Lexicon | GivenLexicon,
        hmm: Transitions | GivenTransitions,
        rules: Iterable[Rule] = (),
    ) -> None:
        self.tags, self.vocabulary, self.order = tags, lexicon.words, hmm.order
        self.rules = [rule.checked() for rule in rules]
        self._lexicon, self._hmm = lexicon, hmm
        self._compounds = has_compounds(lexicon.words)

    @classmethod
    def train(
        cls, sentences: Iterable[Sequence[tuple[str, str]]], order: int = 3, *, smooth: bool = True
    ) -> Self:
        """Learn from sentences of (word, tag) pairs, which are read once.

        Order 1 gives each word its commonest tag. Without `smooth`, the probabilities of tags and
        of known words are plain ratios of counts.
        """
        return cls(*training.count_tags(sentences, order, smooth))

    @classmethod
    def from_tables(cls, path: Path, *, encoding: str | None = None) -> Self:
        """A bigram HMM from a file with its two tables of probabilities, as in a textbook."""
        return cls(*training.given_tables(read_hmm(path, encoding)))

    @classmethod
    def baum_welch(
        cls, sentences: Iterable[Sentence], dictionary: Mapping[str, Collection[str]]
    ) -> Iterator[tuple[Self, float]]:
        """Learn a bigram tagger from untagged sentences and the tags that words may have.

        It gives, without end, the tagger after each round and the log₁₀ likelihood before it.
        """
        compounds = has_compounds(dictionary)
        split = (
            tokenize_for(s, dictionary, compounds=compounds) if isinstance(s, str) else s
            for s in each_sentence(sentences)
        )
        for tables, likelihood in training.expect_tags(split, dictionary):
            yield cls(*tables), likelihood

    def learn_rules(self, sentences: Iterable[Tagged]) -> Iterator[tuple[Rule, int]]:
        """Add the rule that mends most errors in these sentences, each time one is asked for.

        It gives the rule and its gain, and ends when no rule is worth adding.
        """
        corpus = list(filter(len, sentences))
        words = [[word for word, _ in sentence] for sentence in corpus]
        right = [[tag for _, tag in sentence] for sentence in corpus]
        for rule, gain in learn_rules(words, list(map(self._tags_for, words)), right):
            self.rules.append(rule)
            yield rule, gain

    def tokens(self, sentence: Sentence) -> Sequence[str]:
        words = self._split(sentence) if isinstance(sentence, str) else sentence
        if len(words) > MAX_SENTENCE_LENGTH:
            raise LimitError(f"the sentence is over the limit of {MAX_SENTENCE_LENGTH:,} words")
        return words

    def tag(self, sentence: Sentence) -> Tagged:
        """Each word with its tag."""
        words = self.tokens(sentence)
        return list(zip(words, self._tags_for(words), strict=True))

    def possible_tags(self, word: str) -> list[tuple[str, float]]:
        """The tags that a word may have out of context, likeliest first, with P(tag | word)."""
        counts = self._lexicon.tag_counts
        joint = {self.tags[n]: counts[n] * math.exp(e) for n, e in self._lexicon.candidates(word)}
        total = sum(joint.values())
        return sorted(((t, float(p / total)) for t, p in joint.items()), key=lambda pair: -pair[1])

    def score(self, sentence: Sentence) -> float:
        """The log₁₀ probability of the words under the HMM, summed over all their taggings."""
        return to_log10(forward(self._hmm, self._candidates(self.tokens(sentence))))

    def trellis(self, sentence: Sentence) -> list[list[Cell]]:
        """For each word, and then the end of the sentence, Viterbi's cell for each tag."""
        hmm, names = self._hmm, [*self.tags, "</s>"]
        trellis = viterbi(hmm, self._candidates(self.tokens(sentence)))
        table: list[list[Cell]] = []
        for scores, sources, best in zip(*trellis, trellis.best_states(), strict=True):
            # A trigram model has several states for a tag: the path's own, or else the best, shows.
            ranked = sorted(
                scores, key=lambda state: (state == best, scores[state], sources[state])
            )
            cells = []
            for tag, state in sorted({state % hmm.size: state for state in ranked}.items()):
                previous = names[sources[state] % hmm.size] if table else None
                cells.append(Cell(names[tag], to_log10(scores[state]), previous, state == best))
            table.append(cells)
        return table

    def working(self, sentence: Sentence) -> list[list[Working]] | None:
        """The figures behind each cell of the `trellis`, if the model is `from_tables`."""
        hmm, lexicon = self._hmm, self._lexicon
        if not (isinstance(hmm, GivenTransitions) and isinstance(lexicon, GivenLexicon)):
            return None
        words = self.tokens(sentence)
        columns = viterbi(hmm, self._candidates(words)).sources
        sources = [[column[state] for state in sorted(column)] for column in columns]
        return list(working(hmm, lexicon, words, sources))

    def evaluate(
        self,
        sentences: Iterable[Tagged],
        *,
        jobs: int = 1,
        scheduler: str | None = None,
        on_error: Callable[[LogicNLPError], object] | None = None,
    ) -> Accuracy:
        """Tag the words again, and compare. With `on_error`, a refused sentence is passed over."""
        outcomes: list[tuple[str, str, bool]] = []
        for result in apply_to_each(self.outcomes, sentences, jobs, scheduler):
            if not isinstance(result, LogicNLPError):
                outcomes += result
            elif on_error:
                on_error(result)
            else:
                raise result
        if sum(right not in self.tags for right, _, _ in outcomes) > len(outcomes) / 2:
            warn("the model knows few of these tags; was it trained with another --tags?")
        return Accuracy.of(outcomes)

    def outcomes(self, sentence: Tagged) -> list[tuple[str, str, bool]]:
        """For each word: its right tag, its predicted tag, and whether training saw it."""
        pairs = zip(sentence, self.tag([word for word, _ in sentence]), strict=True)
        return [(right, tag, self._knows(word)) for (word, right), (_, tag) in pairs]

    def save(self, path: Path) -> None:
        storage.save(path, training.Tables(self.tags, self._lexicon, self._hmm), self.rules)

    @classmethod
    def load(cls, path: Path, *, tags: str = "upos") -> "Tagger":
        """Open a saved tagger; or a neural model, such as `english` for upos or xpos `tags`."""
        if is_neural(path):
            from logicnlp.prob.neural.tagger import NeuralTagger

            return NeuralTagger.load(path, tags=tags)
        tables, rules = storage.load(path)
        return cls(*tables, rules)

    def _split(self, text: str) -> list[str]:
        words = tokenize_for(text, self._lexicon.numbers, compounds=self._compounds)
        is_closed = isinstance(self._lexicon, GivenLexicon)
        has_odd_stop = words[1:] and words[-1] in (".", "!", "?") and not self._knows(words[-1])
        return words[:-1] if is_closed and has_odd_stop else words

    def _knows(self, word: str) -> bool:
        return word in self._lexicon.numbers

    def _candidates(self, words: Sequence[str]) -> Iterator[Candidates]:
        return map(self._lexicon.candidates, words)

    def _tags_for(self, words: Sequence[str]) -> list[str]:
        trellis = viterbi(self._hmm, self._candidates(words))
        if isinstance(self._hmm, GivenTransitions) and self.score(words) == -math.inf:
            warn("by the tables, every tagging of this sentence has the probability 0")
        states = trellis.best_states()[:-1]
        return apply_rules(self.rules, words, [self.tags[s % self._hmm.size] for s in states])
