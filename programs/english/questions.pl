% Questions. A moved phrase leaves a gap, which the rules pass up to it. No rule passes one out of a
% subject, a relative clause, a question, an adverbial clause or one side of "and": those are islands.

s{mood:yn, gap:G, bar:0} -->                                       % did the dog bark
    auxiliary{agr:A, vform:{pres|past}, takes:T, over:X, inverts: +}, '$inverted'{agr:A, takes:T, over:X, gap:G}.
s{mood:yn, gap:none, bar:2} -->                                    % did she
    auxiliary{agr:A, vform:{pres|past}, inverts: +}, pro{agr:A, case:nom}.

'$inverted'{agr:A, takes:F, over:X, gap:G} -->                     % (did) the dog (not) bark
    '$subject'{agr:A, ref:S, takes:pres, inverts: +}, ( [] | [not] | [please] ), vp{agr:A, subj:S, vform:F={base|ing|pastprt|passive}, aux:X, gap:G}.
'$inverted'{agr:A, takes:predicate, gap:G} -->                     % (is) he happy
    '$subject'{agr:A, ref:S, takes:pres, inverts: +}, ( [] | [not] ), predicate{agr:A, subj:S, gap:G}.

s{mood:wh, gap:none, bar:0} -->                                    % who left
    wh_np{agr:A, ref:S, case:nom}, vp{agr:A, subj:S, vform:{pres|past}, gap:none}.
s{mood:wh, gap:none, bar:0} --> wh_np{agr:A, case:nom}, '$ellipsis'{agr:A}.   % who did
s{mood:wh, gap:none, bar:0} --> '$wh'{gap:G}, s{mood:yn, gap:G}.   % what did he eat
s{mood:wh, gap:none, bar:0} --> [whose], aux{agr:A, aux:be, vform:{pres|past}, nt: -}, '$subject'{agr:A}.   % whose is this
s{mood:wh, gap:none, bar:0} --> [where], s{mood:yn, gap:{none|pp}}, [from].   % where is he from
s{mood:wh, gap:none, bar:0} --> ( [what] | [how] ), [about], ( '$object'{gap:none} | vp{vform:ing, gap:none} ).   % what about Jack
s{mood:wh, gap:none, bar:0} --> ( [how, come] | [what, if] ), s{mood:decl, gap:none, bar:0}.   % how come you left
s{mood:yn, gap:none, bar:2} --> s{mood:yn, gap:none, bar:0}, [or, not].   % are you coming or not
s{mood:wh, gap:none, bar:0} --> [why], ( [] | [not] | [not], vp{vform:base, gap:none} ) | [when] | [where].   % why not go

wh_clause{} --> wh_np{agr:A, ref:S, case:nom}, vp{agr:A, subj:S, vform:{pres|past}, gap:none}.   % (I know) who left
wh_clause{} --> wh_np{agr:A, ref:S, case:nom}, vp{agr:A, subj:S, vform:{pres|past}, gap:echo}.   % who saw what
wh_clause{case:C} --> '$wh'{gap:G, case:C}, ( s{mood:decl, gap:G} | '$infinitive'{gap:G} ).     % what he ate; where to go
wh_clause{} --> ( [whether] | [whether, or, not] | [if] ), s{mood:decl, gap:none}, ( [] | [or, not] ).   % whether he left
wh_clause{} --> [whether], '$infinitive'{gap:none}.                                             % whether to go

% A question phrase, by the gap that it fills.
'$wh'{gap:np, case:C} --> wh_np{case:C}.                           % what (did he eat _)
'$wh'{gap:A}    --> wh_np{agr:A={'3s'|'3p'}, case:nom}.            % who (do you think _ left)
'$wh'{gap:none} --> [where] | [when] | [why] | [how] | [how], adv{kind:{plain|manner|final}} | wh_pp{of: -}.   % how quickly
'$wh'{gap:none} --> ( [which] | [what] ), ( [way] | n{agr:'3s', time: +} ) | [since, when] | [how, many, times].   % which way
'$wh'{gap:of}   --> wh_pp{of: +}.                                  % of whom (did he think _)
'$wh'{gap:{none|pp}} --> ( [where] | [why] | [how] ), '$else'{}.   % where on earth
'$wh'{gap:G}    --> ( [exactly] | [approximately] | [just] ), '$wh'{gap:G}.                        % exactly when
'$wh'{gap:pp}   --> [where] | [when] | [how] | [how], adj{degree:pos} | wh_pp{of: -}.              % how old (is he _)

wh_np{agr:'3s', ref:{he|she|people}} --> [who], ( [] | '$else'{} ) | [whoever].    % who
wh_np{agr:'3s', ref:it}  --> [what], ( [] | '$else'{} ) | [whatever].   % what
'$else'{} --> [else] | [on, earth] | [in, the, world].                             % (who) else
wh_np{agr:{'3s'|'3p'}, ref:{he|she|it|group|people|things}} -->                          % which (of them)
    ( [which] | [how, many] | [how, much] ), ( [] | pp{gap:none, of: +} ).
wh_np{case:acc}          --> [whom].                                               % whom
wh_np{agr:'3s', ref:it}  --> [how, long].                                          % how long
wh_np{agr:A, ref:S}      --> '$wh_det'{agr:A, mass:M}, nom{agr:A, mass:M, ref:S}, ( [] | pp{gap:none} ).   % which dogs
'$wh_det'{}              --> [which] | [what] | [whose] | [whatever] | wh_np{case:nom}, ['\'s'].           % which dog's
'$wh_det'{agr:'3p'}      --> [how, many].                                          % how many
'$wh_det'{agr:'3s', mass: +} --> [how, much].                                      % how much
wh_pp{of: +}             --> [of], wh_np{case:acc}.                                % of whom
wh_pp{of: -}             -->                                                       % with whom
    ( [with] | [to] | [for] | [in] | [on] | [at] | [by] | [from] | [under] | [through] | [during] | [between] ), wh_np{case:acc}.

% A question word that stays in its place is passed up as the gap `echo`.
s{mood:wh, gap:none, bar:0} --> s{mood:decl, gap:echo, bar:0}.     % she saw which dog?
s{mood:wh, gap:none, bar:0} -->                                    % who saw what
    wh_np{agr:A, ref:S, case:nom}, vp{agr:A, subj:S, vform:{pres|past}, gap:echo}.
'$object'{gap:echo, quant:plain} --> wh_np{case:acc}.                           % (she saw) which dog?
'$full_object'{gap:echo} --> wh_np{case:acc}.                      % (she gave him) what?
