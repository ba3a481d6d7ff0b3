% A lexicon: the program's word/2 entries, with their defaults, and the forms derived from them.
% An analysis is a(Category, Morphemes, Rule); Rule is the inflection, or `stem`.
:- module(lexicon,
    [ lexeme/2, guess_lexeme/2, analyse/2, guess_analysis/2, inflect/3, words/2, irregulars/2,
      load_lexicon/1, word_table/1
    ]).
:- meta_predicate
    lexeme(?,:), guess_lexeme(?,:), analyse(:,?), guess_analysis(:,?), inflect(:,?,?), words(:,?),
    irregulars(:,?).
:- '$on_import'(multifile([word/2, irregular/3, defaults/1, cluster/2, stem_features/2, lexical_rule/4, derivation/3, english_rules/1])).
:- '$on_import'(discontiguous([word/2, irregular/3, defaults/1, cluster/2, stem_features/2, lexical_rule/4, derivation/3])).
:- '$extension'(lexicon).
:- table analyses/4, form/5.

%! lexeme(?Word, ?Category) is nondet.
%  Word is an entry, or a form that the lexical rules derive from one.
lexeme(Word, Qualified) :-
    strip_module(Qualified, M, Category),
    (   var(Word)
    ->  ( is_feature_structure(Category) -> feature_structure(Category, Name, _) ; true ),
        '$generation'(Now), form(M, Now, Name, Word, Found), Category = Found
    ;   '$generation'(Now), analyses(M, Now, Word, Found), member(a(Category, _, _), Found)
    ).

% The forms of one of the program's own stems.
form_of(M, Stem, Word, Category) :-
    own_entry(M, Stem, Entry), ( Word = Stem, Category = Entry ; inflection(M, Stem, Entry, _, Word, Category) ).

form(M, _Generation, Name, Word, Category) :-
    stem_of_class(M, Name, Stem, Entry),
    ( Word = Stem, Category = Entry ; inflection(M, Stem, Entry, _, Word, Category) ).

%! guess_lexeme(+Word, ?Category) is nondet.
%  Word could be a form of a stem that is not listed. Category has guessed:+.
guess_lexeme(Word, Qualified) :- strip_module(Qualified, M, Category), guess(M, Word, a(Category, _, _)).

%! analyse(+Word, -Analysis) is nondet.
%  Analysis is an atom such as 'city+N+PL' or 'un+happy+ness'.
analyse(Qualified, Analysis) :-
    strip_module(Qualified, M, Word), '$generation'(Now), analyses(M, Now, Word, Found),
    distinct(Analysis, ( member(A, Found), in_morphemes(M, A, Split), text(Split, Analysis) )).

%! guess_analysis(+Word, -Analysis) is nondet.
%  As analyse/2, for a stem that is not listed; Analysis ends in +GUESS.
guess_analysis(Qualified, Analysis) :-
    strip_module(Qualified, M, Word),
    distinct(Analysis, ( guess(M, Word, A), text(A, Text), atom_concat(Text, '+GUESS', Analysis) )).

%! inflect(+Lemma, +Tags, -Form) is semidet.
%  Form is Lemma with UniMorph features such as 'V;PST'. An unlisted lemma is taken as regular.
inflect(Qualified, Tags, Form) :-
    strip_module(Qualified, _, Lemma), '$listed_form'(Lemma, Tags, Found), !, Form = Found.
inflect(Qualified, Tags, Form) :-
    strip_module(Qualified, M, Lemma), '$unimorph'(Tags, Name, Rule),
    (   '$listed'(Found, Lemma, Name, Rule) -> true
    ;   Rule == stem -> Found = Lemma
    ;   listed_form(M, Lemma, Name, Rule, Found) -> true
    ;   compound_form(M, Lemma, Name, Rule, Found) -> true
    ;   bare_entry(M, Name, Lemma, Entry), inflection(M, Lemma, Entry, Rule, Found, _) -> true
    ),
    Form = Found.

listed_form(M, Lemma, _, Rule, Form) :- irregular_form(M, Lemma, Rule, Form).
listed_form(M, Lemma, Name, Rule, Form) :-
    entry(M, Lemma, Entry), class_of(Entry, Name), inflection(M, Lemma, Entry, Rule, Form, _).

