"""What the theories share, and their examples through the ordinary commands."""

import json
import re
import warnings
from itertools import islice
from pathlib import Path
from xml.etree import ElementTree

import pytest

from logicnlp import Engine, Grammar
from logicnlp.engine.loading.sources import PROGRAMS
from logicnlp.errors import GrammarError, LimitError, ReadError
from logicnlp.grammar.theories import judged, theory
from logicnlp.show.pictures import pictures
from logicnlp.show.report import report_json, report_on

EXAMPLES = {
    "transformational": ("Ravi caught fish", "affix_hopping"),
    "lfg": ("The old star shines", "'shine⟨SUBJ⟩'"),
    "gb": ("John was seen", "t_i"),
    "karaka": ("राम फल खाता है", "karma"),
    "dependency": ("the dog slept", "nsubj"),
}
OWLS = """:- use_module(library(lfg)).
    s --> n: "(↑ SUBJ) = ↓", v.
    n --> [owls]: "(↑ PRED) = 'owl' (↑ NUM) = pl" | [owl]: "(↑ PRED) = 'owl' (↑ NUM) = sg".
    v --> [hoot]: "(↑ PRED) = 'hoot<SUBJ>' (↑ SUBJ NUM) = pl".
"""


@pytest.mark.parametrize("name", [*EXAMPLES, "x_bar", "phrases"])
def test_a_suite_has_thirty_sentences_and_a_third_starred_for_a_reason(name):
    text = Path(PROGRAMS, f"{name}.txt").read_text("utf-8")
    sentences = len(re.findall(r"(?m)^[^#\n]", text))
    assert 30 <= sentences <= 3 * len(re.findall(r"(?m)^\*.*# because \w", text))


@pytest.mark.parametrize("name", EXAMPLES)
def test_each_example_is_drawn_in_every_form_and_runs_in_a_sandbox(name):
    sentence, shown = EXAMPLES[name]
    report = report_on(Grammar.load(name, sandbox=True).parse(sentence), 1)
    [text], [svg] = (pictures(report, "theory", form, None, 100) for form in ("pretty", "svg"))
    assert shown in text
    assert shown in [node.text for node in ElementTree.fromstring(str(svg)).iter()]
    assert shown in json.dumps(json.loads(report_json(report))["figures"], ensure_ascii=False)
    assert r"\begin{forest}" in next(pictures(report, "theory", "latex", None, 0))


def test_the_hindi_example_has_25_verbs():
    engine = Engine()
    engine.consult("karaka")
    assert len({found["V"] for found in engine.query("'$declared'(verb, stem(V, _), _)")}) >= 25


def test_a_failure_has_its_principle_words_and_line():
    [why] = Grammar.from_text(OWLS, name="owls.pl").parse("owl hoot").explain()
    assert (why.kind, why.positions) == ("principle", (1,))
    assert {key: why.details[key] for key in ("principle", "file", "line")} == {
        "principle": "uniqueness", "file": "owls.pl", "line": 4
    }  # fmt: skip


def test_the_theory_judges_for_every_strategy_and_for_prolog():
    grammar, engine = Grammar.from_text(OWLS), Engine()
    for strategy in ("top-down", "earley", "cky", "shift-reduce"):
        assert [grammar.parse(s, strategy=strategy).count() for s in ("owls hoot", "owl hoot")] == [
            1,
            0,
        ]
    assert list(grammar.generate()) == [["owls", "hoot"]]
    engine.consult_text(OWLS)
    assert engine.once("phrase(s{f:_F}, [owls, hoot]), feature(_F, [subj, num], N)")["N"] == "pl"
    assert engine.once("phrase(s{}, [owl, hoot])") is None
    with pytest.raises(GrammarError, match="only whole sentences"):
        grammar.next_words("owls")


def test_compare_sees_a_difference_in_the_equations_alone():
    lax = Grammar.from_text(OWLS.replace("(↑ SUBJ NUM) = pl", ""))
    assert [
        each.words for each in lax.compare(Grammar.from_text(OWLS), max_length=2).differences
    ] == [["owl", "hoot"]]


def test_a_notation_reaches_the_files_of_its_grammar_and_no_other(tmp_path):
    (main := tmp_path / "main.pl").write_text(OWLS + ":- ensure_loaded(words).\n", encoding="utf-8")
    (tmp_path / "words.pl").write_text("""n --> [bats]: "(^ PRED) = 'bat'".""")
    (other := tmp_path / "other.pl").write_text("greeting --> [hello].")
    engine = Engine()
    for file in (main, other, main):
        engine.consult(file)
    assert engine.once('parse_count(s{}, "bats hoot", 1), phrase(greeting, [hello])') is not None


