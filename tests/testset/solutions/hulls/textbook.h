// A stack of lines, compared by cross products.
struct Hull {
    using Wide = __int128;
    vector<Line> lines;
    Line& top(int depth = 0) { return lines[lines.size() - 1 - depth]; }

    static bool hidden(Line a, Line b, Line c) {
        Wide left = Wide(b.intercept() - a.intercept()) * (c.time - b.time);
        Wide right = Wide(c.intercept() - b.intercept()) * (b.time - a.time);
        return left <= right;
    }
    ll best(Line line, ll x) {
        while (lines.size() > 1 && hidden(top(1), top(), line)) lines.pop_back();
        lines.push_back(line);
        while (lines.size() > 1 && top().at(x) <= top(1).at(x)) lines.pop_back();
        return top().at(x);
    }
};
