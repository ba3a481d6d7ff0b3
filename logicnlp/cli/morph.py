"""`logicnlp morph`: analyse, inflect and stem words."""

import re
import unicodedata

import click

from logicnlp.cli.options import encoding_option, exact_option, given_sentences
from logicnlp.errors import warn
from logicnlp.grammar.lexicon.morphology import Morphology
from logicnlp.show.canvas import printable
from logicnlp.text.files import normalise
from logicnlp.text.porter import stem as porter_stem

words_option = click.option(
    "-i", "--input", "input_file", metavar="FILE", help="A file of words; - is stdin."
)
lexicon_option = click.option(
    "--lexicon",
    "lexicons",
    multiple=True,
    metavar="FILE",
    help="Add UniMorph TSV or CoNLL-U, or use a .pl lexicon.",
)


@click.group()
def morph() -> None:
    """Analyse, inflect and stem words.

    \b
    Example:
      logicnlp morph analyse cities unhappiness
    """


@morph.command()
@click.argument("words", nargs=-1, metavar="[WORD]...")
@words_option
@click.option("--guess", is_flag=True, help="Add guesses at stems that are not listed.")
@lexicon_option
@encoding_option
def analyse(
    words: tuple[str, ...],
    input_file: str | None,
    guess: bool,
    lexicons: tuple[str, ...],
    encoding: str | None,
) -> int:
    """Print a line for each analysis of each word; an unknown word gets `+?`.

    \b
    Example:
      logicnlp morph analyse cities goose
    """
    morphology, status = Morphology.load([*lexicons], encoding), 0
    for text, _ in given_sentences(words, input_file, encoding):
        for word in normalise(text).split():
            analyses = morphology.analyse(word, guess=guess)
            status = status if analyses else 1
            click.echo("\n".join(f"{word}\t{analysis}" for analysis in analyses or [f"{word}+?"]))
    return status


@morph.command()
@click.argument("pair", nargs=-1, metavar="[LEMMA FEATURES]")
@click.option(
    "-i", "--input", "input_file", metavar="FILE", help="Lines of lemma<TAB>features; - is stdin."
)
@lexicon_option
@encoding_option
def inflect(
    pair: tuple[str, ...], input_file: str | None, lexicons: tuple[str, ...], encoding: str | None
) -> int:
    """Print the form of each lemma that has these UniMorph features.

    \b
    Example:
      logicnlp morph inflect catch "V;V.PTCP;PST"
    """
    morphology, status = Morphology.load([*lexicons], encoding), 0
    for line, location in given_sentences(["\t".join(pair)] if pair else [], input_file, encoding):
        fields = re.split(r"\s*\t\s*" if "\t" in line.strip() else r"\s*,\s*|\s+", line.strip())
        form = morphology.inflect(fields[0], fields[-1]) if len(fields) > 1 else None
        if form is None:
            status = 1
            warn("expected a lemma and UniMorph features, such as `walk<TAB>V;PST`", location)
        click.echo(form or fields[0])
    return status


@morph.command()
@click.argument("words", nargs=-1, metavar="[WORD]...")
@words_option
@exact_option
@encoding_option
def stem(words: tuple[str, ...], input_file: str | None, exact: bool, encoding: str | None) -> None:
    """Print each word and its stem, by Porter's algorithm.

    Stems are in lower case. The punctuation around a word is left out, unless --exact.

    \b
    Example:
      logicnlp morph stem caresses ponies relational
    """
    for text, _ in given_sentences(words, input_file, encoding):
        for piece in normalise(text).split():
            if word := printable(piece if exact else _without_punctuation(piece)):
                click.echo(f"{word}\t{porter_stem(word.lower())}")


def _without_punctuation(piece: str) -> str:
    return piece.strip("".join(c for c in piece if unicodedata.category(c).startswith("P")))
