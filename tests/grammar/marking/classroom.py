"""A class's work: a suite of 50 sentences, sound grammars, and faulty ones with their right rows."""

from itertools import product

NOUNS, VERBS = "owl bat cat dog fox", "hoot flap purr bark yelp"
_PAIRS = list(product(NOUNS.split(), VERBS.split()))
SUITE = "".join(f"{noun}s {verb}\n*{noun}s {verb}s\n" for noun, verb in _PAIRS)


def rules(agreeing=True):
    words = [f"n(sg) --> [{n}]. n(pl) --> [{n}s]." for n in NOUNS.split()]
    words += [f"v(pl) --> [{v}]. v(sg) --> [{v}s]." for v in VERBS.split()]
    return "\n".join([f"s --> n(N), v({'N' if agreeing else '_'}).", *words, ""])


_GROWS = "grow(A) :- atom_concat(A, A, B), grow(B).\n"
# The text, the sentences that pass, and a part of the error.
FAULTY = {
    "loops_on_loading.pl": (rules() + ":- repeat, fail.", 0, "time limit"),
    "loops_on_some.pl": (rules() + "s --> [owls, hoot], {repeat, fail}.", 49, "time limit"),
    "will_not_stop.pl": (rules() + "p :- catch((repeat, fail), _, p).\n:- p.", 0, "time limit"),
    "halts.pl": (rules() + ":- halt(3).", 50, None),
    "floods_on_loading.pl": (rules() + ":- repeat, write(lalalalala), fail.", 0, "output limit"),
    "floods.pl": (rules() + "s --> [bats, flap], {repeat, tab(999), fail}.", 49, "output limit"),
    "eats_memory.pl": (rules() + _GROWS + ":- grow(a).", 0, "memory"),
    "has_a_slip.pl": (rules() + "s --> (n.", 0, "has_a_slip.pl:12"),
    "is_empty.cfg": ("", 0, "no grammar rule"),
    "copies.pl": (":- include(sound0).", 0, "sandbox"),
}


def hand_in(folder, sound):
    """Write the faulty grammars and some sound ones; give each one's passes and error."""
    works = FAULTY | {
        f"sound{n}.pl": (rules(agreeing=n % 2 == 0), 25 if n % 2 else 50, None)
        for n in range(sound)
    }
    folder.mkdir()
    for name, (text, *_) in works.items():
        (folder / name).write_text(text, encoding="utf-8")
    return {name: tuple(row) for name, (_, *row) in works.items()}


def wrong_rows(marks, expected):
    """`marks` has each grammar's name, passes and error."""
    return [
        (name, passed, error)
        for name, passed, error in marks
        if passed != expected[name][0] or (expected[name][1] or "None") not in str(error)
    ]
