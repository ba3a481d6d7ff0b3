"""The Python half of `library(lexicon)`: entries in bulk, and large lexicons from files."""

from __future__ import annotations

import re
from collections import Counter
from collections.abc import Iterator
from typing import TYPE_CHECKING, Any

from logicnlp.engine.base.arguments import need_atom, need_list, need_text
from logicnlp.engine.base.errors import domain_error, permission_error, type_error
from logicnlp.engine.base.registry import Builtins, Solutions
from logicnlp.engine.loading.loader import Loader
from logicnlp.errors import Location, ReadError
from logicnlp.grammar.lexicon.word_table import WordTables
from logicnlp.terms import FeatureStructure, String, Term, Var, copy
from logicnlp.text.files import Path, display_name, read_lines, read_text

if TYPE_CHECKING:
    from logicnlp.engine.machine import Machine

builtins = Builtins()

# A form, its lemma, its class and the name of its inflection.
_Row = tuple[str, str, str, str]

_TAGS = re.compile(r"[A-Z][^a-z]*")
_CLASSES = {
    "N": "n",
    "NOUN": "n",
    "V": "v",
    "VERB": "v",
    "AUX": "v",
    "V.PTCP": "v",
    "PROPN": "name",
    "PRON": "pro",
    "ADP": "p",
}
# The first whose features are all there, in UniMorph's names or in Universal Dependencies'.
_INFLECTIONS = (
    ("v", "ing", ("V.PTCP PRS", "VerbForm=Ger", "VerbForm=Part Tense=Pres")),
    ("v", "pastprt", ("V.PTCP", "VerbForm=Part")),
    ("v", "past", ("PST", "Tense=Past")),
    ("v", "pres3", ("3 SG", "Person=3 Number=Sing")),
    ("v", "pres", ("PRS", "Tense=Pres")),
    ("n", "plural", ("PL", "Number=Plur")),
    ("adj", "comparative", ("CMPR", "Degree=Cmp")),
    ("adj", "superlative", ("SPRL", "Degree=Sup")),
)


def _class_and_rule(tags: list[str]) -> tuple[str, str]:
    name = next(
        (_CLASSES[tag] for tag in tags if tag in _CLASSES),
        "adj" if "ADJ" in tags else tags[0].lower(),
    )
    for wanted, rule, marks in _INFLECTIONS:
        if wanted == name and any(set(mark.split()) <= set(tags) for mark in marks):
            return name, rule
    return name, "stem"


def _rows(path: Path, encoding: str | None) -> Iterator[tuple[str, str, str]]:
    """The form, the lemma and the tags on each line of UniMorph TSV or of CoNLL-U."""
    is_first = True
    for number, line in enumerate(read_lines(path, encoding), 1):
        parts = line.strip().split("\t" if "\t" in line else "," if "," in line else None)
        fields = [re.sub(r'^"(.+)"$', r"\1", part.strip()) for part in parts]
        tagged = [
            place for place in (2, 1) if place < len(fields) > 2 and _TAGS.fullmatch(fields[place])
        ]
        if not line.strip() or (line.lstrip().startswith("#") and len(fields) != 10):
            continue
        if len(fields) == 10:
            if fields[0].isdigit() and fields[2] != "_":
                yield fields[1], fields[2], f"{fields[3]};{fields[5].replace('|', ';')}"
        elif tagged and len(fields) < 6:  # shared tasks swap two columns, or add a segmentation
            yield (
                fields[3 - tagged[0]],
                fields[0],
                re.sub("[(,|]", ";", fields[tagged[0]]).replace(")", ""),
            )
        elif not is_first:  # a title or a header may stand above the rows
            cause = "expected lemma, form and features (UniMorph), or the ten columns of CoNLL-U"
            raise ReadError(cause, Location(display_name(path), number))
        else:
            is_first = number < 3
            continue
        is_first = False


def _tag_set(tags: str) -> frozenset[str]:
    return frozenset(tag.strip() for tag in tags.upper().split(";"))


class WordLists:
    """The forms of the files that were loaded, the commonest analysis of each first."""

    def __init__(self, machine: Machine) -> None:
        self._machine = machine
        self.by_form: dict[str, dict[_Row, None]] = {}
        self.by_lemma: dict[str, dict[_Row, None]] = {}
        self._tagged: dict[str, dict[str, str]] = {}  # by lemma, then by the features as written

    def form_of(self, lemma: str, tags: str) -> str | None:
        """The form in a row with these features, in any order; or with fewer, as few as can be."""
        wanted = _tag_set(tags)
        rows = [(_tag_set(own), form) for own, form in self._tagged.get(lemma, {}).items()]
        meaning = _class_and_rule(tags.upper().split(";"))
        fitting = [
            (len(own ^ wanted), form)
            for own, form in rows
            if own == wanted or (own < wanted and _class_and_rule(sorted(own)) == meaning)
        ]
        return min(fitting, key=lambda row: row[0])[1] if fitting else None

    def load(self, path: Path, encoding: str | None = None) -> None:
        counts: Counter[_Row] = Counter()
        meanings: dict[str, tuple[str, str]] = {}
        for form, lemma, tags in _rows(path, encoding):
            name, rule = meanings.get(tags) or meanings.setdefault(
                tags, _class_and_rule(tags.split(";"))
            )
            form = form.lower() if lemma.islower() else form
            counts[form, lemma, name, rule] += 1
            self._tagged.setdefault(lemma, {}).setdefault(tags, form)
        if not counts:
            raise ReadError("there is no entry in this lexicon", Location(display_name(path)))
        for row, _ in counts.most_common():
            self.by_form.setdefault(row[0], {})[row] = None
            self.by_lemma.setdefault(row[1], {})[row] = None
        self._machine.database.generation += 1


