package org.drobench.harness.store;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import org.drobench.harness.result.RunLabel;

/**
 * What a result folder is to hold. The other components are those of the {@link Manifest}.
 *
 * @param writeSnapshot copies the spec and its inputs into an empty folder, and returns the spec's file there
 */
public record Plan(
        String name,
        Provenance provenance,
        JsonNode spec,
        Map<String, String> inputs,
        List<String> axisColumns,
        List<RunLabel> runs,
        UnaryOperator<Path> writeSnapshot) {

    /** Differs between plans that differ in their spec or inputs. */
    String snapshotFolder() {
        return "snapshots/" + Hashes.of(spec.toString() + new TreeMap<>(inputs));
    }

    boolean isIn(Manifest manifest) {
        return manifest.provenance().build().equals(provenance.build())
                && manifest.snapshot().startsWith(snapshotFolder() + "/")
                && manifest.runs().equals(runs);
    }

    Manifest manifest(String snapshot) {
        String now = Instant.now().truncatedTo(ChronoUnit.SECONDS).toString();
        return new Manifest(Manifest.FORMAT, name, now, provenance, snapshot, spec, inputs, axisColumns, runs);
    }
}
