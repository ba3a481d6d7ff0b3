"""Sentences as people type them: capitals, punctuation and clitics, against a grammar's words."""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

from logicnlp.engine.builtins.atoms import parse_number
from logicnlp.grammar.lexicon.vocabulary import Vocabulary
from logicnlp.terms import String, Term
from logicnlp.text.files import normalise
from logicnlp.text.tokens import PLAIN_QUOTES, tokenize

_LONGEST_PHRASE = 4
_SIGNS = ("%", "&", "$", "£", "€", "'")  # these are read as words
_PAIRS = ((")", "("), ('"', '"'))


class Readings(NamedTuple):
    """The lists of words to try in turn, and the one on which to explain a failure."""

    tries: list[list[Term]]
    plainest: list[Term]


def readings(sentence: str | Sequence[Term], known: Vocabulary, *, exact: bool) -> Readings:
    if not isinstance(sentence, str):
        words = [_as_terminal(normalise(t) if isinstance(t, str) else t, known) for t in sentence]
        return Readings([words], words)
    pieces = normalise(sentence).split()
    typed = [_as_terminal(piece, known) for piece in pieces]
    if exact:
        return Readings([typed], typed)
    if known.is_of_characters and not all(map(known.lists, typed)):
        codes: list[Term] = list(map(ord, normalise(sentence).strip()))
        return Readings([codes], codes)
    return _adapted_readings(pieces, typed, known)


def as_named(text: str, known: Vocabulary) -> list[Term] | None:
    """The first of a text's readings, if that is plainly the text split at its spaces."""
    if known.ignores_first_capital or known.has_optional_marks:
        return None
    pieces = normalise(text).split()
    is_named = all(map(known.names, pieces)) and any(piece[0].islower() for piece in pieces)
    return list(pieces) if is_named else None


def _adapted_readings(pieces: list[str], typed: list[Term], known: Vocabulary) -> Readings:
    """As typed, if the grammar has those words; then split; then with fewer capitals and commas."""
    split = [word for piece in _phrases(pieces, known) for word in _adapt(piece, known)]
    split = _without_unknown_marks(split, known)
    lowered = [_in_lower_case(word, known) for word in split[:1]] + split[1:]
    listed = [_in_listed_case(word, known) for word in lowered]
    # If marks are optional, they are dropped below, with more care.
    uncut = lowered if known.has_optional_marks else [word for word in lowered if word != ","]
    tries = [split, lowered, uncut, listed]
    if all(map(known.knows, typed)):
        # A rule that takes any name would take "Mary." too.
        pairs = zip(pieces, typed, strict=True)
        is_split = all(_is_whole(piece) or known.lists(word) for piece, word in pairs)
        if is_split or not known.has_optional_marks:
            tries.insert(0 if is_split else len(tries), typed)
    if known.ignores_first_capital:
        first = _in_lower_case(split[0], known) if split and not known.lists(split[0]) else None
        tries = [words for words in tries if first is None or words[:1] == [first]]
        lowered = split if first is None else lowered
    if len(pieces) > 1 and not any(piece[0].islower() for piece in pieces):  # a title, or shouting
        tries.insert(0, lowered := listed)
    if known.has_optional_marks:
        shorter = [[fewer(words) for words in tries] for fewer in _WAYS_TO_DROP_MARKS]
        fluent = [[word for word in words if word not in known.hesitations] for words in tries]
        shorter.append(list(map(_without_marks, fluent)))
        tries, lowered = [words for some in shorter for words in some], _without_end(lowered)
    return Readings(list({tuple(words): words for words in tries}.values()), lowered)


def _is_mark(word: Term) -> bool:
    return isinstance(word, str) and not any(map(str.isalnum, word)) and word not in _SIGNS


def _without_end(words: list[Term]) -> list[Term]:
    """Without the marks at either end, but for those that close or open a pair."""
    start, end = 0, len(words)
    while end and _is_mark(words[end - 1]):
        end -= 1
    closing: list[Term] = [
        m for m, opening in _PAIRS if m in words[end:] and opening in words[:end]
    ]
    while start < end and _is_mark(words[start]) and words[start] != '"':
        start += 1
    return words[start:end] + closing


