"""python3 -m tests.testset.proof, as far as it can be checked with no compiler."""

import io
import unittest
from contextlib import redirect_stderr

from tests.support import TESTS
from tests.testset import proof
from tests.testset.cases import names
from tests.testset.solutions import RIGHT, source


class Proof(unittest.TestCase):
    def test_the_edits_of_every_solution_apply_and_make_a_new_one(self):
        seen = {}
        for name, edits in [*RIGHT.items(), *((name, x.edits) for name, x in proof.WRONG.items())]:
            with self.subTest(name):
                self.assertEqual(seen.setdefault(source(edits), name), name)

    def test_each_wrong_solution_has_a_test_in_its_subtask(self):
        lacking = [name for name, x in proof.WRONG.items() if not names(x.first, x.attack)]
        self.assertEqual(lacking, [])

    def test_solutions_are_chosen_by_a_part_of_their_name(self):
        self.assertEqual(len(proof.checks_named("")), 1 + len(RIGHT) + len(proof.WRONG))
        self.assertEqual(
            list(proof.checks_named("CHAO tree: too few")), ["a Li Chao tree: too few nodes"]
        )
        for name, complaint in {
            "no such": "no solution has 'no such'",
            "chao": "DIR has no",
        }.items():
            with self.assertRaises(SystemExit), redirect_stderr(io.StringIO()) as errors:
                proof.main([str(TESTS), name])
            self.assertIn(complaint, errors.getvalue())
