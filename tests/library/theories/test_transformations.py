"""Grammars that have nothing in common with the example."""

import pytest

from logicnlp import Grammar
from logicnlp.errors import LimitError
from logicnlp.grammar.theories import lattice


def test_german_verb_second(judge):
    grammar = """
        s --> c, np, vp, tense.      vp --> opt(adv), np, v.
        c{main:yes} --> [].          c{main:no} --> [dass].
        np --> [hans] | [bier].      adv --> [heute].     v --> [trink].     tense --> [t].
        obligatory inflection: [v, tense] ==> [v(1 + 2), 0].
        obligatory verb_first: [c{main:yes}, ..., v] ==> [1 + 3, 2, 0].
        optional topic:        [c{main:yes}, v, np, (adv | np)] ==> [4, 2, 3, 0].
        optional topic:        [c{main:yes}, v, np, adv, np] ==> [5, 2, 3, 4, 0].
        obligatory subject:    [c{main:yes}, v, np] ==> [3, 2, 0].
        v(Stem) + t ==> Stem + t."""
    suite = """2 : hans trinkt bier
        1 : heute trinkt hans bier
        1 : dass hans bier trinkt
        *hans bier trinkt    # because verb_first
        *trinkt hans bier    # because subject
        *dass hans trinkt bier"""
    judge("transformations", grammar, suite)


def test_identity_deletion_and_imperatives(judge):
    grammar = """
        s --> opt(imp), np, modal, vp.    vp --> v, np | w, s.     imp --> [].
        np --> [you] | [we].    modal --> [will] | [to].    v --> [wash].    w --> [want].
        obligatory reflexive:  [np, modal, v, 1] ==> [1, 2, 3, np(4 + self)].
        obligatory equi:       [np, modal, w, 1, [to]] ==> [1, 2, 3, 0, 5].
        obligatory imperative: [imp, [you], [will]] ==> [0, 0, 0].
        forbidden stray: [imp].
        you + self ==> yourself.     we + self ==> ourselves."""
    suite = """1 : wash yourself
        we will want to wash ourselves
        we will want you to wash yourself
        *we will wash we                # because reflexive
        *we will want we to wash you    # because equi
        *wash ourselves                 # because base
        *we will want to wash yourself"""
    root = judge("transformations", grammar, suite).parse("wash yourself").best()
    assert root.features == {
        "deep": ["you", "will", "wash", "you"],
        "rules": ["reflexive", "imperative"],
    }
    assert root.leaves() == ["wash", "yourself"]


def test_turkish_suffixes_and_agreement_by_a_variable(judge):
    grammar = """
        s --> np, v, opt(neg), tense.    neg --> [neg].    tense --> [past].
        np{person:m} --> [ben].   np{person:n} --> [sen].   v{vowel:e} --> [gel].   v{vowel:a} --> [al].
        obligatory agreement: [np{person:P}, ..., tense] ==> [1, 2, 3 + P].
        optional pro_drop: [np] ==> [0].
        v{vowel:e}:V + neg ==> front(V + me).    v{vowel:a}:V + neg ==> back(V + ma).
        front(V) + past ==> whole(V + di).       back(V) + past ==> whole(V + dı).
        whole(V) + m ==> V + m.                  whole(V) + n ==> V + n."""
    suite = "1 : ben gelmedim\n1 : almadın\n*ben gelmedin\n*ben gelmedi # because agreement"
    made = judge("transformations", grammar, suite)
    assert {" ".join(words) for words in made.generate()} >= {"almadım", "sen gelmedin"}


def test_a_over_a_and_the_order_of_rules(judge):
    grammar = """
        s --> top, np, v, np.     np --> n | n, p, np.    top --> [].
        n --> [we] | [maps] | [rome].    p --> [of].    v --> [like].
        optional topic: [top, ..., v, ..., np] ==> [5, 2, 3, 4, 0].
        obligatory stress before topic: [v, [rome]] ==> [1 + so, 2]."""
    suite = """1 : maps of rome we like
        1 : rome we like so
        *rome we like            # because stress
        *rome we like maps of    # because a_over_a"""
    judge("transformations", grammar, suite)


def test_a_deleted_word_that_a_variable_names(judge):
    grammar = """
        s --> np, v, opt((c, s)).    np --> [we].    v --> [know].    c --> [that] | [whether].
        optional deletion: [v, [C], np] ==> [1, 0, 3] :- C == that."""
    made = judge("transformations", grammar, "1 : we know we know\n1 : we know whether we know")
    assert made.parse("we know we know").best().features["deep"][2] == "that"


def test_a_refusal_names_the_feature():
    why = Grammar.load("transformational").parse("Pooja donated Ravi the book").explain()[0]
    assert 'it asks for shifts:yes, which "donate" lacks' in why.message


def test_clauses_do_not_multiply_the_search(monkeypatch):
    monkeypatch.setattr(lattice, "MAX_POSITIONS", 1_000)
    grammar = Grammar.load("transformational")
    clauses = "the children have been thinking that " * 4
    assert grammar.parse(f"What does Ravi think that {clauses} Pooja has not seen").count() == 1
    monkeypatch.setattr(lattice, "MAX_POSITIONS", 5)
    with pytest.raises(LimitError, match="over 5 points"):
        grammar.parse("What does Ravi see")


def test_slips(slips):
    cases = {
        "optional x: [np, v] ==> [2].": "has 2 factors, but the change has 1",
        "optional x: [np, v] ==> [3, 1].": "there is no factor 3",
        "optional x: [np, ..., v] ==> [2, 1, 3].": "must stay as it is",
        "optional x: [np, X, v] ==> [3, X, 1].": "write `...`",
        "optional x: [np, v] ==> [2 - 1, 0].": "is no change",
        "optional [np, v] ==> [2, 1].": "write `optional name:",
        "x: [np, v] ==> [2, 1].": "begins with `optional` or `obligatory`",
        "optional x: [npp, v] ==> [2, 1].": 'no category npp; did you mean "np"?',
        "optional x: [we, v] ==> [2, 1].": "a word is written [we]",
        "optional x: [np{wh:yes}, v] ==> [2, 1].": "no rule gives np the feature wh",
        "optional x after y: [np, v] ==> [2, 1].": "there is no transformation y",
        "Stem + s ==> Stem.": "is no morpheme",
        "verb(Stem) + s ==> Stem.": "no class verb",
        "optional z: [np, v] ==> [2, 1] :- frob.": "frob/0",
        "optional x: [np, v] --> [2, 1].": "is `==>`",
        "go + s --> goes.": "is `==>`",
        "lvie + s ==> lives.": 'no rule gives the morpheme lvie; did you mean "live"?',
        "np(sg) --> [it].": "is no category",
    }
    slips("transformations", "s --> np, v. np --> [we]. v --> [go] | [live].", cases)
