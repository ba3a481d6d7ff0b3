% Auxiliaries. Each fixes the form of the next verb, which gives their order: might have been seen.

vp{agr:A, vform:F, subj:S, gap:G, aux:K, pol:P, voice:predicate, neg:N, bar:0} -->   % is happy
    auxiliary{agr:A, vform:F, aux:K, takes:predicate, pol:P, inner:Q, neg:N, below:M}, predicate{agr:A, subj:S, gap:G, pol:Q, neg:M}.
vp{agr:A, vform:F, subj:S, gap:G, aux:K, pol:P, voice:V, neg:N, bar:0} -->           % has eaten
    auxiliary{agr:A, vform:F, aux:K={do|have|modal}, takes:Next, over:X, pol:P, inner:Q, neg:N, below:M},
    vp{agr:A, vform:Next, subj:S, aux:X, gap:G, pol:Q, voice:V, neg:M}.
vp{agr:A, vform:F, subj:S, gap:G, aux:be, pol:P, voice:Next, neg:N, bar:0} -->       % is eating, but not "is knowing"
    auxiliary{agr:A, vform:F, aux:be, takes:Next, over:X, pol:P, inner:Q, neg:N, below:M},
    vp{agr:A, vform:Next={ing|passive}, subj:S, aux:X, gap:G, pol:Q, voice:{active|passive}, neg:M}.
vp{agr:A, vform:F, subj:S, gap:none, aux:be, voice:predicate, neg:N, bar:0} -->      % is being silly, but not "is being here"
    auxiliary{agr:A, vform:F, aux:be, takes:ing, neg:N, below: -}, [being],
    ( adjp{subj:S={i|we|you|he|she|it|group|people|things}, gap:none, bar:{0|1}} | '$nominal'{subj:S, gap:none} ), ( [] | '$adjunct'{} ).
vp{agr:A, vform:F, subj:S, gap:G, aux:K, bar:0} -->                % (could) have not gone; can't not go
    ( aux{agr:A, vform:F, aux:K, takes:Next, over:X}, { member(F, [base, pastprt]) } | '$negative'{agr:A, vform:F, aux:K, takes:Next, over:X} ),
    [not], vp{agr:A, vform:Next={base|ing|pastprt|passive}, subj:S, aux:X, gap:G}.
vp{agr:A, vform:inf, subj:S, gap:G, aux:to, over:X, bar:0} -->     % (not) to go
    ( [] | [not] ), [to], vp{agr:A, vform:base, subj:S, aux:X, gap:G}.
vp{vform:ing, subj:S, gap:G, aux:none, bar:0} -->                  % (is) gonna go
    ( [gonna] | [gon, na] ), vp{vform:base, subj:S, gap:G}.
vp{agr:{'1s'|'2s'|'1p'|'2p'|'3p'}, vform:{base|pres}, subj:S, gap:G, aux:none, bar:0} -->   % wanna go
    ( [wanna] | [wan, na] | [gotta] | [got, ta] ), vp{vform:base, subj:S, gap:G}.
vp{agr:A, vform:pres, subj:S, gap:G, aux:modal, bar:0} -->         % ought to go; had better go; need not go
    [ought], vp{agr:A, vform:inf, subj:S, gap:G}
    | ( ( [] | [had] | ['\'d'] ), [better], ( [] | [not] ) | ( [need] | [dare] ), ( [not] | ['n\'t'] ) ),
      vp{agr:A, vform:base, subj:S, gap:G}.

% After a negative auxiliary, the `inner` phrase may have "ever". A plain one has the neg of the phrase `below`.
auxiliary{agr:A, vform:F, aux:K, takes:T, over:X, inverts:I, root:R, pol:P, inner:P, neg:N, below:N} -->   % can
    aux{agr:A, vform:F, aux:K, takes:T, over:X, inverts:I, root:R, nt: -}.
auxiliary{agr:A, vform:F, aux:K, takes:T, over:X, inverts: -, root:R, neg: +} -->   % can (still) not
    aux{agr:A, vform:F={pres|past}, aux:K, takes:T, over:X, root:R, nt: -}, ( [] | adv{kind:{plain|middle}} ), [not].
auxiliary{agr:A, vform:F, aux:K, takes:T, over:X, root:R, neg: +} -->       % can't
    '$negative'{agr:A, vform:F, aux:K, takes:T, over:X, root:R}.
'$negative'{agr:A, vform:F, aux:K, takes:T, over:X, root:R} -->    % ca n't
    aux{agr:A, vform:F={pres|past}, aux:K, takes:T, over:X, root:R, nt: +}, ['n\'t'].
'$negative'{agr:A, vform:F, aux:K, takes:T, over:X, root:R} -->    % can't
    [Word], { negative(Word, Stem), lexeme(Stem, aux{agr:A, vform:F={pres|past}, aux:K, takes:T, over:X, root:R}) }.
auxiliary{agr:A, vform:F, aux:modal, takes:base, inverts:I} -->    % can and will
    aux{agr:A, vform:F, aux:modal, inverts:I, nt: -}, conj{}, aux{agr:A, aux:{modal|do}, vform:{pres|past}, nt: -}.
vp{vform:pres, subj:S, gap:G, aux:modal, bar:0} -->                % can't help laughing
    '$negative'{root:{can|could}}, ( [help] | [stand] | [bear] ), vp{vform:ing, subj:S, gap:G}.
s{mood:yn, gap:G, bar:0} -->                                       % aren't I lucky
    ( ['aren\'t'] | [are, 'n\'t'] ), '$inverted'{agr:'1s', takes:{ing|passive|predicate}, gap:G}.

negative(cannot, can).          negative('don\'t', do).         negative('doesn\'t', does).     negative('didn\'t', did).
negative('isn\'t', is).         negative('aren\'t', are).       negative('wasn\'t', was).       negative('weren\'t', were).
negative('haven\'t', have).     negative('hasn\'t', has).       negative('hadn\'t', had).       negative('can\'t', ca).
negative('won\'t', wo).         negative('shan\'t', sha).       negative('couldn\'t', could).   negative('wouldn\'t', would).
negative('shouldn\'t', should).  negative('mustn\'t', must).     negative('mightn\'t', might).
