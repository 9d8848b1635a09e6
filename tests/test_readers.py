"""Both fast readers, on any interpreter, against split() and int()."""

import random
import unittest
from array import array

import solve

READERS = (solve.append_in_bulk, solve.append_by_loop)


def random_piece(rng):
    """Numbers of up to 12 digits, rich in nines and zeros, and sometimes a stray byte."""
    piece = bytearray()
    for _ in range(rng.randrange(5)):
        piece += bytes(rng.choices(b"  \n\r\t", k=rng.randrange(4)))
        piece += bytes(rng.choices(b"0123456789009999", k=rng.randint(0, rng.choice([4, 7, 12]))))
    if rng.random() < 0.3:
        piece.insert(rng.randint(0, len(piece)), rng.randrange(256))
    return bytes(piece)


class Readers(unittest.TestCase):
    def test_each_is_right_or_declines_and_appends_nothing(self):
        for append in READERS:
            rng, accepted = random.Random(1), 0
            for _ in range(5000):
                piece, numbers = random_piece(rng), array(solve.INT32)
                if append(numbers, piece):
                    accepted += 1
                    self.assertTrue(all(word.isdigit() for word in piece.split()), piece)
                    self.assertEqual(list(numbers), list(map(int, piece.split())), piece)
                else:
                    self.assertEqual(list(numbers), [], piece)
            self.assertGreater(accepted, 2000)

    def test_each_takes_what_judge_files_hold(self):
        for append in READERS:
            numbers = array(solve.INT32, [5])
            self.assertTrue(append(numbers, b"1000000 1 \r\n\r\n999999  1000 \r\n"))
            self.assertEqual(list(numbers), [5, 10**6, 1, 999999, 1000])

    def test_the_longest_slice(self):
        for append in READERS:
            numbers = array(solve.INT32)
            self.assertTrue(append(numbers, b"9999999".ljust(8) + b" 9" * (solve.SLICE - 4)))
            self.assertEqual(list(numbers), [9999999] + [9] * (solve.SLICE - 4))