% outeat and spoon-feed go as eat and feed do.
compound_form(M, Lemma, Name, Rule, Form) :-
    atom_concat(First, Last, Lemma), atom_length(Last, Length), Length >= 2,
    (   ( sub_atom(First, _, 1, 0, -) ; verb_prefix(First), Length >= 3 ; memberchk(First, [out, over, under, un, re, mis, fore]) )
    ->  listed_form(M, Last, Name, Rule, Ending)
    ;   Length >= 3, Last \== rise, M:irregular(Last, Rule, Ending), atom_length(First, Before), Before >= 3, M:word(First, _)
    ),
    atom_concat(First, Ending, Form).

verb_prefix(Prefix) :- memberchk(Prefix, [a, be, co, counter, de, dis, down, en, for, forth, in, inter, off, pre, sub, to, up, with]).

%! words(+Category, +Words) is det.
%  As a directive, adds an entry of Category for each of a list or a spaced string of Words.
words(Qualified, Words) :-
    strip_module(Qualified, M, Category), '$add_entries'(M, Category, Words).

%! irregulars(+Rules, +Rows) is det.
%  As a directive, adds irregular/3 facts from a string such as "go:went:gone", for a list of Rules.
irregulars(Qualified, Rows) :- strip_module(Qualified, M, Rules), '$add_irregulars'(M, Rules, Rows).

% Entries

entry(M, Word, Entry) :- own_entry(M, Word, Entry).
entry(M, Word, Entry) :-
    '$table_entry'(Word, Given), \+ ( M:word(Word, Own), is_same_use(Own, Given) ), complete(M, Word, Given, Entry).
entry(M, Word, Entry) :-
    '$lemma'(Word, Name), \+ ( ( M:word(Word, Own) ; '$table_entry'(Word, Own) ), class_of(Own, Name) ),
    bare_entry(M, Name, Word, Entry).

own_entry(M, Word, Entry) :- M:word(Word, Given), with_table(M, Word, Given, Entry).

with_table(M, Word, Given, Entry) :-
    ( '$table_entry'(Word, Tabled), is_same_use(Given, Tabled) -> Below = [Tabled] ; Below = [] ),
    complete(M, Word, Given, Below, Entry).

is_same_use(Own, Tabled) :-
    class_of(Own, Name), feature_structure(Tabled, Name, Pairs),
    \+ ( memberchk(subcat:Frame, Pairs), \+ atom(Own), Own \= _{subcat:Frame} ).

irregular_form(M, Stem, Rule, Form) :- M:irregular(Stem, Rule, Form) ; '$table_form'(Stem, Rule, Form).

stem_of_class(M, Name, Stem, Entry) :-
    ( atom(Name) -> feature_structure(Pattern, Name, []), ( M:word(Stem, Pattern), Given = Pattern ; M:word(Stem, Name), Given = Name ) ; M:word(Stem, Given) ),
    with_table(M, Stem, Given, Entry).
stem_of_class(M, Name, Stem, Entry) :- '$lemma'(Stem, Name), \+ M:word(Stem, _), bare_entry(M, Name, Stem, Entry).

bare_entry(M, Name, Word, Entry) :- complete(M, Word, Name, Entry).

class_of(Entry, Name) :- '$class_of'(Entry, Name).

% What is written wins over its clusters, its stem's features, the table, the program's defaults, and ours.
complete(M, Word, Given, Entry) :- complete(M, Word, Given, [], Entry).

complete(M, Word, Given, Tabled, Entry) :-
    class_of(Given, Name),
    ( feature_structure(Given, _, Pairs), memberchk(with:Clusters, Pairs) -> flatten([Clusters], Names) ; Names = [] ),
    findall(Layer,
            (   member(Cluster, Names), ( M:cluster(Cluster, Layer) -> true ; existence_error(cluster, Cluster) )
            ;   M:stem_features(Word, Layer), class_of(Layer, Name)
            ;   member(Layer, Tabled)
            ;   ( M:defaults(Layer) ; is_english(M), english_defaults(Layer) ), class_of(Layer, Name)
            ),
            Layers),
    append([Given|Layers], [_{root:Word}], All),
    '$overlay'(All, Entry).

is_english(M) :- \+ M:english_rules(false).

% Inflection: lexical_rule(Rule, Derived, Base, Affix). Derived keeps Base's other features.

