% Names of several words, numbers, prices, dates and times.

'$names'{ref:R, time:T} --> name{ref:R, time:T}.                             % Jack
'$names'{ref:R} --> name{ref:R, given:{only|also}}, '$surname'{}.            % Mary Smith, but not Romeo John
'$names'{ref:{he|she|group}} --> ( title{} | name{given:no} ), ( [] | ['&'] ), '$names'{}.   % Dr. Mary Smith; New York
'$names'{ref:{he|it|group}} --> name{}, ( ['St.'] | ['Ave.'] | ['Rd.'] | ['Inc.'] | ['Ltd.'] | ['Jr.'] ).   % Main St.
'$surname'{} --> name{given:{also|no}} | name{}, '$surname'{}.               % (Mary) Jane Smith

np{agr:'3s', ref:R, quant:plain, gap:none, bar:3} -->                        % Joan of Arc
    '$names'{ref:R}, ( [of], ( '$names'{} | det{definite: +}, nom{} ) | ( [in] | [from] | [at] ), '$object'{gap:none} ).
np{agr:'3s', ref:R, quant:plain, gap:none, bar:1} -->                        % the (old) Thames; a Mr. Smith
    ( [the] | [a] | [an] | '$possessor'{} ), ( [] | '$attribute'{} ), '$names'{ref:R}.
np{agr:'3s', ref:R, quant:plain, gap:none, bar:1} -->                        % my friend Jack
    ( [the] | '$possessor'{} ), nom{agr:'3s', ref:R}, '$names'{}.
np{agr:'3s', ref:R, quant:plain, gap:none, bar:1} -->                        % president Lincoln
    n{agr:'3s', ref:R={he|she}, verbal: -}, '$names'{ref:R}.
np{agr:'3s', ref:it, quant:plain, gap:none, bar:1} --> ( [mount] | [lake] | [fort] ), '$names'{}.   % mount Everest
np{agr:'3s', ref:it, quant:plain, gap:none, bar:1} --> [the], n{agr:'3s'}, numeral{}.   % the year 2000
np{agr:A, ref:R, quant:Q, gap:none, bar:1} -->                               % a Jane Austen novel
    det{agr:A, mass:M, quant:Q, alone: -}, name{given:{only|also}}, ( [] | '$surname'{} ), nom{agr:A, mass:M, ref:R}.
nom{agr:'3p', ref:{people|things}, verbal: -, bar:0} --> plural_name{bare: +}.          % Americans
np{agr:'3p', ref:{people|things}, quant:Q, gap:none, bar:1} -->              % the Smiths
    det{agr:'3p', quant:Q}, ( [] | '$names'{} ), plural_name{bare: -}.

number{agr:A, time:T} --> numeral{agr:A, time:T}.                            % 12
number{agr:'3p'} --> ( number{} | [a] | [several] | [a, few] ), multiplier{}.   % two hundred
number{agr:'3p'} --> ( number{} | [a] ), multiplier{}, ( [] | [and] ), '$number_word'{}.   % two hundred and six
number{agr:'3p'} --> '$tens'{}, '$number_word'{}.                            % twenty five
'$tens'{} --> [twenty] | [thirty] | [forty] | [fifty] | [sixty] | [seventy] | [eighty] | [ninety].   % twenty
number{agr:'3p'} --> '$number_word'{}, ( [or] | [to] ), '$number_word'{} | numeral{}, ( [or] | [to] | [-] ), numeral{}.   % two or three
number{agr:'3p'} --> number{}, [and, a, half].                               % two and a half

np{agr:{'3s'|'3p'}, ref:it, quant:plain, gap:none, bar:1} --> ( [] | '$about'{} ), '$price'{}.   % $5.50
'$price'{} --> ( ['$'] | ['£'] | ['€'] ), number{}.                          % $ 5 million
np{agr:'3s', ref:it, case:nom, quant:plain, gap:none, bar:3} -->             % ten dollars (is enough)
    number{agr:'3p'}, ( n{agr:'3p', time: +} | [dollars] | [pounds] | [euros] | [miles] ).
'$attribute'{} --> '$price'{} | numeral{} | number{}, ( ['%'] | [percent] ). % (a) $5 (bill)
np{agr:'3s', ref:it, quant:plain, gap:none, bar:name} -->    % page 12; May 5; Act 2 of Hamlet
    ( '$names'{} | n{agr:'3s'} ), numeral{}, ( [] | pp{gap:none, of: +} ) | n{agr:'3s', subcat:numbered}, '$number_word'{}.
np{agr:'3s', ref:it, case:nom, quant:plain, gap:none, bar:name} --> numeral{} | [today] | [tomorrow] | [yesterday].   % 1984 (was cold)
'$owner'{} --> ( [today] | [tomorrow] | [yesterday] | ( [next] | [last] ), n{agr:'3s', time: +} ), ['\'s'].   % next year's

np{agr:'3s', ref:it, quant:plain, time:T, gap:none, bar:name} --> '$date'{time:T}.   % May 5, 1984
np{agr:'3s', ref:it, quant:plain, time:clock, gap:none, bar:name} --> '$clock'{}.    % seven o'clock
'$date'{time:day} --> name{time:{day|month}}, ( [] | [the] ), ordinal{}, ( [] | '$year'{} ).  % May the 5th
'$date'{time:day} --> name{time:month}, numeral{}, '$year'{}.               % May 5, 1984
'$date'{time:day} --> ( numeral{} | ( [] | [the] ), ordinal{}, ( [] | [of] ) ), name{time:month}, ( [] | '$year'{} ).   % the 5th of May
'$date'{} --> [the], ordinal{}.                                              % the 5th
'$date'{time:month} --> name{time:month}, ( [of] | [','] ), numeral{}.                % May of 1984
'$date'{time:day} -->                                                        % Monday morning
    name{time:day}, ( n{agr:'3s', time: +} | ( [] | [','] ), ( name{time:month}, numeral{} | '$date'{time:day} ) ).
'$date'{} --> [the], ( [early] | [late] | [mid] ), numeral{}.                % the early 1970s
'$year'{} --> ( [] | [','] | [of] ), numeral{}.                              % , 1984
'$clock'{} --> number{}, ( ['o\'clock'] | ['a.m.'] | ['p.m.'] | [am] | [pm] ).   % seven o'clock
'$clock'{} --> '$number_word'{}, ( '$tens'{}, ( [] | '$number_word'{} ) | [fifteen] ).   % three thirty

'$measure'{} --> det{agr:A, definite: -}, n{agr:A, time: +}.                 % two hours
'$measure'{} --> number{}, ( ['%'] | [percent] ).                            % five percent
'$measure'{} --> number{agr:A}, n{agr:A, time: -, mass: -} | [a], ( [while] | [bit] | [long, time] ).   % ten feet
