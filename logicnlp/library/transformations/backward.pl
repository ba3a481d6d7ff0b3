% From a string of morphemes back to the strings that might underlie it.
%
% The transformations are undone on strings, the last first. That needs to know which stretch could
% be which factor, and a covering grammar says so: the phrase structure rules, where any node that
% the transformations up to this one may change can be what they would change it to. The cover
% accepts too much, and so does all of this; running the transformations forward then decides.
% The strings are many, so grammar/theories/undoing.py keeps them in one graph, and parses that.
:- module(transformation_backward, [stages/3, underlying/6]).
:- use_module(library(theory)).
:- use_module(library(transformations/notation)).

%% Covering grammars

% A stage for each rule, the last first, and one for the base: stage(Cover, KeptFeatures, Categories, Patterns).
stages(M, Rules, Stages) :-
    findall(Rule, declared(M, base, Rule, _), Base), exclude(is_filter, Rules, Changing),
    foldl(stage(M, Base), Changing, Forward, [], _), reverse([stage(Base, all, [], [])|Forward], Stages).

is_filter(rule(forbidden, _, _, _, _)).

stage(M, Base, rule(_, _, Written, _, _), stage(Cover, Kept, Wanted, Patterns), Edits0, Edits) :-
    findall(Slots, ( member(variant(Exact, _), Written), loosened(Exact, Slots) ), Variants),
    findall(Edit, ( member(Slots, Variants), edit(M, Slots, Edit) ), Own), append(Own, Edits0, Edits),
    findall(Key, ( member((Atom --> _), Edits), key(Atom, Key) ), Keys), sort(Keys, Edited),
    findall(Category, distinct(Category, named_in(Variants, Category)), Categories),
    findall(Name, ( member(Category, Categories), feature_structure(Category, _, Pairs), member(Name:_, Pairs) ),
            Kept),
    findall(Rule, distinct(Rule, ( cover_rule(M, Base, Edits, Edited, Full), lightened(Kept, Full, Rule) )), Cover),
    maplist(lightened(Kept), Categories, Wanted),
    findall(Pattern, ( member(Slots, Variants), pattern(M, Categories, Slots, Pattern) ), Patterns).

named_in(Variants, Category) :-
    member(Slots, Variants), member(slot(_, Factor, _), Slots), factor_atom(Factor, cat(Category)).

% The chart is much smaller with only the features that this rule asks for.
lightened(all, Term, Term) :- !.
lightened(Kept, Category, Light) :-
    is_feature_structure(Category), !, feature_structure(Category, Name, Pairs),
    include(is_among(Kept), Pairs, Needed),
    ( Kept == [] -> Light = Name ; feature_structure(Light, Name, Needed) ).
lightened(_, Item, Item) :- ( is_list(Item) ; Item = {_} ), !.
lightened([], at(Key, _), Key) :- !.
lightened(Kept, at(Key, Held), Light) :- !,
    ( is_feature_structure(Held) -> lightened(Kept, Held, Inner), Light =.. [Key, Inner] ; Light = Key ).
lightened(Kept, Term, Light) :-
    Term =.. [Connective|Parts], maplist(lightened(Kept), Parts, Lights), Light =.. [Connective|Lights].

is_among(Names, Name:_) :- memberchk(Name, Names).

% Features are left out, so that a rule which was wrongly applied can be named. But a rule with `...`
% would then be undone almost anywhere.
loosened(Exact, Slots) :-
    maplist(with_model(Exact), Exact, Plain),
    ( memberchk(slot(_, gap, _), Plain) -> Slots = Plain ; maplist(loose_slot, Plain, Slots) ).

with_model(Slots, slot(Number, same(Model), Items), slot(Number, same(Model, Factor), Items)) :-
    !, memberchk(slot(Model, Factor, _), Slots).
with_model(_, Slot, Slot).

loose_slot(slot(Number, Factor, Items), slot(Number, Loose, Items)) :- loose(Factor, Loose).

