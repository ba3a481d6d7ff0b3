% Exercise 5: weights.
% Change only the weights, keeping each symbol's sum
% at 1, so that "with claws" most likely tells how the
% owls catch, and "with tails" which mice they catch.
% Try: owls catch mice with claws

:- start_symbol(top).

1.0 :: s --> np, vp.

0.8 :: vp --> [catch], np.
0.2 :: vp --> [catch], np, [with], tool.

0.5 :: np --> n.
0.5 :: np --> n, [with], part.

0.5 :: n --> [owls].
0.5 :: n --> [mice].

0.5 :: tool --> [claws].
0.5 :: tool --> [tails].

0.5 :: part --> [claws].
0.5 :: part --> [tails].

% Leave these as they are. They also take a statement
% such as "tool in owls catch mice with claws", if the
% likeliest tree of those five words has such a node.
0.5 :: top --> s.
0.5 :: top --> [Node, in, A, B, C, D, E],
               { likeliest_has(Node, [A, B, C, D, E]) }.

likeliest_has(Node, Words) :-
    best_parse(s, Words, Tree, _),
    sub_term(node(Node, _), Tree).
