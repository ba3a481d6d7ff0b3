"""What the whole of a file says about the marks that have two readings in any one line.

`(NP AGR ?a)` is a category or three optional symbols; `E + T` has a word in it or not; `NP|<A-N>`
is one symbol or two; `N: dog` defines N or gives it a class. Each question is settled here, once.
"""

import re
from collections.abc import Sequence
from itertools import compress

from logicnlp.errors import warn
from logicnlp.grammar.notations import weights
from logicnlp.grammar.notations.arrow.categories import name_pattern
from logicnlp.grammar.notations.arrow.lines import DIRECTIVE, ENTRY, Line
from logicnlp.grammar.notations.arrow.scanner import ARROW, NUMBER, QUOTED
from logicnlp.text.files import suffix_of

NLTK_HEADER = re.compile(r"\s*Grammar with \d+ productions \(start state = (.*)\)\s*$")
# `(NP AGR ?a`: a name, a feature, and the start of a value.
ROUND_CATEGORY = re.compile(
    r"\(\s*([^\s()\[|]+)(?:\[[^\]]*\])?\s+([^\W\d][\w-]*|\d+)\s+(\?\w+|[{(]|[-+–](?![^\s)])|[^\s()|]+)"
)
# A symbol such as `S|<VP--NONE->` has an arrow in it, so one between spaces is looked for first.
_SIDES = re.compile(rf"( *\S+(?= -> )|.*?) ?{ARROW}(.*)")
_QUOTED = re.compile(QUOTED)
_COMMENT = re.compile("#.*")
# These begin with their marks, and look behind: a search is much quicker so.
_HAS_FEATURES = re.compile(rf"\[(?<=\w\[)(?!\s*{NUMBER}[ %/\d,]*\])|/\?\w")
_SLASH = re.compile(r"/(?<=[\w\]]/)\s*[\w?\[]")
_OPERATOR = re.compile(r"(?<= )(?:[-*=<>^×÷%&~]|[<>=!]=|&&|\*\*)(?= |$)")


