import json
from itertools import product

import pytest
from hypothesis import given
from hypothesis import strategies as st

from logicnlp import Grammar
from logicnlp.grammar.workbench.comparison import Reach
from logicnlp.show.comparison import reach_text

pytestmark = pytest.mark.filterwarnings("ignore::logicnlp.LogicNLPWarning")

WORDS = "\n".join(
    f"{c} -> " + " | ".join(f"'{c.lower()}{end}'" for end in "abcdefghij") for c in "NVP"
)
BODIES = st.lists(st.sampled_from(["S", "A", "'a'", "'b'", "'c'"]), max_size=2)
GRAMMARS = st.lists(st.tuples(st.sampled_from("SA"), BODIES), max_size=3).map(
    lambda rules: "S -> A\nA -> 'a' | 'b'\n" + "".join(f"{h} -> {' '.join(b)}\n" for h, b in rules)
)


@given(GRAMMARS, GRAMMARS)
def test_the_differences_are_the_shortest_that_trying_every_string_finds(one, other):
    grammars = Grammar.from_text(one), Grammar.from_text(other)
    comparison = grammars[0].compare(grammars[1], number=99, max_length=3)
    for reach, (source, judge) in zip(comparison, (grammars, grammars[::-1]), strict=True):
        strings = [list(words) for size in range(4) for words in product("abc", repeat=size)]
        every = [words for words in strings if source.parse(words) and not judge.parse(words)]
        shortest = [words for words in every if len(words) == len(every[0])]
        assert sorted(difference.words for difference in reach.differences) == shortest


def test_a_deep_difference_is_found_under_a_large_lexicon():
    free = Grammar.from_text(f"S -> N V | S P N\n{WORDS}")
    bounded = Grammar.from_text(f"S -> N V (P N) (P N) (P N) (P N)\n{WORDS}")
    first, second = free.compare(bounded)
    assert {len(difference.words) for difference in first.differences} == {12}
    assert (second.differences, second.is_whole, second.length) == ([], True, 10)


def test_one_changed_rule_is_found_among_more_sentences_than_could_be_tried():
    phrases = "".join(f"X -> 'w{n}' | 'w{n}' 'w{n + 1}'\n" for n in range(40))
    old = f"S -> X X X X X X Y\nY -> X\n{phrases}"
    new, old = Grammar.from_text(f"{old}Y -> X 'and' X").compare(Grammar.from_text(old), number=1)
    assert [(len(d.words), d.words[-2]) for d in new.differences] == [(9, "and")]
    assert (new.sampled, old.is_whole) == (0, True)


def test_a_goal_that_is_spelt_alike_may_differ():
    one, other = (Grammar.from_text(f"s --> [W], {{n(W)}}.\nn({w}).") for w in ("owl", "bat"))
    assert [difference.words for difference in one.compare(other).differences] == [["owl"], ["bat"]]


def test_with_shared_words_only_the_rules_differ():
    one = Grammar.from_text("S -> N V | N V N\nN -> 'bats' | 'owls'\nV -> 'see'")
    other = Grammar.from_text("s --> [owls], [see].")
    assert one.compare(other).differences[0].words == ["bats", "see"]
    [found] = one.compare(other, shared_words=True).differences
    assert found.words == ["owls", "see", "owls"]


def test_a_capital_is_no_difference_unless_exact():
    upper, lower = Grammar.from_text("S -> 'Jo' 'ran'"), Grammar.from_text("s --> [jo, ran].")
    assert upper.compare(lower).first.differences == []
    assert upper.compare(lower, exact=True).first.differences[0].words == ["Jo", "ran"]


def test_the_command_gives_reasons_or_says_how_far_it_looked(cli, tmp_path):
    model, answer, loop = (tmp_path / name for name in ("m.fcfg", "a.pl", "l.cfg"))
    model.write_text(
        "S -> N[n=?n] V[n=?n]\nN[n=pl] -> 'owls'\nV[n=pl] -> 'hoot'\nV[n=sg] -> 'hoots'"
    )
    loop.write_text("S -> 'x' | S S")
    answer.write_text("s --> [owls], [V], {verb(V)}.\nverb(hoot).\nverb(hoots).")
    result = cli("compare", model, answer, "-f", "json")
    [found] = map(json.loads, result.out.splitlines())
    assert (result.status, found["sentence"], found["accepted_by"]) == (
        1,
        "owls hoots",
        str(answer),
    )
    assert found["why"][0]["kind"] == "feature-clash"
    assert cli("compare", model, model).out.startswith("the grammars accept the same sentences")
    assert cli("compare", loop, loop).out.startswith("the grammars accept the same sentences")
    model.write_text("S -> 'x' | 'x' S")
    result = cli("compare", loop, model, "--max-length", 6)
    assert (result.status, "up to 6 words" in result.out) == (0, True)


def test_a_goal_that_never_ends_costs_only_the_time_limit():
    stuck = Grammar.from_text("s --> [a] | [b, b], {sleep(99)}.")
    comparison = Grammar.from_text("S -> 'a' | 'b' 'b'").compare(stuck, time_limit=0.3)
    assert (comparison.first.length, comparison.first.is_whole) == (1, False)


def test_one_grammar_is_too_few(cli):
    assert "Missing argument 'OTHER'" in cli("compare", "simple").err


def test_a_search_that_got_through_no_length_claims_none():
    text = reach_text(Reach("a", 0, False, 3, []), Reach("b", 0, False, 0, []))
    assert text.startswith("b accepts 3 of the sentences of a")
