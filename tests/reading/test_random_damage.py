"""Damaged files get the answer of a simple independent reader, or one line if it has none."""

import io
import random
import unittest
from collections import Counter
from types import SimpleNamespace

from tests.reading.reference_reader import encoding_of, expected_outcome
from tests.samples import SAMPLES
from tests.support import WHITE_SPACE, call_main

LIKELY_BYTES = b"0123456789" * 3 + b"   \n\r\t\x0b\x00\x1a\x1c\x85\xa0\xc2-+.,e_"
ENCODINGS = ["utf-8", "cp1251", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be"]
ENDINGS = ["", "", "", "-1", "end", "Ответ: 3 9\n", "2.5", "\0\0\0", "\x1a\r\n"]


class ChoppedStream(io.RawIOBase):
    """Gives its bytes a few at a time, cutting through numbers and characters."""

    def __init__(self, data, rng):
        self.source, self.rng = io.BytesIO(data), rng

    def read(self, size):
        return self.source.read(min(size, self.rng.choice([1, 2, 3, 7, 50])))


def saved_sample(rng):
    """A sample in any mix of the forms that should make no difference."""
    text = rng.choice(SAMPLES)[0].decode()
    encoding = rng.choice(ENCODINGS)
    if encoding != "cp1251" and rng.random() < 0.4:
        spaces = [*WHITE_SPACE, "\ufeff", "\ufeff"]
        gaps = ("".join(rng.choices(spaces, k=rng.randint(1, 3))) for _ in text)
        text = next(gaps) + "".join(word + gap for word, gap in zip(text.split(), gaps))
    text = rng.choice(["", "", "Ввод\r\n"]) + text + rng.choice(ENDINGS)
    if encoding.startswith("utf-16-") and not text[0].isascii():
        text = rng.choice("\ufeff\n") + text
    return text.encode(encoding) + bytes(rng.choices(b"\0\x1a", k=rng.choice([0, 0, 0, 1, 2, 5])))


def damaged_sample(rng):
    """A saved sample with up to three bytes changed, dropped or inserted."""
    data = bytearray(saved_sample(rng))
    for _ in range(rng.randint(1, 3)):
        byte = rng.choice(LIKELY_BYTES) if rng.random() < 0.8 else rng.randrange(256)
        at = rng.randrange(len(data) + 1)
        dropped, inserted = rng.choice([(1, [byte]), (1, []), (0, [byte])])
        data[at : at + dropped] = inserted
    return bytes(data)


class Damage(unittest.TestCase):
    def outcomes(self, generator, count):
        """Check files that arrive in random pieces, and count their answers."""
        rng, answers = random.Random(1), Counter()
        for _ in range(count):
            data = generator(rng)
            encoding = encoding_of(data)
            answer, warns = expected_outcome(data, encoding)
            status, text, errors = call_main(SimpleNamespace(buffer=ChoppedStream(data, rng)))
            if answer:
                self.assertEqual((status, text), (0, "{} {}\n".format(*answer)), data)
                self.assertRegex(errors, r"\Awarning: .*\n\Z" if warns else r"\A\Z", data)
                # The choice of encoding changes no answer.
                for other in {"utf-8", "utf-16-le", "utf-16-be"} - {encoding}:
                    self.assertIn(expected_outcome(data, other)[0], (answer, None), data)
            else:
                self.assertEqual((status, text), (1, ""), data)
                self.assertRegex(errors, r"\A.{1,160}\n\Z")
                self.assertTrue(errors[:-1].isprintable(), errors)
            answers[answer] += 1
        return answers

    def test_undamaged_files_get_the_samples_answers(self):
        expected = {tuple(map(int, answer.split())) for _, answer in SAMPLES}
        self.assertEqual(set(self.outcomes(saved_sample, 4000)), expected)

    def test_the_right_answer_or_a_clean_refusal(self):
        answers = self.outcomes(damaged_sample, 20_000)
        self.assertGreater(len(answers), 100)
        self.assertTrue(1_000 < answers[None] < 19_000, answers[None])
