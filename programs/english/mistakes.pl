% Learners' usual mistakes. usual_mistake(Words, Mended, Reason) is asked only of a sentence that has no parse,
% and is believed only if the mended sentence has one. So a pattern may be loose.

usual_mistake(Words, Mended, Reason) :- at_start(Words, Mended, Reason).
usual_mistake(Words, Mended, Reason) :-
    append(Before, Wrong, Words), mistake(Wrong, Right, Reason), append(Before, Right, Mended).

at_start([Be|Rest], [it, Be|Rest], "a statement needs a subject, if only \"it\"") :- memberchk(Be, [is, was]).   % is raining
at_start([Wh|Rest], Mended, "a question has an auxiliary before its subject") :-                % why you are late
    asks(Wh), append(Subject, [Aux|After], Rest), is_short(Subject), is_a(Aux, aux{}), append([Wh, Aux|Subject], After, Mended).
at_start([Wh|Rest], Mended, "a question with no other auxiliary needs \"do\"") :-               % where you live; where lives he
    asks(Wh), ( append(Subject, [Verb|After], Rest) ; Rest = [Verb|Later], append(Subject, After, Later) ), is_short(Subject),
    with_do(Verb, Do, Plain), append([Wh, Do|Subject], [Plain|After], Mended).
at_start([_|Rest], [it|Rest], "the subject of a verb of weather is \"it\"") :-                  % Jack is raining
    member(Verb, Rest), is_a(Verb, v{subcat:weather}), Rest = [Next|_], ( Next == Verb ; is_a(Next, aux{}) ).
at_start([Do, Subject, Modal|Rest], [Modal, Subject|Rest], "a question with an auxiliary needs no \"do\"") :-   % do you can swim
    is_a(Do, aux{aux:do}), is_a(Modal, aux{aux:{modal|be}}).
at_start([Word|Rest], [Word|Mended], Reason) :-                                                 % although it rained, but we left
    is_a(Word, subordinator{}), member(Link, [but, so]), select(Link, Rest, Mended),
    format(string(Reason), "\"~w\" joins the clauses already, so \"~w\" is not needed", [Word, Link]).
at_start([Word|Rest], Rest, Reason) :-                                                          % because I was tired
    memberchk(Word, [because, although, unless, whereas]),
    format(string(Reason), "a clause with \"~w\" cannot stand alone: add a main clause", [Word]).
at_start(Words, Mended, "a tag repeats the auxiliary, or else has \"do\", and a pronoun for the subject") :-   % you like tea, isn't it
    append(Clause, [',', Aux|End], Words), ( End = [_] ; End = ['n\'t', _] ), ( is_a(Aux, aux{}) ; negative(Aux, _) ),
    Clause = [Subject, Verb|_], is_a(Subject, pro{case:nom}), tag_verb(Verb, Tag), append(Clause, [',', Tag, Subject], Mended).

tag_verb(Verb, Tag) :- negative(Verb, Stem), is_a(Stem, aux{root:Root}), member(Tag, [Stem, Root]).
tag_verb(Verb, Tag) :- ( Stem = Verb ; memberchk(Verb-Stem, [can-ca, will-wo]) ; with_do(Verb, Stem, _) ), negative(Tag, Stem), Tag \== cannot.

% mistake(Wrong, Right, Reason): of the words from some place to the end.
mistake([Word|Rest], Right, Reason) :-                                                          % their is a dog
    sounds_like(Word, Meant, Shown), append(Meant, Rest, Right),
    format(string(Reason), "\"~w\" sounds like \"~w\", which is meant here", [Word, Shown]).
mistake([it, '\'s'|Rest], [its|Rest], "\"it's\" means \"it is\"; the possessive is \"its\"").
mistake([you, '\'re'|Rest], [your|Rest], "\"you're\" means \"you are\"; the possessive is \"your\"").
mistake([Alone|Rest], [Det|Rest], Reason) :-                                                    % mine book
    member(Alone-Det, [mine-my, yours-your, hers-her, ours-our, theirs-their]), format(string(Reason), "before a noun it is \"~w\"", [Det]).
