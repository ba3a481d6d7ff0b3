"""`logicnlp compare`: the shortest sentences on which two grammars disagree."""

from typing import Any

import click

from logicnlp.cli.options import (
    encoding_option,
    exact_option,
    sandbox_option,
    start_option,
    time_limit_option,
)
from logicnlp.grammar.grammar import Grammar
from logicnlp.grammar.workbench.comparison import MAX_LENGTH, SECONDS
from logicnlp.show.canvas import printable
from logicnlp.show.comparison import comparison_lines, difference_json, reach_text


@click.command()
@click.argument("name", metavar="GRAMMAR")
@click.argument("other_name", metavar="OTHER")
@click.option(
    "-n",
    "number",
    type=click.IntRange(1, 10**6),
    default=5,
    show_default=True,
    help="Sentences shown for each grammar.",
)
@click.option(
    "--max-length",
    type=click.IntRange(0),
    default=MAX_LENGTH,
    show_default=True,
    metavar="WORDS",
    help="Try no longer sentence.",
)
@click.option("--shared-words", is_flag=True, help="Keep to the words that both grammars know.")
@time_limit_option(f"for loading, and for the search.  [default: {SECONDS} for the search]")
@click.option("-f", "--format", "style", type=click.Choice(["pretty", "json"]), default="pretty")
@start_option
@exact_option
@encoding_option
@sandbox_option
def compare(
    name: str, other_name: str, style: str, encoding: str | None, sandbox: bool, **options: Any
) -> int:
    """Find the shortest sentences that one grammar accepts and the other rejects.

    The exit status is 1 if there are any. If there are none, it says how far it looked.

    \b
    Example:
      logicnlp compare simple old_man
    """
    names = (name, other_name)
    first, second = (
        Grammar.load(each, encoding=encoding, sandbox=sandbox, time_limit=options["time_limit"])
        for each in names
    )
    comparison = first.compare(second, names=names, **options)
    if style == "json":
        for difference in comparison.differences:
            click.echo(difference_json(difference))
        for reach, other in (comparison, comparison[::-1]):
            if not reach.differences:
                click.echo(printable(reach_text(reach, other)), err=True)
    else:
        click.echo("\n".join(comparison_lines(comparison, shared_words=options["shared_words"])))
    return int(bool(comparison.differences))
