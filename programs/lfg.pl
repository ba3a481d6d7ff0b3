% Lexical-Functional Grammar: agreement, case, obliques, adjuncts, control, raising and questions.
%   logicnlp parse lfg "She tried to see the bright stars"

:- use_module(library(lfg)).
:- use_module(plain/lfg).

% A daughter with no equation about ↓ has ↑ = ↓.
s --> np: "(↑ SUBJ) = ↓  (↓ CASE) = nom", vp: "(↑ TENSE)".           % she saw stars
s --> np: "(↑ FOCUS) = ↓  (↓ WH) =c +  (↑ {XCOMP|COMP}* OBJ) = ↓",    % what did she see
      aux, np: "(↑ SUBJ) = ↓  (↓ CASE) = nom", vp.

vp --> v, opt(np: "(↑ OBJ) = ↓  (↓ CASE) = acc"),
       opt(np: "(↑ OBJ2) = ↓  (↓ CASE) = acc"),                      % gave her a map
       opt(pp: "(↑ (↓ PCASE)) = ↓"),                                 % gave a map to her
       opt(infinitive: "(↑ XCOMP) = ↓" | cp: "(↑ COMP) = ↓"),
       star((pp | adv): "↓ ∈ (↑ ADJUNCT)  ¬(↓ PCASE)").

infinitive --> [to], vp: "(↑ VFORM) =c base".
cp --> [that], s.
np --> opt(det), star(a: "↓ ∈ (↑ ADJUNCT)"), n | pronoun | name.
pp --> p, np: "(↑ OBJ) = ↓  (↓ CASE) = acc".

det --> [the]: "(↑ DEF) = +"
      | [a]:   "(↑ DEF) = -  (↑ NUM) = sg".

template(singular(noun), "(↑ PRED) = 'noun'  (↑ NUM) = sg  (↑ DEF)").
template(plural(noun),   "(↑ PRED) = 'noun'  (↑ NUM) = pl").

n --> [star]: singular(star) | [stars]: plural(star)
    | [map]: singular(map)   | [maps]: plural(map)
    | [child]: singular(child) | [children]: plural(child)
    | [garden]: singular(garden).

name --> ['Ada']: "(↑ PRED) = 'Ada'  (↑ NUM) = sg"
       | ['Ben']: "(↑ PRED) = 'Ben'  (↑ NUM) = sg".

pronoun --> [she]:  "(↑ PRED) = 'pro'  (↑ NUM) = sg  (↑ GENDER) = f  (↑ CASE) = nom"
          | [her]:  "(↑ PRED) = 'pro'  (↑ NUM) = sg  (↑ GENDER) = f  (↑ CASE) = acc"
          | [they]: "(↑ PRED) = 'pro'  (↑ NUM) = pl  (↑ CASE) = nom"
          | [them]: "(↑ PRED) = 'pro'  (↑ NUM) = pl  (↑ CASE) = acc"
          | [what]: "(↑ PRED) = 'what'  (↑ NUM) = sg  (↑ WH) = +"
          | [it]:   "(↑ FORM) = it  (↑ NUM) = sg".                    % no PRED: it means nothing

a   --> [bright]: "(↑ PRED) = 'bright'" | [old]: "(↑ PRED) = 'old'".
adv --> [today]: "(↑ PRED) = 'today'" | [quietly]: "(↑ PRED) = 'quietly'".
p   --> [in]: "(↑ PRED) = 'in<OBJ>'"
      | [to]: "(↑ PRED) = 'to<OBJ>'  (↑ PCASE) = obl_goal".
aux --> [did]: "(↑ TENSE) = past  (↑ VFORM) =c base".

% A verb is its form and its frame.
v --> [Word]: [Form, Frame], { verb(Stem, Frame, Third, Past), member(Word-Form, [Stem-base, Third-third, Past-past]) }.

template(base,  "{ (↑ VFORM) = base | (↑ VFORM) = finite  (↑ TENSE) = pres  (↑ SUBJ NUM) = pl }").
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

verb(shine,    intransitive(shine),      shines,    shone).
verb(sleep,    intransitive(sleep),      sleeps,    slept).
verb(see,      transitive(see),          sees,      saw).
verb(draw,     transitive(draw),         draws,     drew).
verb(give,     dative(give),             gives,     gave).
verb(think,    reporting(think),         thinks,    thought).
verb(rain,     weather(rain),            rains,     rained).
verb(try,      subject_control(try),     tries,     tried).
verb(persuade, object_control(persuade), persuades, persuaded).
verb(seem,     raising(seem),            seems,     seemed).
