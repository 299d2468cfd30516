package org.drobench.generators.instance;

import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.drobench.generators.config.Key;
import org.drobench.generators.config.Name;
import org.drobench.generators.config.Values;
import org.drobench.generators.input.Names;
import org.drobench.model.Problem;

/** The names of a native instance that its problem does not have. */
public final class NativeNames {
    private NativeNames() {}

    /** The elements that {@code drop-unservable} left out. The root of a tree is not among them. */
    public static List<String> dropped(Values instance, Problem problem) {
        Names kept = Names.of(problem.elementNames());
        Names root = Names.of(
                instance.find(InstanceKeys.ROOT).stream().map(Name::text).toList());
        Set<String> exact = Set.copyOf(problem.elementNames());
        Stream<String> clients = instance.find(InstanceKeys.CLIENTS).orElse(List.of()).stream()
                .map(client -> client.get(InstanceKeys.NAME).text());
        // Terminals refer to nodes, perhaps in another spelling. The other lists define their names.
        return Stream.concat(
                        Stream.of(
                                        texts(instance, InstanceKeys.ELEMENTS),
                                        texts(instance, InstanceKeys.VERTICES),
                                        clients)
                                .flatMap(names -> names)
                                .filter(name -> !exact.contains(name)),
                        texts(instance, InstanceKeys.TERMINALS).filter(name -> !kept.knows(name) && !root.knows(name)))
                .distinct()
                .toList();
    }

    private static Stream<String> texts(Values instance, Key<List<Name>> key) {
        return instance.find(key).orElse(List.of()).stream().map(Name::text);
    }
}
