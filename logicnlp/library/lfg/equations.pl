% Reads LFG's equations as a textbook prints them, or in ASCII, and writes them back.
%
%   "(↑ SUBJ NUM) = sg"   is   defines(path(up, [name('SUBJ'), name('NUM')]), name(sg))
%
% The other equations are contains(Set, Member), requires(A, B), exists(A), not(Equation),
% either(Lists) and use(Template). A step of a path may also be one_of(Paths), any(Step) or a path;
% a value may be form(Name, Thematic, Others).
:- module(lfg_equations, [read_equations/3, equation_text/2, designator_text/2, form_text/2]).
:- use_module(library(theory)).

% Parameters are Name-Variable pairs: each such name is read as its variable.
read_equations(Text, Parameters, Equations) :-
    string_chars(Text, Chars), phrase(tokens(Parameters, Tokens), Chars),
    phrase(equations(Equations), Tokens, Rest), !,
    ( Rest == [] -> true ; phrase(expected("an equation, such as (↑ SUBJ) = ↓"), Rest, _) ).

%% Tokens

tokens(Parameters, Tokens) --> [C], { char_type(C, space) }, !, tokens(Parameters, Tokens).
tokens(Parameters, [Token|Tokens]) --> token(Parameters, Token), !, tokens(Parameters, Tokens).
tokens(_, []) --> [].

token(_, '=c') --> [=], ( [c] | ['_', c] | [ᶜ] ), \+ letter(_).
token(_, ≠) --> ( [~] | [\] ), [=].
token(_, Mark) --> [C], { mark(Spellings, Mark), sub_atom(Spellings, _, 1, _, C) }.
token(Parameters, name(Name)) -->
    letter(C), letters(Cs),
    { atom_chars(Written, [C|Cs]), ( memberchk(Written-Name, Parameters) -> true ; Name = Written ) }.

mark('↑^', ↑).   mark('↓!', ↓).   mark('∈$', ∈).   mark('¬~', ¬).   mark(',;', ',').
mark('<⟨〈', <).  mark('>⟩〉', >).  mark('\'‘’`', '\'').  mark('|∨', '|').
mark(Mark, Mark) :- member(Mark, ['(', ')', '{', '}', =, ≠, *, +, @]).

letters([C|Cs]) --> letter(C), !, letters(Cs).
letters([]) --> [].

letter(C) --> [C], { \+ char_type(C, space), C \== (\), \+ ( mark(Spellings, _), sub_atom(Spellings, _, 1, _, C) ) }.
letter(\) --> [\], \+ [=].

%% Equations

equations(Equations) --> [','], !, equations(Equations).
equations([Equation|Equations]) --> equation(Equation), !, equations(Equations).
equations([]) --> [].

equation(either(Choices)) -->
    ['{'], equations(First), alternatives(Others), closing('}'),
    { Others == [] -> Choices = [First, []] ; Choices = [First|Others] }.
equation(use(Template)) -->
    [@], need(name(Name), "the name of a template"), arguments(Arguments),
    { atom(Name) -> Template =.. [Name|Arguments] ; refuse("a parameter cannot name a template", []) }.
equation(not(Constraint)) -->
    [¬], ( equation(Equation), { constraining(Equation, Constraint) } -> [] ; expected("a path or an equation") ).
equation(Equation) --> side(A), relation(A, Equation).
equation(contains(Set, name(Member))) --> [name(Member), ∈], side(Set).

constraining(defines(A, B), requires(A, B)).
constraining(requires(A, B), requires(A, B)).
constraining(exists(A), exists(A)).

alternatives([Choice|Choices]) --> ['|'], !, equations(Choice), alternatives(Choices).
alternatives([]) --> [].

arguments(Names) --> ['('], peek(name(_)), !, names(Names), closing(')').
arguments([]) --> [].

names(Names) --> [','], !, names(Names).
names([Name|Names]) --> [name(Name)], !, names(Names).
names([]) --> [].

relation(A, defines(A, B))       --> [=], !, value(B).
relation(A, requires(A, B))      --> ['=c'], !, value(B).
relation(A, not(requires(A, B))) --> [≠], !, value(B).
relation(A, contains(Set, A))    --> [∈], !, ( side(Set) -> [] ; expected("a set, such as (↑ ADJUNCT)") ).
relation(path(Root, [Step|Steps]), exists(path(Root, [Step|Steps]))) --> !.
relation(_, _) --> expected("= or ∈").

