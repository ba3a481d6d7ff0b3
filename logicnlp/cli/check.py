"""`logicnlp check`: lint a grammar, and run a suite of sentences."""

import warnings

import click

from logicnlp.cli.batch import progress
from logicnlp.cli.options import (
    encoding_option,
    exact_option,
    sandbox_option,
    start_option,
    time_limit_option,
)
from logicnlp.errors import LogicNLPWarning
from logicnlp.grammar.grammar import Grammar
from logicnlp.grammar.strategies import STRATEGIES
from logicnlp.grammar.workbench.ll1 import Lookahead
from logicnlp.grammar.workbench.suite import read_suite
from logicnlp.show.canvas import printable
from logicnlp.show.checks import first_follow_table, idle_case_remarks, suite_text


@click.command()
@click.argument("grammar_name", metavar="GRAMMAR")
@click.argument("suite", required=False)
@click.option(
    "--ll1", "--first-follow", is_flag=True, help="Show FIRST and FOLLOW sets, and LL(1) conflicts."
)
@click.option(
    "-s", "--strategy", type=click.Choice([*STRATEGIES, "bottom-up"]), help="[default: chart]"
)
@start_option
@exact_option
@encoding_option
@sandbox_option
@time_limit_option("for loading, and for each sentence.")
def check(
    grammar_name: str,
    suite: str | None,
    ll1: bool,
    strategy: str | None,
    start: str | None,
    exact: bool,
    encoding: str | None,
    sandbox: bool,
    time_limit: float | None,
) -> int:
    """Look for faults in a grammar, and test it on a suite.

    A suite has a sentence a line: `N : sentence` must have N parses, `*sentence` none, and
    a plain one some. With a suite, the exit status is the suite's alone.

    \b
    Example:
      logicnlp check agreement agreement.txt
    """
    with warnings.catch_warnings(record=True) as early:
        warnings.simplefilter("always", LogicNLPWarning)
        grammar = Grammar.load(
            grammar_name, encoding=encoding, sandbox=sandbox, time_limit=time_limit
        )
    findings = [str(finding) for finding in grammar.check(start=start)]
    for warning in early:
        if str(warning.message) not in findings and "`logicnlp check`" not in str(warning.message):
            click.echo(f"warning: {warning.message}", err=True)
    if ll1:
        lookahead = Lookahead(grammar.inner.parser(start).grammar)
        click.echo(first_follow_table(lookahead) + "\n")
        findings += map(str, lookahead.conflicts())
    for finding in findings:
        click.echo(printable(finding))
    verdict = f"{len(findings) or 'no'} fault{'s' * (len(findings) != 1)}"
    click.echo(f"{len(grammar.inner.backbone.rules):,} rules, {verdict}")
    if suite is None:
        return int(bool(findings))
    cases = list(read_suite(suite, encoding))
    tested = grammar.test(cases, strategy=strategy, start=start, exact=exact)
    outcomes = list(progress(tested, "Checking", len(cases)))
    for remark in idle_case_remarks(outcomes):
        click.echo(f"warning: {remark}", err=True)
    click.echo(suite_text(outcomes))
    return int(any(outcome.fault for outcome in outcomes))
