"""A stray word is quoted so that it can be read, and is safe on any terminal."""

import io
import sys
from unittest import mock

import solve
from tests.reading.refusals import (
    NOT_A_NUMBER,
    RefusalTest,
)
from tests.support import run


class QuotedWords(RefusalTest):
    def test_letters_are_quoted_as_letters(self):
        for word in ("Рейс", "РРР", "Путь№", "1хР", "Метрополис" * 2):
            for encoding in ("utf-8", "utf-16"):
                data = f"2 1\n{word}\xa01 1 3 2\n".encode(encoding)
                self.assert_refused(data, f"line 2: '{word}' {NOT_A_NUMBER}")
        for letter in "я输😀":
            self.assert_refused(f"2 x{letter * 99}", f"line 1: 'x{letter * 19}...' {NOT_A_NUMBER}")

    def test_bytes_that_are_not_utf_8_are_replaced(self):
        data = "2 1\n\nНет 1 3 2\n".encode("cp1251")
        self.assert_refused(data, f"line 3: '\ufffd\ufffd\ufffd' {NOT_A_NUMBER}")

    def test_control_characters_are_escaped(self):
        for char in "\0\x07\x1b\x7f\x9b\xad\u200b\u202e":
            self.assert_refused(f"2 я{char}", f"line 1: 'я{ascii(char)[1:-1]}' {NOT_A_NUMBER}")

    def test_a_stderr_that_cannot_encode_a_letter_gets_its_line(self):
        data, line = "2 я".encode(), f"line 1: '\\u044f' {NOT_A_NUMBER}\n"
        self.assertEqual(run(data, encoding="ascii"), (1, "", line))
        stderr = io.TextIOWrapper(io.BytesIO(), "ascii", newline="\n")
        with mock.patch.multiple(sys, stdin=io.BytesIO(data), stderr=stderr):
            self.assertEqual((solve.main([]), stderr.buffer.getvalue()), (1, line.encode()))
