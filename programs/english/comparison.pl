% Comparatives, and phrases of degree.

adjp{gap:none, bar:1} --> '$comparative'{}, '$than'{compares:adjective}.     % older than me
adjp{gap:none, bar:1} --> ( [] | '$times'{} ), [as], adj{degree:pos}, [as], '$rival'{compares:adjective}.   % (twice) as big as a house
adjp{gap:none, bar:1} -->                                                    % ten years old
    '$measure'{}, ( [old] | [long] | [tall] | [high] | [wide] | [deep] | [late] | [thick] ).
adjp{gap:none, bar:1} -->                                                    % too big to carry
    ( [too], adj{degree:pos} | adj{degree:pos}, [enough] ), ( '$infinitive'{gap:{none|np}} | '$for_to'{gap:{none|np}} ).
adjp{gap:none, bar:1} --> [so], adj{degree:pos}, that_clause{gap:none}.      % so tired that she slept

'$comparative'{} --> ( [] | '$difference'{} ), ( adj{degree:comp} | [more], adj{degree:pos, more: +} | [less], adj{degree:pos} ).   % much older
'$comparative'{} --> [different].                                            % different (than)
'$difference'{} --> [much] | [far] | [even] | [no] | [any] | [slightly] | [a], ( [lot] | [little] ) | '$measure'{}.   % two days (older)
'$times'{} --> [twice] | [half] | [just] | [almost] | number{}, [times].     % twice

advp{kind:final} -->                                                         % faster than me
    ( [] | '$difference'{} ), ( '$faster'{} | ( [more] | [less] ), ( [] | adv{kind:{plain|manner}} ) ), '$than'{compares:adverb}.
advp{kind:final} --> ( [] | '$times'{} ), [as], adv{kind:{plain|manner|final}}, [as], '$rival'{compares:adverb}.   % as fast as he does
advp{kind:final} --> [so], adv{kind:{plain|manner|final}}, [that], s{mood:decl, gap:none}.   % so fast that he fell
advp{kind:final} --> ( [much] | [a, lot] | [even] | [a, little] ), '$faster'{}.       % much better
'$faster'{} -->                                                              % faster
    [faster] | [better] | [worse] | [harder] | [longer] | [sooner] | [earlier] | [later] | [higher] | [louder] | [further] | [slower].

np{agr:A, ref:R, quant:plain, gap:none, bar:3} -->                           % more books than you
    '$more'{agr:A, ref:R, word:W}, '$compared'{agr:A, word:W}.
np{agr:A, ref:R, quant:plain, gap:none, bar:3} -->                           % a bigger dog than mine
    ( [] | [a] | [an] ), '$comparative'{}, nom{agr:A, ref:R}, '$than'{compares:noun}.
np{agr:A, ref:R, quant:plain, gap:none, bar:3} -->                           % such a noise that we left
    ( [such], ( [] | [a] | [an] ) | [so], ( [many] | [much] | [few] | [little] ) ), nom{agr:A, ref:R}, [that], s{mood:decl, gap:none}.
np{agr:A, ref:R, quant:plain, gap:none, bar:3} -->                           % the same book as you
    [the, same], ( [] | nom{agr:A, ref:R} ), [as], '$rival'{}.
np{agr:'3s', ref:it, quant:plain, gap:none, bar:3} -->                       % twice as much as I earn
    ( [] | '$times'{} ), [as], ( [much] | [many] ), [as], '$rival'{compares:noun}.
s{mood:decl, gap:none, bar:2} -->                                            % more people came than we expected
    '$more'{agr:A, ref:R, word:W}, vp{agr:A, subj:R, vform:{pres|past}, gap:none}, '$compared'{agr:A, word:W}.
s{mood:decl, gap:none, bar:2} -->                                            % the sooner we leave, the better
    '$the_more'{}, ( [] | [','] ), '$the_more'{}.
'$the_more'{} -->                                                            % the less money we have
    [the], ( '$comparative'{} | [sooner] | [more] | [less] ), ( [] | s{mood:decl, gap:{none|np|pp}, bar:0} )
    | [the], '$more'{word:than}, s{mood:decl, gap:np, bar:0}.

'$more'{agr:'3p', ref:R, word:than} --> ( [] | '$difference'{} ), ( [more] | [less] | [fewer] ), nom{agr:'3p', ref:R}.   % more books
'$more'{agr:'3s', ref:R, word:than} --> ( [] | '$difference'{} ), ( [more] | [less] ), nom{agr:'3s', mass: +, ref:R}.   % less water
'$more'{agr:'3s', ref:it, word:than} --> [more] | [less].                    % more
'$more'{agr:'3p', ref:R, word:as} --> ( [] | '$times'{} ), [as, many], nom{agr:'3p', ref:R}.   % as many books
'$more'{agr:'3s', ref:R, word:as} --> ( [] | '$times'{} ), [as, much], nom{agr:'3s', mass: +, ref:R}.   % as much water
'$compared'{agr:A, word:than} --> [than], '$rival'{agr:A, compares:noun}.    % than were sold
'$compared'{agr:A, word:as} --> [as], '$rival'{agr:A, compares:noun}.        % as were sold
'$than'{compares:C} --> [than], '$rival'{agr:'3s', compares:C}.              % than me

'$rival'{} -->                                                               % (than) me
    np{gap:none} | pp{gap:none, of:{(+)|(-)}} | '$infinitive'{gap:none} | advp{kind:time} | [ever] | [usual] | [possible] | [expected].
'$rival'{compares:{adjective|noun}} --> s{mood:decl, gap:np, bar:0}.         % (than) I bought
'$rival'{compares:{adjective|noun}} --> '$elided'{}, ( [] | '$adjunct'{} ).  % (than) I am
'$rival'{compares:adjective} -->                                             % (longer than) it is wide
    '$subject'{agr:A, ref:S}, vp{agr:A, subj:S, vform:{pres|past}, voice:predicate, aux:{be|have|modal}, gap:none}.
'$rival'{compares:noun} -->                                                  % (more cats than) he has dogs
    '$subject'{agr:A}, v{agr:A, vform:{pres|past}, subcat:np}, np{quant:bare, gap:none}.
'$rival'{compares:adverb} --> s{mood:decl, gap:np, voice:{active|state}, bar:0}.   % (more than) I need
'$rival'{compares:adverb} --> s{mood:decl, gap:none, voice:{active|state}, echo:{active|state}, bar:0}.   % (faster than) he runs
'$rival'{} --> '$subject'{agr:A}, '$says'{agr:A}.                            % (than) I thought
'$rival'{} --> auxiliary{agr:A, vform:{pres|past}, inverts: +}, '$subject'{agr:A}.   % (than) does Jack
'$rival'{agr:A} --> vp{agr:A, vform:{pres|past}, aux:{be|have|modal}, gap:none, bar:0}.   % (than) were sold
