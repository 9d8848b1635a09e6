"""What the home judge allows and measures: the stack, memory and time."""

import ctypes
import mmap
import os
import re
import subprocess
import sys
import time
import unittest
from itertools import permutations
from pathlib import Path
from unittest import mock

from tests.judge import watchdog
from tests.judge.running import Limits, run, verdict
from tests.judged import RIGHT, SEES_CHILDREN, Judged, launched
from tests.support import TESTS, environment

WINE = sys.platform == "win32" and hasattr(ctypes.windll.ntdll, "wine_get_version")
SHOW_STACK = ["sh", "-c", "ulimit -s; ulimit -Hs"]  # its limit and its ceiling, in KiB
IN_A_THREAD = "import threading; threading.Thread(target=exec, args=[{!r}, {{}}]).start()"
HOG = "import time; x = b'x' * (300 << 20); time.sleep({}); "
# The watchdog looks at a program from time to time, so this one stays to be seen.
RESERVING = """
import mmap, time
pool = mmap.mmap(-1, {} << 20, prot=0, flags=mmap.MAP_PRIVATE)
time.sleep(0.1)
"""


def looks_threaded():
    """Whether a Python with one thread already has the watchdog's sign of a second."""
    script = "print(*(line for line in open('/proc/self/status') if line.startswith('SigCgt:')))"
    _, caught = subprocess.check_output([sys.executable, "-I", "-S", "-c", script]).split()
    return int(caught, 16) & (1 << 32)


