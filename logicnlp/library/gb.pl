% Government and Binding. docs/gb.md has the notation.
%
% The grammar's X-bar rules may leave any noun phrase empty, and so give the chart too many trees.
% The principles (gb/principles.pl) link each empty phrase to what has moved, and filter the trees.
:- module(gb, [c_commands/2, dominates/2]).
:- use_module(library(theory)).
:- use_module(library(gb/phrases)).
:- use_module(library(gb/principles)).
:- '$on_import'(theory:adopt(gb)).

%! c_commands(?A, ?B) is nondet.
%  In a filter, the node just above the phrase A is above B too, and A is not. One may be a pattern.
%! dominates(?A, ?B) is nondet.
%  In a filter, the phrase B is inside the phrase A. One may be a pattern.

%% The notation

expansion(_, (Head --> Body), Terms) :-
    phrase_rules(Head, Body, Rules), Rules = [(Category --> Plain)|_], check_grid(Category),
    findall(Rule, indexed_rule(Category, Plain, Rule), Indexed), declaration(rule, Category-Plain, Fact),
    append([Rules, Indexed, [Fact]], Terms).
expansion(M, filter(Name, Pattern, Message), Facts) :- expansion(M, (filter(Name, Pattern, Message) :- true), Facts).
expansion(_, (filter(Name, Pattern, Message) :- Goal), [Fact|Clauses]) :-
    (   atom(Name), string(Message), ( var(Pattern) ; is_feature_structure(Pattern) )
    ->  check_pattern(Pattern), condition(Goal, Condition, Clauses),
        declaration(filter, filter(Name, Pattern, Message, Condition), Fact)
    ;   refuse("write filter(name, _{pattern}, \"what is wrong\")", [])
    ).
expansion(_, null_subjects, [Fact]) :- declaration(null_subjects, yes, Fact).
expansion(_, nominal(Label), [Fact]) :-
    ( atom(Label) -> declaration(nominal, Label, Fact) ; refuse("nominal takes a name, such as dp", []) ).
expansion(_, Setting, [Fact]) :-
    Setting =.. [Name, Labels], memberchk(Name, [bounding_nodes, operator_phrases]),
    (   is_list(Labels), maplist(atom, Labels)
    ->  declaration(Name, Labels, Fact)
    ;   refuse("~w takes a list, such as [cp]", [Name])
    ).

check_grid(Category) :-
    (   has_feature(Category, internal, Grid),
        \+ ( is_list(Grid), forall(member(Slot, Grid), slot_category(Slot, _)) )
    ->  refuse("`internal` is a list of roles with their categories, such as [theme:np, opt(goal:pp)]", [])
    ;   has_feature(Category, type, Type), atom(Type), \+ memberchk(Type, [anaphor, pronoun, referring, expletive])
    ->  refuse("a type is anaphor, pronoun, referring or expletive, not ~w", [Type])
    ;   true
    ).

slot_category(Slot, Category) :-
    nonvar(Slot), ( Slot = opt(Role:Written) ; Slot = (Role:Written) ), atom(Role),
    ( var(Written) -> true ; category(Written, Category) ).

check_pattern(Pattern) :-
    forall(( is_feature_structure(Pattern), feature_structure(Pattern, _, Pairs), member(Name:Value, Pairs) ),
           (   phrase_feature(Name, phrase) -> check_pattern(Value)
           ;   phrase_feature(Name, _) -> true
           ;   did_you_mean(Name, Other^phrase_feature(Other, _), Hint),
               refuse("a phrase has no feature ~w~w", [Name, Hint])
           )).

phrase_feature(Name, phrase) :- member(Name, [in, specifier, complement, antecedent]).
phrase_feature(Name, value) :-
    member(Name, [label, word, head, as, complements, position, type, role, case, empty, index, agr]).

% A noun or determiner may be written with an index, as John_i.
indexed_rule(Category, Body, (Category --> [Written], {gb:indexed(Written, Word, Index)}, Rest)) :-
    category_name(Category, Name), atom(Name), memberchk(Name, [n, np, d, dp]), alternative(Body, One),
    ( One = ([Word], Rest) ; One = [Word], Rest = [] ), feature(Category, '$index', Index).