class Dialect:
    def __init__(self, lines: Sequence[Line], name: str) -> None:
        self.is_printed = any(NLTK_HEADER.match(line.text) for line in lines[:1])
        """As NLTK prints a grammar, with Python's escapes in its words."""
        stated = [line for line in lines[self.is_printed :] if not line.is_directive]
        split = [_sides(line.text) for line in stated]
        self._rule_lines = list(compress(stated, split))
        self._rules = [sides for sides in split if sides]
        self.is_columns = not self._rules and _are_columns(stated)
        """Each line is a weight, a head and a body, with no arrow."""
        self._bodies = _COMMENT.sub("", "\n".join([right for _, right in self._rules]))
        self.quotes_words = "''" in self._bodies or "‘" in self._bodies or "“" in self._bodies
        self._entries = [
            line.text
            for line, sides in zip(stated, split, strict=True)
            if not sides and ENTRY.match(line.text)
        ]
        self.heads = {left.strip() for left, _ in self._rules}
        self.weights = self._weight_style(name)
        self.heads |= {name for left in self.heads for name in self._head_names(left)}

        self.round_features = self._round_features()
        """The names that make `(A B c)` a category, when they stand second."""
        directives = (
            line.text.replace(" [", "[")
            for line in lines
            if "%" in line.text and DIRECTIVE.match(line.text)
        )
        everything = "\n".join([*self.heads, self._bodies, *self._entries, *directives])
        has_round = self.round_features or any(re.search(r":\s*\(", e) for e in self._entries)
        self.has_features = bool(
            suffix_of(name) == ".fcfg" or has_round or _HAS_FEATURES.search(everything)
        )
        self.has_slashes = self.has_features and bool(_SLASH.search(everything))
        self.odd_symbols = self._odd_symbols()
        """Heads such as `NP|<A-N>` or `,`, which are symbols wherever they stand alone."""
        self.has_operator_words = not self.quotes_words and self._has_operator_words()
        """`+`, `*` and brackets are words where they stand alone, as in `F -> ( E )`."""
        ends = {body.rstrip()[-1:] for body in self._bodies.split("\n")}
        is_terminated = len(self._rules) > 2 and ends in ({"."}, {";"})
        self.terminator = ends.pop() if is_terminated else ""
        self.has_bars = "|" in self._bodies
        self.may_have_commas = self.is_columns or "," in self._bodies

    def _weight_style(self, name: str) -> weights.WeightStyle:
        is_expected = suffix_of(name) in (".pcfg", ".gr")
        style = weights.style_of(self._rules, is_expected=is_expected, quotes=self.quotes_words)
        if style.doubtful is not None:
            mend = (
                "for a weight, give every rule one or write it in [brackets]; for a word, quote it"
            )
            place = self._rule_lines[style.doubtful].location
            warn(f"this number could be a weight or a word, and is read as a word; {mend}", place)
        return style

    @staticmethod
    def _head_names(left: str) -> list[str]:
        """The name on a rule's left side, without its number, weight or features."""
        if "(" not in left[:-1] and "[" not in left and " " not in left:
            return []
        return (
            re.findall(r"[^\W\d][\w'-]*|\?\w+", re.sub(r"\[.*", "", left))[:1] + left.split()[-1:]
        )

    def _round_features(self) -> set[str]:
        stated = "\n".join([*[left for left, _ in self._rules], *self._entries])
        sure = {found[2] for found in ROUND_CATEGORY.finditer(stated.replace("(CAT ", "("))}
        for category, feature, value in ROUND_CATEGORY.findall(self._bodies):
            if feature in self.heads or value in self.heads:
                continue
            is_in_capitals = feature.isupper() and len(feature) > 1 and not value.isupper()
            if value[0] in "?{" or (is_in_capitals and category[0].isupper()):
                sure.add(feature)
        classes = set(
            re.findall(r"\w+", " ".join(e.partition(":")[2] for e in self._entries if "(" not in e))
        )
        return sure - classes

    def _odd_symbols(self) -> set[str]:
        name = re.compile(rf"\??{name_pattern(self.has_features)}")
        # With features, these marks belong to a category, and so do `1.` and `0.5:` before it.
        plain = re.compile(r"[^\s\[/]+" if self.has_features else r"\S+|<[^<>]+>")
        return {
            head
            for head in self.heads
            if not head.isalnum()
            and plain.fullmatch(head)
            and not name.fullmatch(head)
            and not re.fullmatch(r"\(.+|.+\)|[\d.]+:.*|['\"].*\w.*['\"]", head)
        }

    def _has_operator_words(self) -> bool:
        bodies = self._bodies
        if any(mark not in self.heads for mark in _OPERATOR.findall(bodies)):
            return True
        if " ( " in bodies and any(map(_is_bracketed_whole, self._rules)):
            return True
        with_plus = [n for n, (_, right) in enumerate(self._rules) if " + " in right]
        if with_plus and all(_is_recursive(*self._rules[number]) for number in with_plus):
            cause = "`+` could be a word or a mark between symbols, and is read as a mark"
            warn(
                f"{cause}; for the word, quote it and the other words",
                self._rule_lines[with_plus[0]].location,
            )
        return False


def _sides(text: str) -> tuple[str, str] | None:
    """What stands before a rule's arrow, and what after it, with each quoted word blanked."""
    left, arrow, right = text.partition(" -> ")
    if arrow and left.isidentifier():
        right = " " + right
    elif sides := _SIDES.match(text):
        left, right = sides.groups()
    else:
        return None
    return left, _QUOTED.sub("''", right) if "'" in right or '"' in right else right


def _is_recursive(left: str, right: str) -> bool:
    return left.strip() in right.split()


def _is_bracketed_whole(rule: tuple[str, str]) -> bool:
    """Whether an alternative is `( E )` alone, or has its own head in spaced brackets."""
    left, right = rule
    is_whole = any(re.fullmatch(r" *\( [^\s()]+ \) *", choice) for choice in right.split("|"))
    return is_whole or f"( {left.strip()} )" in right


def _are_columns(lines: Sequence[Line]) -> bool:
    rows = [line.text.partition(" #")[0].split() for line in lines]
    weighted = [row for row in rows if len(row) > 1 and is_weight(row[0]) | is_weight(row[-1])]
    return 2 * len(weighted) > len(rows)


def is_weight(text: str) -> bool:
    return bool(re.fullmatch(weights.WEIGHT, text))
