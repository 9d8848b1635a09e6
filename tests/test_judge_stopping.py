"""However a run of the home judge ends, it leaves nothing behind."""

import os
import signal
import sys
import time

from tests.judged import Judged

# Starts a second process, which adds to the file named in BEAT for as long as it lives.
FAMILY = """
import os, subprocess, sys, time
beat = "import os, time\\nwhile 1: print(file=open(os.environ['BEAT'], 'a'), flush=True)"
subprocess.Popen([sys.executable, "-c", beat + "; time.sleep(0.01)"])
while not os.path.exists(os.environ["BEAT"]): time.sleep(0.01)
"""


class Stopping(Judged):
    def assert_nothing_runs(self):
        time.sleep(0.2)
        size = (self.folder / "beat").stat().st_size
        time.sleep(0.3)
        self.assertEqual((self.folder / "beat").stat().st_size, size)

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
