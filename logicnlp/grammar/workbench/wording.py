"""Explanations in a learner's words, for a grammar that has words for its features."""

from collections.abc import Sequence
from typing import NamedTuple

from logicnlp.grammar.labels import term_text
from logicnlp.grammar.program import Program
from logicnlp.grammar.reasons import Explanation, quoted
from logicnlp.grammar.workbench.corrections import Correction
from logicnlp.terms import Term, list_parts

_WORKING = ("sides", "where", "found")
_CHANGES = {
    "form": "{word} has the wrong form for its place",
    "insertion": "a word is missing before {word}",
    "deletion": "{word} does not fit here",
    "swap": "{word} is out of order",
}


class _Side(NamedTuple):
    phrase: str | None  # None for the rule itself
    value: str
    is_demand: bool


def without_working(why: Explanation) -> Explanation:
    """Without the details that serve only to put it into words."""
    details = {key: value for key, value in why.details.items() if key not in _WORKING}
    return why._replace(details=details)


class Wording:
    def __init__(self, program: Program) -> None:
        self._rules = {str(name): term_text(t) for name, t in program.rows("rule_in_words", 2)}
        self._symbols = {str(name): term_text(t) for name, t in program.rows("symbol_in_words", 2)}
        self._values = [
            (name, set(map(term_text, list_parts(values)[0])), term_text(text))
            for name, values, text in program.rows("value_in_words", 3)
        ]
        self._telling = program.declared("telling_features") or []

    def is_telling(self, why: Explanation) -> bool:
        return why.details.get("feature") in self._telling

    def __bool__(self) -> bool:
        return bool(self._rules)

    def of(self, why: Explanation) -> Explanation | None:
        """None for a fault that only the grammar's writer would understand."""
        if why.kind == "no-rule":
            return self.dead_end(why)
        feature = why.details.get("feature")
        if feature not in self._rules:
            return None
        sides = [_Side(*side) for side in why.details["sides"]]
        clash = self._misuse(sides) if feature == "subcat" else self._clash(feature, sides)
        if clash is None or any(side.phrase == "" for side in sides):
            return None
        where = f"{why.details['file']}:{why.details['line']}"
        place = "" if where.startswith("<") else f" ({where})"
        return why._replace(message=f"{clash}: {self._rules[feature]}{place}")

    def of_correction(self, change: Correction, words: Sequence[Term]) -> Explanation:
        message = _CHANGES[change.change].format(word=quoted(term_text(words[change.place])))
        return Explanation("no-rule", message, (change.place,))

    def _clash(self, feature: str, sides: list[_Side]) -> str | None:
        parts, texts = [], set()
        for phrase, value, is_demand in sorted(sides, key=lambda side: side.phrase is None):
            if (text := self._value(feature, value)) is None or text in texts:
                return None
            texts.add(text)
            verb = "needs" if is_demand else "is"
            parts.append(f"{quoted(phrase)} {verb} {text}" if phrase else f"here it must be {text}")
        return ", but ".join(parts)

    def _misuse(self, sides: list[_Side]) -> str | None:
        """A word has many frames, so only the one that it lacks is named."""
        word, frame = sorted(sides, key=lambda side: side.is_demand)
        text = self._value("subcat", frame.value)
        return f"{quoted(word.phrase)} is not used {text}" if word.phrase and text else None

    def _value(self, feature: str, value: str) -> str | None:
        allowed = set(value.strip("{}").split("|"))
        fitting = (
            text for name, values, text in self._values if name == feature and allowed <= values
        )
        return next(fitting, None)

    def dead_end(self, why: Explanation) -> Explanation:
        if "expected" not in why.details:
            return why
        names = [text for name, text in self._symbols.items() if name in why.details["expected"]]
        wanted = " or ".join(names[:3]) or "something else"
        where, found = why.details["where"], why.details["found"]
        return why._replace(message=f"no rule fits: {where}, expected {wanted}, but {found}")
