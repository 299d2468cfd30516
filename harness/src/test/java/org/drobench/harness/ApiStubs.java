package org.drobench.harness;

import java.io.IOException;
import java.io.StringWriter;
import java.lang.reflect.Constructor;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Type;
import java.lang.reflect.TypeVariable;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.tools.JavaFileObject;
import javax.tools.SimpleJavaFileObject;
import javax.tools.ToolProvider;

/**
 * The public classes as Java source without bodies, so that a release's API can be kept as text and compiled again.
 *
 * <p>A record is written as a final class, and nothing is sealed: {@link ClosedTypes} keeps track of both.
 */
final class ApiStubs {
    private static final int KEPT =
            Modifier.PUBLIC | Modifier.PROTECTED | Modifier.STATIC | Modifier.FINAL | Modifier.ABSTRACT;

    private ApiStubs() {}

    /** One compilation unit for each top-level class, each starting with its {@code package} line. */
    static String of(Stream<Class<?>> classes) {
        return classes.filter(type -> type.getEnclosingClass() == null)
                .sorted(Comparator.comparing(Class::getName))
                .map(type -> "package " + type.getPackageName() + ";\n"
                        + declaration(type).replace(type.getPackageName() + ".", ""))
                .collect(Collectors.joining("\n"));
    }

    /** Compiles such text, and returns the folder of classes. */
    static Path compile(String stubs, Path folder) throws IOException {
        List<JavaFileObject> units = new ArrayList<>();
        for (String unit : stubs.split("(?m)^(?=package )", -1)) {
            units.add(new SimpleJavaFileObject(URI.create("stub:/" + units.size()), JavaFileObject.Kind.SOURCE) {
                @Override
                public CharSequence getCharContent(boolean ignoreEncodingErrors) {
                    return unit;
                }

                @Override
                public boolean isNameCompatible(String simpleName, Kind kind) {
                    return !simpleName.equals("module-info") && !simpleName.equals("package-info");
                }
            });
        }
        StringWriter errors = new StringWriter();
        List<String> options = List.of("-proc:none", "--release", "17", "-d", Files.createDirectories(folder) + "");
        if (!ToolProvider.getSystemJavaCompiler()
                .getTask(errors, null, null, options, null, units)
                .call()) {
            throw new IllegalArgumentException(errors.toString());
        }
        return folder;
    }

    private static String declaration(Class<?> type) {
        StringBuilder body = new StringBuilder();
        if (type.isEnum()) {
            body.append(Arrays.stream(type.getEnumConstants())
                    .map(constant -> ((Enum<?>) constant).name())
                    .collect(Collectors.joining(", ", "", ";\n")));
        } else if (!type.isInterface()
                && SurfaceTest.members(type)
                        .noneMatch(member -> member instanceof Constructor<?> made && made.getParameterCount() == 0)) {
            body.append(type.getSimpleName()).append("() {}\n");
        }
        SurfaceTest.members(type)
                .filter(member -> !(member instanceof Field field && field.isEnumConstant()))
                .map(ApiStubs::declaration)
                .sorted()
                .forEach(body::append);
        Arrays.stream(type.getDeclaredClasses())
                .filter(SurfaceTest::isPublic)
                .map(ApiStubs::declaration)
                .sorted()
                .forEach(body::append);
        return heading(type) + " {\n" + body.toString().indent(2) + "}\n";
    }

    private static String heading(Class<?> type) {
        String name = type.getSimpleName() + variables(type.getTypeParameters());
        if (type.isAnnotation()) {
            return "public @interface " + name;
        }
        String parents = list(
                type.isInterface() ? " extends " : " implements ",
                Arrays.stream(type.getGenericInterfaces()).filter(ApiStubs::isPromised));
        if (type.isInterface() || type.isEnum()) {
            return (type.isEnum() ? "public enum " : "public interface ") + name + parents;
        }
        return Modifier.toString(type.getModifiers() & KEPT) + " class " + name
                + list(" extends ", Stream.of(type.getGenericSuperclass()).filter(ApiStubs::isPromised))
                + parents;
    }

    private static boolean isPromised(Type parent) {
        return !(parent instanceof Class<?> type)
                || (type != Object.class && type != Record.class && SurfaceTest.isPublic(type));
    }

    private static String declaration(Member member) {
        String modifiers = Modifier.toString(member.getModifiers() & KEPT);
        if (member instanceof Field field) {
            String type = name(field.getGenericType());
            String value = field.getType().isPrimitive() ? "(" + type + ") (Object) null" : "null";
            return modifiers + " " + type + " " + field.getName() + " = " + value + ";\n";
        }
        Executable code = (Executable) member;
        Type[] parameters = code.getGenericParameterTypes();
        String arguments = IntStream.range(0, parameters.length)
                .mapToObj(index -> name(parameters[index]) + " p" + index)
                .collect(Collectors.joining(", "));
        return modifiers + (code instanceof Method method && method.isDefault() ? " default" : "")
                + variables(code.getTypeParameters()) + " "
                + (code instanceof Method method
                        ? name(method.getGenericReturnType()) + " " + method.getName()
                        : code.getDeclaringClass().getSimpleName())
                + "(" + (code.isVarArgs() ? arguments.replaceFirst("\\[\\]( p\\d+)$", "...$1") : arguments) + ")"
                + list(" throws ", Arrays.stream(code.getGenericExceptionTypes()))
                + (Modifier.isAbstract(code.getModifiers()) ? ";\n" : " { throw null; }\n");
    }

    private static String variables(TypeVariable<?>[] variables) {
        return variables.length == 0
                ? ""
                : Arrays.stream(variables)
                        .map(variable -> variable.getName() + " extends "
                                + Arrays.stream(variable.getBounds())
                                        .map(ApiStubs::name)
                                        .collect(Collectors.joining(" & ")))
                        .collect(Collectors.joining(", ", "<", ">"));
    }

    private static String list(String keyword, Stream<Type> types) {
        String names = types.map(ApiStubs::name).collect(Collectors.joining(", "));
        return names.isEmpty() ? "" : keyword + names;
    }

    private static String name(Type type) {
        return type.getTypeName().replace('$', '.').replaceAll("java\\.lang\\.(?=[A-Z])", "");
    }
}
