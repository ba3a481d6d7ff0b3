% Terms with named fields.
:- module(record,
    [ (record)/1, op(1150, fx, record)
    ]).
:- meta_predicate record(:).

%! record(+Declarations) is det.
%  As a directive, `record word(form, count:integer=0)` defines word_form/2, word_data/3,
%  set_form_of_word/3, set_word_field/3, set_word_fields/3 and /4, default_word/1, is_word/1, and
%  make_word/2 and /3.
record(Qualified) :-
    strip_module(Qualified, Module, Declarations), comma_list(Declarations, Records),
    forall(member(Record, Records), define(Module, Record)).

define(Module, Record) :-
    Record =.. [Name|Declared], maplist(field, Declared, Fields),
    findall(Clause, ( clause_of(Name, Fields, Sketch), spelt(Sketch, Clause) ), Clauses),
    compile_aux_clauses(Module:Clauses).

field(Declared, field(Name, Type, Default)) :-
    ( Declared = (Typed = Default) -> true ; Typed = Declared ),
    ( Typed = Name:Type -> true ; Name = Typed, Type = any ).

% In a sketch, Words/Arguments stands for the goal whose name is those words.
spelt(Sketch, Term) :-
    (   Sketch = Words/Arguments -> atomic_list_concat(Words, '_', Name), Term =.. [Name|Arguments]
    ;   Sketch =.. [Connective|Parts], memberchk(Connective, [:-, ',', ;, ->])
    ->  maplist(spelt, Parts, Spelt), Term =.. [Connective|Spelt]
    ;   Term = Sketch
    ).

clause_of(R, Fields, [default, R]/[Record]) :- maplist(arg(3), Fields, Defaults), Record =.. [R|Defaults].
clause_of(R, Fields, ([is, R]/[Term] :- nonvar(Term), Term = Record, maplist(record:may_be, Types, Values))) :-
    maplist(arg(2), Fields, Types), same_length(Fields, Values), Record =.. [R|Values].
clause_of(R, Fields, [R, F]/[Record, Value]) :- change(R, Fields, field(F, _, _), Value-Record, _).
clause_of(R, Fields, [R, data]/[F, Record, Value]) :- change(R, Fields, field(F, _, _), Value-Record, _).
clause_of(R, Fields, ([set, F, of, R]/[Value, Old, New] :- must_be(Type, Value))) :-
    change(R, Fields, field(F, Type, _), _-Old, Value-New).
clause_of(R, Fields, ([set, R, field]/[Setting, Old, New] :- [set, F, of, R]/[Value, Old, New])) :-
    member(field(F, _, _), Fields), Setting =.. [F, Value].
clause_of(R, _, ([set, R, fields]/[Settings, Old, New] :- [set, R, fields]/[Settings, Old, New, []])).
clause_of(R, _, [set, R, fields]/[[], Record, Record, []]).
clause_of(R, _, ( [set, R, fields]/[[Setting|Settings], Old, New, Others] :-
                      ( [set, R, field]/[Setting, Old, Next] -> Others = Rest ; Next = Old, Others = [Setting|Rest] ),
                      [set, R, fields]/[Settings, Next, New, Rest] )).
clause_of(R, _, ([make, R]/[Settings, Record] :- [make, R]/[Settings, Record, []])).
clause_of(R, _, ([make, R]/[Settings, Record, Others] :- [default, R]/[Old], [set, R, fields]/[Settings, Old, Record, Others])).

% Two records that differ only in one field.
change(R, Fields, Field, Was-Old, Is-New) :-
    nth1(N, Fields, Field), same_length(Fields, Before), nth1(N, Before, Was, Others), nth1(N, After, Is, Others),
    Old =.. [R|Before], New =.. [R|After].

may_be(Type, Value) :- ( var(Value) -> true ; is_of_type(Type, Value) ).
