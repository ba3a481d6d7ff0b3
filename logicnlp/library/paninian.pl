% Paninian grammar: a verb demands kārakas, and vibhaktis show which group of words is which.
% docs/paninian.md has the notation.
%
%   frame(eating, [must(karta, [none]), must(karma, [none, ko])]).
%   change(perfective, karta, must([ne])).
%
% The chart groups each stem with its vibhakti or its TAM (tense, aspect and mood). The TAM changes
% the verb's frame, and then each group is given to a demand of a frame, or modifies another group.
:- module(paninian, []).
:- use_module(library(theory)).
:- use_module(library(theory/links)).
:- '$on_import'(theory:adopt(paninian)).
:- '$on_import'(multifile(sandhi/3)).
:- table spelt/5.

%% The notation

expansion(M, stems(Class, Text), Terms) :-
    category(Class, Category), pieces(Text, Stems), sequence_rules(M, vakya, Category, Sequence),
    findall(Term, ( member(Stem, Stems), entry(Category, Stem, Term) ), Entries), append(Sequence, Entries, Terms).
expansion(M, vibhakti(Name, Text), Terms)           :- marker(M, noun, Name, Text, _{}, Terms).
expansion(M, vibhakti(Name, Text, Features), Terms) :- marker(M, noun, Name, Text, Features, Terms).
expansion(M, tam(Name, Text), Terms)                :- marker(M, verb, Name, Text, _{}, Terms).
expansion(M, tam(Name, Text, Features), Terms)      :- marker(M, verb, Name, Text, Features, Terms).
expansion(_, irregular(Stem, Suffix, Word), [Fact]) :- declaration(irregular, irregular(Stem, Suffix, Word), Fact).
expansion(_, nonfinite(Tams), [Fact])               :- names(Tams, Names), declaration(nonfinite, Names, Fact).
expansion(_, nonprojective(Relation), [Fact])       :- nonprojective_fact(Relation, Fact).
expansion(_, frame(Name, Items), [Fact]) :-
    ( atom(Name), is_list(Items) -> true ; refuse("write frame(name, [must(karta, [none]), ...])", []) ),
    maplist(frame_item, Items, Rows), declaration(frame, frame(Name, Rows), Fact).
expansion(M, change(Tams, Karaka, Change), Facts) :- expansion(M, change(Tams, verb, Karaka, Change), Facts).
expansion(_, change(Tams, Verbs, Karaka, Change), [Fact]) :-
    (   atom(Karaka), nonvar(Change), change(Change, Plain)
    ->  names(Tams, Names), category(Verbs, Pattern), declaration(change, change(Names, Pattern, Karaka, Plain), Fact)
    ;   refuse("a change names a kāraka, and then must([...]), may([...]), may, shared, absent or added(must([...]))",
               [])
    ).
expansion(_, modifies(Dependent, Head, Relation), [Fact]) :-
    ( atom(Relation) -> true ; refuse("write modifies(Dependent, Head, relation)", []) ),
    maplist(category, [Dependent, Head], [Below, Above]),
    declaration(modifies, modifies(Below, Above, Relation), Fact).
expansion(_, precedes(Dependent, Head), [Fact]) :-
    maplist(any_category, [Dependent, Head], [Below, Above]), declaration(precedes, precedes(Below, Above), Fact).
expansion(_, agreement(Features, Sources, Default), [Fact]) :-
    (   is_list(Sources), forall(member(Source, Sources), subsumes_term(_:_, Source)), is_feature_structure(Default)
    ->  names(Features, Names), declaration(agreement, agreement(Names, Sources, Default), Fact)
    ;   refuse("write agreement([gender], [karta:none, karma:none], _{gender:m})", [])
    ).

pieces(Text, Atoms) :-
    ( string(Text) -> true ; refuse("expected words in double quotes, but found `~q`", [Text]) ),
    split_string(Text, " \t\n", " \t\n", Strings), exclude(==(""), Strings, Filled),
    maplist(atom_string, Atoms, Filled).

names(Given, Names) :-
    ( is_list(Given) -> Names = Given ; Names = [Given] ),
    ( maplist(atom, Names) -> true ; refuse("expected a name or a list of names, but found `~q`", [Given]) ).

any_category(Given, Category) :- ( var(Given) -> Category = _{} ; category(Given, Category) ).

