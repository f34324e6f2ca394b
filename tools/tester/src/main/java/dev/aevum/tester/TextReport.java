package dev.aevum.tester;

import dev.aevum.compiler.diagnostic.Position;
import dev.aevum.compiler.source.Countable;
import dev.aevum.engine.syntax.Escaping;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/**
 * Results for a person, as lines.
 *
 * <pre>
 * fees.plt:4: failed: fees:adult, at 2023-05-01
 *     wrong value of Fee
 *     expected: 45
 *     actual:   40
 * </pre>
 */
public final class TextReport {
  private static final String INDENT = "    ";

  private TextReport() {}

  /** What there is to say about a result, which for a plain pass is nothing. */
  public static List<String> of(Result result) {
    if (result.verdict().lines().isEmpty()) {
      return List.of();
    }
    List<String> lines = new ArrayList<>(account(result));
    if (!result.output().isEmpty()) {
      lines.add(INDENT + "output:");
      result.output().lines().forEach(line -> lines.add(INDENT + "| " + printable(line)));
    }
    return lines;
  }

  /** A result without the test's output. */
  static List<String> account(Result result) {
    Verdict verdict = result.verdict();
    String word =
        verdict.kind() == Verdict.Kind.PASSED
            ? "warning"
            : verdict.kind().name().toLowerCase(Locale.ROOT);
    String time = verdict.isBad() && result.time() != null ? ", at " + result.time() : "";
    String title =
        place(result.position()) + ": " + word + ": " + result.block() + ":" + result.name() + time;
    return Stream.concat(
            Stream.of(title), verdict.lines().stream().flatMap(String::lines).map(INDENT::concat))
        .map(TextReport::printable)
        .toList();
  }

  /** What no test used, and then how much was used. */
  public static List<String> coverage(Report report) {
    List<String> lines = new ArrayList<>();
    for (Countable unused : report.unused()) {
      String what =
          switch (unused.kind()) {
            case CLAUSE -> "this clause";
            case FACTS -> "any of these " + unused.size() + " facts";
            case TABLE -> "any row of this table";
          };
      lines.add(
          printable(
              place(unused.position()) + ": no test used " + what + " of " + unused.predicate()));
    }
    int all = report.counted().size();
    lines.add("clauses used: " + (all - report.unused().size()) + " of " + all);
    return lines;
  }

  public static String summary(Report report) {
    List<Result> results = report.results();
    long failed = results.stream().filter(result -> result.verdict().isBad()).count();
    long skipped = Report.count(results, Verdict.Kind.SKIPPED);
    return Report.count(results, Verdict.Kind.PASSED)
        + " passed, "
        + failed
        + " failed"
        + (skipped == 0 ? "" : ", " + skipped + " skipped");
  }

  private static String place(Position position) {
    return position.file().name() + ":" + position.line();
  }

  /** One line that neither a terminal nor an XML parser can take for anything but text. */
  static String printable(String text) {
    return Escaping.escape(
        text,
        c ->
            (Character.isISOControl(c) && c != '\t')
                || Character.getType(c) == Character.SURROGATE
                || c == 0xFFFE
                || c == 0xFFFF);
  }
}
