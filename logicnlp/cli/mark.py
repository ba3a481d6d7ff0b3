"""`logicnlp mark`: run a suite on a class's grammars."""

import os
from collections.abc import Iterator
from typing import Any

import click

from logicnlp.cli.app import EXIT_ERROR
from logicnlp.cli.batch import progress, scheduler_option
from logicnlp.cli.options import encoding_option, exact_option, start_option, time_limit_option
from logicnlp.errors import Location, LogicNLPError
from logicnlp.grammar.marking import marks
from logicnlp.grammar.marking.submissions import find_submissions
from logicnlp.grammar.workbench.suite import read_suite
from logicnlp.show.canvas import printable
from logicnlp.show.marks import STYLES, feedback_files, write_feedback, written
from logicnlp.workers import MAX_JOBS


@click.command()
@click.argument("suite")
@click.argument("grammars", nargs=-1, required=True, metavar="GRAMMAR...")
@click.option(
    "-f", "--format", "style", type=click.Choice(STYLES), default="pretty", show_default=True
)
@click.option("--feedback", metavar="DIR", help="Write each grammar's failures to a file here.")
@time_limit_option("for each grammar.  [default: 5, or 0.1 a sentence if that is more]")
@click.option(
    "--memory-limit",
    type=click.IntRange(1, 1 << 20),
    metavar="MB",
    default=marks.MEMORY_LIMIT >> 20,
    show_default=True,
    help="The memory for each grammar.",
)
@start_option
@exact_option
@encoding_option
@click.option(
    "-j",
    "--jobs",
    type=click.IntRange(1, MAX_JOBS),
    metavar="N",
    help="Mark N at a time.  [default: one for each processor]",
)
@scheduler_option
def mark(
    suite: str,
    grammars: tuple[str, ...],
    style: str,
    feedback: str | None,
    memory_limit: int,
    **options: Any,
) -> int:
    """Mark many grammars against a suite, each in a sandbox.

    A folder or a zip stands for the grammars in it. One that loops or does not load costs
    only its own row. The exit status is 0 if every grammar passes every sentence.

    \b
    Examples:
      logicnlp mark agreement.txt agreement small_lexicon
      logicnlp mark suite.txt handed-in.zip --format csv --feedback notes > marks.csv
    """
    if os.path.isdir(suite) or suite.lower().endswith(".zip"):
        raise click.UsageError(f"The suite comes first, and then the grammars: mark SUITE {suite}")
    cases = list(read_suite(suite, options["encoding"]))
    if not cases:
        raise LogicNLPError("there is nothing to mark against", Location(suite))
    submissions = find_submissions(grammars, suite)
    files = feedback_files(feedback, [each.name for each in submissions]) if feedback else []
    missing = [each for each in submissions if each.is_missing]
    for each in missing:
        click.echo(printable(f"error: {each.name}: {each.error}"), err=True)
    failures = []

    def marked() -> Iterator[marks.Mark]:
        results = marks.mark(cases, submissions, memory_limit=memory_limit << 20, **options)
        for number, result in enumerate(progress(results, "Marking", len(submissions))):
            if files:
                write_feedback(result, files[number])
            failures.append(result.failed)
            yield result

    for line in written(marked(), style):
        click.echo(line)
    return EXIT_ERROR if missing else int(any(failures))