% A noun or verb waits for its marker, unless it is listed with one; any other word is a group by itself.
entry(Class, Stem, Term) :-
    copy_term(Class, Category), ( has_feature(Category, root, _) -> true ; feature(Category, root, Stem) ),
    category_name(Category, Name),
    (   declaration(Name, stem(Stem, Category), Term)
    ;   \+ needs_marker(Category), Term = (Category --> [Stem])
    ).

needs_marker(Category) :-
    category_name(Category, Name), marked_by(Name, Feature), \+ has_feature(Category, Feature, _).

marked_by(noun, vibhakti).
marked_by(verb, tam).

% "-ta hai" is a suffix and a word.
marker(M, Class, Name, Text, Features,
       [Fact, (Group --> [Word], {paninian:form(M, Suffix, Word, Group)}, Words)|Sequence]) :-
    (   atom(Name), is_feature_structure(Features)
    ->  true
    ;   refuse("a marker has a name, its text, and perhaps features: _{number:sg}", [])
    ),
    pieces(Text, Pieces),
    ( Pieces = [First|Words], atom_concat(-, Suffix, First) -> true ; Suffix = '', Words = Pieces ),
    category(Class, Group), marked_by(Class, Feature),
    (   Group = Features, feature(Group, Feature, Name)
    ->  true
    ;   refuse("these features do not fit a ~w with the ~w ~w", [Class, Feature, Name])
    ),
    declaration(marker, Name-Group, Fact), sequence_rules(M, vakya, Group, Sequence).

frame_item(Name, Name) :- atom(Name), !.
frame_item(Item, row(Karaka, Need, Marks, Features, Place)) :-
    nonvar(Item), Item =.. [Need, Karaka, Given|Rest], memberchk(Need, [must, may]), atom(Karaka),
    ( Rest = [] -> Features = _{} ; Rest = [Features], is_feature_structure(Features) ), !,
    names(Given, Marks), place(Place).
frame_item(Item, _) :-
    refuse("`~q` is not must(karaka, [vibhakti]), may(karaka, [vibhakti]) or the name of a frame", [Item]).

change(added(Change), added(Need, Marks)) :- !, change(Change, marked(Need, Marks)).
change(Change, marked(Need, Marks)) :- Change =.. [Need, Given], memberchk(Need, [must, may]), !, names(Given, Marks).
change(Need, need(Need)) :- memberchk(Need, [must, may, shared, absent]).

%% Word forms

form(M, Suffix, Word, Group) :-
    category_name(Group, Class), '$generation'(Now), spelt(M, Now, Class, Suffix, Forms),
    member(Word-Stem, Forms), declared(M, Class, stem(Stem, Entry), _), needs_marker(Entry), Entry = Group.

spelt(M, _Generation, Class, Suffix, Forms) :-
    findall(Word-Stem, ( declared(M, Class, stem(Stem, _), _), joined(M, Stem, Suffix, Word) ), All),
    list_to_set(All, Forms).

joined(_, Stem, '', Word) :- !, Word = Stem.
joined(M, Stem, Suffix, Word) :-
    (   declared(M, irregular, irregular(Stem, Suffix, Word), _) *-> true
    ;   M:sandhi(Stem, Suffix, Word) -> true
    ;   atom_concat(Stem, Suffix, Word)
    ).

%% Frames

% A group's demands: the rows of its frame, as its TAM changes them.
demands(M, Node, Node-Rows) :-
    arg(2, Node, Group),
    (   has_feature(Group, frame, Frame)
    ->  rows(M, [], Frame, Basic),
        findall(Karaka-Change-Place, applies(M, Group, Karaka, Change, Place), Changes),
        foldl(changed, Changes, Basic, Rows)
    ;   Rows = []
    ).

rows(M, Outer, Frame, Rows) :-
    findall(Row,
            (   \+ memberchk(Frame, Outer), declared(M, frame, frame(Frame, Items), _), member(Item, Items),
                ( atom(Item) -> rows(M, [Frame|Outer], Item, Inner), member(Row, Inner) ; Row = Item )
            ),
            Rows).

applies(M, Group, Karaka, Change, Place) :-
    has_feature(Group, tam, Tam), declared(M, change, change(Tams, Pattern, Karaka, Change), Place),
    memberchk(Tam, Tams), fits(Pattern, Group).

