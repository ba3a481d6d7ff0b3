% A verb with what it takes, its passive, and its adjuncts.

% The subject of an ordinary verb refers to something: it is not "there".
vp{agr:A, vform:F, subj:S, gap:G, aux:none, pol:P, voice:V, neg: -, bar:0} -->   % ate a sausage
    '$verb_phrase'{agr:A, vform:F, subj:S={i|we|you|he|she|it|group|people|things}, gap:G, pol:P, voice:V}.

'$verb_phrase'{agr:A, vform:F, subj:S, gap:G, pol:P, voice:V} -->            % gave her a book
    v{agr:A, vform:F, subcat:C, object:O, voice:V}, '$takes'{subcat:C, object:O, vform:F, subj:S, gap:G, pol:P, voice:V}.
'$verb_phrase'{agr:A, vform:F, gap:np, voice:V} -->                          % (what did he) eat _
    v{agr:A, vform:F, subcat:{np|nominal|thought}, voice:V}, np{gap:np, quant:missing}.
'$verb_phrase'{agr:A, vform:F, gap:pp, voice:V} --> v{agr:A, vform:F, subcat:{pp|on|to|well}, voice:V}, pp{gap:pp}.   % (on whom did he) rely _
'$verb_phrase'{agr:A, vform:F, gap:of, voice:V} --> v{agr:A, vform:F, subcat:of, voice:V}, pp{gap:of}.           % (of whom did he) think _
'$verb_phrase'{agr:A, vform:F, subj:it, gap:none, voice:V} --> v{agr:A, vform:F, subcat:weather, voice:V}.   % (it) rained
'$verb_phrase'{agr:A, vform:F, gap:none, voice:V} --> v{agr:A, vform:F, subcat:none, voice:V}.   % slept
'$verb_phrase'{agr:A, vform:F, subj:S, gap:none, voice:active} -->           % stopped to rest
    v{agr:A, vform:F, subcat:purpose}, '$infinitive'{subj:S, gap:none}
    | ( v{agr:A, vform:F, subcat:{particle|in}} | v{agr:A, vform:F, subcat:{on_np|np_on}}, '$object'{gap:none} ), ( particle{} | [in] ),
      '$infinitive'{subj:S, gap:none}.

% A passive lacks its first object.
'$verb_phrase'{vform:passive, voice:passive, subj:S, gap:none} -->           % (was) eaten; built (by us) to last
    v{vform:pastprt, subcat:np, passive: +}
    | v{vform:pastprt, subcat:np, passive: +, controls: -}, ( [] | '$adjunct'{self:S} ), '$infinitive'{subj:S, gap:none}.
'$verb_phrase'{vform:passive, voice:passive, subj:S, gap:G} -->              % (was) told to go
    v{vform:pastprt, subcat:C, passive: +}, { without_object(C, Rest) }, '$takes'{subcat:Rest, object:any, subj:S, gap:G}.
'$verb_phrase'{vform:passive, voice:passive, gap:np} --> v{vform:pastprt, subcat:np_np}, np{gap:np, quant:missing}.   % (what was he) given _
'$verb_phrase'{vform:passive, voice:passive, gap:pp} --> v{vform:pastprt, subcat:np_pp}, pp{gap:pp}.   % (where was it) put _
'$verb_phrase'{vform:passive, voice:passive, gap:of} --> v{vform:pastprt, subcat:np_of}, pp{gap:of}.   % (of what was he) accused _
'$verb_phrase'{vform:passive, voice:passive, gap:none} -->                   % (was) marked as P60
    ( v{vform:pastprt, subcat:np, passive: +}, ( [] | pp{gap:none, of: -} ) | [referred, to] ), [as], np{gap:none, bar:name}.
'$verb_phrase'{vform:passive, voice:passive, subj:S, gap:G} -->              % (was) urged by Jack to go
    v{vform:pastprt, subcat:{np_inf|np_raising}}, [by], '$object'{gap:none}, '$infinitive'{subj:S, gap:G}.
'$verb_phrase'{vform:passive, voice:passive, gap:none} -->                   % (was) talked about
    v{vform:pastprt, subcat:{none|pp|on|to}}, ( [about] | [at] | [for] | [to] | [on] | [upon] | [with] | [into] | [after] )
    | v{vform:pastprt, subcat:of}, [of].
'$verb_phrase'{vform:passive, voice:passive, subj:S, gap:G} -->              % (was) relied on to go
    v{vform:pastprt, subcat:pp_inf}, ( [to] | [on] | [upon] | [with] ), '$infinitive'{subj:S, gap:G}.

without_object(np_np, np).
without_object(np_np, role).
without_object(np_pp, pp).
without_object(np_of, of).
without_object(np_so, so).
without_object(np_as, as).
without_object(np_to_ing, to_ing).
without_object(np_adjp, adjp).
without_object(np_inf, inf).
without_object(np_base, inf).
without_object(np_ing, ing).
without_object(np_that, that).
without_object(np_wh, wh).
without_object(on_np, particle).
without_object(np_on, in).
without_object(particle_np, particle).

