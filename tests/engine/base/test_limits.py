import threading
from itertools import islice

import pytest

from logicnlp import Engine, LimitError


def test_a_time_limit_is_seen_between_slow_steps():
    engine, calls = Engine(time_limit=0.5), []

    @engine.predicate("slow/0")
    def slow():
        calls.append(threading.Event().wait(0.05))

    with pytest.raises(LimitError, match="time limit"):
        engine.once("forall(between(1, 1000, _), true), repeat, slow")
    assert len(calls) < 40


def test_an_outer_time_limit_outlasts_an_inner_one():
    with pytest.raises(LimitError, match="time limit"):
        Engine(time_limit=0.3).once(
            "catch(call_with_time_limit(0.05, (repeat, fail)), time_limit_exceeded, true), repeat, fail"
        )


@pytest.mark.parametrize(("size", "answers"), [(40 << 20, 3), (20_000, 3000)])
def test_an_idle_query_is_not_charged_for_its_hosts_memory(size, answers):
    engine, held = Engine(memory_limit=16 << 20), []
    query = engine.query("repeat, forall(between(1, N, _), true)", N=90_000 // answers)
    for _ in islice(query, answers):
        held.append(b"x" * size)
    assert len(held) == answers


def test_a_lazy_query_is_charged_for_what_it_takes_at_each_answer():
    query = Engine(memory_limit=8 << 20).query(
        "repeat, format(atom(_A), '~*c', [50000, 0'x]), assertz(f(_A))"
    )
    with pytest.raises(LimitError, match="memory"):
        list(islice(query, 20_000))
