"""What may come next: prefix probabilities, as the weight of the parses that use each exit."""

import math
from collections import defaultdict
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from functools import cached_property
from itertools import pairwise
from typing import NamedTuple

from logicnlp.algorithms.inside_outside import Sums, Way
from logicnlp.algorithms.logspace import log_sum
from logicnlp.algorithms.watching import watched
from logicnlp.engine.base.limits import RelaxedCollector
from logicnlp.engine.loading.sources import shortened
from logicnlp.errors import GrammarError, Location
from logicnlp.grammar.chart.hypergraph import Hypergraph
from logicnlp.grammar.chart.table import ChartLimitError, Fact, Node
from logicnlp.grammar.chart.ways import ways_of
from logicnlp.grammar.labels import term_text
from logicnlp.grammar.lexicon.matching import readings
from logicnlp.grammar.lexicon.stems import Stems
from logicnlp.grammar.lexicon.vocabulary import look_ups
from logicnlp.grammar.parser import Parser
from logicnlp.grammar.refusals import TopDownOnlyError
from logicnlp.grammar.weights.open_chart import OpenAutomaton, OpenChart
from logicnlp.grammar.workbench import listing
from logicnlp.terms import Term

_ROUNDING = 1e-6


class NextWords(NamedTuple):
    """Each word with its probability, likeliest first, or with None if there are no weights."""

    words: dict[str, float | None]
    can_end: bool
    end_probability: float | None = None

    def __bool__(self) -> bool:
        return bool(self.words) or self.can_end


class NotExactError(GrammarError):
    """The chart cannot hold all the ways in which a sentence may go on."""


class Predictor:
    def __init__(self, parser: Parser, name: str) -> None:
        self._parser, self._grammar, self._where = parser, parser.grammar, shortened(Location(name))
        self._automaton: OpenAutomaton | None = None
        self._whole: float | None = None

    def surprisal(self, words: Sequence[Term]) -> list[float]:
        """Bits for each word and for the end; infinite from the first that cannot follow."""
        if not self._grammar.backbone.is_weighted:
            cause = "surprisal needs weights, and the grammar has none; `logicnlp learn` adds them"
            raise GrammarError(cause, self._where)
        with self._chart(words) as (chart, _):
            if self._whole is None:
                self._whole = self._total(chart.root(chart.last, chart.last))
            prefixes = self._through(chart, chart.add_exits(enumerate(words)))
            logs = [self._whole, *prefixes, self._total(chart.root(0, len(words)))]
        if any(longer > shorter + _ROUNDING for shorter, longer in pairwise(logs)):
            cause = "a goal accepts a word of this sentence but cannot list it"
            raise GrammarError(f"{cause}, so no share can be given to it", self._where)
        return [
            max(0.0, (shorter - longer) / math.log(2)) if longer > -math.inf else math.inf
            for shorter, longer in pairwise(logs)
        ]

    def next_words(self, before: str | Sequence[str], *, exact: bool) -> NextWords:
        """For the first reading of some typed words that can go on."""
        is_exact = exact or not isinstance(before, str)
        tries = readings(before, self._parser.vocabulary, exact=is_exact).tries
        return next(filter(None, map(self._after, tries)), NextWords({}, can_end=False))

    def _after(self, words: Sequence[Term]) -> NextWords:
        try:
            with self._chart(words) as (chart, automaton):
                exits = chart.add_exits((len(words), w) for w in self._may_follow(words, automaton))
                if self._grammar.backbone.is_weighted:
                    return self._weighted(chart, exits)
                used = {node for group in Hypergraph(chart.root()).components for node in group}
                found = sorted(term_text(fact.category.term) for fact in exits if fact in used)
                return NextWords(dict.fromkeys(found), bool(chart.root(0, len(words)).ways))
        except NotExactError:
            if self._grammar.backbone.is_weighted or not listing.can_list(self._grammar):
                raise
        following = list(listing.continuations(self._grammar, words))
        found = sorted(term_text(rest[0]) for rest in following if rest)
        return NextWords(dict.fromkeys(found), [] in following)

    def _may_follow(self, words: Sequence[Term], automaton: OpenAutomaton) -> list[Term]:
        bad_pairs = self._parser.vocabulary.bad_pairs
        return [w for w in automaton.words.values() if not any(bad_pairs([*words[-1:], w]))]

    def _weighted(self, chart: OpenChart, exits: list[Fact]) -> NextWords:
        logs, end = self._through(chart, exits), self._total(chart.root(0, chart.last - 1))
        whole = log_sum([*logs, end])
        shares = sorted(
            ((term_text(fact.category.term), math.exp(log - whole))
             for fact, log in zip(exits, logs, strict=True) if log > -math.inf),
            key=lambda pair: (-float(f"{pair[1]:.6g}"), pair[0]),
        )  # fmt: skip
        can_end = end > -math.inf
        return NextWords(dict(shares), can_end, math.exp(end - whole) if can_end else 0.0)

    @cached_property
    def _has_large_lexicon(self) -> bool:
        if not self._grammar.program.has_lexicon:
            return False
        is_open = Stems(self._grammar.program).is_open
        return any(is_open(goal) for at in look_ups(self._grammar) for goal in at.goals)

    @contextmanager
    def _chart(self, words: Sequence[Term]) -> Iterator[tuple[OpenChart, OpenAutomaton]]:
        lead = "cannot sum over the ways in which a sentence may go on"
        if self._has_large_lexicon:
            cause = "the lexicon's word classes are too large"
            raise GrammarError(f"{lead}: {cause}; `lm predict` uses a language model", self._where)
        if self._automaton is None or self._grammar.is_volatile:
            self._automaton, self._whole = OpenAutomaton(self._grammar), None
        try:
            with RelaxedCollector():
                yield OpenChart(self._grammar, words, self._automaton), self._automaton
        except TopDownOnlyError as error:
            raise NotExactError(f"{lead}: {error.cause}", error.location) from None
        except ChartLimitError as error:
            self._automaton = None
            cause = "the features that the rules test make too many categories"
            raise NotExactError(f"{lead}: {cause}", error.location or self._where) from None

    def _through(self, chart: OpenChart, exits: list[Fact]) -> list[float]:
        numbers: dict[Node, int] = {fact: number for number, fact in enumerate(exits)}

        def ways(node: Node) -> Iterator[Way[Node]]:
            return iter([(numbers[node], 0.0, ())]) if node in numbers else ways_of(node)

        total, uses = Sums(chart.root(), watched(ways)).uses(defaultdict(float))
        self._finite(total)
        return [uses.get(number, -math.inf) for number in range(len(exits))]

    def _total(self, root: Node) -> float:
        return self._finite(Sums(root, watched(ways_of)).total())

    def _finite(self, total: float) -> float:
        if total == math.inf:
            cause = "the weights of all the sentences have no finite sum"
            mend = "those of a recursive symbol's rules must sum to 1, and `*` or `+` has no weight"
            raise GrammarError(f"{cause}; {mend}", self._where)
        return total
