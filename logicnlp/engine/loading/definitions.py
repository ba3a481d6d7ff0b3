"""The clauses that one file gave, so that loading it again can take them back."""

from logicnlp.engine.base.messages import brief
from logicnlp.engine.clauses import Clause
from logicnlp.engine.database import GOAL_HOOKS, TERM_HOOKS, Database, Predicate
from logicnlp.engine.loading.advice import is_grammar
from logicnlp.engine.loading.dcg import CATEGORY
from logicnlp.errors import Location, warn

UNNAMED = "<text>"

# Any file may add to these, at any place.
_SHARED = (CATEGORY, *TERM_HOOKS, *GOAL_HOOKS)


class Definitions:
    def __init__(self, database: Database, file: str) -> None:
        self._database = database
        self._file = file
        self._clauses: dict[Predicate, list[Clause]] = {}
        self._last: Predicate | None = None
        self.declared_dynamic: set[Predicate] = set()

    def add(self, predicate: Predicate, clause: Clause, *, may_scatter: bool) -> None:
        if predicate is not self._last:
            self._last = predicate
            if predicate not in self._clauses:
                self._begin(predicate, clause.location)
            elif not (may_scatter or predicate.scattered or _is_open(predicate)):
                predicate.scattered = True
                name = _indicator(predicate)
                fix = f"add `:- discontiguous {name}.` if that is meant"
                _warn(f"the clauses of {name} are not together; {fix}", clause.location)
        self._database.add(predicate, clause)
        self._clauses[predicate].append(clause)

    def _begin(self, predicate: Predicate, location: Location | None) -> None:
        if replaced := self._replaced(predicate):
            name = _indicator(predicate)
            fix = f"add `:- multifile {name}.` to keep both"
            _warn(f"this replaces the {name} of {predicate.file}; {fix}", location)
            self._database.erase(predicate, replaced)
        predicate.file = self._file
        self._clauses[predicate] = []

    def _replaced(self, predicate: Predicate) -> list[Clause]:
        """The clauses of other files that give way to this one's."""
        is_shared = predicate.key in _SHARED or predicate.multifile
        if is_shared or self._file in (predicate.file, UNNAMED):
            return []
        if not predicate.dynamic:
            return list(predicate.clauses)
        if predicate.file is None or predicate in self.declared_dynamic or predicate.is_system:
            return []
        return [clause for clause in predicate.clauses if clause.location is not None]

    def take_back(self) -> None:
        for predicate, clauses in self._clauses.items():
            self._database.erase(predicate, clauses)
            is_current = predicate.module.predicates.get(predicate.key) is predicate
            if is_current and not (predicate.clauses or predicate.dynamic or predicate.multifile):
                self._database.undefine(predicate)


def _is_open(predicate: Predicate) -> bool:
    return predicate.key in _SHARED or predicate.dynamic or predicate.multifile


def _warn(message: str, location: Location | None) -> None:
    warn(message, location and Location(location.file, location.line))


def _indicator(predicate: Predicate) -> str:
    name, arity = predicate.key
    return brief(("//", name, arity - 2) if is_grammar(predicate) else predicate.indicator)
