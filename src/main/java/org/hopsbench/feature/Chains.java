package org.hopsbench.feature;

import it.unimi.dsi.fastutil.ints.IntArrayList;

/** Finds a longest chain of open patterns, and by binary search the last one on it that occurs. */
final class Chains {
    private final PatternStates states;
    private final int[] length;
    private final int[] next;
    /** The search in which a pattern's length was worked out. */
    private final long[] measuredIn;

    private final IntArrayList chain = new IntArrayList();
    private long searches;

    Chains(PatternStates states) {
        this.states = states;
        length = new int[states.poset.size()];
        next = new int[length.length];
        measuredIn = new long[length.length];
    }

    void bisect(int start) {
        searches++;
        chain.clear();
        for (int pattern = start, left = longest(start); left > 0; left--, pattern = next[pattern]) {
            chain.add(pattern);
        }
        for (int low = 0, high = chain.size() - 1; low <= high; ) {
            int middle = (low + high) >>> 1;
            if (states.holds(chain.getInt(middle))) {
                low = middle + 1;
            } else {
                high = middle - 1;
            }
        }
    }

    private int longest(int pattern) {
        if (measuredIn[pattern] != searches) {
            measuredIn[pattern] = searches;
            length[pattern] = 1;
            for (int child : states.poset.children[pattern]) {
                if (states.poset.height[child] < length[pattern]) {
                    break;
                }
                if (states.isOpen(child) && longest(child) >= length[pattern]) {
                    length[pattern] = length[child] + 1;
                    next[pattern] = child;
                }
            }
        }
        return length[pattern];
    }
}
