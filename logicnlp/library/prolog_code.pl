% Looking at a program, and building its goals.
:- module(prolog_code,
    [ nth_clause/3, clause_property/2, source_file/2, context_module/1, mkconj/3, mkdisj/3,
      semicolon_list/2, pi_head/2, most_general_goal/2, extend_goal/3
    ]).
:- meta_predicate nth_clause(:,?,?), source_file(:,?), context_module(:).

%! nth_clause(?Head, ?N, ?Reference) is nondet.
%  Reference is the Nth clause of Head's predicate; either Head or Reference is given.
nth_clause(Head, N, Reference) :-
    (   var(Reference) -> most_general_goal(Head, General), call_nth(clause(General, _, Reference), N)
    ;   clause_property(Reference, predicate(Module:Indicator)), pi_head(Indicator, General),
        strip_module(Head, _, Plain), copy_term(General, Plain),
        call_nth(clause(Module:General, _, Found), Place), Found == Reference, !, N = Place
    ).
%! clause_property(+Reference, ?Property) is nondet.
%  The clause has a predicate(Module:Name/Arity) and a line_count(N), or is a `fact`, or `erased`.
clause_property(Reference, Property) :- '$clause_properties'(Reference, Properties), member(Property, Properties).
%! source_file(?Head, ?File) is nondet.
%  File, named from the root, defines Head's predicate.
source_file(Head, File) :- predicate_property(Head, file(Name)), '$source_path'(Name, File).
%! context_module(-Module) is det.
%  This goal stands in Module.
context_module(Qualified) :- strip_module(Qualified, Module, Module).

%! mkconj(@A, @B, -Both) is det.
%  Both is (A, B), without a `true`.
mkconj(A, B, Both) :- ( A == true -> Both = B ; B == true -> Both = A ; Both = (A, B) ).
%! mkdisj(@A, @B, -Either) is det.
%  Either is (A ; B), without a `false` or `fail`.
mkdisj(A, B, Either) :- ( is_false(A) -> Either = B ; is_false(B) -> Either = A ; Either = (A ; B) ).

is_false(Goal) :- ( Goal == false -> true ; Goal == fail ).

%! semicolon_list(?Disjunction, ?List) is semidet.
%  List has the members of (A ; B ; ...).
semicolon_list(Disjunction, [X|Xs]) :-
    (   ( var(Disjunction) -> nonvar(Xs), Xs = [_|_] ; true ), Disjunction = (First ; Rest)
    ->  X = First, semicolon_list(Rest, Xs)
    ;   X = Disjunction, Xs = []
    ).
%! pi_head(?Indicator, ?Head) is det.
%  Head is a goal of the predicate Name/Arity or Name//Arity.
pi_head(Indicator, Head) :-
    (   ( subsumes_term(_:_, Indicator) ; subsumes_term(_:_, Head) )
    ->  Indicator = Module:Inner, Head = Module:Plain, pi_head(Inner, Plain)
    ;   subsumes_term(_//_, Indicator) -> Indicator = Name//Own, Arity is Own + 2, functor(Head, Name, Arity)
    ;   Indicator = Name/Arity, functor(Head, Name, Arity)
    ).
%! most_general_goal(+Goal, -General) is det.
%  General is Goal with a new variable for each argument.
most_general_goal(Goal, General) :- pi_head(Indicator, Goal), pi_head(Indicator, General).
%! extend_goal(+Goal, +Extra, -Extended) is det.
%  Extended is Goal with the list Extra after its arguments.
extend_goal(Goal, Extra, Extended) :-
    (   var(Goal) -> Extended =.. [call, Goal|Extra]
    ;   Goal = Module:Plain -> Extended = Module:Inner, extend_goal(Plain, Extra, Inner)
    ;   Goal =.. Parts, append(Parts, Extra, All), Extended =.. All
    ).
