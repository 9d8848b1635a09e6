"""python3 -m tests.networks prints inputs that any contestant's solution must handle."""

import re
import subprocess
import sys
import unittest
from heapq import heappop, heappush

import solve
from tests.networks import legal_network, parse, render, reverse
from tests.oracle import oracle, rides
from tests.support import TESTS, environment
from tests.testset.legality import broken_guarantee


def generate(*arguments):
    command = [sys.executable, "-m", "tests.networks", *arguments]
    done = subprocess.run(command, capture_output=True, cwd=TESTS.parent, env=environment())
    return done.returncode, done.stdout, done.stderr.decode()


def quality_by_popping(n, routes, skip_stale):
    """As each city leaves Dijkstra's heap, it tries every stop of its runs that has left before.

    That is right only if each city leaves once: later stops of a run are no places to board.
    """
    legs = [leg for r in routes for leg in zip(r[::2], r[1::2], r[2::2])]
    time, order, heap = {1: 0}, [], [(0, 1)]
    while heap:
        now, u = heappop(heap)
        if now == time[u] or not skip_stale:
            order.append(u)
        for origin, duration, v in legs:
            if origin == u and now + duration < time.get(v, float("inf")):
                time[v] = now + duration
                heappush(heap, (time[v], v))
    every_ride = [ride for route in routes for ride in rides(route)]
    tight = {(u, v) for u, v, ride in every_ride if u in time and time[u] + ride == time[v]}
    best = {1: 0}
    for v in order:
        stops = [u for u in best if (u, v) in tight or (v, u) in tight]
        best[v] = max([best.get(v, 0)] + [best[u] + (time[u] - time[v]) ** 2 for u in stops])
    return best[n]


class InputsForContestants(unittest.TestCase):
    def test_each_is_small_and_legal_for_the_judge(self):
        for seed in range(1000):
            data = render(*legal_network(seed))
            n, routes = parse(data)
            self.assertLess(len(data), 2000, seed)
            self.assertEqual(broken_guarantee(n, routes), "", seed)
            self.assertEqual(solve.solve(data), oracle(n, routes), seed)

    def test_a_few_hundred_seeds_expose_a_stale_entry_from_either_end(self):
        example = parse(b"7 2\n2 1 4 2 35 4\n5 2 4 3 1 4 27 5 5 6 24 7\n")
        self.assertEqual([quality_by_popping(*example, x) for x in (True, False)], [3737, 4905])
        networks = [legal_network(seed) for seed in range(300)]
        for group in networks, [reverse(*network) for network in networks]:
            for skip_stale in True, False:
                right = all(quality_by_popping(*x, skip_stale) == oracle(*x)[1] for x in group)
                self.assertEqual(right, skip_stale)

    def test_a_seed_gives_its_input_and_nothing_else(self):
        self.assertEqual(generate("0"), (0, render(*legal_network(0)), ""))

    def test_a_seed_of_its_own_choosing_is_named(self):
        status, data, errors = generate()
        seed = re.fullmatch(r"seed (\d+)\s+", errors)[1]
        self.assertEqual((status, data), (0, generate(seed)[1]))

    def test_a_seed_that_is_no_number(self):
        status, data, errors = generate("many")
        self.assertEqual((status, data), (2, b""))
        self.assertIn("'many'", errors)
