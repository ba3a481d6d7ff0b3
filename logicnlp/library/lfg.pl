% Lexical-Functional Grammar: rules and entries with equations. docs/lfg.md has the notation.
%
%   s --> np: "(↑ SUBJ) = ↓", vp.
%
% The chart gets `s{} --> np{}, vp{}`. Each of its trees is then matched against the annotated
% rules, whose equations are solved from the top down; but choices come last, so that trying
% another undoes little.
:- module(lfg, []).
:- use_module(library(theory)).
:- use_module(library(lfg/equations)).
:- use_module(library(lfg/structures)).
:- '$on_import'(theory:adopt(lfg)).

%% The notation

expansion(_, (Head --> Body), Terms) :-
    annotated(Body, [], Annotated, Bare), phrase_rules(Head, Bare, Rules), category(Head, Mother),
    findall(Fact, ( alternative(Annotated, One), key(Mother, One, Key), declaration(Key, rule(Mother, One), Fact) ),
            Facts),
    append(Rules, Facts, Terms).
expansion(_, template(Template, Text), [Fact]) :-
    (   callable(Template), Template =.. [Name|Names], maplist(atom, Names), string(Text)
    ->  pairs_keys_values(Parameters, Names, Variables), Head =.. [Name|Variables],
        read_equations(Text, Parameters, Equations), declaration(template, template(Head, Equations), Fact)
    ;   refuse("write template(name, \"equations\"), or template(name(parameter), \"equations\")", [])
    ).
expansion(_, Declaration, Facts) :-
    Declaration =.. [Kind, Names], memberchk(Kind, [governable, nondistributive]),
    ( is_list(Names), maplist(atom, Names) -> true ; refuse("~w takes a list of names", [Kind]) ),
    findall(Fact, ( member(Name, Names), downcase_atom(Name, Lower), declaration(Kind, Lower, Fact) ), Facts).

% A body with its equations on each daughter, and the same without them. Outer are a group's.
annotated(Body, _, _, Body) :- var(Body), !.
annotated(Part:Annotation, Outer, Annotated, Bare) :-
    !, annotation(Annotation, Own), append(Outer, Own, Equations), annotated(Part, Equations, Annotated, Bare).
annotated(Body, Outer, Annotated, Bare) :-
    Body =.. [Connective|Parts], length(Parts, Count), connective(Connective/Count, Name), !,
    maplist(annotated_part(Outer), Parts, Inner, Bares), Annotated =.. [Name|Inner], Bare =.. [Connective|Bares].
annotated({Goal}, _, goal(Goal), {Goal}) :- !.
annotated(Words, Equations, words(Words, Equations), Words) :-
    is_list(Words), !,
    ( mentions_down(Equations) -> refuse("a word has no ↓: its equations are about ↑", []) ; true ).
annotated(Text, _, _, _) :-
    string(Text), !, refuse("equations need a daughter and a colon before them, as in np: \"~w\"", [Text]).
annotated(Name, Given, daughter(Category, Equations), Category) :-
    category(Name, Category),
    (   category_name(Category, Label), atom(Label), sub_atom(Label, 0, 1, _, $)
    ->  refuse("~w cannot be hidden: each node of a c-structure has an f-structure", [Label])
    ;   ( mentions_down(Given) ; memberchk(use(_), Given) )
    ->  Equations = Given
    ;   Equations = [defines(path(up, []), path(down, []))|Given]
    ).

annotated_part(Outer, Part, Annotated, Bare) :- annotated(Part, Outer, Annotated, Bare).

connective((',')/2, then).  connective((;)/2, ;).   connective('|'/2, ;).
connective(opt/1, opt).     connective(star/1, star).

mentions_down(Equations) :- sub_term(Part, Equations), subsumes_term(path(down, _), Part), !.

annotation(Template, [use(Template)]) :- var(Template), !.          % the rule's goals will name it
annotation(Text, Equations) :- string(Text), !, read_equations(Text, [], Equations).
annotation(List, Equations) :- is_list(List), !, maplist(annotation, List, Lists), append(Lists, Equations).
annotation(Template, [use(Template)]) :- callable(Template), functor(Template, Name, _), \+ is_no_name(Name), !.
annotation(Other, _) :-
    refuse("`~q` is no annotation: write equations in double quotes, or name a template", [Other]).

