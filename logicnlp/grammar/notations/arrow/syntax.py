"""Reads one line of a grammar, in the dialect of its file, into productions."""

import re
from contextlib import suppress

from logicnlp.errors import Location, ReadError, warn
from logicnlp.grammar.notations import weights
from logicnlp.grammar.notations.arrow.categories import STRING, Categories, python_string
from logicnlp.grammar.notations.arrow.dialect import ROUND_CATEGORY, Dialect, is_weight
from logicnlp.grammar.notations.arrow.lines import ENTRY, Line
from logicnlp.grammar.notations.arrow.nodes import (
    Category,
    Group,
    Head,
    Item,
    Production,
    Repeat,
    Suffix,
    Word,
)
from logicnlp.grammar.notations.arrow.scanner import ARROW, Scanner
from logicnlp.text.tokens import PLAIN_QUOTES

_ARROW = re.compile(ARROW)
_LABEL = re.compile(r"\d+[.)]\s|\(\d+\)|\d+:?\s+(?=[^\s\-=:→])")
_BAR = re.compile(r"\||\\mid\b")
_COMMENT = re.compile(r"(?:#|//|$)")
_EMPTY = re.compile(r"(?:[εϵ∅]|\\(?:var)?epsilon)(?![^\s|])")
_QUOTED = re.compile(r"""'([^'\n]*)'|"([^"\n]*)\"""")
_CURLY_QUOTED = re.compile(r"[‘’]([^‘’\n]*)[‘’]|[“”]([^“”\n]*)[“”]")
# `'s` is a word with no quotes if a `|` comes next, or no quote to close it.
_CLITIC = re.compile(r"['’](?:s|re|ve|ll|d|m)(?= \|| [^'’]*$|$)")
_CLASS = re.compile(r"[^\W\d][\w$-]*+(?![\[{])")
_CLASS_SEPARATOR = re.compile(r"[,/|;]|or\b")
_PUNCTUATION = re.compile(r"[.,?!;:]+(?![^\s|)])")
_TOKEN = re.compile(r"<[^<>]+>(?![^\s|<])|\S+")
_BEFORE_ARROW = re.compile(rf"\S+?(?={ARROW})")
_ODD_WORD = re.compile(r"<\w+>|[$&@~`\\]+\w*|(?:--+|[%=])(?![^\s|])")
_OPERATOR_WORD = re.compile(r"(?<= )(?:[^\w\s|#ε]+)(?= |$)")
_SUFFIX = re.compile(r"\+([A-Z]+)\b\.?|\(\+([A-Z]+)\)")
_REPEAT = re.compile(r"\*|\+(?![^\W\d])")
# Most right sides are as plain as this, and are read by splitting them.
_PLAIN_ITEM = r"""[A-Za-z]\w*+|'[^'\s\\]+'|"[^"\s\\]+\""""
_PLAIN_WEIGHT = r"\[\d++(?:\.\d*+)?(?:e-?\d++)?\]"
_PLAIN_CHOICE = rf" *+(?:(?:{_PLAIN_ITEM})(?: ++|(?=\|)|$))*+(?:{_PLAIN_WEIGHT} *+)?"
_PLAIN_BODY = re.compile(rf"{_PLAIN_CHOICE}(?:\|{_PLAIN_CHOICE})*+")
_PLAIN_TOKEN = re.compile(rf"{_PLAIN_ITEM}|\||{_PLAIN_WEIGHT}")
_PLAIN_HEAD = re.compile(r" *[A-Za-z]\w*+(?:\[.*\])? *")


class _PlainItems(dict[str, Item]):
    def __missing__(self, token: str) -> Item:
        item = self[token] = Word(token[1:-1]) if token[0] in "'\"" else Category(token)
        return item


