% Morphophonemic rules, as a table of Morphemes-Words that can be read either way.
%
% A rule with a variable, such as v(V) + past ==> V + ed, has a row for each word of that class.
% Of two rows for the same morphemes the first holds, and rules with no variable come first.
:- module(transformation_spelling, [spelling_rule/4, spellings/2, spelt/3, unspelt/3]).
:- use_module(library(theory)).
:- use_module(library(transformations/notation)).

spelling_rule(Left, Right, Condition, spelling(Parts, Class, Outputs, Condition)) :-
    summands(Left, Written), maplist(part, Written, Parts),
    (   Right == []
    ->  refuse("a morphophonemic rule must give a word; a silent morpheme is an empty category, as in q --> []", [])
    ;   is_list(Right) -> Class = none, Outputs = Right
    ;   compound(Right), Right =.. [Class, Output] -> Outputs = [Output]
    ;   Class = none, Outputs = [Right]
    ).

part(Word, word(Word)) :- atomic(Word), !.
part(Term, class(Category, Word)) :-
    compound(Term),
    ( Term = Category:Word, is_feature_structure(Category) ; Term =.. [Name, Word], category(Name, Category) ), !.
part(Other, _) :-
    refuse("`~q` is no morpheme: write a word, or a class with a variable, as in v(Stem) + past", [Other]).

spellings(M, Table) :-
    findall(Rule, declared(M, spelling, Rule, _), Rules), partition(has_no_class, Rules, Particular, General),
    append(Particular, General, Ordered),
    findall(stem(Class, Word, [Word]), ( class_of(M, Word, Class), nonvar(Word) ), Stems),
    empty_assoc(Empty), foldl(rows(M), Ordered, Stems-Empty, _-Rows), assoc_to_list(Rows, Table).

has_no_class(spelling(Parts, _, _, _)) :- \+ memberchk(class(_, _), Parts).

% What a rule gives under a class, as in v(Stem + ma), is a stem for the rules after it.
rows(M, spelling(Parts, Class, Outputs, Condition), Stems0-Rows0, Stems-Rows) :-
    findall(Morphemes-Words,
            ( maplist(filled(Stems0), Parts, Lists), once(M:Condition),
              append(Lists, Morphemes), maplist(glued, Outputs, Words) ),
            Found),
    foldl(row(Class), Found, Stems0-Rows0, Stems-Rows).

filled(_, word(Word), [Word]).
filled(Stems, class(Pattern, Word), Morphemes) :-
    member(stem(Class, Word, Morphemes), Stems), \+ \+ fits(Pattern, Class).

glued(Sum, Word) :-
    summands(Sum, Parts),
    (   maplist(atomic, Parts)
    ->  atomic_list_concat(Parts, Word)
    ;   refuse("a morphophonemic rule gives `~q`, which is no word", [Sum])
    ).

row(_, Morphemes-_, Stems-Rows, Stems-Rows) :- get_assoc(Morphemes, Rows, _), !.
row(Class, Morphemes-Words, Stems0-Rows0, Stems-Rows) :-
    put_assoc(Morphemes, Rows0, Words, Rows),
    (   Class \== none, Words = [Word]
    ->  category(Class, Category), Stems = [stem(Category, Word, Morphemes)|Stems0]
    ;   Stems = Stems0
    ).

% Each morpheme with the words that it begins, from left to right; the longest row is taken.
spelt(_, [], []).
spelt(Table, [First|Morphemes], Spelt) :-
    findall(Length-Words, ( member([First|Others]-Words, Table), prefix(Others, Morphemes), length(Others, Length) ),
            Rows),
    max_member(Length-Words, [-1-[First]|Rows]), Taken is max(0, Length),
    length(Inside, Taken), append(Inside, Rest, Morphemes), findall([], member(_, Inside), Silent),
    append([Words|Silent], Later, Spelt), spelt(Table, Rest, Later).

% Morphemes that might be spelt as these words.
unspelt(_, [], []).
unspelt(Table, [Word|Words], Morphemes) :-
    ( Own = [Word], Rest = Words ; member(Own-[Word|Others], Table), append(Others, Rest, Words) ),
    append(Own, Later, Morphemes), unspelt(Table, Rest, Later).
