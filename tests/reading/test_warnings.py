"""solve() warns of just what the command warns of, in the same words."""

import io
import random
import unittest
import warnings

import solve
from tests.reading.test_random_damage import damaged_sample
from tests.support import answer_or_none, call_main, run

M_TOO_SMALL = "3 1\n1 1 9 3\n2 1 1 2 1 3\n"
S_TOO_SMALL = "3 1\n1 1 9 3 1 2\n"


class Warnings(unittest.TestCase):
    def test_the_answer_stays_and_the_warning_points_at_the_caller(self):
        for text, cause in {M_TOO_SMALL: "is m = 1 ", S_TOO_SMALL: "route 1 has s = 1,"}.items():
            with self.subTest(cause):
                with self.assertWarnsRegex(UserWarning, cause) as caught:
                    self.assertEqual(solve.solve(text), (9, 81))
                self.assertEqual(caught.filename, __file__)
                self.assertEqual(run(text.encode()), (0, "9 81\n", f"warning: {caught.warning}\n"))

    def test_both_agree_on_damaged_files(self):
        rng, kinds = random.Random(1), set()
        for _ in range(2000):
            data = damaged_sample(rng)
            with warnings.catch_warnings(record=True) as caught:
                warnings.simplefilter("always", UserWarning)
                status, _, errors = call_main(io.BytesIO(data))
                answer_or_none(solve, data)
            said = "".join(f"warning: {x.message}\n" for x in caught if x.category is UserWarning)
            self.assertEqual(said, "" if status else errors, data)
            kinds.add((status, bool(said)))
        self.assertEqual(kinds, {(0, False), (0, True), (1, False)})  # quiet, warned of, refused