value(Value)      --> side(Value), !.
value(_)          --> [name(Name), <], !, { refuse("a semantic form needs quotes: '~w<...>'", [Name]) }.
value(name(Name)) --> [name(Name)], !.
value(name(+))    --> [+], !.
value(form(Name, Thematic, Others)) -->
    ['\''], !, need(name(Name), "the name of a predicate"),
    ( [<] -> functions(Thematic), closing(>), functions(Others) ; { Thematic = [], Others = [] } ),
    closing('\'').
value(_) --> expected("a value").

% As SUBJ, OBJ or as (↑ SUBJ) (↑ OBJ).
functions(Names) --> [','], !, functions(Names).
functions([Name|Names]) -->
    ( [name(Name)] | [↑, name(Name)] | ['(', ↑, name(Name), ')'] | ['(', name(Name), ')'] ), !, functions(Names).
functions([]) --> [].

% A path of names may go without its brackets, as in ↑ SUBJ NUM = sg.
side(path(Root, Path)) --> designator(path(Root, Start)), ( { Start == [] } -> bare(Path) ; { Path = Start } ).

bare([name(Name)|Names]) --> [name(Name)], \+ [∈], !, bare(Names).
bare([]) --> [].

designator(path(up, []))   --> [↑].
designator(path(down, [])) --> [↓].
designator(path(Root, Path)) -->
    ['('], ( designator(path(Root, Start)) -> [] ; expected("↑ or ↓") ),
    steps(Steps), closing(')'), { append(Start, Steps, Path) }.

steps(Path) --> step(Step), !, repeated(Step, Path, Steps), steps(Steps).
steps([]) --> [].

step(name(Name)) --> [name(Name)].
step(one_of([Path|Paths])) --> ['{'], steps(Path), other_paths(Paths), closing('}').
step(Path) --> peek('('), designator(Path).

other_paths([Path|Paths]) --> ( ['|'] | [','] ), !, steps(Path), other_paths(Paths).
other_paths([]) --> [].

repeated(Step, [any(Step)|Steps], Steps)       --> [*], !.
repeated(Step, [Step, any(Step)|Steps], Steps) --> [+], !.
repeated(Step, [Step|Steps], Steps)            --> [].

peek(Token), [Token] --> [Token].

closing(Mark) --> need(Mark, Mark).

need(Token, _) --> [Token], !.
need(_, What) --> expected(What).

expected(What, [], _) :- !, refuse("the equations end where ~w was expected", [What]).
expected(What, Rest, _) :-
    findall(Text, limit(6, ( member(Token, Rest), ( Token = name(Text) -> true ; Text = Token ) )), Texts),
    maplist(value_text, Texts, Atoms), atomic_list_concat(Atoms, ' ', Found),
    refuse("in the equations, expected ~w before `~w`", [What, Found]).

%% Writing

equation_text(not(requires(A, B)), Text) :- !, sides_text(A, ≠, B, Text).
equation_text(not(Equation), Text) :- equation_text(Equation, Inner), atom_concat(¬, Inner, Text).
equation_text(defines(A, B), Text)  :- sides_text(A, =, B, Text).
equation_text(requires(A, B), Text) :- sides_text(A, '=c', B, Text).
equation_text(contains(A, B), Text) :- sides_text(B, ∈, A, Text).
equation_text(exists(A), Text)      :- designator_text(A, Text).

sides_text(A, Relation, B, Text) :-
    designator_text(A, Left), designator_text(B, Right), atomic_list_concat([Left, Relation, Right], ' ', Text).

designator_text(path(up, []), ↑) :- !.
designator_text(path(down, []), ↓) :- !.
designator_text(path(Root, Steps), Text) :-
    designator_text(path(Root, []), Arrow), steps_text(Steps, Path), format(atom(Text), "(~w ~w)", [Arrow, Path]).
designator_text(name(Name), Name).
designator_text(any(Step), Text) :- designator_text(Step, Inner), atom_concat(Inner, *, Text).
designator_text(one_of(Paths), Text) :-
    maplist(steps_text, Paths, Texts), atomic_list_concat(Texts, '|', Inner), format(atom(Text), "{~w}", [Inner]).
designator_text(form(Name, Thematic, Others), Text) :- form_text(form(Name, Thematic, Others, _), Text).

steps_text(Steps, Text) :- maplist(designator_text, Steps, Texts), atomic_list_concat(Texts, ' ', Text).

form_text(form(Name, [], [], _), Text) :- !, format(atom(Text), "'~w'", [Name]).
form_text(form(Name, Thematic, Others, _), Text) :-
    maplist(functions_text, [Thematic, Others], [Inside, Outside]),
    format(atom(Text), "'~w⟨~w⟩~w'", [Name, Inside, Outside]).

functions_text(Functions, Text) :- atomic_list_concat(Functions, ', ', Lower), upcase_atom(Lower, Text).
