"""A wrong s may regroup the numbers into other legal routes. The answer stays, with a warning."""

import io
import random
import unittest
from collections import Counter

from tests.networks import stops
from tests.reading.refusals import BAD_S, S_OF_CITIES
from tests.samples import SAMPLES
from tests.support import call_main, run

SLIP = "5 2\n4 1 1 2 2 3 3 4\n4 2 2 3 3 4 4 5\n"  # sample 3, with s counting cities
WARNED = 0, "10 58\n", f"warning: {S_OF_CITIES.format(2, 1, 4, 10, 8)}\n"


def outcome(text):
    return call_main(io.StringIO(text))


def file_with_a_wrong_s(rng):
    """Return a file whose times could pass for cities, and the first line with a wrong s."""
    lines = [rng.sample(range(1, 6), rng.randint(2, 5)) for _ in range(rng.randint(1, 3))]
    routes = [stops(line, lambda u, v: rng.randint(1, 5)) for line in lines]
    slips = [rng.choice([-1, 0, 1, 1]) for _ in routes]
    first = rng.randrange(len(routes))
    slips[: first + 1] = [0] * first + [rng.choice([-1, 1, 1])]
    rows = [[5, len(routes)], *([len(r) // 2 + slip, *r] for r, slip in zip(routes, slips))]
    return "".join(" ".join(map(str, row)) + "\n" for row in rows), first + 2


class WrongS(unittest.TestCase):
    def test_s_that_counts_cities(self):
        self.assertEqual(run(SLIP.encode()), WARNED)
        self.assertEqual(run(SLIP.replace("\n", " \r\n").encode("utf-16")), WARNED)

    def test_the_line_comes_before_any_other_warning(self):
        for ending in ("0", "10 82\n", "Output\n10 82\n", "end"):
            self.assertEqual(outcome(SLIP + ending), WARNED)
        self.assertEqual(
            outcome("5 2\n3 2 4 3 3 5\n4 4 1 1 1 3 1 5\n"),
            (0, "4 10\n", f"warning: {S_OF_CITIES.format(2, 1, 3, 8, 6)}\n"),
        )

    def test_a_line_that_does_not_fit_the_slip_is_not_told_of_it(self):
        self.assertEqual(
            outcome("3 2\n1 1 3 2 1\n2 4 3\n"),
            (0, "7 25\n", f"warning: {BAD_S.format(2, 1, 1, 4, 5)}\n"),
        )

    def test_the_stated_limit(self):
        self.assertEqual(outcome(SLIP.ljust(64 << 10)), WARNED)
        self.assertEqual(outcome(SLIP.ljust(1 + (64 << 10))), (0, "10 58\n", ""))
        self.assertEqual(outcome(SLIP.ljust(1 << 20) + "7"), WARNED)

    def test_other_layouts_stay_quiet(self):
        for data, answer in SAMPLES:
            n, m, *words = data.decode().split()
            for width in range(1, len(words) + 1):
                lines = [" ".join(words[at : at + width]) for at in range(0, len(words), width)]
                if len(lines) != int(m):
                    text = "\n".join([f"{n} {m}", *lines])
                    self.assertEqual(outcome(text), (0, answer.decode(), ""), text)

    def test_the_first_wrong_line_is_always_named(self):
        rng, statuses = random.Random(1), Counter()
        for _ in range(4000):
            text, line = file_with_a_wrong_s(rng)
            status, _, errors = outcome(text)
            opening = "" if status else "warning: "
            self.assertRegex(errors, rf"\A{opening}line {line}: route {line - 1} has s = .*\n\Z")
            statuses[status] += 1
        self.assertGreater(min(statuses[0], statuses[1]), 200)
