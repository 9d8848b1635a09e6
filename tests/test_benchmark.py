"""The benchmark's arithmetic and its check of the answers. Nothing is timed here."""

import unittest

from tests.benchmark import BASELINE, Run, check_answers, table


def answers(baseline, ours):
    return {BASELINE: [Run(1, 1, baseline)], "CPython": [Run(1, 1, ours)]}


class Benchmark(unittest.TestCase):
    def test_a_different_answer_stops_it(self):
        self.assertEqual(check_answers("x", answers((3, 9), (3, 9))), [])
        for pair in [((3, 9), (3, 5)), ((3, 5), (3, 9)), ((2, -1), (3, 2**63))]:
            self.assertRaises(SystemExit, check_answers, "x", answers(*pair))

    def test_an_overflow_in_the_baseline_is_reported(self):
        (note,) = check_answers("x", answers((3, -1), (3, 2**63)))
        self.assertIn("overflows", note)

    def test_the_ratio_is_of_the_slowest_medians(self):
        results = {
            "a": {BASELINE: [Run(s, 9, ()) for s in (1, 2, 9)], "ours": [Run(1, 5, ())]},
            "b": {BASELINE: [Run(1, 7, ())], "ours": [Run(3, 4, ())]},
        }
        self.assertEqual(
            table(results, [BASELINE, "ours"])[-2:],
            ["| **worst** | 2.00 s, 9 MiB | 3.00 s, 5 MiB |", "| **ratio** | 1.00 | 1.50 |"],
        )
