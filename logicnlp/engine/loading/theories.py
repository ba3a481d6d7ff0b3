"""Knows a linguistic theory's notation by sight, for a file that has forgotten its library."""

import re
from collections.abc import Container

from logicnlp.errors import Location, ReadError

_CATEGORY = r"^\w+(?:\{.{0,200}\})?"
# For each library, a text that is quick to look for, and a line that only its notation has.
_SIGNS = {
    "lfg": ("-->", _CATEGORY + r' *-->[^%\n]{0,200}: ?"[({¬~ ]{0,4}(?:[↑↓]|[\^!] \S)'),
    "transformations": ("==>", r"^(?:optional|obligatory) [\w ]{1,80}: *\["),
    "dependency": (" takes ", _CATEGORY + r" takes (?:one|optional|some|any) \w+ ?:"),
    "paninian": ("stems(", r'^stems\((?:noun|verb)(?:\{.{0,200}\})?, *"'),
    "gb": ("assigns", r"^\w+\{[^%\n]{0,200}(?:internal: ?\[[\w(]+:|assigns_specifier:).{0,200}-->"),
}


def missing_library(text: str, name: str, modules: Container[str]) -> ReadError | None:
    if "op(" in text or any(library in modules for library in _SIGNS):
        return None
    for library, (mark, sign) in _SIGNS.items():
        directive = f":- use_module(library({library}))."
        if mark in text and f"\n{directive}" not in text and (found := re.search(sign, text, re.M)):
            cause = f"this is a linguistic theory's notation: begin the file with `{directive}`"
            return ReadError(cause, Location(name, text.count("\n", 0, found.start()) + 1))
    return None
