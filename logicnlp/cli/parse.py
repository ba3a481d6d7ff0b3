"""`logicnlp parse`: parse sentences with a grammar."""

import gc
from collections.abc import Callable, Iterable, Iterator
from shutil import get_terminal_size
from typing import Any, NamedTuple

import click

from logicnlp.cli.app import EXIT_ERROR
from logicnlp.cli.batch import jobs_option, progress, scheduler_option
from logicnlp.cli.options import (
    check_standalone,
    encoding_option,
    exact_option,
    given_sentences,
    input_option,
    sandbox_option,
    standalone_option,
    start_option,
    time_limit_option,
)
from logicnlp.cli.training import is_given
from logicnlp.engine.base.limits import RelaxedCollector
from logicnlp.errors import Location, LogicNLPError, cut_short
from logicnlp.grammar.grammar import Grammar
from logicnlp.grammar.strategies import STRATEGIES
from logicnlp.show import latex, trees
from logicnlp.show.canvas import Svg, printable
from logicnlp.show.page import page_html
from logicnlp.show.pictures import PICTURES, TRACED_FOR, pictures
from logicnlp.show.report import (
    Report,
    probability_text,
    reason_lines,
    report_json,
    report_on,
    surprisal_text,
    trace_text,
)
from logicnlp.workers import run_batch

_IN_LATEX = ("theory", "tree", "matrix", "search")


class _Job(NamedTuple):
    """All that a worker needs to report on a sentence."""

    grammar: Grammar
    strategy: str | None
    start: str | None
    exact: bool
    guess: bool | None
    limit: int | None
    explain: bool
    trace: str | None
    agenda: str
    surprisal: bool

    def recipe(self) -> Callable[[str], Report]:
        return self.report

    def report(self, sentence: str) -> Report:
        with self.grammar.limited():
            return self._report(sentence)

    def _report(self, sentence: str) -> Report:
        forest = self.grammar.parse(
            sentence, strategy=self.strategy, start=self.start, exact=self.exact, guess=self.guess
        )
        report = report_on(
            forest, self.limit, explain=self.explain, trace=self.trace, agenda=self.agenda
        )
        if self.surprisal:
            return report._replace(surprisal=self.grammar.surprisal(forest, start=self.start))
        return report


@click.command()
@click.argument("grammar_name", metavar="GRAMMAR")
@click.argument("sentences", nargs=-1, metavar="[SENTENCE]...")
@input_option
@click.option(
    "-s", "--strategy", type=click.Choice([*STRATEGIES, "bottom-up"]), help="[default: chart]"
)
@start_option
@click.option(
    "--max",
    "limit",
    type=click.IntRange(0),
    default=10,
    show_default=True,
    metavar="N",
    help="Trees shown.",
)
@click.option("--count", "only_count", is_flag=True, help="Print only the number of parses.")
@click.option("--trace", is_flag=True, help="Show the parser's steps.")
@click.option(
    "--agenda",
    type=click.Choice(["stack", "queue"]),
    default="stack",
    help="The order of a traced chart's keys.",
)
@click.option("--surprisal", is_flag=True, help="Show each word's bits, given those before it.")
@click.option("--derivation", is_flag=True, help="Show each leftmost derivation and reduction.")
@click.option(
    "-f",
    "--format",
    "form",
    type=click.Choice(["pretty", "brackets", "json", "svg", "html", "latex"]),
    default="pretty",
    show_default=True,
)
@click.option(
    "--show",
    "picture",
    type=click.Choice(PICTURES),
    default="tree",
    help="What to draw. Unless this is given, a grammar in a theory draws that theory's picture.",
)
@click.option("--features", metavar="A,B|all|none", help="The features to draw in trees.")
@click.option(
    "--guess/--no-guess",
    default=None,
    help="Let the shipped tagger give classes to unknown words. [default: as the grammar says]",
)
@standalone_option
@exact_option
@encoding_option
@sandbox_option
@time_limit_option("for loading, and for each sentence.")
@jobs_option
@scheduler_option
def parse(grammar_name: str, sentences: tuple[str, ...], **options: Any) -> int:
    """Parse sentences, and say why any of them fails.

    GRAMMAR is a .pl, .cfg, .fcfg or .pcfg file, or the name of a shipped grammar.

    \b
    Examples:
      logicnlp parse english "I saw the man with the telescope"
      logicnlp parse old_man "The old man cried" --strategy top-down --trace
    """
    if not (is_given("picture") or options["features"]):
        options["picture"] = "theory"
    if options["form"] == "latex" and options["picture"] not in _IN_LATEX:
        raise click.UsageError("LaTeX is written for trees and matrices")
    check_standalone(options["standalone"], options["form"])
    context = click.get_current_context()
    context.with_resource(RelaxedCollector())
    grammar = Grammar.load(
        grammar_name,
        encoding=options["encoding"],
        sandbox=options["sandbox"],
        time_limit=options["time_limit"],
    )
    gc.freeze()  # the grammar stays, so the collector need not walk it
    context.call_on_close(gc.unfreeze)
    job = _Job(
        grammar,
        options["strategy"],
        options["start"],
        options["exact"],
        options["guess"],
        limit=0 if options["only_count"] else options["limit"],
        explain=not options["only_count"],
        trace=_traced_strategy(grammar, options),
        agenda=options["agenda"],
        surprisal=options["surprisal"],
    )
    given = list(given_sentences(sentences, options["input_file"], options["encoding"]))
    texts = (text for text, _ in given)
    results = run_batch(job.recipe, texts, options["jobs"], options["scheduler"])
    if options["input_file"]:
        results = progress(results, "Parsing", len(given))
    chosen = trees.chosen_features(options["features"], grammar.inner.shown_features)
    return _Printer(options, chosen, len(given) > 1).print_all(zip(results, given, strict=True))


