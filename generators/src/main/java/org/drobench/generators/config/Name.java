package org.drobench.generators.config;

import org.drobench.generators.input.Names;

/** A user's name for an element or an action, with the place where it is written. */
public record Name(String text, Place place) {
    /** Its index among the names; {@code what} is a word such as "element". */
    public int in(Names names, String what) {
        return names.find(text).orElseThrow(() -> place.fault(names.whyNot(what, text)));
    }

    @Override
    public String toString() {
        return text;
    }
}
