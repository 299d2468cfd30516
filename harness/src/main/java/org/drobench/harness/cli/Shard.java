package org.drobench.harness.cli;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.drobench.harness.run.RunGroups;
import org.drobench.harness.spec.PlannedRun;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.TypeConversionException;

/** Part {@code index} of {@code count}, counted from 1. */
record Shard(int index, int count) {
    /** Depends on the plan alone, never on what is stored, so that the shards always add up to the whole. */
    List<PlannedRun> select(List<PlannedRun> runs) {
        List<List<PlannedRun>> parts = RunGroups.deal(runs, count);
        return index <= parts.size() ? parts.get(index - 1) : List.of();
    }

    static final class Converter implements ITypeConverter<Shard> {
        private static final Pattern FORM = Pattern.compile("([1-9]\\d{0,8})/([1-9]\\d{0,8})");

        @Override
        public Shard convert(String text) {
            Matcher parts = FORM.matcher(text);
            if (!parts.matches() || Integer.parseInt(parts.group(1)) > Integer.parseInt(parts.group(2))) {
                throw new TypeConversionException(
                        "\"" + text + "\" is no shard; write I/N with I from 1 to N, such as 1/4");
            }
            return new Shard(Integer.parseInt(parts.group(1)), Integer.parseInt(parts.group(2)));
        }
    }
}
