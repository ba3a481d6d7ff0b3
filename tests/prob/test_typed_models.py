"""An HMM from typed tables, and n-grams from typed counts."""

from fractions import Fraction
from pathlib import Path

import pytest

from logicnlp import LogicNLPWarning, ModelError, ReadError
from logicnlp.prob import LanguageModel, Tagger

pytestmark = pytest.mark.usefixtures("empty_folder")

MOVES = "from HOT COLD\n<s> 0.8 0.2\nHOT 0.6 0.4\nCOLD 0.5 0.5\n"
WORDS = "tag 1 2 3\nHOT 0.2 0.4 0.4\nCOLD 0.5 0.4 0.1\n"
TABLES = f"{MOVES}\n{WORDS}"


def write(text):
    Path("typed").write_text(text, encoding="utf-8")
    return "typed"


@pytest.mark.parametrize(
    "text",
    [
        TABLES,
        MOVES + WORDS,
        f"Emissions\n{WORDS}\n\nTable 2: the transitions\n{MOVES}",
        TABLES.replace("\n", "\n\n"),
        TABLES.replace(" ", ",").replace("from", "").replace("\n\n", "\n,,,\n"),
        TABLES.replace(" ", ";").replace(".", ","),
        TABLES.replace(".", ","),
        TABLES.replace(" ", "\t\t").replace("<s>", "Start"),
        TABLES.replace("from ", "").replace("0.5", "1/2").replace("0.4", "40%"),
        "".join(f"| {' | '.join(row.split())} |\n|---|---|\n" for row in TABLES.splitlines()),
        f"{MOVES}\nword HOT COLD\n1 .2 .5\n2 .4 .4\n3 .4 .1",
    ],
)
def test_tables_in_any_layout(text):
    Tagger.from_tables(write(text)).save("model")
    tagger = Tagger.load("model")
    assert [tag for _, tag in tagger.tag("3 1.")] == ["HOT", "COLD"]
    assert 10 ** tagger.score("3 1") == pytest.approx(0.0404 + 0.069)


def test_rows_that_do_not_sum_to_one_are_named_and_kept():
    text = "from A B </s>\n<s> 1 0 0\nA 0 .5 .5\nB 0 0 1\n\ntag x y\nA 0.000002 0\nB 0 1"
    with pytest.warns(LogicNLPWarning, match=r"typed:6: .* A \(2e-06\)$"):
        Tagger.from_tables(write(text)).save("model")
    tagger = Tagger.load("model")
    assert 10 ** tagger.score("x y") == pytest.approx(1e-6)
    with pytest.warns(LogicNLPWarning, match="probability 0"):
        tagger.tag("y x")
    with pytest.raises(ModelError, match="no column for 'z'"):
        tagger.tag("x z")


@pytest.mark.parametrize(
    ("text", "message"),
    [
        (MOVES, "expected two tables"),
        (TABLES.replace("0.6", "6"), "typed:3: expected a probability"),
        (TABLES.replace("0.6", "O.6"), "typed:3: expected a probability"),
        (TABLES.replace("0.6 ", ""), "typed:3: expected a name and 2"),
        (TABLES.replace("COLD 0.5 0.4", "CLOD 0.5 0.4"), "typed:6: .*CLOD, COLD"),
    ],
)
def test_slips_in_tables(text, message):
    with pytest.raises(ReadError, match=message):
        Tagger.from_tables(write(text))


def test_the_working(cli):
    assert cli("tag", "train", "--tables", write(TABLES), "-o", "model").status == 0
    lines = cli("tag", "apply", "model", "3 1", "--trellis").out.splitlines()
    assert lines[4].split() == "COLD 0.064 HOT * 0.32 × 0.4 × 0.5 0.069".split()
    assert cli("tag", "train", "-o", "model").status == 2
    assert "does not go with" in cli("tag", "train", "sam", "--tables", "typed", "-o", "m").err


@pytest.mark.filterwarnings("ignore:.*too few counts")
@pytest.mark.parametrize("order", [1, 2, 3])
@pytest.mark.parametrize("smoothing", ["mle", "laplace", "witten-bell", "kneser-ney"])
def test_counts_give_the_model_of_their_text(order, smoothing):
    sentences = [s.split() for s in ("we swim", "we fish we swim", "fish swim", "we")]
    padded = [["<s>"] * (order - 1) + [*words, "</s>"] for words in sentences]
    lines = [" ".join(s[n : n + order]) + "\t1" for s in padded for n in range(len(s) - order + 1)]
    LanguageModel.from_counts(write("\n".join(lines)), smoothing=smoothing).save("model")
    typed, trained = LanguageModel.load("model"), LanguageModel.train(sentences, order, smoothing)
    for sentence in ("we fish", "we swim", "fish we swim", "we eel"):
        assert typed.score(sentence) == pytest.approx(trained.score(sentence))
        assert typed.fraction(sentence) == trained.fraction(sentence)


@pytest.mark.parametrize(
    ("text", "chance"),
    [
        ("\twe\tswim\nwe\t1\t3\nswim\t2\t0", Fraction(3, 4)),
        ("we swim\nwe 1 3\nswim 2 0\n\nwe 1,000\nswim 10", Fraction(3, 1000)),
        ("x,we,swim,total\nwe,1,3,12\nswim,2,0,5", Fraction(3, 12)),
        ('"we swim"\t"3e0"\n"we fish"\t"1.0"\nTotal\t4', Fraction(3, 4)),
        ("  3 we swim\n  2 we fish", Fraction(3, 5)),
    ],
)
def test_counts_in_any_layout(text, chance, cli):
    assert cli("lm", "train", "--counts", write(text), "-o", "model").status == 0
    model = LanguageModel.load("model")
    first, second = model.explain("we swim")
    assert second.probability == chance
    assert 10 ** model.score("we swim") == pytest.approx(first.probability * chance)


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("", "no counts"),
        ("we swim\t3\nwe fish\t0.5", "typed:2: expected some words and their count"),
        ("we swim\t3\nwe\t2", "typed:2: `we` has the count 2"),
        ("we <s>\t3", "only first"),
        ('we swim,3\n"we\nfish",2', "typed:2: a quoted cell has a line break"),
        ("x a b c\na 1 2 3\nb 1 2", "typed:3: expected a word and 3 counts"),
    ],
)
def test_slips_in_counts(text, message):
    with pytest.raises(ReadError, match=message):
        LanguageModel.from_counts(write(text))
