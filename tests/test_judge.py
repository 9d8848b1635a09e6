"""python3 -m tests.judge, on a folder with a sample for each subtask."""

import io
import os
import re
import shutil
import signal
import subprocess
import sys
import tempfile
import time
import unittest
from contextlib import redirect_stderr, redirect_stdout
from itertools import product
from pathlib import Path
from unittest import mock

from tests import PYTHON
from tests.judge.__main__ import parse_arguments, score
from tests.judge.running import Limits, Run, expected_words, run, verdict
from tests.samples import SAMPLES
from tests.support import SCRIPT, TESTS, as_text
from tests.testset.cases import all_names

SMALL, LARGE = SAMPLES[0], SAMPLES[1]  # with the answers "3 9" and "9 35"
RIGHT = "print(3, 9)"
# Starts a second process, which adds to the file named in BEAT for as long as it lives.
FAMILY = """
import os, subprocess, sys, time
beat = "import os, time\\nwhile 1: print(file=open(os.environ['BEAT'], 'a'), flush=True)"
subprocess.Popen([sys.executable, "-c", beat + "; time.sleep(0.01)"])
while not os.path.exists(os.environ["BEAT"]): time.sleep(0.01)
"""


class Judge(unittest.TestCase):
    def setUp(self):
        scratch = tempfile.TemporaryDirectory()
        self.addCleanup(scratch.cleanup)
        self.folder, self.home = Path(scratch.name), TESTS.parent
        for subtask in range(1, 8):
            self.add(f"{subtask}-mine", *SMALL)

    def add(self, name, data, answer):
        (self.folder / f"{name}.in").write_bytes(data)
        (self.folder / f"{name}.out").write_bytes(answer)

    def start(self, *command, options=(), **more):
        judge = [sys.executable, "-m", "tests.judge", "--time=60", *options]
        environment = {
            "BEAT": str(self.folder / "beat"),
            "PYTHONIOENCODING": "utf-8",
            "PYTHONPATH": str(TESTS.parent),
        }
        return subprocess.Popen(
            [*judge, str(self.folder), *command],
            cwd=self.home,
            env={**os.environ, **environment},
            stdout=subprocess.PIPE,
            stderr=subprocess.PIPE,
            **more,
        )

    def finish(self, judge):
        with judge:
            text, errors = judge.communicate()
        return judge.returncode, as_text(text), as_text(errors)

    def judge(self, source, *options):
        """Return the report on a Python program, having checked what every report shares."""
        status, text, errors = self.finish(
            self.start(sys.executable, "-S", "-c", source, options=options)
        )
        self.assertRegex(text, r"\Alimits: (.{,300}\n){,28}\d+ of 100\n\Z")
        self.assertTrue(text.replace("\n", "").isprintable())
        self.assertEqual((status, errors), (int(not text.endswith("\n100 of 100\n")), ""))
        return text

    def assert_nothing_runs(self):
        time.sleep(0.2)
        size = (self.folder / "beat").stat().st_size
        time.sleep(0.3)
        self.assertEqual((self.folder / "beat").stat().st_size, size)

    def test_solve_py_gets_every_subtask(self):
        self.add("3-sample-2", LARGE[0], LARGE[1].decode().encode("utf-16"))
        status, text, errors = self.finish(self.start(sys.executable, str(SCRIPT)))
        self.assertEqual((status, errors), (0, ""))
        line = r"subtask {} \.+ {} points, slowest \d+\.\d\d s, peak \d+ MiB\n".format
        lines = "".join(map(line, range(1, 8), [10, 10, 17, 17, 19, 19, 8]))
        self.assertRegex(text, rf"\n{lines}100 of 100\n\Z")
        self.assertIn("limits: 60 s by the clock, 512 MiB (our guess), ", text)

    def test_solve_py_may_be_the_contestant_s_own(self):
        self.home = self.folder / "project"
        shutil.copytree(TESTS, self.home / "tests")
        (self.home / "solve.py").write_text("input(); print(3, 9)")
        judge = self.start(sys.executable, "solve.py", stdin=subprocess.DEVNULL)
        self.assertRegex(self.finish(judge)[1], r"\n100 of 100\n\Z")

    def test_an_answer_is_read_however_it_was_saved(self):
        for encoding, mark in product(["utf-8", "utf-16-le", "utf-16-be"], ["", "\ufeff"]):
            for text, words in {"3 9\r\n": [b"3", b"9"], "": []}.items():
                self.add("1-mine", SMALL[0], (mark + text).encode(encoding))
                self.assertEqual(expected_words(self.folder / "1-mine.in"), words)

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
            ("print('Введите n: 3 9')", [], "wrong answer", "'Введите n: 3 9'\n"),
            (RIGHT + "\nwhile 1: print(' ' * 9999)", [], "wrong answer", "'3 9', and over 1048576"),
            ("while 1: print('y' * 9999)", [], "wrong answer", f"'{'y' * 80}'..., and over"),
            (sleeper, ["--time=0.5"], "time", "nothing, and over 0.5 s"),
            ("import os\nwhile 1: os.write(2, b'.' * 9999)", ["--time=0.3"], "time", "nothing"),
            (hog, ["--memory=250"], "memory", "nothing" * (sys.platform != "darwin")),
            (RIGHT + "; 1 / 0", [], "crash", "'3 9', and exit status 1\n  stderr    Traceback"),
        ]:
            with self.subTest(source):
                text = self.judge(source, *options)
                self.assertIn(f"\nsubtask 1  {outcome}\n", text)
                self.assertIn(f"\n  got       {got}", text)
                self.assertIn("\n0 of 100", text)
                self.assertEqual(" ZeroDivisionError: " in text, outcome == "crash")

    def test_a_slow_leak_is_stopped_for_memory_and_is_no_crash(self):
        # It is stopped just past the limit, where the system's two counts of it may disagree.
        leak = "import time; x = [(bytearray(1 << 14), time.sleep(0.002)) for _ in range(9999)]"
        python, test = [sys.executable, "-S", "-c"], self.folder / "1-mine.in"
        idle = run([*python, "import time; time.sleep(0.1)"], test, Limits()).mebibytes
        for extra in range(10, 20):
            limits = Limits(mebibytes=idle + extra / 10)
            self.assertEqual(verdict(run([*python, leak], test, limits), test, limits), "memory")

    def test_the_end_of_stderr_survives_a_flood_and_the_rest_is_not_kept(self):
        source = "import sys; print('x' * 10**7, file=sys.stderr); raise ValueError('нет пути')"
        self.assertIn(" ValueError: нет пути\n0 of 100", self.judge(source))
        errors = run([sys.executable, "-c", source], self.folder / "1-mine.in", Limits()).errors
        self.assertEqual(len(errors), 1 << 20)
        self.assertTrue(errors.rstrip().endswith("нет пути".encode()))

    def test_a_subtask_shows_its_slowest_time_and_its_peak(self):
        runs = [Run(0, s, size, b"3 9", 3, b"", 1) for s, size in [(1, 30), (3, 10), (2, 20)]]
        tests = {1: [self.folder / "1-mine.in"] * 3}
        scripted = mock.patch("tests.judge.__main__.run", side_effect=runs)
        with scripted, redirect_stdout(io.StringIO()) as text:
            score(["x"], tests, Limits(5, 512), [])
        self.assertIn("\nsubtask 1 ... 10 points, slowest 3.00 s, peak 30 MiB\n", text.getvalue())

    @unittest.skipUnless(os.name == "nt", "elsewhere PATH always decides")
    def test_python_is_the_one_on_the_path(self):
        (self.folder / "python.bat").write_text("@echo 3 9")
        with mock.patch.dict(os.environ, PATH=str(self.folder)):
            self.assertIn("\n100 of 100", self.finish(self.start("python", "-V"))[1])

    @unittest.skipIf(os.name == "nt", "needs signals")
    def test_a_signal_is_named(self):
        self.assertIn("killed by SIGABRT", self.judge("import os; os.abort()"))

    @unittest.skipUnless(sys.platform == "linux", "others have a low ceiling")
    def test_the_stack_is_as_large_as_the_memory_or_as_it_may_be(self):
        import resource

        def cap():
            resource.setrlimit(resource.RLIMIT_STACK, (8 << 20, 300 << 20))

        for memory, stack in {200: 200, 400: 300}.items():
            judge = self.start(
                "sh", "-c", "ulimit -s", options=[f"--memory={memory}"], preexec_fn=cap
            )
            self.assertRegex(self.finish(judge)[1], f"(?s)stack of {stack} MiB.*'{stack << 10}'")

    def test_nothing_is_left_running_after_an_answer(self):
        self.assertIn("wrong answer", self.judge(FAMILY))
        self.assert_nothing_runs()

    def test_nothing_is_left_running_when_the_judge_is_stopped(self):
        endings, more = {signal.SIGTERM: 1}, {}
        if os.name != "nt":  # a shell has its background jobs ignore Ctrl-C
            endings = {signal.SIGINT: 130, signal.SIGKILL: -9}
            more = {"preexec_fn": lambda: signal.signal(signal.SIGINT, signal.SIG_DFL)}
        for sign, status in endings.items():
            judge = self.start(sys.executable, "-c", FAMILY + "while 1: pass", **more)
            while judge.poll() is None and not (self.folder / "beat").exists():
                time.sleep(0.01)
            judge.send_signal(sign)
            self.assertEqual(self.finish(judge)[::2], (status, ""))
            self.assert_nothing_runs()
            (self.folder / "beat").unlink()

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
        self.assertRegex(cut, r"(?s)warning: 2 skipped.*'1-sample-1\.in'.*\n100 of 100")

    def refusal(self, *command):
        """The one line that stands in place of a score."""
        status, text, errors = self.finish(self.start(*command))
        self.assertEqual((status, text, errors.count("\n")), (2, "", 1))
        return errors.rstrip("\n")

    def test_a_program_that_cannot_start_is_told_what_to_type(self):
        self.home = self.folder
        for name in "a.out", "locked", "sol.py", "my sol.py", "sol.cpp", "sol.pas":
            (self.folder / name).write_text("not a program")
        (self.folder / "a.out").chmod(0o755)
        remedies = {
            "sol.py": f"type {PYTHON} sol.py",
            "./my sol.py": f'type {PYTHON} "./my sol.py"',
            f"{sys.executable} sol.py -v": f"drop the quotes, and type {sys.executable} sol.py -v",
            "./sol.cpp": "compile it with g++ -O2 -o a.out ./sol.cpp and type ./a.out",
            "sol.pas": "compile it here, or put its interpreter before it",
            "./a.exe": "type ./a.out instead",
            "./no such program": "no such program is here or on PATH",
            "..": "it is a folder; name the program itself",
        }
        if os.name != "nt":
            remedies["a.out"] = "it is not on PATH; type ./a.out"
            remedies["locked"] = "chmod +x locked and type ./locked"
        for program, remedy in remedies.items():
            with self.subTest(program):
                line = self.refusal(program)
                self.assertRegex(
                    line, f"^cannot run '{re.escape(program)}': .*{re.escape(remedy)}$"
                )

    def test_a_fault_of_the_folder_is_not_blamed_on_the_program(self):
        test = self.folder / "1-mine.in"
        test.unlink()
        test.mkdir()
        self.assertIn(f"cannot open '{test}': ", self.refusal(sys.executable, "-V"))
        (self.folder / "6-mine.out").unlink()
        self.assertIn(" has no test of subtask 6; ", self.refusal(sys.executable, "-V"))

    def test_the_default_limits(self):
        self.assertEqual(parse_arguments(["d", "x"])[2], Limits(seconds=5, mebibytes=512))

    def test_wrong_arguments(self):
        for arguments in (
            ["d"],
            ["d", "--time", "1", "x"],
            ["--time=0", "d", "x"],
            ["--memory=nan", "d", "x"],
        ):
            with self.assertRaises(SystemExit) as caught, redirect_stderr(io.StringIO()):
                parse_arguments(arguments)
            self.assertEqual(caught.exception.code, 2)
        self.assertEqual(parse_arguments(["d", "x", "--time", "-h"])[1], ["x", "--time", "-h"])