class Syntax:
    def __init__(self, dialect: Dialect) -> None:
        self.dialect = dialect
        self.categories = Categories(dialect.has_features)
        self._items = _PlainItems()
        self._heads: dict[str, Category | None] = {}
        self._end = re.compile(rf"{re.escape(dialect.terminator)}\s*{_COMMENT.pattern}")

    def rule(self, line: Line) -> list[Production]:
        if self.dialect.is_columns:
            return [_row(line)]
        if line.text.startswith(("<<<<<<<", ">>>>>>>")):
            raise ReadError("a merge conflict is left here; keep one side", line.location)
        return self._any_rule(Scanner(*line))

    def _any_rule(self, scanner: Scanner) -> list[Production]:
        style = self.dialect.weights
        first = style.at_start and scanner.take(style.at_start)
        if not first:
            scanner.take(_LABEL)
        head = self._symbol(scanner) or scanner.fail("a category")
        first = first or (style.before_arrow and scanner.take(style.before_arrow))
        if not scanner.take(_ARROW):
            self._refuse_arrow(scanner)
        choices = [self._sequence(scanner)]
        while scanner.take(_BAR):
            choices.append(self._sequence(scanner))
        if not (scanner.sees(self._end) or scanner.sees(_COMMENT)):
            scanner.fail("a symbol, a quoted word, `|` or the end of the line")
        given = weights.value_of(first[0]) if first else None
        return [
            Production(head, items, given if own is None else own, scanner.location)
            for items, own in choices
        ]

    def entries(self, line: Line) -> list[Production]:
        """A rule for each class of each word in a line such as `dogs: N, V`."""
        return self._entries(Scanner(*line))

    def _entries(self, scanner: Scanner) -> list[Production]:
        found = []
        while not scanner.sees(_COMMENT):
            text = scanner.need(ENTRY, "an entry, such as `dogs: N, V`")[1]
            word = Word(text[1:-1] if _QUOTED.fullmatch(text) else text)
            classes = [self._weighted_class(scanner)]
            while not (scanner.sees(_COMMENT) or scanner.sees(ENTRY)):
                scanner.take(_CLASS_SEPARATOR)
                classes.append(self._weighted_class(scanner))
            found += [Production(name, (word,), w, scanner.location) for name, w in classes]
        return found

    def _weighted_class(self, scanner: Scanner) -> tuple[Category, float | None]:
        category, weight = self._word_class(scanner), scanner.take(weights.IN_BRACKETS)
        return category, weights.value_of(weight[0]) if weight else None

    def _word_class(self, scanner: Scanner) -> Category:
        if scanner.next == "(":
            return self.categories.in_round_brackets(scanner)
        name = scanner.take(_CLASS)
        return Category(name[0]) if name else self.categories.need(scanner)

    def lone_category(self, line: Line, start: int) -> Category:
        scanner = Scanner(*line, start)
        category = self._symbol(scanner) or scanner.fail("a category")
        scanner.need(_COMMENT, "the end of the line")
        return category

    def plain_rule(self, line: Line) -> list[Production]:
        """A rule whose right side has only names, words, bars and NLTK's weights; else nothing."""
        text, location = line
        left, _, right = text.rpartition(" -> ")
        head = self._heads.get(left) or self._plain_head(left, location)
        if head is None or not _PLAIN_BODY.fullmatch(right):
            return []
        known = self._items
        if "|" not in right and "[" not in right:
            return [Production(head, tuple([known[t] for t in right.split()]), None, location)]
        productions: list[Production] = []
        items: list[Item] = []
        weight = None
        for token in (*_PLAIN_TOKEN.findall(right), "|"):
            if token == "|":
                productions.append(Production(head, tuple(items), weight, location))
                items, weight = [], None
            elif token[0] == "[":
                weight = float(token[1:-1])
            else:
                items.append(known[token])
        return productions

    def _plain_head(self, text: str, location: Location) -> Category | None:
        if text not in self._heads:
            self._heads[text] = None
            if text.isidentifier() and text.isascii():
                self._heads[text] = Category(text)
            elif _PLAIN_HEAD.fullmatch(text):
                with suppress(ReadError):  # the whole line will say where
                    scanner = Scanner(text, location)
                    head = self._symbol(scanner)
                    self._heads[text] = None if scanner.next else head
        return self._heads[text]

    @property
    def has_quoted_word(self) -> bool:
        """True if one has been seen in a plain rule."""
        return Word in map(type, self._items.values())

    def _refuse_arrow(self, scanner: Scanner) -> None:
        if _ARROW.search(scanner.text, scanner.at):
            scanner.refuse("expected `->`: a rule has one symbol on its left")
        scanner.fail("`->`")

    def _sequence(self, scanner: Scanner) -> tuple[tuple[Item, ...], float | None]:
        """The items up to the next `|` or closing bracket, and the weight among them."""
        items: list[Item] = []
        found: list[float] = []
        at_end = self.dialect.weights.at_end
        while scanner.next and not (self.dialect.terminator and scanner.sees(self._end)):
            if weight := scanner.take(weights.IN_BRACKETS) or (at_end and scanner.take(at_end)):
                found.append(weights.value_of(weight[0]))
            elif (item := self._item(scanner)) is not None:
                repeat = None if scanner.is_after_space else scanner.take(_REPEAT)
                items.append(Repeat(item, repeat[0] == "*") if repeat else item)
            elif not (scanner.take(_EMPTY) or scanner.take_mark("+")):
                break
        if len(found) > 1:
            raise ReadError("an alternative has two weights; is a `|` missing?", scanner.location)
        return tuple(items), found[0] if found else None

    def _item(self, scanner: Scanner) -> Item | None:
        if scanner.sees(_EMPTY):
            return None
        if self.dialect.has_operator_words and (operator := scanner.take(_OPERATOR_WORD)):
            return Category(operator[0])
        if symbol := self._odd_symbol(scanner):
            return symbol
        if (word := self._word(scanner)) is not None:
            return word
        if self.dialect.round_features and (suffix := scanner.take(_SUFFIX)):
            return Suffix((suffix[1] or suffix[2]).lower())
        if scanner.take_mark("^"):
            return Head(self._symbol(scanner) or scanner.fail("a category"))
        if self._sees_round_category(scanner):
            return self.categories.in_round_brackets(scanner)
        if scanner.next in ("(", "{"):
            return self._group(scanner)
        if category := self.categories.take(scanner):
            return category
        unquoted = scanner.take(_PUNCTUATION) or scanner.take(_CLITIC)
        if not (unquoted or self.dialect.quotes_words or scanner.sees(_BAR)):
            unquoted = scanner.take(_ODD_WORD)
        return unquoted and Category(unquoted[0])

    def _symbol(self, scanner: Scanner) -> Category | None:
        """A category, where no group can stand."""
        if symbol := self._odd_symbol(scanner):
            return symbol
        if scanner.next == "(" and self.dialect.has_features:
            return self.categories.in_round_brackets(scanner)
        return self.categories.take(scanner)

    def _odd_symbol(self, scanner: Scanner) -> Category | None:
        for pattern in (_TOKEN, _BEFORE_ARROW) if self.dialect.odd_symbols else ():
            if (token := scanner.sees(pattern)) and token[0] in self.dialect.odd_symbols:
                scanner.move_to(token.end())
                return Category(token[0])
        return None

    def _word(self, scanner: Scanner) -> Word | None:
        if self.dialect.is_printed and (string := scanner.take(STRING)):
            return Word(python_string(string[0]))
        if scanner.sees(_CLITIC):
            return None
        if quoted := scanner.take(_QUOTED):
            text = quoted[1] or quoted[2] or ""
        elif quoted := scanner.take(_CURLY_QUOTED):
            text = (quoted[1] or quoted[2] or "").translate(PLAIN_QUOTES)
        else:
            return None
        if not text:
            warn("'' is read as the empty rule, ε", scanner.location)
        return Word(text)

    def _sees_round_category(self, scanner: Scanner) -> bool:
        start = scanner.sees(ROUND_CATEGORY)
        return start is not None and start[2] in self.dialect.round_features

    def _group(self, scanner: Scanner) -> Group:
        closer = ")" if scanner.next == "(" else "}"
        scanner.move_to(scanner.at + 1)
        choices = [self._sequence(scanner)[0]]
        while scanner.take(_BAR):
            choices.append(self._sequence(scanner)[0])
        scanner.need_mark(closer)
        return Group(tuple(choices), is_optional=closer == ")")


def _row(line: Line) -> Production:
    """A rule with no arrow: `0.25 NP Det N`, or with its weight last."""
    fields = line.text.partition(" #")[0].split()
    place = 0 if is_weight(fields[0]) else -1
    if len(fields) < 2 or not is_weight(fields[place]):
        cause = "expected a weight, a symbol and what it rewrites to, as on the other lines"
        raise ReadError(cause, line.location)
    weight = weights.value_of(fields.pop(place))
    head, *body = map(Category, fields)
    return Production(head, tuple(body), weight, line.location)
