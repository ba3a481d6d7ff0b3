"""Prolog's tokens, a clause at a time."""

import re
import sys
import unicodedata
from functools import lru_cache
from typing import Any, Literal, TypeAlias

from logicnlp.errors import Location, ReadError
from logicnlp.syntax.numbers import NUMBER, read_number

# Kind, value, start and end. A punctuation mark is its own kind.
Token: TypeAlias = tuple[str, Any, int, int]
# What a backslash does in quotes. Before a new line, only ISO keeps the blanks that follow.
Escapes: TypeAlias = Literal["swi", "iso", "none"]

SYMBOL_CHARACTERS = "+-*/\\^<>=~:.?@#&$"
ESCAPES = dict(zip("abfnrtves", "\a\b\f\n\r\t\v\x1b ", strict=True))

_ESCAPE = r"\\(?:\n[ \t]*|x[0-9a-fA-F]+\\?|[0-7]+\\?|u[0-9a-fA-F]{4}|U[0-9a-fA-F]{8}|c\s*|[\s\S])"
_CLAUSE_END = re.compile(r"\.(?=\s|%|\Z)")
# What a slide or a word processor makes of these.
PASTED = {
    "→": "-->",
    "⟶": "-->",
    "—>": "-->",
    "–>": "-->",
    "←": ":-",
    "−": "-",
    "–": "-",
    ":–": ":-",
    ":−": ":-",
}


class PrologSyntaxError(ReadError):
    """`is_incomplete` if more text could mend it."""

    is_incomplete = False


class OpenQuoteError(PrologSyntaxError):
    """A quote was still open at the end of the text, or of a line that ends as a clause does."""


def is_mark(char: str) -> bool:
    """Whether a character belongs to a word though `\\w` does not match it."""
    return unicodedata.category(char)[0] == "M" or char in "\u200c\u200d"


def is_symbol(char: str) -> bool:
    if char.isascii():
        return char in SYMBOL_CHARACTERS
    return unicodedata.category(char)[0] in "SP" and char not in "‘’“”"


def is_variable_start(char: str) -> bool:
    return char == "_" or char.isupper() or char.istitle()


@lru_cache(maxsize=32)
def _token_pattern(marks: str, symbols: str, escapes: bool, is_wary: bool) -> re.Pattern[str]:
    escape = _ESCAPE if escapes else r"\\"

    # Atomic groups, since possessive ones match wrongly before Python 3.11.5.
    def quoted(quote: str) -> str:
        newline = r"\n" if not is_wary else r"(?<!\)\.)\n" if quote == '"' else r"(?<!\.)\n"
        return rf"{quote}(?>(?:[^{quote}\\\n]+|{quote}{quote}|{newline}|{escape})*){quote}"

    return re.compile(
        rf"""(?>(?:\s+|%.*|/\*[\s\S]*?\*/)*)(?:
          (?P<punctuation>[(),|\[\]{{}}])
        | (?P<name>[a-z][\w{marks}]*|[!;]|(?<!\w)\xad(?!\w))
        | (?P<variable>[A-Z_][\w{marks}]*)
        | (?P<character>0'(?:{escape}|''|[^\\\n]))
        | (?P<number>{NUMBER})
        | (?P<end>{_CLAUSE_END.pattern})
        | (?P<quoted>{quoted("'")}|[‘’][^‘’'\n]*[‘’'])
        | (?P<string>{quoted('"')}|[“”][^“”"\n]*[“”"])
        | (?P<codes>{quoted("`")})
        | (?P<word>\w[\w{marks}]*)
        | (?P<symbol>(?!/\*)[{re.escape(SYMBOL_CHARACTERS + symbols)}]+)
        | (?P<eof>\Z)
        | (?P<other>[\s\S]))""",
        re.VERBOSE,
    )


