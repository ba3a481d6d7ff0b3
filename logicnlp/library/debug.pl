:- module(debug,
    [ time/1, assertion/1, debug/1, nodebug/1, debug/3, print_message/2, print_message_lines/3,
      message_to_string/2, debugging/1, statistics/0, notrace/1, debugging/2
    ]).
:- meta_predicate notrace(0).
:- meta_predicate time(0), assertion(0).
:- dynamic topic/1.

%! time(:Goal) is nondet.
%  Calls Goal, and reports the steps and CPU time of each solution on standard error.
time(Goal) :-
    statistics(inferences, Steps), statistics(cputime, Seconds),
    ( catch(Goal, Error, (report(Steps, Seconds), throw(Error))) *-> report(Steps, Seconds)
    ; report(Steps, Seconds), fail
    ).

report(Steps0, Seconds0) :-
    statistics(inferences, Steps), statistics(cputime, Seconds),
    format(user_error, "% ~D inferences, ~3f CPU seconds~n", [Steps - Steps0, Seconds - Seconds0]).

%! assertion(:Goal) is det.
%  Raises assertion_failed(Goal) unless Goal holds. It binds nothing.
assertion(Goal) :- ( \+ Goal -> throw(error(assertion_failed(Goal), _)) ; true ).

%! debug(+Topic) is det.
%  Turns on the messages of Topic.
debug(Topic) :- assertz(topic(Topic)).
%! nodebug(+Topic) is det.
%  Turns off the messages of Topic.
nodebug(Topic) :- retractall(topic(Topic)).
%! debug(+Topic, +Format, +Arguments) is det.
%  Writes a line on standard error, if Topic is on.
debug(Topic, Format, Arguments) :- ( topic(Topic) -> print_message(debug, format(Format, Arguments)) ; true ).

%! print_message(+Kind, +Message) is det.
%  Writes an error term, format(Format, Arguments), or what prolog:message//1 makes of Message, on
%  standard error; `silent` does not.
print_message(Kind, Message) :-
    message_lines(Message, Lines),
    (   ( user:message_hook(Message, Kind, Lines) ; Kind == silent ) -> true
    ;   memberchk(Kind, [error, warning]) -> print_message_lines(user_error, '~w: '-[Kind], Lines)
    ;   print_message_lines(user_error, '% ', Lines)
    ).

message_lines(Message, Lines) :-
    nonvar(Message), current_predicate(prolog:message/3), phrase(prolog:message(Message), Lines), !.
message_lines(Message, [Format-Arguments]) :- nonvar(Message), Message = format(Format, Arguments), !.
message_lines(Message, ['~s'-[Text]]) :- '$describe'(Message, Text).

%! print_message_lines(+Stream, +Prefix, +Lines) is det.
%  Writes a list of Format-Arguments, formats and `nl`, with Prefix before each line.
print_message_lines(Stream, Prefix, Lines) :-
    ( Prefix = kind(_) -> Start = '' ; Start = Prefix ),
    maplist(piece(Stream, Start), [Start|Lines]),
    ( last(Lines, flush) -> flush_output(Stream) ; nl(Stream) ).

piece(Stream, Prefix, Piece) :-
    (   Piece == nl -> nl(Stream), piece(Stream, Prefix, Prefix)
    ;   memberchk(Piece, [flush, at_same_line]) -> true
    ;   ( Piece = Format-Arguments ; Piece = ansi(_, Format, Arguments) ) -> format(Stream, Format, Arguments)
    ;   format(Stream, Piece, [])
    ).

%! message_to_string(+Message, -String) is det.
%  String is what print_message/2 would write, without its prefix.
message_to_string(Message, String) :-
    message_lines(Message, Lines),
    with_output_to(string(String), ( current_output(Out), maplist(piece(Out, ''), Lines) )).
%! debugging(?Topic) is nondet.
%  The messages of Topic are on.
debugging(Topic) :- topic(Topic).
%! statistics is det.
%  Reports the steps and CPU time so far on standard error.
statistics :- report(0, 0).
%! debugging(+Topic, -IsOn) is det.
%  IsOn is `true` if the messages of Topic are on, and else `false`.
debugging(Topic, IsOn) :- ( topic(Topic) -> IsOn = true ; IsOn = false ).
%! notrace(:Goal) is semidet.
%  As once/1.
notrace(Goal) :- once(Goal).
