% Loose ways to compare two atoms.
:- module(matching,
    [ dwim_match/2, dwim_match/3, wildcard_match/2, sub_atom_icasechk/3, atom_prefix/2
    ]).

%! dwim_match(+A, +B) is semidet.
%  As dwim_match/3, for any difference.
dwim_match(A, B) :- dwim_match(A, B, _).
%! dwim_match(+A, +B, -Difference) is semidet.
%  A and B are `equal`, or differ by a mismatched_char, inserted_char or transposed_char, by how
%  their words are `separated`, or by a transposed_word.
dwim_match(A, B, Difference) :- atom_chars(A, As), atom_chars(B, Bs), difference(As, Bs, Found), !, Difference = Found.

difference(As, As, equal).
difference(As, Bs, Slip) :- ( As = [_, _, _|_] -> true ; Bs = [_, _, _|_] ), slip(As, Bs, Slip).
difference(As, Bs, Difference) :-
    words(As, Xs), words(Bs, Ys),
    (   Xs == Ys -> Difference = separated
    ;   slip(Xs, Ys, transposed_char) -> Difference = transposed_word
    ).

slip([X|As], [X|Bs], Slip) :- !, slip(As, Bs, Slip).
slip([_|Rest], [_|Rest], mismatched_char).
slip([X, Y|Rest], [Y, X|Rest], transposed_char).
slip([_|Rest], Rest, inserted_char).
slip(Rest, [_|Rest], inserted_char).

words(Chars, Words) :- phrase(parted(Chars), Parted), atom_chars(Atom, Parted), atomic_list_concat(Words, '_', Atom).

parted([]) --> [].
parted([C|Cs]) --> ( { char_type(C, upper(Lower)) } -> ['_', Lower] ; { C == (-) } -> ['_'] ; [C] ), parted(Cs).

%! wildcard_match(+Pattern, +Text) is semidet.
%  Text fits a Pattern with *, ?, [a-z] or {one,other}.
wildcard_match(Pattern, Text) :- atom_chars(Pattern, Marks), atom_chars(Text, Chars), phrase(fits(Marks), Chars), !.

fits([]) --> [].
fits([Mark|Marks]) --> fits(Mark, Marks).

fits(*, Marks) --> !, ( fits(Marks) ; [_], fits(*, Marks) ).
fits(?, Marks) --> !, [_], fits(Marks).
fits(\, [Char|Marks]) --> !, [Char], fits(Marks).
fits('[', Marks) --> { append(Set, [']'|Rest], Marks) }, !, [Char], { once(in_set(Set, Char)) }, fits(Rest).
fits('{', Marks) -->
    { append(Inside, ['}'|Rest], Marks) }, !,
    { atom_chars(Listed, Inside), atomic_list_concat(Choices, ',', Listed), member(Choice, Choices) },
    { atom_chars(Choice, Chosen) }, fits(Chosen), fits(Rest).
fits(Char, Marks) --> [Char], fits(Marks).

in_set([Low, -, High|Rest], Char) :- !, ( Low @=< Char, Char @=< High ; in_set(Rest, Char) ).
in_set([First|Rest], Char) :- ( First == Char ; in_set(Rest, Char) ).

%! sub_atom_icasechk(+Atom, ?Start, +Part) is semidet.
%  Part is first in Atom at Start, in any case.
sub_atom_icasechk(Atom, Start, Part) :- downcase_atom(Atom, A), downcase_atom(Part, P), sub_atom(A, Start, _, _, P), !.
%! atom_prefix(+Atom, +Prefix) is semidet.
%  Atom begins with Prefix.
atom_prefix(Atom, Prefix) :- sub_atom(Atom, 0, _, _, Prefix).
