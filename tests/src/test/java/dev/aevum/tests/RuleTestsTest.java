package dev.aevum.tests;

import static dev.aevum.tests.Outcome.aevum;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.aevum.compiler.Compilation;
import dev.aevum.compiler.Compiler;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.w3c.dom.Element;

/** {@code aevum test}, on the programs in {@code rule-tests}. */
class RuleTestsTest {
  private static final Path CASES = Path.of("rule-tests");

  private final Folder folder = new Folder();

  @AfterEach
  void deleteFolder() {
    folder.close();
  }

  private static void assertPrints(String expected, int status, Outcome outcome)
      throws IOException {
    assertEquals(
        Files.readString(CASES.resolve(expected)),
        (outcome.err() + outcome.out()).replace(CASES + File.separator, ""));
    assertEquals(status, outcome.status());
  }

  @Test
  void everyOptionCanPass() {
    assertEquals(
        new Outcome(0, "31 passed, 0 failed\n", ""), aevum("test", CASES.resolve("passing.plt")));
  }

  @Test
  void theBenefitExamplePassesItsTestsAndChecks() {
    assertPassesTestsAndChecks("../examples/benefit/benefit.pl", 21);
  }

  @Test
  void theSameSchemeWithoutValuesOrTypedInputsStillPasses() {
    assertPassesTestsAndChecks("programs/benefit/benefit.pl", 22);
  }

  private static void assertPassesTestsAndChecks(String scheme, int tests) {
    assertEquals(new Outcome(0, tests + " passed, 0 failed\n", ""), aevum("test", scheme));
    assertEquals(new Outcome(0, "", ""), aevum("check", scheme, "--strict", "--at", "2023-03-01"));
  }

  @Test
  void testsSeeTheirModuleAndLeaveItAsItIs() {
    assertEquals(
        new Outcome(0, "6 passed, 0 failed\n", ""), aevum("test", CASES.resolve("modules.pl")));
  }

  @Test
  void everyOptionCanFail() throws Exception {
    Path xml = folder.path().resolve("new/results.xml");
    assertPrints(
        "failing.expected",
        1,
        aevum("test", CASES.resolve("failing.pl"), "--at", "2025", "--junit", xml));
    Element root =
        DocumentBuilderFactory.newInstance()
            .newDocumentBuilder()
            .parse(xml.toFile())
            .getDocumentElement();
    Map.of("tests", "testcase", "failures", "failure", "errors", "error")
        .forEach(
            (total, tag) ->
                assertEquals(
                    root.getAttribute(total), "" + root.getElementsByTagName(tag).getLength()));
    assertEquals("11", root.getAttribute("failures"));
    assertEquals(4, root.getElementsByTagName("skipped").getLength());
    assertEquals(
        "asking <child>\n\\x1b\\[2J",
        root.getElementsByTagName("system-out").item(0).getTextContent());
  }

  @Test
  void coverageListsWhatGaveNoAnswer() throws IOException {
    assertPrints("coverage.expected", 0, aevum("test", CASES.resolve("coverage.pl"), "--coverage"));
  }

  @Test
  void aProgramIsTheSameWithoutItsTests() {
    String rule = "open th [2000, inf] :- in(1, 2).\n";
    String block =
        ":- begin_tests(t). :- op(1, xfx, in). :- set_prolog_flag(decimals, exact). :- write(x)."
            + " test(a) :- open at '2020-01-01'. :- end_tests(t). ";
    folder.write("with/rules.plt", "this is no Prolog");
    Map<String, byte[]> with = files(folder.write("with/rules.pl", block + rule));
    Map<String, byte[]> without = files(folder.write("without/rules.pl", rule));
    assertEquals(without.keySet(), with.keySet());
    without.forEach((name, bytes) -> assertArrayEquals(bytes, with.get(name), name));
  }

  private static Map<String, byte[]> files(Path source) {
    Compilation compilation = Compiler.compile(List.of(source));
    assertTrue(compilation.succeeded());
    return compilation.files();
  }

  @Test
  void objectsAreInMemoryAndMadeAgainForEachTest() {
    assertEquals(
        new Outcome(0, "2 passed, 0 failed\n", ""), aevum("test", CASES.resolve("stock.isto")));
  }

  @Test
  void whatTestsAloneLoadIsTheProgram() {
    folder.write("rules.pl", ":- input(p/1).\nq(X) th ['2020-01-01', inf] :- p(X).\n");
    Path tests =
        folder.write(
            "test/all.plt",
            """
            :- ensure_loaded('../rules').
            :- begin_tests(t).
            test(a, [given([p(1)]), T == '2020-01-01']) :- q(1) during [T, _], !.
            """);
    assertEquals(new Outcome(0, "1 passed, 0 failed\n", ""), aevum("test", tests));
  }

  @Test
  void aLoneFileOfTestsReadsNumbersAsTheProgramDoes() {
    folder.write("rates.csv", "rate\n0.19\n");
    Path rules =
        folder.write(
            "rules.pl",
            """
            :- set_prolog_flag(decimals, exact).
            :- facts(rate/1, 'rates.csv', [columns([rate:decimal])]).
            """);
    Path tests = folder.write("lone.plt", ":- begin_tests(t). test(a, R == 0.19) :- rate(R).");
    assertEquals(new Outcome(0, "1 passed, 0 failed\n", ""), aevum("test", rules, tests));
  }

  @Test
  void nothingToRunIsNoSuccess() {
    Outcome none = aevum("test", folder.write("bare.pl", "test(a) :- true.\n"));
    assertEquals(1, none.status());
    assertTrue(none.err().startsWith("error: there are no tests"), none.err());
    Path tests = folder.write("a.pl", ":- begin_tests(t). test(a) :- true. :- end_tests(t).");
    assertEquals(
        new Outcome(1, "", "error: no test has a block:name that --filter matches\n"),
        aevum("test", tests, "--filter", "t:b"));
  }

  @Test
  void aStartThatHaltsIsNoSuccess() {
    Outcome outcome =
        aevum(
            "test",
            folder.write("a.pl", ":- halt. :- begin_tests(t). test(a) :- true. :- end_tests(t)."));
    assertEquals(3, outcome.status());
    assertTrue(outcome.err().startsWith("error: the directive at a.pl:1 halts"), outcome.err());
  }
}
