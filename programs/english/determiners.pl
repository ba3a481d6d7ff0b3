% Determiners of several words, possessives, and determiners with no noun.

det{agr:A, mass: -, alone: +, definite: -, quant:plain, time:T} --> ( [] | '$about'{} ), number{agr:A, time:T}.   % (about) three
det{definite: +, alone: -, quant:plain} --> '$owner'{}.                                 % the dog's
det{agr:'3p', mass: -, alone: +, definite: +, quant:plain} -->                          % the (first) three
    det{definite: +}, ( [] | [first] | [last] | [next] | [past] | [other] | [whole] | [same] | [top]
    | adj{degree:sup} ), ( number{agr:'3p'} | [few] | [many] ).
det{agr:'3s', mass: -, alone: -, definite: +, quant:plain} --> [the, one].              % the one (book)
det{agr:'3p', alone: +, definite: -, quant:plain} -->                                   % a few
    [a], ( [few] | [couple] ) | [quite, a, few] | ( [so] | [too] | [very] | [as] ), ( [many] | [few] )
    | ( [many] | [no] | [any] | [some] | number{} ), [more]
    | '$about'{}, [as, many].
det{agr:'3s', mass: +, alone: +, definite: -, quant:plain} -->                          % a little
    ( [a] | [very] ), [little] | ( [so] | [too] | [very] | [as] ), [much] | ( [much] | [no] | [any] | [some] ), [more].
det{agr:A, alone: -, definite: -, quant:strong} --> [all], det{agr:A, definite: +}.   % all the
det{agr:'3p', alone: -, definite: -, quant:strong} --> [both], det{agr:'3p', definite: +}.   % both the
det{agr:A, alone: -, definite: -, quant:plain} --> ( [half] | [twice] | '$about'{}, [half] ), det{agr:A, definite: +}.   % half the
det{agr:'3s', mass: -, alone: -, definite: -, quant:plain} --> ( [such] | [quite] | [half] | [many] ), ( [a] | [an] ).   % such a
det{agr:'3s', mass: +, alone: -, definite: -, quant:plain} --> [such].                  % such (weather)
det{alone: -, definite: -, quant:negative} --> [no, such] | [hardly, any].              % no such
det{agr:'3p', alone: -, definite: -, quant:plain} --> [such].                           % such (dogs)
det{agr:A, mass:M, alone:L, definite: -, quant:Q} -->                                   % almost every
    ( [almost] | [nearly] ), det{agr:A, mass:M, alone:L, definite: -, quant:Q={strong|negative}}.
det{agr:'3p', alone: -, definite: -, quant:strong} --> [all], number{agr:'3p'}.         % all three
det{agr:'3p', alone: -, definite: -, quant:plain} --> ( [every] | [another] ), ( number{agr:'3p'} | [few] ).   % every two

'$about'{} -->                                                                          % at least
    [about] | [around] | [almost] | [nearly] | [over] | [approximately] | [exactly] | [roughly] | [up, to]
    | [at], ( [least] | [most] ) | ( [more] | [less] | [fewer] ), [than].
'$owner'{} --> np{gap:none, bar:{name|1}}, ['\'s'].                                     % the dog's
'$owner'{} --> ( np{agr:'3p', gap:none, bar:1} | np{gap:none, bar:name} ), ['\''].      % the dogs'
'$possessor'{} --> '$owner'{} | [my] | [your] | [his] | [her] | [our] | [their].        % his

np{agr:A, ref:R, quant:Q, time:T, gap:none, bar:alone} --> '$pronoun_like'{agr:A, ref:R, quant:Q, time:T}.   % these
np{agr:A, ref:R, quant:Q, gap:none, bar:3} -->                                          % some of the dogs
    '$pronoun_like'{agr:A, ref:R, quant:Q, mass: -, definite: -}, pp{gap:none, of: +, agr:{'1p'|'2p'|'3p'}, quant:{plain|strong|any}}.
np{agr:A, ref:R, quant:Q, gap:none, bar:3} -->                                          % much of the cake, but not "one of the dog"
    '$pronoun_like'{agr:A, ref:R, quant:Q, mass: +, definite: -}, pp{gap:none, of: +, agr:'3s'}.
np{agr:A, ref:R, quant:plain, gap:none, bar:3} -->                                      % those of a dog; the first two of them
    '$pronoun_like'{agr:A, ref:R, definite: +}, pp{gap:none, of: +}.
np{agr:A, ref:R, quant:Q, gap:np, bar:3} --> '$pronoun_like'{agr:A, ref:R, quant:Q}, pp{gap:np, of: +}.   % some of _
np{agr:'3p', ref:R, quant:plain, gap:none, bar:2} -->                                   % those who wait
    [those], '$after_noun'{agr:'3p', ref:R={people|things}}
    | ( [some] | [many] | number{agr:'3p'} ), ( pp{gap:none, of: -} | relative{agr:'3p', ref:R} ).
np{agr:'3s', ref:it, quant:plain, gap:none, bar:2} -->                                  % much to offer
    ( [much] | [more] | [little] | [enough] | [plenty] ), '$infinitive'{gap:np}.
np{agr:'3s', ref:it, quant:plain, gap:none, bar:2} -->                                  % all I want
    [all], ( relative{agr:'3s', ref:it} | pro{agr:A, case:nom}, vp{agr:A, vform:{pres|past}, gap:np} ).

'$pronoun_like'{agr:'3s', ref:{he|she|it}, quant:Q, mass:M, definite: -} --> det{agr:'3s', mass:M, alone: +, definite: -, quant:Q}.   % each
'$pronoun_like'{agr:'3s', ref:it, quant:plain, definite: +} --> det{agr:'3s', alone: +, definite: +}.   % this
'$pronoun_like'{agr:'3p', ref:{people|things}, quant:Q, mass: -, definite:D, time:T} -->   % these
    det{agr:'3p', alone: +, definite:D, quant:Q, time:T}.
'$pronoun_like'{agr:'3s', ref:{it|people}, quant:negative, definite: -} --> [none].     % none (is)
'$pronoun_like'{agr:'3p', ref:{people|things}, quant:negative, mass: -, definite: -} --> [none].   % none (are)

% After "a lot of" and its like, the verb agrees with the noun that follows.
np{agr:A, ref:R, quant:plain, gap:none, bar:3} --> '$quantity'{}, [of], np{agr:A, ref:R, case:acc, gap:none}.   % a lot of dogs
np{agr:'3p', ref:R, quant:plain, gap:none, bar:3} -->                                   % a number of dogs
    [a], ( [] | adj{degree:pos} ), ( [number] | [couple] | [majority] | [bunch] ), [of], np{agr:'3p', ref:R, case:acc, gap:none}.
np{agr:'3s', ref:it, quant:plain, gap:none, bar:alone} --> '$quantity'{}.               % a lot
'$quantity'{} --> [dozens] | [hundreds] | [thousands] | [millions] | [billions].                  % hundreds
'$quantity'{} -->                                                            % ten percent
    ( [] | [quite] ), [a, lot] | [a], ( [great] | [good] ), [deal] | [lots] | [plenty] | [half] | [the, rest] | number{}, ( ['%'] | [percent] ).
