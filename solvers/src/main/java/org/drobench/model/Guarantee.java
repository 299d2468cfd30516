package org.drobench.model;

import java.text.DecimalFormat;
import java.text.DecimalFormatSymbols;
import java.util.Locale;

/** A proven approximation factor as the product of its parts, or the reason why none is proven. */
public final class Guarantee {
    /** The factor 1, which multiplying leaves out of the derivation. */
    public static final Guarantee EXACT = new Guarantee(1, "", true);

    private final double factor;
    private final String text;
    private final boolean proven;

    private Guarantee(double factor, String text, boolean proven) {
        this.factor = factor;
        this.text = text;
        this.proven = proven;
    }

    /** One part, such as {@code of("α", 2)}. The symbol of a plain constant is empty. */
    public static Guarantee of(String symbol, double factor) {
        if (!(factor >= 1 && Double.isFinite(factor))) {
            throw new IllegalArgumentException(
                    "the factor " + symbol + " is " + factor + ", but must be finite and at least 1");
        }
        String number = new DecimalFormat("0.####", DecimalFormatSymbols.getInstance(Locale.ROOT)).format(factor);
        return new Guarantee(factor, (symbol + " " + number).strip(), true);
    }

    public static Guarantee none(String reason) {
        return new Guarantee(Double.POSITIVE_INFINITY, reason, false);
    }

    /** The product; unproven as soon as either side is. */
    public Guarantee times(Guarantee other) {
        if (!proven || (other.proven && other.text.isEmpty())) {
            return this;
        }
        if (!other.proven || text.isEmpty()) {
            return other;
        }
        return new Guarantee(factor * other.factor, text + " × " + other.text, true);
    }

    public boolean isProven() {
        return proven;
    }

    /** Infinite when none is proven. */
    public double factor() {
        return factor;
    }

    /** The parts, such as {@code 4 × α 2 × ρ 4}, or the reason why there is no factor. */
    public String derivation() {
        return proven && text.isEmpty() ? "1" : text;
    }

    @Override
    public String toString() {
        return derivation();
    }
}
