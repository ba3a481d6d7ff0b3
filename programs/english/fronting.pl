% What stands before a clause, and after it.

s{mood:M, gap:none, pol:P, voice:V, neg:N, bar:1} -->              % yesterday, it rained
    '$opening'{mood:M}, ( [','] | [] ), s{mood:M, gap:none, pol:P, voice:V, neg:N, bar:{0|1}}.
s{mood:M, gap:none, pol:P, voice:V, neg:N, bar:1} -->              % if it rains, we stay
    subordinate{voice:Before}, [','], s{mood:M={decl|yn|wh|imp}, gap:none, pol:P, voice:V, neg:N, echo:Before, bar:{0|1}}.
s{mood:M, gap:none, pol:P, voice:V, neg:N, bar:1} -->              % if it rains (then) we stay
    subordinate{voice:Before, leads:clause}, ( [] | [then] ), s{mood:M={decl|yn|wh|imp}, gap:none, pol:P, voice:V, neg:N, echo:Before, bar:0}.
'$opening'{mood:{decl|imp}} --> advp{kind:{plain|sentence}}.       % suddenly
'$opening'{mood:{decl|yn|wh|imp}} --> advp{kind:time} | pp{gap:none, of: -} | [also].   % in May
'$opening'{mood:{decl|yn|wh|imp|excl}} --> interjection{} | [excuse, me].   % well
'$opening'{mood:{decl|imp}} --> advp{kind:manner}, [','].          % quietly,
'$opening'{mood:{decl|yn|wh}} --> ( [you, know] | ['I', mean] ), [','].   % you know,
'$opening'{mood:decl} --> [here] | advp{kind:place}, [','] | '$conditional'{}.   % here
'$opening'{mood:{decl|yn|wh|imp}} --> ( '$absolute'{} | '$infinitive'{gap:none} | '$hearer'{} ), [','].   % to be fair,
'$opening'{mood:{decl|yn|wh}} --> ( np{gap:none, bar:{1|2}} | adjp{gap:none, bar:{0|1}} ), [','].   % a shy man, (he left)

% "but" and its like come before all else, so none follows "although it rained".
s{mood:M, gap:none, pol:P, bar:4} -->                              % (well,) but it rained
    ( [] | interjection{}, ( [] | [','] ) ), '$link'{}, ( [] | [','] ), s{mood:M, gap:none, pol:P}.
s{mood:yn, gap:none, bar:4} --> interjection{}, ( [] | [','] ), s{mood:yn, gap:none, bar:2}.   % well, it rained, didn't it
'$link'{} --> [and] | [but] | [or] | [so] | [yet] | [plus].        % so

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
s{mood:decl, gap:none, bar:1} --> pp{gap:none, of: -}, ( [] | [','] ), s{mood:decl, gap:pp, bar:0}.   % on the table he put it
s{mood:decl, gap:none, bar:1} --> pp{gap:none, of: +}, ( [] | [','] ), s{mood:decl, gap:of, bar:0}.   % of that he knew nothing
s{mood:decl, gap:none, bar:1} -->                                            % there he goes
    [there], pro{agr:A, ref:S, case:nom}, ( aux{agr:A, aux:be, vform:{pres|past}, inverts: +}
    | vp{agr:A, subj:S, vform:{pres|past}, aux:none, gap:none} ).

s{mood:decl, gap:none, bar:1} -->                                  % here is your book; in came a dog
    ( [here] | [below] | particle{} | [in] | pp{gap:none, of: -} ), '$stands'{agr:A}, np{agr:A, gap:none, bar:{name|1|2|3}}.
s{mood:decl, gap:none, bar:1} -->                                  % standing at the door was a dog
    ( v{vform:{ing|pastprt}, subcat:{none|np}}, pp{gap:none, of: -} | adjp{gap:none, bar:{0|1}} | [attached] | [included] ),
    auxiliary{agr:A, vform:{pres|past}, takes:predicate}, np{agr:A, gap:none, bar:{name|1|2|3}}.
'$stands'{agr:A} --> auxiliary{agr:A, vform:{pres|past}, takes:predicate} | v{agr:A, vform:{pres|past}, subcat:there}.   % is; lives

s{mood:decl, gap:none, bar:1} -->                                  % never have I seen it
    ( [never] | [seldom] | [rarely] | [hardly] | [nor] | [neither] | [not, only] | [only], '$adjunct'{} ), s{mood:yn, gap:none, bar:0}.
s{mood:decl, gap:none, bar:1} -->                                  % not one word did he say
    ( np{gap:none, quant:negative, bar:{1|2|3|alone}} | [not], np{gap:none, bar:1} ), s{mood:yn, gap:np, bar:0}.

s{mood:M, gap:none, pol:P, bar:2} -->                              % come here, Jack
    s{mood:M, gap:none, pol:P, bar:{0|1|2}}, [','], '$closing'{mood:M}.
s{mood:decl, gap:none, bar:2} -->                                            % it rained you know
    s{mood:decl, gap:none, bar:{0|1}}, ( [you, know] | ['I'], ( [think] | [guess] | [suppose] | [thought] ) | [huh] ).
s{mood:M, gap:none, bar:2} --> s{mood:M={yn|imp}, gap:none, bar:{0|1}}, [please].   % sit down please
s{mood:decl, gap:none, bar:2} -->                                  % he has one aim: money
    s{mood:decl, gap:none, bar:{0|1}}, ( [':'] | ['--'] | ['—'] ), ( np{gap:none} | '$infinitive'{gap:none} ).
'$closing'{} --> '$hearer'{} | interjection{} | advp{kind:{plain|manner|sentence|time}} | [too] | [right] | pp{gap:none, of: -}.   % , sadly
'$closing'{mood:decl} --> '$absolute'{} | '$conditional'{}.        % , waving her hand
'$closing'{mood:decl} --> [which], vp{agr:'3s', subj:it, vform:{pres|past}, gap:none}.   % , which surprised me
