"""How the home judge settles a test's input and answer, so that a verdict is about the program."""

import io
from contextlib import redirect_stderr
from itertools import product

from tests.judge.named import settle
from tests.judge.running import expected_words
from tests.judged import LARGE, LEAVES_A_TRACE, RIGHT, SMALL, Judged
from tests.reading.test_accepted_forms import HABITS


class Settling(Judged):
    def files(self):
        return {path: path.read_bytes() for path in self.folder.rglob("*") if path.is_file()}

    def refusal(self, name):
        """The one line for a bad test. Not even the good test before it is run."""
        before = self.files()
        line = self.one_line(self.named(["7-mine.in", name], LEAVES_A_TRACE + RIGHT))
        self.assertEqual(self.files(), before)
        return line.rstrip("\n")

    def test_no_answer_is_needed_and_none_is_written(self):
        for (data, answer), status in (SMALL, 0), (LARGE, 1):
            (self.folder / "cut.in").write_bytes(data)
            before = self.files()
            found, text, errors = self.named(["cut.in"])
            self.assertEqual((found, errors, self.files()), (status, "", before))
            self.assertEqual(f"expected  '{answer.decode().strip()}'" in text, status == 1)

    def test_a_program_cannot_write_its_own_answer(self):
        for output in "", "3 8":
            writer = f"print(end={output!r}, file=open('../1-mine.out', 'w'), flush=True); "
            for path in "1-mine.in", ".":
                self.add("1-mine", *SMALL)
                status, text, _ = self.named([path], writer + f"print({output!r})")
                self.assertEqual(status, 1)
                self.assertIn("expected  '3 9'", text)

    def test_a_program_cannot_write_a_later_test_s_answer(self):
        writer = "print(3, 8, file=open('../2-mine.out', 'w'), flush=True); " + RIGHT
        for names in ["1-mine.in", "2-mine.in"], ["."]:
            self.add("2-mine", *SMALL)
            self.assertEqual(self.named(names, writer)[0], 0)

    def test_an_answer_that_disagrees_is_refused_with_both(self):
        for stored, encoding in product(["3 8", "4 9", "3 -9"], ["utf-8", "utf-16"]):
            self.add("1-mine", SMALL[0], f"{stored}\r\n".encode(encoding))
            line = f"{self.folder / '1-mine.out'} holds {stored}, but solve.py answers 3 9; "
            self.assertIn(line, self.refusal("1-mine.in"))

    def test_any_other_out_is_ignored(self):
        program = b"\x7fELF\2\1\1\0" + bytes(range(256))
        for stored in b"", b"39", b"3 8 1", b"n=2 8", b"3 1\xff0", b"03 09", b"\0\0\0", program:
            self.add("a", SMALL[0], stored)
            self.assertEqual(self.named(["a.in"])[::2], (0, ""), stored)

    def test_an_answer_is_read_however_it_was_saved(self):
        for encoding, mark in product(["utf-8", "utf-16-le", "utf-16-be"], ["", "\ufeff"]):
            answers = {"3 9\r\n": [b"3", b"9"], "": []}
            for (text, words), padding in product(answers.items(), [b"", b"\x1a"]):
                self.add("1-mine", SMALL[0], (mark + text).encode(encoding) + padding)
                self.assertEqual(expected_words(self.folder / "1-mine.in"), words)

    def test_no_byte_of_an_answer_is_dropped_so_as_to_join_two_numbers(self):
        for byte in set(range(256)) - set(b"0123456789"):
            self.add("1-mine", SMALL[0], b"10%c82\n" % byte)
            self.assertNotIn(b"1082", expected_words(self.folder / "1-mine.in"))
        self.add("1-mine", SMALL[0], "9\xa035".encode("cp1251"))
        self.assertEqual(expected_words(self.folder / "1-mine.in"), [b"9", b"35"])

    def test_a_bad_input_gets_its_name_and_the_solver_s_line(self):
        for data, line in {
            b"3 1 2 1 5 2 5 4": "line 1: route 1 visits city 4, but there are only 3 cities",
            b"3 1 1 1 5 2": "city 3 cannot be reached from city 1",
            b"": "the input is empty",
        }.items():
            self.add("bad", data, SMALL[1])
            self.assertEqual(self.refusal("bad.in"), f"{self.folder / 'bad.in'}: {line}")

    def test_the_solver_s_warning_is_passed_on(self):
        self.add("cut", SMALL[0] + b"1 1 1 2\n", b"")
        status, _, errors = self.named(["cut.in"])
        self.assertEqual(status, 0)
        self.assertIn(f"warning: {self.folder / 'cut.in'}: ignored numbers left over", errors)

    def test_a_saved_form_gets_a_plain_copy_unless_it_is_digits_and_white_space(self):
        clean, answer = LARGE
        forms = {name: save(clean.decode()) for name, save in HABITS.items()}
        for name, data in {**forms, "text after it": clean + b"the end"}.items():
            self.add("saved", data, b"")
            is_plain = set(data) <= set(b"0123456789 \t\n\r\v\f")
            with redirect_stderr(io.StringIO()):
                test = settle(self.folder / "saved.in")
            self.assertEqual(test[1:], (answer.split(), b"" if is_plain else clean), name)

    def test_the_program_is_fed_that_copy_and_no_file_changes(self):
        long = "2 30000\n" + "1 1 3 2\n" * 30000  # more than a pipe holds
        odd = b"2\t1\r\n\n01 1 3 2"
        for data, fed in (long.encode("utf-16"), long.encode()), (odd, odd):
            self.add("saved", data, b"")
            (self.home / "fed").write_bytes(fed)
            before = self.files()
            source = "import sys; assert sys.stdin.buffer.read() == open('fed', 'rb').read(); "
            status, _, errors = self.named(["saved.in"], source + RIGHT)
            self.assertEqual((status, errors, self.files()), (0, "", before))
