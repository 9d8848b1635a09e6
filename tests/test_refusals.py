"""Bad input gets one line that names the mistake, and never an answer."""

import unittest

from tests.support import run


class Refusals(unittest.TestCase):
    def test_each_mistake_is_named(self):
        for data, message in {
            b"": "the input ends before n and m",
            b"2 1\n1 1 3": "the input ends before the end of route 1",
            b"2 1\n1 1 3.5 2": "line 2: not a plain decimal number",
            b"2 1\n1 1 3 9": "line 2: route 1 has a city out of range",
            b"2 1\n1 1 0 2": "line 2: route 1 has a time out of range",
            b"2 1\n1 2 3 1": "city 2 cannot be reached from city 1",
        }.items():
            self.assertEqual(run(data), (1, "", message + "\n"))
