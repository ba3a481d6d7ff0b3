"""`logicnlp generate`: sentences from a grammar."""

from itertools import islice
from typing import TYPE_CHECKING

import click

from logicnlp.cli.options import (
    encoding_option,
    exact_option,
    sandbox_option,
    start_option,
    time_limit_option,
)
from logicnlp.cli.training import is_given
from logicnlp.errors import warn
from logicnlp.grammar.grammar import Grammar
from logicnlp.show.canvas import printable

if TYPE_CHECKING:
    from logicnlp.grammar.weights.prediction import NextWords


@click.command()
@click.argument("grammar_name", metavar="GRAMMAR")
@click.option(
    "-n", "number", type=click.IntRange(0, 10**9), default=10, show_default=True, help="How many."
)
@click.option("--random", is_flag=True, help="Choose rules at random, by their weights.")
@click.option("--seed", type=int, help="Make --random repeatable.")
@click.option("--next", "before", metavar="WORDS", help="List the words that can follow these.")
@exact_option
@start_option
@encoding_option
@sandbox_option
@time_limit_option("for loading, and for generating.")
def generate(
    grammar_name: str,
    number: int,
    random: bool,
    seed: int | None,
    before: str | None,
    exact: bool,
    start: str | None,
    encoding: str | None,
    sandbox: bool,
    time_limit: float | None,
) -> int:
    """Print sentences that a grammar accepts, shortest first.

    `english` keeps to its everyday rules and words.

    \b
    Examples:
      logicnlp generate cake -n 5 --random --seed 1
      logicnlp generate cake --next "the child"
    """
    grammar = Grammar.load(grammar_name, encoding=encoding, sandbox=sandbox, time_limit=time_limit)
    if before is not None:
        if random or seed is not None:
            raise click.UsageError("--next goes without --random")
        following = grammar.next_words(before, start=start, exact=exact)
        return _print_next(following, number if is_given("number") else None)
    sentences = grammar.generate(start=start, random=random, seed=seed)
    printed = 0
    for words in islice(sentences, number):
        click.echo(" ".join(words))
        printed += 1
    if number and not printed:
        warn("the grammar gives no sentence")
    return int(printed == 0 < number)


def _print_next(following: "NextWords", limit: int | None) -> int:
    for word, probability in islice(following.words.items(), limit):
        click.echo(printable(word) + ("" if probability is None else f"\t{probability:.6g}"))
    if following.can_end:
        chance = following.end_probability
        share = "" if chance is None else f", with the probability {chance:.6g}"
        click.echo(f"the sentence may end here{share}", err=True)
    if not following:
        click.echo("no sentence begins with these words", err=True)
    return int(not following)
