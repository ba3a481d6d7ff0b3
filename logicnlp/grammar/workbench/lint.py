"""Faults that can be seen in a grammar without a sentence."""

import math
from collections import Counter, defaultdict
from collections.abc import Iterator
from typing import Any, NamedTuple

from logicnlp.algorithms.graphs import cycles
from logicnlp.engine.base.bodies import leaves
from logicnlp.engine.loading.sources import shortened
from logicnlp.engine.loading.undefined import undefined_calls
from logicnlp.errors import Location, LogicNLPError, cut_short
from logicnlp.grammar.backbone import Backbone
from logicnlp.grammar.chart.quick_check import QuickCheck
from logicnlp.grammar.labels import SLASH, category_text, rule_text, symbol_text
from logicnlp.grammar.prepared import Prepared
from logicnlp.grammar.reasons import quoted
from logicnlp.grammar.rules import Rule, SimpleRule, Symbol, is_hidden, name_of
from logicnlp.grammar.strategies.charts import Chart
from logicnlp.syntax.writer import quote_atom, repeated_cells
from logicnlp.terms import FeatureStructure, String, Term, Unifier, Var, cells, copy

_WEIGHT_TOLERANCE = 0.01  # NLTK's


class Finding(NamedTuple):
    kind: str
    message: str
    location: Location | None

    def __str__(self) -> str:
        return f"{self.location}: {self.message}" if self.location else self.message


def faults_on_loading(grammar: Prepared) -> Iterator[Finding]:
    """What is quick to find, and almost surely a mistake."""
    yield from _undefined(grammar)
    yield from _strings_for_words(grammar)
    yield from _weights(grammar.backbone)
    yield from misplaced_start(grammar)


def faults(grammar: Prepared) -> Iterator[Finding]:
    backbone = grammar.backbone
    yield from _undefined(grammar)
    yield from _undefined_predicates(grammar)
    yield from _strings_for_words(grammar)
    yield from misplaced_start(grammar)
    others = grammar.program.declared("other_starts") or ()
    starts = (symbol for symbol in backbone.rules_for if name_of(symbol) in others)
    reachable = {*grammar.reachable}.union(*map(backbone.reachable, starts))
    for symbol, rules in backbone.rules_for.items():
        name, location = symbol_text(symbol), rules[0].location
        if symbol not in reachable and not is_hidden(symbol):
            yield Finding(
                "unreachable", f"{name} is unreachable from {symbol_text(grammar.symbol)}", location
            )
        if symbol not in backbone.shortest and grammar.obstacle is None and not is_hidden(symbol):
            yield Finding(
                "unproductive", f"{name} is unproductive: it never ends in words", location
            )
    yield from _never_unifying(grammar)
    yield from _lone_features(grammar)
    yield from _lone_variables(grammar)
    for cycle in cycles(list(backbone.rules_for), backbone.sole_children):
        if _survives_features(cycle, grammar):
            names = " → ".join(map(symbol_text, [*cycle, cycle[0]]))
            yield Finding(
                "cycle",
                f"the cycle {names} can give a sentence infinitely many parses",
                backbone.rules_for[cycle[0]][0].location,
            )
    yield from _weights(backbone)


def _survives_features(cycle: list[Symbol], grammar: Prepared) -> bool:
    """Whether rules of the cycle can really follow one another round it, with nothing beside."""
    backbone = grammar.backbone
    try:
        empty = [
            category.term for category, _, _ in Chart(grammar, [], look_ahead=False).fill().facts
        ]
    except LogicNLPError:
        return False

    def feeders(rule: Rule) -> Iterator[Rule]:
        for part in (part for part in rule.children if part.symbol in cycle):
            others = [other for other in rule.children if other is not part]
            if all(any(_fits(other.term, head) for head in empty) for other in others):
                yield from (r for r in backbone.rules_for[part.symbol] if _fits(part.term, r.head))

    rules = [rule for symbol in cycle for rule in backbone.rules_for[symbol] if not rule.has_goals]
    return bool(cycles(rules, lambda rule: [f for f in feeders(rule) if not f.has_goals]))


