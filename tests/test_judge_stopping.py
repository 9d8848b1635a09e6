"""However a run of the home judge ends, it leaves nothing behind."""

import os
import signal
import subprocess
import sys
import time
import unittest
from functools import partial
from itertools import product

from tests.judged import SEES_CHILDREN, Judged
from tests.support import TESTS, environment

# Starts a second process, which adds to the file named in BEAT for as long as it lives.
FAMILY = """
import os, subprocess, sys, time
beat = "import os, time\\nwhile 1: print(file=open(os.environ['BEAT'], 'a'), flush=True)"
subprocess.Popen([sys.executable, "-c", beat + "; time.sleep(0.01)"])
while not os.path.exists(os.environ["BEAT"]): time.sleep(0.01)
"""
# Stands in for subprocess.run() of g++. The first one sends Ctrl-C to its own thread, as the system
# may, and then takes a while to write its program. No check ends, and more are waiting.
INTERRUPTED_PROOF = """
import signal, sys, threading, time
from tests.testset import proof

def run(command, env, once=threading.Lock(), **_):
    if once.acquire(blocking=False):
        time.sleep(0.2)
        signal.pthread_kill(threading.get_ident(), signal.SIGINT)
        time.sleep(0.5)
        for path in command[-1], env["TMPDIR"] + "/stray":
            open(path, "w").close()
        print("compiled")

def check(folder, compiler):
    while True:
        proof.build({}, compiler)
        time.sleep(0.01)

proof.subprocess.run = run
proof.parse_arguments = lambda _: (None, dict.fromkeys("abc", check))
sys.exit(proof.main())
"""
ENDINGS, HEEDING = {signal.SIGTERM: 1}, {}
if os.name != "nt":  # a shell has its background jobs ignore Ctrl-C
    ENDINGS = {signal.SIGINT: 130, signal.SIGHUP: -1, signal.SIGKILL: -9}
    HEEDING = {"preexec_fn": lambda: [signal.signal(x, signal.SIG_DFL) for x in (1, 2)]}


class Stopping(Judged):
    def stop(self, process, sign):
        """Send a signal once FAMILY has started; return the status and stderr."""
        while process.poll() is None and not (self.folder / "beat").exists():
            time.sleep(0.01)
        process.send_signal(sign)
        self.addCleanup(process.kill)
        process.wait(50)  # only so that a hang is a failure
        return self.finish(process)[::2]

    def assert_nothing_runs(self):
        time.sleep(0.2)
        size = (self.folder / "beat").stat().st_size
        time.sleep(0.3)
        self.assertEqual((self.folder / "beat").stat().st_size, size)

    def test_nothing_is_left_running_after_an_answer(self):
        self.assertIn("wrong answer", self.judge(FAMILY))
        self.assert_nothing_runs()

    @unittest.skipUnless(SEES_CHILDREN, "only its own group can be found")
    def test_a_child_in_a_group_of_its_own_is_stopped_at_a_limit_too(self):
        """GNU timeout makes such a group when a script starts it."""
        apart = FAMILY.replace('(0.01)"])', '(0.01)"], start_new_session=True)')
        # PyPy would build a constant as it compiles, and so before the child has started.
        hog = "x = bytearray(b'x') * (300 << 20); time.sleep(999)"
        self.assertIn("\nsubtask 1  memory\n", self.judge(apart + hog, "--memory=250"))
        self.assert_nothing_runs()

    def test_nothing_is_left_running_when_the_judge_is_stopped(self):
        for (sign, status), stream in product(ENDINGS.items(), ["stdout", "stderr"]):
            flood = f"import sys; print('x' * 300_000, file=sys.{stream})"  # more than a pipe holds
            judge = self.start(sys.executable, "-c", flood + FAMILY + "while 1: pass", **HEEDING)
            self.assertEqual(self.stop(judge, sign), (status, ""))
            self.assert_nothing_runs()
            (self.folder / "beat").unlink()

    @unittest.skipIf(os.name == "nt", "needs signals")
    def test_ctrl_c_in_a_named_test_keeps_the_prints_and_leaves_no_copy(self):
        temporary = self.temporary_folder()
        source = "import os; os.write(2, b'before the loop')" + FAMILY + "while 1: pass"
        judge = self.start(sys.executable, "-c", source, path=self.folder / "1-mine.in", **HEEDING)
        self.assertEqual(self.stop(judge, signal.SIGINT), (130, "before the loop"))
        self.assertEqual(list(temporary.iterdir()), [])
        self.assert_nothing_runs()

    @unittest.skipIf(os.name == "nt", "needs signals")
    def test_the_proof_does_not_wait_for_its_checks_after_ctrl_c(self):
        script = """if True:
            import sys
            from pathlib import Path
            from tests.testset import proof
            check = lambda *_: proof.run(sys.argv[1:], Path("README.md"), proof.LIMITS)
            proof.parse_arguments = lambda _: (None, {"endless": check})
            sys.exit(proof.main())
        """
        proof = subprocess.Popen(
            [sys.executable, "-c", script, sys.executable, "-c", FAMILY + "while 1: pass"],
            cwd=TESTS.parent,
            env=environment(BEAT=str(self.folder / "beat")),
            stdout=subprocess.PIPE,
            stderr=subprocess.PIPE,
            **HEEDING,
        )
        self.assertEqual(self.stop(proof, signal.SIGINT), (130, ""))
        self.assert_nothing_runs()

    @unittest.skipIf(os.name == "nt", "needs signals")
    def test_the_proof_outlasts_its_compilers_after_ctrl_c_and_leaves_no_file(self):
        scratch = self.folder / "scratch"
        scratch.mkdir()
        proof = subprocess.run(
            [sys.executable, "-c", INTERRUPTED_PROOF],
            cwd=TESTS.parent,
            env=environment(TMPDIR=str(scratch)),
            capture_output=True,
            timeout=50,  # only so that a hang is a failure
            **HEEDING,
        )
        self.assertEqual((proof.returncode, proof.stdout, proof.stderr), (130, b"compiled\n", b""))
        self.assertEqual(list(scratch.iterdir()), [])

    @unittest.skipIf(os.name == "nt", "it has no core dumps")
    def test_the_core_limit_is_1_or_as_near_as_it_may_be(self):
        import resource

        source = "from resource import *; print(*getrlimit(RLIMIT_CORE))"
        for ceiling in {0, resource.getrlimit(resource.RLIMIT_CORE)[1]}:
            limit = int(ceiling != 0)
            cap = partial(resource.setrlimit, resource.RLIMIT_CORE, (0, ceiling))
            judge = self.start(sys.executable, "-c", source, preexec_fn=cap)
            self.assertIn(f"got       '{limit} {limit}'", self.finish(judge)[1])
