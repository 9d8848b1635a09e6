"""Bad input gets one short line that names the mistake, and never an answer."""

import codecs
import random

import solve
from tests.benchmark.workloads import workload
from tests.networks import corpus, render
from tests.reading.refusals import (
    BAD_CITY,
    BAD_N,
    BAD_S,
    BAD_TIME,
    NOT_A_NUMBER,
    S_OF_CITIES,
    TOO_EARLY,
    RefusalTest,
)
from tests.support import run

MISTAKES = {
    b"": "the input is empty",
    b" \r\n\n": "the input is empty",
    codecs.BOM_UTF8: "the input is empty",
    codecs.BOM_UTF16_LE: "the input has no numbers",  # it has no NUL, so it is not decoded
    "\r\n".encode("utf-16"): "the input is empty",
    b"Input\n": "the input has no numbers",
    b"\xa0": "the input is empty",
    b"2": "the input ends too early, at line 1: m is missing",
    b"2 1": TOO_EARLY.format(1, 1),
    b"2 1 1": TOO_EARLY.format(1, 1),
    b"2\n1 1 1": TOO_EARLY.format(2, 1),
    b"2 1\n1 1\n3\n\n": TOO_EARLY.format(3, 1),
    b"2 2\n1 1 3 2\n": TOO_EARLY.format(2, 2),
    b"0 0": BAD_N.format(0),
    b"10000001 0": BAD_N.format(10000001),
    b"2 1\n1 1 0 2": BAD_TIME.format(0),
    b"2 2\n1 1 0 2": BAD_TIME.format(0),  # the zero must not pass for the missing route's start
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
    b"3 1\n1 1 3 2\nend": "city 3 cannot be reached from city 1"
    " (ignored the text after the last route)",
    b"3 1\n1 1 3 2\n1 2 3 3": "city 3 cannot be reached from city 1"
    " (ignored numbers left over after the last route; is m = 1 or an s too small?)",
    b"-2 1\n1 1 3 2": f"line 1: '-2' {NOT_A_NUMBER}",
    b"Input: 2 1\n1 1 3 2": f"line 1: 'Input:' {NOT_A_NUMBER}",
    b"2 2\n1 1 3 2\nOutput\n3 9": f"line 3: 'Output' {NOT_A_NUMBER}",
    b"2 1\n1 1 3\x1a 2": rf"line 2: '3\x1a' {NOT_A_NUMBER}",
    b"2 1\n1 1 \x1b[2J\x9b\x07 2": f"line 2: '\\x1b[2J\ufffd\\x07' {NOT_A_NUMBER}",
    "2 1\n1 1 ３ 2".encode(): f"line 2: '３' {NOT_A_NUMBER}",
    b"2 1\x00\n1 1 3 2": rf"line 1: '1\x00' {NOT_A_NUMBER}",
    b"2 2\n1 1 3 2\n\0\0": TOO_EARLY.format(2, 2),
    "2 1\n1 1 3.5 2".encode("utf-16"): f"line 2: '3.5' {NOT_A_NUMBER}",
    "2 1\n1 1 3 2".encode("utf-32"): rf"line 1: '\x002\x00' {NOT_A_NUMBER}",
    # Broken UTF-16: a byte lost in the middle or at the end, and half of a surrogate pair.
    b"2\0 \x001\0\n\x003 \x002\0": f"line 2: '″㈀' {NOT_A_NUMBER}",
    "2 1\n1 1 3 2\n".encode("utf-16")[:-1]: f"line 2: '2\ufffd' {NOT_A_NUMBER}",
    "2 1\n\n1 1 \udc00 2".encode("utf-16", "surrogatepass"): f"line 3: '\ufffd' {NOT_A_NUMBER}",
    codecs.BOM_UTF16_BE + b"\x002\x00\n\xdc\x00\x001": f"line 2: '\ufffd1' {NOT_A_NUMBER}",
    # A wrong s, where each route has a line.
    b"2 1\n1": BAD_S.format(2, 1, 1, 4, 1),
    b"2 1\n1 1": S_OF_CITIES.format(2, 1, 1, 4, 2),
    b"2 1\n1 1 3": BAD_S.format(2, 1, 1, 4, 3),
    b"3 1\n3 1 5 2 5 3\n": S_OF_CITIES.format(2, 1, 3, 8, 6),
    b"3 1\n3 1 5 2 5 3\nOutput\n10 100": S_OF_CITIES.format(2, 1, 3, 8, 6),
    b"In\r\r3 1\r\r3\xa01\x1c5 2 5 3\r\x1a": S_OF_CITIES.format(5, 1, 3, 8, 6),
    b"3 2\n1 1 3 2 4 3\n1 1 9 3\n": BAD_S.format(2, 1, 1, 4, 6),
    b"3 1\n1 1 5 2 5 3\n": BAD_S.format(2, 1, 1, 4, 6),  # reads as a route that stops short
    b"4 2\n1 1 3 2 2 3\n1 1 2 3\n": BAD_S.format(2, 1, 1, 4, 6),  # and with no number left over
    b"3\n1\n3 1 5 2 5 3\n": S_OF_CITIES.format(3, 1, 3, 8, 6),
    b"3 1\n1 1 5 2 5 3\n10 100\n": BAD_S.format(2, 1, 1, 4, 6),
    # No such guess in another layout.
    b"3 2\n1 1\n3 x\n1 2\n4 3": f"line 3: 'x' {NOT_A_NUMBER}",
    b"3 1 3 1 5 2 5 3\n": TOO_EARLY.format(1, 1),
    b"3 1 3\n1 5 2 5 3\n": TOO_EARLY.format(2, 1),
    b"3 1\n3\n1 5 2 5 3\n": TOO_EARLY.format(3, 1),
    b"3 2\n1 1 3 2 1 2 3 4\n": BAD_CITY.format(2, 2, 4, 3),
    # Of two mistakes, the first.
    b"2 2\n1 1 3 7\n1 1 x 2": BAD_CITY.format(2, 1, 7, 2),
    b"2 1\n1 7 x 2": BAD_CITY.format(2, 1, 7, 2),
    b"2 2\n1 1 3 7\n2 1 3 2": BAD_CITY.format(2, 1, 7, 2),
    b"2 2\n2 1 3 7\n1 1 x 2": S_OF_CITIES.format(2, 1, 2, 6, 4),
    b"2 2\n1 1 x 2\n2 1 3 7": f"line 2: 'x' {NOT_A_NUMBER}",
    b"0 x": BAD_N.format(0),
    b"0": BAD_N.format(0),
    "2 2\n1 1 3 7\n\ud800".encode("utf-16", "surrogatepass"): BAD_CITY.format(2, 1, 7, 2),
    "2 2\n1 x\n\ud800".encode("utf-16", "surrogatepass"): f"line 2: 'x' {NOT_A_NUMBER}",
}


