% Like joins with like. "and" makes a plural; after "or", the nearer phrase decides.

np{agr:'3p', ref:R, case:C, quant:plain, gap:none, bar:3} -->                % (both) Jack and I
    ( [] | [both] ), '$list'{case:C, person:P}, ( [] | [','] ), ( [and] | [as, well, as] ), '$last'{case:C, person:P, ref:R}.
np{agr:A, ref:R, case:C, quant:plain, gap:none, bar:3} -->                   % (either) Jack or the dogs
    ( [] | [either] ), '$list'{case:C}, ( [] | [','] ), [or], np{agr:A, ref:R={i|we|you|he|she|it|group|people|things}, case:C, gap:none}.
np{agr:A, ref:R, case:C, quant:plain, gap:none, bar:3} -->                   % a dog or whatever
    np{agr:A, ref:R, case:C, gap:none, bar:{name|1|2}}, [or], ( [whatever] | [somewhere] | [so] ).
np{agr:A, ref:R, case:C, quant:negative, gap:none, bar:3} -->                % neither Jack nor Jill (sings)
    [neither], '$list'{case:C}, [nor], np{agr:A, ref:R, case:C, gap:none}.
np{agr:'3p', ref:people, case:nom, quant:negative, gap:none, bar:3} -->      % neither Jack nor Jill (sing)
    [neither], '$list'{case:nom}, [nor], np{agr:'3s', case:nom, gap:none}.
np{agr:A, ref:R, case:C, quant:plain, gap:none, bar:3} -->                   % not only Jack but (also) Jill
    [not], ( [] | [only] | [just] ), '$list'{case:C}, [but], ( [] | [also] ), np{agr:A, ref:R, case:C, gap:none}.

'$list'{case:C, person:P} --> '$conjunct'{case:C, ref:P}, ( [] | [','], '$list'{case:C} ).   % cats, dogs
'$conjunct'{case:C, ref:R} --> np{case:C, ref:R={i|we|you|he|she|it|group|people|things}, gap:none, bar:{0|name|alone|1|2}}.   % cats
'$conjunct'{ref:{it|people|things}} --> ( '$quantity'{} | '$pronoun_like'{} ), [of], np{case:acc, gap:none, bar:{0|1|2}}.   % a lot of cats
'$last'{case:C, ref:we} --> np{case:C, ref:{i|we}, gap:none}.                % (Jack and) I
'$last'{case:C, person:{i|we}, ref:we} --> np{case:C, ref:{you|he|she|it|group|people|things}, gap:none}.   % (I and) Jill
'$last'{case:C, person:you, ref:you} --> np{case:C, ref:{you|he|she|it|group|people|things}, gap:none}.     % (you and) Jill
'$last'{case:C, person:{he|she|it|group|people|things}, ref:you} --> np{case:C, ref:you, gap:none}.         % (Jack and) you
'$last'{case:C, person:{he|she|it|group|people|things}, ref:{people|things}} -->   % (Jack and) Jill
    np{case:C, ref:{he|she|it|group|people|things}, gap:none}.

nom{agr:'3p', mass: -, ref:R, verbal: -, bar:1} --> nom{agr:'3p', bar:0}, conj{contrasts: -}, nom{agr:'3p', ref:R, bar:0}.   % (old) men and women
np{agr:{'3s'|'3p'}, ref:{he|she|it|group|people|things}, quant:Q, gap:none, bar:1} -->   % my mother and father
    det{agr:'3s', quant:Q}, nom{agr:'3s'}, conj{contrasts: -}, nom{mass: -}.
wh_np{agr:'3p'} --> wh_np{}, [and], wh_np{}.                                 % which dog and which cat

s{mood:M, gap:G, pol:P, bar:3} -->                                           % it rained and we left
    s{mood:M, gap:G, pol:P, voice:V, neg:N, leads:and, bar:{0|1|2}}, '$and'{contrasts: -}, s{mood:M, gap:G, echo:V, after:N}.
s{mood:M, gap:G, pol:P, bar:3} -->                                           % I left but Jack didn't
    s{mood:M, gap:G, pol:P, voice:V, neg:N, bar:{0|1|2}}, '$and'{contrasts: +}, s{mood:M, gap:G, echo:V, after:N, contrast:N}.
s{mood:M, gap:none, bar:3} -->                                               % I am going, but will you come
    s{mood:decl, gap:none, bar:{0|1}}, ( '$and'{} | [','] ), s{mood:M={yn|wh}, gap:none, bar:{0|1}}.
s{mood:decl, gap:none, bar:3} --> s{mood:imp, gap:none, bar:{0|1}}, [','], conj{}, s{mood:decl, gap:none}.   % ask, and he will come
s{mood:imp, gap:none, bar:3} -->                                             % it is late, so go
    s{mood:decl, gap:none, bar:{0|1}}, ( [','], conj{} | ( [] | [','] ), [so] ), s{mood:imp, gap:none}.
s{mood:decl, gap:none, bar:3} -->                                            % either it rains or it snows
    [either], s{mood:decl, gap:none, voice:V, bar:0}, ( [] | [','] ), [or], s{mood:decl, gap:none, echo:V}.
s{mood:M, gap:none, bar:3} -->                                               % it rained; we left
    s{gap:none, bar:{0|1|2}}, ( [';'] | [':'] | ['.'] | ['--'] | ['—'] ), s{mood:M, gap:none}.
s{mood:M, gap:none, bar:3} -->                                               % it rained, we stayed, and they left
    s{mood:M, gap:none, bar:{0|1}}, [','], s{mood:M, gap:none, bar:3}.
