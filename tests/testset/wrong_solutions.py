"""Typical wrong solutions, as edits of the textbook C++, each with the test that must fail it.

An edit may use CITIES and LEGS, the limits of the subtask that the solution is meant for.
"""

from collections import namedtuple

from tests.testset import attacks

# `first` is the first subtask that must fail it; a slow one must also run out of steps.
Wrong = namedtuple("Wrong", "attack first edits slow", defaults=[False])

# ---- Places in tests/benchmark/baseline.cpp ----------------------------------

VALUE = "return quality + (x - time) * (x - time);"
INTERCEPT = "__int128 lifted() const { return quality + (__int128)time * time; }"
ADD_LEG = "out[r[i]].push_back({r[i + 2], r[i + 1]});"
TIMES = "vector<ll> time(n + 1, 1LL << 60);"
START = "heap.push({time[1] = 0, 1});"
RELAX = "if (d + t < time[v]) heap.push({time[v] = d + t, v});"
STRETCHES = "vector<vector<int>> stretches(n + 1);"
NEW_RUN = "i == 0 || time[r[i - 2]] + r[i - 1] != time[r[i]]"
ADD_STOP = "stretches[r[i]].push_back(count - 1);"
QUALITIES = "vector<ll> quality(n + 1);"
EACH_CITY = "for (int v : order) {\n        ll x = time[v];"
QUERY_POP = "while (h.size() > 1 && h.back().at(x) <= h[h.size() - 2].at(x)) h.pop_back();"
QUERY = "if (!h.empty()) quality[v] = max(quality[v], h.back().at(x));"
PUSH_POP = "while (h.size() > 1) {"
KEEP = (
    "(b.lifted() - a.lifted()) * (c.time - b.time) > (c.lifted() - b.lifted()) * (b.time - a.time)"
)
PUSH = "h.push_back(c);"
ANSWER = "time[n], quality[n]"

# ---- Edits that several share ------------------------------------------------

NO_HULL = {QUERY_POP: "", PUSH_POP: "while (false) {"}
FROM_CITY_N = {  # go back from city n, with times from city 1, stopping the search at n
    EACH_CITY: "for (int v : vector(order.rbegin(), order.rend())) { ll x = -time[v];"
    "if (v != n && time[v] >= time[n]) continue;",
    ANSWER: "time[n], quality[1]",
}
SORT_BY_TIME = "sort(order.begin(), order.end(), [&](int u, int v) { return time[u] < time[v]; });"
ALL_CITIES = f"order.clear(); for (int v = 1; v <= n; ++v) order.push_back(v); {SORT_BY_TIME}"


def trying_only(condition):
    """No hull: try the boarding stops i of 0 to size - 1 that meet a condition, and skip past."""
    loop = "for (ll i = 0, size = h.size(), K = clamp(CITIES / 40, 1, 500); i < size; "
    return {**NO_HULL, QUERY: f"{loop}{condition}) quality[v] = max(quality[v], h[i].at(x));"}


def one_parent(comparison):
    """Keep one tight leg into each city, as a shortest-path tree does."""
    return {
        TIMES: TIMES + "vector<int> parent(n + 1);",
        RELAX: f"{{ if (d + t {comparison} time[v]) parent[v] = u; {RELAX} }}",
        NEW_RUN: NEW_RUN + " || parent[r[i]] != r[i - 2]",
    }


def crossings_in(kind):
    """Compare the times at which lines cross, computed in floating point."""
    cross = "(({0}){2}.lifted() - ({0}){1}.lifted()) / ({2}.time - {1}.time)".format
    return {KEEP: f"{cross(kind, 'a', 'b')} > {cross(kind, 'b', 'c')}"}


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
    vector<int> least(n, 2e9), waiting(n);
    queue<int> line;
    for (least[0] = 0, line.push(0); !line.empty(); line.pop()) {
        int u = line.front();
        step(), waiting[u] = 0;
        for (auto [v, t] : legs[u])
            if (step(), least[u] + t < least[v]) {
                least[v] = least[u] + t;
                if (!waiting[v]) waiting[v] = 1, line.push(v);
            }
    }
    for (int v : order = found) time[v] = least[place[v]];
