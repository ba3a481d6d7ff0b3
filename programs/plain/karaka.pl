% Kārakas in plain Prolog, for three verbs: padas//1 reads nouns with their postpositions, and
% roles/4 gives each its role.
:- module(plain_karaka, [padas//1, vibhakti//1, noun/1, roles/4, fill/4, demands/2, marks/3, fits/2]).

padas([Noun-Marker|Rest]) --> [Noun], { noun(Noun) }, vibhakti(Marker), ( padas(Rest) | { Rest = [] } ).

vibhakti(none) --> [].
vibhakti(ne)   --> [ने].
vibhakti(ko)   --> [को].
vibhakti(se)   --> [से].

noun(Noun) :- member(Noun, [राम, मोहन, फल, किताब, चाकू]).

% Each role that the verb demands takes one word, and no word is left over.
roles(Verb, Tam, Padas, Roles) :- demands(Verb, Demanded), fill(Demanded, Tam, Padas, Roles).

fill([], _, [], _).
fill([optional(_)|Demanded], Tam, Padas, Roles) :- fill(Demanded, Tam, Padas, Roles).
fill([Demand|Demanded], Tam, Padas, Roles) :-
    member(Demand, [must(Role), optional(Role)]),
    marks(Role, Tam, Marker), select(Noun-Marker, Padas, Rest), fits(Role, Noun),
    feature(Roles, Role, Noun),
    fill(Demanded, Tam, Rest, Roles).

demands(खा,  [must(karta), must(karma)]).
demands(दे,  [must(karta), must(karma), must(sampradana)]).
demands(काट, [must(karta), must(karma), optional(karana)]).

marks(karta, habitual, none).
marks(karta, perfective, ne).
marks(karma, _, none).
marks(sampradana, _, ko).
marks(karana, _, se).

fits(karta, Noun) :- member(Noun, [राम, मोहन]).
fits(Role, _) :- member(Role, [karma, sampradana, karana]).
