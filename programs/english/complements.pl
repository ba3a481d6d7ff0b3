% What each kind of verb takes. An infinitive has the verb's subject or its object as its own subject.

'$takes'{subcat:np, object:any, subj:S, gap:G} -->                                                % ate a sausage
    '$object'{self:S, other:S, gap:G, quant:{plain|bare|strong|negative|ambient}}.
'$takes'{subcat:np, object:thing, gap:G} -->                                                      % did the work, but not "did Jack"
    np{case:acc, ref:{it|things}, quant:{plain|bare|strong|negative|ambient}, gap:G, bar:{0|1|2|3|alone}}.
'$takes'{subcat:np, vform:{base|pres|ing|pastprt|passive}, gap:none} --> '$any'{}.              % (did he) eat anything
'$takes'{subcat:np, vform:past, pol:negative, gap:none} --> '$any'{bar:{1|alone}}.            % (nobody) ate anything
'$takes'{subcat:np, vform:past, gap:none} --> '$any'{bar:{2|3}}.                              % ate anything that he found
'$takes'{subcat:{np|particle_np}, gap:none} --> particle{}, '$full_object'{gap:none}.                   % picked up the book
'$takes'{subcat:np, subj:S, gap:none, voice:active} --> np{gap:none, bar:{1|2}}, '$infinitive'{subj:S, gap:none}.   % took a bus to get there
'$takes'{subcat:np, subj:S, gap:none}  --> '$controller'{ref:R, self:S, gap:none}, p{}, reflexive{self:R}.   % asked her about herself
'$takes'{subcat:np_purpose, subj:S, gap:none} --> np{case:acc, gap:none, bar:{0|name}}, '$infinitive'{subj:S, gap:none}.   % called him to ask
'$takes'{subcat:np, gap:none}          --> ( [to] | [for] ), ( [me] | [us] | [you] ), np{gap:none, bar:{1|2}}.   % describe to us your house
'$takes'{subcat:np, subj:S, gap:none}  --> pp{self:S, gap:none, of: -}, np{quant:plain, gap:none, bar:2}.   % took with him all that he had
'$takes'{subcat:np_to_do, gap:none}    --> np{gap:none, bar:{0|name}}, '$infinitive'{gap:np}.      % has Jack to thank
'$takes'{subcat:particle_np, subj:S, gap:G} --> '$object'{self:S, gap:G}, particle{}.             % messed it up
'$takes'{subcat:on_np, gap:G}          --> '$on'{}, '$full_object'{gap:G}.                        % turned on the light
'$takes'{subcat:{on_np|np_on}, gap:none} --> '$object'{gap:none}, ( [] | [back] ), '$on'{}.               % turned it on
'$takes'{subcat:np_np, object:any, subj:S, gap:G} -->                                             % gave the door a push
    np{case:acc, self:S, gap:none, bar:{0|name|1|2|3}}, '$full_object'{gap:G}.
'$takes'{subcat:np_np, object:person, subj:S, gap:G} --> '$hearing'{self:S}, '$full_object'{gap:G}.   % showed her a book
'$takes'{subcat:np_np, gap:none}       --> pro{case:acc}, [back], '$full_object'{gap:none}.       % gave me back my book
'$takes'{subcat:np_np, object:any, gap:none} --> '$hearing'{}, '$role'{}.                         % elected her president
'$takes'{subcat:as, gap:none}          --> [as], '$role'{}.                                       % (was chosen) as captain
'$takes'{subcat:role, gap:none}        --> '$role'{}.                                             % (was elected) president
'$takes'{subcat:nominal, subj:S, gap:G} --> '$nominal'{subj:S, gap:G}.                            % became a doctor
'$takes'{subcat:np_np, gap:none}       -->                                                        % gave me a day to think
    np{case:acc, ref:R, gap:none, bar:{0|name}}, np{gap:none, bar:1}, '$infinitive'{subj:R, gap:none}.
'$takes'{subcat:np_np, gap:none}       --> '$controller'{ref:R, gap:none}, reflexive{self:R}.     % showed them themselves
'$takes'{subcat:pp, subj:S, gap:G}     --> pp{self:S, gap:G={none|np|echo}, of: -}.               % reached for it
'$takes'{subcat:pp, gap:none}          --> [here] | [there] | [home] | [where], s{mood:decl, gap:pp, bar:0}.   % got here
'$takes'{subcat:P, subj:S, gap:G}      --> pp{self:S, gap:G={none|np|echo}, of:P={on|to|to_ing|to_work}}.        % depends on us
'$takes'{subcat:np_to_ing, subj:S, gap:none} --> '$object'{self:S, gap:none}, pp{gap:none, of:to_ing}.   % prefers it to walking
'$takes'{subcat:pp_inf, gap:G}         -->                                   % relied on us to go
    ( [to] | [on] | [upon] | [with] ), '$small_clause'{vform:inf, ref:{i|we|you|he|she|people}, gap:G}.
