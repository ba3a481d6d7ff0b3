from contextlib import suppress
from itertools import cycle
from math import inf

import pytest
from hypothesis import assume, given, settings

from logicnlp import Engine, PrologError
from logicnlp.engine.base.bodies import conjunction
from logicnlp.engine.base.registry import Builtin
from logicnlp.engine.clauses import Clause
from logicnlp.engine.compiler import functions, linker, runtime, suspension, terms
from logicnlp.engine.machine import Machine
from logicnlp.terms import copy, fresh, make_list, variables, variant_key
from tests.engine.compiler import reference
from tests.prolog import machine_with, outcome, table


@pytest.fixture(params=["whole", "suspended", "by clause", "as data"])
def mode(request, monkeypatch):
    """Each of the ways in which a clause can run."""
    if request.param == "suspended":  # at every other call of a function, which is never given up
        is_deep = cycle([False, True])
        monkeypatch.setattr(runtime, "_CALLS_BETWEEN_CHECKS", 1)
        monkeypatch.setattr(runtime, "_is_stack_deep", lambda: next(is_deep))
        monkeypatch.setattr(suspension, "SUSPENSIONS_BORNE", inf)
        monkeypatch.setattr(terms, "_MANY_VARIABLES", 1)
    elif request.param != "whole":
        monkeypatch.setattr(linker, "MAX_CLAUSES_COMPILED_WHOLE", 0)
        monkeypatch.setattr(linker, "MAX_CLAUSES_SETTLED", 0)
        monkeypatch.setattr(functions, "MAX_FACTS_OF_FUNCTION", 0)
        for threshold in ("HOT_RULE", "HOT_FACT"):
            monkeypatch.setattr(linker, threshold, 1 if request.param == "by clause" else -1)


def check_against_reference(program, first, second):
    """Call `p` as a query, and in each way that a clause may: for an output, and before a cut."""
    given, new = fresh(), fresh()
    calls = [("p", given, second), ("p", given, new), ("p", new, given)]
    bodies = [*calls, *((",", call, "!") for call in calls)]
    callers = {
        f"caller{number}": [((f"caller{number}", given, output), (",", body, ("=", output, new)))]
        for number, body in enumerate(bodies)
        for output in [fresh()]
    }
    program = program | callers
    machine = Machine()
    for name, clauses in program.items():
        predicate = machine.database.define(machine.user, (name, 2))
        for clause in clauses:
            machine.database.add(predicate, Clause(*copy((":-", *clause))[1:]))
    expected = {}
    for query in map(copy, [("p", first, second), *((name, first, fresh()) for name in callers)]):
        with suppress(reference.OutOfScopeError):
            expected[query] = list(map(variant_key, reference.answers(program, query)))
    assume(expected)
    for query, answers in expected.items():
        assert [variant_key(query) for _ in machine.solve(query)] == answers
    # Again, with a goal to wake each time that one of the query's variables is bound.
    machine.database.assert_clause(("attr_unify_hook", fresh(), fresh()), machine.user)
    for query, answers in expected.items():
        delays = [("put_attr", variable, "user", 0) for variable in variables(query)]
        found = machine.solve(conjunction([*delays, query]))
        assert [variant_key(copy(query, attributes=False)) for _ in found] == answers


_UNHEALTHY = ["function_scoped_fixture", "too_slow", "filter_too_much"]


@settings(suppress_health_check=_UNHEALTHY)
@given(program=reference.programs, first=reference.terms, second=reference.terms)
def test_random_programs_answer_as_the_reference_does(mode, program, first, second):
    check_against_reference(program, first, second)


@settings(suppress_health_check=_UNHEALTHY)
@given(grammar=reference.grammars, words=reference.sentences)
@pytest.mark.parametrize("mode", ["whole", "suspended"], indirect=True)
def test_random_grammars_answer_as_the_reference_does(mode, grammar, words):
    check_against_reference(grammar, words, "[]")


@settings(suppress_health_check=_UNHEALTHY)
@given(program=reference.searches, first=reference.terms)
@pytest.mark.parametrize("mode", ["whole", "suspended"], indirect=True)
def test_random_searches_answer_as_the_reference_does(mode, program, first):
    check_against_reference(program, first, fresh())


