// Pass 2 on a graph of the tight legs, each turned the way that the work goes. A run has one hull
// for all its stops, so settle(v) is right only after every city with a tight leg to v.
struct Leg { int city, run; };
vector<vector<Leg>> into(n + 1), onward(n + 1);
int runs = 0;
for (int leg = 1, previous = -1; leg < int(city.size()); ++leg) {
    int u = city[leg - 1], v = city[leg];
    if (!duration[leg] || time[u] + duration[leg] != time[v]) continue;
    runs += exchange(previous, leg) != leg - 1;
    if (GOING_BACK) swap(u, v);
    into[v].push_back({u, runs}), onward[u].push_back({v, runs});
}
vector<Hull> hulls(runs + 1);
vector<Line> newest(runs + 1, {0, DEAD_END});  // it joins the hull at the next query
auto settle = [&](int v) {
    for (auto [u, run] : into[v])
        if (newest[run].quality != DEAD_END)
            quality[v] = max(quality[v], hulls[run].best(newest[run], way * time[v]));
    if (quality[v] == DEAD_END) return;
    for (auto [w, run] : onward[v]) newest[run] = {way * time[v], quality[v]};
};
const int first = GOING_BACK ? n : 1, last = GOING_BACK ? 1 : n;