s{mood:decl, gap:none, bar:3} -->                                            % it is no dog, it is a wolf
    s{mood:decl, gap:none, bar:{0|1}}, [','], pro{agr:A, ref:S, case:nom}, vp{agr:A, subj:S, vform:{pres|past}, gap:none, pol:positive}.
'$and'{contrasts:C} --> ( [] | [','] ), conj{contrasts:C}.                   % , but
'$and'{contrasts: -} --> ( [] | [','] ), ( [so] | [yet] ) | [',', then].     % , so
'$inverted'{agr:A, takes:T, over:X, gap:G} -->                               % (did) Jack cook and Jill eat
    '$inverted'{agr:A, takes:T, over:X, gap:G}, conj{}, np{ref:S, case:nom, gap:none, bar:{0|name|1|2|3}}, vp{vform:T={base|ing|pastprt|passive}, subj:S, gap:G}.
that_clause{gap:G} --> [that], s{mood:decl, gap:G}, '$and'{}, [that], s{mood:decl, gap:G}.   % that he came and that he left

vp{agr:A, vform:F, subj:S, gap:G, aux:X, pol:P, bar:2} -->                   % sang and danced
    vp{agr:A, vform:F, subj:S, gap:G, aux:X, pol:P, bar:{0|1}}, '$and_vp'{agr:A, vform:F, subj:S, gap:G}.
vp{agr:A, vform:F, subj:S, gap:G, aux:X, bar:2} -->                          % either sings or dances
    '$first_of_pair'{pair:W}, vp{agr:A, vform:F, subj:S, gap:G, aux:X, bar:{0|1}},
    '$second_of_pair'{pair:W}, vp{agr:A, vform:F, subj:S, gap:G}.
'$and_vp'{agr:A, vform:F, subj:S, gap:G} -->                                 % and danced
    ( [] | [','] ), conj{}, vp{agr:A, vform:F, subj:S, gap:G} | [','], vp{agr:A, vform:F, subj:S, gap:G, bar:2}.
'$and_vp'{vform:F, subj:S, gap:G} --> conj{}, [not], vp{vform:F={base|ing}, subj:S, gap:G}.   % (to go) and not return
'$and_vp'{agr:A, vform:past, subj:S, gap:G} --> ( [] | [','] ), conj{}, vp{agr:A, vform:pres, subj:S, gap:G}.   % (left) and is happy
'$and_vp'{agr:A, vform:pres, subj:S, gap:G} -->                              % (is tired) and was hungry
    ( [] | [','] ), conj{}, vp{agr:A, vform:past, subj:S, gap:G}.
v{agr:A, vform:F, subcat:np, object:O, voice:active, bar:1} -->              % washed and dried (the cup)
    v{agr:A, vform:F, subcat:np, object:O, bar:0}, conj{}, v{agr:A, vform:F, subcat:np, object:O}.

adjp{gap:none, bar:0} --> '$adjectives'{}, ( [] | [','] ), conj{}, '$graded'{}.   % old and tired
adjp{gap:none, bar:0} -->                                                    % neither old nor tired
    '$first_of_pair'{pair:W}, '$adjectives'{}, ( [] | [','] ), '$second_of_pair'{pair:W}, '$graded'{}.
'$adjectives'{} --> '$graded'{}, ( [] | [','], '$adjectives'{} ).            % old, grey
'$quality'{subj:S, gap:none} -->                                             % a doctor and proud of it
    ( np{case:acc, gap:none, bar:{1|2}} | pp{gap:none, of: -} | adjp{gap:none, bar:{0|1}} ), conj{}, adjp{subj:S, gap:none, bar:{0|1}}
    | adjp{gap:none, bar:{0|1}}, conj{}, ( np{case:acc, gap:none, bar:{1|2}} | pp{gap:none, of: -} | vp{vform:{ing|passive}, gap:none} ).
'$quality'{subj:S, gap:none} -->                                             % neither at home nor invited
    '$first_of_pair'{pair:W}, ( np{case:acc, gap:none, bar:{1|2}} | pp{gap:none, of: -} | adjp{gap:none, bar:{0|1}} ),
    '$second_of_pair'{pair:W}, ( np{case:acc, gap:none, bar:1} | pp{gap:none, of: -} | vp{vform:{ing|passive}, subj:S, gap:none} ).
'$takes'{subcat:adjp, gap:none} --> np{gap:none, bar:1}, conj{}, adjp{gap:none, bar:0}.   % (became) a doctor and rich
pp{gap:none, of:O} --> p{of:O}, '$object'{gap:none}, ( [] | [','] ), conj{}, pp{gap:none, of:{(+)|(-)}}.   % to Rome and to Paris
'$preposition'{of:O} --> p{of:O}, conj{}, p{}.                               % for and against
advp{kind:K} --> adv{kind:K}, conj{}, adv{kind:K}.                           % slowly and carefully

'$first_of_pair'{pair:both} --> [both].                                      % both (... and)
'$first_of_pair'{pair:either} --> [either].                                  % either (... or)
'$first_of_pair'{pair:neither} --> [neither].                                % neither (... nor)
'$first_of_pair'{pair:only} --> [not, only].                                 % not only (... but)
'$second_of_pair'{pair:only} --> ( [] | [','] ), [but].                      % but
'$second_of_pair'{pair:both} --> [and].                                      % and
'$second_of_pair'{pair:either} --> [or].                                     % or
'$second_of_pair'{pair:neither} --> [nor].                                   % nor

% The second of two verb phrases may leave out the verb.
'$takes'{subcat:np_np, gap:none} -->                                         % gave Jack a book and Jill a pen
    np{case:acc, gap:none, bar:{0|name}}, np{gap:none, bar:1}, [and], np{case:acc, gap:none, bar:{0|name}}, np{gap:none, quant:plain, bar:1}.
