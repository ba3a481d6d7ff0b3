"""The shipped English model beside spaCy's small one, each in a process of its own, on one thread.

LOGICNLP_SPACY names a Python that has spaCy and its model `en_core_web_sm`, if this one has not.
"""

import os
import subprocess
import sys
import tempfile
from collections.abc import Iterator
from pathlib import Path

from benchmarks.harness import Growth, Row, Skip, data, process_cost

_SENTENCE = "The ferry left before we reached the harbour."
_ANALYSE = [sys.executable, "-m", "logicnlp", "analyse", "--format", "conllu"]
# spaCy is spared its named entities, and given batches small enough for the cache.
_THEIRS = """import spacy
nlp = spacy.load("en_core_web_sm", exclude=["ner"])
def label(texts):
    return [(w.tag_, w.dep_) for doc in nlp.pipe(texts, batch_size=32) for w in doc]
"""
_OURS = """from logicnlp.prob import Analyser
analyser = Analyser.load("english")
def label(texts):
    sentences = analyser.analyse_texts(texts, brackets=False)
    return [(w.xpos, w.relation) for sentence in sentences for w in sentence.words]
"""
_TIMED = """import sys, time
texts = [" ".join(p.split()) for p in open(sys.argv[1], encoding="utf-8").read().split("\\n\\n")]
start = time.process_time()
label(texts)
print(time.process_time() - start)
"""


def run() -> Iterator[Row]:
    os.environ["OMP_NUM_THREADS"] = "1"
    yield _memory(data("books", "alice.txt"))
    spacy = os.environ.get("LOGICNLP_SPACY", sys.executable)
    if subprocess.run([spacy, "-c", _THEIRS], capture_output=True).returncode:
        raise Skip("spaCy's small English model is not installed")
    novel = data("books", "pride-and-prejudice.txt")
    ours, theirs = (
        float(process_cost([python, "-c", program + _TIMED, novel]).output)
        for python, program in [(sys.executable, _OURS), (spacy, _THEIRS)]
    )
    yield Row("Tags, lemmas and dependencies for a novel", ours, "spaCy", theirs)
    commands = [*_ANALYSE, _SENTENCE], [spacy, "-c", f"{_THEIRS}print(label([{_SENTENCE!r}]))"]
    ours, theirs = (min(process_cost(c).seconds for _ in range(5)) for c in commands)
    yield Row("A command that does so for one sentence", ours, "spaCy", theirs)


def _memory(novel: Path) -> Row:
    with tempfile.TemporaryDirectory() as folder:
        copies = Path(folder, "copies.txt")
        copies.write_text(novel.read_text("utf-8-sig") * 10, "utf-8")
        ten, one = (process_cost([*_ANALYSE, "-i", path]).megabytes for path in (copies, novel))
    return Growth("`analyse`, ten copies of a novel", ten, "one copy", one, "MB")
