package org.drobench.generators.config;

import java.math.BigDecimal;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoublePredicate;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.drobench.generators.input.Names;
import org.drobench.generators.input.Text;

/** The types whose values are one word or number. */
public final class Scalars {
    /** A leading zero is refused: some YAML readers take 010 for 8, and [0,05] is a decimal comma. */
    private static final Pattern DECIMAL =
            Pattern.compile("[-+]?((0|[1-9][0-9]{0,400})(\\.[0-9]{0,400})?|\\.[0-9]{1,400})([eE][-+]?[0-9]{1,3})?");

    private static final Map<String, Object> ANY_TEXT =
            Schema.of("type", List.of("string", "number", "boolean", "null"));

    private static final Map<String, Object> WITH_UNIT = Schema.of("type", "string", "pattern", "^[0-9.]+ ?[A-Za-z]+$");

    public static final Type<Double> NUMBER = number("a number", value -> true);
    public static final Type<Double> NOT_NEGATIVE = number("a number of at least 0", value -> value >= 0, "minimum", 0);

    /** The word for an infinite price or distance. */
    static final String NEVER = "never";

    public static final Type<Double> NOT_NEGATIVE_OR_NEVER = new Simple<>(
            "a number of at least 0, or " + NEVER,
            Schema.anyOf(List.of(Schema.of("type", "number", "minimum", 0), Schema.of("const", NEVER))),
            node -> node.text().equalsIgnoreCase(NEVER)
                    ? Optional.of(Double.POSITIVE_INFINITY)
                    : decimal(node.text()).filter(value -> value >= 0));

    public static final Type<Double> POSITIVE = number("a number above 0", value -> value > 0, "exclusiveMinimum", 0);
    public static final Type<Double> PROBABILITY =
            number("a number from 0 to 1", value -> value >= 0 && value <= 1, "minimum", 0, "maximum", 1);

    public static final Type<Long> LONG = new Simple<>(
            "a whole number of at most 18 digits", Schema.of("type", "integer"), node -> whole(node.text()));

    public static final Type<Boolean> FLAG =
            new Simple<>("true or false", Schema.of("type", "boolean"), node -> switch (node.text()
                    .toLowerCase(Locale.ROOT)) {
                case "true", "yes", "on" -> Optional.of(true);
                case "false", "no", "off" -> Optional.of(false);
                default -> Optional.empty();
            });

    public static final Type<Name> NAME = new Simple<>(
            "a name",
            ANY_TEXT,
            node -> Optional.of(Text.composed(Text.trim(node.text())))
                    .filter(text -> !text.isEmpty())
                    .map(text -> new Name(text, node.place())));

    public static final Type<String> TEXT = text("text", ".+");

    public static final Type<Quantity> TIME = new Simple<>(
            "a time such as 500ms, 30s, 10m, 2h or 1d",
            Schema.of("type", List.of("string", "number"), "pattern", "^[0-9.]+ ?[A-Za-z]*$", "exclusiveMinimum", 0),
            node -> Quantity.parse(node.text(), Quantity.Kind.TIME));

    /** For Slurm's users, to whom a bare number means minutes. */
    public static final Type<Quantity> TIME_WITH_UNIT = new Simple<>(
            "a time with its unit, such as 90m, 2h or 1d",
            WITH_UNIT,
            node -> Quantity.parse(node.text(), Quantity.Kind.TIME)
                    .filter(time -> !node.text().matches("[0-9.]+")));

    public static final Type<Quantity> MEMORY = new Simple<>(
            "a size such as 512m or 4g", WITH_UNIT, node -> Quantity.parse(node.text(), Quantity.Kind.MEMORY));

    private Scalars() {}

    /** {@code bounds} are the JSON Schema's keywords and values that say the same as {@code allowed}. */
    public static Type<Double> number(String description, DoublePredicate allowed, Object... bounds) {
        Map<String, Object> schema = Schema.of("type", "number");
        schema.putAll(Schema.of(bounds));
        return new Simple<>(description, schema, node -> decimal(node.text()).filter(allowed::test));
    }

