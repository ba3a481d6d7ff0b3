% Reads a transformation into variants, one for each choice of its opt(...) factors, longest first.
%
%   [v, prt, np] ==> [1, 0, 3 + 2]
%   variant([slot(1, cat(v), [f(1)]), slot(2, cat(prt), []), slot(3, cat(np), [f(3), f(2)])], [1, 2, 3])
%
% A slot has a factor's number, what it matches, and what takes its place. A factor is cat(Category),
% word(Word), same(Number), gap, then(A, B) or or(A, B). An item is f(Number), word(Word) or
% node(Category, Items). The last list has the factors that every variant shares.
:- module(transformation_notation,
    [variants/3, factor_atom/2, flat_items/2, class_of/3, summands/2, built_node/3, is_kept/1]).
:- use_module(library(theory)).

% A Change of `none` leaves each factor as it is.
variants(Description, none, Variants) :-
    is_list(Description), !, findall(Number, nth1(Number, Description, _), Change),
    variants(Description, Change, Variants).
variants(Description, Change, Variants) :-
    (   is_list(Description), Description \== [], is_list(Change)
    ->  true
    ;   refuse("write [factor, ...] ==> [what takes its place, ...]", [])
    ),
    length(Description, Count), length(Change, Given),
    (   Given =:= Count
    ->  true
    ;   refuse("the description has ~w factors, but the change has ~w: give one for each, and 0 to delete one",
               [Count, Given])
    ),
    numlist(1, Count, Numbers), maplist(slot(Count), Numbers, Description, Change, Slots),
    maplist(check_gap(Slots), Slots),
    findall(Number, ( member(slot(Number, Factor, _), Slots), Factor \= opt(_), Factor \== gap ), Shared),
    ( Shared == [] -> refuse("a description needs a factor that is neither `...` nor optional", []) ; true ),
    include(is_optional, Slots, Optional), maplist(arg(1), Optional, Droppable),
    findall(Absent, sublist_of(Droppable, Absent), Choices), maplist(variant(Slots, Shared), Choices, Variants).

slot(Count, Number, Written, Change, slot(Number, Factor, Items)) :-
    (   Written == '...' -> Factor = gap
    ;   nonvar(Written), Written = opt(Inner) -> factor(Inner, Plain), Factor = opt(Plain)
    ;   integer(Written), Written > 0, Written < Number -> Factor = same(Written)
    ;   integer(Written) -> refuse("factor ~w can only repeat an earlier one", [Number])
    ;   factor(Written, Factor)
    ),
    phrase(items(Count, Change), Items).

factor(Written, _) :- var(Written), !, refuse("write `...` for any stretch of the tree, not a variable", []).
factor((A, B), then(X, Y)) :- !, factor(A, X), factor(B, Y).
factor(Written, or(X, Y)) :- ( Written = (A ; B) ; Written = '|'(A, B) ), !, factor(A, X), factor(B, Y).
factor([Word], word(Word)) :- !.
factor([Word|Words], then(word(Word), Rest)) :- !, factor(Words, Rest).
factor(Written, cat(Category)) :- category(Written, Category).

items(_, Word) --> { var(Word) }, !, [word(Word)].
items(_, 0) --> !.
items(Count, Number) --> { integer(Number) }, !,
    (   { between(1, Count, Number) }
    ->  [f(Number)]
    ;   { refuse("there is no factor ~w: the description has ~w", [Number, Count]) }
    ).
items(Count, Sum) --> { summands(Sum, [A, B|More]) }, !, foldl(items(Count), [A, B|More]).
items(_, Words) --> { is_list(Words) }, !, foldl(word, Words).
items(_, Word) --> { atom(Word) }, !, word(Word).
items(Count, Category:Below) --> { is_feature_structure(Category) }, !, built(Count, Category, [Below]).
items(Count, Node) -->
    { Node \= {_}, \+ is_feature_structure(Node), compound(Node), Node =.. [Name|Below], \+ current_op(_, _, Name) },
    !, { category(Name, Category) }, built(Count, Category, Below).
items(_, Other) -->
    { refuse("`~q` is no change: join numbers and words by +, as in 2 + by + 1, or build a node, as in pp(by + 1)",
             [Other]) }.

