"""What follows the last route never costs the answer, and hides no mistake before it."""

import io
import unittest

import solve
from tests.benchmark.workloads import workload
from tests.support import call_main, run

ONE = "2 1\n1 1 3 2\n"
NUMBERS = "warning: ignored numbers left over after the last route; is m = 1 or an s too small?\n"
TEXT = "warning: ignored the text after the last route\n"
ENCODINGS = ["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be"]
WARNINGS = {
    **dict.fromkeys(["0", "1 1 1 2", "7 " + "7" * 30, "7 end"], NUMBERS),
    **dict.fromkeys(["-1", "end", "2.5", "Вывод\n3 9", "\0\0x", "\x1a7"], TEXT),
}
PADDINGS = ["\0", "\x1a", "\0\0", "\x1a\x1a", "\x1a\0\0", "\0\x1a" * 10**5]


def outcome(data):
    return call_main(io.BytesIO(data))


def endings(text, ending):
    """The text in each encoding, with the ending in the same one and in single bytes."""
    for encoding in ENCODINGS:
        yield (text + ending).encode(encoding)
        yield text.encode(encoding) + ending.encode()


class Endings(unittest.TestCase):
    def test_numbers_and_text_get_a_warning(self):
        self.assertEqual(run(ONE.encode() + b"end"), (0, "3 9\n", TEXT))
        for text, warning in WARNINGS.items():
            for encoding in ENCODINGS:
                self.assertEqual(outcome((ONE + text).encode(encoding)), (0, "3 9\n", warning))
            for data in endings(ONE, text):  # in another encoding, numbers may read as text
                self.assertIn(outcome(data), [(0, "3 9\n", x) for x in (warning, TEXT)], data)

    def test_padding_is_ignored_in_silence(self):
        for text in (ONE, ONE.rstrip(), ONE + "\x1a\r\n\0 "):
            for padding in PADDINGS:
                for data in endings(text, padding):
                    self.assertEqual(outcome(data), (0, "3 9\n", ""), data[:50])

    def test_a_second_file_in_another_encoding_is_not_taken_for_the_first(self):
        for first in ENCODINGS:
            for second in ENCODINGS:
                data = ONE.encode(first) + "\n\n2 1\n1 1 5 2\n".encode(second)
                self.assertIn(outcome(data), [(0, "3 9\n", x) for x in (NUMBERS, TEXT)], data)

    def test_after_many_slices(self):
        clean = workload("relay", 10_000)
        _, answer, _ = outcome(clean)
        for ending, errors in {"end": TEXT, "\0" * 99_999: ""}.items():
            for data in endings(clean.decode().replace(" ", "\x85"), ending):
                self.assertEqual(outcome(data), (0, answer, errors), data[:50])

    def test_a_mistake_inside_the_routes_is_still_named(self):
        for text, message in {
            "2 2\n1 1 3 2\nand\n1 1 3 2\n": "line 3: 'and' is not a plain decimal number",
            "2 1\n1 1 3 2.5\n": "line 2: '2.5' is not a plain decimal number",
            "2 1\n1 1 3 2end\n": "line 2: '2end' is not a plain decimal number",
            "2 1\n1 1 3 7\n": "line 2: route 1 visits city 7, but there are only 2 cities",
        }.items():
            files = [(text + "end").encode(encoding) for encoding in ENCODINGS]
            for data in (*files, *endings(text, "\0"), *endings(text, "\x1a")):
                self.assertEqual(outcome(data), (1, "", message + "\n"), data)

    def test_a_slice_that_ends_inside_the_last_word_does_not_shorten_it(self):
        tail = b"2 1\n1 1 3 02.5"
        for shift in range(len(tail) + 1):
            refusal = 1, "", "line 2: '02.5' is not a plain decimal number\n"
            self.assertEqual(outcome(b" " * (solve.SLICE - shift) + tail), refusal)
