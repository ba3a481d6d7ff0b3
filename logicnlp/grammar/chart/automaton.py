"""The one step of parsing: rules that have matched some children, advanced over one more.

A state holds every rule that fits a sequence of child categories, with its bindings, so the rules
share their prefixes in a trie. States and categories are made on demand and kept, each once up to
renaming: after the first time, a step is a look-up, with or without features.
"""

from collections.abc import Hashable, Iterable, Sequence
from functools import cached_property
from typing import Any

from logicnlp.errors import LimitError
from logicnlp.grammar.chart.filters import EVERYTHING, Ahead, Filters
from logicnlp.grammar.chart.goals import ENDLESS, Goals
from logicnlp.grammar.chart.quick_check import QuickCheck
from logicnlp.grammar.chart.states import Awaited, Branch, Category, Item, State
from logicnlp.grammar.labels import rule_text
from logicnlp.grammar.refusals import refusal
from logicnlp.grammar.rules import ANY_WORD, Rule, word_symbol
from logicnlp.terms import Term, Unifier, copy, variant_key
from logicnlp.terms.model import CyclicTermError

MAX_CATEGORY_SIZE = 100_000
MAX_GROWING_ANSWERS = 200  # a goal whose answers keep getting larger is taken to have no end


class Automaton:
    is_strict = True  # whether a clash always ends an item

    def __init__(self, rules: Sequence[Rule], goals: Goals, filters: Filters) -> None:
        self.rules = rules
        self.goals = goals
        self.filters = filters
        self.check = QuickCheck()
        self.unifier = Unifier()
        self._is_plain = self.is_strict and all(rule.is_plain for rule in rules)
        self.work = 0  # unifications tried
        self._categories: dict[Hashable, Category] = {}
        self._items: dict[Hashable, Item] = {}
        self._states: dict[frozenset[Item], State] = {}
        self._first_items: dict[Rule, list[Item]] = {}
        self._starts: dict[Hashable, State] = {}
        self._advanced: dict[tuple[Item, Category], Sequence[Item]] = {}
        self._ahead: dict[Category, Ahead] = {}
        self._last_size = 0  # of the values in the item that was last frozen

    @property
    def size(self) -> int:
        return len(self._states) + len(self._categories)

    @cached_property
    def root(self) -> State:
        return self.start(None, self.rules)

    def start(self, name: Hashable, rules: Iterable[Rule]) -> State:
        """The state in which these rules have matched nothing, remembered under a name."""
        if name not in self._starts:
            items: list[Item] = []
            for rule in rules:
                if rule.body and (rule.is_plain or rule.body[0].kind == "word"):
                    items.append(Item(rule, 0))
                else:
                    items += self._begin(rule)
            self._starts[name] = State(items, self.filters.bits)
        return self._starts[name]

    def word(self, word: Term) -> Category:
        key = ("word", word if type(word) is str else variant_key(word))
        if key not in self._categories:
            self._categories[key] = Category(word_symbol(word), word)
        return self._categories[key]

    def ahead(self, word: Category) -> Ahead:
        """What a word allows before it. A rule that looks words up counts if it takes this one."""
        if word not in self._ahead:
            look_ups = self.root.waiting.get(ANY_WORD, ())
            classes = {item.rule.symbol for item in look_ups if self._after(item, word)}
            self._ahead[word] = self.filters.ahead(word.symbol, classes)
        return self._ahead[word]

    def step(self, state: State, category: Category) -> State | None:
        """All of a state's items that go on over a category."""
        if category not in state.steps:
            state.steps[category] = self._state_after(self.waiting_for(state, category), category)
        return state.steps[category]

    def branches(self, state: State, category: Category) -> Sequence[Branch]:
        """The same step in parts, so that a chart pays only for the unifications it has a use for.

        Rules that may turn out to be one rule, once instantiated, stay in one part.
        """
        items, bits = self.waiting_for(state, category), self.filters.bits
        parts: dict[Hashable, list[Item]] = {}
        if not self._is_plain:
            for item in items:
                symbol = item.rule.asked[item.dot + 1]
                kind = (item.rule.symbol,) if symbol is None else type(symbol) is str and symbol
                parts.setdefault(kind, []).append(item)
        elif items:
            parts[None] = items
        found = state.branches[category] = [Branch(part, bits) for part in parts.values()]
        return found

    def follow(self, state: State, category: Category, branch: Branch) -> State | None:
        """Where a branch leads. One that leads nowhere is taken off its state."""
        branch.state = self._state_after(branch.items, category)
        if branch.state is None:
            state.branches[category] = [b for b in state.branches[category] if b is not branch]
        return branch.state

    def awaited(self, state: State, allowed: int) -> list[Awaited]:
        """What a state waits for, among some symbols."""
        bits, corners = self.filters.bits, self.filters.corners
        every = state.awaited.get(EVERYTHING)
        if every is None:
            every = state.awaited[EVERYTHING] = []
            for symbol, items in state.waiting.items():
                heads = 0
                for item in items:
                    heads |= bits[item.rule.symbol]
                every.append((symbol, heads, corners[symbol] if type(symbol) is str else 0))
        found = state.awaited[allowed] = [entry for entry in every if bits[entry[0]] & allowed]
        return found

    def waiting_for(self, state: State, category: Category) -> list[Item]:
        """The items that wait for a category's symbol, less those that plainly clash with it."""
        clashing = category.has if self.is_strict else 0
        return [
            item
            for symbol in category.symbols
            for item in state.waiting.get(symbol, ())
            if not item.forbids & clashing
        ]

    def _state_after(self, items: Sequence[Item], category: Category) -> State | None:
        found: list[Item] = []
        for item in items:
            if item.rule.is_plain and self.is_strict:
                found.append(self._plain_item(item.rule, item.dot + 1))
            else:
                found += self._after(item, category)
        if not found:
            return None
        key = frozenset(found)
        if key not in self._states:
            ordered = sorted(dict.fromkeys(found), key=_rule_number)
            self._states[key] = State(ordered, self.filters.bits)
        return self._states[key]

    def _after(self, item: Item, category: Category) -> Sequence[Item]:
        found = self._advanced.get((item, category))
        if found is None:
            found = self._advanced[item, category] = self.advance(item, category)
        return found

    def advance(self, item: Item, category: Category) -> Sequence[Item]:
        rule, dot = item.rule, item.dot
        if item.forbids & category.has:
            return ()
        self.work += 1
        unifier, wanted = self.unifier, rule.body[dot].term
        try:
            self.restore(item)
            mark = len(unifier.trail)
            if not unifier.unify(wanted, category.term):
                return ()
            if not unifier.woken:
                return self.settle(rule, dot + 1, item.faults)
            unifier.undo(mark)  # a delayed goal has to run, and only the engine can do that
            solutions = self.goals.solutions(rule, ("=", wanted, category.term))
            return [new for _ in solutions for new in self.settle(rule, dot + 1, item.faults)]
        finally:
            unifier.undo(0)

    def restore(self, item: Item) -> None:
        """Bind the rule's cells to the item's values."""
        carried = item.rule.carried
        if item.values is not None:
            for cell, value in zip(carried, item.values[1:]):  # noqa: B905 (a keyword costs 100 ns)
                cell.ref = value
            self.unifier.trail += carried

    def settle(self, rule: Rule, dot: int, faults: tuple[Any, ...]) -> list[Item]:
        """An item for each way through the goals from `dot` on, from the bindings in place."""
        end = rule.after_goals(dot)
        if end == dot:
            return self._finite(rule, dot, faults)
        items: list[Item] = []
        largest = records = 0
        for _ in self.goals.run(rule, dot, end):
            for item in self._finite(rule, end, faults):
                items.append(item)
                if self._last_size > largest:
                    largest, records = self._last_size, records + 1
            if records > MAX_GROWING_ANSWERS:
                raise refusal(rule, ENDLESS)
        return items

    def _finite(self, rule: Rule, dot: int, faults: tuple[Any, ...]) -> list[Item]:
        """The occurs check. With no caller to bind them, the two ends of a gap list can meet."""
        try:
            return [self.freeze(rule, dot, faults)]
        except CyclicTermError:
            return []

    def freeze(self, rule: Rule, dot: int, faults: tuple[Any, ...]) -> Item:
        """The item for a rule as it is now bound."""
        bound = ("values", *rule.carried)
        spelling = variant_key(bound)
        self._last_size = len(spelling)
        key = (rule, dot, spelling, faults)
        item = self._items.get(key)
        if item is None:
            item = Item(rule, dot, None, copy(bound) if rule.carried else None, 0, faults)
            if dot < len(rule.body):
                item.forbids = self.check.forbids(rule.body[dot].term)
            else:
                item.head = self._head(rule, len(faults))
            self._items[key] = item
        return item

    def _head(self, rule: Rule, faults: int) -> Category:
        category = self.head_of(rule)
        spelling = variant_key(category)
        head = self._categories.get((spelling, faults))
        if head is None:
            if len(spelling) > MAX_CATEGORY_SIZE:
                cause = f"`{rule_text(rule)}` makes a category of over {MAX_CATEGORY_SIZE:,} parts"
                raise LimitError(cause, rule.location)
            term = copy(category)
            head = Category(rule.symbol, term, self.check.has(term), faults)
            self._categories[spelling, faults] = head
        return head

    def head_of(self, rule: Rule) -> Term:
        """The category that a completed rule makes, as it is now bound."""
        return rule.head

    def _begin(self, rule: Rule) -> list[Item]:
        if rule.is_plain:
            return [self._plain_item(rule, 0)]
        if rule not in self._first_items:
            if rule.body and rule.body[0].kind != "goal":
                items = [Item(rule, 0, forbids=self.check.forbids(rule.body[0].term))]
            else:
                self.restore(Item(rule, 0))
                items = self.settle(rule, 0, ())
            self._first_items[rule] = items
        return self._first_items[rule]

    def _plain_item(self, rule: Rule, dot: int) -> Item:
        item = self._items.get((rule, dot))
        if item is None:
            item = self._items[rule, dot] = Item(rule, dot)
            if dot == len(rule.body):
                item.head = self._categories.get(identity := ((rule.head,), 0))
                if item.head is None:
                    item.head = self._categories[identity] = Category(rule.symbol, rule.head)
        return item


def _rule_number(item: Item) -> int:
    return item.rule.number
