"""python3 -m tests.judge on a folder: its verdicts and score."""

import io
import os
import re
import sys
import unittest
from contextlib import redirect_stdout
from unittest import mock

from tests.judge.folder import score
from tests.judge.judging import Judge
from tests.judge.running import Limits, Run, Test, run
from tests.judged import LARGE, RIGHT, SMALL, Judged
from tests.support import SCRIPT
from tests.testset.cases import all_names

NOTE = (
    "  note      if your program opens a file such as input.txt or trains.in, remove that: "
    "we feed stdin and read stdout"
)
# Right on a network of one leg, and on no other. As after scanf, a number that is not read is 0.
ONE_LEG = "import sys; t = int([*sys.stdin.read().split(), *'00000'][4]); print(t, t * t)"
# Like freopen, it loses its stdin even if there is no such file.
FREOPEN = """
import os, sys
sys.stdin = open("input.txt" if os.path.exists("input.txt") else os.devnull)
"""


class Score(Judged):
    def scripted(self, names, runs):
        """Return the points, the most MiB reserved and the report, if these are the runs."""
        tests = {k: [Test(self.folder / x, [b"3", b"9"]) for x in names[k]] for k in names}
        judge, text = Judge(["x"], Limits(5, 512)), io.StringIO()
        with mock.patch("tests.judge.judging.run", side_effect=runs), redirect_stdout(text):
            return score(judge, tests, []), judge.reserved, text.getvalue()

    def test_solve_py_gets_every_subtask(self):
        self.add("3-sample-2", LARGE[0], LARGE[1].decode().encode("utf-16"))
        status, text, errors = self.finish(self.start(sys.executable, str(SCRIPT)))
        self.assertEqual((status, errors), (0, ""))
        line = r"subtask {} \.+ {} points, slowest \d+\.\d\d s, peak \d+ MiB\n".format
        lines = "".join(map(line, range(1, 8), [10, 10, 17, 17, 19, 19, 8]))
        self.assertRegex(text, rf"\n{lines}slowest test: .*\.in\n100 of 100\n\Z")
        self.assertIn("limits: 60 s by the clock, 512 MiB (our guess), ", text)

    def test_it_stops_at_the_smallest_failure_of_the_first_subtask_that_has_one(self):
        self.add("3-a-larger-one", LARGE[0] + b"\n", LARGE[1])
        self.add("3-sample-2", *LARGE)
        self.add("4-a-smaller-one", SMALL[0], b"3 10")
        self.assertEqual(
            self.judge(RIGHT).partition("subtask 3 ")[2].splitlines(),
            [
                ". wrong answer",
                f"  test      {self.folder / '3-sample-2.in'}",
                "  purpose   An example from the statement.",
                "  expected  '9 35'",
                "  got       '3 9'",
                NOTE,
                "20 of 100",
            ],
        )

    def test_white_space_and_stderr_do_not_count(self):
        source = r"import sys; sys.stderr.write('x' * 10**7); print('\n 3\r\n\t9', end='')"
        self.assertIn("\n100 of 100", self.judge(source))

    def test_each_way_to_fail(self):
        # Each of these two would go on to answer, were it not stopped at its limit.
        hog = "x = b'x' * (300 << 20); import time; time.sleep(9); " + RIGHT
        sleeper = "import time; time.sleep(3); " + RIGHT
        for source, options, outcome, got in [
            ("", [], "wrong answer", "nothing\n"),
            ("print(3, 9, 0)", [], "wrong answer", "'3 9 0'\n"),
            ("print(39)", [], "wrong answer", "'39'\n"),
            (r"import os; os.write(1, b'\0\x1b[2J')", [], "wrong answer", r"'\x00\x1b[2J'"),
            (RIGHT + "\nwhile 1: print(' ' * 9999)", [], "wrong answer", "'3 9', and over 1048576"),
            ("while 1: print('y' * 9999)", [], "wrong answer", f"'{'y' * 80}'..., and over"),
            (sleeper, ["--time=0.5"], "time", "nothing, and over 0.5 s by the clock; it had"),
            ("import os\nwhile 1: os.write(2, b'.' * 9999)", ["--time=0.3"], "time", "nothing"),
            (hog, ["--memory=250"], "memory", "nothing" * (sys.platform != "darwin")),
            (RIGHT + "; 1 / 0", [], "crash", "'3 9', and exit status 1\n  stderr    "),
        ]:
            with self.subTest(source):
                text = self.judge(source, *options)
                self.assertIn(f"\nsubtask 1  {outcome}\n", text)
                self.assertIn(f"\n  got       {got}", text)
                self.assertIn("\n0 of 100", text)
                self.assertEqual("ZeroDivisionError" in text, outcome == "crash")

    def test_a_first_failure_with_stdin_unread_gets_the_note_on_files(self):
        for source in "open('trains.in')", "print(3, 9, file=open('trains.out', 'w'))", "1 / 0":
            self.assertIn(f"\n{NOTE}\n0 of 100", self.judge(source))

    def test_a_debug_print_or_a_crash_after_reading_gets_no_note(self):
        for source, end in {
            "print('n=' + input()[0], 3, 9)": "got       'n=2 3 9'",
            "input(); raise IndexError('no such city')": "no such city",
            "import os; os.read(0, 1); os._exit(3)": "nothing, and exit status 3",
        }.items():
            self.assertIn(f"{end}\n0 of 100", self.judge(source))

    def test_a_program_whose_output_alone_is_a_file_gets_the_note(self):
        source = "input(); print(3, 9, file=open('trains.out', 'w'))"
        for more in "", "; print()":
            self.assertIn(f"got       nothing\n{NOTE}\n0 of 100", self.judge(source + more))

    def test_a_program_that_reads_input_txt_gets_the_note_whether_or_not_there_is_one(self):
        source = FREOPEN + ONE_LEG
        self.add("1-second", *LARGE)
        self.assertRegex(self.judge(source), rf"(?s)1-mine\.in.*'0 0'\n{NOTE}\n0 of 100")
        (self.home / "input.txt").write_bytes(SMALL[0])
        self.assertRegex(self.judge(source), rf"(?s)1-second\.in.*'3 9'\n{NOTE}\n0 of 100")

    def test_a_slip_on_the_second_test_gets_no_note_even_in_a_new_subtask(self):
        silent = "if input().startswith('2'): " + RIGHT
        for name in "2-mine", "1-second":
            self.add(name, b"3 1\n2 1 4 2 1 3\n", b"5 25\n")
            for source, got in {ONE_LEG: "'4 16'", silent: "nothing"}.items():
                self.assertRegex(self.judge(source), rf"(?s){name}\.in.*got +{got}\n\d+ of 100")

    def test_output_that_has_changed_once_gets_no_note_when_it_comes_again(self):
        self.add("2-mine", b"2 1\n1 1 4 2\n", b"4 16\n")
        self.add("4-mine", *LARGE)
        self.assertRegex(self.judge(ONE_LEG), r"(?s)4-mine\.in.*got +'3 9'\n37 of 100")

    def test_the_end_of_stderr_survives_a_flood_and_the_rest_is_not_kept(self):
        end = b"\nError: no path\n"
        source = f"import sys; sys.stderr.buffer.write(b'x' * 10**7 + {end}); sys.exit(1)"
        self.assertIn(f" Error: no path\n{NOTE}\n0 of 100", self.judge(source))
        errors = run([sys.executable, "-c", source], self.folder / "1-mine.in", Limits()).errors
        self.assertEqual(len(errors), 1 << 20)
        self.assertTrue(errors.startswith(b"...\n") and errors.endswith(end))

    def test_the_greatest_time_peak_and_reservation_count_and_not_the_last(self):
        figures = [(1, 30, 700), (3, 10, 900), (2, 20, 800)]
        runs = [Run(0, s, peak, b"3 9", 3, b"", 1, reserved=x) for s, peak, x in figures]
        points, reserved, text = self.scripted({1: ["1-mine.in"] * 3}, runs)
        self.assertEqual((points, reserved), (10, 900))
        self.assertIn("\nsubtask 1 ... 10 points, slowest 3.00 s, peak 30 MiB\n", text)

    def test_the_slowest_test_of_any_subtask_is_named_unless_one_fails(self):
        tests = {1: ["1-a"], 2: ["2-a", "2-b", "2-c"], 3: ["3-a"]}
        for last, named in (2, ["2-b"]), (4.5, ["3-a"]), (6, []):
            runs = [Run(0, s, 1, b"3 9", 3, b"", 1) for s in (3, 1, 4, 2, last)]
            found = re.findall("slowest test: (.*)", self.scripted(tests, runs)[2])
            self.assertEqual(found, [str(self.folder / name) for name in named])

    @unittest.skipIf(os.name == "nt", "needs signals")
    def test_a_signal_is_named(self):
        self.assertIn("killed by SIGABRT", self.judge("import os; os.abort()"))

    def test_missing_and_half_written_tests_are_told_of(self):
        def missing(text):
            return int(re.search(r"warning: (\d+) of today's tests missing", text)[1])

        self.add("1-sample-1", *SMALL)
        whole = self.judge("")
        self.assertEqual((missing(whole), "skipped" in whole), (len(all_names()) - 1, False))
        self.add("1-sample-1", SMALL[0], b"")
        (self.folder / "2-lonely.in").write_bytes(LARGE[0])
        cut = self.judge(RIGHT)
        self.assertEqual(missing(cut), len(all_names()))
        self.assertRegex(cut, r"(?s)warning: 2 skipped.*'1-sample-1.in', '2-lonely.*\n100 of 100")