vp{agr:A, vform:F, subj:S, gap:G, aux:none, pol:P, voice:V, neg:N, bar:0} -->   % ate it with a fork
    vp{agr:A, vform:F, subj:S, gap:G, aux:none, pol:P, voice:V, neg:N, bar:0}, '$adjunct'{self:S}.
vp{agr:A, vform:F, subj:S, gap:G, aux:none, voice:V, neg:N, bar:0} -->       % talked to _
    vp{agr:A, vform:F, subj:S, gap:none, aux:none, voice:V, neg:N, bar:0}, pp{gap:G={np|echo}, of: -}.
vp{agr:A, vform:F, subj:S, gap:G, aux:X, pol:P, voice:V, neg:N, bar:1} -->   % often sleeps
    '$preverb'{pol:P, inner:Q, neg:N, below:M}, vp{agr:A, vform:F, subj:S, gap:G, aux:X, pol:Q, voice:V, neg:M, bar:{0|1}}.
vp{agr:A, vform:F, subj:S, gap:G, aux:none, pol:P, voice:V, bar:1} -->       % quietly left
    advp{kind:manner}, vp{agr:A, vform:F, subj:S, gap:G, aux:none, pol:P, voice:V, bar:{0|1}}.
vp{vform:F, subj:S, gap:G, aux:none, voice:V, bar:1} -->                     % (is) much admired; (had) long wished
    ( [much] | [long] ), vp{vform:F={passive|pastprt}, subj:S, gap:G, aux:none, voice:V, bar:0}.
vp{agr:A, vform:F, subj:S, gap:G, aux:X, pol:P, voice:V, neg:N, bar:1} -->   % (they) all left
    '$floating'{subj:S}, vp{agr:A, vform:F, subj:S, gap:G, aux:X, pol:P, voice:V, neg:N, bar:{0|1}}.
vp{agr:A, vform:F, subj:S, gap:G, aux:none, voice:active, bar:1} -->         % went to town to shop
    vp{agr:A, vform:F, subj:S, gap:G, aux:none, voice:active, bar:0},
    ( ( pp{gap:none, of: -, self:S} | advp{kind:{manner|final}} ), '$infinitive'{subj:S, gap:none}
    | advp{kind:place}, '$infinitive'{subj:S, gap:none, over:none} | ( [here] | [home] ), '$infinitive'{subj:S, gap:none, over:be} ).

% These need a negative: an auxiliary, a subject or an object.
vp{agr:A, vform:F, subj:S, gap:G, aux:none, pol:negative, voice:V, bar:1} -->   % (has not) left yet
    vp{agr:A, vform:F, subj:S, gap:G, aux:none, voice:V, bar:{0|1}}, '$polar'{}, ( [] | '$adjunct'{self:S} ).
vp{agr:A, vform:F, subj:{i|we|you|he|she|it|group|people|things}, gap:none, aux:none, bar:1} -->   % found nothing at all
    v{agr:A, vform:F, subcat:np}, np{quant:negative, gap:none}, '$polar'{}.
'$polar'{} --> [yet] | [either] | [anymore] | [any], ( [more] | [longer] ) | [at, all].   % yet

'$floating'{subj:{we|you|people|things}} --> [all] | [both] | [each].        % (we) both
'$floating'{subj:it} --> [all].                                              % (it) all
'$preverb'{pol:P, inner:P, neg:N, below:N} --> advp{kind:{plain|middle|sentence}} | [now] | [then] | [later] | [too].   % often
'$preverb'{pol:negative} --> [ever] | [yet].                                 % (has not) ever
'$preverb'{neg: +} --> advp{kind:negative}.                                  % hardly (ever)
'$preverb'{pol:P, inner:P, neg:N, below:N} -->                               % (he), I think, (left)
    [','], ( pro{agr:A, case:nom}, '$says'{agr:A} | advp{kind:{plain|sentence|time}} | [too] | pp{gap:none, of: -} ), [','].

'$adjunct'{self:S} --> pp{gap:none, of: -, self:S}.                          % with a fork
'$adjunct'{} --> advp{kind:{plain|manner|final|time|place}}.                 % here
'$adjunct'{} --> ( [] | [','] ), subordinate{}.                              % if it rains
'$adjunct'{self:S} --> reflexive{self:S}.                                    % (did it) herself
'$adjunct'{} --> [indeed] | [anyway] | [instead] | [though] | [etc] | [and, so, on].   % (we left) anyway
'$adjunct'{} --> [home], adjp{gap:none, place:after, bar:0}.                 % (came) home tired
'$adjunct'{self:S} --> ( [here] | [there] | [around] | [home] ), vp{vform:ing, subj:S, gap:none, aux:none}.   % (sat) there smiling
