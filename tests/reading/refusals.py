"""The wording of refusals, and the assertion that an input gets one."""

import unittest

import solve

NOT_A_NUMBER = "is not a plain decimal number"
TOO_EARLY = "the input ends too early, at line {}: route {} is missing or incomplete"
BAD_N = "line 1: n is {}, but must be from 1 to 10000000"
BAD_TIME = "line 2: route 1 has a time of {}, but times must be from 1 to 1000000000"
BAD_CITY = "line {}: route {} visits city {}, but there are only {} cities"
BAD_S = "line {}: route {} has s = {}, so its line needs {} numbers, but it has {}"
S_OF_CITIES = BAD_S + "; s counts legs, not cities"


class RefusalTest(unittest.TestCase):
    def assert_refused(self, data, message):
        with self.assertRaises(solve.InputError, msg=data[:50]) as caught:
            solve.solve(data)
        self.assertEqual(str(caught.exception), message)
