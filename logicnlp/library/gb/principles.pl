% The principles of Government and Binding, each a pass over the phrases of a tree (gb/phrases.pl).
%
% Settings is settings(Nominal, Operators, Bounding, NullSubjects): the label of noun phrases, those
% whose specifier is an A-bar position, those that bound movement, and whether there is `pro`.
:- module(gb_principles, [principles//2]).
:- use_module(library(theory)).
:- use_module(library(gb/phrases)).

principles(Settings, Phrases) -->
    { maplist(classified(Settings), Phrases) },
    foldl(theta_grid, Phrases), { maplist(case_assigned, Phrases) },
    foldl(empty_category(Settings, Phrases), Phrases), foldl(has_one_role, Phrases),
    foldl(case_filter, Phrases), foldl(subjacency(Settings), Phrases),
    { maplist(controlled, Phrases), include(is_argument, Phrases, Arguments) },
    foldl(principle_a(Arguments), Arguments), foldl(free(Arguments), Arguments), coindexed_agree(Arguments).

classified(settings(Nominal, Operators, _, _), Phrase) :-
    Phrase = _{label:Label, as:As, in:Above, head:Head, nominal:IsNominal,
               position:Position, type:Type, index:Index, agr:Agr},
    ( Label == Nominal -> IsNominal = yes ; IsNominal = no ),
    (   As == specifier, Above = _{label:Outer}, memberchk(Outer, Operators) -> Position = a_bar
    ;   As == adjunct, \+ Above = _{label:Label} -> Position = a_bar
    ;   ( As == adjunct ; As == root ) -> Position = other         % a conjunct, or a phrase parsed alone
    ;   Position = a
    ),
    ( has_feature(Head, type, Type) -> true ; Type = referring ),
    ignore(has_feature(Head, '$index', Index)), ignore(has_feature(Head, agr, Agr)).

is_argument(_{nominal:yes, position:a, type:Type}) :- Type \== expletive.

is_empty(_{positions:[], word:none, specifier:none, complement:none}).

% How a message names a phrase.
named(Phrase, at(Positions)) :- Phrase = _{positions:Positions}, Positions \== [], !.
named(_{empty:Empty}, Empty) :- ( Empty == 'PRO' ; Empty == pro ), !.
named(_{antecedent:Moved}, Name) :- is_feature_structure(Moved), !, named(Moved, Name).
named(_{as:As}, Name) :- format(atom(Name), "an empty ~w", [As]).

%% The theta criterion

theta_grid(Phrase) --> { \+ is_lexical(Phrase) }, !.
theta_grid(Phrase) -->
    { Phrase = _{head:Head, complements:Complements}, ( has_feature(Head, internal, Grid) -> true ; Grid = [] ) },
    internal(Grid, Phrase, Complements, Left), foldl(unselected(Phrase), Left),
    ( { has_feature(Head, external, Role) } -> external(Role, Phrase) ; [] ).

internal([], _, Left, Left) --> [].
internal([Slot|Grid], Phrase, Complements, Left) -->
    { Slot = opt(Role:Category) -> true ; Slot = (Role:Category) },
    (   { select(Complement, Complements, Others), selected(Category, Complement) }
    ->  { Complement = _{role:Role} }
    ;   { Others = Complements }, unassigned(Slot, Role, Phrase)
    ),
    internal(Grid, Phrase, Others, Left).

% A `case` in the grid is assigned with the role, and is no demand on the form.
selected(Written, Complement) :-
    category(Written, Category), feature_structure(Category, Label, Pairs), Complement = _{label:Label, head:Head},
    ( select(case:Case, Pairs, Others) -> Complement = _{case:Case} ; Others = Pairs ),
    feature_structure(Demands, _, Others), Demands = Head.

external(Slot, Phrase) -->
    { Slot = opt(Role) -> true ; Role = Slot },
    (   { subject(Phrase, Subject), Subject = _{position:a, role:Given}, var(Given) }
    ->  { Given = Role }
    ;   unassigned(Slot, Role, Phrase)
    ).

unassigned(opt(_), _, _) --> !.
unassigned(_, Role, _{word:Word}) -->
    broken(theta_criterion, none, "\"~w\" has no argument for its role of ~w", [Word, Role]).

unselected(_{word:Word}, Complement) -->
    { \+ is_empty(Complement), named(Complement, Name), Complement = _{role:none, unselected:yes} },
    broken(theta_criterion, none, "\"~w\" has no role for ~w", [Word, Name]).

% An argument has a role, or has moved from a place that has one.
has_one_role(Phrase) -->
    { Phrase = _{role:Role, trace:Trace, type:Type, nominal:Nominal,
                 position:Position, as:As, head:Head, empty:Empty},
      ignore(Role = none), ignore(Trace = none), named(Phrase, Name) },
    (   { Type == expletive, Role \== none }
    ->  broken(theta_criterion, none, "~w means nothing, so it cannot bear the role of ~w", [Name, Role])
    ;   { Role == none, Trace == none, Type \== expletive, Empty \== pro, \+ has_feature(Phrase, unselected, _),
          ( Nominal == yes, Position \== other ; As == specifier, Position == a_bar ),
          \+ has_feature(Head, adjunct, yes) }
    ->  ( { Empty == no } -> [] ; unlikely ), broken(theta_criterion, none, "~w gets no role", [Name])
    ;   []
    ).

%% Empty categories

% What an empty phrase is depends on where it stands, and on what binds it.
empty_category(_, _, Phrase) --> { \+ is_empty(Phrase) }, !, { Phrase = _{empty:no, antecedent:none} }.
empty_category(_, _, Phrase) -->
    { Phrase = _{position:a_bar, as:specifier} }, !,
    { Phrase = _{in:_{as:adjunct}, empty:operator, antecedent:none} }.
empty_category(_, Phrases, Phrase) -->
    { Phrase = _{label:Label, index:Index, agr:Agr, id:Id}, member(Antecedent, Phrases),
      Antecedent = _{label:Label, as:As, role:Role, trace:Trace, type:Type},
      As \== complement, var(Role), var(Trace), Type \== expletive, c_commands(Antecedent, Phrase),
      Trace = Id, Antecedent = _{index:Index, agr:Agr}, Phrase = _{empty:trace, antecedent:Antecedent} },
    (   { Antecedent = _{position:a}, \+ governor(Phrase, _), named(Antecedent, Name) }
    ->  broken(ecp, none, "no head governs the trace of ~w", [Name])
    ;   []
    ).
empty_category(settings(_, _, _, NullSubjects), _, Phrase) -->
    { Phrase = _{nominal:yes, position:a, antecedent:none, as:As, case:Case, empty:Empty} },
    (   { \+ governor(Phrase, _) } -> { Empty = 'PRO' }
    ;   { NullSubjects == yes, As == specifier, Phrase = _{in:_{head:Head}},
          has_feature(Head, assigns_specifier, Case) }
    ->  { Empty = pro }
    ;   { Empty = 'PRO' }, ( { As == complement } -> unlikely ; [] ),
        broken(pro_theorem, none, "an empty ~w that nothing binds is PRO, which must not be governed", [As])
    ).

% The phrase whose head governs this one. A bare clause lets the head above govern its subject.
governor(_{as:complement, in:Above}, Above).
governor(_{as:specifier, position:a, in:Own}, Governor) :-
    Own = _{head:Head, as:As, in:Above, nominal:Nominal},
    (   has_feature(Head, assigns_specifier, _) -> Governor = Own
    ;   As == complement, Nominal == no,
        (   is_lexical(Above)
        ;   is_lexical(Own)
        ;   Above = _{head:Outer}, has_feature(Outer, assigns, _)
        )
    ->  Governor = Above
    ).

%% Case

case_assigned(Phrase) :-
    Phrase = _{case:Case, as:As, in:Own},
    (   nonvar(Case) -> true
    ;   Phrase = _{nominal:yes}, governor(Phrase, Governor), Governor = _{head:Head},
        ( As == specifier, same_phrase(Governor, Own) -> Kind = assigns_specifier ; Kind = assigns ),
        has_feature(Head, Kind, Case)
    ->  true
    ;   Case = none
    ).

% What has moved to an A-bar position has the case of its trace.
case_filter(Phrase) -->
    { Phrase = _{nominal:Nominal, position:Position, empty:Empty, antecedent:Antecedent, case:Case} },
    (   { Nominal-Position \== yes-a } -> []
    ;   { Empty == no } -> bears(Phrase, Case)
    ;   { Antecedent = _{position:a_bar} } -> bears(Antecedent, Case)
    ;   { Empty == trace, Case \== none, named(Antecedent, Name) }
    ->  broken(case_filter, none, "~w has moved from a place where it already had ~w case", [Name, Case])
    ;   []
    ).

bears(Phrase, Case) -->
    { named(Phrase, Name), Phrase = _{head:Head} },
    (   { Case == none } -> broken(case_filter, none, "~w gets no case", [Name])
    ;   { has_feature(Head, case, Form), Form \= Case }
    ->  broken(case_filter, none, "~w is ~w, but gets ~w case", [Name, Text, Case]), { value_text(Form, Text) }
    ;   []
    ).

%% Subjacency

subjacency(Settings, Phrase) -->
    (   { Phrase = _{empty:trace, antecedent:Antecedent, in:Above},
          too_far(Settings, Antecedent, Above, [], Crossed) }
    ->  { named(Antecedent, Name), listed(Crossed, and, Nodes) },
        broken(subjacency, none, "~w crosses two bounding nodes in one step, ~w", [Name, Nodes])
    ;   { Phrase = _{empty:trace, antecedent:Antecedent, in:Above} } -> { stops(Settings, Antecedent, Above) }
    ;   []
    ).

% Goes up from a trace to its antecedent. Crossed has the bounding nodes since the last stop.
too_far(Settings, Antecedent, Phrase, Before, Crossed) :-
    \+ dominates(Phrase, Antecedent), Phrase = _{in:Above, label:Label}, upcase_atom(Label, Node),
    ( is_free_stop(Settings, Antecedent, Phrase) -> Since = [] ; Since = Before ),
    ( is_bounding(Settings, Phrase) -> append(Since, [Node], Now) ; Now = Since ),
    ( Now = [_, _] -> Crossed = Now ; too_far(Settings, Antecedent, Above, Now, Crossed) ).

stops(_, Antecedent, Phrase) :- dominates(Phrase, Antecedent), !.
stops(Settings, Antecedent, Phrase) :-
    ( is_free_stop(Settings, Antecedent, Phrase) -> Phrase = _{stop:Antecedent} ; true ),
    Phrase = _{in:Above}, stops(Settings, Antecedent, Above).

is_free_stop(settings(_, Operators, _, _), _{position:a_bar}, _{label:Label, specifier:none, stop:Stop}) :-
    var(Stop), memberchk(Label, Operators).

% A bare clause that a verb governs bounds nothing.
is_bounding(settings(Nominal, Operators, Bounding, _), _{label:Label, as:As, in:Above}) :-
    memberchk(Label, Bounding), \+ ( As == complement, \+ memberchk(Label, [Nominal|Operators]), is_lexical(Above) ).

%% Control and binding

% PRO takes the index of the object of the verb above its clause; or if that has none, or has
% `control:subject`, of its subject.
controlled(Phrase) :-
    (   Phrase = _{empty:'PRO', in:Clause}, selector(Clause, Verb), Verb = _{head:Head, complements:Complements},
        (   \+ has_feature(Head, control, subject), member(Controller, Complements), is_argument(Controller) -> true
        ;   subject(Verb, Controller), is_argument(Controller), \+ dominates(Controller, Phrase)
        )
    ->  Controller = _{index:Index, agr:Agr}, Phrase = _{index:Index, agr:Agr}
    ;   true
    ).

selector(_{as:complement, in:Above}, Verb) :- ( is_lexical(Above) -> Verb = Above ; selector(Above, Verb) ).

% The smallest phrase that holds this one, its governor and a subject. For an anaphor, a noun
% phrase needs another subject than the anaphor itself.
domain(Phrase, Domain) :-
    ( governor(Phrase, Governor) -> true ; Phrase = _{in:Governor} ), domain(Governor, Phrase, Domain).

domain(Here, Phrase, Domain) :-
    Here = _{specifier:Subject, in:Above, nominal:Nominal},
    (   (   Above == none
        ;   Subject = _{position:a, nominal:yes},
            \+ ( Nominal == yes, same_phrase(Subject, Phrase), Phrase = _{type:anaphor} )
        )
    ->  Domain = Here
    ;   domain(Above, Phrase, Domain)
    ).

principle_a(Arguments, Phrase) -->
    (   { Phrase = _{type:anaphor, empty:no} }
    ->  (   { domain(Phrase, Domain), member(Binder, Arguments), may_bind(Arguments, Domain, Binder, Phrase) }
        *-> []
        ;   { named(Phrase, Name), domain(Phrase, Domain), named(Domain, Where) },
            broken(principle_a, none, "the anaphor ~w has no antecedent that binds it within ~w", [Name, Where])
        )
    ;   { Phrase = _{empty:trace, antecedent:Antecedent}, Antecedent = _{position:a},
          domain(Phrase, Domain), \+ dominates(Domain, Antecedent) }
    ->  { named(Antecedent, Name), named(Domain, Where) },
        broken(principle_a, none, "the trace of ~w is not bound within ~w", [Name, Where])
    ;   []
    ).

% An index that was written on the anaphor and on another phrase says which antecedent is meant.
may_bind(Arguments, Domain, Binder, Anaphor) :-
    dominates(Domain, Binder), c_commands(Binder, Anaphor), Anaphor = _{index:Index, agr:Agr},
    (   nonvar(Index), member(Other, Arguments), \+ same_phrase(Other, Anaphor), coindexed(Other, Anaphor)
    ->  coindexed(Binder, Anaphor)
    ;   true
    ),
    Binder = _{index:Index, agr:Agr}.

coindexed(_{index:A}, _{index:B}) :- A == B.

% Principles B and C.
free(Arguments, Phrase) -->
    (   { must_be_free(Phrase, Principle, Kind, Named), member(Binder, Arguments),
          coindexed(Binder, Phrase), c_commands(Binder, Phrase),
          ( Principle == principle_b -> domain(Phrase, Domain), dominates(Domain, Binder) ; true ) }
    ->  { named(Named, Name), named(Binder, By),
          ( Principle == principle_b -> named(Domain, Where), Scope = " within " ; Where-Scope = ''-'' ) },
        broken(Principle, none, "~w ~w is bound by ~w~w~w", [Kind, Name, By, Scope, Where])
    ;   []
    ).

must_be_free(Phrase, principle_b, 'the pronoun', Phrase) :-
    ( Phrase = _{empty:no, type:pronoun} ; Phrase = _{empty:pro} ).
must_be_free(Phrase, principle_c, 'the referring expression', Phrase) :- Phrase = _{empty:no, type:referring}.
must_be_free(_{empty:trace, antecedent:Moved}, principle_c, 'the trace of', Moved) :- Moved = _{position:a_bar}.

coindexed_agree([]) --> [].
coindexed_agree([Phrase|Phrases]) -->
    (   { member(Other, Phrases), coindexed(Phrase, Other), Phrase = _{agr:Agr}, Other \= _{agr:Agr} }
    ->  { maplist(named, [Phrase, Other], Names) },
        broken(agreement, none, "~w and ~w have one index, but do not agree", Names)
    ;   []
    ),
    coindexed_agree(Phrases).
