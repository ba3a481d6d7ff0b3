% Noun phrases. bar is 0 for a pronoun, name, alone for a determiner with no noun, 1 for one with a
% noun, 2 once a phrase follows that, and 3 for what nothing more can follow. quant is missing for a
% gap; bare with no determiner; or ambient for a bare noun of time, which is said only of an empty "it".
% verbal marks a bare phrase that could pass for a verb (+: work), or for a verb with its object (first: book shops).

np{agr:A, ref:R, quant:Q, gap:none, bar:1} --> det{agr:A, mass:M, quant:Q}, '$noun'{agr:A, mass:M, ref:R}.   % the dog
np{agr:A, ref:R, case:C, other:O, quant:plain, gap:none, bar:0} -->                     % she
    pro{agr:A, case:C, ref:R, other:O}.
np{agr:'3s', ref:R, quant:plain, time:T, gap:none, bar:name} --> '$names'{ref:R, time:T}.   % Mary Smith
np{agr:'3p', ref:R, quant:bare, verbal: -, gap:none, bar:1} --> '$noun'{agr:'3p', ref:R, verbal:{(+)|(-)}}.   % dogs
np{agr:'3p', ref:R, quant:bare, verbal:first, gap:none, bar:1} --> '$noun'{agr:'3p', ref:R, verbal:first}.    % book shops
np{agr:'3s', ref:R, quant:bare, verbal:V, gap:none, bar:1} --> '$noun'{agr:'3s', mass: +, ref:R, time: -, verbal:V}.   % water
np{agr:'3s', ref:R, quant:ambient, gap:none, bar:1} --> '$noun'{agr:'3s', mass: +, ref:R, time: +}.   % time; winter
np{agr:A, ref:R, self:S, quant:Q, verbal:V, gap:none, bar:2} -->                        % the man with a telescope
    np{agr:A, ref:R, self:S, quant:Q, verbal:V, gap:none, bar:{1|2}}, '$after_noun'{agr:A, ref:R, self:S}.
np{agr:A, ref:R, quant:Q, gap:none, bar:2} -->                                          % the top of the hill; the man I saw
    np{agr:A, ref:R, quant:Q, gap:none, bar:1}, ( pp{gap:none, of: +} | '$bare_relative'{agr:A} ).
np{agr:A, ref:R, quant:Q, gap:G, bar:3} -->                                             % a picture of _
    np{agr:A, ref:R, quant:Q, gap:none, bar:1}, pp{gap:G={np|of}, of:{(+)|(-)}}.
np{agr:A, ref:R, quant:Q, gap:none, bar:3} -->                                          % a friend of Jack's
    np{agr:A, ref:R, quant:Q, gap:none, bar:1}, [of], '$owner'{}.
np{agr:'3s', ref:R, quant:Q, gap:none, bar:3} -->                                       % everyone but Jack
    '$someone'{ref:R, quant:Q={strong|negative|any}}, [but], '$object'{gap:none}.
np{gap:np, case:acc, quant:missing} --> [].                                             % what did he see _

np{ref:R, self:R, case:acc, quant:plain, gap:none, bar:0} --> reflexive{self:R}.        % herself
np{ref:R, self:R={we|you|people|things}, case:acc, quant:plain, gap:none, bar:0} -->    % each other
    [each, other] | [one, another].
np{agr:'3s', ref:R, quant:Q, gap:none, bar:1} -->                                       % something new
    '$someone'{ref:R, quant:Q}, ( [] | [else] ), ( [] | adjp{gap:none, place:after, bar:0} ).
'$someone'{ref:R, quant:Q} --> indefinite{ref:R, quant:Q}.                              % someone
'$someone'{ref:{he|she|people}, quant:negative} --> [no, one].                          % no one
'$someone'{ref:R, quant:negative} --> [hardly], indefinite{ref:R, quant:any}.           % hardly anyone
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
    '$possessor'{}, v{vform:ing, subcat:C={np|adjp}}, '$takes'{subcat:C, object:any, gap:none}.
np{agr:{'3s'|'3p'}, ref:{it|things}, quant:plain, gap:none, bar:1} --> '$possessor'{}, [own].   % their own
np{agr:{'3s'|'3p'}, ref:{it|people}, quant:plain, gap:none, bar:1} -->                  % the best; the same
    [the], ( adj{degree:sup} | [same] | [other] | [first] | [last] | [latter] | [former] | [most] | [following] | [above] ).
np{agr:A, ref:R, quant:plain, gap:none, bar:2} -->                                      % the first (man) to arrive
    det{definite: +}, ( [first] | [last] | [only] | [next] | adj{degree:sup} ), ( [] | nom{agr:A, ref:R} ), '$infinitive'{subj:R, gap:none}.
