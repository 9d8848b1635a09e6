// A right solution but for its hull and its order of work, which __init__.py puts in.
// It is run as `solution CITIES LEGS MIRRORED`: a subtask's limits, for slips that depend on them,
// and whether to solve the mirror image, as one who starts Dijkstra from city n does.
#include <algorithm>
#include <cassert>
#include <cmath>
#include <cstdio>
#include <cstdlib>
#include <queue>
#include <set>
#include <utility>
#include <vector>
using namespace std;
using ll = long long;

// Going back, pass 2 starts at city n, and the hull is given times with a minus sign.
const bool GOING_BACK = false;
static int CITIES, LEGS;

// A stop where the ride may have begun. Past the shared x * x, at(x) is a line in x.
struct Line {
    ll time, quality;
    ll at(ll x) const { return quality + (x - time) * (x - time); }
    ll intercept() const { return quality + time * time; }
};

// Each run has a Hull. Its best(line, x) adds a line, and gives the greatest at(x) of all so far.
// Both the lines' times and x rise from call to call.
#include "hulls/textbook.h"

static int number() {
    static char buffer[1 << 16], *next, *end;
    for (int x = 0;;) {
        if (next == end) end = (next = buffer) + fread(buffer, 1, sizeof buffer, stdin);
        if (next == end || *next++ < '0') return x;
        x = 10 * x + next[-1] - '0';
    }
}

int main(int, char** argv) {
    CITIES = atoi(argv[1]), LEGS = atoi(argv[2]);
    int n = number(), m = number();
    // By stop. A route's first stop has a duration of 0, and a city's stops form a chain.
    vector<int> city{0}, duration{0}, next_stop{0}, first_stop(n + 1), route;
    vector<vector<pair<int, int>>> out(n + 1);
    for (bool mirrored = atoi(argv[3]); m--;) {
        route.resize(2 * number() + 1);
        for (int& x : route) x = number();
        if (mirrored) reverse(route.begin(), route.end());
        for (size_t i = 0; i < route.size(); i += 2) {
            int u = city.back(), v = mirrored ? n + 1 - route[i] : route[i];
            int t = i ? route[i - 1] : 0;
            if (t) out[u].push_back({v, t});
            next_stop.push_back(exchange(first_stop[v], city.size()));
            city.push_back(v), duration.push_back(t);
        }
    }
    duration.push_back(0);

    const ll NEVER = 1LL << 60;
    vector<ll> time(n + 1, NEVER);
    vector<int> order;
    priority_queue<pair<ll, int>, vector<pair<ll, int>>, greater<>> heap;
    heap.push({time[1] = 0, 1});
    while (!heap.empty()) {
        auto [d, u] = heap.top();
        heap.pop();
        if (d > time[u]) continue;
        order.push_back(u);
        for (auto [v, t] : out[u])
            if (d + t < time[v]) heap.push({time[v] = d + t, v});
    }

    const int way = GOING_BACK ? -1 : 1;
    const ll DEAD_END = -4e18;
    vector<ll> quality(n + 1, DEAD_END);
    quality[GOING_BACK ? n : 1] = 0;
#include "orders/by_time.h"
    printf("%lld %lld\n", time[n], quality[GOING_BACK ? 1 : n]);
}
