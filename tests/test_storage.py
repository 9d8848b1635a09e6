"""The parts of the storage that only very large inputs reach."""

import os
import subprocess
import sys
import unittest

import solve
from tests.support import SCRIPT

COUNT_COLLECTIONS = """
import gc, solve
calls, steps = [], 0
gc.collect = lambda: calls.append(steps)
while steps < 1000:
    steps = solve.tidy(steps, period=10)
print(len(calls))
"""


class Storage(unittest.TestCase):
    def test_a_column_holds_its_limit(self):
        for limit in [2**bits + offset for bits in (31, 32, 62, 63, 64, 120) for offset in (-1, 0)]:
            first, second = solve.city_columns(2, n=2, stops=2, limit=limit)
            first[2], second[1] = limit, limit - 1
            self.assertEqual([first[1], first[2], second[1], second[2]], [0, limit, limit - 1, 0])

    @unittest.skipUnless(solve.PYPY, "only PyPy has a nursery")
    def test_tidy_tells_a_large_nursery_from_a_small_one(self):
        for nursery, collections in {"4M": 0, "16M": 35, "150M": 35}.items():
            printed = subprocess.check_output(
                [sys.executable, "-c", COUNT_COLLECTIONS],
                cwd=SCRIPT.parent,
                env={**os.environ, "PYPY_GC_NURSERY": nursery},
            )
            self.assertEqual(int(printed), collections)
