"""Answers the page: the editor's text and a `view` go in, and plain data comes out.

    {"view": "parse", "name": "owls.cfg", "text": "S -> 'owls' 'hoot'", "sentences": "owls hoot"}

The reply has the text's `problems`, and the view's `result`, or an `error` or a `notice` instead.
`needs` names the packages that the view would use, and that this Python lacks.
"""

import json
from collections.abc import Callable, Iterator
from functools import cache, lru_cache
from importlib.util import find_spec
from itertools import islice
from typing import TYPE_CHECKING

from logicnlp.engine.embedding.capture import Capture
from logicnlp.errors import LogicNLPError
from logicnlp.grammar.grammar import Grammar
from logicnlp.show.playground import queries, sentences
from logicnlp.show.playground.sentences import Fields
from logicnlp.show.playground.work import MAX_OUTPUT, Work

if TYPE_CHECKING:
    from logicnlp.prob import Analyser

MAX_ANALYSED = 30  # sentences

_MODEL_PACKAGES = ("numpy", "threadpoolctl", "regex")
_GRAMMAR_VIEWS: dict[str, Callable[[Work, Grammar, Fields], Fields]] = {
    "parse": sentences.parse,
    "steps": sentences.steps,
    "suite": sentences.suite,
    "generate": sentences.generate,
}

_work = lru_cache(maxsize=1)(Work)


def answer(request: Fields) -> Fields:
    try:
        work = _work(request["name"], request["text"], request["seconds"])
        reply: Fields = {
            "name": work.name,
            "problems": [problem._asdict() for problem in work.problems],
            "needs": _needs(work, request),
        }
        capture = Capture(MAX_OUTPUT)
        try:
            with capture.in_place():
                reply |= _view(work, request, reply["needs"])
        except LogicNLPError as error:
            reply["error"] = str(error)
        except ModuleNotFoundError as error:
            reply["notice"] = f"This needs the package {error.name}, which is not here."
        remarks = list(dict.fromkeys(map(str, capture.warnings)))
        return reply | {"output": work.output + capture.text, "remarks": remarks}
    except MemoryError:
        _work.cache_clear()
        return {"error": "out of memory"}
    except Exception as error:  # the page must live on, and say what to report
        _work.cache_clear()
        return {"error": f"a fault in logicnlp: {type(error).__name__}: {error}"}


def _view(work: Work, request: Fields, needs: list[str]) -> Fields:
    view, grammar = request["view"], work.grammar
    if view == "english":
        if "numpy" in needs:
            return {"notice": "Analysing English needs NumPy, which is not here."}
        return {"result": _analyse(request["english"])}
    if view == "query":
        return {"result": queries.query(work, request)}
    if grammar is None:
        if work.has_errors:
            return {"notice": "Mend the error that is marked in the editor, and this will go on."}
        return {"notice": "There is no grammar rule yet. To run a program, choose Query."}
    with grammar.inner.program.machine.governor.limited(work.seconds):
        result = {"result": _GRAMMAR_VIEWS[view](work, grammar, request)}
    if "numpy" in needs:
        notice = "NumPy is not here, so unknown words are not guessed and parses are not ranked."
        return result | {"notice": notice}
    return result


def _needs(work: Work, request: Fields) -> list[str]:
    view, grammar = request["view"], work.grammar
    is_advised = grammar is not None and grammar.inner.program.states("guess_unknown_words")
    if view == "english" or (is_advised and view in ("parse", "suite")):
        return [name for name in _MODEL_PACKAGES if not find_spec(name)]
    typed = (request.get(field, "") for field in ("sentences", "sentence", "suite", "queries"))
    return [] if all(map(str.isascii, typed)) or find_spec("regex") else ["regex"]


@cache
def _analyser() -> "Analyser":
    from logicnlp.prob import Analyser

    return Analyser.load("english")


def _analyse(text: str) -> Fields:
    from logicnlp.show.analysis import analysis_pictures

    found = list(islice(_analyser().analyse(text), MAX_ANALYSED + 1))
    cards = [
        {"text": sentence.text, "pictures": list(map(str, analysis_pictures(sentence)))}
        for sentence in found[:MAX_ANALYSED]
    ]
    return {"cards": cards, "is_cut": len(found) > MAX_ANALYSED}


def replies(request: Fields) -> Iterator[Fields]:
    """The job of the server's sandboxed process."""
    yield answer(request)


def answer_in_json(request: str, has_new_packages: bool) -> str:
    """What the worker calls under Pyodide."""
    if has_new_packages:
        _work.cache_clear()
    return json.dumps(answer(json.loads(request)))