class Lexer:
    def __init__(self, text: str, file: str, first_line: int = 1) -> None:
        self.text = text
        self.file = file
        self.position = max(text.find("\n"), 0) if text.startswith("#!") else 0
        rare = [] if text.isascii() else sorted(c for c in set(text) if not c.isascii())
        self._rare = "".join(filter(is_mark, rare)), "".join(filter(is_symbol, rare))
        self._counted, self._line = 0, first_line

    def clause(self, *, escapes: Escapes = "swi", is_wary: bool = True) -> list[Token]:
        """The tokens up to an "end" or "eof". After a fault, the position is past the clause.

        If it `is_wary`, quoted text may not run past a line that ends as a clause does.
        """
        pattern = _token_pattern(*self._rare, escapes != "none", is_wary)
        tokens: list[Token] = []
        for match in pattern.finditer(self.text, self.position):
            kind: Any = match.lastgroup
            start, end = match.span(kind)
            value = match[kind]
            if kind == "punctuation":
                kind = value
            elif kind == "end" or kind == "eof":
                self.position = end
                tokens.append((kind, value, start, end))
                break
            elif kind == "name":
                value = sys.intern(value)  # atoms that are one object are quicker to unify
            elif kind != "variable":
                try:
                    kind, value = _interpret(kind, value, escapes)
                except ValueError as fault:
                    raise self._skip(str(fault), start, end) from None
            tokens.append((kind, value, start, end))
        return tokens

    def _skip(self, cause: str, start: int, end: int) -> PrologSyntaxError:
        if self.text[start] in "'’" and self.text[start - 1 : start].isalpha():
            cause += "; a word with an apostrophe needs quotes, as in 'don''t'"
        is_open_quote = self.text[start:end] in ("'", '"', "`")
        error = self.error(cause, start, OpenQuoteError if is_open_quote else PrologSyntaxError)
        is_open_comment = self.text.startswith("/*", start)
        following = None if is_open_comment else _CLAUSE_END.search(self.text, end)
        self.position = following.end() if following else len(self.text)
        error.is_incomplete = is_open_comment
        return error

    def line_of(self, position: int) -> int:
        if position >= self._counted:
            self._line += self.text.count("\n", self._counted, position)
        else:
            self._line -= self.text.count("\n", position, self._counted)
        self._counted = position
        return self._line

    def error(
        self, cause: str, position: int, kind: type[PrologSyntaxError] = PrologSyntaxError
    ) -> PrologSyntaxError:
        start, end = self.text.rfind("\n", 0, position) + 1, self.text.find("\n", position)
        line = self.text[start : end if end >= 0 else None]
        location = Location(self.file, self.line_of(position), position - start + 1, line)
        return kind(f"syntax error: {cause}", location)


def _interpret(kind: str, text: str, escapes: Escapes) -> tuple[str, Any]:
    if kind == "number":
        return kind, read_number(text)
    if kind == "symbol":
        return "name", sys.intern(text)
    if kind == "word":
        return "variable" if is_variable_start(text[0]) else "name", text
    if kind == "character":
        char = _unquote(text[2:], "'", escapes)
        if len(char) != 1:
            raise ValueError("0' needs a character after it")
        return "number", ord(char)
    if kind != "other":
        plain = _unquote(text[1:-1], text[0], escapes)
        return kind, sys.intern(plain) if kind == "quoted" else plain
    if text in "'\"`‘’“”":
        raise ValueError("this quote is not closed")
    if text == "/":
        raise ValueError("this comment is never closed")
    raise ValueError(f"unexpected character U+{ord(text):04X} {unicodedata.name(text, '')}".strip())


def _unquote(text: str, quote: str, escapes: Escapes) -> str:
    if "\\" not in text or escapes == "none":
        return text.replace(quote + quote, quote)
    return re.sub(f"{_ESCAPE}|{quote}{quote}", lambda match: _unescape(match, escapes), text)


def _unescape(match: re.Match[str], escapes: Escapes) -> str:
    if match[0][0] != "\\":
        return match[0][0]
    letter, digits = match[0][1], match[0][2:].rstrip("\\")
    if letter in "01234567" or (letter in "xuU" and digits):
        code = int(letter + digits, 8) if letter.isdigit() else int(digits, 16)
        if code > sys.maxunicode or 0xD800 <= code < 0xE000:
            raise ValueError(f"{match[0][:30]} is not a character")
        return chr(code)
    if letter in "\nc":
        return match[0][2:] if letter == "\n" and escapes == "iso" else ""
    if letter in "\\'\"`" or letter in ESCAPES:
        return ESCAPES.get(letter, letter)
    raise ValueError(f"unknown escape \\{letter}; a backslash itself is written \\\\")
