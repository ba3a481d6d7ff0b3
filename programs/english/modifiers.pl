% Adjective, adverb and preposition phrases. Only an adjp of bar 0 stands before a noun, and only
% one of bar 2 may have a subject that refers to nothing.

adjp{gap:none, place:P, bar:0} --> '$graded'{place:P}.                       % very happy
adjp{subj:S, gap:G, bar:1} --> '$graded'{subcat:inf}, '$infinitive'{subj:S, gap:G}.   % happy to go
adjp{gap:none, bar:1} -->                                                    % easy (for us) to please _
    '$graded'{subcat:tough}, ( '$infinitive'{gap:np} | '$for_to'{gap:np} ).
adjp{gap:G, bar:1} --> '$graded'{subcat:that}, that_clause{gap:G}.           % sure that he left
adjp{gap:none, bar:1} --> '$graded'{subcat:that}, wh_clause{}.               % sure who left
adjp{gap:G, bar:1} --> '$graded'{subcat:np}, '$object'{gap:G}.               % worth a pound
adjp{subj:S, gap:G, bar:1} --> '$graded'{}, pp{self:S, gap:G={none|np|of|echo}, of: +}.   % afraid of dogs
adjp{subj:S, gap:none, bar:1} --> '$graded'{subcat:to_ing}, pp{self:S, gap:none, of:to_ing}.   % used to walking
adjp{gap:G, bar:1} --> '$graded'{subcat:ing}, vp{vform:ing, gap:G, aux:none}.   % busy cooking
adjp{agr:A, subj:S, gap:G, bar:2} -->                                        % likely to rain
    '$graded'{subcat:raising}, vp{agr:A, vform:inf, subj:S, gap:G}.
'$after_noun'{} --> '$graded'{}, pp{gap:none, of: -}.                        % (money) available for food

'$graded'{subcat:C, place:P} --> adj{subcat:C, place:P}.                      % happy
'$graded'{subcat:C, place:P} --> '$degree'{}, adj{subcat:C, place:P, degree:pos}.   % very happy
'$graded'{subcat:C} -->                                                      % (much) more careful
    ( ( [] | '$difference'{} | [so, much] ), [more] | [most] ), adj{subcat:C, degree:pos, more: +}.
'$graded'{subcat:C} --> '$difference'{}, adj{subcat:C, degree:comp}.         % much happier
'$graded'{subcat:C, place:after} --> [this], adj{subcat:C, degree:pos}.      % this big
'$graded'{subcat:C} --> adj{subcat:C, degree:pos}, [enough].                 % happy enough
'$degree'{} --> ( [] | '$degree'{} ), degree{} | adv{kind:{plain|manner}} | [well] | [super] | [way] | [brand].   % very very; highly
'$degree'{} --> '$difference'{}, ( [less] | [too] ) | [a, little] | [a, bit] | ( [kind] | [sort] ), [of] | [not, so].   % much too

advp{kind:K}     --> adv{kind:K}.                                            % quickly
advp{kind:K}     --> ( ( [] | degree{} ), degree{} | [more] | [most] | [that] ), adv{kind:K={plain|manner|final}}. % very quickly
advp{kind:K}     --> ( [right] | [just] | [even] ), adv{kind:K={place|time}}.   % right here
advp{kind:final} --> [a], ( [lot] | [little] | [bit] ) | [as, well] | [as, follows] | [out, loud] | [on, and, on]
    | [at], ( [best] | [worst] ) | [as, usual] | [straight, on] | ( [part] | [full] ), [time] | [for], ( [sure] | [good] ).   % (I like it) a lot
advp{kind:final} --> ( det{agr:'3p'}, [times] | [once] | [twice] ), '$rate'{}.   % twice a day
np{agr:A, ref:R, quant:plain, gap:none, bar:3} -->                           % ten dollars an hour
    ( ( [] | '$about'{} ), number{agr:A}, ( [] | nom{agr:A, ref:R} ) | '$price'{} ), '$rate'{}.
'$rate'{} --> ( [a] | [an] | [per] ), n{agr:'3s', time: +} | [each].         % a day
advp{kind:final} --> det{agr:'3p'}, [times] | ( [this] | [that] | [the, same] ), [way].   % three times
advp{kind:place} --> [next, door] | '$measure'{}, [away] | ( [all, the] | [the, whole] ), [way]
    | ( [somewhere] | [anywhere] | [everywhere] | [nowhere] | [someplace] ), [else].                % (he lives) next door
advp{kind:sentence} -->                                                      % of course
    [of, course] | [in], ( [fact] | [general] | [particular] | [short] ) | [at], ( [least] | [first] | [last] ) | [first, of, all]
    | [for], ( [example] | [instance] ) | [for, the, most, part] | [after, all] | [by, far] | [all, of, a, sudden] | [sooner, or, later].
advp{kind:middle} --> ( [kind] | [sort] ), [of] | [very], ( [much] | [well] ) | [pretty, much].   % kind of
advp{kind:negative} --> [no, longer] | ( [very] | [almost] ), adv{kind:negative}.   % no longer
advp{kind:time}  -->                                                         % last week
    ( [last] | [next] | [every] | [each] | [this] | [that] | [all] | [one] | [all], ( [the] | [last] | [next] | [this] ) | [yesterday]
    | [tomorrow] | [the], adj{} | [that, same] ),
    ( n{agr:'3s', time: +} | name{time:{day|month}} ).
