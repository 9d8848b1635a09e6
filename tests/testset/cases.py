"""The subtasks, and which tests each one gets."""

import random
import re
from collections import namedtuple

from tests.networks import render, reverse, shuffle_cities
from tests.samples import SAMPLES
from tests.testset import by_hand
from tests.testset.attacks import hulls, orders, precision, rules, sizes, speed
from tests.testset.joinery import single_legs
from tests.testset.legality import STATEMENT, Subtask

SUBTASKS = {
    1: Subtask(10, 20, True),
    2: Subtask(10**3, 10**3, True),
    3: Subtask(10**3, 10**3, False),
    4: Subtask(10**3, 10**5, False),
    5: Subtask(10**4, 2 * 10**5, False),
    6: Subtask(2 * 10**5, 2 * 10**5, False),
    7: STATEMENT,
}
POINTS = {1: 10, 2: 10, 3: 17, 4: 17, 5: 19, 6: 19, 7: 8}
SAMPLE_NAMES = "1-sample-1", "3-sample-2", "3-sample-3"  # in the first subtask where each is legal
WRITTEN_OUT = dict([*zip(SAMPLE_NAMES, (data for data, _ in SAMPLES)), *by_hand.small_tests()])

# Where a generator is used: in which subtasks, whether in mirror image too, with how many seeds in
# the first of them, with at most how many cities and legs, whether its routes keep their order, and
# whether its cities keep their numbers.
# The judge stops at the first failure, so a test comes again only where the limits give it more to
# say. A generator that is missing from this table fails tests/test_testset.py.
Use = namedtuple(
    "Use",
    "subtasks mirrored seeds most in_order as_numbered",
    defaults=[False, 1, 10**6, False, False],
)
ATTACKS = {
    rules.ties: Use([1], mirrored=True),
    rules.late_winner: Use([1], mirrored=True),
    rules.slow_leg: Use([1, 3]),
    rules.dead_ends: Use([1, 3], mirrored=True, seeds=3),
    rules.unreached: Use([1, 3], mirrored=True),
    rules.one_way: Use([1]),
    rules.short_legs: Use([1], mirrored=True),
    rules.equal_times: Use([1], mirrored=True, seeds=4),
    rules.stale_entries: Use([3], mirrored=True, as_numbered=True),
    rules.improvements: Use([1, 2, 4], mirrored=True, seeds=8, most=30_000),
    rules.tangles: Use([1, 2, 3, 5], seeds=4),
    rules.many_ties: Use([1, 2, 3, 5], seeds=4),
    rules.many_slow_legs: Use([3, 5], seeds=4),
    orders.star: Use([1, 2], mirrored=True, most=20),
    orders.large_star: Use([2], mirrored=True, seeds=2),
    orders.parallel_legs: Use([1], mirrored=True, seeds=2),
    orders.ways_back: Use([1], mirrored=True, seeds=3),
    orders.false_orders: Use([1], mirrored=True, seeds=6),
    orders.knots: Use([1], mirrored=True, seeds=4),
    orders.past_the_goal: Use([3], mirrored=True, seeds=2),
    orders.through_both_ends: Use([3], mirrored=True, seeds=8),
    orders.back_from_the_goal: Use([3], mirrored=True),
    orders.ends_in_the_middle: Use([3], mirrored=True, seeds=8),
    orders.dead_mazes: Use([2], mirrored=True),
    hulls.pop_on_query: Use([3], mirrored=True, seeds=2),
    hulls.pop_on_push: Use([3], mirrored=True, seeds=2),
    hulls.near_ties: Use([3], mirrored=True, seeds=4),
    hulls.early_exits: Use([3], mirrored=True, seeds=2),
    hulls.mixed_hulls: Use([3, 5], mirrored=True, seeds=4),
    hulls.crowded_hulls: Use([3], mirrored=True, seeds=6),
    hulls.deep_tree: Use([3], mirrored=True),
    hulls.deep_hull: Use([3, 5, 6], mirrored=True),
    hulls.far_boarding: Use([3, 5, 6], mirrored=True, most=100_000),
    precision.rounding: Use([3, 5, 6, 7], mirrored=True, seeds=2),
    precision.late_crowds: Use([3, 5, 6], mirrored=True, seeds=4),
    precision.two_far_lines: Use([3, 5, 6, 7], mirrored=True, most=520_000),
    precision.two_inner_lines: Use([7], mirrored=True, most=600_000),
    precision.late_ties: Use([6]),
    precision.far_middle_wins: Use([3, 5, 6], mirrored=True),
    precision.far_middle_hidden: Use([3, 5, 6], mirrored=True),
    precision.far_trios: Use([3, 5, 7], mirrored=True),
    sizes.past_32_bits: Use([3]),
    sizes.past_53_bits: Use([6]),
    sizes.longest_journey: Use([1, 2, 3, 5, 6, 7]),
    sizes.longest_relay: Use([1, 2, 5, 6, 7]),
    sizes.long_dead_end: Use([3, 5, 6, 7], mirrored=True),
    sizes.longest_dead_end: Use([1, 2, 3, 5, 6, 7], mirrored=True),
    sizes.far_crossovers: Use([3, 5, 6, 7], mirrored=True, seeds=3),
    sizes.cross_products: Use([5], mirrored=True),
    sizes.most_routes: Use([1, 2, 3, 4, 5]),
    sizes.two_cities: Use([1, 2, 4, 5, 7]),
    sizes.largest_file: Use([7], in_order=True, as_numbered=True),
    sizes.wide_front: Use([1, 2, 5, 6, 7]),
    sizes.overlap: Use([3, 5]),
    sizes.many_runs: Use([6, 7], as_numbered=True),
    sizes.square: Use([4, 7]),
    speed.halving_detours: Use([4], most=40_000),
    speed.forks: Use([4]),
    speed.queue_crowd: Use([5], mirrored=True, in_order=True),
    speed.queue_detours: Use([6], mirrored=True),
    speed.queue_ladder: Use([6, 7], most=600_000),
    speed.ordinary_grid: Use([7], most=600_000),
    speed.improving_hub: Use([6, 7], mirrored=True, most=600_000, in_order=True),
    speed.wide_improvements: Use([6, 7], mirrored=True, most=600_000),
    speed.stale_hubs: Use([7], mirrored=True, in_order=True),
    speed.busy_junction: Use([4, 5]),
    speed.long_routes: Use([3, 4, 5]),
    speed.rising_boardings: Use([6, 7], most=600_000),
    speed.lasting_hull: Use([7], mirrored=True),
}


