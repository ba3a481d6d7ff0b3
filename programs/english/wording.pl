% How a rejection is put to a learner.

% rule_in_words(Feature, Rule): what a clash of this feature breaks.
rule_in_words(agr, "they must agree").
rule_in_words(case, "a pronoun changes with its role").
rule_in_words(Feature, "a verb's form depends on what comes before it") :- member(Feature, [vform, takes]).
rule_in_words(subcat, "each word has its own patterns").
rule_in_words(mass, "only a counted noun takes \"a\", and in the singular it cannot stand alone").
rule_in_words(Feature, "their references must match") :- member(Feature, [ref, subj, self]).
rule_in_words(Feature, "a word such as \"any\", \"ever\" or \"yet\" needs a negative or a question") :- member(Feature, [pol, inner]).
rule_in_words(quant, "\"there is\" does not go with \"every\", \"each\", \"all\" or \"most\"").
rule_in_words(place, "a few adjectives stand only before a noun, and a few only after a verb").
rule_in_words(root, "a tag repeats the auxiliary").
rule_in_words(degree, "an adjective is compared only once").
rule_in_words(over, "auxiliaries come in a fixed order").
rule_in_words(voice, "a state has no progressive and no purpose").
rule_in_words(passive, "some verbs have no passive").
rule_in_words(exists, "what is not counted has no plural").
rule_in_words(echo, "what an auxiliary leaves out must fit the clause before it").
rule_in_words(Feature, "the two parts must fit in being negative or not") :- member(Feature, [neg, after, contrast]).
rule_in_words(pair, "\"both\" goes with \"and\", \"either\" with \"or\", and \"neither\" with \"nor\"").
rule_in_words(word, "\"more\" goes with \"than\", and \"as\" with \"as\"").

% A clash of these is hardly ever an accident of some odd reading, so it is named before others.
telling_features([pol, inner, voice, passive, echo, after, contrast, pair, exists]).

% value_in_words(Feature, Values, Text): the first whose Values hold all that a word allows is used.
value_in_words(agr, Values, Text) :-
    member(Values-Text, [['3s']-"singular", ['1s']-"first person singular", ['3p', '1p']-"plural", ['2s', '2p']-"second person",
                         ['1s', '3s']-"singular", ['1s', '2s', '1p', '2p', '3p']-"plural", ['3s', '3p']-"third person"]).
value_in_words(case, [nom], "a subject form").
value_in_words(case, [acc], "an object form").
value_in_words(Feature, Values, Text) :-
    member(Feature, [vform, takes]),
    member(Values-Text, [[base]-"a plain verb", [pres]-"a present tense", [past]-"a past tense", [pres, past]-"a verb with a tense",
                         [ing]-"an -ing form", [pastprt, passive]-"a past participle", [inf]-"an infinitive with \"to\"",
                         [ing, passive]-"an -ing form or a past participle",
                         [ing, passive, predicate]-"an -ing form, a past participle or a description",
                         [base, ing, pastprt, passive, inf]-"a verb with no tense"]).
value_in_words(mass, [+], "uncounted").
value_in_words(mass, [-], "counted").
value_in_words(Feature, Values, Text) :-
    member(Feature, [ref, subj, self]),
    member(Values-Text, [[i]-"the speaker", [we]-"\"we\"", [you]-"the hearer", [he]-"male", [she]-"female", [he, she]-"one person",
                         [dummy]-"an empty \"it\"", [it, group, dummy]-"one thing", [he, she, it, group]-"singular", [things]-"several things",
                         [people]-"several people", [we, you, people, things]-"plural", [it, group, things]-"a thing",
                         [we, you, he, she, it, group, people, things]-"for another subject", [i, you, he, she, it, group, people, things]-"for another subject",
                         [there]-"an empty \"there\"", [i, we, you, he, she, people]-"a person",
                         [i, we, he, she, it, group, people, things]-"for another subject",
                         [i, we, you, he, she, it, group, people, things]-"someone or something"]).
