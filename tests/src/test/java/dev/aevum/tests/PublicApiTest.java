package dev.aevum.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.io.IOException;
import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Type;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** The exported package stands alone, and keeps all that it has released. */
class PublicApiTest {
  private static final Path RELEASED = Path.of("fixtures/api.txt");
  private static final Pattern TYPE_NAME = Pattern.compile("\\b(?:[a-z]\\w*\\.)+[A-Z][\\w$]*");

  private static final List<Class<?>> TYPES =
      new ClassFileImporter()
              .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
              .importPackages("dev.aevum.api")
              .stream()
              .<Class<?>>map(JavaClass::reflect)
              .filter(PublicApiTest::isVisible)
              .toList();

  @Test
  void signaturesMentionOnlyTheApiAndTheJdk() {
    Set<String> api = TYPES.stream().map(Class::getName).collect(Collectors.toSet());
    assertTrue(api.contains("dev.aevum.api.RuleBase"));
    for (String line : listing()) {
      for (String type : TYPE_NAME.matcher(line).results().map(MatchResult::group).toList()) {
        assertTrue(type.startsWith("java.") || api.contains(type), type + " shows in " + line);
      }
    }
  }

  @Test
  void nothingReleasedHasGone() throws IOException {
    Set<String> gone = new TreeSet<>(Files.readAllLines(RELEASED));
    gone.removeAll(shortListing());
    assertEquals("", String.join("\n", gone), "callers compile against these");
  }

  /** With {@code -Dapi.release=true} the additions are written to the listing. */
  @Test
  void everythingPublicIsListed() throws IOException {
    Set<String> listed = new TreeSet<>(Files.readAllLines(RELEASED));
    Set<String> added = shortListing();
    if (Boolean.getBoolean("api.release")) {
      listed.addAll(added);
      Files.write(RELEASED, listed);
    }
    added.removeAll(listed);
    assertEquals("", String.join("\n", added), "to release these, run with -Dapi.release=true");
  }

  private static Set<String> shortListing() {
    return listing().stream()
        .map(line -> line.replace("dev.aevum.api.", "").replace("java.lang.", ""))
        .collect(Collectors.toCollection(TreeSet::new));
  }

  /**
   * A line for each type, each of its supertypes and each member, so that additions change none.
   */
  private static List<String> listing() {
    List<String> lines = new ArrayList<>();
    for (Class<?> type : TYPES) {
      String lead = type.getName() + ": ";
      lines.add(lead + type.toGenericString());
      Stream.concat(
              Stream.ofNullable(type.getGenericSuperclass()),
              Stream.of(type.getGenericInterfaces()))
          .filter(parent -> parent != Object.class)
          .map(Type::getTypeName)
          .forEach(parent -> lines.add(lead + "is a " + parent));
      for (Field field : type.getDeclaredFields()) {
        if (isVisible(field.getModifiers())) {
          lines.add(
              lead
                  + kept(field.getModifiers())
                  + field.getGenericType().getTypeName()
                  + " "
                  + field.getName());
        }
      }
      for (Constructor<?> constructor : type.getDeclaredConstructors()) {
        if (isVisible(constructor.getModifiers())) {
          lines.add(lead + "new" + parameters(constructor));
        }
      }
      for (Method method : type.getDeclaredMethods()) {
        if (isVisible(method.getModifiers()) && !method.isSynthetic()) {
          String result = method.getGenericReturnType().getTypeName();
          lines.add(
              lead
                  + kept(method.getModifiers())
                  + result
                  + " "
                  + method.getName()
                  + parameters(method));
        }
      }
    }
    return lines;
  }

  private static String parameters(java.lang.reflect.Executable code) {
    String thrown = names(code.getGenericExceptionTypes());
    String types = names(code.getGenericParameterTypes());
    return "("
        + (code.isVarArgs() ? types.replaceFirst("\\[]$", "...") : types)
        + ")"
        + (thrown.isEmpty() ? "" : " throws " + thrown);
  }

  private static String names(Type[] types) {
    return Stream.of(types).map(Type::getTypeName).collect(Collectors.joining(", "));
  }

  /** The modifiers that a caller can depend on. */
  private static String kept(int modifiers) {
    String text =
        Modifier.toString(modifiers & (Modifier.STATIC | Modifier.ABSTRACT | Modifier.PROTECTED));
    return text.isEmpty() ? "" : text + " ";
  }

  private static boolean isVisible(Class<?> type) {
    return isVisible(type.getModifiers())
        && (type.getEnclosingClass() == null || isVisible(type.getEnclosingClass()));
  }

  private static boolean isVisible(int modifiers) {
    return Modifier.isPublic(modifiers) || Modifier.isProtected(modifiers);
  }
}
