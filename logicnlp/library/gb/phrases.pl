% An X-bar tree as its phrases. Each is a feature structure that points to its neighbours:
%
%   label, cat      np, n                       head        the features of its head
%   word            its head's word, or none    positions   those of its words
%   as              root, specifier, complement or adjunct, `in` another phrase
%   specifier, complement (the first, or none), complements
%   id, mother, above                           node numbers: its own, its mother's, its ancestors'
%
% The principles fill in role, case, empty, antecedent, index, agr and stop.
:- module(gb_phrases, [phrases//3, level/4, c_commands/2, dominates/2, same_phrase/2, is_lexical/1, subject/2]).
:- use_module(library(theory)).

% `np` is bar 2 of n, `n1` is bar 1, and `n` is bar 0; or the feature `bar` says so.
level(M, Category, X, Bar) :-
    category_name(Category, Name),
    (   has_feature(Category, bar, Bar) -> X = Name
    ;   sub_atom(Name, Length, 1, 0, Suffix), bar_level(Suffix, Level), sub_atom(Name, 0, Length, _, Stem),
        ( Length == 1 ; defined_category(M, Stem) )
    ->  X-Bar = Stem-Level
    ;   X-Bar = Name-0
    ).

bar_level(p, 2).
bar_level('1', 1).

% In the order of the tree, the root first.
phrases(M, Tree, Phrases) -->
    { Root = _{as:root, in:none, mother:0} }, projection(context(M, Phrases), none, [], Tree, Root, Phrases, []).

% Moved is the head that has left this phrase for the one above, or none.
projection(Context, Moved, Above, Node, Phrase, [Phrase|Below], Rest) -->
    { Context = context(M, All), Node = t(Id, Category, Positions, _),
      level(M, Category, X, _), atom_concat(X, p, Label),
      spine(M, X, Node, Above, Bottom, Found, []), keysort(Found, Sorted), pairs_values(Sorted, Parts) },
    head(M, Bottom, Moved, t(_, Lexical, _, Children), Next),
    { merged(Lexical, Category, Features), ( Children = [w(_, Word)|_] -> true ; Word = none ),
      Phrase = _{id:Id, label:Label, cat:X, head:Features, word:Word, positions:Positions, above:Above, all:All,
                 specifier:Specifier, complement:Complement, complements:Complements},
      maplist(part(Phrase), Parts, Inner), include(is_a(complement), Inner, Complements),
      include(is_a(specifier), Inner, Specifiers), first(Specifiers, Specifier), first(Complements, Complement) },
    ( { Complement == none } -> stranded(Next) ; [] ),
    parts(Parts, Inner, Context, Complement-Next, Below, Rest).

parts([], [], _, _, Rest, Rest) --> [].
parts([part(_, Above, Node)|Parts], [Phrase|Phrases], Context, Complement-Next, Below, Rest) -->
    { same_phrase(Phrase, Complement) -> Moved = Next ; Moved = none },
    projection(Context, Moved, Above, Node, Phrase, Below, Middle),
    parts(Parts, Phrases, Context, Complement-Next, Middle, Rest).

part(Phrase, part(As, [Mother|_], t(Id, _, _, _)), _{id:Id, as:As, in:Phrase, mother:Mother}).

is_a(As, _{as:As}).

first([], none).
first([First|_], First).

% Goes down to the head, and lists the phrases that hang from the way there.
spine(M, X, Node, Above, Bottom) -->
    { Node = t(Id, Category, _, Children), level(M, Category, _, Bar) },
    (   { Bar > 0, head_daughter(M, X, Children, Lower, Daughter) }
    ->  { Lower =:= 0 -> As = complement ; Lower < Bar -> As = specifier ; As = adjunct },
        foldl(hanging(M, As, [Id|Above], Daughter), Children), spine(M, X, Daughter, [Id|Above], Bottom)
    ;   foldl(hanging(M, complement, [Id|Above], none), Children), { Bottom = Node }
    ).

head_daughter(M, X, Children, Bar, Daughter) :-
    between(0, 2, Bar), member(Daughter, Children), Daughter = t(_, Category, _, _),
    level(M, Category, X, Own), Own == Bar, !.

hanging(M, As, Above, Daughter, Child) -->
    (   { Child = t(Id, Category, _, _), Daughter \= t(Id, _, _, _), level(M, Category, _, Bar), Bar > 0 }
    ->  [Id-part(As, Above, Child)]
    ;   []
    ).

% A head with `trace:yes` stands for the head that has moved from it, which may itself hold another.
head(M, Bottom, Moved, Head, Next) -->
    (   { Bottom = t(_, Trace, _, _), has_feature(Trace, trace, yes) }
    ->  (   { Moved = t(_, Category, _, _), left_by(Category, Trace) } -> { Head = Moved }
        ;   { Head = Bottom, category_name(Trace, Name) },
            (   { Moved = t(_, _, Positions, _) }
            ->  broken(head_movement, none, "~w does not fit the ~w that it left", [at(Positions), Name])
            ;   broken(head_movement, none, "nothing in the head above binds the trace of ~w", [Name])
            )
        )
    ;   stranded(Moved), { Head = Bottom }
    ),
    {   Head = t(_, Own, _, Children), level(M, Own, _, Level), Level == 0,
        member(Next, Children), Next = t(_, _, _, _)
    ->  true
    ;   Next = none
    }.

left_by(Moved, Trace) :-
    \+ has_feature(Moved, trace, yes), feature_structure(Trace, Name, Pairs), select(trace:_, Pairs, Shared),
    feature_structure(Like, Name, Shared), Like = Moved.

stranded(none) --> [].
stranded(t(_, _, Positions, _)) -->
    broken(head_movement, none, "~w has no trace in the next head below", [at(Positions)]).

% The features of the head, and those of its phrase that it lacks.
merged(Lexical, Phrasal, Features) :-
    feature_structure(Lexical, _, Own), feature_structure(Phrasal, _, Outer), exclude(is_in(Lexical), Outer, Others),
    exclude(is_in_pairs(Others), Own, Kept), append(Kept, Others, Pairs), feature_structure(Features, _, Pairs).

is_in(Structure, Name:_) :- has_feature(Structure, Name, _).

is_in_pairs(Pairs, Name:_) :- memberchk(Name:_, Pairs).

same_phrase(_{id:A}, _{id:B}) :- A == B.

% Either phrase may be unbound, or a pattern.
dominates(A, B) :- both(A, B), A = _{id:Id}, B = _{above:Above}, memberchk(Id, Above).

c_commands(A, B) :-
    both(A, B), A = _{id:Id, mother:Mother}, B = _{id:Other, above:Above},
    Id \== Other, memberchk(Mother, Above), \+ memberchk(Id, Above).

both(A, B) :-
    (   has_feature(A, all, All) -> ( has_feature(B, all, _) -> true ; among(B, All) )
    ;   has_feature(B, all, All), among(A, All)
    ).

among(Pattern, All) :- member(Phrase, All), ( var(Pattern) -> Pattern = Phrase ; fits(Pattern, Phrase) ).

% A head with a theta grid.
is_lexical(_{head:Head}) :- ( has_feature(Head, internal, _) ; has_feature(Head, external, _) ), !.

% The nearest specifier, through heads such as I that have no roles of their own.
subject(_{specifier:Specifier}, Subject) :- Specifier \== none, !, Subject = Specifier.
subject(_{as:complement, in:Above}, Subject) :- \+ is_lexical(Above), subject(Above, Subject).
