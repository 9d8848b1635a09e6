"""Both fast converters, on any interpreter, against split() and int()."""

import ast
import inspect
import random
import unittest

import solve

# converter: the most digits with which it must take a number
CONVERTERS = {solve.convert_in_bulk: 7, solve.convert_by_loop: 9}


def random_piece(rng):
    """Tabs, and numbers of up to 12 digits that are rich in nines and zeros."""
    piece = bytearray()
    for _ in range(rng.randrange(5)):
        piece += b"\t" * rng.randrange(4)
        piece += bytes(rng.choices(b"0123456789009999", k=rng.randint(0, rng.choice([4, 7, 12]))))
    return bytes(piece)


class WatchOperations(ast.NodeTransformer):
    """Pass the result of every binary operator through watch()."""

    def visit_BinOp(self, node):
        return ast.Call(ast.Name("watch", ast.Load()), [self.generic_visit(node)], [])


class Converters(unittest.TestCase):
    def test_each_is_right_and_declines_only_long_numbers(self):
        for convert, digits in CONVERTERS.items():
            rng = random.Random(1)
            for _ in range(5000):
                piece = random_piece(rng)
                found = convert(piece)
                if found is None:
                    self.assertGreater(max(map(len, piece.split())), digits, piece)
                else:
                    self.assertEqual(list(found), list(map(int, piece.split())), piece)

    def test_the_longest_slice(self):
        for convert in CONVERTERS:
            found = convert(b"9999999\t" + b"\t9" * (solve.SLICE - 4))
            self.assertEqual(list(found), [9999999] + [9] * (solve.SLICE - 4))

    def test_the_byte_loop_stays_within_31_bits(self):
        results = []
        names = {**vars(solve), "watch": lambda result: results.append(result) or result}
        tree = WatchOperations().visit(ast.parse(inspect.getsource(solve.convert_by_loop)))
        exec(compile(ast.fix_missing_locations(tree), "watched", "exec"), names)
        self.assertEqual(list(names["convert_by_loop"](b"1000000000\t7")), [10**9, 7])
        for piece in (b"1000000009\t", b"2147483648", b"9" * 30):
            names["convert_by_loop"](piece)
        largest = max(abs(result) for result in results if isinstance(result, int))
        self.assertTrue(10**9 <= largest < 2**31, largest)
