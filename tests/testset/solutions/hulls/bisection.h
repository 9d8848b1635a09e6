// A stack of lines, each with the last time when it beats the one below, found by binary search.
struct Hull {
    vector<pair<Line, ll>> stack;

    static ll latest() { return 1000000000; }
    static bool beats(Line a, Line b, ll x) { return a.at(x) > b.at(x); }
    static ll last_win(Line a, Line b, ll x) {  // or x - 1 if it never wins
        ll low = x - 1, high = latest();
        while (low < high) {
            ll middle = (low + high + 1) >> 1;
            if (beats(a, b, middle)) low = middle;
            else high = middle - 1;
        }
        return low;
    }
    ll best(Line line, ll x) {
        ll until = latest();
        while (!stack.empty() && stack.back().second < x) stack.pop_back();
        while (!stack.empty()) {
            until = last_win(line, stack.back().first, x);
            if (until < stack.back().second) break;
            stack.pop_back();
        }
        if (until >= x) stack.push_back({line, until});
        return stack.back().first.at(x);
    }
};