def test_a_search_is_copied_for_its_pattern_and_follows_a_new_definition():
    engine = Engine()
    engine.consult_text("in(X, [X|_]). in(X, [_|T]) :- in(X, T).", name="in")
    engine.consult_text("value(V) :- member(_, [1,2]), in(k:V, [k:a, j:b, k:c]).")
    answers = engine.query("value(V)")
    assert [next(answers)["V"] for _ in range(2)] == ["a", "c"]
    assert engine.once("system:'$search0'([k:z], z)")
    engine.consult_text("in(X, [_,_,X]).", name="in")
    assert [answer["V"] for answer in answers] == ["c"]


PROGRAM = """
max(X, Y, X) :- X >= Y, !.
max(_, Y, Y).
sum(X, Y, Z) :- Z is (X + Y) * 2 - X // Y + X mod 3.
soft(X, Y) :- ( member(X, [1,2]) *-> Y = yes ; Y = no ).
agree(np{agr:A}, vp{agr:A, form:{fin|inf}}).
shared(X) :- X = s{a:V=_{n:1}, b:V}.
first(a, Y, one) :- Y == woken, !.
first(_, _, other).
branch(X, Y, Z) :- ( X = a, Y > 0 -> Z = then ; Z = else ), true, true.
part(N, T, X) :- ( arg(N, T, X), functor(X, F, 1), F \\== g -> true ; X = none ).
count(N, N) :- !.
count(I, N) :- J is I + 1, count(J, N).
'x"); import os #'('\\n"\\'', "{0}").
"""
CASES = r"""
max(2, 1, 1)                                    ==> true
max(1, 2.5, X)                                  ==> X = 2.5
sum(-7, 2, X)                                   ==> X = -5
sum(1+1, 1, X)                                  ==> X = 6
sum(1, 0, _)                                    ==> ! evaluation_error(zero_divisor)
sum(_, 1, _)                                    ==> ! instantiation_error
soft(X, Y)                                      ==> X = 1, Y = yes ; X = 2, Y = yes
agree(_{agr:sg}, X), feature(X, form, inf)      ==> X = vp{agr:sg,form:inf}
agree(vp{}, _)                                  ==> false
shared(X), feature(X, [a,m], 2)                 ==> X = s{a:_A=_{m:2,n:1},b:_A}
freeze(X, Y = woken), first(X, Y, Z)            ==> X = a, Y = woken, Z = one
freeze(X, member(Y, [no,woken])), first(X, Y, Z) ==> X = a, Y = woken, Z = one
dif(X, a), first(X, woken, Z)                   ==> Z = other, dif(X,a)
freeze(X, Y = 1), branch(X, Y, Z)               ==> X = a, Y = 1, Z = then
dif(X, a), branch(X, 1, Z)                      ==> Z = else, dif(X,a)
one_of(X, [b,c]), first(X, woken, Z)            ==> Z = other, one_of(X,[b,c])
part(1, t(f(a)), X), part(2, t(a), Y)           ==> X = f(a), Y = none
part(N, t(g(1), f(2), f(3)), X)                 ==> N = 2, X = f(2)
count(0, 9000)                                  ==> true
'x"); import os #'(_, X)                        ==> X = "{0}"
"""


@pytest.mark.parametrize(("query", "expected"), table(CASES))
def test_clauses_mean_the_same_however_they_run(mode, query, expected):
    assert outcome(machine_with(PROGRAM), query) == expected


def test_large_clauses_compile():
    items = ",".join(f"f(X{n % 7},{n})" for n in range(3000))
    branches = " ; ".join(f"X =:= {n} -> Y = y{n}" for n in range(300))
    choices = " ; ".join(f"X = {n}" for n in range(300))
    nested = "".join(f"( X > {n} -> " for n in range(300)) + "Y = deep" + " ; Y = out )" * 300
    goals = ", ".join(f"succ(N{n}, N{n + 1}), id(N{n})" for n in range(300))
    machine = machine_with(f"""
        items([{items}]). pick(X, Y) :- ( {branches} ). any(X) :- ( {choices} ).
        nested(X, Y) :- {nested}. id(_). long(N0, N300) :- {goals}.""")
    query = "items(_L), length(_L, A), pick(299, B), aggregate_all(count, any(_), C), nested(999, D), long(0, E)"
    assert outcome(machine, query) == "A = 3000, B = y299, C = 300, D = deep, E = 300"
    for key in [("items", 1), ("pick", 2), ("any", 1), ("nested", 2), ("long", 2)]:
        assert machine.user.predicates[key].code.__code__.co_filename == "<compiled predicate>"