def _traced_strategy(grammar: Grammar, options: dict[str, Any]) -> str | None:
    """The strategy whose steps the output needs, if it needs any."""
    strategy: str | None = options["strategy"]
    prepared = grammar.inner.parser(options["start"]).grammar
    if fitting := TRACED_FOR.get(options["picture"]):
        return strategy if strategy in fitting else fitting[0]
    if options["trace"] or (options["form"] == "html" and not prepared.obstacle):
        return strategy or grammar.inner.traced_strategy
    return None


class _Printer:
    def __init__(self, options: dict[str, Any], chosen: trees.Chosen, is_batch: bool) -> None:
        self.options = options
        self.form = "count" if options["only_count"] else options["form"]
        self.chosen = chosen
        self.is_batch = is_batch
        self.drawing = Svg()
        self.pages: list[Report] = []
        self.figures: list[str] = []

    def print_all(
        self, results: Iterable[tuple[Report | LogicNLPError, tuple[str, Location | None]]]
    ) -> int:
        status = 0
        for result, (text, location) in results:
            if isinstance(result, LogicNLPError):
                status = EXIT_ERROR
                self._print_error(result, text, location)
                continue
            status = status or int(not result.number)
            for line in self._lines(result):
                click.echo(line)
            self._remark(result, location)
        if self.form in ("svg", "html"):
            click.echo(self.drawing if self.form == "svg" else page_html(self.pages, self.chosen))
        elif self.form == "latex" and self.options["standalone"]:
            click.echo(latex.standalone(self.figures))
        return status

    def _print_error(self, error: LogicNLPError, text: str, location: Location | None) -> None:
        """In a batch, each sentence still gets its line."""
        click.echo(f"error: {f'{location}: ' if location else ''}{error}", err=True)
        if self.is_batch and self.form == "count":
            click.echo("?")
        elif self.is_batch and self.form == "json":
            click.echo(trees.to_json({"tokens": text.split(), "error": str(error)}))

    def _remark(self, report: Report, location: Location | None) -> None:
        where = f"{location}: " if location else ""
        if report.cycle:
            cycle = " → ".join(report.cycle)
            click.echo(
                f"{where}the parses are infinite, by {cycle}; only cycle-free trees are listed",
                err=True,
            )
        for guess in report.guesses if self.form != "json" else ():
            click.echo(printable(f"{where}{guess}"), err=True)
        if report.why and self.form != "json":
            lines = [f'{where}no parse of "{cut_short(" ".join(report.tokens), 400)}"']
            lines += [f"  {line}" for line in reason_lines(report.why)]
            click.echo("\n".join(map(printable, lines)), err=True)

    def _lines(self, report: Report) -> Iterator[str]:
        form = self.form
        if self.options["trace"] and form != "html":
            click.echo(trace_text(report) + "\n", err=form not in ("pretty", "brackets"))
        if form == "count":
            yield report.number_text
        elif form == "json":
            yield report_json(report)
        elif form == "html":
            self.pages.append(report)
        elif form == "brackets":
            yield from (tree.brackets() for tree in report.trees)
        else:
            yield from self._drawings(report)
        if report.surprisal is not None and form != "json":
            click.echo(f"\n{surprisal_text(report)}", err=form not in ("pretty", "brackets"))
        if self.options["derivation"] and form in ("pretty", "brackets"):
            for tree in report.trees:
                yield from ["", *trees.leftmost_derivation(tree), "", *trees.reduction(tree)]

    def _drawings(self, report: Report) -> Iterator[str]:
        is_pretty, picture = self.form == "pretty", self.options["picture"]
        if is_pretty and (report.number or self.is_batch):
            yield printable(f"{' '.join(report.tokens)}: {report.summary}")
        width = get_terminal_size((100, 24)).columns
        for number, drawn in enumerate(pictures(report, picture, self.form, self.chosen, width)):
            if isinstance(drawn, Svg):
                self.drawing.below(drawn)
                continue
            if self.options["standalone"]:
                self.figures.append(drawn)
                continue
            yield ""
            if is_pretty and picture in ("theory", "tree") and report.log_probability is not None:
                yield f"probability {probability_text(report.trees[number].log_probability or 0)}"
            yield drawn
        if is_pretty and self.is_batch:
            yield ""
