"""The rules of one grammar, from any notation, and a parser for each start category."""

from collections.abc import Hashable, Sequence
from functools import cached_property
from typing import Self

from logicnlp.engine.clauses import GrammarRule
from logicnlp.engine.database import Module
from logicnlp.engine.machine import Machine
from logicnlp.errors import GrammarError, Location
from logicnlp.grammar.backbone import Backbone
from logicnlp.grammar.flattening import flatten
from logicnlp.grammar.labels import SLASH, VALUE
from logicnlp.grammar.notations.networks import Networks, start_of_network
from logicnlp.grammar.parser import Parser
from logicnlp.grammar.prepared import Prepared
from logicnlp.grammar.program import Program
from logicnlp.grammar.rules import Rule, is_hidden, name_of, symbol_of
from logicnlp.syntax import read_term
from logicnlp.terms import FeatureStructure, Term, Var, copy, deref, most_general, variant_key

_MAX_PARSERS = 16


class RuleSet:
    """`start` is the start category that the grammar declares, if it does."""

    def __init__(
        self,
        name: str,
        rules: Sequence[GrammarRule | Rule],
        start: Term | None,
        program: Program | None = None,
        networks: Networks | None = None,
    ) -> None:
        self.name = name
        self.program = program or Program()
        self.networks = networks
        self.backbone = Backbone(flatten(rules))
        first = next((rule for rule in self.backbone.rules if not is_hidden(rule.symbol)), None)
        if first is None:
            raise GrammarError("there is no grammar rule here", Location(name))
        if start is None and self.program.is_own:
            first = self._top_rule(first)
        self._is_start_declared = start is not None
        # As in NLTK, the first rule of arrow notation gives the start symbol its features too.
        unstated = _most_general(first.head) if self.program.is_own else copy(first.head)
        self._start = unstated if start is None else start
        self._parsers: dict[Hashable, Parser] = {}

    def _top_rule(self, first: Rule) -> Rule:
        """A lexicon that a file loads above its own rules does not give the start symbol."""
        own = (rule for rule in self.backbone.rules if rule.source.location.file == self.name)
        top = next((rule for rule in own if not is_hidden(rule.symbol)), first)
        if top is first or name_of(first.symbol).lower() in ("s", "sentence"):
            return first
        reachable = self.backbone.reachable
        is_above = first.symbol in reachable(top.symbol) and top.symbol not in reachable(
            first.symbol
        )
        return top if is_above else first

    @classmethod
    def of_module(cls, name: str, machine: Machine, module: Module) -> Self:
        """The grammar rules and networks of a module; if it has none, those of `user`."""
        if not (module.grammar_rules or ("network", 2) in module.predicates):
            module = machine.user
        networks = Networks.of(machine, module)
        rules = [*module.grammar_rules, *(networks.rules() if networks else ())]
        start = module.start_symbol or (networks.first if networks else None)
        return cls(name, rules, start, Program((machine, module)), networks)

    @cached_property
    def shown_features(self) -> list[str] | None:
        return self.program.declared("shown_features")

    @property
    def traced_strategy(self) -> str:
        """The strategy whose steps are shown if none is named."""
        return "top-down" if self.networks else "chart"

    def parser(self, start: str | None = None) -> Parser:
        """For a start category as a person writes it, in the grammar's own notation."""
        if start is not None and start not in self._names and self.program.is_own:
            for _, category in self.program.rows("$start", 2, start):  # from a theory's library
                return self.parser_for_term(category)
            for (name, _), home in self.program.module.imports.items():
                if name == start and home.grammar_rules and not home.is_library:
                    return self.of_module(self.name, self.program.machine, home).parser_for_term(
                        start
                    )
        return self.parser_for_term(None if start is None else self._read(start))

    def parser_for_term(self, start: Term | None) -> Parser:
        key = None if start is None else variant_key(start)
        if key not in self._parsers:
            if len(self._parsers) == _MAX_PARSERS:
                self._parsers.clear()
            prepared = Prepared(
                self.backbone,
                self._category(self._start if start is None else start),
                self.program,
                self.networks,
                is_start_chosen=self._is_start_declared or start is not None,
            )
            self._parsers[key] = Parser(prepared)
        return self._parsers[key]

    @cached_property
    def _names(self) -> set[str]:
        return set(map(name_of, self.backbone.rules_for))

    def _read(self, start: str) -> Term:
        if start in self._names:
            return start
        if self.program.is_own:
            return read_term(start, self.program.module.operators).term
        from logicnlp.grammar.notations.arrow import read_category

        return read_category(start) if "[" in start or SLASH in start else start

    def _category(self, start: Term) -> Term:
        """The category that a start symbol means: a bare name stands for any of that name."""
        start = copy(deref(start))
        if isinstance(start, Var):
            return self._category(self._start)
        head = self._head_like(start)
        if type(head) is tuple and type(start) is str:
            return _most_general(head)
        if type(head) is not FeatureStructure:
            return start
        if VALUE in head.features:
            return start_of_network(head, start)
        no_gap: dict[str | int, Term] = {SLASH: "false"} if SLASH in head.features else {}
        given = start.features if type(start) is FeatureStructure else {}
        return FeatureStructure(head.category, {**no_gap, **given})

    def _head_like(self, start: Term) -> Term:
        """The head of the first rule for a start symbol."""
        rules_for = self.backbone.rules_for
        rules = rules_for.get(symbol_of(start)) or next(
            (rules for symbol, rules in rules_for.items() if name_of(symbol) == start), None
        )
        if rules is None:
            names = list(dict.fromkeys(name_of(s) for s in rules_for if not is_hidden(s)))
            cause = f"the start symbol {name_of(symbol_of(start))} has no rule"
            raise GrammarError(f"{cause}; try {', '.join(names[:12])}", Location(self.name))
        return rules[0].head


def _most_general(category: Term) -> Term:
    if type(category) is FeatureStructure:
        return FeatureStructure(category.category, {})
    return most_general(category[0], len(category) - 1) if type(category) is tuple else category