def _fits(wanted: Term, head: Term) -> bool:
    return Unifier().can_unify(wanted, copy(head))


def _undefined(grammar: Prepared) -> Iterator[Finding]:
    backbone, seen = grammar.backbone, set()
    missing = {s for s in backbone.used - backbone.rules_for.keys() if type(s) is not tuple}
    for rule in backbone.rules if missing else ():
        if missing.isdisjoint(rule.symbols):
            continue
        for part in rule.calls():
            if part.kind == "word" or part.symbol in backbone.rules_for or part.symbol in seen:
                continue
            seen.add(part.symbol)
            if not grammar.program.defines(part.term):
                message = f"{symbol_text(part.symbol)} is undefined: it has no rule"
                yield Finding("undefined", message + _hint(part.symbol, backbone), rule.location)


def _undefined_predicates(grammar: Prepared) -> Iterator[Finding]:
    if grammar.program.is_own:
        for message, location in undefined_calls(grammar.program.machine, non_terminals=False):
            yield Finding("undefined", message, shortened(location))


def _strings_for_words(grammar: Prepared) -> Iterator[Finding]:
    """`n --> "dog"` in a grammar whose other rules have words such as `[the]`."""
    words = grammar.backbone.words if grammar.program.is_own else ()
    if not any(type(s) is tuple and s and type(s[0]) is str and len(s[0]) > 1 for s in words):
        return
    for rule in {id(r.source): r for r in grammar.rules_in_reach()}.values():
        source: Any = rule.source.term
        for string in (item for item in leaves(source[2]) if type(item) is String and item.text):
            atoms = ", ".join(map(quote_atom, string.text.split()))
            cause = f"{quoted(string.text)} matches character codes, and other rules match words"
            yield Finding("string", f"{cause}; write [{cut_short(atoms)}]", rule.location)
            break


def _lone_variables(grammar: Prepared) -> Iterator[Finding]:
    """In arrow notation, a variable that a rule for a phrase has just once shares nothing."""
    lone: dict[Location, dict[str, bool]] = defaultdict(dict)
    for rule in () if grammar.program.is_own else grammar.backbone.rules:
        if rule.is_plain or rule.is_lexical or not rule.children:
            continue
        repeated, names = repeated_cells(rule.source.term), lone[rule.location]
        for name, variable in rule.source.variable_names.items():
            is_lone = type(variable) is Var and variable not in repeated and name[1] != "_"
            names[name] = names.get(name, True) and is_lone  # in every alternative of the line
    for location, names in lone.items():
        if found := [name for name, is_lone in names.items() if is_lone]:
            subject = f"{' and '.join(found[:5])} {'each occur' if found[1:] else 'occurs'}"
            mend = f"to share a value, use one name twice; if this is meant, write ?_{found[0][1:]}"
            yield Finding("singleton", f"{subject} only once in this rule; {mend}", location)


def _hint(symbol: Symbol, backbone: Backbone) -> str:
    from difflib import get_close_matches

    name = name_of(symbol)
    twins = [other for other in backbone.rules_for if name_of(other) == name]
    if twins:
        written = [str(s) if s != name else f"{name}//0" for s in (symbol, twins[0])]
        return f"; {written[0]} and {written[1]} are different non-terminals"
    near = (
        get_close_matches(name, [name_of(s) for s in backbone.rules_for], 1, 0.7)
        if len(backbone.rules_for) < 2000
        else []
    )
    return (
        f"; did you mean {near[0]}?"
        if near
        else "; if it is a word, mark it as one" * name.islower()
    )


