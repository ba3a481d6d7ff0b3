:- module(dcg_high_order,
    [ sequence//2, sequence//3, optional//2, sequence//5, foreach//2, foreach//3
    ]).
:- meta_predicate sequence(//,3,//,//,?,?,?), foreach(0,//,?,?), foreach(0,//,//,?,?).
:- meta_predicate sequence(3,?,?,?), sequence(3,//,?,?,?), optional(//,//,?,?).

%! sequence(:Item, ?List)// is nondet.
%  An Item for each element of List, longest first.
sequence(Item, [X|Xs]) --> call(Item, X), sequence(Item, Xs).
sequence(_, []) --> [].

%! sequence(:Item, :Separator, ?List)// is nondet.
%  As sequence//2, with Separator between items.
sequence(Item, Separator, [X|Xs]) -->
    call(Item, X),
    ( Separator, { Xs = [_|_] } -> sequence(Item, Separator, Xs) ; { Xs = [] } ).
sequence(_, _, []) --> [].

%! optional(:Match, :Default)// is det.
%  Match if it is here, else Default.
optional(Match, Default) --> ( Match -> [] ; Default ).

%! sequence(:Start, :Item, :Separator, :End, ?List)// is semidet.
%  As sequence//3, between Start and End.
sequence(Start, Item, Separator, End, List) --> Start, sequence(Item, Separator, List), End, !.

%! foreach(:Generator, :Body)// is nondet.
%  Body, for each solution of Generator.
foreach(Generator, Body) --> foreach(Generator, Body, []).

%! foreach(:Generator, :Body, :Separator)// is nondet.
%  As foreach//2, with Separator between them.
foreach(Generator, Body, Separator) -->
    { term_variables(Generator, Own), term_variables(Own-Body, All), append(Own, Shared, All),
      findall(Shared-Body, Generator, Pairs), pairs_keys_values(Pairs, Keys, Bodies), maplist(=(Shared), Keys)
    },
    separated(Bodies, Separator).

separated([], _) --> [].
separated([Body|Bodies], Separator) --> Body, ( { Bodies == [] } -> [] ; Separator, separated(Bodies, Separator) ).
