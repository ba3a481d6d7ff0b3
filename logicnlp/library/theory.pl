% What the libraries of linguistic theories share. A theory is a module that calls adopt/1 when it
% is imported, and defines these, where M is the grammar's module:
%
%   expansion(+M, +Term, -Terms)     Its notation, as rules for the chart and declaration/3 facts.
%   reading(+M, +Words, +Candidate, -Tree, -Picture)//
%                                    One reading of a candidate. The list that this grammar rule
%                                    describes holds the principles that are broken (broken//4).
%   slip(+M, -Place, -Format, -Args) A fault that shows once the whole grammar is loaded.
%   candidate(+M, +Start, +Words, -Candidate)   Optional; else the candidates are the chart's trees.
%   local_faults(+M, +Mother, +Daughters, -Count)
%                                               Optional; a tree with this node has at least the least
%                                               Count of faults, so most trees need not be listed.
%   own_feature(-Name)                          Optional; a feature that the library itself reads.
%   spoken(+M, +Start, +String, -Words)         Optional; what the rules' strings become.
%
% A fact '$start'(Name, Category) among the Terms lets --start Name mean that category.
%
% A sentence is good if a reading describes the empty list. If none does, lists of one, two and more
% are tried, so the rules that accept a sentence are also those that explain a failure.
%
% A picture is a list of rows, each a list of tree(Title, Node), matrix(Title, Structure, First),
% table(Title, Rows) or arcs(Title, Words, [arc(Label, Head, Dependent), ...], Notes).
:- module(theory,
    [ adopt/1, declaration/3, declared/4, place/1, condition/3, refuse/2, phrase_rules/3, broken//4, unlikely//0,
      category/2, category_name/2, defined_category/2, undefined_category/4, did_you_mean/3,
      has_feature/3, filled_pairs/2, substructures/2, fits/2, clash/5, difference/5, value_text/2, listed/3,
      numbered/2, labelled/2, leaves/2, words_at/3, chart_tree/4, start_name/2, underlying_strings/4, alternative/2
    ]).
:- '$extension'(theory).                                    % grammar/theory_predicates.py has the rest

%% Reading the notation

adopt(Theory) :-
    prolog_load_context(module, M), '$adopt_theory'(Theory), !,
    Facts = ['$theory'/1, '$governed'/2, '$declared'/3, '$condition'/2, '$start'/2],
    multifile(M:Facts), discontiguous(M:Facts),
    (   M:'$theory'(_)
    ->  Hooks = []
    ;   Hooks = [ (term_expansion(Term, Terms) :- theory:expanded(M, Term, Terms)),
                  ('$category'(Name, Category, S0, S) :-
                       '$governed'(Name, _), !, theory:judged_phrase(M:Category, S0, S)) ]
    ),
    compile_aux_clauses(M:['$theory'(Theory)|Hooks]).
adopt(_).                                                   % at the REPL, no file is being read

expanded(M, Term, Terms) :-
    nonvar(Term), prolog_load_context(module, M), '$theory_of_file'(Theory), M:'$theory'(Theory),
    Theory:expansion(M, Term, Own), !,
    findall(Name, ( member((Head --> _), Own), category_name(Head, Name), atom(Name) ), Names),
    findall('$governed'(Name, Theory),
            ( sort(Names, Heads), member(Name, Heads), \+ M:'$governed'(Name, Theory) ), Governed),
    feature_names(Term, Features),
    findall(Fact, ( Features \== [], declaration('$features', Features, Fact) ), Used),
    append([Governed, Used, Own], Terms).

% phrase/2 would else run the rules without their theory.
judged_phrase(Category, S0, S) :-
    Category = M:Start,
    (   \+ ground(S0), S == [], \+ ( M:'$theory'(Theory), current_predicate(Theory:spoken/4) )
    ->  ( is_list(S0) -> length(S0, Longest) ; Longest = inf ), rules_string(M, Start, Longest, S0)
    ;   must_be(list, S0)
    ),
    append(Words, S, S0), parse(chart, Category, Words, _).

% A fact of the grammar, with its place. Key is an atom, by which it is found quickly.
declaration(Key, Fact, '$declared'(Key, Fact, Place)) :- place(Place).

place(Place) :- '$place'(Place).

declared(M, Key, Fact, Place) :- M:'$declared'(Key, Fact, Place).

% A goal of a declaration becomes a clause of the grammar, so that its errors have a line.
condition(Goal, true, []) :- Goal == true, !.
condition(Goal, '$condition'(Id, Variables), [('$condition'(Id, Variables) :- Goal)]) :-
    place(Place), variant_hash(Place-Goal, Id), term_variables(Goal, Variables).

% An error in the term that is being read, with its file and line.
refuse(Format, Args) :-
    copy_term_nat(Args, Shown), term_variables(Shown, Free), maplist(=('$VAR'('_')), Free),
    format(string(Message), Format, Shown), '$refuse'(Message).

% A rule may write `np` for `np{}`, and opt(X) or star(X) for at most one X, or any number.
phrase_rules(Head, Body, [(Category --> Plain)|Helpers]) :-
    category(Head, Category), phrase(plain(Body, Plain), Helpers).

plain(Body, _)            --> { var(Body), !, refuse_variable }.
plain((A, B), (X, Y))     --> !, plain(A, X), plain(B, Y).
plain((A ; B), (X ; Y))   --> !, plain(A, X), plain(B, Y).
plain('|'(A, B), (X ; Y)) --> !, plain(A, X), plain(B, Y).
plain(opt(A), ([] ; X))   --> !, plain(A, X).
plain(star(A), Many)      --> !, plain(A, X), repetition(X, Many).
plain({Goal}, {Goal})     --> !.
plain(Words, Words)       --> { is_list(Words) }, !.
plain(Name, Category)     --> { category(Name, Category) }.

refuse_variable :-
    refuse("a name with a capital is a variable, and no category: write np for NP, and a word as [word]", []).

% The items share their variables, as those of the rule do.
repetition(Item, Many) -->
    { term_variables(Item, Free), include(is_named, Free, Shared), variant_hash(Item, Hash),
      starred(Item, Text), atomic_list_concat(['$star', Hash, ' ', Text], Name),
      feature_structure(Many, Name, ['$shared':Shared]) },
    [(Many --> []), (Many --> Many, Item)].

% How messages name the repetition.
starred(Item, Text) :- category_name(Item, Name), atom(Name), !, atom_concat(Name, *, Text).
starred(Item, Text) :-
    findall(Name, ( alternative(Item, One), ( category_name(One, Name), atom(Name) -> true ; Name = '...' ) ), Names),
    atomic_list_concat(Names, '|', Inner), format(atom(Text), "(~w)*", [Inner]).

is_named(Variable) :- prolog_load_context(variable_names, Names), member(_=Named, Names), Named == Variable, !.

% Each of the alternatives at the top of a rule's body.
alternative(Body, One) :-
    nonvar(Body), ( Body = (A ; B) ; Body = '|'(A, B) ), !, ( alternative(A, One) ; alternative(B, One) ).
alternative(Body, Body).

%% Categories and features

category(Term, Term) :- is_feature_structure(Term), !.
category(Name, Category) :- atom(Name), Name \== !, Name \== [], !, feature_structure(Category, Name, []).
category(Term, _) :- var(Term), !, refuse_variable.
category(Term, _) :- refuse("`~q` is no category: write a name such as np, or np{num:sg}", [Term]).

defined_category(M, Name) :- M:'$governed'(Name, _).

% For a slip/4: Category has no rule, and Hint may name the one that was meant.
undefined_category(M, Category, Name, Hint) :-
    category_name(Category, Name), atom(Name), \+ defined_category(M, Name),
    did_you_mean(Name, Known^defined_category(M, Known), Hint).

:- meta_predicate did_you_mean(?, :, ?).
did_you_mean(Name, M:(Known^Goal), Hint) :- findall(Known, M:Goal, Names), '$did_you_mean'(Name, Names, Hint).

% Structure has a value wherever Pattern has one, and the two unify.
fits(Pattern, Structure) :- is_given(Pattern, Structure), Pattern = Structure.

is_given(Pattern, Structure) :-
    feature_structure(Pattern, Name, Pairs), is_feature_structure(Structure), feature_structure(Structure, Other, _),
    \+ Name \= Other,
    forall(( member(Feature:_, Pairs), has_feature(Pattern, Feature, Wanted) ),
           ( has_feature(Structure, Feature, Value),
             ( is_feature_structure(Wanted) -> is_given(Wanted, Value) ; true ) )).

% Where two values that do not unify differ, and what each has there.
clash(A, B, Path, X, Y) :- clash(A, B, 8, Path, X, Y).

clash(A, B, Depth, [Name|Path], X, Y) :-
    Depth > 0, is_feature_structure(A), feature_structure(A, _, Pairs), member(Name:InA, Pairs),
    has_feature(B, Name, InB), InA \= InB, !,
    Deeper is Depth - 1, clash(InA, InB, Deeper, Path, X, Y).
clash(A, B, _, [], A, B).

% The same, as texts.
difference(A, B, Feature, InA, InB) :-
    clash(A, B, Path, X, Y), atomic_list_concat(Path, ' ', Feature), value_text(X, InA), value_text(Y, InB).

value_text(Value, Text) :- value_set(Value, Values), !, listed(Values, or, Text).
value_text(Value, 'a structure') :- is_feature_structure(Value), !.
value_text(Value, Text) :- format(atom(Text), "~w", [Value]).

listed([], _, nothing).
listed([Only], _, Only).
listed([A, B|More], Conjunction, Text) :-
    append(Front, [Last], [A, B|More]), !, atomic_list_concat(Front, ', ', Start),
    atomic_list_concat([Start, Conjunction, Last], ' ', Text).

%% Trees

% Each node becomes t(Number, Category, Positions, Children), and each word w(Position, Word).
numbered(Tree, Numbered) :- numbered(Tree, Numbered, 1-1, _).

numbered(node(Category, Children), t(Number, Category, Positions, Below), Number-From, Count-To) :-
    !, Next is Number + 1, foldl(numbered, Children, Below, Next-From, Count-To),
    Last is To - 1, findall(Position, between(From, Last, Position), Positions).
numbered(Word, w(From, Word), Count-From, Count-To) :- To is From + 1.

% A tree as a textbook draws it: its categories in capitals, without their features.
labelled(node(Category, Children), node(Label, Below)) :-
    !, category_name(Category, Name), upcase_atom(Name, Label), maplist(labelled, Children, Below).
labelled(Word, Word).

leaves(Tree, Words) :- leaves(Tree, Words, []).

leaves(node(_, Children)) --> !, foldl(leaves, Children).
leaves(Word) --> [Word].

words_at(Words, Positions, Text) :-
    findall(Word, ( member(Position, Positions), nth1(Position, Words, Word) ), Phrase),
    atomic_list_concat(Phrase, ' ', Text).

% A tree by the grammar's rules alone.
chart_tree(M, Start, Words, Tree) :- '$chart_tree'(M, Start, Words, Tree).

%% Judging

% A principle is broken. Among the Args, at(Positions) stands for those words of the sentence.
broken(Principle, Place, Format, Args) --> [fault(Principle, Place, Format, Args)].

% Makes a reading count as one fault further from the truth, so that others are named first.
unlikely --> [unlikely].

candidate(Theory, M, Start, Words, _, Candidate) :-
    current_predicate(Theory:candidate/4), !, Theory:candidate(M, Start, Words, Candidate).
candidate(_, _, _, _, Trees, Tree) :- member(Tree, Trees).

spoken(Theory, M, Start, String, Words) :-
    ( current_predicate(Theory:spoken/4) -> Theory:spoken(M, Start, String, Words) ; Words = String ).

reading(Theory, M, Words, Candidates, reading(Tree, Picture)) :-
    member(Candidate, Candidates), Theory:reading(M, Words, Candidate, Tree, Picture, [], []).

faults_of_node(Theory, M, Mother, Daughters, Count) :- Theory:local_faults(M, Mother, Daughters, Count).

% What is wrong with each of the first few readings that have so many faults.
diagnosis(Theory, M, Count, MostReadings, Words, Candidates, Worded) :-
    length(Faults, Count),
    limit(MostReadings, ( member(Candidate, Candidates), Theory:reading(M, Words, Candidate, _, _, Faults, []) )),
    convlist(worded(Words), Faults, Worded).

worded(Words, fault(Principle, Place, Format, Args), fault(Principle, Place, Message, Positions)) :-
    foldl(argument(Words), Args, Texts, [], Positions), format(string(Message), Format, Texts).

argument(Words, Arg, Text, Marked, Positions) :-
    nonvar(Arg), Arg = at(Own), !,
    words_at(Words, Own, Phrase), format(string(Text), "\"~w\"", [Phrase]), append(Marked, Own, Positions).
argument(_, Arg, Arg, Positions, Positions).

slip(Theory, M, slip(Place, Message)) :-
    ( Theory:slip(M, Place, Format, Args) ; misspelt(Theory, M, Place, Format, Args) ),
    format(string(Message), Format, Args).

% A feature that is nearly another, and is on one line alone; or that the grammar has in place of the library's.
misspelt(Theory, M, Place, Format, [Name, Hint]) :-
    findall(Own, ( current_predicate(Theory:own_feature/1), Theory:own_feature(Own) ), Owns),
    findall(Used-At, ( declared(M, '$features', Names, At), member(Used, Names) ), All),
    sort(All, Uses), group_pairs_by_key(Uses, Groups),
    member(Name-[Place|Others], Groups), atom(Name), \+ memberchk(Name, Owns),
    (   Others == []
    ->  Format = "the feature ~w is used only here~w",
        did_you_mean(Name, Other^( member(Other, Owns) ; member(Other-At, Groups), At \== [Place] ), Hint)
    ;   Format = "the library reads no feature ~w~w", atom_length(Name, Length), Length > 6,
        did_you_mean(Name, Other^( member(Other, Owns), \+ memberchk(Other-_, Groups), is_one_slip(Name, Other) ), Hint)
    ),
    Hint \== ''.

% One has a letter more than the other, or the same in another order.
is_one_slip(A, B) :-
    maplist(atom_chars, [A, B], Spelt), maplist(msort, Spelt, [X, Y]), ( X == Y ; select(_, X, Y) ; select(_, Y, X) ), !.
