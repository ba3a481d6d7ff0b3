:- module(terms,
    [ sub_term/2, sub_var/2, compound_name_arity/3, compound_name_arguments/3, gensym/2,
      reset_gensym/1, option/2, option/3, divmod/4, comma_list/2, subsumes_chk/2, select_option/3,
      select_option/4, term_variables/3, contains_term/2, free_of_term/2, contains_var/2,
      free_of_var/2, occurrences_of_term/3, mapargs/3, varnumbers/2, expand_goal/2, subsumes/2,
      variant/2, same_term/2, same_functor/2, same_functor/3, same_functor/4, occurrences_of_var/3,
      mapsubterms/3, merge_options/3, reset_gensym/0, var_number/2, nonground/2, term_singletons/2,
      foldsubterms/4, foldsubterms/5, write_length/3, get_attrs/2, put_attrs/2, del_attrs/1
    ]).
:- meta_predicate foldsubterms(3,?,?,?), foldsubterms(4,?,?,?,?).
:- meta_predicate mapsubterms(2,?,?).
:- meta_predicate mapargs(2,?,?), expand_goal(:,?).

%! sub_term(?Part, @Term) is nondet.
%  Part is Term or occurs in it.
sub_term(Term, Term).
sub_term(Part, Term) :- compound(Term), arg(_, Term, Argument), sub_term(Part, Argument).
%! sub_var(@Part, @Term) is semidet.
%  A term identical to Part occurs in Term.
sub_var(Part, Term) :- sub_term(Found, Term), Found == Part, !.

%! compound_name_arity(?Compound, ?Name, ?Arity) is semidet.
%  As functor/3, for compounds.
compound_name_arity(Term, Name, Arity) :- var(Term), Arity == 0, !, '$no_arguments'(Term, Name).
compound_name_arity(Term, Name, Arity) :- functor(Term, Name, Arity), must_be(compound, Term).
%! compound_name_arguments(?Compound, ?Name, ?Arguments) is semidet.
%  As =.., for compounds.
compound_name_arguments(Term, Name, Arguments) :- var(Term), Arguments == [], !, '$no_arguments'(Term, Name).
compound_name_arguments(Term, Name, Arguments) :- Term =.. [Name|Arguments], must_be(compound, Term).
%! subsumes_chk(@General, @Specific) is semidet.
%  An older name of subsumes_term/2.
subsumes_chk(General, Specific) :- subsumes_term(General, Specific).

%! comma_list(?Conjunction, ?List) is semidet.
%  List has the members of (A, B, ...).
comma_list(Conjunction, [X|Xs]) :-
    (   ( var(Conjunction) -> nonvar(Xs), Xs = [_|_] ; true ), Conjunction = (First, Rest)
    ->  X = First, comma_list(Rest, Xs)
    ;   X = Conjunction, Xs = []
    ).

%! gensym(+Base, -Atom) is det.
%  Atom is Base with the next number: a1, a2, ...
gensym(Base, Atom) :- flag(gensym(Base), Last, Last + 1), N is Last + 1, atomic_list_concat([Base, N], Atom).
%! reset_gensym(+Base) is det.
%  Starts the numbers of Base again.
reset_gensym(Base) :- flag(gensym(Base), _, 0).

%! option(?Option, +Options) is semidet.
%  Option, as name(Value), is the first of its name in Options.
option(Option, Options) :-
    Option =.. [Name, Value], General =.. [Name, Found],
    ( memberchk(General, Options) -> true ; memberchk(Name=Found, Options) ),
    Value = Found.
%! option(?Option, +Options, +Default) is semidet.
%  As option/2, with Default if Options has none of that name.
option(Option, Options, Default) :-
    Option =.. [Name, Value], General =.. [Name, Found],
    ( option(General, Options) -> Value = Found ; Value = Default ).

%! divmod(+A, +B, -Quotient, -Remainder) is det.
%  Quotient is A div B, and Remainder is A mod B.
divmod(A, B, Quotient, Remainder) :- Quotient is A div B, Remainder is A mod B.

%! select_option(?Option, +Options, -Rest) is semidet.
%  As option/2, and Rest has the other options.
select_option(Option, Options, Rest) :-
    option(Option, Options), Option =.. [Name, Value],
    ( selectchk(Option, Options, Rest) -> true ; selectchk(Name=Value, Options, Rest) ).

