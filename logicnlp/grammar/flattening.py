"""Turns grammar rules as written, with their choices and open categories, into flat rules."""

from collections.abc import Iterable, Iterator
from itertools import count, product
from typing import Any

from logicnlp.engine.base.bodies import is_connective
from logicnlp.engine.clauses import GrammarRule
from logicnlp.engine.loading.dcg import split_head
from logicnlp.errors import GrammarError
from logicnlp.grammar.rules import Part, Rule, category_part, obstacle_in, parts_of, weight_of
from logicnlp.terms import (
    Cell,
    FeatureStructure,
    Term,
    Var,
    copy,
    is_compound,
    is_ground,
    operands,
    variables,
)

MAX_NESTING = 50
MAX_SCHEMA_INSTANCES = 20_000
_MAX_ALTERNATIVES = 64  # past this, a choice inside a rule becomes a helper symbol


class _ObstacleError(Exception):
    pass


class _Flattener:
    def __init__(self, without_control: bool) -> None:
        self.without_control = without_control
        self.rules: list[Rule] = []
        self._helpers = count(1)

    def add(self, source: GrammarRule) -> None:
        term: Any = source.term
        weight, head, pushback = split_head(term[1])
        formula = None if weight is None or is_ground(weight) else weight
        if formula is not None and not {*variables(formula)} <= {*variables(("r", head, term[2]))}:
            raise GrammarError("nothing in the rule gives its weight a value", source.location)
        value = None if weight is None else weight_of(1 if formula else weight, source)
        first = len(self.rules)
        self._source = source
        self._extra: list[Rule] = []
        try:
            if pushback is not None:
                raise _ObstacleError("a pushback list")
            bodies = self._alternatives(term[2], 0)
        except _ObstacleError as obstacle:
            self.rules.append(Rule(head, [Part("prolog", term[2])], source, value, str(obstacle)))
            self._extra = []
        else:
            self.rules += [Rule(head, body, source, value) for body in bodies]
        for rule in self.rules[first:] if formula else ():
            rule.formula = formula
        self.rules += self._extra

    def _alternatives(self, body: Any, depth: int) -> list[list[Part]]:
        if depth > MAX_NESTING:
            raise GrammarError(
                f"the rule nests more than {MAX_NESTING} deep", self._source.location
            )
        if is_compound(body, ";", 2) or is_compound(body, "|", 2):
            return [
                a for part in operands(body, body[0]) for a in self._alternatives(part, depth + 1)
            ]
        if self.without_control and (body == "!" or is_compound(body, "\\+", 1)):
            return [[]]
        if self.without_control and is_compound(body, "{}", 1):
            return [[part for part in parts_of(body) if part.term != "!"]]
        if self.without_control and is_connective(body):
            body = (",", *body[1:])
        if not is_compound(body, ",", 2):
            if obstacle := obstacle_in(body):
                raise _ObstacleError(obstacle)
            return [parts_of(body)]
        bodies: list[list[Part]] = [[]]
        for item in operands(body):
            if type(item) is str and item not in ("!", "[]", "{}"):
                for start in bodies:
                    start.append(Part("category", item, item))
                continue
            choices = self._alternatives(item, depth + 1)
            if len(choices) > 1 and len(bodies) * len(choices) > _MAX_ALTERNATIVES:
                helper = (f"$choice{next(self._helpers)}", "of", *variables(item))
                self._extra += [Rule(helper, choice, self._source) for choice in choices]
                choices = [[category_part(helper)]]
            bodies = [start + choice for start in bodies for choice in choices]
        return bodies


def flatten(sources: Iterable[GrammarRule | Rule], *, without_control: bool = False) -> list[Rule]:
    """A rule for each alternative, and for each category that an open one may stand for.

    `without_control` leaves out cuts and negations, and makes an if-then-else a plain choice.
    """
    flattener = _Flattener(without_control)
    has_open_categories = False
    for source in sources:
        if isinstance(source, Rule):
            flattener.rules.append(source)
            continue
        first = len(flattener.rules)
        flattener.add(source)
        found = (s for rule in flattener.rules[first:] for s in _structures(rule))
        has_open_categories |= any(isinstance(s.category, Var) for s in found)
    rules = _with_instances(flattener.rules) if has_open_categories else flattener.rules
    for number, rule in enumerate(rules):
        rule.number = number
    return rules


def _with_instances(rules: list[Rule]) -> list[Rule]:
    structures = [(rule, _structures(rule)) for rule in rules]
    names = dict.fromkeys(
        s.category for _, found in structures for s in found if type(s.category) is str
    )
    choices: list[Term] = [*names] or ["X"]  # no category need have a name
    return [each for rule, found in structures for each in _instances(rule, found, choices)]


def _structures(rule: Rule) -> list[FeatureStructure]:
    """The categories of a rule that are feature structures."""
    parts = rule.calls() if rule.obstacle else rule.body
    terms = [rule.head, *(part.term for part in parts if part.kind == "category")]
    return [term for term in terms if type(term) is FeatureStructure]


def _instances(rule: Rule, structures: list[FeatureStructure], names: list[Term]) -> Iterator[Rule]:
    unknown = list(dict.fromkeys(s.category for s in structures if isinstance(s.category, Var)))
    if not unknown:
        yield rule
        return
    if len(names) ** len(unknown) > MAX_SCHEMA_INSTANCES:
        raise GrammarError("the rule leaves too many categories open", rule.location)
    for choice in product(names, repeat=len(unknown)):
        copies: dict[Cell, Term] = dict(zip(unknown, choice, strict=True))
        term: Any = copy(("both", rule.term, rule.source.term), copies)
        body = [
            category_part(new) if part.kind == "category" else part._replace(term=new)
            for part, new in zip(rule.body, term[1][2:], strict=True)
        ]
        named = {name: copy(value, copies) for name, value in rule.source.variable_names.items()}
        source = GrammarRule(term[2], rule.source.location, named)
        instance = Rule(term[1][1], body, source, rule.weight, rule.obstacle)
        instance.formula = rule.formula and copy(rule.formula, copies)
        yield instance
