% F-structures: solving equations, and the conditions on the solution.
%
% An f-structure is a feature structure, so a defining equation is a unification. A set's members
% are its numbered features, so two sets unify as their union. A semantic form holds the node that
% gave it, and so never unifies with another.
%
% An equation comes with its site: site(Up, Down, NodeNumber, Positions, Place).
:- module(lfg_structures,
    [stated//4, sifted//2, resolved//1, distributed//2, constraints//1, well_formed//2, coherent//2]).
:- use_module(library(theory)).
:- use_module(library(lfg/equations)).

%% Defining equations

% Solves an equation if its paths are plain. Any other is left for later, in a difference list.
stated(Site, Equation, Later, Later) --> { is_plain(Equation) }, !, defined(Equation, Site).
stated(Site, Equation, [Equation-Site|Later], Later) --> [].

is_plain(Equation) :-
    sides(Equation, A, B), \+ ( member(path(_, Steps), [A, B]), member(Step, Steps), Step \= name(_) ).

sides(defines(A, B), A, B).
sides(contains(A, B), A, B).

% The defining equations whose paths depend on the rest, once for each path that they may take.
resolved([]) --> [].
resolved([Equation-Site|Later]) -->
    (   { sides(Equation, _, _) }
    ->  (   { Equation =.. [Kind|Sides], maplist(settled(Site), Sides, Plain), Settled =.. [Kind|Plain] }
        *-> defined(Settled, Site)
        ;   unmet(Equation, Site, "no path fits")
        )
    ;   []
    ),
    resolved(Later).

defined(Equation, Site) --> { unified(Equation, Site) }, !.
defined(Equation, Site) -->
    { Site = site(_, _, _, Positions, Place) },
    broken(uniqueness, Place, "~w ~w ~w, but ~w", [at(Positions), Verb, Text, Rival]),
    { equation_text(Equation, Text), rival(Equation, Site, Rival),
      ( arg(1, Equation, path(down, _)) -> Verb = 'is given' ; Verb = has ) }.

unified(defines(A, B), Site) :- made(A, Site, Value), made(B, Site, Value).
unified(contains(Set, Member), Site) :-
    made(Set, Site, Members), made(Member, Site, Value),
    filled_pairs(Members, Pairs), length(Pairs, Size), arg(3, Site, Node), Key is Node * 1000 + Size,
    feature(Members, Key, Value).

made(path(Root, Steps), Site, Value) :- root(Root, Site, F), maplist(attribute, Steps, Path), feature(F, Path, Value).
made(name(Written), _, Value) :- downcase_atom(Written, Lower), Value = Lower.
made(form(Name, Thematic, Others), site(_, _, Node, Positions, Place), Form) :-
    maplist(maplist(downcase_atom), [Thematic, Others], [Inside, Outside]),
    Form = form(Name, Inside, Outside, origin(Node, Positions, Place)).

root(up, site(Up, _, _, _, _), Up).
root(down, site(_, Down, _, _, _), Down).

attribute(name(Written), Name) :- downcase_atom(Written, Name).

rival(defines(A, B), Site, Text) :-
    made(A, Site, Old), made(B, Site, New), !, clash(Old, New, Path, X, Y), maplist(shown, [X, Y], [Was, Is]),
    atomic_list_concat(Path, ' ', Lower), upcase_atom(Lower, Where),
    (   Path \== [] -> format(atom(Text), "their ~w cannot be both ~w and ~w", [Where, Was, Is])
    ;   B = path(_, _) -> format(atom(Text), "one is ~w and the other ~w", [Was, Is])
    ;   format(atom(Text), "it is already ~w", [Was])
    ).
rival(_, _, 'the path goes through a value that has no attributes').

shown(Value, Text) :- ( Value = form(_, _, _, _) -> form_text(Value, Text) ; value_text(Value, Text) ).

%% Functional uncertainty

% A path of names. What `*` repeats must be there already, which is what makes the choice finite.
settled(Site, path(Root, Steps), path(Root, Path)) :- !, root(Root, Site, F), route(Steps, Site, F, [F], Path).
settled(_, Value, Value).

route([], _, _, _, []).
route([name(Name)|Steps], Site, F, Seen, [name(Name)|Path]) :-
    ignore(inside(name(Name), F, Inner)), route(Steps, Site, Inner, Seen, Path).
route([one_of(Choices)|Steps], Site, F, Seen, Path) :-
    member(Choice, Choices), append(Choice, Steps, Next), route(Next, Site, F, Seen, Path).
route([any(_)|Steps], Site, F, Seen, Path) :- route(Steps, Site, F, Seen, Path).
route([any(Step)|Steps], Site, F, Seen, [First|Path]) :-
    route([Step], Site, F, Seen, [First|Once]), foldl(inside, [First|Once], F, Inner), \+ is_among(Inner, Seen),
    route([any(Step)|Steps], Site, Inner, [Inner|Seen], Rest), append(Once, Rest, Path).
route([path(Root, Inner)|Steps], Site, F, Seen, Path) :-
    found(path(Root, Inner), Site, Name), atom(Name), route([name(Name)|Steps], Site, F, Seen, Path).

inside(Step, F, Value) :- attribute(Step, Name), value_of(F, Name, Value).

%% Sets

% What is said of a set is said of each member, but for the Kept attributes.
distributed(Kept, F) --> { substructures(F, Parts), include(is_set, Parts, Sets) }, foldl(handed_down(Kept), Sets).

is_set(F) :- filled_pairs(F, [Key:_|_]), integer(Key).

% A member may be a set too, and have been passed already.
handed_down(Kept, Set) --> handed_down(Kept, [], Set).

handed_down(Kept, Outer, F) -->
    (   { is_set(F), \+ is_among(F, Outer) }
    ->  { members(F, Members), filled_pairs(F, Pairs) },
        foldl(shared(Kept, Members), Pairs), foldl(handed_down(Kept, [F|Outer]), Members)
    ;   []
    ).

shared(Kept, Members, Name:Value) -->
    (   { integer(Name) ; memberchk(Name, Kept) ; maplist(given(Name, Value), Members) }
    ->  []
    ;   { upcase_atom(Name, Attribute) },
        broken(uniqueness, none, "the members of a set cannot all have the ~w that the set has", [Attribute])
    ).

given(Name, Value, Member) :- feature(Member, Name, Value).

members(F, Members) :- filled_pairs(F, Pairs), convlist(set_member, Pairs, Members).

set_member(Key:Member, Member) :- integer(Key).

pairs_of([], [], []).
pairs_of([Name:Value|Pairs], [Name|Names], [Value|Values]) :- pairs_of(Pairs, Names, Values).

% A set has an attribute if each of its members does.
value_of(F, Name, Value) :- has_feature(F, Name, Own), !, Value = Own.
value_of(F, Name, Value) :-
    members(F, [Member|Members]), value_of(Member, Name, First), maplist(has_value(Name), Members, Others),
    ( atomic(First), \+ maplist(==(First), Others) -> Value = mixed ; Value = First ).

has_value(Name, F, Value) :- value_of(F, Name, Value).

is_among(F, Seen) :- member(Other, Seen), same_term(Other, F), !.

%% Constraining equations

% Values are never taken back, so a constraint that the wrong one has broken need not wait for the rest.
sifted([], []) --> [].
sifted([Item|Items], Left) -->
    (   { Item = Equation-Site, is_refuted(Equation, Site) }
    ->  constraints([Item]), sifted(Items, Left)
    ;   { Left = [Item|Others] }, sifted(Items, Others)
    ).

is_refuted(requires(A, name(Wanted)), Site) :-
    own_value(A, Site, Value), atomic(Value), \+ found(name(Wanted), Site, Value).
is_refuted(not(requires(A, name(Banned))), Site) :- own_value(A, Site, Value), found(name(Banned), Site, Value).
is_refuted(not(exists(A)), Site) :- own_value(A, Site, _).

own_value(path(Root, Steps), Site, Value) :- root(Root, Site, F), foldl(own_step, Steps, F, Value).

own_step(name(Written), F, Value) :- downcase_atom(Written, Name), has_feature(F, Name, Value).

constraints([]) --> [].
constraints([Equation-Site|Later]) -->
    (   { sides(Equation, _, _) ; holds(Equation, Site) }
    ->  []
    ;   { finding(Equation, Site, Found) }, unmet(Equation, Site, Found)
    ),
    constraints(Later).

unmet(Equation, site(_, _, _, Positions, Place), Found) -->
    broken(constraint, Place, "~w needs ~w, but ~w", [at(Positions), Text, Found]), { equation_text(Equation, Text) }.

holds(not(Equation), Site) :- \+ holds(Equation, Site).
holds(exists(A), Site) :- found(A, Site, _).
holds(requires(A, form(Name, _, _)), Site) :- !, found(A, Site, form(Name, _, _, _)).
holds(requires(A, B), Site) :- found(A, Site, X), found(B, Site, Y), X == Y.

found(name(Written), _, Value) :- downcase_atom(Written, Lower), Value = Lower.
found(path(Root, Steps), Site, Value) :-
    settled(Site, path(Root, Steps), path(Root, Path)), root(Root, Site, F), foldl(inside, Path, F, Value).

finding(not(Equation), Site, Text) :- !, finding(Equation, Site, Text).
finding(Equation, Site, Text) :-
    arg(1, Equation, Path),
    (   found(Path, Site, Value)
    ->  shown(Value, Shown), atom_concat('it is ', Shown, Text)
    ;   Text = 'nothing gives it a value'
    ).

%% Completeness and coherence

% Governable is a test on the names of attributes.
well_formed(Governable, F) -->
    { substructures(F, Parts) }, foldl(local(Governable, Parts), Parts), foldl(has_roles(Parts), Parts).

% What is wrong with an f-structure however much is added to it.
coherent(Governable, F) -->
    { once(phrase(well_formed(Governable, F), Faults)), include(is_incoherence, Faults, Lasting) }, Lasting.

is_incoherence(fault(coherence, Place, _, _)) :- Place \== none.

local(_, _, F) --> { is_set(F) }, !.                                                % its members have its functions
local(_, Parts, F) --> { \+ has_feature(F, pred, _), is_thematic(F, Parts) }, !.    % its governor is incomplete
local(Governable, _, F) -->
    {   has_feature(F, pred, Form), Form = form(_, Thematic, Others, _)
    ->  true
    ;   Form = none, Thematic = [], Others = []
    },
    foldl(complete(F, Form, thematic), Thematic), foldl(complete(F, Form, other), Others),
    { filled_pairs(F, Pairs), pairs_of(Pairs, Names, _), include(Governable, Names, Present),
      subtract(Present, Thematic, Rest), subtract(Rest, Others, Extra) },
    foldl(incoherent(F, Form), Extra).

complete(F, _, Kind, Function) -->
    { has_feature(F, Function, Value), ( Kind == other -> true ; value_of(Value, pred, _) ) }, !.
complete(F, Form, _, Function) -->
    { has_feature(F, Function, _) -> Lack = "there is no ~w with a PRED" ; Lack = "there is no ~w" },
    about(completeness, Form, Function, Lack).

incoherent(F, none, Function) --> !,
    {   has_feature(F, Function, Value), has_feature(Value, pred, form(_, _, _, origin(_, Positions, _)))
    ->  What = at(Positions)
    ;   What = something
    },
    { upcase_atom(Function, Name) },
    broken(coherence, none, "~w is the ~w of an f-structure with no PRED to govern it", [What, Name]).
incoherent(_, Form, Function) --> about(coherence, Form, Function, "it does not govern the ~w that is there").

% What has a meaning must have a role: a function outside ⟨⟩ gets one elsewhere, or has no PRED.
has_roles(Parts, F) -->
    { has_feature(F, pred, Form), Form = form(_, _, Others, _) }, !, foldl(has_role(Parts, F, Form), Others).
has_roles(_, _) --> [].

has_role(Parts, F, Form, Function) -->
    (   { has_feature(F, Function, Value), has_feature(Value, pred, _), \+ is_thematic(Value, Parts) }
    ->  about(coherence, Form, Function, "nothing gives a role to its ~w")
    ;   []
    ).

is_thematic(Value, Parts) :-
    member(F, Parts), has_feature(F, pred, form(_, Thematic, _, _)),
    member(Function, Thematic), has_feature(F, Function, Argument), same_term(Argument, Value), !.

about(Principle, Form, Function, Format) -->
    { Form = form(_, _, _, origin(_, Positions, Place)) },
    broken(Principle, Place, "~w is ~w, but ~w", [at(Positions), Text, Fault]),
    { form_text(Form, Text), upcase_atom(Function, Name), format(atom(Fault), Format, [Name]) }.
