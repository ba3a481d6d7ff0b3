import re

import pytest

from logicnlp.text.porter import stem

STEMS = """caresses>caress ties>ti cats>cat feed>feed plastered>plaster sing>sing sized>size
    hopping>hop falling>fall filing>file happy>happi sky>sky conditional>condit possibly>possibl
    analogy>analog hopeful>hope adoption>adopt replacement>replac cease>ceas controlling>control as>as"""


@pytest.mark.parametrize(("word", "expected"), [pair.split(">") for pair in STEMS.split()])
def test_stem(word, expected):
    assert stem(word) == expected


def test_the_command(cli):
    assert cli("morph", "stem", "Ponies", "“cats,” --").out == "Ponies\tponi\ncats\tcat\n"
    assert cli("morph", "stem", "--exact", stdin="cats,\n").out == "cats,\tcats,\n"


def test_every_word_of_two_novels_has_nltks_stem(cli, data):
    porter = pytest.importorskip("nltk.stem.porter").PorterStemmer
    reference = porter(porter.MARTIN_EXTENSIONS)
    text = " ".join(book.read_text("utf-8-sig") for book in (data / "books").glob("*.txt"))
    words = sorted({*text.split(), *re.findall(r"[^\W\d_]+", text)})
    assert len(words) > 15_000
    stems = cli("morph", "stem", "--exact", stdin="\n".join(words)).out.splitlines()
    assert stems == [f"{word}\t{reference.stem(word)}" for word in words]