    public static Type<Integer> whole(int least, int most) {
        return new Simple<>(
                String.format(Locale.ROOT, "a whole number from %,d to %,d", least, most),
                Schema.of("type", "integer", "minimum", least, "maximum", most),
                node -> whole(node.text())
                        .filter(value -> value >= least && value <= most)
                        .map(Long::intValue));
    }

    /** Text that the regular expression matches as a whole. */
    public static Type<String> text(String description, String regex) {
        Pattern pattern = Pattern.compile(regex);
        return new Simple<>(
                description, ANY_TEXT, node -> Optional.of(node.text()).filter(pattern.asMatchPredicate()));
    }

    /** One of some words, in any letter case; {@code noun} is what messages call one. */
    public static Type<String> word(String noun, Collection<String> words) {
        return new Simple<>(
                "one of " + String.join(", ", words),
                Schema.of("enum", List.copyOf(words)),
                node -> Optional.of(choose(node, noun, words)));
    }

    /** A constant of an enum, written in lower case with hyphens. */
    public static <E extends Enum<E>> Type<Constant<E>> constant(String noun, Class<E> type) {
        Map<String, Constant<E>> constants = new LinkedHashMap<>();
        Stream.of(type.getEnumConstants()).map(Constant::new).forEach(each -> constants.put(each.toString(), each));
        return new Simple<>(
                "one of " + String.join(", ", constants.keySet()),
                Schema.of("enum", List.copyOf(constants.keySet())),
                node -> Optional.ofNullable(constants.get(choose(node, noun, constants.keySet()))));
    }

    /** A constant that prints as users write it. */
    public record Constant<E extends Enum<E>>(E value) {
        @Override
        public String toString() {
            return Text.keyword(value);
        }
    }

    /** The finite number that the text spells with a decimal point. */
    public static Optional<Double> decimal(String text) {
        // Adding 0 turns -0 into 0.
        return DECIMAL.matcher(text).matches()
                ? Optional.of(Double.parseDouble(text) + 0.0).filter(Double::isFinite)
                : Optional.empty();
    }

    static String choose(Node.Scalar node, String noun, Collection<String> words) {
        String word = Names.fold(node.text());
        if (words.contains(word)) {
            return word;
        }
        String hint = Names.didYouMean(word, words);
        if (hint.isEmpty()) {
            hint = words.isEmpty() ? "; name its jar under plugins" : "; use one of " + String.join(", ", words);
        }
        throw node.place().fault("unknown " + noun + " " + Text.quote(node.text()) + hint);
    }

    private static Optional<Long> whole(String text) {
        return decimal(text)
                .map(unused -> new BigDecimal(text).stripTrailingZeros())
                .filter(value -> value.scale() <= 0 && value.precision() - value.scale() <= 18)
                .map(BigDecimal::longValueExact);
    }

    private record Simple<T>(String describe, Map<String, Object> json, Function<Node.Scalar, Optional<T>> parser)
            implements Type<T> {
        @Override
        public List<T> read(Node node, Reading reading) {
            if (!(node instanceof Node.Scalar scalar)) {
                throw reading.fault(node, "it must be " + describe);
            }
            return List.of(parser.apply(scalar)
                    .orElseThrow(() -> reading.fault(node, "it must be " + describe + hint(scalar.text()))));
        }

        private static String hint(String text) {
            if (text.matches("[-+]?[0-9][0-9.]{0,30}[,_' ] ?[0-9].{0,60}")) {
                return "; write decimals with a point, thousands without a separator, and lists in [brackets]";
            }
            return text.matches("[-+]?0[0-9][0-9.]{0,30}") ? "; write decimals with a point, and no leading zeros" : "";
        }

        @Override
        public Map<String, Object> schema(Schema schema, boolean axes) {
            return json;
        }
    }
}