rule(M, Rule, Derived, Base, Affix) :-
    M:lexical_rule(Rule, Derived, Base, Affix) ; is_english(M), english_rule(Rule, Derived, Base, Affix).

inflection(M, Stem, Entry, Rule, Word, Category) :-
    copy_term(Entry, Base), rule(M, Rule, Derived, Base, Affix),
    ( irregular_form(M, Stem, Rule, _) -> irregular_form(M, Stem, Rule, Word) ; attach(Affix, Stem, Entry, Word) ),
    '$overlay'([Derived, Entry], Category).

attach(none, Word, _, Word).
attach(prefix(Prefix), Stem, _, Word) :- atom_concat(Prefix, Stem, Word).
attach(suffix(Suffix), Stem, Entry, Word) :-
    ( feature_structure(Entry, _, Pairs), memberchk(doubles:Given, Pairs) -> Doubles = Given ; Doubles = guess ),
    ( Doubles == either -> member(Choice, [-, +]) ; Choice = Doubles ),
    spell(Stem, Suffix, Choice, Word).

detach(none, Word, Word).
detach(prefix(Prefix), Word, Stem) :- atom_concat(Prefix, Stem, Word).
detach(suffix(Suffix), Word, Stem) :- spelling:stem(Word, Suffix, Stem).

% Analysis

analyses(M, _Generation, Word, Found) :-
    (   Word = '$guess'(Text, Tags) -> findall(A, tagged_guess(M, Text, Tags, A), Found)
    ;   \+ atom(Word) -> findall(a(Entry, [Word], stem), entry(M, Word, Entry), Found)
    ;   findall(A, analysis(M, Word, A), Simple),
        ( Simple == [] -> findall(A, compound(M, Word, A), Found) ; Found = Simple )
    ).

% With hyphenated_compounds, "ex-wives" goes as "wives" does, and any such word is an adjective.
compound(M, Word, Analysis) :-
    sub_atom(Word, Before, 1, After, -), Before > 0, After > 0,
    sub_atom(Word, _, After, 0, Last), \+ sub_atom(Last, _, _, _, -),
    current_predicate(M:hyphenated_compounds/0),
    (   analysis(M, Last, a(Category, Morphemes, Rule)), class_of(Category, Name), memberchk(Name, [n, v, number]),
        sub_atom(Word, 0, Before, _, First), Analysis = a(Category, [First|Morphemes], Rule)
    ;   complete(M, Word, adj{short: -}, Entry), Analysis = a(Entry, [Word], stem)
    ).

analysis(M, Word, a(Category, [Lemma], Rule)) :-
    '$listed'(Word, Lemma, Name, Rule), bare_entry(M, Name, Lemma, Entry),
    ( copy_term(Entry, Base), rule(M, Rule, Derived, Base, _) -> '$overlay'([Derived, Entry], Category) ; Category = Entry ).
analysis(M, Word, a(Category, Morphemes, Rule)) :-
    findall(Entry-Parts, base(M, Word, 3, Entry, Parts), Own),
    (   Rule = stem, member(Category-Morphemes, Own)
    ;   findall(Stem-Rule, possible_stem(M, Word, Stem, Rule), Found), list_to_set(Found, Pairs),
        pairs_keys(Pairs, Stems), list_to_set(Stems, Distinct), member(Stem, Distinct),
        ( Stem == Word -> member(Entry-Morphemes, Own) ; base(M, Stem, 3, Entry, Morphemes) ), member(Stem-Rule, Pairs),
        inflection(M, Stem, Entry, Rule, Word, Category)
    ).

possible_stem(M, Word, Stem, Rule) :- irregular_form(M, Stem, Rule, Word).
possible_stem(M, Word, Stem, Rule) :- rule(M, Rule, _, _, Affix), detach(Affix, Word, Stem).

% Derivation: derivation(Affix, Base, Derived). A listed word is never split.

base(M, Word, _, Entry, [Root]) :- entry(M, Word, Entry), feature(Entry, root, Root).
base(M, Word, Depth, Entry, Morphemes) :-
    Depth > 0, Deeper is Depth - 1,
    \+ M:word(Word, _), \+ '$table_entry'(Word, _), \+ '$lemma'(Word, _),
    derived_from(M, Word, Affix, Stem, Base, Derived), class_of(Derived, Name), \+ irregular_form(M, _, _, Word),
    base(M, Stem, Deeper, Base, Inner),
    attach(Affix, Stem, Base, Word),
    % An irregular verb's prefixed forms are irregular too, so they have to be listed.
    \+ ( class_of(Base, Name), irregular_form(M, Stem, past, _) ),
    complete(M, Word, Derived, Entry), with_affix(Affix, Inner, Morphemes).

