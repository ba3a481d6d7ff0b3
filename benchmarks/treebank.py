"""The treebank parsers: against NLTK's Viterbi parser, against each other, and as input grows."""

import math
import sys
import tempfile
from collections.abc import Iterator
from functools import partial
from pathlib import Path
from typing import Any

import numpy as np

from benchmarks.harness import Growth, Limit, Part, Row, cpu_seconds, data, peer, process_cost
from logicnlp import Tree
from logicnlp.prob import TreebankParser, read_treebank
from logicnlp.prob.treebank.lexicon import Lexicon
from logicnlp.prob.treebank.pcfg import ABSENT, Pcfg
from logicnlp.prob.treebank.spelling import spell
from logicnlp.prob.treebank.training import learn
from logicnlp.trees.brackets import read_trees


def run() -> Iterator[Row]:
    deep, shallow = (cpu_seconds(partial(_read_nest, n), 3) for n in (990_000, 99_000))
    yield Growth("Reading brackets 990,000 deep", deep, "99,000 deep", shallow)

    trees = list(read_treebank(data("ptb_sample", "train")))
    dev = [tree.leaves() for tree in read_treebank(data("ptb_sample", "dev"))]
    annotated, lexicalised = (TreebankParser.train(trees, m) for m in ("annotated", "lexicalised"))

    sample = [words for words in dev if len(words) <= 40][::4]
    times = [cpu_seconds(partial(_parse, parser, sample)) for parser in (lexicalised, annotated)]
    yield Part(f"Lexicalised parsing, {len(sample)} sentences", times[0], "annotated", times[1])

    text = [word for words in dev for word in words]
    long, short = (cpu_seconds(partial(annotated.parse, text[:n])) for n in (100, 10))
    yield Growth("Annotated parsing, 100 words (CKY is cubic)", long, "10 words", short)
    yield Limit(
        "Lexicalised parsing, 100 words", _peak(lexicalised, text[:100]), "the bound", 1, "GB"
    )

    much, little = (cpu_seconds(partial(TreebankParser.train, t)) for t in (trees, trees[::10]))
    yield Growth(f"Learning from {len(trees):,} trees", much, "a tenth of them", little)

    yield _against_nltk(trees, [words for words in dev if len(words) == 15][:3])


def _parse(parser: TreebankParser, sentences: list[list[str]]) -> None:
    for words in sentences:
        parser.parse(words)


def _read_nest(depth: int) -> None:
    list(read_trees(["(A " * depth + "a" + ")" * depth]))


def _peak(parser: TreebankParser, words: list[str]) -> float:
    with tempfile.TemporaryDirectory() as folder:
        parser.save(model := Path(folder, "model"))
        command = [sys.executable, "-m", "logicnlp", "treebank", "parse", "--exact"]
        return process_cost([*command, model, "--", " ".join(words)]).megabytes / 1024


def _against_nltk(trees: list[Tree], sentences: list[list[str]]) -> Row:
    pcfg, lexicon, _ = learn(trees, "annotated")
    parser = TreebankParser(pcfg, lexicon, None)
    ours = theirs = 0.0
    for words in sentences:
        viterbi = peer("nltk").ViterbiParser(_nltk_grammar(pcfg, lexicon, words), max_time=None)
        found: list[Any] = []
        theirs += cpu_seconds(partial(_keep_parse, viterbi, words, found))
        ours += cpu_seconds(partial(parser.parse, words), 3)
        assert math.isclose(found[0].prob(), parser.parse(words).probability or 0), "they disagree"
    what = f"Annotated parsing, {len(sentences)} sentences of 15 words"
    return Row(what, ours, "NLTK's ViterbiParser", theirs)


def _keep_parse(viterbi: Any, words: list[str], found: list[Any]) -> None:
    found.extend(viterbi.parse(words))


def _nltk_grammar(pcfg: Pcfg, lexicon: Lexicon, words: list[str]) -> Any:
    """The same rules, and of the lexicon only these words, which saves NLTK time."""
    grammar = peer("nltk.grammar")
    symbols = [grammar.Nonterminal(symbol) for symbol in pcfg.symbols]
    rules = [
        (parent, [symbols[child] for child in children if child != ABSENT], weight)
        for (parent, *children), weight in zip(pcfg.rules, pcfg.weights, strict=True)
        if children[0] != ABSENT
    ]
    for word, token in dict(zip(words, spell(words, lexicon.numbers), strict=True)).items():
        row = lexicon.probabilities(token)
        for rule, share in zip(pcfg.lexical[row > 0], row[row > 0], strict=True):
            rules.append((pcfg.parent[rule], [word], pcfg.weights[rule] + np.log(share)))
    productions = [
        grammar.ProbabilisticProduction(symbols[parent], body, prob=math.exp(weight))
        for parent, body, weight in rules
    ]
    return grammar.CFG(symbols[pcfg.root], productions, calculate_leftcorners=False)
