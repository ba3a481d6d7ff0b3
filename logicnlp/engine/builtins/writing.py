"""Writing terms."""

from collections.abc import Callable
from typing import Any

from logicnlp.engine.base.arguments import (
    as_boolean,
    need_atom,
    need_bound,
    need_list,
    need_natural,
    need_options,
    refuse_unsupported,
)
from logicnlp.engine.base.errors import (
    domain_error,
)
from logicnlp.engine.base.messages import describe
from logicnlp.engine.base.registry import Builtins
from logicnlp.engine.base.streams import Streams
from logicnlp.engine.protocol import Prover
from logicnlp.syntax import write_term
from logicnlp.syntax.lexer import is_symbol
from logicnlp.syntax.writer import repeated_cells, variable_name
from logicnlp.terms import (
    Cell,
    String,
    Term,
    cells,
    deref,
    is_compound,
)

builtins = Builtins()

_WRITE_SWITCHES = ("quoted", "ignore_ops", "numbervars", "character_escapes")
_UNSUPPORTED: dict[str, Term | None] = {
    "dotlists": "false", "no_lists": "false", "brace_terms": "false", "quote_non_ascii": "false",
    "portray_goal": None, "attributes": "ignore",
}  # fmt: skip


def written(machine: Prover, term: Term, style: str) -> str:
    """The text that `write`, `writeq`, `print` or `write_canonical` gives."""
    if style == "write_canonical":
        shared = repeated_cells(term)
        named = (cell for cell in cells(term) if cell in shared)
        names = dict.fromkeys(cells(term), "_") | {c: variable_name(n) for n, c in enumerate(named)}
        return write_term(term, quoted=True, ignore_ops=True, names=names)
    portray = _portrayer(machine) if style == "print" else None
    is_quoted = style != "write"
    text = write_term(
        term, machine.operators, quoted=is_quoted, numbervars=True, tight=True, portray=portray
    )
    machine.reserve(len(text))  # a text that doubles at each step outruns the regular checks
    return text


def _portrayer(machine: Prover) -> Callable[[Term], str | None] | None:
    """What the program's `portray/1` writes for a term, if it has one."""

    def portray(term: Term) -> str | None:
        with machine.state(Streams).capturing() as buffer:
            declined = machine.prove(("\\+", ("portray", term)))
        return None if declined else buffer.getvalue()

    return portray if ("portray", 1) in machine.user.predicates else None


def _writer(style: str, end: str = "") -> Callable[..., bool]:
    def write(machine: Prover, handle: Term | None, term: Term) -> bool:
        machine.state(Streams).writing(handle).write(written(machine, term, style) + end)
        return True

    return write


for _name, _function, _meaning in (
    ("write", _writer("write"), "Writes Term."),
    ("writeln", _writer("write", "\n"), "Writes Term and ends the line."),
    ("writeq", _writer("writeq"), "Writes Term so that it can be read back."),
    ("print", _writer("print"), "Writes Term by portray/1, or else as writeq/1 does."),
    ("write_canonical", _writer("write_canonical"), "Writes Term quoted and without operators."),
):
    builtins.on_stream(_name, f"{_name}(+Stream, @Term) is det.\n{_meaning}")(_function)


def written_with(machine: Prover, term: Term, options: Term) -> str:
    chosen: dict[str, Any] = {"operators": machine.operators, "tight": True}
    given = need_options(options, "write_option")
    if machine.flags["iso"] != "true":
        given = {name: as_boolean(value) for name, value in given.items()}
    refuse_unsupported(given, _UNSUPPORTED)
    for name, value in given.items():
        if name in _WRITE_SWITCHES and need_bound(value) in ("true", "false"):
            chosen[name] = value == "true"
        elif name in ("max_depth", "priority"):
            chosen[name] = need_natural(value)
        elif name == "spacing":
            chosen[name] = value == "next_argument"
        elif name == "module":
            chosen["operators"] = machine.database.module(need_atom(value)).operators
        elif name in ("portray", "portrayed") and value == "true":
            chosen["portray"] = _portrayer(machine)
            chosen.setdefault("numbervars", True)
        elif name == "variable_names":
            pairs: Any = [need_bound(pair) for pair in need_list(value)]
            if not all(is_compound(pair, "=", 2) for pair in pairs):
                raise domain_error("write_option", (name, value))
            named = [(deref(pair[2]), need_atom(pair[1])) for pair in reversed(pairs)]
            chosen["names"] = {cell: text for cell, text in named if isinstance(cell, Cell)}
        elif name in _WRITE_SWITCHES or machine.flags["iso"] == "true":
            raise domain_error("write_option", (name, value))
    text, ends_line = write_term(term, **chosen), given.get("nl") == "true"
    if given.get("fullstop") == "true":
        text += " " * is_symbol(text[-1:] or " ") + "." + " " * (not ends_line)
    return text + "\n" * ends_line


@builtins.on_stream("write_term")
def write_with_options(machine: Prover, handle: Term | None, term: Term, options: Term) -> bool:
    """write_term(+Stream, @Term, +Options) is det.
    Options: quoted, ignore_ops, numbervars, max_depth, priority, spacing, variable_names,
    portray, module, character_escapes, fullstop, nl."""
    machine.state(Streams).writing(handle).write(written_with(machine, term, options))
    return True


@builtins.det("$describe")
def describe_error(machine: Prover, error: Term, text: Term) -> bool:
    """The message for an exception term."""
    return machine.unify(text, String(describe(error, machine.adviser)))
