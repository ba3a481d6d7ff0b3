% Subjects that refer to nothing: existential "there", and the "it" of extraposition and clefts.

np{agr:{'3s'|'3p'}, ref:there, quant:plain, gap:none, bar:0} --> [there].    % there (is a dog)

predicate{agr:A, subj:there, gap:G, pol:P} --> '$exists'{agr:A, gap:G, pol:P}.   % (there are) dogs
vp{agr:A, vform:F, subj:there, gap:G, aux:none, bar:0} -->                   % (there) remains a problem
    v{agr:A, vform:F, subcat:there}, '$exists'{agr:A, gap:G}.
'$exists'{agr:A, gap:G} -->                                                  % no dogs
    np{agr:A, case:acc, quant:{plain|bare|negative|ambient|missing}, ref:{he|she|it|group|people|things}, gap:G, bar:{name|1|2|3|alone}}.
'$exists'{agr:A, pol:negative, gap:none} --> np{agr:A, quant:any, gap:none}.   % (there aren't) any dogs
'$exists'{agr:A, gap:G, pol:P} --> '$exists'{agr:A, gap:G, pol:P}, '$adjunct'{}.   % a dog in the garden
'$exists'{gap:np} --> np{gap:np, bar:0}, vp{vform:{ing|passive}, gap:none, aux:none}.   % (how many are there) _ waiting
'$exists'{agr:A, gap:np} -->                                                 % some in _
    np{agr:A, quant:{plain|negative|any}, gap:none, bar:alone}, pp{gap:np, of: -}.

adjp{subj:dummy, gap:none, bar:2} -->                                        % (it is) true that he left
    '$graded'{subcat:{fact|that|it|raising}}, ( [] | pp{gap:none, of: -} ), ( [that], s{mood:decl, gap:none} | wh_clause{} ).
adjp{subj:dummy, gap:none, bar:2} -->                                        % (it is) vital that he be here
    '$graded'{subcat:it}, [that], '$subject'{agr:'3s', ref:S}, ( [] | [not] ), vp{vform:base, subj:S, gap:none}.
adjp{subj:dummy, gap:G, bar:2} -->                                           % (it is) hard (for us) to leave
    '$graded'{subcat:it}, ( [] | pp{gap:none} ), ( '$infinitive'{gap:G} | '$for_to'{gap:G} ).
adjp{subj:dummy, gap:none, bar:2} -->                                        % (it is) good you came; nice meeting you
    '$graded'{subcat:it}, ( s{mood:decl, gap:none, bar:0} | vp{vform:ing, gap:none} ).
adjp{subj:dummy, gap:none, bar:2} --> '$graded'{subcat:{raising|fact}}, s{mood:decl, gap:none, bar:{0|3}}.   % (it is) likely he left
predicate{subj:dummy, gap:none} --> np{quant:ambient, gap:none}, ( [] | '$adjunct'{} ).   % (it is) time for tea
predicate{subj:dummy, gap:none} -->                                          % (it is) a joy to teach
    np{gap:none, bar:{1|2}}, ( '$infinitive'{gap:none} | '$for_to'{gap:none} ).
predicate{subj:dummy, gap:none} -->                                          % (it is) a pity that he left
    det{agr:'3s'}, ( [] | '$attribute'{} ), ( n{agr:'3s', subcat:that} | [pity] | [shame] | [surprise] | [wonder] | [secret] | [understanding] ),
    that_clause{gap:none}.
vp{vform:passive, subj:dummy, gap:none, aux:none, bar:0} -->                 % (it is) known that he left
    v{vform:pastprt, subcat:that}, that_clause{gap:none}.
vp{agr:A, vform:F, subj:dummy, gap:G, aux:none, bar:1} -->                   % (it) seems (to me) that he left
    v{agr:A, vform:F, subcat:dummy_that}, ( [] | [to], '$object'{gap:none} ), that_clause{gap:G}.
vp{agr:A, vform:F, subj:dummy, gap:none, aux:none, bar:0} -->                % (it) surprised me that he left
    v{agr:A, vform:F, subcat:dummy_np}, '$object'{gap:none}, ( [that], s{mood:decl, gap:none} | '$infinitive'{gap:none} ).
vp{agr:A, vform:F, subj:dummy, gap:G, aux:none, bar:0} -->                   % (how long does it) take (us) _ to go
    v{agr:A, vform:F, subcat:dummy_inf}, ( [] | pro{case:acc} ), np{gap:G, bar:alone}, '$infinitive'{gap:none}.
vp{agr:A, vform:F, subj:dummy, gap:none, aux:none, bar:0} -->                % (it) hurts to walk
    v{agr:A, vform:F, subcat:dummy_inf}, '$infinitive'{gap:none}.

predicate{subj:dummy, gap:none} -->                                          % (it was) Jack that left
    np{agr:A, ref:R={i|we|you|he|she|it|group|people|things}, gap:none, self:none}, ( relative{agr:A, ref:R} | '$bare_relative'{agr:A} ).
predicate{subj:dummy, gap:none} -->                                          % (it was) herself that she saw
    reflexive{self:R}, ( [] | '$relative_word'{} ), '$subject'{agr:A, ref:R}, vp{agr:A, subj:R, vform:{pres|past}, gap:np}.
predicate{subj:dummy, gap:none} -->                                          % (it was) in May that he left
    ( pp{gap:none, of: -} | advp{kind:{time|place}} ), [that], s{mood:decl, gap:{none|pp}}.
