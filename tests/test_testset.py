"""python3 -m tests.testset, on its small subtasks. tests/testset/proof.py checks the whole set."""

import ast
import errno
import inspect
import io
import re
import shutil
import subprocess
import sys
import tempfile
import unittest
from contextlib import redirect_stderr
from functools import lru_cache
from itertools import chain
from pathlib import Path
from unittest import mock

import solve
from tests.judge.folder import find_tests, folder_warnings
from tests.networks import count_legs, legal_network, parse, render, reverse
from tests.oracle import oracle
from tests.samples import SAMPLES
from tests.support import TESTS, answer_or_none, environment
from tests.test_mutants import MUTANTS, mutate
from tests.testset import __main__ as command
from tests.testset.attacks import rules, sizes, speed
from tests.testset.cases import ATTACKS, SUBTASKS, WRITTEN_OUT, all_names, build, inputs, purpose
from tests.testset.joinery import cut_legs, in_series
from tests.testset.proof import sizes_of_legal

OUT_OF_REACH = {"qualities in floats", "long legs dropped"}  # mutants that need larger numbers


@lru_cache(maxsize=None)
def cases_of(subtask):
    return dict(inputs(subtask))


def write_subtask_1(folder):
    """Return the status, and the lines on stderr."""
    with mock.patch.object(command, "SUBTASKS", [1]), redirect_stderr(io.StringIO()) as errors:
        return command.main([str(folder)]), errors.getvalue().splitlines()


class Command(unittest.TestCase):
    def setUp(self):
        scratch = tempfile.TemporaryDirectory()
        self.addCleanup(scratch.cleanup)
        self.scratch = Path(scratch.name)

    def test_it_creates_the_folder_and_writes_right_answers(self):
        folder = self.scratch / "new" / "set"
        status, progress = write_subtask_1(folder)
        expected = {}
        for name, data in cases_of(1).items():
            expected[f"{name}.in"] = data
            expected[f"{name}.out"] = b"%d %d\n" % oracle(*parse(data))
        self.assertEqual({path.name: path.read_bytes() for path in folder.iterdir()}, expected)
        self.assertEqual((status, len(progress)), (0, len(cases_of(1)) + 1))

    def test_it_rewrites_its_own_files_and_no_others(self):
        mine, stale = self.scratch / "1-mine.in", self.scratch / "1-sample-1.out"
        for path in (mine, stale):
            path.write_bytes(b"old")
        self.assertEqual(write_subtask_1(self.scratch)[0], 0)
        self.assertEqual((mine.read_bytes(), stale.read_bytes()), (b"old", SAMPLES[0][1]))

    def test_a_user_s_files_among_the_samples_change_nothing(self):
        shutil.copytree(TESTS, self.scratch / "tests")
        for name in "4.in", "10.in", "10.out":
            (self.scratch / "tests" / "samples" / name).write_text("2 1")
        script = "from tests.testset.cases import WRITTEN_OUT; print(WRITTEN_OUT)"
        python = [sys.executable, "-c", script]
        printed = subprocess.check_output(python, cwd=self.scratch, env=environment(), text=True)
        self.assertEqual(ast.literal_eval(printed), WRITTEN_OUT)

    def test_a_folder_that_cannot_be_made(self):
        file = self.scratch / "a file"
        file.touch()
        for folder in (file, file / "set"):
            status, (line,) = write_subtask_1(folder)
            self.assertEqual(status, 1)
            self.assertRegex(line, r"^cannot write '.*a file.*': \w")

    def test_whenever_the_writer_dies_a_test_is_whole_or_is_skipped_and_named(self):
        old, new = SAMPLES[:2]
        test, answer = self.scratch / "1-mine.in", self.scratch / "1-mine.out"
        states = set()

        def inspect(*_):
            """A kill leaves the folder as it is, so look at it at every call and return."""
            tests = find_tests(self.scratch)
            if tests[1]:
                states.add((test.read_bytes(), answer.read_bytes()))
            else:
                *_, warning = folder_warnings(self.scratch, tests)
                states.add(warning.split()[-1])

        test.write_bytes(old[0])
        answer.write_bytes(old[1])
        with mock.patch.object(solve, "solve", lambda _: new[1].decode().split()):
            sys.setprofile(inspect)
            try:
                command.write_pair(self.scratch, "1-mine", new[0])
            finally:
                sys.setprofile(None)
        self.assertEqual(states, {old, "'1-mine.in'", (new[0], b"9 35\n")})

    def test_a_full_disk_leaves_no_half_of_a_test(self):
        def fill_up(path, content):
            path.touch()
            if path.suffix == ".out":
                raise OSError(errno.ENOSPC, "Full")

        with mock.patch.object(Path, "write_bytes", fill_up):
            outcome = write_subtask_1(self.scratch)
        self.assertEqual(outcome, (1, [f"cannot write {str(self.scratch)!r}: Full"]))
        self.assertEqual(list(self.scratch.iterdir()), [])


