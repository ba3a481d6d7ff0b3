"""The one way in for text: any common encoding and line end, compression, and standard input."""

import codecs
import io
import os
import re
import sys
import unicodedata
from collections.abc import Iterator
from contextlib import ExitStack
from itertools import chain
from typing import BinaryIO, TypeAlias

from logicnlp.errors import LimitError, Location, ReadError, warn
from logicnlp.text.packing import unpacked

Path: TypeAlias = str | os.PathLike[str]

MAX_TEXT_SIZE = 256 << 20  # characters, for a file that is read whole
MAX_LINE_LENGTH = 64 << 20  # for a corpus, which is streamed and may be of any size

_BLOCK = 1 << 20
_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
# Windows-1252, with Latin-1's meaning for the five bytes that it leaves out.
_WESTERN = {n: bytes([n]).decode("cp1252", "ignore") or chr(n) for n in range(0x80, 0xA0)}
_CONTROL = re.compile("[\x80-\x9f]")


def display_name(path: Path) -> str:
    return "<stdin>" if path == "-" else os.fspath(path)


def suffix_of(path: Path) -> str:
    """The suffix that names a file's format, in lower case and without `.gz` or its like."""
    stem, suffix = os.path.splitext(os.fspath(path).lower())
    return os.path.splitext(stem)[1] if suffix in (".gz", ".bz2", ".xz") else suffix


def normalise(text: str, *, composed: bool = True) -> str:
    """One line end, and if `composed`, one spelling for each accented letter."""
    if "\r" in text:
        text = text.replace("\r\n", "\n").replace("\r", "\n")
    if text.isascii():
        return text
    text = text.replace("\ufeff", "")
    return unicodedata.normalize("NFC", text) if composed else text


def read_text(path: Path, encoding: str | None = None) -> str:
    return _whole(read_blocks(path, encoding), display_name(path))


def decode_text(data: bytes, name: str, encoding: str | None = None) -> str:
    """What `read_text` would give for a file that holds these bytes."""
    return _whole(_blocks(_bytes(name, io.BytesIO(data)), name, encoding, composed=True), name)


def _whole(blocks: Iterator[str], name: str) -> str:
    pieces, size = [], 0
    for piece in blocks:
        pieces.append(piece)
        size += len(piece)
        if size > MAX_TEXT_SIZE:
            limit = f"the file is over the limit of {MAX_TEXT_SIZE >> 20} MB"
            raise LimitError(limit, Location(name))
    return "".join(pieces)


def read_lines(path: Path, encoding: str | None = None, *, composed: bool = True) -> Iterator[str]:
    """The lines of a file, without their ends, read as they are needed."""
    for piece in read_blocks(path, encoding, composed=composed):
        yield from piece.removesuffix("\n").split("\n")


def read_blocks(path: Path, encoding: str | None = None, *, composed: bool = True) -> Iterator[str]:
    """The text of a file, in pieces that hold whole lines."""
    return _blocks(_bytes(path), display_name(path), encoding, composed=composed)


def _blocks(
    data: Iterator[bytes], name: str, encoding: str | None, *, composed: bool
) -> Iterator[str]:
    rest, line = "", 1
    for decoded in chain(_decode(data, name, encoding), [None]):
        rest += decoded or ""
        # A final \r may be half of a line end.
        end = (
            max(rest.rfind("\n"), rest.rfind("\r", 0, -1)) + 1 if decoded is not None else len(rest)
        )
        if len(rest) - end > MAX_LINE_LENGTH:
            limit = f"the line is over the limit of {MAX_LINE_LENGTH >> 20} MB"
            raise LimitError(limit, Location(name, line))
        piece, rest = normalise(rest[:end], composed=composed).removesuffix("\x1a"), rest[end:]
        if "\0" in piece:
            line += piece.count("\n", 0, piece.index("\0"))
            raise ReadError("this is not text: it holds a NUL character", Location(name, line))
        if piece:
            line += piece.count("\n")
            yield piece


def _bytes(path: Path, stream: BinaryIO | None = None) -> Iterator[bytes]:
    try:
        with ExitStack() as stack:
            if stream is None:
                stream = sys.stdin.buffer if path == "-" else stack.enter_context(open(path, "rb"))
            blocks = iter(lambda: getattr(stream, "read1", stream.read)(_BLOCK), b"")
            first = next(blocks, b"")
            blocks = chain([first], blocks)
            yield from unpacked(first, blocks)
    except (OSError, ValueError, EOFError) as error:
        cause = getattr(error, "strerror", None) or str(error)
        raise ReadError(f"cannot read it: {cause}", Location(display_name(path))) from None


def _marked_encoding(start: bytes) -> str | None:
    for mark, encoding in _MARKS:
        if start.startswith(mark):
            return encoding
    even, odd = start[:2000:2].count(0), start[1:2000:2].count(0)
    if max(even, odd) > max(len(start[:2000]) // 20, 4 * min(even, odd)):
        return "utf-16-le" if odd > even else "utf-16-be"
    return None


def _has_utf8(data: bytes) -> bool:
    """Whether more of the other characters are good UTF-8 than chance makes in Windows-1252."""
    text = data.decode("utf-8", "replace")
    bad = text.count("\ufffd")
    return len(text) - len(text.encode("ascii", "ignore")) - bad > bad / 4


def _decode(blocks: Iterator[bytes], name: str, encoding: str | None) -> Iterator[str]:
    first = next(blocks, b"")
    stated = encoding or _marked_encoding(first)
    try:
        b"a".decode(stated or "utf-8", "ignore")
    except (LookupError, ValueError):
        raise ReadError(f"{stated} is not a known text encoding", Location(name)) from None
    decoder = codecs.getincrementaldecoder(stated or "utf-8")()
    line, is_ascii, is_western = 1, True, False
    for block in chain([first], blocks, [None]):
        try:
            text = decoder.decode(block or b"", final=block is None)
        except UnicodeError as error:
            seen: bytes = getattr(error, "object", b"")
            where = Location(name, line + seen.count(b"\n", 0, getattr(error, "start", 0)))
            if stated or not is_ascii or _has_utf8(seen):
                fault = f"is not valid {stated}" if stated else "mixes UTF-8 with another encoding"
                raise ReadError(
                    f"the text {fault}; name its encoding with --encoding", where
                ) from None
            warn("not UTF-8, so read as Windows-1252 (Latin-1); --encoding names another", where)
            decoder, is_western = codecs.getincrementaldecoder("latin-1")(), True
            text = decoder.decode(seen)
        line, is_ascii = line + text.count("\n"), is_ascii and text.isascii()
        yield _CONTROL.sub(lambda c: _WESTERN[ord(c[0])], text) if is_western else text
