:- module(random,
    [ random/1, random/3, random_between/3, random_member/2, random_permutation/2, maybe/1, maybe/0,
      random_select/3, randseq/3, randset/3, maybe/2, random_perm2/4
    ]).

%! random(-X) is det.
%  X is a random float from 0 to 1.
random(X) :- X is random_float.
%! random(+Low, +High, -X) is det.
%  X is a random number from Low up to, but not including, High.
random(Low, High, X) :-
    ( integer(Low), integer(High) -> X is Low + random(High - Low) ; X is Low + random_float * (High - Low) ).
%! random_between(+Low, +High, -N) is semidet.
%  N is a random integer from Low to High.
random_between(Low, High, N) :- Low =< High, N is Low + random(High - Low + 1).
%! random_member(-X, +List) is semidet.
%  X is a random element of List.
random_member(X, List) :- length(List, N), random_between(1, N, I), nth1(I, List, X).
%! random_permutation(+List, -Shuffled) is det.
%  Shuffled is List in a random order.
random_permutation(List, Shuffled) :-
    map_list_to_pairs(random_key, List, Pairs), keysort(Pairs, Sorted), pairs_values(Sorted, Shuffled).
%! maybe(+P) is semidet.
%  Succeeds with probability P.
maybe(P) :- random_float < P.

random_key(_, X) :- random(X).

%! maybe is semidet.
%  Succeeds half of the time.
maybe :- maybe(0.5).

%! random_select(-X, +List, -Rest) is semidet.
%  X is a random element of List, and Rest has the others.
random_select(X, List, Rest) :- length(List, N), random_between(1, N, I), nth1(I, List, X, Rest).

%! randseq(+K, +N, -List) is semidet.
%  List has K different random integers from 1 to N.
randseq(K, N, List) :- K =< N, findall(X, limit(K, distinct(X, (repeat, random_between(1, N, X)))), List).

%! randset(+K, +N, -Set) is semidet.
%  As randseq/3, sorted.
randset(K, N, Set) :- randseq(K, N, List), sort(List, Set).

%! maybe(+K, +N) is semidet.
%  Succeeds K times in N.
maybe(K, N) :- random(N) < K.

%! random_perm2(?A, ?B, ?X, ?Y) is semidet.
%  X and Y are A and B, in a random order.
random_perm2(A, B, X, Y) :- ( maybe -> X-Y = A-B ; X-Y = B-A ).
