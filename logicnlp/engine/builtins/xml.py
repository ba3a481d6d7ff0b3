"""Reads XML into element(Name, Attributes, Content) terms, for `library(sgml)`."""

import re
from typing import NamedTuple
from xml.parsers import expat

from logicnlp.engine.base.arguments import need_options, need_text, refuse_unsupported
from logicnlp.engine.base.errors import domain_error, resource_error, syntax_error
from logicnlp.engine.base.registry import Builtins
from logicnlp.engine.protocol import Prover
from logicnlp.errors import Location
from logicnlp.syntax.reader import text_as
from logicnlp.terms import Term, make_list

builtins = Builtins()

MAX_GROWTH = 10_000_000  # in characters, by entities and default attributes

_BLANKS = " \t\r\n"
_CHOICES = {
    "dialect": ("xml", "xmlns"),
    "space": ("preserve", "sgml", "default", "remove"),
    "cdata": ("atom", "string"),
    "attribute_value": ("atom", "string"),
}
_UNSUPPORTED: dict[str, Term | None] = {
    "dtd": None, "call": None, "entity": None, "number": "token", "keep_prefix": "false",
    "qualify_attributes": "false", "defaults": "true", "case_sensitive_attributes": "true",
}  # fmt: skip


class _Open(NamedTuple):
    """An element whose end has not come."""

    name: Term
    attributes: Term
    content: list[Term]
    space: str
    namespaces: dict[str, str]


class _Builder:
    def __init__(self, machine: Prover, options: dict[str, str], allowance: int) -> None:
        self._machine = machine
        self._options = options
        self._allowance = allowance
        self._text: list[str] = []
        self.open = [_Open("", "", [], options["space"], {})]

    def _spend(self, characters: int) -> None:
        self._allowance -= characters
        if self._allowance < 0:
            cause = f"entities add more than {MAX_GROWTH:,} characters to this XML"
            raise resource_error("limit", cause)

    def start(self, name: str, attributes: dict[str, str]) -> None:
        self._machine.governor.refill(None)
        self._spend(len(name) + sum(len(key) + len(value) for key, value in attributes.items()))
        self._end_text(is_last=False)
        parent = self.open[-1]
        declared = {key[6:]: url for key, url in attributes.items() if key.split(":")[0] == "xmlns"}
        namespaces = parent.namespaces | declared if declared else parent.namespaces
        kind, space = self._options["attribute_value"], attributes.get("xml:space")
        pairs: list[Term] = [
            ("=", self._name(key, namespaces) if ":" in key else key, text_as(kind, value))
            for key, value in attributes.items()
        ]
        space = space if space in _CHOICES["space"] else parent.space
        self.open.append(
            _Open(self._name(name, namespaces), make_list(pairs), [], space, namespaces)
        )

    def end(self, _name: str) -> None:
        self._end_text(is_last=True)
        name, attributes, content, *_ = self.open.pop()
        self.open[-1].content.append(("element", name, attributes, make_list(content)))

    def text(self, piece: str) -> None:
        self._spend(len(piece))
        self._text.append(piece)

    def instruction(self, target: str, rest: str) -> None:
        self._spend(len(target) + len(rest))
        self._end_text(is_last=False)
        self.open[-1].content.append(("pi", f"{target} {rest}".rstrip()))

    def _name(self, name: str, namespaces: dict[str, str]) -> Term:
        prefix, _, local = name.rpartition(":")
        url = namespaces.get(prefix, prefix)
        return (":", url, local) if url and self._options["dialect"] == "xmlns" else name

    def _end_text(self, *, is_last: bool) -> None:
        text, self._text, element = "".join(self._text), [], self.open[-1]
        if element.space != "preserve":
            text = text if element.content else text.removeprefix("\n")
            text = text.removesuffix("\n") if is_last else text
            text = text if text.strip(_BLANKS) else ""
        if element.space in ("default", "remove"):
            text = re.sub(f"[{_BLANKS}]+", " ", text)
        if element.space == "remove":
            text = text.strip(" ")
        if text:
            element.content.append(text_as(self._options["cdata"], text))


@builtins.det("$parse_xml")
def parse_xml(machine: Prover, text: Term, file: Term, content: Term, options: Term) -> bool:
    """Content is the XML in Text. No entity or DTD is fetched from outside it."""
    given = need_options(options, "sgml_option")
    refuse_unsupported(given, _UNSUPPORTED)
    for name, choices in _CHOICES.items():
        if given.setdefault(name, choices[0]) not in choices:
            raise domain_error("supported_option", (name, given[name]))
    source, chosen = need_text(text), {name: need_text(given[name]) for name in _CHOICES}
    builder, parser = _Builder(machine, chosen, len(source) + MAX_GROWTH), expat.ParserCreate()
    parser.StartElementHandler, parser.EndElementHandler = builder.start, builder.end
    parser.CharacterDataHandler = builder.text
    parser.ProcessingInstructionHandler = builder.instruction
    try:
        parser.Parse(source, True)
    except expat.ExpatError as fault:
        error = syntax_error(f"in XML, {expat.ErrorString(fault.code)}")
        error.location = Location(need_text(file), fault.lineno, fault.offset + 1)
        raise error from None
    return machine.unify(content, make_list(builder.open[0].content))
