% Adjective, adverb and preposition phrases. Only an adjp of bar 0 stands before a noun, and only
% one of bar 2 may have a subject that refers to nothing.

adjp{gap:none, bar:0} --> '$graded'{}.                                       % very happy
adjp{subj:S, gap:G, bar:1} --> '$graded'{subcat:inf}, '$infinitive'{subj:S, gap:G}.   % happy to go
adjp{gap:none, bar:1} -->                                                    % easy (for us) to please _
    '$graded'{subcat:tough}, ( '$infinitive'{gap:np} | '$for_to'{gap:np} ).
adjp{gap:G, bar:1} --> '$graded'{subcat:that}, that_clause{gap:G}.           % sure that he left
adjp{gap:none, bar:1} --> '$graded'{subcat:that}, wh_clause{}.               % sure who left
adjp{gap:G, bar:1} --> '$graded'{subcat:np}, '$object'{gap:G}.               % worth a pound
adjp{subj:S, gap:G, bar:1} --> '$graded'{}, pp{self:S, gap:G={none|np|echo}, of: +}.   % afraid of dogs
adjp{agr:A, subj:S, gap:G, bar:2} -->                                        % likely to rain
    '$graded'{subcat:raising}, vp{agr:A, vform:inf, subj:S, gap:G}.
'$after_noun'{} --> '$graded'{}, pp{gap:none, of: -}.                        % (money) available for food

'$graded'{subcat:C} --> adj{subcat:C}.                                       % happy
'$graded'{subcat:C} --> '$degree'{}, adj{subcat:C, degree:pos}.              % very happy
'$graded'{subcat:C} --> '$difference'{}, adj{subcat:C, degree:comp}.         % much happier
'$graded'{subcat:C} --> adj{subcat:C, degree:pos}, [enough].                 % happy enough
'$degree'{} --> ( [] | '$degree'{} ), degree{} | adv{kind:{plain|manner}} | [well].   % very very; highly
'$degree'{} --> '$difference'{}, ( [more] | [less] | [too] ) | [a, little] | [a, bit] | ( [kind] | [sort] ), [of] | [not, so].   % much more

advp{kind:K}     --> adv{kind:K}.                                            % quickly
advp{kind:K}     --> ( [] | degree{} ), degree{}, adv{kind:K={plain|manner|final}}. % very quickly
advp{kind:K}     --> ( [right] | [just] | [even] ), adv{kind:K={place|time}}.   % right here
advp{kind:final} --> [a], ( [lot] | [little] | [bit] ) | [as, well] | [as, follows] | [for, sure].   % (I like it) a lot
advp{kind:final} --> ( det{agr:'3p'}, [times] | [once] | [twice] ), '$rate'{}.   % twice a day
np{agr:A, ref:R, quant:plain, gap:none, bar:3} -->                           % ten dollars an hour
    ( ( [] | '$about'{} ), number{agr:A}, ( [] | nom{agr:A, ref:R} ) | '$price'{} ), '$rate'{}.
'$rate'{} --> ( [a] | [an] | [per] ), n{agr:'3s', time: +}.                  % a day
advp{kind:final} --> det{agr:'3p'}, [times] | ( [this] | [that] | [the, same] ), [way].   % three times
advp{kind:place} --> [next, door] | '$measure'{}, [away].                    % (he lives) next door
advp{kind:sentence} -->                                                      % of course
    [of, course] | [in], ( [fact] | [general] | [particular] | [short] ) | [at], ( [least] | [first] | [last] ) | [for, example].
advp{kind:middle} --> ( [kind] | [sort] ), [of].                             % kind of
advp{kind:negative} --> [no, longer] | ( [very] | [almost] ), adv{kind:negative}.   % no longer
advp{kind:time}  -->                                                         % last week
    ( [last] | [next] | [every] | [each] | [this] | [that] | [all] | [one] | [all], ( [the] | [last] | [next] | [this] ) | [yesterday] | [tomorrow] | [the], adj{} ),
    ( n{agr:'3s', time: +} | name{time: +} ).
advp{kind:time}  --> ( '$measure'{} | n{agr:'3p', time: +} | [long] ), ( [ago] | [later] | [earlier] ).   % two days ago
advp{kind:time}  --> ( [] | [every] | [last] | [next] ), name{time: +}, n{agr:'3s', time: +}.   % every Monday morning
advp{kind:time}  --> [all], n{agr:'3s', time: +}, [long].                    % all day long
advp{kind:place} --> ( [here] | [there] ), det{agr:A}, n{agr:A, time: +}.    % (lived) there six years
advp{kind:time}  --> name{time: +} | [so, far] | [these, days] | [right, away] | [once, again].           % (he left) Monday

pp{self:S, gap:G, of: -} --> '$preposition'{of: -}, '$object'{self:S, gap:G}.   % in the garden
pp{self:S, gap:G, of: +, agr:A} --> '$preposition'{of: +}, '$object'{self:S, gap:G, agr:A}.   % of the dogs
pp{self:S, gap:none, of:O} -->                                               % without paying
    '$preposition'{of:O}, ( ( [] | [not] ), vp{vform:ing, subj:S, gap:none} | '$small_clause'{vform:ing, self:S, gap:none} ).
pp{gap:none, of:O} --> '$preposition'{of:O}, wh_clause{case:nom}.            % about what he said
pp{gap:none, of: -} -->                                                      % from here; until now
    ( [from] | [until] | [since] | [for] | [by] ), advp{kind:{time|place}} | [from], pp{gap:none, of: -} | [as], adjp{gap:none, bar:0}.
pp{gap:none, of: -} -->                                                      % to bed; by bus
    ( [to] | [in] | [at] | [from] ), ( [bed] | [church] | [college] | [town] | [university] | [prison] | [court] | [hospital] | [sea] )
    | [by], ( [bus] | [car] | [train] | [plane] | [bike] | [taxi] | [boat] | [phone] | [email] | [hand] )
    | [on], ( [foot] | [board] | [top] | [purpose] ) | [in], ( [person] | [place] | [turn] | [front] ).
pp{gap:pp} --> [].                                                           % where did he put it _

'$preposition'{of:O} --> p{of:O}.                                            % in
'$preposition'{of: -} -->                                                    % out of
    ( [out] | [off] | [because] | [instead] | [ahead] | [outside] | [inside] | [regardless] | [in, front] | [in, spite] | [on, top] | [on, behalf] ), [of]
    | ( [next] | [according] | [due] | [prior] | [thanks] ), [to] | [such, as] | [rather, than] | [given].
'$preposition'{of: -} --> ( [right] | [just] | [only] | [even] | [shortly] | '$measure'{} ), ( [after] | [before] | [in] | [on] | [at] | [from] | [like] ).   % just after
