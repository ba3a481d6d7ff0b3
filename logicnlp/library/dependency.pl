% Dependency grammar: rules between heads and their dependents. docs/dependency.md has the notation.
%
%   verb{agr:A} takes one nsubj: noun{agr:A}.
%
% The chart gives each word its class, and then a head is chosen for each word.
:- module(dependency,
    [ op(900, xfx, takes), op(800, fx, one), op(800, fx, optional), op(800, fx, any), op(800, fx, some)
    ]).
:- use_module(library(theory)).
:- use_module(library(theory/links)).
:- '$on_import'(theory:adopt(dependency)).

%% The notation

expansion(M, (Class --> Words), Terms) :-
    (   calls_category(Words)
    ->  refuse("a dependency grammar has no phrases: `-->` only gives words their class", [])
    ;   phrase_rules(Class, Words, Rules), Rules = [(Category --> _)|_],
        sequence_rules(M, root, Category, Sequence), append(Sequence, Rules, Terms)
    ).
expansion(_, Head takes What, [Fact, '$start'(Relation, root{relation:Relation})]) :-
    (   nonvar(What), What =.. [Count, Relation:Dependent], count(Count, _, _), atom(Relation)
    ->  maplist(category, [Head, Dependent], [Above, Below]),
        declaration(takes, takes(Above, Count, Relation, Below), Fact)
    ;   refuse("write `Head takes one relation: Dependent`, with one, optional, some or any", [])
    ).
expansion(_, root(Class), [Fact]) :- category(Class, Category), declaration(root, Category, Fact).
expansion(_, order(Head, Order), [Fact]) :-
    (   is_list(Order), findall(Name-Rank, ( nth1(Rank, Order, Item), ranked(Item, Name) ), Ranks),
        forall(member(Name-_, Ranks), atom(Name))
    ->  category(Head, Category), declaration(order, order(Category, Ranks), Fact)
    ;   refuse("an order is a list of relations and `head`, such as [det, amod, head]", [])
    ).
expansion(_, nonprojective(Relation), [Fact]) :- nonprojective_fact(Relation, Fact).

% count(Word, Least, Most)
count(one, 1, 1).  count(optional, 0, 1).  count(some, 1, many).  count(any, 0, many).

ranked(Item, Name) :- ( is_list(Item) -> member(Name, Item) ; Name = Item ).

calls_category(Body) :-
    nonvar(Body), Body =.. [Connective, A, B], memberchk(Connective, [',', ;, '|']),
    !, ( calls_category(A) ; calls_category(B) ).
calls_category(Body) :- \+ is_list(Body), Body \= {_}.

%% Readings

reading(M, _, Tree, Tree, [[tree('', Tree)]]) --> { is_one_word(M, Tree) }, !.
reading(M, Words, Tree, Built, [[Figure]]) -->
    { nodes(Tree, Nodes), maplist(with_orders(M), Nodes, Heads),
      top(M, Tree, Top, Roots), maplist(choices(M, Roots, Heads), Nodes, Choices) },
    linked(names(M, projectivity, connection), allowed, Choices, Arcs),
    foldl(satisfied(M, Arcs), Heads),
    { dependency_tree(Words, Arcs, Top, Built), maplist(with_class, Nodes, Noted),
      arcs_figure(Words, Noted, Arcs, Figure) }.

% What may stand at the top. Under --start nsubj, that is what may be an nsubj.
top(M, node(Category, _), Relation, Roots) :-
    has_feature(Category, relation, Relation), category_name(Category, root), !,
    findall(Root-Place, declared(M, takes, takes(_, _, Relation, Root), Place), Roots).
top(M, _, root, Roots) :- findall(Root-Place, declared(M, root, Root, Place), Roots).

with_class(Node, Node-Class) :- arg(2, Node, Category), category_name(Category, Class).

% The orders that hold of a word as the lexicon has it, and those that a link may bring to hold.
with_orders(M, Node, head(Node, Sure, Possible)) :-
    arg(2, Node, Category),
    findall(Order-Place, ( declared(M, order, Order, Place), Order = order(Head, _), \+ Head \= Category ), Orders),
    partition(is_order_of(Category), Orders, Sure, Possible).

is_order_of(Category, order(Head, _)-_) :- \+ \+ fits(Head, Category).

% Every arc that the word classes allow: first those that look good, and the shorter first.
choices(M, Roots, Heads, Node, Count-Node-Arcs) :-
    Node = n(_, Category, _), category_name(Category, Name), category(Name, Class),
    findall(takes(H, C, R, D)-Place, ( declared(M, takes, takes(H, C, R, D), Place), \+ D \= Class ), Rules),
    foldl(arcs_from(Node, Rules), Heads, Keyed, []), keysort(Keyed, Sorted), pairs_values(Sorted, Possible),
    partition(looks_good, [arc(root, n(0, top, []), Node, root(Roots))|Possible], Good, Bad),
    length(Good, Count), nearest(Bad, [], Near), append(Good, Near, Arcs).

