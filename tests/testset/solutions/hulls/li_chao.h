// A Li Chao tree over all times. Each node keeps the line that wins at the middle of its range.
struct Hull {
    static constexpr ll EMPTY = -4e18;
    struct Node { Line line; int child[2]; };
    static inline vector<Node> nodes{1};
    int root = 0;

    static ll range() { return 1000000000; }
    static ll height(Line a, ll x) { return a.intercept() - 2 * a.time * x; }
    static bool beats(Line a, Line b, ll x) { return height(a, x) > height(b, x); }
    void add(Line line) {
        int* link = &root;
        for (ll low = GOING_BACK ? -range() : 0, high = low + range(); *link;) {
            Node& node = nodes[*link];
            ll middle = (low + high) >> 1;
            if (beats(line, node.line, middle)) swap(line, node.line);
            if (low == high) return;
            if (beats(line, node.line, low)) link = &node.child[0], high = middle;
            else if (beats(line, node.line, high)) link = &node.child[1], low = middle + 1;
            else return;
        }
        *link = nodes.size();
        nodes.push_back({line, {}});
    }
    ll best(Line line, ll x) {
        add(line);
        ll most = EMPTY, low = GOING_BACK ? -range() : 0, high = low + range();
        for (int at = root; at;) {
            most = max(most, height(nodes[at].line, x));
            ll middle = (low + high) >> 1;
            if (x <= middle) at = nodes[at].child[0], high = middle;
            else at = nodes[at].child[1], low = middle + 1;
        }
        return most + x * x;
    }
};