value_in_words(Feature, [negative], "a phrase that needs a negative") :- member(Feature, [pol, inner]).
value_in_words(Feature, [positive], "a plain statement") :- member(Feature, [pol, inner]).
value_in_words(Feature, Values, Text) :-
    member(Feature, [voice, echo]),
    member(Values-Text, [[state]-"a verb of state", [passive]-"passive", [predicate]-"a description", [active, state]-"an active verb",
                         [ing, passive, predicate]-"a phrase with \"be\"", [active, state, ing, predicate]-"an active verb",
                         [active, passive, predicate]-"a verb of action"]).
value_in_words(Feature, [Value], Text) :-
    member(Feature, [neg, after, contrast]), member(Value-Text, [(+)-"negative", (-)-"positive"]).
value_in_words(passive, [Value], Text) :- member(Value-Text, [(+)-"a passive", (-)-"never passive"]).
value_in_words(exists, [Value], Text) :- member(Value-Text, [(+)-"singular", (-)-"an uncounted noun in the plural"]).
value_in_words(pair, [Word], Text) :- member(Word-Text, [both-"for both", either-"for either", neither-"for neither"]).
value_in_words(quant, [strong], "about all or most of a kind").
value_in_words(quant, [plain, bare, negative, any, ambient], "something new").
value_in_words(place, [Place], Text) :- member(Place-Text, [before-"for use before a noun", after-"for use after a verb"]).
value_in_words(root, [Modal], Text) :- member(Modal, [can, could, will, would, shall, should, may, might, must]), format(string(Text), "a form of \"~w\"", [Modal]).
value_in_words(degree, Values, Text) :-
    member(Values-Text, [[pos]-"a plain adjective", [comp]-"a comparative", [sup]-"a superlative"]).
value_in_words(subcat, Values, Text) :-
    member(Values-Text, [[none]-"on its own", [np, particle_np]-"with an object", [np_np]-"with two objects",
                         [inf, raising]-"with \"to\" and a verb", [np_inf, np_raising]-"with an object and \"to\"",
                         [ing]-"with an -ing form", [that]-"with a clause", [wh]-"with a question", [of]-"with \"of\""]).

% symbol_in_words(Symbol, Text): only these are named, as what could come next or what was guessed.
symbol_in_words(np, "a noun phrase").
symbol_in_words(vp, "a verb phrase").
symbol_in_words(adj, "an adjective").
symbol_in_words(pp, "a preposition").
symbol_in_words(s, "a clause").
symbol_in_words(n, "a noun").
symbol_in_words(v, "a verb").
symbol_in_words(adv, "an adverb").

% What a correction may put in, take out, or exchange, besides the forms of a word.
left_out_before(Next, to) :- once(( lexeme(Next, v{vform:base}) ; Next == be )).
left_out_before(Next, the) :- once(( lexeme(Next, n{agr:'3s'}) ; lexeme(Next, adj{}) )).
left_out_before(Next, Be) :- once(lexeme(Next, v{vform:ing})), member(Be, [is, are, am]).
left_out_before(not, Do) :- member(Do, [do, does]).
extra_before(Next, to) :- lexeme(Next, v{vform:base}).
extra_before(Next, More) :- member(More, [more, most]), lexeme(Next, adj{degree:{comp|sup}}).
carries_meaning(Word) :-                           % to drop it would say something else
    \+ word(Word, aux{}), member(Class, [n{}, v{}, adj{}, name{}, pro{}, subordinator{}]), lexeme(Word, Class).
carries_meaning(Word) :- negative(Word, _) ; memberchk(Word, [what, where, when, why, how, not, 'n\'t']).
other_form(you, yourself).
other_form(me, myself).
other_form(us, ourselves).
other_form(Word, Other) :-
    negative(Word, Stem), lexeme(Stem, aux{root:Root}), negative(Other, Sister), lexeme(Sister, aux{root:Root}).
other_form(whom, who).
other_form(who, which).
other_form(which, who).
other_form(ever, never).
