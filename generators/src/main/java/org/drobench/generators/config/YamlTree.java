package org.drobench.generators.config;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.io.IOContext;
import com.fasterxml.jackson.dataformat.yaml.YAMLFactory;
import com.fasterxml.jackson.dataformat.yaml.YAMLParser;
import java.io.IOException;
import java.io.Reader;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.drobench.generators.input.InputException;
import org.drobench.generators.input.Limits;
import org.drobench.generators.input.Text;
import org.yaml.snakeyaml.LoaderOptions;
import org.yaml.snakeyaml.error.Mark;
import org.yaml.snakeyaml.error.MarkedYAMLException;
import org.yaml.snakeyaml.events.AliasEvent;
import org.yaml.snakeyaml.events.CollectionStartEvent;
import org.yaml.snakeyaml.events.Event;
import org.yaml.snakeyaml.events.NodeEvent;
import org.yaml.snakeyaml.events.ScalarEvent;
import org.yaml.snakeyaml.reader.StreamReader;

/** Reads one YAML document into nodes, with anchors, aliases and merge keys, and within limits. */
public final class YamlTree {
    private static final int MAX_DEPTH = 32;

    /** The values that aliases may stand for, all together. */
    private static final int MAX_ALIASED_VALUES = 1_000_000;

    /** The scanner's time is quadratic in the length of a word or a comment. */
    private static final int MAX_LINE_LENGTH = 1_000_000;

    private static final int BYTES_PER_VALUE = 200;
    private static final String MERGE = "<<";
    private static final Pattern LAYOUT = Pattern.compile("(?m)^[- \u00A0]++|:\u00A0");

    private record Anchored(Node node, long values, int depth) {}

    private final EventParser parser;
    private final String file;
    private final Map<String, Anchored> anchors = new HashMap<>();
    private long values;
    private long aliased;
    private int deepest;

    private YamlTree(EventParser parser, String file) {
        this.parser = parser;
        this.file = file;
    }

