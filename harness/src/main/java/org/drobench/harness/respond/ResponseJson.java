package org.drobench.harness.respond;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.io.Writer;
import java.util.Map;
import org.drobench.generators.format.Observed;
import org.drobench.generators.input.InputSummary;
import org.drobench.harness.spec.ServiceTerms;
import org.drobench.harness.store.Json;
import org.drobench.model.Problem;
import org.drobench.model.Purchase;
import org.drobench.model.Service;

/** An applied plan for programs. Scenarios are written one at a time, since a log can be long. */
public final class ResponseJson {
    private static final int VERSION = 1;

    private ResponseJson() {}

    public static void print(AppliedPlan applied, boolean eachScenario, Writer out) throws IOException {
        try (JsonGenerator json = Json.MAPPER.createGenerator(out)) {
            json.disable(JsonGenerator.Feature.AUTO_CLOSE_TARGET).useDefaultPrettyPrinter();
            json.writeStartObject();
            for (Map.Entry<String, JsonNode> entry : summary(applied).properties()) {
                json.writeObjectField(entry.getKey(), entry.getValue());
            }
            if (eachScenario) {
                json.writeArrayFieldStart("scenarios");
                for (Observed.Row row : applied.input().log()) {
                    json.writeTree(scenario(row, applied.responses()));
                }
                json.writeEndArray();
            }
            json.writeEndObject();
            json.writeRaw('\n');
        }
    }

    private static ObjectNode summary(AppliedPlan applied) {
        Problem problem = applied.input().problem();
        Purchase firstStage = applied.responses().firstStage();
        ObjectNode root = Json.MAPPER
                .createObjectNode()
                .put("version", VERSION)
                .put("problem", problem.kind())
                .put("observations", applied.input().log().size());
        firstStage.namesIn(problem.actionNames()).forEach(root.putArray("first_stage")::add);
        root.put("first_stage_cost", problem.cost(firstStage));
        CostJson.put(root, "costs", applied.statistics());
        CostJson.put(root, "plan_log_costs", applied.plan().onItsLog());
        CostJson.put(root, "promised", applied.plan().promised());
        ServiceTerms terms = applied.input().terms();
        applied.responses().service().put(root, "log", terms);
        applied.planned(applied.plan().service().onItsLog()).put(root, "plan_log", terms);
        applied.planned(applied.plan().service().inWorstCase()).put(root, "plan_worst_case", terms);
        ArrayNode inputs = root.putArray("input");
        ArrayNode notes = root.putArray("notes");
        for (InputSummary summary : applied.input().summaries()) {
            inputs.addPOJO(summary.tree());
            summary.warnings().forEach(notes::add);
        }
        applied.notes().forEach(notes::add);
        return root;
    }

    private static ObjectNode scenario(Observed.Row row, Responses responses) {
        Problem problem = responses.problem();
        Responses.Response response = responses.to(row.scenario());
        ObjectNode node = Json.MAPPER
                .createObjectNode()
                .put("scenario", ResponseText.name(row))
                .put("line", row.line())
                .put("weight", row.weight());
        CostJson.put(node, "cost", response.cost());
        ArrayNode late = node.putArray("late");
        response.late().stream()
                .forEach(action -> late.addObject()
                        .put("action", problem.actionNames().get(action))
                        .put("cost", problem.recourseCost(action, row.scenario())));
        ArrayNode served = node.putArray("served");
        ArrayNode unserved = node.putArray("unserved");
        for (Service.Share share : response.shares()) {
            boolean isServed = share.action() != Service.UNSERVED;
            ObjectNode entry = (isServed ? served : unserved)
                    .addObject()
                    .put("element", problem.elementNames().get(share.element()));
            if (isServed) {
                entry.put("action", problem.actionNames().get(share.action()));
                responses
                        .terms()
                        .distance(share.action(), share.element())
                        .ifPresent(distance -> entry.put("distance", distance));
            }
            entry.put("demand", share.demand()).put("cost", CostJson.finite(share.cost()));
        }
        return node;
    }
}
