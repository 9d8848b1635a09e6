"""What a Python solution writes in Russian reaches the home judge's report as it was written."""

import os
import subprocess
import sys
from itertools import product
from unittest import mock

from tests.judge.report import excerpt, quote
from tests.judge.running import Limits, run
from tests.judged import Judged
from tests.support import TESTS, as_text, environment, system_encoding

PROMPT = "input('Введите n: '); raise SystemExit('нет пути')"


class Encoding(Judged):
    def python(self, source):
        """The command that runs a program."""
        script = self.home / "mine.py"
        script.write_text(source, encoding="utf-8")
        return [sys.executable, str(script)]

    def shown(self, source, system, setting=""):
        """A program's status, stdout and stderr, under the user's setting of PYTHONIOENCODING."""
        with system_encoding(system), mock.patch.dict(os.environ, PYTHONIOENCODING=setting):
            result = run(self.python(source), self.folder / "1-mine.in", Limits())
            return result.status, quote(result.output.split()), [*excerpt(result.errors)][-1:]

    def test_russian_is_shown_whatever_the_system_and_the_user_have_set(self):
        for case in product(["cp1251", "koi8-r", "utf-8"], ["", "utf-8", "cp866"]):
            self.assertEqual(self.shown(PROMPT, *case), (1, "'Введите n:'", ["нет пути"]), case)

    def test_a_letter_that_the_encoding_lacks_is_an_escape_and_no_crash(self):
        status, output, _ = self.shown("print('из 1 → в 2')", "cp1251")
        self.assertEqual((status, output), (0, r"'из 1 \u2192 в 2'"))

    def test_the_rest_of_the_user_s_environment_reaches_the_program(self):
        with mock.patch.dict(os.environ, MY_SETTING="kept"):
            status, output, _ = self.shown("import os; print(os.environ['MY_SETTING'])", "utf-8")
        self.assertEqual((status, output), (0, "'kept'"))

    def test_the_judge_s_utf_8_mode_counts_though_no_child_inherits_it(self):
        judge = [sys.executable, "-X", "utf8", "-m", "tests.judge", "--time=60", str(self.folder)]
        no_utf_8 = environment(LC_ALL="C", PYTHONUTF8="0", PYTHONIOENCODING="")
        command = judge + self.python(PROMPT)
        done = subprocess.run(command, cwd=TESTS.parent, env=no_utf_8, capture_output=True)
        expected = "got       'Введите n:', and exit status 1\n  stderr    нет пути\n"
        self.assertIn(expected, as_text(done.stdout))
