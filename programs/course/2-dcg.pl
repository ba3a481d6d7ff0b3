% Exercise 2: a DCG.
% Add verbs with objects (sees, chases), any number of
% adjectives (old, grey), and phrases with "near",
% which may follow a noun phrase or a verb phrase.

s  --> np, vp.
np --> det, n.
vp --> iv.

det --> [the] | [a].
n   --> [owl] | [mouse] | [barn].
iv  --> [sleeps].