indexed(Written, Word, Index) :-
    atom(Written),
    (   atomic_list_concat([Stem, Index], '_', Written), Index \== '' -> Word = Stem
    ;   sub_atom(Written, Before, 1, 0, Subscript), sub_atom('ᵢⱼₖ₁₂₃', Place, 1, _, Subscript),
        sub_atom(ijk123, Place, 1, _, Index), sub_atom(Written, 0, Before, _, Word)
    ).

%% Readings

reading(M, _, Tree, Indexed, [[tree('', Drawn)]]) -->
    { settings(M, Settings), numbered(Tree, Numbered) },
    phrases(M, Numbered, Phrases), principles(Settings, Phrases),
    { findall(Filter-Place, declared(M, filter, Filter, Place), Filters) }, foldl(filtered(M, Phrases), Filters),
    { lettered(Phrases), indexed_tree(Phrases, Numbered, Indexed), drawn(M, Phrases, Numbered, Drawn) }.

% A head and its sisters show, by their labels alone, whether they can meet its grid.
local_faults(M, Mother, Daughters, Count) :-
    maplist(is_settled(M), [Mother|Daughters]), level(M, Mother, X, Bar), Bar > 0,
    once(( member(Head, Daughters), level(M, Head, X, Level), Level == 0 )),
    has_feature(Head, internal, Grid), \+ has_feature(Head, trace, yes),
    findall(Label, ( member(Sister, Daughters), level(M, Sister, Y, Own), Own > 0, atom_concat(Y, p, Label) ), Labels),
    unmatched(Grid, Labels, Count).

% The rest of the tree can give it no other level, and it hides no other sisters.
is_settled(M, Category) :-
    category_name(Category, Name), atom(Name), \+ sub_atom(Name, 0, 1, _, $), level(M, Category, _, Bar), integer(Bar),
    \+ ( feature_structure(Category, _, Pairs), memberchk(bar:Open, Pairs), var(Open) ).

unmatched([], Left, Count) :- length(Left, Count).
unmatched([Slot|Grid], Labels, Count) :-
    (   slot_category(Slot, Category), ignore(category_name(Category, Label)), select(Label, Labels, Others),
        unmatched(Grid, Others, Count)
    ;   unmatched(Grid, Labels, Rest), ( Slot = opt(_) -> Count = Rest ; Count is Rest + 1 )
    ).

settings(M, settings(Nominal, Operators, Bounding, NullSubjects)) :-
    ( defined_category(M, dp) -> Usual = dp ; Usual = np ),
    setting(M, nominal, Usual, Nominal), setting(M, operator_phrases, [cp], Operators),
    setting(M, bounding_nodes, [ip, tp, Nominal], Bounding), setting(M, null_subjects, no, NullSubjects).

% The last one holds, so that a file may change that of a grammar which it loads.
setting(M, Name, Default, Value) :-
    findall(Given, declared(M, Name, Given, _), Values), last([Default|Values], Value).

filtered(M, Phrases, filter(Name, Pattern, Message, Goal)-Place) -->
    (   { member(Phrase, Phrases), \+ \+ ( ( var(Pattern) -> Pattern = Phrase ; fits(Pattern, Phrase) ), M:Goal ) }
    ->  { Phrase = _{positions:Positions} },
        (   { Positions == [] }
        ->  broken(Name, Place, "~w", [Message])
        ;   broken(Name, Place, "in ~w, ~w", [at(Positions), Message])
        )
    ;   []
    ).

%% Results

% An index that two phrases share, and that was not written, gets a letter.
lettered(Phrases) :-
    maplist(index_of, Phrases, Indices), include(nonvar, Indices, Written),
    findall(Letter, ( sub_atom(ijklmnpqrsuvwxyz, _, 1, _, Letter), \+ memberchk(Letter, Written) ), Letters),
    lettered(Indices, Letters).

lettered([], _).
lettered([Index|Indices], Letters) :-
    ( var(Index), member(Other, Indices), Other == Index, Letters = [Index|Left] -> true ; Left = Letters ),
    lettered(Indices, Left).

index_of(_{index:Index}, Index).

phrase_at(Phrases, Id, Phrase) :- member(Phrase, Phrases), Phrase = _{id:Own}, Own == Id, !.

