"""From WordNet and the treebanks' usage to lexical entries, as Prolog text."""

import re
from collections import Counter
from collections.abc import Iterator
from typing import NamedTuple

from scripts.lexicon.usage import Usage
from scripts.lexicon.wordnet import PERSONS, Sense, WordNet

# WordNet's lexicographer files
ANIMALS, GROUPS, TIMES = 5, 14, 28
COUNTED = {ANIMALS, 6, 8, GROUPS, 15, 17, PERSONS, 20, 23, 25, TIMES}
SUBSTANCES = {13, 27}
# WordNet's sentence frames
FRAMES = {
    "none": {1, 2, 3, 23},
    "pp": {4, 12, 13, 22, 27},
    "np": {8, 9, 10, 11, 15, 16, 17, 19, 20, 21, 30, 31},
    "np_np": {14},
    "np_of": {18},
    "adjp": {6, 7},
    "np_adjp": {5},
    "np_inf": {24},
    "np_base": {25},
    "that": {26},
    "inf": {28},
    "wh": {29},
    "ing": {33},
}
# Only the grammar's own lists can tell these from their like, or from the treebanks' slips.
UNSURE_FRAMES = {"base", "passive", "np_passive", "np_base"}
# A frame that the grammar lists for a verb rules these out, which would repeat its readings.
RIVAL_FRAMES = {
    "none": {"pp"},
    "pp": {"none"},
    "np_pp": {"np"},
    "raising": {"inf"},
    "np_raising": {"np_inf"},
    "promise": {"np_inf"},
    "dummy_that": {"that"},
    "nominal": {"np"},
    "weather": {"none", "pp"},
    "on": {"none", "pp"},
    "to": {"none", "pp"},
}
SEXES = {
    "female": "woman|female|girl|wife|mother|sister|daughter",
    "male": "man|male|boy|husband|father|brother|son",
}
NAMED_SEXES = {  # their glosses do not begin by saying so
    "female": "lady queen princess bride nun widow woman girl aunt duchess goddess heroine mum mom",
    "male": "gentleman guy king prince lord monk man boy uncle duke dad lad groom sir",
}
LEAST_SHARE = 0.03  # of a word's uses, for a class or a frame to count
LEAST_USES = 3


class Listed(NamedTuple):
    """What the grammar's own files have."""

    classes: dict[str, set[str]]
    irregulars: dict[str, dict[str, list[str]]]  # by stem, then by rule
    frames: dict[str, set[str]]


