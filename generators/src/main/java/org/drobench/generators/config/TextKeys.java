package org.drobench.generators.config;

import org.drobench.generators.config.Scalars.Constant;
import org.drobench.generators.input.DecimalMark;

/** The keys that say how to decode a file, whether it holds an instance or scenarios. */
public final class TextKeys {
    public static final Key<String> ENCODING =
            Key.optional("encoding", Scalars.TEXT, "a code page such as windows-1252; Unicode is detected");
    public static final Key<Constant<DecimalMark>> DECIMAL = Key.optional(
            "decimal", Scalars.constant("decimal mark", DecimalMark.class), "the decimal mark; by default detected");
    public static final Key<String> SHEET =
            Key.optional("sheet", Scalars.TEXT, "of a workbook in which several have data");

    private TextKeys() {}
}
