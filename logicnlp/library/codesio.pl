% Reading from lists of codes, and writing to them. The names with `chars` mean codes too.
:- module(codesio,
    [ format_to_codes/3, write_to_codes/2, with_output_to_codes/2, read_from_codes/2,
      open_codes_stream/2, format_to_chars/3, write_to_chars/2, with_output_to_chars/2,
      read_from_chars/2, open_chars_stream/2, write_term_to_codes/3, atom_to_chars/2,
      number_to_chars/2, format_to_codes/4, write_to_codes/3, write_term_to_codes/4,
      with_output_to_codes/3, read_term_from_codes/3, format_to_chars/4, write_to_chars/3,
      with_output_to_chars/3, read_term_from_chars/3
    ]).
:- meta_predicate with_output_to_codes(0,?,?), with_output_to_chars(0,?,?).
:- meta_predicate with_output_to_codes(0,?), with_output_to_chars(0,?).

%! format_to_codes(+Format, +Arguments, -Codes) is det.
%  Codes are what format/2 would write.
format_to_codes(Format, Arguments, Codes) :- format(codes(Codes), Format, Arguments).
%! write_to_codes(@Term, -Codes) is det.
%  Codes are what write/1 would write.
write_to_codes(Term, Codes) :- format(codes(Codes), '~w', [Term]).
%! with_output_to_codes(:Goal, -Codes) is semidet.
%  Codes are what Goal writes.
with_output_to_codes(Goal, Codes) :- with_output_to(codes(Codes), Goal).
%! read_from_codes(+Codes, -Term) is det.
%  Term is read from Codes.
read_from_codes(Codes, Term) :- atom_to_term(Codes, Term, _).
%! open_codes_stream(+Codes, -Stream) is det.
%  Stream reads Codes.
open_codes_stream(Codes, Stream) :- open_string(Codes, Stream).
%! format_to_chars(+Format, +Arguments, -Codes) is det.
%  As format_to_codes/3.
format_to_chars(Format, Arguments, Codes) :- format_to_codes(Format, Arguments, Codes).
%! write_to_chars(@Term, -Codes) is det.
%  As write_to_codes/2.
write_to_chars(Term, Codes) :- write_to_codes(Term, Codes).
%! with_output_to_chars(:Goal, -Codes) is semidet.
%  As with_output_to_codes/2.
with_output_to_chars(Goal, Codes) :- with_output_to_codes(Goal, Codes).
%! read_from_chars(+Codes, -Term) is det.
%  As read_from_codes/2.
read_from_chars(Codes, Term) :- read_from_codes(Codes, Term).
%! open_chars_stream(+Codes, -Stream) is det.
%  As open_codes_stream/2.
open_chars_stream(Codes, Stream) :- open_codes_stream(Codes, Stream).
%! write_term_to_codes(@Term, -Codes, +Options) is det.
%  Codes are what write_term/2 would write.
write_term_to_codes(Term, Codes, Options) :- format(codes(Codes), '~W', [Term, Options]).
%! atom_to_chars(+Atom, -Codes) is det.
%  As atom_codes/2.
atom_to_chars(Atom, Codes) :- atom_codes(Atom, Codes).
%! number_to_chars(+Number, -Codes) is det.
%  As number_codes/2.
number_to_chars(Number, Codes) :- number_codes(Number, Codes).
%! format_to_codes(+Format, +Arguments, -Codes, ?Tail) is det.
%  As format_to_codes/3, with Tail after the last code.
format_to_codes(Format, Arguments, Codes, Tail) :- format(codes(Codes, Tail), Format, Arguments).
%! write_to_codes(@Term, -Codes, ?Tail) is det.
%  As write_to_codes/2, with Tail after the last code.
write_to_codes(Term, Codes, Tail) :- format(codes(Codes, Tail), '~w', [Term]).
%! write_term_to_codes(@Term, -Codes, ?Tail, +Options) is det.
%  As write_term_to_codes/3, with Tail after the last code.
write_term_to_codes(Term, Codes, Tail, Options) :- format(codes(Codes, Tail), '~W', [Term, Options]).
%! with_output_to_codes(:Goal, -Codes, ?Tail) is semidet.
%  As with_output_to_codes/2, with Tail after the last code.
with_output_to_codes(Goal, Codes, Tail) :- with_output_to(codes(Codes, Tail), Goal).
%! read_term_from_codes(+Codes, -Term, +Options) is det.
%  Term is read from Codes, as by read_term/2.
read_term_from_codes(Codes, Term, Options) :- string_codes(Text, Codes), term_string(Term, Text, Options).
%! format_to_chars(+Format, +Arguments, -Codes, ?Tail) is det.
%  As format_to_codes/4.
format_to_chars(Format, Arguments, Codes, Tail) :- format_to_codes(Format, Arguments, Codes, Tail).
%! write_to_chars(@Term, -Codes, ?Tail) is det.
%  As write_to_codes/3.
write_to_chars(Term, Codes, Tail) :- write_to_codes(Term, Codes, Tail).
%! with_output_to_chars(:Goal, -Codes, ?Tail) is semidet.
%  As with_output_to_codes/3.
with_output_to_chars(Goal, Codes, Tail) :- with_output_to_codes(Goal, Codes, Tail).
%! read_term_from_chars(+Codes, -Term, +Options) is det.
%  As read_term_from_codes/3.
read_term_from_chars(Codes, Term, Options) :- read_term_from_codes(Codes, Term, Options).
