% Statements, commands, and the clauses that verbs take.

s{mood:decl, gap:G, pol:P, voice:V, neg:N, bar:0} -->              % the dogs saw Jack
    '$subject'{agr:A, ref:S, gap:G, voice:V, takes:F, pol:P, licenses: -}, vp{agr:A, subj:S, vform:F={pres|past}, gap:G, pol:P, voice:V, neg:N}.
s{mood:decl, gap:G, voice:V, bar:0} -->                            % nobody has ever seen it
    '$subject'{agr:A, ref:S, licenses: +}, vp{agr:A, subj:S, vform:{pres|past}, gap:G, voice:V}.

'$subject'{agr:A, ref:S, licenses: -} --> np{agr:A, ref:S, case:nom, gap:none, quant:{plain|bare|strong|ambient}}.   % the dogs
'$subject'{agr:A, ref:S, takes:pres, licenses: -} --> np{agr:A, ref:S, case:nom, gap:none, quant:any}.  % any dog (will do)
'$subject'{agr:A, ref:S, takes:past, pol:negative, licenses: -} -->                                     % (I doubt that) anyone (came)
    np{agr:A, ref:S, case:nom, gap:none, quant:any, bar:{1|3|alone}}.
'$subject'{agr:A, ref:S, takes:past, licenses: -} --> np{agr:A, ref:S, gap:none, quant:any, bar:2}.     % anyone who came (was fed)
'$subject'{agr:A, ref:S, licenses: +} --> np{agr:A, ref:S, case:nom, gap:none, quant:negative}.         % no dogs
'$subject'{agr:A, ref:S, licenses: +} -->                                                               % not everyone
    [not], np{agr:A, ref:S, gap:none, quant:strong} | [not], det{agr:A, alone: +, definite: -, quant:plain}, nom{agr:A, ref:S}.
'$subject'{agr:'3s', ref:it, licenses: -} -->                      % what he said (surprised me)
    ( [what] | [whatever] ), s{mood:decl, gap:{np|'3s'}} | ( [why] | [how] | [where] | [when] ), s{mood:decl, gap:none}.

% A clause that is a subject does not invert, and nothing moves out over it.
'$subject'{agr:'3s', ref:it, gap:none, inverts: -, licenses: -} -->   % that he left (surprised me)
    ( [that] | [whether] ), s{mood:decl, gap:none, leads:clause}.
'$subject'{agr:'3s', ref:it, gap:none, inverts: -, voice:{active|state|predicate}, licenses: -} -->   % to err (is human)
    '$infinitive'{gap:none} | '$for_to'{gap:none}.
s{mood:decl, gap:none, bar:0} -->                                  % what happened is a secret
    ( [what] | [whatever] | [whoever] ), vp{agr:'3s', subj:it, vform:{pres|past}, gap:none},
    vp{agr:'3s', subj:it, vform:{pres|past}, aux:{be|modal}, gap:none}.

s{mood:imp, gap:none, bar:0} --> '$command'{}.                     % open the door
'$command'{} --> vp{vform:base, subj:you, aux:{none|be}, gap:none, pol:positive}. % be quiet
s{mood:imp, gap:none, bar:0} -->                                   % don't be late; do sit down
    ( [do] | [do, not] | '$dont'{} ), vp{vform:base, subj:you, gap:none}.
s{mood:imp, gap:none, bar:0} -->                                   % don't you be late
    '$dont'{}, ( [you] | indefinite{} ), vp{vform:base, gap:none}.
s{mood:imp, gap:none, bar:0} -->                                   % everyone be quiet!
    ( [you] | indefinite{} ), vp{vform:base, gap:none}, ['!'].
s{mood:imp, gap:none, bar:0} -->                                   % let's (not) go
    [let, '\'s'], ( [] | [not] ), vp{vform:base, subj:we, gap:none}.
'$dont'{} --> [do, 'n\'t'] | ['don\'t'].                           % don't

s{mood:excl, gap:none, bar:0} --> '$greeting'{}, ( [] | name{} | [world] | [everyone] ).   % hello Jack
s{mood:excl, gap:none, bar:0} -->                                  % what a day (it was)
    [what], ( ( [a] | [an] ), nom{agr:'3s'} | '$attribute'{}, np{quant:bare, gap:none, bar:1} ), ( [] | s{mood:decl, gap:np, bar:0} ).