% A bad arc only serves to explain a failure, and for that the nearest head on each side is enough.
nearest([], _, []).
nearest([Arc|Arcs], Seen, Near) :-
    Arc = arc(Relation, n(Head, _, _), n(Own, _, _), _), compare(Side, Head, Own),
    (   memberchk(Relation-Side-Nearer, Seen), Nearer \== Head
    ->  nearest(Arcs, Seen, Near)
    ;   Near = [Arc|Others], nearest(Arcs, [Relation-Side-Head|Seen], Others)
    ).

arcs_from(n(Number, _, _), _, head(n(Number, _, _), _, _)) --> !.
arcs_from(Node, Rules, Head) --> foldl(arc_by(Node, Head), Rules).

arc_by(Node, head(Head, Orders, _), Rule-Place) -->
    (   { Rule = takes(Wanted, _, Relation, _), Head = n(From, Category, _), category_name(Category, Name),
          category(Name, Class), \+ Wanted \= Class }
    ->  { copy_term(Rule, Own), arg(1, Node, To), Length is abs(From - To) },
        [Length-arc(Relation, Head, Node, rule(Own, Place, Orders))]
    ;   []
    ).

looks_good(Arc) :- \+ \+ allowed(Arc, [], [], []).

allowed(arc(_, _, n(_, Category, Positions), root(Roots)), _) -->
    !,
    (   { member(Root-_, Roots), copy_term(Root, Category) }
    *-> []
    ;   broken(root, none, "~w cannot be the root", [at(Positions)])
    ).
allowed(Arc, Earlier) -->
    { Arc = arc(Relation, n(Number, Above, Head), n(_, Below, Own),
                rule(takes(Wanted, Count, _, Given), Place, Orders)),
      ( Given \= Below -> Principle = government ; Principle = agreement ) },
    (   { Wanted = Above } -> []
    ;   broken(valency, Place, "~w takes no ~w, which ~w would be", [at(Head), Relation, at(Own)])
    ),
    (   { Given = Below } -> []
    ;   broken(Principle, Place, "as the ~w of ~w, ~w needs ~w ~w, but has ~w",
               [Relation, at(Head), at(Own), Feature, Needs, Has]),
        { difference(Given, Below, Feature, Needs, Has) }
    ),
    (   { count(Count, _, 1), memberchk(arc(Relation, n(Number, _, _), n(_, _, Other), _), Earlier) }
    ->  broken(valency, Place, "~w takes one ~w, not both ~w and ~w", [at(Head), Relation, at(Other), at(Own)])
    ;   []
    ),
    in_order(Orders, Arc, Earlier).

% An arc's dependent stands right against its head, and against the Others of that head.
in_order(Orders, arc(Relation, n(Number, _, Head), n(_, _, Own), _), Others) -->
    (   { member(order(_, Ranks)-Place, Orders), memberchk(Relation-Rank, Ranks),
          ( Name-Positions = head-Head ; member(arc(Name, n(Number, _, _), n(_, _, Positions), _), Others) ),
          memberchk(Name-OtherRank, Ranks),
          ( Own @< Positions -> Rank > OtherRank, Side = after ; Rank < OtherRank, Side = before ) }
    ->  broken(order, Place, "the ~w ~w must come ~w the ~w ~w", [Relation, at(Own), Side, Name, at(Positions)])
    ;   []
    ).

% Once all is linked, a word's features are known, and so is all that it needs.
satisfied(M, Arcs, head(Node, _, Possible)) -->
    { Node = n(_, Category, _), dependents(Node, Arcs, Own), include(is_order_of(Category), Possible, Orders),
      findall(Relation-Place, lacks(M, Category, Own, Relation, Place), Lacking), sort(1, @<, Lacking, Distinct) },
    foldl(lacking(Node), Distinct), all_in_order(Own, Orders).

lacks(M, Category, Arcs, Relation, Place) :-
    declared(M, takes, takes(Head, Count, Relation, _), Place), count(Count, 1, _),
    \+ memberchk(arc(Relation, _, _, _), Arcs), fits(Head, Category).

lacking(n(_, _, Positions), Relation-Place) --> broken(valency, Place, "~w lacks its ~w", [at(Positions), Relation]).

all_in_order([], _) --> [].
all_in_order([Arc|Arcs], Orders) --> in_order(Orders, Arc, Arcs), all_in_order(Arcs, Orders).

%% Slips

slip(M, none, "no word can be the root: add a fact such as root(verb)", []) :- \+ declared(M, root, _, _).
slip(M, Place, "no word is of the class ~w~w", [Name, Hint]) :-
    (   declared(M, takes, takes(Head, _, _, Dependent), Place), member(Category, [Head, Dependent])
    ;   declared(M, order, order(Category, _), Place)
    ;   declared(M, root, Category, Place)
    ),
    undefined_category(M, Category, Name, Hint).
slip(M, Place, "no rule has the relation ~w~w", [Name, Hint]) :-
    (   declared(M, order, order(_, Ranks), Place), member(Name-_, Ranks), Name \== head
    ;   declared(M, nonprojective, Name, Place), atom(Name)
    ),
    \+ relation(M, Name), did_you_mean(Name, Known^relation(M, Known), Hint).

relation(M, Name) :- declared(M, takes, takes(_, _, Name, _), _).