class Mistakes(RefusalTest):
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

    def test_of_two_spoilt_lines_the_first_is_named(self):
        rng, refused = random.Random(1), 0
        for _, network, _ in corpus()[:3000]:
            lines = [line.split() for line in render(*network).splitlines()]
            spoilt = [rng.randrange(1, len(lines)) for _ in range(2)]
            for words in (lines[at] for at in set(spoilt)):
                s = int(words[0])
                place = rng.randrange(1, len(words))
                place, word = rng.choice([(0, s - 1), (0, s + 1), (place, 0), (place, "x")])
                words[place] = str(word).encode()
            try:
                solve.find_journey([b"\n".join(map(b" ".join, lines))])  # solve() may warn
            except solve.InputError as error:
                self.assertRegex(str(error), f"^line {1 + min(spoilt)}: ", lines)
                refused += 1
        self.assertGreater(refused, 2500)

    def test_a_wrong_s_that_hides_city_n_in_a_large_file(self):
        data = b"3 1\n1 1 5 2 5 3\n" + b" " * solve.SMALL
        self.assert_refused(data, BAD_S.format(2, 1, 1, 4, 6))

    def test_mistakes_many_slices_into_a_file(self):
        lines = workload("relay-crlf", 10_000).splitlines(keepends=True)
        for line, cause in {
            b"1 1 2.5 2\n": f"'2.5' {NOT_A_NUMBER}",
            b"1 1 2 10001\n": "route 9000 visits city 10001, but there are only 10000 cities",
            b"2 1 2 2\n": S_OF_CITIES.format(9001, 9000, 2, 6, 4).partition(": ")[2],
        }.items():
            lines[9000] = line
            self.assert_refused(b"".join(lines), "line 9001: " + cause)

    def test_a_zero_at_any_place_in_a_slice(self):
        for shift in range(12):
            data = b"2 1\n" + b" " * (solve.SLICE - shift) + b"1 1 0 2"
            self.assert_refused(data, BAD_TIME.format(0))