is_no_name(Name) :- sub_atom(Name, _, 1, _, Mark), memberchk(Mark, [' ', =, :, '(']).

% An entry is found by its word, and any other rule by its mother.
key(_, words([Word|_], _), Word) :- atom(Word), !.
key(Mother, _, Name) :- category_name(Mother, Name).

%% Readings

reading(M, _, Tree, node(Root, Children), [[tree('c-structure', Drawn), matrix('f-structure', Matrix, First)]]) -->
    { numbered(Tree, Numbered), findall(Name, declared(M, nondistributive, Name, _), Kept) },
    solved(M, F, Numbered, Open, []), chosen(M, Open, Later), resolved(Later), distributed(Kept, F),
    (   { is_fragment(M, Tree) }
    ->  sifted(Later, _), coherent(lfg:is_governable(M), F)
    ;   constraints(Later), well_formed(lfg:is_governable(M), F)
    ),
    { Tree = node(Category, Children), copy_term(Category, Root),
      copied(plain, Kept, F, Plain), feature(Root, f, Plain),
      labelled(Tree, Drawn), copied(shown, Kept, F, Matrix), First = ['PRED', 'TOPIC', 'FOCUS', 'SUBJ', 'OBJ'] }.

% A phrase such as VP, parsed alone, has only a part of its mother's f-structure.
is_fragment(M, node(Category, _)) :-
    category_name(Category, Name), \+ start_name(M, Name), category(Name, Any),
    declared(M, _, rule(_, Body), _), in_body(daughter(Any, Equations), Body),
    memberchk(defines(path(up, []), path(down, [])), Equations), !.

% What every way of annotating a node says is solved now; the rest is left as choice(Ways).
solved(M, Up, t(Node, Category, _, Children), Later0, Later) -->
    { findall(Way, way(M, Node, Category, Children, Way), Found), list_to_set(Found, [First|Others]),
      include(is_in_all(Others), First, Sure), convlist(with_structure, Children, Below),
      maplist(sited(Up, Below), Sure, Sited) },
    all_stated(Sited, M, Later0, Later1),
    {   Others == []
    ->  Later2 = Later1
    ;   maplist(unsure(Sure, Up, Below), [First|Others], Ways), Later1 = [choice(Ways)|Later2]
    },
    all_solved(Below, M, Later2, Later).

all_solved([], _, Later, Later) --> [].
all_solved([Child-Down|Below], M, Later0, Later) -->
    solved(M, Down, Child, Later0, Later1), all_solved(Below, M, Later1, Later).

way(M, Node, Category, Children, Way) :-
    rule_for(M, Category, Children, Body, Place), daughters(Body, M, Children, [], Daughters, []),
    maplist(saying(Node, Place), Daughters, Way).

saying(_, Place, t(Node, _, Positions, _)-Equations, says(Equations, Node, Positions, Place)).
saying(Node, Place, words(Positions)-Equations, says(Equations, Node, Positions, Place)).

is_in_all(Ways, Said) :- forall(member(Way, Ways), memberchk(Said, Way)).

with_structure(Child, Child-_) :- Child = t(_, _, _, _).

sited(Up, Below, says(Equations, Node, Positions, Place), Equations-site(Up, Down, Node, Positions, Place)) :-
    ignore(memberchk(t(Node, _, _, _)-Down, Below)).

unsure(Sure, Up, Below, Way, Sited) :- subtract(Way, Sure, Own), maplist(sited(Up, Below), Own, Sited).

chosen(M, Open, Later) -->
    (   { append(Front, [choice(Ways)|Back], Open) }
    ->  { member(Way, Ways) }, all_stated(Way, M, Middle, Back), { append(Front, Middle, All) },
        sifted(All, Left), chosen(M, Left, Later)
    ;   { Later = Open }
    ).

rule_for(M, Category, Children, Body, Place) :-
    category_name(Category, Name),
    ( Children = [w(_, Word)|_], Word \== Name, atom(Word), Key = Word ; Key = Name ),
    declared(M, Key, rule(Category, Body), Place).

