"""Opening, closing and choosing streams."""

import io
import os
import weakref
from collections.abc import Callable, Iterator
from contextlib import suppress
from typing import IO, Any

from logicnlp.engine.base.arguments import (
    need_atom,
    need_bound,
    need_integer,
    need_list,
    need_listed_text,
    need_natural,
    need_options,
    need_text,
    refuse_unsupported,
)
from logicnlp.engine.base.errors import (
    PrologError,
    domain_error,
    existence_error,
    permission_error,
    uninstantiation_error,
)
from logicnlp.engine.base.registry import Builtins, Solutions
from logicnlp.engine.base.streams import ENCODINGS, Input, Output, Stream, Streams
from logicnlp.engine.loading.search import aliased_file
from logicnlp.engine.loading.sources import with_home
from logicnlp.engine.protocol import Prover
from logicnlp.syntax.reader import text_as
from logicnlp.terms import NIL, String, Term, Var, is_compound, make_list
from logicnlp.text.files import read_text

builtins = Builtins()

_OPTIONS = {
    "type": ("text", "binary"),
    "eof_action": ("error", "eof_code", "reset"),
    "reposition": ("true", "false"),
    "bom": ("true", "false"),
    "newline": ("posix", "dos", "detect"),
    "encoding": None,
    "alias": None,
}
_UNSUPPORTED: dict[str, Term | None] = {
    "lock": "none", "create": None, "timeout": "infinite", "representation_errors": "error",
}  # fmt: skip
_SINKS = {("atom", 1), ("string", 1), ("codes", 1), ("chars", 1), ("codes", 2), ("chars", 2)}
_PROPERTIES = """file_name mode input output alias position end_of_stream eof_action reposition type
    encoding tty buffer newline"""


def _open_options(machine: Prover, options: Term) -> dict[str, str]:
    given, is_iso = need_options(options, "stream_option"), machine.flags["iso"] == "true"
    refuse_unsupported(given, _UNSUPPORTED)
    chosen = {name: value for name, value in given.items() if is_iso or name in _OPTIONS}
    for name, value in chosen.items():
        allowed = _OPTIONS.get(name, ())
        if type(need_bound(value)) is not str or (allowed is not None and value not in allowed):
            raise domain_error("stream_option", (name, value))
    return {name: need_atom(value) for name, value in chosen.items()}


def _open(path: str, mode: str, options: dict[str, str]) -> Stream:
    is_binary = options.get("type") == "binary"
    encoding = "latin-1" if is_binary else options.get("encoding", "text")
    codec = ENCODINGS.get(encoding, encoding)
    letters = mode[0] if mode != "update" else "r+" if os.path.isfile(path) else "w"
    try:
        file = open(path, letters, encoding=codec or "utf-8", newline="")  # noqa: SIM115
    except FileNotFoundError:
        raise existence_error("source_sink", path) from None
    except LookupError:
        raise domain_error("encoding", encoding) from None
    except (OSError, ValueError):
        raise permission_error("open", "source_sink", path) from None
    if mode != "read":
        output = Output(lambda: file, mode, path)
        weakref.finalize(output, _close_quietly, file)  # at the latest, when Python exits
        if options.get("bom") == "true" and mode == "write" and (codec or "utf").startswith("utf"):
            file.write("\ufeff")
        return output
    with file:
        return Input(file.read() if is_binary else read_text(path, codec), path)


def _close_quietly(file: IO[Any]) -> None:
    with suppress(OSError):
        file.close()


def _configure(streams: Streams, stream: Stream, options: dict[str, str]) -> None:
    if "type" in options:
        stream.is_binary = options["type"] == "binary"
    if "newline" in options and isinstance(stream, Output):
        stream.line_end = "\r\n" if options["newline"] == "dos" else "\n"
    if "alias" in options:
        streams.aliases[options["alias"]] = stream
    stream.eof_action = options.get("eof_action", stream.eof_action)
    stream.encoding = options.get("encoding", stream.encoding)


@builtins.det("open", unsafe=True)
def open_with(machine: Prover, file: Term, mode: Term, handle: Term, options: Term) -> bool:
    """open(+File, +Mode, -Stream, +Options) is det.
    Opens File to read, write, append or update (write without emptying it), with type, alias,
    encoding, bom, newline or eof_action."""
    streams = machine.state(Streams)
    need_bound(file)
    how, chosen = need_atom(mode), _open_options(machine, options)
    if not isinstance(handle, Var):
        raise uninstantiation_error(handle)
    file = aliased_file(machine, file) or file
    if type(file) not in (str, String):
        raise domain_error("source_sink", file)
    is_iso = machine.flags["iso"] == "true"
    if how not in ("read", "write", "append") and (is_iso or how != "update"):
        raise domain_error("io_mode", mode)
    if chosen.get("alias") in streams.aliases:
        raise permission_error("open", "source_sink", ("alias", chosen["alias"]))
    stream = _open(with_home(need_text(file)), how, chosen)
    stream.can_reposition = chosen.get("reposition") == "true" and how == "read"
    stream.eof_action = "error" if is_iso else "eof_code"
    _configure(streams, stream, chosen)
    streams.open.append(stream)
    return machine.unify(handle, stream)


