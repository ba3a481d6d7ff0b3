% The verb phrase after an auxiliary may be left out. If a clause comes before, it must fit that one:
% `echo` is the voice that it needs there, `after` the neg, and `contrast` the neg before "but".

s{mood:decl, gap:none, neg: -, echo:V, contrast: +, leads:L, bar:0} --> '$elided'{neg: -, echo:V, leads:L}.   % Jack does
s{mood:decl, gap:none, neg: +, echo:V, contrast: -, leads:L, bar:0} --> '$elided'{neg: +, echo:V, leads:L}.   % Jack doesn't
s{mood:decl, gap:none, neg:N, echo:V, bar:0} --> '$elided'{neg:N, echo:V}, subordinate{}.   % Jack does if it rains
s{mood:decl, gap:none, neg: -, echo:V, after: -, bar:0} --> '$elided'{neg: -, echo:V}, [too].      % Jack does too
s{mood:decl, gap:none, neg: +, echo:V, after: +, bar:0} --> '$elided'{neg: +, echo:V}, [either].   % Jack doesn't either
s{mood:decl, gap:none, bar:0} -->                                            % (but) he does for me
    '$subject'{agr:A}, '$stranded'{agr:A, aux:do}, ( [for] | [with] | [in] | [on] | [at] ), '$object'{gap:none}.
s{mood:decl, gap:none, neg: -, echo:V, after: -, bar:1} --> [so], '$echo'{echo:V}.                 % so did Jack
s{mood:decl, gap:none, neg: +, echo:V, after: +, bar:1} --> ( [neither] | [nor] ), '$echo'{echo:V}.   % neither did Jack
s{mood:decl, gap:none, bar:3} -->                                            % he didn't go, nor did I
    s{mood:decl, gap:none, voice:V, neg: +, bar:{0|1}}, ( [] | [','] ), [nor], ( '$echo'{echo:V} | s{mood:yn, gap:none, bar:0} ).
s{mood:decl, gap:none, bar:2} -->                                            % he was late, as was Jack
    s{mood:decl, gap:none, voice:V, bar:{0|1}}, [','], [as], '$echo'{echo:V}.

'$elided'{neg:N, echo:V, leads:L} -->                                        % Jack (really) is
    '$subject'{agr:A, ref:{i|we|you|he|she|it|group|people|things|dummy}}, ( [] | adv{kind:{plain|middle}} ),
    '$ellipsis'{agr:A, neg:N, echo:V, leads:L}.
'$elided'{neg: +, echo:V} --> '$subject'{agr:A}, adv{kind:negative}, '$ellipsis'{agr:A, neg: -, echo:V}.   % Jack never does
'$elided'{neg:N, echo:predicate, leads:L} -->                                % there (really) is
    '$subject'{agr:A, ref:there}, ( [] | adv{kind:{plain|middle}} ), '$ellipsis'{agr:A, neg:N, leads:L, aux:{be|have|modal}}.
'$echo'{echo:V} -->                                                          % (so) is Jack
    aux{agr:A, vform:{pres|past}, aux:K, inverts: +, nt: -}, '$subject'{agr:A}, { stands_for(K, _{voice:V}) }.

% `leads` is what may come next. No clause follows directly, as it would seem to be what is left out.
'$ellipsis'{agr:A, aux:K, neg:N, echo:V, leads:{comma|and}} -->              % does
    '$stranded'{agr:A, aux:K={do|have|modal}, neg:N}, { stands_for(K, _{voice:V}) }.
'$ellipsis'{agr:A, aux:have, neg:N, echo:V, leads:{comma|and}} -->           % could have
    '$stranded'{agr:A, aux:modal, neg:N}, [have], { stands_for(have, _{voice:V}) }.
'$ellipsis'{agr:A, aux:be, neg:N, echo:V, leads:comma} -->                   % is; could have been
    ( '$stranded'{agr:A, aux:be, neg:N} | '$stranded'{agr:A, aux:modal, neg:N}, ( [be] | [have, been] )
    | '$stranded'{agr:A, aux:have, neg:N}, [been] ), { stands_for(be, _{voice:V}) }.
'$stranded'{agr:A, aux:K, neg: -} --> aux{agr:A, vform:{pres|past}, aux:K, inverts: +, nt: -}.   % can
'$stranded'{agr:A, aux:K, neg: +} -->                                        % can't; is not
    '$negative'{agr:A, aux:K} | aux{agr:A, vform:{pres|past}, aux:K, nt: -}, [not].
'$takes'{subcat:inf, gap:none} --> ( [] | [not] ), [to].                     % (wanted) to

% The voices that may be left out after each kind of auxiliary.
stands_for(do, _{voice:{active|state|ing}}).
stands_for(have, _{voice:{active|state|ing|predicate}}).
stands_for(be, _{voice:{ing|passive|predicate}}).
stands_for(modal, _).