changed(Karaka-added(Need, Marks)-Place, Rows, [row(Karaka, Need, Marks, _{}, Place)|Rows]) :- !.
changed(Change, Rows0, Rows) :- convlist(changed_row(Change), Rows0, Rows).

changed_row(Karaka-Change-Place, row(Karaka, _, Old, Features, _), row(Karaka, Need, Marks, Features, Place)) :-
    !, ( Change = marked(Need, Marks) -> true ; Change = need(Need), Need \== absent, Marks = Old ).
changed_row(Karaka-_-_, Row, Row) :- \+ arg(1, Row, Karaka).

% What a frame may ask for a group by: its vibhakti; its TAM, or `finite`; else its class.
mark(_, Group, Mark) :- has_feature(Group, vibhakti, Own), !, Mark = Own.
mark(M, Group, Mark) :- has_feature(Group, tam, Tam), !, ( Mark = Tam ; is_finite(M, Tam), Mark = finite ).
mark(_, Group, Mark) :- category_name(Group, Mark).

is_finite(M, Tam) :- \+ ( declared(M, nonfinite, Tams, _), memberchk(Tam, Tams) ).

%% Readings

reading(M, _, Tree, Tree, [[tree('', Tree)]]) --> { is_one_word(M, Tree) }, !.
reading(M, Words, Tree, Built, [[Figure], [table('', [[verb, kāraka, need, vibhakti, 'filled by']|Chart])]]) -->
    { nodes(Tree, Nodes), maplist(demands(M), Nodes, Heads), maplist(choices(M, Heads), Nodes, Choices) },
    linked(names(M, sannidhi, akanksha), allowed(M), Choices, Arcs),
    foldl(satisfied(M, Arcs), Heads),
    { summary(Arcs, Top), dependency_tree(Words, Arcs, Top, Built),
      maplist(noted(M), Nodes, Noted), arcs_figure(Words, Noted, Arcs, Figure),
      findall(Line, ( member(Head, Heads), chart_line(Words, Arcs, Head, Line) ), Chart) }.

choices(M, Heads, Node, Count-Node-Arcs) :-
    findall(Rule-Place, declared(M, modifies, Rule, Place), Rules),
    foldl(arcs_from(Node, Rules), Heads, Possible, []),
    partition(looks_good(M), [arc(root, n(0, top, []), Node, root)|Possible], Good, Bad),
    length(Good, Count), append(Good, Bad, Arcs).

arcs_from(n(Number, _, _), _, n(Number, _, _)-_) --> !.
arcs_from(Node, Rules, Head-Rows) --> foldl(demanding(Node, Head), Rows), foldl(modifying(Node, Head), Rules).

demanding(Node, Head, Row) --> { arg(1, Row, Karaka) }, [arc(Karaka, Head, Node, Row)].

modifying(Node, Head, Rule-Place) -->
    (   { copy_term(Rule, modifies(Below, Above, Relation)), is_like(Below, Node), is_like(Above, Head) }
    ->  [arc(Relation, Head, Node, modifies(Below, Above, Place))]
    ;   []
    ).

is_like(Pattern, n(_, Group, _)) :- \+ \+ fits(Pattern, Group).

looks_good(M, Arc) :- \+ \+ allowed(M, Arc, [], [], []).

allowed(M, arc(_, _, n(_, Group, Own), root), _) -->
    !,
    (   { mark(M, Group, finite) } -> []
    ;   broken(akanksha, none, "a sentence needs a finite verb, and ~w is none", [at(Own)])
    ).
allowed(M, Arc, Earlier) --> { arg(4, Arc, Reason) }, licensed(Reason, M, Arc, Earlier), placed(M, Arc).

licensed(modifies(Below, Above, Place), _, arc(_, n(_, Head, Positions), n(_, Group, Own), _), _) -->
    (   { Below-Above = Group-Head } -> []
    ;   broken(agreement, Place, "~w does not agree with ~w", [at(Own), at(Positions)])
    ).
