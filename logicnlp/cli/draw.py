"""`logicnlp draw`: a grammar's transition networks, or its LR(0) states."""

import click

from logicnlp.cli.options import encoding_option, start_option
from logicnlp.grammar.grammar import Grammar
from logicnlp.grammar.workbench.conversion import networks_of
from logicnlp.show.lr import states_dot, states_svg, states_text
from logicnlp.show.networks import network_dot, network_svg, network_text

_NETWORKS = {"pretty": network_text, "svg": network_svg, "dot": network_dot}
_STATES = {"pretty": states_text, "svg": states_svg, "dot": states_dot}


@click.command()
@click.argument("grammar_name", metavar="GRAMMAR")
@click.option("--lr", is_flag=True, help="Draw the graph of LR(0) states.")
@click.option(
    "-f", "--format", "form", type=click.Choice([*_NETWORKS]), default="pretty", show_default=True
)
@start_option
@encoding_option
def draw(grammar_name: str, lr: bool, form: str, start: str | None, encoding: str | None) -> None:
    """Draw the networks of a file, or a grammar's rules as networks or LR states.

    \b
    Examples:
      logicnlp draw rtn --format svg > networks.svg
      logicnlp draw expressions --lr --format svg > states.svg
    """
    grammar = Grammar.load(grammar_name, encoding=encoding)
    if lr:
        click.echo(_STATES[form](grammar.lr_table(start=start)))
    else:
        click.echo(_NETWORKS[form](networks_of(grammar.inner.parser(start).grammar)))
