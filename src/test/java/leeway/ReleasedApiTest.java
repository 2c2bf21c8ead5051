package leeway;

import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.io.IOException;
import java.lang.reflect.Member;
import java.lang.reflect.Modifier;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import leeway.model.Formula;
import org.junit.jupiter.api.Test;

/** A program written against a release must link against every later one. */
class ReleasedApiTest {
    private static final Set<String> API = Set.of("leeway", "leeway.model", "leeway.result");
    private static final Path RELEASED = Path.of("src/test/resources/released-api.txt");

    /** With -Drelease, today's signatures are added to the list. None is ever taken off it. */
    @Test
    void everyReleasedSignatureIsStillThere() throws IOException {
        Set<String> today =
                apiTypes().flatMap(ReleasedApiTest::signatures).collect(Collectors.toCollection(TreeSet::new));
        List<String> released = Files.readAllLines(RELEASED);

        assertThat(released).filteredOn(signature -> !today.contains(signature)).isEmpty();
        if (System.getProperty("release") != null) {
            Files.write(RELEASED, today);
        }
    }

    @Test
    void aProgramsOwnFormulaNeedsOneMethod() {
        assertThat(Formula.class.getMethods())
                .filteredOn(method -> Modifier.isAbstract(method.getModifiers()))
                .hasSize(1);
    }

    private static Stream<Class<?>> apiTypes() {
        return new ClassFileImporter()
                .importPath("target/classes").stream()
                        .filter(type -> API.contains(type.getPackageName()))
                        .<Class<?>>map(JavaClass::reflect)
                        .filter(ReleasedApiTest::isVisible);
    }

    private static boolean isVisible(Class<?> type) {
        return Modifier.isPublic(type.getModifiers())
                && (type.getEnclosingClass() == null || isVisible(type.getEnclosingClass()));
    }

    private static Stream<String> signatures(Class<?> type) {
        String kind = kindOf(type);
        return Stream.of(
                        Stream.of(kind + type.getName()),
                        Stream.concat(
                                        Stream.ofNullable(type.getGenericSuperclass()),
                                        Arrays.stream(type.getGenericInterfaces()))
                                .map(parent -> type.getName() + " is a " + parent.getTypeName()),
                        Arrays.stream(type.getDeclaredConstructors())
                                .filter(ReleasedApiTest::isOffered)
                                .map(made -> made.toGenericString()),
                        Arrays.stream(type.getDeclaredMethods())
                                .filter(ReleasedApiTest::isOffered)
                                .map(method -> method.toGenericString()),
                        Arrays.stream(type.getDeclaredFields())
                                .filter(ReleasedApiTest::isOffered)
                                .map(field -> field.toGenericString()))
                .flatMap(lines -> lines)
                .map(line -> line.replace("final ", ""));
    }

    private static boolean isOffered(Member member) {
        return Modifier.isPublic(member.getModifiers()) && !member.isSynthetic();
    }

    private static String kindOf(Class<?> type) {
        if (type.isEnum()) {
            return "enum ";
        } else if (type.isRecord()) {
            return "record ";
        }
        return type.isInterface() ? "interface " : "class ";
    }
}
