"""The `logicnlp` command: finds the subcommand, and turns errors into messages and statuses."""

import importlib
import os
import re
import sys
import warnings
from collections.abc import Sequence

import click

from logicnlp.cli.process import EXIT_ERROR as EXIT_ERROR
from logicnlp.cli.process import EXIT_INTERRUPTED, EXIT_PIPE_CLOSED
from logicnlp.errors import LogicNLPError, LogicNLPWarning

_UNDECODED = re.compile("[\udc80-\udcff]")

# Each is the function of that name in the module of that name.
GROUPS = {
    "Prolog": ("repl", "run"),
    "Grammars": ("parse", "check", "generate", "learn", "draw", "convert", "morph"),
    "English text": ("analyse", "search"),
    "Statistical models": ("lm", "tag", "classify", "treebank", "entropy", "shannon"),
    "Teaching": ("playground", "mark", "compare", "constituents"),
}
COMMANDS = tuple(name for names in GROUPS.values() for name in names)
_SPELLINGS = {"analyze": "analyse"}


class _LazyGroup(click.Group):
    def list_commands(self, ctx: click.Context) -> list[str]:
        return list(COMMANDS)

    def get_command(self, ctx: click.Context, cmd_name: str) -> click.Command | None:
        cmd_name = _SPELLINGS.get(cmd_name, cmd_name)
        if cmd_name not in COMMANDS:
            return None
        command: click.Command = getattr(
            importlib.import_module(f"logicnlp.cli.{cmd_name}"), cmd_name
        )
        return command

    def format_commands(self, ctx: click.Context, formatter: click.HelpFormatter) -> None:
        width = max(map(len, COMMANDS))
        for title, names in GROUPS.items():
            commands = ((name, self.get_command(ctx, name)) for name in names)
            rows = [(n.ljust(width), c.get_short_help_str(100)) for n, c in commands if c]
            with formatter.section(title):
                formatter.write_dl(rows)

    def parse_args(self, ctx: click.Context, args: list[str]) -> list[str]:
        if not args or args[0] not in (*COMMANDS, *_SPELLINGS, "-h", "--help", "--version"):
            args = ["repl", *args]
        return super().parse_args(ctx, args)

    def invoke(self, ctx: click.Context) -> object:
        try:
            return super().invoke(ctx)
        except BrokenPipeError:  # click would exit with 1, which here means "no"
            return EXIT_PIPE_CLOSED


@click.group(cls=_LazyGroup, context_settings={"help_option_names": ["-h", "--help"]})
@click.version_option(package_name="logicnlp", message="logicnlp %(version)s")
def cli() -> None:
    """Prolog, grammars and probabilistic models of language.

    With no command, `logicnlp [FILE...]` starts the REPL. The exit status is 0 for yes,
    1 for no and 2 for an error.

    \b
    Example:
      logicnlp parse english "I saw the man with the telescope"
    """


def run(args: Sequence[str]) -> int:
    """Run a command, and give its exit status."""
    # Under an ASCII locale, Python leaves the bytes of other characters undecoded.
    args = [_decoded(argument) for argument in args]
    with warnings.catch_warnings():
        warnings.simplefilter("always", LogicNLPWarning)
        warnings.showwarning = _show_warning
        return _status(args)


def _decoded(argument: str) -> str:
    if argument.isascii() or os.path.exists(argument) or not _UNDECODED.search(argument):
        return argument
    return os.fsencode(argument).decode("utf-8", "surrogateescape")


def _status(args: Sequence[str] | None) -> int:
    try:
        try:
            status = cli.main(args, prog_name="logicnlp", standalone_mode=False)
        finally:
            sys.stdout.flush()
    except click.ClickException as error:
        error.show()
        return EXIT_ERROR
    except click.Abort:
        return EXIT_INTERRUPTED
    except BrokenPipeError:
        return EXIT_PIPE_CLOSED
    except LogicNLPError as error:
        return _fail(str(error))
    except MemoryError:
        return _fail("out of memory")
    except OSError as error:
        cause = error.strerror or str(error)
        return _fail(f"{error.filename}: {cause}" if error.filename else cause)
    return status if isinstance(status, int) else 0


def _fail(message: str) -> int:
    click.echo(f"error: {message}", err=True)
    return EXIT_ERROR


def _show_warning(message: Warning | str, *_details: object, **_named: object) -> None:
    click.echo(f"warning: {message}", err=True)
