"""What the home judge starts, and what it says when it cannot."""

import errno
import os
import re
import shutil
import sys
import unittest
from unittest import mock

from tests import PYTHON
from tests.judge.starting import remedy
from tests.judged import Judged


class Starting(Judged):
    def refusal(self, *command):
        """The one line that stands in place of a score."""
        status, text, errors = self.finish(self.start(*command))
        self.assertEqual((status, text, errors.count("\n")), (2, "", 1))
        return errors.rstrip("\n")

    def test_a_program_that_cannot_start_is_told_what_to_type(self):
        self.home = self.folder
        for name in "a.out", "locked", "sol.py", "my sol.py", "sol.cpp", "sol.pas":
            (self.folder / name).write_text("not a program")
        (self.folder / "a.out").chmod(0o755)
        remedies = {
            "sol.py": f"type {PYTHON} sol.py",
            "./my sol.py": f'type {PYTHON} "./my sol.py"',
            f"{sys.executable} sol.py -v": f"drop the quotes, and type {sys.executable} sol.py -v",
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
            with self.subTest(program):
                line = self.refusal(program)
                self.assertRegex(
                    line, f"^cannot run '{re.escape(program)}': .*{re.escape(advice)}$"
                )

    @unittest.skipUnless(sys.platform == "linux", "others have other reasons")
    def test_the_system_s_reason_is_kept(self):
        program = self.folder / "a.out"
        shutil.copy("/bin/sh", program)
        with program.open("ab"):
            self.assertTrue(self.refusal(program).endswith("a.out': Text file busy"))
        # On a noexec mount, access() says no whatever the bits are.
        with mock.patch("os.access", lambda _, mode: mode == os.F_OK):
            said = remedy(str(program), OSError(errno.EACCES, "Permission denied"))
        self.assertRegex(said, "^Permission denied; .* noexec$")
        for text, mode, words in [
            ("text", 0o755, "Exec format error; compile it here"),
            ("#!/no/such\n", 0o755, "No such file or directory.*; compile it here, or put its"),
            ("text", 0o644, "Permission denied; allow it to run with chmod"),
        ]:
            program.write_text(text)
            program.chmod(mode)
            self.assertRegex(self.refusal(program), f"a.out': {words}")
        self.assertTrue(self.refusal(program / "x").endswith("x': Not a directory"))
        with mock.patch.dict(os.environ, PATH=str(self.folder)):
            self.assertEqual(self.refusal("a.out"), "cannot run 'a.out': Permission denied")

    def test_a_fault_of_the_folder_is_not_blamed_on_the_program(self):
        test = self.folder / "1-mine.in"
        test.unlink()
        test.mkdir()
        self.assertIn(f"cannot open '{test}': ", self.refusal(sys.executable, "-V"))
        (self.folder / "6-mine.out").unlink()
        self.assertIn(" has no test of subtask 6; ", self.refusal(sys.executable, "-V"))

    @unittest.skipUnless(os.name == "nt", "elsewhere PATH always decides")
    def test_python_is_the_one_on_the_path(self):
        (self.folder / "python.bat").write_text("@echo 3 9")
        with mock.patch.dict(os.environ, PATH=str(self.folder)):
            self.assertIn("\n100 of 100", self.finish(self.start("python", "-V"))[1])
