% A dependency grammar: each word but one depends on another, with valency, agreement and order.
%   logicnlp parse dependency "the old man saw a dog in the park"

:- use_module(library(dependency)).
:- use_module(plain/dependency).

root(verb{form:finite, embedded:no}).

% Valency: what each head takes, and how many.
verb{form:finite, agr:A} takes one nsubj: noun{agr:A, case:nom, marked:no}.
verb{frame:{transitive|dative|persuading}} takes one obj: noun{case:acc, marked:no}.
verb{frame:dative} takes one iobj: noun{case:acc, marked:no}.
verb{frame:{trying|persuading}} takes one xcomp: verb{form:infinitive, embedded:no}.
verb{frame:reporting} takes one ccomp: verb{form:finite, embedded:yes}.
verb{form:infinitive} takes one mark: to.
verb{embedded:yes} takes one mark: that.
verb takes any obl: noun{case:acc, marked:yes}.
verb takes any advmod: adverb.

noun{kind:count, agr:sg} takes one det: article{agr:sg}.
noun{kind:count, agr:pl} takes optional det: article{agr:pl}.
noun{kind:count} takes any amod: adjective.
noun{kind:count} takes optional nmod: noun{case:acc, marked:yes}.
noun{marked:yes} takes one case: preposition.

% Order. The relations in an inner list may come in any order.
order(noun, [case, det, amod, head, nmod]).
order(verb, [mark, nsubj, head, iobj, obj, [xcomp, ccomp, obl, advmod]]).

% Only a relative clause may be parted from its head: "a man slept today who saw her".
noun{kind:count, agr:A} takes optional relcl: verb{form:relative, agr:A, embedded:no}.
verb{form:relative} takes one nsubj: relative.
order(noun, [head, nmod, relcl]).
nonprojective(relcl).

relative --> [who].
article --> [the].
article{agr:sg} --> [a].
adjective --> [old] | [small].
adverb --> [today] | [quietly].
preposition --> [in] | [near].
to --> [to].
that --> [that].

noun{kind:count, agr:sg} --> [man] | [dog] | [park] | [bone].
noun{kind:count, agr:pl} --> [men] | [dogs] | [parks] | [bones].
noun{kind:pronoun, agr:sg, case:nom} --> [she].
noun{kind:pronoun, agr:sg, case:acc} --> [her].
noun{kind:pronoun, agr:pl, case:nom} --> [they].
noun{kind:pronoun, agr:pl, case:acc} --> [them].

verb{frame:Frame, form:{finite|relative}}         --> [Word], { forms(Frame, _, _, Word) }.
verb{frame:Frame, form:{finite|relative}, agr:sg} --> [Word], { forms(Frame, _, Word, _) }.
verb{frame:Frame, form:{finite|relative}, agr:pl} --> [Word], { forms(Frame, Word, _, _) }.
verb{frame:Frame, form:infinitive}                --> [Word], { forms(Frame, Word, _, _) }.

forms(intransitive, sleep,    sleeps,    slept).
forms(intransitive, bark,     barks,     barked).
forms(transitive,   see,      sees,      saw).
forms(transitive,   chase,    chases,    chased).
forms(dative,       give,     gives,     gave).
forms(trying,       try,      tries,     tried).
forms(persuading,   persuade, persuades, persuaded).
forms(reporting,    think,    thinks,    thought).
