package org.drobench.harness.report;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.File;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.WebSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/** One tab of a headless Chromium, driven through the DevTools protocol on the loopback port that it opens. */
final class Browser implements AutoCloseable {
    private static final ObjectMapper JSON = new ObjectMapper();
    private static final int PATIENCE_SECONDS = 120;

    private final Process process;
    private final BlockingQueue<String> messages = new LinkedBlockingQueue<>();
    private final List<JsonNode> events = new ArrayList<>();
    private WebSocket socket;
    private String session;
    private int calls;

    static Optional<Path> onPath(String... programs) {
        return Stream.of(programs)
                .flatMap(program -> Stream.of(
                                System.getenv().getOrDefault("PATH", "").split(File.pathSeparator, -1))
                        .map(folder -> Path.of(folder, program)))
                .filter(Files::isExecutable)
                .findFirst();
    }

    static Optional<Path> chromium() {
        return onPath("chromium", "chromium-browser", "google-chrome");
    }

    Browser(Path chromium, Path profile) throws Exception {
        List<String> command = new ArrayList<>(List.of(
                chromium.toString(),
                "--headless",
                "--disable-gpu",
                "--disable-quic",
                "--no-first-run",
                "--disable-background-networking",
                "--disable-component-update",
                "--disable-sync",
                "--host-resolver-rules=MAP * ~NOTFOUND",
                "--remote-debugging-port=0",
                "--user-data-dir=" + profile,
                "about:blank"));
        if (System.getProperty("user.name").equals("root")) {
            command.add(1, "--no-sandbox");
        }
        ProcessBuilder builder = new ProcessBuilder(command)
                .redirectErrorStream(true)
                .redirectOutput(profile.resolve("log").toFile());
        // Chromium leaves temporary files behind when it is stopped.
        builder.environment().put("TMPDIR", profile.toString());
        process = builder.start();
        try {
            connect(profile);
        } catch (Exception e) {
            close();
            throw e;
        }
    }

    private void connect(Path profile) throws Exception {
        Path portFile = profile.resolve("DevToolsActivePort");
        for (int waited = 0;
                !Files.exists(portFile) || Files.readAllLines(portFile).size() < 2;
                waited++) {
            if (!process.isAlive() || waited > 20 * PATIENCE_SECONDS) {
                throw new IOException("Chromium did not start: " + Files.readString(profile.resolve("log")));
            }
            Thread.sleep(50);
        }
        URI address = URI.create("ws://127.0.0.1:" + String.join("", Files.readAllLines(portFile)));
        socket = HttpClient.newBuilder()
                .proxy(HttpClient.Builder.NO_PROXY)
                .build()
                .newWebSocketBuilder()
                .buildAsync(address, new Receiver())
                .get(PATIENCE_SECONDS, TimeUnit.SECONDS);
        String tab = call("Target.createTarget", Map.of("url", "about:blank"))
                .path("targetId")
                .asText();
        session = call("Target.attachToTarget", Map.of("targetId", tab, "flatten", true))
                .path("sessionId")
                .asText();
        for (String domain : List.of("Page", "Runtime", "Log", "Network")) {
            call(domain + ".enable", Map.of());
        }
    }

    void open(Path page, int width) throws Exception {
        call(
                "Emulation.setDeviceMetricsOverride",
                Map.of("width", width, "height", 900, "deviceScaleFactor", 1, "mobile", false));
        events.clear();
        call("Page.navigate", Map.of("url", page.toUri().toString()));
        while (events("Page.loadEventFired").findAny().isEmpty()) {
            events.add(next());
        }
    }

    JsonNode evaluate(String script) throws Exception {
        JsonNode answer = call("Runtime.evaluate", Map.of("expression", script, "returnByValue", true));
        if (answer.has("exceptionDetails")) {
            throw new IOException(answer.toString());
        }
        return answer.at("/result/value");
    }

    /** The whole part of a script's value, which must be a number. */
    int number(String script) throws Exception {
        JsonNode value = evaluate(script);
        if (!value.isNumber()) {
            throw new IOException(script + " gives no number, but: " + value);
        }
        return value.asInt();
    }

    /** The addresses that the page has asked for, its own among them. */
    List<String> requests() {
        return events("Network.requestWillBeSent")
                .map(event -> event.at("/params/request/url").asText())
                .filter(address -> !address.startsWith("data:"))
                .toList();
    }

    /** Exceptions, and whatever reached the console. */
    List<String> complaints() {
        return Stream.of("Runtime.exceptionThrown", "Runtime.consoleAPICalled", "Log.entryAdded")
                .flatMap(this::events)
                .map(JsonNode::toString)
                .toList();
    }

    private Stream<JsonNode> events(String method) {
        return events.stream().filter(event -> event.path("method").asText().equals(method));
    }

    private JsonNode call(String method, Map<String, Object> parameters) throws Exception {
        Map<String, Object> request = new HashMap<>(Map.of("id", ++calls, "method", method, "params", parameters));
        if (session != null) {
            request.put("sessionId", session);
        }
        socket.sendText(JSON.writeValueAsString(request), true).get(PATIENCE_SECONDS, TimeUnit.SECONDS);
        JsonNode message = next();
        while (message.path("id").asInt() != calls) {
            events.add(message);
            message = next();
        }
        if (message.has("error")) {
            throw new IOException(method + ": " + message);
        }
        return message.path("result");
    }

    private JsonNode next() throws Exception {
        return JSON.readTree(
                Objects.requireNonNull(messages.poll(PATIENCE_SECONDS, TimeUnit.SECONDS), "Chromium does not answer"));
    }

    @Override
    public void close() {
        List<ProcessHandle> family = Stream.concat(Stream.of(process.toHandle()), process.descendants())
                .toList();
        // Asked first, so that it has stopped writing to its profile.
        process.destroy();
        process.onExit().completeOnTimeout(process, 10, TimeUnit.SECONDS).join();
        family.forEach(ProcessHandle::destroyForcibly);
    }

    private final class Receiver implements WebSocket.Listener {
        private final StringBuilder message = new StringBuilder();

        @Override
        public CompletionStage<?> onText(WebSocket source, CharSequence part, boolean last) {
            message.append(part);
            if (last) {
                messages.add(message.toString());
                message.setLength(0);
            }
            source.request(1);
            return null;
        }
    }
}
