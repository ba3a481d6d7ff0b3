"""What `english` does beyond its suite: guessing, ranking, explaining and generating."""

import json
import subprocess
import sys
from itertools import islice
from pathlib import Path

import pytest

from logicnlp import Grammar
from logicnlp.engine.loading.sources import PROGRAMS
from logicnlp.errors import GrammarError


@pytest.fixture(scope="module")
def english():
    return Grammar.load("english")


def test_the_table_is_large_and_sorted():
    rows = [r.split(b"\t") for r in Path(PROGRAMS, "english/words.tsv").read_bytes().splitlines()]
    assert [row[0] for row in rows] == sorted({row[0] for row in rows})
    assert sum(row[0].islower() and any(b"{" in entry for entry in row) for row in rows) >= 30_000


def test_unknown_words_are_guessed_and_marked(english, cli):
    forest = english.parse("The wugs glorped a dax")
    assert [(guess.word, guess.category) for guess in forest.guesses()] == [
        ("wugs", "a noun"),
        ("glorped", "a verb"),
        ("dax", "a noun"),
    ]
    assert forest.best().leaves() == forest.tokens == "the wugs glorped a dax".split()
    assert not english.parse("The wugs glorped a dax", guess=False)
    assert not english.parse("The wugs sleeps")
    assert '"wug" is not in the lexicon' in cli("parse", "english", "The wug sleeps").err
    printed = json.loads(cli("parse", "english", "The wug sleeps", "-f", "json").out)
    assert [(guess["word"], guess["position"]) for guess in printed["guessed"]] == [("wug", 1)]


def test_any_grammar_with_a_lexicon_may_guess():
    grammar = Grammar.from_text(""":- use_module(library(lexicon)). word(sleep, v{}).
        s --> [the], [N], { lexeme(N, n{agr:A}) }, [V], { lexeme(V, v{agr:A, vform:pres}) }.""")
    sentences = ["the wugs sleep", "the wugs sleeps"]
    assert [bool(grammar.parse(text, guess=True)) for text in sentences] == [True, False]
    assert not grammar.parse(sentences[0])
    with pytest.raises(GrammarError, match="library"):
        Grammar.load("simple").parse("John ate the wug", guess=True)


@pytest.mark.parametrize(
    ("sentence", "meant"),
    [
        ("The dgo barks", "dog"),
        ("The childs slept", "children"),
        ("She stoped", "stopped"),
        ("It is definately true", "definitely"),
    ],
)
def test_a_misspelling_is_not_guessed(english, sentence, meant):
    assert english.parse(sentence).explain()[0].details["suggestions"] == [meant]


@pytest.mark.parametrize(
    ("sentence", "phrase", "is_noun_phrase"),
    [
        ("She ate the cake with a fork", "the cake with a fork", False),
        ("She bought a house with a garden", "a house with a garden", True),
    ],
)
def test_the_likelier_attachment_comes_first(english, sentence, phrase, is_noun_phrase):
    forest = english.parse(sentence)
    trees = list(forest)
    assert len(set(trees)) == forest.count() > 1
    noun_phrases = [" ".join(node.leaves()) for node in trees[0].subtrees() if node.label == "np"]
    assert (phrase in noun_phrases) is is_noun_phrase


def test_without_numpy_it_still_parses_and_guesses():
    program = """import sys; sys.modules["numpy"] = None
from logicnlp import Grammar
print(len(list(Grammar.load("english").parse("I saw the wug with the telescope"))))"""
    done = subprocess.run([sys.executable, "-c", program], capture_output=True, text=True)
    assert (done.stdout, done.stderr) == ("2\n", "")


@pytest.mark.parametrize(
    ("sentence", "reason", "correction"),
    [
        ("The dogs barks", '"dogs" is plural', "the dogs bark"),
        ("He can swims", '"can" needs a plain verb', "he can swim"),
        ("The boy who likes dogs are here", '"boy" is singular', "the boy who likes dogs is here"),
        ("She saw he", '"he" is a subject form', "she saw him"),
        ("I ate a apple", "a vowel sound", "I ate an apple"),
        ("Mary hurt himself", '"Mary" is female', "Mary hurt herself"),
        ("Dog sleeps", '"dog" is counted', "the dog sleeps"),
        ("The man old cried", "out of order", "the old man cried"),
        ("I have finished yet", "needs a negative", "I have finished"),
        ("She is knowing the answer", '"knowing" is a verb of state', None),
        ("He likes tea and so is she", "must fit the clause before it", None),
        ("The advices are useful", '"advices" is an uncounted noun', None),
        ("She devoured", '"devoured" is not used on its own', None),
    ],
)
def test_a_rejection_has_a_reason_in_plain_words(english, sentence, reason, correction):
    [why] = english.parse(sentence).explain()
    assert reason in why.message
    assert why.details.get("correction") == correction


@pytest.mark.parametrize(
    ("sentence", "reason", "correction"),
    [
        ("Where you live?", 'needs "do"', "where do you live"),
        ("Why you are late?", "an auxiliary before its subject", "why are you late"),
        (
            "I don't know what does it mean",
            "the order of a statement",
            "I don't know what it means",
        ),
        ("Is raining", "needs a subject", "it is raining"),
        ("I am agree", "does not go with a plain verb", "I agree"),
        ("I no like fish", '"do not"', "I do not like fish"),
        ("She is teacher", '"teacher" is counted', "she is a teacher"),
        ("I need an advice", '"advice" is not counted', "I need some advice"),
        ("I enjoy to swim", "takes an -ing form", "I enjoy swimming"),
        ("I listen music", '"listen" needs "to"', "I listen to music"),
        ("It depends of you", 'goes with "on"', "it depends on you"),
        ("He was born on 1990", "a month or a year", "he was born in 1990"),
        ("He is more tall than me", 'not with "more"', "he is taller than me"),
        ("She speaks well English", "between a verb and its object", "she speaks English well"),
        ("Their is a dog", 'sounds like "there"', "there is a dog"),
        ("I saw anyone", "needs a negative", "I saw someone"),
        ("You like tea, isn't it?", "a tag repeats", "you like tea, don't you"),
        ("My friend live in Paris", "they must agree", "my friend lives in Paris"),
    ],
)
def test_a_usual_mistake_is_named_and_mended(english, sentence, reason, correction):
    [why] = english.parse(sentence).explain()
    assert reason in why.message
    assert why.details["correction"] == correction


def test_a_correction_does_not_drop_what_the_sentence_says(english):
    [why] = english.parse("She slept dogs").explain()
    assert '"slept" is not used with an object' in why.message
    assert "correction" not in why.details


def test_a_usual_mistake_counts_only_if_its_remedy_parses():
    grammar = Grammar.from_text("""s --> [we], [go] | [they], [saw], [us].
        usual_mistake([us, Verb], [they, Verb], "a poor guess").
        usual_mistake([us, Verb], [we, Verb], "a good guess").""")
    [why] = grammar.parse("us go").explain()
    assert (why.message, why.positions) == ('a good guess; try "we go"', (0,))


def test_random_sentences_are_short(english):
    assert all(3 <= len(words) <= 10 for words in islice(english.generate(seed=3), 10))
