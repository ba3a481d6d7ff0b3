% Paninian grammar: a Hindi noun's role (kāraka) comes from its postposition (vibhakti) and from the
% verb's tense, aspect and mood (TAM), not from its place.
%   logicnlp parse karaka "राम ने मोहन को किताब दी"

:- use_module(library(paninian)).
:- use_module(plain/karaka).

%% What each verb demands, in the habitual

frame(acting,   [must(karta, [none], _{animate:yes})]).
frame(befalling, [must(karta, [none]), may(apadana, [se], _{animate:no})]).
frame(going,    [acting, may(karma, [none], _{place:yes}), may(apadana, [se], _{place:yes})]).
frame(affecting, [acting, must(karma, [none], _{animate:no}), must(karma, [ko], _{animate:yes})]).
frame(working,  [affecting, may(karana, [se], _{tool:yes})]).
frame(taking,   [affecting, may(apadana, [se], _{tool:no})]).
frame(giving,   [acting, must(karma, [none], _{animate:no}), must(sampradana, [ko], _{animate:yes})]).
frame(feeding,  [giving, may(karana, [se], _{tool:yes})]).

% sleep, laugh, cry, sit, run
stems(verb{frame:acting},    "सो हँस रो बैठ दौड़").
% fall, open, break
stems(verb{frame:befalling}, "गिर खुल टूट").
% go, come, arrive
stems(verb{frame:going},     "जा आ पहुँच").
% drink, see, read, hear, call, look for
stems(verb{frame:affecting, ergative:yes}, "पी देख पढ़ सुन बुला ढूँढ").
% eat, cut, write, open, make, wash, break, hit, beat
stems(verb{frame:working, ergative:yes},   "खा काट लिख खोल बना धो तोड़ मार पीट").
% take, buy, ask for; "bring" is transitive, but takes no ने
stems(verb{frame:taking, ergative:yes},    "ले खरीद माँग").
stems(verb{frame:taking},                  "ला").
% give, send, show, sell
stems(verb{frame:giving, ergative:yes},    "दे भेज दिखा बेच").
% feed
stems(verb{frame:feeding, ergative:yes},   "खिला").

%% The forms of a verb, and how each changes its demands

tam(habitual,    "-ता है",  _{gender:m, number:sg}).     % eats
tam(habitual,    "-ते हैं",  _{gender:m, number:pl}).
tam(habitual,    "-ती है",  _{gender:f, number:sg}).
tam(habitual,    "-ता था",  _{gender:m, number:sg}).     % used to eat
tam(habitual,    "-ती थी",  _{gender:f, number:sg}).
tam(progressive, "रहा है",  _{gender:m, number:sg}).     % is eating
tam(progressive, "रहे हैं",  _{gender:m, number:pl}).
tam(progressive, "रही है",  _{gender:f, number:sg}).
tam(future,      "-एगा",   _{gender:m, number:sg}).     % will eat
tam(future,      "-एगी",   _{gender:f, number:sg}).
tam(perfective,  "-आ",     _{gender:m, number:sg}).     % ate
tam(perfective,  "-ए",     _{gender:m, number:pl}).
tam(perfective,  "-ई",     _{gender:f, number:sg}).
tam(obligation,  "-ना पड़ा", _{gender:m, number:sg}).     % had to eat
tam(obligation,  "-नी पड़ी", _{gender:f, number:sg}).
tam(passive,     "-आ गया",  _{gender:m, number:sg}).     % was eaten
tam(passive,     "-ए गए",   _{gender:m, number:pl}).
tam(passive,     "-ई गई",   _{gender:f, number:sg}).
tam(kar,         "-कर").                                % having eaten

change(perfective, verb{ergative:yes}, karta, must([ne])).
change(obligation, karta, must([ko])).
change(passive, karta, may([se, dvara])).

% The conjunctive participle has the karta of the verb that it modifies.
nonfinite(kar).
change(kar, karta, shared).
change(kar, karma, may).
modifies(verb{tam:kar}, verb, purvakala).
precedes(verb{tam:kar}, _).
precedes(_, verb{tam:kar}).

stems(particle, "नहीं").                                 % not
modifies(particle, verb, nishedha).
precedes(particle, _).

% The verb group alone, for `--start kriya`.
kriya{root:Root, tam:Tam} --> verb{root:Root, tam:Tam}.
other_starts([kriya]).

