package org.pwv.knime.inside;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.io.File;
import java.lang.reflect.Constructor;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.knime.core.node.KNIMEConstants;

/** Holds each declaration in knime-signatures against the running KNIME. */
class SignaturesTest {
  private static final Set<String> ONLY_IN_58 = Set.of("FolderSelectionWidget");
  private static final Set<String> SINCE_59 =
      Set.of(
          "FileSelectionWidget", "WithFileSystem", "SingleFileSelectionMode", "FileSystemOption");

  @TestFactory
  Stream<DynamicTest> matches() throws Exception {
    Path root = Path.of(System.getProperty("pwv.signatures"));
    var loader =
        new URLClassLoader(new URL[] {root.toUri().toURL()}, ClassLoader.getPlatformClassLoader());
    List<String> names;
    try (Stream<Path> files = Files.walk(root)) {
      names =
          files
              .map(file -> root.relativize(file).toString().replace(File.separatorChar, '.'))
              .filter(name -> name.endsWith(".class"))
              .map(name -> name.substring(0, name.lastIndexOf('.')))
              .sorted()
              .toList();
    }
    assertThat(names).contains("org.knime.node.DefaultNodeFactory");
    return names.stream().map(name -> dynamicTest(name, () -> check(loader.loadClass(name))));
  }

  private static void check(Class<?> declared) throws ClassNotFoundException {
    Set<String> absent = KNIMEConstants.VERSION.startsWith("5.8.") ? SINCE_59 : ONLY_IN_58;
    if (absent.contains(declared.getSimpleName())) {
      assertThatThrownBy(() -> real(declared)).isInstanceOf(ClassNotFoundException.class);
      return;
    }
    Class<?> real = real(declared);
    assertThat(kind(real)).isEqualTo(kind(declared));
    for (Class<?> parent : parents(declared)) {
      assertThat(real).isAssignableTo(real(parent));
    }
    Set<String> offered = new TreeSet<>();
    Stream.of(real.getMethods(), real.getFields())
        .flatMap(Stream::of)
        .forEach(m -> offered.add(describe(m)));
    members(real).forEach(member -> offered.add(describe(member)));
    assertThat(members(declared).filter(SignaturesTest::isWritten).map(SignaturesTest::describe))
        .allSatisfy(member -> assertThat(offered).contains(member));
  }

  private static Class<?> real(Class<?> declared) throws ClassNotFoundException {
    return Class.forName(declared.getName(), false, SignaturesTest.class.getClassLoader());
  }

  private static List<Boolean> kind(Class<?> type) {
    return List.of(
        type.isInterface(),
        type.isEnum(),
        type.isAnnotation(),
        Modifier.isPublic(type.getModifiers()));
  }

  private static List<Class<?>> parents(Class<?> type) {
    return Stream.concat(Stream.ofNullable(type.getSuperclass()), Stream.of(type.getInterfaces()))
        .toList();
  }

  private static Stream<Member> members(Class<?> type) {
    return Stream.<Member[]>of(
            type.getDeclaredConstructors(), type.getDeclaredMethods(), type.getDeclaredFields())
        .flatMap(Stream::of)
        .filter(member -> (member.getModifiers() & (Modifier.PUBLIC | Modifier.PROTECTED)) != 0);
  }

  /**
   * The compiler gives a class a constructor if it declares none. The plugin calls one of those.
   */
  private static boolean isWritten(Member member) {
    return !(member instanceof Constructor<?> constructor)
        || constructor.getParameterCount() > 0
        || constructor.getName().matches(".*(CanceledExecutionException|Validation)");
  }

  /** All that the JVM compares when it links a call. */
  private static String describe(Member member) {
    String type =
        member instanceof Method method
            ? method.getReturnType().getName()
            : member instanceof Field field ? field.getType().getName() : "new";
    String parameters =
        member instanceof Executable call ? Arrays.toString(call.getParameterTypes()) : "";
    int modifiers = member.getModifiers() & (Modifier.STATIC | Modifier.PUBLIC);
    return Modifier.toString(modifiers) + " " + type + " " + member.getName() + parameters;
  }
}
