package org.drobench.harness.spec;

import org.drobench.generators.config.Digest;
import org.drobench.generators.config.Form;
import org.drobench.generators.config.Values;

/**
 * An instance, a sampler or a solver at one point of its own axes.
 *
 * @param identity equal for entries that mean the same, the content of their files included
 */
record Entry(Values keys, String label, String identity) {
    static Entry of(Values keys) {
        return of(keys, Form.LABEL.text(keys));
    }

    static Entry of(Values keys, String label) {
        return new Entry(keys, label, Digest.of(Form.IDENTITY.text(keys)));
    }
}
