"""The predicates that large programs take from SWI-Prolog. Where `swipl` is installed, it must agree."""

import shutil
import subprocess

import pytest

from logicnlp import Engine, PrologError
from tests.prolog import table

PROGRAM = r"""
:- multifile user:file_search_path/2.
user:file_search_path(corpus, data).
user:file_search_path(tagged, corpus(tags)).
user:file_search_path(library, data).
portray(secret(_)) :- write(hidden).
:- multifile prolog:message//1.
prolog:message(late(N)) --> ['~w late'-[N], nl, 'hurry'].
:- format_predicate(y, twice(_, _)).
twice(N, X) :- format('~w:~w~w', [N, X, X]).
:- dynamic rem/2.

depth(leaf, D) => D = 0.
depth(node(X, X), D) => D = same.
depth(node(L, _), D), nonvar(L) => depth(L, E), D is E + 1.
hello() :- write(hi).
letters([C|Cs]) --> [C], { code_type(C, alpha) }, !, letters(Cs).
letters([]) --> [].
"""
FILES = {
    "data/tags/verbs.pl": ":- module(verbs, [verb/1, modal/1]).\n:- op(200, xfx, takes).\nverb(row). modal(may).\n",
    "data/plain.pl": "plain(1).\n:- prolog_load_context(term_position, P), stream_position_data(line_count, P, L), write(L).\n",
    "data/own.pl": ":- module(own, [go/0]).\n:- redefine_system_predicate(write(_)).\nwrite(X) :- print([X]).\ngo :- write(a).\n",
    "data/ending.pl": "term_expansion(end_of_file, [(:- write(bye)), end_of_file]).\n",
    "data/terms.txt": "a takes b.\n\n  c(X, Y, X).\n",
    "data/raw.pl": ":- module(raw, [slash/1]).\n:- set_prolog_flag(character_escapes, false).\nslash('a\\n').\n",
    "data/long.pl": "notice('One.\nTwo.\n').\n",
    "data/text.xml": '<s n="1" xmlns="u">\n <w> a &amp;\n b</w><?p q?> c </s>',
    "data/word.pl": ":- use_module(library(record)).\n:- record word(form, count:integer=0).\n",
    "data/hooks.pl": """:- module(_, [go/0], []).
        :- multifile system:goal_expansion/2.
        system:goal_expansion(say(X), write(X)).
        user:term_expansion(two(X), P, three(Y), P) :- Y is X + 1.
        term_expansion(one(X), two(Y)) :- Y is X + 1.
        one(1).
        go :- three(X), say(X).
        """,
    "data/cells.tsv": "ibis\t2\n",
}
CASES = r"""
use_module(tagged(verbs)), verb(X), write(X)                                  ==> row
load_files(tagged(verbs), [imports([modal/1])]), modal(X), \+ catch(verb(_), _, fail), write(X) ==> may
load_files('data/plain', [module(m)]), m:plain(X), write(X)                   ==> 21
load_files('data/plain', []), load_files('data/plain', [if(not_loaded)]), load_files(none, [if(exists)]) ==> 2
ensure_loaded(library(plain)), unload_file(library(plain)), \+ catch(plain(_), _, fail) ==> 2
open_string("fact(7).", S), load_files(text, [stream(S)]), fact(X), write(X)  ==> 7
use_module('data/own'), go, write(b)                                          ==> [a]b
consult('data/ending')                                                        ==> bye
exists_source(library(csv)), \+ exists_source(library(zebra)), write(ok)      ==> ok
use_module(tagged(verbs)), module_property(verbs, exports(E)), msort(E, L), write(L) ==> [modal/1,verb/1]
absolute_file_name(tagged(verbs), F, [file_type(prolog), access(read)]), file_base_name(F, B), write(B) ==> verbs.pl
absolute_file_name(tags, F, [relative_to(data), file_type(directory)]), exists_directory(F), write(ok) ==> ok
( absolute_file_name(none, _, [access(read), file_errors(fail)]) -> true ; write(no) ) ==> no
expand_file_name('data/{p,o}*.pl', L), write(L)                               ==> [data/own.pl,data/plain.pl]
make_directory_path('x/y'), copy_file('data/cells.tsv', 'x/y/c'), rename_file('x/y/c', 'x/d'), size_file('x/d', N), write(N) ==> 7
working_directory(Old, data), access_file('own.pl', read), working_directory(_, Old), access_file(new, write), write(ok) ==> ok
file_base_name('a/b/', B), file_directory_name('a/b/', D), write(B+D)         ==> b+a
setenv('IBIS', wades), getenv('IBIS', V), unsetenv('IBIS'), \+ getenv('IBIS', _), write(V) ==> wades
use_module(tagged(verbs)), open('data/terms.txt', read, S), read_term(S, T, [module(verbs)]), write_term(T, [module(verbs)]), write(T) ==> a takes btakes(a,b)
open('data/terms.txt', read, S), read_term(S, _, [syntax_errors(dec10), term_position(P), singletons([N=_])]), stream_position_data(line_count, P, L), stream_position_data(line_position, P, C), write(N/L/C) ==> Y/3/2
open('data/terms.txt', read, S), seek(S, 2, bof, _), peek_string(S, 5, T), read_line_to_string(S, _), line_count(S, N), write(T/N) ==> takes/2
open_null_stream(S), format(S, 'ab~ncde', []), line_count(S, L), line_position(S, P), character_count(S, C), write(L/P/C) ==> 2/3/6
new_memory_file(F), open_memory_file(F, write, O), write(O, 'a. '), close(O), open_memory_file(F, append, P), write(P, 'b. '), close(P), open_memory_file(F, read, I), read(I, _), read(I, T), write(T) ==> b
open_string("abc", S), copy_stream_data(S, current_output, 2)                 ==> ab
format('~w~t~3|~w~t~6|~w', [stork, a, b])                                     ==> storka  b
current_output(S), format(S, '<~@>', [write(S, a)])                          ==> <a>
process_create(path(true), [], [stdout(null)]), shell('exit 3', S), write(S)  ==> 3
format('~y ~3y', [a, b])                                                      ==> default:aa 3:bb
writef('%5l|%5r|%4c|%s%r\\65', [a, b, c, [104,105], -, 2])                    ==> a    |    b|  c |hi--A
print(f(secret(1), 'B')), write_term([secret(2)], [portray(true)])            ==> f(hidden,'B')[hidden]
writeq([f(x) is 1, a mod b, 1 - -1, '$VAR'('Who'), $a])                       ==> [f(x)is 1,a mod b,1- -1,Who,$a]
T = f(X, _, X), numbervars(T, 3, E, [singletons(true)]), print(T-E)           ==> f(D,_,D)-4
format_time(current_output, '%F %T %j %a %e|%:z', date(2024,3,1,7,5,9,-3600,-,-)) ==> 2024-03-01 07:05:09 061 Fri  1|+01:00
stamp_date_time(86400.5, D, 'UTC'), date_time_stamp(D, S), write(D-S)         ==> date(1970,1,2,0,0,0.5,0,UTC,-)-86400.5
parse_time('1970-01-02T00:00:00Z', S), day_of_the_week(date(2024,3,3), D), write(S/D) ==> 86400.0/7
xml_write(current_output, element(s, [id='"'], [element(w, [], ['a<b']), element(gap, [], [])]), [header(false)]) ==> <s id="&quot;">~  <w>a&lt;b</w>~  <gap/>~</s>
print_term(np(det(the), [aaaaaaaaaa, bbbbbbbbbb]), [right_margin(20)])        ==> np(det(the),~   [ aaaaaaaaaa,~     bbbbbbbbbb~   ])
csv_read_file('data/cells.tsv', R), writeq(R)                                 ==> [row(ibis,2)]
csv_write_file('t.csv', [r('a,"b"', 1.5), r('x\ny', '')]), csv_read_file('t.csv', R), writeq(R) ==> [row('a,"b"',1.5),row('x\ny','')]
phrase(csv(R, [separator(59), convert(false), strip(true), match_arity(false)]), `1; B\n2`), writeq(R) ==> [row('1','B'),row('2')]
catch(phrase(csv(_), `a,b\nc\n`), error(E, _), write(E))                      ==> domain_error(row_arity(2),1)
phrase_from_file((letters(L), [9,50,10]), 'data/cells.tsv'), format('~s', [L]) ==> ibis
list_to_rbtree([b-2, a-1, d-4], A), rb_insert_new(A, c, 3, B), rb_delete(B, a, C), rb_apply(C, d, succ, D), rb_next(D, b, K, _), rb_previous(D, d, J, _), rb_visit(D, L), write(K/J/L) ==> c/c/[b-2,c-3,d-5]
tokenize_atom('it''s 3.5e1-2 a_b', L), writeq(L)                              ==> [it,'\'',s,35.0,-2,a,'_',b]
atom_to_stem_list('Hopping ponies, agreed: generalizations controlling', L), write(L) ==> [hop,poni,agre,gener,control]
depth(node(node(leaf, a), b), D), depth(node(Q, Q), S), write(D/S)            ==> 2/same
catch(depth(_, _), error(existence_error(E, _), _), write(E))                 ==> matching_rule
catch(depth(node(_, _), _), error(existence_error(E, _), _), write(E))        ==> matching_rule
hello, hello(), compound_name_arity(T, f, 0), writeq(T)                       ==> hihif()
subsumes(f(X, b), f(a, b)), \+ subsumes_term(Y, f(Y)), mapsubterms([a,z]>>true, g(f(X)), T), write(T) ==> g(f(z))
message_to_string(late(3), S), write(S)                                       ==> 3 late~hurry
on_exception(B, raise_exception(up), write(B)), is_digit(0'7), format_to_codes('~w', [x], C), write(C) ==> up[120]
setof(_-N, member(N, [1,2,3]), S), pairs_values(S, Ns), write(Ns)             ==> [3,2,1]
write('.'-punct), writeq(dynamic('A')), writeq(f(x) mod (a,b)), writeq(f(x) mod 'B') ==> (.)-punctdynamic'A'f(x)mod(a,b)f(x)mod'B'
write_term('it''s\n', [quoted(on), character_escapes(off)])                   ==> 'it''s~'
include([C]>>char_type(C, alpha), [a,'1','_'], L), write(L)                   ==> [a]
current_prolog_flag(dialect, swi), current_prolog_flag(version, V), V > 70000, write(ok) ==> ok
use_module('data/raw'), slash(S), write(S), atom_to_term('\'\\n\'', N, _), write(N) ==> a\n~
consult('data/long'), notice(N), write(N)                                     ==> One.~Two.~
load_xml('data/text.xml', X, [space(remove)]), print(X)                       ==> [element(s,[n='1',xmlns=u],[element(w,[],['a & b']),pi('p q'),c])]
load_xml_file('data/text.xml', [element(_, _, [X|_])]), print(X)              ==> '\n '
open('data/text.xml', read, S), load_structure(S, [element(N, _, [element(_, _, T)|_])], [dialect(xmlns), space(default), cdata(string)]), print(N-T) ==> (u:s)-[" a & b"]
concurrent_maplist(succ, [1,2], L), concurrent(2, [member(X, L)], []), with_mutex(m, write(L-X)) ==> [2,3]-2
oset_power([a,b], P), oset_dint([[a,b],[b]], I), print(P-I)                   ==> [[],[a],[a,b],[b]]-[b]
push_operators([op(200, xfy, of), op(0, yfx, mod)]), print(of(a, mod(b,c))), pop_operators, print(of(a, mod(b,c))) ==> a of mod(b,c)of(a,b mod c)
nth_clause(letters(_,_,_), 2, R), clause(H, _, R), arg(1, H, A), nth_clause(_, N, R), clause_property(R, predicate(P)), print(A-N-P) ==> []-2-(user:letters/3)
source_file(twice(_,_), F), is_absolute_file_name(F), file_base_name(F, B), predicate_property(twice(_,_), line_count(L)), write(B:L) ==> program.pl:10
m:context_module(M), pi_head(P, m:f(a)), extend_goal(f(a), [b], G), mkconj(true, G, C), print([M,P,C]) ==> [m,m:f/1,f(a,b)]
forall(member(B, [stem,stim,setm,ste,steam,other]), ignore((dwim_match(stem, B, D), write(D/'')))) ==> equal/mismatched_char/transposed_char/inserted_char/inserted_char/
include(wildcard_match('?[a-c]*{s,ed}'), [cats,dogs,based,cat], L), sub_atom_icasechk('ABC', S, bc), write(L-S) ==> [cats,based]-1
consult('data/word'), make_word([form(ox)], W), set_count_of_word(2, W, V), word_count(W, N), is_word(V), print(V-N) ==> word(ox,2)-0
term_singletons(f(X,Y,X), [V]), V == Y, foldsubterms([I,A,B]>>(integer(I), B is A+I), f(1,g(2)), 0, S), write(S) ==> 3
put_attrs(X, att(a,1,att(b,2,[]))), del_attr(X, a), get_attrs(X, A), del_attrs(X), \+ attvar(X), print(A) ==> att(b,2,[])
findall(K-L, group_by(K, V, member(K-V-_, [b-1-x,a-2-y,b-3-z]), L), R), print(R) ==> [a-[2],b-[1,3]]
use_module(library(dcg/high_order)), phrase(foreach(member(X, [a,b]), [X], [-]), L), print(L) ==> [a,-,b]
forall(member(G, [true,fail,throw(a),member(_,[1,2])]), ignore(catch(setup_call_catcher_cleanup(true, G, C, print(C)), _, true))) ==> exitfailexception(a)!
write_to_codes([1+2+3+4], Cs, `!`), format('~s', [Cs]) ==> [1+2+3+4]!
assertz(m:verb(row)), current_predicate(M:verb/1), current_predicate(verb, N:_), predicate_property(O:verb(_), dynamic), write([M,N,O]) ==> [m,m,m]
use_module('data/hooks'), go                                                  ==> 3
open('data/cells.tsv', update, S), write(S, 'I'), close(S), read_file_to_string('data/cells.tsv', T, []), print(T) ==> "Ibis\t2\n"
at_halt(write(b)), write(a)                                                   ==> ab
at_halt(write(b)), write(a), halt                                             ==> ab
atom_to_term('\'a\\\n  b\'', A, _), write(A)                                  ==> ab
portray_clause((a --> \+ (b, c), {d}, [e])), portray_clause((?- f, g))        ==> a -->~    \+ ( b,~         c~       ),~    { d~    },~    [e].~?- f,~   g.~
list_to_heap([1-a,1-b,0-c,1-d,2-e,1-f], H), heap_to_list(H, L), delete_from_heap(H, P, b, G), min_of_heap(G, _, J, _, K), write(L/P/J/K) ==> [0-c,1-b,1-a,1-d,1-f,2-e]/1/c/a
"""


