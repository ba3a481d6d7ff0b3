"""A Prolog engine with feature structures that hosts natural-language grammars."""

from importlib import import_module
from typing import TYPE_CHECKING

if TYPE_CHECKING:
    from logicnlp.api import Answer, Engine
    from logicnlp.bridge.corpus.search import Search
    from logicnlp.engine.base.errors import PrologError
    from logicnlp.engine.embedding.values import Compound, FeatureStructure, String, Variable
    from logicnlp.errors import (
        GrammarError,
        LimitError,
        LogicNLPError,
        LogicNLPWarning,
        ModelError,
        ReadError,
    )
    from logicnlp.grammar.forest import Forest
    from logicnlp.grammar.grammar import Grammar
    from logicnlp.grammar.marking.marks import Mark, mark
    from logicnlp.grammar.reasons import Explanation
    from logicnlp.trees import Tree

__all__ = [
    "Answer",
    "Compound",
    "Engine",
    "Explanation",
    "FeatureStructure",
    "Forest",
    "Grammar",
    "GrammarError",
    "LimitError",
    "LogicNLPError",
    "LogicNLPWarning",
    "Mark",
    "ModelError",
    "PrologError",
    "ReadError",
    "Search",
    "String",
    "Tree",
    "Variable",
    "mark",
]

# Each name is imported on first use, so that `logicnlp.prob` does not pay for the engine.
_HOMES = {
    "grammar.reasons": "Explanation",
    "grammar.forest": "Forest",
    "grammar.grammar": "Grammar",
    "grammar.marking.marks": "Mark mark",
    "bridge.corpus.search": "Search",
    "trees": "Tree",
    "api": "Answer Engine",
    "engine.base.errors": "PrologError",
    "engine.embedding.values": "Compound FeatureStructure String Variable",
    "errors": "GrammarError LimitError LogicNLPError LogicNLPWarning ModelError ReadError",
}


def __getattr__(name: str) -> object:
    for module, names in _HOMES.items():
        if name in names.split():
            return getattr(import_module(f"logicnlp.{module}"), name)
    raise AttributeError(f"module 'logicnlp' has no attribute {name!r}")


def load_ipython_extension(shell: object) -> None:
    """What `%load_ext logicnlp` calls."""
    import_module("logicnlp.show.notebook").register(shell)


def __dir__() -> list[str]:
    return __all__
