"""Why a sentence has no parse: an unknown word, else a clash or a failed goal, else no rule.

For the second, the sentence is parsed again by an automaton that may overlook a fault, at a price.
The cheapest parses name the faults.
"""

from collections.abc import Sequence
from contextlib import suppress
from difflib import get_close_matches
from itertools import islice

from logicnlp.errors import GrammarError, LimitError
from logicnlp.grammar.chart.hypergraph import BEST, Hypergraph
from logicnlp.grammar.chart.states import Item
from logicnlp.grammar.labels import rule_text, term_text
from logicnlp.grammar.lexicon.misspellings import Speller
from logicnlp.grammar.lexicon.vocabulary import Vocabulary
from logicnlp.grammar.prepared import Prepared
from logicnlp.grammar.reasons import Explanation, did_you_mean, quoted
from logicnlp.grammar.strategies import network_walk, top_down
from logicnlp.grammar.strategies.charts import Chart, LeftCorner
from logicnlp.grammar.workbench.clashes import describe, rule_details
from logicnlp.grammar.workbench.corrections import correction, usual_mistake
from logicnlp.grammar.workbench.dead_ends import largest_pieces, stuck
from logicnlp.grammar.workbench.lint import misplaced_start
from logicnlp.grammar.workbench.relaxation import RelaxedAutomaton
from logicnlp.grammar.workbench.wording import Wording, without_working
from logicnlp.terms import Term

MAX_EXPLANATIONS = 3
# What a second look may cost, in unifications, and in facts and arcs.
MAX_WORK = 30_000
MAX_SIZE = 30_000
_SMALL_CHART = 2_000  # only then are two faults looked for
_PARSES_EXAMINED = 12
_PARSES_FOR_A_LEARNER = 100  # most have faults that cannot be put into plain words
_MAX_REMEMBERED = 50_000  # states and categories of a relaxed automaton
_WORDS_WITH_SUGGESTIONS = 10
_LONGEST_WORD = 100


