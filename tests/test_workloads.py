"""The benchmark's shapes are legal inputs, and the solver is right on small ones."""

import unittest

import solve
from tests.oracle import oracle
from tests.workloads import NAMES, workload


class Workloads(unittest.TestCase):
    def test_each_shape(self):
        legs = 300
        for name in NAMES:
            with self.subTest(name):
                data = workload(name, legs)
                (n, m), *lines = ([*map(int, line.split())] for line in data.splitlines())
                routes = [line[1:] for line in lines]
                self.assertEqual(len(routes), m)
                self.assertLessEqual(sum(line[0] for line in lines), legs)
                for route in routes:
                    self.assertEqual(len(set(route[::2])), len(route[::2]))
                    self.assertLessEqual(max(route[1::2]), 1000)
                self.assertEqual(solve.solve(data), oracle(n, routes))
