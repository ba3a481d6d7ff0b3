"""How well the `english` grammar judges and parses: `python -m benchmarks.judgements [PART...]`.

Every third pair of BLiMP was set aside while the rules were written.
"""

import statistics
import sys
import time
from collections import defaultdict
from collections.abc import Iterator

from benchmarks.harness import data
from logicnlp import Grammar, Tree
from scripts.english_corpora import masc

ESCAPES = {"-LRB-": "(", "-RRB-": ")", "-LSB-": "[", "-RSB-": "]", "``": '"', "''": '"'}


def csli(english: Grammar) -> Iterator[str]:
    lines = data("judgements", "csli.txt").read_text("utf-8").splitlines()
    results = [(line[0] != "*", bool(english.parse(line.lstrip("*")))) for line in lines]
    good, bad = ([parses for kind, parses in results if kind is k] for k in (True, False))
    yield f"CSLI: accepts {_share(good)} of the good, {_share(bad)} of the bad"


def blimp(english: Grammar) -> Iterator[str]:
    """A pair scores 1 if only the good sentence parses, and a half if both or neither do."""
    rows = [
        line.split("\t")
        for line in data("judgements", "blimp.tsv").read_text("utf-8").splitlines()[1:]
    ]
    scores = [
        (1 + bool(english.parse(good)) - bool(english.parse(bad))) / 2 for *_, good, bad in rows
    ]
    parts = defaultdict(list, {"all": scores, "set aside": scores[2::3]})
    for (phenomenon, *_), score in zip(rows, scores, strict=True):
        parts[phenomenon].append(score)
    for part, some in parts.items():
        yield f"BLiMP, {part}: {100 * statistics.mean(some):.1f} on {len(some)} pairs"


def whole_sentences(split: str) -> list[Tree]:
    """Those of 4 to 15 words, not counting marks."""
    trees = (example.tree for example in masc(data("masc").parent, split))
    return [
        tree
        for tree in trees
        if [child.label for child in tree] in (["S"], ["SQ"], ["SBARQ"])
        and 4 <= sum(map(_is_word, tree.leaves())) <= 15
    ]


def text_of(tree: Tree) -> str:
    return " ".join(ESCAPES.get(word, word) for word in tree.leaves())


def coverage(english: Grammar) -> Iterator[str]:
    """An attachment counts if a verb's object is followed by a PP, in the treebank's tree."""
    parsed, agrees, is_low = [], [], []
    for gold in whole_sentences("dev"):
        best = english.parse(text_of(gold)).best()
        parsed.append(best is not None)
        if best is not None:
            low = _low_attachments(best)
            for place, truth in _ambiguous_attachments(gold):
                agrees.append((place in low) == truth)
                is_low.append(truth)
    yield f"MASC dev: parses {_share(parsed)}"
    yield f"PP attachment: the first parse {_share(agrees)}; always low {_share(is_low)}"


def speed(english: Grammar) -> Iterator[str]:
    """Processor time to the best tree, for MASC's training sentences of 15 words, each new."""
    texts = [text_of(t) for t in whole_sentences("train") if sum(map(_is_word, t.leaves())) == 15]
    times = []
    for text in texts:
        start = time.process_time()
        english.parse(text).best()
        times.append(1000 * (time.process_time() - start))
    yield f"15 words: the first takes {times[0]:.0f} ms"
    for part, some in (("next 10", times[1:11]), (f"next {len(times) - 1}", times[1:])):
        yield f"15 words: the {part} take a median of {statistics.median(some):.0f} ms"


def _is_word(token: str) -> bool:
    return token not in ESCAPES and any(map(str.isalnum, token))


def _letters(node: Tree | str) -> int:
    """A length that does not depend on how words are split, or on marks."""
    words = [node] if isinstance(node, str) else node.leaves()
    return sum(c.isalnum() for word in words if _is_word(word) for c in word)


def _placed(tree: Tree, start: int = 0) -> Iterator[tuple[Tree, Tree, int]]:
    """Each node below the root, with its parent and its start."""
    for child in tree:
        if isinstance(child, Tree):
            yield child, tree, start
            yield from _placed(child, start)
        start += _letters(child)


def _low_attachments(tree: Tree) -> set[int]:
    """The starts of the PPs that are part of a noun phrase, with the noun just before them."""
    nodes = list(_placed(tree))
    return (
        {
            start
            for node, parent, start in nodes
            if node.label.lower() == "pp" and parent.label.lower() in ("np", "wh_np")
        }
        | {  # `a lot of` and `Joan of Arc` have no node for their PP
            start + sum(map(_letters, node.children[:n]))
            for node, _, start in nodes
            for n, child in enumerate(node)
            if node.label == "np" and child in ("of", "in", "from", "at")
        }
    )


def _ambiguous_attachments(gold: Tree) -> Iterator[tuple[int, bool]]:
    """The start of each PP that follows a noun phrase inside a VP, and whether it joins a noun."""
    nodes, low = list(_placed(gold)), _low_attachments(gold)
    verb_phrases = [(s, s + _letters(node)) for node, _, s in nodes if node.label == "VP"]
    noun_ends = {s + _letters(node) for node, _, s in nodes if node.label == "NP"}
    starts = {s for node, _, s in nodes if node.label == "PP" and s in noun_ends}
    return ((s, s in low) for s in starts if any(a < s < b for a, b in verb_phrases))


def _share(results: list[bool]) -> str:
    return f"{sum(results)} of {len(results)} ({statistics.mean(results):.1%})"


PARTS = {"speed": speed, "csli": csli, "blimp": blimp, "masc": coverage}

if __name__ == "__main__":
    grammar = Grammar.load("english")
    for name in sys.argv[1:] or PARTS:
        for line in PARTS[name](grammar):
            print(line, flush=True)
