% Completeness and coherence in plain Prolog, for the f-structures that parse/4 gives.
:- module(plain_lfg, [well_formed/1, has_pred/1]).

% The subject and object that are there are just those that the verb governs.
well_formed(F) :-
    feature(F, governs, Governed), feature_structure(F, _, Pairs),
    findall(Function, ( member(Function, [subj, obj]), memberchk(Function:G, Pairs), has_pred(G) ), Governed).

has_pred(F) :- feature_structure(F, _, Pairs), memberchk(pred:_, Pairs).
