% A grammar of English. Try: logicnlp parse english "I saw the man with the telescope"
%
%   agr     1s 2s 3s 1p 2p 3p                     case    nom, acc
%   vform   base pres past ing pastprt inf passive
%   subcat  what a verb or adjective takes        takes   the vform after an auxiliary
%   ref     what a noun phrase refers to: i we you he she it people things, or nothing: dummy there
%   subj    the ref of a phrase's subject         self    the ref that a reflexive inside it needs
%   gap     none, or what has moved away: np, pp, of, a subject that is 3s or 3p; echo for "what" left in place
%   pol     negative, if the phrase has a word such as "ever" that still needs a "not"
%   time    day, month or clock, for the choice of on, in or at      place   of an adjective: before a noun, after a verb
%   voice   of a clause's verbs: active, state, ing, passive, predicate       neg     +, if it has a "not"
%   bar     how far a phrase is built, so that each reading has one tree
%
% A symbol that begins with $ is a helper, which trees do not show.

:- include('english/lexicon').
:- include('english/clauses').
:- include('english/questions').
:- include('english/relatives').
:- include('english/fronting').
:- include('english/tags').
:- include('english/quotations').
:- include('english/verb_phrases').
:- include('english/complements').
:- include('english/auxiliaries').
:- include('english/ellipsis').
:- include('english/predicates').
:- include('english/expletives').
:- include('english/noun_phrases').
:- include('english/determiners').
:- include('english/names_and_numbers').
:- include('english/modifiers').
:- include('english/comparison').
:- include('english/coordination').
:- include('english/word_classes').
:- include('english/sounds').
:- include('english/mistakes').
:- include('english/wording').

:- start_symbol(s{mood:{decl|yn|wh|imp|excl}, gap:none, pol:positive}).

shown_features([]).
structural_features([gap, bar, mood, aux, kind, alone, definite, of, inverts, nt, time, given, licenses, leads, contrasts, controls,
                     verbal, begins, to, object, person, compares]).
punctuation_is_optional.
hesitations([uh, um, er]).

% `logicnlp generate` keeps to the rules that have only these, after the first, on their right.
generated_from([s, '$subject', np, '$noun', nom, '$object', vp, '$verb_phrase', '$takes',
                auxiliary, predicate, '$quality', adjp, '$graded', pro, det, n, v, aux, adj]).

% The shipped model proposes classes for unknown words, and puts the parses in order.
guess_unknown_words.
ranked_as(Label, phrase) :- member(Label, [np, pp, s, subordinate, relative, wh_clause]).
ranked_as(Label, part) :- member(Label, [vp, adjp]).
ranked_as(Label, Tags) :-
    member(Label-Tags, [n-[noun, propn], name-[propn, noun, adj], v-[verb], aux-[aux], adj-[adj], adv-[adv, adp], p-[adp, sconj]]).
