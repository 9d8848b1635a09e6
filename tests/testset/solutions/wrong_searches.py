"""Slips in Dijkstra, and slow searches in its place. Each has the textbook's hull."""

from tests.testset.attacks import precision, rules, sizes, speed
from tests.testset.solutions import TEXTBOOK, TOO_SLOW, Wrong, before, in_style, including
from tests.testset.solutions.wrong_frames import RELAX, SWEEP, TIMES, order_of

# ---- Places in frame.cpp -----------------------------------------------------

START = "heap.push({time[1] = 0, 1});"
SKIP_STALE = "if (d > time[u]) continue;"

# ---- Edits that several share ------------------------------------------------

SORTED = before(SWEEP, order_of("time[v] < NEVER"))
LATEST_FIRST = {"greater<>": "less<>"}
COUNTING_LEGS = {RELAX: RELAX.replace("if (", "if (step(), ")}
KEYED_BY_LEG = {"heap.push({time[v] = d + t, v})": "time[v] = d + t, heap.push({t, v})"}
REVISITING_BY_LEG = {SKIP_STALE: "d = time[u];", **COUNTING_LEGS, **KEYED_BY_LEG, **SORTED}
EACH_CITY_ONCE = {
    **before(START, "vector<char> done(n + 1);"),
    SKIP_STALE: "if (exchange(done[u], true)) continue; d = time[u];",
    **SORTED,
}
# The sweep offers a stop to its hull at the next stop's turn. This does so at the stop's own turn.
SETTLED_AS_POPPED = {
    **including("orders/by_time.h", "orders/tight_graph.h"),
    **before("printf(", "for (int v : order) settle(v);"),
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


def in_either_order(name, wrong):
    """A slip, and the same in a solution that keeps each city's legs the other way round."""
    reverse = "for (auto& legs : out) reverse(legs.begin(), legs.end());"
    other = wrong._replace(edits={**before(TIMES, reverse), **wrong.edits})
    return {name: wrong, f"{name}, last leg first": other}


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
ONE_ENTRY_EACH = """
    using Entry = pair<ll, int>;
    auto later = [](Entry a, Entry b) { return step(), a > b; };
    priority_queue<Entry, vector<Entry>, decltype(later)> entries(later, {{0, 1}});
    for (vector<char> waiting(n + 1); !entries.empty();) {
        int u = entries.top().second;
        entries.pop(), waiting[u] = false;
        for (auto [v, t] : out[u])
            if (time[u] + t < time[v]) {
                time[v] = time[u] + t;
                if (!exchange(waiting[v], true)) entries.push({time[v], v});
            }
    }
"""
BUCKETS = """
    vector<vector<int>> ring(1001);  // by time, as no leg takes over 1000
    ring[0] = {1};
    for (ll now = 0, last = 0; now <= last; ring[now++ % 1001].clear())
        for (int u : ring[now % 1001])
            for (auto [v, t] : out[u]) {
                if (time[u] + t >= time[v]) continue;
                last = max(last, time[v] = now + t);
                ring[time[v] % 1001].push_back(v);
                assert(int(ring[time[v] % 1001].size()) <= CITIES / 2 + 5);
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
LARGE_LABEL_LAST = """
    vector<char> waiting(n + 1);
    deque<int> line{1};
    for (ll sum = 0; !line.empty();) {  // of the times in the line
        while (step(), time[line.front()] * ll(line.size()) > sum)
            line.push_back(line.front()), line.pop_front();
        int u = line.front();
        line.pop_front(), waiting[u] = false, sum -= time[u];
        for (auto [v, t] : out[u])
            if (step(), time[u] + t < time[v]) {
                if (exchange(waiting[v], true)) sum -= time[v];
                else line.push_back(v);
                sum += time[v] = time[u] + t;
            }
    }
"""

SLIPS = {
    # Wrong answers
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
        rules.short_legs, 1, {**EACH_CITY_ONCE, **KEYED_BY_LEG}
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
    "a stale entry in the order of the sweep": Wrong(
        rules.stale_entries, 3, {SKIP_STALE: ""}, small=True
    ),
    **in_either_order(
        "a city settled again at a stale entry",
        Wrong(rules.stale_entries, 3, {SKIP_STALE: "", **SETTLED_AS_POPPED}, small=True),
    ),
    "too short a bucket for the cities at one time": Wrong(speed.improving_hub, 6, search(BUCKETS)),
    # Speed
    # We count only the legs that Dijkstra tries. Those are under 9 * 10**8, as no city can be
    # improved over 1000 times, and the offers use up an eighth of the legs. So the budget is low:
    # it models legs in linked arrays, where each step waits for memory. By the clock, this solution
    # loses most of its time in pass 2, which walks a city's linked stops again at each stale entry.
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
    # It marks no city as done, so its answers are right.
    **in_either_order(
        "a heap keyed by the leg's time", Wrong(speed.forks, 4, REVISITING_BY_LEG, TOO_SLOW)
    ),
    # A city of the grid has only four legs, so much of a step is the heap's work, which is slow.
    **in_either_order(
        "a heap keyed by the leg's time, on an ordinary input",
        Wrong(speed.ordinary_grid, 7, REVISITING_BY_LEG, steps=10**8),
    ),
    "a queue for the heap": Wrong(speed.queue_detours, 6, search(QUEUE), TOO_SLOW),
    # It runs over vectors. Its low budget models linked lists, where each step waits for memory.
    **in_either_order(
        "a queue for the heap, as if over linked lists",
        Wrong(speed.queue_crowd, 5, search(QUEUE), steps=12 * 10**8),
    ),
    # In subtask 7, each of its steps waits for memory. In subtask 6 it can end in time.
    **in_either_order(
        "a queue that sends late cities to the back",
        Wrong(speed.improving_hub, 7, search(LARGE_LABEL_LAST), steps=4 * 10**8),
    ),
    # A step is a comparison in a large heap, which is slow.
    **in_either_order(
        "a city not pushed again while it waits",
        Wrong(speed.improving_hub, 6, search(ONE_ENTRY_EACH), steps=10**9),
    ),
    "Levit's deque for the heap": Wrong(
        speed.queue_detours, 6, {**search(QUEUE), **LEVIT}, TOO_SLOW
    ),
}
WRONG_SEARCHES = in_style("a sweep by time", TEXTBOOK, SLIPS)