'$takes'{subcat:np_as, subj:S, gap:G}  --> '$object'{self:S, gap:G}, ( '$takes'{subcat:as} | [as], np{gap:none, bar:name} ).   % regards him as clever
'$takes'{subcat:as, gap:none}          --> [as], ( adjp{gap:none, bar:{0|1}} | vp{vform:{ing|passive}, gap:none} ).   % (is seen) as clever
'$takes'{subcat:of, subj:S, gap:G}     --> pp{self:S, gap:G={none|np|echo}, of: +}.               % thought of you
'$takes'{subcat:np_of, subj:S, gap:G}  --> '$object'{self:S, gap:G}, pp{gap:none, of: +}.         % accused him of lying
'$takes'{subcat:np_of, gap:G}          --> '$object'{gap:none}, pp{gap:G={np|of}, of: +}.         % accused him of _
'$takes'{subcat:np_pp, subj:S, gap:G}  --> '$object'{self:S, gap:G}, ( pp{gap:none, of:{(-)|to_work}} | advp{kind:place} ).   % put it in the box
'$takes'{subcat:np_pp, gap:G}          --> '$object'{gap:none}, pp{gap:G={np|pp|echo}, of: -}.    % put it in _
'$takes'{subcat:particle, gap:none}    -->                                                        % gave up (smoking)
    ( particle{} | '$on'{} ), ( [] | vp{vform:ing, gap:none, aux:{none|be}} ).
'$takes'{subcat:time, gap:none}        --> '$measure'{} | [nights] | [days].                      % waited two hours
'$takes'{subcat:in, gap:none}          --> [in] | [on].                                           % walked in
'$takes'{subcat:long, gap:none}        --> ( [] | degree{} ), ( [long] | [longer] ), ( [] | '$infinitive'{gap:none} ).   % took long to dry
'$takes'{subcat:np_so, gap:none}       --> '$hearing'{}, [so].                                    % told me so
'$takes'{subcat:place, gap:none}       --> [place].                                               % took place
'$takes'{subcat:so, gap:none}          --> [so] | [not].                                          % thinks so; hopes not
'$takes'{subcat:well, gap:none}        -->                                                        % did very well
    ( [] | degree{} ), ( [well] | [better] | [badly] | [fine] ) | ( [better] | [worse] ), '$than'{compares:adverb}
    | [as], '$subject'{agr:A}, '$says'{agr:A}.
'$takes'{subcat:adjp, gap:G}           --> adjp{gap:G, place:after, bar:{0|1}}.                   % looked worried
'$takes'{subcat:adjp, gap:none}        --> ( [like] | [as, if] | [as, though] ), s{mood:decl, gap:none, bar:0}.   % looks like it will rain
'$takes'{subcat:base, subj:S, gap:G}   --> vp{vform:base, subj:S, gap:G, aux:none}.               % helped buy it
'$takes'{subcat:inf, subj:S, gap:G}    --> '$infinitive'{subj:S, gap:G}.                          % tried to be alone
'$takes'{subcat:for_inf, gap:G}        --> '$for_to'{gap:G}.                                      % waited for him to go
'$takes'{subcat:ing, subj:S, gap:G}    --> vp{vform:ing, subj:S, gap:G}.                          % stayed crying
'$takes'{subcat:passive, subj:S, gap:G} --> vp{vform:passive, subj:S, gap:G}.                     % got caught
'$takes'{subcat:promise, subj:S, gap:G} --> '$object'{gap:none}, '$infinitive'{subj:S, gap:G}.    % promised us to behave himself

% An object, and what is said of it. Only with "believe" and its like may it be "there" or a dummy "it".
'$takes'{subcat:np_inf, subj:S, gap:G}     -->                                                    % told him to go
    '$small_clause'{vform:inf, ref:{i|we|you|he|she|it|group|people|things}, self:S, gap:G}.
'$takes'{subcat:np_raising, subj:S, gap:G} --> '$small_clause'{vform:inf, self:S, gap:G}.         % believed there to be a way
'$takes'{subcat:np_base, subj:S, gap:G}    --> '$small_clause'{vform:base, self:S, gap:G}.        % helped me buy it
'$takes'{subcat:np_ing, subj:S, gap:G}     --> '$small_clause'{vform:ing, self:S, gap:G}.         % saw him running
'$takes'{subcat:np_passive, subj:S, gap:G} --> '$small_clause'{vform:passive, self:S, gap:G}.     % had it mended
'$takes'{subcat:np_adjp, subj:S, gap:G}    --> '$controller'{ref:R, self:S, gap:G}, adjp{subj:R, gap:none}.   % made him happy

'$small_clause'{vform:F, ref:R, self:S, gap:G} -->                                                % him to eat (_)
    '$controller'{agr:A, ref:R, self:S, gap:none}, vp{vform:F={inf|base|ing|passive}, agr:A, subj:R, gap:G}.
'$small_clause'{vform:F, gap:np} --> np{gap:np, bar:0}, vp{vform:F={inf|base|ing|passive}, gap:none}.   % _ to go

'$object'{agr:A, self:S, other:O, quant:Q, time:T, verbal:V, gap:G} -->                          % him
    np{agr:A, case:acc, ref:{i|we|you|he|she|it|group|people|things}, self:S, other:O, quant:Q, time:T, verbal:V, gap:G}.
