package org.drobench.generators.sampler;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.drobench.generators.config.Form;
import org.drobench.generators.config.InputFile;
import org.drobench.generators.config.Key;
import org.drobench.generators.config.Name;
import org.drobench.generators.config.Place;
import org.drobench.generators.config.Scalars;
import org.drobench.generators.config.Scalars.Constant;
import org.drobench.generators.config.Section;
import org.drobench.generators.config.Types;
import org.drobench.generators.config.Values;
import org.drobench.generators.format.Observed;
import org.drobench.generators.format.ObservedFiles;
import org.drobench.generators.format.ObservedOptions;
import org.drobench.generators.format.ObservedOptions.BlankRows;
import org.drobench.generators.format.ObservedOptions.Layout;
import org.drobench.generators.input.Separator;
import org.drobench.model.Distribution;
import org.drobench.model.Scenario;

/** The samplers whose scenarios the user lists: in the spec, or in a file. */
final class ListedSamplers {
    private static final double SUM_TOLERANCE = 1e-6;

    private static final Key<List<Name>> ELEMENTS = Key.of("elements", Types.NAMES, "what it demands");
    private static final Key<Double> PROBABILITY = Key.of("probability", Scalars.NOT_NEGATIVE, "its probability");
    private static final Key<List<Values>> SCENARIOS = Key.of(
                    "scenarios",
                    Types.list(Section.of("scenario", "one scenario", ELEMENTS, PROBABILITY), "scenarios"),
                    "the whole distribution")
            .single();
    private static final Key<Boolean> NORMALIZE =
            Key.of("normalize", Scalars.FLAG, false, "divide the probabilities by their sum");

    private static final Key<InputFile> FILE = Key.of("file", Types.FILE, "the observed scenarios");
    private static final Key<Constant<Layout>> LAYOUT = Key.optional(
            "layout", Scalars.constant("layout", Layout.class), "how the file holds them; by default detected");
    private static final Key<Constant<Separator>> SEPARATOR = Key.optional(
            "separator", Scalars.constant("separator", Separator.class), "between cells; by default detected");
    private static final Key<Constant<BlankRows>> BLANK_ROWS = Key.optional(
            "blank-rows", Scalars.constant("choice", BlankRows.class), "what a blank row before the last one means");
    private static final Key<String> KEY_COLUMN =
            Key.optional("key-column", Scalars.TEXT, "groups a log's rows into scenarios, or labels a matrix's rows");
    private static final Key<String> ELEMENT_COLUMN = Key.optional("element-column", Scalars.TEXT, "a log's names");
    private static final Key<Integer> SKIP_ROWS =
            Key.of("skip-rows", Scalars.whole(0, 1_000_000), 0, "lines to pass over at the top");
    private static final Key<String> ENCODING =
            Key.optional("encoding", Scalars.TEXT, "a code page such as windows-1252; Unicode is detected");

    static final Section TABLE = Section.of("table", "scenarios with their probabilities", SCENARIOS, NORMALIZE);
    static final Section OBSERVED = Section.of(
            "observed",
            "the scenarios of a file, each as likely as the next",
            FILE,
            LAYOUT,
            SEPARATOR,
            BLANK_ROWS,
            KEY_COLUMN,
            ELEMENT_COLUMN,
            SKIP_ROWS,
            ENCODING);

    private ListedSamplers() {}

    static Law table(Values keys, Target target) {
        Map<Scenario, Double> weights = new HashMap<>();
        for (Values row : keys.get(SCENARIOS)) {
            weights.merge(target.scenario(row.get(ELEMENTS), row.place()), row.get(PROBABILITY), Double::sum);
        }
        double sum = keys.get(SCENARIOS).stream()
                .mapToDouble(row -> row.get(PROBABILITY))
                .sum();
        if (sum == 0 || !Double.isFinite(sum)) {
            throw keys.place(SCENARIOS).fault("the probabilities add up to " + sum + ", but must add up to 1");
        }
        if (Math.abs(sum - 1) > SUM_TOLERANCE && !keys.get(NORMALIZE)) {
            throw keys.place(SCENARIOS)
                    .fault("the probabilities add up to "
                            + Form.number(new BigDecimal(sum, new MathContext(9)).doubleValue())
                            + ", not 1; correct them, give the rest to `elements: []`, or set `normalize: true`");
        }
        return new Listed(Distribution.of(weights));
    }

    static Law observed(Values keys, Target target) {
        String file = keys.get(FILE).path().toString();
        return new Listed(Distribution.empirical(read(keys).rows(target.problem()).stream()
                .map(row -> target.checked(row.scenario(), new Place(file, row.line())))
                .toList()));
    }

    static Observed read(Values keys) {
        return ObservedFiles.read(
                keys.get(FILE).path(),
                new ObservedOptions(
                        keys.find(LAYOUT).map(Constant::value),
                        keys.find(SEPARATOR).map(Constant::value),
                        keys.find(BLANK_ROWS).map(Constant::value),
                        keys.find(KEY_COLUMN),
                        keys.find(ELEMENT_COLUMN),
                        keys.get(SKIP_ROWS),
                        keys.find(ENCODING)));
    }
}
