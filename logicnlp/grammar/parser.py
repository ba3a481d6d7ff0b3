"""Parses sentences from one start category: matches their words, and runs a strategy on them."""

from collections.abc import Callable, Iterator, Sequence
from typing import TYPE_CHECKING, NamedTuple

from logicnlp.engine.base.errors import PrologError
from logicnlp.engine.base.limits import RelaxedCollector
from logicnlp.errors import GrammarError, LimitError, Location, LogicNLPError, warn
from logicnlp.grammar.chart.table import ChartLimitError, EndlessCategoriesError, Node
from logicnlp.grammar.lexicon.guessing import Guesser
from logicnlp.grammar.lexicon.matching import as_named, readings
from logicnlp.grammar.lexicon.misspellings import Speller
from logicnlp.grammar.lexicon.vocabulary import Vocabulary
from logicnlp.grammar.prepared import Prepared
from logicnlp.grammar.refusals import TopDownOnlyError
from logicnlp.grammar.strategies import STRATEGIES, Strategy, strategy_named, top_down
from logicnlp.terms import Term

if TYPE_CHECKING:
    from logicnlp.grammar.workbench.explanation import Explainer

MAX_SENTENCE_LENGTH = 10_000


class Parsed(NamedTuple):
    """The words as the grammar spells them, and the node whose ways are their parses."""

    words: Sequence[Term]
    root: Node


class Parser:
    """With no strategy named, it uses the chart until that cannot be exact, and then top-down."""

    def __init__(self, grammar: Prepared) -> None:
        self.grammar = grammar
        self.vocabulary = Vocabulary(grammar)
        self._explainer: Explainer | None = None
        self._speller: Speller | None = None
        self._ready: dict[Strategy, Callable[[Sequence[Term]], Node]] = {}
        networks = grammar.networks
        # Top-down is the natural way to run such networks, and so needs no remark.
        self._is_top_down = bool(networks and (networks.passes_down or grammar.obstacle))
        self._remark: tuple[str, Location | None] | None = None

    def parse_typed(
        self,
        sentence: str | Sequence[str],
        strategy: str | None,
        *,
        exact: bool,
        guess: bool | None = None,
    ) -> Parsed:
        """The first reading of a text or of tokens that parses; if none does, the plainest."""
        is_text = isinstance(sentence, str)
        _check_length(str(sentence).split(None, MAX_SENTENCE_LENGTH) if is_text else sentence)
        self._refresh()
        guesser = self._guesser(guess)
        named = as_named(sentence, self.vocabulary) if isinstance(sentence, str) else None
        if named and (root := self._root(named, strategy)).ways:
            return Parsed(named, root)
        tries, plainest = readings(sentence, self.vocabulary, exact=exact or not is_text)
        for words in self._with_guesses(guesser, tries) if guesser else tries:
            _check_length(words)
            if words != named and (root := self._root(words, strategy)).ways:
                return Parsed(words, root)
        return Parsed(guesser.filled(plainest) if guesser else plainest, Node(0, len(plainest)))

    def _guesser(self, wanted: bool | None) -> Guesser | None:
        if wanted and not self.vocabulary.has_lexicon:
            raise GrammarError("words can be guessed only for a grammar that uses library(lexicon)")
        if wanted is None:
            wanted = self.grammar.program.states("guess_unknown_words")
        return Guesser(self.vocabulary, speller) if wanted and (speller := self.speller) else None

    def _with_guesses(self, guesser: Guesser, tries: list[list[Term]]) -> Iterator[list[Term]]:
        yield from map(guesser.filled, tries)
        if tries and self.vocabulary.ignores_first_capital:
            yield from guesser.without_first_capital(guesser.filled(tries[0]))

    @property
    def speller(self) -> Speller | None:
        if self._speller is None and self.vocabulary.has_lexicon:
            self._speller = Speller(self.grammar.program, self.vocabulary)
        return self._speller

    def parse(self, words: Sequence[Term], strategy: str | None) -> Parsed:
        _check_length(words)
        self._refresh()
        return Parsed(words, self._root(words, strategy))

    def tell_of_top_down(self) -> None:
        """Warn, once, if the chart has been given up."""
        if self._remark is not None:
            remark, self._remark = self._remark, None
            warn(*remark)

    @property
    def explainer(self) -> "Explainer":
        from logicnlp.grammar.workbench.explanation import Explainer

        self._explainer = self._explainer or Explainer(self.grammar, self.vocabulary, self.speller)
        return self._explainer

    def _refresh(self) -> None:
        if self.grammar.is_volatile:
            self.grammar.forget_answers()
            self.vocabulary, self._explainer = Vocabulary(self.grammar), None
            self._speller = None

    def _root(self, words: Sequence[Term], strategy: str | None) -> Node:
        if any(self.vocabulary.bad_pairs(words)):
            return Node(0, len(words))
        if strategy is not None or self._is_top_down:
            return self._run(strategy or "top-down", words)
        try:
            return self._run("chart", words)
        except LogicNLPError as error:
            cause = self._why_top_down(error)
            if cause is None:
                raise
            location = error.location
        root = self._run("top-down", words)
        self._is_top_down = True
        self._remark = (f"{cause}, so the grammar is parsed top-down", location)
        return root

    def _why_top_down(self, error: LogicNLPError) -> str | None:
        """What went wrong in the chart, if Prolog's own search might not meet it."""
        if isinstance(error, TopDownOnlyError):
            return error.cause
        if not self.grammar.program.is_own:
            return None
        if isinstance(error, EndlessCategoriesError):
            return "bottom-up, this rule makes new categories without end"
        if isinstance(error, ChartLimitError) and not self.grammar.left_recursions:
            return "the chart has outgrown its limit"
        is_of_a_rule = isinstance(error, PrologError) and error.location is not None
        return "bottom-up, a goal of this rule raises an error" if is_of_a_rule else None

    def _run(self, strategy: str, words: Sequence[Term]) -> Node:
        run = self._runner(strategy_named(strategy))
        with RelaxedCollector():
            return run(words)

    def _runner(self, strategy: Strategy) -> Callable[[Sequence[Term]], Node]:
        if strategy not in self._ready:
            grammar, has_warned = self.grammar, any(s.tables_left_recursion for s in self._ready)
            if (
                strategy != STRATEGIES["top-down"]
                and grammar.networks
                and grammar.starts_at_network
            ):
                grammar.networks.require_bottom_up()
            if strategy.tables_left_recursion and not has_warned:
                top_down.warn_of_left_recursion(grammar)
            self._ready[strategy] = strategy.prepare(grammar)
        return self._ready[strategy]


def _check_length(words: Sequence[Term]) -> None:
    if len(words) > MAX_SENTENCE_LENGTH:
        raise LimitError(f"the sentence is over the limit of {MAX_SENTENCE_LENGTH:,} words")
