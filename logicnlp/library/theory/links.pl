% Dependency trees, for the theories that build them: a head is chosen for each node in turn.
%
% A node is n(Number, Category, Positions), and an arc is arc(Relation, Head, Dependent, Data), from
% node to node; the head of the root is node 0. The arcs never form a cycle.
:- module(links,
    [ sequence_rules/4, is_one_word/2, nodes/2, linked//4, dependents/3, dependency_tree/4, arcs_figure/4,
      nonprojective_fact/2
    ]).
:- use_module(library(theory)).
:- meta_predicate linked(?, 4, ?, ?, ?, ?).

% Rules by which a sentence, called Start, is any string of things, among them those of Category.
sequence_rules(M, _, Category, []) :- category_name(Category, Name), declared(M, node, Name, _), !.
sequence_rules(_, Start, Category,
               [Fact, (:- start_symbol(Top)), (Top --> '$nodes'{}), ('$nodes'{} --> ( [] ; '$nodes'{} ), Any)]) :-
    category(Start, Top), category_name(Category, Name), category(Name, Any), declaration(node, Name, Fact).

% The chart's tree is flat, unless a word class is the start category; and then there is nothing to link.
is_one_word(M, node(Category, _)) :- category_name(Category, Name), declared(M, node, Name, _), !.

nodes(Tree, Nodes) :- numbered(Tree, t(_, _, _, Children)), foldl(node, Children, Nodes, 1, _).

node(t(_, Category, Positions, _), n(Number, Category, Positions), Number, Next) :- Next is Number + 1.

nonprojective_fact(Relation, Fact) :-
    ( ( var(Relation) ; atom(Relation) ) -> true ; refuse("nonprojective takes a relation, or _ for all", []) ),
    declaration(nonprojective, Relation, Fact).

% Choices has a list of possible arcs for each node, as Count-Node-Arcs; Count is how many look good.
% The nodes with fewest are linked first. call(Check, Arc, Earlier)// holds an arc against those before.
% Names is names(M, Crossing, Unattached): the module, and what the theory calls those two faults.
linked(Names, Check, Choices, Arcs) -->
    { map_list_to_pairs(promise, Choices, Keyed), keysort(Keyed, Sorted), pairs_values(Sorted, Ordered) },
    links(Ordered, Names, Check, [], Arcs).

promise(Count-_-_, Count).

links([], _, _, Arcs, Arcs) --> [].
links([_-Node-Options|Choices], Names, Check, Earlier, Arcs) -->
    (   { member(Arc, Options), Arc = arc(_, n(Head, _, _), n(Dependent, _, _), _),
          \+ is_under(Head, Dependent, Earlier) },
        call(Check, Arc, Earlier), uncrossed(Names, Arc, Earlier),
        links(Choices, Names, Check, [Arc|Earlier], Arcs)
    ;   { Names = names(_, _, Unattached), Node = n(_, _, Positions) },
        broken(Unattached, none, "no rule gives ~w a head", [at(Positions)]),
        ( { Options == [] } -> [] ; unlikely ),
        links(Choices, Names, Check, Earlier, Arcs)
    ).

% Whether a node is under another, or is it. Only one node can be under the top.
is_under(0, _, Arcs) :- !, memberchk(arc(_, n(0, _, _), _, _), Arcs).
is_under(Node, Above, Arcs) :- reaches(Node, Above, Arcs).

reaches(Node, Node, _) :- !.
reaches(Node, Above, Arcs) :- memberchk(arc(_, n(Head, _, _), n(Node, _, _), _), Arcs), reaches(Head, Above, Arcs).

uncrossed(names(M, Principle, _), Arc, Earlier) -->
    (   { member(Other, Earlier), cross(Arc, Other), \+ may_cross(M, Arc), \+ may_cross(M, Other) }
    ->  broken(Principle, none, Format, Args),
        { arc_in_words(Arc, One, Firsts), arc_in_words(Other, Two, Seconds),
          atomic_list_concat([One, ' crosses ', Two], Format), append(Firsts, Seconds, Args) }
    ;   []
    ).

cross(arc(_, n(A, _, _), n(B, _, _), _), arc(_, n(C, _, _), n(D, _, _), _)) :-
    (C - A) * (C - B) * (D - A) * (D - B) < 0.                  % just one of C and D is between A and B

may_cross(M, arc(Relation, _, _, _)) :- \+ \+ declared(M, nonprojective, Relation, _).

arc_in_words(arc(_, n(0, _, _), n(_, _, Root), _), 'the line above the root, ~w', [at(Root)]) :- !.
arc_in_words(arc(Relation, n(_, _, Head), n(_, _, Own), _), 'the ~w from ~w to ~w', [Relation, at(Head), at(Own)]).

% The arcs from a node, in the order of their dependents.
dependents(n(Number, _, _), Arcs, Own) :-
    convlist(from(Number), Arcs, Keyed), keysort(Keyed, Sorted), pairs_values(Sorted, Own).

from(Head, Arc, Dependent-Arc) :- Arc = arc(_, n(Head, _, _), n(Dependent, _, _), _).

% Each node of the tree is named for its relation, and holds its words among its dependents.
dependency_tree(Words, Arcs, Top, node(Top, Children)) :-
    Root = arc(_, n(0, _, _), _, _),
    ( memberchk(Root, Arcs) -> subtree(Words, Arcs, Root, _-node(_, Children)) ; Children = [] ).

subtree(Words, Arcs, arc(Relation, _, Node, _), First-node(Relation, Children)) :-
    Node = n(_, _, Positions), Positions = [First|_], dependents(Node, Arcs, Own),
    maplist(subtree(Words, Arcs), Own, Below), maplist(word_at(Words), Positions, Leaves),
    append(Below, Leaves, Parts), keysort(Parts, Sorted), pairs_values(Sorted, Children).

word_at(Words, Position, Position-Word) :- nth1(Position, Words, Word).

% Noted has Node-Note for each node, in order.
arcs_figure(Words, Noted, Arcs, arcs('', Texts, Drawn, Notes)) :-
    pairs_keys_values(Noted, Nodes, Notes), maplist(node_text(Words), Nodes, Texts),
    findall(arc(Relation, Head, Own),
            ( member(arc(Relation, n(Head, _, _), n(Own, _, _), _), Arcs), Head > 0 ), Drawn).

node_text(Words, n(_, _, Positions), Text) :- words_at(Words, Positions, Text).
