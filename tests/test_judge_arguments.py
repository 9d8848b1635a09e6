"""The home judge's command line, and its advice on a slip there."""

import io
import sys
from contextlib import redirect_stderr

from tests import PYTHON
from tests.judge.__main__ import parse_arguments
from tests.judge.running import Limits
from tests.judge.starting import typed
from tests.judged import RIGHT, SMALL, Judged
from tests.support import TESTS

WRITE = f"to write the set, run {PYTHON} -m tests.testset "


class Arguments(Judged):
    def refusal(self, path, *command):
        return self.one_line(self.finish(self.start(*command, path=path)))

    def test_the_default_limits(self):
        self.assertEqual(parse_arguments(["d", "x"])[2], Limits(seconds=5, mebibytes=512))

    def test_the_command_starts_after_the_last_name_of_a_test(self):
        names, command = ["a.in", "B.IN", "*.in"], ["a.out", "c.in"]
        self.assertEqual(parse_arguments(names + command)[:2], (names, command))

    def test_wrong_arguments(self):
        for arguments in (
            "d",
            "a.in b.in",
            "d --time 1 x",
            "a.in b.in --time 1 x",
            "--time=0 d x",
            "--memory=nan d x",
            "a.in x --memory 1",
            "d python3 x.py --time .5",
            "d x --time=4",
            "--time 4 d x -v --memory=256",
        ):
            with self.assertRaises(SystemExit) as caught, redirect_stderr(io.StringIO()) as errors:
                parse_arguments(arguments.split())
            self.assertEqual((caught.exception.code, "usage: " in errors.getvalue()), (2, True))

    def test_a_program_keeps_its_own_options(self):
        for command in ["x", "--time", "-h"], ["x", "--times", "5"], ["sh", "-c", "x --time 5"]:
            self.assertEqual(parse_arguments(["d", *command])[1], command)

    def test_a_path_with_none_of_our_tests_is_not_where_to_write_the_set(self):
        (self.folder / "6-mine.in").unlink()
        for path, *command in [
            (TESTS / "samples", "./a.out"),
            (self.folder, "./a.out"),
            (self.folder, self.folder / "1-mine.in", "./a.out"),
            (self.folder / "1-mine.", "./a.out"),
            (self.folder / "1-mine.out", "./a.out"),
            (self.folder / "typo.in", "./a.out"),
            (self.folder / "8-*.in", "./a.out"),
            ("python3", "solve.py", "cases"),
        ]:
            line = self.refusal(path, *map(str, command))
            self.assertTrue(line.startswith(f"'{path}' "), line)
            self.assertTrue(line.endswith(f"tests/samples/*.in; {WRITE}cases\n"), line)

    def test_a_folder_with_some_of_our_tests_is_where_to_write_the_rest(self):
        self.assertIn(f"{WRITE}cases\n", self.judge(RIGHT))
        self.add("1-ties", *SMALL)
        advice = f"{WRITE}{typed(str(self.folder))}\n"
        self.assertIn(advice, self.judge(RIGHT))
        (self.folder / "6-mine.in").unlink()
        self.assertIn(advice, self.refusal(self.folder, sys.executable))

    def test_an_answer_that_a_shell_s_pattern_has_brought_is_not_taken_for_a_program(self):
        line = self.refusal(*sorted(map(str, self.folder.glob("1-*"))), "./a.out")
        self.assertIn("it is a test's answer; name only the .in files", line)
