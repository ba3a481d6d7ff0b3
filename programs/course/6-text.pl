% Exercise 6: real text.
% The suite has sentences of the sample `harbour`.
% Read them in the English view, or with `analyse`,
% and then write the rules and words that they need.

s{}       --> np{num:N}, vp{num:N}.
np{num:N} --> det{num:N}, n{num:N}.
vp{num:N} --> v{num:N, takes:np}, np{}.

det{} --> [the].

n{num:sg} --> [keeper] | [baker].
n{num:pl} --> [boats].

v{takes:np} --> [counted].
