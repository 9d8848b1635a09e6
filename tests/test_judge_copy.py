"""A named test reaches the program as a real judge has it, in a copy that lasts for one run."""

import errno
import io
import os
import subprocess
import sys
import unittest
from contextlib import redirect_stderr, redirect_stdout
from functools import partial
from unittest import mock

from tests.judge.__main__ import main
from tests.judge.running import CannotStart, Run
from tests.judged import LARGE, LEAVES_A_TRACE, RIGHT, SMALL, Judged
from tests.reading.test_accepted_forms import HABITS


class Copy(Judged):
    def setUp(self):
        super().setUp()
        self.temporary = self.temporary_folder()

    def test_every_saved_form_is_fed_plain_and_no_file_changes(self):
        clean, _ = LARGE
        forms = {name: save(clean.decode()) for name, save in HABITS.items()}
        forms.update({"clean": clean, "text after it": clean + b"end", "a route more": clean * 2})
        for name, data in forms.items():
            self.add(f"saved {name}", data, b"")
        before = self.files()
        source = f"import sys; assert sys.stdin.buffer.read() == {clean}; print(9, 35)"
        status, text, _ = self.named(["saved *.in"], source)
        self.assertEqual((status, text.count(": right, ")), (0, len(forms)), text)
        self.assertEqual(self.files(), before)

    def test_a_copy_that_is_longer_than_any_buffer_is_fed_whole(self):
        long = "2 30000\n" + "1 1 3 2\n" * 30000
        self.add("long", long.encode("utf-16"), b"")
        (self.home / "fed").write_bytes(long.encode())
        source = "import sys; assert sys.stdin.buffer.read() == open('fed', 'rb').read(); "
        self.assertEqual(self.named(["long.in"], source + RIGHT)[::2], (0, ""))

    def test_a_blank_first_line_does_not_fail_a_program_that_reads_by_lines(self):
        self.add("bug", b"\n" + SMALL[0], b"")
        self.assertEqual(self.named(["bug.in"], "n, m = input().split(); " + RIGHT)[::2], (0, ""))

    def test_there_is_one_copy_during_a_run_and_none_after_any_end(self):
        count = "import os; assert sum(len(x[2]) for x in os.walk(os.environ['TMPDIR'])) == 1; "
        self.assertEqual(self.named(["?-mine.in"], count + RIGHT)[::2], (0, ""))
        for source, time in ("", 60), ("1 / 0", 60), ("while 1: pass", 0.3):
            self.assertEqual(self.named(["1-mine.in"], source, f"--time={time}")[0], 1)
        self.one_line(self.finish(self.start("./typo", path=self.folder / "1-mine.in")))
        self.assertEqual(list(self.temporary.iterdir()), [])

    def scripted(self, ending):
        """Return the status, stdout and stderr for a run that returns or raises as given."""
        run = mock.patch("tests.judge.judging.run", side_effect=[ending])
        temporary = mock.patch("tempfile.tempdir", str(self.temporary))
        text, errors = io.StringIO(), io.StringIO()
        with run, temporary, redirect_stdout(text), redirect_stderr(errors):
            status = main([str(self.folder / "1-mine.in"), "./typo"])
        return status, text.getvalue(), errors.getvalue()

    def test_a_copy_that_cannot_be_deleted_is_tried_once_and_changes_nothing(self):
        right = Run(0, 1, 30, b"3 9", 3, b"", 512)
        in_use = PermissionError(errno.EACCES, "another process has it open", "plain.in")
        for name, (ending, status) in {
            "right": (right, 0),
            "wrong answer": (right._replace(output=b"3 8"), 1),
            "time": (right._replace(seconds=9), 1),
            "no program": (CannotStart(errno.ENOENT, "no such file"), 2),
            "Ctrl-C": (KeyboardInterrupt, 130),
        }.items():
            with self.subTest(name):
                usual = self.scripted(ending)
                with mock.patch("os.unlink", side_effect=in_use) as unlink:
                    self.assertEqual(self.scripted(ending), usual)
                self.assertEqual((usual[0], unlink.call_count), (status, 1))

    @unittest.skipIf(os.name == "nt", "needs signals")
    def test_a_closed_pipe_ends_an_endless_trace_and_leaves_no_copy(self):
        command = sys.executable, "-c", "import os\nwhile 1: os.write(2, b'top\\n')"
        with self.start(
            *command, path=self.folder / "1-mine.in", stderr=subprocess.STDOUT
        ) as judge:
            self.assertEqual(judge.stdout.readline(), b"top\n")  # as under 2>&1 | head -n 1
        self.assertEqual((judge.returncode, list(self.temporary.iterdir())), (-13, []))

    @unittest.skipIf(os.name == "nt", "needs a limit on the size of files")
    def test_a_copy_that_cannot_be_written_gets_one_line(self):
        import resource

        self.add("long", ("2 50000\n" + "1 1 3 2\n" * 50000).encode("utf-8-sig"), b"")
        self.settings["PYTHONDONTWRITEBYTECODE"] = "1"  # the limit would cut those files short
        cap = partial(resource.setrlimit, resource.RLIMIT_FSIZE, (4096, 4096))
        command, before = [sys.executable, "-c", LEAVES_A_TRACE + RIGHT], self.files()
        judge = self.start(*command, path=self.folder / "long.in", preexec_fn=cap)
        line = self.one_line(self.finish(judge))
        self.assertRegex(line, rf"^cannot copy '.*long\.in' to .*: {os.strerror(errno.EFBIG)}$")
        self.assertEqual((self.files(), list(self.temporary.iterdir())), (before, []))
