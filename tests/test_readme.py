"""Run the examples of both READMEs, compare the pages with the code, and check links and syntax.

No test here compares prose with prose, or asks for a phrase for its own sake. No command that
needs the written test set is run, and no time is measured.
"""

import re
import shlex
import subprocess
import sys
import unittest
import warnings
from itertools import chain, permutations

import solve
from tests.benchmark.workloads import DEFAULT_SHAPES
from tests.judge.report import GUESSES
from tests.networks import corpus, parse
from tests.samples import SAMPLES
from tests.support import TESTS, environment, run
from tests.test_testset import cases_of
from tests.testset.cases import POINTS, SUBTASKS, all_names, purpose
from tests.testset.legality import MOST_TIME
from tests.testset.proof import WRONG
from tests.testset.solutions import RIGHT, source

PAGES = {
    x: x.read_text(encoding="utf-8") for x in (TESTS.parent / "README.md", TESTS / "README.md")
}
README, TESTS_README = PAGES.values()
MANUAL = README + TESTS_README
FENCE = re.compile(r"(?ms)^```(\S*)\n(.*?)^```")  # its language, and its block


def shell(command):
    """What a terminal shows for a command, with this interpreter as python3."""
    command = command.replace("python3", shlex.quote(sys.executable)) + " 2>&1"
    return subprocess.run(
        command, input=b"", shell=True, cwd=TESTS.parent, env=environment(), capture_output=True
    ).stdout.decode()


def unmeasured(output):
    """Without the time and memory, which differ from run to run."""
    return re.sub(r"[\d.]+ (s|MiB)\b", r"some \1", output)


def fenced(language, pattern=""):
    """The blocks in a language that hold a pattern. There must be one."""
    found = [x for name, x in FENCE.findall(MANUAL) if name == language and re.search(pattern, x)]
    assert found, f"the manual has no {language} block with {pattern!r}"
    return found


LISTING = fenced("python", "stacks")[0]  # of pass 2
SHOWN = re.findall(r"(?m)^\$ (.*)\n((?:(?!\$ ).*\n)*)", "".join(fenced("console")))
# Each command that runs solve.py without the written set, and the output shown under it.
EXAMPLES = [(x, shown) for x, shown in SHOWN if "solve.py" in x and " cases" not in x]


def prose(page):
    """Its text outside the blocks, in one line, so that no test depends on the wrapping."""
    return " ".join(FENCE.sub("", page).split())


def commands(page):
    """What a page tells the reader to type, outside the blocks that are fenced as bash."""
    for language, block in FENCE.findall(page):
        if language == "console":
            yield from re.findall(r"(?m)^\$ (.*)", block)
        elif language in ("", "sh", "shell", "powershell", "cmd", "bat"):
            yield from block.splitlines()
    for span in re.findall("`(.*?)`", prose(page)):
        # A formula is in backticks too, but names no program, file or flag.
        if re.search(r"python|pip |metropolis|\./|\.(in|py|cpp)\b|(^| )-+[A-Za-z]{2}", span):
            yield span


def anchors(page):
    """The names that GitHub gives to its headings."""
    headings = re.findall(r"(?m)^#+ (.*)", FENCE.sub("", page))
    return [re.sub(r"[^\w -]", "", heading).lower().replace(" ", "-") for heading in headings]


def links(path, page):
    """The file and the heading, or "", of each link that stays off the web."""
    found = re.findall(r"\]\((?!https?:)([^#)]*)#?([^)]*)\)", prose(page))
    return [((path.parent / (file or path.name)).resolve(), anchor) for file, anchor in found]


def leads_somewhere(target, anchor):
    ours = TESTS.parent in (target, *target.parents)
    return ours and target.exists() and anchor in ("", *anchors(PAGES.get(target, "")))


def figures(block, label):
    """The numbers that follow a label in a drawing."""
    return [int(word) for word in re.search(rf"\b{label} +([\d ]+)", block)[1].split()]


def pass_two(data):
    """The local variables of find_quality() as it returns."""
    seen = {}

    def watch(frame, event, _):
        if event == "return" and frame.f_code is solve.find_quality.__code__:
            seen.update(frame.f_locals)

    sys.setprofile(watch)
    try:
        solve.solve(data)
    finally:
        sys.setprofile(None)
    return seen


