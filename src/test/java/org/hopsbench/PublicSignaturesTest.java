package org.hopsbench;

import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.io.IOException;
import java.lang.reflect.AnnotatedElement;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Modifier;
import java.lang.reflect.Type;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.hopsbench.core.Internal;
import org.junit.jupiter.api.Test;

/**
 * Holds the library to {@code api/released.txt}, which is never edited, and {@code api/added.txt}, which only grows. A
 * line is a type, one of its supertypes, or one of its members.
 */
class PublicSignaturesTest {
    private static final List<String> PRESENT = new ClassFileImporter()
                    .withImportOption(new ImportOption.DoNotIncludeTests())
                    .withImportOption(location -> !location.contains("jmh_generated"))
                    .importPackages("org.hopsbench")
                    .stream()
                    .<Class<?>>map(JavaClass::reflect)
                    .filter(PublicSignaturesTest::isPromised)
                    .flatMap(PublicSignaturesTest::signatures)
                    .map(line -> line.replace("java.lang.", "").replace("org.hopsbench.", ""))
                    .sorted()
                    .toList();

    @Test
    void everyListedSignatureIsStillThere() throws IOException {
        assertThat(listed().stream().filter(line -> !PRESENT.contains(line))).isEmpty();
    }

    @Test
    void nothingBecomesPublicUnlisted() throws IOException {
        List<String> listed = listed();
        List<String> unlisted =
                PRESENT.stream().filter(line -> !listed.contains(line)).toList();
        Files.write(Path.of("target/unlisted-signatures.txt"), unlisted);
        assertThat(unlisted)
                .as("mark them @Internal, or promise them: cat target/unlisted-signatures.txt >> api/added.txt")
                .isEmpty();
    }

    @Test
    void aReleasedInterfaceAsksNothingMoreOfItsImplementations() throws IOException {
        List<String> released = Files.readAllLines(Path.of("api/released.txt"));
        assertThat(PRESENT.stream().filter(line -> line.contains(": public abstract ") && !released.contains(line)))
                .noneMatch(line -> released.contains(line.substring(0, line.indexOf(':')) + ": interface"));
    }

    private static List<String> listed() throws IOException {
        return Stream.concat(
                        Files.readAllLines(Path.of("api/released.txt")).stream(),
                        Files.readAllLines(Path.of("api/added.txt")).stream())
                .toList();
    }

    private static boolean isPromised(Class<?> type) {
        return Modifier.isPublic(type.getModifiers())
                && !type.isAnnotationPresent(Internal.class)
                && !type.getPackage().isAnnotationPresent(Internal.class)
                && (type.getEnclosingClass() == null || isPromised(type.getEnclosingClass()));
    }

    private static Stream<String> signatures(Class<?> type) {
        return Stream.of(
                        Stream.of(type.isInterface() ? "interface" : "class"),
                        Stream.concat(
                                        Stream.ofNullable(type.getGenericSuperclass()),
                                        Arrays.stream(type.getGenericInterfaces()))
                                .filter(parent -> parent != Object.class)
                                .map(Type::getTypeName)
                                .map("is a "::concat),
                        promised(type.getDeclaredFields()).map(Field::toGenericString),
                        promised(type.getDeclaredConstructors()).map(Executable::toGenericString),
                        promised(type.getDeclaredMethods()).map(Executable::toGenericString))
                .flatMap(lines -> lines)
                .map(line -> type.getName() + ": " + line.replace(type.getName() + ".", ""));
    }

    private static <T extends Member & AnnotatedElement> Stream<T> promised(T[] members) {
        return Arrays.stream(members)
                .filter(member -> (member.getModifiers() & (Modifier.PUBLIC | Modifier.PROTECTED)) != 0)
                .filter(member -> !member.isSynthetic() && !member.isAnnotationPresent(Internal.class));
    }
}
