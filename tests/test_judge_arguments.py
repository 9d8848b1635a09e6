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

    def assert_refused(self, fault, path, *command):
        """A path with none of our tests is not where to write the set."""
        advice = f"to run single tests, name .in files, as in tests/samples/*.in; {WRITE}cases"
        self.assertEqual(self.refusal(path, *map(str, command)), f"'{path}' {fault}; {advice}\n")

    def test_a_folder_that_lacks_a_subtask(self):
        (self.folder / "6-mine.in").unlink()
        self.assert_refused("has no test of subtask 6", self.folder, "./a.out")
        self.assert_refused("has no test of subtask 1", TESTS / "samples", "./a.out")

    def test_a_whole_folder_is_not_scored_if_files_follow_it(self):
        command = self.folder / "1-mine.in", sys.executable, "-c", RIGHT
        self.assert_refused("is a folder among files", self.folder, *command)

    def test_a_file_of_another_kind(self):
        for name in "1-mine.out", "*.out":
            self.assert_refused("is no folder or .in file", self.folder / name, "./a.out")

    def test_a_name_that_does_not_exist(self):
        for name in "typo.in", "1-mine.i", "8-*.in", "[1-7]-mine.in", "roi [day-1]/a.in":
            self.assert_refused("is missing", self.folder / name, "./a.out")
        self.assert_refused("is missing", "python3", "solve.py", "cases")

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