class Entries:
    def __init__(self, wordnet: WordNet, usage: Usage, listed: Listed) -> None:
        self._wordnet, self._usage, self._listed = wordnet, usage, listed
        self._inflected = {
            (form, name)
            for (stem, name), forms in wordnet.exceptions.items()
            for form in forms
            if form != stem and self._uses(stem)[name] >= self._uses(form)[name] / 4
            if name != "v" or self._uses(form)[name] < 2  # "bore" is a verb of its own too
        } | {
            (form, "n") for rules in listed.irregulars.values() for form in rules.get("plural", ())
        }

    def words(self) -> set[str]:
        seen = (word for word in self._usage.classes if re.fullmatch("[a-z]+", word))
        frequent = {word for word in seen if self.frequency(word) >= LEAST_USES}
        return frequent | {word for word, _ in self._wordnet.senses}

    def frequency(self, word: str) -> int:
        return self._uses(word).total()

    def of(self, word: str) -> Iterator[str]:
        makers = {"n": self._noun, "v": self._verb, "adj": self._adjective, "adv": self._adverb}
        for name, make in makers.items():
            if self._is_listed(word, name) or self._is_usual(word, name):
                yield from make(word)

    def _senses(self, word: str, name: str) -> list[Sense]:
        return self._wordnet.senses.get((word, name), [])

    def _uses(self, word: str) -> Counter[str]:
        classes = ("n", "v", "adj", "adv")
        tagged = Counter({c: sum(sense.uses for sense in self._senses(word, c)) for c in classes})
        return tagged + self._usage.classes.get(word, Counter())

    def _is_listed(self, word: str, name: str) -> bool:
        return name in self._listed.classes.get(word, ())

    def _is_usual(self, word: str, name: str) -> bool:
        """A rare reading would rescue bad sentences, as the verb "dog" does "Dog the barks"."""
        uses, seen = self._uses(word), self._usage.classes.get(word, Counter())
        if (
            word in ("be", "other")
            or (word, name) in self._inflected
            or self._is_regular_form(word, name)
        ):
            return False
        is_closed = self._listed.classes.get(word, set()) - {"n", "v", "adj"}
        if word.title() in self._listed.classes and uses.total() < 10:
            return False  # "john" is far likelier to be the name
        if is_closed & {"det", "number", "multiplier", "pro"}:
            return False
        if is_closed or seen["closed"] > seen.total() / 2 or len(word) < 3:
            return name != "adv" and seen[name] >= max(LEAST_USES, 0.05 * seen.total())
        if not self._senses(word, name):
            return uses[name] >= max(LEAST_USES, 0.1 * uses.total())
        if name == "adv" and not word.endswith("ly") and uses.total() > uses[name]:
            return seen[name] >= max(LEAST_USES, LEAST_SHARE * seen.total())
        share = (uses[name] + 0.5) / (uses.total() + 1)
        if name == "n" and (word.endswith("ing") or uses["adj"] > uses["n"]) and uses.total() > 20:
            return share >= 2 * LEAST_SHARE
        if uses["adj"] > uses[name] and name in ("v", "adv") and not word.endswith("ly"):
            return uses[name] >= (LEAST_USES if name == "adv" else 1) and share >= LEAST_SHARE
        return share >= LEAST_SHARE or (uses[name] >= LEAST_USES and share >= LEAST_SHARE / 2)

    def _is_regular_form(self, word: str, name: str) -> bool:
        """WordNet has "glasses", "larger" and "running" as words of their own."""
        endings = {"n": ("s", "es", "ing"), "adj": ("r", "er", "st", "est", "ed", "ing")}
        for ending in (e for e in endings.get(name, ()) if word.endswith(e)):
            stem = word.removesuffix(ending)
            if ending in ("ed", "ing"):
                stems = (stem, stem + "e", stem[:-1])
                as_verb = [self._uses(s)["v"] for s in stems if self._senses(s, "v")]
                least = 2 * LEAST_SHARE * max(as_verb, default=0) if ending == "ed" else 0
                return bool(as_verb) and self._uses(word)[name] <= least
            is_stem = self._senses(stem, name) or (name == "n" and self._senses(stem, "v"))
            if is_stem and len(stem) > 2 and not word.endswith("ss"):
                plain, inflected = ("NN", "NNS") if name == "n" else ("JJ", "JJR")
                return self._usage.forms[word, plain] <= self._usage.forms[word, inflected]
        return False

    def _noun(self, word: str) -> Iterator[str]:
        senses = self._senses(word, "n")
        features = ["mass:{(+)|(-)}"] if self._may_be_mass(word, senses) else []
        if senses and (sex := _sex(word, senses)):
            features.append(f"sex:{sex}")
        if senses and senses[0].file == TIMES:
            features.append("time: +")
        if self._uses(word)["v"] > self._uses(word)["n"]:
            features.append("verbal: +")
        yield f"n{{{','.join(features)}}}"
        if word not in self._listed.irregulars:
            yield from (f"irregular({word},plural,{form})" for form in self._plurals(word))

    def _may_be_mass(self, word: str, senses: list[Sense]) -> bool:
        uses, file = self._usage.nouns.get(word, Counter()), senses[0].file if senses else None
        if file == PERSONS or self._is_listed(word, "n"):  # "in office" would free "office"
            return False
        if uses["bare"] >= 2 and uses["bare"] >= (0.2 if file in COUNTED else 0.08) * uses.total():
            return True
        is_mostly_a_verb = self._uses(word)["v"] > 2 * self._uses(word)["n"]
        is_a_gerund = word.endswith("ing") and self._uses(word)["n"] < 10
        if uses.total() >= 20 or is_mostly_a_verb or is_a_gerund:
            return False
        is_collective = re.search("(ware|ment|ery|age|ity|ness|ism)$", word)
        is_substance = any(sense.file in SUBSTANCES for sense in senses[:2])
        return file not in COUNTED or is_substance or bool(is_collective)

    def _plurals(self, word: str) -> list[str]:
        forms = [form for form in self._wordnet.exceptions.get((word, "n"), ()) if form.isalpha()]
        if word.endswith("man") and not re.search("(hu|sha|talis|cai|otto|do[bl]er)man$", word):
            return [word[:-2] + "en"]
        if word.endswith("sis"):
            return [word[:-2] + "es"]
        if forms and not re.search("(child|foot|tooth|[lm]ouse|goose|fe|is|[^aeiou]y|z)$", word):
            forms.append(word + ("es" if word.endswith(("s", "x", "z", "ch", "sh")) else "s"))
        return sorted(set(forms))

    def _verb(self, word: str) -> Iterator[str]:
        forms = [form for form in self._wordnet.exceptions.get((word, "v"), ()) if form.isalpha()]
        doubles = ""
        if re.search("[^aeiou][aeiou][^aeiouwxy]$|qu[aeiou][^aeiouwxy]$", word):
            if any(form.startswith(word + word[-1]) for form in forms):
                has_choice = re.search("[aeiou].*[^aeiou][aeiou][lsp]$", word)
                doubles = ",doubles:either" if has_choice else ",doubles: +"
            elif self._senses(word, "v") and re.search("[aeiou].*[^aeiou][aeiou]", word):
                doubles = ",doubles: -"
        doubles *= not self._is_listed(word, "v")
        yield from (f"v{{subcat:{frame}{doubles}}}" for frame in sorted(self._frames(word)))
        if word not in self._listed.irregulars:
            yield from (f"irregular({word},{rule},{f})" for rule, f in self._pasts(word, forms))

    def _pasts(self, word: str, forms: list[str]) -> list[tuple[str, str]]:
        """The past tenses and past participles of a strong verb, with its weak ones if in use."""
        for stem, rules in self._listed.irregulars.items():
            prefix = word.removesuffix(stem)
            pairs = [(r, prefix + f) for r in ("past", "pastprt") for f in rules.get(r, ())]
            if prefix != word and any(form in forms for _, form in pairs):
                return pairs  # "overtake" goes as "take" does
        strong = [form for form in forms if not form.endswith(("ed", "ing", "s"))]
        if self._usage.frames.get(word, Counter()).total() >= 100:  # "wrought" is out of use
            strong = [
                f for f in strong if self._usage.forms[f, "VBD"] + self._usage.forms[f, "VBN"] > 1
            ]
        if word.endswith("cast"):
            strong.append(word)
        weak = [f for f in forms if f.endswith("ed")] or [word.removesuffix("e") + "ed"]
        return [
            (rule, form)
            for form in (strong + weak if strong else ())
            for rule in (("pastprt",) if form.endswith(("en", "wn")) else ("past", "pastprt"))
        ]

    def _frames(self, word: str) -> set[str]:
        """Those that the treebanks show; for a verb that the grammar lacks, WordNet's as well."""
        uses, is_listed = self._usage.frames.get(word, Counter()), self._is_listed(word, "v")

        def is_shown(frame: str) -> bool:
            shares = (
                {"none": 0.2, "pp": 0.15, "np": 0.25, "wh": 0.05} if is_listed else {"none": 0.1}
            )
            share = {"np": 0.15, "that": 0.05, **shares}.get(frame, 0.015)
            return uses[frame] >= max(LEAST_USES if is_listed else 2, share * uses.total())

        frames = {frame for frame in uses if is_shown(frame)}
        senses = [] if is_listed else self._senses(word, "v")
        total = sum(sense.uses for sense in senses)
        for number, sense in enumerate(senses):
            if (number < 3 and total < 5) or sense.uses >= 0.08 * total > 0:
                frames |= {name for name, numbers in FRAMES.items() if numbers & sense.frames}
        if uses["none"] >= 2 and uses["none"] + uses["pp"] >= 0.25 * uses.total():
            frames.add("none")
        own = self._listed.frames.get(word, set())
        frames -= own | {other for frame in own for other in RIVAL_FRAMES.get(frame, ())}
        if "none" in frames:
            frames.discard("pp")
        return frames - UNSURE_FRAMES or (set() if is_listed else {"none", "np"})

    def _adjective(self, word: str) -> Iterator[str]:
        if not self._is_listed(word, "adj"):
            syllables = len(re.findall("[aeiouy]+", word.removesuffix("e")))
            is_short = syllables == 1 or (syllables == 2 and word.endswith(("y", "ow")))
            is_compared = (word, "adj") in self._wordnet.exceptions
            yield "adj{}" if (is_short and word[-2:] != "ed") or is_compared else "adj{short: -}"

    def _adverb(self, word: str) -> Iterator[str]:
        if not self._is_listed(word, "adv"):
            yield "adv{}" if word.endswith("ly") else "adv{kind:final}"


def _sex(word: str, senses: list[Sense]) -> str | None:
    if senses[0].file != PERSONS:
        is_person_too = any(sense.file == PERSONS and sense.uses for sense in senses) or any(
            sense.file == PERSONS for sense in senses[1:2]
        )
        kind = {ANIMALS: "animal", GROUPS: "group"}.get(senses[0].file)
        return kind or ("any" if is_person_too else None)
    if plain := [sex for sex, words in NAMED_SEXES.items() if word in words.split()]:
        return plain[0]
    opening = re.split(r" (?:who|of|that|with|to|in|for|by) |[;(]", senses[0].gloss)[0]
    found = [sex for sex, words in SEXES.items() if re.search(rf"\b({words})\b(?!')", opening)]
    if word.endswith(("tress", "woman")):
        return "female"
    if len(found) == 1:
        return found[0]
    return "any" if any(s.file != PERSONS and s.uses for s in senses) else "person"
