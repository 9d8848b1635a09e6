"""Slips in the rules, in sizes and in the speed of the sweep. Each has the textbook's hull."""

from tests.testset.attacks import orders, rules, sizes
from tests.testset.solutions import (
    GOING_BACK,
    ROUTE_OF,
    TEXTBOOK,
    TOO_SLOW,
    Wrong,
    before,
    in_style,
)

# ---- Places in frame.cpp and by_time.h ---------------------------------------

ADD_LEG = "if (t) out[u].push_back({v, t});"
TIMES = "vector<ll> time(n + 1, NEVER);"
RELAX = "if (d + t < time[v]) heap.push({time[v] = d + t, v});"
SWEEP = "const int way ="
TIGHT = "time[city[leg - 1]] + duration[leg] == time[city[leg]]"
SKIP = "if (!tight || quality[u] == DEAD_END) continue;"
HULL = "Hull& hull = hulls[run[stop] = run[before]];"
TIME, QUALITY = "time[n], ", "quality[GOING_BACK ? 1 : n]"

# ---- Edits that several share ------------------------------------------------


def collect(condition):
    """Fill the order anew with the cities that meet a condition, by their numbers."""
    return f"order.clear(); for (int v = 1; v <= n; ++v) if ({condition}) order.push_back(v);"


def order_of(condition, key="time"):
    """Sort the cities that meet a condition, rather than trust the order of the heap."""
    sort = f"sort(begin(order), end(order), [&](int u, int v) {{ return {key}[u] < {key}[v]; }});"
    return collect(condition) + sort


def one_parent(comparison):
    """Keep one tight leg into each city, as a shortest-path tree does."""
    return {
        TIMES: TIMES + "vector<int> parent(n + 1);",
        RELAX: f"{{ if (d + t {comparison} time[v]) parent[v] = u; {RELAX} }}",
        TIGHT: TIGHT + " && parent[v] == u",
    }


def dead_ends_worth(value, cities="true"):
    """Go back over some of the cities, and trust a low value to rule the dead ends out."""
    skip = f"if (!tight || !({cities})) continue;"
    return {**GOING_BACK, "DEAD_END = -4e18": f"DEAD_END = {value}", SKIP: skip}


BREADTH_FIRST = """
    order = {1};
    vector<char> seen(n + 1);
    for (size_t i = 0; i < order.size(); ++i)
        for (auto [v, t] : out[order[i]])
            if (time[order[i]] + t == time[v] && !exchange(seen[v], true)) order.push_back(v);
"""
# In a vector, a crash would depend on what lies next to it. Here the sort runs on through zeros.
SORT_WITH_TIES = """
    static int cities[1000001];
    int* last = copy(order.begin(), order.end(), cities);
    auto key = [&](int v) { return v ? time[v] : 0; };
    sort(cities, last, [&](int u, int v) { return key(u) <= key(v); });
    order.assign(cities, last);
"""
QUICKSORT = """
    for (vector<pair<int, int>> parts{{0, order.size() - 1}}; !parts.empty();) {
        auto [low, high] = parts.back();
        parts.pop_back();
        if (low >= high) continue;
        int i = low, j = high;
        for (ll pivot = time[order[low]]; i <= j;) {
            while (step(), time[order[i]] < pivot) ++i;
            while (step(), time[order[j]] > pivot) --j;
            if (i <= j) swap(order[i++], order[j--]);
        }
        parts.push_back({low, j}), parts.push_back({i, high});
    }
"""
# Two slow ways to learn the run of the stop `before`, in place of run[before].
RUNS_BY_ROUTE = "vector<vector<pair<int, int>>> ends(start_of.size());"  # (latest stop, hull)
SEARCH_THE_RUNS = """
    auto& runs = ends[route_of[stop]];
    auto end = find_if(runs.begin(), runs.end(), [&](auto x) { return step(), x.first == before; });
    if (end == runs.end()) end = runs.insert(end, {before, run[before]});
    end->first = stop;
    Hull& hull = hulls[run[stop] = end->second];
"""
RUNS_BY_HASH = """
    auto hash = [](pair<int, int> key) { return size_t(key.first ^ key.second); };
    auto same = [](pair<int, int> a, pair<int, int> b) { return step(), a == b; };
    unordered_map<pair<int, int>, int, decltype(hash), decltype(same)> runs(1, hash, same);
    auto run_of = [&](int stop) -> int& {
        return runs[{route_of[stop], stop - start_of[route_of[stop]]}];
    };
"""