s{mood:excl, gap:none, bar:0} -->                                  % how tall (you are); how fast he runs
    [how], ( adj{degree:pos}, ( [] | s{mood:decl, gap:pp, voice:predicate, bar:0} )
    | adv{kind:{manner|final}}, s{mood:decl, gap:none, voice:active, bar:0} ).
s{mood:excl, gap:none, bar:0} --> ( [nice] | [good] | [glad] | [pleased] ), '$infinitive'{gap:none}.   % nice to meet you
s{mood:excl, gap:none, bar:0} --> ( [thank, you] | [thanks] | [see, you] ), ( [] | '$adjuncts'{} ).     % thank you for coming
'$greeting'{} --> [hello] | [hi] | [goodbye] | [good], ( [morning] | [afternoon] | [evening] | [night] | [luck] ).   % good night
'$greeting'{} --> [happy, birthday] | [congratulations] | [bye].   % happy birthday
'$adjuncts'{} --> '$adjunct'{}, ( [] | '$adjunct'{} ).             % very much for coming

subordinate{voice:V, leads:L} --> '$subordinator'{}, s{mood:decl, gap:none, voice:V, leads:L}.   % because it rained
subordinate{} --> ( [if] | [as, if] | [as, though] ), '$were'{}.    % if I were you
'$were'{} -->                                                      % (I wish) he were here
    '$subject'{agr:{'1s'|'3s'}, ref:S}, ( [were], ( [] | [not] | ['n\'t'] ) | ['weren\'t'] ),
    ( predicate{subj:S, gap:none} | vp{vform:{ing|passive}, subj:S, gap:none} ).
subordinate{} -->                                                  % whatever you do; no matter who comes
    [no, matter], wh_clause{} | ( [whatever] | [whoever] ), s{mood:decl, gap:np, bar:0}
    | [however], adj{degree:pos}, s{mood:decl, gap:pp, bar:0} | [whether], s{mood:decl, gap:none, bar:0}, [or, not].
subordinate{} --> [if], ( [so] | [not] ) | [wherever], '$subject'{agr:A}, v{agr:A, vform:{pres|past}, subcat:inf}.   % if so; wherever you want
subordinate{} --> ( [in, order] | [so, as] ), ( '$infinitive'{gap:none} | '$for_to'{gap:none} ).   % in order to win
subordinate{} -->                                                  % while reading; if necessary
    ( [while] | [when] | [if] | [although] | [though] | [unless] | [once] ),
    ( vp{vform:{ing|passive}, gap:none} | adjp{gap:none, bar:{0|1}} )
    | [as], ( vp{vform:passive, gap:none} | adjp{gap:none, bar:{0|1}} ).
subordinate{} --> [as], '$subject'{agr:A}, '$says'{agr:A}.         % as I said
'$subordinator'{} -->                                              % because; even though
    subordinator{}, ( [] | conj{}, subordinator{} ) | ( [even] | [only] | [just] | [especially] | [particularly] ), subordinator{}
    | [as], ( [if] | [though] ) | [so, that] | [now, that]
    | [as], ( [soon] | [long] | [far] ), [as] | [in, case] | [provided, that] | [up, until] | [like].

that_clause{gap:G} --> [that], s{mood:decl, gap:G}.                % that it will rain
that_clause{gap:G} --> s{mood:decl, gap:G, bar:{0|3}}.             % (I think) it will rain
that_clause{gap:A} -->                                             % who do you think _ left
    vp{agr:A={'3s'|'3p'}, subj:{he|she|it|group|people|things}, vform:{pres|past}, gap:none}.

'$infinitive'{subj:S, gap:G, over:X} --> vp{vform:inf, subj:S={i|we|you|he|she|it|group|people|things}, gap:G, over:X}.   % to win
'$for_to'{gap:G} -->                                               % for him to win
    [for], '$controller'{agr:A, ref:S, gap:none}, vp{vform:inf, agr:A, subj:S, gap:G}.
