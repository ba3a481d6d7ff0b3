% Exercise 1: facts and rules.
% Define grandparent/2, sibling/2 and ancestor/2,
% so that just the true statements pass.
%   ?- parent(Who, cy).

parent(ada, bo).
parent(ada, bea).
parent(bo, cy).
parent(bo, cleo).
parent(cy, dot).

grandparent(_, _) :- fail.
sibling(_, _) :- fail.
ancestor(_, _) :- fail.

% Leave these rules as they are. They take a statement,
% and ask your predicates whether it is true.
s --> [X, is, a, parent, of, Y], { parent(X, Y) }.
s --> [X, is, a, grandparent, of, Y], { grandparent(X, Y) }.
s --> [X, is, a, sibling, of, Y], { sibling(X, Y) }.
s --> [X, is, an, ancestor, of, Y], { ancestor(X, Y) }.
