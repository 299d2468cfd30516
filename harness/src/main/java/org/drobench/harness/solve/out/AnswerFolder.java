package org.drobench.harness.solve.out;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.List;
import org.drobench.generators.format.Locations;
import org.drobench.generators.input.InputException;
import org.drobench.harness.io.AtomicFiles;
import org.drobench.harness.io.FileFailures;
import org.drobench.harness.respond.StoredPlan;
import org.drobench.harness.solve.Answer;
import org.drobench.harness.solve.AnswerJson;
import org.drobench.harness.solve.Usage;
import org.drobench.harness.spec.Question;
import org.drobench.harness.store.Json;

/**
 * The folder of {@code solve --out}. It replaces only the files that an earlier answer lists as its own: a planner's
 * {@code sites.csv} may well be in the same folder.
 */
public final class AnswerFolder {
    static final String PAGE = "plan.html";

    static final String PLAN = StoredPlan.FILE;
    static final String SITES = "sites.csv";
    static final String CLIENTS = "clients.csv";

    private static final String SCENARIOS = "scenarios.csv";
    private static final String RADII = "radii.csv";
    private static final String GEOJSON = "plan.geojson";
    private static final List<String> ALL = List.of(PLAN, SITES, CLIENTS, SCENARIOS, RADII, GEOJSON, PAGE);
    private static final String FILES = "files";

    private final Path folder;

    private AnswerFolder(Path folder) {
        this.folder = folder;
    }

    /** Makes the folder, or refuses it, before any time is spent on an answer. */
    public static AnswerFolder open(Path folder, Question question) {
        List<String> earlier = earlierFiles(folder.resolve(PLAN));
        for (String name : ALL) {
            Path file = folder.resolve(name);
            if (Files.exists(file, LinkOption.NOFOLLOW_LINKS) && (!earlier.contains(name) || isInput(file, question))) {
                throw new InputException(
                        "--out",
                        file + " would be replaced, but is "
                                + (earlier.contains(name) ? "an input" : "not part of an earlier answer")
                                + "; name another folder");
            }
        }
        try {
            Files.createDirectories(folder);
            Files.delete(Files.createTempFile(folder, ".drobench-", ".tmp"));
        } catch (IOException e) {
            throw new InputException(
                    "--out", folder + " cannot be written: " + FileFailures.reason(e) + "; name another folder");
        }
        return new AnswerFolder(folder);
    }

    private static List<String> earlierFiles(Path plan) {
        try {
            return Json.MAPPER
                    .readTree(plan.toFile())
                    .path(FILES)
                    .valueStream()
                    .map(JsonNode::asText)
                    .toList();
        } catch (IOException noAnswer) {
            return List.of();
        }
    }

    private static boolean isInput(Path file, Question question) {
        return question.origin().options().values().stream().anyMatch(text -> {
            try {
                return Files.isSameFile(file, Path.of(text));
            } catch (IOException | InvalidPathException noFile) {
                return false;
            }
        });
    }

    /** Returns the page. The plan comes first, and no file of an earlier answer stays beside it. */
    public Path write(Answer answer) {
        Question question = answer.question();
        Locations locations = question.locations();
        List<String> files = ALL.stream()
                .filter(name -> !name.equals(RADII) || !answer.steps().isEmpty())
                .filter(name -> !name.equals(GEOJSON) || locations.onGlobe())
                .toList();
        earlierFiles(folder.resolve(PLAN)).stream()
                .filter(name -> ALL.contains(name) && !name.equals(PLAN))
                .forEach(this::remove);
        ObjectNode plan = AnswerJson.tree(answer);
        files.forEach(plan.putArray(FILES)::add);
        AtomicFiles.writeString(folder.resolve(PLAN), plan.toPrettyString() + "\n");

        Usage usage = Usage.of(answer);
        PlanTables.located(PlanTables.SITES, Usage.Site::at, locations).write(folder.resolve(SITES), usage.sites());
        PlanTables.located(PlanTables.CLIENTS, Usage.Client::at, locations)
                .write(folder.resolve(CLIENTS), usage.clients());
        PlanTables.scenarios(answer).write(folder.resolve(SCENARIOS), question.log());
        if (files.contains(RADII)) {
            PlanTables.radii(question.problem()).write(folder.resolve(RADII), answer.steps());
        }
        if (files.contains(GEOJSON)) {
            AtomicFiles.writeString(folder.resolve(GEOJSON), PlanGeoJson.of(usage, locations));
        }
        AtomicFiles.writeString(folder.resolve(PAGE), PlanPage.of(answer, usage, files));
        return folder.resolve(PAGE);
    }

    private void remove(String name) {
        try {
            Files.deleteIfExists(folder.resolve(name));
        } catch (IOException e) {
            throw FileFailures.writing(folder.resolve(name), e);
        }
    }
}
