"""The command at the ends of pipes, terminals and devices that misbehave."""

import errno
import os
import signal
import subprocess
import sys
import tempfile
import time
import unittest
from pathlib import Path

from tests.benchmark.workloads import workload
from tests.samples import SAMPLES
from tests.support import SCRIPT, environment, run

DATA, ANSWER = SAMPLES[1][0], SAMPLES[1][1].decode()
PIPES = dict.fromkeys(("stdin", "stdout", "stderr"), subprocess.PIPE)
linux_only = unittest.skipUnless(sys.platform == "linux", "needs Linux's signals and devices")


def start(*arguments, unbuffered="", **options):
    command = [sys.executable, str(SCRIPT), *arguments]
    env = environment(PYTHONUNBUFFERED=unbuffered, PYTHONDONTWRITEBYTECODE="1")
    return subprocess.Popen(command, env=env, **{**PIPES, **options})


def finish(child, data=None):
    """Return (status, stdout, stderr). A child that hangs is killed, and fails the test."""
    try:
        text, errors = child.communicate(data, timeout=60)
    finally:
        child.kill()
    return child.returncode, (text or b"").decode(), (errors or b"").decode()


def falls_asleep(child):
    """Whether the child comes to wait in the kernel, rather than exit or spin."""
    naps = 0
    for _ in range(3000):
        if child.poll() is not None:
            break
        state = Path(f"/proc/{child.pid}/stat").read_text().rpartition(")")[2].split()[0]
        naps = naps + 1 if state == "S" else 0
        if naps == 5:
            return True
        time.sleep(0.01)
    return False


@linux_only
class SlowEnds(unittest.TestCase):
    def test_a_non_blocking_stdin_is_read_to_its_end(self):
        reader, writer = os.pipe()
        os.set_blocking(reader, False)
        with start(stdin=reader) as child:
            with open(writer, "wb", buffering=0) as pipe:
                for piece in (b"12 2\n1 1 5 12\n1 1 3 1", b"2\n"):
                    self.assertTrue(falls_asleep(child))
                    pipe.write(piece)
                self.assertFalse(os.get_blocking(reader))  # the mode is not ours to change
            self.assertEqual(finish(child), (0, "3 9\n", ""))
        os.close(reader)

    def test_a_non_blocking_stdout_gets_the_whole_journey(self):
        data = workload("relay", 10_000)
        expected = run(data, "--explain")[1]
        for unbuffered in ("", "1"):
            reader, writer = os.pipe()
            os.set_blocking(writer, False)
            with tempfile.TemporaryFile() as file:
                file.write(data)
                file.seek(0)
                child = start("--explain", unbuffered=unbuffered, stdin=file, stdout=writer)
            os.close(writer)
            with child, open(reader) as pipe:
                self.assertTrue(falls_asleep(child))
                self.assertEqual(pipe.read(), expected)
                self.assertEqual(finish(child), (0, "", ""))

    def test_a_terminal_is_told_what_to_do_and_one_ctrl_d_ends_it(self):
        for blocking in (True, False):
            keyboard, terminal = os.openpty()
            os.set_blocking(terminal, blocking)
            with start(stdin=terminal) as child:
                asleep = falls_asleep(child)
                os.write(keyboard, DATA + b"\x04")
                status, text, errors = finish(child)
            os.close(keyboard)
            os.close(terminal)
            self.assertEqual((asleep, status, text), (True, 0, ANSWER))
            self.assertRegex(errors, r"\Awaiting for the input.*Ctrl-D.*\n\Z")


@linux_only
class BrokenEnds(unittest.TestCase):
    def test_ctrl_c(self):
        with start(preexec_fn=lambda: signal.signal(signal.SIGINT, signal.SIG_DFL)) as child:
            child.stdin.write(b" " * 10**7)  # more than a pipe holds, so the child is reading
            child.send_signal(signal.SIGINT)
            self.assertEqual(finish(child), (130, "", ""))

    def test_a_closed_pipe(self):
        long_journey = workload("relay", 10_000)
        for data, arguments in [(DATA, []), (long_journey, ["--explain"]), (b"", ["--help"])]:
            reader, writer = os.pipe()
            os.close(reader)
            with start(*arguments, stdout=writer) as child:
                os.close(writer)
                self.assertEqual(finish(child, data), (141, "", ""))

    def test_a_full_disk(self):
        with open("/dev/full", "wb") as full, start(stdout=full) as child:
            outcome = finish(child, DATA)
        message = f"cannot write the answer: {os.strerror(errno.ENOSPC)}\n"
        self.assertEqual(outcome, (1, "", message))

    def test_closed_stdin(self):
        message = "cannot read stdin: it is closed\n"
        self.assertEqual(run(None, preexec_fn=lambda: os.close(0)), (1, "", message))

    def test_closed_stderr_sends_no_message_to_stdout(self):
        self.assertEqual(run(b"", preexec_fn=lambda: os.close(2)), (1, "", ""))
        self.assertEqual(run(DATA + b"7", preexec_fn=lambda: os.close(2)), (0, ANSWER, ""))

    def test_closed_stdout(self):
        for data in (DATA, DATA + b"7"):
            outcome = run(data, preexec_fn=lambda: os.close(1))
            self.assertEqual(outcome, (1, "", "cannot write the answer: stdout is closed\n"))

    def test_a_full_stderr_changes_neither_answer_nor_status(self):
        for data, arguments, expected in [
            (DATA + b"7", [], (0, ANSWER, "")),
            (b"", [], (1, "", "")),
            (b"", ["--fast"], (2, "", "")),
        ]:
            with open("/dev/full", "wb") as full, start(*arguments, stderr=full) as child:
                self.assertEqual(finish(child, data), expected)

    def test_a_disk_that_fills_in_the_middle_of_the_answer(self):
        import resource

        def cap():
            resource.setrlimit(resource.RLIMIT_FSIZE, (3, 3))

        for unbuffered in ("", "1"):
            with tempfile.TemporaryFile() as file:
                child = start(unbuffered=unbuffered, stdout=file, preexec_fn=cap)
            message = f"cannot write the answer: {os.strerror(errno.EFBIG)}\n"
            self.assertEqual(finish(child, DATA), (1, "", message))
