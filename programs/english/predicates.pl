% What follows "be".

predicate{subj:S, gap:G, neg: -} --> '$quality'{subj:S={i|we|you|he|she|it|people|things}, gap:G}.   % (is) happy
predicate{agr:A, subj:S, gap:G} --> adjp{agr:A, subj:S, gap:G, bar:2}.       % (is) likely to rain
predicate{agr:A, subj:S, gap:G, pol:P, neg:N} -->                            % (is) always late
    '$preverb'{pol:P, inner:Q, neg:N, below:M}, predicate{agr:A, subj:S, gap:G, pol:Q, neg:M}.
predicate{agr:A, subj:S, gap:G, pol:negative} --> predicate{agr:A, subj:S, gap:G}, '$polar'{}.   % (is not) ready yet
predicate{agr:A, gap:none} --> np{agr:A, quant:negative, gap:none}, '$polar'{}.   % (is) no use at all
predicate{agr:A, subj:S, gap:G} --> '$floating'{subj:S}, predicate{agr:A, subj:S, gap:G}.   % (are) both late
predicate{agr:A, subj:S, gap:G} -->                                          % (is) to leave
    [to], vp{agr:A, vform:base, subj:S, gap:G}.

'$quality'{subj:S, gap:G} --> adjp{subj:S, gap:G, bar:{0|1}}.                % happy
'$quality'{subj:{you|it}, gap:G} -->                                         % (it is) a dog; (you are) fools
    np{case:acc, ref:{i|we|you|he|she|it|people|things}, quant:{plain|strong|negative|any}, gap:G}.
'$quality'{subj:{i|he|she}, gap:G} -->                                       % (he is) a fool, but not fools
    np{case:acc, ref:{i|you|he|she|it}, quant:{plain|strong|negative|any}, gap:G}.
'$quality'{subj:{we|people|things}, gap:G} -->                               % (they are) a team, but not a doctor
    np{case:acc, ref:{we|you|it|people|things}, quant:{plain|strong|negative|any}, gap:G}.
'$quality'{gap:none} --> [that], adj{degree:pos}.                            % that big
'$quality'{subj:S, gap:G} --> pp{self:S, gap:G, of: -}.                      % in the garden
'$quality'{gap:none} --> advp{kind:{place|time}} | [well] | [together].      % here
'$quality'{subj:S, gap:none} --> advp{kind:place}, vp{vform:ing, subj:S, gap:none, aux:none}.   % there waiting
'$quality'{gap:none} --> np{gap:none, bar:{name|1}}, ['\'s'].                % Jack's
'$quality'{subj:{it|things}, gap:none} -->                                   % what I want; that he left
    wh_clause{} | [that], s{mood:decl, gap:none} | subordinate{} | [why] | [how] | '$for_to'{gap:none}.
'$quality'{gap:none} --> [of], nom{agr:'3s', mass: +}.                       % of interest
'$quality'{subj:S, gap:G} --> '$quality'{subj:S, gap:G}, '$adjunct'{self:S}. % late again
'$quality'{subj:S, gap:np} --> '$quality'{subj:S, gap:none}, pp{gap:np, of: -}.   % good at _
