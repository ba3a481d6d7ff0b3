"""Writing clauses as a person would lay them out."""

from collections.abc import Callable
from typing import Any

from logicnlp.engine.base.arguments import need_atom
from logicnlp.engine.base.bodies import is_connective
from logicnlp.engine.base.registry import Builtins
from logicnlp.engine.base.streams import Streams
from logicnlp.engine.builtins.indicators import declared, is_indicator, need_indicator
from logicnlp.engine.database import Predicate
from logicnlp.engine.loading.dcg import CATEGORY
from logicnlp.engine.loading.sources import library_exports
from logicnlp.engine.protocol import Prover
from logicnlp.errors import warn
from logicnlp.syntax import write_term
from logicnlp.syntax.lexer import is_symbol
from logicnlp.syntax.writer import repeated_cells, variable_name
from logicnlp.terms import FeatureStructure, Term, cells, copy, is_compound

builtins = Builtins()

_INDENT = "    "


def clause_text(machine: Prover, clause: Term) -> str:
    term: Any = copy(clause, attributes=False)
    shared = repeated_cells(term)
    names = dict.fromkeys(cells(term), "_")
    names.update(
        (cell, variable_name(n)) for n, cell in enumerate(c for c in cells(term) if c in shared)
    )

    def show(part: Term, priority: int = 999) -> str:
        return write_term(
            part,
            machine.operators,
            quoted=True,
            numbervars=True,
            spacing=True,
            priority=priority,
            names=names,
        )

    if is_compound(term, ":-", 2) and term[2] == "true":
        term = term[1]
    if is_compound(term, ":-", 1) or is_compound(term, "?-", 1):
        text = f"{term[0]} {_body_text(term[1], show, 3)}"
    elif is_compound(term, ":-", 2) or is_compound(term, "-->", 2):
        text = (
            f"{show(term[1], 1199)} {term[0]}\n{_INDENT}{_body_text(term[2], show, len(_INDENT))}"
        )
    else:
        text = show(term, 1199)
    return text + " " * is_symbol(text[-1]) + ".\n"


def _body_text(body: Term, show: Callable[[Term], str], column: int) -> str:
    """A part is text, or a goal with its column and the connectives that need no new brackets."""
    output: list[str] = []
    pending: list[Any] = [(body, column, (",",))]
    while pending:
        part = pending.pop()
        if type(part) is str:
            output.append(part)
            continue
        goal, column, plain = part
        new_line = "\n" + " " * column
        if is_compound(goal, "\\+", 1):
            pending += [(goal[1], column + 3, ()), "\\+ "]
        elif is_compound(goal, "{}", 1):
            pending += [new_line + "}", (goal[1], column + 2, (",",)), "{ "]
        elif not is_connective(goal):
            output.append(show(goal))
        elif goal[0] not in plain:
            bracket = "( " if goal[0] == "," else "(   "
            pending += [new_line + ")", (goal, column + len(bracket), (goal[0],)), bracket]
        elif goal[0] == ",":
            pending += [(goal[2], column, (",",)), "," + new_line, (goal[1], column, ())]
        else:
            inner = (",", "->", "*->") if goal[0] in ";|" else (",",)
            joint = f"{new_line[:-4]}{goal[0]:<4}"
            pending += [(goal[2], column, (*inner, goal[0])), joint, (goal[1], column, inner)]
    return "".join(output)


@builtins.on_stream("portray_clause")
def portray_clause(machine: Prover, handle: Term | None, clause: Term) -> bool:
    """portray_clause(+Stream, @Clause) is det.
    Writes Clause as it would stand in a file."""
    machine.state(Streams).writing(handle).write(clause_text(machine, clause))
    return True


def _list(machine: Prover, predicate: Predicate, category: Term | None = None) -> None:
    output = machine.state(Streams).writing(None)
    is_categories = predicate.key == CATEGORY
    if predicate.dynamic:
        output.write(f":- dynamic {write_term(predicate.indicator, quoted=True)}.\n\n")
    shown = [c for c in predicate.clauses if category is None or c.head[1] == category]
    shown = [clause for clause in shown if clause is not predicate.no_match]
    for clause in shown:
        source = (
            clause.rule.term if is_categories and clause.rule else (":-", clause.head, clause.body)
        )
        output.write(clause_text(machine, source))
    if shown or predicate.dynamic:
        output.write("\n")


@builtins.det("listing", meta=":")
def listing_of(machine: Prover, wanted: Term) -> bool:
    """listing(+Predicates) is det.
    Writes the clauses of Name or Name/Arity, and the rules of the category Name."""
    database = machine.database
    for module, item in declared(database, wanted):
        if is_indicator(item):
            keys = [need_indicator(database, item, module)[1]]
        else:
            name = need_atom(item.category if type(item) is FeatureStructure else item)
            keys = sorted(key for key in {*module.predicates, *module.imports} if key[0] == name)
            keys = keys or sorted(key for key in library_exports() if key[0] == name)
            if CATEGORY in module.predicates:
                _list(machine, module.predicates[CATEGORY], name)
        found = [*filter(None, (database.find(module, key) for key in keys))]
        for predicate in found:
            _list(machine, predicate)
        if not found and CATEGORY not in module.predicates:
            warn(f"there is no predicate {write_term(item, quoted=True)} to list")
    return True


@builtins.det("listing")
def listing(machine: Prover) -> bool:
    """listing is det.
    Writes the whole program."""
    for predicate in list(machine.user.predicates.values()):
        _list(machine, predicate)
    return True
