"""Reads a file of arrow notation: its directives, then its rules and entries, as DCG rules."""

import re
from collections import defaultdict
from collections.abc import Callable, Iterable
from itertools import chain
from typing import TypeVar

from logicnlp.algorithms.watching import check_limits
from logicnlp.engine.clauses import GrammarRule
from logicnlp.engine.loading.faults import MAX_ERRORS, LoadError
from logicnlp.engine.loading.loader import Loader
from logicnlp.engine.machine import Machine
from logicnlp.errors import Location, LogicNLPError, ReadError, warn
from logicnlp.grammar.notations.arrow import lexical_rules, textbook
from logicnlp.grammar.notations.arrow.categories import Categories
from logicnlp.grammar.notations.arrow.dialect import NLTK_HEADER, Dialect
from logicnlp.grammar.notations.arrow.lines import (
    DIRECTIVE,
    ENTRY,
    HEAD_FEATURES,
    Line,
    logical_lines,
)
from logicnlp.grammar.notations.arrow.nodes import UNNAMED, Category, Production, Word, leaves
from logicnlp.grammar.notations.arrow.scanner import ARROW, Scanner
from logicnlp.grammar.notations.arrow.syntax import Syntax
from logicnlp.grammar.notations.arrow.terms import Features, TermBuilder
from logicnlp.grammar.notations.arrow.translation import Translator
from logicnlp.grammar.rules import Rule
from logicnlp.terms import Term, copy

_Placed = TypeVar("_Placed", Line, Production)

_OTHER_LOGICS = re.compile(r"<[^>\n]*(\bDRS\(|\(\[[^\]\n]*\], ?\[|-o )|\bGL\s*=")
# A symbol alone on a line, as many courses give the start; it may have a label or a weight of 1.
_START = re.compile(
    r"\s*(?:@?starts?(?: symbol)?\s*[:=]?\s*)?([^\s;]+)(?:\s*;\s*1(?:\.0*)?)?$", re.I
)
_ARROW = re.compile(ARROW)
_COMMA = Category(",")
_EXAMPLES = {
    "start": "start S",
    "head": "head S VP: AGR",
    "default": "default V[-AUX]",
    "cluster": "cluster third [PER=3]",
}


