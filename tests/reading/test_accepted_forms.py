"""Files as people really save them give the answer of the clean file. They may have:

- any layout of white space (str.isspace, Windows-1251's no-break space, byte-order marks);
- leading zeros, and NUL or Ctrl-Z padding at the end;
- a title above the numbers, such as a line "Input:", if it has no digits;
- UTF-8, Windows-1251, or UTF-16 in either byte order, begun by its mark or an ASCII character.
"""

import codecs
import re
import unittest

import solve
from tests.benchmark.workloads import workload
from tests.samples import SAMPLES
from tests.support import WHITE_SPACE

HEADING = "Входные данные\n\nСкопировать\r\n"

# name: a function from the clean text to the saved bytes
HABITS = {
    "CRLF": lambda text: text.replace("\n", "\r\n").encode(),
    "CR": lambda text: text.replace("\n", "\r").encode(),
    "tabs": lambda text: text.replace(" ", "\t").encode(),
    "form feeds": lambda text: text.replace("\n", "\f\v").encode(),
    "no-break spaces": lambda text: text.replace(" ", "\xa0").encode(),
    "no-break spaces in Windows-1251": lambda text: text.replace(" ", "\xa0").encode("cp1251"),
    "typographic spaces": lambda text: text.replace(" ", "\u202f\u2007\u2003\u3000").encode(),
    "blank lines and padding": lambda text: ("\n \n" + text.replace("\n", "  \n\n\t")).encode(),
    "padding longer than a slice": lambda text: text.replace(" ", " " * 10**5, 3).encode(),
    "no final newline": lambda text: text.rstrip().encode(),
    "a number to a line": lambda text: text.replace(" ", "\n").encode(),
    "one line": lambda text: text.replace("\n", " ").encode(),
    "leading zeros": lambda text: re.sub(r"\b(?=\d)", "00", text).encode(),
    "zeros longer than a slice": lambda text: text.replace(" ", " " + "0" * 10**5, 3).encode(),
    "Ctrl-Z": lambda text: text.encode() + b"\x1a",
    "Ctrl-Z on the last number": lambda text: text.rstrip().encode() + b"\x1a\r\n",
    "UTF-8 mark": lambda text: text.encode("utf-8-sig"),
    "UTF-16 LE": lambda text: codecs.BOM_UTF16_LE + text.encode("utf-16-le"),
    "UTF-16 BE": lambda text: codecs.BOM_UTF16_BE + text.encode("utf-16-be"),
    "UTF-16 LE without a mark": lambda text: text.encode("utf-16-le"),
    "UTF-16 BE without a mark": lambda text: text.encode("utf-16-be"),
    "heading in UTF-16 LE": lambda text: ("\ufeff" + HEADING + text).encode("utf-16-le"),
    "heading in UTF-16 BE": lambda text: ("\ufeff" + HEADING + text).encode("utf-16-be"),
    "Chinese heading in UTF-16": lambda text: ("输入样例\n" + text).encode("utf-16"),
    "ASCII first in UTF-16 LE": lambda text: ("#" + HEADING + text).encode("utf-16-le"),
    "ASCII first in UTF-16 BE": lambda text: ("#" + HEADING + text).encode("utf-16-be"),
    "a mark that looks like UTF-32's": lambda text: ("\ufeff\0\n" + text).encode("utf-16-le"),
    "marks repeated": lambda text: ("\ufeff" * 3 + text).encode("utf-16"),
    "a file to a line, joined": lambda text: b"".join(
        x.encode("utf-8-sig") for x in text.splitlines()
    ),
    "NUL in a heading": lambda text: ("In\0put\n" + text).encode(),
    "heading": lambda text: (HEADING + text).encode(),
    "heading in Windows-1251": lambda text: (HEADING + text).encode("cp1251"),
    "heading ended by CR": lambda text: ("Input:\r" + text).encode(),
    "all at once": lambda text: (HEADING + text.replace(" ", "\xa00") + "\x1a").encode("utf-16"),
}


class Habits(unittest.TestCase):
    def test_on_the_samples_and_across_many_slices(self):
        for clean in [*(data for data, _ in SAMPLES), workload("bricks", 15_000)]:
            expected = solve.solve(clean)
            for name, save in HABITS.items():
                with self.subTest(name, size=len(clean)):
                    self.assertEqual(solve.solve(save(clean.decode())), expected)

    def test_every_white_space_in_every_encoding(self):
        self.assertIn("\x85", WHITE_SPACE)
        for space in WHITE_SPACE:
            for encoding in ("utf-8", "utf-16", "utf-16-le", "utf-16-be"):
                may_lead = space.isascii() or encoding in ("utf-8", "utf-16")
                data = (space * may_lead + space.join([*"211132", ""])).encode(encoding)
                self.assertEqual(solve.solve(data), (3, 9), data)

    def test_other_utf_16_is_refused_until_it_is_saved_as_utf_8(self):
        for start in (HEADING, "输入样例\n", "一\n", "\u2009", "\u3000"):
            text = start + "2 1\n1 1 3 2\n"
            for encoding in ("utf-16-le", "utf-16-be"):
                self.assertRaises(solve.InputError, solve.solve, text.encode(encoding))
            self.assertEqual(solve.solve(text.encode()), (3, 9))

    def test_lines_that_disagree_with_their_s_are_legal(self):
        for data in (
            "3 2\n1 1 3 2 1\n2 4 3",
            "3 2\n1 1 03 2 1\n2 4 3",
            "3 2\n1 1 3\n2 1 2 4 3 9 9",
        ):
            with self.assertWarnsRegex(UserWarning, "^line 2: route 1 has s = 1, "):
                self.assertEqual(solve.solve(data), (7, 25))

    def test_text_and_mutable_bytes(self):
        text = "\ufeff" + HEADING + "2\xa01\n1 1 3 2\n"
        self.assertEqual(solve.solve(text), (3, 9))
        self.assertEqual(solve.solve(bytearray(text.encode())), (3, 9))
        self.assertRaises(solve.InputError, solve.solve, "2 1\n1 1 \ud800 2")

    def test_a_slice_may_end_at_any_byte(self):
        tail = "2\xa01\r\n1 001 1000\u202f2\r\n\x1a".encode()
        for shift in range(len(tail) + 1):
            self.assertEqual(solve.solve(b" " * (solve.SLICE - shift) + tail), (1000, 10**6))