    /** {@code file} is the name that messages give the text. */
    public static Node parse(String text, String file) {
        checkCharacters(text, file);
        try (EventParser parser =
                (EventParser) new EventFactory().createParser(new StringReader(withPlainSpaces(text)))) {
            return new YamlTree(parser, file).document();
        } catch (JsonProcessingException e) {
            throw syntaxFault(e, file);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Text pasted from a page may have no-break spaces for its layout, which YAML would take for part of a word. */
    private static String withPlainSpaces(String text) {
        return LAYOUT.matcher(text).replaceAll(layout -> layout.group().replace('\u00A0', ' '));
    }

    private Node document() throws IOException {
        if (parser.nextToken() == null) {
            throw new InputException(file, "the file holds no keys");
        }
        Node root = node(1);
        while (parser.nextToken() != null) {
            if (!(parser.event() instanceof ScalarEvent scalar
                    && scalar.getValue().isEmpty())) {
                throw place().fault("a second YAML document starts here; give each a file of its own");
            }
        }
        return root;
    }

    private Node node(int depth) throws IOException {
        Place place = place();
        Event event = parser.event();
        if (event instanceof AliasEvent alias) {
            return aliased(alias.getAnchor(), place, depth);
        }
        refuseTag(event, place);
        long before = values++;
        if (values % 4096 == 0) {
            Limits.check(place.toString(), "YAML values", values, Limits.MAX_ENTRIES, BYTES_PER_VALUE);
        }
        int deepestOutside = deepest;
        deepest = checkDepth(depth, place);
        Node node;
        if (event instanceof ScalarEvent scalar) {
            node = new Node.Scalar(place, scalar.isPlain() ? Text.trim(scalar.getValue()) : scalar.getValue());
        } else {
            node = parser.currentToken() == JsonToken.START_ARRAY ? sequence(place, depth) : mapping(place, depth);
        }
        if (event instanceof NodeEvent named && named.getAnchor() != null) {
            anchors.put(named.getAnchor(), new Anchored(node, values - before, deepest - depth));
        }
        deepest = Math.max(deepest, deepestOutside);
        return node;
    }

    private Node aliased(String name, Place place, int depth) {
        Anchored anchored = anchors.get(name);
        if (anchored == null) {
            throw place.fault("the alias " + Text.quote("*" + name)
                    + " has no finished anchor before it; put text that starts with * in quotes");
        }
        values += anchored.values();
        aliased += anchored.values();
        Limits.check(place.toString(), "values repeated by aliases", aliased, MAX_ALIASED_VALUES, 0);
        deepest = Math.max(deepest, checkDepth(depth + anchored.depth(), place));
        return anchored.node();
    }

    private Node sequence(Place place, int depth) throws IOException {
        List<Node> items = new ArrayList<>();
        Set<Boolean> spacings = new HashSet<>();
        Mark previous = parser.event().getEndMark();
        while (parser.nextToken() != JsonToken.END_ARRAY) {
            Mark start = parser.event().getStartMark();
            if (!items.isEmpty() && start.getLine() == previous.getLine()) {
                spacings.add(start.getColumn() > previous.getColumn() + 1);
            }
            items.add(node(depth + 1));
            previous = parser.event().getEndMark();
        }
        return new Node.Sequence(place, List.copyOf(items), spacings.size() > 1);
    }

    private Node mapping(Place place, int depth) throws IOException {
        Map<String, Node.Entry> entries = new LinkedHashMap<>();
        while (parser.nextToken() != JsonToken.END_OBJECT) {
            String key = Text.trim(parser.currentName());
            Place keyPlace = place();
            parser.nextToken();
            Node.Entry earlier = entries.put(key, new Node.Entry(keyPlace, node(depth + 1)));
            if (earlier != null) {
                throw keyPlace.fault("the key " + Text.quote(key) + " is already set on line "
                        + earlier.place().line() + "; keep one of the two");
            }
        }
        Node.Entry merge = entries.remove(MERGE);
        if (merge != null) {
            for (Node source : merge.value() instanceof Node.Sequence list ? list.items() : List.of(merge.value())) {
                if (!(source instanceof Node.Mapping mapping)) {
                    throw merge.place().fault(MERGE + " is " + source.shown() + ", but can only merge blocks of keys");
                }
                mapping.entries().forEach(entries::putIfAbsent);
            }
        }
        return new Node.Mapping(place, Collections.unmodifiableMap(entries));
    }

    private Place place() {
        return new Place(file, parser.event().getStartMark().getLine() + 1);
    }

    private static int checkDepth(int depth, Place place) {
        if (depth > MAX_DEPTH) {
            throw place.fault("the nesting is deeper than the limit of " + MAX_DEPTH + " levels; check the brackets");
        }
        return depth;
    }

    /** A tag that is passed over would change a value unseen: {@code [!a b]} would name b. */
    private static void refuseTag(Event event, Place place) {
        String tag = event instanceof ScalarEvent scalar ? scalar.getTag() : ((CollectionStartEvent) event).getTag();
        if (tag != null && !tag.matches("!|tag:yaml\\.org,2002:(str|int|float|bool|seq|map)")) {
            throw place.fault(
                    "the YAML tag " + Text.quote(tag) + " has no meaning here; put text that starts with ! in quotes");
        }
    }

    private static void checkCharacters(String text, String file) {
        int line = 1;
        int lineStart = 0;
        for (int at = 0; at < text.length(); at += Character.charCount(text.codePointAt(at))) {
            int character = text.codePointAt(at);
            if (character == '\n') {
                line++;
                lineStart = at;
            } else if (!StreamReader.isPrintable(character)) {
                throw new Place(file, line)
                        .fault(String.format(
                                Locale.ROOT, "YAML does not allow the character U+%04X; remove it", character));
            } else if (at - lineStart > MAX_LINE_LENGTH) {
                throw new Place(file, line)
                        .fault(String.format(
                                Locale.ROOT,
                                "the line is longer than the limit of %,d characters; break it after a comma",
                                MAX_LINE_LENGTH));
            }
        }
    }

    private static InputException syntaxFault(JsonProcessingException e, String file) {
        if (!(e.getCause() instanceof MarkedYAMLException marked) || marked.getProblemMark() == null) {
            return new Place(
                            file,
                            e.getLocation() == null
                                    ? 1
                                    : Math.max(1, e.getLocation().getLineNr()))
                    .fault("this is not plain YAML; check the brackets, and that every key is a word");
        }
        Place place = new Place(file, marked.getProblemMark().getLine() + 1);
        if (marked.getProblem().contains("(TAB)")) {
            return place.fault("YAML does not allow a tab here; use spaces");
        }
        if (marked.getProblem().contains("'`'")) {
            return place.fault("YAML does not allow ` here; remove any ``` lines that were pasted with the text");
        }
        String context = marked.getContext() == null || marked.getContextMark() == null
                ? ""
                : " " + marked.getContext() + " from line "
                        + (marked.getContextMark().getLine() + 1);
        return place.fault("this is not valid YAML (" + marked.getProblem().replaceAll("\\p{Cc}", " ") + context
                + "); check the indentation, brackets and quotes");
    }

    /** Jackson's tokens hide the anchors of scalars and retype their text, so the tree reads the events behind them. */
    private static final class EventParser extends YAMLParser {
        EventParser(IOContext context, LoaderOptions options, Reader reader) {
            super(context, JsonParser.Feature.collectDefaults(), 0, options, null, reader);
        }

        Event event() {
            return _lastEvent;
        }
    }

    private static final class EventFactory extends YAMLFactory {
        private static final long serialVersionUID = 1;

        @Override
        protected YAMLParser _createParser(Reader reader, IOContext context) {
            LoaderOptions options = new LoaderOptions();
            options.setCodePointLimit(Limits.MAX_FILE_BYTES);
            return new EventParser(context, options, reader);
        }
    }
}
