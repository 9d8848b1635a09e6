"""What the home judge allows and measures: the stack, memory and time."""

import sys
import unittest

from tests.judge.running import Limits, run, verdict
from tests.judged import Judged


class Resources(Judged):
    def test_a_slow_leak_is_stopped_for_memory_and_is_no_crash(self):
        # It is stopped just past the limit, where the system's two counts of it may disagree.
        leak = "import time; x = [(bytearray(1 << 14), time.sleep(0.002)) for _ in range(9999)]"
        python, test = [sys.executable, "-S", "-c"], self.folder / "1-mine.in"
        idle = run([*python, "import time; time.sleep(0.1)"], test, Limits()).mebibytes
        for extra in range(10, 20):
            limits = Limits(mebibytes=idle + extra / 10)
            self.assertEqual(verdict(run([*python, leak], test, limits), test, limits), "memory")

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
