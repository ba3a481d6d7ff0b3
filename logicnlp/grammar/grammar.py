"""`Grammar`: rules from any notation, ready to parse, generate and be checked."""

import os
import warnings
from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from contextlib import AbstractContextManager
from functools import partial
from random import Random
from typing import TYPE_CHECKING, Literal, Self

from logicnlp.engine.base.limits import RelaxedCollector
from logicnlp.errors import GrammarError, Location, LogicNLPWarning, warn
from logicnlp.grammar.forest import Forest
from logicnlp.grammar.labels import term_text
from logicnlp.grammar.limits import NO_LIMITS, Limits, Turn, in_turns
from logicnlp.grammar.loading import Sources, dynamic_clauses, load_again, load_file, load_text
from logicnlp.grammar.ruleset import RuleSet
from logicnlp.grammar.theories.judged import accepted, forest_of
from logicnlp.grammar.theories.theory import Theory, slips_in
from logicnlp.grammar.workbench import lint
from logicnlp.grammar.workbench.suite import Case, Outcome, read_suite

if TYPE_CHECKING:
    from logicnlp.grammar.theories.constituency import Constituency
    from logicnlp.grammar.weights.learning import Example, Learned
    from logicnlp.grammar.weights.prediction import NextWords, Predictor
    from logicnlp.grammar.workbench.comparison import Comparison
    from logicnlp.grammar.workbench.lr import LRTable

_MAX_WARNINGS = 10


