"""The subtasks, and which tests each one gets."""

import random
import re
from collections import namedtuple

from tests.networks import render, reverse, shuffle_cities
from tests.support import SAMPLES
from tests.testset import attacks
from tests.testset.joinery import single_legs

Limits = namedtuple("Limits", "cities legs one_leg_routes")
SUBTASKS = {
    1: Limits(10, 20, True),
    2: Limits(10**3, 10**3, True),
    3: Limits(10**3, 10**3, False),
    4: Limits(10**3, 10**5, False),
    5: Limits(10**4, 2 * 10**5, False),
    6: Limits(2 * 10**5, 2 * 10**5, False),
    7: Limits(10**6, 10**6, False),
}
POINTS = {1: 10, 2: 10, 3: 17, 4: 17, 5: 19, 6: 19, 7: 8}
SAMPLE_SUBTASKS = 1, 3, 3  # the first that each sample is legal for

ONCE, BOTH_WAYS = [""], ["", "-reversed"]
# generator: (the first subtask where its mistakes can show, whether direction matters to them)
ATTACKS = {
    attacks.ties: (1, BOTH_WAYS),
    attacks.late_winner: (1, ONCE),
    attacks.slow_leg: (1, ONCE),
    attacks.dead_ends: (1, BOTH_WAYS),
    attacks.unreached: (1, BOTH_WAYS),
    attacks.one_way: (1, ONCE),
    attacks.tangles: (1, ONCE),
    attacks.many_ties: (1, ONCE),
    attacks.many_slow_legs: (1, ONCE),
    attacks.pop_on_query: (3, BOTH_WAYS),
    attacks.pop_on_push: (3, BOTH_WAYS),
    attacks.mixed_hulls: (3, BOTH_WAYS),
    attacks.deep_hull: (3, BOTH_WAYS),
    attacks.far_boarding: (3, BOTH_WAYS),
    attacks.longest_journey: (1, ONCE),
    attacks.long_dead_end: (3, BOTH_WAYS),
    attacks.rounding: (3, BOTH_WAYS),
    attacks.cross_products: (5, BOTH_WAYS),
    attacks.most_routes: (1, ONCE),
    attacks.two_cities: (1, ONCE),
    attacks.wide_front: (1, ONCE),
    attacks.overlap: (3, ONCE),
    attacks.long_routes: (3, ONCE),
    attacks.queue_detours: (4, ONCE),
    attacks.queue_ladder: (6, ONCE),
}
# These use all that subtask 7 allows. The rest bite as well at half of it, in half the time.
FULL_SIZE = {
    attacks.longest_journey,
    attacks.most_routes,
    attacks.two_cities,
    attacks.wide_front,
    attacks.queue_ladder,
}


def names(subtask, attack):
    """What one generator's tests are called in a subtask, if it has any there."""
    first, ways = ATTACKS[attack]
    name = attack.__name__.replace("_", "-")
    return [f"{subtask}-{name}{way}" for way in ways] if subtask >= first else []


def all_names():
    samples = [f"{subtask}-sample-{number}" for number, subtask in enumerate(SAMPLE_SUBTASKS, 1)]
    return samples + [name for k in SUBTASKS for attack in ATTACKS for name in names(k, attack)]


def purpose(name):
    """What the test of this name is built to do: the first paragraph on its generator."""
    kind, mirrored = re.fullmatch(r"\d-(.*?)(?:-\d+)?(-reversed)?", name).groups()
    texts = {attack.__name__.replace("_", "-"): attack.__doc__ for attack in ATTACKS}
    texts["sample"] = "An example from the statement."
    text = texts.get(kind) or "Not known: it is not one of ours."
    return " ".join(text.split("\n\n")[0].split()) + " Here in mirror image." * bool(mirrored)


def build(name, attack, limits):
    """The input of one test, with its cities and routes shuffled. Its name is its seed."""
    rng = random.Random(name)
    most = 10**6 if attack in FULL_SIZE else 500_000
    n, routes = attack(min(limits.cities, most), min(limits.legs, most), rng)
    if limits.one_leg_routes:
        routes = single_legs(routes)
    if name.endswith("-reversed"):
        n, routes = reverse(n, routes)
    shuffle_cities(n, routes, rng)
    header, *lines = render(n, routes).splitlines(keepends=True)
    rng.shuffle(lines)
    return header + b"".join(lines)


def inputs(subtask):
    """Yield (name, input) for each test of a subtask."""
    for number, (data, _) in enumerate(SAMPLES, 1):
        if SAMPLE_SUBTASKS[number - 1] == subtask:
            yield f"{subtask}-sample-{number}", data
    for attack in ATTACKS:
        for name in names(subtask, attack):
            yield name, build(name, attack, SUBTASKS[subtask])
