package org.drobench.harness.table;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.drobench.generators.input.InputException;
import org.drobench.generators.input.Text;
import org.jspecify.annotations.Nullable;

/** Reads and writes {@code bench.csv}, the results of the microbenchmarks. */
public final class BenchTable {
    public static final String FILE = "bench.csv";

    private static final CsvTable<Row> COLUMNS = new CsvTable<Row>()
            .column("benchmark", Row::benchmark)
            .column("parameters", Row::parameters)
            .column("score", Row::score)
            .optional("error", row -> Optional.ofNullable(row.error()))
            .column("unit", Row::unit)
            .column("samples", Row::samples)
            .optional("bytes_per_op", row -> Optional.ofNullable(row.bytesPerOp()));
    private static final Map<String, Double> SECONDS =
            Map.of("ns/op", 1e-9, "us/op", 1e-6, "ms/op", 1e-3, "s/op", 1.0, "min/op", 60.0);

    private BenchTable() {}

    /**
     * One benchmark at one choice of parameters.
     *
     * @param score the time of one operation, in {@code unit}, such as {@code us/op}
     * @param error half the width of the score's 99.9% confidence interval; null or NaN with too few samples
     */
    public record Row(
            String benchmark,
            String parameters,
            double score,
            @Nullable Double error,
            String unit,
            long samples,
            @Nullable Double bytesPerOp) {

        /** What tells the row from the others of its table. */
        public List<String> key() {
            return List.of(benchmark, parameters);
        }

        /** The length of the unit in seconds. */
        public double unitSeconds() {
            return Objects.requireNonNull(SECONDS.get(unit), unit);
        }
    }

    /** The table that a path names: the file itself, its folder, or the results folder above that. */
    public static Optional<Path> find(Path path) {
        if (Files.isRegularFile(path)) {
            return Optional.of(path).filter(file -> file.toString().endsWith(".csv"));
        }
        return Stream.of(path.resolve(FILE), path.resolve("bench").resolve(FILE))
                .filter(Files::isRegularFile)
                .findFirst();
    }

    public static void write(Path file, List<Row> rows) {
        COLUMNS.write(file, rows);
    }

    /** Throws {@link InputException} for anything but a well-formed table. */
    public static List<Row> read(Path file) {
        CSVFormat format = CSVFormat.DEFAULT.builder().setHeader().get();
        try (CSVParser parser = CSVParser.parse(Text.read(file), format)) {
            if (!parser.getHeaderNames().containsAll(COLUMNS.names())) {
                throw fault(file + ":1", "the columns must be " + String.join(", ", COLUMNS.names()));
            }
            Map<List<String>, Row> rows = new LinkedHashMap<>();
            for (CSVRecord cells : parser) {
                String place = file + ":" + parser.getCurrentLineNumber();
                Row row = row(cells, place);
                if (rows.put(row.key(), row) != null) {
                    throw fault(place, "this benchmark is listed twice with the same parameters");
                }
            }
            return List.copyOf(rows.values());
        } catch (IOException | UncheckedIOException | IllegalArgumentException e) {
            throw fault(file.toString(), "cannot be read as CSV (" + e.getMessage() + ")");
        }
    }

    private static Row row(CSVRecord cells, String place) {
        if (!cells.isConsistent()) {
            throw fault(place, "the row has " + cells.size() + " cells, unlike the header");
        }
        String unit = cells.get("unit");
        if (!SECONDS.containsKey(unit)) {
            throw fault(
                    place,
                    "the unit \"" + Cells.printable(unit) + "\" is not a time for each operation, such as us/op");
        }
        double score = number(cells, "score", place);
        if (score == 0) {
            throw fault(place, "score is 0, but an operation takes time");
        }
        return new Row(
                Cells.original(cells.get("benchmark")),
                Cells.original(cells.get("parameters")),
                score,
                cells.get("error").isEmpty() ? null : number(cells, "error", place),
                unit,
                (long) number(cells, "samples", place),
                cells.get("bytes_per_op").isEmpty() ? null : number(cells, "bytes_per_op", place));
    }

    private static double number(CSVRecord cells, String column, String place) {
        double value = Cells.parse(cells.get(column)).orElse(-1);
        if (value < 0) {
            throw fault(
                    place, column + " is \"" + Cells.printable(cells.get(column)) + "\", not a number of at least 0");
        }
        return value;
    }

    private static InputException fault(String place, String cause) {
        return new InputException(place, cause + "; write the file again with `drobench bench`");
    }
}