@builtins.det("open", unsafe=True)
def open_file(machine: Prover, file: Term, mode: Term, handle: Term) -> bool:
    """open(+File, +Mode, -Stream) is det.
    Opens File to read, write or append."""
    return open_with(machine, file, mode, handle, NIL)


@builtins.det("open_string")
def open_string(machine: Prover, text: Term, handle: Term) -> bool:
    """open_string(+Text, -Stream) is det.
    Stream reads Text."""
    stream = Input(need_listed_text(text))
    machine.state(Streams).open.append(stream)
    return machine.unify(handle, stream)


@builtins.det("close")
def close_with(machine: Prover, handle: Term, options: Term) -> bool:
    """close(+Stream, +Options) is det.
    As close/1; with force(true), it raises no error about the stream."""
    need_bound(handle)
    chosen = need_options(options, "close_option")
    for name, value in chosen.items():
        if name != "force" or need_bound(value) not in ("true", "false"):
            raise domain_error("close_option", (name, value))
    try:
        return close(machine, handle)
    except PrologError as error:
        if chosen.get("force") == "true" and error.kind != "domain_error":
            return True
        raise


@builtins.det("open_null_stream")
def open_null_stream(machine: Prover, handle: Term) -> bool:
    """open_null_stream(-Stream) is det.
    What is written to Stream is counted, and thrown away."""
    stream = Output(io.StringIO)
    machine.state(Streams).open.append(stream)
    return machine.unify(handle, stream)


@builtins.det("is_stream")
def is_stream(machine: Prover, handle: Term) -> bool:
    """is_stream(@Term) is semidet.
    Term is an open stream, or the alias of one."""
    streams = machine.state(Streams)
    return (
        handle in streams.aliases if type(handle) is str else any(s is handle for s in streams.open)
    )


@builtins.det("close")
def close(machine: Prover, handle: Term) -> bool:
    """close(+Stream) is det.
    Closes Stream. If it was the current one, the user's takes its place."""
    streams = machine.state(Streams)
    streams.close(streams.find(handle))
    return True


def _current(attribute: str) -> Callable[..., bool]:
    def current(machine: Prover, handle: Term) -> bool:
        streams = machine.state(Streams)
        if not isinstance(handle, Var) and handle not in streams.open:
            raise domain_error("stream", handle)
        return machine.unify(handle, getattr(streams, attribute))

    return current


for _way in ("input", "output"):
    _doc = f"current_{_way}(?Stream) is det.\nStream is the current {_way}."
    builtins.family(f"current_{_way}", _current(_way), _doc)


@builtins.det("set_input")
def set_input(machine: Prover, handle: Term) -> bool:
    """set_input(+Stream) is det.
    Makes Stream the current input."""
    streams = machine.state(Streams)
    streams.input = streams.reading(handle, binary=None)
    return True


@builtins.det("set_output")
def set_output(machine: Prover, handle: Term) -> bool:
    """set_output(+Stream) is det.
    Makes Stream the current output."""
    streams = machine.state(Streams)
    streams.output = streams.writing(handle, binary=None)
    return True


def _properties(streams: Streams, stream: Stream) -> Iterator[Term]:
    if stream.file is not None:
        yield ("file_name", stream.file)
    yield from [("mode", stream.mode), "input" if isinstance(stream, Input) else "output"]
    yield from [("alias", name) for name, named in streams.aliases.items() if named is stream]
    yield ("eof_action", stream.eof_action)
    yield ("reposition", "true" if stream.can_reposition else "false")
    yield ("type", "binary" if stream.is_binary else "text")
    yield from [("position", stream.place.term), ("encoding", stream.encoding)]
    if isinstance(stream, Input) and stream is not streams.user_input:
        is_at_end = stream.position >= len(stream.text)
        yield ("end_of_stream", "past" if stream.is_past_end else "at" if is_at_end else "not")