"""

WRONG = {
    # Types, infinities and arrays
    "times in 16 bits": Wrong(
        attacks.longest_journey, 2, {ANSWER: "(ll)short(time[n]), quality[n]"}
    ),
    "qualities in 32 bits": Wrong(
        attacks.longest_journey, 3, {ANSWER: "time[n], (ll)unsigned(quality[n])"}
    ),
    "a ride squared in 32 bits": Wrong(
        attacks.longest_journey, 3, {VALUE: "return quality + int((x - time) * (x - time));"}
    ),
    "qualities in floats": Wrong(
        attacks.longest_journey, 2, {ANSWER: "time[n], (ll)float(quality[n])"}
    ),
    "qualities in doubles": Wrong(
        attacks.longest_journey, 6, {ANSWER: "time[n], (ll)double(quality[n])"}
    ),
    "too small an infinity": Wrong(
        attacks.longest_journey, 1, {"1LL << 60": "1000 * (CITIES - 1) - 2"}
    ),
    "too small a minus infinity": Wrong(
        attacks.long_dead_end,
        3,
        {
            **FROM_CITY_N,
            QUALITIES: "ll size = min(CITIES, 200000);"
            "vector<ll> quality(n + 1, -100000 * size * size); quality[n] = 0;",
        },
    ),
    "one city too few": Wrong(attacks.most_routes, 1, {TIMES: TIMES + "time.resize(CITIES);"}),
    "one route too few": Wrong(
        attacks.most_routes, 1, {"routes(m);": "routes(m); assert(m < LEGS);"}
    ),
    "room for the legs, but not for the stops": Wrong(
        attacks.most_routes, 1, {ADD_STOP: ADD_STOP + "static int k; assert(++k < 2 * LEGS);"}
    ),
    "too short an array for a route": Wrong(
        attacks.longest_journey, 3, {ADD_LEG: "assert(i / 2 + 2 < CITIES), " + ADD_LEG}
    ),
    "too short an array for a city's legs": Wrong(
        attacks.two_cities, 1, {TIMES: TIMES + "assert(out[1].size() < LEGS);"}
    ),
    "too short an array for the heap": Wrong(
        attacks.wide_front, 1, {"heap.pop();": "assert(heap.size() < CITIES / 2); heap.pop();"}
    ),
    # Arithmetic in the hull
    "cross products in 64 bits": Wrong(
        attacks.cross_products,
        5,
        {INTERCEPT: "ll lifted() const { return quality + time * time; }"},
    ),
    "intercepts in doubles": Wrong(
        attacks.rounding,
        6,
        {INTERCEPT: "double lifted() const { return quality + time * time; }"},
    ),
    "crossings in floats": Wrong(attacks.rounding, 3, crossings_in("float")),
    "lines compared in doubles": Wrong(
        attacks.rounding,
        6,
        {QUERY_POP: QUERY_POP.replace("h.back().at(x)", "double(h.back().at(x))")},
    ),
    # Pops
    "no pop on a query": Wrong(attacks.pop_on_query, 3, {QUERY_POP: ""}),
    "one pop on a query": Wrong(
        attacks.pop_on_query, 3, {QUERY_POP: QUERY_POP.replace("while", "if")}
    ),
    "a query pops one unit early": Wrong(
        attacks.pop_on_query, 3, {QUERY_POP: QUERY_POP.replace("(x)", "(x + 1)")}
    ),
    "a query pops one unit late": Wrong(
        attacks.pop_on_query, 3, {QUERY_POP: QUERY_POP.replace("(x)", "(x - 1)")}
    ),
    "a query pops the oldest line, as from a queue": Wrong(
        attacks.pop_on_query,
        3,
        {
            QUERY_POP: "while (h.size() > 1 && h[0].at(x) <= h[1].at(x)) h.erase(h.begin());",
            QUERY: QUERY.replace("h.back()", "h[0]"),
        },
    ),
    "no pop on a push": Wrong(attacks.pop_on_push, 3, {PUSH_POP: "while (false) {"}),
    "one pop on a push": Wrong(
        attacks.pop_on_push, 3, {PUSH_POP: "for (int k = 1; k-- && h.size() > 1;) {"}
    ),
    "a push spares the two oldest lines": Wrong(
        attacks.pop_on_push, 3, {PUSH_POP: "while (h.size() > 2) {"}
    ),
    "a push pops the wrong way round": Wrong(attacks.pop_on_push, 3, {KEEP: f"!({KEEP})"}),
    "a push pops one unit early": Wrong(
        attacks.pop_on_push, 3, {KEEP: KEEP + " + 2 * (c.time - b.time) * (b.time - a.time)"}
    ),
    # The rules
    "a hull carried past a slow leg": Wrong(attacks.slow_leg, 1, {NEW_RUN: "i == 0"}),
    "a slow leg taken for a tight one": Wrong(
        attacks.slow_leg, 1, {NEW_RUN: "i == 0 || time[r[i - 2]] >= time[r[i]]"}
    ),
    "a route given up at its first slow leg": Wrong(
        attacks.slow_leg, 3, {ADD_STOP: f"if (i && ({NEW_RUN})) break; {ADD_STOP}"}
    ),
    "one hull to a route, cleared at a slow leg": Wrong(
        attacks.many_slow_legs,
        3,
        {
            STRETCHES: STRETCHES + "vector<int> route_of; vector<int> latest(m, -1);",
            ADD_STOP: ADD_STOP + "route_of.resize(count, &r - &routes[0]);",
            QUERY_POP: f"if (exchange(latest[route_of[s]], s) != s) h.clear(); {QUERY_POP}",
        },
    ),
    "ties dropped, the first kept": Wrong(attacks.ties, 1, one_parent("<")),
    "ties dropped, the last kept": Wrong(attacks.ties, 1, one_parent("<=")),
    "cities taken in breadth-first order": Wrong(
        attacks.late_winner,
        1,
        {
            STRETCHES: STRETCHES + "order = {1}; vector<char> seen(n + 1);"
            "for (size_t i = 0; i < order.size(); ++i) for (auto [v, t] : out[order[i]])"
            "if (time[order[i]] + t == time[v] && !seen[v]) seen[v] = 1, order.push_back(v);"
        },
    ),
    "dead ends counted": Wrong(attacks.dead_ends, 1, FROM_CITY_N),
    "any city as far as city n will do": Wrong(
        attacks.dead_ends,
        1,
        {
            ANSWER: "time[n], [&] { ll q = 0; for (int v : order) if (time[v] == time[n]) "
            "q = max(q, quality[v]); return q; }()"
        },
    ),
    "unreached cities taken to be at time 0": Wrong(
        attacks.unreached,
        1,
        {STRETCHES: STRETCHES + "for (ll& t : time) t %= 1LL << 60;" + ALL_CITIES},
    ),
    "two-way routes": Wrong(
        attacks.one_way, 1, {ADD_LEG: "out[r[i + 2]].push_back({r[i], r[i + 1]}), " + ADD_LEG}
    ),
    # Heuristics
    "only the first boarding stops": Wrong(
        attacks.far_boarding, 3, trying_only("i += i < K ? 1 : size")
    ),
    "only the first and last boarding stops": Wrong(
        attacks.far_boarding, 3, trying_only("i = i == K ? max(i + 1, size - K) : i + 1")
    ),
    "only evenly spaced boarding stops": Wrong(
        attacks.deep_hull, 3, trying_only("i += 1 + size / K")
    ),
    "only the newest lines of the hull": Wrong(
        attacks.deep_hull,
        3,
        {PUSH: PUSH + "if (h.size() > clamp(CITIES / 20, 2, 3000)) h.erase(h.begin());"},
    ),
    # Speed
    "every boarding stop tried": Wrong(
        attacks.longest_journey,
        6,
        {**NO_HULL, QUERY: "for (auto& b : h) step(), quality[v] = max(quality[v], b.at(x));"},
        slow=True,
    ),
    "a queue for the heap": Wrong(
        attacks.queue_detours, 6, {START: QUEUE + SORT_BY_TIME}, slow=True
    ),
}
