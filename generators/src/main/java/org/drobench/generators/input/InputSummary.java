package org.drobench.generators.input;

import java.io.File;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** How one file was read. Its reader fills it in, and every answer and dry run shows it. */
public final class InputSummary {
    private static final int HEADERS_SHOWN = 8;

    private final String file;
    private final Map<String, String> columns = new LinkedHashMap<>();
    private final List<String> unused = new ArrayList<>();
    private final List<String> remarks = new ArrayList<>();
    private final List<String> warnings = new ArrayList<>();
    private final List<String> doubts = new ArrayList<>();
    private String format = "";
    private String unit = "";
    private String unitName = "";
    private String keysForUnused = "";
    private long rows;
    private long merged;
    private long dropped;

    public InputSummary(String file) {
        this.file = file;
    }

    /** Of several files that are read as one. What is said of only some of them names those. */
    public static InputSummary together(List<InputSummary> parts) {
        InputSummary all = new InputSummary(
                Lines.name(parts.stream().map(part -> part.file).toList()));
        all.format = parts.stream().map(part -> part.format).distinct().collect(Collectors.joining(" and "));
        all.remark(
                "read as one: " + quoted(parts.stream().map(InputSummary::name).toList()));
        for (InputSummary part : parts) {
            all.columns.putAll(part.columns);
            part.unused.stream().filter(header -> !all.unused.contains(header)).forEach(all.unused::add);
            all.keysForUnused = part.keysForUnused;
            all.rows += part.rows;
            all.merged += part.merged;
            all.dropped += part.dropped;
        }
        all.remarks.addAll(gathered(parts, part -> part.remarks));
        all.warnings.addAll(gathered(parts, part -> part.warnings));
        all.doubts.addAll(gathered(parts, part -> part.doubts));
        return all;
    }

    private static List<String> gathered(List<InputSummary> parts, Function<InputSummary, List<String>> sentences) {
        Map<String, List<String>> files = new LinkedHashMap<>();
        parts.forEach(part -> sentences
                .apply(part)
                .forEach(text ->
                        files.computeIfAbsent(text, first -> new ArrayList<>()).add(part.name())));
        return files.entrySet().stream()
                .map(said -> "in " + (said.getValue().size() == parts.size() ? "each file" : quoted(said.getValue()))
                        + ": " + said.getKey())
                .toList();
    }

    /** As in "1 row" and "1,200 rows". */
    public static String counted(long count, String noun) {
        return String.format(Locale.ROOT, "%,d %s%s", count, noun, count == 1 ? "" : "s");
    }

    /** The first few of a user's texts, in quotes. */
    public static String quoted(List<String> texts) {
        return firstFew(texts.stream().map(Text::quote).toList());
    }

    /** As in "line 5" and "lines 5, 8 and 3 more". */
    public static String lineNumbers(List<Integer> lines) {
        return (lines.size() == 1 ? "line " : "lines ")
                + firstFew(lines.stream().map(String::valueOf).toList());
    }

    /** With commas between them. */
    public static String firstFew(List<String> texts) {
        return texts.stream().limit(HEADERS_SHOWN).collect(Collectors.joining(", "))
                + (texts.size() > HEADERS_SHOWN ? " and " + (texts.size() - HEADERS_SHOWN) + " more" : "");
    }

    /** {@code name} is a value of the key {@code format} or {@code layout}. */
    public void format(String name) {
        format = name;
    }

    public String format() {
        return format;
    }

    public void rows(long count) {
        rows = count;
    }

    /** {@code key} is the one that would name the column, such as {@code name-column}. */
    public void column(String key, String header) {
        columns.put(key.replaceFirst("-column$", ""), header);
    }

    public void distanceUnit(String description) {
        distanceUnit(description, "");
    }

    /** {@code name} stands after a distance, as "km" does. */
    public void distanceUnit(String description, String name) {
        unit = description;
        unitName = name;
    }

    public boolean hasNoDistances() {
        return unit.isEmpty();
    }

    /** Empty if the file has no distances, or does not tell their unit. */
    public String unitName() {
        return unitName;
    }

