"""`logicnlp constituents`: is a span of a sentence a phrase?"""

from shutil import get_terminal_size
from typing import Any

import click

from logicnlp.cli.options import (
    encoding_option,
    exact_option,
    given_sentences,
    input_option,
    start_option,
)
from logicnlp.errors import GrammarError
from logicnlp.grammar.grammar import Grammar
from logicnlp.show.canvas import Svg, printable
from logicnlp.show.constituency import constituency_json, constituency_picture
from logicnlp.show.theories import picture_svg, picture_text


@click.command()
@click.argument("grammar_name", metavar="GRAMMAR")
@click.argument("sentences", nargs=-1, metavar="[SENTENCE]...")
@input_option
@click.option(
    "--test",
    "tests",
    multiple=True,
    metavar="NAME=FRAME",
    help='Add or replace a test, as "fronting=SPAN BEFORE AFTER".',
)
@click.option(
    "-f",
    "--format",
    "form",
    type=click.Choice(["pretty", "json", "svg"]),
    default="pretty",
    show_default=True,
)
@start_option
@exact_option
@encoding_option
def constituents(grammar_name: str, sentences: tuple[str, ...], **options: Any) -> int:
    """Try substitution, coordination, fronting and clefting on some words.

    Put square brackets round the words. The grammar judges the sentence that each test makes;
    the exit status is 0 if some test passes.

    \b
    Example:
      logicnlp constituents phrases "she saw [the old man] in the park"
    """
    frames, form = _frames(options["tests"]), options["form"]
    grammar = Grammar.load(grammar_name, encoding=options["encoding"])
    status, drawing, width = 0, Svg(), get_terminal_size((100, 24)).columns
    given = given_sentences(sentences, options["input_file"], options["encoding"])
    for number, (text, location) in enumerate(given):
        try:
            found = grammar.constituent_tests(
                text, frames=frames, start=options["start"], exact=options["exact"]
            )
        except GrammarError as error:
            error.location = error.location or location
            raise
        status = status or int(all(trial.verdict != "passes" for trial in found.trials))
        picture = constituency_picture(found, width)
        if form == "svg":
            drawing.below(picture_svg(picture))
        elif form == "json":
            click.echo(constituency_json(found))
        else:
            click.echo("\n" * bool(number) + picture_text(picture, width))
        if found.why and form != "json":
            click.echo(printable(f"warning: the sentence has no parse: {found.why[0]}"), err=True)
    if form == "svg":
        click.echo(drawing)
    return status


def _frames(tests: tuple[str, ...]) -> dict[str, list[str]]:
    frames: dict[str, list[str]] = {}
    for name, _, frame in (test.partition("=") for test in tests):
        if not (name.strip() and {"BEFORE", "SPAN", "AFTER"} & set(frame.split())):
            raise click.UsageError('write --test "NAME=FRAME", with BEFORE, SPAN or AFTER in FRAME')
        frames.setdefault(name.strip(), []).append(frame)
    return frames
