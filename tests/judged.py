"""What the tests of the home judge share: a folder with a sample for each subtask."""

import subprocess
import sys
import tempfile
import unittest
from pathlib import Path

from tests.samples import SAMPLES
from tests.support import TESTS, as_text, environment

SMALL, LARGE = SAMPLES[0], SAMPLES[1]  # with the answers "3 9" and "9 35"
RIGHT = "print(3, 9)"
LEAVES_A_TRACE = "open('has run', 'w'); "
PASSED = r"right, \d+\.\d\d s, peak \d+ MiB\n"
# Whether the judge can see behind a launcher while it runs.
SEES_CHILDREN = sys.platform == "win32" or Path("/proc/thread-self/children").exists()


def launched(source):
    """A Python program that starts this one as a second process, and waits for it."""
    return f"import subprocess, sys; subprocess.run([sys.executable, '-S', '-c', {source!r}])"


class Judged(unittest.TestCase):
    def setUp(self):
        scratch = tempfile.TemporaryDirectory()
        self.addCleanup(scratch.cleanup)
        self.folder = Path(scratch.name)
        self.home = self.folder / "home"  # the judge runs here: the top folder has a user's files
        self.home.mkdir()
        self.settings = {  # of the judge's environment
            "BEAT": str(self.folder / "beat"),
            "MIMALLOC_ARENA_RESERVE": "32MiB",  # a free-threaded Python's 1 GiB would get a warning
            "PYTHONPATH": str(TESTS.parent),
        }
        for subtask in range(1, 8):
            self.add(f"{subtask}-mine", *SMALL)

    def add(self, name, data, answer):
        (self.folder / f"{name}.in").write_bytes(data)
        (self.folder / f"{name}.out").write_bytes(answer)

    def temporary_folder(self):
        """Give the judge one of its own, in which to look for what it leaves."""
        folder = self.folder / "temporary"
        folder.mkdir()
        self.settings["TMPDIR"] = str(folder)
        return folder

    def files(self):
        return {path: path.read_bytes() for path in self.folder.rglob("*") if path.is_file()}

    def start(self, *command, options=(), path=None, **more):
        judge = [sys.executable, "-m", "tests.judge", "--time=60", *options]
        return subprocess.Popen(
            [*judge, str(path or self.folder), *command],
            cwd=self.home,
            env=environment(**self.settings),
            **{"stdout": subprocess.PIPE, "stderr": subprocess.PIPE, **more},
        )

    def finish(self, judge):
        with judge:
            text, errors = judge.communicate()
        return judge.returncode, as_text(text), as_text(errors)

    def one_line(self, finished):
        """The line that stands in place of a report, given the status, stdout and stderr."""
        status, text, errors = finished
        self.assertEqual((status, text, errors.count("\n")), (2, "", 1))
        return errors

    def named(self, names, source=RIGHT, *options):
        """Return the status, stdout and stderr for a Python program on tests in the folder."""
        first, *others = (str(self.folder / name) for name in names)
        command = sys.executable, "-S", "-c", source
        return self.finish(self.start(*others, *command, options=options, path=first))

    def judge(self, source, *options):
        """Return the report on a Python program, having checked what every report shares."""
        source = source.encode("ascii", "backslashreplace").decode()  # a locale may lack Russian
        status, text, errors = self.finish(
            self.start(sys.executable, "-S", "-c", source, options=options)
        )
        self.assertRegex(text, r"\Alimits: (.{,300}\n){,28}\d+ of 100\n\Z")
        self.assertTrue(text.replace("\n", "").isprintable())
        self.assertEqual((status, errors), (int(not text.endswith("\n100 of 100\n")), ""))
        return text
