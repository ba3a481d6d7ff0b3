"""A DCG has one answer, however it is run."""

import warnings
from contextlib import suppress
from itertools import islice

import pytest
from hypothesis import given
from hypothesis import strategies as st

from logicnlp import Engine, Grammar, LogicNLPWarning
from logicnlp.grammar.refusals import TopDownOnlyError
from logicnlp.grammar.strategies import STRATEGIES

pytestmark = pytest.mark.filterwarnings("ignore::logicnlp.LogicNLPWarning")

values = st.sampled_from(["X", "X", "Y", "_", "a", "b", "1", "'1'"])
goals = st.builds(
    str.format,
    st.sampled_from(
        [
            *("{0} = {1}", "member({0}, [a, {1}])", "p({0})", "q({0}, {1})", "dif({0}, {1})"),
            *("{0} \\== {1}", "nonvar({0})", "\\+ p({0})", "first({0})", "atom_chars({0}, ['1'])"),
        ]
    ),
    values,
    values,
)


def rule(head, below, control=()):
    items = st.one_of(
        st.sampled_from(["[x]", "[y]", "[X]", *control]),
        st.builds("{}({})".format, st.sampled_from(below), values),
        goals.map("{{{}}}".format),
    )
    body = st.lists(items, min_size=1, max_size=3).map(", ".join)
    return st.builds(f"{head}({{}}) --> {{}}.".format, values, body)


def dcgs(*rules):
    facts = "p(a). p(x). q(a, b). q(Z, Z). first(a) :- !. first(b). c(_) --> [x]. c(a) --> [x]."
    lists = st.lists(st.one_of(*rules), min_size=1, max_size=5)
    return lists.map(lambda found: "\n".join(["s --> a(a) | a(_), b(1).", *found, facts]))


sentences = st.lists(st.sampled_from("xy"), max_size=3)


@given(dcgs(rule("a", "abc"), rule("b", "abc"), rule("c", "c")), sentences)
def test_no_two_strategies_count_differently(text, words):
    counts, grammar = set(), Grammar.from_text(text)
    for strategy in [None, *STRATEGIES]:
        with suppress(TopDownOnlyError):
            counts.add(grammar.parse(words, strategy=strategy).count())
    assert len(counts) == 1


@given(dcgs(rule("a", "bc", ["!", "\\+ [y]"]), rule("b", "c", ["!"])), sentences)
def test_a_dcg_accepts_what_phrase_does(text, words):
    engine = Engine()
    engine.consult_text(text + "\n:- dynamic a/3, b/3.")
    accepted = engine.once("phrase(s, Words)", Words=words) is not None
    assert bool(Grammar.from_text(text).parse(words)) == accepted


@pytest.mark.parametrize(
    ("text", "count"),
    [
        ("s --> n(7).\nn(N) --> [x], {atom_concat('', '7', N)}.", 1),
        ('s --> n("ab").\nn(N) --> [x], {atom_concat(a, b, N)}.', 1),
        ("s --> n(s(0)), [x].\nn(0) --> [].\nn(s(N)) --> n(N).", 1),
        ("s --> [x] | t(b).\nt(a) --> [x], {no_such_goal}.", 1),
        ("s --> n(a), !.\nn(a) --> [x].\ns --> [y].", 1),
        ("s --> !, n(a).\nn(a) --> [x].\nn(_) --> [x].", 2),
    ],
)
def test_what_prolog_runs_needs_no_strategy(text, count):
    grammar = Grammar.from_text(text)
    with pytest.warns(LogicNLPWarning, match="parsed top-down"):
        assert grammar.parse("x").count() == count
    with warnings.catch_warnings(action="error"):
        assert grammar.parse("x").count() == count


def test_top_down_writes_as_prolog_does(capsys):
    Grammar.from_text("s --> [x], {write(hi)}.").parse(["x"], strategy="top-down")
    assert capsys.readouterr().out == "hi"


@pytest.mark.parametrize(
    ("text", "first"),
    [
        ("s --> [a, b], !.\ns --> [c].", ["a b"]),
        ("s --> ( [a] -> n ; [b] ).\nn --> [x, y] | [z].", ["a z", "a x y"]),
        ("s --> [b].\ns --> [a], !, s.", ["b", "a b", "a a b"]),
        ("s --> \\+ [a], w.\nw --> [a] | [b].", ["b"]),
        ("s --> s, !, [a].\ns --> [b].", ["b"]),
        ("s --> w, call(t, x).\nw([y|R], R).\nt(X) --> [X].", ["y x"]),
    ],
)
def test_generating_from_rules_that_only_run_top_down(text, first):
    grammar = Grammar.from_text(text)
    assert [" ".join(words) for words in islice(grammar.generate(), len(first))] == first
    assert grammar.parse(next(grammar.generate(seed=1)))


@pytest.mark.parametrize(
    ("program", "change"),
    [
        ("ok(W) :- flag(n, N, N), N > 0, W = x.", "flag(n, _, 1)"),
        ("ok(W) :- recorded(k, W).", "recorda(k, x)"),
        ("ok(W) :- test(G), call(G, k, W).\ntest(nb_current).", "nb_setval(k, x)"),
        (":- dynamic ok/1.", "assertz(ok(x))"),
    ],
)
def test_no_answer_outlives_what_it_depended_on(program, change):
    engine = Engine()
    engine.consult_text(f"s --> [W], {{ok(W)}}.\n{program}")
    assert engine.once(f"parse_count(s, x, A), {change}, parse_count(s, x, B)") == {"A": 0, "B": 1}


def test_a_lexicon_may_be_a_python_function_that_changes():
    nouns, engine = set(), Engine()
    engine.predicate("noun/1")(lambda word: word in nouns)
    engine.consult_text(
        ":- use_module(library(lexicon)).\nword(W, n) :- atom(W), noun(W).\ns --> [W], {lexeme(W, n{})}."
    )
    before = engine.once("parse_count(s, [moths], N)")["N"]
    nouns.add("moth")
    assert (before, engine.once("parse_count(s, [moths], N)")["N"]) == (0, 1)


def test_right_recursion_makes_a_chart_of_linear_size():
    forest = Grammar.from_text("L -> 'a' L | 'a'").parse(["a"] * 3000)
    assert forest.count() == 1
