package org.pepgraph.knime.tests;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;

import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.lang.reflect.Constructor;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.junit.Rule;
import org.junit.Test;
import org.junit.rules.TemporaryFolder;
import org.pepgraph.testing.Folders;

/** The shipped bridge is compiled against our declarations, so they must be true of real KNIME. */
public class DeclarationsTest {
  private static final Path DECLARED =
      Folders.project("target-platform/knime-declarations/target/classes");

  private static final int KIND =
      Modifier.PUBLIC | Modifier.PROTECTED | Modifier.STATIC | Modifier.INTERFACE;

  @Rule public final TemporaryFolder temporary = new TemporaryFolder();

  @Test
  public void everyDeclarationMatchesTheRealClass() throws Exception {
    List<String> faults = new ArrayList<>();
    List<Path> classes = Trees.files(DECLARED, ".class");
    try (URLClassLoader real = loader(Trees.files(Installation.home().resolve("plugins"), ".jar"));
        URLClassLoader ours = loader(List.of(DECLARED))) {
      for (Path file : classes) {
        String name =
            DECLARED
                .relativize(file)
                .toString()
                .replace(File.separatorChar, '.')
                .replaceAll("\\.class$", "");
        compare(ours.loadClass(name), real.loadClass(name), faults);
      }
    }
    assertFalse(classes.isEmpty());
    assertEquals(List.of(), faults);
  }

  /** Finds what the comparison cannot: an abstract method that we neither declare nor implement. */
  @Test
  public void theBridgeCompilesAgainstTheInstallation() throws IOException {
    String classpath =
        Trees.files(Installation.home().resolve("plugins"), ".jar").stream()
            .map(jar -> File.pathSeparator + jar)
            .collect(Collectors.joining("", System.getProperty("java.class.path"), ""));
    List<String> arguments =
        new ArrayList<>(
            List.of("-proc:none", "-cp", classpath, "-d", temporary.getRoot().getPath()));
    Trees.files(Folders.project("plugins/org.pepgraph.knime/src/main/java"), ".java")
        .forEach(source -> arguments.add(source.toString()));
    ByteArrayOutputStream errors = new ByteArrayOutputStream();
    int exit =
        ToolProvider.getSystemJavaCompiler()
            .run(null, null, errors, arguments.toArray(String[]::new));
    assertEquals(errors.toString(), 0, exit);
  }

  /** A constant would be copied into the bridge, and never be looked up in KNIME. */
  @Test
  public void noDeclaredFieldCanBeInlined() throws IOException {
    for (Path file : Trees.files(DECLARED, ".class")) {
      assertFalse(
          file.toString(),
          Files.readString(file, StandardCharsets.ISO_8859_1).contains("ConstantValue"));
    }
  }

  private static void compare(Class<?> ours, Class<?> real, List<String> faults) {
    if (!fits(ours.getModifiers(), real.getModifiers())) {
      faults.add(ours + " is really " + Modifier.toString(real.getModifiers()));
    }
    List<String> realAncestors = lineage(real).map(Class::getName).toList();
    lineage(ours)
        .filter(ancestor -> !realAncestors.contains(ancestor.getName()))
        .forEach(ancestor -> faults.add(ours + " does not extend " + ancestor));

    List<Member> candidates =
        lineage(real)
            .flatMap(DeclarationsTest::members)
            .filter(
                member -> !(member instanceof Constructor<?>) || member.getDeclaringClass() == real)
            .toList();
    for (Member declared : members(ours).toList()) {
      if (candidates.stream()
          .noneMatch(
              member ->
                  descriptor(member).equals(descriptor(declared))
                      && fits(declared.getModifiers(), member.getModifiers()))) {
        faults.add(declared + " has no match");
      }
    }
  }

  /** What we leave open to overriding must really be so. */
  private static boolean fits(int ours, int real) {
    return (ours & KIND) == (real & KIND) && (Modifier.isFinal(ours) || !Modifier.isFinal(real));
  }

  private static Stream<Class<?>> lineage(Class<?> type) {
    Stream<Class<?>> parents =
        Stream.concat(Stream.ofNullable(type.getSuperclass()), Arrays.stream(type.getInterfaces()));
    return Stream.concat(Stream.of(type), parents.flatMap(DeclarationsTest::lineage));
  }

  private static Stream<Member> members(Class<?> type) {
    return Stream.<Member[]>of(
            type.getDeclaredFields(), type.getDeclaredConstructors(), type.getDeclaredMethods())
        .flatMap(Arrays::stream)
        .filter(member -> !Modifier.isPrivate(member.getModifiers()));
  }

  private static String descriptor(Member member) {
    if (member instanceof Field field) {
      return field.getName() + " " + field.getType();
    }
    String result = member instanceof Method method ? method.getReturnType().getName() : "";
    return member.getName() + Arrays.toString(((Executable) member).getParameterTypes()) + result;
  }

  private static URLClassLoader loader(List<Path> classpath) throws IOException {
    List<URL> urls = new ArrayList<>();
    for (Path entry : classpath) {
      urls.add(entry.toUri().toURL());
    }
    return new URLClassLoader(urls.toArray(URL[]::new), ClassLoader.getPlatformClassLoader());
  }
}