% Matches a body against the children, and lists each with its equations.
daughters(then(A, B), M, Children, Rest) --> daughters(A, M, Children, Middle), daughters(B, M, Middle, Rest).
daughters((A ; B), M, Children, Rest) --> daughters(A, M, Children, Rest) | daughters(B, M, Children, Rest).
daughters(opt(A), M, Children, Rest) --> { Rest = Children } | daughters(A, M, Children, Rest).
daughters(star(_), _, Rest, Rest) --> [].
daughters(star(A), M, Children, Rest) -->
    { copy_term(A, Once) }, daughters(Once, M, Children, Middle), { \+ same_length(Children, Middle) },
    daughters(star(A), M, Middle, Rest).
daughters(goal(Goal), M, Rest, Rest) --> { call(M:Goal) }.
daughters(daughter(Category, Equations), _, [Child|Rest], Rest) -->
    { Child = t(_, Category, _, _) }, [Child-Equations].
daughters(words(Words, Equations), _, Children, Rest) -->
    { maplist(is_word, Words, Positions, Own), append(Own, Rest, Children) }, [words(Positions)-Equations].

is_word(Word, Position, w(Position, Word)).

all_stated([], _, Later, Later) --> [].
all_stated([Equations-Site|Sited], M, Later0, Later) -->
    equations(Equations, M, Site, Later0, Later1), all_stated(Sited, M, Later1, Later).

equations([], _, _, Later, Later) --> [].
equations([Equation|Equations], M, Site, Later0, Later) -->
    (   { Equation = either(Choices) }
    ->  { maplist(at_site(Site), Choices, Ways), Later0 = [choice(Ways)|Later1] }
    ;   { Equation = use(Template) }
    ->  { used(M, Template, Site, Body, Inner) }, equations(Body, M, Inner, Later0, Later1)
    ;   stated(Site, Equation, Later0, Later1)
    ),
    equations(Equations, M, Site, Later1, Later).

at_site(Site, Equations, [Equations-Site]).

used(M, Template, site(Up, Down, Node, Positions, Place), Equations, site(Up, Down, Node, Positions, Own)) :-
    (   nonvar(Template), declared(M, template, template(Template, Equations), Own)
    *-> true
    ;   refuse("~w: this rule's goals give `~q`, which is no template", [Place, Template])
    ).

template(M, Template, Equations) :- declared(M, template, template(Template, Equations), _).

is_governable(_, Name) :- memberchk(Name, [subj, obj, obj2, objθ, obl, oblθ, comp, xcomp, predlink]), !.
is_governable(_, Name) :- atom(Name), member(Prefix, [obj_, obl_, 'obj-', 'obl-']), atom_concat(Prefix, _, Name), !.
is_governable(M, Name) :- declared(M, governable, Name, _), !.

%% Results

% An f-structure for a picture (`shown`) or for a program (`plain`), with its sets as lists.
copied(Style, Kept, F, Copy) :- ( var(F) -> Copy = _{} ; copied(Style, Kept, F, Copy, [], _) ).

copied(_, _, Value, Value, Made, Made) :- \+ is_feature_structure(Value), !.
copied(_, _, F, Copy, Made, Made) :- member(Other-Earlier, Made), same_term(Other, F), !, Copy = Earlier.
copied(Style, Kept, F, Copy, Made0, Made) :-
    filled_pairs(F, All), partition(is_member, All, Numbered, Named),
    ( Numbered == [] -> Own = Named ; include(is_kept(Kept), Named, Own) ),
    foldl(copied_pair(Style, Kept), Own, Lists, [F-Copy|Made0], Made1), append(Lists, Pairs),
    foldl(copied_member(Style, Kept), Numbered, Members, Made1, Made),
    (   Members == [] -> feature_structure(Whole, _, Pairs)
    ;   Pairs == []   -> Whole = Members
    ;   spelt(Style, members, Name), feature_structure(Whole, _, [Name:Members|Pairs])
    ),
    Copy = Whole.

is_member(Key:_) :- integer(Key).

is_kept(Kept, Name:_) :- memberchk(Name, Kept).

