package org.drobench.harness.spec;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.ServiceConfigurationError;
import java.util.ServiceLoader;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.jar.JarFile;
import org.drobench.custom.FaultyModel;
import org.drobench.generators.config.Catalog;
import org.drobench.generators.config.Digest;
import org.drobench.generators.config.Form;
import org.drobench.generators.config.InputFile;
import org.drobench.generators.config.InputFiles;
import org.drobench.generators.config.Key;
import org.drobench.generators.config.Place;
import org.drobench.generators.config.Scalars;
import org.drobench.generators.config.Section;
import org.drobench.generators.config.Values;
import org.drobench.generators.input.InputException;
import org.drobench.generators.input.Text;
import org.drobench.model.Problem;
import org.drobench.plugin.Plugin;

/** The plug-ins of a spec's jars and of the class path, as choices with keys. */
final class Plugins {
    private static final String WORD = "[a-z][a-z0-9-]*";
    private static final Set<String> RESERVED = Set.of("type", "generator", "name", "file");

    /** Not even those of the class path. */
    static final Plugins NONE = new Plugins();

    /** Builds something from a plug-in, the spec's options and one more argument. */
    interface Call<P, A, R> {
        R apply(P plugin, A argument, Map<String, String> options);
    }

    private record Loaded(Plugin plugin, Section section) {}

    private final List<Loaded> loaded = new ArrayList<>();

    private Plugins() {}

    /** {@code place} is where the jars are named. */
    Plugins(List<InputFile> jars, String place) {
        // Never closed: a plug-in may load more of its classes for as long as the experiment runs.
        ClassLoader loader = new URLClassLoader(
                jars.stream().map(jar -> url(jar, place)).toArray(URL[]::new), Plugins.class.getClassLoader());
        try {
            for (Plugin plugin : ServiceLoader.load(Plugin.class, loader)) {
                boolean fromSpec = loader.equals(plugin.getClass().getClassLoader());
                loaded.add(new Loaded(plugin, section(plugin, fromSpec ? code(plugin, jars) : "")));
            }
        } catch (ServiceConfigurationError | LinkageError | RuntimeException e) {
            throw new InputException(
                    place, "a plug-in cannot be loaded (" + e + "); rebuild it for this drobench and Java");
        }
        if (!jars.isEmpty() && loaded.isEmpty()) {
            throw new InputException(
                    place,
                    "no plug-in was found; list each class in the jar's META-INF/services/" + Plugin.class.getName());
        }
        loaded.sort(Comparator.comparing(each -> each.section().name()));
    }

    /** Those of the jars that the option {@code --plugin} names, by paths or patterns. */
    static Plugins ofOption(List<String> jars) {
        InputFiles files = InputFiles.in(Path.of(""));
        Place place = new Place("--plugin", 0);
        return new Plugins(
                jars.stream()
                        .flatMap(jar -> files.matching(jar, place).stream())
                        .toList(),
                place.toString());
    }

    /** The plug-ins of one kind. What one throws while building becomes an error at its keys. */
    <P extends Plugin, A, R> List<Catalog.Entry<BiFunction<Values, A, R>>> entries(Class<P> kind, Call<P, A, R> call) {
        return loaded.stream()
                .filter(each -> kind.isInstance(each.plugin()))
                .map(each -> new Catalog.Entry<BiFunction<Values, A, R>>(each.section(), (keys, argument) -> {
                    try {
                        R built = Objects.requireNonNull(
                                call.apply(kind.cast(each.plugin()), argument, options(each.section(), keys)),
                                "it returned null");
                        if (built instanceof Problem problem) {
                            Gives.check(keys, problem);
                        }
                        return built;
                    } catch (RuntimeException | LinkageError e) {
                        String why = e.getClass() == IllegalArgumentException.class || e instanceof FaultyModel
                                ? e.getMessage()
                                : "failed with " + e;
                        throw keys.place().fault("plug-in " + each.section().name() + ": " + why);
                    }
                }))
                .toList();
    }

    private static Map<String, String> options(Section section, Values keys) {
        Map<String, String> options = new TreeMap<>();
        section.keys().stream()
                .filter(key -> !key.equals(Gives.KEY))
                .forEach(key -> options.put(key.name(), Form.LABEL.text(keys.get(key))));
        return options;
    }

    private static Section section(Plugin plugin, String code) {
        if (!plugin.name().matches(WORD)) {
            throw new IllegalArgumentException(Text.quote(plugin.name()) + " is not of the form " + WORD);
        }
        List<Key<?>> keys = new ArrayList<>();
        new TreeMap<>(plugin.defaults()).forEach((name, fallback) -> {
            if (!name.matches(WORD) || RESERVED.contains(name)) {
                throw new IllegalArgumentException(Text.quote(name) + " cannot be the name of a key");
            }
            String help = "an option of the plug-in";
            Key<?> key = Scalars.decimal(fallback)
                    .<Key<?>>map(number -> Key.of(name, Scalars.NUMBER, number, help))
                    .orElseGet(() -> Key.of(name, Scalars.TEXT, fallback, help));
            keys.add(name.equals("inflation") ? key.unseeded() : key);
        });
        if (plugin instanceof Plugin.OfGenerator && !plugin.defaults().containsKey(Gives.KEY.name())) {
            keys.add(Gives.KEY);
        }
        return new Section(plugin.name(), "a plug-in: " + plugin.getClass().getName(), keys, Optional.empty(), code);
    }

    /** A digest of the plug-in's jar and of the libraries, so that another plug-in's jar changes none of its runs. */
    private static String code(Plugin plugin, List<InputFile> jars) {
        String own = plugin.getClass().getName().replace('.', '/') + ".class";
        return Digest.of(jars.stream()
                .filter(jar -> holds(jar, own) || !holds(jar, "META-INF/services/" + Plugin.class.getName()))
                .map(InputFile::sha256)
                .sorted()
                .toArray());
    }

    private static boolean holds(InputFile jar, String entry) {
        try (JarFile file = new JarFile(jar.path().toFile())) {
            return file.getEntry(entry) != null;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static URL url(InputFile jar, String place) {
        try {
            // A class loader would pass over a damaged jar in silence.
            new JarFile(jar.path().toFile()).close();
            return jar.path().toUri().toURL();
        } catch (IOException e) {
            throw new InputException(place, Text.quote(jar.written()) + " is not a jar; build it again");
        }
    }
}
