"""The REPL's short commands for grammar work, such as `:parse the dogs cried`."""

from collections.abc import Iterator
from itertools import islice
from shutil import get_terminal_size
from typing import TYPE_CHECKING

from logicnlp.errors import LogicNLPError
from logicnlp.grammar.figures import Picture
from logicnlp.grammar.forest import Forest
from logicnlp.grammar.grammar import Grammar
from logicnlp.grammar.predicates import Grammars
from logicnlp.grammar.strategies import STRATEGIES, strategy_named
from logicnlp.show.canvas import printable
from logicnlp.show.pictures import pictures
from logicnlp.show.report import probability_text, report_on, trace_text
from logicnlp.show.tables import table_text
from logicnlp.show.theories import picture_text
from logicnlp.show.trees import chosen_features, tree_text
from logicnlp.syntax import read_term
from logicnlp.terms import fresh
from logicnlp.trees import Tree

if TYPE_CHECKING:
    from logicnlp.cli.toplevel.session import Session

# Each is the method `do_NAME`, whose docstring is its argument and its help.
NAMES = (
    "parse",
    "next",
    "why",
    "chart",
    "trace",
    "strategy",
    "start",
    "features",
    "generate",
    "analyse",
    "proof",
    "help",
    "quit",
)


class Commands:
    def __init__(self, session: "Session") -> None:
        self.session = session
        self.grammars = session.machine.state(Grammars)
        self.strategy: str | None = None
        self.start: str | None = None
        self.features = ""
        self._trees: Iterator[tuple[int, Tree]] = iter(())
        self._pictures: Iterator[Picture] = iter(())

    @property
    def grammar(self) -> Grammar:
        return self.grammars.of(self.session.machine.user)

    @property
    def forest(self) -> Forest:
        if self.grammars.last is None:
            raise LogicNLPError("no sentence has been parsed yet; try :parse")
        return self.grammars.last

    def run(self, name: str, argument: str) -> None:
        """A command may be cut short: the first that begins so is meant."""
        meant = next(
            (known for known in NAMES if known.startswith(name.replace("yze", "yse"))), None
        )
        if meant is None:
            raise LogicNLPError(f"there is no command :{name}; :help lists them")
        text = getattr(self, f"do_{meant}")(argument)
        self.session.say(f"{text}\n" if text else "")

    def do_parse(self, sentence: str) -> str:
        """SENTENCE|Parse a sentence, and draw its first tree."""
        forest = self.grammars.last = self.grammar.parse(
            sentence, strategy=self.strategy, start=self.start
        )
        self._trees, self._pictures = enumerate(forest, 1), forest.pictures()
        if not forest:
            return f"no parse\n{self.do_why('')}"
        return (
            report_on(forest, 0).summary
            + "; :next shows another" * (forest.count() > 1)
            + "\n"
            + self.do_next("")
        )

    def do_next(self, _argument: str) -> str:
        """|Draw the next tree."""
        chosen = chosen_features(self.features or None, self.grammar.inner.shown_features)
        for number, tree in self._trees:
            score = (
                ""
                if tree.log_probability is None
                else f", probability {probability_text(tree.log_probability)}"
            )
            picture, width = next(self._pictures, None), get_terminal_size().columns
            if picture is not None and not self.features:
                return f"reading {number}\n{picture_text(picture, width)}"
            return f"tree {number}{score}\n{tree_text(tree, chosen, width)}"
        return "no more trees"

    def do_why(self, sentence: str) -> str:
        """[SENTENCE]|Say why the sentence has no parse."""
        if sentence:
            self.do_parse(sentence)
        return (
            "\n".join(printable(why.message) for why in self.forest.explain())
            or "nothing is wrong: it parses"
        )

    def do_chart(self, _argument: str) -> str:
        """|Draw the last sentence's chart."""
        report = report_on(self.forest, 0, explain=False, trace="chart")
        return str(next(pictures(report, "chart", "pretty", None, 0)))

    def do_trace(self, _argument: str) -> str:
        """|Show the steps of the last parse."""
        return trace_text(
            report_on(
                self.forest,
                0,
                explain=False,
                trace=self.strategy or self.grammar.inner.traced_strategy,
            )
        )

    def do_strategy(self, name: str) -> str:
        """[NAME]|Show or change the strategy."""
        if name:
            strategy_named(name)
            self.strategy = name
        return f"strategy: {self.strategy or 'chart'}" + f" (of {', '.join(STRATEGIES)})" * (
            not name
        )

    def do_start(self, category: str) -> str:
        """[CATEGORY]|Change the start symbol, or go back to the grammar's own."""
        self.grammar.inner.parser(category or None)
        self.start = category or None
        return ""

    def do_features(self, names: str) -> str:
        """A,B|Choose the features to draw; also `all` or `none`."""
        self.features = names.replace(" ", "")
        return ""

    def do_generate(self, argument: str) -> str:
        """[N] [random]|Give N sentences: the shortest, or at random."""
        number = next((int(word[:6]) for word in argument.split() if word.isdecimal()), 10)
        sentences = self.grammar.generate(start=self.start, random="random" in argument)
        return "\n".join(printable(" ".join(words)) for words in islice(sentences, number))

    def do_analyse(self, words: str) -> str:
        """WORD...|Give the stems and features of words."""
        from logicnlp.grammar.lexicon.morphology import Morphology

        morphology = Morphology.of(self.session.machine)
        return "\n".join(
            printable(f"{word}  {a}")
            for word in words.split()
            for a in morphology.analyse(word) or ["?"]
        )

    def do_proof(self, goal: str) -> str:
        """GOAL|Draw the first proof of a goal."""
        machine, proof = self.session.machine, fresh()
        term = read_term(goal, machine.operators, machine.flags).term
        is_proved = machine.prove(
            (":", "system", (",", ("proof", (":", "user", term), proof), ("print_tree", proof)))
        )
        return "" if is_proved else "false."

    def do_help(self, _argument: str) -> str:
        """|List these commands. help(Name). describes a predicate."""
        rows = [f":{name} {getattr(self, f'do_{name}').__doc__}".split("|") for name in NAMES]
        return table_text([["Command", "Does"], *rows])

    def do_quit(self, _argument: str) -> str:
        """|Leave; so do halt. and Ctrl-D."""
        raise SystemExit(0)