% What the principles found out about a phrase.
findings(Phrase, Names, Pairs) :-
    findall(Name:Value, ( member(Name, Names), has_feature(Phrase, Name, Value), \+ memberchk(Value, [none, no]) ),
            Pairs).

indexed_tree(_, w(_, Word), Word).
indexed_tree(Phrases, t(Id, Category, _, Children), node(Own, Below)) :-
    ( phrase_at(Phrases, Id, Phrase) -> findings(Phrase, [index, role, empty], Found) ; Found = [] ),
    feature_structure(Category, Name, Pairs), exclude(is_replaced(Found), Pairs, Kept), append(Found, Kept, All),
    feature_structure(Own, Name, All), maplist(indexed_tree(Phrases), Children, Below).

is_replaced(Found, Name:_) :- memberchk(Name:_, ['$index':_|Found]).

drawn(_, _, w(_, Written), Word) :- ( indexed(Written, Word, _) -> true ; Word = Written ).
drawn(M, Phrases, t(Id, Category, _, Children), Node) :-
    level(M, Category, X, Bar), upcase_atom(X, Upper), ( nth0(Bar, ['', ′, 'P'], Mark) -> true ; Mark = Bar ),
    atom_concat(Upper, Mark, Label),
    maplist(drawn(M, Phrases), Children, Below),
    (   phrase_at(Phrases, Id, Phrase) -> drawn_phrase(Phrase, Label, Below, Node)
    ;   Children == [], has_feature(Category, trace, yes) -> Node = node(Label, [t])
    ;   Node = node(Label, Below)
    ).

drawn_phrase(Phrase, Label, Below, node(Shown, Children)) :-
    Phrase = _{index:Index, empty:Empty}, with_index(Label, Index, Name),
    findings(Phrase, [role, case], Pairs), feature_structure(Shown, Name, Pairs),
    (   memberchk(Empty-Symbol, [trace-t, operator-'Op', 'PRO'-'PRO', pro-pro])
    ->  with_index(Symbol, Index, Leaf), Children = [Leaf]
    ;   has_feature(Phrase, stop, _{index:Moved}) -> with_index(t, Moved, Leaf), Children = [Leaf|Below]
    ;   Children = Below
    ).

with_index(Symbol, Index, Text) :- ( var(Index) -> Text = Symbol ; atomic_list_concat([Symbol, '_', Index], Text) ).

%% Slips

slip(M, Place, "this rule breaks X-bar theory: ~w needs a head of its own kind, ~w", [Name, X]) :-
    declared(M, rule, Category-Body, Place), level(M, Category, X, Bar), integer(Bar), Bar > 0, atom(X),
    once(( daughters(Body, [], Daughters), Daughters \== [],
           \+ ( member(Daughter, Daughters), level(M, Daughter, Own, _), \+ Own \= X ) )),
    category_name(Category, Name).
slip(M, Place, "there is no phrase ~w~w", [Label, Hint]) :-
    (   declared(M, rule, Head-_, Place), has_feature(Head, internal, Grid), member(Slot, Grid),
        slot_category(Slot, Category), category_name(Category, Label)
    ;   member(Setting, [bounding_nodes, operator_phrases]),
        declared(M, Setting, Labels, Place), member(Label, Labels)
    ;   declared(M, nominal, Label, Place)
    ),
    \+ is_phrase(M, Label), did_you_mean(Label, Known^is_phrase(M, Known), Hint).

own_feature(Name) :-
    (   member(Name, [external, internal, assigns, assigns_specifier, control, adjunct, trace, bar])
    ;   phrase_feature(Name, _)
    ).

is_phrase(M, Label) :-
    defined_category(M, Name), category(Name, Category), level(M, Category, X, _), atom_concat(X, p, Label).

% The categories of each way through a body.
daughters((A, B), Before, After) :- !, daughters(A, Before, Middle), daughters(B, Middle, After).
daughters((A ; B), Before, After) :- !, ( daughters(A, Before, After) ; daughters(B, Before, After) ).
daughters(Item, Before, After) :- ( is_feature_structure(Item) -> After = [Item|Before] ; After = Before ).
