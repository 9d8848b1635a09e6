"""The home judge feeds a program from a file, and reads its output through a pipe."""

import os
import sys
import unittest
from unittest import mock

from tests.judge.running import Limits, run, verdict
from tests.judged import RIGHT, SMALL, Judged, launched
from tests.support import TESTS

# Its child is in a session of its own, and holds both pipes for as long as a path exists.
LEAVING_A_CHILD = """
import subprocess, sys
hold = "import os, sys, time\\nwhile os.path.exists(sys.argv[1]): time.sleep(0.01)"
python = [sys.executable, "-S", "-c", hold, {!r}]
subprocess.Popen(python, stdin=subprocess.DEVNULL, stdout=1, stderr=2, start_new_session=True)
"""
# The watchdog at its slowest, as on a busy machine: no pipe is read until its reader is waited for.
LATE_READERS = """
import sys, threading
sys.path.append({!a})
from tests.judge import watchdog

class Thread(threading.Thread):
    def start(self):
        self.awaited = threading.Event()
        super().start()

    def join(self, timeout=None):
        self.awaited.set()
        super().join()

def drain(pipe, at_once=watchdog.drain):
    threading.current_thread().awaited.wait()
    return at_once(pipe)

watchdog.Thread, watchdog.drain = Thread, drain
watchdog.main()
"""


class Streams(Judged):
    def result(self, source, **limits):
        """The run of a Python program, and its verdict. The time only makes a hang a failure."""
        limits = Limits(seconds=60, **limits)
        result = run([sys.executable, "-S", "-c", source], self.folder / "1-mine.in", limits)
        self.assertLess(result.seconds, limits.seconds)
        return result, verdict(result, [b"3", b"9"], limits)

    def test_stdin_is_a_file_and_stdout_is_a_pipe(self):
        source = "import os, stat; print(os.fstat(0).st_size, stat.S_ISFIFO(os.fstat(1).st_mode))"
        self.assertEqual(self.result(source)[0].output.split(), [b"%d" % len(SMALL[0]), b"True"])

    @unittest.skipIf(os.name == "nt", "it has no /dev/stdout")
    def test_opening_stdout_again_loses_nothing(self):
        judge = self.start("sh", "-c", "echo 3 > /dev/stdout; echo 9 > /dev/stdout")
        self.assertIn("\n100 of 100", self.finish(judge)[1])

    def test_more_than_a_pipe_holds_is_read_whole_up_to_the_limit(self):
        source = "import sys; sys.stdout.buffer.write(b'3' + b'9'.rjust({} - 1))"
        for size, expected in {1 << 20: "right", (1 << 20) + 1: "wrong answer"}.items():
            result, outcome = self.result(source.format(size))
            self.assertEqual((outcome, result.size, len(result.output)), (expected, size, 1 << 20))

    def test_with_no_limit_all_is_counted_and_only_the_start_is_kept(self):
        source = "import sys; sys.stdout.write('3 9'.ljust(10**7))"
        result, _ = self.result(source, output=float("inf"))
        self.assertEqual((result.status, result.size), (0, 10**7))
        self.assertTrue(result.output == b"3 9".ljust(1 << 20))

    def test_what_is_still_in_either_pipe_when_the_program_ends_is_read(self):
        script = self.folder / "late.py"
        script.write_text(LATE_READERS.format(str(TESTS.parent)))
        with mock.patch("tests.judge.running.WATCHDOG", script):
            result, outcome = self.result("import os; os.write(2, b'a trace'); " + RIGHT)
        self.assertEqual((outcome, result.errors), ("right", b"a trace"))

    def test_a_flood_is_stopped_at_once_behind_a_launcher_too(self):
        flood = RIGHT + "\nwhile 1: print(' ' * 9999)"
        for source in flood, launched(flood):
            result, outcome = self.result(source)
            self.assertEqual(outcome, "wrong answer")
            self.assertLess(result.size, 2 << 20)

    def test_a_child_that_is_left_holding_the_pipes_is_not_waited_for(self):
        _, outcome = self.result(LEAVING_A_CHILD.format(str(self.folder)) + RIGHT)
        self.assertEqual(outcome, "right")
