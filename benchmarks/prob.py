"""N-gram models, the tagger and the classifier, against NLTK, kenlm and scikit-learn."""

import sys
import tempfile
from collections import deque
from collections.abc import Callable, Iterator, Sequence
from functools import partial
from itertools import islice
from pathlib import Path
from random import Random
from typing import Any

from benchmarks.harness import Growth, Limit, Row, cpu_seconds, data, peer, process_cost
from logicnlp.prob import (
    Classifier,
    LanguageModel,
    Tagger,
    read_labelled,
    read_sentences,
    read_tagged,
)

_MEMORY_TARGET = 500  # MB


def run() -> Iterator[Row]:
    with tempfile.TemporaryDirectory() as folder:
        yield _memory(Path(folder))  # first: a child's peak memory starts from its parent's
        yield from _tagger()
        yield from _classifier()
        yield from _ngrams(Path(folder))


def _growth(what: str, work: Callable[[Any], object], items: Sequence[Any], times: int = 1) -> Row:
    """The whole against the mean of its tenths. `times` repeats work that is too short to time."""
    size = len(items) // 10
    tenths = [items[start : start + size] for start in range(0, 10 * size, size)]

    def seconds(inputs: list[Sequence[Any]]) -> float:
        return cpu_seconds(lambda: deque(map(work, inputs * times), 0)) / len(inputs)

    # Ten small runs last as long as one large one, so both meet the same noise.
    pairs = [(seconds(tenths), seconds([items])) for _ in range(3)]
    small, large = map(min, zip(*pairs, strict=True))
    return Growth(f"{what}, ten times the text", large, "a tenth of it", small)


def _memory(folder: Path) -> Row:
    train = [sys.executable, "-m", "logicnlp", "lm", "train", "--exact", "--order", "5"]
    cost = process_cost([*train, data("ptb_lm", "ptb.train.txt"), "-o", folder / "model"])
    return Limit("Train a 5-gram model", cost.megabytes, "the target", _MEMORY_TARGET, "MB")


def _ngrams(folder: Path) -> Iterator[Row]:
    train, valid = (
        list(read_sentences(data("ptb_lm", f"ptb.{s}.txt"))) for s in ("train", "valid")
    )

    def ours(order: int, lines: list[str]) -> LanguageModel:
        return LanguageModel.train(map(str.split, lines), order)

    def theirs() -> None:
        pad = peer("nltk.lm.preprocessing").padded_everygram_pipeline
        peer("nltk.lm").KneserNeyInterpolated(3).fit(*pad(3, [line.split() for line in train]))

    much = _with_new_ngrams(train, 5)
    for order in (3, 5):
        yield _growth(f"Train a {order}-gram model", partial(ours, order), much)
    model = ours(3, train)
    yield _growth("Score text", lambda lines: model.evaluate(map(str.split, lines)), much)
    seconds = cpu_seconds(partial(ours, 3, train), 3)
    yield Row("Train a trigram model", seconds, "NLTK KneserNeyInterpolated", cpu_seconds(theirs))
    model.save(folder / "model.arpa")
    score = peer("kenlm").Model(str(folder / "model.arpa")).score
    seconds = cpu_seconds(lambda: model.evaluate(map(str.split, valid)), 9)
    yield Row(
        "Score 73,760 tokens", seconds, "kenlm", cpu_seconds(lambda: sum(map(score, valid)), 9)
    )


def _with_new_ngrams(lines: list[str], times: int) -> list[str]:
    """A text `times` as long. A plain copy would add no n-gram, so the words are shuffled."""
    random = Random(0)
    copies = [random.sample(words, len(words)) for words in map(str.split, lines * (times - 1))]
    longer = [*lines, *map(" ".join, copies)]
    random.shuffle(longer)
    return longer


def _tagger() -> Iterator[Row]:
    train, dev = (list(read_tagged(data("ewt", f"en_ewt-ud-{s}.conllu"))) for s in ("train", "dev"))
    text = [[word for word, _ in sentence] for sentence in dev]

    def tnt() -> Any:
        tagger = peer("nltk.tag.tnt").TnT(C=True)
        tagger.train(train)
        return tagger

    def first_pass(tagger: Any) -> float:  # a second would find every word in a cache
        return cpu_seconds(lambda: list(map(tagger.tag, text)))

    times = [(first_pass(Tagger.train(train)), first_pass(tnt())) for _ in range(5)]
    ours, theirs = map(min, zip(*times, strict=True))
    yield Row("Tag 25,147 words", ours, "NLTK TnT", theirs)
    yield _growth("Train a tagger", Tagger.train, train)
    words = [word for sentence in text for word in sentence][:20_000]
    yield _growth("Tag one long sentence", Tagger.train(train).tag, words, times=40)
    yield _growth(
        "Learn 20 rules", lambda s: list(islice(Tagger.train(s, 1).learn_rules(s), 20)), train
    )


def _classifier() -> Iterator[Row]:
    examples = list(read_labelled(data("movie_reviews", "train")))
    examples = [
        examples[(n * 801) % len(examples)] for n in range(len(examples))
    ]  # mix the classes
    texts, labels = zip(*examples, strict=True)
    vectorizer = peer("sklearn.feature_extraction.text").CountVectorizer()
    bayes = peer("sklearn.naive_bayes").MultinomialNB()
    theirs = cpu_seconds(lambda: bayes.fit(vectorizer.fit_transform(texts), labels), 3)
    ours = cpu_seconds(lambda: Classifier.train(examples), 3)
    yield Row("Train Naive Bayes on 1,600 reviews", ours, "scikit-learn", theirs)
    yield _growth("Train Naive Bayes", Classifier.train, examples * 4)