def test_a_clause_that_cannot_match_leaves_no_choice():
    machine = machine_with("f(0, a). f(N, b) :- N > 0. f(N, c) :- N < 0. g(x, [_|_]). g(x, []).")
    assert list(machine.solve((",", ("f", 1, "b"), ("g", "x", (".", 1, "[]"))))) == [False]


@pytest.mark.parametrize("rest", ["", ", nl"], ids=["last", "not last"])
@pytest.mark.parametrize(
    "goal",
    [
        *("missing(X)", "_ is X + 1", "atom_length(_, X)", "length(_, X)", "atom_concat(_, X, _)"),
        *("sum_list([X], _)", "findall(_, missing(X), _)", "call(missing, X)", "call(succ, X, _)"),
        *("throw(X)", "elsewhere:missing(X)", "with_output_to(atom(_), missing(X))"),
        *("freeze(Y, true), Y = X, missing(Y)", "( X == b -> true ; phrase(missing, [X]) )"),
    ],
)
def test_an_error_names_the_clause_that_made_the_call(mode, goal, rest):
    engine = Engine()
    program = f"top :- fine, bad(a), fine.\nfine.\nbad(b) :- fine.\nbad(X) :- fine, {goal}{rest}."
    engine.consult_text(program, name="t.pl")
    for _ in range(2):
        with pytest.raises(PrologError, match=r"^t\.pl:4: ") as raised:
            engine.once("top")
        assert [call.key for call in raised.value.calls] == [("bad", 1), ("top", 0)]


def test_a_loop_through_last_calls_keeps_no_frames(mode):
    program = (
        "loop(0) :- !, throw(end). loop(N) :- M is N - 1, user:pass(M). pass(N) :- call(loop, N)."
    )
    with pytest.raises(PrologError) as raised:
        machine_with(program).prove(("loop", 500))
    assert len(raised.value.calls) < 100


def test_a_dynamic_predicate_that_has_settled_still_follows_updates(mode, monkeypatch):
    monkeypatch.setattr(linker, "SETTLED", 3)
    machine = machine_with(""":- dynamic p/1, none/0. p(1). p(2).
        warm :- forall(between(1, 9, _), (p(1), \\+ none)).
        grow(X) :- p(X), Y is X + 2, assertz(p(Y)).""")
    query = "warm, findall(_X, grow(_X), A), warm, retract(p(2)), findall(_X, p(_X), B), assertz(none), none"
    assert outcome(machine, query) == "A = [1,2], B = [1,3,4]"


@pytest.mark.parametrize(
    ("query", "expected"),
    table("""
    size([a,b], N)                    ==> N = 2
    size([a|T], 2), T = [b]           ==> T = [b]
    once(size([a|T], N))              ==> T = [], N = 1
    size([a|b], _)                    ==> ! type_error(list,[a|b])
    count([a,b], N)                   ==> N = 3
    once(count(L, N))                 ==> L = [], N = 1
    far(X)                            ==> X = there
    """),
)
def test_length_and_qualified_calls(mode, query, expected):
    program = """size(L, N) :- length(L, N). count(L, N) :- length(L, M), N is M + 1.
        place(here). m:place(there). far(X) :- m:findall(Y, place(Y), [X]), m:call(place, X)."""
    assert outcome(machine_with(program), query) == expected


def test_clauses_from_one_expansion_may_share_variables(mode):
    program = "term_expansion(both, [p(f(X), X, 0), p(g(Y, X), X, Y)]). both."
    assert outcome(machine_with(program), "p(g(1, 2), A, B)") == "A = 2, B = 1"