def title(attack):
    return attack.__name__.replace("_", "-")


def names(subtask, attack):
    """What one generator's tests are called in a subtask, if it has any there."""
    use = ATTACKS[attack]
    if subtask not in use.subtasks:
        return []
    seeds = use.seeds if subtask == use.subtasks[0] else 1
    numbers = ["", *(f"-{number}" for number in range(2, seeds + 1))]
    ways = ["", "-reversed"] if use.mirrored else [""]
    return [f"{subtask}-{title(attack)}{number}{way}" for number in numbers for way in ways]


def all_names() -> "list[str]":
    return [*WRITTEN_OUT, *(x for k in SUBTASKS for attack in ATTACKS for x in names(k, attack))]


def purpose(name: str) -> str:
    """What the test of this name is built to do: the first paragraph on its generator, or "".

    Users keep the folders that they have written, so a generator keeps its name.
    """
    ours = re.fullmatch(r"\d-(.*?)(-\d+)?(-reversed)?", name)
    texts = {title(attack): attack.__doc__ for attack in ATTACKS}
    texts.update({"sample": "An example from the statement.", "by-hand": by_hand.__doc__})
    text = texts.get(ours and ours[1]) or ""
    return " ".join(text.split("\n\n")[0].split())


def build(name, attack, limits):
    """The input of one test, shuffled as far as its use allows. Its name is its seed."""
    rng = random.Random(name)
    use = ATTACKS[attack]
    n, routes = attack(min(limits.cities, use.most), min(limits.legs, use.most), rng)
    if limits.one_leg_routes:
        routes = single_legs(routes)
    if name.endswith("-reversed"):
        n, routes = reverse(n, routes)
    if not use.as_numbered:
        shuffle_cities(n, routes, rng)
    header, *lines = render(n, routes).splitlines(keepends=True)
    if not use.in_order:
        rng.shuffle(lines)
    return header + b"".join(lines)


def inputs(subtask):
    """Yield (name, input) for each test of a subtask."""
    yield from (test for test in WRITTEN_OUT.items() if test[0].startswith(f"{subtask}-"))
    for attack in ATTACKS:
        for name in names(subtask, attack):
            yield name, build(name, attack, SUBTASKS[subtask])