class Resources(Judged):
    def reserving(self, mebibytes):
        try:
            mmap.mmap(-1, mebibytes << 20, prot=0, flags=mmap.MAP_PRIVATE).close()
        except (OSError, OverflowError):
            self.skipTest(f"this system lets no program reserve {mebibytes} MiB")
        return RESERVING.format(mebibytes)

    def check_stacks(self, stacks, ceiling):
        """For each {memory: stack} in MiB, check the report and what the program really gets.

        The ceiling is the hard limit, or None for none. The judge must leave it as it is.
        """
        if sys.platform != "linux":
            self.skipTest("only Linux has a high ceiling")
        import resource

        _, ours = resource.getrlimit(resource.RLIMIT_STACK)
        hard = ceiling << 20 if ceiling else resource.RLIM_INFINITY
        if ours != resource.RLIM_INFINITY and not (ceiling and hard <= ours):
            self.skipTest("the stack has a low ceiling here, as after ulimit -s")

        def cap():
            resource.setrlimit(resource.RLIMIT_STACK, (8 << 20, hard))

        for memory, stack in stacks.items():
            judge = self.start(*SHOW_STACK, options=[f"--memory={memory}"], preexec_fn=cap)
            _, text, _ = self.finish(judge)
            self.assertIn(f" {memory} MiB, a stack of {stack} MiB\n", text)
            self.assertIn(f"'{stack << 10} {ceiling << 10 if ceiling else 'unlimited'}'", text)

    def test_a_slow_leak_is_stopped_for_memory_and_is_no_crash(self):
        # It is stopped just past the limit, where the system's two counts of it may disagree.
        leak = "import time; x = [(bytearray(1 << 14), time.sleep(0.002)) for _ in range(9999)]"
        python, test = [sys.executable, "-S", "-c"], self.folder / "1-mine.in"
        idle = run([*python, "import time; time.sleep(0.1)"], test, Limits()).mebibytes
        for extra in range(10, 20):
            limits = Limits(mebibytes=idle + extra / 10)
            self.assertEqual(verdict(run([*python, leak], test, limits), [], limits), "memory")

    def test_memory_counts_behind_a_launcher(self):
        text = self.judge(launched(HOG.format(0.2) + RIGHT), "--memory=250")
        self.assertIn("\nsubtask 1  memory\n", text)

    @unittest.skipUnless(SEES_CHILDREN, "this system tells only at the end")
    def test_a_hog_is_stopped_behind_any_launcher(self):
        hog = HOG.format(9) + RIGHT  # it would answer, were it not stopped
        by_a_thread = IN_A_THREAD.format(launched(hog))
        for source in launched(hog), launched(launched(hog)), by_a_thread:
            text = self.judge(source, "--memory=250")
            self.assertRegex(text, r"(?s)\nsubtask 1  memory\n.*got +nothing, and over 250 MiB")

    @unittest.skipUnless(sys.platform == "linux", "others have no /proc")
    def test_a_family_s_peak_is_the_greatest_of_its_members_in_any_order(self):
        """A sum would count twice what a fork shares. And in `hog | cat` the hog is not last."""
        statuses = {1: {b"VmHWM:": b"1024"}, 2: {b"VmHWM:": b"307200"}, 3: {b"VmHWM:": b"2048"}}
        for family in permutations(statuses):
            family_of = mock.Mock(return_value=family)
            with mock.patch.multiple(watchdog, family_of=family_of, status_of=statuses.get):
                self.assertEqual(watchdog.Program.peak_so_far(mock.Mock()), 300, family)

    @unittest.skipUnless(sys.platform == "linux", "others have no /proc")
    def test_a_process_that_ends_or_a_list_of_children_that_is_missing_is_no_error(self):
        with subprocess.Popen(["true"]) as gone:
            pass
        children = self.folder / "children"
        children.write_text(f"{gone.pid} {os.getpid()} ")
        program = mock.Mock(process=gone)
        for lists, seen in ([], False), ([self.folder / "missing", children], True):
            with mock.patch.object(watchdog, "glob", side_effect=[lists, [], []]):
                self.assertEqual(watchdog.Program.peak_so_far(program) > 0, seen)

    @unittest.skipIf(sys.platform == "win32", "the linker fixes it")
    def test_the_program_runs_even_if_the_system_refuses_to_raise_the_stack(self):
        for refusal in ValueError, OSError:  # macOS gives the first

            def setrlimit(kind, limits, refusal=refusal):
                if kind == watchdog.RLIMIT_STACK:
                    raise refusal

            with mock.patch.object(watchdog, "setrlimit", setrlimit):
                program = watchdog.Program(["sh", "-c", "exit 7"], 512, [None] * 3)
            self.assertEqual((program.process.wait(), program.stack), (7, None))

    def test_the_stack_is_as_large_as_the_memory_or_as_it_may_be(self):
        self.check_stacks({200: 200, 400: 300}, ceiling=300)

    def test_the_stack_is_rounded_up_to_a_whole_mebibyte(self):
        self.check_stacks({488.28: 489}, ceiling=512)

    def test_the_stack_is_at_most_2048_mebibytes(self):
        self.check_stacks({2048: 2048, 99999: 2048}, ceiling=3000)

    def test_the_stack_is_rounded_and_capped_with_no_ceiling_too(self):
        self.check_stacks({200: 200, 488.28: 489, 99999: 2048}, ceiling=None)

    @unittest.skipIf(sys.platform == "win32", "the linker fixes it")
    def test_the_stack_stays_as_it_is_with_no_limit_on_memory(self):
        result = run(SHOW_STACK, self.folder / "1-mine.in", Limits())
        self.assertEqual((result.output, result.stack), (subprocess.check_output(SHOW_STACK), None))

    @unittest.skipUnless(sys.platform == "linux", "others do not tell")
    def test_memory_that_is_only_reserved_keeps_its_score_and_gets_one_warning(self):
        if looks_threaded():
            self.skipTest("this C library catches signal 33 with one thread, so we give no warning")
        for answer, points in {RIGHT: 100, "": 0}.items():
            text = self.judge(self.reserving(6100) + answer)
            (figure,) = re.findall(r"warning: the program reserved (\d+) MiB; \S+ may count", text)
            self.assertTrue(6100 < int(figure) < 7000, figure)
            self.assertIn(f"\n{points} of 100", text)

    @unittest.skipUnless(sys.platform == "linux", "others do not tell")
    def test_no_false_alarm_of_reserved_memory(self):
        thread = "import threading; threading.Thread(target=int).start()"  # it is gone at once
        for name, (source, reserved, limit) in {
            "within the limit": ("", 6100, 7000),
            "a thread's stack": (thread, 1, 512),
            "a sanitizer": ("", 2**21, 512),
            "touched, and so failed": ("x = b'x' * (300 << 20)", 1, 250),
        }.items():
            with self.subTest(name):
                text = self.judge(source + self.reserving(reserved) + RIGHT, f"--memory={limit}")
                self.assertNotRegex(text, "reserved|crash")

    @unittest.skipUnless(sys.platform == "linux", "others have no /proc")
    def test_a_program_may_be_named_like_a_field_of_its_status(self):
        """Once it has ended, its status has no fields of memory, and only the name is left."""
        for name in "VmPeak:", "VmHWM:", "Threads:", "SigCgt:", "\nVmPeak: x":
            rename = f"print(end={name!r}, file=open('/proc/self/comm', 'w'), flush=True)"
            with subprocess.Popen([sys.executable, "-c", rename]) as process:
                status = Path(f"/proc/{process.pid}/status")
                while b"(zombie)" not in status.read_bytes():
                    time.sleep(0.01)
                program = mock.Mock(process=process)
                self.assertEqual(watchdog.Program.peak_so_far(program), 0)
            self.assertEqual(process.returncode, 0)

    @unittest.skipIf(WINE, "it gives the time of the process that asks")
    def test_the_processor_s_time_tells_work_from_waiting(self):
        work = "import time\nwhile time.process_time() < 0.5: pass\ntime.sleep(2)"
        result = run([sys.executable, "-c", work], self.folder / "1-mine.in", Limits())
        self.assertTrue(0.49 < result.processor < result.seconds - 1.5, result)

    @unittest.skipIf(WINE, "it forgets the peak of a process that has ended")
    def test_the_final_peak_is_in_mebibytes(self):
        """Without the polling, which would hide a wrong unit. macOS has only this measure."""
        script = """if True:
            import sys
            from tests.judge.watchdog import Program
            hog = [sys.executable, "-c", "x = b'x' * (400 << 20)"]
            print(Program(hog, float("inf"), [None] * 3).wait()[1])
        """
        python = [sys.executable, "-c", script]
        peak = float(subprocess.check_output(python, cwd=TESTS.parent, env=environment()))
        self.assertTrue(400 < peak < 800, peak)

    @unittest.skipIf(sys.platform == "win32", "it has no wait4()")
    def test_macos_counts_the_final_peak_in_bytes_and_linux_in_kibibytes(self):
        for platform, count in {"darwin": 7 << 20, "linux": 7 << 10}.items():
            usage = mock.Mock(ru_maxrss=count, ru_utime=2, ru_stime=1)
            waited = mock.patch("os.wait4", return_value=(1, 0, usage))
            with waited, mock.patch.object(sys, "platform", platform):
                self.assertEqual(watchdog.Program.wait(mock.Mock()), (0, 7, 3))
