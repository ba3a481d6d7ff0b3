"""Reading terms."""

import re
from collections.abc import Callable, Mapping

from logicnlp.engine.base.arguments import (
    need_atom,
    need_bound,
    need_char,
    need_listed_text,
    need_options,
    refuse_unsupported,
)
from logicnlp.engine.base.errors import (
    PrologError,
    domain_error,
    representation_error,
    syntax_error,
)
from logicnlp.engine.base.registry import Builtins, Solutions
from logicnlp.engine.base.streams import Input, Streams
from logicnlp.engine.builtins.writing import written
from logicnlp.engine.protocol import Prover
from logicnlp.errors import warn
from logicnlp.syntax import Operators, PrologSyntaxError, Reader, Sentence
from logicnlp.syntax.reader import text_as
from logicnlp.syntax.writer import repeated_cells
from logicnlp.terms import (
    NIL,
    Term,
    Var,
    fresh,
    make_list,
    variables,
)

builtins = Builtins()

_QUOTE_FLAGS = ("double_quotes", "back_quotes", "character_escapes")
_ISO_OPTIONS = ("variables", "variable_names", "singletons")
_UNSUPPORTED: dict[str, Term | None] = {
    "subterm_positions": None, "comments": None, "var_prefix": "false", "dotlists": "false",
    "cycles": "false",
}  # fmt: skip


def _converted(machine: Prover, stream: Input) -> str:
    table = machine.state(Streams).conversions
    if not table or machine.flags["char_conversion"] not in ("on", "true"):
        return stream.text
    read, rest = stream.text[: stream.position], stream.text[stream.position :]
    return read + re.sub(r"""'[^']*'|"[^"]*"|.""", lambda m: table.get(m[0], m[0]), rest)


def read_sentence(
    machine: Prover, stream: Input, operators: Operators | None = None, **flags: Term
) -> Sentence | None:
    """The next clause of a stream, which is asked for further lines until the clause is whole."""
    while stream.peek():
        text = _converted(machine, stream)
        if stream.reader is None or stream.reader.lexer.text is not text:
            stream.reader = Reader(text, stream.file or "<stdin>")
        reader = stream.reader
        reader.flags = machine.flags | flags
        reader.operators, reader.lexer.position = operators or machine.operators, stream.position
        try:
            sentence = reader.read()
        except PrologSyntaxError as error:
            if error.is_incomplete and stream.fill():
                continue
            stream.position = reader.lexer.position
            raise
        stream.position = reader.lexer.position
        if sentence is not None:
            return sentence
    stream.is_past_end = True
    return None


def _bindings(names: Mapping[str, Term]) -> Term:
    return make_list([("=", name, value) for name, value in names.items()])


def _syntax_error(error: PrologSyntaxError) -> PrologError:
    raised = syntax_error(error.message.removeprefix("syntax error: "))
    raised.location = error.location
    return raised


@builtins.on_stream("read_term")
def read_with_options(machine: Prover, handle: Term | None, term: Term, options: Term) -> bool:
    """read_term(+Stream, -Term, +Options) is det.
    Reads a term, or end_of_file. Options: variable_names, variables, singletons, term_position,
    module, double_quotes, back_quotes, character_escapes, and syntax_errors(error, fail, quiet
    or dec10)."""
    stream = machine.state(Streams).reading(handle)
    wanted = need_options(options, "read_option")
    for name, value in wanted.items():
        if name not in _ISO_OPTIONS and machine.flags["iso"] == "true":
            raise domain_error("read_option", (name, value))
    refuse_unsupported(wanted, _UNSUPPORTED)
    on_error = need_atom(wanted.get("syntax_errors", "error"))
    while True:
        try:
            return _read(machine, stream, term, wanted)
        except PrologSyntaxError as error:
            if on_error == "error":
                raise _syntax_error(error) from None
            if on_error != "quiet":
                warn(error.message, error.location)
            if on_error != "dec10":
                return False


def _read(machine: Prover, stream: Input, term: Term, options: dict[str, Term]) -> bool:
    quotes = {name: need_atom(options[name]) for name in _QUOTE_FLAGS if name in options}
    home = machine.database.module(need_atom(options["module"])) if "module" in options else None
    sentence = read_sentence(machine, stream, home.operators if home else None, **quotes)
    read, names = sentence[:2] if sentence else ("end_of_file", {})

    def singletons() -> Term:
        shared = repeated_cells(read)
        return _bindings({n: v for n, v in names.items() if isinstance(v, Var) and v not in shared})

    results: dict[str, Callable[[], Term]] = {
        "variables": lambda: make_list(variables(read)),
        "variable_names": lambda: _bindings(names),
        "singletons": singletons,
        "term_position": lambda: (
            stream.place_at(sentence.start if sentence else stream.position).term
        ),
    }
    pairs = [(value, results[name]()) for name, value in options.items() if name in results]
    return all(machine.unify(*pair) for pair in [(term, read), *pairs])


@builtins.on_stream("read")
def read(machine: Prover, handle: Term | None, term: Term) -> bool:
    """read(+Stream, -Term) is det.
    Reads a term up to its full stop, or end_of_file."""
    return read_with_options(machine, handle, term, NIL)


@builtins.det("atom_to_term")
def atom_to_term(machine: Prover, text: Term, term: Term, bindings: Term) -> bool:
    """atom_to_term(+Text, -Term, -Bindings) is det.
    Term is read from Text, and Bindings holds Name=Variable for its variables."""
    try:
        sentence = Reader(need_listed_text(text), "<text>", machine.operators, machine.flags).read(
            needs_stop=False
        )
    except PrologSyntaxError as error:
        raise _syntax_error(error) from None
    found, names = sentence[:2] if sentence else ("end_of_file", {})
    return machine.unify(term, found) and machine.unify(bindings, _bindings(names))


def _term_as(kind: str) -> Callable[..., bool]:
    def convert(machine: Prover, term: Term, text: Term) -> bool:
        if isinstance(text, Var):
            return machine.unify(text, text_as(kind, written(machine, term, "writeq")))
        return atom_to_term(machine, text, term, fresh())

    return convert


for _name, _kind in (("term_to_atom", "atom"), ("term_string", "string")):
    _doc = f"{_name}(?Term, ?Text) is det.\nText is the {_kind} that reads as Term."
    builtins.family(_name, _term_as(_kind), _doc)


@builtins.det("char_conversion")
def char_conversion(machine: Prover, source: Term, target: Term) -> bool:
    """char_conversion(+From, +To) is det.
    While the char_conversion flag is on, read/1 takes From as To, outside quotes."""
    for char in [need_bound(source), need_bound(target)]:
        if machine.flags["iso"] == "true" and (type(char) is not str or len(char) != 1):
            raise representation_error("character")
    machine.state(Streams).conversions[need_char(source)] = need_char(target)
    return True


@builtins.nondet("current_char_conversion")
def current_char_conversion(machine: Prover, source: Term, target: Term) -> Solutions:
    """current_char_conversion(?From, ?To) is nondet.
    From is read as To."""
    table = machine.state(Streams).conversions
    given = [need_char(char) for char in (source, target) if not isinstance(char, Var)]
    chars = dict.fromkeys([*table, *given] if given else [*table, *map(chr, range(256))])
    return [(char, table.get(char, char)) for char in chars]