loose(cat(Category), cat(Any)) :- category_name(Category, Name), category(Name, Any).
loose(word(Word), word(Word)).
loose(same(Model, Factor), same(Model, Loose)) :- loose(Factor, Loose).
loose(then(A, B), then(X, Y)) :- loose(A, X), loose(B, Y).
loose(or(A, B), or(X, Y)) :- loose(A, X), loose(B, Y).

% What a category or word may become, as `Atom --> Factors`; or a node that a rule builds.
edit(M, Slots, (Atom --> Body)) :-
    member(Slot, Slots), \+ is_kept(Slot), Slot = slot(Number, Factor, Items),
    factor_atom(Factor, Atom), ( Atom = word(Word), var(Word) -> any_word(M, Word) ; true ),
    (   append(Before, [f(Number)|After], Items)
    ->  ( Before \== [], Parts = [Before, [own(Atom)]] ; After \== [], Parts = [[own(Atom)], After] ),
        append(Parts, Beside)
    ;   Beside = Items
    ;   Factor \= cat(_), Factor \= word(_), Beside = []
    ),
    maplist(item_factor(M, Slots), Beside, Body).
edit(M, Slots, (built(Category) --> Body)) :-
    member(slot(_, _, Items), Slots), built_node(Items, Given, Below), loose(cat(Given), cat(Category)),
    maplist(item_factor(M, Slots), Below, Body).

item_factor(_, _, own(Atom), Atom).
item_factor(_, Slots, f(Number), Factor) :- memberchk(slot(Number, Written, _), Slots), copy_term(Written, Factor).
item_factor(M, _, word(Word), Factor) :-
    ( nonvar(Word), class_of(M, Word, Class) -> Factor = or(word(Word), cat(Class)) ; Factor = word(Word) ).
item_factor(_, _, node(Given, _), Factor) :- loose(cat(Given), Factor).

key(cat(Category), Key) :- category_name(Category, Name), atom_concat('$at ', Name, Key).
key(word(Word), '$at_word') :- var(Word), !.
key(word(Word), Key) :- atom_concat('$at_word ', Word, Key).

cover_rule(_, Base, _, Edited, (Head --> Body)) :- member((Head --> Plain), Base), covered(Edited, Plain, Body).
cover_rule(_, _, Edits, Edited, Rule) :-
    member((Atom --> Factors), Edits), foldl(then_factor(Edited), Factors, [], Body),
    ( Atom = built(Category) -> Rule = (Category --> Body) ; position(Edited, Atom, Head), Rule = (Head --> Body) ).
cover_rule(M, _, Edits, Edited, Rule) :-                       % an edited position may also hold what it held
    member((Atom --> _), Edits), Atom \= built(_), loose(Atom, Any), position(Edited, Any, Position),
    (   Any = cat(Category) -> Rule = (Position --> Category)
    ;   Any = word(Word),
        ( Rule = (Position --> [Word]) ; nonvar(Word), class_of(M, Word, Class), Rule = (Class --> Position) )
    ).
cover_rule(M, _, Edits, _, (Class --> [Word])) :-               % a word that a rule puts in the place of another
    member((word(Old) --> Factors), Edits), member(Factor, Factors),
    factor_atom(Factor, word(Word)), class_of(M, Old, Class).

then_factor(Edited, Factor, Before, Both) :-
    factor_body(Edited, Factor, Body), ( Before == [] -> Both = Body ; Both = (Before, Body) ).

factor_body(Edited, then(A, B), (X, Y)) :- !, factor_body(Edited, A, X), factor_body(Edited, B, Y).
factor_body(Edited, or(A, B), (X ; Y)) :- !, factor_body(Edited, A, X), factor_body(Edited, B, Y).
factor_body(Edited, same(_, Factor), Body) :- !, factor_body(Edited, Factor, Body).
factor_body(Edited, Atom, Body) :- position(Edited, Atom, Body).

position(Edited, Atom, at(Key, Held)) :- key(Atom, Key), memberchk(Key, Edited), !, arg(1, Atom, Held).
position(_, cat(Category), Category).
position(_, word(Word), [Word]).

