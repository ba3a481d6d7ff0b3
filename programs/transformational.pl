% A transformational grammar: phrase structure gives a deep structure, transformations rearrange
% it, and morphophonemic rules spell the result.
%   logicnlp parse transformational "What was Pooja not given by Ravi?"
%   ?- transform(['Pooja', pres, play, veena], Words, Rules).

:- use_module(library(transformations)).
:- use_module(library(spelling)).
:- use_module(plain/passive).

%% Phrase structure

sentence --> opt(q), s.
s   --> opt(neg), np, aux, vp.
aux --> tense, opt(modal), opt((have, en)), opt((be, ing)).
vp  --> v{frame:none} | v{frame:np}, np | v{frame:particle}, prt, np
      | v{frame:dative}, np, pp | v{frame:clause}, cp | v{frame:none}, adv.
pp  --> p, np.
cp  --> c, s.
np{agr:A, wh:W, pronoun:no}  --> det{agr:A, wh:W}, star(adj), n{agr:A}.
np{agr:pl, wh:no, pronoun:no} --> star(adj), n{agr:pl}.
np{agr:sg, wh:no, pronoun:no} --> name.
np{agr:sg, wh:W, pronoun:yes} --> pronoun{wh:W}.

q --> [].                                         % a question; it has no sound
neg --> [not].
tense --> [pres] | [past].
modal --> [will] | [can] | [may].
have --> [have].   en --> [en].
be --> [be].       ing --> [ing].
prt --> [up] | [in].
p --> [to].
c --> [that].

det{wh:no} --> [the] | [my].
det{wh:no, agr:sg} --> [a].
det{wh:yes} --> [which].
adj --> [old] | [blue] | [green] | [colorless].
adv --> [furiously].
n{agr:sg} --> [Word], { noun(Word, _) }.
n{agr:pl} --> [Word], { noun(_, Word) }.
n{agr:sg} --> [milk] | [homework] | ['ice-cream'].
n{agr:pl} --> [police].
name --> ['Pooja'] | ['Ravi'] | ['John'] | ['Mary'] | [veena] | [fish] | [sincerity].
pronoun{wh:no} --> [it].
pronoun{wh:yes} --> [who] | [what].

noun(book, books).   noun(child, children).   noun(man, men).     noun(boy, boys).
noun(ball, balls).   noun(apple, apples).     noun(idea, ideas).  noun(elephant, elephants).
noun(dog, dogs).     noun(cat, cats).         noun(snatcher, snatchers).   noun(criminal, criminals).

v{frame:none} --> [sleep] | [arrive].
v{frame:np, passive:yes} --> [play] | [catch] | [see] | [hit] | [read] | [eat] | [drink] | [bite] | [chase]
                           | [admire] | [frighten].
v{frame:np, passive:no} --> [resemble].
v{frame:particle, passive:yes} --> [pick] | [bring].
v{frame:dative, passive:yes, shifts:yes} --> [give] | [send].
v{frame:dative, passive:yes, shifts:no} --> [donate].
v{frame:clause} --> [think] | [believe].

%% Transformations, in the order that they apply

% pick up it => pick it up
obligatory particle_movement: [v, prt, np{pronoun:yes, wh:no}] ==> [1, 0, 3 + 2].
optional particle_movement:   [v, prt, np{pronoun:no}]         ==> [1, 0, 3 + 2].

% give the book to Ravi => give Ravi the book
optional dative_shift: [v{shifts:yes}, np{pronoun:Pronoun, wh:Wh}, [to], np] ==> [1, 4 + 2, 0, 0] :- Pronoun-Wh \== yes-no.

% Pooja pres play veena => veena pres be en play by Pooja
optional passive: [np, aux, v{passive:yes}, np, opt(np | pp | prt)] ==> [4, 2 + be + en, 3, 0, 5 + pp(p(by) + 1)].
optional passive: [np, aux, v{passive:yes}, prt, np{wh:yes}] ==> [5, 2 + be + en, 3, 4, pp(p(by) + 1)].

obligatory agreement: [np{agr:sg}, [pres]] ==> [1, s].
obligatory agreement: [np{agr:pl}, [past], be] ==> [1, 2 + pl, 3].

% `not` follows the first auxiliary; and if there is none, the tense.
obligatory negation: [neg, np, (tense, (modal | have | be) | tense)] ==> [0, 2, 3 + 1].

obligatory inversion: [q, np{wh:no}, (tense, (modal | have | be) | tense)] ==> [1, 3 + 2, 0].

obligatory wh_movement: [q, ..., np{wh:yes}] ==> [3, 2, 0].

% who do you think that left => who do you think left
obligatory that_deletion: [[that], aux] ==> [0, 2].

% Each affix joins the verb after it, and a tense that is left over is given `do`.
obligatory affix_hopping: [(tense | en | ing), (modal | have | be | v)] ==> [0, v(2 + 1)].
obligatory do_support: [tense] ==> [v(do + 1)].

%% Morphophonemic rules

be + s ==> is.        be + pres ==> are.      be + past ==> was.   be + past + pl ==> were.
be + en ==> been.     be + ing ==> being.
have + s ==> has.     have + pres ==> have.   have + past ==> had.
do + s ==> does.      do + pres ==> do.       do + past ==> did.
will + past ==> would.   can + past ==> could.   may + past ==> might.

v(V) + past ==> Word :- strong(V, Word, _).
v(V) + en ==> Word   :- strong(V, _, Word).

modal(M) + s ==> M.
modal(M) + pres ==> M.
v(V) + pres ==> V.
v(V) + s ==> Word    :- spell(V, s, Word).
v(V) + past ==> Word :- spell(V, ed, Word).
v(V) + en ==> Word   :- spell(V, ed, Word).
v(V) + ing ==> Word  :- spell(V, ing, Word).

strong(bite, bit, bitten).      strong(bring, brought, brought).   strong(catch, caught, caught).
strong(drink, drank, drunk).    strong(eat, ate, eaten).           strong(give, gave, given).
strong(hit, hit, hit).          strong(read, read, read).          strong(see, saw, seen).
strong(send, sent, sent).       strong(sleep, slept, slept).       strong(think, thought, thought).
