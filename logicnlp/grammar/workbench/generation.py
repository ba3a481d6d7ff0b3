"""Sentences from a grammar, by expanding its rules left to right with their features."""

import math
from collections import defaultdict
from collections.abc import Collection, Hashable, Iterable, Iterator, Sequence
from contextlib import closing
from heapq import heappop, heappush
from itertools import count, islice
from random import Random
from typing import Any, NamedTuple

from logicnlp.algorithms.watching import watched
from logicnlp.engine.base.bodies import conjunction
from logicnlp.engine.base.errors import PrologError
from logicnlp.engine.base.limits import Aborted
from logicnlp.errors import LimitError
from logicnlp.grammar.backbone import Backbone
from logicnlp.grammar.labels import term_text
from logicnlp.grammar.lexicon.stems import Stems
from logicnlp.grammar.lexicon.vocabulary import LookUp, look_ups
from logicnlp.grammar.prepared import Prepared
from logicnlp.grammar.rules import ANY_WORD, Part, Rule, Symbol, name_of, weight_of
from logicnlp.terms import Term, Unifier, Var, copy, deref, operands, variant_key

MAX_STEPS_PER_SENTENCE = 1_000_000
MAX_RANDOM_LENGTH = 40
_RANDOM_STEPS = 3_000  # then a random sentence is begun again
_RANDOM_ANSWERS = 12
_EVERYDAY_LENGTHS = range(3, 11)  # of random sentences, with `generated_from/1`
_MAX_SOLUTIONS = 100_000
_MAX_IDLE_DEPTH = 30


class _Pending(NamedTuple):
    """A part still to expand. `above` has the constituents that it is inside, innermost first.

    If it `is_routed`, its tree must use one of the rules that every sentence is to go through.
    """

    part: Part
    rest: "_Pending | None"
    shortest: float  # the fewest words that this and the rest can give
    above: Any
    is_routed: bool