licensed(row(Karaka, Need, Marks, Features, Place), M, arc(_, n(Number, _, Head), Node, _), Earlier) -->
    { \+ memberchk(arc(Karaka, n(Number, _, _), _, _), Earlier), Node = n(_, Group, Own) },
    (   { Need \== shared } -> []
    ;   broken(akanksha, Place, "~w shares the ~w of its head, and cannot have ~w as well",
               [at(Head), Karaka, at(Own)])
    ),
    (   { mark(M, Group, Mark), memberchk(Mark, Marks) } -> []
    ;   broken(vibhakti, Place, "the ~w of ~w takes ~w, but ~w has ~w", [Karaka, at(Head), Wanted, at(Own), Has]),
        { has_feature(Group, vibhakti, Vibhakti), value_text(Vibhakti, Has), listed(Marks, or, Wanted) }
    ),
    suited(Karaka, Features, Place, Head, Node).

suited(Karaka, Features, Place, Head, n(_, Group, Own)) -->
    (   { Features \= Group }
    ->  broken(yogyata, Place, "the ~w of ~w needs ~w ~w, but ~w has ~w",
               [Karaka, at(Head), Feature, Needs, at(Own), Has]),
        { difference(Features, Group, Feature, Needs, Has) }
    ;   []
    ).

placed(M, arc(Relation, Head, Node, _)) -->
    (   { Head = n(From, _, Positions), Node = n(To, _, Own), From < To,
          declared(M, precedes, precedes(Below, Above), Place), is_like(Below, Node), is_like(Above, Head) }
    ->  broken(sannidhi, Place, "as its ~w, ~w must come before ~w", [Relation, at(Own), at(Positions)])
    ;   []
    ).

satisfied(M, Arcs, Node-Rows) -->
    { sort(1, @<, Rows, Karakas) }, foldl(met(Arcs, Node), Karakas),
    { findall(Rule-Place, declared(M, agreement, Rule, Place), Rules) }, foldl(agrees(M, Arcs, Node), Rules).

met(Arcs, Node, row(Karaka, Need, Marks, Features, Place)) -->
    { Node = n(_, _, Head) },
    (   { Need == may ; filler(Arcs, Node, Karaka, _) } -> []
    ;   { Need == must }
    ->  broken(akanksha, Place, "~w lacks its ~w, with the vibhakti ~w", [at(Head), Karaka, Wanted]),
        { listed(Marks, or, Wanted) }
    ;   { shared(Arcs, Node, Karaka, Filler) } -> suited(Karaka, Features, Place, Head, Filler)
    ;   []
    ).

filler(Arcs, n(Number, _, _), Karaka, Filler) :- memberchk(arc(Karaka, n(Number, _, _), Filler, _), Arcs).

% The same kāraka of the nearest verb above that has it.
shared(Arcs, n(Number, _, _), Karaka, Filler) :-
    memberchk(arc(_, Head, n(Number, _, _), _), Arcs),
    ( filler(Arcs, Head, Karaka, Filler) -> true ; shared(Arcs, Head, Karaka, Filler) ).

agrees(M, Arcs, Node, agreement(Names, Sources, Default)-Place) -->
    (   { Node = n(_, Verb, Head), mark(M, Verb, finite), source(M, Arcs, Node, Sources, Default, Source, Whose),
          member(Name, Names), has_feature(Verb, Name, Own), has_feature(Source, Name, Other), Own \= Other }
    ->  broken(agreement, Place, "~w has ~w ~w, but ~w has ~w", [at(Head), Name, Has, Whose, Needs]),
        { maplist(value_text, [Own, Other], [Has, Needs]) }
    ;   []
    ).

source(M, Arcs, n(Number, _, _), Sources, _, Group, at(Own)) :-
    member(Karaka:Mark, Sources), memberchk(arc(Karaka, n(Number, _, _), n(_, Group, Own), Reason), Arcs),
    mark(M, Group, Mark), \+ ( Reason = row(_, _, Marks, _, _), \+ memberchk(Mark, Marks) ), !.
source(_, _, _, _, Default, Default, 'a verb with nothing to agree with').

%% Results

% The top of the tree has the main verb's root and TAM, and the root of each of its kārakas.
summary(Arcs, Top) :-
    category(vakya, Top),
    (   filler(Arcs, n(0, _, _), root, Main)
    ->  arg(2, Main, Verb), dependents(Main, Arcs, Own), maplist(copied(Verb, Top), [root, tam]),
        maplist(karaka_of(Top), Own)
    ;   true
    ).

