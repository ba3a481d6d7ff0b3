% Operators that hold for a while.
:- module(operators,
    [ push_operators/1, push_operators/2, pop_operators/0, pop_operators/1, push_op/3
    ]).
:- meta_predicate push_operators(:), push_operators(:,?), push_op(?,?,:).
:- dynamic saved/1.

%! push_operators(:Operators) is det.
%  Declares a list of op(Priority, Type, Name), until pop_operators/0.
push_operators(Operators) :- push_operators(Operators, Undo), asserta(saved(Undo)).
%! push_operators(:Operators, -Undo) is det.
%  Declares Operators, until pop_operators(Undo).
push_operators(Qualified, Undo) :- strip_module(Qualified, Module, Operators), foldl(declare(Module), Operators, [], Undo).
%! push_op(+Priority, +Type, :Name) is det.
%  As op/3, until the last push_operators/1 is undone.
push_op(Priority, Type, Qualified) :-
    strip_module(Qualified, Module, Name),
    ( retract(saved(Before)) -> true ; Before = [] ),
    declare(Module, op(Priority, Type, Name), Before, After), asserta(saved(After)).
%! pop_operators is semidet.
%  Undoes the last push_operators/1.
pop_operators :- retract(saved(Undo)), !, pop_operators(Undo).
%! pop_operators(+Undo) is det.
%  Undoes a push_operators/2.
pop_operators(Undo) :- maplist(call, Undo).

declare(Module, op(Priority, Type, Names), Before, After) :-
    flatten([Names], Listed), foldl(remember(Module, Type), Listed, Before, After),
    op(Priority, Type, Module:Names).

remember(Module, Type, Name, Undo, [op(Priority, Old, Module:Name)|Undo]) :-
    (   member(Place, [[fx, fy], [xf, yf], [xfx, xfy, yfx]]), memberchk(Type, Place),
        member(Old, Place), current_op(Priority, Old, Module:Name)
    ->  true
    ;   Priority = 0, Old = Type
    ).
