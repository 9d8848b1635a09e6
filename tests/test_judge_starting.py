"""What the home judge starts, and what it says when it cannot."""

import errno
import os
import re
import signal
import subprocess
import sys
import unittest
from functools import partial
from unittest import mock

from tests import PYTHON
from tests.judge.starting import remedy
from tests.judged import RIGHT, Judged
from tests.support import TESTS, environment


class Starting(Judged):
    def refusal(self, *command):
        return self.one_line(self.finish(self.start(*command))).rstrip("\n")

    def false_program(self):
        program = self.folder / "a.out"
        program.write_text("not a program")
        program.chmod(0o755)
        if not os.access(program, os.X_OK):
            self.skipTest("the folder for temporary files is mounted noexec")
        return program

    def test_a_program_that_cannot_start_is_told_what_to_type(self):
        self.home = self.false_program().parent
        path, python = os.path.split(sys.executable)  # it may have spaces, and PATH may hold "."
        for name in "locked", "sol.py", "my sol.py", "sol.cpp", "sol.pas":
            (self.folder / name).write_text("not a program")
        remedies = {
            "sol.py": f"type {PYTHON} sol.py",
            "./my sol.py": f'type {PYTHON} "./my sol.py"',
            f"{python} sol.py -v": f"drop the quotes, and type {python} sol.py -v",
            "./sol.cpp": "compile it with g++ -O2 -o a.out ./sol.cpp and type ./a.out",
            "sol.pas": "compile it here, or put its interpreter before it",
            "./a.exe": "type ./a.out instead",
            "./no such program": "no such program is here or on PATH",
            "..": "it is a folder; name the program itself",
        }
        if os.name != "nt":
            remedies["a.out"] = "it is not on PATH; type ./a.out"
            remedies["locked"] = "chmod +x locked and type ./locked"
        for program, advice in remedies.items():
            with self.subTest(program), mock.patch.dict(os.environ, PATH=path):
                line = self.refusal(program)
                self.assertRegex(
                    line, f"^cannot run '{re.escape(program)}': .*{re.escape(advice)}$"
                )

    @unittest.skipUnless(sys.platform == "linux", "others have other reasons")
    def test_the_system_s_reason_is_kept(self):
        program = self.false_program()
        self.assertEqual(remedy(str(program), OSError(errno.ETXTBSY, "Busy")), "Busy")
        # On a noexec mount, access() says no whatever the bits are.
        with mock.patch("os.access", lambda _, mode: mode == os.F_OK):
            said = remedy(str(program), OSError(errno.EACCES, "Permission denied"))
        self.assertRegex(said, "^Permission denied; .* noexec$")
        for text, mode, error, advice in [
            ("text", 0o755, errno.ENOEXEC, "; compile it here"),
            ("#!/no/such\n", 0o755, errno.ENOENT, ".*; compile it here, or put its"),
            ("text", 0o644, errno.EACCES, "; allow it to run with chmod"),
        ]:
            program.write_text(text)
            program.chmod(mode)
            self.assertRegex(self.refusal(program), f"a.out': {os.strerror(error)}{advice}")
        self.assertTrue(self.refusal(program / "x").endswith(f"x': {os.strerror(errno.ENOTDIR)}"))
        with mock.patch.dict(os.environ, PATH=str(self.folder)):
            line = self.refusal("a.out")
        self.assertEqual(line, f"cannot run 'a.out': {os.strerror(errno.EACCES)}")

    def test_a_fault_of_the_folder_is_not_blamed_on_the_program(self):
        test = self.folder / "1-mine.in"
        test.unlink()
        test.mkdir()
        self.assertIn(f"cannot open '{test}': ", self.refusal(sys.executable, "-V"))
        (self.folder / "6-mine.out").unlink()
        self.assertIn(" has no test of subtask 6; ", self.refusal(sys.executable, "-V"))

    @unittest.skipIf(os.name == "nt", "needs signals")
    def test_an_ignored_sigchld_changes_no_verdict(self):
        ignore = partial(signal.signal, signal.SIGCHLD, signal.SIG_IGN)
        for source, end in {RIGHT: "\n100 of 100", RIGHT + "; 1 / 0": "exit status 1"}.items():
            _, text, errors = self.finish(
                self.start(sys.executable, "-c", source, preexec_fn=ignore)
            )
            self.assertEqual(errors, "")
            self.assertIn(end, text)

    @unittest.skipIf(os.name == "nt", "needs signals")
    def test_importing_tests_works_in_a_thread_and_keeps_a_handler_of_sigchld(self):
        script = """if True:
            from concurrent.futures import ThreadPoolExecutor
            from signal import SIG_DFL, SIG_IGN, SIGCHLD, getsignal, signal
            signal(SIGCHLD, {0})
            {1}
            assert getsignal(SIGCHLD) == {0}
        """
        threaded = "ThreadPoolExecutor().submit(__import__, 'tests').result()"
        for case in ("SIG_DFL", threaded), ("SIG_IGN", threaded), ("print", "import tests"):
            python = [sys.executable, "-c", script.format(*case)]
            done = subprocess.run(python, cwd=TESTS.parent, env=environment(), capture_output=True)
            self.assertEqual((done.returncode, done.stderr), (0, b""), case)

    @unittest.skipUnless(os.name == "nt", "elsewhere PATH always decides")
    def test_python_is_the_one_on_the_path(self):
        (self.folder / "python.bat").write_text("@echo 3 9")
        with mock.patch.dict(os.environ, PATH=str(self.folder)):
            self.assertIn("\n100 of 100", self.finish(self.start("python", "-V"))[1])