np{agr:'3p', ref:people, quant:plain, gap:none, bar:1} -->                              % the old
    [the], ( [rich] | [poor] | [old] | [young] | [elderly] | [sick] | [dead] | [homeless] | [unemployed] ).

'$noun'{agr:A, mass:M, ref:R, time:T, verbal:V} --> nom{agr:A, mass:M, ref:R, time:T, verbal:V}.   % old dog
'$noun'{agr:A, mass:M, ref:R, time: -, verbal: -} -->                                   % chance to win
    ( [] | adjp{gap:none, bar:0} ), n{agr:A, mass:M, ref:R, subcat:inf}, ( '$infinitive'{gap:none} | '$for_to'{gap:none} ).
'$noun'{agr:A, mass:M, ref:R, time: -, verbal: -} -->                                   % fact that he left
    ( [] | adjp{gap:none, bar:0} ), n{agr:A, mass:M, ref:R, subcat:that}, [that], s{mood:decl, gap:none}.
'$noun'{agr:A, mass:M, ref:R, time: -, verbal: -} --> n{agr:A, mass:M, ref:R, subcat:wh}, wh_clause{}.   % (no) idea who left
'$noun'{agr:A, mass:M, ref:R, time: -, verbal: -} -->                                   % day (that) he left
    ( [] | adjp{gap:none, bar:0} ), ( n{agr:A, mass:M, ref:R, time: +} | '$way'{agr:A, mass:M, ref:R} ),
    ( [] | [that] ), s{mood:decl, gap:none, bar:0}.
'$way'{agr:'3s', mass: -, ref:it} --> [way] | [reason] | [place].                       % way (he talks)
'$noun'{agr:A, mass: -, ref:{it|things}, time: -, verbal: -} -->                        % reasons why he left
    ( [] | adjp{gap:none, bar:0} ), ( [reason], { A = '3s' } | [reasons], { A = '3p' } ), [why], s{mood:decl, gap:none}.

nom{agr:A, mass:M, ref:R, time:T, verbal:V, bar:0} -->                                  % dog; dogs, but not "advices"
    n{agr:A, mass:M, ref:R, time:T, verbal:V, exists: +, subcat:{none|inf|that|pronoun}}.
nom{agr:A, mass:M, ref:R, time: -, verbal: -, bar:1} --> '$attribute'{}, nom{agr:A, mass:M, ref:R}.   % very old man
nom{agr:A, mass:M, ref:R, time: -, verbal:V, bar:0} --> '$classifier'{begins:V}, nom{agr:A, mass:M, ref:R, bar:0}.   % dinner flight
nom{agr:A, mass:M, ref:R, time: -, verbal: -, bar:1} --> n{agr:A, mass:M, ref:R, subcat:single}.   % (his) will, but no "teacher will"
nom{agr:A, mass: -, ref:R, time: -, verbal: -, bar:0} --> '$classifier'{}, n{agr:A, ref:R, subcat:quantity}.   % parking lot
nom{agr:A, mass:M, ref:R, time: -, verbal: -, bar:B} -->                                % London taxis, but not "Smith works"
    name{given:no}, nom{agr:A, mass:M, ref:R, verbal:{(-)|first}, bar:B={0|1}}.
np{agr:A, ref:R, quant:Q, gap:none, bar:1} -->                                          % the London works
    det{agr:A, mass:M, quant:Q, alone: -}, ( [] | '$attribute'{} ), ( [] | '$names'{} ), name{given:no},
    n{agr:A, mass:M, ref:R, verbal: +, subcat:none}.
'$attribute'{} --> adjp{gap:none, place:before, bar:0}, ( [] | [','] ).                 % old
'$attribute'{} --> ( [] | adv{kind:{plain|manner}} ), v{vform:{ing|pastprt}, subcat:np} | v{vform:ing, subcat:none}.   % broken (window)
'$graded'{subcat:none} -->                                                              % well - known; stuck - up
    ( n{} | name{} | adj{} | [so] | [well] | number{} ), [-], ( v{vform:{ing|pastprt}, subcat:np} | adj{degree:pos} )
    | v{vform:{base|pastprt}, subcat:particle}, [-], particle{} | adj{degree:pos}, [looking].
'$classifier'{begins:V} --> n{agr:'3s', begins:V, subcat:{none|inf|that|quantity}}.     % dinner (flight)
'$attribute'{} --> number{agr:'3p'}, ( [] | [-] ), '$unit'{}, ( [] | ( [] | [-] ), ( [old] | [long] ) ).   % (a) ten minute (walk)
'$unit'{} --> n{agr:'3s', time: +} | [mile] | [foot] | [inch] | [page] | [dollar] | [star] | [way].   % minute
'$classifier'{begins: -} --> n{subcat:classifier} | n{agr:'3s'}, [and], n{agr:'3s'}.    % sports (car)
