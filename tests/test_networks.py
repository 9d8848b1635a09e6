"""python3 -m tests.networks prints inputs that any contestant's solution must handle."""

import re
import subprocess
import sys
import unittest

import solve
from tests.networks import legal_network, parse, render
from tests.oracle import oracle
from tests.support import TESTS, environment
from tests.testset.legality import broken_guarantee


def generate(*arguments):
    command = [sys.executable, "-m", "tests.networks", *arguments]
    done = subprocess.run(command, capture_output=True, cwd=TESTS.parent, env=environment())
    return done.returncode, done.stdout, done.stderr.decode()


class InputsForContestants(unittest.TestCase):
    def test_each_is_small_and_legal_for_the_judge(self):
        for seed in range(1000):
            data = render(*legal_network(seed))
            n, routes = parse(data)
            self.assertLess(len(data), 2000, seed)
            self.assertEqual(broken_guarantee(n, routes), "", seed)
            self.assertEqual(solve.solve(data), oracle(n, routes), seed)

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
