"""Grammars that have nothing in common with the example."""

import pytest

from logicnlp import Grammar
from logicnlp.errors import LimitError
from logicnlp.grammar.theories import judged, pruning

CLAUSES = """
    cp{wh:W} --> c1{wh:W}, { W = no } | dp{wh:yes}, c1{wh:W}, { W = yes }.
    c1{wh:W} --> c{wh:W}, tp.    tp --> dp{wh:no}, t1.    t1 --> t, vp.
    vp --> v, opt(dp{wh:no} | cp).    dp{wh:W} --> d{wh:W}.    dp{wh:no} --> [].
    c --> [].    t{assigns_specifier:nom} --> [].
    d{wh:yes} --> [chi] | [cosa].    d{wh:no} --> [gianni].
    v{external:agent} --> [parla].    v{external:agent, internal:[theme:dp], assigns:acc} --> [vede].
    v{external:agent, internal:[theme:cp{wh:yes}]} --> [chiede].
"""


def test_parameters_make_english_italian(judge):
    island = "cosa gianni chiede chi vede"
    judge("gb", CLAUSES, f"*parla # because pro_theorem\n*{island} # because subjacency")
    italian = judge("gb", CLAUSES + "null_subjects. bounding_nodes([cp, dp]).", island)
    subject = next(node for node in italian.parse("parla").best().subtrees() if node.label == "dp")
    assert (subject.features["empty"], subject.features["role"]) == ("pro", "agent")


def test_a_head_final_language_with_bar_features_and_scrambling(judge):
    grammar = """
        i{bar:2} --> n{bar:2}, i{bar:1} | n{bar:2, empty:no}, i{bar:2}.
        i{bar:1} --> v{bar:2}, i{bar:0}.    v{bar:2} --> opt(n{bar:2}), v{bar:0}.
        n{bar:2, empty:no} --> n{bar:0}.    n{bar:2, empty:yes} --> [].
        i{bar:0, assigns_specifier:nom} --> [ta].
        v{bar:0, external:agent, internal:[theme:np], assigns:acc} --> [mi].
        v{bar:0, external:agent, internal:[goal:np{case:dat}]} --> [at].
        n{bar:0, case:nom} --> [taroga].    n{bar:0, case:acc} --> [hanao].    n{bar:0, case:dat} --> [hanani].
        n{bar:0, case:acc, type:anaphor} --> [jibuno]."""
    suite = """hanao taroga mi ta
        taroga hanani at ta
        taroga₁ jibuno₁ mi ta
        *taroga hanao at ta     # because case_filter
        *taroga₁ hanao₁ mi ta   # because principle_c"""
    judge("gb", grammar, suite)


def test_verb_movement_and_a_filter_with_a_goal(judge):
    grammar = """
        cp --> np, c1.    c1 --> c, ip.    ip --> np, i1.    i1 --> vp, i.    vp --> opt(np), v.
        c --> i{trace:no}.    i{assigns_specifier:nom, trace:no} --> v{trace:no}.
        i{trace:yes} --> [].    v{trace:yes} --> [].    np --> n | [].
        v{external:agent, internal:[theme:np], assigns:acc} --> [ziet].    v{external:agent} --> [slaapt].
        n --> [jan] | [niemand] | [ookmaariets].
        filter(polarity, P, "it needs a negative above it") :- P = _{word:ookmaariets}, \\+ c_commands(_{word:niemand}, P)."""
    suite = """1 : jan slaapt
        niemand ziet ookmaariets
        *jan ziet                # because theta_criterion
        *jan ziet ookmaariets    # because polarity
        *jan slaapt slaapt       # because head_movement"""
    judge("gb", grammar, suite)


def test_trees_that_no_grid_fits_are_not_listed(monkeypatch):
    monkeypatch.setattr(judged, "MAX_TREES", 200)
    grammar = Grammar.load("gb")
    clauses = "Who does John believe that Mary expects Bill to claim that Sue seems to try to"
    assert grammar.parse(f"{clauses} like").count() == 1
    monkeypatch.undo()
    assert grammar.parse(f"{clauses} sleep").explain()[0].details["principle"] == "case_filter"
    monkeypatch.setattr(pruning, "MAX_PARTS", 10)
    with pytest.raises(LimitError, match="over 10 subtrees"):
        grammar.parse("John left")


def test_slips(slips):
    cases = {
        "vp --> np, np.": "vp needs a head of its own kind, v",
        "v{internal:[theme]} --> [x].": "a list of roles with their categories",
        "v{internal:[theme:npp]} --> [x].": 'no phrase npp; did you mean "np"?',
        "n{type:reflexive} --> [x].": "not reflexive",
        'filter(f, _{in:_{lable:np}}, "no").': 'no feature lable; did you mean "label"?',
        "bounding_nodes([s]).": "no phrase s",
        "v{asigns:acc} --> [x].": 'did you mean "assigns"?',
    }
    slips("gb", "vp --> v, np. np --> n. n --> [it]. v --> [go].", cases)
