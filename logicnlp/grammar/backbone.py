"""What can be told from a grammar's symbols alone, with features and goals left out."""

from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence
from functools import cached_property
from heapq import heappop, heappush
from itertools import chain, pairwise

from logicnlp.algorithms.graphs import closure, cycles
from logicnlp.grammar.rules import ANY_WORD, Rule, Symbol, is_hidden


class Backbone:
    def __init__(self, rules: Sequence[Rule]) -> None:
        self.rules = rules
        self.rules_for: dict[Symbol, list[Rule]] = {}
        for rule in rules:
            self.rules_for.setdefault(rule.symbol, []).append(rule)

    @cached_property
    def is_weighted(self) -> bool:
        return any(rule.weight is not None for rule in self.rules)

    @cached_property
    def symbols_in(self) -> list[tuple[Symbol, ...]]:
        """What each rule asks for, by the rule's number."""
        return [rule.symbols for rule in self.rules]

    @cached_property
    def used(self) -> set[Symbol]:
        """What stands on the right of some rule."""
        return set(chain.from_iterable(self.symbols_in))

    @cached_property
    def words(self) -> set[Symbol]:
        return {symbol for symbol in self.used if type(symbol) is tuple}

    @cached_property
    def shortest(self) -> dict[Symbol, int]:
        """The fewest words that each symbol can cover; absent if it covers none (Knuth)."""
        users: defaultdict[Symbol, list[int]] = defaultdict(list)
        missing, sizes = [0] * len(self.rules), [0] * len(self.rules)
        ready: list[tuple[int, int]] = []
        for number, rule in enumerate(self.rules):
            for symbol in () if rule.obstacle else self.symbols_in[number]:
                sizes[number] += type(symbol) is tuple
                if type(symbol) is not tuple:
                    missing[number] += 1
                    users[symbol].append(number)
            if not missing[number]:
                heappush(ready, (sizes[number] + bool(rule.obstacle), number))
        shortest: dict[Symbol, int] = dict.fromkeys(self.words, 1)
        while ready:
            size, number = heappop(ready)
            if self.rules[number].symbol not in shortest:
                shortest[self.rules[number].symbol] = size
                for user in users[self.rules[number].symbol]:
                    missing[user], sizes[user] = missing[user] - 1, sizes[user] + size
                    if not missing[user]:
                        heappush(ready, (sizes[user], user))
        return shortest

    @cached_property
    def nullable(self) -> set[Symbol]:
        if all(self.symbols_in):
            return set()
        return {symbol for symbol, size in self.shortest.items() if not size}

    def leading(self, symbols: Iterable[Symbol]) -> Iterator[Symbol]:
        """Those of a sequence that can come first."""
        for symbol in symbols:
            yield symbol
            if symbol not in self.nullable:
                return

    @cached_property
    def _first_children(self) -> defaultdict[Symbol, dict[Symbol, None]]:
        return self._at_edge(0)

    def _at_edge(self, edge: int) -> defaultdict[Symbol, dict[Symbol, None]]:
        """For each head, the children that can come first (edge 0) or last (edge -1)."""
        children: defaultdict[Symbol, dict[Symbol, None]] = defaultdict(dict)
        nullable = self.nullable
        for rule in self.rules:
            if not (symbols := rule.symbols):
                continue
            children[rule.symbol][symbols[edge]] = None
            if symbols[edge] in nullable:
                inward = reversed(symbols) if edge else symbols
                children[rule.symbol].update(dict.fromkeys(self.leading(inward)))
        return children

    @cached_property
    def first_parents(self) -> dict[Symbol, list[Symbol]]:
        parents: defaultdict[Symbol, list[Symbol]] = defaultdict(list)
        for parent, children in list(self._first_children.items()):
            for child in children:
                parents[child].append(parent)
        return parents

    @cached_property
    def first_categories(self) -> dict[Symbol, list[Symbol]]:
        return _categories_only(self._first_children)

    @cached_property
    def last_categories(self) -> dict[Symbol, list[Symbol]]:
        return _categories_only(self._at_edge(-1))

    @cached_property
    def any_word_after_nothing(self) -> set[Symbol]:
        """The heads of rules that may begin with any word, once an empty child is passed."""
        rules = self.rules if self.nullable and ANY_WORD in self.words else ()
        return {r.symbol for r in rules if ANY_WORD in [*self.leading(r.symbols)][1:]}

    @cached_property
    def left_neighbours(self) -> dict[Symbol, set[Symbol]]:
        """For each symbol, the non-terminals that some rule has before it, with no word between."""
        neighbours: defaultdict[Symbol, set[Symbol]] = defaultdict(set)
        pairs = set(chain.from_iterable(map(pairwise, self.symbols_in)))
        for symbols in self.symbols_in if self.nullable else ():
            for place, left in enumerate(symbols, 1):
                pairs.update((left, right) for right in self.leading(symbols[place:]))
        for left, right in pairs:
            if type(left) is str:
                neighbours[right].add(left)
        return neighbours

    def first_words(self, symbol: Symbol) -> set[Symbol]:
        return closure([symbol], self._first_children.__getitem__) & self.words

    def openers(self, symbol: Symbol) -> set[Symbol]:
        """What can begin a symbol: its lexical categories, and the words of other rules."""
        corners = closure([symbol], lambda s: self.first_categories.get(s, ()))
        lexical = {
            corner
            for corner in corners - {symbol}
            if not is_hidden(corner) and not self.first_categories.get(corner)
        }
        first = closure([symbol], lambda s: () if s in lexical else self._first_children[s])
        return first & (lexical | self.words)

    def children_of(self, symbol: Symbol) -> list[Symbol]:
        return [s for rule in self.rules_for.get(symbol, ()) for s in rule.symbols]

    def reachable(self, start: Symbol) -> set[Symbol]:
        return closure([start], self.children_of)

    @cached_property
    def left_recursions(self) -> list[list[Symbol]]:
        return cycles(list(self.rules_for), lambda symbol: self.first_categories.get(symbol, ()))

    def sole_children(self, symbol: Symbol) -> Iterator[Symbol]:
        """What a symbol can be rewritten to, with nothing beside it."""
        for rule in self.rules_for.get(symbol, ()):
            symbols = () if rule.obstacle else rule.symbols
            solid = [child for child in symbols if child not in self.nullable]
            yield from symbols if not solid else solid if len(solid) == 1 else ()

    def is_lexical(self, symbol: Symbol) -> bool:
        """Whether this is a word class: each of its rules has one word."""
        rules = self.rules_for.get(symbol, ())
        return bool(rules) and all(rule.is_lexical and len(rule.children) == 1 for rule in rules)


def _categories_only(children: dict[Symbol, dict[Symbol, None]]) -> dict[Symbol, list[Symbol]]:
    return {head: [s for s in symbols if type(s) is str] for head, symbols in children.items()}
