"""Loading, expansion and modules."""

import os

import pytest

from logicnlp import Engine, LogicNLPWarning, ReadError
from tests.prolog import machine_with, outcome, table

PROGRAM = r"""
append(mine, _, _).
term_expansion(double(X), [made(X), made(X)]).
double(1).
:- if(fail). skipped( ((( . :- else. taken. :- endif.
:- mode(taken), public(taken/0), require([append/3]).
?- assertz(ran).
"""
CASES = """
append(X, _, _), union([1], [2], U)       ==> X = mine, U = [1,2]
findall(X, made(X), L), taken, ran        ==> L = [1,1]
"""


@pytest.mark.parametrize(("query", "expected"), table(CASES))
def test_query(query, expected):
    assert outcome(machine_with(PROGRAM), query) == expected


def test_modules(tmp_path):
    (tmp_path / "part.pl").write_text("hidden(inside).\n")
    (tmp_path / "m.pl").write_text(""":- module(m, [both/2, op(700, xfx, ===>)]).
        :- meta_predicate both(1, ?). :- include(part).
        both(G, X-Y) :- call(G, X), hidden(Y).""")
    (tmp_path / "main.pl").write_text(""":- use_module(m). :- ensure_loaded(m).
        :- initialization(assertz(a ===> b)). hidden(outside).""")
    engine = Engine()
    engine.consult(tmp_path / "main")
    answer = engine.once("both(hidden, X-Y), m:hidden(Z), a ===> W")
    assert answer == {"X": "outside", "Y": "inside", "Z": "inside", "W": "b"}


def test_loading_again_replaces_the_file_and_keeps_what_was_asserted(tmp_path):
    file, engine = tmp_path / "a.pl", Engine()
    file.write_text(":- dynamic d/1.\nd(old). gone. caller(X) :- p(X). p(1).")
    engine.consult(file)
    assert engine.once("assertz(d(mine)), caller(1)")
    file.write_text(":- dynamic d/1.\nd(new). caller(X) :- p(X). p(2).")
    os.utime(file, (1, 1))
    answer = engine.once(
        "make, findall(X, d(X), D), findall(X, caller(X), P), \\+ current_predicate(gone/0)"
    )
    assert (answer["D"], answer["P"]) == (["mine", "new"], [2])


def test_a_second_file_replaces_the_facts_of_a_dynamic_predicate_unless_it_declares_it(tmp_path):
    (tmp_path / "a.pl").write_text(":- dynamic p/1, q/1.\np(a). q(a).\n:- assertz(p(mine)).")
    (tmp_path / "b.pl").write_text(":- dynamic q/1.\np(b). q(b).")
    engine = Engine()
    engine.consult(tmp_path / "a.pl")
    with pytest.warns(LogicNLPWarning, match="b.pl:2: this replaces the p/1 of .*a.pl"):
        engine.consult(tmp_path / "b.pl")
    answer = engine.once("assertz(p(c)), findall(X, p(X), P), findall(X, q(X), Q)")
    assert (answer["P"], answer["Q"]) == (["mine", "b", "c"], ["a", "b"])


def test_a_later_definition_replaces_a_builtin_in_code_that_has_run():
    engine = Engine()
    engine.consult_text("next(X, Y) :- succ(X, Y).")
    assert engine.once("next(1, Y)")["Y"] == 2
    engine.consult_text("succ(X, s(X)).")
    assert str(engine.once("next(1, Y)")["Y"]) == "s(1)"


@pytest.mark.parametrize(
    ("program", "warning"),
    table("""
    p(X, _Y).        ==> :1: singleton variables: X$
    p(1). q. p(2).   ==> p/1 are not together
    :- fail.         ==> directive failed
    """),
)
def test_warnings(program, warning):
    with pytest.warns(LogicNLPWarning, match=warning):
        Engine().consult_text(program)


def test_an_iso_predicate_cannot_be_redefined():
    with pytest.raises(ReadError, match=r":2: .*atom_length/2"):
        Engine().consult_text("ok.\natom_length(a, 1).")


def test_goal_expansion_reaches_inside_control_and_ends():
    machine = machine_with("""
        goal_expansion(square(X, Y), Y is X * X).
        goal_expansion(p(X), (p(X), true)).
        p(3).
        all(L) :- findall(Y, (p(X), square(X, Y)), L).
    """)
    assert outcome(machine, "all(L)") == "L = [9]"


def test_a_module_keeps_its_double_quotes_to_itself():
    machine = machine_with(':- module(m, [s/1]). :- set_prolog_flag(double_quotes, atom). s("a").')
    assert outcome(machine, 's(X), Y = "b"') == 'X = a, Y = "b"'


def test_a_script_may_define_main_with_an_argument(capsys):
    program = ":- initialization(main, main). main(Arguments) :- write(Arguments)."
    Engine(sandbox=True).consult_text(program)
    assert capsys.readouterr().out == "[]"


@pytest.mark.parametrize("steps", range(1, 16, 2))
def test_a_limit_that_falls_while_a_library_loads_leaves_it_usable(steps):
    machine = machine_with()
    outcome(machine, f"call_with_inference_limit(maplist(succ, [1], _), {steps}, _)")
    assert outcome(machine, "maplist(succ, [1], L)") == "L = [2]"


def test_arguments_after_two_hyphens_are_the_programs(cli, tmp_path):
    (tmp_path / "s.pl").write_text(":- initialization(main, main). main(Words) :- print(Words).")
    assert cli("run", tmp_path / "s.pl", "--", "a", "-g").out == "[a,'-g']"


def test_a_file_may_declare_latin_1(tmp_path, recwarn):
    (tmp_path / "a.pl").write_bytes(":- encoding(iso_latin_1).\nword('Ã©').".encode("latin-1"))
    engine = Engine()
    engine.consult(tmp_path / "a.pl")
    assert engine.once("word(W)") == {"W": "Ã©"}


def test_a_file_that_changes_folder_still_finds_its_neighbours(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    (tmp_path / "sub").mkdir()
    (tmp_path / "sub/a.pl").write_text(":- working_directory(_, sub), consult(b).")
    (tmp_path / "sub/b.pl").write_text("found.")
    engine = Engine()
    engine.consult("sub/a.pl")
    assert engine.once("found")


def test_single_sided_rules_load_again_and_an_own_arrow_makes_facts():
    engine = Engine()
    for answer in "ab":
        engine.consult_text(f"p(1, X) => X = {answer}.", name="t")
        assert [found["X"] for found in engine.query("p(1, X)")] == [answer]
    engine.consult_text(":- op(800, xfx, =>). rain => wet.")
    assert engine.once("rain => X") == {"X": "wet"}
