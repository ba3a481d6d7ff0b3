"""LR(0) states, the SLR table, and parsing by it."""

import json
from itertools import product
from xml.etree import ElementTree

import pytest

from logicnlp import Grammar
from logicnlp.errors import GrammarError, LimitError
from logicnlp.grammar.workbench import lr
from logicnlp.show.lr import states_dot, states_svg


def test_the_textbook_grammar_has_the_textbook_table(cli):
    result = cli("check", "expressions", "--lr", "--format", "json")
    assert (result.status, json.loads(result.out)["lr"]) == (0, {"states": 12, "conflicts": 0})
    table = Grammar.load("expressions").lr_table()
    rows = [{word[0]: str(action) for word, (action,) in row.items()} for row in table.actions]
    assert rows[1] == {"+": "s6", "$": "acc"}
    assert rows[9] == {"+": "r1", "*": "s7", ")": "r1", "$": "r1"}
    assert [step.action.split()[0][0] for step in table.run("id * id + id").steps] == [
        *"srrssrrrssrrra"
    ]


@pytest.mark.parametrize(
    ("text", "states", "conflicts"),
    [
        ("E -> E '+' E | E '*' E | '(' E ')' | 'id'", 10, ["shift/reduce"] * 4),
        ("S -> L '=' R | R\nL -> '*' R | 'id'\nR -> L", 10, ["shift/reduce"]),
        ("S -> A 'a' A 'b' | B 'b' B 'a'\nA ->\nB ->", 10, ["reduce/reduce"] * 2),
        ("S -> 'a' S 'b' |", 5, []),
        ("S -> A | A '$'\nA -> 'a'", 5, []),  # the word "$" is not the end
        ("S -> N[NUM=?n] V[NUM=?n]\nN[NUM=sg] -> 'fish'\nN[NUM=pl] -> 'fish'\nV -> 'swam'", 6, []),
    ],
)
def test_states_and_conflicts(text, states, conflicts):
    table = Grammar.from_text(text, name="g.fcfg").lr_table()
    assert len(table.states) == states
    assert [finding.message.split()[0] for finding in table.conflicts()] == conflicts


@pytest.mark.parametrize(
    "text",
    ["S -> S S | 'a' | 'b' S", "S -> 'a' S 'a' | 'b' S 'b' |", "S -> A 'b' | 'a' S\nA -> 'a' |"],
)
def test_the_table_accepts_what_the_chart_does(text):
    grammar = Grammar.from_text(text, name="g.cfg")
    table = grammar.lr_table()
    for words in (words for size in range(6) for words in product("ab", repeat=size)):
        tree, trees = table.run(words).tree, [str(tree) for tree in grammar.parse(words)]
        assert str(tree) in trees if trees else tree is None


def test_a_conflict_is_a_fault_with_its_line(cli, tmp_path):
    (file := tmp_path / "sums.cfg").write_text("E -> 'n'\nE -> E '+' E\n")
    result = cli("check", file, "--lr")
    assert result.status == 1
    assert (
        "sums.cfg:2: shift/reduce conflict in state 4 on +: shift for `E → E • + E`" in result.out
    )
    assert "s3/r2" in result.out
    assert cli("check", file, "--lr", "--trace", "n + n + n").status == 0
    failed = cli("check", file, "--lr", "--trace", "n n")
    assert (failed.status, "error: no action on n; expected + $" in failed.out) == (1, True)
    assert cli("check", file, "--trace", "n").status == 2


def test_words_stay_text_in_the_pictures():
    table = Grammar.from_text("S -> '<b>' S | '\"' | '\\\\'", name="g.cfg").lr_table()
    texts = [node.text for node in ElementTree.fromstring(str(states_svg(table))).iter()]
    assert "S → <b> • S" in texts
    assert r'[label="\""]' in states_dot(table)


def test_limits_and_refusals(monkeypatch):
    with pytest.raises(GrammarError, match="pushback"):
        Grammar.from_text("s, [a] --> [b].", name="g.pl").lr_table()
    with pytest.raises(LimitError, match="5,000 steps"):
        Grammar.from_text("S -> A 'x'\nA -> B | 'y'\nB -> A", name="g.cfg").lr_table().run("y x x")
    monkeypatch.setattr(lr, "MAX_ITEMS", 20)
    with pytest.raises(LimitError, match="20 items"):
        Grammar.load("expressions").lr_table()
