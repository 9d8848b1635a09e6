"""Slips in each style of hull: for each type, constant, comparison and loop, the likely ones."""

from tests.testset.attacks import hulls, precision, sizes, speed
from tests.testset.solutions import (
    BISECTION,
    CROSSOVERS,
    GOING_BACK,
    LI_CHAO,
    ROUTE_OF,
    SLOPES,
    STOP_SEARCH,
    TEXTBOOK,
    TOO_SLOW,
    Wrong,
    before,
    in_style,
)


def small(attack, edits):
    """A slip that a few cities can show. Most others here need large numbers, or many lines."""
    return Wrong(attack, 3, edits, small=True)


def once(loop):
    return {loop: loop.replace("while", "if")}


def once_and_look_again(stays):
    """Pop one hidden line, find the crossover with the new top, and stop even if that is hidden."""
    counting = "for (int popped = 0; !stack.empty(); ++popped) {"
    return {"while (!stack.empty()) {": counting, stays: f"popped || {stays}"}


def never(loop):
    return {loop: "while (false &&" + loop.partition("(")[2]}


def values_in(kind, comparison):
    """Convert the left side of a comparison, and with it the right."""
    return {comparison: f"({kind}){comparison}"}


def room_for_the_route(subtask, take, more):
    """Each new hull runs the code `take`, where `stops` is the length of its whole route."""
    stops = "int stops = start_of[route_of[stop] + 1] - start_of[route_of[stop]];"
    new_hull = "run[before] = hulls.size(), hulls.emplace_back();"
    edits = {**before("vector<Hull> hulls", ROUTE_OF), new_hull: f"{{ {new_hull} {stops} {take} }}"}
    return Wrong(sizes.many_runs, subtask, {**edits, **more}, hog=True)


# ---- Cross products ----------------------------------------------------------

PUSH_POP = "while (lines.size() > 1 && hidden("
QUERY_POP = "while (lines.size() > 1 && top().at(x)"
OVERTAKEN = "top().at(x) <= top(1).at(x)"
PUSH = "lines.push_back(line);"
QUERY = "return top().at(x);"
NO_HULL = {**never(PUSH_POP), **never(QUERY_POP)}
IN_DOUBLES = {"__int128": "double"}
NO_POP_ON_A_TIE = {"left <= right": "left < right", OVERTAKEN: OVERTAKEN.replace("<=", "<")}
# It gives up at 1 GiB of the 140 GB that it would fill, as on macOS the judge would not stop it.
FILL = """
    hulls.back().lines.resize(stops), hulls.back().lines.clear();
    static ll filled;
    assert((filled += stops * sizeof(Line)) < 1 << 30);
"""


def trying_only(advance):
    """Try the lines i of 0 to size - 1 that some way of advancing visits."""
    loop = f"for (ll i = 0, size = lines.size(), K = min(CITIES / 40, 500); i < size; {advance})"
    return {QUERY: f"ll most = 0; {loop} most = max(most, lines[i].at(x)); return most;"}


