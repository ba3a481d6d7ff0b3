"""One self-contained HTML page that steps through parses."""

from collections.abc import Sequence
from pathlib import Path

from logicnlp.show.report import Report, probability_text
from logicnlp.show.steps import stepper_data
from logicnlp.show.theories import picture_svg
from logicnlp.show.trees import Chosen, spans, to_json, tree_svg


def reading(
    report: Report, number: int, chosen: Chosen, *, clickable: bool = False
) -> dict[str, str]:
    """A tree, with the phrases marked that the one before it (for the first, after) lacks."""
    if report.pictures:
        return {"svg": str(picture_svg(report.pictures[number])), "note": ""}
    tree = report.trees[number]
    rival = number - 1 if number else min(1, len(report.trees) - 1)
    marked = set(spans(tree)) - set(spans(report.trees[rival]))
    score = tree.log_probability
    notes = [] if score is None else [f"probability {probability_text(score)}"]
    notes += [f"marked phrases are not in reading {rival + 1}"] * bool(marked)
    svg = tree_svg(tree, chosen, marked, clickable=clickable)
    return {"svg": str(svg), "note": "; ".join(notes)}


def _beside(name: str) -> str:
    return Path(__file__).with_name(name).read_text(encoding="utf-8")


def page_html(reports: Sequence[Report], chosen: Chosen = None) -> str:
    data = [
        {
            "tokens": report.tokens,
            "summary": report.summary,
            "readings": [reading(report, n, chosen) for n in range(len(report.trees))],
            "why": [{"message": why.message, "positions": why.positions} for why in report.why],
            "trace": report.trace
            and stepper_data(report.tokens, report.trace, report.used_steps, report.cells),
        }
        for report in reports
    ]
    template = _beside("page.html").replace("/* stepper.css */", _beside("stepper.css"))
    template = template.replace("/* stepper.js */", _beside("stepper.js").replace("export ", ""))
    return template.replace("DATA", to_json(data).replace("<", "\\u003c"))
