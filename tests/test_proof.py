"""python3 -m tests.testset.proof, as far as it can be checked with no compiler."""

import io
import re
import tempfile
import unittest
from contextlib import redirect_stderr, redirect_stdout
from itertools import product
from pathlib import Path
from unittest import mock

from tests.judge.running import Run
from tests.samples import SAMPLES
from tests.support import TESTS
from tests.testset import proof
from tests.testset.attacks import rules
from tests.testset.cases import all_names, names
from tests.testset.solutions import RIGHT, Wrong, source

RIGHT_RUN = Run(status=0, seconds=0, mebibytes=1, output=b"3 9", size=3, errors=b"", stack=None)
RUNS = {
    "right": RIGHT_RUN,
    "wrong": RIGHT_RUN._replace(output=b"3 8"),
    "crash": RIGHT_RUN._replace(status=-6),
    "time": RIGHT_RUN._replace(seconds=10**6),
    "memory": RIGHT_RUN._replace(mebibytes=10**6),
    "out of steps": RIGHT_RUN._replace(status=proof.OUT_OF_STEPS),
}


def escapes(subtask):
    return [f"it escapes subtask {subtask} forwards", f"it escapes subtask {subtask} backwards"]


def on_path(*programs):
    return mock.patch("shutil.which", {name: f"/bin/{name}" for name in programs}.get)


class Proof(unittest.TestCase):
    def test_the_edits_of_every_solution_apply_and_make_a_new_one(self):
        """A slow one may come again, if it is under another budget of steps."""
        seen, right = {}, {source(edits): name for name, edits in RIGHT.items()}
        self.assertEqual([*right.values()], [*RIGHT])
        for name, wrong in proof.WRONG.items():
            with self.subTest(name):
                text = source(wrong.edits)
                self.assertIsNone(right.get(text))
                self.assertEqual(seen.setdefault((text, wrong.steps), name), name)

    def test_each_wrong_solution_has_a_test_in_its_subtask(self):
        lacking = [name for name, x in proof.WRONG.items() if not names(x.first, x.attack)]
        self.assertEqual(lacking, [])

    def test_a_missing_pop_must_fail_on_a_small_test(self):
        pops = [x for name, x in proof.WRONG.items() if re.search(": (no|one) pop on a ", name)]
        self.assertEqual({x.small for x in pops}, {True})

    def test_solutions_are_chosen_by_a_part_of_their_name(self):
        self.assertEqual(len(proof.checks_named("")), 1 + len(RIGHT) + len(proof.WRONG))
        self.assertEqual(
            list(proof.checks_named("CHAO tree: too few")), ["a Li Chao tree: too few nodes"]
        )

    def test_what_is_lacking_is_a_usage_error(self):
        for name, path, complaint in [
            ("no such", ["g++"], "no solution has 'no such'"),
            ("chao", ["g++"], "DIR has no"),
            ("chao", ["gcc"], "the proof needs g++"),
            ("", [], "the proof needs g++"),
            ("legal tests", [], "DIR has no"),  # this check compiles nothing
        ]:
            errors = io.StringIO()
            with on_path(*path), redirect_stderr(errors), self.assertRaises(SystemExit) as caught:
                proof.main([str(TESTS), name])
            self.assertEqual(caught.exception.code, 2)
            self.assertIn(complaint, errors.getvalue().splitlines()[-1])