%! select_option(?Option, +Options, -Rest, +Default) is semidet.
%  As option/3, and Rest has the other options.
select_option(Option, Options, Rest, Default) :-
    option(Option, Options, Default), ( select_option(Option, Options, Others) -> Rest = Others ; Rest = Options ).

%! term_variables(@Term, -Variables, ?Tail) is det.
%  As term_variables/2, with Tail after the last.
term_variables(Term, Variables, Tail) :- term_variables(Term, Found), append(Found, Tail, Variables).

%! contains_term(?Part, ?Term) is semidet.
%  Part unifies with a part of Term.
contains_term(Part, Term) :- sub_term(Part, Term), !.

%! free_of_term(@Part, @Term) is semidet.
%  Part unifies with no part of Term.
free_of_term(Part, Term) :- \+ sub_term(Part, Term).

%! contains_var(@Part, @Term) is semidet.
%  As sub_var/2.
contains_var(Part, Term) :- sub_var(Part, Term).

%! free_of_var(@Part, @Term) is semidet.
%  No part of Term is identical to Part.
free_of_var(Part, Term) :- \+ sub_var(Part, Term).

%! occurrences_of_term(@Part, @Term, -Count) is det.
%  Part unifies with Count parts of Term.
occurrences_of_term(Part, Term, Count) :- aggregate_all(count, sub_term(Part, Term), Count).

%! mapargs(:Goal, +Term, ?New) is nondet.
%  As maplist/3, over the arguments of two terms with the same name.
mapargs(Goal, Term, New) :- Term =.. [Name|As], same_length(As, Bs), New =.. [Name|Bs], maplist(Goal, As, Bs).

%! varnumbers(+Term, -Copy) is det.
%  Copy has a variable for each '$VAR'(N) of Term; the inverse of numbervars/3.
varnumbers(Term, Copy) :- unnumber(_, Term, Copy).

unnumber(Variables, Term, Copy) :-
    (   ( \+ compound(Term) ; is_feature_structure(Term) ) -> Copy = Term
    ;   Term = '$VAR'(N) -> memberchk(N-Copy, Variables)
    ;   mapargs(unnumber(Variables), Term, Copy)
    ).

%! expand_goal(:Goal, -Expanded) is det.
%  Expanded is what loading would make of Goal, by goal_expansion/2.
expand_goal(Qualified, Expanded) :- strip_module(Qualified, Module, Goal), expanded(Module, [], Goal, Expanded).

% A goal is not expanded again inside its own expansion.
expanded(_, _, Goal, Goal) :- \+ callable(Goal), !.
expanded(Module, Above, Goal, Expanded) :-
    \+ ( member(Earlier, Above), Earlier =@= Goal ),
    '$goal_expansion'(Module:Goal, New), !,
    expanded(Module, [Goal|Above], New, Expanded).
expanded(Module, Above, Goal, Expanded) :-
    (   functor(Goal, Name, 2), memberchk(Name, [',', ;, ->, *->]) -> Kinds = [0, 0]
    ;   predicate_property(Module:Goal, meta_predicate(Head)) -> Head =.. [_|Kinds]
    ), !,
    Goal =.. [Name|Arguments], maplist(argument_expanded(Module, Above), Kinds, Arguments, New),
    Expanded =.. [Name|New].
expanded(_, _, Goal, Goal).

argument_expanded(Module, Above, Kind, Old, New) :-
    ( memberchk(Kind, [0, ^]) -> expanded(Module, Above, Old, New) ; New = Old ).

%! subsumes(?General, @Specific) is semidet.
%  As subsumes_term/2, and then unifies the two.
subsumes(General, Specific) :- subsumes_term(General, Specific), General = Specific.
%! variant(@A, @B) is semidet.
%  As A =@= B.
variant(A, B) :- A =@= B.
%! same_term(@A, @B) is semidet.
%  As A == B, since no term can be changed.
same_term(A, B) :- A == B.
%! same_functor(?A, ?B) is semidet.
%  A and B have one name and arity.
same_functor(A, B) :- same_functor(A, B, _, _).
%! same_functor(?A, ?B, ?Arity) is semidet.
%  As same_functor/2, with their Arity.
same_functor(A, B, Arity) :- same_functor(A, B, _, Arity).
%! same_functor(?A, ?B, ?Name, ?Arity) is semidet.
%  As same_functor/2, with their Name and Arity.
same_functor(A, B, Name, Arity) :-
    ( var(A) -> functor(B, Name, Arity), functor(A, Name, Arity) ; functor(A, Name, Arity), functor(B, Name, Arity) ).
