import csv
import io
import json
import os
import zipfile
from pathlib import Path

import pytest

import logicnlp
from logicnlp.errors import Location
from logicnlp.grammar.marking import submissions
from logicnlp.grammar.marking.submissions import find_submissions
from logicnlp.grammar.workbench.suite import Case
from tests.grammar.marking import classroom

pytestmark = pytest.mark.usefixtures("empty_folder")

OWLS = "S -> 'owls' 'hoot' | 'owl' 'hoots'"


@pytest.fixture
def suite():
    Path("suite.txt").write_text(
        "owls hoot\n*owls hoots\n*owls sings\n2 : owl hoots\nowl\n*hoot  # because num\n"
    )
    return "suite.txt"


def zipped(members):
    data = io.BytesIO()
    with zipfile.ZipFile(data, "w", zipfile.ZIP_DEFLATED) as archive:
        for name, content in members.items():
            archive.writestr(name, content)
    return data.getvalue()


def test_a_faulty_grammar_costs_only_its_own_row(cli):
    Path("suite.txt").write_text(classroom.SUITE)
    expected = classroom.hand_in(Path("class"), 2)
    result = cli(
        "mark", "suite.txt", "class", "--time-limit", 2, "--memory-limit", 50, "-f", "json"
    )
    rows = [json.loads(line) for line in result.out.splitlines()]
    assert [row["grammar"] for row in rows] == [os.path.join("class", n) for n in sorted(expected)]
    marks = [(Path(row["grammar"]).name, row["passed"], row["error"]) for row in rows]
    assert classroom.wrong_rows(marks, expected) == []
    assert {row["passed"] + row["failed"] for row in rows} == {50}
    assert (result.status, result.err) == (1, "")


def test_a_grammar_that_no_limit_can_interrupt_is_killed(suite):
    Path("g.pl").write_text(
        "s --> [owls, hoot].\n:- _ is " + "+".join(["gcd(3**2000000, 7**1000000)"] * 9) + "."
    )
    [mark] = logicnlp.mark(suite, "g.pl", time_limit=0.2)
    assert (mark.passed, "was killed" in mark.error) == (0, True)


def test_the_table_and_the_feedback_give_reasons_and_unknown_words(cli, suite):
    Path("ann.cfg").write_text(OWLS, encoding="utf-16")
    result = cli("mark", suite, "ann.cfg", "--feedback", "notes")
    assert result.out.splitlines()[2].split(None, 3) == [
        *("ann.cfg", "3", "3"),
        '1 starred sentence fails only on an unknown word: "sings"',
    ]
    feedback = Path("notes/ann.cfg.txt").read_text("utf-8")
    assert "3 of 6 sentences pass" in feedback
    assert 'line 3: *owls sings\n  it is rejected only because the word "sings"' in feedback
    assert "line 4: owl hoots\n  it should have 2 parses, but has 1" in feedback
    assert "line 5: owl\n  it should parse, but does not: no rule fits" in feedback
    assert "line 6: *hoot\n  it is rejected for the wrong reason: not num" in feedback
    assert cli("mark", suite, "ann.cfg", "--feedback", "notes").status == 1
    Path("notes/ann.cfg.txt").write_text("my own notes")
    assert "is not feedback" in cli("mark", suite, "ann.cfg", "--feedback", "notes").err


def test_the_status_says_whether_all_passed_and_a_wrong_name_keeps_its_row(cli):
    assert cli("mark", "agreement.txt", "agreement").status == 0
    result = cli("mark", "agreement.txt", "nothing.cfg", "agreement", "-f", "csv")
    assert (result.status, len(result.out.splitlines())) == (2, 3)
    assert "nothing.cfg: there is no such file" in result.err


def test_names_in_a_zip_stay_text_and_stay_in_the_feedback_folder(cli, suite, tmp_path):
    names = ["../../up.cfg", "/root.cfg", "a\\..\\b.cfg", "x/con.cfg", "x/CON.cfg", "\x1b[2J.cfg"]
    Path("=1+1.zip").write_bytes(zipped(dict.fromkeys(names, OWLS)))
    result = cli("mark", suite, "=1+1.zip", "-f", "csv", "--feedback", "deep/er/notes")
    rows = list(csv.DictReader(io.StringIO(result.out)))
    assert {(row["grammar"][:9], row["passed"]) for row in rows} == {("'=1+1.zip", "3")}
    assert "\x1b" not in result.out
    written = [path for path in tmp_path.rglob("*.txt") if path.name != suite]
    assert {path.parent for path in written} == {tmp_path / "deep/er/notes"}
    assert len({path.name.lower() for path in written}) == len(names)


