% Constituent tests: the sentences that would be good if some words were a phrase. The grammar
% judges them. docs/constituents.md has the notation.
:- module(constituents, [test_sentence/5, passes_test/5]).
:- meta_predicate test_sentence(:, ?, ?, ?, ?), passes_test(:, ?, ?, ?, ?).

%! test_sentence(+Before, +Span, +After, ?Test, -Words) is nondet.
%  Words is a sentence that Test makes of the list Span, which stands between Before and After.
test_sentence(Qualified, Span, After, Test, Words) :-
    strip_module(Qualified, M, Before), trial(M, [], Before, Span, After, Test-Words), Words \== none.

%! passes_test(+Before, +Span, +After, ?Test, -Words) is nondet.
%  As test_sentence/5, where the program's grammar accepts Words.
passes_test(Qualified, Span, After, Test, Words) :-
    strip_module(Qualified, M, _), test_sentence(Qualified, Span, After, Test, Words),
    atomic_list_concat(Words, ' ', Typed), parse_count(M:_, Typed, Count), Count \== 0.

% Words is `none` where a test that moves the span would leave it where it is, and so show nothing.
trial(M, Given, Before, Span, After, Test-Words) :-
    maplist(must_be(list), [Before, Span, After]), frames(M, Given, Frames), member(Test-Frame, Frames),
    split_string(Frame, " ", " ", Strings), exclude(==(""), Strings, Parts),
    foldl(filled(parts(Before, Span, After)), Parts, Built, []), append([Before, Span, After], Sentence),
    (   memberchk("SPAN", Parts), exclude(==(','), Built, Bare), exclude(==(','), Sentence, Bare)
    ->  Words = none
    ;   Words = Built
    ).

filled(parts(Before, Span, After), Part, Words, Rest) :-
    (   memberchk(Part-Own, ["BEFORE"-Before, "SPAN"-Span, "AFTER"-After])
    ->  true
    ;   atom_string(Word, Part), Own = [Word]
    ),
    append(Own, Rest, Words).

% The frames that are Given replace the program's own for that test, and those the English ones.
frames(M, Given, Frames) :-
    findall(Test-Frame, english(Test, Frame), English),
    findall(Test-Frame, ( current_predicate(M:constituent_test/2), M:constituent_test(Test, Frame) ), Own),
    foldl(overridden, [Own, Given], English, Frames).

overridden(New, Old, Frames) :- exclude(is_redefined(New), Old, Kept), append(Kept, New, Frames).

is_redefined(New, Test-_) :- memberchk(Test-_, New).

english(substitution, Frame) :-
    member(Form, [it, them, him, he, she, they, there, then, 'did so', 'does so', 'do so', one, ones]),
    format(string(Frame), "BEFORE ~w AFTER", [Form]).
english(coordination, "BEFORE SPAN and SPAN AFTER").
english(coordination, "BEFORE SPAN or SPAN AFTER").       % a singular subject stays singular
english(fronting,     "SPAN , BEFORE AFTER").
english(clefting,     "it was SPAN that BEFORE AFTER").
english(clefting,     "it is SPAN that BEFORE AFTER").
