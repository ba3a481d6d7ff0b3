"""What the project asks of a sentence's packed forest. `Forest` is its public front."""

import math
from collections import Counter
from collections.abc import Callable, Iterable, Iterator, Sequence
from functools import cached_property
from typing import NamedTuple, TypeVar

from logicnlp.algorithms.inside_outside import Sums
from logicnlp.algorithms.watching import watched
from logicnlp.engine.base.limits import RelaxedCollector
from logicnlp.grammar.chart.goals import Goals
from logicnlp.grammar.chart.hypergraph import BEST, Derivation, Hypergraph
from logicnlp.grammar.chart.states import instance
from logicnlp.grammar.chart.table import Fact, Node
from logicnlp.grammar.chart.ways import ways_of
from logicnlp.grammar.figures import Picture
from logicnlp.grammar.labels import Labeller, as_written, symbol_text, term_text, typed_word
from logicnlp.grammar.parser import Parser
from logicnlp.grammar.ranking import span_scorer
from logicnlp.grammar.reasons import Explanation, Guess
from logicnlp.grammar.rules import is_hidden
from logicnlp.grammar.strategies.charts import Chart
from logicnlp.terms import Term, Unifier, Var, copy, deref, make_list
from logicnlp.trees import Tree

_Built = TypeVar("_Built")


class _Row(NamedTuple):
    term: Term
    size: int | None  # the number of children; None for a word
    is_hidden: bool = False
    named: Iterable[tuple[str, Term]] = ()  # the variables of a rule with a lambda term


class PackedForest:
    def __init__(self, parser: Parser, words: Sequence[Term], root: Node) -> None:
        self.parser = parser
        self.grammar = parser.grammar
        self.words = words
        self.root = root

    def __bool__(self) -> bool:
        return bool(self.root.ways)

    @cached_property
    def graph(self) -> Hypergraph:
        return Hypergraph(self.root)

    @cached_property
    def finite_graph(self) -> Hypergraph:
        return self.graph.without_cycles()

    def count(self) -> int | float:
        with RelaxedCollector():
            return math.inf if self.graph.cyclic else self.graph.counts[self.root]

    def log_probability(self) -> float:
        return Sums(self.root, watched(ways_of)).total()

    def cycle(self) -> list[str]:
        """The symbols of a cycle that makes the parses infinite."""
        facts = [node for cycle in self.graph.cyclic[:1] for node in cycle if type(node) is Fact]
        return [symbol_text(fact.category.symbol) for fact in facts + facts[:1]]

    def derivations(self) -> Iterator[tuple[float | None, Derivation]]:
        if self.grammar.backbone.is_weighted:
            return self.finite_graph.best_first()
        scorer = span_scorer(self.grammar.program, self.words) if self.count() > 1 else None
        if scorer is not None:  # its scores are no probabilities of the grammar's
            return ((None, found) for _, found in self.finite_graph.best_first(BEST, scorer))
        return ((None, derivation) for derivation in self.finite_graph.in_order())

    def guesses(self) -> list[Guess]:
        guessed = {n: term_text(w) for n, w in enumerate(self.words) if typed_word(w) is not w}
        if not guessed or (speller := self.parser.speller) is None:
            return []
        best = next(self.derivations(), None) if self.root.ways else None
        classes = dict(_word_classes(best[1])) if best else {}
        named = {row[0]: row[1] for row in self.grammar.program.rows("symbol_in_words", 2)}
        return [
            Guess(
                word,
                n,
                term_text(named.get(c, c)) if (c := classes.get(n)) else None,
                speller.meant(word).words,
            )
            for n, word in guessed.items()
        ]

    def trees(self) -> Iterator[Tree]:
        return (_tree(derivation, score) for score, derivation in self.derivations())

    def terms(self) -> Iterator[Term]:
        """The trees as Prolog has them: `node(Category, Children)`."""
        for _, derivation in self.derivations():
            yield copy(_fold(_bound_rows(derivation), deref, _node_term))

    def pictures(self) -> Iterator[Picture]:
        """Only a theory has pictures of its own."""
        return iter(())

    def explain(self) -> list[Explanation]:
        return self.parser.explainer.explain(self.words)

    @cached_property
    def constituents(self) -> list[Fact]:
        """Every constituent of the words, whether or not a parse uses it."""
        chart = Chart(self.grammar.outline, self.words, look_ahead=False).fill()
        return [fact for fact in chart.facts.values() if not is_hidden(fact.category.symbol)]


def _word_classes(root: Derivation) -> Iterator[tuple[int, str]]:
    """The symbol above the word at each position."""
    pending = [root]
    for node in pending:  # the list grows
        for child in node.children:
            if isinstance(child, Fact):
                yield child.start, symbol_text(node.item.rule.symbol)
            else:
                pending.append(child)


def _node_term(category: Term, children: list[Term]) -> Term:
    return ("node", category, make_list(children))


def _tree(derivation: Derivation, score: float | None) -> Tree:
    rows = _bound_rows(derivation)
    labeller = Labeller(_free_names(rows))

    def node(category: Term, children: list[Tree | str]) -> Tree | str:
        label, features = labeller.label(category)
        return Tree(label, children, features)

    tree = _fold(rows, lambda word: term_text(deref(word)), node)
    assert isinstance(tree, Tree)
    tree.log_probability = score
    return tree


def _free_names(rows: list[_Row]) -> dict[Term, str]:
    """Each variable that is still free keeps its name; a second `?x` is `?x2`, as in NLTK."""
    names: dict[Term, str] = {}
    uses = Counter[str]()
    for name, term in (pair for row in rows for pair in row.named):
        if isinstance(variable := deref(term), Var) and variable not in names:
            uses[name] += 1
            names[variable] = name if uses[name] == 1 else f"{name}{uses[name]}"
    return names


def _fold(
    rows: list[_Row],
    word: Callable[[Term], _Built],
    node: Callable[[Term, list[_Built]], _Built],
) -> _Built:
    """Build a tree from its leaves up. A hidden node leaves its children in its place."""
    built: list[list[_Built]] = []  # what each finished node gives its parent
    for term, size, hidden, _ in reversed(rows):
        if size is None:
            built.append([word(term)])
            continue
        children = [child for _ in range(size) for child in built.pop()]
        built.append(children if hidden else [node(as_written(term), children)])
    return built[0][0]


def _bound_rows(derivation: Derivation) -> list[_Row]:
    """The nodes in preorder. Each is unified with what its parent wants, so all end up final."""
    unifier = Unifier()
    rows: list[_Row] = []
    pending: list[tuple[Derivation | Fact, Term | None]] = [(derivation, None)]
    while pending:
        node, wanted = pending.pop()
        if isinstance(node, Fact):
            rows.append(_Row(typed_word(node.category.term), None))
            continue
        rule = node.item.rule
        names = rule.source.variable_names if any(map(Goals.is_computation, rule.body)) else {}
        _, head, *terms = rule.term if rule.is_plain else instance(node.item, *names.values())
        terms, variables = terms[: len(rule.body)], terms[len(rule.body) :]
        if wanted is not None:
            unifier.unify(wanted, head)
        rows.append(
            _Row(
                head, len(node.children), is_hidden(rule.symbol), zip(names, variables, strict=True)
            )
        )
        slots = [t for t, part in zip(terms, rule.body, strict=True) if part.kind != "goal"]
        pending += zip(node.children[::-1], slots[::-1], strict=True)
    return rows
