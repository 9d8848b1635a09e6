// A stack of points (time, intercept), compared by slopes. Its long double must have 80 bits.
struct Hull {
    using Real = long double;
    vector<Line> lines;
    Line& top(int depth = 0) { return lines[lines.size() - 1 - depth]; }

    static Real slope(Line a, Line b) {
        return Real(b.intercept() - a.intercept()) / (b.time - a.time);
    }
    ll best(Line line, ll x) {
        while (lines.size() > 1 && slope(top(1), top()) <= slope(top(), line)) lines.pop_back();
        lines.push_back(line);
        while (lines.size() > 1 && slope(top(1), top()) <= 2 * x) lines.pop_back();
        return top().at(x);
    }
};