mistake([Word|Rest], [Modal|Rest], "a modal never ends in -s") :- atom(Word), atom_concat(Modal, s, Word), is_a(Modal, aux{aux:modal}).
mistake(['don\'t', Verb|Rest], ['doesn\'t', Plain|Rest], "\"do\" agrees with the subject, and the verb after it is plain") :-   % he don't has
    is_a(Verb, v{agr:'3s', vform:pres, root:Plain}).
mistake([Tell, that|Rest], [Say, that|Rest], "\"tell\" needs a hearer, and \"say\" does not") :- member(Tell-Say, [tell-say, tells-says, told-said]).
mistake([Verb, Wrong|Rest], [Verb, Right|Rest], Reason) :-                                      % relies at
    is_a(Wrong, p{}), member(Right, [on, to]), is_a(Verb, v{subcat:Right}), format(string(Reason), "\"~w\" goes with \"~w\"", [Verb, Right]).
mistake([Modal, of|Rest], [Modal, have|Rest], "after a modal, \"'ve\" is short for \"have\", not \"of\"") :- is_a(Modal, aux{aux:modal}).
mistake([Word, Wrong|Rest], [Word, Right|Rest], Reason) :- wrong_preposition(Word, Wrong, Right, Reason).   % afraid from
mistake([Verb, Preposition|Rest], [Verb|Rest], Reason) :-                                       % discuss about it
    lemma(Verb, Lemma), memberchk(Lemma-Preposition, [discuss-about, mention-about, describe-about, resemble-to, tell-to, contact-with]),
    format(string(Reason), "\"~w\" takes its object with no \"~w\"", [Verb, Preposition]).
mistake([Verb|Rest], [Verb, Preposition|Rest], Reason) :-                                       % listen music
    lemma(Verb, Lemma), needs_preposition(Lemma, Preposition), format(string(Reason), "\"~w\" needs \"~w\" here", [Verb, Preposition]).
mistake([Wrong, Time|Rest], [Right, Time|Rest], "it is \"on\" a day, \"in\" a month or a year, and \"at\" an hour") :-   % in Monday
    memberchk(Wrong, [in, on, at]),
    ( is_a(Time, name{time:day}) -> Right = on ; is_a(Time, name{time:month}) -> member(Right, [in, on]) ; is_year(Time) -> Right = in
    ; Rest = ['o\'clock'|_], Right = at ).
mistake([Verb, Person|Rest], Right, Reason) :-                                                  % explain me this
    lemma(Verb, Lemma), memberchk(Lemma, [say, explain, describe, suggest]), is_a(Person, pro{case:acc}), Rest \== [],
    append([Verb|Rest], [to, Person], Right), format(string(Reason), "\"~w\" takes the hearer after \"to\"", [Verb]).
mistake([Verb, to, Plain|Rest], [Verb, Ing|Rest], Reason) :-                                    % enjoy to swim
    is_a(Verb, v{subcat:ing}), \+ is_a(Verb, v{subcat:{inf|raising}}), form(Plain, 'V;V.PTCP;PRS', Ing),
    format(string(Reason), "\"~w\" takes an -ing form, not \"to\"", [Verb]).
mistake([Verb, that, Subject, Plain|Rest], [Verb, Object, to, Plain|Rest], Reason) :-           % want that you come
    is_a(Verb, v{subcat:{np_inf|np_raising}}), \+ is_a(Verb, v{subcat:that}), is_a(Subject, pro{root:Object}),
    format(string(Reason), "\"~w\" takes an object and \"to\", not a clause", [Verb]).
mistake([for, Plain|Rest], [to, Plain|Rest], "a purpose is given with \"to\"") :-               % for buy milk
    is_a(Plain, v{vform:base}), Rest = [Next|_], \+ is_a(Next, pro{}).
mistake([Subject, Be, Plain|Rest], Right, "\"be\" does not go with a plain verb") :-            % I am agree
    is_a(Be, aux{aux:be, vform:pres}), is_a(Plain, v{vform:base}),
    ( Form = Plain ; form(Plain, 'V;3;SG;PRS', Form) ), Right = [Subject, Form|Rest].
mistake([Not, Verb|Rest], [Do, not, Plain|Rest], "a verb is made negative with \"do not\"") :-  % I no like fish
    memberchk(Not, [no, not]), with_do(Verb, Do, Plain).