'$any'{bar:B} --> np{case:acc, quant:any, gap:none, bar:B}.                             % any dogs
'$hearing'{self:S} -->                                                                            % (tell) the boy, but not the desk
    np{case:acc, ref:{i|we|you|he|she|people|group}, self:S, gap:none, bar:{0|name|1|2|3}}.
'$full_object'{gap:G} --> np{case:acc, gap:G, bar:{name|1|2|3|alone}}.                            % the book
'$controller'{agr:A, ref:R, self:S, gap:G} --> np{agr:A, case:acc, ref:R, self:S, gap:G}.         % him (to go)
'$on'{} --> [on] | [in] | [over] | [through] | [around].                                          % (turn) on

% Nothing follows these two objects, or "who did he show a book to Jack" would pass.
vp{agr:A, vform:F, subj:{i|we|you|he|she|it|group|people|things}, gap:G, aux:none, bar:1} -->   % (who did he) show _ a book
    v{agr:A, vform:F, subcat:np_np, object:person}, '$object'{gap:G={np|echo}}, np{ref:{it|things}, quant:plain, gap:none, bar:1}.

% A raising verb passes on any subject.
vp{agr:A, vform:F, subj:S, gap:G, aux:none, voice:V, bar:0} -->              % (there) seems to be a problem
    v{agr:A, vform:F, subcat:raising, voice:V}, vp{agr:A, vform:inf, subj:S, gap:G}
    | v{agr:A, vform:F, subcat:dummy_that, voice:V}, [to], pro{case:acc}, vp{agr:A, vform:inf, subj:S, gap:G}.
vp{agr:A, vform:passive, subj:S, gap:G, aux:none, voice:passive, bar:0} -->  % (there was) said to be a problem
    v{vform:pastprt, subcat:np_raising}, vp{agr:A, vform:inf, subj:S, gap:G}.

'$takes'{subcat:np, gap:none} -->                                            % ate what was left
    ( [what] | [whatever] | [whoever] ), ( s{mood:decl, gap:np, bar:0} | vp{agr:'3s', subj:it, vform:{pres|past}, gap:none} ).

% A clause ends its verb phrase: what follows it can hold neither a gap nor a reflexive.
vp{agr:A, vform:F, subj:S, gap:G, aux:none, voice:V, neg: -, bar:1} -->      % said that it rained
    v{agr:A, vform:F, subcat:C, voice:V}, '$clause'{subcat:C, subj:S={i|we|you|he|she|it|group|people|things}, gap:G}, ( [] | '$adjunct'{self:none} ).
vp{vform:passive, subj:{i|we|you|he|she|it|group|people|things}, gap:G, aux:none, bar:1} -->   % (was) told that it rained
    v{vform:pastprt, subcat:C}, { without_object(C, Rest) }, ( [] | [by], '$object'{gap:none} ), '$clause'{subcat:Rest, gap:G}.

'$clause'{subcat:that, gap:G}           --> that_clause{gap:G}.                                    % believes that it rained
'$clause'{subcat:that, gap:none}        -->                                                        % said to me that it rained
    ( pp{gap:none, of: -}, [that] | advp{kind:{plain|time}}, ( [] | [that] ) ), s{mood:decl, gap:none}.
'$clause'{subcat:np_that, subj:S, gap:G} --> '$hearing'{self:S}, that_clause{gap:G}.               % told me that it rained
'$clause'{subcat:np_price_that, gap:none} --> '$hearing'{}, np{gap:none, bar:1}, that_clause{gap:none}.   % bet me a pound that it rained
'$clause'{subcat:wish, gap:none}        --> ( [] | [that] ), '$were'{}.                            % wish I were rich
'$clause'{subcat:np_that, gap:np}       --> np{gap:np, bar:0}, [that], s{mood:decl, gap:none}.     % (who did he) tell _ that it rained
'$clause'{subcat:particle_that, gap:G}  --> particle{}, that_clause{gap:G}.                        % found out that it rained
'$clause'{subcat:particle_that, gap:none} --> particle{}, wh_clause{}.                             % found out who left
'$clause'{subcat:subjunctive, gap:none} -->                                                     % insist that he go
    [that], '$subject'{ref:R}, ( [] | [not] ), vp{vform:base, subj:R, gap:none} | '$subject'{ref:R}, vp{vform:base, aux:be, subj:R, gap:none}.
'$clause'{subcat:wh, gap:none}          -->                                  % wondered where to go
    ( [] | adv{kind:{plain|manner}} | ( [to] | [with] ), pro{case:acc} ), wh_clause{} | [why] | [when] | [where] | [how].
'$clause'{subcat:np_wh, gap:none}       --> '$hearing'{}, ( ( [] | adv{kind:{plain|manner}} ), wh_clause{} | [why] | [how] ).   % asked me who left
'$clause'{subcat:it_that, gap:none}     --> [it], [that], s{mood:decl, gap:none}.                  % hates it that he left
