"""The benchmark's shapes are legal inputs, and the solver is right on small ones."""

import unittest

import solve
from tests.benchmark.workloads import DEFAULT_SHAPES, workload
from tests.networks import count_legs, parse
from tests.oracle import oracle
from tests.testset.legality import broken_guarantee


class Workloads(unittest.TestCase):
    def test_each_shape(self):
        legs = 300
        for name in DEFAULT_SHAPES:
            with self.subTest(name):
                data = workload(name, legs)
                n, routes = parse(data)
                self.assertLessEqual(count_legs(routes), legs)
                self.assertEqual(broken_guarantee(n, routes), "")
                self.assertEqual(solve.solve(data), oracle(n, routes))

    def test_round_times_scale_the_answer(self):
        time, quality = solve.solve(workload("grid", 300))
        for factor in (60, 1024, 2**19, 10**6):
            answer = solve.solve(workload(f"grid-x{factor}", 300))
            self.assertEqual(answer, (time * factor, quality * factor**2))