class _Reader:
    def __init__(self, text: str, name: str) -> None:
        lines = list(logical_lines(text, name))
        self.dialect = Dialect([line for line in lines if not HEAD_FEATURES.match(line.text)], name)
        self.syntax = Syntax(self.dialect)
        self.clusters: dict[str, Features] = {}
        self.builder = TermBuilder(
            self.dialect.has_features, self.dialect.has_slashes, self.clusters
        )
        self.defaults: defaultdict[str, Features] = defaultdict(tuple)
        self.head_features: dict[str, list[str]] = {}
        self.has_unmarked_heads = False
        self.productions: list[Production] = []
        self.entries: list[Production] = []
        self.start: Term | None = None
        self.rules: list[GrammarRule | Rule] = []
        self.errors: list[LogicNLPError] = []
        self._read(lines)

    def _read(self, lines: list[Line]) -> None:
        for line in lines if self.dialect.has_features else ():
            if "<" in line.text and _OTHER_LOGICS.search(line.text):
                self._each(self._take, lines[: lines.index(line)])
                cause = "this is DRT or glue logic; only first-order lambda terms are read"
                self.errors.append(ReadError(cause, line.location))
                return
        self._each(self._take, lines)
        self._settle_entries()
        self._settle_commas()
        self._settle_counts()
        self._spell_out()
        self._translate()
        self.errors.sort(key=lambda error: error.location or ())

    def _each(self, work: Callable[[_Placed], object], items: Iterable[_Placed]) -> None:
        """An error in one item is noted, and the rest are still done."""
        for item in items:
            check_limits()
            try:
                work(item)
                continue
            except RecursionError:
                self.errors.append(ReadError("the rule nests too deep", item.location))
            except LogicNLPError as error:
                error.location = error.location or item.location
                self.errors.append(error)
            if len(self.errors) == MAX_ERRORS:
                raise LoadError(self.errors)

    def _take(self, line: Line) -> None:
        if not self.dialect.is_columns and (plain := self.syntax.plain_rule(line)):
            self.productions += plain
        elif line.is_directive:
            self._directive(line)
        elif self.dialect.is_columns or _ARROW.search(line.text):
            self.productions += self.syntax.rule(line)
        elif header := NLTK_HEADER.match(line.text):
            self._set_start(Line(line.text[: header.end(1)], line.location), header.start(1))
        elif heads := HEAD_FEATURES.match(line.text):
            self._set_head_features(heads[1], heads[2])
            self.has_unmarked_heads = True
        elif (start := _START.match(line.text)) and start[1] in self.dialect.heads:
            self._set_start(Line(line.text[: start.end(1)], line.location), start.start(1))
        elif ENTRY.match(line.text):
            self.entries += self.syntax.entries(line)
        else:
            self.syntax.rule(line)  # which says where the arrow is missing

    def _directive(self, line: Line) -> None:
        match = DIRECTIVE.match(line.text)
        if match is None:
            _refuse_unless_comment(line)
        elif match[3]:
            self._set_head_features(match[3], match[4])
        elif match[1] == "start":
            self._set_start(line, match.end())
        else:
            category = self.syntax.lone_category(line, match.end())
            features = self.builder.expanded(category.features)
            if match[1]:
                self.defaults[category.name] += features
            else:
                self.clusters[match[2]] = features

    def _set_start(self, line: Line, place: int) -> None:
        self.start = copy(self.builder.fresh().category(self.syntax.lone_category(line, place)))

    def _set_head_features(self, categories: str, features: str) -> None:
        for category in categories.replace(",", " ").split():
            self.head_features[category] = features.partition("#")[0].replace(",", " ").split()

    def _settle_entries(self) -> None:
        """`N: dog, cat` lists the words of a class, if the rules use N and not `dog`."""
        used = (
            {leaf[0] for p in self.productions for leaf in leaves(p.items)} if self.entries else ()
        )
        words = sum(entry.items[0][0] in used for entry in self.entries)
        if words > sum(entry.head.name in used for entry in self.entries):
            self.entries = [
                entry._replace(
                    head=Category(str(entry.items[0][0])), items=(Word(entry.head.name),)
                )
                for entry in self.entries
            ]

    def _settle_commas(self) -> None:
        """In a file with no `|`, `N -> dog, cat` gives alternatives, and `S -> NP, VP` does not."""
        if not (self.dialect.may_have_commas and any(_COMMA in p.items for p in self.productions)):
            return
        defined = {production.head.name for production in (*self.productions, *self.entries)}
        if "," in defined:
            return
        phrases = [
            p for p in self.productions if p.items[1:] and _names(p.items) <= {*defined, ","}
        ]
        separates_symbols = bool(phrases) and all(map(_is_comma_list, phrases))
        settled = []
        for production in self.productions:
            members = production.items[::2]
            if not _is_comma_list(production):
                settled.append(production)
            elif _names(members).isdisjoint(defined) and not self.dialect.has_bars:
                settled += [production._replace(items=(member,)) for member in members]
            else:
                settled.append(
                    production._replace(items=members) if separates_symbols else production
                )
        self.productions = settled

    def _settle_counts(self) -> None:
        """Whole numbers are counts, unless they are NLTK's `[3]`; so are any in columns."""
        style, totals = self.dialect.weights, defaultdict[str, float](float)
        if not (self.dialect.is_columns or style.at_start or style.at_end or style.before_arrow):
            return
        weighted = [(p, p.weight) for p in self.productions if p.weight is not None]
        for production, weight in weighted:
            totals[production.head.name] += weight
        are_whole = not any(weight % 1 for _, weight in weighted)
        if not (are_whole or self.dialect.is_columns) or max(totals.values(), default=0) < 1.5:
            return
        warn("the weights are no probabilities, and are read as counts", weighted[0][0].location)
        self.productions = [
            p._replace(weight=p.weight / totals[p.head.name]) if p.weight else p
            for p in self.productions
        ]

    def _spell_out(self) -> None:
        every = [*self.productions, *self.entries] if self.dialect.has_features else []
        is_textbook = bool(self.dialect.round_features)
        is_short = self.syntax.categories.has_unnamed_value and any(map(_has_unnamed_value, every))
        if not (is_textbook or self.has_unmarked_heads or is_short):
            return
        abbreviations = textbook.Abbreviations(every, ignores_case=is_textbook)

        def add(production: Production) -> None:
            spelt.append(production._replace(items=()))  # if it is at fault
            production = abbreviations.spelt_out(production)
            shared = self.head_features.get(production.head.name)
            if shared and self.has_unmarked_heads:
                production = textbook.with_head_marked(production, shared)
            spelt[-1] = production

        for productions in (self.productions, self.entries):
            spelt: list[Production] = []
            self._each(add, productions)
            productions[:] = spelt

    def _translate(self) -> None:
        productions, suffixing = self.productions, []
        if self.dialect.round_features:  # only a textbook has suffixes
            suffixing = [p for p in self.productions if lexical_rules.adds_suffix(p)]
            productions = [p for p in self.productions if not lexical_rules.adds_suffix(p)]
        entries = self.entries
        if suffixing:
            entries = lexical_rules.with_flags_off(entries, self.productions)
            productions.sort(key=lambda production: production.head.name != "S")  # the start
        defined = dict.fromkeys([p.head.name for p in chain(productions, entries)])
        translator = Translator(
            self.builder,
            [name for name in defined if not (name[:1] == "?" and name[1:])],
            self._unquoted_words(defined),
            self.defaults,
            self.head_features,
        )
        self._each(translator.add, chain(productions, entries))
        self.rules = translator.rules
        if suffixing:
            machine = Machine()

            def derive(rule: Production) -> None:
                self.rules += lexical_rules.derived_entries(
                    rule, entries, self.builder.fresh(), machine
                )

            self._each(derive, suffixing)
        self.rules += translator.helpers

    def _unquoted_words(self, defined: dict[str, None]) -> set[str]:
        """The names with no rule, if no word is quoted; beside a lexicon, not those in capitals."""
        names: set[str] = set()
        if self.syntax.has_quoted_word:
            return names
        for production in self.productions:
            for leaf in leaves(production.items):
                if isinstance(leaf, Word):
                    return set()
                names.add(leaf[0])
        names = {n for n in names.difference(defined) if not re.fullmatch(r"\?\w+", n)}
        return {name for name in names if not (self.entries and name.isupper() and name != "I")}


