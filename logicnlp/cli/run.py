"""`logicnlp run`: load programs and prove a goal."""

from contextlib import ExitStack

import click

from logicnlp.cli.app import EXIT_ERROR
from logicnlp.cli.options import encoding_option
from logicnlp.engine.base.limits import DEFAULT_MEMORY_LIMIT
from logicnlp.engine.base.streams import Streams
from logicnlp.engine.builtins.control import HaltHooks
from logicnlp.engine.loading.faults import LoadError
from logicnlp.engine.loading.loader import Loader
from logicnlp.engine.machine import Machine
from logicnlp.errors import cut_short, warn
from logicnlp.syntax import read_term
from logicnlp.terms import make_list


class _Run(click.Command):
    def parse_args(self, ctx: click.Context, args: list[str]) -> list[str]:
        """What follows `--` is for the program; but if no file came before, it is the files."""
        if "--" in args:
            at = args.index("--")
            rest = super().parse_args(ctx, args[:at])
            name = "argv" if ctx.params["files"] else "files"
            ctx.params[name] = tuple(args[at + 1 :])
            return rest
        return super().parse_args(ctx, args)


@click.command(cls=_Run)
@click.argument("files", nargs=-1, metavar="FILE... [-- ARGUMENT...]")
@click.option("-g", "--goal", "goals", multiple=True, help="A goal to prove once; may be repeated.")
@click.option(
    "--time-limit",
    type=click.FloatRange(0, min_open=True),
    metavar="SECONDS",
    help="Stop after this long.",
)
@click.option("--inference-limit", type=click.IntRange(1), metavar="N", help="Stop after N steps.")
@click.option(
    "--memory-limit",
    type=click.IntRange(1),
    metavar="MB",
    default=DEFAULT_MEMORY_LIMIT >> 20,
    show_default=True,
    help="Raise a resource error past this much memory.",
)
@click.option("--sandbox", is_flag=True, help="Refuse file access and halt.")
@encoding_option
def run(
    files: tuple[str, ...],
    goals: tuple[str, ...],
    time_limit: float | None,
    inference_limit: int | None,
    memory_limit: int,
    sandbox: bool,
    encoding: str | None,
    argv: tuple[str, ...] = (),
) -> int:
    """Load programs, prove a goal once, and exit.

    A FILE is a path or the name of a shipped program. If one has faults, its other clauses
    are loaded and the goal is run, and the exit status is 2. The ARGUMENTs are in the flag argv.

    \b
    Example:
      logicnlp run family -g "forall(ancestor(bob, X), writeln(X))"
    """
    machine = Machine(sandbox=sandbox, memory_limit=memory_limit << 20)
    machine.flags["argv"] = make_list(argv)
    machine.flags["os_argv"] = make_list(["logicnlp", *files, *argv])
    status = 0
    with ExitStack() as at_end, machine.governor.limited(time_limit, inference_limit):
        at_end.callback(machine.state(Streams).flush_files)
        for file in files:
            try:
                machine.state(Loader).consult(file, encoding)
            except LoadError as error:
                status = EXIT_ERROR
                for message in error.messages():
                    click.echo(f"error: {message}", err=True)
        for goal in goals:
            if not machine.prove(read_term(goal, machine.operators, machine.flags).term):
                warn(f"the goal failed: {cut_short(goal)}")
                status = status or 1
                break
        machine.state(HaltHooks).run()
    return status
