% Noun phrases. bar is 0 for a pronoun, name, alone for a determiner with no noun, 1 for one with a
% noun, 2 once a phrase follows that, and 3 for what nothing more can follow. quant is ambient for a
% bare noun of time, which is said only of an empty "it".

np{agr:A, ref:R, quant:Q, gap:none, bar:1} --> det{agr:A, mass:M, quant:Q}, '$noun'{agr:A, mass:M, ref:R}.   % the dog
np{agr:A, ref:R, case:C, other:O, quant:plain, gap:none, bar:0} -->                     % she
    pro{agr:A, case:C, ref:R, other:O}.
np{agr:'3s', ref:R, quant:plain, gap:none, bar:name} --> '$names'{ref:R}.               % Mary Smith
np{agr:'3p', ref:R, quant:plain, gap:none, bar:1} --> '$noun'{agr:'3p', ref:R}.         % dogs
np{agr:'3s', ref:R, quant:plain, gap:none, bar:1} --> '$noun'{agr:'3s', mass: +, ref:R, time: -}.   % water
np{agr:'3s', ref:R, quant:ambient, gap:none, bar:1} --> '$noun'{agr:'3s', mass: +, ref:R, time: +}.   % time; winter
np{agr:A, ref:R, quant:Q, gap:none, bar:2} -->                                          % the man with a telescope
    np{agr:A, ref:R, quant:Q, gap:none, bar:{1|2}}, '$after_noun'{agr:A, ref:R}.
np{agr:A, ref:R, quant:Q, gap:none, bar:2} -->                                          % the top of the hill; the man I saw
    np{agr:A, ref:R, quant:Q, gap:none, bar:1}, ( pp{gap:none, of: +} | '$bare_relative'{agr:A} ).
np{agr:A, ref:R, quant:Q, gap:np, bar:3} --> np{agr:A, ref:R, quant:Q, gap:none, bar:1}, pp{gap:np}.   % a picture of _
np{gap:np, case:acc} --> [].                                                            % what did he see _

np{ref:R, self:R, case:acc, quant:plain, gap:none, bar:0} --> reflexive{self:R}.        % herself
np{ref:R, self:R={we|you|people|things}, case:acc, quant:plain, gap:none, bar:0} -->    % each other
    [each, other] | [one, another].
np{agr:'3s', ref:R, quant:Q, gap:none, bar:1} -->                                       % something new
    '$someone'{ref:R, quant:Q}, ( [] | [else] ), ( [] | adjp{gap:none, bar:0} ).
'$someone'{ref:R, quant:Q} --> indefinite{ref:R, quant:Q}.                              % someone
'$someone'{ref:{he|she|people}, quant:negative} --> [no, one].                          % no one
np{agr:A, ref:R, quant:Q, gap:none, bar:3} -->                                          % only the dogs
    focus{quant:Q}, np{agr:A, ref:R, gap:none, bar:{1|2|3}}.
np{agr:A, ref:R, case:C, quant:Q, gap:none, bar:3} -->                                  % even Jack
    focus{quant:Q}, np{agr:A, ref:R, case:C, gap:none, bar:{0|name|alone}}.
np{agr:A, ref:R, case:nom, quant:plain, gap:none, bar:3} -->                            % Jack himself
    np{agr:A, ref:R, case:nom, gap:none, bar:{0|name|1}}, reflexive{self:R}.
np{agr:A, ref:R={we|you|people}, case:acc, quant:plain, gap:none, bar:3} -->            % (thank) you all
    pro{agr:A, ref:R, case:acc}, ( [all] | [both] ).
np{agr:A, ref:R, case:C, quant:plain, gap:none, bar:3} -->                              % we teachers
    pro{agr:A={'1p'|'2p'}, ref:R, case:C}, n{agr:'3p', ref:people, subcat:none}.
np{agr:'3s', ref:it, case:nom, quant:plain, gap:none, bar:3} -->                        % eating cake (is fun)
    vp{vform:ing, gap:none, aux:{none|be}}.
