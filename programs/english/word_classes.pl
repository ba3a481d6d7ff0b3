% Where the rules meet the lexicon.

n{agr:A, mass:M, ref:R, subcat:S, time:T, exists:E, verbal:V, begins:B} -->                      % dogs
    [W], { lexeme(W, n{agr:A, mass:M, sex:X, subcat:S, time:T, has_plural:P, verbal:V}), \+ is_auxiliary(W),
           referent(_{agr:A, sex:X, ref:R}), number_exists(_{agr:A, has_plural:P, exists:E}), begins_as(W, B) }.
v{agr:A, vform:F, subcat:S, voice:V, passive:P, controls:C, object:O, bar:0} -->                 % saw
    [W], { lexeme(W, v{agr:A, vform:F, subcat:S, voice:V, passive:P, controls:C, object:O}) }.
adj{degree:D, subcat:S, place:P, more:M} -->                                                     % older
    [W], { lexeme(W, adj{degree:D, subcat:S, place:P, more:M}), \+ is_participle(W) }.
adv{kind:K}                        --> [W], { lexeme(W, adv{kind:K}) }.                          % often
pro{agr:A, case:C, ref:R, other:O} --> [W], { lexeme(W, pro{agr:A, case:C, ref:R, other:O}) }.   % them
reflexive{self:R}                  --> [W], { lexeme(W, reflexive{self:R}) }.                    % herself
p{of:O, time:T, verbal:V, to:To}   --> [W], { lexeme(W, p{of:O, time:T, verbal:V}), is_to(W, To) }.        % with
det{agr:A, mass:M, alone:L, definite:D, quant:Q} -->                                             % the
    [W], { lexeme(W, det{agr:A, mass:M, alone:L, definite:D, quant:Q}) }.
aux{agr:A, vform:F, aux:K, takes:T, over:X, inverts:I, nt:N, root:R} -->                         % might
    [W], { lexeme(W, aux{agr:A, vform:F, aux:K, takes:T, over:X, inverts:I, nt:N, root:R}) }.
indefinite{ref:R, quant:Q} --> [W], { lexeme(W, indefinite{ref:R, quant:Q}) }.                   % someone
focus{quant:Q} --> [W], { lexeme(W, focus{quant:Q}) }.                                           % only
degree{}       --> [W], { lexeme(W, degree{}) }.                                                 % very
particle{}     --> [W], { lexeme(W, particle{}) }.                                               % up
conj{contrasts:C} --> [W], { lexeme(W, conj{contrasts:C}) }.                                     % but
subordinator{} --> [W], { lexeme(W, subordinator{}) }.                                           % because
interjection{} --> [W], { lexeme(W, interjection{}) }.                                           % yes
title{}        --> [W], { lexeme(W, title{}) }.                                                  % Dr.
multiplier{}   --> [W], { lexeme(W, multiplier{}) }.                                             % million
'$number_word'{agr:A} --> [W], { lexeme(W, number{agr:A}) }.                                     % twelve
number{agr:A}  --> '$number_word'{agr:A}.                                                        % twelve
numeral{agr:A, time:T} --> [W], { numeral(W, A, T) }.                                            % 1,200
ordinal{}      --> [W], { ordinal(W) }.                                                          % 21st
'$attribute'{} --> ordinal{}.                                                                    % 21st (century)
name{ref:R, given:G, time:T} -->                                                                 % Ravi
    [W], { lexeme(W, name{sex:X, given:G, time:T}), referent(_{agr:'3s', sex:X, ref:R}) }.
name{ref:{he|she|group}, given:no, time: -} --> [W], { unlisted_name(W) }.                       % Zorba
plural_name{bare:B} --> [W], { plural_name(W, B) }.                                              % Smiths

referent(_{agr:'3s', sex:male, ref:he}).
referent(_{agr:'3s', sex:female, ref:she}).
referent(_{agr:'3s', sex:person, ref:{he|she}}).
referent(_{agr:'3s', sex:{animal|any}, ref:{he|she|it}}).
referent(_{agr:'3s', sex:thing, ref:it}).
referent(_{agr:'3s', sex:group, ref:{it|group}}).
referent(_{agr:'3p', sex:{male|female|person}, ref:people}).
referent(_{agr:'3p', sex:{animal|any|group}, ref:{people|things}}).
referent(_{agr:'3p', sex:thing, ref:things}).

number_exists(_{agr:'3s', exists: +}).
number_exists(_{agr:'3p', has_plural:P, exists:P}).

% "does" is no plural of "doe".
is_auxiliary(W) :- word(W, aux{}), \+ word(W, n{}).

% A compound may look like a verb with its object: "interview nurses".
begins_as(W, Verbal) :- ( lexeme(W, v{vform:base, subcat:np}) -> Verbal = first ; Verbal = (-) ).

is_to(W, To) :- ( W == to -> To = (+) ; To = (-) ).

% "working" is a participle, whatever the table says, so nothing "became working".
is_participle(W) :- atom(W), sub_atom(W, _, 3, 0, ing), \+ word(W, _), lexeme(W, v{vform:ing, subcat:none}).

numeral(W, A, Time) :-
    in_figures(W), \+ ordinal(W), ( W == '1' -> Found = '3s' ; Found = '3p' ), A = Found, ( is_year(W) -> Time = month ; true ).
is_year(W) :- atom_length(W, 4), atom_number(W, Year), Year > 1500, Year < 2100.    % it takes "in", as a month does
ordinal(W) :- in_figures(W), sub_atom(W, _, 2, 0, Ending), memberchk(Ending, [st, nd, rd, th]).
in_figures(W) :- atom(W), ( sub_atom(W, 0, 1, _, '\'') -> At = 1 ; At = 0 ), sub_atom(W, At, 1, _, First), char_type(First, digit(_)).

% A capital makes a name of any word but a function word. The first of a sentence says nothing.
ignore_first_capital.

unlisted_name(W) :-
    atom(W), sub_atom(W, 0, 1, _, First), char_type(First, upper), downcase_atom(W, Lower),
    \+ lexeme(W, name{}), \+ function_word(W), ( function_word(Lower) -> is_initials(W) ; true ).
is_initials(W) :- upcase_atom(W, W), atom_length(W, Length), Length > 1.

plural_name(W, Bare) :-
    atom(W), atom_concat(_, s, W), unlisted_name(W),
    ( member(Ending, [ans, ists, ites, crats]), atom_concat(_, Ending, W) -> Found = (+) ; Found = (-) ), Bare = Found.

function_word(W) :- word(W, Entry), feature_structure(Entry, Class, _), \+ memberchk(Class, [n, v, adj, name, adv]).
function_word(W) :- negative(W, _).
function_word(W) :-
    memberchk(W, [who, whom, whose, what, which, where, when, why, how, whether, not, than, else, nor, ought, none, ever, such, there, here, 'let\'s']).
