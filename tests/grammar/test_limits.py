import copy
import math
from itertools import islice

import pytest

from logicnlp import Engine, Grammar, LimitError, LogicNLPError, PrologError, ReadError
from logicnlp.algorithms.inside_outside import Sums
from logicnlp.engine.machine import Machine
from logicnlp.grammar.strategies import STRATEGIES

AMBIGUOUS = "s --> s, s | [x]."
LONG = ["x"] * 400  # its chart outgrows the built-in limits only after many seconds


@pytest.mark.parametrize("strategy", STRATEGIES)
@pytest.mark.filterwarnings("ignore:.*left recursion")
@pytest.mark.parametrize("text", [AMBIGUOUS, "S -> S S | 'x'"])
def test_a_time_limit_holds_inside_every_strategy_and_the_grammar_lives_on(strategy, text):
    grammar = Grammar.from_text(text, time_limit=0.25)
    with pytest.raises(LimitError, match=r"time limit exceeded \(0.25 s\)"):
        grammar.parse(LONG, strategy=strategy)
    assert grammar.parse("x x x", strategy=strategy).count() == 2


def test_a_forest_shares_the_limit_of_its_parse():
    forest = Grammar.from_text(AMBIGUOUS, time_limit=0.3).parse(["x"] * 25)
    with pytest.raises(LimitError, match="time limit"):
        list(forest)


def test_generating_and_loading_end_at_the_limit():
    barren = "s --> n(_, X), {X == never}. n(a, a) --> [x] | [y]. n(a, X) --> [x], n(_, X) | [y], n(_, X)."
    with pytest.raises(LimitError, match="time limit"):
        list(islice(Grammar.from_text(barren, time_limit=0.2).generate(), 10**9))
    with pytest.raises(LimitError, match="time limit"):
        Grammar.from_text("s --> [x].\n:- repeat, fail.", time_limit=0.1)
    with pytest.raises(LimitError, match="time limit"):
        Grammar.from_text("".join(f"S -> 'w{n}'\n" for n in range(50_000)), time_limit=0.01)


def test_an_engines_limits_hold_inside_a_parse():
    for limit, message in ({"time_limit": 0.2}, "time limit"), ({"memory_limit": 1 << 20}, "1 MB"):
        engine = Engine(**limit)
        engine.consult_text(AMBIGUOUS)
        with pytest.raises(LimitError, match=message):
            engine.once("parse_count(s, W, _)", W=LONG)
    engine = Engine()
    engine.consult_text(AMBIGUOUS)
    caught = engine.once("catch(call_with_time_limit(0.1, parse_count(s, W, _)), E, true)", W=LONG)
    assert caught["E"] == "time_limit_exceeded"


def test_a_memory_limit_holds_inside_a_chart():
    with pytest.raises(LimitError, match="1 MB"):
        Grammar.from_text("S -> S S | 'x'", memory_limit=1 << 20).parse(LONG)


def test_a_sandboxed_grammar_has_no_files_nor_has_its_copy(tmp_path):
    secret = tmp_path / "secret.pl"
    secret.write_text("s --> [x].")
    for directive in (
        f"include('{secret}')",
        f"use_module(library(lexicon)), word_table('{secret}')",
    ):
        with pytest.raises(ReadError, match="sandbox"):
            Grammar.from_text(f":- {directive}.\ns --> [y].", sandbox=True)
    grammar = Grammar.from_text(f"s --> [x], {{exists_file('{secret}')}}.", sandbox=True)
    for each in grammar, copy.copy(grammar):
        with pytest.raises(PrologError, match="sandbox"):
            each.parse("x")


def test_english_runs_in_a_sandbox():
    assert Grammar.load("english", sandbox=True).parse("the geese slept", guess=False).count() == 1


@pytest.mark.usefixtures("empty_folder")
def test_the_commands_take_the_options(cli, tmp_path):
    (tmp_path / "g.pl").write_text("s --> [ok] | [x], {sleep(99)} | [f], {open('g.pl', read, _)}.")
    (tmp_path / "suite.txt").write_text("x\nok\n")
    limits = "--sandbox", "--time-limit", "0.3"
    parsed = cli("parse", "g.pl", "x", "ok", "f", "--count", *limits)
    assert (parsed.status, parsed.out.split()) == (2, ["?", "1", "?"])
    assert "time limit" in parsed.err
    assert "sandbox" in parsed.err
    assert "1 of 2 sentences pass, 1 over a limit" in cli("check", "g.pl", "suite.txt", *limits).out
    assert "time limit" in cli("generate", "g.pl", *limits).err


def test_a_sum_over_a_forest_stops_at_a_time_limit():
    def ways(node):
        return [(None, math.log(0.5), ((node + 1) % 9,)), (0, math.log(0.5), ())]

    sums = Sums(0, ways)
    assert sums.total() == pytest.approx(0)
    with Machine().governor.limited(0), pytest.raises(LimitError):
        sums.total()


def test_a_sandbox_loads_the_files_that_it_is_given_and_their_rules_do_not_come_first(tmp_path):
    for name in "words", "secret":
        (tmp_path / f"{name}.pl").write_text("n --> [owls].")
    text = f":- include('{tmp_path.as_posix()}/words').\ns --> n, [hoot]."
    options = {"sandbox": True, "may_load": [tmp_path / "words.pl"]}
    assert Grammar.from_text(text, **options).parse("owls hoot")
    with pytest.raises(LogicNLPError, match="sandbox cannot load"):
        Grammar.from_text(text.replace("/words", "/secret"), **options)
