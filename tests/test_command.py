"""The command line's arguments."""

import errno
import io
import os
import unittest

from tests.samples import SAMPLES
from tests.support import TESTS, call_main, run

DATA, ANSWER = SAMPLES[1][0], SAMPLES[1][1].decode()


class Arguments(unittest.TestCase):
    def test_a_file_or_a_dash(self):
        self.assertEqual(run(b"", str(TESTS / "samples" / "2.in")), (0, ANSWER, ""))
        self.assertEqual(run(DATA, "-"), (0, ANSWER, ""))

    def test_an_empty_argument_is_ignored(self):
        path = str(TESTS / "samples" / "2.in")
        for arguments in ([], ["-"], [path], ["--explain"], ["--explain", path]):
            expected = run(DATA, *arguments)
            self.assertEqual(expected[0], 0)
            for at in range(len(arguments) + 1):
                self.assertEqual(run(DATA, *arguments[:at], "", *arguments[at:]), expected)
        self.assertEqual(run(DATA, "", ""), (0, ANSWER, ""))

    def test_help_shows_the_format_and_a_true_example(self):
        status, text, errors = run(b"", "--help")
        self.assertEqual((status, errors), (0, ""))
        for line in ["s v1 t1 v2", "--explain", ANSWER.strip(), *DATA.decode().splitlines()]:
            self.assertIn(line, text)

    def test_wrong_arguments(self):
        for arguments in (["--fast"], ["--expl"], ["one", "two"]):
            status, text, errors = run(DATA, *arguments)
            self.assertEqual((status, text), (2, ""))
            self.assertIn(arguments[-1], errors)

    def test_a_file_that_cannot_be_read(self):
        reasons = [os.strerror(number) for number in errno.errorcode]
        for path, quoted in {"no\nsuch": r"'no\nsuch'", ".": "'.'"}.items():
            status, text, errors = run(DATA, path)
            self.assertEqual((status, text), (1, ""))
            self.assertIn(errors, [f"cannot read {quoted}: {reason}\n" for reason in reasons])

    def test_help_and_a_wrong_option_raise_system_exit(self):
        for option, status in {"--help": 0, "--fast": 2}.items():
            with self.assertRaises(SystemExit) as caught:
                call_main(io.StringIO(), option)
            self.assertEqual(caught.exception.code, status)
