package dev.aevum.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import dev.aevum.api.RuleBase;
import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Assertions;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.function.Executable;

/** Typed classes, compiled and called as a user would. */
class TypedClassTest {
  private static final Folder FOLDER = new Folder();
  private static final List<URLClassLoader> LOADERS = new ArrayList<>();
  private static final Outcome QUIET = new Outcome(0, "", "");
  private static final String FEE = ":- entry(fee(-amount:integer)).\n";

  @AfterAll
  static void remove() throws IOException {
    for (URLClassLoader loader : LOADERS) {
      loader.close();
    }
    FOLDER.close();
  }

  @TestFactory
  Stream<DynamicTest> aCallerOfAwkwardEntries() throws Exception {
    return calls("typed/awkward.pl", "Awkward", "Caller");
  }

  @TestFactory
  Stream<DynamicTest> aCallerOfNamedTypesAndTypedInputs() throws Exception {
    return calls("typed/homes.pl", "Homes", "HomesCaller");
  }

  @Test
  void fieldsThatJavaCannotTellApartAreRefused() {
    String source = ":- type(pair, record([ab:atom, a_b:atom])).\n:- entry(p(+x:pair)).\np(_).";
    assertRefused("a_b of the record pair", FOLDER.write("pair.pl", source), "--class", "Pairs");
  }

  private static Stream<DynamicTest> calls(String rules, String typed, String caller)
      throws Exception {
    Outcome printed =
        Outcome.aevum("build", rules, "--class", "com.example." + typed, "--emit", "java");
    assertEquals("", printed.err());
    assertTrue(printed.out().chars().allMatch(unit -> unit < 0x80));
    Path classes = FOLDER.path().resolve(typed);
    Path jar = classes.resolve("com/example/" + typed + ".jar");
    assertEquals(QUIET, Outcome.aevum("build", rules, "--library", "-o", jar));
    String api = home(RuleBase.class);
    Path source = FOLDER.write(typed + ".java", printed.out());
    javac("-Xlint:all", "-Xdoclint:all/protected", "-cp", api, "-d", classes, source);
    String path = System.getProperty("java.class.path") + File.pathSeparator + classes;
    javac("-encoding", "UTF-8", "-cp", path, "-d", classes, "typed/" + caller + ".java");

    List<Method> tests =
        Arrays.stream(loader(classes).loadClass("com.example." + caller).getMethods())
            .filter(method -> method.getDeclaringClass() != Object.class)
            .toList();
    assertFalse(tests.isEmpty());
    return tests.stream().map(test -> dynamicTest(test.getName(), () -> invoke(test, null)));
  }

  @Test
  void libraryJarsWithClassesShareAClassPathAndCheckWhatTheyWrap() throws Throwable {
    Path first = library("first", FEE + "fee(1).", "--class", "one.Fees");
    Path second = library("second", FEE + "fee(2).", "--class", "Fees");
    ClassLoader both = loader(first, second);
    Class<?> fees = both.loadClass("one.Fees");
    assertEquals("[Fee[amount=1]]", fee(invoke(fees.getMethod("load"), null)));
    assertEquals("[Fee[amount=2]]", fee(invoke(both.loadClass("Fees").getMethod("load"), null)));

    Method of = fees.getMethod("of", RuleBase.class);
    RuleBase later = RuleBase.load(library("later", FEE + ":- entry(more).\nmore.\nfee(3)."));
    assertEquals("[Fee[amount=3]]", fee(invoke(of, null, later)));
    RuleBase changed = RuleBase.load(library("changed", ":- entry(fee(-amount:atom)).\nfee(a)."));
    assertEquals(
        "Fees was generated for the entry fee(-amount:integer), but the rule base declares"
            + " fee(-amount:atom)",
        refusal(() -> invoke(of, null, changed)));
    RuleBase other = RuleBase.load(library("other", "fee(1)."));
    assertTrue(refusal(() -> invoke(of, null, other)).contains("no entry named fee"));

    assertEquals(
        RuleBase.load(library("first", FEE + "fee(1).")).revision(),
        RuleBase.load(library("first", FEE + "fee(1).", "--class", "one.Fees")).revision());
    byte[] before = Files.readAllBytes(first);
    Path again = library("first", FEE + "fee(1).", "--class", "one.Fees");
    Assertions.assertArrayEquals(before, Files.readAllBytes(again));
  }

  @Test
  void aNameThatJavaRefusesIsExplained() {
    Map.of(
            "com.new.Fees", "new is a keyword",
            "com..Fees", "ASCII letters",
            "../Fees", "ASCII letters",
            "com.example", "must start with a capital",
            "com.example.List", "uses a type named List",
            "java.util.Fees", "belongs to Java")
        .forEach((name, cause) -> assertRefused(cause, "typed/awkward.pl", "--class", name));
    assertRefused("give --class", "typed/awkward.pl");
  }

  @Test
  void anEntryBeyondTheLimitOfTheJvmIsRefused() {
    assertEquals(
        0, Outcome.aevum("build", wide(127), "--class", "Wide", "--emit", "java").status());
    assertRefused("wide has more arguments", wide(128), "--class", "Wide");
  }

  private static Path wide(int longs) {
    String declared =
        IntStream.range(0, longs)
            .mapToObj(i -> "+a" + i + ":integer")
            .collect(Collectors.joining(","));
    return FOLDER.write(
        "wide.pl", ":- entry(wide(" + declared + ")).\nwide(" + "_,".repeat(longs - 1) + "_).");
  }

  private static void assertRefused(String cause, Object... arguments) {
    Outcome outcome =
        Outcome.aevum(
            Stream.concat(Stream.of("build", "--emit", "java"), Stream.of(arguments)).toArray());
    assertEquals(2, outcome.status());
    assertTrue(outcome.err().contains(cause), outcome.err());
  }

  private static Path library(String name, String source, String... options) {
    Path jar = FOLDER.path().resolve(name + ".jar");
    Stream<Object> build =
        Stream.of("build", FOLDER.write(name + ".pl", source), "--library", "-o", jar);
    assertEquals(QUIET, Outcome.aevum(Stream.concat(build, Stream.of(options)).toArray()));
    return jar;
  }

  private static String refusal(Executable call) {
    return assertThrows(IllegalArgumentException.class, call).getMessage();
  }

  private static String fee(Object typed) throws Throwable {
    return invoke(typed.getClass().getMethod("fee"), typed).toString();
  }

  private static Object invoke(Method method, Object receiver, Object... arguments)
      throws Throwable {
    try {
      return method.invoke(receiver, arguments);
    } catch (InvocationTargetException e) {
      throw e.getCause();
    }
  }

  private static void javac(Object... arguments) {
    ByteArrayOutputStream messages = new ByteArrayOutputStream();
    String[] words =
        Stream.concat(Stream.of("-proc:none"), Stream.of(arguments))
            .map(Object::toString)
            .toArray(String[]::new);
    int status = ToolProvider.getSystemJavaCompiler().run(null, messages, messages, words);
    assertEquals("", messages.toString(StandardCharsets.UTF_8));
    assertEquals(0, status);
  }

  private static String home(Class<?> type) throws Exception {
    return Path.of(type.getProtectionDomain().getCodeSource().getLocation().toURI()).toString();
  }

  private static ClassLoader loader(Path... path) throws IOException {
    URL[] urls = new URL[path.length];
    for (int i = 0; i < urls.length; i++) {
      urls[i] = path[i].toUri().toURL();
    }
    URLClassLoader loader = new URLClassLoader(urls, TypedClassTest.class.getClassLoader());
    LOADERS.add(loader);
    return loader;
  }
}
