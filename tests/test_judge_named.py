"""python3 -m tests.judge, given .in files in place of a folder: its lines, and what it shows."""

import io
import os
import sys
from contextlib import redirect_stdout
from unittest import mock

from tests.judge import named
from tests.judge.running import Limits, Run
from tests.judged import LARGE, PASSED, RIGHT, SMALL, Judged
from tests.support import as_text


class NamedTests(Judged):
    def test_a_pass_is_one_line(self):
        self.add("my test.v2", *SMALL)
        for name in "7-mine.in", "my test.v2.in":
            status, text, errors = self.named([name])
            self.assertEqual((status, errors), (0, ""))
            self.assertRegex(text, rf"\A{PASSED}\Z")

    def test_that_line_has_the_clock_s_time_and_the_peak_and_a_reservation_gets_one_warning(self):
        test = str(self.folder / "1-mine.in")
        runs = [Run(0, 3, 30, b"3 9", 3, b"", 1, processor=2, reserved=x) for x in (900, 700)]
        scripted = mock.patch("tests.judge.judging.run", side_effect=runs)
        with scripted, redirect_stdout(io.StringIO()) as text:
            self.assertTrue(named.judge_named(["x"], [test, test], Limits(5, 512)))
        *lines, warning = text.getvalue().splitlines()
        self.assertEqual(lines, [f"{test}: right, 3.00 s, peak 30 MiB"] * 2)
        self.assertIn("warning: the program reserved 900 MiB", warning)

    def test_a_failure_has_the_folder_s_report_without_points_or_warnings(self):
        self.add("1-sample-2", *LARGE)
        (self.folder / "1-mine.in").unlink()
        whole = self.judge(RIGHT).replace("subtask 1  ", "").splitlines()
        expected = [line for line in whole if not line.startswith(("warning: ", "0 of 100"))]
        status, text, errors = self.named(["1-sample-2.in"])
        self.assertEqual((status, text.splitlines(), errors), (1, expected, ""))
        self.assertIn("wrong answer", expected)

    def test_a_test_with_no_purpose_gets_no_line_for_one(self):
        for name in "hack-000", "2", "ties", "1-my-own", "1-ties":
            self.add(name, *LARGE)
            status, text, errors = self.named([f"{name}.in"])
            self.assertEqual((status, "purpose" in text, errors), (1, name == "1-ties", ""))

    def test_the_limits_hold(self):
        sleeper = "import time; time.sleep(30); open('not stopped', 'w')"
        cases = [(sleeper, "--time=0.3", "time")]
        if sys.platform != "darwin":  # there no program is stopped for its memory
            cases.append(("x = b'x' * (300 << 20); " + sleeper, "--memory=250", "memory"))
        for source, option, outcome in cases:
            status, text, _ = self.named(["1-mine.in"], source, option)
            self.assertEqual((status, list(self.home.iterdir())), (1, []))
            self.assertIn(f"\n{outcome}\n", text)

    def test_several_get_a_line_each_up_to_the_first_failure(self):
        self.add("3-mine", *LARGE)
        counted = "print(end='.', file=open('runs', 'a'), flush=True); " + RIGHT
        for names, passed, status in [
            (["2-mine.in", "1-mine.in"], "21", 0),
            (["2-mine.in", "1-mine.in", "3-mine.in", "4-mine.in"], "21", 1),
            (["*.in"], "12", 1),
            (["4-*", "5-min?.in"], "45", 0),
            (["7-*.in", "?-mine.in"], "712", 1),
        ]:
            with self.subTest(names):
                found, text, errors = self.named(names, counted)
                lines = "".join(rf".*{k}-mine\.in: {PASSED}" for k in passed)
                end = r"limits: (.*\n)+.*3-mine\.in: wrong answer\n(  .*\n)+" * status
                self.assertRegex(text, rf"\A{lines}{end}\Z")
                runs = len((self.home / "runs").read_text())
                self.assertEqual((found, errors, runs), (status, "", len(passed) + status))
                (self.home / "runs").unlink()

    def test_a_file_s_name_is_no_pattern(self):
        self.add("[1]-mine", *LARGE)
        self.assertIn("expected  '9 35'", self.named(["[1]-mine.in"])[1])

    def test_a_bracket_in_a_pattern_is_itself(self):
        for folder in "[ROI 2017] trains", "roi [day-1]", "[", "[!a]]":
            (self.folder / folder).mkdir()
            self.add(f"{folder}/[a]", *SMALL)
            self.add(f"{folder}/a", *LARGE)
            self.assertIn("expected  '9 35'", self.named([f"{folder}/?.in"])[1])
            self.assertEqual(self.named([f"{folder}/[a]*.in"])[::2], (0, ""))

    def test_a_folder_may_be_named_like_a_test(self):
        (self.folder / "set.in").mkdir()
        for file in self.folder.glob("?-mine.*"):
            (self.folder / "set.in" / file.name).write_bytes(file.read_bytes())
        self.assertIn("\n100 of 100\n", self.named(["set.in"])[1])
        self.assertEqual(self.named(["*.in"])[0], 0)

    def test_all_of_stderr_is_shown_once_whatever_the_verdict(self):
        hull = "import sys; sys.stderr.writelines(f'{k}\\t{k:300}\\n\\n' for k in range(9999)); "
        expected = "".join(f"{k}\t{k:300}\n\n" for k in range(9999))  # more than a folder keeps
        for end, status in {RIGHT: 0, "print(3, 8)": 1, "sys.exit(3)": 1}.items():
            found, text, errors = self.named(["1-mine.in"], hull + end)
            self.assertEqual((found, errors == expected, "stderr" in text), (status, True, False))

    def test_stderr_is_untouched(self):
        printed = "\x1b[91m[top] = 17\x1b[39m\0"
        source = f"import os; os.write(2, {printed.encode()}); " + RIGHT
        self.assertEqual(self.named(["1-mine.in"], source)[::2], (0, printed))

    def test_stderr_shows_while_the_program_runs(self):
        source = "import os; os.write(2, b'first')\nwhile not os.path.exists('seen'): pass\n"
        judge = self.start(sys.executable, "-c", source + RIGHT, path=self.folder / "1-mine.in")
        first = os.read(judge.stderr.fileno(), 5)
        (self.home / "seen").touch()
        self.assertEqual((first, *self.finish(judge)[::2]), (b"first", 0, ""))

    def test_a_long_trace_reaches_a_log_whole(self):
        log, size = self.home / "log.txt", 70 << 20
        source = f"import sys; sys.stderr.write('first' + 'x' * {size} + 'last'); " + RIGHT
        with log.open("wb") as file:
            test = self.folder / "1-mine.in"
            with self.start(sys.executable, "-c", source, path=test, stderr=file) as judge:
                self.assertRegex(as_text(judge.stdout.read()), PASSED)
        self.assertTrue(log.read_bytes() == b"first" + b"x" * size + b"last")
