"""The theory that a grammar is written in, and the questions that its library answers."""

from collections.abc import Callable, Iterator, Sequence
from contextlib import closing, suppress
from itertools import takewhile
from typing import Any, NamedTuple, Self

from logicnlp.engine.base.limits import Aborted, RelaxedCollector
from logicnlp.errors import LimitError, Location
from logicnlp.grammar.chart.states import Category
from logicnlp.grammar.labels import term_text
from logicnlp.grammar.prepared import Prepared
from logicnlp.grammar.reasons import Explanation
from logicnlp.grammar.rules import name_of
from logicnlp.grammar.workbench.lint import Finding
from logicnlp.terms import Term, copy, fresh, list_parts, make_list, variant_key

MAX_STEPS = 20_000_000
MAX_STEPS_TO_EXPLAIN = 4_000_000
MAX_FAULTS = 4
MAX_EXPLANATIONS = 3
_DIAGNOSES_EXAMINED = 12


class Reading(NamedTuple):
    tree: Term
    picture: Term


class Theory:
    def __init__(self, name: str, grammar: Prepared) -> None:
        self.name = name
        self._grammar = grammar
        self._local_faults: dict[tuple[Category, ...], int] = {}

    @classmethod
    def of(cls, grammar: Prepared) -> Self | None:
        """The theory in whose notation the start category's rules were written, if any."""
        named = name_of(grammar.symbol)
        rows = grammar.program.rows("$governed", 2, named) if grammar.symbol != named else []
        return cls(str(rows[-1][1]), grammar) if rows else None

    @property
    def judges_nodes(self) -> bool:
        library = self._grammar.program.machine.database.module(self.name)
        return ("local_faults", 4) in library.predicates

    def local_faults(self, mother: Category, daughters: tuple[Category, ...]) -> int:
        """The fewest faults of any tree that has such a node."""
        if (key := (mother, *daughters)) not in self._local_faults:
            given = (copy(mother.term), make_list([copy(each.term) for each in daughters]))
            found: Iterator[Any] = self._answers("faults_of_node", *given)
            self._local_faults[key] = min(found, default=0)
        return self._local_faults[key]

    def candidates(self, words: Sequence[Term], trees: Sequence[Term]) -> list[Term]:
        """What there is to judge; for most theories, just the chart's trees."""
        given = (copy(self._grammar.start), make_list(words), make_list(trees))
        return list(self._answers("candidate", *given))

    def readings(self, words: Sequence[Term], candidates: Sequence[Term]) -> list[Reading]:
        found: Iterator[Any] = self._answers("reading", make_list(words), make_list(candidates))
        return [Reading(*term[1:]) for term in {variant_key(t): t for t in found}.values()]

    def explain(
        self, words: Sequence[Term], suspects: Callable[[int], Sequence[Term]]
    ) -> list[Explanation]:
        """The readings that break the fewest principles, each as what it breaks."""
        found: dict[str, Explanation] = {}
        with suppress(_OutOfStepsError):  # what was found until then still holds
            for faults in takewhile(lambda _: not found, range(1, MAX_FAULTS + 1)):
                given = (faults, _DIAGNOSES_EXAMINED, make_list(words), make_list(suspects(faults)))
                for diagnosis in self._answers("diagnosis", *given, steps=MAX_STEPS_TO_EXPLAIN):
                    why = _explanation(list_parts(diagnosis)[0], words)
                    found.setdefault(why.message, why)
        nothing = f"no reading comes near to meeting the principles of library({self.name})"
        return [*found.values()][:MAX_EXPLANATIONS] or [Explanation("no-rule", nothing)]

    def slips(self) -> list[Finding]:
        """The faults in the grammar that show once all of it is loaded."""
        found: Iterator[Any] = self._answers("slip")
        slips = (Finding("theory", term_text(text), _location(at)) for _, at, text in found)
        return list(dict.fromkeys(slips))

    def spoken(self, words: Sequence[Term]) -> Iterator[list[Term]]:
        """What may be said for a string that the rules give; for most theories, that string."""
        found = self._answers("spoken", copy(self._grammar.start), make_list(words))
        return (list_parts(sentence)[0] for sentence in found)

    def _answers(self, question: str, *given: Term, steps: int = MAX_STEPS) -> Iterator[Term]:
        program, answer, spent = self._grammar.program, fresh(), Aborted("spent")
        goal = (":", "theory", (question, self.name, program.module.name, *given, answer))
        answers: list[Term] = []
        try:
            with (
                RelaxedCollector(),
                program.machine.governor.alarm(spent, inferences=steps),
                closing(program.solve(goal)) as solutions,
            ):
                answers.extend(copy(answer) for _ in solutions)
        except Aborted as error:
            if error is not spent:
                raise
            yield from answers
            limit = f"library({self.name}) is over the limit of {steps:,} steps for a sentence"
            raise _OutOfStepsError(limit) from None
        yield from answers


def slips_in(grammar: Prepared) -> list[Finding]:
    theory = Theory.of(grammar)
    return theory.slips() if theory else []


class _OutOfStepsError(LimitError):
    pass


def _location(place: Any) -> Location | None:
    return Location(str(place[1]), place[2]) if type(place) is tuple else None


def _explanation(faults: list[Any], words: Sequence[Term]) -> Explanation:
    messages, principles, places = [], [], []
    positions = set[int]()
    for _, principle, place, text, marked in faults:
        location = _location(place)
        principles.append(term_text(principle))
        messages.append(f"{principles[-1]}: {term_text(text)}" + f" ({location})" * bool(location))
        places += [location] if location else []
        positions.update(n - 1 for n in list_parts(marked)[0] if type(n) is int)
    details: dict[str, object] = {"principle": principles[0], "principles": principles}
    details["words"] = [term_text(words[position]) for position in sorted(positions)]
    if places:
        details |= {"file": places[0].file, "line": places[0].line}
    return Explanation("principle", "; and ".join(messages), tuple(sorted(positions)), details)
