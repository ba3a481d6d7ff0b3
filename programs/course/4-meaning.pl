% Exercise 4: meaning.
% A noun or a verb means the set of things it is true
% of, and a sentence parses only if it is true.
% Add "some" and "no", the adjectives "brown" and
% "white", and "does not" before a verb.
%   ?- phrase(nom(Things), [owl]).

s --> det(Relation), nom(These), vp(Those),
      { call(Relation, These, Those) }.

nom(Set) --> [owl],   { all(owl, Set) }.
nom(Set) --> [mouse], { all(mouse, Set) }.

vp(Set) --> [flies], { all(flies, Set) }.
vp(Set) --> [hunts], { all(hunts, Set) }.

det(subset) --> [every].

all(Property, Set) :- findall(X, call(Property, X), Set).

% The world.
thing(X) :- owl(X) ; mouse(X).
owl(olly).    owl(otto).
mouse(mia).   mouse(max).
brown(olly).  brown(mia).
white(otto).  white(max).
flies(olly).  flies(otto).
hunts(olly).