copied_member(Style, Kept, _:Member, Copy, Made0, Made) :- copied(Style, Kept, Member, Copy, Made0, Made).

copied_pair(Style, _, Name:Form, Pairs, Made, Made) :-
    Form = form(_, _, _, _), !, form_pairs(Style, Name, Form, Pairs).
copied_pair(Style, Kept, Name:Value, [Spelt:Copy], Made0, Made) :-
    spelt(Style, Name, Spelt), copied(Style, Kept, Value, Copy, Made0, Made).

form_pairs(shown, Name, Form, [Spelt:Text]) :- spelt(shown, Name, Spelt), form_text(Form, Text).
form_pairs(plain, Name, form(Predicate, Thematic, Others, _), [Name:Predicate|Governs]) :-
    append(Thematic, Others, Functions),
    ( Functions \== [], Name == pred -> Governs = [governs:Functions] ; Governs = [] ).

spelt(plain, Name, Name).
spelt(shown, Name, Upper) :- upcase_atom(Name, Upper).

%% Slips

slip(M, Place, Format, Args) :-
    declared(M, _, Declared, Place), written(Declared, Equations), in_equations(Equation, Equations),
    faulty(Equation, M, Format, Args).
slip(M, Place, "the template ~w uses itself", [Name]) :-
    declared(M, template, template(Template, _), Place), functor(Template, Name, Arity),
    findall(A/I-B/J,
            ( template(M, User, Body), in_equations(use(Used), Body), nonvar(Used),
              functor(User, A, I), functor(Used, B, J) ), Edges),
    vertices_edges_to_ugraph([], Edges, Graph), transitive_closure(Graph, Closure),
    memberchk(Name/Arity-Reached, Closure), memberchk(Name/Arity, Reached).
slip(M, Place, "the attribute ~w is used only once~w", [Name, Hint]) :-
    findall(Name-At, attribute_use(M, Name, At), Uses), keysort(Uses, Sorted), group_pairs_by_key(Sorted, Groups),
    member(Name-[Place], Groups), downcase_atom(Name, Lower), Lower \== pred, \+ is_governable(M, Lower),
    did_you_mean(Name, Other^likely_attribute(Groups, Other), Hint), Hint \== ''.

likely_attribute(Groups, Name) :- member(Name-[_, _|_], Groups) ; member(Name, ['PRED', 'SUBJ', 'OBJ', 'COMP', 'XCOMP']).

written(template(_, Equations), Equations).
written(rule(_, Body), Equations) :- member(Part, [daughter(_, Equations), words(_, Equations)]), in_body(Part, Body).

in_body(Part, Part).
in_body(Part, Body) :- Body =.. [Name|Parts], connective(_, Name), !, member(Inner, Parts), in_body(Part, Inner).

in_equations(Equation, Equations) :-
    member(One, Equations),
    (   One = either(Choices) -> member(Choice, Choices), in_equations(Equation, Choice)
    ;   One = not(Inner) -> Equation = Inner
    ;   Equation = One
    ).

faulty(use(Template), M, "there is no template ~w/~w~w", [Name, Arity, Hint]) :-
    nonvar(Template), functor(Template, Name, Arity), functor(Any, Name, Arity), \+ template(M, Any, _),
    did_you_mean(Name, Known^( template(M, Other, _), functor(Other, Known, _), Known \== Name ), Hint).
faulty(defines(_, form(_, Thematic, Others)), M,
       "~w is not a governable function; if it is meant as one, add governable([~q])", [Written, Name]) :-
    ( member(Written, Thematic) ; member(Written, Others) ), atom(Written),
    downcase_atom(Written, Name), \+ is_governable(M, Name).
faulty(defines(path(_, Steps), name(Value)), _, "a PRED is a semantic form, and needs quotes: '~w'", [Value]) :-
    last(Steps, name(Attribute)), atom(Attribute), downcase_atom(Attribute, pred), ignore(Value = word).

attribute_use(M, Name, Place) :-
    declared(M, _, Declared, Place), written(Declared, Equations), in_equations(Equation, Equations),
    arg(_, Equation, Side), nonvar(Side), Side = path(_, Steps), member(name(Written), Steps),
    atom(Written), upcase_atom(Written, Name).
