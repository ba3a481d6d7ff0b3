"""Tells from a whole file how it writes its weights, if it does not use NLTK's `[0.25]`.

In `NP -> otters 0.25` the number could be a word. It is a weight if most alternatives end so.
"""

import re
from collections.abc import Sequence
from itertools import chain, pairwise
from typing import NamedTuple

_DECIMAL = r"(?:\d+(?:\.\d*)?|\.\d+)(?:[eE][-+]?\d+)?"
WEIGHT = rf"(?:{_DECIMAL}(?: ?/ ?0*[1-9]\d*| ?%)?)"
_WRAPPED = rf"[(<{{\[] *(?:[pP](?:rob)? ?= ?)?{WEIGHT} *[)>}}\]]"
_END = r"(?= *(?:\||#|//|$))"

IN_BRACKETS = re.compile(rf"\[ *(?:{WEIGHT}|0,\d+) *\]")
_AT_END = re.compile(rf"(?:[;:,=@] *{WEIGHT}|{_WRAPPED}|(?:[pP] ?= ?|(?<![^ ])){WEIGHT}){_END}")
_IN_COMMENT = re.compile(rf"# *{WEIGHT} *$")
_AT_START = re.compile(rf"(?:{_WRAPPED}|{WEIGHT}(?: *::?|(?= )))")
_ALONE = re.compile(rf"{_WRAPPED}|{WEIGHT}")
_LONGEST = 40  # characters of a weight
_NOT_WHOLE = re.compile(r"\.\d|[/%eE]")


class WeightStyle(NamedTuple):
    """The pattern of a weight in the place where this file has it."""

    at_start: re.Pattern[str] | None = None
    before_arrow: re.Pattern[str] | None = None
    at_end: re.Pattern[str] | None = None
    doubtful: int | None = None  # a rule that ends in a fraction, which is taken for a word


def value_of(weight: str) -> float:
    """The number in a weight, in any style."""
    found = re.search(rf"({_DECIMAL})(?: ?/ ?(\d+)| ?(%))?", weight.replace("[0,", "[0."))
    assert found is not None
    return float(found[1]) / (100 if found[3] else float(found[2] or 1))


def style_of(rules: Sequence[tuple[str, str]], *, is_expected: bool, quotes: bool) -> WeightStyle:
    """`rules` has each one's two sides, with any quoted word blanked.

    Whole numbers are weights only where that `is_expected`, or cannot be words, since the file
    `quotes` those, or do not simply count the rules.
    """
    text = "\n".join(chain.from_iterable(rules))
    if not re.search(r"\d(?<!\w\d)", text) or any(IN_BRACKETS.search(right) for _, right in rules):
        return WeightStyle()
    lefts = [left.strip() for left, _ in rules]
    firsts = [m[0] for left in lefts if (m := _AT_START.match(left)) and left[m.end() :].strip()]
    if 2 * len(firsts) > len(rules) and not _number_the_rules(firsts):
        return WeightStyle(at_start=_AT_START)
    seconds = (left.rpartition(" ")[2] for left in lefts if " " in left)
    if 2 * sum(bool(_ALONE.fullmatch(second)) for second in seconds) > len(rules):
        return WeightStyle(before_arrow=_ALONE)
    comments = [m[0] for _, right in rules if (m := _IN_COMMENT.search(right))]
    if len(comments) == len(rules) and (_has_fraction(comments) or is_expected):
        return WeightStyle() if _number_the_rules(comments) else WeightStyle(at_end=_IN_COMMENT)
    return _style_of_ends([right for _, right in rules], is_expected, quotes)


def _style_of_ends(rights: list[str], is_expected: bool, quotes: bool) -> WeightStyle:
    alternatives = [
        (number, alternative.strip())
        for number, right in enumerate(rights)
        for alternative in right.partition("#")[0].split("|")
    ]
    # A number alone is a word, as in `Digit -> 1`.
    ends = [
        (n, m[0])
        for n, text in alternatives
        if (m := _AT_END.search(text, len(text) - _LONGEST)) and m.start()
    ]
    texts = [text for _, text in ends]
    is_marked = all(not text[0].isdigit() for text in texts) and len(ends) == len(alternatives)
    if 2 * len(ends) > len(alternatives) and (
        _has_fraction(texts) or is_expected or quotes or is_marked
    ):
        return WeightStyle(at_end=_AT_END)
    fractions = [n for n, text in ends if _has_fraction([text]) and value_of(text) <= 1]
    if fractions and (quotes or is_expected):
        return WeightStyle(at_end=_AT_END)
    return WeightStyle(doubtful=next(iter(fractions), None))


def _has_fraction(weights: Sequence[str]) -> bool:
    return any(_NOT_WHOLE.search(weight) for weight in weights)


def _number_the_rules(numbers: Sequence[str]) -> bool:
    """Whether these are labels: `3.`, or whole numbers that go up."""
    if _has_fraction(numbers):
        return False
    values = list(map(value_of, numbers))
    goes_up = all(a < b for a, b in pairwise(values))
    return goes_up or all(number.endswith(".") for number in numbers)
