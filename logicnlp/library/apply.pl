:- module(apply,
    [ maplist/2, maplist/3, maplist/4, maplist/5, foldl/4, foldl/5, include/3, exclude/3,
      partition/4, partition/5, convlist/3, predsort/3, apply/2, foldl/6, scanl/4, max_member/3,
      min_member/3, setup_call_catcher_cleanup/4, call_cleanup/3
    ]).
:- meta_predicate setup_call_catcher_cleanup(0,0,?,0), call_cleanup(0,?,0).
:- meta_predicate
    maplist(1,?), maplist(2,?,?), maplist(3,?,?,?), maplist(4,?,?,?,?), foldl(3,?,?,?),
    foldl(4,?,?,?,?), include(1,?,?), exclude(1,?,?), partition(1,?,?,?), partition(2,?,?,?,?),
    convlist(2,?,?), predsort(3,?,?), apply(:,?), foldl(5,?,?,?,?,?), scanl(3,?,?,?),
    max_member(2,?,?), min_member(2,?,?).

%! maplist(:Goal, ?As) is nondet.
%  Goal holds for each element of the list.
maplist(Goal, As) :- map(As, Goal).

map([], _).
map([A|As], Goal) :-
    call(Goal, A), map(As, Goal).

%! maplist(:Goal, ?As, ?Bs) is nondet.
%  Goal holds for the elements at each position of the lists.
maplist(Goal, As, Bs) :- map(As, Bs, Goal).

map([], [], _).
map([A|As], [B|Bs], Goal) :-
    call(Goal, A, B), map(As, Bs, Goal).

%! maplist(:Goal, ?As, ?Bs, ?Cs) is nondet.
%  Goal holds for the elements at each position of the lists.
maplist(Goal, As, Bs, Cs) :- map(As, Bs, Cs, Goal).

map([], [], [], _).
map([A|As], [B|Bs], [C|Cs], Goal) :-
    call(Goal, A, B, C), map(As, Bs, Cs, Goal).

%! maplist(:Goal, ?As, ?Bs, ?Cs, ?Ds) is nondet.
%  Goal holds for the elements at each position of the lists.
maplist(Goal, As, Bs, Cs, Ds) :- map(As, Bs, Cs, Ds, Goal).

map([], [], [], [], _).
map([A|As], [B|Bs], [C|Cs], [D|Ds], Goal) :-
    call(Goal, A, B, C, D), map(As, Bs, Cs, Ds, Goal).

%! foldl(:Goal, ?List, +Start, -End) is nondet.
%  Threads a value through call(Goal, Element, Before, After), left to right.
foldl(Goal, List, Start, End) :- fold(List, Goal, Start, End).

fold([], _, End, End).
fold([H|T], Goal, Before, End) :- call(Goal, H, Before, After), fold(T, Goal, After, End).

%! foldl(:Goal, ?As, ?Bs, +Start, -End) is nondet.
%  As foldl/4, over two lists.
foldl(Goal, As, Bs, Start, End) :- fold(As, Bs, Goal, Start, End).

fold([], [], _, End, End).
fold([A|As], [B|Bs], Goal, Before, End) :- call(Goal, A, B, Before, After), fold(As, Bs, Goal, After, End).

%! include(:Test, +List, -In) is det.
%  In has the elements of List that pass Test.
include(Test, List, In) :- split(List, Test, In, _).
%! exclude(:Test, +List, -Out) is det.
%  Out has the elements of List that fail Test.
exclude(Test, List, Out) :- split(List, Test, _, Out).
%! partition(:Test, +List, -In, -Out) is det.
%  Both include/3 and exclude/3.
partition(Test, List, In, Out) :- split(List, Test, In, Out).

split([], _, [], []).
split([H|T], Test, In, Out) :-
    (   call(Test, H)
    ->  In = [H|More], split(T, Test, More, Out)
    ;   Out = [H|More], split(T, Test, In, More)
    ).

%! partition(:Compare, +List, -Less, -Equal, -Greater) is det.
%  Splits List by whether call(Compare, Element, Order) gives <, = or >.
partition(_, [], [], [], []).
partition(Compare, [H|T], Less, Equal, Greater) :-
    call(Compare, H, Order),
    (   Order = (<) -> Less = [H|L], Equal = E, Greater = G
    ;   Order = (=) -> Less = L, Equal = [H|E], Greater = G
    ;   Less = L, Equal = E, Greater = [H|G]
    ),
    partition(Compare, T, L, E, G).

