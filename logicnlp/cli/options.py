"""Options that several commands share."""

from collections.abc import Callable, Iterator, Sequence
from typing import Any, TypeVar

import click

from logicnlp.errors import Location
from logicnlp.text.files import display_name, read_lines

_Command = TypeVar("_Command", bound=Callable[..., Any])

encoding_option = click.option(
    "--encoding", metavar="NAME", help="The encoding of the text files, if it cannot be detected."
)
input_option = click.option(
    "-i",
    "--input",
    "input_file",
    metavar="FILE",
    help="A sentence a line, skipping blank lines; - is stdin.",
)
exact_option = click.option("--exact", is_flag=True, help="Split at white space; change nothing.")
start_option = click.option("--start", metavar="CATEGORY", help="Use this start symbol.")
sandbox_option = click.option("--sandbox", is_flag=True, help="Refuse the grammar all file access.")
standalone_option = click.option(
    "--standalone", is_flag=True, help="With --format latex: write a whole document."
)
json_option = click.option("--json", "as_json", is_flag=True, help="Print the figures as JSON.")
model_argument = click.argument("model_file", metavar="MODEL")
corpus_argument = click.argument("corpus", nargs=-1, required=True)
optional_corpus_argument = click.argument("corpus", nargs=-1)
output_option = click.option(
    "-o", "--output", required=True, metavar="MODEL", help="The file to write."
)
force_option = click.option(
    "--force", is_flag=True, help="Replace the output even if it is an input, or of another kind."
)
prose_option = click.option(
    "--prose/--lines",
    default=None,
    help="Running prose, or a sentence a line.  [default: judged from the text]",
)


def unit_option(default: str) -> Callable[[_Command], _Command]:
    return click.option(
        "--unit",
        type=click.Choice(["word", "char"]),
        default=default,
        show_default=True,
        help="What is predicted.",
    )


def time_limit_option(scope: str) -> Callable[[_Command], _Command]:
    return click.option(
        "--time-limit", type=float, callback=_seconds, metavar="SECONDS", help=f"The time {scope}"
    )


def _seconds(
    _context: click.Context, _option: click.Parameter, value: float | None
) -> float | None:
    if value is not None and not 0 < value < float("inf"):
        raise click.BadParameter("expected a number of seconds above 0")
    return value


def check_standalone(standalone: bool, form: str) -> None:
    if standalone and form != "latex":
        raise click.UsageError("--standalone goes with --format latex")


def given_sentences(
    arguments: Sequence[str], input_file: str | None, encoding: str | None, *, composed: bool = True
) -> Iterator[tuple[str, Location | None]]:
    """The arguments, then the file's lines that are not blank; standard input if given neither."""
    for argument in arguments:
        if argument == "-":
            yield from given_sentences((), "-", encoding, composed=composed)
        else:
            yield argument, None
    if input_file is not None or not arguments:
        path = input_file or "-"
        for number, line in enumerate(read_lines(path, encoding, composed=composed), 1):
            if line.strip():
                yield line, Location(display_name(path), number)
