% Priority queues, as pairing heaps: heap(Tree, Size), where a tree is t(Key, Priority, Trees) or nil.
:- module(heaps,
    [ empty_heap/1, singleton_heap/3, add_to_heap/4, get_from_heap/4, min_of_heap/3, heap_size/2,
      merge_heaps/3, list_to_heap/2, heap_to_list/2, min_of_heap/5, delete_from_heap/4
    ]).

%! empty_heap(?Heap) is semidet.
%  Heap is empty.
empty_heap(heap(nil, 0)).

%! singleton_heap(?Heap, ?Priority, ?Key) is semidet.
%  Heap holds just Key.
singleton_heap(heap(t(Key, Priority, []), 1), Priority, Key).

%! add_to_heap(+Heap, +Priority, ?Key, -New) is det.
%  New is Heap with Key.
add_to_heap(Heap, Priority, Key, New) :- singleton_heap(One, Priority, Key), merge_heaps(Heap, One, New).

%! get_from_heap(+Heap, -Priority, -Key, -Rest) is semidet.
%  Key has the least Priority in the standard order, and Rest has the others.
get_from_heap(heap(t(Key, Priority, Below), N), Priority, Key, heap(Tree, M)) :- M is N - 1, meld_in_pairs(Below, Tree).

%! min_of_heap(+Heap, -Priority, -Key) is semidet.
%  Key has the least Priority.
min_of_heap(heap(t(Key, Priority, _), _), Priority, Key).

%! heap_size(+Heap, -Size) is det.
%  Heap has Size keys.
heap_size(heap(_, Size), Size).

%! merge_heaps(+A, +B, -Both) is det.
%  Both has the keys of A and of B.
merge_heaps(heap(A, N), heap(B, M), heap(Tree, Size)) :- Size is N + M, meld(A, B, Tree).

% Which of two equal priorities comes first decides what a beam search keeps; this is SWI-Prolog's way.
meld(nil, Tree, Tree) :- !.
meld(Tree, nil, Tree) :- !.
meld(A, B, Tree) :-
    A = t(_, P, _), B = t(_, Q, _),
    ( P @< Q -> over(A, B, Tree) ; over(B, A, Tree) ).

over(t(Key, Priority, Below), Other, t(Key, Priority, [Other|Below])).

meld_in_pairs([], nil).
meld_in_pairs([Tree], Tree) :- !.
meld_in_pairs([A, B|More], Tree) :- meld(A, B, Pair), meld_in_pairs(More, Rest), meld(Pair, Rest, Tree).

%! list_to_heap(+Pairs, -Heap) is det.
%  Heap has these Priority-Key pairs.
list_to_heap(Pairs, Heap) :- foldl(add_pair, Pairs, heap(nil, 0), Heap).

add_pair(Priority-Key, Heap, New) :- add_to_heap(Heap, Priority, Key, New).

%! heap_to_list(+Heap, -Pairs) is det.
%  The Priority-Key pairs of Heap, least first.
heap_to_list(Heap, Pairs) :-
    ( get_from_heap(Heap, P, K, Rest) -> Pairs = [P-K|More], heap_to_list(Rest, More) ; Pairs = [] ).

%! min_of_heap(+Heap, -Least, -First, -Next, -Second) is semidet.
%  The keys First and Second have the two least priorities.
min_of_heap(Heap, Least, First, Next, Second) :- get_from_heap(Heap, Least, First, Rest), min_of_heap(Rest, Next, Second).

%! delete_from_heap(+Heap, -Priority, +Key, -Rest) is semidet.
%  Rest is Heap without Key, which had Priority.
delete_from_heap(Heap, Priority, Key, Rest) :-
    get_from_heap(Heap, Least, First, Others),
    (   First = Key -> Priority = Least, Rest = Others
    ;   delete_from_heap(Others, Priority, Key, Fewer), add_to_heap(Fewer, Least, First, Rest)
    ).