np{agr:'3s', ref:it, quant:plain, gap:none, bar:3} -->                                  % Jack's eating the cake
    '$possessor'{}, v{vform:ing, subcat:np}, '$object'{gap:none}.
np{agr:{'3s'|'3p'}, ref:{it|things}, quant:plain, gap:none, bar:1} --> '$possessor'{}, [own].   % their own
np{agr:{'3s'|'3p'}, ref:{it|people}, quant:plain, gap:none, bar:1} -->                  % the best; the same
    [the], ( adj{degree:sup} | [same] | [other] | [first] | [last] | [latter] | [former] | [most] | [following] ).
np{agr:'3p', ref:people, quant:plain, gap:none, bar:1} -->                              % the old
    [the], ( [rich] | [poor] | [old] | [young] | [elderly] | [sick] | [dead] | [homeless] | [unemployed] ).

'$noun'{agr:A, mass:M, ref:R, time:T} --> nom{agr:A, mass:M, ref:R, time:T}.            % old dog
'$noun'{agr:A, mass:M, ref:R, time: -} -->                                              % chance to win
    ( [] | adjp{gap:none, bar:0} ), n{agr:A, mass:M, ref:R, subcat:inf}, ( '$infinitive'{gap:none} | '$for_to'{gap:none} ).
'$noun'{agr:A, mass:M, ref:R, time: -} -->                                              % fact that he left
    ( [] | adjp{gap:none, bar:0} ), n{agr:A, mass:M, ref:R, subcat:that}, [that], s{mood:decl, gap:none}.
'$noun'{agr:A, mass:M, ref:R, time: -} --> n{agr:A, mass:M, ref:R, subcat:wh}, wh_clause{}.   % (no) idea who left
'$noun'{agr:A, mass:M, ref:R, time: -} -->                                              % day (that) he left
    ( [] | adjp{gap:none, bar:0} ), ( n{agr:A, mass:M, ref:R, time: +} | '$way'{agr:A, mass:M, ref:R} ),
    ( [] | [that] ), s{mood:decl, gap:none, bar:0}.
'$way'{agr:'3s', mass: -, ref:it} --> [way] | [reason] | [place].                       % way (he talks)

nom{agr:A, mass:M, ref:R, time:T, bar:0} -->                                            % dog; dogs, but not "advices"
    n{agr:A, mass:M, ref:R, time:T, exists: +, subcat:{none|inf|that|pronoun}}.
nom{agr:A, mass:M, ref:R, time: -, bar:1} --> '$attribute'{}, nom{agr:A, mass:M, ref:R}.         % very old man
nom{agr:A, mass:M, ref:R, time: -, bar:0} --> '$classifier'{}, nom{agr:A, mass:M, ref:R, bar:0}. % dinner flight
nom{agr:A, mass: -, ref:R, time: -, bar:0} --> '$classifier'{}, n{agr:A, ref:R, subcat:quantity}.   % parking lot
nom{agr:A, mass:M, ref:R, time: -, bar:1} --> name{given:no}, nom{agr:A, mass:M, ref:R, bar:1}.  % American high school
'$attribute'{} --> adjp{gap:none, bar:0}, ( [] | [','] ).                               % old
'$attribute'{} --> ( [] | adv{kind:{plain|manner}} ), v{vform:{ing|pastprt}, subcat:np} | v{vform:ing, subcat:none}.   % broken (window)
'$attribute'{} -->                                                                      % well - known; values - based
    ( n{} | name{} | adj{} | [so] | [well] | number{} ), [-], ( v{vform:{ing|pastprt}, subcat:np} | adj{degree:pos} ).
'$classifier'{} --> n{agr:'3s', subcat:{none|inf|that|quantity}} | name{given:no}.   % dinner (flight)
'$classifier'{} --> n{subcat:classifier} | n{agr:'3s'}, [and], n{agr:'3s'}.             % sports (car)
