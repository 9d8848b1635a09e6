// A stack of lines, each with the last stop of the run at which it wins, found by binary search.
struct Hull {
    vector<ll> times;  // of the run's stops after its first; __init__.py has the sweep fill it in
    vector<pair<Line, int>> stack;
    int now = -1;

    bool beats_top(Line line, int stop) {
        return line.at(times[stop]) > stack.back().first.at(times[stop]);
    }
    int last_win(Line line) {  // or now - 1 if it never wins
        int low = now - 1, high = stack.back().second - 1;
        while (low < high) {
            int middle = (low + high + 1) / 2;
            if (beats_top(line, middle)) low = middle;
            else high = middle - 1;
        }
        return low;
    }
    ll best(Line line, ll x) {
        ++now;
        while (!stack.empty() && beats_top(line, stack.back().second)) stack.pop_back();
        int last = stack.empty() ? times.size() - 1 : last_win(line);
        if (last >= now) stack.push_back({line, last});
        while (stack.size() > 1 && stack.back().second < now) stack.pop_back();
        return stack.back().first.at(x);
    }
};
