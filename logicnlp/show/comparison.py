"""How two grammars differ, as text and as JSON."""

from collections.abc import Iterator

from logicnlp.grammar.workbench.comparison import Comparison, Difference, Reach
from logicnlp.show.canvas import printable
from logicnlp.show.figures import json_line
from logicnlp.show.report import reason_fields


def comparison_lines(comparison: Comparison, *, shared_words: bool = False) -> Iterator[str]:
    if shared_words:
        yield "among the words that both know:"
    if not comparison.differences:
        is_whole = all(reach.is_whole for reach in comparison)
        yield "the grammars accept the same sentences" if is_whole else "no difference was found"
    for reach, other in (comparison, comparison[::-1]):
        if reach.differences:
            yield printable(f"{reach.grammar} accepts these, and {other.grammar} does not:")
        else:
            yield printable(reach_text(reach, other))
        for difference in reach.differences:
            yield printable(f"  {' '.join(difference.words) or '(the empty sentence)'}")
            yield from (printable(f"    {why}") for why in difference.why[:1])
        if reach.differences and reach.sampled:
            yield f"  (found at random; there is none of up to {_words(reach.length)})"


def reach_text(reach: Reach, other: Reach) -> str:
    """How far the search went, if it found nothing."""
    if reach.is_whole:
        return f"{other.grammar} accepts every sentence of {reach.grammar}"
    if reach.length < 0 and not reach.sampled:
        return f"no sentence of {reach.grammar} could be tried; a longer --time-limit may help"
    if reach.length < 1 and reach.sampled:
        tried = f"{reach.sampled:,} of the sentences of {reach.grammar}"
        return f"{other.grammar} accepts {tried}, which are all that were tried, at random"
    sampled = f", and {reach.sampled:,} tried at random" * bool(reach.sampled)
    extent = f"of up to {_words(reach.length)}{sampled}"
    return f"{other.grammar} accepts every sentence that {reach.grammar} generates {extent}"


def _words(length: int) -> str:
    return f"{max(0, length)} word{'s' * (length != 1)}"


def difference_json(difference: Difference) -> str:
    words, accepted_by, rejected_by, why = difference
    return json_line(
        {
            "sentence": " ".join(words),
            "tokens": words,
            "accepted_by": accepted_by,
            "rejected_by": rejected_by,
            "why": [reason_fields(reason) for reason in why],
        }
    )