@pytest.mark.parametrize("page", ["transformations", "lfg", "gb", "paninian", "dependency"])
def test_a_forgotten_library_is_named(page):
    manual = Path(__file__).parents[3].joinpath("docs", f"{page}.md").read_text("utf-8")
    directive, rules = re.search(r"(?s)```prolog[^\n]*\n([^\n]*)\n(.*?)```", manual).groups()
    with warnings.catch_warnings(record=True, action="always") as said:
        try:
            Engine().consult_text(rules)
            first = " ".join(str(warning.message) for warning in said)
        except ReadError as error:
            first = error.message
    assert directive in first


def test_plain_prolog_is_not_taken_for_a_theory():
    text = """% s --> np: "(↑ SUBJ) = ↓".
:- op(900, xfx, takes), op(800, fx, one).
ann takes one course: logic."""
    for program in (text, text.partition("\n")[0], 'arrow --> "↑". v{assigns:acc} --> [x].'):
        with warnings.catch_warnings(action="error"):
            Engine().consult_text(program)


@pytest.mark.parametrize(
    ("library", "text", "message"),
    [
        (
            "dependency",
            "root(v).\nv takes one subj: n{nmu:sg}.\nn{num:sg} --> [it]. v --> [goes].",
            'g.pl:3: the feature nmu is used only here; did you mean "num"?',
        ),
        (
            "paninian",
            'stems(noun{animate:yes}, "raam"). vibhakti(none, ""). tam(past, "-yaa").\n'
            'frame(go, [must(karta, [none], _{animat:yes})]). stems(verb{frame:go}, "aa").',
            'g.pl:3: the feature animat is used only here; did you mean "animate"?',
        ),
        (
            "gb",
            "vp --> v.\nv{extrenal:agent} --> [go].\nv{extrenal:agent} --> [run].",
            'g.pl:3: the library reads no feature extrenal; did you mean "external"?',
        ),
    ],
)
def test_a_misspelt_feature_is_a_warning(library, text, message):
    with pytest.warns(Warning) as said:
        grammar = Grammar.from_text(f":- use_module(library({library})).\n{text}", name="g.pl")
    assert message in [str(warning.message) for warning in said]
    assert not any("feature tam" in finding.message for finding in grammar.check())


def test_limits(monkeypatch):
    grammar = Grammar.from_text(OWLS + "n --> n, n.")
    monkeypatch.setattr(judged, "MAX_TREES", 4)
    with pytest.raises(LimitError, match="over 4 trees"):
        grammar.parse("owls owls owls owls hoot")
    monkeypatch.setattr(judged, "MAX_REJECTED", 3)
    with pytest.raises(LimitError, match="3 strings in a row"):
        list(islice(grammar.generate(), 2))
    monkeypatch.setattr(theory, "MAX_STEPS_TO_EXPLAIN", 1)
    assert "no reading comes near" in grammar.parse("owl hoot").explain()[0].message


@pytest.mark.parametrize(
    ("program", "query"),
    [
        (
            "lfg",
            "phrase(s{f:F}, [she, saw, stars]), well_formed(F), feature(F, governs, [subj, obj])",
        ),
        (
            "transformational",
            "parse(chart, s([np(Who)|_]), \"Ravi caught fish\", _), Who == 'Ravi'",
        ),
        ("dependency", "phrase(root, [the, dog, slept]), class(verb, [saw, slept])"),
        ("karaka", "phrase(kriya{root:खा, tam:perfective}, [खाया]), phrase(kriya{}, [_, है])"),
        ("lfg", "phrase(vp{f:F}, [saw, stars]), feature(F, [obj, pred], Pred), Pred == star"),
        ("lfg", "phrase(s{}, [Who, shines]), Who == she"),
        ("karaka", "roles(खा, habitual, [राम-none, फल-none], _{karma:फल})"),
    ],
)
def test_the_examples_keep_their_plain_predicates(program, query):
    engine = Engine()
    engine.consult(program)
    assert engine.once(query) is not None


@pytest.mark.parametrize(
    ("program", "start", "good", "bad"),
    [
        ("dependency", "nsubj", "the old dogs", "in the park"),
        ("dependency", "obl", "in the park", "the park"),
        ("dependency", "noun", "dog", "the dog"),
        ("karaka", "kriya", "खाता है", "राम"),
        ("karaka", "vibhakti", "ने", "राम"),
        ("lfg", "vp", "tried to see stars", "slept the star"),
        ("lfg", "v", "saw", "stars"),
        ("lfg", "n", "she", "saw"),
        ("lfg", "np", "the star", "star"),
        ("lfg", "s", "she saw stars", "she saw"),
    ],
)
def test_a_part_of_a_sentence_is_parsed_alone(program, start, good, bad):
    grammar = Grammar.load(program)
    assert [tree.label for tree in grammar.parse(good, start=start)] == [start]
    assert not grammar.parse(bad, start=start)
