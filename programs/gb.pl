% Government and Binding: a few X-bar rules, and a lexicon. The principles do the rest, so there is
% no rule for the passive, for raising or for control.
%   logicnlp parse gb "Who did John think that Mary saw?"
%   logicnlp parse gb "John_i saw him_i"

:- use_module(library(gb)).
:- start_symbol(cp{main:yes}).

%% X-bar rules: `np` is NP, `n1` is N′, and `n` is the head

cp{main:M, form:F, wh:no}  --> c1{main:M, form:F, wh:no}.
cp{main:M, form:F, wh:yes} --> np{wh:yes}, c1{main:M, form:F, wh:yes}.
c1{main:M, form:F, wh:W}   --> c{main:M, form:F, wh:W, inverted:I}, ip{form:F, inverted:I}.

ip{form:F, inverted:I} --> np{wh:no}, i1{form:F, inverted:I}.
i1{form:F, inverted:I} --> i{form:F, inverted:I, verb:V}, vp{verb:V}.

vp{verb:V} --> v1{verb:V}.
v1{verb:V} --> v{verb:V}, opt(np{wh:no}), opt(pp | cp{main:no} | ip{form:infinitive, inverted:no}).

np{wh:W}  --> n1{wh:W, count:no} | det, n1{wh:W, count:yes}.
np{wh:no} --> [].                                          % a trace or PRO: the principles say which
n1{wh:W, count:C} --> n{wh:W, count:C}, opt(pp | cp{main:no, form:finite, wh:no}).
pp --> p1.
p1 --> p, np{wh:no}.

%% Heads that have no roles to give

c{inverted:no} --> [].
c{main:no, form:finite, wh:no, inverted:no} --> [that].
c{main:no, form:infinitive, wh:no, inverted:no, assigns:acc} --> [for].
c{main:yes, inverted:yes} --> i{trace:no, inverted:yes}.   % I has moved to C...
i{form:finite, inverted:yes, trace:yes} --> [].            % ...and left its trace

i{form:finite, verb:past, assigns_specifier:nom, inverted:no} --> [].
i{form:finite, verb:base, assigns_specifier:nom}    --> [will] | [did].
i{form:finite, verb:passive, assigns_specifier:nom} --> [was].
i{form:infinitive, verb:base, inverted:no}          --> [to].
i{form:infinitive, verb:passive, inverted:no}       --> [to, be].
det --> [the] | [a].

% What the rules above do not say of English.
filter(tense, _{as:root, head:_{form:infinitive}}, "a main clause needs a finite verb").
filter(inversion, _{as:root, head:_{wh:yes, inverted:no}, complement:_{specifier:_{empty:no}}},
       "a question about anything but the subject needs its auxiliary in C").

%% Verbs: their theta grids, and the case that they assign

v{verb:V, external:agent}                                        --> [W], { forms(W, V, leave, left) ; forms(W, V, sleep, slept) }.
v{verb:V, external:experiencer, internal:[theme:np], assigns:acc} --> [W], { forms(W, V, see, saw) ; forms(W, V, like, liked) }.
v{verb:V, external:agent, internal:[theme:np, goal:pp], assigns:acc} --> [W], { forms(W, V, show, showed) }.
v{verb:V, external:agent, internal:[theme:cp{form:finite, wh:no}]}   --> [W], { forms(W, V, think, thought) ; forms(W, V, say, said) }.
v{verb:V, external:agent, internal:[theme:cp{wh:yes}]}               --> [W], { forms(W, V, wonder, wondered) }.
v{verb:V, external:agent, internal:[theme:cp{form:infinitive, wh:no}]} --> [W], { forms(W, V, try, tried) ; forms(W, V, hope, hoped) }.
v{verb:V, external:agent, internal:[goal:np, theme:cp{form:infinitive, wh:no}], assigns:acc} --> [W], { forms(W, V, persuade, persuaded) }.

% "Believe" gives case to the subject of a bare IP. "Seem" gives none, and has no role for its own.
v{verb:V, external:experiencer, internal:[theme:Kind], assigns:acc} --> [W], { forms(W, V, believe, believed), member(Kind, [ip, np]) }.
v{verb:V, internal:[theme:Kind]} --> [W], { forms(W, V, seem, seemed), member(Kind, [ip, cp{form:finite, wh:no}]) }.

% A passive participle has lost its external role and its case.
v{verb:passive, internal:[theme:np]} --> [seen] | [liked].
v{verb:passive, internal:[theme:ip]} --> [believed].

forms(Base, base, Base, _).
forms(Past, past, _, Past).

p{internal:[object:np], assigns:acc} --> [of] | [to].

%% Nouns

n{wh:no, count:no, agr:m, internal:[]} --> ['John'] | ['Bill'].
n{wh:no, count:no, agr:f, internal:[]} --> ['Mary'].
n{wh:no, count:yes, agr:n, internal:[opt(theme:pp)]} --> [picture].
n{wh:no, count:yes, agr:n, internal:[opt(theme:cp)]} --> [rumour].
n{wh:yes, count:no, internal:[]} --> [who] | [what].

n{wh:no, count:no, internal:[], type:Type, agr:A, case:Case} --> [W], { pronoun(W, Type, A, Case) }.

pronoun(he,  pronoun, m, nom).   pronoun(him, pronoun, m, acc).   pronoun(himself, anaphor, m, acc).
pronoun(she, pronoun, f, nom).   pronoun(her, pronoun, f, acc).   pronoun(herself, anaphor, f, acc).
pronoun(it,  pronoun, n, _).     pronoun(it,  expletive, n, _).
