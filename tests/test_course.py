"""Each exercise of the tutorial fails its suite as it is handed out, and can be made to pass it."""

from pathlib import Path

import pytest

from logicnlp import Grammar
from logicnlp.engine.loading.sources import PROGRAMS

# What a student changes, and what they add.
ANSWERS = {
    "1-facts": (
        {},
        """grandparent(X, Z) :- parent(X, Y), parent(Y, Z).
        sibling(X, Y) :- parent(P, X), parent(P, Y), X \\== Y.
        ancestor(X, Z) :- parent(X, Y), (Y = Z ; ancestor(Y, Z)).""",
    ),
    "2-dcg": (
        {"det, n.": "det, nom."},
        """np --> np, pp.  vp --> tv, np | vp, pp.  pp --> [near], np.  nom --> n | adj, nom.
        tv --> [sees] | [chases].  adj --> [old] | [grey].""",
    ),
    "3-features": (
        {
            "np{}, vp{}": "np{num:N, case:nom}, vp{num:N}",
            "np{} --> det{}, n{}": "np{num:N} --> det{num:N}, n{num:N}",
            "np{} --> pro{}": "np{num:N, case:C} --> pro{num:N, case:C}",
            "vp{} --> v{}, np{}": "vp{num:N} --> v{num:N}, np{case:acc}",
            **{f"{{}} --> [{w}]": f"{{num:sg}} --> [{w}]" for w in ("a", "owl", "sees")},
            **{f"{{}} --> [{w}]": f"{{num:pl}} --> [{w}]" for w in ("these", "owls", "see")},
            **{f"{{}} --> [{w}]": f"{{case:acc}} --> [{w}]" for w in ("her", "them")},
            "{} --> [she]": "{num:sg, case:nom} --> [she]",
            "{} --> [they]": "{num:pl, case:nom} --> [they]",
        },
        "",
    ),
    "4-meaning": (
        {},
        """det(overlap) --> [some].  det(apart) --> [no].
        apart(A, B) :- intersection(A, B, []).  overlap(A, B) :- \\+ apart(A, B).
        nom(Set) --> adj(P), nom(Some), { include(P, Some, Set) }.
        adj(brown) --> [brown].  adj(white) --> [white].
        vp(Set) --> [does, not], base(P), { all(thing, All), exclude(P, All, Set) }.
        base(flies) --> [fly].  base(hunts) --> [hunt].""",
    ),
    "5-weights": (
        {
            "0.5 :: tool --> [claws]": "0.9 :: tool --> [claws]",
            "0.5 :: tool --> [tails]": "0.1 :: tool --> [tails]",
            "0.5 :: part --> [claws]": "0.1 :: part --> [claws]",
            "0.5 :: part --> [tails]": "0.9 :: part --> [tails]",
        },
        "",
    ),
    "6-text": (
        {},
        """s{} --> pp, s{} | s{}, [and], s{}.  pp --> ([at] | [of] | [with]), np{}.
        np{num:N} --> np{num:N}, pp.  np{num:sg} --> [he] | mass.  n{num:sg} --> mass.
        mass --> [bread] | [tea] | [midnight] | [oil] | [rain] | [hot], mass.
        det{num:sg} --> [a].  n{num:sg} --> [teacher] | [can] | [glass].
        v{takes:np} --> [brought] | [cleaned] | [filled].  vp{} --> [began, to, fall].""",
    ),
}


@pytest.mark.filterwarnings("ignore:.*not together")
@pytest.mark.parametrize(
    "path", sorted(Path(PROGRAMS, "course").glob("*.pl")), ids=lambda p: p.stem
)
def test_an_exercise_can_be_solved(path):
    text, suite = path.read_text("utf-8"), f"course/{path.stem}.txt"
    handed_out = Grammar.from_text(text, name=path.name, sandbox=True)
    assert handed_out.check() == []
    assert {bool(outcome.fault) for outcome in handed_out.test(suite)} == {False, True}
    changes, more = ANSWERS[path.stem]
    for old, new in changes.items():
        text = text.replace(old, new)
    outcomes = Grammar.from_text(text + more, name=path.name, sandbox=True).test(suite)
    assert [(o.case.sentence, o.reason) for o in outcomes if o.fault or o.unknown_words] == []
