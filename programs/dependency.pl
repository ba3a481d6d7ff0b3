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
verb{frame:passive, agr:A} takes one aux: be{agr:A}.
verb{form:infinitive} takes one mark: to.
verb{embedded:yes} takes one mark: that.
verb takes any obl: noun{case:acc, marked:yes}.
verb takes any advmod: adverb.

noun{kind:count, agr:sg} takes one det: article{agr:sg}.
noun{kind:count, agr:pl} takes optional det: article{agr:pl}.
noun{kind:{count|mass}} takes any amod: adjective.
noun{kind:count} takes optional compound: modifier.
noun{kind:mass} takes optional det: article{agr:mass}.
noun{kind:count} takes optional nmod: noun{case:acc, marked:yes}.
noun{marked:yes, preposition:P} takes one case: preposition{word:P}.

% Order. The relations in an inner list may come in any order.
order(noun, [case, det, amod, compound, head, nmod]).
order(verb, [mark, nsubj, aux, head, iobj, obj, [xcomp, ccomp, obl, advmod]]).

% A relative clause may be parted from its head: "a man slept today who saw her".
noun{kind:count, agr:A} takes optional relcl: verb{form:relative, agr:A, embedded:no}.
verb{form:relative} takes one nsubj: relative.
order(noun, [head, nmod, relcl]).
nonprojective(relcl).

% So may the phrase that a noun asks for: "a hearing is scheduled on the issue today".
noun{about:yes} takes optional about: noun{case:acc, marked:yes, preposition:on}.
order(noun, [head, about]).
nonprojective(about).

relative --> [who] | [which].
article --> [the].
article{agr:sg} --> [a].
adjective --> [old] | [small] | [little] | [big] | [economic] | [financial].
adverb --> [today] | [yesterday] | [quietly].
modifier --> [morning].
preposition{word:Word} --> [Word], { member(Word, [in, near, on, with, through, to]) }.
be{agr:sg} --> [is] | [was].
be{agr:pl} --> [are] | [were].
to --> [to].
that --> [that].

noun{kind:count, agr:sg, about:no} --> [man] | [dog] | [cat] | [park] | [bone] | [telescope] | [flight] | [issue].
noun{kind:count, agr:pl, about:no} --> [men] | [dogs] | [cats] | [parks] | [bones] | [flights] | [markets].
noun{kind:count, agr:sg, about:yes} --> [hearing].
noun{kind:mass, agr:sg, about:no} --> [news].
noun{kind:mass, agr:sg, about:yes} --> [effect].
noun{kind:name, agr:sg, about:no} --> ['John'] | ['Mary'] | ['Alfred'] | ['United'] | ['Denver'] | ['Houston'].
noun{kind:pronoun, agr:A, case:Case, about:no} --> [Word], { pronoun(Word, A, Case) }.

% "I" takes the verb of a plural.
pronoun(she, sg, nom).   pronoun(he, sg, nom).    pronoun(they, pl, nom).   pronoun('I', pl, nom).
pronoun(her, sg, acc).   pronoun(him, sg, acc).   pronoun(them, pl, acc).   pronoun(me, pl, acc).

verb{frame:passive, form:{finite|relative}} --> [scheduled] | [seen].
verb{frame:Frame, form:{finite|relative}}         --> [Word], { forms(Frame, _, _, Word) }.
verb{frame:Frame, form:{finite|relative}, agr:sg} --> [Word], { forms(Frame, _, Word, _) }.
verb{frame:Frame, form:{finite|relative}, agr:pl} --> [Word], { forms(Frame, Word, _, _) }.
verb{frame:Frame, form:infinitive}                --> [Word], { forms(Frame, Word, _, _) }.

forms(intransitive, sleep,    sleeps,    slept).
forms(intransitive, bark,     barks,     barked).
forms(transitive,   see,      sees,      saw).
forms(transitive,   chase,    chases,    chased).
forms(intransitive, speak,    speaks,    spoke).
forms(transitive,   have,     has,       had).
forms(transitive,   prefer,   prefers,   preferred).
forms(transitive,   cancel,   cancels,   canceled).
forms(dative,       give,     gives,     gave).
forms(trying,       try,      tries,     tried).
forms(persuading,   persuade, persuades, persuaded).
forms(reporting,    think,    thinks,    thought).
