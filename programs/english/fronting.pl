% What stands before a clause, and after it.

s{mood:M, gap:none, pol:P, voice:V, neg:N, bar:1} -->              % yesterday, it rained
    '$opening'{mood:M}, ( [','] | [] ), s{mood:M, gap:none, pol:P, voice:V, neg:N, bar:{0|1}}.
s{mood:M, gap:none, pol:P, voice:V, neg:N, bar:1} -->              % if it rains, we stay
    subordinate{voice:Before}, [','], s{mood:M={decl|yn|wh|imp}, gap:none, pol:P, voice:V, neg:N, echo:Before, bar:{0|1}}.
s{mood:M, gap:none, pol:P, voice:V, neg:N, bar:1} -->              % if it rains (then) we stay
    subordinate{voice:Before, leads:clause}, ( [] | [then] ), s{mood:M={decl|yn|wh|imp}, gap:none, pol:P, voice:V, neg:N, echo:Before, bar:0}.
'$opening'{mood:{decl|imp}} --> advp{kind:{plain|sentence}}.       % suddenly
'$opening'{mood:{decl|yn|wh|imp}} --> advp{kind:time} | pp{gap:none, of: -} | [also].   % in May
'$opening'{mood:{decl|yn|wh|imp|excl}} --> interjection{}.         % well
'$opening'{mood:{decl|imp}} --> advp{kind:manner}, [','].          % quietly,
'$opening'{mood:{decl|yn|wh}} --> ( [you, know] | ['I', mean] ), [','].   % you know,
'$opening'{mood:decl} --> [here] | advp{kind:place}, [','] | '$conditional'{}.   % here
'$opening'{mood:{decl|yn|wh|imp}} --> ( '$absolute'{} | '$infinitive'{gap:none} | '$hearer'{} ), [','].   % to be fair,
'$opening'{mood:{decl|yn}} --> ( np{gap:none, bar:{1|2}} | adjp{gap:none, bar:{0|1}} ), [','].   % a shy man, (he left)

'$conditional'{} -->                                               % had I known
    [had], '$inverted'{takes:pastprt, gap:none} | [should], '$inverted'{takes:base, gap:none}
    | [were], '$inverted'{takes:predicate, gap:none}.
'$absolute'{} --> vp{vform:{ing|passive}, gap:none}.               % having eaten
'$absolute'{} --> '$subject'{ref:S}, vp{vform:ing, subj:S, gap:none}.   % the day being fine
'$hearer'{} --> np{gap:none, bar:name} | [sir] | [madam] | ['ma\'am'] | [your], name{}.   % Jack

s{mood:decl, gap:none, bar:1} -->                                  % that book, I like
    np{case:acc, gap:none, bar:{name|1|2|alone}}, [','], s{mood:decl, gap:np, bar:0}.
s{mood:decl, gap:none, bar:1} -->                                  % that book I like
    det{definite: +, agr:A}, nom{agr:A}, pro{agr:B, case:nom, ref:S}, vp{agr:B, subj:S, vform:{pres|past}, gap:np}.
s{mood:decl, gap:none, bar:1} --> pp{gap:none}, ( [] | [','] ), s{mood:decl, gap:pp, bar:0}.   % on the table he put it

s{mood:decl, gap:none, bar:1} -->                                  % here is your book; in came a dog
    ( [here] | particle{} | [in] | pp{gap:none, of: -} ), '$stands'{agr:A}, np{agr:A, gap:none, bar:{name|1|2|3}}.
s{mood:decl, gap:none, bar:1} -->                                  % standing at the door was a dog
    ( v{vform:{ing|pastprt}, subcat:{none|np}}, pp{gap:none} | adjp{gap:none, bar:{0|1}} ),
    auxiliary{agr:A, vform:{pres|past}, takes:predicate}, np{agr:A, gap:none, bar:{name|1|2|3}}.
