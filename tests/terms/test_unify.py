import pytest
from hypothesis import assume, given, reject, settings

from logicnlp.terms import (
    CyclicTermError,
    FeatureStructure,
    Unifier,
    clashes,
    compare,
    copy,
    deref,
    fresh,
    is_cyclic,
    is_ground,
    is_identical,
    is_variant,
    list_parts,
    make_list,
    operands,
    sort_keys,
    subsumes,
    value_set,
    variables,
    variant_key,
)
from tests.terms.reference import build, descriptions, reference_unify, worlds

often = settings(max_examples=2 * settings().max_examples)


def outcome(terms, *pairs):
    """What the terms are after unifying some pairs of them; None if that fails."""
    unifier = Unifier()
    try:
        unified = all(unifier.unify(terms[i], terms[j]) for i, j in pairs)
        return variant_key(("all", *terms)) if unified else None
    except CyclicTermError:
        return "cyclic"
    finally:
        unifier.undo(0)


@often
@given(worlds, descriptions, descriptions, descriptions)
def test_unification_is_commutative_associative_and_idempotent(world, a, b, c):
    terms = build(world, a, b, c)
    assert outcome(terms, (0, 1)) == outcome(terms, (1, 0)) == outcome(terms, (0, 1), (0, 1))
    assert outcome(terms, (0, 1), (0, 2)) == outcome(terms, (1, 2), (0, 1))
    twin = copy(terms[0])
    assert Unifier().unify(twin, copy(twin))
    assert is_variant(twin, terms[0])


@often
@given(worlds, descriptions, descriptions)
def test_agrees_with_the_textbook(world, a, b):
    try:
        expected = reference_unify(world, a, b)
    except RecursionError:
        reject()
    left, right = build(world, a, b)
    assert Unifier().unify(left, right) == (expected is not None)
    if expected is not None:
        assert is_variant(left, *build(*expected))
        assert compare(left, right) == 0


@often
@given(worlds, descriptions, descriptions, descriptions)
def test_the_result_is_the_most_general_instance_of_both(world, a, b, c):
    (left,), (right,), (other,) = build(world, a), build(world, b), build(world, c)
    result, instance = copy(left), copy(left)
    if Unifier(occurs_check=True).unify(result, copy(right)):
        assert subsumes(left, result)
        assert subsumes(right, result)
    finite = Unifier(occurs_check=True)
    if finite.unify(instance, other) and finite.unify(instance, copy(right)):
        assert subsumes(result, instance)


@often
@given(worlds, descriptions, descriptions)
def test_failure_and_backtracking_leave_no_binding(world, a, b):
    pair = ("pair", *build(world, a, b))
    before, unifier = variant_key(pair), Unifier()
    if unifier.unify(pair[1], pair[2]):
        unifier.undo(0)
    assert unifier.trail == []
    assert variant_key(pair) == before


@given(worlds, descriptions, descriptions)
def test_occurs_check_refuses_just_the_cycles(world, a, b):
    left, right = build(world, a, b)
    assume(not is_cyclic(("pair", left, right)))
    finite = Unifier(occurs_check=True).can_unify(left, right)
    assert finite == (Unifier().unify(left, right) and not is_cyclic(left))


@given(worlds, descriptions, descriptions)
def test_order_is_antisymmetric(world, a, b):
    left, right = build(world, a, b)
    assert compare(left, right) == -compare(right, left)


@given(worlds, descriptions, descriptions)
def test_the_quick_orders_agree_with_compare(world, a, b):
    left, right = build(world, a, b)
    order, (one, other) = compare(left, right), sort_keys([left, right])
    assert is_identical(left, right) == (order == 0)
    assert (one < other, one == other) == (order < 0, order == 0)


@given(worlds, descriptions, descriptions)
def test_terms_that_clash_do_not_unify(world, a, b):
    left, right = build(world, a, b)
    assert not (clashes((left,), (right,)) and Unifier().can_unify(left, right))
    assert clashes(("f", left, ("g", 1)), ("f", right, ("g", 1.0)))


def test_structures_merge_and_sets_intersect():
    left = FeatureStructure("np", {"a": 1, "agr": value_set("abc")})
    right = FeatureStructure(fresh(), {"b": 2, "agr": value_set("cd")})
    assert not subsumes(right, left)
    assert Unifier().unify(left, right)
    assert is_variant(right, FeatureStructure("np", {"a": 1, "b": 2, "agr": "c"}))
    assert not is_ground(right)


def test_deep_terms_need_no_recursion():
    hole = fresh()
    long = make_list(range(50_000), hole)
    twin = copy(long)
    assert variables(long) == [hole]
    assert is_variant(long, twin)
    assert compare(long, twin) != 0
    assert Unifier().unify(long, twin)
    assert compare(long, twin) == 0


def test_cyclic_terms_end_in_an_answer_or_an_error():
    x, y, unifier = fresh(), fresh(), Unifier()
    assert unifier.unify(x, (".", "a", x))
    assert unifier.unify(y, (".", "a", (".", "a", y)))
    assert is_cyclic(x)
    assert is_ground(x)
    assert compare(x, y) == 0
    assert unifier.unify(x, y)
    for walk in (copy, variant_key, list_parts, lambda term: operands(term, ".")):
        with pytest.raises(CyclicTermError):
            walk(x)


def test_binding_an_attributed_variable_wakes_it_until_undone():
    x, unifier = fresh(), Unifier()
    unifier.set_attributes(x, {"freeze": "goal"})
    assert unifier.unify(x, value_set("ab"))
    assert unifier.woken == []
    mark = len(unifier.trail)
    assert unifier.unify(x, value_set("bc"))
    assert [(attributes, deref(value)) for attributes, value in unifier.woken] == [
        ({"freeze": "goal"}, "b")
    ]
    unifier.undo(mark)
    assert unifier.woken == []
