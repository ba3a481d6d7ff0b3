% What follows "be".

predicate{subj:S, gap:G, neg: -} --> '$quality'{subj:S={i|we|you|he|she|it|group|people|things}, gap:G}.   % (is) happy
predicate{agr:A, subj:S, gap:G} --> adjp{agr:A, subj:S, gap:G, bar:2}.       % (is) likely to rain
predicate{agr:A, subj:S, gap:G, pol:P, neg:N} -->                            % (is) always late
    '$preverb'{pol:P, inner:Q, neg:N, below:M}, predicate{agr:A, subj:S, gap:G, pol:Q, neg:M}.
predicate{agr:A, subj:S, gap:G, pol:negative} --> predicate{agr:A, subj:S, gap:G}, '$polar'{}.   % (is not) ready yet
predicate{agr:A, gap:none} --> np{agr:A, quant:negative, gap:none}, '$polar'{}.   % (is) no use at all
predicate{agr:A, subj:S, gap:G} --> '$floating'{subj:S}, predicate{agr:A, subj:S, gap:G}.   % (are) both late
predicate{agr:A, subj:S, gap:G} -->                                          % (is) to leave
    [to], vp{agr:A, vform:base, subj:S, gap:G}.

'$quality'{subj:S, gap:G} --> adjp{subj:S, gap:G, place:after, bar:{0|1}}.   % happy
'$quality'{subj:S, gap:G} --> '$nominal'{subj:S, gap:G}.                     % a doctor
'$quality'{gap:np} --> np{gap:np, quant:missing}.                            % (what is it) _
'$quality'{subj:{i|you|he|she}, gap:none} --> ( [] | '$about'{} ), number{agr:'3p'}.   % (she is) sixteen
'$quality'{gap:none} --> [that], adj{degree:pos}.                            % that big
'$quality'{subj:S, gap:G} --> pp{self:S, gap:G={none|np|pp|echo}, of: -}.    % in the garden
'$quality'{gap:none} --> advp{kind:{place|time}} | [well] | [together] | [in] | [on] | ['OK'] | [ok].   % here
'$quality'{subj:S, gap:none} --> advp{kind:place}, vp{vform:ing, subj:S, gap:none, aux:none}.   % there waiting
'$quality'{subj:S, gap:none} --> ( [here] | [there] ), '$infinitive'{subj:S, gap:none}.   % here to help
'$quality'{gap:none} --> np{gap:none, bar:{name|1}}, ['\'s'].                % Jack's
'$quality'{subj:{it|group|things}, gap:none} -->                                   % what I want; that he left
    wh_clause{} | [that], s{mood:decl, gap:none} | subordinate{} | [why] | [how] | '$for_to'{gap:none}.
'$quality'{gap:none} --> [of], nom{agr:'3s', mass: +}.                       % of interest
'$quality'{subj:S, gap:G} --> '$quality'{subj:S, gap:G}, '$adjunct'{self:S}. % late again
'$quality'{subj:S, gap:np} --> '$quality'{subj:S, gap:none}, pp{gap:np, of: -}.   % good at _

% A noun phrase that says what the subject is.
'$nominal'{subj:{you|it}, gap:G} -->                                         % (it is) a dog; (you are) fools
    np{case:acc, ref:{i|we|you|he|she|it|group|people|things}, quant:{plain|bare|strong|negative|any}, gap:G}.
'$nominal'{subj:{i|he|she|group}, gap:G} -->                                 % (he is) a fool, but not fools, or work
    np{case:acc, ref:{i|you|he|she|it|group}, verbal:{(-)|first}, quant:{plain|bare|strong|negative|any}, gap:G}.
'$nominal'{subj:{we|people|things}, gap:G} -->                               % (they are) a team, but not a doctor
    np{case:acc, ref:{we|you|it|group|people|things}, quant:{plain|bare|strong|negative|any}, gap:G}.
'$nominal'{subj:{i|you|he|she}, gap:none} --> '$role'{}.                     % (she is) captain
'$role'{} --> n{agr:'3s', subcat:role}, ( [] | pp{gap:none, of: +} ).        % king of Spain

s{mood:decl, gap:none, bar:0} -->                                            % the problem is we have no money
    det{definite: +}, ( [] | adjp{gap:none, bar:0} ), ( n{agr:'3s', subcat:that} | [problem] | [thing] | [point] | [truth] | [trouble] | [reason] ),
    ( [is] | [was] ), ( [] | [','] ), s{mood:decl, gap:none, bar:0}.
s{mood:decl, gap:none, bar:0} -->                                            % what he did was open the door
    ( [what] | [all] ), '$subject'{agr:A, ref:S}, ( [] | auxiliary{aux:{modal|do}} | v{agr:A, subcat:{inf|raising}}, [to] ),
    ( [do] | [does] | [did] ), ( [is] | [was] ), vp{vform:base, subj:S, aux:none, gap:none}.
