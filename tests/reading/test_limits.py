"""Up to each limit the answer is right; past it, there is one line and little memory is used."""

import os
import sys
import sysconfig
import unittest
from itertools import product
from unittest import mock

import solve
from tests.networks import render, stops
from tests.oracle import oracle
from tests.reading.refusals import (
    BAD_N,
    BAD_S,
    BAD_TIME,
    NOT_A_NUMBER,
    TOO_EARLY,
    RefusalTest,
)
from tests.support import run

TOO_LARGE = "the input is larger than the limit of 256 MiB"


def cap_memory(size=1 << 30):
    import resource

    resource.setrlimit(resource.RLIMIT_AS, (size, size))


class InputLimits(RefusalTest):
    def test_networks_that_the_judge_rules_out(self):
        for name, network in {
            "one city": (1, []),
            "one city and a loop": (1, [[1, 5, 1]]),
            "routes with no legs": (3, [[2], [1, 2, 2], [3], [2, 4, 3], [1]]),
            "a route that repeats a city": (3, [[1, 2, 2, 1, 2, 1, 1, 2, 2, 3, 3]]),
            "the most cities": (10**7, [[1, 2, 77, 3, 10**7], [77, 3, 10**7]]),
            "quality past 2**64": (21, [stops(range(1, 22), lambda u, v: 10**9)]),
        }.items():
            with self.subTest(name):
                self.assertEqual(solve.solve(render(*network)), oracle(*network))

    def test_no_cities_with_no_routes(self):
        # No city is out of range, so only the checks of n can refuse it: the quick and the full.
        self.assert_refused(b"0 0", BAD_N.format(0))
        rows = [0, 0]
        self.assertTrue(solve.within_limits(1, rows, rows, total=0))
        self.assertFalse(solve.within_limits(0, rows, rows, total=0))

    def test_the_size_limit_is_exact(self):
        data = b"1x".ljust(256 << 20)
        self.assert_refused(data, f"line 1: '1x' {NOT_A_NUMBER}")
        self.assert_refused(data + b" ", TOO_LARGE)


class Columns(unittest.TestCase):
    def test_each_holds_its_limit(self):
        # PyPy's columns are signed, so 2**31 is too much for its narrow ones. Try them anywhere.
        for pypy, (bits32, bits64) in product([False, True], ["iq", "IQ"]):
            with mock.patch.multiple(solve, PYPY=pypy, BITS32=bits32, BITS64=bits64):
                for limit in (2**31 - 1, 2**31, 2**32, 2**63 - 1, 2**63, 2**64):
                    _, interleaved = solve.interleave(solve.zeros(2), None, limit=limit)
                    for column in (solve.zeros(2, limit), interleaved):
                        column[1] = limit
                        self.assertEqual((column[0], column[1]), (0, limit))


@unittest.skipUnless(sys.platform == "linux", "needs Linux to cap a process's memory")
class RefusalsUnderAMemoryCap(unittest.TestCase):
    def test_huge_numbers(self):
        digits = b"9" * 5_000_000
        for data, message in {
            b"2000000000 1\n1 1 3 2": BAD_N.format(2000000000),
            b"2 2000000000\n1 1 3 2": TOO_EARLY.format(2, 2),
            b"2 1 2000000000 1 3 2": TOO_EARLY.format(1, 1),
            b"2 1\n3000000000 1 3 2": BAD_S.format(2, 1, 3000000000, 6000000002, 4),
            b"2 1\n%b 1 3 2" % digits: BAD_S.format(
                2, 1, "9" * 20 + "...", "2" + "0" * 19 + "...", 4
            ),
            b"2 %b\n1 1 3 2" % digits: TOO_EARLY.format(2, 2),
            b"2 1\n1 1 %b 2" % digits: BAD_TIME.format("9" * 20 + "..."),
            b"2 1\n1 1 x%b 2" % digits: f"line 2: 'x{'9' * 19}...' {NOT_A_NUMBER}",
            b"2 1\n1 1 %bx 2" % digits: f"line 2: '...{'9' * 12}x' {NOT_A_NUMBER}",
        }.items():
            self.assertEqual(run(data, preexec_fn=cap_memory), (1, "", message + "\n"))

    def test_running_out_of_memory(self):
        outcome = run(b" " * (200 << 20), preexec_fn=lambda: cap_memory(400 << 20))
        self.assertEqual(outcome, (1, "", "there is not enough memory for this input\n"))

    def test_endless_input(self):
        with open("/dev/zero", "rb") as zeros:
            self.assertEqual(
                run(None, stdin=zeros, preexec_fn=cap_memory), (1, "", TOO_LARGE + "\n")
            )


@unittest.skipUnless(sys.platform == "linux" and not solve.PYPY, "needs CPython on Linux")
@unittest.skipIf(sysconfig.get_config_var("Py_GIL_DISABLED"), "its allocator reserves far more")
class AnswersUnderAMemoryCap(unittest.TestCase):
    @mock.patch.dict(os.environ, LC_ALL="C")  # or glibc maps all its locales, under the same cap
    def test_a_line_of_a_million_legs_is_checked_in_128_mib(self):
        data = b"999 1\n1000000 1" + b" 1000 999 1000 998" * 500_000 + b"\n0\n"
        status, text, errors = run(data, preexec_fn=lambda: cap_memory(128 << 20))
        self.assertEqual((status, text), (0, "1000 1000000\n"))
        self.assertIn("left over", errors)
