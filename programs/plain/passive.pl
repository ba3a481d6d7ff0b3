% The passive in plain Prolog, on a flat list: a deep structure, one transformation, affix hopping
% and morphophonemic rules.
%   ?- passive("Pooja plays veena", Words).
:- module(plain_passive,
    [ passive/2, deep_structure/2, s//1, np//1, v//2, passivise/2, surface/2, hop/2, affix/2, spoken/2, word/2
    ]).
:- use_module(library(lexicon)).

%! passive(+Sentence, -Words) is nondet.
passive(Sentence, Words) :- deep_structure(Sentence, Deep), passivise(Deep, Moved), surface(Moved, Words).

deep_structure(Sentence, Deep) :- parse(chart, s(Deep), Sentence, _).

s([np(Subject), tense(Tense), v(Verb), np(Object)]) --> np(Subject), v(Verb, Tense), np(Object).
np(Name)       --> [Name], { lexeme(Name, name{}) }.
v(Verb, Tense) --> [W], { lexeme(W, v{root:Verb, vform:Tense={pres|past}, agr:'3s'}) }.

% NP1 Tense V NP2  =>  NP2 Tense be -en V by NP1
passivise([NP1, Tense, V, NP2], [NP2, Tense, v(be), affix(en), V, word(by), NP1]).

surface(Structure, Words) :- hop(Structure, Hopped), maplist(spoken, Hopped, Words).

% Affix hopping: an affix moves behind the next verb.
hop([], []).
hop([Affix, v(Verb)|Rest], [Verb+Form|Hopped]) :- affix(Affix, Form), !, hop(Rest, Hopped).
hop([Part|Rest], [Part|Hopped]) :- hop(Rest, Hopped).

affix(tense(Tense), Tense).
affix(affix(en), pastprt).

% Morphophonemic rules: be+pres is "is", play+en is "played", catch+en is "caught".
spoken(np(Word), Word).
spoken(word(Word), Word).
spoken(Verb+Form, Word) :- once(lexeme(Word, v{root:Verb, vform:Form, agr:'3s'})).

word(is,  v{root:be, vform:pres}).
word(was, v{root:be, vform:past}).
:- words(name{}, "Pooja Ravi veena fish").
:- words(v{}, "play catch").
:- irregulars([past, pastprt], "catch:caught:caught").