@builtins.nondet("stream_property")
def stream_property(machine: Prover, handle: Term, wanted: Term) -> Solutions:
    """stream_property(?Stream, ?Property) is nondet.
    Stream is open, and has Property: alias(A), mode(M), file_name(F), end_of_stream(E)..."""
    streams = machine.state(Streams)
    given = (streams.named(handle) or handle) if type(handle) is str else handle
    if not isinstance(given, Var) and given not in streams.open:
        raise domain_error("stream", handle)
    name = wanted[0] if type(wanted) is tuple else wanted
    if not isinstance(wanted, Var) and name not in _PROPERTIES.split():
        raise domain_error("stream_property", wanted)
    return [
        (stream if isinstance(given, Var) else None, mark)
        for stream in streams.open
        if isinstance(given, Var) or stream is given
        for mark in _properties(streams, stream)
        if machine.unifier.can_unify(mark, wanted)
    ]


@builtins.det("set_stream")
def set_stream(machine: Prover, handle: Term, option: Term) -> bool:
    """set_stream(+Stream, +Property) is det.
    Gives Stream an alias, encoding, type, newline or eof_action. Buffering cannot be changed."""
    streams = machine.state(Streams)
    stream, chosen = streams.find(handle), _open_options(machine, make_list([option]))
    if ENCODINGS.get(chosen.get("encoding", "text"), "other") is not None:
        _change_encoding(stream, chosen["encoding"])
    _configure(streams, stream, chosen)
    return True


def _change_encoding(stream: Stream, encoding: str) -> None:
    codec = ENCODINGS.get(encoding) or encoding
    if stream.file is None:
        if codec != "utf-8":
            raise domain_error("supported_option", ("encoding", encoding))
    elif isinstance(stream, Input):
        stream.text = read_text(stream.file, codec)
    elif isinstance(stream, Output) and isinstance(file := stream.target(), io.TextIOWrapper):
        try:
            file.reconfigure(encoding=codec)
        except LookupError:
            raise domain_error("encoding", encoding) from None


def _counter(field: str) -> Callable[..., bool]:
    def count(machine: Prover, handle: Term, number: Term) -> bool:
        return machine.unify(number, getattr(machine.state(Streams).find(handle).place, field))

    return count


for _name, _field, _meaning in (
    ("line_count", "line", "is on line N, from 1"),
    ("line_position", "column", "is at column N, from 0"),
    ("character_count", "characters", "has passed N characters"),
):
    builtins.family(_name, _counter(_field), f"{_name}(+Stream, -N) is det.\nStream {_meaning}.")


@builtins.det("set_stream_position")
def set_stream_position(machine: Prover, handle: Term, position: Term) -> bool:
    """set_stream_position(+Stream, +Position) is det.
    Takes an input stream back to a position that stream_property/2 gave."""
    need_bound(handle)
    place: Any = need_bound(position)
    if not is_compound(place, "$stream_position", 4):
        raise domain_error("stream_position", position)
    stream = machine.state(Streams).find(handle)
    if not isinstance(stream, Input) or stream.file is None:
        raise permission_error("reposition", "stream", handle)
    stream.position, stream.is_past_end = need_natural(place[1]), False
    return True


@builtins.det("seek")
def seek(machine: Prover, handle: Term, offset: Term, origin: Term, reached: Term) -> bool:
    """seek(+Stream, +Offset, +Origin, -Reached) is det.
    Moves an input stream to Offset characters from bof, current or eof."""
    streams = machine.state(Streams)
    stream = streams.find(handle)
    if not isinstance(stream, Input) or stream in streams.standard:
        raise permission_error("reposition", "stream", handle)
    start = {"bof": 0, "current": stream.position, "eof": len(stream.text)}.get(need_atom(origin))
    if start is None:
        raise domain_error("seek_method", origin)
    stream.position = min(need_natural(start + need_integer(offset)), len(stream.text))
    stream.is_past_end = False
    return machine.unify(reached, stream.position)


@builtins.det("with_output_to", meta="?0")
def with_output_to(machine: Prover, sink: Term, goal: Term) -> bool:
    """with_output_to(+Sink, :Goal) is semidet.
    Runs Goal once, with its output going to atom(A), string(S), codes(C) or chars(C)."""
    if not is_sink(need_bound(sink)):
        raise domain_error("output_sink", sink)
    with machine.state(Streams).capturing() as buffer:
        proved = machine.prove(goal)
    return proved and fill_sink(machine, sink, buffer.getvalue())


def is_sink(term: Term) -> bool:
    return type(term) is tuple and (term[0], len(term) - 1) in _SINKS


def fill_sink(machine: Prover, sink: Any, text: str) -> bool:
    machine.reserve(len(text))
    filling = text_as(sink[0], text)
    return machine.unify(sink[1], make_list(need_list(filling), sink[2]) if sink[2:] else filling)
