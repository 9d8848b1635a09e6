"""Slips in the rules, in sizes and in Dijkstra. Each has the textbook's hull."""

from tests.testset.attacks import orders, precision, rules, sizes, speed
from tests.testset.solutions import GOING_BACK, TEXTBOOK, TOO_SLOW, Wrong, before, in_style

# ---- Places in frame.cpp and by_time.h ---------------------------------------

ADD_LEG = "if (t) out[u].push_back({v, t});"
TIMES = "vector<ll> time(n + 1, NEVER);"
START = "heap.push({time[1] = 0, 1});"
SKIP_STALE = "if (d > time[u]) continue;"
RELAX = "if (d + t < time[v]) heap.push({time[v] = d + t, v});"
SWEEP = "const int way ="
TIGHT = "time[city[leg - 1]] + duration[leg] == time[city[leg]]"
SKIP = "if (!tight || quality[u] == DEAD_END) continue;"
HULL = "Hull& hull = hulls[run[stop] = run[before]];"
TIME, QUALITY = "time[n], ", "quality[GOING_BACK ? 1 : n]"

# ---- Edits that several share ------------------------------------------------


def order_of(condition, key="time"):
    """Sort the cities that meet a condition, rather than trust the order of the heap."""
    collect = f"order.clear(); for (int v = 1; v <= n; ++v) if ({condition}) order.push_back(v);"
    sort = f"sort(begin(order), end(order), [&](int u, int v) {{ return {key}[u] < {key}[v]; }});"
    return collect + sort


SORTED = before(SWEEP, order_of("time[v] < NEVER"))
LATEST_FIRST = {"greater<>": "less<>"}
COUNTING_LEGS = {RELAX: RELAX.replace("if (", "if (step(), ")}
EACH_CITY_ONCE = {
    **before(START, "vector<char> done(n + 1);"),
    SKIP_STALE: "if (exchange(done[u], true)) continue; d = time[u];",
    **SORTED,
}
FLOAT_KEYS = {
    "<pair<ll, int>, vector<pair<ll, int>>": "<pair<float, int>, vector<pair<float, int>>",
    "auto [d, u] = heap.top();": "auto [key, u] = heap.top(); ll d = time[u];",
}


def search(code):
    """Another search in place of Dijkstra."""
    return {START: "time[1] = 0;" + code, **SORTED}


def improving_by(repair):
    """Keep one entry for each city in the heap, and repair that when v gets a better time."""
    return search(f"""
        auto later = [&](int u, int v) {{ return step(), time[u] > time[v]; }};
        for (vector<int> waiting{{1}}; !waiting.empty();) {{
            int u = waiting.front();
            pop_heap(waiting.begin(), waiting.end(), later), waiting.pop_back();
            for (auto [v, t] : out[u]) {{
                if (time[u] + t >= time[v]) continue;
                if (exchange(time[v], time[u] + t) < NEVER) {{ {repair} }}
                else waiting.push_back(v), push_heap(waiting.begin(), waiting.end(), later);
            }}
        }}
    """)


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


def queue_as_if_over_lists(first=""):
    """It runs over vectors, and fails by a lower budget of steps than TOO_SLOW. That budget models
    linked lists of legs, where each step waits for memory.
    """
    return Wrong(speed.queue_crowd, 5, search(first + QUEUE), steps=12 * 10**8)