mistake([Subject, Next|Rest], [Subject, Be, Next|Rest], "a description needs a form of \"be\"") :-   % she very happy
    is_a(Subject, pro{case:nom}), ( is_a(Next, degree{}) ; is_a(Next, adj{}) ; is_a(Next, det{}) ), \+ is_a(Next, v{}), member(Be, [am, is, are]).
mistake([Verb|Phrase], [Verb, Article|Phrase], Reason) :-                                       % she is (good) teacher
    ( is_a(Verb, aux{aux:be}) ; is_a(Verb, v{subcat:np}) ), ( Phrase = [Noun|_] ; Phrase = [Adjective, Noun|_], is_a(Adjective, adj{}) ),
    is_a(Noun, n{agr:'3s', verbal: -}), \+ is_a(Noun, n{mass: +}), member(Article, [a, an]),
    format(string(Reason), "\"~w\" is counted, so in the singular it needs a word such as \"~w\"", [Noun, Article]).
mistake([Article, Noun|Rest], [some, Noun|Rest], Reason) :-                                     % an advice
    memberchk(Article, [a, an]), is_a(Noun, n{mass: +}), \+ is_a(Noun, n{mass: -}),
    format(string(Reason), "\"~w\" is not counted, so it cannot follow \"~w\"", [Noun, Article]).
mistake([many, Plural|Rest], [a, lot, of, Noun|Rest], Reason) :-                                % many homeworks
    is_a(Plural, n{agr:'3p', has_plural: -, root:Noun}), format(string(Reason), "\"~w\" is not counted, so it has no plural", [Noun]).
mistake([less, Noun|Rest], [fewer, Noun|Rest], "what is counted takes \"fewer\"") :- is_a(Noun, n{agr:'3p'}).   % less books
mistake([Any|Rest], [Some|Rest], Reason) :-                                                     % I saw anyone
    memberchk(Any-Some, [any-some, anyone-someone, anybody-somebody, anything-something]),
    format(string(Reason), "\"~w\" needs a negative or a question", [Any]).
mistake([Be, Participle|Rest], [Past|Rest], Reason) :-                                          % it was happened
    is_a(Be, aux{aux:be, vform:past}), is_a(Participle, v{vform:pastprt, root:Plain}), \+ is_a(Participle, v{subcat:np}), is_a(Participle, v{subcat:none}),
    form(Plain, 'V;PST', Past), format(string(Reason), "\"~w\" has no object, so it has no passive", [Plain]).
mistake([Part, of, Noun|Rest], [Part, Noun|Rest], Reason) :-                                    % most of people
    is_a(Part, det{alone: +}), is_a(Noun, n{agr:'3p'}), format(string(Reason), "\"~w of\" needs a word such as \"the\" after it", [Part]).
mistake([one, of, Det, Noun|Rest], [one, of, Det, Plural|Rest], "\"one of\" picks from several, so it needs a plural") :-
    is_a(Noun, n{agr:'3s'}), inflect(Noun, 'N;PL', Plural).
mistake([More, Adjective|Rest], [Form|Rest], Reason) :-                                         % more tall
    member(More-Tags, [more-'ADJ;CMPR', most-'ADJ;SPRL']), is_a(Adjective, adj{degree:pos, more: -}), inflect(Adjective, Tags, Form),
    format(string(Reason), "\"~w\" is compared by its form, not with \"~w\"", [Adjective, More]).
mistake([Word, Link|Rest], [Word, than|Rest], "a comparative goes with \"than\"") :-            % taller that me
    memberchk(Link, [then, that, as]), is_a(Word, adj{}).
mistake([Verb, Adjective|Rest], [Verb, Adverb|Rest], "a verb is described by an adverb") :-     % sings beautiful
    is_a(Verb, v{subcat:none}), is_a(Adjective, adj{degree:pos}), adverb_of(Adjective, Adverb).
mistake([well, Noun|Rest], [good, Noun|Rest], "a noun is described by an adjective") :- is_a(Noun, n{}).   % a well teacher
mistake([Verb, Adverb|Rest], Right, "an adverb does not stand between a verb and its object") :-   % speaks well English
    is_a(Verb, v{subcat:np}), is_a(Adverb, adv{kind:Kind}), Rest \== [], \+ is_a(Verb, aux{}),
    ( memberchk(Kind, [plain, negative, middle]) -> Right = [Adverb, Verb|Rest] ; append([Verb|Rest], [Adverb], Right) ).
