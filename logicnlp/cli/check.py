"""`logicnlp check`: lint a grammar, build its LL(1) or LR table, and run a suite of sentences."""

import warnings
from collections.abc import Callable
from shutil import get_terminal_size
from typing import Any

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
from logicnlp.grammar.workbench.lint import Finding
from logicnlp.grammar.workbench.ll1 import Lookahead
from logicnlp.grammar.workbench.suite import read_suite
from logicnlp.show import checks, lr
from logicnlp.show.trees import to_json


class _Output:
    """Each part is printed as it comes; or as JSON, all together at the end."""

    def __init__(self, as_json: bool) -> None:
        self.as_json = as_json
        self.fields: dict[str, object] = {}

    def add(self, fields: dict[str, object], text: Callable[[], str]) -> None:
        self.fields |= fields
        if not self.as_json:
            click.echo(text())


@click.command()
@click.argument("grammar_name", metavar="GRAMMAR")
@click.argument("suite", required=False)
@click.option(
    "--ll1", "--first-follow", is_flag=True, help="Show FIRST and FOLLOW sets, and LL(1) conflicts."
)
@click.option("--lr", is_flag=True, help="Show the LR(0) states, the SLR table and its conflicts.")
@click.option("--trace", metavar="SENTENCE", help="With --lr: parse this by the table, in steps.")
@click.option(
    "-f",
    "--format",
    "form",
    type=click.Choice(["pretty", "json"]),
    default="pretty",
    show_default=True,
)
@click.option(
    "-s", "--strategy", type=click.Choice([*STRATEGIES, "bottom-up"]), help="[default: chart]"
)
@start_option
@exact_option
@encoding_option
@sandbox_option
@time_limit_option("for loading, and for each sentence.")
def check(grammar_name: str, suite: str | None, **options: Any) -> int:
    """Look for faults in a grammar, and test it on a suite.

    A suite has a sentence a line: `N : sentence` must have N parses, `*sentence` none, and
    a plain one some; `*sentence # because REASON` must fail for that reason. With a suite or
    --trace, the exit status is theirs alone.

    \b
    Examples:
      logicnlp check agreement agreement.txt
      logicnlp check expressions --lr --trace "id * id + id"
    """
    if options["trace"] is not None and not options["lr"]:
        raise click.UsageError("--trace goes with --lr; `parse --trace` shows the other strategies")
    output = _Output(options["form"] == "json")
    grammar, findings = _linted(grammar_name, options)
    verdicts = []
    if options["ll1"]:
        lookahead = Lookahead(grammar.inner.parser(options["start"]).grammar)
        findings += lookahead.conflicts()
        output.add(
            {"ll1": checks.lookahead_json(lookahead)},
            lambda: checks.first_follow_table(lookahead) + "\n",
        )
    if options["lr"]:
        verdicts += _lr(grammar, findings, output, options)
    rules = len(grammar.inner.backbone.rules)
    output.add(
        {"rules": rules, "faults": checks.findings_json(findings)},
        lambda: checks.findings_text(findings, rules),
    )
    if suite is not None:
        verdicts.append(_passes(grammar, suite, output, options))
    if output.as_json:
        click.echo(to_json({"grammar": grammar_name, **output.fields}))
    return int(not all(verdicts) if verdicts else bool(findings))


def _linted(name: str, options: dict[str, Any]) -> tuple[Grammar, list[Finding]]:
    """Of the warnings that loading gives, only those that the findings do not repeat are shown."""
    with warnings.catch_warnings(record=True) as early:
        warnings.simplefilter("always", LogicNLPWarning)
        settings = {key: options[key] for key in ("encoding", "sandbox", "time_limit")}
        grammar = Grammar.load(name, **settings)
    findings = grammar.check(start=options["start"])
    repeated = set(map(str, findings))
    for message in (str(warning.message) for warning in early):
        if message not in repeated and "`logicnlp check`" not in message:
            click.echo(f"warning: {message}", err=True)
    return grammar, findings


def _lr(
    grammar: Grammar, findings: list[Finding], output: _Output, options: dict[str, Any]
) -> list[bool]:
    """Adds the conflicts to `findings`, and says whether the traced sentence, if any, parses."""
    table, width = grammar.lr_table(start=options["start"]), get_terminal_size((100, 24)).columns
    conflicts = list(table.conflicts())
    findings += conflicts
    output.add(
        {"lr": {"states": len(table.states), "conflicts": len(conflicts)}},
        lambda: lr.table_report(table, len(conflicts), width) + "\n",
    )
    if options["trace"] is None:
        return []
    run = table.run(options["trace"], exact=options["exact"])
    output.add({"trace": checks.run_json(run)}, lambda: lr.run_text(run, width) + "\n")
    return [run.tree is not None]


def _passes(grammar: Grammar, suite: str, output: _Output, options: dict[str, Any]) -> bool:
    cases = list(read_suite(suite, options["encoding"]))
    tested = grammar.test(cases, **{key: options[key] for key in ("strategy", "start", "exact")})
    outcomes = list(progress(tested, "Checking", len(cases)))
    for remark in checks.idle_case_remarks(outcomes):
        click.echo(f"warning: {remark}", err=True)
    output.add({"suite": checks.suite_json(outcomes)}, lambda: checks.suite_text(outcomes))
    return not any(outcome.fault for outcome in outcomes)
