% Transformational grammar. docs/transformations.md has the notation.
%
%   optional particle_movement: [v, prt, np] ==> [1, 0, 3 + 2].
%   see + past ==> saw.
%
% A sentence is unspelt, the transformations are undone, and the chart parses what is left as deep
% structures. Each of those is then run forward, and kept if it gives the sentence.
:- module(transformations,
    [ transform/3, op(900, fx, optional), op(900, fx, obligatory), op(900, fx, forbidden),
      op(800, xfx, ==>), op(550, xfx, before), op(550, xfx, after)
    ]).
:- use_module(library(theory)).
:- use_module(library(transformations/notation)).
:- use_module(library(transformations/forward)).
:- use_module(library(transformations/backward)).
:- use_module(library(transformations/spelling)).
:- '$on_import'(theory:adopt(transformations)).
:- meta_predicate transform(:, ?, ?).
:- table tables/3.

%! transform(+Deep, -Words, -Rules) is nondet.
%  The transformations named in Rules make a list of a deep structure's morphemes into the sentence Words.
transform(Qualified, Words, Names) :-
    strip_module(Qualified, M, Deep), must_be(list, Deep),
    derivation(M, _, Deep, Words, Steps), pairs_keys(Steps, Names).

derivation(M, Start, Deep, Words, Steps) :-
    grammar(M, Rules, Table), chart_tree(M, Start, Deep, Tree),
    derived(M, Rules, Tree, Surface, Steps, [], []), said(Table, Surface, _, Words).

spoken(M, Start, Deep, Words) :- distinct(Words, derivation(M, Start, Deep, Words, _)).

%% The notation

expansion(_, (Head --> _), _) :-
    member(Start, [optional _, obligatory _, _ + _]), subsumes_term(Start, Head),
    refuse("the arrow of a transformation or a morphophonemic rule is `==>`", []).
expansion(_, (Head --> Body), Terms) :-
    phrase_rules(Head, Body, Rules), Rules = [(Category --> Plain)|_], category_name(Category, Name),
    findall(Fact, ( member(Rule, Rules), declaration(base, Rule, Fact) ), Base),
    findall(Fact, ( alternative(Plain, One), kind_of_rule(Category, One, Kind), declaration(Name, Kind, Fact) ),
            Kinds),
    append([Rules, Base, Kinds], Terms).
expansion(M, (Rule :- Goal), Terms) :-
    !, nonvar(Rule), rule_facts(M, Rule, Condition, Facts),
    condition(Goal, Condition, Clauses), append(Facts, Clauses, Terms).
expansion(M, end_of_file, [('$words'{} --> [Word])|Rules]) :-
    !, catch(spellings(M, Table), error(existence_error(procedure, _), _), fail),     % a later file may define it
    findall(Known, ( member(_-Words, Table), member(Known, Words) ; inserted(M, Known) ), All),
    sort(All, [Word|Others]),
    findall(('$words'{} --> [Other]), member(Other, Others), Rules).
expansion(M, Rule, Facts) :- rule_facts(M, Rule, true, Facts).

kind_of_rule(Class, [Word], entry(Class, Word, true)) :- !.
kind_of_rule(Class, ([Word], {Goal}), entry(Class, Word, Goal)) :- !.
kind_of_rule(_, _, phrase).

rule_facts(_, Rule, Condition, [Fact]) :-
    Rule =.. [Need, Written], memberchk(Need, [optional, obligatory]), !,
    (   subsumes_term(_:_ ==> _, Written), Written = (Title:Description ==> Change), title(Title, Name, Position)
    ->  variants(Description, Change, Variants), Variants = [variant(Slots, _)|_],
        ( maplist(is_kept, Slots) -> refuse("this change changes nothing", []) ; true ),
        declaration(transformation, Position-rule(Need, Name, Variants, Condition), Fact)
    ;   refuse("write `~w name: [factor, ...] ==> [change, ...]`", [Need])
    ).
rule_facts(_, forbidden Written, Condition, [Fact]) :-
    (   subsumes_term(_:[_|_], Written), Written = (Title:Description), title(Title, Name, Position)
    ->  variants(Description, none, Variants),
        declaration(transformation, Position-rule(forbidden, Name, Variants, Condition), Fact)
    ;   refuse("write `forbidden name: [factor, ...]`", [])
    ).
