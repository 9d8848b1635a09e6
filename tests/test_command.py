"""The command line: its arguments, its exit statuses, and its ends of pipes."""

import os
import signal
import subprocess
import sys
import unittest

from tests.benchmark.workloads import workload
from tests.support import SAMPLES, SCRIPT, TESTS, run

DATA, ANSWER = SAMPLES[1][0], SAMPLES[1][1].decode()
PIPES = dict.fromkeys(("stdin", "stdout", "stderr"), subprocess.PIPE)
BUFFERED = {name: x for name, x in os.environ.items() if name != "PYTHONUNBUFFERED"}


def start(*arguments, **options):
    command = [sys.executable, str(SCRIPT), *arguments]
    return subprocess.Popen(command, env=BUFFERED, **{**PIPES, **options})


class Arguments(unittest.TestCase):
    def test_a_file_or_a_dash(self):
        self.assertEqual(run(b"", str(TESTS / "samples" / "2.in")), (0, ANSWER, ""))
        self.assertEqual(run(DATA, "-"), (0, ANSWER, ""))

    def test_help_shows_the_format_and_a_true_example(self):
        status, text, errors = run(b"", "--help")
        self.assertEqual((status, errors), (0, ""))
        for line in ["s v1 t1 v2", "--explain", ANSWER.strip(), *DATA.decode().splitlines()]:
            self.assertIn(line, text)

    def test_wrong_arguments(self):
        for arguments in (["--fast"], ["--expl"], ["one", "two"]):
            status, text, errors = run(DATA, *arguments)
            self.assertEqual((status, text), (2, ""))
            self.assertIn(arguments[-1], errors)

    def test_a_file_that_cannot_be_read(self):
        for path, quoted in {"no\nsuch": r"'no\\nsuch'", ".": r"'\.'"}.items():
            status, text, errors = run(DATA, path)
            self.assertEqual((status, text), (1, ""))
            self.assertRegex(errors, rf"\Acannot read {quoted}: [A-Z][ a-z]+\n\Z")


@unittest.skipUnless(sys.platform == "linux", "needs Linux's signals and devices")
class Streams(unittest.TestCase):
    def test_ctrl_c(self):
        with start(preexec_fn=lambda: signal.signal(signal.SIGINT, signal.SIG_DFL)) as child:
            child.stdin.write(b" " * 10**7)  # more than a pipe holds, so the child is reading
            child.send_signal(signal.SIGINT)
            self.assertEqual((*child.communicate(), child.returncode), (b"", b"", 130))

    def test_a_closed_pipe(self):
        long_journey = workload("relay", 10_000)
        for data, arguments in [(DATA, []), (long_journey, ["--explain"]), (b"", ["--help"])]:
            reader, writer = os.pipe()
            os.close(reader)
            with start(*arguments, stdout=writer) as child:
                os.close(writer)
                self.assertEqual((child.communicate(data)[1], child.returncode), (b"", 141))

    def test_a_full_disk(self):
        with open("/dev/full", "wb") as full, start(stdout=full) as child:
            errors = child.communicate(DATA)[1]
        self.assertEqual(child.returncode, 1)
        self.assertEqual(errors, b"cannot write the answer: No space left on device\n")

    def test_closed_stdin(self):
        message = "cannot read stdin: it is closed\n"
        self.assertEqual(run(None, preexec_fn=lambda: os.close(0)), (1, "", message))

    def test_closed_stderr_sends_no_message_to_stdout(self):
        self.assertEqual(run(b"", preexec_fn=lambda: os.close(2)), (1, "", ""))
        self.assertEqual(run(DATA + b"7", preexec_fn=lambda: os.close(2)), (0, ANSWER, ""))