class _Generator:
    def __init__(
        self,
        grammar: Prepared,
        random: Random | None,
        without: Collection[str],
        through: Collection[Rule] | None,
    ) -> None:
        self.grammar = grammar
        self.random = random
        self.unifier = Unifier()
        self.steps = 0
        self.has_longer = False
        self._answers: dict[object, list[Term]] = {}
        self._solved: dict[Rule, list[Rule]] = {}
        self._stems = Stems(grammar.program) if grammar.program.has_lexicon else None
        empty = {at.rule for at in look_ups(grammar) if self._lists_nothing(at)}
        left_out = {(word,) for word in without}
        usable = Backbone(
            [
                rule
                for rule in _everyday_rules(grammar)
                if rule not in empty and left_out.isdisjoint(p.symbol for p in rule.children)
            ]
        )
        self.shortest, self._rules_for = usable.shortest, usable.rules_for
        self._through = through
        self._shortest_routed = _shortest_through(usable, through) if through else {}

    def _lists_nothing(self, look_up: LookUp) -> bool:
        """Whether this is the rule of a word class, and the lexicon has no word of that class."""
        goals = look_up.goals
        if look_up.place or len(look_up.rule.body) != 2 or len(goals) != 1:
            return False
        if self._stems is not None and self._stems.is_open(goals[0]):
            return False
        return not _answers(self.grammar, goals[0], 1, goals)

    def sentences(self, lengths: range, max_steps: int) -> Iterator[list[Term]]:
        """Depth first. Sets `has_longer` if a sentence was passed over for its length."""
        unifier = self.unifier
        start = self.grammar.goal.body[0]._replace(term=copy(self.grammar.start))
        first = self._pending([start], None, None, None if self._through is None else 0)
        stack: list[tuple[Iterator[_Pending | None], int, int]] = [(iter([first]), 0, 0)]
        words: list[Term] = []
        undo = watched(unifier.undo)  # each step begins with it
        while stack and self.steps < max_steps:
            self.steps += 1
            choices, mark, size = stack[-1]
            undo(mark)
            del words[size:]
            pending: Any = next(choices, False)
            if pending is False:
                stack.pop()
                continue
            while pending is not None and pending.part.kind == "word":
                words.append(pending.part.term)
                pending = pending.rest
            least = len(words) + (pending.shortest if pending else 0)
            if least >= lengths.stop:
                self.has_longer |= least < math.inf
            elif pending is not None:
                expand = self._solutions if pending.part.kind == "goal" else self._expansions
                stack.append((expand(pending, len(words)), len(unifier.trail), len(words)))
            elif len(words) in lengths and not any(isinstance(deref(w), Var) for w in words):
                yield [copy(word) for word in words]
        unifier.undo(0)

    def _pending(
        self, parts: Sequence[Part], rest: _Pending | None, above: Any, routed: int | None
    ) -> _Pending | None:
        for at in reversed(range(len(parts))):
            part, shortest = parts[at], self._shortest_routed if at == routed else self.shortest
            own = 0 if part.kind == "goal" else shortest.get(part.symbol, math.inf)
            rest = _Pending(part, rest, own + (rest.shortest if rest else 0), above, at == routed)
        return rest

    def _expansions(self, pending: _Pending, position: int) -> Iterator[_Pending | None]:
        part, rest = pending.part, pending.rest
        # Inside itself, with no word before it and none owed after it, a constituent is a cycle.
        place, key = (position, rest.shortest if rest else 0), variant_key(part.term)
        above, repeats = pending.above, 0
        while above is not None and above[0] == place:
            repeats += _MAX_IDLE_DEPTH // 2 if above[2] == key else above[1] == part.symbol
            above = above[3]
        if repeats >= _MAX_IDLE_DEPTH:
            return
        rules = self._rules_for.get(part.symbol, [])
        for rule in self._ordered(
            list(filter(self._routes, rules)) if pending.is_routed else rules
        ):
            if self.unifier.can_unify(rule.head, part.term):
                renamed: Any = copy(rule.term)
                self.unifier.unify(renamed[1], part.term)
                parts = [p._replace(term=t) for p, t in zip(rule.body, renamed[2:], strict=True)]
                inside = place, part.symbol, key, pending.above
                for routed in self._routes(rule) if pending.is_routed else [None]:
                    yield self._pending(parts, rest, inside, routed)

    def _routes(self, rule: Rule) -> Sequence[int | None]:
        """The places in a rule under which a wanted one can be; None if it is itself wanted."""
        if rule in (self._through or ()):
            return [None]
        return [at for at, part in enumerate(rule.body) if part.symbol in self._shortest_routed]

    def _solutions(self, pending: _Pending, _position: int) -> Iterator[_Pending | None]:
        goal = pending.part.term
        for answer in self._answers_to(goal):
            if self.unifier.unify(goal, copy(answer)):
                yield pending.rest

    def _answers_to(self, goal: Any) -> Iterable[Term]:
        if self._stems is not None and self._stems.is_open(goal):
            if self.random is None:
                return self._stems.in_order(goal)
            return islice(self._stems.at_random(goal, self.random), _RANDOM_ANSWERS)
        key = variant_key(goal)
        if key not in self._answers:
            self._answers[key] = _answers(self.grammar, goal)
        answers = self._answers[key]
        if self.random is None:
            return answers
        # If a few of a kind lead nowhere, so will the rest.
        return self.random.sample(answers, min(len(answers), _RANDOM_ANSWERS))

    def _ordered(self, rules: list[Rule]) -> list[Rule]:
        if self.random is None:
            return rules
        if any(rule.formula for rule in rules):
            rules = [each for rule in rules for each in self._with_weights(rule)]
        draw = self.random.expovariate
        return sorted(filter(_weight, rules), key=lambda rule: draw(_weight(rule)))

    def _with_weights(self, rule: Rule) -> list[Rule]:
        """A lexical rule whose goals compute its weight is a rule for each of their answers."""
        if rule.formula is None or not rule.is_lexical:
            return [rule]
        if rule not in self._solved:
            goals = [part.term for part in rule.body if part.kind == "goal"]
            whole = ("both", rule.term, rule.formula)
            answers: list[Any] = _answers(self.grammar, conjunction([("=", whole, whole), *goals]))
            self._solved[rule] = [_solved(rule, operands(answer)[0]) for answer in answers]
        return self._solved[rule]


