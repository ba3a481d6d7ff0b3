"""FIRST and FOLLOW sets, and the conflicts that keep a grammar from being LL(1)."""

from collections import defaultdict
from collections.abc import Iterator

from logicnlp.grammar.labels import rule_text
from logicnlp.grammar.prepared import Prepared
from logicnlp.grammar.rules import Rule, Symbol, name_of
from logicnlp.grammar.workbench.lint import Finding

END: Symbol = ("$", "end")  # not the word "$"


class Lookahead:
    """The FIRST and FOLLOW sets of the rules without their features."""

    def __init__(self, grammar: Prepared) -> None:
        backbone = self.backbone = grammar.backbone
        self.first = {symbol: backbone.first_words(symbol) for symbol in backbone.rules_for}
        self.follow: dict[Symbol, set[Symbol]] = {symbol: set() for symbol in backbone.rules_for}
        self.follow[grammar.symbol].add(END)
        size = -1
        while size < (size := sum(map(len, self.follow.values()))):
            for rule, symbols in zip(backbone.rules, backbone.symbols_in, strict=True):
                for place, symbol in enumerate(symbols, 1):
                    if symbol in self.follow and rule.symbol in grammar.reachable:
                        self.follow[symbol] |= self._next(symbols[place:], rule)

    def _next(self, symbols: tuple[Symbol, ...], rule: Rule) -> set[Symbol]:
        """The words that can come first in the rest of a rule."""
        leading = self.backbone.leading(symbols)
        words = {w for s in leading for w in ([s] if type(s) is tuple else self.first.get(s, ()))}
        is_nullable = all(symbol in self.backbone.nullable for symbol in symbols)
        return words | self.follow[rule.symbol] if is_nullable else words

    def conflicts(self) -> Iterator[Finding]:
        for rules in self.backbone.rules_for.values():
            choosers: defaultdict[Symbol, list[Rule]] = defaultdict(list)
            for rule in rules:
                for word in self._next(self.backbone.symbols_in[rule.number], rule):
                    choosers[word].append(rule)
            clashes: defaultdict[tuple[Rule, ...], list[str]] = defaultdict(list)
            for word, rivals in choosers.items():
                if len(rivals) > 1:
                    clashes[tuple(rivals)].append(name_of(word))
            for same, words in sorted(clashes.items(), key=lambda clash: sorted(clash[1])):
                listed = " and ".join(f"`{rule_text(rule)}`" for rule in same)
                yield Finding(
                    "ll1",
                    f"LL(1) conflict on {', '.join(sorted(words))}: {listed}",
                    same[1].location,
                )
