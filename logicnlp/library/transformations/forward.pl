% Applies the transformations to a deep structure, in order, each wherever it matches.
%
% The tree is numbered (numbered/2), and each node is listed with the leaves that it spans, an empty
% node counting as a leaf. A description matches a chain of nodes, each beginning where the last ends.
% A rule never changes a node twice, nor one that it has made; so it always comes to an end.
:- module(transformation_forward, [derived//5, string_text/2]).
:- use_module(library(theory)).
:- use_module(library(transformations/notation)).

% Rules are rule(Need, Name, Variants, Condition, Place); Steps are Name-Tree, for each application.
derived(M, Rules, Deep, Surface, Steps) -->
    { state(M, Deep, State) }, all_applied(Rules, M, State, state(Tree, _), Steps), { plain(Tree, Surface) }.

all_applied([], _, State, State, []) --> [].
all_applied([Rule|Rules], M, State0, State, Steps) -->
    { Rule = rule(forbidden, Name, _, _, Place) }, !,
    (   { match(Rule, M, State0, [], Match, _, none) }
    ->  broken(Name, Place, "the derivation comes to \"~w\", which is forbidden", [Text]), { match_text(Match, Text) }
    ;   []
    ),
    all_applied(Rules, M, State0, State, Steps).
all_applied([Rule|Rules], M, State0, State, Steps) -->
    ( applied(Rule, M, [], [], State0, State1, Own) | misapplied(Rule, M, State0, State1, Own) ),
    { Own == [] -> State2 = State1 ; State1 = state(Tree, _), plain(Tree, Plain), state(M, Plain, State2) },
    { append(Own, Later, Steps) }, all_applied(Rules, M, State2, State, Later).

% Spent are the nodes that this rule has changed, and Passed the matches that it has let go by.
applied(Rule, M, Spent, Passed, State0, State, Steps) -->
    (   { match(Rule, M, State0, Spent, Match, Key, none), \+ memberchk(Key, Passed) }
    ->  (   changed(Rule, M, Match, Spent, Passed, State0, State, Steps)
        ;   passed_over(Rule, Match), applied(Rule, M, Spent, [Key|Passed], State0, State, Steps)
        )
    ;   { State = State0, Steps = [] }
    ).

changed(Rule, M, Match, Spent0, Passed, state(Tree0, _), State, [Name-Plain|Steps]) -->
    { arg(2, Rule, Name), foldl(substitutions(M, Match), Match, Changes, []),
      pairs_keys(Changes, Ids), append(Ids, Spent0, Spent),
      rewritten(Changes, Tree0, Trees, []),
      ( Trees = [Tree] -> true ; Tree0 = t(Id, Root, _, _), Tree = t(Id, Root, [], Trees) ),
      plain(Tree, Plain), spans(M, Tree, Spans) },
    applied(Rule, M, Spent, Passed, state(Tree, Spans), State, Steps).

passed_over(rule(optional, _, _, _, _), _) --> [].
passed_over(rule(obligatory, Name, _, _, Place), Match) -->
    broken(Name, Place, "this obligatory transformation has not applied to \"~w\"", [Text]),
    { match_text(Match, Text) }.

% The rule has applied where only the names of its categories match.
misapplied(Rule, M, State0, State, Steps) -->
    broken(Principle, Place, "~w cannot apply to \"~w\": ~w", [Subject, Text, Cause]),
    { Rule = rule(_, Name, _, _, Place), match(Rule, M, State0, [], Match, _, Fault),
      Fault \== none, match_text(Match, Text),
      ( Fault = inside(Cause) -> Principle-Subject = a_over_a-Name ; Principle-Subject = Name-it, Cause = Fault ) },
    changed(Rule, M, Match, [], [], State0, State, Steps).

match_text(Match, Text) :-
    findall(Plain, ( member(_-Spans, Match), member(span(_, _, _, Node, _), Spans), plain(Node, Plain) ), Nodes),
    string_text(node(none, Nodes), Text).

%% Trees

state(M, Plain, state(Tree, Spans)) :- numbered(Plain, Tree), spans(M, Tree, Spans).

plain(w(_, Word), Word).
plain(t(_, Category, _, Children), node(Category, Below)) :- maplist(plain, Children, Below).

identity(t(Id, _, _, _), Id).
identity(w(Position, _), w(Position)).

% span(From, To, Name, Node, Above) for each node, the higher and then the earlier first. A word that a
% transformation has built is closed: later ones do not look inside it.
spans(M, Tree, Spans) :- spans(M, [], Tree, 0, _, Spans, []).

spans(M, Above, Node, From, To) -->
    [span(From, To, Name, Node, Above)],
    { Node = t(_, Category, _, Children) -> category_name(Category, Name) ; Name = none, Children = [] },
    (   { Children \== [], Children \= [w(_, _)], \+ is_word_class(M, Category) }
    ->  all_spans(Children, M, [From-To-Category|Above], From, To)
    ;   { To is From + 1 }
    ).

all_spans([], _, _, At, At) --> [].
all_spans([Node|Nodes], M, Above, From, To) -->
    spans(M, Above, Node, From, Middle), all_spans(Nodes, M, Above, Middle, To).

is_word_class(M, Category) :-
    category_name(Category, Name), declared(M, Name, entry(_, _, _), _), \+ declared(M, Name, phrase, _), !.

% With each empty node by its name.
string_text(Tree, Text) :- phrase(shown(Tree), Parts), atomic_list_concat(Parts, ' ', Text).

shown(node(Category, [])) --> !, { category_name(Category, Name), upcase_atom(Name, Upper) }, [Upper].
shown(node(_, Children)) --> !, foldl(shown, Children).
shown(Word) --> [Word].

%% Matching

% Match has Slot-Spans for each factor. Fault is `none`, or what keeps it from being a true match.
match(rule(_, _, Written, Test, _), M, state(_, Spans), Spent, Match, Key, Fault) :-
    copy_term(Written-Test, Variants-Condition), member(variant(Slots, Shared), Variants),
    ( Fault == none -> Strict = yes ; Strict = no ),
    chain(Slots, Strict, Spans, _, [], Match),
    \+ ( member(Slot-Own, Match), \+ is_kept(Slot), member(span(_, _, _, Node, _), Own),
         identity(Node, Id), is_spent(Id, Spent) ),
    ( fault(Match, M:Condition, Found) -> Fault = Found ; Fault = none, maplist(bound, Match), once(M:Condition) ),
    findall(Id, ( member(slot(Number, _, _)-[span(_, _, _, Node, _)|_], Match),
                  memberchk(Number, Shared), identity(Node, Id) ), Key).

is_spent(Id, Spent) :- memberchk(Id, [new, w(new)|Spent]).

% Start is unbound for anywhere, or after(Leaf) for anywhere from there on.
chain([], _, _, _, _, []).
chain([Slot|Slots], Strict, Spans, Start, Earlier, [Slot-Own|Match]) :-
    Slot = slot(_, Factor, _),
    (   Factor == gap -> Own = [], ( integer(Start) -> Next = after(Start) ; Next = Start )
    ;   ( nonvar(Start), Start = after(Least) -> true ; From = Start, Least = 0 ),
        matched(Factor, Strict-Spans-Earlier, From, Next, Own, []), From >= Least
    ),
    chain(Slots, Strict, Spans, Next, [Slot-Own|Earlier], Match).

matched(then(A, B), In, From, To) --> matched(A, In, From, Middle), matched(B, In, Middle, To).
matched(or(A, B), In, From, To) --> matched(A, In, From, To) | matched(B, In, From, To).
matched(word(Word), _-Spans-_, From, To) -->
    { Span = span(From, To, _, Node, _), member(Span, Spans),
      ( Node = t(_, _, _, [w(_, Word)]) ; Node = w(_, Word) ) }, [Span].
matched(cat(Pattern), Strict-Spans-_, From, To) -->
    { category_name(Pattern, Name), Span = span(From, To, Name, t(_, Category, _, _), _), member(Span, Spans),
      ( Strict == yes -> \+ \+ fits(Pattern, Category) ; true ) },
    [Span].
matched(same(Number), _-Spans-Earlier, From, To) -->
    { memberchk(slot(Number, _, _)-[span(_, _, Name, Model, _)], Earlier),
      Span = span(From, To, Name, Node, _), member(Span, Spans),
      maplist(plain, [Model, Node], Trees), maplist(leaves, Trees, [Words, Words]) },
    [Span].

% Each node has the features that its factor asks for.
bound(slot(_, Factor, _)-Spans) :- fitted(Factor, Spans, []), !.

fitted(then(A, B)) --> fitted(A), fitted(B).
fitted(or(A, B)) --> fitted(A) | fitted(B).
fitted(cat(Pattern)) --> [span(_, _, _, t(_, Category, _, _), _)], { fits(Pattern, Category) }.
fitted(word(Word)) --> [span(_, _, _, Node, _)], { Node = t(_, _, _, [w(_, Word)]) ; Node = w(_, Word) }.
fitted(same(_)) --> [_].
fitted(gap) --> [].

fault(Match, Condition, Fault) :-
    (   \+ maplist(bound, Match)
    ->  (   member(Part, Match), \+ bound(Part)
        ->  match_text([Part], Text), lacking(Part, Wanted),
            format(atom(Fault), "it asks for ~w, which \"~w\" lacks", [Wanted, Text])
        ;   Fault = 'their features do not agree'
        )
    ;   \+ ( maplist(bound, Match), Condition ) -> Fault = 'its condition fails'
    ;   inside_its_like(Match, Part)
    ->  Fault = inside(Cause), match_text([Part], Text),
        format(atom(Cause), "\"~w\" is inside a larger phrase of its kind", [Text])
    ).

lacking(slot(_, Factor, _)-Spans, Wanted) :-
    factor_atom(Factor, cat(Pattern)), feature_structure(Pattern, Name, Pairs), member(Feature:_, Pairs),
    has_feature(Pattern, Feature, Value), feature_structure(Alone, Name, [Feature:Value]),
    member(span(_, _, Name, t(_, Category, _, _), _), Spans), \+ fits(Alone, Category), !,
    value_text(Value, Text), format(atom(Wanted), "~w:~w", [Feature, Text]).
lacking(_, features).

% A over A: a factor does not match a node inside another that it matches, unless all of the match is in there.
inside_its_like(Match, Slot-Own) :-
    findall(From-To, ( member(_-Spans, Match), member(span(From, To, _, _, _), Spans) ), Every),
    Every = [Start-_|_], last(Every, _-End),
    member(Slot-Own, Match), Slot = slot(_, Factor, _), member(span(_, _, Name, t(_, _, _, _), Above), Own),
    factor_atom(Factor, cat(Pattern)), member(Left-Right-Outer, Above), category_name(Outer, Name),
    ( Left > Start ; Right < End ), \+ \+ fits(Pattern, Outer), !.

%% Changing

% Id-Nodes: the nodes that take the place of each node of a factor.
substitutions(_, _, Slot-_) --> { is_kept(Slot) }, !.
substitutions(_, _, slot(Number, word(Word), Items)-[span(_, _, _, t(Id, Class, _, _), _)]) -->
    { Items \== [], maplist(as_word(Number, Word), Items, Words) }, !, [Id-[t(new, Class, [], Words)]].
substitutions(M, Match, slot(Number, _, Items)-Spans) -->
    { maplist(arg(4), Spans, Nodes) },
    (   { append(Before, [f(Number)|After], Items) }
    ->  { made(M, Match, Before, Left), made(M, Match, After, Right) }, around(Nodes, Left, Right)
    ;   { made(M, Match, Items, New) }, replaced(Nodes, New)
    ).

as_word(_, _, word(Word), w(new, Word)).
as_word(Number, Word, f(Number), w(new, Word)).

around([Node], Left, Right) --> !, { identity(Node, Id), append(Left, [Node|Right], Nodes) }, [Id-Nodes].
around([Node|Nodes], Left, Right) --> around([Node], Left, []), around(Nodes, [], Right).

replaced([], _) --> [].
replaced([Node|Nodes], New) --> { identity(Node, Id) }, [Id-New], replaced(Nodes, []).

made(M, Match, Items, Nodes) :- maplist(item_nodes(M, Match), Items, Lists), append(Lists, Nodes).

item_nodes(_, Match, f(Number), Nodes) :- memberchk(slot(Number, _, _)-Spans, Match), maplist(arg(4), Spans, Nodes).
item_nodes(M, _, word(Word), [Node]) :-
    (   nonvar(Word)
    ->  true
    ;   refuse("a transformation inserts a variable that neither its description nor its condition binds", [])
    ),
    ( class_of(M, Word, Class) -> Node = t(new, Class, [], [w(new, Word)]) ; Node = w(new, Word) ).
item_nodes(M, Match, node(Given, Items), [t(new, Category, [], Children)]) :-
    ( Items = [word(Word)], is_word_class(M, Given) -> Children = [w(new, Word)] ; made(M, Match, Items, Children) ),
    copy_term(Given, Category),                                      % what is adjoined to a node keeps its features
    ignore(( member(t(_, Host, _, _), Children), copy_term(Host, Category) )).

% A node that loses all its children goes too.
rewritten(Changes, Node, Trees, Rest) :-
    identity(Node, Id), memberchk(Id-Nodes, Changes), !, append(Nodes, Rest, Trees).
rewritten(Changes, t(Id, Category, _, [Child|Children])) -->
    !, { foldl(rewritten(Changes), [Child|Children], Below, []) },
    ( { Below == [] } -> [] ; [t(Id, Category, [], Below)] ).
rewritten(_, Node) --> [Node].