@builtins.det("load_lexicon")
def load_lexicon(machine: Machine, file: Term) -> bool:
    """load_lexicon(+File) is det.
    Adds the words of a UniMorph TSV or CoNLL-U file to the lexicon."""
    loader = machine.state(Loader)
    path = loader.locate(need_text(file)) or need_text(file)
    if not loader.may_load(path):
        raise permission_error("load", "sandboxed_source", file)
    encoding = loader.source.encoding if loader.source else None
    machine.state(WordLists).load(path, encoding)
    loader.texts[path] = read_text(path, encoding)  # for a copy of the grammar
    return True


@builtins.det("word_table")
def word_table(machine: Machine, file: Term) -> bool:
    """word_table(+File) is det.
    Adds a sorted table of entries to the lexicon. A row is read only when its word is met."""
    path = machine.state(Loader).locate(need_text(file)) or need_text(file)
    if not machine.state(Loader).may_load(path):
        raise permission_error("load", "sandboxed_source", file)
    machine.state(WordTables).add(path)
    machine.database.generation += 1
    return True


@builtins.nondet("$table_entry")
def table_entry(machine: Machine, word: Term, entry: Term) -> Solutions:
    terms = machine.state(WordTables).terms(word)
    return [(word, copy(term)) for term in terms if type(term) is FeatureStructure]


@builtins.nondet("$table_form")
def table_form(machine: Machine, stem: Term, rule: Term, form: Term) -> Solutions:
    terms = machine.state(WordTables).terms(form if isinstance(stem, Var) else stem)
    return [term[1:] for term in terms if type(term) is tuple]


@builtins.nondet("$listed")
def listed(machine: Machine, form: Term, lemma: Term, name: Term, rule: Term) -> Solutions:
    lists = machine.state(WordLists)
    return (
        lists.by_lemma.get(need_text(lemma), ())
        if isinstance(form, Var)
        else lists.by_form.get(need_text(form), ())
    )


@builtins.det("$listed_form")
def listed_form(machine: Machine, lemma: Term, tags: Term, form: Term) -> bool:
    found = machine.state(WordLists).form_of(need_text(lemma), need_text(tags))
    return found is not None and machine.unify(form, found)


@builtins.nondet("$lemma")
def lemmas(machine: Machine, lemma: Term, name: Term) -> Solutions:
    by_lemma = machine.state(WordLists).by_lemma
    for word in by_lemma if isinstance(lemma, Var) else [lemma] if type(lemma) is str else ():
        yield from dict.fromkeys((word, row[2]) for row in by_lemma.get(word, ()))


@builtins.det("$unimorph")
def unimorph(machine: Machine, tags: Term, name: Term, rule: Term) -> bool:
    meaning = _class_and_rule([tag.strip() for tag in need_text(tags).upper().split(";")])
    return meaning[0] in ("n", "v", "adj", "adv") and machine.unify(
        ("-", name, rule), ("-", *meaning)
    )


@builtins.det("$class_of")
def class_of(machine: Machine, entry: Term, name: Term) -> bool:
    """`n`, of `n` or of `n{...}`."""
    if type(entry) is FeatureStructure:
        return machine.unify(name, entry.category)
    if type(entry) is not str:
        raise type_error("feature_structure", entry)
    return machine.unify(name, entry)


@builtins.det("$overlay")
def overlay(machine: Machine, layers: Term, result: Term) -> bool:
    """The first layer's category, with each feature from the first layer that has it."""
    parts: list[Any] = need_list(layers)
    features: dict[str | int, Term] = {}
    for layer in reversed(parts):
        features |= layer.features if type(layer) is FeatureStructure else {}
    features.pop("with", None)
    return machine.unify(
        result, FeatureStructure(getattr(parts[0], "category", parts[0]), features)
    )


def _words(listed: Term) -> list[Any]:
    return listed.text.split() if type(listed) is String else need_list(listed)


@builtins.det("$add_entries")
def add_entries(machine: Machine, module: Term, category: Term, words: Term) -> bool:
    home, loader = machine.database.module(need_atom(module)), machine.state(Loader)
    shared = copy(category)  # a stored clause is never bound, so many may hold one term
    for word in _words(words):
        loader.add_clause(("word", copy(word), shared), home)
    return True


@builtins.det("$add_irregulars")
def add_irregulars(machine: Machine, module: Term, rules: Term, rows: Term) -> bool:
    home, names = machine.database.module(need_atom(module)), [*map(need_atom, need_list(rules))]
    for row in map(need_text, _words(rows)):
        stem, *columns = row.split(":")
        if len(columns) != len(names):
            raise domain_error("row_of_forms", row)
        for rule, forms in zip(names, columns, strict=True):
            for form in forms.split("/"):
                machine.state(Loader).add_clause(("irregular", stem, rule, form), home)
    return True