REVERSE_LEGS = "for (auto& legs : out) reverse(legs.begin(), legs.end());"
SET_BY_TIME = """
    auto sooner = [&](int u, int v) { return time[u] < time[v]; };
    for (set<int, decltype(sooner)> waiting({1}, sooner); !waiting.empty();) {
        int u = waiting.extract(waiting.begin()).value();
        for (auto [v, t] : out[u])
            if (time[u] + t < time[v]) waiting.erase(v), time[v] = time[u] + t, waiting.insert(v);
    }
"""
CHANGING_KEYS = """
    auto later = [&](int u, int v) { return time[u] > time[v]; };
    priority_queue<int, vector<int>, decltype(later)> waiting(later, {1});
    for (vector<char> done(n + 1); !waiting.empty();) {
        int u = waiting.top();
        waiting.pop();
        if (exchange(done[u], true)) continue;
        for (auto [v, t] : out[u])
            if (time[u] + t < time[v]) time[v] = time[u] + t, waiting.push(v);
    }
"""
REBUILD = "make_heap(waiting.begin(), waiting.end(), later);"
FIND_AND_SIFT = """
    auto entry = waiting.begin();
    while (step(), *entry != v) ++entry;
    push_heap(waiting.begin(), entry + 1, later);
"""
NO_HEAP = """
    vector<char> done(n + 1);
    for (int u = 1; u;) {
        done[u] = true;
        for (auto [v, t] : out[u]) time[v] = min(time[v], time[u] + t);
        ll least = NEVER;
        u = 0;
        for (int v = 1; v <= n; ++v)
            if (step(), time[v] < least && !done[v]) least = time[u = v];
    }
"""
# SPFA. It works on a copy of the graph in breadth-first order, or its steps would
# each wait for memory, and counting them would take an hour.
QUEUE = """
    vector<int> place(n + 1, -1), found{1};
    vector<vector<pair<int, int>>> legs;
    for (place[1] = 0; legs.size() < found.size();)
        for (auto& [v, t] : legs.emplace_back(out[found[legs.size()]])) {
            if (place[v] < 0) place[v] = found.size(), found.push_back(v);
            v = place[v];
        }
    vector<int> least(n, 2e9), waiting(n), served(n);
    deque<int> line{0};
    for (least[0] = 0; !line.empty();) {
        int u = line.front();
        step(), line.pop_front(), waiting[u] = 0, served[u] = 1;
        for (auto [v, t] : legs[u])
            if (step(), least[u] + t < least[v]) {
                least[v] = least[u] + t;
                if (!waiting[v]) waiting[v] = 1, line.push_back(v);
            }
    }
    for (int v : found) time[v] = least[place[v]];
"""
LEVIT = {"line.push_back(v)": "served[v] ? line.push_front(v) : line.push_back(v)"}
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
ROUTE_OF = """
    vector<int> route_of(city.size()), latest(city.size());
    for (size_t i = 1; i < city.size(); ++i) route_of[i] = route_of[i - 1] + !duration[i];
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
            **before(SWEEP, ROUTE_OF),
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
    # Dijkstra
    "a city pushed only once": Wrong(
        rules.improvements,
        1,
        {
            SKIP_STALE: "d = time[u];",
            RELAX: "if (d + t < time[v] && exchange(time[v], d + t) == NEVER)"
            "heap.push({d + t, v});",
            **SORTED,
        },
    ),
    "a city's first offer kept": Wrong(
        rules.improvements, 1, {"d + t < time[v]": "time[v] == NEVER"}
    ),
    "a stop at the first offer to city n": Wrong(
        rules.improvements, 1, {"!heap.empty()": "time[n] == NEVER", **SORTED}
    ),
    "the latest city first, each only once": Wrong(
        rules.improvements, 1, {**EACH_CITY_ONCE, **LATEST_FIRST}
    ),
    "a heap ordered by the last leg alone": Wrong(
        rules.short_legs,
        1,
        {**EACH_CITY_ONCE, "heap.push({time[v] = d + t, v})": "time[v] = d + t, heap.push({t, v})"},
    ),
    "a heap keyed by floats, whose order is trusted": Wrong(
        precision.late_ties, 6, {**FLOAT_KEYS, SKIP_STALE: "if (key > float(d)) continue;"}
    ),
    "a heap keyed by floats, each city only once": Wrong(
        precision.late_ties, 6, {**FLOAT_KEYS, **EACH_CITY_ONCE}
    ),
    "a heap keyed by floats, the highest city first on a tie, and a stop at city n": Wrong(
        precision.late_ties,
        6,
        {
            **FLOAT_KEYS,
            "ll d = time[u];": "ll d = time[u = abs(u)]; if (u == n) break;",
            "d + t, v}": "d + t, -v}",
            **SORTED,
        },
    ),
    "a heap whose keys change": Wrong(rules.improvements, 1, search(CHANGING_KEYS)),
    "a set ordered by time alone": Wrong(rules.equal_times, 1, search(SET_BY_TIME)),
    # Speed
    # No city can be improved over 1000 times, and the offers use up an eighth of the legs, so this
    # makes under 9 * 10**8 steps. Over vectors, where we count them, they are quick. The budget
    # models linked arrays, where each step waits for memory. By the clock this solution is too slow
    # for that very reason: its pass 2 walks a city's chain of stops again for each stale entry.
    "stale entries not skipped": Wrong(
        speed.stale_hubs, 7, {SKIP_STALE: "", **COUNTING_LEGS}, steps=8 * 10**8
    ),
    "the heap rebuilt at each improvement": Wrong(
        speed.wide_improvements, 6, improving_by(REBUILD), TOO_SLOW
    ),
    # A step of this search is so quick that it can end in time in subtask 6.
    "the heap searched at each improvement": Wrong(
        speed.wide_improvements, 7, improving_by(FIND_AND_SIFT), TOO_SLOW
    ),
    "a city pushed again on a tie": Wrong(
        rules.many_ties,
        2,
        {"d + t < time[v]": "step(), d + t <= time[v]"},
        steps=5 * 10**7,  # it lists every fastest journey; more steps would use up the memory
    ),
    "no heap": Wrong(sizes.longest_relay, 6, search(NO_HEAP), TOO_SLOW),
    "the latest city first": Wrong(
        speed.halving_detours, 4, {**LATEST_FIRST, **COUNTING_LEGS, **SORTED}, TOO_SLOW
    ),
    "a queue for the heap": Wrong(speed.queue_detours, 6, search(QUEUE), TOO_SLOW),
    "a queue for the heap, as if over linked lists": queue_as_if_over_lists(),
    "a queue for the heap, as if over lists, last leg first": queue_as_if_over_lists(REVERSE_LEGS),
    "Levit's deque for the heap": Wrong(
        speed.queue_detours, 6, {**search(QUEUE), **LEVIT}, TOO_SLOW
    ),
}
WRONG_FRAMES = in_style("a sweep by time", TEXTBOOK, SLIPS)
