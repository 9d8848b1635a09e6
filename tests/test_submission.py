"""solve.py is safe to submit, and to import."""

import ast
import copy
import gc
import shutil
import subprocess
import sys
import tempfile
import unittest
from collections.abc import Sized
from pathlib import Path

import solve
from tests.samples import SAMPLES
from tests.support import SCRIPT, environment, run


class Submission(unittest.TestCase):
    def test_source_is_ascii_and_under_luogu_s_50_kb(self):
        self.assertLess(SCRIPT.stat().st_size, 50_000)
        self.assertLess(max(SCRIPT.read_bytes()), 128)

    def test_imports_nothing_that_a_judge_might_lack_or_forbid(self):
        imported = set()
        for node in ast.walk(ast.parse(SCRIPT.read_text())):
            if isinstance(node, ast.Import):
                imported.update(alias.name for alias in node.names)
            elif isinstance(node, ast.ImportFrom):
                imported.add(node.module)
        allowed = """argparse array binascii codecs contextlib errno heapq io itertools json os
            re select sys typing warnings"""
        self.assertEqual(imported - set(allowed.split()), set())

    def test_runs_alone_in_an_empty_folder(self):
        data, expected = SAMPLES[1]
        with tempfile.TemporaryDirectory() as folder:
            script = shutil.copy(str(SCRIPT), folder)
            self.assertEqual(run(data, script=script, cwd=folder), (0, expected.decode(), ""))

    def test_runs_below_a_judge_s_own_lines(self):
        data, expected = SAMPLES[1]
        with tempfile.TemporaryDirectory() as folder:
            script = Path(folder, "wrapped.py")
            script.write_text("import sys\n" + SCRIPT.read_text())
            self.assertEqual(run(data, script=script), (0, expected.decode(), ""))

    def test_a_file_that_is_not_utf_16_needs_no_json(self):
        """Debian's python3-minimal has none."""
        with tempfile.TemporaryDirectory() as folder:
            script = Path(folder, "minimal.py")
            script.write_text("import sys; sys.modules['json'] = None\n" + SCRIPT.read_text())
            for data, expected in SAMPLES:
                for saved in data, b"\xef\xbb\xbf" + data.replace(b"\n", b"\r\n"), data + b"\0\0":
                    self.assertEqual(run(saved, script=script), (0, expected.decode(), ""))

    def test_import_reads_and_prints_nothing(self):
        command = [sys.executable, "-c", "import solve; print(input())"]
        done = subprocess.run(
            command, input=b"unread\n", capture_output=True, cwd=SCRIPT.parent, env=environment()
        )
        self.assertEqual((done.stdout.strip(), done.stderr), (b"unread", b""))

    def test_public_surface(self):
        self.assertEqual(solve.__all__, ["InputError", "main", "solve"])
        self.assertTrue(issubclass(solve.InputError, ValueError))

    def test_calls_leave_nothing_behind(self):
        def state():
            names = {
                name: copy.deepcopy(x) if isinstance(x, Sized) else x
                for name, x in vars(solve).items()
                if not name.startswith("__")
            }
            return names, gc.isenabled(), sys.getrecursionlimit()

        before = state()
        for data, expected in SAMPLES * 2:
            self.assertRaises(solve.InputError, solve.solve, data[:-3])
            self.assertEqual(solve.solve(data), tuple(map(int, expected.split())))
        self.assertEqual(state(), before)