class Cases(unittest.TestCase):
    def test_small_subtasks_are_legal_and_reach_their_limits(self):
        for subtask in (1, 2, 3):
            limits = SUBTASKS[subtask]
            found = [sizes_of_legal(data, limits) for data in cases_of(subtask).values()]
            self.assertIn((limits.cities, limits.legs, limits.legs), found)

    def test_the_check_of_legality_bites(self):
        bad_numbers = ["11 1/1 1 3 2/", "2 1/1 1 1001 2/", "2 1/1 1 0 2/", "2 1/1 1 3 3/"]
        bad_routes = ["2 1/1 2 3 2/", "2 1/0 2/", "3 1/2 1 1 2 1 3/", "2 21/" + "1 1 3 2/" * 21]
        for text in [*bad_numbers, *bad_routes, "2 2/1 1 3 2/", "2 1/1 1 3 2"]:
            with self.subTest(text), self.assertRaises(AssertionError):
                sizes_of_legal(text.replace("/", "\n").encode(), SUBTASKS[1])

    def test_no_route_may_visit_a_city_twice(self):
        with self.assertRaisesRegex(AssertionError, "visits city 1 twice"):
            sizes_of_legal(b"3 1\n3 1 1 2 1 1 1 3\n", SUBTASKS[3])

    def test_the_samples_are_among_them(self):
        found = [cases_of(1)["1-sample-1"], cases_of(3)["3-sample-2"], cases_of(3)["3-sample-3"]]
        self.assertEqual(found, [data for data, _ in SAMPLES])

    def test_those_to_work_by_hand_are_small_and_agree_with_the_oracle(self):
        tests = [cases_of(3)[name] for name in all_names() if "by hand" in purpose(name)]
        self.assertIn(b"5 3\n3 2 1 3 1 5 2 4\n1 1 2 2\n1 1 3 3\n", tests)
        self.assertLessEqual(len(tests), 38)
        for data in tests:
            self.assertLessEqual(parse(data)[0], 20)
            self.assertEqual(solve.solve(data), oracle(*parse(data)))

    def test_each_to_work_by_hand_has_its_mirror_image(self):
        tests = {name: parse(data) for name, data in cases_of(3).items() if "by-hand" in name}
        images = {f"{name}-reversed": reverse(*x) for name, x in tests.items() if "rev" not in name}
        self.assertEqual(2 * len(images), len(tests))
        self.assertEqual({name: tests[name] for name in images}, images)

    def test_the_tests_of_width_are_the_shortest_rides_with_an_odd_square_past_it(self):
        for attack, bits, legs in (sizes.past_32_bits, 32, 66), (sizes.past_53_bits, 53, 94_907):
            n, routes = attack(10**6, 10**6, None)
            time, quality = solve.solve(render(n, routes))
            self.assertEqual((count_legs(routes), quality, time % 2), (legs, time**2, 1))
            self.assertTrue((time - 2) ** 2 < 2**bits < quality)

    def test_the_largest_file_has_the_longest_lines_and_needs_its_last(self):
        limits = SUBTASKS[7]._replace(legs=50)
        data = build("7-largest-file", sizes.largest_file, limits)
        _, *lines, last = data.splitlines()
        self.assertEqual((lines, last), ([b"1 1000000 1000 999999"] * 49, b"1 1 1000 1000000"))
        self.assertEqual(solve.solve(data), (1000, 10**6))

    def test_many_runs_are_a_third_of_the_legs_and_their_cities_are_in_order_of_time(self):
        n, routes = parse(build("6-many-runs", sizes.many_runs, SUBTASKS[6]._replace(legs=30)))
        *shortcuts, route = sorted(routes, key=len)
        self.assertEqual((n, route[::2]), (21, [*range(1, 22)]))
        self.assertCountEqual(shortcuts, [[u, 1, u + 1] for u in range(2, 21, 2)])
        self.assertGreater(min(route[1::2]), 1)

    def test_the_square_fills_its_subtask_and_each_route_has_one_slow_leg(self):
        _, routes = parse(build("4-square", sizes.square, SUBTASKS[4]))
        fastest = sum(map(min, zip(*(route[1::2] for route in routes))))
        self.assertEqual([len(route) // 2 for route in routes], [316] * 316)
        self.assertEqual({sum(route[1::2]) for route in routes}, {fastest + 1})

    def test_the_forks_fill_their_subtask_and_are_alike_from_either_end(self):
        cities, legs, _ = SUBTASKS[4]
        n, routes = speed.forks(cities, legs, None)
        self.assertEqual(count_legs(routes), legs)
        self.assertTrue(sorted(routes) == sorted(reverse(n, routes)[1]), "its mirror image differs")
        least = 2 * sum(1001 - i for i in range(18)) + 1
        self.assertEqual(solve.solve(render(n, routes))[0], least)

    def test_the_grid_has_a_train_each_way_on_each_row_and_column_and_as_many_rows_as_fit(self):
        for legs, rows in (593, 2), (594, 3):
            limits = SUBTASKS[7]._replace(legs=legs)
            n, routes = parse(build("7-ordinary-grid", speed.ordinary_grid, limits))
            lines = [route[::2] for route in routes]
            self.assertEqual(n, 60 * rows)
            self.assertCountEqual(map(len, lines), 2 * ([60] * rows + [rows] * 60))
            self.assertCountEqual(lines, [line[::-1] for line in lines])

    def test_they_are_the_same_on_every_run(self):
        script = "from tests.testset.cases import inputs; print(dict(inputs(3)))"
        for seed in "12":  # of hash(), which differs only from one process to another
            python, env = [sys.executable, "-c", script], environment(PYTHONHASHSEED=seed)
            printed = subprocess.check_output(python, cwd=TESTS.parent, env=env, text=True)
            self.assertTrue(printed.strip() == str(cases_of(3)), "another process disagrees")

    def test_a_name_gives_its_purpose(self):
        self.assertEqual(purpose("1-ties"), " ".join(rules.ties.__doc__.split()))
        self.assertEqual(purpose("3-ties-2-reversed"), purpose("1-ties"))
        self.assertEqual([name for name in all_names() if not purpose(name)], [])
        for name in "1-my-own", "1-my-own-reversed":
            self.assertEqual(purpose(name), "")
        self.assertNotRegex("\n".join(map(purpose, all_names())), r"\w- ")  # wrapped at a hyphen

    def test_a_purpose_is_short_enough_for_a_line_of_the_report(self):
        self.assertEqual([name for name in all_names() if len(purpose(name)) > 300], [])

    def test_a_purpose_holds_whichever_way_pass_2_goes(self):
        for name in all_names():
            self.assertNotRegex(purpose(name), "(board|get off) at|dead end|nobody can reach", name)
            self.assertEqual("unreached" in purpose(name), "nowhere" in purpose(name), name)

    def test_a_purpose_that_counts_rides_or_enters_a_route_fits_its_input(self):
        for name, data in chain(*(cases_of(k).items() for k in (1, 2, 3))):
            if purpose(name).startswith("One ride"):
                time, quality = solve.solve(data)
                self.assertEqual(quality, time**2, name)
            if re.search("mid-route|(along a|long) route|pass through", purpose(name)):
                _, routes = parse(data)
                self.assertGreater(count_legs(routes), len(routes), name)

    def test_every_generator_is_used(self):
        """A function in attacks/ is one if it takes (cities, legs, rng), or if none calls it."""
        ours = set(map(inspect.getmodule, ATTACKS))  # and not a user's files beside them
        modules = [ast.parse(inspect.getsource(module)) for module in ours]
        called = {x.id for module in modules for x in ast.walk(module) if isinstance(x, ast.Name)}
        generators = [
            x.name
            for module in modules
            for x in module.body
            if isinstance(x, ast.FunctionDef)
            and (x.name not in called or [a.arg for a in x.args.args] == ["cities", "legs", "rng"])
        ]
        self.assertCountEqual(generators, [x.__name__ for x in ATTACKS], "see ATTACKS in cases.py")

    def test_small_subtasks_fail_the_mutants_of_solve_py_too(self):
        cases = [(data, solve.solve(data)) for k in (1, 2, 3) for data in cases_of(k).values()]
        for name in MUTANTS.keys() - OUT_OF_REACH:
            with self.subTest(name):
                module = mutate(*MUTANTS[name])
                self.assertTrue(any(answer_or_none(module, data) != x for data, x in cases))


class Joinery(unittest.TestCase):
    def test_answers_add_up_in_series_and_survive_cutting(self):
        for seed in range(50):
            pieces = legal_network(seed), legal_network(seed + 1)
            expected = tuple(map(sum, zip(*(oracle(*piece) for piece in pieces))))
            network = cut_legs(*in_series(pieces), longest=lambda route: 7)
            self.assertLessEqual(max(max(route[1::2]) for route in network[1]), 7)
            self.assertEqual(solve.solve(render(*network)), expected)
