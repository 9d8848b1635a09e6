// The README's pass 2: each line is stored with the time since which it wins. It only goes back.
struct Hull {
    using Since = ll;
    vector<pair<Line, Since>> stack;

    static ll floor_of(ll a, ll b) { return a / b - (a % b < 0); }
    ll best(Line line, ll x) {
        line.time = -line.time, x = -x;  // as in the README
        Since since = 0;
        while (!stack.empty() && stack.back().second > x) stack.pop_back();
        while (!stack.empty()) {
            auto [top, top_since] = stack.back();
            ll lead = line.at(x) - top.at(x);
            since = x - floor_of(lead, 2 * (top.time - line.time));
            if (since > top_since) break;
            stack.pop_back();
        }
        if (since <= x) stack.push_back({line, since});
        return stack.back().first.at(x);
    }
};
