"""The benchmark's arithmetic and its check of the answers. Nothing is timed here."""

import os
import sys
import unittest

from tests.benchmark.programs import TEXTBOOK, Measurement, measure, python_programs
from tests.benchmark.report import check_answers, count_table, time_table
from tests.support import SCRIPT, TESTS


def answers(baseline, ours):
    return {TEXTBOOK: [Measurement(1, 1, baseline)], "CPython": [Measurement(1, 1, ours)]}


class Benchmark(unittest.TestCase):
    def test_a_different_answer_stops_it(self):
        self.assertEqual(check_answers("x", answers((3, 9), (3, 9))), [])
        for pair in [((3, 9), (3, 5)), ((3, 5), (3, 9)), ((2, -1), (3, 2**63))]:
            self.assertRaises(SystemExit, check_answers, "x", answers(*pair))

    def test_an_overflow_in_the_baseline_is_reported(self):
        (note,) = check_answers("x", answers((3, -1), (3, 2**63)))
        self.assertIn("overflows", note)

    def test_the_ratio_is_of_the_slowest_shapes_at_their_fastest(self):
        results = {
            "a": {
                TEXTBOOK: [Measurement(s, 9, ()) for s in (3, 2, 9)],
                "ours": [Measurement(1, 5, ())],
            },
            "b": {TEXTBOOK: [Measurement(1, 7, ())], "ours": [Measurement(3, 4, ())]},
        }
        self.assertEqual(
            time_table(results, [TEXTBOOK, "ours"])[-2:],
            ["| **worst** | 2.00 s, 9 MiB | 3.00 s, 5 MiB |", "| **ratio** | 1.00 | 1.50 |"],
        )

    def test_the_costliest_shape_is_each_program_s_own(self):
        lines = count_table({"a": [2000, 5], "b": [1000, 7]}, ["new", "old"])
        self.assertEqual(lines[-1], "| **worst** | 2,000 | 7 |")

    def test_a_run_gives_its_answer_and_a_failed_one_stops_it(self):
        command = [sys.executable, str(SCRIPT)]
        self.assertEqual(measure(command, TESTS / "samples" / "2.in").answer, (9, 35))
        self.assertRaises(SystemExit, measure, command, TESTS / "samples" / "2.out")

    def test_a_missing_interpreter_is_reported(self):
        programs, notes = python_programs(["3.999", sys.executable], against=None, explain=False)
        ((python, _),) = programs.values()
        self.assertTrue(os.path.samefile(python, sys.executable))  # one may be spelt with ".."
        self.assertEqual(notes, ["Skipped Python 3.999: it is not installed."])
