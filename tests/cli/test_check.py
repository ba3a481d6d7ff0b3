"""`logicnlp check`: suites that state their reasons, and JSON."""

import json

import pytest


def check(cli, tmp_path, suite, *options):
    (file := tmp_path / "suite.txt").write_text(suite, encoding="utf-8")
    return cli("check", "agreement", file, *options)


def test_a_reason_is_a_feature_or_a_kind_of_explanation(cli, tmp_path):
    suite = "*a men cry # because agr\n*the man the  # because No Rule\n0 : a dgo # because: unknown-word"
    result = check(cli, tmp_path, suite)
    assert (result.status, result.err) == (0, "")


def test_a_sentence_that_fails_for_another_reason(cli, tmp_path):
    result = check(cli, tmp_path, "a man cries\n*a men cry  # because no-rule", "--format", "json")
    found = json.loads(result.out)
    assert (result.status, found["faults"], found["suite"]["passed"]) == (1, [], 1)
    (failure,) = found["suite"]["failures"]
    assert (failure["line"], failure["fault"]) == (2, "wrong reason")
    assert failure["reason"].startswith("not no-rule, but agr (agr clashes")


@pytest.mark.parametrize(
    ("line", "message"),
    [
        ("a man cries # because agr", "has no star"),
        ("*a men cry # because", "no reason"),
        ("* # because agr", "no sentence"),
    ],
)
def test_a_slip_in_a_reason(cli, tmp_path, line, message):
    result = check(cli, tmp_path, line)
    assert (result.status, "suite.txt:1: " in result.err, message in result.err) == (2, True, True)
