% Lexical-Functional Grammar: agreement, case, obliques, adjuncts, control, raising and questions.
%   logicnlp parse lfg "She tried to see the bright stars"

:- use_module(library(lfg)).
:- use_module(plain/lfg).

% A daughter with no equation about ↓ has ↑ = ↓.
s --> np: "(↑ SUBJ) = ↓  (↓ CASE) = nom", vp: "(↑ TENSE)".           % she saw stars
s --> np: "(↑ FOCUS) = ↓  (↓ WH) =c +  (↑ {XCOMP|COMP}* OBJ) = ↓",    % what did she see
      aux, np: "(↑ SUBJ) = ↓  (↓ CASE) = nom", vp.
s --> aux, np: "(↑ SUBJ) = ↓  (↓ CASE) = nom", vp.                    % did she see stars
s --> np: "(↑ TOPIC) = ↓  ¬(↓ WH)  (↑ {XCOMP|COMP}* OBJ) = ↓",        % the stars, she saw
      [','], s: "¬(↑ FOCUS)".

vp --> v, opt(np: "(↑ OBJ) = ↓  (↓ CASE) = acc"),
       opt(np: "(↑ OBJ2) = ↓  (↓ CASE) = acc"),                      % gave her a map
       opt(pp: "(↑ (↓ PCASE)) = ↓"),                                 % gave a map to her
       opt(infinitive: "(↑ XCOMP) = ↓" | cp: "(↑ COMP) = ↓"),
       star((pp | adv): "↓ ∈ (↑ ADJUNCT)  ¬(↓ PCASE)").
vp --> be, vp: "(↑ XCOMP) = ↓  (↓ VFORM) =c ing".                     % is seeing stars

infinitive --> [to], vp: "(↑ VFORM) =c base".
cp --> [that], s.
np --> opt(det), star(a: "↓ ∈ (↑ ADJUNCT)"), n | name.
pp --> p, np: "(↑ OBJ) = ↓  (↓ CASE) = acc".

det --> [the]: "(↑ DEF) = +"
      | [a]:   "(↑ DEF) = -  (↑ NUM) = sg".

template(singular(noun), "(↑ PRED) = 'noun'  (↑ NUM) = sg  (↑ DEF)").
template(plural(noun),   "(↑ PRED) = 'noun'  (↑ NUM) = pl").

n --> [Word]: Entry, { noun_form(Word, Entry) }.

noun_form(Noun, singular(Noun)) :- noun(Noun, _).
noun_form(Word, plural(Noun))   :- noun(Noun, Word).

noun(star, stars).   noun(sky, skies).    noun(map, maps).     noun(garden, gardens).   noun(child, children).
noun(girl, girls).   noun(baby, babies).  noun(toy, toys).     noun(lion, lions).       noun(forest, forests).
noun(dog, dogs).     noun(book, books).   noun(sandwich, sandwiches).

name --> [Word]: name(Word), { member(Word, ['Ada', 'Ben', 'David', 'John', 'Mary']) }.

template(name(who), "(↑ PRED) = 'who'  (↑ NUM) = sg").
template(bare, "¬(↑ DEF)  ¬(↑ ADJUNCT)").
template(pronoun(number, form), "(↑ PRED) = 'pro'  (↑ NUM) = number  (↑ CASE) = form  @bare").

n --> [she]:  [pronoun(sg, nom), "(↑ GENDER) = f"] | [her]: [pronoun(sg, acc), "(↑ GENDER) = f"]
    | [he]:   [pronoun(sg, nom), "(↑ GENDER) = m"] | [him]: [pronoun(sg, acc), "(↑ GENDER) = m"]
    | [they]: pronoun(pl, nom) | [them]: pronoun(pl, acc)
    | [what]: "(↑ PRED) = 'what'  (↑ NUM) = sg  (↑ WH) = +  @bare"
    | [who]:  "(↑ PRED) = 'who'   (↑ NUM) = sg  (↑ WH) = +  @bare"
    | [it]:   "(↑ FORM) = it  (↑ NUM) = sg  @bare".                   % no PRED: it means nothing

a   --> [bright]: "(↑ PRED) = 'bright'" | [old]: "(↑ PRED) = 'old'".
adv --> [today]: "(↑ PRED) = 'today'" | [quietly]: "(↑ PRED) = 'quietly'".
p   --> [in]: "(↑ PRED) = 'in<OBJ>'"
      | [to]: "(↑ PRED) = 'to<OBJ>'  (↑ PCASE) = obl_goal".
