import pytest

from logicnlp import Grammar
from logicnlp.grammar.strategies import STRATEGIES
from logicnlp.show.report import report_on
from logicnlp.show.steps import stepper_data
from logicnlp.show.trees import spans


def stepped(name, sentence, strategy):
    report = report_on(Grammar.load(name).parse(sentence), None, trace=strategy)
    return report, stepper_data(report.tokens, report.trace, report.used_steps, report.cells)[
        "steps"
    ]


@pytest.mark.parametrize("strategy", sorted(set(STRATEGIES) - {"top-down", "breadth-first"}))
def test_the_used_constituents_are_those_of_the_trees(strategy):
    report, steps = stepped("large_can", "The large can can hold the water", strategy)
    built = [step for step in steps if step["label"] and not step["is_active"]]
    used = {(step["label"], *step["span"]) for step in built if step["is_used"]}
    assert used == {span for tree in report.trees for span in spans(tree)}
    assert not all(step["is_used"] for step in built)


def test_top_down_uses_the_path_that_succeeds():
    _, steps = stepped("old_man", "The old man cried", "top-down")
    comments = [step["cells"][-1] for step in steps if step["is_used"]]
    assert (comments[0], comments[-1]) == ("rewrite S", "success")
    assert [c.split()[0] for c in comments if "match" in c] == ["ART", "ADJ", "N", "V"]


def test_a_short_sentence_of_english_uses_few_of_its_steps():
    _, steps = stepped("english", "the dogs saw Jack", "chart")
    assert 10 < sum(step["is_used"] for step in steps) < len(steps) / 5


def test_the_steps_of_cky_fill_its_whole_table():
    report, steps = stepped("cake", "the child ate the cake with the fork", "cky")
    filled = sorted((step["span"], step["entry"]) for step in steps if step["entry"])
    assert filled == sorted((span, entry) for span, cell in report.cells.items() for entry in cell)
