"""Bad input gets one short line that names the mistake, and never an answer."""

import codecs
import sys
import unittest

import solve
from tests.benchmark.workloads import workload
from tests.support import run

NOT_A_NUMBER = "is not a plain decimal number"
TOO_EARLY = "the input ends too early: route {} is missing or incomplete"
BAD_N = "line 1: n is {}, but must be from 1 to 10000000"
BAD_TIME = "line 2: route 1 has a time of {}, but times must be from 1 to 1000000000"
TOO_LARGE = "the input is larger than the limit of 256 MiB"

MISTAKES = {
    b"": "the input is empty",
    b" \r\n\n": "the input is empty",
    codecs.BOM_UTF8: "the input is empty",
    codecs.BOM_UTF16_LE: "the input is empty",
    b"Input\n": "the input has no numbers",
    b"2": "the input ends too early: m is missing",
    b"2 1": TOO_EARLY.format(1),
    b"2 1\n1": TOO_EARLY.format(1),
    b"2 1\n1 1": TOO_EARLY.format(1),
    b"2 1\n1 1 3": TOO_EARLY.format(1),
    b"2 2\n1 1 3 2\n": TOO_EARLY.format(2),
    b"0 0": BAD_N.format(0),
    b"10000001 0": BAD_N.format(10000001),
    b"2 1\n1 1 0 2": BAD_TIME.format(0),
    b"2 1\n1 1 1000000001 2": BAD_TIME.format(1000000001),
    b"2 1\n1 1 4294967299 2": BAD_TIME.format(2**32 + 3),
    b"2 1\n1 1 18446744073709551619 2": BAD_TIME.format(2**64 + 3),
    b"5 2\n1 1 3 5\n1 2 1 9": "line 3: route 2 visits city 9, but there are only 5 cities",
    b"5 2\r1 1 3 5\r1 006 1 2": "line 3: route 2 visits city 6, but there are only 5 cities",
    b"In\r\n5 1\r\n1 1\r\n3 6": "line 4: route 1 visits city 6, but there are only 5 cities",
    b"1 1\n0 2": "line 2: route 1 visits city 2, but there is only 1 city",
    b"2 1\n2 1 3 0 3 2": "line 2: route 1 visits city 0, but cities are numbered from 1",
    b"2 1\n1 0 3 2": "line 2: route 1 visits city 0, but cities are numbered from 1",
    b"2 1\n1 1 3 0": "line 2: route 1 visits city 0, but cities are numbered from 1",
    b"2 1\n1 3 3 2": "line 2: route 1 visits city 3, but there are only 2 cities",
    b"2 1\n1 2 3 1": "city 2 cannot be reached from city 1",
    b"2 0": "city 2 cannot be reached from city 1",
    b"3 1\n1 1 3 2\n1 2 3 3": "city 3 cannot be reached from city 1"
    " (ignored the numbers left over after the last route; is m = 1 too small?)",
    b"-2 1\n1 1 3 2": f"line 1: '-2' {NOT_A_NUMBER}",
    b"Input: 2 1\n1 1 3 2": f"line 1: 'Input:' {NOT_A_NUMBER}",
    b"2 2\n1 1 3 2\nOutput\n3 9": f"line 3: 'Output' {NOT_A_NUMBER}",
    b"2 1\n1 1 3\x1a 2": rf"line 2: '3\x1a' {NOT_A_NUMBER}",
    b"2 1\n1 1 \x1b[2J\x9b\x07 2": rf"line 2: '\x1b[2J\x9b\x07' {NOT_A_NUMBER}",
    "2 1\n1 1 ３ 2".encode(): rf"line 2: '\xef\xbc\x93' {NOT_A_NUMBER}",
    b"2\x00 1\n1 1 3 2": rf"line 1: '2\x00' {NOT_A_NUMBER}",
    b"2 2\n1 1 3 7\n1 1 x 2": f"line 3: 'x' {NOT_A_NUMBER}",
    b"2 2\n1 1 3 2\n\0\0": TOO_EARLY.format(2),
    "2 1\n1 1 3 2\n".encode("utf-16").replace(b"3\0", b"3"): "line 2: broken UTF-16",
    "2 1\n1 1 3.5 2".encode("utf-16"): f"line 2: '3.5' {NOT_A_NUMBER}",
    "2 1\n1 1 3 2\n".encode("utf-16")[:-1]: "line 2: broken UTF-16",
    "2 1\n\n1 1 \ud800 2".encode("utf-16", "surrogatepass"): "line 3: broken UTF-16",
    codecs.BOM_UTF16_BE + b"\x002\x00\n\xdc\x00\x001": "line 2: broken UTF-16",
}


def cap_memory(size=1 << 30):
    import resource

    resource.setrlimit(resource.RLIMIT_AS, (size, size))


class Refusals(unittest.TestCase):
    def assert_refused(self, data, message):
        with self.assertRaises(solve.InputError, msg=data[:50]) as caught:
            solve.solve(data)
        self.assertEqual(str(caught.exception), message)

    def test_each_mistake_is_named(self):
        for data, message in MISTAKES.items():
            self.assert_refused(data, message)

    def test_the_command_says_the_same(self):
        for data, message in list(MISTAKES.items())[::4]:
            self.assertEqual(run(data), (1, "", message + "\n"))

    def test_numbers_that_other_readers_would_take(self):
        words = '3.5 3. -3 +3 1e3 1_0 0x3 true null NaN 3,2 3, [3] "3" 3;'
        for word in words.split():
            data = f"2 1\n1 1 {word} 2\n".encode()
            self.assert_refused(data, f"line 2: '{word}' {NOT_A_NUMBER}")

    def test_mistakes_many_slices_into_a_file(self):
        lines = workload("relay-crlf", 10_000).splitlines(keepends=True)
        for line, cause in {
            b"1 1 2.5 2\n": f"'2.5' {NOT_A_NUMBER}",
            b"1 1 2 10001\n": "route 9000 visits city 10001, but there are only 10000 cities",
        }.items():
            lines[9000] = line
            self.assert_refused(b"".join(lines), "line 9001: " + cause)

    def test_the_size_limit_is_exact(self):
        data = b"1x".ljust(256 << 20)
        self.assert_refused(data, f"line 1: '1x' {NOT_A_NUMBER}")
        self.assert_refused(data + b" ", TOO_LARGE)


@unittest.skipUnless(sys.platform == "linux", "needs Linux to cap a process's memory")
class RefusalsUnderAMemoryCap(unittest.TestCase):
    def test_huge_numbers(self):
        digits = b"9" * 5_000_000
        for data, message in {
            b"2000000000 1\n1 1 3 2": BAD_N.format(2000000000),
            b"2 2000000000\n1 1 3 2": TOO_EARLY.format(2),
            b"2 1\n2000000000 1 3 2": TOO_EARLY.format(1),
            b"2 %b\n1 1 3 2" % digits: TOO_EARLY.format(2),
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
