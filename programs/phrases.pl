% A grammar for trying constituent tests: it has pro-forms, coordination, fronting and clefts.
%   logicnlp constituents phrases "she saw [the old man] in the park"

% `gap` is the phrase that is missing from a clause, because it stands further left.
structural_features([gap]).

sentence --> s{gap:none}.
sentence --> moved{gap:G}, [','], s{gap:G}.                                 % the man, she saw
sentence --> [it], ( [is] | [was] ), moved{gap:G={np|pp}}, [that], s{gap:G}.  % it was the man that she saw
sentence --> [it], ( [is] | [was] ), np{agr:A, gap:none}, [that], vp{agr:A, form:finite, gap:none}.

moved{gap:np} --> np{case:acc, gap:none}.
moved{gap:pp} --> pp{gap:none}.
moved{gap:vp} --> vp{form:base, gap:none}.                                  % sleep, she will

s{gap:G}    --> np{agr:A, case:nom, gap:none}, vp{agr:A, form:finite, gap:G}.
s{gap:none} --> s{gap:none}, [and], s{gap:none}.

np{agr:A, gap:none}          --> det{agr:A}, nom{agr:A}.
np{agr:A, case:C, gap:none}  --> pronoun{agr:A, case:C}.
np{agr:pl, case:C, gap:none} --> np{case:C, gap:none}, [and], np{case:C, gap:none}.
np{gap:np}                   --> [].

nom{agr:A} --> n{agr:A} | adjective, nom{agr:A} | nom{agr:A}, pp{gap:none} | nom{agr:A}, [and], nom{agr:A}.

pp{gap:G}    --> p, np{case:acc, gap:G}.
pp{gap:none} --> [there] | pp{gap:none}, [and], pp{gap:none}.

vp{agr:A, form:F, gap:none} --> v{agr:A, form:F, takes:nothing} | pro_verb{agr:A, form:F}, [so].
vp{agr:A, form:F, gap:G}    --> v{agr:A, form:F, takes:np}, np{case:acc, gap:G}.
vp{agr:A, form:F, gap:G}    --> v{agr:A, form:F, takes:particle}, [up], np{case:acc, gap:G}.
vp{agr:A, form:F, gap:G}    --> vp{agr:A, form:F, gap:G={none|np}}, pp{gap:none}.
vp{agr:A, form:F, gap:np}   --> vp{agr:A, form:F, gap:none}, pp{gap:np}.
vp{agr:A, form:F, gap:none} --> vp{agr:A, form:F, gap:none}, [and], vp{agr:A, form:F, gap:none}.
vp{form:finite, gap:G}      --> [will], vp{form:base, gap:G={none|np}}.
vp{form:finite, gap:vp}     --> [will].
vp{agr:A, form:F, gap:pp}   --> vp{agr:A, form:F, gap:none}.                % any verb phrase may have a place
vp{agr:A, form:F, gap:G}    --> auxiliary{agr:A, form:F, takes:Next}, vp{form:Next, gap:G={none|np}}.

np{agr:pl, gap:none}        --> n{agr:pl, pro:no} | adjective, nom{agr:pl}.
np{agr:A, case:C, gap:none} --> np{agr:A, case:C, gap:none}, [or], np{agr:A, case:C, gap:none}.

det{} --> [the].
det{agr:sg} --> [a].
det{agr:pl} --> [three].
adjective --> [old] | [small] | [blue] | [chocolate] | adjective, [and], adjective.
p --> [in] | [with] | [up] | [down].
n{agr:sg} --> [man] | [dog] | [park] | [hill] | [word] | [elephant] | [zoo] | [bagel] | [telescope] | [one].
n{agr:pl, pro:no}  --> [men] | [dogs] | [elephants] | [croissants].
n{agr:pl, pro:yes} --> [ones].
pronoun{agr:sg}           --> [it].
pronoun{agr:sg, case:nom} --> [she] | [he].
pronoun{agr:sg, case:acc} --> [her] | [him].
pronoun{agr:pl, case:nom} --> [they] | ['I'].                               % "I" takes the verb of a plural
pronoun{agr:pl, case:acc} --> [them] | [me].

v{form:finite, takes:T}         --> [W], { verb(T, _, _, W) }.
v{form:finite, takes:T, agr:sg} --> [W], { verb(T, _, W, _) }.
v{form:finite, takes:T, agr:pl} --> [W], { verb(T, W, _, _) }.
v{form:base, takes:T}           --> [W], { verb(T, W, _, _) }.
pro_verb{form:finite}           --> [did].
pro_verb{form:finite, agr:sg}   --> [does].
pro_verb{form:finite, agr:pl}   --> [do].
pro_verb{form:base}             --> [do].
v{form:ing, takes:T}            --> [W], { participles(Base, W, _), verb(T, Base, _, _) }.
v{form:en, takes:T}             --> [W], { participles(Base, _, W), verb(T, Base, _, _) }.
auxiliary{form:finite, agr:sg, takes:ing} --> [is] | [was].
auxiliary{form:finite, agr:pl, takes:ing} --> [are] | [were].
auxiliary{form:finite, agr:sg, takes:en}  --> [has].
auxiliary{form:finite, agr:pl, takes:en}  --> [have].

verb(nothing,  sleep, sleeps, slept).
verb(nothing,  run,   runs,   ran).
verb(np,       see,   sees,   saw).
verb(nothing,  bark,  barks,  barked).
verb(np,       buy,   buys,   bought).
verb(particle, pick,  picks,  picked).

participles(sleep, sleeping, slept).   participles(run, running, run).      participles(bark, barking, barked).
participles(see, seeing, seen).        participles(buy, buying, bought).    participles(pick, picking, picked).
