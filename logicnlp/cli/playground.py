"""`logicnlp playground`: a page for writing grammars and programs."""

import threading
import webbrowser
from typing import Any

import click

from logicnlp.cli.options import encoding_option, time_limit_option


@click.command()
@click.argument("file", required=False)
@click.option("--suite", metavar="FILE", help="Open with this suite of sentences.")
@click.option(
    "--port",
    type=click.IntRange(0, 65535),
    metavar="N",
    help="0 picks a free one.  [default: 8642, if it is free]",
)
@click.option("--no-open", is_flag=True, help="Print the address, and start no browser.")
@click.option("--export", "folder", metavar="DIR", help="Write the page as a static site.")
@click.option(
    "--pyodide", metavar="DIR", help="With --export: a copy of Pyodide to put in, or its address."
)
@time_limit_option("for each run.  [default: 30]")
@encoding_option
def playground(
    file: str | None,
    port: int | None,
    no_open: bool,
    folder: str | None,
    pyodide: str | None,
    **options: Any,
) -> None:
    """Write a grammar or a program in the browser, and watch it work.

    The page is served to this computer alone, and programs run in a sandbox. FILE is opened
    in the editor, and is never changed. With --export, the page needs no server of ours: it
    runs in the browser, from any web space.

    \b
    Examples:
      logicnlp playground agreement
      logicnlp playground lab1.cfg --suite lab1.txt --export site
    """
    if folder is not None:
        from logicnlp.show.playground.site import export

        if port is not None:
            raise click.UsageError("--port goes without --export")
        export(folder, file, pyodide=pyodide, **options)
        click.echo(f"Wrote {folder}. Put it on any web space, or try it with:", err=True)
        click.echo(f'  python -m http.server --bind 127.0.0.1 --directory "{folder}"', err=True)
        return
    if pyodide is not None:
        raise click.UsageError("--pyodide goes with --export")
    from logicnlp.show.playground.server import Playground

    with Playground(file, port=port, **options) as served:
        click.echo(served.address)
        click.echo("The playground is at this address, until you press Ctrl-C.", err=True)
        if not no_open:  # some browsers do not return until they are closed
            threading.Thread(target=webbrowser.open, args=[served.address], daemon=True).start()
        served.wait()