rule_facts(_, Left ==> Right, Condition, [Fact]) :-
    (   ( subsumes_term(_:[_|_], Left) ; is_list(Left) )
    ->  refuse("a transformation begins with `optional` or `obligatory`, and its name", [])
    ;   spelling_rule(Left, Right, Condition, Rule), declaration(spelling, Rule, Fact)
    ).

title(Name, Name, last) :- atom(Name).
title(Name before Other, Name, before(Other)) :- atom(Name), atom(Other).
title(Name after Other, Name, after(Other)) :- atom(Name), atom(Other).

inserted(M, Word) :-
    declared(M, transformation, _-rule(_, _, Variants, _), _), member(variant(Slots, _), Variants),
    member(slot(_, _, Items), Slots), flat_items(Items, Flat), member(word(Word), Flat), nonvar(Word).

% The transformations in their order, and the table of spellings.
grammar(M, Rules, Table) :- '$generation'(Now), tables(M, Now, grammar(Rules, Table)).

tables(M, _Generation, grammar(Rules, Table)) :-
    findall(Position-rule(Need, Name, Variants, Condition, Place),
            declared(M, transformation, Position-rule(Need, Name, Variants, Condition), Place), Written),
    foldl(placed, Written, [], Rules), spellings(M, Table).
tables(M, Generation, stages(Stages)) :- tables(M, Generation, grammar(Rules, _)), stages(M, Rules, Stages).

placed(before(Name)-Rule, Rules0, Rules) :-
    append(Front, [Next|Back], Rules0), arg(2, Next, Name), !, append(Front, [Rule, Next|Back], Rules).
placed(after(Name)-Rule, Rules0, Rules) :-
    append(Front, [Last|Back], Rules0), arg(2, Last, Name), \+ memberchk(rule(_, Name, _, _, _), Back),
    !, append(Front, [Last, Rule|Back], Rules).
placed(_-Rule, Rules0, Rules) :- append(Rules0, [Rule], Rules).

%% Readings

candidate(M, Start, Words, Candidate) :-
    grammar(M, _, Table), '$generation'(Now), tables(M, Now, stages(Stages)),
    underlying(M, Table, Stages, Start, Words, Strings),
    findall(Tree, ( member(String, Strings), chart_tree(M, Start, String, Tree) ), Trees),
    ( member(Tree, Trees), Candidate = deep(Tree) ; Candidate = failed(Trees) ).

reading(M, Words, deep(Deep), node(Root, Children),
        [[tree('deep structure', Before), tree('surface structure', After)], [table('', Rows)]]) -->
    { grammar(M, Rules, Table) }, derived(M, Rules, Deep, Surface, Steps), { said(Table, Surface, Spelt, Said) },
    (   { Said == Words } -> []
    ;   { leaves(Surface, Morphemes), \+ \+ unspelt(Table, Words, Morphemes) },
        broken(spelling, none, "the morphophonemic rules make this \"~w\"", [Text]),
        { atomic_list_concat(Said, ' ', Text) }
    ),
    { Surface = node(Category, Below), all_with_words(Below, Spelt, [], Children, []),
      copy_term(Category, Root), leaves(Deep, Underlying), pairs_keys(Steps, Names),
      ignore(Root = _{deep:Underlying, rules:Names}),
      maplist(labelled, [Deep, Surface], [Before, After]), maplist(step_row, ['deep structure'-Deep|Steps], Lines),
      atomic_list_concat(Words, ' ', Sentence),
      append([[rule, result]|Lines], [['morphophonemic rules', Sentence]], Rows) }.
reading(_, _, failed([]), _, _) -->
    broken(base, none, "no deep structure that the phrase structure rules give underlies these words", []).
reading(M, _, failed([Deep|_]), _, _) -->
    broken(derivation, none, "the deep structure \"~w\" gives \"~w\", and not these words", [Text, Sentence]),
    unlikely, unlikely,
    { grammar(M, Rules, Table), once(derived(M, Rules, Deep, Surface, _, [], [])), said(Table, Surface, _, Said),
      string_text(Deep, Text), atomic_list_concat(Said, ' ', Sentence) }.

