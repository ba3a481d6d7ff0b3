"""Plain lines and simple rules take short cuts, which must give what the long way gives."""

import warnings
from unittest.mock import patch

from hypothesis import given
from hypothesis import strategies as st

from logicnlp import Grammar, LogicNLPError
from logicnlp.grammar.notations.arrow.syntax import Syntax
from logicnlp.grammar.notations.arrow.translation import Translator
from logicnlp.terms import variant_key

heads = st.sampled_from(
    ["S", "A", "b_2", "A[F=a]", "A[F=?x, G=?x]", "A[F=<\\x.f(x)>]", "A[F=?x{a|b}]", "A[F=a, F=b]",
     "A[F=(1)a, G->(1)]", "A[F=(?x+?y)]", "A/B", "A[F=a]/B", "?x", "A [0.5]", "A[F=' -> ']"]
)  # fmt: skip
items = st.sampled_from(
    ["A", "b_2", "'x'", '"y"', "'x|y'", "\"o'c\"", "'s'", "'['", "|", "|'x'", "[0.5]", "[1]",
     "[1e-3]", "''", "# note", "->", "(A)", "A[F=a]"]
)  # fmt: skip
lines = st.builds(lambda h, body: f"{h} -> {' '.join(body)}", heads, st.lists(items, max_size=4))


def rules_of(text, name):
    try:
        with warnings.catch_warnings(action="ignore"):
            rules = Grammar.from_text(text, name=name).inner.backbone.rules
    except LogicNLPError as error:
        return str(error)
    return [
        (
            r.spelling,
            r.weight,
            r.location,
            r.symbols,
            r.asked,
            r.is_plain,
            variant_key(r.source.term),
        )
        for r in rules
    ]


@given(st.lists(lines, min_size=1, max_size=4), st.sampled_from(["g.cfg", "g.fcfg", "g.pcfg"]))
def test_the_short_cuts_change_nothing(lines, name):
    text = "\n".join(lines)
    quick = rules_of(text, name)
    with (
        patch.object(Syntax, "plain_rule", lambda *_: []),
        patch.object(Translator, "_heading", lambda *_: None),
    ):
        assert quick == rules_of(text, name)