def _shortest_through(backbone: Backbone, rules: Collection[Rule]) -> dict[Symbol, float]:
    """The fewest words that each symbol covers in a tree that uses one of the rules (Dijkstra)."""
    sizes = [sum(backbone.shortest.get(s, math.inf) for s in each) for each in backbone.symbols_in]
    users: defaultdict[Symbol, list[int]] = defaultdict(list)
    for number, symbols in enumerate(backbone.symbols_in):
        for symbol in symbols if sizes[number] < math.inf else ():
            users[symbol].append(number)
    ready = sorted((sizes[n], n) for n, rule in enumerate(backbone.rules) if rule in rules)
    shortest: dict[Symbol, float] = {}
    while ready:
        size, number = heappop(ready)
        if (symbol := backbone.rules[number].symbol) not in shortest and size < math.inf:
            shortest[symbol] = size
            for user in users[symbol]:
                heappush(ready, (sizes[user] - backbone.shortest[symbol] + size, user))
    return shortest


def _solved(rule: Rule, answer: Any) -> Rule:
    _, (_, head, *terms), formula = answer[1]
    body = [p._replace(term=t) for p, t in zip(rule.body, terms, strict=True) if p.kind != "goal"]
    return Rule(head, body, rule.source, weight_of(formula, rule.source))


def _everyday_rules(grammar: Prepared) -> Sequence[Rule]:
    """If `generated_from/1` lists a start symbol and others, the rules that use only those."""
    start, *names = grammar.program.declared("generated_from") or [""]
    if name_of(grammar.symbol) not in (start, *names):
        return grammar.bottom_up_rules
    return [
        rule
        for rule in grammar.bottom_up_rules
        if all(part.symbol == ANY_WORD or name_of(part.symbol) in names for part in rule.children)
    ]


def _weight(rule: Rule) -> float:
    """With no weights, short rules are favoured, so that a sentence tends to end."""
    phrases = sum(part.kind == "category" for part in rule.body)
    return 1 / max(1, phrases) ** 2 if rule.weight is None else rule.weight


def _answers(
    grammar: Prepared, goal: Term, limit: int = _MAX_SOLUTIONS, if_untold: Sequence[Term] = ()
) -> list[Term]:
    governor = grammar.program.machine.governor
    try:
        with (
            governor.alarm(Aborted("a goal does not end"), inferences=20_000_000),
            closing(grammar.program.solve(goal)) as found,
        ):
            return [copy(goal) for _ in islice(found, limit)]
    except PrologError as error:
        if error.kind != "instantiation_error":
            raise
        return list(if_untold)  # the goal can test a word, but not supply one


def sentences(
    grammar: Prepared,
    random: Random | None,
    *,
    without: Collection[str] = (),
    through: Collection[Rule] | None = None,
) -> Iterator[list[Term]]:
    """No rule is used that names one of the words in `without`.

    With `through`, each sentence has a tree that uses one of those rules.
    """
    order = _shortest_first if random is None else _at_random
    yield from order(grammar, _Generator(grammar, random, without, through))


def _shortest_first(grammar: Prepared, generator: _Generator) -> Iterator[list[Term]]:
    for length in count(grammar.backbone.shortest.get(grammar.symbol, 0)):
        seen: set[Hashable] = set()
        generator.has_longer = False
        for sentence in generator.sentences(range(length, length + 1), MAX_STEPS_PER_SENTENCE):
            if (key := tuple(map(term_text, sentence))) not in seen:
                seen.add(key)
                generator.steps = 0
                yield sentence
        if generator.steps >= MAX_STEPS_PER_SENTENCE:
            raise LimitError(f"found no further sentence in {MAX_STEPS_PER_SENTENCE:,} steps")
        if not generator.has_longer:
            return


def _at_random(grammar: Prepared, generator: _Generator) -> Iterator[list[Term]]:
    lengths = range(MAX_RANDOM_LENGTH + 1 + 2 * grammar.backbone.shortest.get(grammar.symbol, 0))
    if name_of(grammar.symbol) in (grammar.program.declared("generated_from") or ())[:1]:
        lengths = _EVERYDAY_LENGTHS
    wasted = 0
    while wasted < MAX_STEPS_PER_SENTENCE:
        generator.steps, generator.has_longer = 0, False
        sentence = next(generator.sentences(lengths, _RANDOM_STEPS), None)
        generator.unifier.undo(0)
        wasted = wasted + generator.steps if sentence is None else 0
        if sentence is not None:
            yield sentence
        elif generator.steps < _RANDOM_STEPS and not generator.has_longer:
            return
    raise LimitError(f"found no further sentence in {MAX_STEPS_PER_SENTENCE:,} steps")
