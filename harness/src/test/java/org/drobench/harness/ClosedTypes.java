package org.drobench.harness;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * One line for each record, enum and sealed type, with its components, constants or subtypes. A record pattern or an
 * exhaustive switch stops compiling when these change, and japicmp does not count that as a break.
 */
final class ClosedTypes {
    private ClosedTypes() {}

    static List<String> of(Stream<Class<?>> classes) {
        return classes.filter(type -> type.isRecord() || type.isEnum() || type.isSealed())
                .map(type -> type.getName() + ": " + parts(type).collect(Collectors.joining(", ")))
                .map(line -> line.replaceAll("([a-z]+\\.)+(?=[A-Z])(?!.*: )", ""))
                .sorted()
                .toList();
    }

    private static Stream<String> parts(Class<?> type) {
        if (type.isRecord()) {
            return Arrays.stream(type.getRecordComponents())
                    .map(component -> component.getGenericType().getTypeName() + " " + component.getName());
        }
        return type.isEnum()
                ? Arrays.stream(type.getEnumConstants()).map(constant -> ((Enum<?>) constant).name())
                : Arrays.stream(type.getPermittedSubclasses())
                        .map(Class::getSimpleName)
                        .sorted();
    }
}
