"""A plain interpreter over substitutions, and random programs to compare it with the engine on."""

from itertools import count

from hypothesis import strategies as st

from logicnlp.terms import Var, copy, fresh, make_list

_variables = [fresh() for _ in range(6)]
_variable = st.sampled_from(_variables)
terms = st.recursive(
    st.sampled_from([*_variables, *_variables, "a", "b", "[]", 0, 1]),
    lambda inner: st.tuples(st.just("f"), inner) | st.tuples(st.sampled_from("g."), inner, inner),
    max_leaves=3,
)
_small = st.sampled_from([*_variables, 0, 1])
_argument = _variable | terms
_tests = st.one_of(
    st.sampled_from(["!", "!", "true", "fail"]),
    st.tuples(st.sampled_from(["=", "=", "\\=", "==", "\\=="]), _argument, terms),
    st.tuples(st.sampled_from(["var", "nonvar", "atom", "atomic"]), _argument),
    st.tuples(st.just("<"), _small, _small),
    st.tuples(st.just("is"), _small, st.tuples(st.just("+"), _small, st.just(1))),
    st.tuples(st.just("functor"), _argument, st.just("f") | _variable, _small),
    st.tuples(
        st.just("=.."), _variable, st.builds(make_list, st.lists(_argument, max_size=2), _variable)
    ),
    st.tuples(st.just("arg"), st.sampled_from([1, 2]), _argument, _argument),
)


def _bodies(callable_names):
    calls = st.tuples(st.sampled_from(callable_names or "="), _argument, _argument)
    return st.recursive(
        st.booleans().flatmap(lambda is_call: calls if is_call else _tests),
        lambda inner: (
            st.tuples(st.sampled_from([",", ",", ",", ";", "->"]), inner, inner)
            | st.tuples(st.just(","), inner, st.just("!"))
            | st.tuples(st.just(";"), st.tuples(st.just("->"), inner, inner), inner)
            | st.tuples(st.sampled_from(["\\+", "call", "once"]), inner)
            | st.tuples(st.just("findall"), _argument, inner, _argument)
        ),
        max_leaves=6,
    )


def _predicate(name, callable_names):
    heads, bodies = st.tuples(st.just(name), terms, terms), _bodies(callable_names)
    first = _variables[0]
    matched_in_body = st.tuples(
        st.tuples(st.just(name), st.just(first), terms),
        st.builds(
            lambda term, rest: (",", ("nonvar", first), (",", ("=", first, term), rest)),
            terms,
            bodies,
        ),
    )
    clauses = st.tuples(heads, st.just("true") | bodies)
    return st.lists(st.one_of(clauses, clauses, matched_in_body), min_size=1, max_size=4)


programs = st.fixed_dictionaries(
    {"p": _predicate("p", "pqr"), "q": _predicate("q", "qr"), "r": _predicate("r", "")}
)

_sought, _item, _items = _variables[:3]
_look = st.one_of(
    st.sampled_from(["!", "true", ("=", _sought, _item), ("\\=", _item, _sought)]),
    st.tuples(st.sampled_from(["=", "==", "\\=="]), _argument, _argument),
    st.tuples(st.sampled_from(["var", "nonvar"]), _argument),
)
_again = st.tuples(st.sampled_from("qr"), st.just(_sought), st.just(_items))
_search = st.lists(
    st.tuples(
        st.sampled_from([_sought, _item]) | terms,
        st.one_of(
            _look,
            _again,
            st.tuples(st.just(","), _look, _again),
            st.tuples(st.just(";"), st.tuples(st.just("->"), _look, _look), _again),
        ),
    ),
    min_size=1,
    max_size=3,
)
_pattern = st.tuples(st.just("g"), _argument, _argument)


def _searching(pattern, items, after, **clauses):
    """`p` looks for a pattern in a list, by `q` and `r`, which may call each other."""
    program = {
        name: [((name, _sought, (".", item, _items)), body) for item, body in some]
        for name, some in clauses.items()
    }
    return program | {
        "p": [(("p", *_variables[:2]), (",", ("q", pattern, make_list(items)), after))]
    }


searches = st.builds(
    _searching, _pattern, st.lists(_pattern | terms, max_size=4), _tests, q=_search, r=_search
)

_words = st.sampled_from(["a", "b", 0, ("f", "a"), _variables[0]])
sentences = st.builds(make_list, st.lists(_words, max_size=4), st.just("[]") | _variable)


def _rule(name, parts):
    """The clause for a grammar rule, whose parts are names, `!`, `[word]` and `{alternatives}`."""
    first, last = fresh(), fresh()

    def body(parts, before):
        if not parts:
            return ("=", before, last)
        after = fresh()
        match parts[0]:
            case "!":
                return (",", "!", body(parts[1:], before))
            case [word]:
                goal = ("=", before, (".", word, after))
            case [one, other]:
                goal = (";", (one, before, after), (other, before, after))
            case called:
                goal = (called, before, after)
        return (",", goal, body(parts[1:], after))

    return (name, first, last), body(parts, first)


