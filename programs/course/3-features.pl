% Exercise 3: features.
% This grammar lets in too much. Add no rule, only
% features: num for agreement, and case for pronouns.

s{}  --> np{}, vp{}.
np{} --> det{}, n{}.
np{} --> pro{}.
vp{} --> v{}, np{}.

det{} --> [a].
det{} --> [these].
det{} --> [the].

n{} --> [owl].
n{} --> [owls].
n{} --> [sheep].

pro{} --> [she].
pro{} --> [her].
pro{} --> [they].
pro{} --> [them].

v{} --> [sees].
v{} --> [see].
v{} --> [saw].
