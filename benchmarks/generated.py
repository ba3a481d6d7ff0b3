"""Large grammars that are made here, from a seed, in the shapes that users bring."""

from collections import defaultdict
from random import Random

_SORTS = 60
_LEVELS = 6
_WORDS = 1_700
_UNIONS = 440  # at each level
_LONG_RULES = 14_700


def commands() -> tuple[str, list[str]]:
    """A grammar of spoken commands, with some of its sentences.

    It has the shape of a unification grammar that was compiled out for a speech recogniser:
    4,700 categories and 29,000 rules, half with one child. A category is a level of phrase with one
    sort of meaning, or with any of several, so each word is some 200 categories at once.
    """
    chance = Random(20)
    rules = defaultdict[str, list[list[str]]](list)
    words = [f"w{number}" for number in range(_WORDS)]
    phrases: list[list[str]] = []
    for level in range(_LEVELS):
        sorts = [f"X{level}_SORT{sort}" for sort in range(_SORTS)]
        unions = [f"X{level}_UNION{union}" for union in range(_UNIONS)]
        for union in unions:
            rules[union] += [[sort] for sort in chance.sample(sorts, chance.randint(2, 6))]
        for sort, below in zip(sorts, phrases[-1] if phrases else (), strict=False):
            rules[sort].append([below])
        phrases.append(sorts + unions)
    for word in words:
        rules[word].append([f"'{word}'"])
        rules[chance.choice(phrases[0][:_SORTS])].append([word])
    rules["S"] += [[phrase] for phrase in chance.sample(phrases[-1], 12)]
    for _ in range(_LONG_RULES):
        level = chance.randrange(1, _LEVELS)
        head = chance.choice(phrases[level][: chance.choice((_SORTS, None))])
        body = [chance.choice(chance.choice(phrases[:level])) for _ in range(chance.randint(1, 3))]
        body.insert(chance.randint(0, len(body)), chance.choice(words))
        rules[head].append(body)
    lines = [f"{head} -> {' '.join(body)}" for head, bodies in rules.items() for body in bodies]
    return "\n".join(["%start S", *lines, ""]), _sentences(rules, chance)


def _sentences(rules: dict[str, list[list[str]]], chance: Random) -> list[str]:
    def expand(symbol: str) -> list[str]:
        if symbol not in rules:
            return [symbol.strip("'")]
        return [word for child in chance.choice(rules[symbol]) for word in expand(child)]

    found: list[str] = []
    while len(found) < 160:
        if 4 <= len(words := expand("S")) <= 12:
            found.append(" ".join(words))
    return found


def lexicon(words_a_line: int) -> str:
    """A small feature grammar with 8,000 words."""
    heads = ("N[NUM=sg]", "N[NUM=pl]", "V[NUM=sg, TENSE=pres]", "V[NUM=pl, TENSE=pres]")
    lines = ["S -> NP[NUM=?n] VP[NUM=?n]", "NP[NUM=?n] -> N[NUM=?n]", "VP[NUM=?n] -> V[NUM=?n] NP"]
    for line, first in enumerate(range(0, 8_000, words_a_line)):
        words = " | ".join(f"'word{number}'" for number in range(first, first + words_a_line))
        lines.append(f"{heads[line % len(heads)]} -> {words}")
    return "\n".join([*lines, ""])
