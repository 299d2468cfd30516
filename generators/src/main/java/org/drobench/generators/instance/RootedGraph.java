package org.drobench.generators.instance;

import java.util.List;

/** The graph of a problem whose actions are edges, and whose elements are nodes that must be joined to a root. */
public interface RootedGraph {
    List<String> nodes();

    int root();

    /** The node of an element. */
    int terminal(int element);

    /** The two nodes of an action. */
    int[] ends(int edge);
}
