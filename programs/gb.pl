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

ip{form:F, inverted:I} --> np{wh:no, num:N}, i1{form:F, inverted:I, num:N}.
i1{form:F, inverted:I, num:N} --> i{form:F, inverted:I, num:N, verb:V}, vp{verb:V}
                                | i{form:F, inverted:I, num:N, verb:passive}, ap.

vp{verb:V} --> v1{verb:V}.
v1{verb:V} --> v{verb:V}, opt(np{wh:no}), opt(pp | cp{main:no} | ip{form:infinitive, inverted:no}).

np{wh:W, num:N, owner:O}   --> n1{wh:W, num:N, owner:O, count:no}.
np{wh:W, num:N, owner:no}  --> det{wh:W}, n1{num:N, count:yes}.
np{wh:no, num:N, owner:no} --> np{owner:yes}, n1{num:N, count:yes}.
np{wh:no, owner:yes, case:gen} --> n1{wh:no, owner:no, count:no}, ['\'s'].
np{wh:no, owner:no} --> [].                                % a trace or PRO: the principles say which
n1{wh:W, num:N, owner:O, count:C} --> n{wh:W, num:N, owner:O, count:C}, opt(pp | cp{main:no, form:finite, wh:no}).
ap --> a1.
a1 --> a, opt(np{wh:no} | pp | cp{main:no, form:finite} | ip{form:infinitive, inverted:no}).
pp --> p1.
p1 --> p, np{wh:no}.

%% Heads that have no roles to give

c{inverted:no} --> [].
c{main:no, form:finite, wh:no, inverted:no} --> [that].
c{main:no, form:infinitive, wh:no, inverted:no, assigns:acc} --> [for].
c{main:yes, inverted:yes} --> i{trace:no, inverted:yes}.   % I has moved to C...
i{form:finite, inverted:yes, trace:yes} --> [].            % ...and left its trace

i{form:finite, verb:past, assigns_specifier:nom, inverted:no}          --> [].
i{form:finite, verb:third, num:sg, assigns_specifier:nom, inverted:no} --> [].
i{form:finite, verb:base, num:pl, assigns_specifier:nom, inverted:no}  --> [].
i{form:finite, verb:V, num:N, assigns_specifier:nom} --> [W], { auxiliary(W, V, N) }.
i{form:infinitive, verb:base, inverted:no}    --> [to].
i{form:infinitive, verb:passive, inverted:no} --> [to, be].
det{wh:no} --> [the] | [a].
det{wh:yes} --> [which].

auxiliary(will, base, _).    auxiliary(did, base, _).      auxiliary(does, base, sg).    auxiliary(do, base, pl).
auxiliary(is, passive, sg).  auxiliary(are, passive, pl).  auxiliary(was, passive, sg).  auxiliary(were, passive, pl).

% What the rules above do not say of English.
filter(tense, _{as:root, head:_{form:infinitive}}, "a main clause needs a finite verb").
filter(inversion, _{as:root, head:_{wh:yes, inverted:no}, complement:_{specifier:_{empty:no}}},
       "a question about anything but the subject needs its auxiliary in C").
filter(agreement, _{head:_{num:Here}, antecedent:_{head:_{num:There}}},
       "a verb does not agree with the subject that has moved") :- Here \= There.

%% Verbs and adjectives: their theta grids, and the case that they assign

v{verb:V, external:agent}                                            --> [W], { verb(W, V, leaving) }.
v{verb:V, external:experiencer, internal:[theme:np], assigns:acc}    --> [W], { verb(W, V, seeing) }.
v{verb:V, external:agent, internal:[patient:np], assigns:acc}        --> [W], { verb(W, V, hitting) }.
v{verb:V, external:agent, internal:[theme:np, goal:pp], assigns:acc} --> [W], { verb(W, V, showing) }.
v{verb:V, external:agent, internal:[theme:cp{form:finite, wh:no}]}   --> [W], { verb(W, V, saying) }.
v{verb:V, external:agent, internal:[theme:cp{wh:yes}]}               --> [W], { verb(W, V, wondering) }.
v{verb:V, external:agent, internal:[theme:cp{form:infinitive, wh:no}]} --> [W], { verb(W, V, trying) }.
v{verb:V, external:agent, internal:[goal:np, theme:cp{form:infinitive, wh:no}], assigns:acc, control:Who} -->
    [W], { verb(W, V, controlling(Who)) }.

