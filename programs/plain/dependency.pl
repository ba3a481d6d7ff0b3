% Projective dependencies as plain grammar rules: each node is one word with the words that depend on
% it, and is named for its relation to its head. Symbols that begin with $ leave no node.
:- module(plain_dependency,
    [ root//0, nsubj//0, obj//0, obl//0, nmod//0, case//0, det//0, amod//0, class/2
    ]).

root  --> nsubj, '$word'(verb), ( [] | obj ), '$obliques'.
nsubj --> '$noun'.
obj   --> '$noun'.
obl   --> case, '$noun'.
nmod  --> case, '$noun'.
case  --> '$word'(preposition).
det   --> '$word'(article).
amod  --> '$word'(adjective).

'$noun'       --> det, '$adjectives', '$word'(noun), ( [] | nmod ).
'$adjectives' --> [] | amod, '$adjectives'.
'$obliques'   --> [] | obl, '$obliques'.
'$word'(Class) --> [W], { class(Class, Words), member(W, Words) }.

class(article, [a, the]).
class(adjective, [old, small]).
class(noun, [man, dog, park]).
class(verb, [saw, slept]).
class(preposition, [in, near]).
