"""The filters and the quick check may only leave out what no parse uses."""

import warnings
from unittest.mock import patch

from hypothesis import example, given
from hypothesis import strategies as st

from logicnlp import Grammar
from logicnlp.grammar.chart import filters, quick_check
from logicnlp.grammar.chart.hypergraph import Hypergraph
from logicnlp.grammar.strategies.charts import Chart, LeftCorner

values = st.sampled_from(["X", "_", "p", "q", "r", "true", "false"])
categories = st.builds("{}({})".format, st.sampled_from("sab"), values) | st.just("c")
leaves = st.sampled_from(["[x]", "[y]", "[W], {is_x(W)}", "[_]", "[]", "{is_x(x)}"])
rules = st.tuples(categories, st.lists(categories | leaves, min_size=1, max_size=3))
grammars = st.lists(rules, min_size=2, max_size=8).map(
    lambda found: (
        "is_x(x).\ns(p) --> a(_), b(_).\n"
        + "\n".join(f"{head} --> {', '.join(body)}." for head, body in found)
    )
)
sentences = st.lists(st.sampled_from("xy"), max_size=4)


def parses(kind, text, words, **options):
    with warnings.catch_warnings(action="ignore"):
        grammar = Grammar.from_text(text, name="random.pl").inner.parser().grammar
    graph = Hypergraph(kind(grammar, words, **options).fill().root())
    return "endless" if graph.cyclic else graph.counts[graph.root]


@given(grammars, sentences)
@example("s --> [y], a.\na --> e, [_].\ne --> [].", ["y", "x"])  # any word, after nothing
@example("s --> a, e, b, e.\na --> [x], e.\nb --> [y], e.\ne --> [].", ["x", "y"])
def test_a_filtered_chart_has_the_parses_of_a_whole_one(text, words):
    assert parses(LeftCorner, text, words) == parses(Chart, text, words, look_ahead=False)


@given(grammars, sentences)
def test_symbols_and_values_may_share_bits(text, words):
    expected = parses(Chart, text, words, look_ahead=False)
    with (
        patch.multiple(filters, _CATEGORY_BITS=2, _WORD_BITS=2),
        patch.multiple(quick_check, _WIDE=2, _NARROW=1),
    ):
        assert parses(LeftCorner, text, words) == expected


def test_what_cannot_begin_or_end_here_is_not_made():
    grammar = (
        Grammar.from_text("""S -> A B
        A -> 'x'
        B -> 'y' | Later 'z'
        Later -> 'x' | 'y'
        Unwanted -> 'x' 'y'""")
        .inner.parser()
        .grammar
    )

    def made(chart):
        return {(category.symbol, start) for category, start, _ in chart.fill().facts}

    assert made(LeftCorner(grammar, ["x", "y"])) == {("A", 0), ("B", 1), ("S", 0)}
    assert len(made(Chart(grammar, ["x", "y"], look_ahead=False))) == 6
