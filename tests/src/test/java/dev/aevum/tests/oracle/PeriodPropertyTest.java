package dev.aevum.tests.oracle;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.aevum.runtime.term.Variant;
import dev.aevum.tests.TestProgram;
import dev.aevum.tests.oracle.DatedPrograms.Generated;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Asking over a period gives what asking at each of its points gives, on every timeline. */
class PeriodPropertyTest {
  private static final int PROGRAMS = Integer.getInteger("periods.generated", 4);
  private static final long SEED = Long.getLong("periods.seed", 3);

  /** So many programs are compiled as one. */
  private static final int TOGETHER = 2;

  private static final int LAST = 17;

  @ParameterizedTest
  @EnumSource
  void everyAnnotationAgreesWithThePoints(Scale scale) throws IOException {
    Random random = new Random(SEED * 31 + scale.name().hashCode());
    List<String> faults = new ArrayList<>();
    long cases = 0;
    long changing = 0;
    long comparisons = 0;
    for (int done = 0; done < PROGRAMS; done += TOGETHER) {
      DatedPrograms programs = new DatedPrograms(random, scale, done / TOGETHER % 2 == 1);
      StringBuilder text = new StringBuilder(":- time_domain(" + scale.domain + ").\n");
      List<HistoryCase> batch = new ArrayList<>();
      for (int number = 0; number < TOGETHER; number++) {
        add(programs.next(), scale, number, text, batch);
      }
      Asker asker = new Asker(TestProgram.of(text.toString()));
      for (HistoryCase each : batch) {
        try {
          comparisons += each.check(asker, random);
        } catch (AssertionError fault) {
          faults.add(fault.getMessage() + "\nin\n" + String.join(".\n", each.source()) + ".");
        }
        cases++;
        changing += Set.copyOf(each.expected()).size() > 2 ? 1 : 0;
      }
    }
    System.out.println(scale + ": " + comparisons + " comparisons of a period with its points");
    faults.sort(Comparator.comparingInt(String::length));
    if (System.getProperty("periods.faults") != null) {
      Files.write(Path.of(System.getProperty("periods.faults"), scale + ".txt"), faults);
    }
    assertTrue(faults.isEmpty(), () -> faults.size() + " faults, such as " + faults.get(0));
    assertTrue(changing > cases / 10, "the programs hardly change over time");
  }

  /** Adds a program twice, static and dynamic, and its goals both as queries and as clauses. */
  private static void add(
      Generated program, Scale scale, int number, StringBuilder text, List<HistoryCase> cases) {
    Map<String, List<List<Variant>>> expected = expected(program, scale);
    for (String name : List.of("s" + number, "d" + number)) {
      UnaryOperator<String> spelt = line -> scale.forAevum(line).replace(DatedPrograms.OWN, name);
      List<String> source =
          program.source().stream()
              .filter(line -> name.startsWith("d") || !line.startsWith(":- dynamic"))
              .map(spelt)
              .toList();
      List<String> supplied = program.supplied().stream().map(spelt).toList();
      source.forEach(line -> text.append(line).append(".\n"));
      expected.forEach(
          (template, answers) -> {
            String goal = "(" + spelt.apply(template) + ")";
            cases.add(new HistoryCase(scale, goal, answers, program.steps(), source, supplied));
            if (!template.matches("\\w+\\(.\\)")) {
              String head = "goal" + cases.size() + "(X, Y)";
              text.append(name.startsWith("d") ? ":- dynamic(goal" + cases.size() + "/2).\n" : "");
              text.append(head).append(" :- ").append(goal).append(".\n");
              List<String> all =
                  Stream.concat(source.stream(), Stream.of(head + " :- " + goal)).toList();
              cases.add(new HistoryCase(scale, head, answers, program.steps(), all, supplied));
            }
          });
    }
  }

  /** For each goal, the oracle's answers at each point. */
  private static Map<String, List<List<Variant>>> expected(Generated program, Scale scale) {
    // With a body, equal facts do not merge, and those that a caller supplies must not.
    Stream<String> supplied = program.supplied().stream().map(fact -> fact + " :- true, true");
    List<String> source =
        Stream.concat(program.source().stream(), supplied).map(scale::forOracle).toList();
    PointwiseProlog oracle =
        new PointwiseProlog(source, scale.origin, scale.origin + scale.steps(12));
    Map<String, List<List<Variant>>> expected = new LinkedHashMap<>();
    for (String goal : program.goals()) {
      try {
        String pair = "(X-Y)-(" + scale.forOracle(goal) + ")";
        expected.put(
            goal,
            IntStream.rangeClosed(0, scale.steps(LAST))
                .mapToObj(t -> oracle.answers(pair, scale.origin + t))
                .toList());
      } catch (IllegalStateException cyclic) {
        assertEquals("the program makes a cyclic term", cyclic.getMessage());
      }
    }
    return expected;
  }
}