CROSS_PRODUCT_SLIPS = {
    "products in 64 bits": Wrong(sizes.cross_products, 5, {"__int128": "ll"}),
    "their difference in 64 bits": Wrong(
        sizes.cross_products, 5, {"left <= right": "ll(left - right) <= 0"}
    ),
    "products in floats": Wrong(precision.far_middle_wins, 3, {"__int128": "float"}),
    "products in doubles": Wrong(precision.far_trios, 7, IN_DOUBLES),
    "products in doubles, going back": Wrong(precision.far_trios, 7, {**IN_DOUBLES, **GOING_BACK}),
    "products in doubles, and no pop on a tie": Wrong(
        precision.two_far_lines, 6, {**IN_DOUBLES, **NO_POP_ON_A_TIE}
    ),
    "products in doubles, no push pops on a tie, going back": Wrong(
        precision.far_trios, 7, {**IN_DOUBLES, "left <= right": "left < right", **GOING_BACK}
    ),
    "intercepts in 32 bits": Wrong(precision.far_trios, 3, {"ll intercept": "int intercept"}),
    "intercepts in doubles": Wrong(precision.rounding, 6, {"ll intercept": "double intercept"}),
    "values compared in floats": Wrong(precision.two_far_lines, 3, values_in("float", OVERTAKEN)),
    "values compared in doubles": Wrong(precision.rounding, 6, values_in("double", OVERTAKEN)),
    "no pop on a query": small(hulls.pop_on_query, never(QUERY_POP)),
    "one pop on a query": small(hulls.pop_on_query, once(QUERY_POP)),
    "a query pops one unit early": small(
        hulls.pop_on_query, {OVERTAKEN: OVERTAKEN.replace("(x)", "(x + 1)")}
    ),
    "a query pops one unit late": small(
        hulls.pop_on_query, {OVERTAKEN: OVERTAKEN.replace("(x)", "(x - 1)")}
    ),
    "a query pops the oldest line, as from a queue": small(
        hulls.pop_on_query,
        {
            **never(QUERY_POP),
            QUERY: "while (lines.size() > 1 && lines[0].at(x) <= lines[1].at(x))"
            "lines.erase(lines.begin()); return lines[0].at(x);",
        },
    ),
    "no pop on a push": small(hulls.pop_on_push, never(PUSH_POP)),
    "one pop on a push": small(hulls.pop_on_push, once(PUSH_POP)),
    "a push spares the two oldest lines": small(
        hulls.pop_on_push, {PUSH_POP: PUSH_POP.replace("1", "2")}
    ),
    "a push pops the wrong way round": small(hulls.pop_on_push, {"left <= right": "left >= right"}),
    "a push pops one unit early": small(
        hulls.pop_on_push, {"<= right": "<= right + 2 * (c.time - b.time) * (b.time - a.time)"}
    ),
    "only the first boarding stops": Wrong(
        hulls.far_boarding, 3, {**NO_HULL, **trying_only("i += i < K ? 1 : size")}
    ),
    "only the first and last boarding stops": Wrong(
        hulls.far_boarding,
        3,
        {**NO_HULL, **trying_only("i = i == K ? max(i + 1, size - K) : i + 1")},
    ),
    "only evenly spaced boarding stops": Wrong(
        hulls.deep_hull, 3, {**NO_HULL, **trying_only("i += 1 + size / K")}
    ),
    "only the newest lines of the hull": Wrong(
        hulls.deep_hull,
        3,
        {
            PUSH: PUSH
            + "if (int(lines.size()) > min(CITIES / 20, 3000)) lines.erase(lines.begin());"
        },
    ),
    "room for the whole route in each run, filled": room_for_the_route(6, FILL, {}),
    "every boarding stop tried": Wrong(
        sizes.longest_journey, 6, {**NO_HULL, **trying_only("step(), ++i")}, TOO_SLOW
    ),
    "overtaken boardings dropped, and the rest tried": Wrong(
        speed.rising_boardings, 6, {**never(PUSH_POP), **trying_only("step(), ++i")}, TOO_SLOW
    ),
    "a walk along the hull": Wrong(speed.lasting_hull, 7, trying_only("step(), ++i"), TOO_SLOW),
}

# ---- Slopes by division ------------------------------------------------------

HIDDEN, PASSED = "<= slope(top(), line)", "<= 2 * x"
SLOPE_LOOP = "while (lines.size() > 1 && slope(top(1), top()) "
DOUBLE = {"= long double": "= double"}
STRICT = {HIDDEN: HIDDEN.replace("<=", "<"), PASSED: PASSED.replace("<=", "<")}
RISE = "Real(b.intercept() - a.intercept())"
EACH_CONVERTED = {RISE: "(Real(b.intercept()) - Real(a.intercept()))"}


def epsilon(comparison, size):
    return {comparison: f"{comparison} + {size}L"}


SLOPE_SLIPS = {
    "in integers": small(hulls.near_ties, {"= long double": "= ll"}),
    "in integers, going back": small(
        hulls.near_ties, {"= long double": "= ll", **STRICT, **GOING_BACK}
    ),
    "in floats": Wrong(precision.two_far_lines, 3, {"= long double": "= float"}),
    "in floats, going back": Wrong(
        precision.far_trios, 3, {"= long double": "= float", **GOING_BACK}
    ),
    "in doubles": Wrong(precision.two_far_lines, 6, DOUBLE),
    "in doubles, and no pop on a tie": Wrong(precision.two_far_lines, 6, {**DOUBLE, **STRICT}),
    "in doubles, going back": Wrong(precision.far_trios, 7, {**DOUBLE, **GOING_BACK}),
    "in doubles, and no pop on a tie, going back": Wrong(
        precision.far_trios, 7, {**DOUBLE, **STRICT, **GOING_BACK}
    ),
    "of intercepts in doubles, going back": Wrong(
        precision.rounding, 6, {**DOUBLE, **EACH_CONVERTED, **GOING_BACK}
    ),
    "with a rise in 32 bits": Wrong(
        precision.far_trios, 3, {RISE: "(Real)int(b.intercept() - a.intercept())"}
    ),
    "a query pops within 1e-5": Wrong(precision.two_far_lines, 3, epsilon(PASSED, "1e-5")),
    "a query pops within 1e-6": Wrong(precision.two_far_lines, 5, epsilon(PASSED, "1e-6")),
    "a query pops within 1e-7": Wrong(precision.two_far_lines, 6, epsilon(PASSED, "1e-7")),
    "a query pops within 1e-8": Wrong(precision.two_far_lines, 7, epsilon(PASSED, "1e-8")),
    "a query pops only past 1e-6": Wrong(precision.two_far_lines, 5, epsilon(PASSED, "-1e-6")),
    "a query pops only past 1e-8": Wrong(precision.two_far_lines, 7, epsilon(PASSED, "-1e-8")),
    "a push pops within 1e-4": Wrong(precision.far_middle_wins, 3, epsilon(HIDDEN, "1e-4")),
    "a push pops within 1e-5": Wrong(precision.far_middle_wins, 5, epsilon(HIDDEN, "1e-5")),
    "a push pops within 1e-6": Wrong(precision.far_middle_wins, 6, epsilon(HIDDEN, "1e-6")),
    "a push pops within 1e-7": Wrong(precision.far_trios, 7, epsilon(HIDDEN, "1e-7")),
    "a push pops only past 1e-4": Wrong(precision.far_middle_hidden, 3, epsilon(HIDDEN, "-1e-4")),
    "a push pops only past 1e-6": Wrong(precision.far_middle_hidden, 6, epsilon(HIDDEN, "-1e-6")),
    "compared with x, not 2x": small(hulls.pop_on_query, {PASSED: "<= x"}),
    "one pop on a query": small(hulls.pop_on_query, once(SLOPE_LOOP + PASSED)),
    "one pop on a push": small(hulls.pop_on_push, once(SLOPE_LOOP + HIDDEN)),
}