def pass_one(n, routes):
    """What the README's pass 2 starts from, by Bellman-Ford."""
    legs = [
        (number, i, *route[2 * i : 2 * i + 3])
        for number, route in enumerate(routes)
        for i in range(len(route) // 2)
    ]
    time, before = {1: 0}, None
    while time != before:
        before = dict(time)
        for _, _, u, duration, v in legs:
            if u in time and time[u] + duration < time.get(v, float("inf")):
                time[v] = time[u] + duration
    tight = [(r, i, u, v) for r, i, u, t, v in legs if u in time and time[u] + t == time[v]]
    return {"n": n, "time": time, "tight": tight}


def worked_example():
    """Its block, and the input on the left of it."""
    block = fenced("text", r"answer +\d")[0]
    return block, re.sub(" +[a-z].*", "", block).encode()


class Readme(unittest.TestCase):
    @unittest.skipIf(sys.platform == "win32", "the examples are for a POSIX shell")
    def test_commands_print_what_is_shown(self):
        self.assertTrue(EXAMPLES, "the manual has no example")
        for command, shown in EXAMPLES:
            for typed in {command, command.replace(" < ", " ")}:  # the second as on Windows
                self.assertEqual(unmeasured(shell(typed)), unmeasured(shown), typed)

    def test_powershell_takes_every_command(self):
        """All but the blocks fenced as bash. On Windows an example is typed without its <."""
        typed = [x.replace(" < ", " ") if x in dict(EXAMPLES) else x for x in commands(MANUAL)]
        self.assertEqual([x for x in typed if re.search(r'<|&&|\|\||(?<!")-Wl,', x)], [])

    def test_only_a_block_that_the_reader_types_holds_commands(self):
        blocks = {"cpp": "a < b", "c++": "a < c", "": "make", "sh": "ls", "console": "$ pwd\n/"}
        page = "".join(f"```{language}\n{block}\n```\n" for language, block in blocks.items())
        self.assertEqual([*commands(page)], ["make", "ls", "pwd"])

    def test_each_link_leads_somewhere_and_each_page_to_the_other(self):
        for path, other in permutations(PAGES):
            found = links(path, PAGES[path])
            self.assertEqual([link for link in found if not leads_somewhere(*link)], [], path)
            self.assertIn(other, dict(found))

    def test_a_link_may_lead_to_any_file_of_ours_but_to_no_missing_file_or_heading(self):
        whole = ["../solve.py", "samples", "..", "#limits", "../README.md#speed"]
        broken = ["solve.py", "../..", "#speed", "../README.md#limits", "../solve.py#speed"]
        for address in whole + broken:
            (link,) = links(TESTS / "README.md", f"[text]({address})")
            self.assertEqual(leads_somewhere(*link), address in whole, address)

    def test_what_is_said_of_the_set(self):
        wrong = {source(x.edits) for x in WRONG.values()}  # one checked twice counts once
        for noun, group in {"tests": all_names(), "wrong": wrong, "right": RIGHT}.items():
            self.assertIn(str(len(group)), re.findall(rf"(\d+) [^\d.]*{noun}", prose(TESTS_README)))
        report = fenced("console", "\n  purpose ")[0]
        passed = sum(name.startswith("1-") for name in all_names())
        self.assertIn(f"subtask 1 {'.' * passed} 10 points", report)
        self.assertIn(purpose(re.search(r"cases/(.*)\.in", report)[1]), report)

    def test_the_upgrade_step_silences_solve_and_nothing_after_it(self):
        (step,) = fenced("python", "catch_warnings")
        state = {"warnings": warnings, "solve": solve.solve, "data": SAMPLES[0][0] + b"7"}
        for action, shown in {"ignore": 0, "always": 2}.items():
            with warnings.catch_warnings(record=True) as caught:
                warnings.simplefilter("default")
                for _ in range(2):
                    exec(step.replace("ignore", action), state)
                warnings.warn("the caller's own", stacklevel=1)
            self.assertEqual((state["time"], state["quality"], len(caught)), (3, 9, shown + 1))
        self.assertRaises(UserWarning, exec, step.replace("ignore", "error"), state)

    def test_sample_3_with_each_s_raised_by_1(self):
        data, answer = SAMPLES[2]
        status, text, errors = run(data.replace(b"\n3 ", b"\n4 "))
        said = re.findall(r"`(\d+ \d+)`, not `(\d+ \d+)`, with status (\d)", prose(README))
        self.assertEqual(said, [(text.strip(), answer.decode().strip(), str(status))])
        self.assertRegex(errors, "^warning: line 2: ")

    def test_the_size_up_to_which_lines_are_checked(self):
        for text in prose(README), " ".join(solve.check_input.__doc__.split()):
            said = re.findall(r"up to (\d+) KiB", text)
            self.assertEqual(said, [str(solve.SMALL >> 10)])

    def test_the_default_limits_are_the_judge_s(self):
        said = [x for x in prose(TESTS_README).split(". ") if "default" in x.lower()]
        for text in said, re.findall(r"\S+ \w+ \(our guess\)", TESTS_README):  # or in the report
            given = set(re.findall(r"([\d.]+) (s|MiB)\b", " ".join(text)))
            self.assertEqual(given, {(str(GUESSES.seconds), "s"), (str(GUESSES.mebibytes), "MiB")})

    def test_the_number_of_shapes_is_the_benchmark_s(self):
        counts = re.findall(r"(\d+) kinds of [\w -]*input", prose(README))
        self.assertEqual(set(counts), {str(len(DEFAULT_SHAPES))})

    def test_the_subtasks_are_those_of_the_set(self):
        table = "".join(re.findall(r"(?s)\| Subtask.*?\n\n", README))
        table = re.sub(r"(?:(\d)·)?10\^(\d)", lambda x: (x[1] or "1") + "0" * int(x[2]), table)
        cities, legs, _ = zip(*SUBTASKS.values())
        expected = [*chain(*POINTS.items()), *cities, *legs]
        self.assertEqual([int(word) for word in re.findall(r"\d+", table)], expected)

    def test_the_drawings_of_sample_2(self):
        data, _ = SAMPLES[1]
        routes, tight = fenced("text", "route 1: .*-->")[0].split("\n\n")
        self.assertEqual(re.sub("   .*", "", routes) + "\n", data.decode())
        drawn = [re.findall(r"\d+", line) for line in re.findall(r"route \d:(.*)", routes)]
        self.assertEqual(drawn, [line.split()[1:] for line in data.decode().splitlines()[1:]])
        state, best = pass_one(*parse(data)), pass_two(data)["best"]
        legs = re.findall(r"(?=\((\d)\) --(\d+)--> \((\d)\))", tight)
        time = state["time"]
        expected = [(u, time[v] - time[u], v) for _, _, u, v in state["tight"]]
        self.assertEqual([tuple(map(int, leg)) for leg in legs], expected)
        self.assertEqual(figures(tight, "time"), [time[v] for v in (1, 2, 3, 5, 4)])
        self.assertEqual(figures(tight, "best"), [best[v] - 1 for v in (1, 2, 3, 5)])
        self.assertEqual(best[4], 0)  # the dead end

    def test_the_worked_hull(self):
        block, data = worked_example()
        self.assertEqual(run(data), (0, "{} {}\n".format(*figures(block, "answer")), ""))
        state = pass_two(data)
        time, best = ([x - 1 for x in state[name]] for name in ("time", "best"))
        for label, column in ("time", time), ("best", best):
            self.assertEqual(figures(block, label), [column[v] for v in figures(block, "city")])
        stops, xs = [5, 4, 3, 2], [4, 3, 2, 1, 0]
        value = {
            x: {v: best[v] + (time[v] - x) ** 2 for v in stops if x <= time[v - 1]} for x in xs
        }
        expected = [["Stop", "Value", "Line", *(f"x = {x}" for x in xs)]]
        for v in stops:
            line = f"`{best[v] + time[v] ** 2} - {2 * time[v]}x`"
            expected.append([str(v), f"{best[v]} + ({time[v]} - x)²", line])
            for x in xs:
                cell = value[x].get(v, "")
                expected[-1].append(f"**{cell}**" if cell == max(value[x].values()) else str(cell))
        table = "".join(re.findall(r"(?s)\| Stop .*?\n\n", README))
        rows = re.findall(r"(?m)^\|( \w.*)\|$", table)
        self.assertEqual([[cell.strip() for cell in row.split("|")] for row in rows], expected)

    def test_the_moves_of_the_worked_hull(self):
        """Route 1's cities are numbered as their rows, so a stop's number is that of its leg."""
        state = pass_two(worked_example()[1])
        pushes = re.findall(r"`since = (\d+)`", prose(README))
        self.assertEqual(pushes, [str(state["since"][v] - 1) for v in (4, 3)])
        self.assertEqual([state["below"][v] for v in (4, 3)], [5, 5])  # so stop 4 was hidden
        self.assertEqual([state["alight"][v] for v in (5, 4, 3, 2)], [5, 4, 3, 5])

    def test_the_worked_hull_needs_each_pop(self):
        block, data = worked_example()
        told = re.findall(r"\d+", prose(re.sub(r"\|.*", "", README)))  # outside the tables
        qualities = []
        for parts in [LISTING], LISTING.split("stack.pop()", 1), LISTING.rsplit("stack.pop()", 1):
            state = pass_one(*parse(data))
            exec("break".join(parts), state)
            qualities.append(state["best"][1])
        right, wrong = figures(block, "answer")[1], qualities[-1]
        self.assertEqual(qualities, [right, wrong, wrong])
        self.assertLess(wrong, right)
        self.assertIn(str(wrong), told)

    def test_pass_2_as_printed_agrees_with_the_oracle(self):
        code = compile(LISTING, "README.md", "exec")
        dead_end = "a dead end", (4, [[1, 1, 2, 1, 3], [2, 1, 4]]), (2, 2)
        for name, (n, routes), expected in [dead_end, *corpus()]:
            if expected:
                state = pass_one(n, routes)
                exec(code, state)
                self.assertEqual((state["time"][n], state["best"][1]), expected, name)

    def test_a_division_towards_zero_costs_what_is_said_unless_a_negative_lead_is_dropped(self):
        example, result = re.search(r"`(-\d+ // \d+)` is (-\d+)", prose(README)).groups()
        self.assertEqual(eval(example), int(result))
        towards_zero = re.sub(r"lead // (.*)", r"int(lead / \1)", LISTING)
        mended = towards_zero.replace("since = x - ", "since = x + 1 if lead < 0 else x - ")

        def fails(listing, subtask):
            for data in cases_of(subtask).values():
                state = pass_one(*parse(data))
                exec(listing, state)
                if state["best"][1] != solve.solve(data)[1]:
                    return True
            return False

        first = next(k for k in (1, 2, 3) if fails(towards_zero, k))
        lost = sum(points for k, points in POINTS.items() if k >= first)
        self.assertEqual(re.findall(r"costs (\d+) points", prose(README)), [str(lost)])
        self.assertFalse(fails(mended, first))

    def test_the_longest_line(self):
        cities = min(SUBTASKS[7].cities, SUBTASKS[7].legs + 1)
        size = sum(len(f" {v} 1000") for v in range(1, cities + 1))
        self.assertIn(str(round(size / 10**6)), re.findall(r"line [^.]*?(\d+) MB", prose(README)))

    def test_the_largest_input(self):
        cities, legs, _ = SUBTASKS[7]
        route = f"1 {cities} {MOST_TIME} {cities - 1}"  # a leg takes most room on its own
        size = legs * len(route + "\n")
        said = re.findall(r"input [^.]*?(\d+) MB [^.]*?`(.*?)`", prose(README))
        self.assertEqual(said, [(str(round(size / 10**6)), route)])

    def test_the_bottom_stop_gets_0_or_less(self):
        state = {**pass_one(*parse(SAMPLES[2][0])), "bottoms": set()}
        exec(LISTING + "        bottoms.add(stack[0][1])\n", state)
        self.assertEqual(state["bottoms"], {0, -1, -6})

    def test_a_lead_of_0_is_pushed_and_less_is_dropped(self):
        behind = [[2, 1, 3, 1, 4], [1, 1, 2], [4, 1, 5], [5, 1, 7]]
        tie = [*behind, [3, 2, 6], [6, 1, 7]]  # from city 2, stops 3 and 4 are both worth 6
        for routes, stops in (tie, [4, 3]), (behind, [4]):
            state = pass_one(7, routes)
            exec(LISTING, state)
            self.assertEqual([v for v, _ in state["stacks"][0, 0]], stops)