mistake([Verb, Particle, Pronoun|Rest], [Verb, Pronoun, Particle|Rest], "a pronoun stands before a particle") :-   % picked up it
    is_a(Particle, particle{}), is_a(Pronoun, pro{case:acc}).
mistake([Have, Number, years, old|Rest], [Be, Number, years, old|Rest], "an age is given with \"be\"") :-
    lemma(Have, have), member(Be, [am, is, are, was, were]).
mistake([Word, Wh, Aux|Rest], [Word, Wh|Right], "a question inside a sentence has the order of a statement") :-   % I know where is he
    asks(Wh), is_a(Aux, aux{aux:Kind}), append(Subject, After, Rest), is_short(Subject),
    (   Kind == do -> After = [Plain|Later], with_do(Verb, Aux, Plain), append(Subject, [Verb|Later], Right)
    ;   append(Subject, [Aux|After], Right)
    ).
mistake([Noun, Pronoun, Verb|Rest], [Noun, Verb|Rest], Reason) :-                               % my brother he is tall
    memberchk(Pronoun, [he, she, they]), ( is_a(Noun, n{}) ; Noun == who ),
    format(string(Reason), "the verb has a subject already, so \"~w\" is not needed", [Pronoun]).

sounds_like(their, [there], there).          sounds_like(their, [they, are], 'they\'re').    sounds_like(there, [their], their).
sounds_like(your, [you, are], 'you\'re').    sounds_like(its, [it, is], 'it\'s').            sounds_like(then, [than], than).
sounds_like(whose, [who, is], 'who\'s').     sounds_like(loose, [lose], lose).

% Any preposition may begin an adjunct, so the rules cannot tell a wrong one. These pairs are refused by name.
bad_pair(Word, Wrong, Reason) :- wrong_preposition(Word, Wrong, _, Reason).

wrong_preposition(Word, Wrong, Right, Reason) :-
    instead_of(Wrong, Right, Stem), ( Word == Stem -> true ; lemma(Word, Stem) ),
    format(string(Reason), "\"~w\" goes with \"~w\"", [Word, Right]).

% instead_of(Wrong, Right, Word)
instead_of(from, of, afraid).        instead_of(to, of, fond).            instead_of(about, of, proud).        instead_of(from, of, jealous).
instead_of(on, in, interested).      instead_of(about, in, interested).   instead_of(for, in, interested).     instead_of(of, for, responsible).
instead_of(with, to, similar).       instead_of(for, of, accuse).         instead_of(on, of, consist).         instead_of(from, of, consist).
instead_of(of, on, depend).          instead_of(from, on, depend).        instead_of(of, in, participate).     instead_of(in, on, insist).
needs_preposition(listen, to).      needs_preposition(wait, for).       needs_preposition(look, at).        needs_preposition(talk, to).
needs_preposition(arrive, at).      needs_preposition(reply, to).       needs_preposition(laugh, at).       needs_preposition(agree, with).
needs_preposition(depend, on).      needs_preposition(go, to).          needs_preposition(belong, to).      needs_preposition(live, in).

is_a(Word, Entry) :- once(lexeme(Word, Entry)).
lemma(Word, Lemma) :- is_a(Word, v{root:Lemma}).
form(Plain, Tags, Form) :- is_a(Plain, v{vform:base}), inflect(Plain, Tags, Form).
asks(Word) :- memberchk(Word, [what, where, when, why, how, who]).
is_short([Word]) :- \+ is_a(Word, det{alone: -}).
is_short([Det, _]) :- is_a(Det, det{}).

% with_do(Verb, Do, Plain): "lives" is "does live".
with_do(Verb, Do, Plain) :-
    ( var(Verb) -> true ; \+ is_a(Verb, aux{}), lemma(Verb, Plain) ),
    member(Do-Tags, [do-'V;NFIN', does-'V;3;SG;PRS', did-'V;PST']), form(Plain, Tags, Verb).

adverb_of(good, well).
adverb_of(Adjective, Adverb) :-
    ( atom_concat(Stem, y, Adjective), atom_concat(Stem, ily, Adverb) ; atom_concat(Adjective, ly, Adverb) ), is_a(Adverb, adv{}).
