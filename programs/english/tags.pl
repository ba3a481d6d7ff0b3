% A tag repeats the auxiliary, or else has "do", and has a pronoun for the subject.
% Only a clause with no "not" can have one in its tag.

s{mood:yn, gap:none, bar:2} -->                                    % she slept, didn't she
    ( [] | ['I'], v{agr:'1s', vform:pres, subcat:that} ), '$subject'{agr:A, ref:S, licenses: -},
    '$tagged'{agr:A, subj:S, vform:F, aux:X, root:R, neg:N}, '$tag'{agr:A, ref:S, vform:F, aux:X, root:R, after:N}.
s{mood:yn, gap:none, bar:2} -->                                    % nobody slept, did they; I don't think she slept, did she
    ( '$subject'{agr:A, ref:S, licenses: +} | ['I'], '$dont'{}, v{vform:base, subcat:that}, '$subject'{agr:A, ref:S} ),
    '$tagged'{agr:A, subj:S, vform:F, aux:X, root:R}, '$tag'{agr:A, ref:S, vform:F, aux:X, root:R, after: +}.
s{mood:imp, gap:none, bar:2} -->                                   % sit down, will you
    s{mood:imp, gap:none, bar:{0|1}}, [','], auxiliary{aux:modal, inverts: +}, ( [you] | [we] ).

'$tagged'{agr:A, subj:S, vform:F, aux:X, neg:N} -->                % slept,
    vp{agr:A, subj:S, vform:F={pres|past}, aux:X={none|do|be|have}, gap:none, neg:N}, [','].
'$tagged'{agr:A, subj:S, vform:pres, aux:modal, root:R, neg:N} --> % can swim,
    ( [] | adv{kind:{plain|middle}} ), auxiliary{aux:modal, root:R, neg:N, below:M}, vp{agr:A, subj:S, vform:base, gap:none, neg:M}, [','].
'$tagged'{agr:A, subj:S, vform:pres, aux:modal, root:should, neg: -} -->   % ought to go,
    [ought], vp{agr:A, subj:S, vform:inf, gap:none}, [','].

'$tag'{agr:B, ref:S, vform:F, aux:X, root:R} -->                   % is it
    '$tag_verb'{agr:A, vform:F, aux:X, root:R, neg: -}, '$tag_subject'{agr:A, repeats:B, ref:S}.
'$tag'{agr:B, ref:S, vform:F, aux:X, root:R, after: -} -->         % isn't it; is it not
    '$tag_verb'{agr:A, vform:F, aux:X, root:R, neg: +}, '$tag_subject'{agr:A, repeats:B, ref:S}
    | '$tag_verb'{agr:A, vform:F, aux:X, root:R, neg: -}, '$tag_subject'{agr:A, repeats:B, ref:S}, [not].
'$tag'{ref:i, vform:pres, aux:be, after: -} --> ( ['aren\'t'] | [are, 'n\'t'] ), ['I'].   % aren't I
'$tag_verb'{agr:A, vform:F, aux:X, root:R, neg:N} --> auxiliary{agr:A, vform:F, aux:X, root:R, inverts: +, neg:N, below: -}.   % isn't
'$tag_verb'{agr:A, vform:F, aux:none, neg:N} --> auxiliary{agr:A, vform:F, aux:do, inverts: +, neg:N, below: -}.   % didn't
'$tag_subject'{agr:A, ref:S} --> pro{agr:A, ref:S, case:nom}.      % she
'$tag_subject'{agr:A, repeats:A, ref:there} --> [there].           % (there are dogs, aren't) there
