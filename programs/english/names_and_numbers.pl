% Names of several words, numbers, prices, dates and times.

'$names'{ref:R} --> name{ref:R}.                                             % Jack
'$names'{ref:R} --> name{ref:R, given:{only|also}}, '$surname'{}.            % Mary Smith, but not Romeo John
'$names'{ref:{he|she|it}} --> ( title{} | name{given:no} ), ( [] | ['&'] ), '$names'{}.   % Dr. Mary Smith; New York
'$names'{ref:{he|it}} --> name{}, ( ['St.'] | ['Ave.'] | ['Rd.'] | ['Inc.'] | ['Ltd.'] | ['Jr.'] ).   % Main St.
'$surname'{} --> name{given:{also|no}} | name{}, '$surname'{}.               % (Mary) Jane Smith

np{agr:'3s', ref:R, quant:plain, gap:none, bar:3} -->                        % Joan of Arc
    '$names'{ref:R}, ( [of], ( '$names'{} | det{definite: +}, nom{} ) | ( [in] | [from] | [at] ), '$object'{gap:none} ).
np{agr:'3s', ref:R, quant:plain, gap:none, bar:1} -->                        % the (old) Thames; a Mr. Smith
    ( [the] | [a] | [an] | '$possessor'{} ), ( [] | '$attribute'{} ), '$names'{ref:R}.
np{agr:'3s', ref:R, quant:plain, gap:none, bar:1} -->                        % my friend Jack
    ( [the] | '$possessor'{} ), nom{agr:'3s', ref:R}, '$names'{}.
np{agr:'3s', ref:it, quant:plain, gap:none, bar:1} --> [the], n{agr:'3s'}, numeral{}.   % the year 2000
np{agr:A, ref:R, quant:Q, gap:none, bar:1} -->                               % a Jane Austen novel
    det{agr:A, mass:M, quant:Q, alone: -}, name{given:{only|also}}, ( [] | '$surname'{} ), nom{agr:A, mass:M, ref:R}.
nom{agr:'3p', ref:{people|things}, bar:0} --> plural_name{bare: +}.          % Americans
np{agr:'3p', ref:{people|things}, quant:Q, gap:none, bar:1} -->              % the Smiths
    det{agr:'3p', quant:Q}, ( [] | '$names'{} ), plural_name{bare: -}.

number{agr:A} --> numeral{agr:A}.                                            % 12
number{agr:'3p'} --> ( number{} | [a] | [several] | [a, few] ), multiplier{}.   % two hundred
number{agr:'3p'} --> ( number{} | [a] ), multiplier{}, ( [] | [and] ), '$number_word'{}.   % two hundred and six
number{agr:'3p'} --> '$number_word'{agr:'3p'}, '$number_word'{}.             % twenty five
number{agr:'3p'} --> '$number_word'{}, ( [or] | [to] ), '$number_word'{} | numeral{}, ( [or] | [to] | [-] ), numeral{}.   % two or three
number{agr:'3p'} --> number{}, [and, a, half].                               % two and a half

np{agr:{'3s'|'3p'}, ref:it, quant:plain, gap:none, bar:1} --> ( [] | '$about'{} ), '$price'{}.   % $5.50
'$price'{} --> ( ['$'] | ['£'] | ['€'] ), number{}.                          % $ 5 million
'$attribute'{} --> '$price'{} | numeral{} | number{}, ( ['%'] | [percent] ). % (a) $5 (bill)
np{agr:'3s', ref:it, quant:plain, gap:none, bar:name} -->    % page 12; May 5; Act 2 of Hamlet
    ( '$names'{} | n{agr:'3s'} ), numeral{}, ( [] | pp{gap:none, of: +} ) | n{agr:'3s', subcat:numbered}, '$number_word'{}.
np{agr:'3s', ref:it, case:nom, quant:plain, gap:none, bar:name} --> numeral{} | [today] | [tomorrow] | [yesterday].   % 1984 (was cold)
'$owner'{} --> ( [today] | [tomorrow] | [yesterday] ), ['\'s'].              % today's

np{agr:'3s', ref:it, quant:plain, gap:none, bar:name} --> '$date'{} | '$clock'{}.   % May 5, 1984
'$date'{} --> name{time: +}, ( [] | [the] ), ordinal{}, ( [] | '$year'{} ).  % May the 5th
'$date'{} --> name{time: +}, numeral{}, '$year'{}.                           % May 5, 1984
'$date'{} --> ( numeral{} | ( [] | [the] ), ordinal{}, ( [] | [of] ) ), name{time: +}, ( [] | '$year'{} ).   % the 5th of May
'$date'{} --> [the], ordinal{}.                                              % the 5th
'$date'{} --> name{time: +}, [of], numeral{}.                                % May of 1984
'$year'{} --> ( [] | [','] | [of] ), numeral{}.                              % , 1984
'$clock'{} --> number{}, ( ['o\'clock'] | ['a.m.'] | ['p.m.'] | [pm] ).      % seven o'clock

'$measure'{} --> det{agr:A, definite: -}, n{agr:A, time: +}.                 % two hours
'$measure'{} --> number{agr:A}, n{agr:A, time: -, mass: -} | [a], ( [while] | [bit] | [long, time] ).   % ten feet
