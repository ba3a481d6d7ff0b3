% What follows a noun phrase: relative clauses, full and reduced, and phrases between commas.

'$after_noun'{self:S} --> pp{self:S, gap:none, of: -}.                       % (the man) with a telescope
'$after_noun'{agr:A, ref:R} --> relative{agr:A, ref:R}.                      % (the dog) that barked
'$after_noun'{ref:R} --> vp{vform:{ing|passive}, subj:R, gap:none, aux:{none|be}}.   % (the horse) raced past the barn
'$after_noun'{} --> '$infinitive'{gap:np} | '$for_to'{gap:np}.               % (a book) to read
'$after_noun'{} --> adjp{gap:none, bar:1} | [here] | [there] | [today].      % (a dog) bigger than a cat
'$after_noun'{} --> [available] | [possible] | [present] | [involved] | [alike].   % (the money) available

relative{agr:A, ref:R, word:W} -->                                           % that barked
    '$relative_word'{ref:R, word:W, case:nom}, vp{agr:A, subj:R, vform:{pres|past}, gap:none}.
relative{ref:R, word:W} --> '$relative_word'{ref:R, word:W}, s{mood:decl, gap:np}.   % whom I saw
relative{agr:A, ref:R, word:W} -->                                           % who I think left
    '$relative_word'{ref:R, word:W, case:nom}, s{mood:decl, gap:A={'3s'|'3p'}, bar:0}.
relative{} -->                                                               % whose dog left
    '$whose'{agr:A, ref:S}, ( vp{agr:A, subj:S, vform:{pres|past}, gap:none} | s{mood:decl, gap:np} ).
relative{ref:{it|group|things}} --> ( [where] | [when] ), s{mood:decl, gap:none}.  % where he lives
relative{ref:R} -->                                                          % in which he lives
    '$relative_pp'{ref:R, of: -}, ( s{mood:decl, gap:{none|pp}} | '$infinitive'{gap:{none|pp}} ).
relative{ref:R} --> '$relative_pp'{ref:R, of: +}, ( s{mood:decl, gap:of} | '$infinitive'{gap:of} ).   % of whom he spoke

'$bare_relative'{agr:A} --> s{mood:decl, gap:np, bar:{0|3}} | s{mood:decl, gap:A={'3s'|'3p'}, bar:0}.   % (the man) I saw

'$relative_word'{word:that} --> [that].                                      % that
'$relative_word'{ref:{i|we|you|he|she|people}} --> [who].                    % (the woman) who
'$relative_word'{ref:{i|we|you|he|she|people}, case:acc} --> [whom].         % (the woman) whom
'$relative_word'{ref:{it|group|things}} --> [which].                               % (the book) which
'$relative_pp'{ref:{he|she|people}, of:O} --> p{of:O}, [whom].               % to whom
'$relative_pp'{ref:{it|group|things}, of:O} --> p{of:O}, [which].                  % in which
'$relative_pp'{of:O} --> p{of:O}, [whose], nom{}.                            % in whose house
'$relative_pp'{ref:R, of: -} --> '$relative_pp'{ref:R, of: -}, conj{}, p{of: -}, ( [whom] | [which] ).   % with whom and for whom
'$whose'{agr:A, ref:S} --> [whose], nom{agr:A, ref:S}.                       % whose dog
'$whose'{agr:A, ref:S} --> np{agr:A, ref:S, gap:none, bar:{1|alone}}, [of], ( [whom] | [which] ).   % some of which

np{agr:A, ref:R, quant:Q, gap:none, bar:3} -->                               % Jack, who left,
    np{agr:A, ref:R, quant:Q, gap:none, bar:{name|1|2}}, '$aside'{agr:A, ref:R}.
np{agr:A, ref:R, case:acc, quant:Q, gap:none, bar:3} -->                     % (I met) Jack, who left
    np{agr:A, ref:R, quant:Q, gap:none, bar:{name|1|2}}, [','], '$apposition'{agr:A, ref:R}.
'$aside'{agr:A, ref:R} --> [','], '$apposition'{agr:A, ref:R}, [','].   % , my friend,
'$aside'{agr:A, ref:R} --> ['('], '$apposition'{agr:A, ref:R}, [')'].        % (my friend)
'$apposition'{agr:A, ref:R} --> relative{agr:A, ref:R, word:wh}.             % who left
'$apposition'{} --> [not], ( np{gap:none, bar:{name|1|2}} | pp{gap:none, of: -} ).   % (tea,) not coffee
'$apposition'{} --> np{gap:none, bar:{name|1|2}}.                            % my friend
'$apposition'{} --> ( [such, as] | [including] | [like] ), '$object'{gap:none} | vp{vform:passive, gap:none}.   % such as dogs