# ---- Stored crossovers -------------------------------------------------------

FLOOR = "a / b - (a % b < 0)"
EXPIRY = "while (!stack.empty() && stack.back().second"
SINCE = "x - floor_of(lead, 2 * (top.time - line.time))"


def since_in(kind):
    return {SINCE: f"ceil(x - ({kind})lead / (2 * (top.time - line.time)))"}


CROSSOVER_SLIPS = {
    "/ for //": small(hulls.near_ties, {FLOOR: "a / b"}),
    "rounded up": small(hulls.near_ties, {FLOOR: "a / b + (a % b > 0)"}),
    "rounded to the nearest": small(hulls.near_ties, {FLOOR: "llround(1.0L * a / b)"}),
    "since in 32 bits": Wrong(sizes.far_crossovers, 3, {"Since = ll": "Since = int"}),
    "the lead in 32 bits": Wrong(precision.far_middle_wins, 3, {"ll lead": "int lead"}),
    "the lead in a double": Wrong(precision.two_inner_lines, 7, {"ll lead": "double lead"}),
    "the lead in a double, and no win by a tie": Wrong(
        precision.two_inner_lines, 7, {"ll lead": "double lead", "(lead,": "(ll(lead) - 1,"}
    ),
    "since in floats": Wrong(precision.far_trios, 3, since_in("float")),
    "since in doubles": Wrong(precision.far_trios, 7, since_in("double")),
    "the bottom line guarded by too small an infinity": Wrong(
        sizes.far_crossovers,
        3,
        {
            "since = 0": "since = -7e4 * CITIES * CITIES",
            "while (!stack.empty()) {": "if (!stack.empty()) while (true) {",
        },
    ),
    "no pop on a query": small(hulls.pop_on_query, never(EXPIRY)),
    "one pop on a query": small(hulls.pop_on_query, once(EXPIRY)),
    "a query pops one unit early": small(
        hulls.near_ties, {"back().second > x": "back().second >= max(x, 1LL)"}
    ),
    "no pop on a push": small(hulls.pop_on_push, {"since > top_since": "true"}),
    "one pop on a push": small(hulls.pop_on_push, once_and_look_again("since > top_since")),
    "a push pops one unit early": small(hulls.pop_on_push, {"> top_since": "> top_since + 1"}),
    "a line that wins only now is dropped": small(
        hulls.near_ties, {"since <= x": "since < x || stack.empty()"}
    ),
    "a line that never wins is pushed": small(hulls.near_ties, {"since <= x": "true"}),
}

# ---- A Li Chao tree ----------------------------------------------------------

RANGE = "return 1000000000;"
TOO_SMALL = {RANGE: "return 900 * (CITIES - 600);"}
HIGHER = "height(a, x) > height(b, x)"
DOUBLE_HEIGHTS = values_in("double", HIGHER)

