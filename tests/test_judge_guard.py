"""The home judge and tests.testset take answers only from our solve.py, however it was saved."""

import os
import re
import shutil
import subprocess
import sys
import unittest
from codecs import BOM_UTF8

from tests.judge.guard import DIGEST, digest
from tests.judged import LEAVES_A_TRACE, RIGHT, Judged
from tests.support import SCRIPT, TESTS, as_text, environment
from tests.test_readme import TESTS_README, prose

OURS = SCRIPT.read_text().encode()
EDITED = OURS.replace(b"best[1] - 1", b"best[1]")
THEIRS = EDITED.decode(), "def solve(data): return 3, 9", "input(); " + RIGHT
ADVICE = "git checkout HEAD solve.py"
REFUSAL = rf"^solve\.py is missing or changed.* copy it .* run {re.escape(ADVICE)} or download it"


class Guard(Judged):
    def setUp(self):
        super().setUp()
        self.solver = self.home / "solve.py"

    def test_it_knows_today_s_solve_py(self):
        self.assertEqual(DIGEST, digest(OURS), "put the second in tests/judge/guard.py")

    def test_pressing_save_changes_nothing(self):
        for name, saved in {
            "a blank line at the end": OURS + b"\n",
            "no final newline": OURS.rstrip(),
            "white space at the ends of lines": OURS.replace(b":\n", b": \t\n"),
            "indented blank lines": OURS.replace(b"\n\n", b"\n\n    \n"),
            "no blank lines": OURS.replace(b"\n\n", b"\n"),
            "a byte-order mark": BOM_UTF8 + OURS,
            "CRLF": OURS.replace(b"\n", b"\r\n"),
        }.items():
            self.solver.write_bytes(saved)
            self.assertEqual(self.named(["1-mine.in"])[::2], (0, ""), name)

    def test_indentation_and_line_breaks_count(self):
        for old, new in {
            b"        alight[leg] = winner": b"            alight[leg] = winner",
            b"dead end\n": b"dead end",
            b"import errno": BOM_UTF8 + b"import errno",
        }.items():
            self.assertNotEqual(digest(OURS.replace(old, new)), DIGEST, new)

    def test_a_comment_in_windows_1251_is_a_change_like_any_other(self):
        self.solver.write_bytes(OURS + "# моё решение\n".encode("cp1251"))
        self.assertRegex(self.one_line(self.named(["1-mine.in"])), REFUSAL)

    @unittest.skipUnless(shutil.which("git"), "needs git")
    def test_the_advice_brings_ours_back_even_after_git_add_and_is_the_manual_s(self):
        def git(*words):
            """Without the user's settings, which may sign commits or name another repository."""
            env = {k: v for k, v in os.environ.items() if not k.startswith(("GIT_", "XDG_"))}
            env.update(HOME=str(self.folder), GIT_CONFIG_NOSYSTEM="1")
            subprocess.run(["git", *words], cwd=self.home, env=env, capture_output=True, check=True)

        self.solver.write_bytes(OURS)
        git("init")
        git("add", "solve.py")
        git("-c", "user.name=test", "-c", "user.email=", "commit", "-m", "Add our solver")
        self.solver.write_bytes(EDITED)
        git("add", "solve.py")
        self.assertRegex(self.one_line(self.named(["1-mine.in"])), REFUSAL)
        git(*ADVICE.split()[1:])
        self.assertEqual(self.named(["1-mine.in"])[::2], (0, ""))
        self.assertIn(f"`{ADVICE}`", prose(TESTS_README))

    def test_a_contestant_s_own_solve_py_gets_a_score_but_answers_no_test(self):
        shutil.copytree(TESTS, self.home / "tests")
        for source in THEIRS:
            self.solver.write_text(LEAVES_A_TRACE + source)
            self.assertIn("\n100 of 100\n", self.judge(RIGHT))
            self.assertRegex(self.one_line(self.named(["1-mine.in"])), REFUSAL)
            self.assertFalse((self.home / "has run").exists())
        judge = self.start(sys.executable, "solve.py", stdin=subprocess.DEVNULL)
        self.assertRegex(self.finish(judge)[1], r"\n100 of 100\n\Z")

    def test_no_set_is_written_without_our_solve_py(self):
        def assert_refused():
            before = sorted(self.home.iterdir())
            python = [sys.executable, "-S", "-m", "tests.testset", "cases"]  # -S: none is installed
            done = subprocess.run(python, cwd=self.home, env=environment(), capture_output=True)
            (line,) = as_text(done.stderr).splitlines()
            self.assertRegex(line, REFUSAL)
            self.assertEqual((done.returncode, sorted(self.home.iterdir())), (1, before))

        shutil.copytree(TESTS, self.home / "tests")
        assert_refused()
        for source in THEIRS:
            self.solver.write_text(LEAVES_A_TRACE + source)
            assert_refused()