class Grammar:
    """Make one with `load` or `from_text`. A grammar serves one thread at a time."""

    def __init__(self, inner: RuleSet, sources: Sources | None = None) -> None:
        self.inner = inner
        self._sources = sources
        self._limits = sources.limits if sources else NO_LIMITS
        self._predictors: dict[str | None, Predictor] = {}
        self.is_weighted = inner.backbone.is_weighted

    @classmethod
    def load(
        cls,
        file: str | os.PathLike[str],
        *,
        encoding: str | None = None,
        sandbox: bool = False,
        time_limit: float | None = None,
        memory_limit: int | None = None,
    ) -> Self:
        """A `.pl`, `.cfg`, `.fcfg` or `.pcfg` file, or a shipped grammar by its name.

        In a `sandbox` its goals have no files. `time_limit` (seconds) and `memory_limit` (bytes)
        hold for the load, and then for each call: a parse with all that is asked of its forest.
        """
        limits = Limits(sandbox, time_limit, memory_limit)
        return cls._loaded(partial(load_file, file, encoding, limits))

    @classmethod
    def from_text(
        cls,
        text: str,
        *,
        name: str = "<text>",
        sandbox: bool = False,
        time_limit: float | None = None,
        memory_limit: int | None = None,
        may_load: Iterable[str | os.PathLike[str]] = (),
    ) -> Self:
        """A grammar in Prolog or in arrow notation; the suffix of `name`, if any, says which.

        Even in a sandbox, it can load the files in `may_load`.
        """
        permitted = frozenset(map(os.path.realpath, may_load))
        limits = Limits(sandbox, time_limit, memory_limit, permitted)
        return cls._loaded(partial(load_text, text, name, limits))

    @classmethod
    def _loaded(cls, load: Callable[[], tuple[RuleSet, Sources]]) -> Self:
        with RelaxedCollector():
            rules, sources = load()
            with sources.limits.for_work_on(rules.program)():
                prepared = rules.parser().grammar
                findings = [*lint.faults_on_loading(prepared), *slips_in(prepared)]
        for finding in findings[:_MAX_WARNINGS]:
            warn(finding.message, finding.location)
        if len(findings) > _MAX_WARNINGS:
            more = f"and {len(findings) - _MAX_WARNINGS:,} more; `logicnlp check` lists them"
            warn(more, Location(rules.name))
        return cls(rules, sources)

    def limited(self) -> AbstractContextManager[object]:
        """A block whose calls on this grammar share one time limit and one memory limit."""
        return self._new_work()()

    def _new_work(self) -> Turn:
        return self._limits.for_work_on(self.inner.program)

    def parse(
        self,
        sentence: str | Sequence[str],
        *,
        strategy: str | None = None,
        start: str | None = None,
        exact: bool = False,
        guess: bool | None = None,
    ) -> Forest:
        """The parses of a list of tokens, or of a text as a person would type it.

        With `exact`, the text is split at white space and nothing is changed. `guess` says whether
        the shipped tagger gives classes to unknown words; if it is None, the grammar decides.
        """
        turn = self._new_work()
        with turn():
            parser = self.inner.parser(start)
            parsed = parser.parse_typed(sentence, strategy, exact=exact, guess=guess)
            forest = forest_of(parser, parsed)
        parser.tell_of_top_down()
        return Forest(forest, turn)

    def generate(
        self, *, start: str | None = None, random: bool = False, seed: int | None = None
    ) -> Iterator[list[str]]:
        """Sentences, as lists of words: each once, shortest first; or at random, by the weights."""
        from logicnlp.grammar.workbench import generation, listing

        parser = self.inner.parser(start)
        grammar, bad_pairs = parser.grammar, parser.vocabulary.bad_pairs
        chance = Random(seed) if random or seed is not None else None
        source = (listing if grammar.obstacle else generation).sentences
        sentences = in_turns(
            self._new_work(), lambda: accepted(parser, source(grammar, chance), chance is not None)
        )
        return (
            [term_text(word) for word in words] for words in sentences if not any(bad_pairs(words))
        )

    def next_words(
        self, before: str | Sequence[str] = (), *, start: str | None = None, exact: bool = False
    ) -> "NextWords":
        """The `words` that can follow the beginning of a sentence, and whether it `can_end`."""
        with self.limited():
            return self._predictor(start).next_words(before, exact=exact)

    def surprisal(
        self,
        sentence: str | Sequence[str] | Forest,
        *,
        start: str | None = None,
        exact: bool = False,
    ) -> list[float]:
        """The bits of each word given those before it, and last those of the sentence's end."""
        with self.limited():
            if not isinstance(sentence, Forest):
                sentence = self.parse(sentence, start=start, exact=exact)
            return self._predictor(start).surprisal(sentence.inner.words)

    def _predictor(self, start: str | None) -> "Predictor":
        from logicnlp.grammar.weights.prediction import Predictor

        if start not in self._predictors:
            self._refuse_a_theory(start, "predict words")
            self._predictors[start] = Predictor(self.inner.parser(start), self.inner.name)
        return self._predictors[start]

    def _refuse_a_theory(self, start: str | None, task: str) -> None:
        if theory := Theory.of(self.inner.parser(start).grammar):
            cause = f"library({theory.name}) judges only whole sentences, so it cannot {task}"
            raise GrammarError(cause, Location(self.inner.name))

    def learn(
        self,
        examples: "Iterable[Example | tuple[Example, Location | None]]",
        *,
        rounds: int | None = None,
        add: float = 0,
        start: str | None = None,
        exact: bool = False,
        jobs: int = 1,
        scheduler: str | None = None,
        on_round: Callable[[int, float], object] | None = None,
    ) -> "Learned":
        """The grammar's `text` with the weights that suit some sentences or trees best.

        `add` is added to each rule's count. `on_round` is told each round's log₁₀ likelihood.
        """
        from logicnlp.grammar.weights.learning import Learner
        from logicnlp.grammar.weights.numbered import Blanks

        if self._sources is None or isinstance(examples, str):
            raise GrammarError("`learn` takes a list of examples, for a grammar that has a text")
        with self.limited():
            self._refuse_a_theory(start, "learn weights")
            learner = Learner(Blanks(self.inner, self._sources), start=start, exact=exact, add=add)
            learner.read(examples, jobs, scheduler)
            return learner.run(rounds, on_round)

    def check(self, *, start: str | None = None) -> list[lint.Finding]:
        """The faults that show without a sentence, each with a `kind`, `message` and `location`."""
        with self.limited():
            prepared = self.inner.parser(start).grammar
            return [*lint.faults(prepared), *slips_in(prepared)]

    def constituent_tests(
        self,
        marked: str,
        *,
        frames: Mapping[str, Sequence[str]] | None = None,
        start: str | None = None,
        exact: bool = False,
    ) -> "Constituency":
        """The `trials` of the words in square brackets. `frames` adds or replaces tests by name."""
        from logicnlp.grammar.theories.constituency import constituency

        parse = partial(self.parse, start=start, exact=exact)
        with self.limited():
            return constituency(self.inner.program, parse, marked, frames or {})

    def lr_table(self, *, start: str | None = None) -> "LRTable":
        """The LR(0) `states` and SLR `actions` of the rules without their features."""
        from logicnlp.grammar.workbench.lr import LRTable

        with self.limited():
            parser = self.inner.parser(start)
            return LRTable(parser.grammar, parser.vocabulary)

    def test(
        self,
        suite: str | os.PathLike[str] | Iterable[Case],
        *,
        strategy: str | None = None,
        start: str | None = None,
        exact: bool = False,
    ) -> Iterator[Outcome]:
        """How each sentence of a suite fares. One that passes has no `fault`."""
        parse = partial(self.parse, strategy=strategy, start=start, exact=exact)
        cases = read_suite(suite) if isinstance(suite, (str, os.PathLike)) else suite
        return (case.run(parse) for case in cases)

    def compare(
        self,
        other: "Grammar",
        *,
        number: int = 5,
        max_length: int | None = None,
        time_limit: float | None = None,
        start: str | None = None,
        exact: bool = False,
        shared_words: bool = False,
        names: tuple[str, str] | None = None,
    ) -> "Comparison":
        """Up to `number` of the shortest sentences that each grammar accepts and the other rejects.

        The search ends at `max_length` words, or after `time_limit` seconds. With `shared_words`
        it keeps to the words that both know.
        """
        from logicnlp.grammar.workbench.comparison import MAX_LENGTH, SECONDS, Search, Side

        def side(grammar: Grammar, name: str) -> Side:
            parser, parse = grammar.inner.parser(start), partial(grammar.parse, start=start)
            judged = partial(accepted, parser) if Theory.of(parser.grammar) else None
            return Side(name, parser.grammar, parse, judged)

        length = MAX_LENGTH if max_length is None else max_length
        first, second = map(side, (self, other), names or (self.inner.name, other.inner.name))
        return Search(
            first, second, number, length, time_limit or SECONDS, exact, shared_words
        ).run()

    def convert(self, to: Literal["rtn", "cfg"]) -> str:
        """Prolog text of the rules as networks, or of the networks as rules, without features."""
        from logicnlp.grammar.workbench.conversion import as_networks, as_rules

        return "\n".join({"rtn": as_networks, "cfg": as_rules}[to](self.inner.parser().grammar))

    def __reduce__(self) -> tuple[object, ...]:
        """A copy, here or in another process, is loaded anew from the same texts."""
        if self._sources is None:
            raise TypeError("only a grammar that `load` or `from_text` made can be copied")
        return _again, (self._sources, dynamic_clauses(self.inner))


def _again(sources: Sources, clauses: str) -> Grammar:
    with warnings.catch_warnings(action="ignore", category=LogicNLPWarning):  # the first gave them
        return Grammar(load_again(sources, clauses), sources)