@pytest.fixture
def folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    for name, text in {**FILES, "program.pl": PROGRAM}.items():
        (tmp_path / name).parent.mkdir(parents=True, exist_ok=True)
        (tmp_path / name).write_text(text)


@pytest.mark.parametrize(("goal", "expected"), table(CASES))
def test_goal(goal, expected, folder, cli):
    status, out, _ = cli("run", "program.pl", "-g", goal)
    assert (status, out) == (0, expected.replace("~", "\n"))


@pytest.mark.skipif(not shutil.which("swipl"), reason="swipl is not installed")
@pytest.mark.parametrize(("goal", "expected"), table(CASES))
def test_swi_prolog_agrees(goal, expected, folder):
    command = ["swipl", "-q", "-g", goal, "-t", "halt", "program.pl"]
    done = subprocess.run(command, capture_output=True, text=True, stdin=subprocess.DEVNULL)
    assert done.stdout == expected.replace("~", "\n"), done.stderr


@pytest.mark.parametrize(
    ("goal", "message"),
    table(r"""
    write_term(a, [dotlists(true)])                         ==> not support the option dotlists
    read_term_from_atom(a, _, [subterm_positions(_)])       ==> not support the option subterm_positions
    open(x, write, _, [lock(write)])                        ==> not support the option lock
    load_files(x, [format(qlf)])                            ==> not support the option format
    use_module(library(clpfd))                              ==> \(CLP\) is left out
    use_module(library(chr))                                ==> \(CHR\) are left out
    assertz(file_search_path(a, a(b))), consult(a(x))       ==> leads back to itself
    load_xml(string("<a>\n<b></a>"), _, [])                 ==> <text>:2:6: .*mismatched tag
    load_structure(string("<a>"), _, [dialect(html)])       ==> not support the option dialect
    qsave_program(a)                                        ==> no saved states
    phrase(csv(_), `a,"b`)                                  ==> never closed
    catch(abort, _, true)                                   ==> aborted
    """),
)
def test_what_cannot_be_done_is_said(goal, message, folder):
    with pytest.raises(PrologError, match=message):
        Engine().once(goal)