copied(From, To, Name) :- ( has_feature(From, Name, Value) -> feature(To, Name, Value) ; true ).

karaka_of(Top, arc(Karaka, _, n(_, Group, _), Reason)) :-
    ignore(( Reason = row(_, _, _, _, _), has_feature(Group, root, Root), feature(Top, Karaka, Root) )).

noted(M, Node, Node-Note) :- arg(2, Node, Group), once(mark(M, Group, Mark)), value_text(Mark, Note).

chart_line(Words, Arcs, Node-Rows, [Verb, Karaka, Need, Wanted, Filled]) :-
    Node = n(_, _, Head), words_at(Words, Head, Verb),
    findall(Karaka, member(row(Karaka, _, _, _, _), Rows), Every),
    list_to_set(Every, Karakas), member(Karaka, Karakas),
    memberchk(row(Karaka, Need, _, _, _), Rows),
    findall(Mark, ( Need \== shared, member(row(Karaka, _, Marks, _, _), Rows), member(Mark, Marks) ), All),
    list_to_set(All, Distinct), atomic_list_concat(Distinct, ', ', Wanted),
    (   ( filler(Arcs, Node, Karaka, n(_, _, Own)) ; Need == shared, shared(Arcs, Node, Karaka, n(_, _, Own)) )
    ->  words_at(Words, Own, Filled)
    ;   Filled = ''
    ).

%% Slips

slip(M, Place, "there is no ~w ~w~w", [Kind, Name, Hint]) :-
    mention(M, Kind, Name, Place), atom(Name), \+ known(M, Kind, Name),
    did_you_mean(Name, Known^known(M, Kind, Known), Hint).
slip(M, Place, "these verbs have no frame: write verb{frame:name}", []) :-
    declared(M, verb, stem(_, Verb), Place), \+ has_feature(Verb, frame, _).
slip(M, Place, "no ~w is declared, so these words can never be used; for an unmarked form, write ~w(none, \"\")",
     [Feature, Feature]) :-
    marked_by(Class, Feature), \+ defined_category(M, Class), once(declared(M, Class, stem(_, _), Place)).

own_feature(Name) :- member(Name, [frame, root, tam, vibhakti]).

mention(M, frame, Name, Place) :- declared(M, _, stem(_, Group), Place), has_feature(Group, frame, Name).
mention(M, Kind, Name, Place) :-
    declared(M, frame, frame(_, Items), Place), member(Item, Items),
    ( Item = row(_, _, Marks, _, _) -> Kind = 'vibhakti or TAM', member(Name, Marks) ; Kind = frame, Name = Item ).
mention(M, Kind, Name, Place) :-
    declared(M, change, change(Tams, _, Karaka, Change), Place),
    (   Kind = 'vibhakti or TAM', ( member(Name, Tams) ; arg(2, Change, Marks), member(Name, Marks) )
    ;   Kind = kāraka, Name = Karaka
    ).
mention(M, 'vibhakti or TAM', Name, Place) :- declared(M, nonfinite, Tams, Place), member(Name, Tams).
mention(M, Kind, Name, Place) :-
    declared(M, agreement, agreement(_, Sources, _), Place), member(Karaka:Mark, Sources),
    member(Kind-Name, [kāraka-Karaka, 'vibhakti or TAM'-Mark]).
mention(M, Kind, Name, Place) :-
    member(Key, [modifies, precedes]), declared(M, Key, Rule, Place),
    arg(_, Rule, Pattern), category_name(Pattern, Class),
    (   Kind-Name = class-Class
    ;   Kind = 'vibhakti or TAM', marked_by(_, Feature), has_feature(Pattern, Feature, Name)
    ).

known(M, frame, Name) :- declared(M, frame, frame(Name, _), _).
known(M, class, Name) :- defined_category(M, Name).
known(M, kāraka, Name) :- declared(M, frame, frame(_, Items), _), member(row(Name, _, _, _, _), Items).
known(M, kāraka, Name) :- declared(M, change, change(_, _, Name, added(_, _)), _).
known(M, 'vibhakti or TAM', Name) :-
    (   Name = finite
    ;   declared(M, marker, Name-_, _)
    ;   declared(M, _, stem(_, Group), _), \+ needs_marker(Group), mark(M, Group, Name)
    ).
