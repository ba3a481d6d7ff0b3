"""Reads Prolog terms by operator precedence, with a stack of unfinished terms for recursion."""

from collections import Counter
from collections.abc import Mapping
from typing import Any, NamedTuple

from logicnlp.errors import Location
from logicnlp.syntax.lexer import PASTED, Escapes, Lexer, OpenQuoteError, PrologSyntaxError, Token
from logicnlp.syntax.operators import Operators, operand_priority
from logicnlp.terms import (
    NIL,
    FeatureStructure,
    String,
    Term,
    Unifier,
    copy,
    fresh,
    is_atomic,
    make_list,
    operands,
    value_set,
)

STANDARD_OPERATORS = Operators()

_CLOSERS = frozenset({")", "]", "}", ",", "|", "end", "eof"})
_NAMES = ("name", "quoted")
_DECLARATION = (1150, "fx")
# The marks that end an operand, where they are not operators.
_ANYWHERE: tuple[str, ...] = ()
_IN_ARGUMENT = (",",)
_IN_LIST = (",", "|")


class Sentence(NamedTuple):
    term: Term
    variable_names: dict[str, Term]
    singletons: list[str]
    location: Location
    start: int  # in the text


class Reader:
    """`operators` and `flags` may change between clauses."""

    def __init__(
        self,
        text: str,
        file: str = "<text>",
        operators: Operators | None = None,
        flags: Mapping[str, Term] | None = None,
        first_line: int = 1,
    ) -> None:
        self.lexer = Lexer(text, file, first_line)
        self.operators = operators or STANDARD_OPERATORS
        self.flags = flags or {}

    def read(self, *, needs_stop: bool = True) -> Sentence | None:
        """The next clause, or None at the end. After an error, the next call reads on."""
        escapes: Escapes = "iso" if self.flags.get("iso") == "true" else "swi"
        escapes = "none" if self.flags.get("character_escapes") == "false" else escapes
        lexer, start = self.lexer, self.lexer.position
        try:
            return self._sentence(lexer.clause(escapes=escapes), needs_stop)
        except OpenQuoteError as error:
            # It is a long quotation if the clause then reads, and else the quote is missing.
            after, lexer.position = lexer.position, start
            try:
                return self._sentence(lexer.clause(escapes=escapes, is_wary=False), needs_stop)
            except PrologSyntaxError:
                lexer.position = after
                raise error from None

    def _sentence(self, tokens: list[Token], needs_stop: bool) -> Sentence | None:
        self._tokens = tokens
        if tokens[0][0] == "eof":
            return None
        self._at = 0
        self._names: dict[str, Any] = {}
        self._uses: list[str] = []
        self._has_named_values = False
        self._argument_priority = 999 if self.flags.get("iso") == "true" else 1200
        try:
            term = self._term()
            if needs_stop and tokens[-1][0] == "eof":
                raise self._error("the clause has no full stop at its end", len(tokens) - 1)
        except PrologSyntaxError as error:
            error.is_incomplete = tokens[-1][0] == "eof"
            raise
        names, singletons = self._names, []
        if self._has_named_values:
            resolved: Any = copy(("names", term, *names.values()))
            term, names = resolved[1], dict(zip(names, resolved[2:], strict=True))
        if names:
            singletons = [n for n, uses in Counter(self._uses).items() if uses == 1 and n[0] != "_"]
        location = Location(self.lexer.file, self.lexer.line_of(tokens[0][2]))
        return Sentence(term, names, singletons, location, tokens[0][2])

    def _error(self, cause: str, at: int) -> PrologSyntaxError:
        kind, _, start, _ = self._tokens[at]
        return self.lexer.error(cause, self._tokens[at - 1][3] if kind == "eof" and at else start)

    def _unexpected(self, wanted: str) -> PrologSyntaxError:
        kind, value, start, end = self._tokens[self._at]
        is_clash = kind == "name" and value in self.operators and "operator" in wanted
        if "feature" not in wanted and not (is_clash and value not in (":-", "-->")):
            from logicnlp.syntax.slips import Suspects

            suspects = Suspects(self.lexer.text, self._tokens, self._at)
            if slip := suspects.likeliest(wanted_a_term=wanted == "a term"):
                return self.lexer.error(*slip)
        found = {"end": "a full stop", "eof": "the end of the text"}.get(kind)
        found = found or f"`{self.lexer.text[start:end][:30]}`"
        if is_clash:
            return self._error(f"operator priority clash at {found}; add brackets", self._at)
        return self._error(f"expected {wanted}, found {found}", self._at)

    def _term(self) -> Term:
        """Each entry of the stack is `(what, priority, stops, data...)`: the term that waits for
        the one being read, and the limits to restore once it is finished."""
        tokens = self._tokens
        stack: list[tuple[Any, ...]] = []
        limit, stops = 1200, _ANYWHERE
        while True:
            term: Term | None = self._primary(stack, limit, stops)
            priority = 0
            while term is not None:
                kind = tokens[self._at][0]
                if kind in _NAMES or (kind in _IN_LIST and kind not in stops):
                    applied = self._operator(term, priority, stack, limit, stops)
                    if applied is not None:
                        term, priority = applied
                        continue
                if not stack:
                    if kind not in ("end", "eof"):
                        raise self._unexpected("an operator or a full stop")
                    return term
                entry = stack[-1]
                if entry[0] == "operand":
                    _, limit, stops, priority, *first = stack.pop()
                    term = (*first, term)
                else:
                    term, priority = self._continue_bracket(term, kind, stack), 0
                    limit, stops = entry[1], entry[2]
            limit, stops = self._inner

    def _primary(self, stack: list[tuple[Any, ...]], limit: int, stops: tuple[str, ...]) -> Any:
        """A term with no operator after it; or None, having opened one on the stack."""
        kind, value, _, end = self._tokens[self._at]
        if kind in _CLOSERS:
            raise self._unexpected("a term")
        self._at += 1
        if kind == "number":
            return value
        following = self._tokens[self._at]
        touches = following[0] if following[2] == end else None
        if kind in ("[", "{") and following[0] == "]}"[kind == "{"]:
            kind, value, self._at = "quoted", kind + following[0], self._at + 1
            after = self._tokens[self._at]
            touches = "(" if after[0] == "(" and after[2] == following[3] else None
        if kind in _NAMES:
            if touches == "(":
                self._at += 1
                if self._tokens[self._at][0] == ")" and self._argument_priority > 999:
                    self._at += 1
                    return (value,)
                stack.append(("(arguments", limit, stops, [value]))
                return self._await(self._argument_priority, _IN_ARGUMENT)
            if following[0] in _CLOSERS:
                return value
            return self._name(kind, value, touches, stack, limit, stops)
        if kind == "variable":
            variable = self._variable(value)
            return self._structure(variable, stack, limit, stops) if touches == "{" else variable
        if kind == "[":
            stack.append(("[items", limit, stops, []))
            return self._await(self._argument_priority, _IN_LIST)
        if kind in ("(", "{"):
            stack.append((kind, limit, stops))
            return self._await(1200, _ANYWHERE)
        flag, default = (
            ("double_quotes", "string") if kind == "string" else ("back_quotes", "codes")
        )
        return text_as(self.flags.get(flag, default), value)

    def _await(self, limit: int, stops: tuple[str, ...]) -> Any:
        """Set the limits of the inner term that is read next. Gives None, for "not finished"."""
        self._inner = limit, stops

    def _variable(self, name: str) -> Term:
        if name == "_":
            return fresh()
        self._uses.append(name)
        variable: Term = self._names.get(name) or self._names.setdefault(name, fresh())
        return variable

    def _name(
        self,
        kind: str,
        name: str,
        touches: str | None,
        stack: list[tuple[Any, ...]],
        limit: int,
        stops: tuple[str, ...],
    ) -> Any:
        if touches == "number" and kind == "name" and name in ("-", "−"):
            self._at += 1
            return -self._tokens[self._at - 1][1]
        prefix = self.operators.find("prefix", name)
        if name == "mode" and self._at == 2 and self._tokens[0][1] in (":-", "?-"):
            prefix = prefix or _DECLARATION  # elsewhere it is a common word, as in mode-past
        if prefix is None:
            if touches == "{" and (kind == "quoted" or name[0].isalpha()):
                return self._structure(name, stack, limit, stops)
            return name
        priority = prefix[0]
        if self._takes_left_operand(self._at, priority):
            return name
        if priority > limit and self._argument_priority == 999:
            raise self._error(f"operator priority clash at `{name}`; add brackets", self._at - 1)
        stack.append(("operand", limit, stops, min(priority, limit), name))
        return self._await(min(operand_priority(priority, prefix[1][1]), limit), stops)

    def _takes_left_operand(self, at: int, prefix_priority: int) -> bool:
        """Whether the token here is surely an infix operator, as `=` is in `- = x`."""
        kind, name, _, end = self._tokens[at]
        if kind != "name" or not self.operators.find("infix", name):
            return False
        after = self._tokens[at + 1]
        is_operand = after[0] in _CLOSERS or (after[0] == "(" and after[2] == end)
        if is_operand or (after[:2] == ("name", "/") and self._tokens[at + 2][0] == "number"):
            return False  # as in `dynamic mod/3`
        as_prefix = self.operators.find("prefix", name)
        return not as_prefix or (prefix_priority == 1 and as_prefix[0] > 1)  # as in `$ - 1`

    def _operator(
        self,
        left: Term,
        left_priority: int,
        stack: list[tuple[Any, ...]],
        limit: int,
        stops: tuple[str, ...],
    ) -> tuple[Term | None, int] | None:
        """Take the operator here, if it fits: postfix gives the term, infix opens one."""
        kind, name, _, _ = self._tokens[self._at]
        if kind == "name" and name in PASTED and name not in self.operators:
            name = PASTED[name]
        if kind == "quoted" and name in _IN_LIST:
            return None
        infix = self._fitting("infix", name, left_priority, limit)
        postfix = self._fitting("postfix", name, left_priority, limit)
        if infix and not (postfix and self._tokens[self._at + 1][0] in _CLOSERS):
            self._at += 1
            stack.append(("operand", limit, stops, infix[0], name, left))
            return self._await(operand_priority(infix[0], infix[1][2]), stops), 0
        if postfix:
            self._at += 1
            return (name, left), postfix[0]
        return None

    def _fitting(self, place: str, name: str, left: int, limit: int) -> tuple[int, str] | None:
        """The operator, if it may stand here and take an operand of priority `left`."""
        found = self.operators.find(place, name)
        if found and found[0] <= limit and left <= operand_priority(found[0], found[1][0]):
            return found
        return None

    def _continue_bracket(self, term: Term, mark: str, stack: list[tuple[Any, ...]]) -> Any:
        """Add a term to the open bracket. Gives the whole if `mark` closes it, else None."""
        entry = stack[-1]
        what = entry[0]
        closer = {"(": ")", "[": "]", "{": "}"}[what[0]]
        has_commas = what in ("(arguments", "[items", "{features")
        if mark != closer and not (has_commas and mark == ",") and (what, mark) != ("[items", "|"):
            raise self._unexpected(f"an operator{', a comma' * has_commas} or `{closer}`")
        self._at += 1
        if what == "{features":
            self._set_feature(entry[3], entry[4].pop(), term)
            return stack.pop()[3] if mark == "}" else self._feature(stack)
        if has_commas:
            entry[3].append(term)
        if mark == "|":
            stack[-1] = ("[tail", *entry[1:])
        if mark != closer:
            return self._await(self._argument_priority, _IN_LIST if closer == "]" else _IN_ARGUMENT)
        stack.pop()
        if what == "(arguments":
            return tuple(entry[3])
        if closer == "]":
            return make_list(entry[3], term if what == "[tail" else NIL)
        if what == "{set":
            return self._value_set(term)
        return term if what == "(" else ("{}", term)

    def _structure(
        self, category: Term, stack: list[tuple[Any, ...]], limit: int, stops: tuple[str, ...]
    ) -> Any:
        self._at += 1
        structure = FeatureStructure(category, {})
        if self._tokens[self._at][0] == "}":
            self._at += 1
            return structure
        stack.append(("{features", limit, stops, structure, []))
        return self._feature(stack)

    def _feature(self, stack: list[tuple[Any, ...]]) -> Any:
        """Read `name:`, and `Variable=` if it names the value, and wait for the value."""
        tokens, start = self._tokens, self._at
        kind, name, _, _ = tokens[start]
        if kind not in _NAMES and type(name) is not int:
            raise self._unexpected("a feature name (for a goal, put a comma before `{`)")
        self._at += 1
        kind, colon, begin, end = tokens[self._at]
        if kind != "name" or colon[0] != ":":
            raise self._unexpected(
                "`:` after the feature name (for a goal, put a comma before `{`)"
            )
        if colon == ":":
            self._at += 1
        else:  # `inv:-` is a colon and a value
            tokens[self._at] = ("name", colon[1:], begin + 1, end)
        label = None
        if _names_a_value(tokens[self._at : self._at + 4]):
            label = self._variable(tokens[self._at][1])
            self._at += 2
        stack[-1][4].append((name, label, start))
        if tokens[self._at][0] == "{" and tokens[self._at + 1][0] != "}":
            self._at += 1
            stack.append(("{set", 1200, _IN_ARGUMENT))
            return self._await(1200, _ANYWHERE)
        return self._await(1200, _IN_ARGUMENT)

    def _set_feature(
        self, structure: Any, feature: tuple[Any, Term | None, int], value: Term
    ) -> None:
        name, label, at = feature
        if name in structure.features:
            raise self._error(f"the feature {name} is given twice", at)
        structure.features[name] = value
        if label is not None:
            self._has_named_values = True
            if not Unifier().unify(label, value):
                raise self._error("this value clashes with another of the same name", at)

    def _value_set(self, term: Term) -> Term | None:
        members = operands(term, "|")
        if not all(map(is_atomic, members)):
            cause = "a value set holds atoms or numbers, as in {a|b}; write ({...}) for a term"
            raise self._error(cause, self._at - 1)
        return value_set(members)


def _names_a_value(tokens: list[Token]) -> bool:
    if len(tokens) < 4 or tokens[0][0] != "variable" or tokens[1][:2] != ("name", "="):
        return False
    return tokens[2][0] == "{" or (tokens[3][0] == "{" and tokens[3][2] == tokens[2][3])


def text_as(kind: Term, text: str) -> Term:
    """A text as "codes", "chars", an "atom" or a "string"."""
    if kind in ("codes", "chars"):
        return make_list(map(ord, text) if kind == "codes" else text)
    return text if kind == "atom" else String(text)


def read_term(
    text: str, operators: Operators | None = None, flags: Mapping[str, Term] | None = None
) -> Sentence:
    """The one term in a text, whose full stop may be left out."""
    reader = Reader(text, "<text>", operators, flags)
    sentence = reader.read(needs_stop=False)
    if sentence is None:
        raise reader.lexer.error("expected a term, found the end of the text", len(text))
    rest = reader.lexer.clause()[0]
    if rest[0] != "eof":
        raise reader.lexer.error("expected one term, found more after the full stop", rest[2])
    return sentence