def _rules(name, callable_names):
    part = st.tuples(_words) | st.just("!")
    if callable_names:
        called = st.sampled_from(callable_names)
        part = st.one_of(called, st.tuples(_words), st.tuples(called, called), part)
    return st.lists(
        st.builds(_rule, st.just(name), st.lists(part, max_size=3)), min_size=1, max_size=7
    )


grammars = st.fixed_dictionaries(
    {"p": _rules("p", "qqrrp"), "q": _rules("q", "rrq"), "r": _rules("r", "")}
)


class OutOfScopeError(Exception):
    """The run is too long, makes a large or cyclic term, or raises an error."""


class _Cut(Exception):
    pass


def walk(term, bindings):
    while isinstance(term, Var) and term in bindings:
        term = bindings[term]
    return term


def resolve(term, bindings):
    term = walk(term, bindings)
    return tuple(resolve(part, bindings) for part in term) if isinstance(term, tuple) else term


def occurs(variable, term):
    return term is variable or (isinstance(term, tuple) and any(occurs(variable, t) for t in term))


def unify(left, right, bindings):
    left, right = walk(left, bindings), walk(right, bindings)
    if left == right:
        return bindings
    if isinstance(right, Var):
        left, right = right, left
    if isinstance(left, Var):
        if occurs(left, resolve(right, bindings)):
            raise OutOfScopeError
        return {**bindings, left: right}
    if not (isinstance(left, tuple) and isinstance(right, tuple) and len(left) == len(right)):
        return None
    for pair in zip(left, right, strict=True):
        bindings = unify(*pair, bindings) if bindings is not None else None
    return bindings


def _is_partial_list(term):
    while isinstance(term, tuple) and term[0] == ".":
        term = term[2]
    return term == "[]" or isinstance(term, Var)


_KINDS = {"var": Var, "nonvar": (str, int, tuple), "atom": str, "atomic": (str, int)}


def answers(program, query):
    steps = count()

    def opaque(alternatives, bindings):
        """Solve each body in turn, until one cuts."""
        cut = _Cut()
        try:
            for body in alternatives:
                yield from solve(body, bindings, cut)
        except _Cut as raised:
            if raised is not cut:
                raise

    def solve(goal, bindings, cut):
        goal = resolve(goal, bindings)
        if next(steps) > 150 or len(repr(goal)) > 1000:
            raise OutOfScopeError
        match goal:
            case "true":
                yield bindings
            case "!":
                yield bindings
                raise cut
            case (",", first, second):
                for middle in solve(first, bindings, cut):
                    yield from solve(second, middle, cut)
            case (";", ("->", condition, then), otherwise):
                found = next(opaque([condition], bindings), None)
                yield from solve(*((otherwise, bindings) if found is None else (then, found)), cut)
            case ("->", _, _):
                yield from solve((";", goal, "fail"), bindings, cut)
            case (";", first, second):
                yield from solve(first, bindings, cut)
                yield from solve(second, bindings, cut)
            case ("\\+", inner):
                yield from solve((";", ("->", inner, "fail"), "true"), bindings, cut)
            case ("call", inner):
                yield from opaque([inner], bindings)
            case ("=", left, right):
                yield from [b for b in [unify(left, right, bindings)] if b is not None]
            case ("\\=", left, right):
                yield from [bindings] * (unify(left, right, bindings) is None)
            case ("once", inner):
                yield from solve(("->", inner, "true"), bindings, cut)
            case ("findall", template, inner, bag):
                if not _is_partial_list(bag):
                    raise OutOfScopeError
                found = [copy(resolve(template, each)) for each in opaque([inner], bindings)]
                yield from solve(("=", bag, make_list(found)), bindings, cut)
            case ("==" | "\\==" as test, left, right):
                yield from [bindings] * ((left == right) == (test == "=="))
            case (test, term) if test in _KINDS:
                yield from [bindings] * isinstance(term, _KINDS[test])
            case ("is", result, ("+", int(number), 1)):
                yield from solve(("=", result, number + 1), bindings, cut)
            case ("functor", Var() as term, str(name), int(arity)):
                built = (name, *(fresh() for _ in range(arity))) if arity else name
                yield from solve(("=", term, built), bindings, cut)
            case ("functor", term, name, arity) if not isinstance(term, Var):
                found = (term[0], len(term) - 1) if isinstance(term, tuple) else (term, 0)
                yield from solve(("=", ("g", name, arity), ("g", *found)), bindings, cut)
            case ("arg", place, tuple(term), part):
                if place < len(term):
                    yield from solve(("=", part, term[place]), bindings, cut)
            case ("=..", tuple(term), parts) if _is_partial_list(parts):
                yield from solve(("=", parts, make_list(term)), bindings, cut)
            case ("<", int(left), int(right)):
                yield from [bindings] * (left < right)
            case ("<" | "=.." | "is" | "functor" | "arg", *_):
                raise OutOfScopeError
            case (name, _, _) as call:
                renamed = (copy((":-", *clause)) for clause in program[name])
                yield from opaque(
                    [(",", ("=", call, head), body) for _, head, body in renamed], bindings
                )

    return [resolve(query, bindings) for bindings in opaque([query], {})]