LI_CHAO_SLIPS = {
    "an empty node worth 0": Wrong(sizes.longest_relay, 1, {"EMPTY = -4e18": "EMPTY = 0"}),
    "an empty node worth too much": Wrong(
        sizes.longest_relay, 1, {"most = EMPTY": "most = -7e5 * CITIES * CITIES"}
    ),
    "too small a range": Wrong(precision.late_crowds, 3, TOO_SMALL),
    "too small a range, going back": Wrong(precision.late_crowds, 3, {**TOO_SMALL, **GOING_BACK}),
    "heights in 32 bits": Wrong(
        sizes.longest_relay, 2, {"ll height": "int height", "max(most,": "max<ll>(most,"}
    ),
    "x * x in 32 bits": Wrong(sizes.longest_relay, 2, {"+ x * x": "+ int(x * x)"}),
    "heights in doubles": Wrong(
        precision.rounding, 6, {"return a.intercept()": "return (double)a.intercept()"}
    ),
    "compared in floats": Wrong(precision.late_crowds, 3, values_in("float", HIGHER)),
    "compared in doubles": Wrong(precision.late_crowds, 6, DOUBLE_HEIGHTS),
    "compared in doubles, going back": Wrong(
        precision.late_crowds, 6, {**DOUBLE_HEIGHTS, **GOING_BACK}
    ),
    "a push skips a time": Wrong(
        hulls.crowded_hulls,
        3,
        {"low = middle + 1;\n            else return": "low = middle + 2; else return"},
    ),
    "a push stops a level early": Wrong(hulls.crowded_hulls, 3, {"low == high": "low + 3 >= high"}),
    "a push never turns right": small(
        hulls.crowded_hulls, {"beats(line, node.line, high)": "false"}
    ),
    "the loser is dropped at a swap": small(
        hulls.deep_hull, {"swap(line, node.line)": "node.line = line"}
    ),
    "only the last node is asked": small(hulls.pop_on_query, {"max(most, height": "(height"}),
    "too few nodes": Wrong(
        sizes.longest_relay,
        1,
        {"*link = nodes.size();": "assert((*link = nodes.size()) < CITIES);"},
    ),
    # Only one page of each tree is touched, so this fits in subtask 6.
    "room for the whole route in each run, reserved": room_for_the_route(
        7, "hulls.back().nodes.reserve(stops);", {"static inline vector<Node>": "vector<Node>"}
    ),
}

# ---- Binary search for the crossover -----------------------------------------

BETTER = "a.at(x) > b.at(x)"
MIDDLE = "ll middle = (low + high + 1) >> 1;"
STAYS = "until < stack.back().second"

BISECTION_SLIPS = {
    "too small a range": Wrong(
        precision.rounding, 3, {"high = latest()": "high = min(latest(), 900LL * (CITIES - 600))"}
    ),
    "a range whose squares overflow": small(hulls.pop_on_query, {RANGE: "return 1e18;"}),
    "a middle that overflows": Wrong(
        sizes.far_crossovers,
        3,
        {
            RANGE: "return 2e9;",
            MIDDLE: "ll middle = int(low + high + 1) >> 1; assert(middle > low);",
        },
    ),
    "compared in floats": Wrong(precision.two_far_lines, 3, values_in("float", BETTER)),
    "compared in doubles": Wrong(precision.rounding, 6, values_in("double", BETTER)),
    "the search starts one unit late": small(hulls.near_ties, {"low = x - 1": "low = x"}),
    "the search stops one step early": small(hulls.near_ties, {"low < high": "low + 1 < high"}),
    "a query pops one unit early": small(hulls.near_ties, {"second < x": "second <= x"}),
    # One pop on a query is no slip here: the push's loop pops any line that has expired, too.
    "no pop on a push": small(hulls.pop_on_push, {STAYS: "true"}),
    "one pop on a push": small(hulls.pop_on_push, once_and_look_again(STAYS)),
    "a walk to the crossover": Wrong(
        speed.rising_boardings, 6, {MIDDLE: "ll middle = (step(), low + 1);"}, TOO_SLOW
    ),
}

# ---- Binary search over the run's stops --------------------------------------

STOP_SEARCH_SLIPS = {
    "a bound that is one short": small(hulls.early_exits, {"second - 1": "second - 2"}),
    "an entry expires on <=": small(hulls.early_exits, {"second < now": "second <= now"}),
    # One pop on a query is no slip here: no two entries expire at the same stop.
    "one pop on a push": small(hulls.near_ties, once("while (!stack.empty() && beats_top")),
}

WRONG_HULLS = {
    **in_style("cross products", TEXTBOOK, CROSS_PRODUCT_SLIPS),
    **in_style("slopes", SLOPES, SLOPE_SLIPS),
    **in_style("stored crossovers", CROSSOVERS, CROSSOVER_SLIPS),
    **in_style("a Li Chao tree", LI_CHAO, LI_CHAO_SLIPS),
    **in_style("binary search", BISECTION, BISECTION_SLIPS),
    **in_style("a search over stops", STOP_SEARCH, STOP_SEARCH_SLIPS),
}