def misplaced_start(grammar: Prepared) -> Iterator[Finding]:
    """The first rule's head is taken as the start, but is a mere part of what it cannot reach."""
    if grammar.is_start_chosen:
        return
    backbone = grammar.backbone
    unreachable = [symbol for symbol in backbone.rules_for if symbol not in grammar.reachable]
    used = {
        child for symbol in unreachable for child in backbone.children_of(symbol) if child != symbol
    }
    tops = [
        symbol for symbol in unreachable if symbol not in used or name_of(symbol).lower() == "s"
    ]
    above = [top for top in tops[:20] if grammar.symbol in backbone.reachable(top)]
    if above and name_of(grammar.symbol).lower() not in ("s", "sentence"):
        start, top = symbol_text(grammar.symbol), symbol_text(above[0])
        line = f":- start_symbol({top})." if grammar.program.is_own else f"% start {top}"
        message = f"{start} is the start symbol, and {top} is unreachable from it; "
        message += f"to start from {top}, add `{line}` or use --start {top}"
        yield Finding("start", message, backbone.rules_for[grammar.symbol][0].location)


def _weights(backbone: Backbone) -> Iterator[Finding]:
    for symbol, rules in backbone.rules_for.items() if backbone.is_weighted else ():
        if any(r.weight is not None for r in rules) and not any(r.formula for r in rules):
            # Rules with the same head compete; optional items make several rules of one.
            totals: defaultdict[str, dict[int, float]] = defaultdict(dict)
            for rule in rules:
                head = rule.head if type(rule.head) is str else category_text(rule.head)
                line = rule if type(rule) is SimpleRule else rule.source
                totals[head][id(line)] = 1 if rule.weight is None else rule.weight
            sums = [math.fsum(weights.values()) for weights in totals.values()]
            is_near = [abs(total - 1) <= _WEIGHT_TOLERANCE for total in (sum(sums), *sums)]
            if not (is_near[0] or all(is_near[1:])):
                message = (
                    f"the probabilities of {symbol_text(symbol)} sum to {sum(sums):.2f}, not 1"
                )
                yield Finding("probability", message, rules[0].location)


def _never_unifying(grammar: Prepared) -> Iterator[Finding]:
    backbone, check = grammar.backbone, QuickCheck()
    heads = {
        s: [(check.has(rule.head), rule.head) for rule in rules]
        for s, rules in backbone.rules_for.items()
    }
    found: defaultdict[int, list[Finding | None]] = defaultdict(list)
    for rule in (rule for rule in backbone.rules if not rule.is_plain):
        finding = None
        for part in (part for part in rule.children if part.symbol in heads):
            forbids = check.forbids(part.term)
            if not any(
                not has & forbids and _fits(part.term, head) for has, head in heads[part.symbol]
            ):
                cause = f"no rule's head unifies with {category_text(part.term)}"
                message = f"`{rule_text(rule)}` can never apply: {cause}"
                finding = Finding("never-unifies", message, rule.location)
        found[id(rule.source.location)].append(finding)
    # A schema is at fault only if none of its instances can apply.
    yield from (same[0] for same in found.values() if same[0] and all(same))


def _lone_features(grammar: Prepared) -> Iterator[Finding]:
    from difflib import get_close_matches

    places: defaultdict[str | int, list[Rule]] = defaultdict(list)
    terms = [(rule, rule.term) for rule in grammar.backbone.rules]
    for rule, term in terms:
        for structure in (cell for cell in cells(term) if type(cell) is FeatureStructure):
            for name in structure.features:
                places[name].append(rule)
    uses = Counter({name: len(rules) for name, rules in places.items()})
    for predicate in grammar.program.module.predicates.values() if grammar.program.is_own else ():
        for clause in (clause for clause in predicate.clauses if clause.rule is None):
            inside = cells((":-", clause.head, clause.body))
            uses.update(
                n for cell in inside if type(cell) is FeatureStructure for n in cell.features
            )
    for name, rules in places.items():
        if uses[name] == 1 and name != SLASH and not str(name).startswith("$"):
            near = get_close_matches(
                str(name).lower(), {str(n).lower(): n for n in uses if n != name}, 1
            )
            spelt = [n for n in uses if n != name and near and str(n).lower() == near[0]]
            hint = f"; did you mean {spelt[0]}?" if spelt else ""
            yield Finding(
                "lone-feature", f"the feature {name} is used only once{hint}", rules[0].location
            )
