"""Constituent tests, on grammars in each notation."""

import json

import pytest

from logicnlp import Engine, Grammar


@pytest.fixture(scope="module")
def phrases():
    return Grammar.load("phrases")


@pytest.mark.parametrize(
    ("marked", "verdicts", "labels"),
    [
        ("She saw [the old man] in the park.", "pppp", {"np": 1}),
        ("she ran [up the hill]", "pppp", {"pp": 1}),
        ("she picked [up the dog]", "ffff", {}),
        ("she [saw the] man", "ffff", {}),
        ("she will [see the man]", "pppf", {"vp": 1}),
        ("she saw the [old man]", "ppff", {"nom": 1}),
        ("[The old man] slept", "ppup", {"np": 1}),
    ],
)
def test_the_four_tests(phrases, marked, verdicts, labels):
    found = phrases.constituent_tests(marked)
    assert [trial.test for trial in found.trials] == [
        "substitution",
        "coordination",
        "fronting",
        "clefting",
    ]
    assert ("".join(trial.verdict[0] for trial in found.trials), found.labels) == (verdicts, labels)


def test_another_language_in_arrow_notation(cli, tmp_path):
    (file := tmp_path / "fr.cfg").write_text(
        "S -> NP V NP | NP CL V\nNP -> le chat | Marie\nV -> voit\nCL -> le"
    )
    result = cli(
        "constituents",
        file,
        "Marie voit [le chat]",
        "--test",
        "substitution=Marie le voit AFTER",
        "-f",
        "json",
    )
    verdicts = {trial["test"]: trial["verdict"] for trial in json.loads(result.out)["trials"]}
    assert (result.status, verdicts["substitution"], verdicts["clefting"]) == (
        0,
        "passes",
        "untried",
    )
    assert cli("constituents", file, "Marie [voit le] chat").status == 1


@pytest.mark.parametrize(
    "marked", ["she saw him", "[she] saw [him]", "she [] saw", "she ]saw[ him"]
)
def test_brackets_that_mark_no_span(cli, marked):
    result = cli("constituents", "simple", marked)
    assert (result.status, "brackets" in result.err) == (2, True)


def test_from_prolog():
    engine = Engine()
    engine.consult("phrases")
    query = "use_module(library(constituents)), passes_test([she, slept], [in, the, park], [], fronting, W)"
    assert [found["W"] for found in engine.query(query)] == [
        ["in", "the", "park", ",", "she", "slept"]
    ]