covered(Edited, (A, B), (X, Y)) :- !, covered(Edited, A, X), covered(Edited, B, Y).
covered(Edited, (A ; B), (X ; Y)) :- !, covered(Edited, A, X), covered(Edited, B, Y).
covered(Edited, [Word|Words], (X, Y)) :- nonvar(Word), !, position(Edited, word(Word), X), covered(Edited, Words, Y).
covered(Edited, Category, Position) :- is_feature_structure(Category), !, position(Edited, cat(Category), Position).
covered(_, Other, Other).

%% Undoing

% pattern(Output, Input): the parts of the string after the rule, and the same stretches before it.
pattern(M, Categories, Slots, pattern(Output, Input)) :-
    maplist(stretch, Slots, Stretches), maplist(same_stretch(Stretches), Slots),
    maplist(arg(3), Slots, Lists), append(Lists, Items), flat_items(Items, Flat),
    maplist(part(M, Categories, Slots, Stretches), Flat, Output),
    maplist(recovered(M, Flat, Slots, Stretches), Slots), pairs_values(Stretches, Input),
    term_variables(Output, Read), term_variables(Read-Input, All), append(Read, Lost, All),
    maplist(any_word(M), Lost).

any_word(M, Word) :- distinct(Word, class_of(M, Word, _)), atomic(Word).

stretch(slot(Number, _, _), Number-_).

same_stretch(Stretches, slot(Number, Factor, _)) :-
    ( Factor = same(Model, _) -> memberchk(Number-Words, Stretches), memberchk(Model-Words, Stretches) ; true ).

part(_, _, _, _, word(Word), word(Word)).
part(M, Categories, Slots, Stretches, f(Number), Part) :-
    memberchk(slot(Number, Factor, _), Slots), memberchk(Number-Words, Stretches),
    recogniser(M, Categories, Factor, Test), Part = factor(Test, Words).

% A factor with span(N, Least) for each category: its number, and the fewest words that it can have.
recogniser(M, Categories, cat(Category), span(N, Least)) :-
    nth1(N, Categories, Known), Known =@= Category, !,
    ( \+ \+ chart_tree(M, Category, [], _) -> Least = 0 ; Least = 1 ).
recogniser(_, _, word(Word), word(Word)).
recogniser(_, _, gap, gap).
recogniser(M, Categories, same(_, Factor), Test) :- recogniser(M, Categories, Factor, Test).
recogniser(M, Categories, then(A, B), then(X, Y)) :- maplist(recogniser(M, Categories), [A, B], [X, Y]).
recogniser(M, Categories, or(A, B), or(X, Y)) :- maplist(recogniser(M, Categories), [A, B], [X, Y]).

% What was deleted has a copy elsewhere, or else is each word that it could have been, or nothing.
recovered(M, Flat, Slots, Stretches, slot(Number, Factor, _)) :-
    (   ( Twin = Number ; Factor = same(Twin, _) ; member(slot(Twin, same(Number, _), _), Slots) ),
        memberchk(f(Twin), Flat)
    ->  true
    ;   memberchk(Number-Words, Stretches), distinct(Words, yield(M, Factor, Words))
    ).

yield(_, word(Word), [Word]).
yield(M, then(A, B), Words) :- yield(M, A, Front), yield(M, B, Back), append(Front, Back, Words).
yield(M, or(A, B), Words) :- yield(M, A, Words) ; yield(M, B, Words).
yield(M, same(_, Factor), Words) :- yield(M, Factor, Words).
yield(M, cat(Category), Words) :-
    ( Words = [] ; Words = [Word], distinct(Word, class_of(M, Word, _)) ), \+ \+ chart_tree(M, Category, Words, _).

% Strings are those that a deep structure of the category Start might have, if it is spelt as Words.
underlying(M, Table, Stages, Start, Words, Strings) :-
    findall(pattern(Output, [Morphemes]),
            ( member(Morphemes-Spelt, Table), subset(Spelt, Words), findall(word(Word), member(Word, Spelt), Output) ),
            Spellings),
    maplist(started(Start), Stages, Started),
    underlying_strings(M, [stage(none, none, [], Spellings)|Started], Words, Found), sort(Found, Strings).

started(Start, stage(Cover, Kept, Categories, Patterns), stage(Cover, Light, Categories, Patterns)) :-
    lightened(Kept, Start, Light).
