"""How the home judge settles a test's input and answer, so that a verdict is about the program."""

from itertools import product

from tests.judge.running import expected_words
from tests.judged import LARGE, LEAVES_A_TRACE, PASSED, RIGHT, SMALL, Judged
from tests.networks import render, stops


class Settling(Judged):
    def refusal(self, name):
        """The one line for a bad test, on which the program is not run."""
        before = self.files()
        line = self.one_line(self.named([name], LEAVES_A_TRACE + RIGHT))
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

    def test_a_program_that_writes_a_later_test_s_answer_is_not_judged_by_it(self):
        writer = "print(3, 8, file=open('../2-mine.out', 'w'), flush=True); " + RIGHT
        self.assertEqual(self.named(["."], writer)[0], 0)
        self.add("2-mine", *SMALL)
        status, _, errors = self.named(["1-mine.in", "2-mine.in"], writer)
        self.assertEqual(status, 2)
        self.assertIn("2-mine.out holds 3 8, but solve.py answers 3 9", errors)

    def test_a_test_is_not_looked_at_before_its_turn(self):
        self.add("bad", b"", b"")
        status, text, errors = self.named(["1-mine.in", "bad.in", "2-mine.in"])
        self.assertRegex(text, rf"\A.*1-mine\.in: {PASSED}\Z")
        self.assertEqual((status, errors), (2, f"{self.folder / 'bad.in'}: the input is empty\n"))
        typo = self.start(str(self.folder / "bad.in"), "./typo", path=self.folder / "1-mine.in")
        self.assertIn("cannot run './typo'", self.one_line(self.finish(typo)))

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

    def test_an_input_that_the_statement_forbids_gets_its_name_and_the_guarantee(self):
        time = "route 1 has a time of {}, but times must be from 1 to 1000".format
        cities = "n is {}, but must be from 2 to 1000000".format
        for text, line in {
            "3 2/1 1 1030 3/2 1 6 2 2000 3": time(1030),
            "2 1/1 1 1001 2": time(1001),
            "2 1/1 1 0 2": "line 2: " + time(0),
            "2 1/1 1 2000000000 2": "line 2: " + time(2000000000),
            "5000000 1/1 1 5 5000000": cities(5000000),
            "1000001 1/1 1 5 1000001": cities(1000001),
            "1 0": cities(1),
            "0 0": "line 1: " + cities(0),
            "20000000 0": "line 1: " + cities(20000000),
            "2 0": "city 2 cannot be reached from city 1",
            "2 2/1 1 3 2/0 1": "route 2 has s = 0, but must have a leg",
            "3 2/1 1 3 3/3 1 1 2 1 3 1 2": "route 2 visits city 2 twice, but no route may do so",
        }.items():
            self.add("bad", text.replace("/", "\n").encode(), b"")
            self.assertEqual(self.refusal("bad.in"), f"{self.folder / 'bad.in'}: {line}")

    def test_the_limits_themselves_are_legal_and_one_leg_more_is_not(self):
        routes = [stops(range(1, 1002), lambda u, v: 1000)] * 999 + [[1, 1, 10**6]] * 1000
        self.add("full", render(10**6, routes), b"")
        self.assertEqual(self.named(["full.in"], "print(1, 1)")[::2], (0, ""))
        self.add("full", render(10**6, [*routes, [1, 1, 2]]), b"")
        self.assertIn("1000001 legs in all, but may have at most 1000000", self.refusal("full.in"))

    def test_a_warning_that_may_explain_a_refusal_is_part_of_its_line(self):
        self.add("bad", b"2 2\n1 1 3 2 0\n2\n", b"")
        self.assertRegex(self.refusal("bad.in"), r"route 2 has s = 0.*\(line 2: route 1 has s = 1")

    def test_the_solver_s_warning_heads_the_report_and_stays_out_of_the_trace(self):
        self.add("cut", SMALL[0] + b"1 1 1 2\n", b"")
        warning = f"warning: {self.folder / 'cut.in'}: ignored numbers left over"
        trace = "import os; os.write(2, b'trace'); "
        for source, status in (RIGHT, 0), ("print(3, 8)", 1):
            found, text, errors = self.named(["cut.in"], trace + source)
            self.assertEqual((found, text[: len(warning)], errors), (status, warning, "trace"))