def _names(items: tuple[object, ...]) -> set[str]:
    return {item.name if isinstance(item, Category) else "" for item in items}


def _is_comma_list(production: Production) -> bool:
    items = production.items
    return len(items) % 2 == 1 and set(items[1::2]) == {_COMMA} and _COMMA not in items[::2]


def _has_unnamed_value(production: Production) -> bool:
    categories = textbook.categories_in(production)
    return any(name == UNNAMED for category in categories for name, _ in category.features)


def _refuse_unless_comment(line: Line) -> None:
    """A line that begins with % is a comment, as in Prolog, unless it is nearly a directive."""
    from difflib import get_close_matches

    words = line.text.replace(":", " ").lstrip(" %").split()
    near = get_close_matches(words[0].lower(), _EXAMPLES, 1, 0.75) if 0 < len(words) < 4 else []
    if near:
        raise ReadError(
            f"expected a directive, such as `% {_EXAMPLES[near[0]]}`; a comment begins with #"
        )


def read_grammar(text: str, name: str) -> tuple[list[GrammarRule | Rule], Term | None]:
    """The rules, and the start category if one is declared."""
    reader = _Reader(text, name)
    if reader.errors:
        raise LoadError(reader.errors)
    return reader.rules, reader.start


def read_category(text: str) -> Term:
    scanner, categories = Scanner(text, Location("<start>", 1)), Categories(has_features=True)
    category = (
        categories.in_round_brackets(scanner) if text[:1] == "(" else categories.need(scanner)
    )
    if scanner.next or any(name == UNNAMED for name, _ in category.features):
        scanner.fail("a category, such as NP[NUM=sg]")
    return copy(TermBuilder(True, False, {}).category(category))


def consult(loader: Loader, text: str, name: str) -> None:
    reader = _Reader(text, name)
    for rule in reader.rules:
        loader.add_grammar_rule(rule.source if isinstance(rule, Rule) else rule)
    if reader.start is not None:
        loader.machine.source_module.start_symbol = reader.start
    if reader.errors:
        raise LoadError(reader.errors)
