"""The Prolog flags: their first values, and the values that a program may give them."""

import os
from typing import Protocol

from logicnlp.terms import NIL, Term

_BOOLEAN = ("false", "true")

# The first choice is the default.
CHOICES: dict[str, tuple[str, ...]] = {
    "iso": _BOOLEAN,
    "occurs_check": _BOOLEAN,
    "unknown": ("error", "fail", "warning"),
    "double_quotes": ("string", "codes", "chars", "atom"),
    "back_quotes": ("codes", "chars", "string"),
    "character_escapes": ("true", "false"),
    "char_conversion": ("off", "on", "false", "true"),
    "debug": ("off", "on", "false", "true"),
}

READ_ONLY: dict[str, Term] = {
    "bounded": "false",
    "max_integer": 2**63 - 1,  # integers are unbounded; programs use these as sentinels
    "min_integer": -(2**63),
    "max_tagged_integer": 2**60 - 1,
    "min_tagged_integer": -(2**60),
    "integer_rounding_function": "toward_zero",
    "max_arity": "unbounded",
    "dialect": "logicnlp",
}

# What programs ask of SWI-Prolog before they use a feature. Setting one changes nothing else.
_DESCRIPTIVE: dict[str, Term] = {
    "version": 90004,
    "version_data": ("swi", 9, 0, 4, NIL),
    "windows" if os.name == "nt" else "unix": "true",
    "encoding": "utf8",
    "cpu_count": 1,
    "threads": "false",
    "gc": "true",
    "optimise": "false",
    "autoload": "true",
    "generate_debug_info": "true",
    "verbose": "silent",
    "verbose_load": "silent",
}
# The flags that a module sets only for its own file.
OF_A_FILE = ("double_quotes", "character_escapes")


class HasFlags(Protocol):
    flags: dict[str, Term]


def default_flags() -> dict[str, Term]:
    chosen = {name: choices[0] for name, choices in CHOICES.items()}
    return {**READ_ONLY, **_DESCRIPTIVE, "argv": NIL, "os_argv": NIL, **chosen}
