"""The command line: its arguments, and main() called from another program."""

import errno
import io
import sys
import unittest
from types import SimpleNamespace
from unittest import mock

import solve
from tests.support import SAMPLES, TESTS, call_main, run

DATA, ANSWER = SAMPLES[1][0], SAMPLES[1][1].decode()


class Arguments(unittest.TestCase):
    def test_a_file_or_a_dash(self):
        self.assertEqual(run(b"", str(TESTS / "samples" / "2.in")), (0, ANSWER, ""))
        self.assertEqual(run(DATA, "-"), (0, ANSWER, ""))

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
        for path, quoted in {"no\nsuch": r"'no\\nsuch'", ".": r"'\.'"}.items():
            status, text, errors = run(DATA, path)
            self.assertEqual((status, text), (1, ""))
            self.assertRegex(errors, rf"\Acannot read {quoted}: [A-Z][ a-z]+\n\Z")


class InProcess(unittest.TestCase):
    def test_stand_ins_for_stdin(self):
        used = io.TextIOWrapper(io.BufferedReader(io.BytesIO(b"1 test\n" + DATA)))
        used.buffer.readline()
        bare = SimpleNamespace(buffer=SimpleNamespace(read=io.BytesIO(DATA).read))
        for stdin in (io.StringIO(DATA.decode()), used, bare):
            self.assertEqual(call_main(stdin), (0, ANSWER, ""))

    def test_a_grader_that_replaces_the_original_stdout_too(self):
        stdin, stdout = io.StringIO(DATA.decode()), io.StringIO()
        with mock.patch.multiple(sys, stdin=stdin, stdout=stdout, __stdout__=stdout):
            self.assertEqual((solve.main([]), stdout.getvalue()), (0, ANSWER))

    def test_a_stdin_that_cannot_be_read(self):
        closed, captured = io.StringIO(), SimpleNamespace(read=mock.Mock(side_effect=OSError("no")))
        closed.close()
        self.assertEqual(call_main(closed), (1, "", "cannot read stdin: it is closed\n"))
        self.assertEqual(call_main(captured), (1, "", "cannot read '-': no\n"))

    def test_help_and_a_wrong_option_raise_system_exit(self):
        for option, status in {"--help": 0, "--fast": 2}.items():
            with self.assertRaises(SystemExit) as caught:
                call_main(io.StringIO(), option)
            self.assertEqual(caught.exception.code, status)

    def test_a_closed_pipe_as_windows_reports_it(self):
        stdout = mock.Mock(**{"write.side_effect": OSError(errno.EINVAL, "Invalid argument")})
        stdin = io.StringIO(DATA.decode())
        with mock.patch.multiple(sys, stdin=stdin, stdout=stdout, stderr=io.StringIO()):
            self.assertEqual((solve.main([]), sys.stderr.getvalue()), (141, ""))
