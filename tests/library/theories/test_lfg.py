"""Grammars that have nothing in common with the example."""

from logicnlp.grammar.theories import theory


def f_structure(grammar, sentence):
    [[_, matrix]] = next(grammar.parse(sentence).pictures())
    return matrix.features


def test_a_discontinuous_subject_in_ascii(judge):
    grammar = r"""
        s --> star(n: "{ (^ SUBJ) = ! (! CASE) =c erg | (^ OBJ) = ! (! CASE) =c abs }" | v).
        n --> [kurdungku]: "(^ PRED) = 'child', (^ CASE) = erg" | [maliki]: "(^ PRED) = 'dog', (^ CASE) = abs"
            | [witangku]: "(^ SIZE) = small; (^ CASE) = erg; (^ SIZE) ~= big; ~(^ TENSE)".
        v --> [wajilipinyi]: "(^ PRED) = 'chase<(^ SUBJ)(^ OBJ)>'"."""
    suite = """1 : maliki wajilipinyi kurdungku
        *witangku maliki wajilipinyi               # because completeness
        *maliki maliki wajilipinyi kurdungku       # because uniqueness
        *maliki kurdungku                          # because coherence"""
    made = judge("lfg", grammar, suite)
    assert '"maliki" is the OBJ of an f-structure' in made.parse("maliki").explain()[0].message
    found = f_structure(made, "witangku maliki wajilipinyi kurdungku")
    assert found["SUBJ"] == {"PRED": "'child'", "CASE": "erg", "SIZE": "small"}


def test_coordination(judge):
    grammar = """
        nondistributive([num, conj]).
        s --> np: "(↑ SUBJ) = ↓ (↓ CASE) = nom", vp: "(↑ TENSE)".
        vp --> v | vp: "↓ ∈ ↑", [and]: "(↑ CONJ) = and", vp: "↓ ∈ ↑".
        np --> np: "↓ ∈ ↑", [and]: "(↑ CONJ) = and (↑ NUM) = pl", np: "↓ ∈ ↑".
        np --> [he]: pronoun(nom) | [she]: pronoun(nom) | [him]: pronoun(acc).
        v --> [W]: [verb(W), "(↑ SUBJ NUM) = pl"], { member(W, [sing, dance]) } | [hit]: "(↑ PRED) = 'hit<SUBJ, OBJ>' (↑ TENSE) = pres".
        template(pronoun(c), "(↑ PRED) = 'pro' (↑ NUM) = sg (↑ CASE) = c").
        template(verb(p), "(↑ PRED) = 'p<SUBJ>' (↑ TENSE) = pres")."""
    suite = """1 : he and she sing and dance
        *he sing and dance          # because uniqueness
        *he and him sing            # because uniqueness
        *he and she sing and hit    # because completeness"""
    first, second = f_structure(judge("lfg", grammar, suite), "he and she sing and dance")[
        "MEMBERS"
    ]
    assert (first["PRED"], second["PRED"]) == ("'sing⟨SUBJ⟩'", "'dance⟨SUBJ⟩'")
    assert first["SUBJ"] is second["SUBJ"]


def test_relative_clauses_pro_drop_and_a_cycle(judge):
    grammar = """
        s --> opt(np: "(↑ SUBJ) = ↓"), v, opt(np: "(↑ OBJ) = ↓").
        np --> n, opt(rel: "↓ ∈ (↑ ADJ) (↓ HEAD) = ↑").
        rel --> [que]: "(↑ TOPIC PRED) = 'pro' (↑ TOPIC) = (↑ {SUBJ|OBJ})", s.
        n --> [perros]: "(↑ PRED) = 'perro'".
        v --> [veo]: "(↑ PRED) = 'ver<SUBJ, OBJ>' { (↑ SUBJ PRED) = 'yo' }" | [ladran]: "(↑ PRED) = 'ladrar<SUBJ>'"."""
    made = judge("lfg", grammar, "1 : veo perros que ladran\n*ladran # because completeness")
    assert f_structure(made, "veo perros que ladran")["OBJ"]["ADJ"][0]["PRED"] == "'ladrar⟨SUBJ⟩'"


def test_paths_without_brackets(judge):
    grammar = """
        s --> n: "↑SUBJ = ↓", v, opt(v: "↑XCOMP = ↓"), star(adv: "↓ ∈ ↑ADJ").
        n --> [she]: "↑PRED = 'pro' ↑NUM = sg" | [we]: "↑PRED = 'pro' ↑NUM = pl".
        v --> [sing]: "↑PRED = 'sing<↑SUBJ>'"
            | [helps]: "↑PRED = 'help<↑SUBJ ↑XCOMP>' ↑ XCOMP SUBJ = ↑ SUBJ ↑ SUBJ NUM = sg".
        adv --> [now]: "↑PRED = 'now'"."""
    made = judge("lfg", grammar, "1 : she helps sing now\n*we helps sing # because uniqueness")
    found = f_structure(made, "she helps sing now")
    assert found["XCOMP"]["SUBJ"] is found["SUBJ"]
    assert "adv*" in made.parse("we sing we").explain()[0].message


def test_choices_do_not_multiply(judge, monkeypatch):
    grammar = """
        s --> n: "(↑ SUBJ) = ↓", v, opt(s: "(↑ COMP) = ↓ (↓ MOOD) =c plain").
        n --> [we]: "(↑ PRED) = 'pro'".
        v --> [say]: [mood, "(↑ PRED) = 'say<SUBJ, COMP>'"] | [go]: [mood, "(↑ PRED) = 'go<SUBJ>'"].
        template(mood, "{ (↑ MOOD) = plain | (↑ MOOD) = wish }")."""
    monkeypatch.setattr(theory, "MAX_STEPS", 500_000)
    assert judge("lfg", grammar).parse("we say " * 16 + "we go").count() == 2


def test_slips(slips):
    start = 's --> v: "(↑ TENSE)". v --> [went]: past. template(past, "(↑ TENSE) = past").'
    cases = {
        'v --> [x]: "(↑ NUM = sg".': "expected ) before `= sg`",
        'v --> [x]: "(↑ PRED) = x<SUBJ>".': "a semantic form needs quotes: 'x<...>'",
        'v --> [x]: "(↑ OJB NUM) = sg".': 'did you mean "OBJ"?',
        'v --> NP: "(↑ OBJ) = ↓".': "write np for NP",
        'v --> [x]: "(SUBJ NUM) = sg".': "expected ↑ or ↓",
        'v --> [x]: "(↑ NUM) =".': "end where a value was expected",
        "v --> [x]: \"(↑ PRED) = 'x<SUBJ'\".": "expected >",
        'v --> [x]: "(↑ PRED) = x".': "needs quotes",
        "v --> [x]: \"(↑ PRED) = 'x<SUBJECT>'\".": "SUBJECT is not a governable function",
        'v --> [x]: "(↓ NUM) = sg".': "a word has no ↓",
        'v --> [x], "(↑ NUM) = sg".': "need a daughter and a colon",
        'v --> [x]: "(↑ TENCE) = past".': 'did you mean "TENSE"?',
        "v --> [x]: pst.": 'no template pst/0; did you mean "past"?',
        'template(loop, "@loop").': "uses itself",
        "v --> [x]: '(↑ NUM) = sg'.": "in double quotes",
        "v --> vp.": "vp is undefined",
    }
    slips("lfg", start, cases)