SLIPS = {
    # The rules
    "every leg taken for a tight one": Wrong(rules.slow_leg, 1, {TIGHT: "time[u] < time[v]"}),
    "a hull carried past a slow leg": Wrong(
        rules.slow_leg, 3, {SKIP: "if (!tight) run[stop] = run[before];" + SKIP}
    ),
    "a route given up at its first slow leg": Wrong(
        rules.slow_leg, 3, {TIGHT: TIGHT + " && (run[before] || !duration[before])"}
    ),
    "one hull to a route, cleared at a slow leg": Wrong(
        rules.many_slow_legs,
        3,
        {
            **before(SWEEP, ROUTE_OF + "vector<int> latest(city.size());"),
            HULL: HULL + "if (exchange(latest[route_of[stop]], run[stop]) != run[stop]) hull = {};",
        },
    ),
    "ties dropped, the first kept": Wrong(rules.ties, 1, one_parent("<")),
    "ties dropped, the last kept": Wrong(rules.ties, 1, one_parent("<=")),
    "cities taken in breadth-first order": Wrong(
        rules.late_winner, 1, before(SWEEP, BREADTH_FIRST)
    ),
    "cities taken by their number of legs from city 1": Wrong(
        orders.false_orders,
        1,
        {
            TIMES: TIMES + "vector<int> depth(n + 1);",
            RELAX: f"{{ if (d + t <= time[v]) depth[v] = depth[u] + 1; {RELAX} }}",
            **before(SWEEP, order_of("time[v] < NEVER", key="depth")),
        },
    ),
    "cities sorted with <=": Wrong(orders.star, 2, before(SWEEP, SORT_WITH_TIES), small=True),
    "a train boarded in city 1 only if it starts there": Wrong(
        orders.through_both_ends, 3, {TIGHT: TIGHT + " && (u != 1 || !duration[before])"}
    ),
    "a route cut short at city n": Wrong(
        orders.back_from_the_goal, 3, {"push_back(t);": "push_back(t); if (v == n) break;"}
    ),
    "dead ends counted": Wrong(rules.dead_ends, 1, dead_ends_worth(0, "time[u] <= time[n]")),
    "any city as far as city n will do": Wrong(
        rules.dead_ends,
        1,
        before(
            "printf(",
            "for (int v : order) if (time[v] == time[n]) quality[n] = max(quality[n], quality[v]);",
        ),
    ),
    "unreached cities taken to be at time 0": Wrong(
        rules.unreached,
        1,
        {
            **before(SWEEP, "for (ll& t : time) t %= NEVER;" + order_of("true")),
            "quality(n + 1, DEAD_END)": "quality(n + 1)",
        },
    ),
    "two-way routes": Wrong(
        rules.one_way, 1, {ADD_LEG: ADD_LEG + "if (t) out[v].push_back({u, t});"}
    ),
    # Types and infinities
    "times in 16 bits": Wrong(sizes.longest_journey, 2, {TIME: "(ll)short(time[n]), "}),
    "qualities in 32 bits": Wrong(sizes.past_32_bits, 3, {QUALITY: "(ll)unsigned(quality[n])"}),
    "a ride squared in 32 bits": Wrong(
        sizes.past_32_bits, 3, {"(x - time) * (x - time)": "int((x - time) * (x - time))"}
    ),
    "a ride squared by pow": Wrong(
        sizes.past_53_bits, 6, {"(x - time) * (x - time)": "(ll)pow(x - time, 2)"}
    ),
    "qualities in floats": Wrong(sizes.longest_journey, 2, {QUALITY: "(ll)float(quality[n])"}),
    "qualities in doubles": Wrong(sizes.past_53_bits, 6, {QUALITY: "(ll)double(quality[n])"}),
    "too small an infinity": Wrong(sizes.longest_relay, 1, {"1LL << 60": "1000 * (CITIES - 1)"}),
    "too small a minus infinity": Wrong(sizes.longest_dead_end, 1, dead_ends_worth("-7e6")),
    "too small a minus infinity for a ride": Wrong(
        sizes.longest_dead_end, 3, dead_ends_worth("-99e4 * CITIES * CITIES")
    ),
    "too small a minus infinity, with a stop at city n": Wrong(
        sizes.long_dead_end, 3, dead_ends_worth("-24e4 * CITIES * CITIES", "time[u] <= time[n]")
    ),
    # Arrays
    "one city too few": Wrong(sizes.longest_relay, 1, {TIMES: TIMES + "time.resize(CITIES);"}),
    "room for the legs, but not for the stops": Wrong(
        sizes.two_cities, 1, {TIMES: TIMES + "assert(int(city.size()) <= 2 * LEGS);"}
    ),
    "too short an array for a route": Wrong(
        sizes.longest_journey, 3, before(ADD_LEG, "assert(int(i / 2) < CITIES - 1);")
    ),
    "too short an array for a city's legs": Wrong(
        sizes.two_cities, 1, {TIMES: TIMES + "assert(int(out[1].size()) < LEGS);"}
    ),
    "too short an array for the heap": Wrong(
        sizes.wide_front, 1, before("heap.pop();", "assert(int(heap.size()) < CITIES * 0.49);")
    ),
    "too short a buffer for the input": Wrong(
        sizes.largest_file,
        7,
        {"buffer[1 << 16]": "buffer[21999000]", "(next == end) end": "(!end) end"},
    ),
    # Speed. The steps of the first two are so quick that they can end in time in subtask 6.
    "a quicksort round the first item": Wrong(
        sizes.many_runs, 7, before(SWEEP, collect("time[v] < NEVER") + QUICKSORT), TOO_SLOW
    ),
    "a stop's run looked for among all of its route's": Wrong(
        sizes.many_runs,
        7,
        {**before(SWEEP, ROUTE_OF + RUNS_BY_ROUTE), HULL: SEARCH_THE_RUNS},
        TOO_SLOW,
    ),
    "a hash of route and stop by XOR": Wrong(
        sizes.square,
        7,
        {
            **before("#include <utility>", "#include <unordered_map>\n"),
            **before(SWEEP, ROUTE_OF + RUNS_BY_HASH),
            "if (!run[before]) run[before] =": "if (!run_of(before)) run_of(before) =",
            "run[stop] = run[before]": "run_of(stop) = run_of(before)",
        },
        steps=2 * 10**8,  # each one follows a pointer, and waits for memory
    ),
}
WRONG_FRAMES = in_style("a sweep by time", TEXTBOOK, SLIPS)