%! occurrences_of_var(@Part, @Term, -Count) is det.
%  Count parts of Term are identical to Part.
occurrences_of_var(Part, Term, Count) :- aggregate_all(count, ( sub_term(Found, Term), Found == Part ), Count).
%! mapsubterms(:Goal, +Term, -New) is det.
%  New is Term, with each outermost part that Goal can change changed.
mapsubterms(Goal, Term, New) :-
    (   nonvar(Term), call(Goal, Term, Changed) -> New = Changed
    ;   compound(Term) -> mapargs(mapsubterms(Goal), Term, New)
    ;   New = Term
    ).
%! merge_options(+New, +Old, -Merged) is det.
%  Merged has New, and those of Old that New does not name.
merge_options(New, Old, Merged) :- append(New, Old, All), map_list_to_pairs(option_name, All, Pairs),
    sort(1, @<, Pairs, Firsts), pairs_values(Firsts, Merged).

option_name(Option, Name) :- ( Option = (Name = _) -> true ; functor(Option, Name, _) ).

%! reset_gensym is det.
%  Starts the numbers of every base again.
reset_gensym :- retractall(edinburgh:counter(gensym(_), _)).

%! var_number(@Term, -Number) is semidet.
%  Term is what numbervars/3 makes of a variable.
var_number(Term, Number) :- nonvar(Term), Term = '$VAR'(Number).
%! nonground(@Term, -Variable) is semidet.
%  Variable is the first in Term.
nonground(Term, Variable) :- term_variables(Term, [Variable|_]).
%! term_singletons(@Term, -Variables) is det.
%  Variables occur once in Term.
term_singletons(Term, Variables) :- term_variables(Term, All), include(once_in(Term), All, Variables).

once_in(Term, Variable) :- occurrences_of_var(Variable, Term, 1).

%! foldsubterms(:Goal, +Term, +Before, -After) is det.
%  As foldl/4, over the outermost parts of Term for which Goal succeeds.
foldsubterms(Goal, Term, Before, After) :- foldsubterms(unchanged(Goal), Term, _, Before, After).
%! foldsubterms(:Goal, +Term, -New, +Before, -After) is det.
%  As mapsubterms/3, with a state that goes from part to part.
foldsubterms(Goal, Term, New, Before, After) :-
    (   nonvar(Term), call(Goal, Term, Changed, Before, Next) -> New = Changed, After = Next
    ;   compound(Term) -> Term =.. [Name|As], foldl(foldsubterms(Goal), As, Bs, Before, After), New =.. [Name|Bs]
    ;   New = Term, After = Before
    ).

unchanged(Goal, Term, Term, Before, After) :- call(Goal, Term, Before, After).

%! write_length(@Term, -Length, +Options) is semidet.
%  write_term/2 would write Length characters, and no more than any max_length(N).
write_length(Term, Length, Options) :-
    format(string(Text), '~W', [Term, Options]), string_length(Text, Length),
    \+ ( option(max_length(Most), Options), Length > Most ).

%! get_attrs(@Var, -Attributes) is semidet.
%  Var has Attributes, as att(Module, Value, More), ending in [].
get_attrs(Var, Attributes) :- '$attributes'(Var, Attributes), Attributes \== [].
%! put_attrs(+Var, +Attributes) is det.
%  Var has these attributes and no others.
put_attrs(Var, Attributes) :- del_attrs(Var), each_attribute(Attributes, put_attr(Var)).
%! del_attrs(@Var) is det.
%  Removes all the attributes of Var.
del_attrs(Var) :- '$attributes'(Var, Attributes), each_attribute(Attributes, remove(Var)).

each_attribute([], _).
each_attribute(att(Module, Value, More), Goal) :- call(Goal, Module, Value), each_attribute(More, Goal).

remove(Var, Module, _) :- del_attr(Var, Module).
