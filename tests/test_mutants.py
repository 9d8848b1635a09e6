"""The tests bite: each known-wrong edit of solve.py fails on the corpus."""

import types
import unittest
from functools import lru_cache

from tests.networks import corpus, legal_network, render
from tests.oracle import oracle
from tests.support import SCRIPT, answer_or_none

QUERY_POP = "while since[top] > now:"
PUSH_POP = "if crossover > since[top]:"
CROSSOVER = "crossover = now - (quality - rival) // (2 * (ride - hop))"
DEPTH = "sum(map(bool, (below[top], below[below[top]], below[below[below[top]]])))"

# name: (text in solve.py, its replacement)
MUTANTS = {
    "no pop on query": (QUERY_POP, "while False:"),
    "one pop on query": (QUERY_POP, "if since[top] > now:"),
    "pop on query one unit early": (QUERY_POP, "while since[top] >= now:"),
    "no pop on push": (PUSH_POP, "if crossover > 0:"),
    "one pop on push": (PUSH_POP, "if crossover > (since[top] if top == alight[leg + 1] else 0):"),
    "pop on push one unit early": (PUSH_POP, "if crossover > since[top] + 1:"),
    "hull capped at four lines": (
        "below[leg] = top",
        f"below[leg] = top if {DEPTH} < 3 else below[top]",
    ),
    "hull of one line": (PUSH_POP, "if False:"),
    "crossover one unit late": (CROSSOVER, CROSSOVER + " + 1"),
    "crossover one unit early": (CROSSOVER, CROSSOVER + " - 1"),
    "hull carried past the end of a run": (
        "top = alight[leg + 1]",
        "top = alight[leg + 1] or (time[city[leg + 1]] > time[city[leg]] and alight[leg + 2])",
    ),
    "last route wins, not the best": ("if quality > best[u]:", "if True:"),
    "dead ends count as journeys": ("if not quality:", "if False:"),
    "qualities in floats": (
        "rival = best[v] + ride * ride",
        "rival = int(float(best[v] + ride * ride))",
    ),
    "tie in Dijkstra dropped": ("elif settled_at == now:", "elif False:"),
    "city n's layer cut short": (
        "leg = next_in_layer[leg]",
        "leg = 0 if v == n else next_in_layer[leg]",
    ),
    "long legs dropped": (
        "push(arrivals, arrival)",
        "arrival < now + 1024 and push(arrivals, arrival)",
    ),
    "one leg to a layer": ("next_in_layer[out] = layers[arrival]", "pass"),
}

# A column that is too narrow raises an error; it never wraps round.
NARROW = {
    "time in 32 bits": ("limit=1 + total", "limit=0"),
    "since in 32 bits": ("limit=time[n])", "limit=0)"),
    "best in 32 bits": ("limit=time[n] ** 2", "limit=0"),
    "best in 64 bits": ("limit=time[n] ** 2", "limit=2**62"),
}

HARMLESS = {
    "a line pushed on a tie is popped by the next query": (
        "if rival >= quality:",
        "if rival > quality:",
    ),
    "pass 1 may go on past city n": ("while arrivals and not time[n]:", "while arrivals:"),
}


def mutate(old, new):
    """Load solve.py with one edit."""
    source = SCRIPT.read_text()
    if source.count(old) != 1:
        raise LookupError(f"solve.py must hold {old!r} exactly once")
    module = types.ModuleType("mutant")
    exec(source.replace(old, new), module.__dict__)
    return module


@lru_cache(maxsize=None)
def corpus_files():
    return [(name, render(*network), expected) for name, network, expected in corpus()]


def first_wrong_answer(module):
    """Name the first case that a solver gets wrong. A crash does not count."""
    for name, data, expected in corpus_files():
        if answer_or_none(module, data) != expected:
            return name
    return None


class Mutants(unittest.TestCase):
    def test_each_is_caught(self):
        for name, edit in MUTANTS.items():
            with self.subTest(name):
                self.assertIsNotNone(first_wrong_answer(mutate(*edit)))

    def test_the_inputs_made_for_contestants_expose_missing_pops(self):
        cases = [(render(*x), oracle(*x)) for x in map(legal_network, range(300))]
        for name in ("one pop on query", "no pop on push"):
            with self.subTest(name):
                module = mutate(*MUTANTS[name])
                self.assertTrue(any(module.solve(data) != answer for data, answer in cases))

    def test_each_narrow_column_overflows(self):
        for name, edit in NARROW.items():
            with self.subTest(name):
                self.assertRaises((OverflowError, ValueError), first_wrong_answer, mutate(*edit))

    def test_harmless_edits_are_not(self):
        for reason, edit in HARMLESS.items():
            with self.subTest(reason):
                self.assertIsNone(first_wrong_answer(mutate(*edit)))
