:- module(solution_sequences,
    [ limit/2, offset/2, call_nth/2, distinct/1, distinct/2, order_by/2, findnsols/4, group_by/4,
      findnsols/5
    ]).
:- meta_predicate group_by(?,?,0,?), findnsols(?,?,0,?,?).
:- meta_predicate
    limit(?,0), offset(?,0), call_nth(0,?), distinct(0), distinct(?,0), order_by(?,0),
    findnsols(?,?,0,?).

%! call_nth(:Goal, ?N) is nondet.
%  The Nth solution of Goal.
call_nth(Goal, N) :-
    '$box'(0, Box), call(Goal),
    '$unbox'(Box, Before), Count is Before + 1, '$rebox'(Box, Count),
    ( var(N) -> N = Count ; Count =:= N, ! ).

%! limit(+N, :Goal) is nondet.
%  The first N solutions of Goal.
limit(N, Goal) :- N > 0, call_nth(Goal, Count), ( Count =:= N -> ! ; true ).

%! offset(+N, :Goal) is nondet.
%  The solutions of Goal after the first N.
offset(N, Goal) :- call_nth(Goal, Count), Count > N.

%! distinct(:Goal) is nondet.
%  Each solution of Goal once.
distinct(Goal) :- distinct(Goal, Goal).

%! distinct(?Witness, :Goal) is nondet.
%  The first solution of Goal for each value of Witness.
distinct(Witness, Goal) :- '$box'([], Box), call(Goal), '$is_new'(Box, Witness).

%! order_by(+Orders, :Goal) is nondet.
%  The solutions of Goal, sorted by a list of asc(Key) and desc(Key).
order_by(Orders, Goal) :-
    findall(Orders-Goal, Goal, Rows),
    length(Orders, N), numlist(1, N, Places), reverse(Places, Backwards),
    foldl(sort_by(Orders), Backwards, Rows, Sorted),
    member(Orders-Goal, Sorted).

sort_by(Orders, N, Rows, Sorted) :-
    nth1(N, Orders, Order), ( Order = desc(_) -> Direction = (@>=) ; Direction = (@=<) ),
    map_list_to_pairs(key(N), Rows, Pairs), sort(1, Direction, Pairs, Ordered),
    pairs_values(Ordered, Sorted).

key(N, Keys-_, Key) :- nth1(N, Keys, Key).

%! findnsols(+N, ?Template, :Goal, -List) is nondet.
%  As findall/3, N solutions at a time.
findnsols(0, _, _, List) :- !, List = [].
findnsols(N, Template, Goal, List) :-
    '$box'(none, Box),
    (   call_nth(Goal, Count),
        ( '$unbox'(Box, none) -> Before = [] ; '$unbox'(Box, Before) ),
        ( Count mod N =:= 0 -> '$rebox'(Box, []) ; '$rebox'(Box, [Template|Before]), fail ),
        copy_term(Template, Last), reverse([Last|Before], List)
    ;   '$unbox'(Box, Rest), ( Rest == none -> List = [] ; Rest \== [], reverse(Rest, List) )
    ).

%! group_by(+By, ?Template, :Goal, -Bag) is nondet.
%  As bagof/3, where only the variables of By are free.
group_by(By, Template, Goal, Bag) :-
    term_variables(By, Free), term_variables(Free-Goal, All), append(Free, Others, All),
    bagof(Template, Others^call(Goal), Bag).

%! findnsols(+N, ?Template, :Goal, -List, ?Tail) is nondet.
%  As findnsols/4, with Tail after the last element.
findnsols(N, Template, Goal, List, Tail) :- findnsols(N, Template, Goal, Found), append(Found, Tail, List).