% The verb agrees with its karta if that has no postposition, or else with such a karma.
agreement([gender, number], [karta:none, karma:none], _{gender:m, number:sg}).

% After a consonant, a vowel is written as a sign; between two vowels, आ gains a य.
sandhi(Stem, Suffix, Word) :-
    member(Vowel-Sign, [आ-'ा', ई-'ी', ए-'े']), atom_concat(Vowel, Rest, Suffix),
    (   sub_atom(Stem, _, 1, 0, Last), member(Last, [आ, 'ा', 'ी', 'े', 'ो'])
    ->  Vowel == आ, atom_concat(Stem, या, Word)
    ;   atomic_list_concat([Stem, Sign, Rest], Word)
    ).

irregular(जा, आ, गया).  irregular(जा, ए, गए).   irregular(जा, ई, गई).
irregular(दे, आ, दिया).  irregular(दे, ए, दिए).  irregular(दे, ई, दी).  irregular(दे, एगा, देगा).  irregular(दे, एगी, देगी).
irregular(ले, आ, लिया).  irregular(ले, ए, लिए).  irregular(ले, ई, ली).  irregular(ले, एगा, लेगा).  irregular(ले, एगी, लेगी).
irregular(पी, आ, पिया).  irregular(पी, ए, पिए).  irregular(पी, ई, पी).  irregular(पी, एगा, पिएगा).  irregular(पी, एगी, पिएगी).

%% Nouns

vibhakti(none,  "",        _{form:direct}).
vibhakti(ne,    "ने",       _{form:oblique}).
vibhakti(ko,    "को",      _{form:oblique}).
vibhakti(se,    "से",       _{form:oblique}).
vibhakti(dvara, "द्वारा",    _{form:oblique}).
vibhakti(dvara, "के द्वारा", _{form:oblique}).
vibhakti(mein,  "में",       _{form:oblique}).
vibhakti(par,   "पर",      _{form:oblique}).

% Any verb may be told where it happens.
modifies(noun{vibhakti:{mein|par}, place:yes}, verb, adhikarana).

stems(noun{gender:m, number:sg, animate:yes, place:no, tool:no}, "राम मोहन श्याम").
stems(noun{gender:f, number:sg, animate:yes, place:no, tool:no}, "सीता लड़की माँ").             % girl, mother
stems(noun{gender:m, number:sg, animate:yes, place:no, tool:no, form:direct}, "लड़का बच्चा").    % boy, child
stems(noun{gender:m, number:sg, animate:yes, place:no, tool:no, form:oblique, root:लड़का}, "लड़के").
stems(noun{gender:m, number:pl, animate:yes, place:no, tool:no, form:direct, root:लड़का}, "लड़के").
stems(noun{gender:m, number:sg, animate:yes, place:no, tool:no, form:oblique, root:बच्चा}, "बच्चे").
stems(noun{gender:m, number:pl, animate:yes, place:no, tool:no, form:direct, root:बच्चा}, "बच्चे").
% fruit, water, letter, milk, mango, apple; banana, lock, leaf
stems(noun{gender:m, number:sg, animate:no, place:no, tool:no},  "फल पानी पत्र दूध आम सेब").
stems(noun{gender:m, number:sg, animate:no, place:no, tool:no, form:direct}, "केला ताला पत्ता").
stems(noun{gender:f, number:sg, animate:no, place:no, tool:no},  "किताब रोटी").                % book, bread
stems(noun{gender:m, number:sg, animate:no, place:no, tool:yes}, "चाकू हाथ चम्मच").            % knife, hand, spoon
stems(noun{gender:f, number:sg, animate:no, place:no, tool:yes}, "कलम चाबी").                 % pen, key
% house, market, tree, courtyard, school
stems(noun{gender:m, number:sg, animate:no, place:yes, tool:no}, "घर बाज़ार पेड़ आँगन स्कूल").

% "He" or "she" is one word with its vibhakti.
stems(noun{root:वह, number:sg, animate:yes, place:no, tool:no, vibhakti:none}, "वह").
stems(noun{root:वह, number:sg, animate:yes, place:no, tool:no, vibhakti:ne},   "उसने").
stems(noun{root:वह, number:sg, animate:yes, place:no, tool:no, vibhakti:ko},   "उसको उसे").
