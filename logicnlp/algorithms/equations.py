"""The least solution of equations such as a cycle of weighted rules gives, in logarithms.

`S -> S S [0.25] | 'a' [0.75]` gives s = 0.25 s s + 0.75, whose least solution is s = 1. Going round
the equations finds it, slowly if the cycle nearly has the weight 1; Newton's method then ends it.
"""

import math
from collections import defaultdict
from typing import TypeAlias

from logicnlp.algorithms.logspace import log_sum
from logicnlp.algorithms.watching import checked

# Each unknown is a sum of terms: a coefficient, times some unknowns.
Equations: TypeAlias = dict[int, list[tuple[float, tuple[int, ...]]]]

_ROUNDS = 500
_NEWTON_STEPS = 100
_SETTLED = 1e-15
_NEARLY = 1e-12
_HUGE = 1e60


def least_solution(logarithmic: Equations) -> dict[int, float]:
    """Coefficients and values are logarithms. If the sums have no end, the values are infinite."""
    logs = _first_values(logarithmic)
    alive = {unknown for unknown, value in logs.items() if value > -math.inf}
    if math.inf in logs.values():
        return logs | dict.fromkeys(alive, math.inf)
    # As multiples of their first values, the unknowns are neither tiny nor huge.
    scaled = {
        unknown: [
            (math.exp(min(factor + sum(logs[n] for n in others) - logs[unknown], 200)), others)
            for factor, others in terms
            if alive.issuperset(others)
        ]
        for unknown, terms in logarithmic.items()
        if unknown in alive
    }
    values = _solve(scaled) or dict.fromkeys(alive, math.inf)
    return logs | {unknown: logs[unknown] + math.log(value) for unknown, value in values.items()}


def _first_values(equations: Equations) -> dict[int, float]:
    """Go round until each unknown that is not 0 shows it."""
    logs, zeros = dict.fromkeys(equations, -math.inf), -1
    while zeros != (zeros := sum(value == -math.inf for value in logs.values())):
        for unknown, terms in checked(equations.items()):
            products = (factor + sum(logs[n] for n in others) for factor, others in terms)
            logs[unknown] = log_sum([-math.inf, *(p for p in products if p > -math.inf)])
    return logs


def _solve(equations: Equations) -> dict[int, float] | None:
    values = dict.fromkeys(equations, 1.0)
    for _ in range(_ROUNDS):
        change = 0.0
        for unknown, terms in checked(equations.items()):
            value = _sum(terms, values)
            if value > _HUGE:
                return None
            change, values[unknown] = max(change, value / values[unknown] - 1), value
        if change < _SETTLED:
            return values
    return _by_newton(equations, values)


def _sum(terms: list[tuple[float, tuple[int, ...]]], values: dict[int, float]) -> float:
    total = 0.0
    for factor, others in terms:
        for other in others:
            factor *= values[other]
        total += factor
    return total


def _by_newton(equations: Equations, values: dict[int, float]) -> dict[int, float] | None:
    for _ in range(_NEWTON_STEPS):
        gaps = {n: _sum(terms, values) - values[n] for n, terms in equations.items()}
        largest = max(gap / values[n] for n, gap in gaps.items())
        if largest < _SETTLED:
            break
        slopes = {n: defaultdict[int, float](float) for n in equations}
        for unknown, terms in checked(equations.items()):
            for factor, others in terms:
                for other in others:
                    slopes[unknown][other] += _sum([(factor, others)], values) / values[other]
        steps = _linear_solution(slopes, gaps)
        if steps is None:
            return values if largest < _NEARLY else None
        values = {n: value + steps[n] for n, value in values.items()}
    return values


def _linear_solution(
    rows: dict[int, defaultdict[int, float]], constants: dict[int, float]
) -> dict[int, float] | None:
    """x = rows · x + constants, by elimination; None if a cycle has the weight 1 or more."""
    users = defaultdict[int, set[int]](set)
    for unknown, row in rows.items():
        for other in row:
            users[other].add(unknown)
    order = sorted(rows, key=lambda unknown: len(users[unknown]) * len(rows[unknown]))
    done = set[int]()
    for unknown in checked(order):
        done.add(unknown)
        row, rest = rows[unknown], 1 - rows[unknown].pop(unknown, 0)
        if rest < _NEARLY:
            return None
        row.update({other: factor / rest for other, factor in row.items()})
        constants[unknown] /= rest
        for user in users.pop(unknown, set()) - done:
            share = rows[user].pop(unknown)
            constants[user] += share * constants[unknown]
            for other, factor in row.items():
                rows[user][other] += share * factor
                users[other].add(user)
    for unknown in reversed(order):
        constants[unknown] += sum(f * constants[other] for other, f in rows[unknown].items())
    return constants
