"""python3 -m tests.judge, given one .in file in place of a folder."""

import sys

from tests.judged import LARGE, RIGHT, SMALL, Judged


class OneTest(Judged):
    def one(self, name, source=RIGHT, *options):
        command = sys.executable, "-S", "-c", source
        return self.finish(self.start(*command, options=options, path=self.folder / name))

    def test_a_pass_is_one_line(self):
        self.add("my test.v2", *SMALL)
        for name in "7-mine.in", "my test.v2.in":
            status, text, errors = self.one(name)
            self.assertEqual((status, errors), (0, ""))
            self.assertRegex(text, r"\Aright, \d+\.\d\d s, peak \d+ MiB\n\Z")

    def test_a_failure_has_the_folder_s_report_without_points_or_warnings(self):
        self.add("1-sample-2", *LARGE)
        (self.folder / "1-mine.in").unlink()
        whole = self.judge(RIGHT).replace("subtask 1  ", "").splitlines()
        expected = [line for line in whole if not line.startswith(("warning: ", "0 of 100"))]
        status, text, errors = self.one("1-sample-2.in")
        self.assertEqual((status, text.splitlines(), errors), (1, expected, ""))
        self.assertIn("wrong answer", expected)

    def test_a_failure_may_have_any_name(self):
        for name in "hack-000", "2", "ties":
            self.add(name, *LARGE)
            status, text, errors = self.one(f"{name}.in")
            self.assertEqual((status, errors), (1, ""))
            self.assertIn("\n  purpose   Not known: ", text)

    def test_the_limits_hold(self):
        sleeper = "import time; time.sleep(9); " + RIGHT
        for source, option, outcome in [
            (sleeper, "--time=0.3", "time"),
            ("x = b'x' * (300 << 20); " + sleeper, "--memory=250", "memory"),
        ]:
            status, text, _ = self.one("1-mine.in", source, option)
            self.assertEqual(status, 1)
            self.assertIn(f"\n{outcome}\n", text)

    def test_what_is_missing_is_named_in_one_line(self):
        (self.folder / "1-mine.out").unlink()
        (self.folder / "2-mine.out").write_bytes(b"")
        for given, named, line in [
            ("1-mine.in", "1-mine.out", "the answer '{}' is missing or empty\n"),
            ("2-mine.in", "2-mine.out", "the answer '{}' is missing or empty\n"),
            ("typo.in", "typo.in", "the test '{}' is missing\n"),
            ("3-mine.out", "3-mine.out", "'{}' is neither a folder of tests nor a .in file\n"),
        ]:
            self.assertEqual(self.one(given), (2, "", line.format(self.folder / named)))

    def test_a_folder_may_be_named_like_a_test(self):
        (self.folder / "set.in").mkdir()
        for file in self.folder.glob("?-mine.*"):
            (self.folder / "set.in" / file.name).write_bytes(file.read_bytes())
        self.assertIn("\n100 of 100\n", self.one("set.in")[1])
