% Names from earlier versions of SWI-Prolog.
:- module(backcomp,
    [ write_ln/1, flush/0, displayq/1, proper_list/1, free_variables/2, hash_term/2, checklist/2,
      sublist/3, merge/3, merge_set/3, substring/4, atomic_concat/3, read_clause/3,
      read_variables/2, setup_and_call_cleanup/3, feature/2, set_feature/2, current_module/2,
      export_list/2, read_clause/1, read_clause/2, displayq/2, at_initialization/1
    ]).
:- meta_predicate at_initialization(0).
:- meta_predicate checklist(1,?), sublist(1,?,?), setup_and_call_cleanup(0,0,0).

%! write_ln(@Term) is det.
%  As writeln/1.
write_ln(Term) :- writeln(Term).
%! flush is det.
%  As flush_output/0.
flush :- flush_output.
%! displayq(@Term) is det.
%  Writes Term quoted and without operators.
displayq(Term) :- write_term(Term, [ignore_ops(true), quoted(true)]).
%! proper_list(@Term) is semidet.
%  As is_list/1.
proper_list(Term) :- is_list(Term).
%! free_variables(@Term, -Variables) is det.
%  As term_variables/2.
free_variables(Term, Variables) :- term_variables(Term, Variables).
%! hash_term(@Term, -Hash) is det.
%  As term_hash/2.
hash_term(Term, Hash) :- term_hash(Term, Hash).
%! checklist(:Goal, ?List) is nondet.
%  As maplist/2.
checklist(Goal, List) :- maplist(Goal, List).
%! sublist(:Test, +List, -In) is det.
%  As include/3.
sublist(Test, List, In) :- include(Test, List, In).
%! merge(+A, +B, -Merged) is det.
%  Merged has the elements of two ordered lists, in order.
merge(A, B, Merged) :- append(A, B, Both), msort(Both, Merged).
%! merge_set(+A, +B, -Union) is det.
%  As ord_union/3.
merge_set(A, B, Union) :- ord_union(A, B, Union).
%! substring(+Text, +Start, +Length, -Part) is semidet.
%  As sub_string/5, counting from 1.
substring(Text, Start, Length, Part) :- Before is Start - 1, sub_string(Text, Before, Length, _, Part).
%! atomic_concat(+A, +B, -Atom) is det.
%  Atom is the two atomic terms, joined.
atomic_concat(A, B, Atom) :- atomic_list_concat([A, B], Atom).
%! read_clause(+Stream, -Term, +Options) is det.
%  As read_term/3, but it reports a syntax error and reads on.
read_clause(Stream, Term, Options) :- read_term(Stream, Term, [syntax_errors(dec10)|Options]).
%! read_variables(-Term, -Bindings) is det.
%  Reads Term, with Name=Variable for its variables.
read_variables(Term, Bindings) :- read_term(Term, [variable_names(Bindings)]).
%! setup_and_call_cleanup(:Setup, :Goal, :Cleanup) is nondet.
%  As setup_call_cleanup/3.
setup_and_call_cleanup(Setup, Goal, Cleanup) :- setup_call_cleanup(Setup, Goal, Cleanup).
%! feature(?Flag, ?Value) is nondet.
%  As current_prolog_flag/2.
feature(Flag, Value) :- current_prolog_flag(Flag, Value).
%! set_feature(+Flag, +Value) is det.
%  As set_prolog_flag/2.
set_feature(Flag, Value) :- set_prolog_flag(Flag, Value).
%! current_module(?Module, ?File) is nondet.
%  File declares Module.
current_module(Module, File) :- module_property(Module, file(File)).
%! export_list(+Module, -Indicators) is semidet.
%  Module exports these.
export_list(Module, Indicators) :- module_property(Module, exports(Indicators)).
%! read_clause(-Term) is det.
%  As read_clause/3, from the current input.
read_clause(Term) :- current_input(Stream), read_clause(Stream, Term, []).
%! read_clause(+Stream, -Term) is det.
%  As read_clause/3, with no options.
read_clause(Stream, Term) :- read_clause(Stream, Term, []).
%! displayq(+Stream, @Term) is det.
%  Writes Term quoted and without operators.
displayq(Stream, Term) :- write_term(Stream, Term, [ignore_ops(true), quoted(true)]).
%! at_initialization(:Goal) is det.
%  As initialization/1.
at_initialization(Goal) :- initialization(Goal).