% "Believe" gives case to the subject of a bare IP. "Seem" gives none, and has no role for its own.
v{verb:V, external:experiencer, internal:[theme:Kind], assigns:acc} -->
    [W], { verb(W, V, believing), member(Kind, [ip, np, cp{form:finite, wh:no}]) }.
v{verb:V, internal:[theme:Kind]} --> [W], { verb(W, V, seeming), member(Kind, [ip, cp{form:finite, wh:no}]) }.

% A passive participle has lost its external role and its case; an adjective never had case to give.
v{verb:passive, internal:[theme:np]}   --> [seen] | [liked] | [loved].
v{verb:passive, internal:[patient:np]} --> [hit] | [killed] | [arrested].
v{verb:passive, internal:[theme:Kind]} --> [W], { member(W, [believed, expected]), member(Kind, [ip, cp{form:finite, wh:no}]) }.
a{external:experiencer} --> [happy] | [intelligent].
a{external:experiencer, internal:[opt(theme:Kind)]} --> [proud], { member(Kind, [pp, np]) }.
a{internal:[theme:Kind]} --> [likely], { member(Kind, [ip, cp{wh:no}]) }.

verb(Word, base, Kind)  :- forms(Word, _, _, Kind).
verb(Word, third, Kind) :- forms(_, Word, _, Kind).
verb(Word, past, Kind)  :- forms(_, _, Word, Kind).

forms(leave, leaves, left, leaving).         forms(sleep, sleeps, slept, leaving).       forms(win, wins, won, leaving).
forms(see, sees, saw, seeing).               forms(like, likes, liked, seeing).          forms(love, loves, loved, seeing).
forms(hit, hits, hit, hitting).              forms(kill, kills, killed, hitting).        forms(buy, buys, bought, hitting).
forms(arrest, arrests, arrested, hitting).   forms(show, shows, showed, showing).        forms(give, gives, gave, showing).
forms(think, thinks, thought, saying).       forms(say, says, said, saying).             forms(claim, claims, claimed, saying).
forms(wonder, wonders, wondered, wondering). forms(ask, asks, asked, wondering).
forms(try, tries, tried, trying).            forms(hope, hopes, hoped, trying).          forms(want, wants, wanted, trying).
forms(believe, believes, believed, believing).   forms(expect, expects, expected, believing).
forms(seem, seems, seemed, seeming).             forms(appear, appears, appeared, seeming).
forms(persuade, persuades, persuaded, controlling(object)).
forms(promise, promises, promised, controlling(subject)).

p{internal:[object:np], assigns:acc} --> [of] | [to].

%% Nouns

n{wh:no, count:no, owner:no, num:sg, agr:m, internal:[]} --> ['John'] | ['Bill'].
n{wh:no, count:no, owner:no, num:sg, agr:f, internal:[]} --> ['Mary'] | ['Sue'].
n{wh:yes, count:no, owner:no, num:sg, internal:[]} --> [who] | [what].
n{wh:no, count:yes, num:N, agr:A, external:opt(owner), internal:Grid, assigns_specifier:gen} -->
    [W], { noun(W, N, A, Grid) }.
n{wh:no, count:no, num:N, agr:A, internal:[], type:Type, case:Case, owner:Owner} -->
    [W], { pronoun(W, Type, N, A, Case), ( Case == gen -> Owner = yes ; Owner = no ) }.
n{wh:no, count:no, owner:no, num:pl, agr:pl, internal:[], type:anaphor, case:acc} --> [each, other].

noun(picture, sg, n, [opt(theme:pp)]).   noun(rumour, sg, n, [opt(theme:cp)]).   noun(claim, sg, n, [opt(theme:cp)]).
noun(book, sg, n, []).   noun(mother, sg, f, []).   noun(man, sg, m, []).   noun(men, pl, pl, []).

pronoun(he, pronoun, sg, m, nom).      pronoun(him, pronoun, sg, m, acc).     pronoun(his, pronoun, sg, m, gen).
pronoun(she, pronoun, sg, f, nom).     pronoun(her, pronoun, sg, f, acc).     pronoun(her, pronoun, sg, f, gen).
pronoun(they, pronoun, pl, pl, nom).   pronoun(them, pronoun, pl, pl, acc).   pronoun(you, pronoun, pl, you, _).
pronoun(it, pronoun, sg, n, _).        pronoun(it, expletive, sg, n, _).
pronoun(himself, anaphor, sg, m, acc). pronoun(herself, anaphor, sg, f, acc). pronoun(themselves, anaphor, pl, pl, acc).
