"""Analysed sentences, in each form that they are printed in."""

from collections.abc import Iterable, Iterator
from html import escape
from typing import TYPE_CHECKING

from logicnlp.errors import text_width
from logicnlp.show.arcs import Arc, dependency_svg, dependency_text
from logicnlp.show.canvas import Svg, printable
from logicnlp.show.figures import table
from logicnlp.show.trees import to_json, tree_json, tree_svg, tree_text

if TYPE_CHECKING:
    from logicnlp.prob.neural.analysis import Analysis

STYLES = ("pretty", "conllu", "brackets", "json", "svg", "html")

_PAGE_START = """<!DOCTYPE html>
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>Analysed sentences</title>
<body style="font-family: sans-serif; margin: 2em; color: #111; background: #fff">
"""


def written(sentences: Iterable["Analysis"], style: str, width: int = 100) -> Iterator[str]:
    """One document in one of `STYLES`, a piece at a time. Only SVG has to wait for the end."""
    if style == "svg":
        drawing = Svg()
        for sentence in sentences:
            drawing.below(analysis_svg(sentence))
        yield f"{drawing}\n"
    elif style == "html":
        yield _PAGE_START
        yield from map(analysis_html, sentences)
        yield "</body>\n</html>\n"
    else:
        for number, sentence in enumerate(sentences, 1):
            yield _written(sentence, number, style, width)


def _written(sentence: "Analysis", number: int, style: str, width: int) -> str:
    if style == "conllu":
        return sentence.conllu(number)
    if style == "brackets":
        return f"{sentence.tree.brackets() if sentence.tree else ''}\n"
    if style == "json":
        return analysis_json(sentence) + "\n"
    return "\n" * (number > 1) + analysis_text(sentence, width) + "\n"


def analysis_json(sentence: "Analysis") -> str:
    words = []
    for word in sentence.words:
        fields = word._asdict()
        fields["start"], fields["end"] = fields.pop("span")
        words.append(fields)
    start = to_json({"text": sentence.text, "source": sentence.source, "words": words})
    return f'{start[:-1]}, "tree": {tree_json(sentence.tree) if sentence.tree else "null"}}}'


def analysis_text(sentence: "Analysis", width: int = 100) -> str:
    """Arcs over the words and their labels, or a table if that is too wide; then the brackets."""
    parts = []
    if _has_more_than_tree(sentence):
        forms = [word.form for word in sentence.words]
        may_fit = sum(len(form) + 2 for form in forms) <= width
        drawn = dependency_text(forms, _arcs(sentence), _label_rows(sentence)) if may_fit else ""
        fits = drawn and max(map(text_width, drawn.split("\n"))) <= width
        parts.append(drawn if fits else _word_table(sentence))
    if sentence.tree:
        parts.append(tree_text(sentence.tree, None, width))
    return "\n\n".join(parts)


def analysis_pictures(sentence: "Analysis") -> Iterator[Svg]:
    if sentence.words and _has_more_than_tree(sentence):
        forms = [word.form for word in sentence.words]
        yield dependency_svg(forms, _arcs(sentence), _label_rows(sentence))
    if sentence.tree:
        yield tree_svg(sentence.tree)


def analysis_svg(sentence: "Analysis") -> Svg:
    drawing = Svg()
    for picture in analysis_pictures(sentence):
        drawing.below(picture)
    return drawing


def analysis_html(sentence: "Analysis") -> str:
    heading = f"<p><b>{escape(_on_one_line(sentence))}</b></p>"
    return f'{heading}\n<div style="overflow-x: auto">{analysis_svg(sentence)}</div>\n'


def _has_more_than_tree(sentence: "Analysis") -> bool:
    return not sentence.tree or any(w.lemma or w.upos or w.relation for w in sentence.words)


def _on_one_line(sentence: "Analysis") -> str:
    return printable(" ".join(sentence.text.split()))


def _arcs(sentence: "Analysis") -> list[Arc]:
    numbered = enumerate(sentence.words)
    return [Arc(word.relation or "", word.head - 1, place) for place, word in numbered if word.head]


def _label_rows(sentence: "Analysis") -> list[list[str]]:
    rows = [[getattr(w, name) or "" for w in sentence.words] for name in ("lemma", "upos", "xpos")]
    return [row for row in rows if any(row)]


def _word_table(sentence: "Analysis") -> str:
    words, names = sentence.words, ("form", "lemma", "upos", "xpos", "relation")
    columns = {name: [getattr(word, name) or "" for word in words] for name in names}
    columns["head"] = [f"{w.head} {words[w.head - 1].form}" if w.head else "" for w in words]
    filled = [[name, *map(printable, cells)] for name, cells in columns.items() if any(cells)]
    rows = zip(["", *range(1, len(words) + 1)], *filled, strict=True)
    return f"{_on_one_line(sentence)}\n\n{table(rows, left=range(1, len(filled) + 1))}"
