"""What makes a sentence parse: a remedy that the grammar knows, or else a change of one word."""

import re
from collections.abc import Callable, Collection, Iterator, Sequence
from itertools import islice, takewhile
from typing import Literal, NamedTuple

from logicnlp.grammar.labels import term_text
from logicnlp.grammar.program import Program
from logicnlp.grammar.reasons import Explanation, quoted
from logicnlp.terms import Term, list_parts, make_list

MAX_WORDS_PARSED = 700  # in all the sentences that are tried


class Correction(NamedTuple):
    change: Literal["form", "insertion", "deletion", "swap"]
    place: int
    words: list[Term]

    def bears_out(self, why: Explanation) -> bool:
        """Whether this mends that very fault. To move or drop a word may undo any."""
        is_direct = self.change in ("form", "insertion") or why.details.get("feature") == "subcat"
        return is_direct and why.kind != "no-rule" and self.place in why.positions

    def __str__(self) -> str:
        return _sentence(self.words)


def _sentence(words: Sequence[Term]) -> str:
    """As it would be typed, with no space before a comma or a clitic."""
    return re.sub(r" (?=(?:,|n't|'(?:s|m|d|ll|re|ve))(?: |$))", "", " ".join(map(term_text, words)))


def usual_mistake(
    program: Program, words: Sequence[Term], parses: Callable[[list[Term]], bool]
) -> Explanation | None:
    """The first answer of `usual_mistake(Words, Mended, Reason)` that does mend the sentence."""
    rows = program.rows("usual_mistake", 3, make_list(list(words)))
    for _, listed, reason in rows[: MAX_WORDS_PARSED // max(len(words), 1)]:
        if parses(mended := list(list_parts(listed)[0])):
            same = takewhile(lambda pair: pair[0] == pair[1], zip(words, mended, strict=False))
            place = min(len(list(same)), len(words) - 1)
            text = _sentence(mended)
            message = f"{term_text(reason)}; try {quoted(text)}"
            return Explanation("no-rule", message, (place,), {"correction": text})
    return None


def correction(
    program: Program,
    words: Sequence[Term],
    suspects: Collection[int],
    parses: Callable[[list[Term]], bool],
) -> Correction | None:
    """The places in `suspects` are tried first, the later before the earlier."""
    places = sorted(range(len(words)), key=lambda place: (place not in suspects, -place))
    changes = _changes(program, list(words), places, len(suspects))
    tried = islice(changes, MAX_WORDS_PARSED // max(len(words), 1))
    return next((change for change in tried if parses(change.words)), None)


def _changes(
    program: Program, words: list[Term], places: list[int], suspects: int
) -> Iterator[Correction]:
    for n in places:
        pair = words[n : n + 2]
        if pair[1:] and (pair[0] == pair[1] or program.rows("extra_before", 2, *pair[::-1])):
            yield Correction("deletion", n, words[:n] + words[n + 1 :])
    for some in (places[:suspects], places[suspects:]):
        for n in some:
            for _, word in program.rows("left_out_before", 2, words[n]):
                yield Correction("insertion", n, [*words[:n], word, *words[n:]])
        for n in some:
            for form in _other_forms(program, words[n]):
                yield Correction("form", n, [*words[:n], form, *words[n + 1 :]])
    for n in filter(None, places):
        if not any(term_text(word).istitle() for word in words[n - 1 : n + 1]):  # names stay
            yield Correction("swap", n, [*words[: n - 1], words[n], words[n - 1], *words[n + 1 :]])
    for n in places if words[2:] else ():
        if not program.rows("carries_meaning", 1, words[n]):
            yield Correction("deletion", n, words[:n] + words[n + 1 :])


def _other_forms(program: Program, word: Term) -> list[str]:
    if not isinstance(word, str):
        return []
    declared = [str(form) for _, form in program.rows("other_form", 2, word)]
    forms = dict.fromkeys([*program.from_lexicon("sister_form", word), *declared])
    return [form for form in forms if form != word and not form.startswith("'")]