advp{kind:time}  -->                                                         % the day before yesterday
    [the, day], ( [before, yesterday] | [after, tomorrow] ) | ( [most] | [part] | [some] ), [of, the, time].
advp{kind:time}  -->                                                         % two days ago
    ( ( [] | [just] | [only] | [about] ), '$measure'{} | n{agr:'3p', time: +} | ( [] | degree{} ), [long] ), ( [ago] | [later] | [earlier] ).
advp{kind:time}  --> ( [] | [every] | [last] | [next] ), name{time:day}, n{agr:'3s', time: +}.   % every Monday morning
advp{kind:time}  --> [all], n{agr:'3s', time: +}, [long].                    % all day long
advp{kind:place} --> ( [here] | [there] ), det{agr:A}, n{agr:A, time: +}.    % (lived) there six years
advp{kind:time}  --> name{time:day} | [so, far] | [these, days] | [right, away] | [once, again].           % (he left) Monday

pp{self:S, gap:G, of: -} --> '$preposition'{of: -, time:T, verbal:V}, '$object'{self:S, time:T, verbal:V, gap:G}.   % in the garden
pp{gap:none, of: -} --> ( [at] | [to] | [from] ), np{gap:none, bar:{name|1}}, ['\'s'].   % at the doctor's
pp{gap:G, of: -} --> [as], np{case:acc, gap:G, bar:{1|2|3|alone}}.           % as a teacher
pp{self:S, gap:G, of: +, agr:A, quant:Q} --> '$preposition'{of: +}, '$object'{self:S, gap:G, agr:A, quant:Q}.   % of the dogs
pp{self:S, gap:none, of:O} --> '$preposition'{of:O, to: -}, '$gerund'{self:S}.   % without paying
'$gerund'{self:S} -->                                                        % (not) paying; him paying
    ( [] | [not] ), vp{vform:ing, subj:S, gap:none} | '$small_clause'{vform:ing, self:S, gap:none}
    | '$possessor'{}, vp{vform:ing, aux:{be|have}, gap:none}.
pp{gap:none, of:O} --> '$preposition'{of:O}, wh_clause{case:nom}.            % about what he said
pp{gap:none, of: -} -->                                                      % from here; until now
    ( [from] | [until] | [since] | [for] | [by] ), advp{kind:{time|place}} | [from], pp{gap:none, of: -}
    | ( [out, of] | [in] | [near] ), ( [here] | [there] ).
pp{gap:none, of: -} -->                                                      % to bed; by bus
    ( [to] | [in] | [at] | [from] | [out, of] ), ( [bed] | [church] | [university] | [hospital] )
    | [by], ( [bus] | [car] | [train] | [plane] | [bike] | [taxi] | [boat] | [phone] | [telephone] | [hand] | [mistake] | [accident] )
    | [for], ( [real] | [sale] | [free] ) | [under], ( [oath] | [way] ) | [on], ( [foot] | [board] | [top] | [file] | [hold] | [holiday] | [request] )
    | [in], ( [person] | [place] | [turn] | [front] | [office] | [half] | [size] ).
pp{gap:{pp|of}} --> [].                                                      % where did he put it _; of whom did he think _

% These follow only a word that asks for them. So "to" with an -ing form does not pass for an infinitive.
pp{self:S, gap:G, of:on} --> ( [on] | [upon] ), ( '$object'{self:S, gap:G} | '$full_clause'{self:S, gap:G} ).   % (rely) on us
pp{self:S, gap:G, of:to} --> [to], '$object'{self:S, gap:G}.                 % (refer) to it
pp{gap:none, of:to_work} --> [to], np{quant:bare, verbal: +, gap:none, bar:1}.   % (go) to work
pp{self:S, gap:none, of:to_ing} --> [to], '$gerund'{self:S}.                 % (object) to paying
pp{self:S, gap:none, of: -} -->                                              % (look) forward to paying
    ( [forward] | [prior] | [due] | [down] | [in, addition] | [from], '$gerund'{} ), [to], '$gerund'{self:S}.
'$full_clause'{self:S, gap:none} --> '$gerund'{self:S} | wh_clause{}.        % (depends on) who pays
'$noun'{agr:A, mass:M, ref:R, time: -, verbal: -} -->                        % key to winning
    ( [] | adjp{gap:none, bar:0} ), n{agr:A, mass:M, ref:R, subcat:to_ing}, pp{gap:none, of:to_ing}.

'$preposition'{of:O, time:T, verbal:V, to:To} --> p{of:O, time:T, verbal:V, to:To}.   % in
'$preposition'{of: -, to: +} --> ( [next] | [according] | [due] | [prior] | [thanks] | [subject] | [with, respect] ), [to].   % next to
'$preposition'{of: -} -->                                                    % out of
    ( [out] | [off] | [because] | [instead] | [ahead] | [outside] | [inside] | [regardless] | [north] | [south] | [east] | [west]
    | [in, front] | [in, spite] | [on, top] | [on, behalf] ), [of]
    | [such, as] | ( [rather] | [other] ), [than] | [up, until] | [apart, from] | [as], ( [for] | [of] | [to] ) | [except, for]
    | [given] | [pending] | ( [along] | [together] ), [with].
'$preposition'{of: -} -->                                                    % just after
    ( [right] | [just] | [only] | [even] | [shortly] | '$measure'{} ), ( [after] | [before] | [in] | [on] | [at] | [from] | [like] ).
