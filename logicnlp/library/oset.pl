% The older names for ordered sets.
:- module(oset,
    [ oset_is/1, oset_union/3, oset_int/3, oset_diff/3, oset_dunion/2, oset_dint/2, oset_addel/3,
      oset_delel/3, oset_power/2
    ]).

%! oset_is(@Term) is semidet.
%  As is_ordset/1.
oset_is(Term) :- is_ordset(Term).
%! oset_union(+A, +B, -Union) is det.
%  As ord_union/3.
oset_union(A, B, Union) :- ord_union(A, B, Union).
%! oset_int(+A, +B, -Common) is det.
%  As ord_intersection/3.
oset_int(A, B, Common) :- ord_intersection(A, B, Common).
%! oset_diff(+A, +B, -Rest) is det.
%  As ord_subtract/3.
oset_diff(A, B, Rest) :- ord_subtract(A, B, Rest).
%! oset_dunion(+Sets, -Union) is det.
%  As ord_union/2.
oset_dunion(Sets, Union) :- ord_union(Sets, Union).
%! oset_dint(+Sets, -Common) is det.
%  As ord_intersection/2.
oset_dint(Sets, Common) :- ord_intersection(Sets, Common).
%! oset_addel(+Set, +X, -Larger) is det.
%  As ord_add_element/3.
oset_addel(Set, X, Larger) :- ord_add_element(Set, X, Larger).
%! oset_delel(+Set, +X, -Smaller) is det.
%  As ord_del_element/3.
oset_delel(Set, X, Smaller) :- ord_del_element(Set, X, Smaller).
%! oset_power(+Set, -Subsets) is det.
%  Subsets is the ordered set of the subsets of Set.
oset_power(Set, Subsets) :- reverse(Set, Backward), foldl(with_and_without, Backward, [[]], All), sort(All, Subsets).

with_and_without(X, Without, Both) :- maplist(in_front(X), Without, With), append(Without, With, Both).

in_front(X, Set, [X|Set]).
