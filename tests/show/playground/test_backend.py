import json
import sys
import zipfile

import pytest

from logicnlp.grammar.strategies import STRATEGIES
from logicnlp.show.playground.backend import answer
from logicnlp.show.playground.contents import settings
from logicnlp.show.playground.work import fitting_name
from logicnlp.text import tokeniser

EXAMPLES = {example["name"]: example for example in settings(None, 1, None)["examples"]}


def ask(view, text, name="g.pl", seconds=60, **fields):
    reply = answer({"view": view, "name": name, "text": text, "seconds": seconds, **fields})
    return json.loads(json.dumps(reply))


@pytest.mark.parametrize("name", EXAMPLES)
def test_every_example_opens_with_something_that_works(name):
    example = EXAMPLES[name]
    view = "query" if example["queries"] and not example["sentences"] else "parse"
    reply = ask(view, **example)
    assert [problem for problem in reply["problems"] if problem["severity"] == "error"] == []
    first = reply["result"]["cards"][0]
    if view == "query":
        assert first["answers"]
    else:
        assert len(first["nodes"]) == first["reading"]["svg"].count("data-node")


def test_each_node_has_its_own_rule_and_features():
    text = "s --> '$both', [!].\n'$both' --> a{n:1}, b.\na{n:_} --> [x].\nb --> [y]."
    [card] = ask("parse", text, sentences="x y !")["result"]["cards"]
    nodes = [(n["label"], n["words"], n["line"], bool(n["matrix"])) for n in card["nodes"]]
    assert nodes == [("a", "x", 3, True), ("b", "y", 4, False), ("s", "x y !", 1, False)]


def test_other_scripts_parse_in_a_browser_without_regex(monkeypatch):
    monkeypatch.setitem(sys.modules, "regex", None)
    monkeypatch.setattr(tokeniser, "_pattern", tokeniser._pattern.__wrapped__)
    text = "S -> 'élan' 'vécut' | 'घोड़ा' 'दौड़ा'"
    reply = ask("parse", text, "g.cfg", sentences="Élan vécut.\nघोड़ा दौड़ा।\nélan mûrit.")
    cards = reply["result"]["cards"]
    assert ([card["summary"] for card in cards], reply["needs"]) == (
        ["1 parse", "1 parse", "no parse"],
        ["regex"],
    )
    assert cards[2]["tokens"] == ["élan", "mûrit"]


def test_faults_are_at_their_lines():
    reply = ask("parse", "s --> a.\nb --> (.\nc --> ].", sentences="x")
    errors = [p["line"] for p in reply["problems"] if p["severity"] == "error"]
    assert (errors, "result" in reply) == ([2, 3], False)
    [problem] = ask("query", "p.\nq :- pp.", queries="")["problems"]
    assert (problem["severity"], problem["line"]) == ("warning", 2)


@pytest.mark.parametrize("strategy", STRATEGIES)
def test_it_steps_through_each_strategy(strategy):
    reply = ask("steps", **EXAMPLES["simple.cfg"], sentence="John ate the cat", strategy=strategy)
    trace = reply["result"]["trace"]
    assert any(step["is_used"] for step in trace["steps"])
    assert trace["has_table"] == (strategy == "cky")


def test_steps_say_when_a_theory_has_the_last_word():
    replies = (ask("steps", **EXAMPLES[name], sentence="John") for name in ("simple.cfg", "gb.pl"))
    assert [reply["result"]["is_judged"] for reply in replies] == [False, True]


def test_queries_share_an_engine_that_each_run_makes_anew():
    queries = "assertz(seen(1)).\n?- seen(X), write(hi).\nf(a b).\nbetween(1, inf, N)"
    for _ in range(2):
        _, seen, slip, endless = ask("query", "", queries=queries)["result"]["cards"]
        assert (seen["query"], seen["answers"], seen["output"]) == (
            "seen(X), write(hi).",
            ["X = 1"],
            "hi",
        )
    assert "query:3:5" in slip["error"]
    assert (len(endless["answers"]), endless["has_more"]) == (10, True)


def test_a_loop_or_a_flood_ends_at_a_limit_and_keeps_what_came_before():
    queries = "repeat, write(lalala), fail. X = 1 ; repeat, fail."
    flood, loop = ask("query", "", seconds=1.5, queries=queries)["result"]["cards"]
    assert ("output limit" in flood["error"], len(flood["output"])) == (True, 100_000)
    assert (loop["answers"], "time limit" in loop["error"]) == (["X = 1"], True)
    cards = ask("parse", "s --> [a] | [b], {sleep(99)}.", seconds=0.3, sentences="a\nb")["result"][
        "cards"
    ]
    assert [card["summary"] for card in cards] == ["1 parse", "error"]


@pytest.mark.parametrize(
    ("name", "text", "fitting"),
    [
        ("g.pl", "% start S\nS -> NP VP", "g.cfg"),
        ("g.pl", "p(X) :-\n  ( X -> a ; b ).", "g.pl"),
        ("g.pl", "", "g.pl"),
        ("g.cfg", "s --> np, vp.", "g.pl"),
        ("g.cfg", "owl(barn).", "g.pl"),
        ("g.pcfg", "s --> np vp [1.0]", "g.pcfg"),
        ("g.cfg", "S --> NP VP.", "g.cfg"),
    ],
)
def test_pasted_text_chooses_its_notation(name, text, fitting):
    assert fitting_name(name, text) == fitting


@pytest.mark.usefixtures("empty_folder")
def test_an_export_replaces_only_an_earlier_one(cli, tmp_path):
    site = tmp_path / "site"
    assert cli("playground", "lfg", "--export", site).status == 0
    chosen = json.loads((site / "settings.json").read_text())
    assert (chosen["opening"]["name"], chosen["pyodide"][:8]) == ("lfg.pl", "https://")
    assert (
        "logicnlp/programs/english/words.tsv" in zipfile.ZipFile(site / "logicnlp.zip").namelist()
    )
    assert cli("playground", "--export", site).status == 0
    assert "no pyodide.mjs" in cli("playground", "--export", site, "--pyodide", ".").err
    (site / "index.html").write_text("my home page")
    assert cli("playground", "--export", site).status == 2
    assert (site / "index.html").read_text() == "my home page"


def test_a_slow_grammar_generates_what_it_can_in_a_few_seconds(monkeypatch):
    monkeypatch.setattr("logicnlp.show.playground.sentences._PATIENCE", 0.1)
    text = "s --> [a] | [b, b], {repeat, fail}."
    result = answer({"view": "generate", "name": "g.pl", "text": text, "seconds": 60})["result"]
    assert (result["sentences"], "as many as" in result["ending"]) == (["a"], True)
