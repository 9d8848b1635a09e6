"""--explain prints a real journey, and a best one."""

import io
import re
import unittest

import solve
from tests.benchmark.workloads import SHAPES, workload
from tests.networks import corpus, parse, render
from tests.oracle import rides
from tests.samples import SAMPLES
from tests.support import call_main, run

RIDE = re.compile(r"route ([1-9]\d*): (\d+) -> (\d+), time (\d+)")


def explain(data):
    """The lines that --explain prints, without the cost of a new process."""
    return call_main(io.TextIOWrapper(io.BytesIO(data)), "--explain")[1].splitlines()


class Explain(unittest.TestCase):
    def assert_replays(self, n, routes, expected):
        answer, *lines = explain(render(n, routes))
        here, times = 1, []
        for line in lines:
            route, u, v, time = map(int, RIDE.fullmatch(line).groups())
            self.assertIn((u, v, time), rides(routes[route - 1]))
            self.assertEqual(u, here)
            here = v
            times.append(time)
        self.assertEqual(here, n)
        self.assertEqual((sum(times), sum(time * time for time in times)), expected)
        self.assertEqual(answer, "{} {}".format(*expected))

    def test_sample_2(self):
        expected = (
            "9 35\nroute 1: 1 -> 2, time 3\nroute 2: 2 -> 3, time 1\nroute 1: 3 -> 5, time 5\n"
        )
        self.assertEqual(run(SAMPLES[1][0], "--explain"), (0, expected, ""))

    def test_the_corpus(self):
        for name, network, expected in corpus()[::3]:
            if expected:
                with self.subTest(name):
                    self.assert_replays(*network, expected)

    def test_each_shape(self):
        for name in SHAPES:
            with self.subTest(name):
                data = workload(name, 5000 if name == "relay" else 1000)
                self.assert_replays(*parse(data), solve.solve(data))

    def test_routes_with_no_legs_count(self):
        self.assert_replays(3, [[2], [1, 2, 2], [3], [1], [2, 4, 3]], (6, 20))

    def test_a_route_that_repeats_a_city(self):
        self.assert_replays(3, [[2, 1, 1, 2, 2, 1, 2, 3, 3, 1, 1]], (5, 13))

    def test_a_tie_goes_to_the_shorter_first_leg_and_then_to_the_earlier_route(self):
        network = 3, [[1, 4, 3], [1, 1, 2, 3, 3], [1, 1, 2, 3, 3]]
        self.assertEqual(explain(render(*network)), ["4 16", "route 2: 1 -> 3, time 4"])

    def test_one_city_takes_no_ride(self):
        self.assertEqual(explain(b"1 1\n1 1 5 1"), ["0 0"])