@on_path("g++")
class Failing(unittest.TestCase):
    """The proof itself can fail. Each test here is sample 1, and each program's run is scripted."""

    def setUp(self):
        scratch = tempfile.TemporaryDirectory()
        self.addCleanup(scratch.cleanup)
        self.folder = Path(scratch.name)
        for name in all_names():
            (self.folder / f"{name}.in").write_bytes(SAMPLES[0][0])
            (self.folder / f"{name}.out").write_bytes(SAMPLES[0][1])

    def faults(self, check, solution, runs):
        """What a check finds if the program does runs[test's name], and is right elsewhere."""

        def run(command, test, limits):
            return runs.get(test.stem, RIGHT_RUN)

        with mock.patch.multiple(proof, build=mock.DEFAULT, run=run):
            return check(solution, self.folder, None)

    def wrong(self, runs, **more):
        wrong = Wrong(**{"attack": rules.slow_leg, "first": 1, "edits": {}, **more})
        return self.faults(proof.check_wrong_solution, wrong, runs)

    def faults_of_files(self, qualities):
        qualities = {"3-past-32-bits": 2**32, "6-past-53-bits": 2**53 + 1, **qualities}
        for name, quality in qualities.items():
            (self.folder / f"{name}.out").write_text(f"3 {quality}")
        return proof.check_files(self.folder, None)

    def test_only_the_intended_kind_of_failure_counts(self):
        kinds = [
            ({}, ["wrong", "crash"]),
            ({"steps": 99}, ["out of steps"]),
            ({"hog": True}, ["memory"]),
        ]
        for (name, result), (kind, caught) in product(RUNS.items(), kinds):
            with self.subTest(name, **kind):
                faults = self.wrong({"1-slow-leg": result}, **kind)
                self.assertEqual(faults, [] if name in caught else escapes(1))

    def test_a_hog_must_pass_the_home_judge_s_default_limit(self):
        for peak, faults in {512: escapes(1), 513: []}.items():
            runs = {"1-slow-leg": RIGHT_RUN._replace(mebibytes=peak)}
            self.assertEqual(self.wrong(runs, hog=True), faults)

    def test_a_failure_of_another_test_does_not_count(self):
        runs = dict.fromkeys(["1-ties", "3-slow-leg"], RUNS["wrong"])
        self.assertEqual(self.wrong(runs), escapes(1))

    def test_a_slip_that_grows_must_fail_again(self):
        self.assertEqual(self.wrong({"1-slow-leg": RUNS["wrong"]}, edits={"": "LEGS"}), escapes(3))

    def test_a_small_slip_must_first_fail_on_a_small_test(self):
        late = [f"its first failure {way} is not on a small test" for way in proof.WAYS]
        for cities, routes, faults in (20, 1, []), (21, 1, late), (21, 9, []):
            data = b"%d %d\n" % (cities, routes) + b"1 1 3 %d\n" % cities * routes
            (self.folder / "1-ties.in").write_bytes(data)  # only with 9 routes is it run later
            (self.folder / "1-slow-leg.in").write_bytes(b"2 5\n" + b"1 1 3 2\n" * 5)
            runs = dict.fromkeys(["1-ties", "1-slow-leg"], RUNS["wrong"])
            self.assertEqual(self.wrong(runs, small=True), faults)
            self.assertEqual(self.wrong(runs), [])

    def test_a_broken_solution_proves_nothing(self):
        runs = dict.fromkeys(all_names(), RUNS["crash"])
        self.assertEqual(self.wrong(runs), ["it fails sample 1"])

    def test_a_test_with_a_wrong_answer_proves_nothing(self):
        (self.folder / "1-slow-leg.out").write_text("3 10")
        self.assertEqual(set(self.wrong({})), {"1-slow-leg.in would fail a right solution too"})

    def test_a_right_solution_must_agree_everywhere(self):
        faults = self.faults(proof.check_right_solution, {}, {"5-overlap": RUNS["wrong"]})
        self.assertEqual(faults, [f"it disagrees on 5-overlap.in {way}" for way in proof.WAYS])

    def test_a_user_s_own_files_in_the_folder_are_no_part_of_the_set(self):
        before = self.faults_of_files({})
        (self.folder / "1-mine.in").write_bytes(b"99 1\n")  # illegal, and the first to be run
        (self.folder / "1-mine.out").write_text(f"3 {2**60}")
        (self.folder / "2-notes.txt").write_bytes(b" " * 10**5)
        with mock.patch.object(proof, "MAX_SIZE", 10**5):
            self.assertEqual(self.faults_of_files({}), before)
        self.assertNotIn("mine", "".join(self.faults(proof.check_right_solution, {}, {})))
        self.assertEqual(self.wrong({"1-slow-leg": RUNS["wrong"]}, small=True), [])

    def test_too_large_a_set_is_a_fault(self):
        with mock.patch.object(proof, "MAX_SIZE", 100):
            self.assertIn("the set is too large", self.faults_of_files({}))

    def test_illegal_tests_and_unreached_limits_are_faults(self):
        (self.folder / "2-tangles.in").write_bytes(SAMPLES[1][0])
        illegal, *others = self.faults_of_files({})
        self.assertEqual(illegal, "2-tangles.in is illegal: a route of several legs")
        self.assertEqual(others, [f"subtask {k} has no test at its limits" for k in range(1, 8)])

    def test_the_test_of_a_width_must_be_the_first_to_pass_it_in_the_judge_s_order(self):
        for name in "3-past-32-bits", "6-past-53-bits":  # now the last but one in its subtask
            (self.folder / f"{name}.in").write_bytes(b"2 2\n" + b"1 1 3 2\n" * 2)
            (self.folder / f"{name[0]}-deep-hull.in").write_bytes(b"2 3\n" + b"1 1 3 2\n" * 3)
        early = "the first quality past 2^{} is in {}, not in {}".format
        for name, quality, faults in [
            ("3-deep-hull", 2**31, []),
            ("6-deep-hull", 2**53, []),
            ("3-tangles", "lost", []),  # the right solutions will disagree with it
            ("3-tangles", 2**31 - 1, []),
            ("3-tangles", 2**31, [early(31, "3-tangles", "3-past-32-bits")]),
            ("5-tangles", 2**53 - 1, []),
            ("5-tangles", 2**53, [early(53, "5-tangles", "6-past-53-bits")]),
            ("6-past-53-bits", 9, [early(53, "no test", "6-past-53-bits")]),
        ]:
            found = self.faults_of_files({name: quality})
            self.assertEqual([x for x in found if "its limits" not in x], faults, (name, quality))
            (self.folder / f"{name}.out").write_bytes(SAMPLES[0][1])

    def test_any_fault_sets_the_status(self):
        for faults in product([[], ["a fault"]], repeat=3):
            checks = {str(k): mock.Mock(return_value=x) for k, x in enumerate(faults)}
            scripted = mock.patch.object(proof, "checks_named", return_value=checks)
            with scripted, redirect_stdout(io.StringIO()) as text:
                status = proof.main([str(self.folder)])
            failed = sum(map(len, faults))
            self.assertEqual(status, int(failed > 0))
            self.assertTrue(text.getvalue().endswith(f"{3 - failed} passed, {failed} failed\n"))

    def test_a_folder_with_half_a_test_is_refused(self):
        for name, spoil in product(["1-ties.in", "1-ties.out"], ["emptied", "deleted"]):
            path = self.folder / name
            whole = path.read_bytes()
            path.unlink()
            if spoil == "emptied":
                path.touch()
            with self.assertRaises(SystemExit), redirect_stderr(io.StringIO()) as errors:
                proof.parse_arguments([str(self.folder), "ties dropped"])
            self.assertIn("DIR has no whole 1-ties.in and .out", errors.getvalue())
            path.write_bytes(whole)