'$stands'{agr:A} --> auxiliary{agr:A, vform:{pres|past}, takes:predicate} | v{agr:A, vform:{pres|past}, subcat:there}.   % is; lives

s{mood:decl, gap:none, bar:1} -->                                  % never have I seen it
    ( [never] | [seldom] | [rarely] | [hardly] | [nor] | [neither] | [only], '$adjunct'{} ), s{mood:yn, gap:none, bar:0}.
s{mood:decl, gap:none, bar:1} -->                                  % not one word did he say
    ( np{gap:none, quant:negative} | [not], np{gap:none, bar:1} ), s{mood:yn, gap:np, bar:0}.

s{mood:M, gap:none, pol:P, bar:2} -->                              % come here, Jack
    s{mood:M, gap:none, pol:P, bar:{0|1|2}}, [','], '$closing'{mood:M}.
s{mood:M, gap:none, bar:2} --> s{mood:M={yn|imp}, gap:none, bar:{0|1}}, [please].   % sit down please
s{mood:decl, gap:none, bar:2} -->                                  % he has one aim: money
    s{mood:decl, gap:none, bar:{0|1}}, ( [':'] | ['--'] | ['—'] ), ( np{gap:none} | '$infinitive'{gap:none} ).
'$closing'{} --> '$hearer'{} | interjection{} | advp{kind:{plain|manner|sentence|time}} | [too] | [right] | pp{gap:none, of: -}.   % , sadly
'$closing'{mood:decl} --> '$absolute'{} | '$conditional'{}.        % , waving her hand
'$closing'{mood:decl} --> [which], vp{agr:'3s', subj:it, vform:{pres|past}, gap:none}.   % , which surprised me

% A tag repeats the auxiliary, or else has "do", and has a pronoun for the subject.
% Only a clause with no "not" can have one in its tag.
s{mood:yn, gap:none, bar:2} -->                                    % she slept, didn't she
    ( [] | ['I'], v{agr:'1s', vform:pres, subcat:that} ), '$subject'{agr:A, ref:S},
    vp{agr:A, subj:S, vform:F={pres|past}, aux:X, gap:none, neg:N}, [','], '$tag'{ref:S, vform:F, aux:X, after:N}.
s{mood:yn, gap:none, bar:2} -->                                    % I don't think she slept, did she
    ['I'], '$dont'{}, v{vform:base, subcat:that}, '$subject'{agr:A, ref:S},
    vp{agr:A, subj:S, vform:F={pres|past}, aux:X, gap:none}, [','], '$tag'{ref:S, vform:F, aux:X, after: +}.
'$tag'{ref:S, vform:F, aux:X} --> '$tag_verb'{agr:A, vform:F, aux:X, neg: -}, '$tag_subject'{agr:A, ref:S}.   % is it
'$tag'{ref:S, vform:F, aux:X, after: -} -->                        % isn't it; is it not
    '$tag_verb'{agr:A, vform:F, aux:X, neg: +}, '$tag_subject'{agr:A, ref:S}
    | '$tag_verb'{agr:A, vform:F, aux:X, neg: -}, '$tag_subject'{agr:A, ref:S}, [not].
'$tag'{ref:i, vform:pres, aux:be, after: -} --> ( ['aren\'t'] | [are, 'n\'t'] ), ['I'].   % aren't I
s{mood:imp, gap:none, bar:2} -->                                   % sit down, will you
    s{mood:imp, gap:none, bar:{0|1}}, [','], auxiliary{aux:modal, inverts: +}, ( [you] | [we] ).
'$tag_verb'{agr:A, vform:F, aux:X, neg:N} --> auxiliary{agr:A, vform:F, aux:X, inverts: +, neg:N, below: -}.       % isn't
'$tag_verb'{agr:A, vform:F, aux:none, neg:N} --> auxiliary{agr:A, vform:F, aux:do, inverts: +, neg:N, below: -}.   % didn't
'$tag_subject'{agr:A, ref:S} --> np{agr:A, ref:S, case:nom, gap:none, bar:0}.   % she