said(Table, Surface, Spelt, Words) :-
    leaves(Surface, Morphemes), spelt(Table, Morphemes, Spelt), append(Spelt, Words).

% The tree with each word in the place of its first morpheme.
with_words(node(Category, Children), Spelt0, Spelt) -->
    !, { phrase(all_with_words(Children, Spelt0, Spelt), Below) },
    ( { Below == [], Children \== [] } -> [] ; [node(Category, Below)] ).
with_words(_, [Words|Spelt], Spelt) --> Words.

all_with_words([], Spelt, Spelt) --> [].
all_with_words([Child|Children], Spelt0, Spelt) -->
    with_words(Child, Spelt0, Spelt1), all_with_words(Children, Spelt1, Spelt).

step_row(Name-Tree, [Name, Text]) :- string_text(Tree, Text).

%% Slips

slip(M, Place, Format, Args) :-
    declared(M, transformation, Position-rule(_, _, Variants, _), Place),
    (   Position =.. [_, Name], \+ ( declared(M, transformation, _-rule(_, Name, _, _), Earlier), Earlier \== Place ),
        did_you_mean(Name, Known^declared(M, transformation, _-rule(_, Known, _, _), _), Hint),
        Format-Args = "there is no transformation ~w~w"-[Name, Hint]
    ;   member(variant(Slots, _), Variants), member(slot(_, Factor, _), Slots),
        factor_atom(Factor, Atom), unknown(M, Atom, Format, Args)
    ).
slip(M, Place, "there is no class ~w~w", [Name, Hint]) :-
    declared(M, spelling, spelling(Parts, _, _, _), Place), member(class(Class, _), Parts),
    undefined_category(M, Class, Name, Hint), \+ declared(M, spelling, spelling(_, Name, _, _), _).
slip(M, Place, "no rule gives the morpheme ~q~w", [Word, Hint]) :-
    findall(Known, ( is_morpheme(M, Known), atom(Known) ), Morphemes),
    declared(M, spelling, spelling(Parts, _, _, _), Place), member(word(Word), Parts),
    atom_length(Word, Length), Length > 3, \+ memberchk(Word, Morphemes), \+ is_morpheme(M, Word),
    did_you_mean(Word, Known^member(Known, Morphemes), Hint), Hint \== ''.

unknown(M, cat(Category), "there is no category ~w~w", [Name, Hint]) :-
    undefined_category(M, Category, Name, Near), \+ is_built(M, Name),
    ( is_morpheme(M, Name) -> format(atom(Hint), "; a word is written [~q]", [Name]) ; Hint = Near ).
unknown(M, cat(Category), "no rule gives ~w the feature ~w, so this never matches", [Name, Feature]) :-
    feature_structure(Category, Name, Pairs), defined_category(M, Name),
    member(Feature:_, Pairs), \+ is_built(M, Name),
    \+ ( declared(M, base, Rule, _), sub_category(Other, Rule),
         feature_structure(Other, Name, Given), memberchk(Feature:_, Given) ).
unknown(M, word(Word), "no rule gives the word ~q", [Word]) :- nonvar(Word), \+ is_morpheme(M, Word).

is_built(M, Name) :-
    declared(M, transformation, _-rule(_, _, Variants, _), _), member(variant(Slots, _), Variants),
    member(slot(_, _, Items), Slots),
    built_node(Items, Category, _), category_name(Category, Name).

is_morpheme(M, Word) :- inserted(M, Word).
is_morpheme(M, Word) :- class_of(M, Word, _).
is_morpheme(M, Word) :-
    declared(M, base, Rule, _), in_rule(Words, Rule),
    is_list(Words), member(Other, Words), nonvar(Other), Other = Word.

sub_category(Category, Rule) :- in_rule(Category, Rule), is_feature_structure(Category).

in_rule(Part, Term) :-
    (   Term =.. [Connective, A, B], memberchk(Connective, [-->, ',', ;])
    ->  ( in_rule(Part, A) ; in_rule(Part, B) )
    ;   Part = Term
    ).