word(Word) --> [word(Word)].

built(Count, Category, Below) --> { phrase(foldl(items(Count), Below), Items) }, [node(Category, Items)].

check_gap(Slots, slot(Number, Factor, Items)) :-
    (   Factor == gap,
        (   Items \== [f(Number)]
        ;   member(slot(Other, _, Moved), Slots), Other \== Number,
            flat_items(Moved, Flat), member(Item, Flat), Item == f(Number)
        )
    ->  refuse("factor ~w is `...`, which must stay as it is: write just ~w in its place", [Number, Number])
    ;   true
    ).

is_optional(slot(_, opt(_), _)).

is_kept(slot(Number, _, Items)) :- Items == [f(Number)].

sublist_of([], []).
sublist_of([X|Xs], Ys) :- sublist_of(Xs, Zs), ( Ys = Zs ; Ys = [X|Zs] ).

variant(All, Shared, Absent, variant(Slots, Shared)) :-
    maplist(present(Absent), All, Reduced), closed_up(Reduced, Slots).

present(Absent, slot(Number, Written, Items), slot(Number, Factor, Kept)) :-
    ( memberchk(Number, Absent) -> Factor = absent ; Written = opt(Factor) -> true ; Factor = Written ),
    without(Absent, Items, Kept).

without(Absent, Items, Kept) :- convlist(item_without(Absent), Items, Kept).

item_without(Absent, f(Number), f(Number)) :- \+ memberchk(Number, Absent).
item_without(_, word(Word), word(Word)).
item_without(Absent, node(Category, Items), node(Category, Kept)) :- without(Absent, Items, Kept), Kept \== [].

% What was to stand in the place of an absent factor goes to its neighbour.
closed_up([], []).
closed_up([slot(_, absent, [])|Slots], Closed) :- !, closed_up(Slots, Closed).
closed_up([slot(Number, Factor, Own), slot(_, absent, Orphans)|Slots], Closed) :-
    Factor \== gap, !, append(Own, Orphans, Items), closed_up([slot(Number, Factor, Items)|Slots], Closed).
closed_up([slot(_, absent, Orphans), slot(Number, Factor, Own)|Slots], Closed) :-
    Factor \== gap, !, append(Orphans, Own, Items), closed_up([slot(Number, Factor, Items)|Slots], Closed).
closed_up([slot(Number, absent, _)|_], _) :-
    !, refuse("when factor ~w is absent, what takes its place has no node to stand beside", [Number]).
closed_up([Slot|Slots], [Slot|Closed]) :- closed_up(Slots, Closed).

% Each category and word that a factor names.
factor_atom(cat(Category), cat(Category)).
factor_atom(word(Word), word(Word)).
factor_atom(same(_, Model), Atom) :- factor_atom(Model, Atom).
factor_atom(Factor, Atom) :-
    ( Factor = then(A, B) ; Factor = or(A, B) ), ( factor_atom(A, Atom) ; factor_atom(B, Atom) ).

% The factors and words of some items, without the nodes above them.
flat_items(Items, Flat) :- phrase(foldl(flat, Items), Flat).

flat(node(_, Items)) --> !, foldl(flat, Items).
flat(Item) --> [Item].

% Each node that some items build, with the items under it.
built_node(Items, Category, Below) :-
    member(node(Outer, Inner), Items), ( Category-Below = Outer-Inner ; built_node(Inner, Category, Below) ).

% A word of the lexicon, and its class.
class_of(M, Word, Class) :- declared(M, _, entry(Class, Word, Goal), _), M:Goal.

% The parts that + joins. Prolog reads a + v{}:b + c as (a + v{}):(b + c), which is not what is meant.
summands(Sum, [Sum]) :- var(Sum), !.
summands(A + B, Parts) :- !, summands(A, Front), summands(B, Back), append(Front, Back, Parts).
summands(A:B, Parts) :-
    summands(A, Left), append(Front, [Category], Left), is_feature_structure(Category), !,
    summands(B, [Inside|Back]), append(Front, [Category:Inside|Back], Parts).
summands(Part, [Part]).
