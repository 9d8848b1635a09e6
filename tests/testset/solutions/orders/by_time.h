// Pass 2 as a sweep: the cities in the order that Dijkstra has settled them, or its reverse.
vector<int> run(city.size());
vector<Hull> hulls(1);
if (GOING_BACK) reverse(order.begin(), order.end());
for (int v : order)
    for (int stop = first_stop[v]; stop; stop = next_stop[stop]) {
        int before = stop - way, leg = max(stop, before);
        if (!duration[leg]) continue;
        int u = city[before];
        bool tight = time[city[leg - 1]] + duration[leg] == time[city[leg]];
        if (!tight || quality[u] == DEAD_END) continue;
        if (!run[before]) run[before] = hulls.size(), hulls.emplace_back();
        Hull& hull = hulls[run[stop] = run[before]];
        quality[v] = max(quality[v], hull.best({way * time[u], quality[u]}, way * time[v]));
    }
