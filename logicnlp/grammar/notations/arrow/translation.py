"""Turns productions into the same rules as a DCG has."""

import math
import re
from collections.abc import Container, Iterator, Mapping, Sequence
from itertools import product
from typing import Any

from logicnlp.engine.base.bodies import conjunction
from logicnlp.engine.clauses import GrammarRule
from logicnlp.errors import ReadError
from logicnlp.grammar.flattening import MAX_SCHEMA_INSTANCES
from logicnlp.grammar.notations.arrow.nodes import (
    Category,
    Group,
    Head,
    Item,
    Production,
    Repeat,
    Word,
    leaves,
)
from logicnlp.grammar.notations.arrow.terms import Features, TermBuilder
from logicnlp.grammar.rules import Heading, Part, Rule, SimpleRule, symbol_of, word_symbol
from logicnlp.terms import NIL, FeatureStructure, Term, copy, make_list, variables


class Translator:
    """`words` are the names that stand for words, though they have no quotes."""

    def __init__(
        self,
        builder: TermBuilder,
        defined: Sequence[str],
        words: Container[str],
        defaults: Mapping[str, Features],
        head_features: Mapping[str, Sequence[str]],
    ) -> None:
        self._builder = builder
        self._defined = defined
        self._words = words
        self._defaults = defaults
        self._head_features = head_features
        self.helpers: list[GrammarRule] = []  # the rules for repeated items
        self.rules: list[GrammarRule | Rule] = []
        # By the identity of their syntax, which the reader shares and keeps.
        self._parts: dict[int, Part | None] = {}
        self._headings: dict[int, Heading | None] = {}

    def add(self, production: Production) -> None:
        head, items, weight, location = production
        known = self._parts
        parts: Any = tuple([known.get(id(item)) or self._part(item) for item in items])
        is_simple = all(parts) and (weight is None or 0 <= weight < math.inf)
        if is_simple and (heading := self._headings.get(id(head)) or self._heading(production)):
            self.rules.append(SimpleRule(heading, parts, weight, location))
        else:
            self.rules += self._rules(production)

    def _part(self, item: Item) -> Part | None:
        """A word or a bare name, as every rule that has it can share it."""
        part = None
        if word := self._word_of(item):
            part = Part("word", word, word_symbol(word))
        elif type(item) is Category and not self._builder.has_features and _is_bare(item.name):
            part = Part("category", item.name, item.name)
        self._parts[id(item)] = part
        return part

    def _heading(self, production: Production) -> Heading | None:
        """The head of a rule of words or bare names, if it has a name and needs no goal."""
        builder, heading = self._builder.fresh(), None
        head: Any = builder.category(self._with_defaults(production).head)
        builder.check_tags()
        name = head.category if type(head) is FeatureStructure else head
        if type(name) is str and _is_bare(name) and not builder.computations:
            bound: Any = (head, *builder.variables.values())
            if builder.unifier.trail:
                bound = copy(("head", *bound))[1:]  # type: ignore[index]
            named = dict(zip(builder.variables, bound[1:], strict=True))
            heading = Heading(bound[0], symbol_of(bound[0]), named)
        self._headings[id(production.head)] = heading
        return heading

    def _rules(self, production: Production) -> Iterator[GrammarRule]:
        """One rule; or for a schema, one for each symbol that its variables may stand for."""
        builder = self._builder = self._builder.fresh()
        self._production = production = self._with_defaults(production)
        self._mother: Any = builder.category(production.head)
        goals = builder.take_goals()
        body = conjunction([self._sequence(production.items), *goals])
        builder.check_tags()
        weight = production.weight
        term = ("-->", self._mother if weight is None else ("::", weight, self._mother), body)
        if not builder.variables and not builder.unifier.trail:
            yield GrammarRule(term, production.location, {})
            return
        # Without features, a variable can only be a schema's.
        open_ones = [] if builder.has_features else variables(term)
        if len(self._defined) ** len(open_ones) > MAX_SCHEMA_INSTANCES:
            raise ReadError("the schema has too many variables")
        for names in product(self._defined, repeat=len(open_ones)):
            choice: dict[Any, Term] = dict(zip(open_ones, names, strict=True))
            bound: Any = copy(("rule", term, *builder.variables.values()), choice)
            named = dict(zip(builder.variables, bound[2:], strict=True))
            yield GrammarRule(bound[1], production.location, named)

    def _word_of(self, item: Item) -> str | None:
        if isinstance(item, Word):
            return item.text
        is_bare = isinstance(item, Category) and not (item.features or item.slash)
        return item[0] if is_bare and isinstance(item[0], str) and item[0] in self._words else None

    def _with_defaults(self, production: Production) -> Production:
        head = production.head
        if head.name not in self._defaults or None in map(self._word_of, leaves(production.items)):
            return production
        features = dict(self._defaults[head.name]) | dict(self._builder.expanded(head.features))
        return production._replace(head=head._replace(features=tuple(features.items())))

    def _sequence(self, items: Sequence[Item]) -> Term:
        return conjunction([self._item(item) for item in items]) if items else NIL

    def _item(self, item: Item) -> Term:
        if (word := self._word_of(item)) is not None:
            return make_list([word] if word else [])
        match item:
            case Category():
                return conjunction([self._builder.category(item), *self._builder.take_goals()])
            case Head(category):
                return conjunction([self._head(category), *self._builder.take_goals()])
            case Group():
                return self._group(item)
            case Repeat():
                return self._repeated(item)
        raise ReadError("a suffix stands last in a lexical rule, outside any brackets")

    def _head(self, category: Category) -> Term:
        builder, mother = self._builder, self._production.head.name
        child: Any = builder.category(category)
        for name in self._head_features.get(mother, ()) if builder.has_features else ():
            shared = builder.variable(f"?{name}^")
            sides = (side.features.setdefault(name, shared) for side in (self._mother, child))
            if not all(builder.unifier.unify(shared, value) for value in sides):
                cause = f"the head feature {name} has one value on {mother} and another on its head"
                raise ReadError(cause)
        head: Term = child
        return head

    def _group(self, group: Group) -> Term:
        choices = [self._sequence(choice) for choice in group.choices]
        match group.choices:
            case ((Repeat(may_be_absent=True),),):  # `(A*)` would have two ways to be empty
                term = choices.pop()
            case _:
                term = NIL if group.is_optional else choices.pop()
        for choice in reversed(choices):
            term = (";", choice, term)
        return term

    def _repeated(self, repeat: Repeat) -> Term:
        """A helper symbol for one or more of an item, with the variables that it shares."""
        item, production = repeat.item, self._production
        once = self._item(item._replace(is_optional=False) if isinstance(item, Group) else item)
        inside, everywhere = _variable_names(item), _variable_names(production[:2])
        shared = [
            variable
            for name, variable in self._builder.variables.items()
            if everywhere.count(name) > inside.count(name) > 0
        ]
        shown = " ".join(leaf[0] for leaf in leaves((item,)))
        name = f"${production.location.line}.{len(self.helpers)} {shown}+"
        helper: Term = (name, *shared) if shared else name
        for body in ((",", once, helper), once):
            self.helpers.append(GrammarRule(copy(("-->", helper, body)), production.location, {}))
        return (";", helper, NIL) if repeat.may_be_absent else helper


def _is_bare(name: str) -> bool:
    """Whether a name is neither a schema's variable, nor one that a DCG gives a meaning to."""
    return name[:1] != "?" and name not in ("!", "[]", "{}")


def _variable_names(node: object) -> list[str]:
    if isinstance(node, tuple):
        return [name for part in node for name in _variable_names(part)]
    return [node] if isinstance(node, str) and re.fullmatch(r"\?\S+", node) else []
