% There is one thread. What asks for more only to go faster is run in order.
:- module(thread,
    [ concurrent/3, concurrent_maplist/2, concurrent_maplist/3, concurrent_maplist/4,
      concurrent_forall/2, with_mutex/2, thread_self/1
    ]).
:- meta_predicate
    concurrent(?,:,?), concurrent_maplist(1,?), concurrent_maplist(2,?,?),
    concurrent_maplist(3,?,?,?), concurrent_forall(0,0), with_mutex(?,0).

%! concurrent(+Workers, :Goals, +Options) is semidet.
%  Calls each of Goals once.
concurrent(_, Qualified, _) :- strip_module(Qualified, Module, Goals), maplist(first_in(Module), Goals).

first_in(Module, Goal) :- once(Module:Goal).

%! concurrent_maplist(:Goal, ?As) is semidet.
%  As maplist/2, with the first solution of each call.
concurrent_maplist(Goal, As) :- maplist(first(Goal), As).
%! concurrent_maplist(:Goal, ?As, ?Bs) is semidet.
%  As maplist/3, with the first solution of each call.
concurrent_maplist(Goal, As, Bs) :- maplist(first(Goal), As, Bs).
%! concurrent_maplist(:Goal, ?As, ?Bs, ?Cs) is semidet.
%  As maplist/4, with the first solution of each call.
concurrent_maplist(Goal, As, Bs, Cs) :- maplist(first(Goal), As, Bs, Cs).

first(Goal, A) :- call(Goal, A), !.
first(Goal, A, B) :- call(Goal, A, B), !.
first(Goal, A, B, C) :- call(Goal, A, B, C), !.

%! concurrent_forall(:Condition, :Action) is semidet.
%  As forall/2.
concurrent_forall(Condition, Action) :- forall(Condition, Action).
%! with_mutex(+Name, :Goal) is semidet.
%  As once/1.
with_mutex(_, Goal) :- once(Goal).
%! thread_self(?Name) is semidet.
%  Name is `main`.
thread_self(main).
