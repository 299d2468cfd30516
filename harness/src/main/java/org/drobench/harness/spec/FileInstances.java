package org.drobench.harness.spec;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.drobench.generators.config.Form;
import org.drobench.generators.config.InputFile;
import org.drobench.generators.config.Key;
import org.drobench.generators.config.Scalars;
import org.drobench.generators.config.Scalars.Constant;
import org.drobench.generators.config.Section;
import org.drobench.generators.config.Types;
import org.drobench.generators.config.Values;
import org.drobench.generators.format.FileOptions;
import org.drobench.generators.format.InstanceFiles;
import org.drobench.generators.format.Observed;
import org.drobench.generators.format.PlaceOptions;
import org.drobench.generators.input.DecimalMark;
import org.drobench.generators.input.Text;
import org.drobench.generators.instance.NativeInstance;
import org.drobench.generators.sampler.Samplers;
import org.drobench.model.Problem;

/** An entry of {@code instances} that names a file. */
final class FileInstances {
    private static final String NATIVE = "native";

    static final Key<InputFile> FILE = Key.of("file", Types.FILE, "the instance, in any format, gzipped or not");
    private static final Key<String> FORMAT =
            Key.optional("format", Scalars.word("format", formats().keySet()), "by default detected from the content");
    private static final Key<String> PROBLEM = Key.optional(
            "problem",
            Scalars.word(
                    "problem",
                    NativeInstance.sections().stream().map(Section::name).toList()),
            "needed where the format serves several");
    private static final Key<String> ENCODING =
            Key.optional("encoding", Scalars.TEXT, "a code page such as windows-1252; Unicode is detected");
    private static final Key<Constant<DecimalMark>> DECIMAL = Key.optional(
            "decimal", Scalars.constant("decimal mark", DecimalMark.class), "the decimal mark; by default detected");
    private static final Key<Double> OPENING_COST =
            Key.optional("opening-cost", Scalars.NOT_NEGATIVE, "places: the cost of every facility");
    private static final Key<String> COST_COLUMN = column("opening-cost", "each facility's cost");
    private static final Key<String> DEMAND_COLUMN = column("demand", "each client's demand; by default all are 1");
    private static final Key<String> NAME_COLUMN = column("name", "names; several may be joined by +");
    private static final Key<String> X_COLUMN = column("x", "x in the plane");
    private static final Key<String> Y_COLUMN = column("y", "y in the plane");
    private static final Key<String> LATITUDE_COLUMN = column("latitude", "latitudes");
    private static final Key<String> LONGITUDE_COLUMN = column("longitude", "longitudes");
    private static final Key<String> CLIENTS = subset("clients");
    private static final Key<String> FACILITIES = subset("facilities");

    private static final List<Key<?>> NOT_NATIVE = List.of(
            DECIMAL,
            OPENING_COST,
            COST_COLUMN,
            DEMAND_COLUMN,
            NAME_COLUMN,
            X_COLUMN,
            Y_COLUMN,
            LATITUDE_COLUMN,
            LONGITUDE_COLUMN,
            CLIENTS,
            FACILITIES);

    static final Section SECTION = Section.of(
                    "a file entry",
                    "an instance read from a file",
                    FILE,
                    FORMAT,
                    PROBLEM,
                    NativeInstance.INFLATION,
                    NativeInstance.DROP_UNSERVABLE,
                    NativeInstance.LABEL,
                    ENCODING)
            .plus(NOT_NATIVE.toArray(Key<?>[]::new));

    private FileInstances() {}

    /** The values of {@code format}, each with a line about it. */
    static Map<String, String> formats() {
        Map<String, String> formats = new LinkedHashMap<>();
        formats.put(NATIVE, "drobench's own YAML or JSON, for every problem");
        formats.putAll(InstanceFiles.formats());
        return formats;
    }

    /** Whether the instance depends on the sampler's file. */
    static boolean followsSampler(Values keys) {
        return keepsObservedClients(keys) || isObserved(keys, FACILITIES);
    }

    static boolean keepsObservedClients(Values keys) {
        return isObserved(keys, CLIENTS);
    }

    static Problem read(Values keys, Values sampler) {
        Path path = keys.get(FILE).path();
        Optional<String> encoding = keys.find(ENCODING);
        if (keys.find(FORMAT)
                .map(NATIVE::equals)
                .orElseGet(() -> InstanceFiles.isNative(Text.readLeniently(path, encoding)))) {
            return readNative(keys, NativeInstance.parse(Text.read(path, encoding), path.toString()));
        }
        return InstanceFiles.read(
                path,
                new FileOptions(
                        keys.find(FORMAT),
                        keys.find(PROBLEM),
                        number(keys, NativeInstance.INFLATION),
                        keys.get(NativeInstance.DROP_UNSERVABLE),
                        encoding,
                        keys.find(DECIMAL).map(Constant::value),
                        new PlaceOptions(
                                number(keys, OPENING_COST),
                                keys.find(COST_COLUMN),
                                keys.find(DEMAND_COLUMN),
                                keys.find(NAME_COLUMN),
                                keys.find(X_COLUMN),
                                keys.find(Y_COLUMN),
                                keys.find(LATITUDE_COLUMN),
                                keys.find(LONGITUDE_COLUMN)),
                        observed(keys, CLIENTS, sampler),
                        observed(keys, FACILITIES, sampler)));
    }

    private static Problem readNative(Values keys, Values instance) {
        String file = keys.get(FILE).written();
        for (Key<?> key : NOT_NATIVE) {
            if (!keys.find(key).equals(key.fallback())) {
                throw keys.fault(key, file + " is in the native format, which has no use for it; remove it");
            }
        }
        if (!keys.find(PROBLEM).stream().allMatch(instance.section().name()::equals)) {
            throw keys.fault(
                    PROBLEM,
                    file + " holds an instance of " + instance.section().name());
        }
        Optional<Double> own = instance.find(NativeInstance.INFLATION);
        Optional<Double> given = keys.find(NativeInstance.INFLATION);
        if (own.isPresent() && given.isPresent() && !own.equals(given)) {
            throw keys.fault(
                    NativeInstance.INFLATION, file + " sets it to " + Form.number(own.get()) + "; keep one of the two");
        }
        Instances.checkInflationIsUsed(keys, instance);
        return NativeInstance.build(
                instance,
                own.or(() -> given),
                keys.get(NativeInstance.DROP_UNSERVABLE) || instance.get(NativeInstance.DROP_UNSERVABLE));
    }

    private static Optional<Observed> observed(Values keys, Key<String> key, Values sampler) {
        return isObserved(keys, key)
                ? Optional.of(Samplers.observed(sampler)
                        .orElseThrow(() -> keys.fault(key, "that needs a sampler of type observed")))
                : Optional.empty();
    }

    private static boolean isObserved(Values keys, Key<String> key) {
        return keys.find(key).filter("observed"::equals).isPresent();
    }

    private static OptionalDouble number(Values keys, Key<Double> key) {
        return keys.find(key).stream().mapToDouble(Double::doubleValue).findFirst();
    }

    private static Key<String> column(String name, String holds) {
        return Key.optional(name + "-column", Scalars.TEXT, "places: the header of " + holds);
    }

    private static Key<String> subset(String name) {
        return Key.of(
                name,
                Scalars.word("choice", List.of("all", "observed")),
                "all",
                "observed keeps only the " + name + " that the observed scenarios name");
    }
}