derived_from(M, Word, Affix, Stem, Base, Derived) :-
    ( M:derivation(Affix, Base, Derived) ; is_english(M), english_derivation(Affix, Base, Derived) ),
    detach(Affix, Word, Stem), atom_length(Stem, Length), Length >= 2.

with_affix(prefix(Prefix), Inner, [Prefix|Inner]).
with_affix(suffix(Suffix), Inner, Morphemes) :- append(Inner, [Suffix], Morphemes).
with_affix(none, Morphemes, Morphemes).

% A word of the table is shown as its morphemes, if it is made from one of the program's own.
in_morphemes(M, a(Category, Whole, Rule), a(Category, Morphemes, Rule)) :-
    class_of(Category, Name),
    ( Whole = [Root], '$table_entry'(Root, _), \+ '$lemma'(Root, _), split(M, Root, Name, 3, Split) -> Morphemes = Split ; Morphemes = Whole ).

split(M, Word, Name, Depth, Morphemes) :-
    Depth > 0, Deeper is Depth - 1, \+ M:word(Word, _),
    derived_from(M, Word, Affix, Stem, Base, Derived), class_of(Derived, Name), class_of(Base, Below),
    ( own_entry(M, Stem, Base) -> Inner = [Stem] ; split(M, Stem, Below, Deeper, Inner) ),
    attach(Affix, Stem, Base, Word), with_affix(Affix, Inner, Morphemes).

class_of_word(M, Word, Name) :-
    '$generation'(Now), analyses(M, Now, Word, Found), member(a(Category, _, _), Found), class_of(Category, Name).

% Correcting

% The form that a wrongly inflected word should have: eated, ate.
right_form(M, Word, Form) :-
    rule(M, Rule, _, _, suffix(Suffix)), Suffix \== en, detach(suffix(Suffix), Word, Stem),
    entry(M, Stem, Entry), inflection(M, Stem, Entry, Rule, Form, _).

% A form with the same root and class: barks, bark; is, are. Those with the same vform come first.
sister_form(M, Word, Form) :-
    '$generation'(Now), analyses(M, Now, Word, Found),
    findall(Name-Root, ( member(a(Category, _, _), Found), class_of(Category, Name), feature(Category, root, Root) ), Roots),
    sort(Roots, Distinct),
    findall(F-Sister, ( member(Name-Root, Distinct), form_with_root(M, Now, Name, Root, F, Sister) ), Sisters),
    (   member(a(Category, _, _), Found), stated(Category, vform, Tense), Tense \== base,
        member(Form-Sister, Sisters), stated(Sister, vform, Tense)
    ;   member(Form-_, Sisters)
    ).

form_with_root(M, Now, Name, Root, Form, Category) :-
    (   memberchk(Name, [n, v, adj])
    ->  once(( entry(M, Root, Entry), class_of(Entry, Name) )),
        ( Form = Root, Category = Entry ; inflection(M, Root, Entry, _, Form, Category) )
    ;   form(M, Now, Name, Form, Category), feature(Category, root, Root)
    ).

stated(Category, Feature, Value) :- feature_structure(Category, _, Pairs), memberchk(Feature:Value, Pairs).

% Guessing

% Tags are the Class-Rule pairs that a tagger proposes; with none, the word's ending decides.
tagged_guess(M, Word, [], Analysis) :- guess(M, Word, Analysis).
tagged_guess(M, Word, Tags, a(Category, [Stem], Rule)) :-
    member(Name-Rule, Tags),
    ( rule(M, Rule, _, _, Affix), detach(Affix, Word, Found) -> Stem = Found ; Stem = Word ),
    ( Name == n -> Open = [mass:_] ; Open = [] ),               % a tag does not tell count from mass
    feature_structure(Given, Name, [guessed:(+)|Open]), complete(M, Stem, Given, Entry),
    (   Rule == stem -> Category = Entry
    ;   copy_term(Entry, Base), once(rule(M, Rule, Derived, Base, _)), '$overlay'([Derived, Entry], Category)
    ).

