// A memoised depth-first search. It starts from the city whose quality is the answer.
vector<char> seen(n + 1);
auto visit = [&](auto& visit, int v) -> void {
    if (seen[v]) return;
    seen[v] = true;
    for (Leg leg : into[v]) visit(visit, leg.city);
    settle(v);
};
visit(visit, last);