    /** Columns of numbers that have no role, and the keys that could give them one. */
    public void unused(List<String> headers, String keys) {
        unused.addAll(headers);
        keysForUnused = keys;
    }

    public void merged(long count, String why) {
        merged += count;
        remarkOnRows(count, "merged", why);
    }

    public void dropped(long count, String why) {
        dropped += count;
        remarkOnRows(count, "dropped", why);
    }

    /** For elements that {@code drop-unservable} left out; {@code cause} names the first few. */
    public void droppedNames(int count, String cause) {
        remark(count + " left out: " + cause);
    }

    public void remark(String fact) {
        remarks.add(fact);
    }

    /** The user may well have meant something else. The text names the key that settles it. */
    public void warn(String causeAndRemedy) {
        warnings.add(causeAndRemedy);
    }

    /** A warning that is strong enough to stop a decision. An experiment goes on, since its stored runs must open. */
    public void doubt(String causeAndRemedy) {
        warnings.add(causeAndRemedy);
        doubts.add(causeAndRemedy);
    }

    public void refuseDoubts() {
        if (!doubts.isEmpty()) {
            throw new InputException(file, doubts.get(0));
        }
    }

    public InputSummary copy() {
        return reworded(UnaryOperator.identity());
    }

    /** A copy whose sentences have passed through {@code wording}, which may turn keys into options. */
    public InputSummary reworded(UnaryOperator<String> wording) {
        InputSummary copy = new InputSummary(file);
        copy.columns.putAll(columns);
        copy.unused.addAll(unused);
        remarks.stream().map(wording).forEach(copy.remarks::add);
        warnings.stream().map(wording).forEach(copy.warnings::add);
        doubts.stream().map(wording).forEach(copy.doubts::add);
        copy.format = format;
        copy.unit = unit;
        copy.unitName = unitName;
        copy.keysForUnused = wording.apply(keysForUnused);
        copy.rows = rows;
        copy.merged = merged;
        copy.dropped = dropped;
        return copy;
    }

    /** Each starts with the file's name. */
    public List<String> warnings() {
        return warnings.stream().map(warning -> name() + ": " + warning).toList();
    }

    /** For people: a heading, and indented lines under it. */
    public List<String> lines() {
        List<String> details = new ArrayList<>();
        if (!columns.isEmpty()) {
            details.add(columns.entrySet().stream()
                    .map(column -> column.getKey().replace('-', ' ') + " " + Text.quote(column.getValue()))
                    .collect(Collectors.joining(", ", "columns: ", "")));
        }
        if (!unused.isEmpty()) {
            details.add("columns of numbers not used: " + quoted(unused)
                    + (keysForUnused.isEmpty() ? "" : " (see " + keysForUnused + ")"));
        }
        if (!unit.isEmpty()) {
            details.add("distances: " + unit);
        }
        details.addAll(remarks);
        warnings.forEach(warning -> details.add("Warning: " + warning));
        return Stream.concat(
                        Stream.of("Read " + name() + " as " + format + (rows > 0 ? ", " + counted(rows, "row") : "")),
                        details.stream().map(detail -> "  " + detail))
                .toList();
    }

    /** For programs: maps, lists, numbers and strings. */
    public Map<String, Object> tree() {
        Map<String, Object> tree = new LinkedHashMap<>();
        tree.put("file", file);
        tree.put("format", format);
        tree.put("columns", new LinkedHashMap<>(columns));
        tree.put("unused_columns", List.copyOf(unused));
        if (!unit.isEmpty()) {
            tree.put("distance_unit", unit);
        }
        if (rows > 0) {
            tree.put("rows", rows);
        }
        tree.put("rows_merged", merged);
        tree.put("rows_dropped", dropped);
        tree.put("remarks", List.copyOf(remarks));
        tree.put("warnings", List.copyOf(warnings));
        return tree;
    }

    private void remarkOnRows(long count, String fate, String why) {
        if (count > 0) {
            remark(counted(count, "row") + " " + fate + ": " + why);
        }
    }

    private String name() {
        return new File(file).getName();
    }
}