def test_a_folder_stands_for_its_grammars_and_zips_but_not_for_links(tmp_path):
    Path("class/ann").mkdir(parents=True)
    Path("class/ann/answer.txt").write_text(OWLS)
    Path("class/suite.txt").write_text("# S -> NP VP\nowls hoot")
    Path("class/essay.pdf").write_text(OWLS)
    inner = zipped({"g.pl": "s --> [].", "deeper.zip": zipped({"g.pl": ""})})
    Path("class/bo.zip").write_bytes(zipped({"__MACOSX/._g.pl": "", "in.zip": inner}))
    Path("class/cy.zip").write_bytes(b"PK damaged")
    Path("model.cfg").write_text(OWLS)
    Path("class/di.cfg").symlink_to(tmp_path / "model.cfg")
    with pytest.warns(logicnlp.LogicNLPWarning, match="essay.pdf"):
        found = find_submissions(["class"], "class/suite.txt")
    assert [(Path(s.name).as_posix(), (s.error or "")[:14]) for s in found] == [
        ("class/ann/answer.txt", ""),
        ("class/bo.zip/in.zip/deeper.zip", "zips are opene"),
        ("class/bo.zip/in.zip/g.pl", ""),
        ("class/cy.zip", "cannot read it"),
        ("class/di.cfg", "it is a link o"),
    ]


def test_zips_and_grammars_have_limits(monkeypatch):
    monkeypatch.setattr(submissions, "MAX_ZIP_BYTES", 20 << 20)
    large = b" " * (9 << 20)
    Path("one.zip").write_bytes(zipped({"large.cfg": large, "small.cfg": OWLS}))
    Path("all.zip").write_bytes(zipped({f"{n}.cfg": large for n in range(3)}))
    errors = [each.error for each in find_submissions(["one.zip", "all.zip"])]
    assert errors[:2] == ["it is over the limit of 8 MB", None]
    assert errors[2:] == ["unpacked, it is over the limit of 10,000 files or 20 MB"]


RULES, WORDS = "s --> n, v.\n", "n --> [owls].\nv --> [hoot].\n"


def rows_of(*places):
    marks = logicnlp.mark([Case("owls hoot", None, Location("suite"))], places)
    return {
        Path(mark.grammar).as_posix(): list(mark.parts) if mark.passed else mark.error
        for mark in marks
    }


def hand_in(files):
    for name, text in files.items():
        Path(name).parent.mkdir(parents=True, exist_ok=True)
        Path(name).write_text(text)


def test_a_grammar_loads_its_own_other_files_and_no_one_elses():
    work = {
        "all/ann/hw.pl": ":- include(words).\n" + RULES,
        "all/ann/words.pl": WORDS,
        "all/bo/hw.pl": RULES + ":- ['lib/nouns'].",
        "all/bo/lib/nouns.pl": ":- ensure_loaded(verbs).\nn --> [owls].",
        "all/bo/lib/verbs.pl": "v --> [hoot].".encode("utf-16"),
        "all/cy/hw.pl": RULES + ":- consult('../ann/words').",
        "all/di.pl": RULES + ":- consult('ann/words').",
        "all/ed.zip": zipped({"../ann/hw2.pl": RULES + ":- consult(words)."}),
    }
    Path("c.zip").write_bytes(zipped(work))
    rows = rows_of("c.zip")
    assert rows.pop("c.zip/all/ann/hw.pl") == ["words.pl"]
    assert rows.pop("c.zip/all/bo/hw.pl") == ["lib/nouns.pl", "lib/verbs.pl"]
    assert ["sandbox cannot load" in error for error in rows.values()] == [True] * 3


def test_a_folder_is_one_students_only_if_it_looks_it():
    hand_in({"ann/hw.pl": RULES + ":- [words].", "ann/words.pl": WORDS})
    assert rows_of("ann") == rows_of("ann/hw.pl") == {"ann/hw.pl": ["words.pl"]}
    hand_in({"two/a.pl": ":- [b].", "two/b.pl": RULES + WORDS})
    assert "sandbox" in rows_of("two")["two/a.pl"]
    hand_in({f"many/{n}.pl": RULES + ":- [words]." for n in range(4)} | {"many/words.pl": WORDS})
    found = find_submissions(["ann", "many"])
    assert [bool(each.parts) for each in found] == [True] + [False] * 5


def test_a_wrong_suffix_is_marked_and_a_student_with_no_grammar_has_a_row():
    hand_in(
        {
            "c/ann/hw.pl": OWLS,
            "c/ann/notes.txt": "I began with S -> NP VP.",
            "c/bo/hw.cgf": RULES + WORDS,
            "c/cy/hw.docx": OWLS,
        }
    )
    with pytest.warns(logicnlp.LogicNLPWarning, match="notes.txt"):
        rows = rows_of("c")
    assert rows == {"c/ann/hw.pl": [], "c/bo/hw.cgf": [], "c/cy": "it holds no grammar: hw.docx"}


def test_the_grammars_in_the_place_of_the_suite(cli, suite):
    hand_in({"class/ann.cfg": OWLS})
    assert "The suite comes first" in cli("mark", "class", suite).err
