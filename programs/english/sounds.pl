% "a" and "an" go by the sound of the next word, whatever phrase that is in.

:- multifile(bad_pair/3).
bad_pair(a, Next, "a vowel sound comes next, so it must be \"an\"") :- onset(Next, vowel).
bad_pair(an, Next, "a consonant sound comes next, so it must be \"a\"") :- onset(Next, consonant).

% The sound is told from the spelling. Initials, figures and a few words go either way, and have none.
onset(Word, Sound) :-
    atom(Word), sub_atom(Word, 0, 1, _, First), char_type(First, alpha), \+ char_type(First, digit(_)),
    \+ upcase_atom(Word, Word), downcase_atom(Word, Lower),
    \+ begins(Lower, [herb, histor, homage, 'x-', 'u-']),
    (   begins(Lower, [hour, honest, honor, honour, heir, unid, unim, unin, oner]) -> Sound = vowel
    ;   begins(Lower, [eu, ewe, one, once, uni, unan, ubi, uk, ura, ure, uri, uro, usa, use, usi, usu, ute, uti, uto]) -> Sound = consonant
    ;   begins(Lower, [a, e, i, o, u, é]) -> Sound = vowel
    ;   Sound = consonant
    ).

begins(Word, Beginnings) :- member(Beginning, Beginnings), sub_atom(Word, 0, _, _, Beginning), !.
