"""Running and translating grammar rules."""

from logicnlp.engine.base.arguments import need_bound
from logicnlp.engine.base.errors import type_error
from logicnlp.engine.base.registry import Builtins, Frame
from logicnlp.engine.loading import expansion
from logicnlp.engine.loading.dcg import translate_body, translate_rule
from logicnlp.engine.protocol import Prover
from logicnlp.terms import NIL, String, Term, Var, is_compound, make_list

builtins = Builtins()


def _input(term: Term) -> Term:
    if type(term) is String:
        return make_list(map(ord, term.text))
    if not (isinstance(term, Var) or term == NIL or is_compound(term, ".", 2)):
        raise type_error("list", term)
    return term


@builtins.control("phrase", "call_dcg", meta="/??")
def phrase_with_rest(
    machine: Prover, body: Term, words: Term, rest: Term, then: Frame
) -> Frame | None:
    """phrase(:Body, ?List, ?Rest) is nondet.

    The grammar rule Body covers List up to Rest. A string is taken as its codes.
    """
    module, body = machine.strip_module(body)
    goal = translate_body(need_bound(body), _input(words), _input(rest))
    return machine.interpreter.call(goal, module, then)


@builtins.control("phrase", meta="/?")
def phrase(machine: Prover, body: Term, words: Term, then: Frame) -> Frame | None:
    """phrase(:Body, ?List) is nondet.

    The grammar rule Body covers List. A string is taken as its codes.
    """
    return phrase_with_rest(machine, body, words, NIL, then)


@builtins.det("dcg_translate_rule")
def dcg_translate_rule(machine: Prover, rule: Term, clause: Term) -> bool:
    """dcg_translate_rule(+Rule, -Clause) is semidet.

    Clause is the translation of the grammar rule Rule.
    """
    return is_compound(rule, "-->", 2) and machine.unify(clause, translate_rule(rule))


@builtins.det("$goal_expansion", meta=":?")
def goal_expansion(machine: Prover, goal: Term, expanded: Term) -> bool:
    """The first of the program's hooks that applies rewrites a goal."""
    module, plain = machine.strip_module(goal)
    return expansion.expand_goal_once(machine, plain, expanded, module)


@builtins.det("expand_term")
def expand_term(machine: Prover, term: Term, expanded: Term) -> bool:
    """expand_term(+Term, -Expanded) is det.

    Expanded is what loading would make of Term: term_expansion/2, then grammar rules translated.
    """
    items = expansion.expand_term(machine, term, machine.source_module)
    clauses = [translate_rule(item) if is_compound(item, "-->", 2) else item for item in items]
    return machine.unify(expanded, clauses[0] if len(clauses) == 1 else make_list(clauses))
