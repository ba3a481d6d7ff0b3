import pytest

from logicnlp import Engine

PROGRAM = """% Birds, a whole file of them.

owl(barn).
owl(tawny).

%! hunts(?Bird) is nondet.
%  Bird hunts by night.

:- dynamic hunts/1, met/2.
hunts(X) :- owl(X).
hunts(nightjar).
/** A sentence
 * of one word. */
s --> [hoot].
% Mine, not the library's.
last(mine, mine).
"""


@pytest.mark.parametrize(
    ("what", "expected"),
    [
        ("owl", "owl/1 has 2 facts (birds.pl:3).\n"),
        ("hunts/1", "hunts/1 is dynamic, and has 1 fact and 1 rule (birds.pl:10).\n    hunts(?Bird) is nondet.\n    Bird hunts by night.\n"),
        ("met", "met/2 is dynamic, and has no clause.\n"),
        ("s//0", "s//0 has 1 grammar rule (birds.pl:14).\n    A sentence\n    of one word.\n"),
        ("last", "last/2 has 1 fact (birds.pl:16).\n    Mine, not the library's.\n"),
        ("huntz", "There is no help on huntz; did you mean hunts?\n"),
    ],
)  # fmt: skip
@pytest.mark.usefixtures("empty_folder")
def test_help_describes_a_programs_own_predicates(what, expected, cli, tmp_path, capsys):
    engine = Engine(sandbox=True)
    engine.consult_text(PROGRAM, name="birds.pl")
    engine.once(f"help({what})")
    assert capsys.readouterr().out == expected
    (tmp_path / "birds.pl").write_text(PROGRAM)
    assert cli("run", "birds.pl", "-g", f"help({what})").out == expected
