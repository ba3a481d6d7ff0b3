"""A copy of a grammar in which each rule knows the blank of the text that its weight goes in.

The text is loaded again with a different tiny weight in each blank. So whatever a notation makes
of a line (optional items, a schema, a feature's values), each rule carries its line's mark.
"""

import warnings
from collections import defaultdict
from collections.abc import Sequence

from logicnlp.errors import GrammarError, Location, LogicNLPError, LogicNLPWarning, warn
from logicnlp.grammar.chart.states import Item
from logicnlp.grammar.labels import rule_text
from logicnlp.grammar.loading import Sources, load_again
from logicnlp.grammar.rules import Rule, Symbol, is_hidden
from logicnlp.grammar.ruleset import RuleSet
from logicnlp.grammar.weights import arrow_blanks, prolog_blanks
from logicnlp.grammar.weights.template import Template
from logicnlp.text.files import read_text

MAX_WEIGHTS = 999_999  # so that each mark fits in a weight's digits


def _mark(blank: int) -> float:
    return float(f"{blank + 1}e-16")


class Numbered:
    """It can be sent to a worker."""

    def __init__(self, sources: Sources, size: int) -> None:
        self._arguments = sources, size
        with warnings.catch_warnings(action="ignore", category=LogicNLPWarning):
            self.rules = load_again(sources, None)
        self.blanks = {_mark(blank): blank for blank in range(size)}

    def __reduce__(self) -> tuple[object, ...]:
        return Numbered, self._arguments

    def weigh(self, item: Item) -> tuple[int | None, float]:
        """The blank of a completed rule; or if it has none, its own weight."""
        blank = self.blanks.get(item.rule.weight or 0)
        return (None, item.log_weight) if blank is None else (blank, 0.0)


class Blanks:
    """The weights to be learned: where they go, and which of them must sum to 1."""

    def __init__(self, rules: RuleSet, sources: Sources) -> None:
        name = sources.name
        text = sources.texts.get(name) or read_text(name, sources.encoding)
        notation = prolog_blanks if rules.program.is_own else arrow_blanks
        with warnings.catch_warnings(action="ignore", category=LogicNLPWarning):
            self.template = Template(text, notation.edits_of(text, name))
        size = len(self.template.old_weights)
        if not 0 < size <= MAX_WEIGHTS:
            cause = f"weights are learned for the rules in the file itself, 1 to {MAX_WEIGHTS:,}"
            mend = "; `logicnlp convert --to cfg` makes rules of networks" if rules.networks else ""
            raise GrammarError(f"{cause}, and it has {size:,}{mend}", Location(name))
        marked = sources.texts | {name: self.template.filled(list(map(_mark, range(size))))}
        copy = sources._replace(texts=marked, is_file=sources.is_file and len(marked) > 1)
        self.numbered = _same_grammar(rules, copy, size)
        # Blanks, each with the number of rules that it stands for in one symbol.
        self._of_symbol = defaultdict[Symbol, dict[int, int]](dict)
        self._of_schemas: dict[int, int] = {}
        self._in_schemas = set[Symbol]()
        self._sort_blanks()

    def _sort_blanks(self) -> None:
        filled, others, tied = defaultdict[int, list[Rule]](list), [], []
        for rule in self.numbered.rules.backbone.rules:
            if (blank := self.numbered.blanks.get(rule.weight or 0)) is not None:
                filled[blank].append(rule)
            elif not (rule.formula or is_hidden(rule.symbol)):
                others.append(rule)
        for blank, rules in filled.items():
            symbols = {rule.symbol for rule in rules}
            size = len({id(rule.source) for rule in rules if rule.symbol == rules[0].symbol})
            tied += rules[:1] * (len(rules) > 1)
            if len(symbols) == 1:
                self._of_symbol[rules[0].symbol][blank] = size
            else:
                self._of_schemas[blank] = size
                self._in_schemas |= symbols
        _warn_of(others, "is not written in this file, so it keeps its weight")
        _warn_of(tied, "shares one weight with the other forms that its line stands for")

    def first_weights(self) -> list[float]:
        """The file's own, made to sum to 1; a rule without one counts as 1."""
        old = [1.0 if weight is None else weight for weight in self.template.old_weights]
        groups = [*self._of_symbol.values(), self._of_schemas]
        uses = {blank: old[blank] * size for group in groups for blank, size in group.items()}
        return self.shares(uses, old, add=0)

    def shares(self, counts: dict[int, float], old: Sequence[float], add: float) -> list[float]:
        """Each count over its symbol's total. A symbol with none keeps its `old` proportions.

        A schema has one share of all its symbols together, and their own rules share the rest.
        """

        def total(group: dict[int, int]) -> float:
            return sum(counts.get(blank, 0) + add * size for blank, size in group.items())

        def divide(group: dict[int, int], whole: float) -> None:
            is_used = total(group) > 0
            parts = {b: counts.get(b, 0) / n + add if is_used else old[b] for b, n in group.items()}
            size = sum(parts[blank] * times for blank, times in group.items()) or 1
            for blank, part in parts.items():
                weights[blank] = whole * part / size

        weights, schemas = list(old), total(self._of_schemas)
        others = sum(total(self._of_symbol.get(symbol, {})) for symbol in self._in_schemas)
        share = schemas / (schemas + others) if schemas else 0
        divide(self._of_schemas, share)
        for symbol, group in self._of_symbol.items():
            divide(group, 1 - share if symbol in self._in_schemas else 1)
        return weights


def _same_grammar(rules: RuleSet, copy: Sources, size: int) -> Numbered:
    """A rare way of writing rules may be read otherwise once they have weights."""
    mend = "with weights, the file would be read otherwise; write it in NLTK's notation or as a DCG"
    try:
        numbered = Numbered(copy, size)
    except LogicNLPError:
        raise GrammarError(mend, Location(copy.name)) from None
    spellings = {rule.spelling for rule in numbered.rules.backbone.rules}
    for rule in () if rules.program.is_own else rules.backbone.rules:
        if rule.spelling not in spellings:
            raise GrammarError(mend, rule.location)
    return numbered


def _warn_of(rules: list[Rule], remark: str) -> None:
    if rules:
        more = f" (and so do {len(rules) - 1:,} more)" if rules[1:] else ""
        warn(f"`{rule_text(rules[0])}` {remark}{more}", rules[0].location)