FUNCTIONS = """
len([], 0).
len([_|T], N) :- len(T, M), N is M + 1.
twice([], []).
twice([H|T], [H,H|R]) :- twice(T, R).
sizes(Size, N) :- numlist(1, Size, L), twice(L, LL), len(LL, M), N = M.
split(Whole, Front) :- append(Front, Back, Whole), Back = [_].
word(W, Parts) :- atom_concat(Stem, s, W), atom_concat(A, B, Stem), Parts = A-B.
spin(N, Last) :- N > 0 -> bind(f(_)), M is N - 1, spin(M, Last) ; Last = end.
bind(f(x)).
after_spin(N, X) :- spin(N, Last), X = Last.
value(X) :- old(Y), X = Y.
old(1).
"""


@pytest.mark.parametrize(
    ("query", "expected"),
    table("""
    sizes(3, A), sizes(3000, B), sizes(3000, C), sizes(3, D) ==> A = 6, B = 6000, C = 6000, D = 6
    forall(between(1, 9, _), split([a,b], [a]))              ==> true
    word(ats, P)                                             ==> P = ''-at ; P = a-t ; P = at-''
    value(A), abolish(old/1), assertz(old(2)), assertz(old(3)), value(B) ==> A = 1, B = 2 ; A = 1, B = 3
    call_with_inference_limit(after_spin(9000, _), 500, R)   ==> R = inference_limit_exceeded
    """),
)
def test_a_wrong_guess_at_a_function_changes_no_answer(mode, query, expected):
    assert outcome(machine_with(FUNCTIONS), query) == expected


@pytest.fixture
def suspensions(monkeypatch):
    seen, resume = [], suspension.resume
    monkeypatch.setattr(suspension, "resume", lambda m, error: seen.append(1) or resume(m, error))
    return seen


@pytest.mark.parametrize("goal", ["sizes(900, _)", "split([a,b], _)", "word(ats, _)"])
def test_a_wrong_guess_is_soon_given_up(suspensions, goal):
    machine = machine_with(FUNCTIONS)
    assert outcome(machine, f"forall(between(1, 10, _), {goal})") == "true"
    assert suspensions
    suspensions.clear()
    assert outcome(machine, f"forall(between(1, 10, _), {goal})") == "true"
    assert not suspensions


def test_a_loop_in_a_function_keeps_the_trail_short():
    machine = machine_with(FUNCTIONS)
    lengths = []
    note = Builtin("note", 0, "det", lambda machine: lengths.append(len(machine.trail)) or True)
    machine.database.add_builtin(machine.user, note)
    assert outcome(machine, "after_spin(150000, X), note") == "X = end"
    assert lengths[0] < 3 * runtime.UNTIDY_TRAIL


GRAMMAR = """
:- dynamic seen/1.
np(_) --> name.
np(_) --> det, [dog].
np(x) --> pronoun.
name --> word(ann) ; word(bob).
word(W) --> [W].
det --> [the].
pronoun --> [it].
"""


def test_look_ahead_leaves_no_choice_and_follows_a_change():
    machine = machine_with(GRAMMAR)
    assert list(machine.solve(("np", "x", make_list(["bob"]), "[]"))) == [False]
    change = "abolish(word/3), assertz(word(_, [_|S], S))"
    assert outcome(machine, f"\\+ np(x, [cy], []), {change}, np(x, [cy], [])") == "true ; true"


def test_look_ahead_skips_no_head_that_would_wake_a_goal():
    query = "np(_, [ann], []), freeze(_X, assertz(seen(_X))), \\+ np(_X, [cy], []), seen(Y)"
    assert outcome(machine_with(GRAMMAR), query) == "Y = x"


@pytest.mark.parametrize(
    ("query", "expected"),
    table("""
    three(_A, _B, _C), msort([_C,_A,_B], _L), _L == [_A,_B,_C]  ==> true
    three(_A, _B, _C), _C = _A, _C @< _B                        ==> true
    three(_A, _B, _C), freeze(_A, true), f(_A) @< f(_B)         ==> true
    made(_L), _L = [_A,_B], _B @> _A, sort([_B,_A], _S), _S == _L ==> true
    """),
)
def test_variables_are_ordered_by_age(mode, query, expected):
    program = "three(_, _, _). made(L) :- three(A, B, _), L = [A,B]."
    assert outcome(machine_with(program), query).startswith(expected)