aux --> [did]:  "(↑ TENSE) = past  (↑ VFORM) =c base"
      | [does]: "(↑ TENSE) = pres  (↑ VFORM) =c base  (↑ SUBJ NUM) = sg"
      | [do]:   "(↑ TENSE) = pres  (↑ VFORM) =c base  (↑ SUBJ NUM) = pl".
be --> [is]: [third, raising(be)] | [are]: [plural, raising(be)].

% A verb is its form and its frame.
v --> [Word]: [Form, Frame], { verb_form(Word, Form, Frame) }.

verb_form(Word, base, Frame)  :- verb(Word, Frame, _, _, _).
verb_form(Word, third, Frame) :- verb(_, Frame, Word, _, _).
verb_form(Word, past, Frame)  :- verb(_, Frame, _, Word, _).
verb_form(Word, ing, Frame)   :- verb(_, Frame, _, _, Word).

template(base,  "{ (↑ VFORM) = base | @plural }").
template(ing,   "(↑ VFORM) = ing").
template(plural, "(↑ VFORM) = finite  (↑ TENSE) = pres  (↑ SUBJ NUM) = pl").
template(third, "(↑ VFORM) = finite  (↑ TENSE) = pres  (↑ SUBJ NUM) = sg").
template(past,  "(↑ VFORM) = finite  (↑ TENSE) = past").

template(intransitive(p), "(↑ PRED) = 'p<SUBJ>'").
template(transitive(p),   "(↑ PRED) = 'p<SUBJ, OBJ>'").
template(dative(p),       "{ (↑ PRED) = 'p<SUBJ, OBJ, OBJ2>' | (↑ PRED) = 'p<SUBJ, OBJ, OBL_GOAL>' }").
template(reporting(p),    "(↑ PRED) = 'p<SUBJ, COMP>'").
template(weather(p),      "(↑ PRED) = 'p<>SUBJ'  (↑ SUBJ FORM) =c it").
% Functional control: the infinitive's subject is a function of the verb above it.
template(subject_control(p), "(↑ PRED) = 'p<SUBJ, XCOMP>'       (↑ XCOMP SUBJ) = (↑ SUBJ)").
template(object_control(p),  "(↑ PRED) = 'p<SUBJ, OBJ, XCOMP>'  (↑ XCOMP SUBJ) = (↑ OBJ)").
template(raising(p),         "(↑ PRED) = 'p<XCOMP>SUBJ'         (↑ XCOMP SUBJ) = (↑ SUBJ)").
template(object_raising(p),  "(↑ PRED) = 'p<SUBJ, XCOMP>OBJ'    (↑ XCOMP SUBJ) = (↑ OBJ)").
template(promising(p),       "(↑ PRED) = 'p<SUBJ, OBJ, XCOMP>'  (↑ XCOMP SUBJ) = (↑ SUBJ)").

verb(shine,    intransitive(shine),      shines,    shone,     shining).
verb(sleep,    intransitive(sleep),      sleeps,    slept,     sleeping).
verb(go,       intransitive(go),         goes,      went,      going).
verb(live,     intransitive(live),       lives,     lived,     living).
verb(yawn,     intransitive(yawn),       yawns,     yawned,    yawning).
verb(see,      transitive(see),          sees,      saw,       seeing).
verb(draw,     transitive(draw),         draws,     drew,      drawing).
verb(like,     transitive(like),         likes,     liked,     liking).
verb(devour,   transitive(devour),       devours,   devoured,  devouring).
verb(give,     dative(give),             gives,     gave,      giving).
verb(hand,     dative(hand),             hands,     handed,    handing).
verb(think,    reporting(think),         thinks,    thought,   thinking).
verb(believe,  reporting(believe),       believes,  believed,  believing).
verb(believe,  object_raising(believe),  believes,  believed,  believing).
verb(expect,   object_raising(expect),   expects,   expected,  expecting).
verb(rain,     weather(rain),            rains,     rained,    raining).
verb(try,      subject_control(try),     tries,     tried,     trying).
verb(persuade, object_control(persuade), persuades, persuaded, persuading).
verb(promise,  promising(promise),       promises,  promised,  promising).
verb(seem,     raising(seem),            seems,     seemed,    seeming).
