package org.drobench.generators.input;

import java.util.HashSet;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;

/** The time zones that a column of timestamps names, by their offsets or their abbreviations. */
final class Zones {
    /** The offset of a time that has none, or whose abbreviation is not known. */
    static final int UNKNOWN = Integer.MIN_VALUE;

    private static final int HOUR = 60;

    /** Common zones: the name in winter, its offset in hours, and the name in summer, which is an hour ahead. */
    private record Zone(String winter, int hours, String summer) {}

    private static final List<Zone> NAMED = List.of(
            new Zone("AKST", -9, "AKDT"),
            new Zone("PST", -8, "PDT"),
            new Zone("MST", -7, "MDT"),
            new Zone("CST", -6, "CDT"),
            new Zone("EST", -5, "EDT"),
            new Zone("AST", -4, "ADT"),
            new Zone("GMT", 0, "BST"),
            new Zone("WET", 0, "WEST"),
            new Zone("CET", 1, "CEST"),
            new Zone("EET", 2, "EEST"),
            new Zone("AEST", 10, "AEDT"),
            new Zone("NZST", 12, "NZDT"));

    private final IntSummaryStatistics offsets = new IntSummaryStatistics();

    /** The abbreviations, each zone under its name in winter. */
    private final Set<String> names = new HashSet<>();

    private boolean strange;
    private boolean bare;

    /** Returns the minutes ahead of UTC. {@code zone} is empty, Z, a name, or an offset such as +5:30 or -0400. */
    int add(String zone) {
        bare |= zone.isEmpty();
        int offset = zone.isEmpty()
                ? UNKNOWN
                : Character.isLetter(zone.charAt(0)) ? named(zone.toUpperCase(Locale.ROOT)) : numeric(zone);
        if (offset != UNKNOWN) {
            offsets.accept(offset);
        }
        return offset;
    }

    /** Whether they differ by more than summer time does. */
    boolean areMixed() {
        return names.size() > 1 || (offsets.getCount() > 0 && (strange || offsets.getMax() - offsets.getMin() > HOUR));
    }

    /** Whether every time has an offset, and these are of one zone in winter and in summer. */
    boolean showClockChange() {
        return !bare && !areMixed() && offsets.getCount() > 0 && offsets.getMax() - offsets.getMin() == HOUR;
    }

    /** Whether no time names its zone. */
    boolean areAbsent() {
        return offsets.getCount() == 0 && !strange;
    }

    private int named(String name) {
        if (name.equals("Z") || name.equals("UTC")) {
            names.add("GMT");
            return 0;
        }
        Optional<Zone> zone = NAMED.stream()
                .filter(known -> known.winter.equals(name) || known.summer.equals(name))
                .findFirst();
        names.add(zone.map(Zone::winter).orElse(name));
        strange |= zone.isEmpty();
        return zone.map(known -> HOUR * (known.hours + (known.summer.equals(name) ? 1 : 0)))
                .orElse(UNKNOWN);
    }

    private static int numeric(String zone) {
        String digits = zone.substring(1).replace(":", "");
        int number = Integer.parseInt(digits);
        int minutes = digits.length() > 2 ? number / 100 * HOUR + number % 100 : number * HOUR;
        return zone.startsWith("-") ? -minutes : minutes;
    }
}
