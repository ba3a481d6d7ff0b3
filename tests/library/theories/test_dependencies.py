"""Dependency and Paninian grammars that have nothing in common with the examples."""

DUTCH = """
    root(verb{finite:yes}).
    verb takes one subject: noun.
    verb{embeds:yes} takes one vc: verb{finite:no}.
    order(verb, [subject, head, vc]).
    noun --> [jan] | [piet] | [den, haag].
    verb{finite:yes, embeds:yes} --> [zag].    verb{finite:no, embeds:no} --> [zwemmen].
"""


def test_cross_serial_dependencies(judge, cli, tmp_path):
    judge(
        "dependency",
        DUTCH,
        "1 : jan zag den haag zwemmen\n*jan piet zag zwemmen # because projectivity",
    )
    (file := tmp_path / "dutch.pl").write_text(
        f":- use_module(library(dependency)).{DUTCH}nonprojective(subject)."
    )
    drawn = cli("parse", file, "jan piet zag zwemmen", "--show", "dependencies").out
    assert drawn.splitlines()[2:7] == [
        "  ┌───────subject───────┐",
        "  │          ┌─subject──│──────┐",
        "  │          │          ├──vc──┤",
        "  ▼          ▼          │      ▼",
        " jan       piet        zag  zwemmen",
    ]


def test_an_order_that_a_head_brings_about(judge):
    grammar = """
        root(verb{main:yes}).
        verb takes one subject: noun.    verb takes some adverb: adverb.    verb takes optional clause: verb{main:no}.
        order(verb{main:yes}, [subject, head, [adverb, clause]]).    order(verb{main:no}, [subject, adverb, head]).
        noun --> [er].    adverb --> [oft].    verb --> [sagt] | [lacht]."""
    suite = (
        "1 : er sagt oft er oft lacht\n*er oft lacht # because order\n*er lacht # because valency"
    )
    judge("dependency", grammar, suite)


def test_sanskrit_endings_a_passive_and_a_causative(judge):
    grammar = """
        stems(noun{number:sg}, "rām bāl phal").    stems(noun{vibhakti:third, root:aham}, "mayā").
        vibhakti(first, "-aḥ").    vibhakti(second, "-am").    vibhakti(third, "-ena").    vibhakti(second, "-āni", _{number:pl}).
        irregular(rām, ena, rāmeṇa).
        stems(verb{frame:eating}, "khād").    stems(particle, "na").
        frame(eating, [must(karta, [first]), must(karma, [second])]).
        tam(active, "-ati").    tam(passive, "-yate").    tam(causative, "-ayati").
        change([passive, causative], karta, may([third])).    change(passive, karma, must([first])).
        change(causative, prayojaka, added(must([first]))).
        modifies(particle, verb, negation).    precedes(particle, _)."""
    suite = """1 : phalam na khādati rāmaḥ
        1 : mayā phalaḥ khādyate
        1 : rāmaḥ bālena phalam khādayati
        *rāmeṇa phalam khādyate     # because vibhakti
        *bālena phalam khādayati    # because akanksha
        *rāmaḥ phalam khādati na    # because sannidhi"""
    features = judge("paninian", grammar, suite).parse("mayā phalaḥ khādyate").best().features
    assert features == {"root": "khād", "tam": "passive", "karta": "aham", "karma": "phal"}


def test_slips_in_a_dependency_grammar(slips):
    cases = {
        "verb takes obj: noun.": "with one, optional, some or any",
        "verb takes one obj: nuon.": 'no word is of the class nuon; did you mean "noun"?',
        "order(verb, [subjcet, head]).": 'did you mean "subject"?',
        "order(verb, subject).": "an order is a list",
        "np --> noun, noun.": "has no phrases",
    }
    slips("dependency", DUTCH.replace("\n", " "), cases)


def test_slips_in_a_paninian_grammar(slips):
    start = 'stems(verb{frame:going}, "jaa"). frame(going, [must(karta, [none])]). tam(past, ""). vibhakti(none, "").'
    cases = {
        'stems(verb{frame:gooing}, "aa").': 'no frame gooing; did you mean "going"?',
        'stems(verb, "aa").': "have no frame",
        "stems(noun, [ghar]).": "expected words in double quotes",
        "frame(f, [karta]).": "no frame karta",
        "frame(f, [needs(karta, [none])]).": "is not must(karaka",
        "frame(f, [must(karta, [ne])]).": "no vibhakti or TAM ne",
        "change(past, kartaa, may).": 'did you mean "karta"?',
        "change(past, karta, [ne]).": "a change names a kāraka",
        "modifies(adverb, verb, manner).": "no class adverb",
    }
    slips("paninian", start, cases)
