package org.drobench.generators.format;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.drobench.generators.input.InputException;
import org.drobench.generators.input.Text;

/**
 * A file's format, told from its content, and the file as that format reads it.
 *
 * <p>A format with keywords is known by them. Those that are only numbers are each tried on the whole file, and exactly
 * one may fit, among those that serve the user's problem.
 */
record Detection(Format format, Draft draft) {
    private static final int HEAD = 1 << 16;
    private static final int FAILURES_SHOWN = 3;
    private static final Pattern PROBLEM_LINE = Pattern.compile("(?i)p\\h++([a-z]++)\\h++\\d++(\\h.*)?");
    private static final Pattern TSPLIB_KEY =
            Pattern.compile("(?im)^\\h*+(EDGE_WEIGHT_TYPE\\h*+:|DIMENSION\\h*+:\\h*+\\d)");
    private static final Pattern SECTION = Pattern.compile("(?im)^\\h*+SECTION\\h++(Graph|Comment|Terminals)\\h*+$");
    private static final List<Format> UNMARKED = List.of(
            Format.ORLIB_SCP,
            Format.ORLIB_RAIL,
            Format.STEINER_TRIPLE,
            Format.ORLIB_STEIN,
            Format.METIS,
            Format.EDGE_LIST,
            Format.ORLIB_CAP);

    static Detection as(Format format, Source source) {
        return new Detection(format, format.read(new Cursor(source)));
    }

    static Detection of(Source source) {
        return marked(source).map(format -> as(format, source)).orElseGet(() -> byTrial(source));
    }

    /** The format that the file's keywords show. */
    private static Optional<Format> marked(Source source) {
        String head = source.text().substring(0, Math.min(HEAD, source.text().length()));
        String start = Text.trim(head).toLowerCase(Locale.ROOT);
        if (start.startsWith("%%matrixmarket") || start.startsWith("%matrixmarket")) {
            return Optional.of(Format.MATRIX_MARKET);
        } else if (start.startsWith("33d32945")) {
            return Optional.of(Format.STEINLIB);
        } else if (SECTION.matcher(head).find()) {
            return Optional.of(Format.PACE_2018);
        }
        Cursor in = new Cursor(source);
        Matcher problemLine = PROBLEM_LINE.matcher(in.startLine(GraphFormats.DIMACS_COMMENTS) ? in.skipLine() : "");
        // "p q 3" is a weighted edge; a problem line has two counts.
        if (problemLine.matches() && problemLine.group(2) != null) {
            return Optional.of(problemLine.group(1).equalsIgnoreCase("td") ? Format.PACE_2019 : Format.DIMACS);
        } else if (TSPLIB_KEY.matcher(head).find()) {
            return Optional.of(Format.TSPLIB);
        } else if (!asksForGraph(source) && PlaceColumns.findTable(source).isPresent()) {
            return Optional.of(Format.PLACES);
        }
        return start.matches("(?s)file\\h*+:.*") ? Optional.of(Format.UFLLIB_SIMPLE) : Optional.empty();
    }

    /** An edge list may well join x and y, so where a graph is asked for, a table of places is the last resort. */
    private static boolean asksForGraph(Source source) {
        return source.options()
                .problem()
                .filter(Format.EDGE_LIST.problems()::contains)
                .isPresent();
    }

    private static Detection byTrial(Source source) {
        Optional<String> problem = source.options().problem();
        List<Detection> wanted = new ArrayList<>();
        List<Detection> others = new ArrayList<>();
        List<Failure> failures = new ArrayList<>();
        for (Format format : UNMARKED) {
            boolean serves = problem.map(format.problems()::contains).orElse(true);
            Cursor in = new Cursor(source);
            try {
                (serves ? wanted : others).add(new Detection(format, format.read(in)));
            } catch (InputException e) {
                if (serves) {
                    failures.add(new Failure(format, in.line(), String.valueOf(e.getMessage())));
                }
            }
        }
        if (wanted.size() > 1) {
            throw source.error("fits the formats "
                    + wanted.stream().map(fit -> fit.format.key()).collect(Collectors.joining(" and "))
                    + "; set `format:` to the one that is meant");
        }
        // Nearly any narrow table passes for an edge list, but options for places show what the user has in mind.
        boolean placesMeant = !source.options().places().equals(PlaceOptions.NONE) && !asksForGraph(source);
        if (wanted.size() == 1 && !(placesMeant && wanted.get(0).format == Format.EDGE_LIST)) {
            wanted.get(0).draft.doubt().ifPresent(doubt -> {
                throw doubt;
            });
            return wanted.get(0);
        } else if (placesMeant || PlaceColumns.findTable(source).isPresent()) {
            return as(Format.PLACES, source);
        } else if (!others.isEmpty()) {
            return others.get(0);
        }
        int furthest = failures.stream().mapToInt(Failure::line).max().orElseThrow();
        throw source.error("fits no format; mend it, or set `format:` to see the faults under another."
                + failures.stream()
                        .filter(failure -> failure.line() == furthest)
                        .limit(FAILURES_SHOWN)
                        .map(failure -> "\n  as " + failure.format().key() + ": " + failure.message())
                        .collect(Collectors.joining()));
    }

    /** Why the file is not in a format, and how far it read as one. */
    private record Failure(Format format, int line, String message) {}
}
