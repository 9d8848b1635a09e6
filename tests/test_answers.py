"""The answers are right: on the samples, against the oracle, and in closed form."""

import unittest

import solve
from tests.networks import corpus, deepest_hull, fed_line, render, reverse, stops
from tests.oracle import oracle
from tests.samples import SAMPLES
from tests.support import answer_or_none, run


class Answers(unittest.TestCase):
    def assert_both_ways(self, network, expected):
        self.assertEqual(solve.solve(render(*network)), expected)
        self.assertEqual(solve.solve(render(*reverse(*network))), expected)

    def test_official_samples(self):
        self.assertEqual(len(SAMPLES), 3)
        for data, expected in SAMPLES:
            self.assertEqual(run(data), (0, expected.decode(), ""))

    def test_agrees_with_the_oracle(self):
        for name, network, expected in corpus():
            self.assertEqual(answer_or_none(solve, render(*network)), expected, name)

    def test_a_hull_hundreds_of_lines_deep(self):
        network = deepest_hull(300)
        self.assert_both_ways(network, oracle(*network))

    def test_a_difference_that_floats_cannot_see(self):
        # Board at time 2k with quality 2k**2 + 2, or one unit later with 2 more or
        # 2 less than it takes to catch up: sums near 10**18, where floats step by 128.
        k = 5 * 10**8
        for tail in (k - 1, k, k + 1):
            network = fed_line([1, tail], [(k + 1, k - 1), (k + 1, k)])
            early = 2 * k * k + 2 + (tail + 1) ** 2
            late = (k + 1) ** 2 + k * k + tail**2
            self.assertLess(abs(early - late), 8)
            self.assert_both_ways(network, (2 * k + 1 + tail, max(early, late)))

    def test_totals_on_either_side_of_each_integer_width(self):
        for edge in (2**31, 3037000499, 2**32, 2**33):  # the second is sqrt(2**63)
            for total in range(edge - 3, edge + 3):
                legs = [10**9] * (total // 10**9) + [total % 10**9 - 2, 1, 1]
                n = len(legs) + 1
                trunk = stops(range(1, n + 1), lambda u, v, legs=legs: legs[u - 1])
                network = n, [trunk[:-2], trunk[2:], trunk[-5:]]
                self.assert_both_ways(network, oracle(*network))

    def test_a_million_legs_with_quality_near_ten_to_the_eighteenth(self):
        # Two routes share one leg, of 999 units; it goes to the longer ride.
        n, shared = 10**6, 990_000
        route = stops(range(1, n + 1), lambda u, v: 999 if u == shared else 1000)
        data = render(n, [route[: 2 * shared + 1], route[2 * shared - 2 :]])
        first, second = 1000 * shared - 1, 1000 * (n - shared - 1)
        self.assertEqual(run(data), (0, f"{first + second} {first**2 + second**2}\n", ""))