class Explainer:
    def __init__(self, grammar: Prepared, vocabulary: Vocabulary, speller: Speller | None) -> None:
        self._grammar = grammar
        self._vocabulary = vocabulary
        self._speller = speller
        self._wording = Wording(grammar.program)
        self._automata: dict[int, RelaxedAutomaton] = {}  # by the number of faults allowed

    def explain(self, words: Sequence[Term]) -> list[Explanation]:
        if unknown := self.unknown_words(words):
            return [
                self._unknown(*entry, n < _WORDS_WITH_SUGGESTIONS)
                for n, entry in enumerate(unknown.items())
            ]
        if usual := usual_mistake(self._grammar.program, words, self._parses):
            return [usual]
        if pair := next(self._vocabulary.bad_pairs(words), None):
            found = [_bad_pair(*pair, words)]
        else:
            found = self.faults(words)
        found = self._for_a_learner(found, words) if self._wording else found
        return list(map(without_working, found))

    def _for_a_learner(self, found: list[Explanation], words: Sequence[Term]) -> list[Explanation]:
        """One reason: if a change of one word mends the sentence, the one that it bears out."""
        worded = [
            w for why in found if (w := why if why.kind == "bad-pair" else self._wording.of(why))
        ]
        worded.sort(key=lambda why: not self._wording.is_telling(why))
        suspects = worded[0].positions if worded else ()
        change = correction(self._grammar.program, words, suspects, self._parses)
        if change is None:
            return worded[:1] or [
                self._wording.dead_end(largest_pieces(self._grammar.outline, words))
            ]
        changed = term_text(words[change.place])
        borne_out = filter(change.bears_out, worded)  # best if it names that word on its own
        why = min(borne_out, key=lambda w: changed not in w.details.get("words", ()), default=None)
        is_mended = why is not None and change.change != "deletion"
        if not is_mended and worded and self._wording.is_telling(worded[0]):
            why = worded[0]
            if change.change != "deletion":  # it would mend something else
                return [why]
        why = why or self._wording.of_correction(change, words)
        message = f"{why}; try {quoted(str(change))}"
        return [why._replace(message=message, details={**why.details, "correction": str(change)})]

    def _parses(self, words: list[Term]) -> bool:
        if any(self._vocabulary.bad_pairs(words)):
            return False
        with suppress(LimitError, GrammarError):
            return bool(LeftCorner(self._grammar, words).fill().root().ways)
        return False

    def faults(self, words: Sequence[Term]) -> list[Explanation]:
        """What is wrong with a sentence of known words, in the grammar's own terms."""
        grammar = self._grammar
        if grammar.networks and grammar.starts_at_network:
            return network_walk.faults(grammar.networks, grammar.start, words)
        hints = [Explanation("no-rule", str(finding)) for finding in misplaced_start(grammar)]
        with suppress(GrammarError, LimitError):  # then only top-down can run it
            return hints + self._from_charts(words)
        with suppress(LimitError):
            return [*hints, stuck(words, *top_down.furthest(grammar, words))]
        return [*hints, Explanation("no-rule", "no sequence of rules covers the sentence")]

    def unknown_words(self, words: Sequence[Term]) -> dict[str, list[int]]:
        """Each with its positions."""
        obstacle = self._grammar.obstacle
        if obstacle is not None and "non-terminal" in obstacle.cause:
            return {}  # a predicate may take words that no rule has
        places: dict[str, list[int]] = {}
        for position, word in enumerate(words):
            if not self._vocabulary.knows(word, fully=False):
                places.setdefault(self._text_of(word), []).append(position)
        return places

    def _unknown(self, text: str, positions: list[int], suggests: bool) -> Explanation:
        near = self._suggestions(text) if suggests and len(text) < _LONGEST_WORD else []
        hint = did_you_mean(near)
        if self._vocabulary.is_of_characters:
            hint = '; a "string" in a rule matches characters, and a word is written [word]'
        message = f"unknown word {quoted(text)} (word {positions[0] + 1}){hint}"
        details = {"words": [text], "suggestions": near}
        return Explanation("unknown-word", message, tuple(positions), details)

    def _text_of(self, word: Term) -> str:
        if type(word) is int and 0 < word < 0xD800 and self._vocabulary.is_of_characters:
            return chr(word)
        return term_text(word)

    def _suggestions(self, text: str) -> list[str]:
        """A word with the same letters in another order, or else a few that are much like it."""
        if self._speller and (meant := self._speller.meant(text).words):
            return meant
        known, letters = self._vocabulary.words, sorted(text.lower())
        shuffled = [w for w in known if len(w) == len(text) and sorted(w.lower()) == letters]
        same_letters = get_close_matches(text.lower(), shuffled, 1, 0)
        return same_letters or get_close_matches(text, known, 3, 0.7)

    def _from_charts(self, words: Sequence[Term]) -> list[Explanation]:
        outline = self._grammar.outline
        if outline is not self._grammar:
            chart = LeftCorner(outline, words).fill()
            if chart.root().ways:
                return [self._pruned(chart)]
        faults = self._cheapest_faults(words)[: None if self._wording else MAX_EXPLANATIONS]
        return faults or [largest_pieces(outline, words)]

    def _pruned(self, chart: Chart) -> Explanation:
        """For a sentence that parses once the cuts and negations are left out."""
        used = {item.rule.location for fact in chart.facts.values() for _, item in fact.ways}
        controlled = [rule for rule in self._grammar.rules_in_reach() if rule.obstacle]
        rule = next((r for r in controlled if r.location in used), controlled[0])
        where = f"`{rule_text(rule)}` ({rule.location})"
        message = f"it would parse but for {rule.obstacle}, as in {where}"
        return Explanation("failed-goal", message, (), rule_details(rule))

    def _cheapest_faults(self, words: Sequence[Term]) -> list[Explanation]:
        for allowed in (1, 2):
            automaton = self._relaxed(allowed)
            chart = LeftCorner(self._grammar.outline, words, automaton=automaton)
            chart.max_work, chart.max_size = automaton.work + MAX_WORK, MAX_SIZE
            try:
                root = chart.fill().root()
            except LimitError:
                break
            if root.ways or len(chart.arcs) >= _SMALL_CHART:
                examined = _PARSES_FOR_A_LEARNER if self._wording else _PARSES_EXAMINED
                return _faults_in(Hypergraph(root), words, examined)
        return []

    def _relaxed(self, allowed: int) -> RelaxedAutomaton:
        if allowed not in self._automata or self._automata[allowed].size > _MAX_REMEMBERED:
            self._automata[allowed] = RelaxedAutomaton(self._grammar.outline, allowed)
        return self._automata[allowed]


def _bad_pair(place: int, cause: str, words: Sequence[Term]) -> Explanation:
    pair = list(map(term_text, words[place : place + 2]))
    message = f"{quoted(pair[0])} cannot stand before {quoted(pair[1])}: {cause}"
    return Explanation("bad-pair", message, (place,), {"words": pair})


def _faults_in(forest: Hypergraph, words: Sequence[Term], examined: int) -> list[Explanation]:
    """The distinct faults of the cheapest parses, the likeliest first."""
    cheapest = forest.without_cycles().best_first(BEST._replace(of_item=_score))
    found: list[tuple[float, Explanation]] = []
    for score, derivation in islice(cheapest, examined):
        found += [(cost - score, why) for cost, why in describe(derivation, words)]
    distinct: dict[object, Explanation] = {}
    for _, why in sorted(found, key=lambda pair: pair[0]):
        distinct.setdefault((why.details.get("feature", why.message), why.positions), why)
    return list(distinct.values())


def _score(item: Item) -> float:
    return -float(sum(fault.price for fault in item.faults if fault is not None))
