// A topological order, by Kahn's method: a city is ready when it waits for no tight leg.
vector<int> waits(n + 1);
deque<int> ready;
for (int v = 1; v <= n; ++v) {
    waits[v] = into[v].size();
    if (!waits[v]) ready.push_back(v);
}
while (!ready.empty()) {
    int v = ready.front();
    ready.pop_front();
    settle(v);
    for (Leg leg : onward[v])
        if (--waits[leg.city] == 0) ready.push_back(leg.city);
}
