"""Slips in a memoised search, and in a topological order. Each has the textbook's hull."""

from tests.testset.attacks import orders, rules, sizes
from tests.testset.solutions import (
    GOING_BACK,
    MEMOISED,
    TOO_SLOW,
    TOPOLOGICAL,
    Wrong,
    before,
    in_style,
)

ENDLESS = 10**9  # steps, for one that lists paths: a million for each leg of subtask 2
ONE_HULL_TO_A_ROUTE = {
    **before("if (!duration[leg] ||", "runs += !duration[leg];"),
    "runs += exchange(previous, leg) != leg - 1;": "",
}


def each_leg_into_v(code):
    """Run some code for the city u at the other end of each leg, tight or not."""
    return f"""
        for (int stop = first_stop[v]; stop; stop = next_stop[stop])
            if (duration[max(stop, stop - way)]) {{ int u = city[stop - way]; {code} }}
    """


# ---- A memoised search -------------------------------------------------------

RECALL, MARK = "if (seen[v]) return;", "seen[v] = true;"
DESCEND = "visit(visit, leg.city);"
SEARCH = "visit(visit, last);"
MARKED_WHEN_FOUND = """
    vector<int> found;
    for (Leg leg : into[v]) if (!exchange(seen[leg.city], true)) found.push_back(leg.city);
    for (int u : found) visit(visit, u);
"""

MEMOISED_SLIPS = {
    "a return at once from city n": Wrong(
        orders.past_the_goal, 3, before(MARK, "if (v == first) into[v].clear();")
    ),
    "city n settled before the search": Wrong(
        orders.past_the_goal, 3, before(SEARCH, "seen[first] = true, settle(first);")
    ),
    "a quality of 0 taken for none yet": Wrong(
        orders.through_both_ends, 3, {RECALL: "if (seen[v] && quality[v]) return;"}
    ),
    "a direct leg to city n ends the search": Wrong(
        orders.through_both_ends, 3, {DESCEND: f"{{ {DESCEND} if (leg.city == first) break; }}"}
    ),
    "the first way to city n ends the search": Wrong(
        rules.ties, 1, {DESCEND: f"{{ {DESCEND} if (quality[leg.city] > 0) break; }}"}
    ),
    "the first dead end ends the search": Wrong(
        rules.dead_ends, 1, {DESCEND: f"{{ {DESCEND} if (quality[leg.city] < 0) break; }}"}
    ),
    "a city with no way on is worth 0": Wrong(
        rules.dead_ends, 1, before(MARK, "if (into[v].empty()) quality[v] = 0;")
    ),
    "any city as far as city n is worth 0": Wrong(
        rules.dead_ends, 1, before(MARK, "if (time[v] == time[n]) quality[v] = 0;")
    ),
    "slow legs followed too": Wrong(
        orders.ways_back, 1, {MARK: MARK + each_leg_into_v("visit(visit, u);")}
    ),
    "cities marked when they are found": Wrong(
        orders.false_orders,
        1,
        {RECALL: "", f"for (Leg leg : into[v]) {DESCEND}": MARKED_WHEN_FOUND},
    ),
    "one hull to a route": Wrong(rules.many_slow_legs, 3, ONE_HULL_TO_A_ROUTE),
    "too shallow a stack": Wrong(
        sizes.longest_relay,
        1,
        {
            MARK: MARK + "static int depth; assert(++depth < CITIES);",
            "settle(v);": "settle(v), --depth;",
        },
    ),
    "nothing remembered": Wrong(rules.many_ties, 2, {RECALL: "step();"}, ENDLESS),
    "dead ends not remembered": Wrong(
        orders.dead_mazes, 2, {RECALL: "if (step(), seen[v] && quality[v] >= 0) return;"}, ENDLESS
    ),
}

# ---- A topological order -----------------------------------------------------

COUNT, SEED = "waits[v] = into[v].size();", "if (!waits[v]) ready.push_back(v);"
RELEASE = "--waits[leg.city] == 0"
A_STACK = {"ready.front()": "ready.back()", "pop_front": "pop_back"}
COUNT_CITIES = "set<int> us; for (Leg leg : into[v]) us.insert(leg.city); waits[v] = us.size();"
SCAN = "for (int u = 1; u <= n; ++u) if (step(), !waits[u]) { waits[u] = -1, ready = {u}; break; }"
# erase() moves the rest in bulk, so a step is 16 ints: one line of the cache.
A_VECTOR = {
    "deque<int> ready": "vector<int> ready",
    "ready.pop_front();": """
        for (size_t moved = 1; moved < ready.size(); moved += 16) step();
        ready.erase(ready.begin());
    """,
}

TOPOLOGICAL_SLIPS = {
    "slow legs waited for": Wrong(orders.ways_back, 1, {COUNT: each_leg_into_v("++waits[v];")}),
    "parallel legs counted once": Wrong(orders.parallel_legs, 1, {COUNT: COUNT_CITIES}),
    "a city ready after one leg": Wrong(
        rules.late_winner, 1, {COUNT: "waits[v] = !into[v].empty();"}
    ),
    "a city ready one leg early": Wrong(
        rules.late_winner, 1, {COUNT: "waits[v] = into[v].size() - (into[v].size() > 1);"}
    ),
    "city n settled at its first leg": Wrong(
        orders.knots,
        1,
        {
            RELEASE: f"{RELEASE} || leg.city == last",
            "settle(v);": "settle(v); if (v == last) break;",
        },
    ),
    "going back, dead ends waited for in vain": Wrong(
        rules.dead_ends, 1, {**GOING_BACK, "if (!waits[v])": "if (v == first)"}
    ),
    "going back, all that is ready is worth 0": Wrong(
        rules.dead_ends, 1, {**GOING_BACK, **before(SEED, "if (!waits[v]) quality[v] = 0;")}
    ),
    "going back, city n waits for nothing": Wrong(
        orders.past_the_goal, 3, {**GOING_BACK, **before(SEED, "if (v == first) waits[v] = 0;")}
    ),
    "going back, city n is ready twice": Wrong(
        orders.past_the_goal, 3, {**GOING_BACK, "(!waits[v])": "(!waits[v] || v == first)"}
    ),
    "one hull to a route": Wrong(rules.many_slow_legs, 3, ONE_HULL_TO_A_ROUTE),
    "a city ready after each leg": Wrong(
        rules.many_ties, 2, {**A_STACK, RELEASE: "step(), true"}, ENDLESS
    ),
    "a vector for the queue": Wrong(sizes.wide_front, 7, A_VECTOR, TOO_SLOW),
    "a scan for the next city": Wrong(
        sizes.longest_relay,
        6,
        {
            SEED: "",
            "while (!ready.empty()) {": f"for (int i = 0; i < n; ++i) {{ {SCAN}",
            f"if ({RELEASE}) ready.push_back(leg.city);": "--waits[leg.city];",
        },
        TOO_SLOW,
    ),
}

WRONG_ORDERS = {
    **in_style("a memoised search", {**MEMOISED, **GOING_BACK}, MEMOISED_SLIPS),
    **in_style("a topological order", TOPOLOGICAL, TOPOLOGICAL_SLIPS),
}
