% What the older books use.
:- module(edinburgh,
    [ see/1, seen/0, seeing/1, tell/1, append/1, told/0, telling/1, get0/1, get0/2, get/1, put/1,
      put/2, skip/1, ttyflush/0, ttynl/0, display/1, prompt/2, 'C'/3, recorda/2, recorda/3,
      recordz/2, recordz/3, recorded/2, recorded/3, instance/2, flag/3, unknown/2, numbervars/1,
      concat/3, simple/1, get/2, skip/2, prompt1/1, display/2, current_key/1, get_flag/2, set_flag/2
    ]).
:- dynamic record/2, counter/2.

%! see(+File) is det.
%  Makes File the current input, opening it unless it is open.
see(File) :- stream_for(File, read, input, Stream), set_input(Stream).
%! tell(+File) is det.
%  Makes File the current output, opening it unless it is open.
tell(File) :- stream_for(File, write, output, Stream), set_output(Stream).
%! append(+File) is det.
%  As tell/1, adding to the end of File.
append(File) :- stream_for(File, append, output, Stream), set_output(Stream).

stream_for(File, _, _, _) :- var(File), !, instantiation_error(File).
stream_for(File, _, _, File) :- ( File == user ; stream_property(S, _), S == File ; stream_property(_, alias(File)) ), !.
stream_for(File, _, Way, Stream) :- stream_property(Stream, file_name(File)), stream_property(Stream, Way), !.
stream_for(File, Mode, _, Stream) :- open(File, Mode, Stream).

%! seen is det.
%  Closes the current input.
seen :- current_input(Stream), close(Stream).
%! told is det.
%  Closes the current output.
told :- current_output(Stream), close(Stream).
%! seeing(-Stream) is det.
%  The current input, or `user`.
seeing(Name) :- current_input(S), ( stream_property(S, alias(user_input)) -> Name = user ; Name = S ).
%! telling(-Stream) is det.
%  The current output, or `user`.
telling(Name) :- current_output(S), ( stream_property(S, alias(user_output)) -> Name = user ; Name = S ).

%! get0(-Code) is det.
%  Reads the next code.
get0(Code) :- get_code(Code).
%! get0(+Stream, -Code) is det.
%  Reads the next code.
get0(Stream, Code) :- get_code(Stream, Code).
%! get(-Code) is det.
%  Reads the next code that is not white space.
get(Code) :- current_input(Stream), get(Stream, Code).

%! get(+Stream, -Code) is det.
%  Reads the next code that is not white space.
get(Stream, Code) :- get_code(Stream, Next), ( between(0, 32, Next) -> get(Stream, Code) ; Code = Next ).
%! skip(+Char) is det.
%  Reads up to and including Char.
skip(Char) :- current_input(Stream), skip(Stream, Char).

%! skip(+Stream, +Char) is det.
%  Reads up to and including Char.
skip(Stream, Char) :- code_of(Char, Code), repeat, get_code(Stream, Next), ( Next =:= Code ; Next < 0 ), !.
%! put(+Char) is det.
%  Writes a character, given as a code or as itself.
put(Char) :- code_of(Char, Code), put_code(Code).
%! put(+Stream, +Char) is det.
%  Writes a character, given as a code or as itself.
put(Stream, Char) :- code_of(Char, Code), put_code(Stream, Code).

code_of(Char, Code) :- ( atom(Char) -> char_code(Char, Code) ; Code is Char ).

%! ttyflush is det.
%  Flushes the user's output.
ttyflush :- flush_output(user_output).
%! ttynl is det.
%  Ends the line on the user's output.
ttynl :- nl(user_output).
%! display(@Term) is det.
%  Writes Term without operators.
display(Term) :- write_term(Term, [ignore_ops(true)]).
%! prompt(-Old, +New) is det.
%  Has no effect: reading shows no prompt.
prompt('', _).

%! prompt1(+Text) is det.
%  Shows Text, as the prompt for what is read next.
prompt1(Text) :- write(user_output, Text).

%! 'C'(?List, ?Word, ?Rest) is semidet.
%  List is Word followed by Rest.
'C'([Word|Rest], Word, Rest).

%! recorda(+Key, +Term) is det.
%  Records Term before the others of Key.
recorda(Key, Term) :- recorda(Key, Term, _).
%! recorda(+Key, +Term, -Reference) is det.
%  As recorda/2, giving a reference for erase/1.
recorda(Key, Term, Reference) :- skeleton(Key, Skeleton), asserta(record(Skeleton, Term), Reference).
%! recordz(+Key, +Term) is det.
%  Records Term after the others of Key.
recordz(Key, Term) :- recordz(Key, Term, _).
%! recordz(+Key, +Term, -Reference) is det.
%  As recordz/2, giving a reference for erase/1.
recordz(Key, Term, Reference) :- skeleton(Key, Skeleton), assertz(record(Skeleton, Term), Reference).

skeleton(Key, Skeleton) :- functor(Key, Name, Arity), functor(Skeleton, Name, Arity).

%! recorded(?Key, ?Term) is nondet.
%  Term is recorded under Key.
recorded(Key, Term) :- record(Key, Term).
%! recorded(?Key, ?Term, ?Reference) is nondet.
%  Term is recorded under Key, with Reference.
recorded(Key, Term, Reference) :- clause(record(Key, Term), true, Reference).
%! instance(+Reference, -Term) is semidet.
%  Term is the record or the clause of Reference.
instance(Reference, Term) :-
    clause(Head, Body, Reference),
    ( Head = record(_, Recorded), recorded(_, _, Reference) -> Term = Recorded ; Term = (Head :- Body) ).

%! flag(+Key, -Old, +New) is det.
%  Sets a counter, which starts at 0, to the value of New.
flag(Key, Old, New) :-
    ( counter(Key, Value) -> Old = Value ; Old = 0 ),
    ( atom(New) -> Next = New ; Next is New ),
    retractall(counter(Key, _)), assertz(counter(Key, Next)).

%! unknown(-Old, +New) is det.
%  With `fail`, calls of undefined predicates fail; with `trace` or `error` they raise an error.
unknown(Old, New) :-
    current_prolog_flag(unknown, Old),
    ( New == trace -> set_prolog_flag(unknown, error) ; set_prolog_flag(unknown, New) ).

%! numbervars(+Term) is det.
%  As numbervars/3, from 0.
numbervars(Term) :- numbervars(Term, 0, _).
%! concat(?First, ?Second, ?Whole) is nondet.
%  An older name of atom_concat/3.
concat(First, Second, Whole) :- atom_concat(First, Second, Whole).
%! simple(@Term) is semidet.
%  Term is not compound.
simple(Term) :- \+ compound(Term).
%! display(+Stream, @Term) is det.
%  Writes Term without operators.
display(Stream, Term) :- write_term(Stream, Term, [ignore_ops(true)]).
%! current_key(-Key) is nondet.
%  Something is recorded under Key.
current_key(Key) :- distinct(Key, record(Key, _)).
%! get_flag(+Key, -Value) is det.
%  The counter of flag/3 has Value.
get_flag(Key, Value) :- ( counter(Key, Found) -> Value = Found ; Value = 0 ).
%! set_flag(+Key, +Value) is det.
%  Sets the counter of flag/3.
set_flag(Key, Value) :- flag(Key, _, Value).