def _without_marks(words: list[Term]) -> list[Term]:
    """But for one between two names, which would else become one."""
    is_name = [isinstance(word, str) and word.istitle() and word != "I" for word in words]
    parts_names = [False, *map(min, is_name, is_name[2:]), False]
    return [w for w, stays in zip(words, parts_names, strict=False) if stays or not _is_mark(w)]


def _with_exclamation(words: list[Term]) -> list[Term]:
    return words if words[-1:] == ["!"] else _without_end(words)


_WAYS_TO_DROP_MARKS = (_without_end, _without_marks, _with_exclamation)


def _is_whole(piece: str) -> bool:
    return piece.isalnum() or len(tokenize(piece)) == 1


def _without_unknown_marks(words: list[Term], known: Vocabulary) -> list[Term]:
    while words and not any(map(str.isalnum, str(words[-1]))) and not known.lists(words[-1]):
        words = words[:-1]
    return [word for word in words if word not in (",", '"') or known.knows(word)]


def _phrases(pieces: Sequence[str], known: Vocabulary) -> Iterator[str]:
    """The runs of text between spaces; several together if a rule names them as one word."""
    pending = list(pieces)
    while pending:
        sizes = range(min(len(pending), _LONGEST_PHRASE), 1, -1)
        for size in sizes:
            text = " ".join(pending[:size])
            bare = text.rstrip(".,;:?!")
            if any(known.names(s) for s in [text, *_spellings(bare), bare.title()]):
                pending[:size] = filter(None, [bare, text[len(bare) :]])
                break
        yield pending.pop(0)


def _as_terminal(token: Term, known: Vocabulary) -> Term:
    """The token as a string or a number, if that is how the grammar has it."""
    if not isinstance(token, str) or known.names(token):
        return token
    if known.names(String(token)):
        return String(token)
    unsigned = token if known.names("-") else token.removeprefix("-")
    number = parse_number(token) if unsigned[:1].isdigit() else None
    return (
        number if number is not None and known.knows(number) and not known.knows(token) else token
    )


def _spellings(token: str) -> list[str]:
    plain = token.translate(PLAIN_QUOTES)
    return [token, plain, plain.lower(), plain.capitalize(), plain.upper()]


def _in_lower_case(word: Term, known: Vocabulary) -> Term:
    lower = word.lower() if isinstance(word, str) else word
    return lower if lower == word or known.knows(lower) else word


def _in_listed_case(word: Term, known: Vocabulary) -> Term:
    """A word that is only guessed at, in a case that the grammar lists, if there is one."""
    if not isinstance(word, str) or word.islower():
        return word
    return next(filter(known.lists, _spellings(word)), word)


def _known_spelling(token: str, known: Vocabulary) -> Term | None:
    """A capital is added only for a word that a rule names: a look-up may take any as a name."""
    for number, spelling in enumerate(_spellings(token)):
        word = _as_terminal(spelling, known)
        if known.knows(word) if number < 3 else known.lists(word):
            return word
    return None


def _without_stop(token: str, known: Vocabulary) -> Term:
    """An unknown token; or its word, if it only looked like an abbreviation, as "no." does."""
    word = _known_spelling(token[:-1], known) if token[1:] and token.endswith(".") else None
    return token if word is None else word


def _tokens(piece: str, known: Vocabulary) -> list[str]:
    """`cannot` and `well-known` stay whole, unless the grammar has only their parts."""
    tokens = []
    for token in tokenize(piece):
        parts = tokenize(token, formal=False)
        has_parts = parts[1:] and all(_known_spelling(part, known) is not None for part in parts)
        tokens += parts if has_parts and _known_spelling(token, known) is None else [token]
    return tokens


def _adapt(piece: str, known: Vocabulary) -> list[Term]:
    """A run of text without spaces, split no further than the grammar needs."""
    if " " in piece:
        return [_known_spelling(piece, known) or piece.title()]
    if known.names(piece):
        return [piece]
    tokens = [piece] if piece.isalpha() and known.knows(piece) else _tokens(piece, known)
    words: list[Term] = []
    while tokens:
        joined = ("".join(tokens[:size]) for size in range(min(len(tokens), 8), 0, -1))
        found = [(text, _known_spelling(text, known)) for text in joined]
        text, word = next(
            ((t, w) for t, w in found if w is not None and (t == tokens[0] or known.lists(w))),
            (tokens[0], _without_stop(tokens[0], known)),
        )
        words.append(word)
        while text:
            text = text[len(tokens.pop(0)) :]
    return words
