package org.drobench.generators.format;

import java.util.Optional;
import org.drobench.generators.input.InputException;

/** A file that fits its format's grammar. Detection compares drafts, and only the chosen one is built. */
public interface Draft {
    /** {@code kind} is one of the problems that the format serves. */
    Instance build(String kind);

    /** A reason not to accept this reading unless the user names the format. */
    default Optional<InputException> doubt() {
        return Optional.empty();
    }

    /** A draft without doubts, whose instance has its places there. */
    default Draft at(Locations locations) {
        return kind -> build(kind).at(locations);
    }
}