@pytest.mark.parametrize(
    "goal",
    [
        *("absolute_file_name(a, _, [])", "access_file(a, read)", "expand_file_name(*, _)"),
        *(
            "directory_files('.', _)",
            "working_directory(D, D)",
            "make_directory(a)",
            "size_file(a, _)",
        ),
        *(
            "rename_file(a, b)",
            "copy_file(a, b)",
            "tmp_file(a, _)",
            "time_file(a, _)",
            "same_file(a, b)",
        ),
        *(
            "getenv('HOME', _)",
            "setenv(a, b)",
            "unsetenv(a)",
            "shell(true)",
            "process_create(a, [], [])",
            "unix(system(true))",
        ),
        *("load_files(program, [if(exists)])", "exists_source(program)", "source_file(_)"),
        *("phrase_from_file([], a)", "csv_read_file(a, _)", "csv_write_file(a, [])"),
        "load_xml('data/text.xml', _, [])",
        "assertz(file_search_path(here, '.')), consult(here(program))",
    ],
)
def test_a_sandbox_refuses(goal, folder):
    with pytest.raises(PrologError, match="permission error"):
        Engine(sandbox=True).once(goal)


def test_xml_fetches_nothing_and_cannot_swell(folder):
    def load(declarations, text):
        xml = f"<!DOCTYPE a [{declarations}]><a>{text}</a>"
        return Engine().once(f"load_xml(string('{xml}'), [element(a, [], Content)], [])")

    assert load('<!ENTITY e SYSTEM "data/cells.tsv">', "&e;")["Content"] == []
    with pytest.raises(PrologError, match="entities add more"):
        load(f'<!ENTITY e "{"x" * 200_000}">', "&e;" * 60)


def test_a_sandbox_has_only_the_shipped_libraries(folder):
    goal = "assertz(library_directory('.')), exists_source(library(program))"
    assert Engine().once(goal)
    assert not Engine(sandbox=True).once(goal)