guess(M, Word, a(Category, [Stem], Rule)) :-
    atom(Word),
    (   distinct(Stem, possible_stem(M, Word, Stem, _)), Stem \== Word,
        atom_length(Stem, Length), Length >= 3, \+ ( member(End, [ss, us, is]), atom_concat(_, End, Word) ),
        guessed_entry(M, Stem, Entry), inflection(M, Stem, Entry, Rule, Word, Category)
    ;   Stem = Word, Rule = stem, guessed_entry(M, Stem, Category)
    ).

guessed_entry(M, Stem, Entry) :-
    member(Name, [n, v, adj]), \+ ( entry(M, Stem, Listed), class_of(Listed, Name) ),
    feature_structure(Given, Name, [guessed: +]), complete(M, Stem, Given, Entry).

text(a(Category, Morphemes, Rule), Text) :-
    feature_structure(Category, Name, Pairs),
    (   Rule == stem, Morphemes = [_,_|_] -> Tags = []
    ;   class_tag(Name, Class), ( form_tag(Rule, Name, Pairs, Form) -> Tags = [Class|Form] ; upcase_atom(Rule, Tag), Tags = [Class, Tag] )
    ),
    append(Morphemes, Tags, Parts), atomic_list_concat(Parts, +, Text).

class_tag(Name, Tag) :- ( Name == aux -> Tag = 'V' ; upcase_atom(Name, Tag) ).

form_tag(stem, n, Pairs, [Tag]) :- ( memberchk(agr:Agr, Pairs), Agr == '3p' -> Tag = 'PL' ; Tag = 'SG' ).
form_tag(stem, _, Pairs, Tags) :-
    memberchk(vform:Form, Pairs), atom(Form), Form \== base,
    ( Form == pres, memberchk(agr:Agr, Pairs), Agr == '3s' -> Tags = ['3SG'] ; form_tag(Form, v, [], Tags) ).
form_tag(Rule, _, _, Tags) :-
    memberchk(Rule-Tags, [stem-[], pres-[], plural-['PL'], pres3-['3SG'], past-['PST'], pastprt-['PTCP'],
                          ing-['PROG'], comparative-['CMPR'], superlative-['SPRL']]).

% English

english_defaults(n{agr:'3s', irreg_pl: -}).
english_defaults(v{vform:base, irreg_pres: -, irreg_past: -, en_pastprt: -}).
english_defaults(adj{degree:pos, short: +}).

english_rule(pres3, v{vform:pres, agr:'3s'}, v{vform:base, irreg_pres: -}, suffix(s)).
english_rule(pres, v{vform:pres, agr:{'1s'|'2s'|'1p'|'2p'|'3p'}}, v{vform:base, irreg_pres: -}, none).
english_rule(past, v{vform:past}, v{vform:base, irreg_past: -}, suffix(ed)).
english_rule(pastprt, v{vform:pastprt}, v{vform:base, en_pastprt: -}, suffix(ed)).
english_rule(pastprt, v{vform:pastprt}, v{vform:base, en_pastprt: +}, suffix(en)).
english_rule(ing, v{vform:ing}, v{vform:base}, suffix(ing)).
english_rule(plural, n{agr:'3p'}, n{agr:'3s', irreg_pl: -}, suffix(s)).
english_rule(comparative, adj{degree:comp}, adj{degree:pos, short: +}, suffix(er)).
english_rule(superlative, adj{degree:sup}, adj{degree:pos, short: +}, suffix(est)).

english_derivation(suffix(ness), adj{degree:pos}, n{mass: +}).                      % unhappiness
english_derivation(prefix(un), adj{degree:pos}, adj{short: -}).                     % unhappy
english_derivation(suffix(able), v{vform:base, subcat:np}, adj{short: -}).          % acceptable
english_derivation(suffix(ly), adj{degree:pos}, adv{}).                             % happily
english_derivation(suffix(er), v{vform:base}, n{}).                                 % browser
english_derivation(suffix(less), n{agr:'3s'}, adj{short: -}).                       % careless
english_derivation(suffix(ful), n{agr:'3s'}, adj{short: -}).                        % hopeful
english_derivation(prefix(re), v{vform:base, subcat:np}, v{subcat:np}).             % reopen