%! convlist(:Goal, +List, -Results) is det.
%  As maplist/3, leaving out the elements for which Goal fails.
convlist(_, [], []).
convlist(Goal, [H|T], Results) :-
    ( call(Goal, H, X) -> Results = [X|More] ; Results = More ),
    convlist(Goal, T, More).

%! predsort(:Compare, +List, -Sorted) is semidet.
%  Sorts by call(Compare, Order, A, B), and drops the second of two equals.
predsort(_, [], Sorted) :- !, Sorted = [].
predsort(_, [X], Sorted) :- !, Sorted = [X].
predsort(Compare, List, Sorted) :-
    length(List, N), Half is N // 2, length(Front, Half), append(Front, Back, List),
    predsort(Compare, Front, As), predsort(Compare, Back, Bs),
    merge(As, Bs, Compare, Sorted).

merge([], Bs, _, Sorted) :- !, Sorted = Bs.
merge(As, [], _, Sorted) :- !, Sorted = As.
merge([A|As], [B|Bs], Compare, Sorted) :-
    call(Compare, Order, A, B), !,
    (   Order = (<) -> Sorted = [A|More], merge(As, [B|Bs], Compare, More)
    ;   Order = (>) -> Sorted = [B|More], merge([A|As], Bs, Compare, More)
    ;   merge([A|As], Bs, Compare, Sorted)
    ).

%! apply(:Goal, +Arguments) is nondet.
%  Calls Goal with the list of Arguments added.
apply(Goal, Arguments) :- Call =.. [call, Goal|Arguments], call(Call).

%! foldl(:Goal, ?As, ?Bs, ?Cs, +Start, -End) is nondet.
%  As foldl/4, over three lists.
foldl(_, [], [], [], End, End).
foldl(Goal, [A|As], [B|Bs], [C|Cs], Before, End) :-
    call(Goal, A, B, C, Before, After), foldl(Goal, As, Bs, Cs, After, End).

%! scanl(:Goal, ?List, +Start, -Values) is nondet.
%  As foldl/4, giving Start and every value after it.
scanl(_, [], End, [End]).
scanl(Goal, [H|T], Before, [Before|Values]) :- call(Goal, H, Before, After), scanl(Goal, T, After, Values).

%! max_member(:AtMost, -Max, +List) is semidet.
%  Max is the greatest of List, in an order such as @=<.
max_member(AtMost, Max, [H|T]) :- foldl(greater(AtMost), T, H, Max).

%! min_member(:AtMost, -Min, +List) is semidet.
%  Min is the least of List, in an order such as @=<.
min_member(AtMost, Min, [H|T]) :- foldl(lesser(AtMost), T, H, Min).

greater(AtMost, X, Best, New) :- ( call(AtMost, X, Best) -> New = Best ; New = X ).
lesser(AtMost, X, Best, New) :- ( call(AtMost, Best, X) -> New = Best ; New = X ).

%! setup_call_catcher_cleanup(:Setup, :Goal, ?Catcher, :Cleanup) is nondet.
%  As setup_call_cleanup/3, if Catcher unifies with how Goal ended: exit, fail, ! or exception(Ball).
setup_call_catcher_cleanup(Setup, Goal, Catcher, Cleanup) :-
    '$box'(fail, End),
    setup_call_cleanup(Setup, watched(Goal, End), ( '$unbox'(End, How), '$rebox'(End, done), How = Catcher -> Cleanup ; true )),
    (   '$unbox'(End, done) -> true
    ;   '$rebox'(End, !)
    ;   '$rebox'(End, fail), fail
    ).

watched(Goal, End) :- catch(Goal, Ball, ( '$rebox'(End, exception(Ball)), throw(Ball) )), '$rebox'(End, exit).

%! call_cleanup(:Goal, ?Catcher, :Cleanup) is nondet.
%  As setup_call_catcher_cleanup/4, with no setup.
call_cleanup(Goal, Catcher, Cleanup) :- setup_call_catcher_cleanup(true, Goal, Catcher, Cleanup).
