"""Constituent tests on a span of a sentence: `library(constituents)` makes the test sentences, and
the grammar, in whichever notation, judges them."""

import re
from collections import Counter
from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from itertools import islice
from typing import Any, Literal, NamedTuple, Protocol

from logicnlp.errors import GrammarError, cut_short
from logicnlp.grammar.labels import term_text
from logicnlp.grammar.program import Program
from logicnlp.grammar.reasons import Explanation, quoted
from logicnlp.terms import NIL, String, Term, copy, fresh, list_parts, make_list
from logicnlp.text.files import normalise
from logicnlp.trees import Tree

MAX_TREES = 200  # in which the span is looked for


class Parses(Protocol):
    tokens: list[str]

    def __iter__(self) -> Iterator[Tree]: ...

    def __bool__(self) -> bool: ...

    def explain(self) -> list[Explanation]: ...

    def unknown_words(self) -> list[str]: ...


class Trial(NamedTuple):
    """`sentence` is the first of the test's that the grammar accepts, or else one that it rejects.

    A test is `untried` if the grammar lacks a word that it needs, or if it would change nothing.
    """

    test: str
    verdict: Literal["passes", "fails", "untried"]
    sentence: str
    reason: str = ""


class Constituency(NamedTuple):
    """`labels` says in how many of the `parses` that were looked at the span is each category."""

    tokens: list[str]
    span: tuple[int, int]
    trials: list[Trial]
    parses: int
    labels: dict[str, int]
    why: list[Explanation]  # if the sentence itself has no parse


def constituency(
    program: Program,
    parse: Callable[[str], Parses],
    marked: str,
    frames: Mapping[str, Sequence[str]],
) -> Constituency:
    parts = re.fullmatch(r"([^][]*)\[([^][]*)\]([^][]*)", normalise(marked))
    if parts is None:
        example = '"she saw [the old man] today"'
        raise GrammarError(f"put one pair of square brackets round the words to test: {example}")
    forest = parse("".join(parts.groups()))
    tokens = forest.tokens
    start, end = _span(tokens, *parts.groups())
    if start == end:
        raise GrammarError(f"no word begins between the brackets of {quoted(marked)}")
    made = _test_sentences(program, frames, tokens[:start], tokens[start:end], tokens[end:])
    trials = [_trial(test, sentences, parse) for test, sentences in made.items()]
    trees = list(islice(forest, MAX_TREES))
    labels = Counter(label for tree in trees for label in _labels_over(tree, start, end))
    return Constituency(tokens, (start, end), trials, len(trees), dict(labels), forest.explain())


def _span(tokens: Sequence[str], before: str, inside: str, after: str) -> tuple[int, int]:
    """Tokens may differ from the text in case, and some of its marks may have been dropped."""
    text, offset, offsets = f"{before}{inside}{after}".casefold(), 0, []
    for token in map(str.casefold, tokens):
        found = text.find(token, offset)
        offsets.append(max(found, offset))
        offset = found + len(token) if found >= 0 else offset
    opening, closing = len(before.casefold()), len(f"{before}{inside}".casefold())
    return sum(at < opening for at in offsets), sum(at < closing for at in offsets)


def _test_sentences(
    program: Program, frames: Mapping[str, Sequence[str]], *parts: list[str]
) -> dict[str, list[str]]:
    given = make_list(("-", test, String(frame)) for test, own in frames.items() for frame in own)
    answer = fresh()
    trial = ("trial", program.module.name, given, *map(make_list, parts), answer)
    goal: Term = (
        ",",
        ("use_module", ("library", "constituents"), NIL),
        (":", "constituents", trial),
    )
    made: dict[str, list[str]] = {}
    found: list[Any] = [copy(answer) for _ in program.solve(goal)]
    for _, test, words in found:
        sentences = made.setdefault(term_text(test), [])
        sentences += [] if words == "none" else [" ".join(map(term_text, list_parts(words)[0]))]
    return made


def _trial(test: str, sentences: Iterable[str], parse: Callable[[str], Parses]) -> Trial:
    rejected: list[tuple[str, Parses]] = []
    for sentence in sentences:
        if forest := parse(sentence):
            return Trial(test, "passes", sentence)
        rejected.append((sentence, forest))
    for sentence, forest in rejected:
        if not forest.unknown_words():
            reason = forest.explain()[0].message.partition(". The largest pieces")[0]
            return Trial(test, "fails", sentence, reason)
    if not rejected:
        return Trial(test, "untried", "", "the words are in that place already")
    lacking = dict.fromkeys(word for _, forest in rejected for word in forest.unknown_words())
    reason = cut_short(f"the grammar lacks {', '.join(map(quoted, lacking))}", 80)
    return Trial(test, "untried", rejected[0][0], reason)


def _labels_over(tree: Tree, start: int, end: int) -> list[str]:
    """Those of the nodes that cover just these words, the highest first."""
    labels: list[str] = []
    node, position = tree, 0
    while True:
        if (position, position + len(node.leaves())) == (start, end):
            labels.append(node.label)
        for child in node.children:
            size = 1 if isinstance(child, str) else len(child.leaves())
            if isinstance(child, Tree) and position <= start and end <= position + size:
                node = child
                break
            position += size
        else:
            return list(dict.fromkeys(labels))
