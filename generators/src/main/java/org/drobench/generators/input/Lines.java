package org.drobench.generators.input;

import java.io.File;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;

/** The lines of one file, or of several that are read as one. Those of each file are numbered on from the last file's. */
public final class Lines {
    /** Each file, by the number of lines before it. */
    private final NavigableMap<Integer, String> files = new TreeMap<>();

    public Lines(String firstFile) {
        files.put(0, firstFile);
    }

    /** The lines after that one are those of another file. */
    public void add(String file, int after) {
        files.put(after, file);
    }

    /** What a message calls all of them. */
    public String name() {
        return name(List.copyOf(files.values()));
    }

    public static String name(List<String> files) {
        return files.get(0) + (files.size() > 1 ? " and " + InputSummary.counted(files.size() - 1, "more file") : "");
    }

    public String fileOf(int line) {
        return part(line).getValue();
    }

    /** Its number in its own file. */
    public int within(int line) {
        return line - part(line).getKey();
    }

    /** As in "line 5", or "line 5 of may.csv". */
    public String describe(int line) {
        return "line " + within(line) + (files.size() > 1 ? " of " + new File(fileOf(line)).getName() : "");
    }

    public InputException error(int line, String causeAndRemedy) {
        return new InputException(fileOf(line), within(line), causeAndRemedy);
    }

    private Map.Entry<Integer, String> part(int line) {
        return Objects.requireNonNullElse(files.lowerEntry(line), files.firstEntry());
    }
}
