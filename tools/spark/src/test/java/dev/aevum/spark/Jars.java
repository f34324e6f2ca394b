package dev.aevum.spark;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Rule jars, built by the command so that no compiler is on the tests' class path. */
final class Jars {
  /** Self-contained; the others are library jars. */
  static final String SHOP = build(Path.of("src/test/prolog/shop.pl"));

  static final String HOMES = build(Path.of("src/test/prolog/homes.pl"), "--library");

  static final String SHIFTS = clock("datetime");

  private Jars() {}

  /** A rule base whose entries tell what now is, on the given timeline. */
  static String clock(String timeline) {
    Path source = Path.of("target", timeline.replaceFirst("\\(.*", "") + ".pl");
    String rules =
        """
        :- time_domain(%s).
        :- entry(today(-moment:atom)).
        :- entry(point(-point:term)).
        :- entry(always).

        always.

        today(Moment) :-
            now(Moment).

        point(Point) :-
            now(Point).
        """
            .formatted(timeline);
    try {
      return build(Files.writeString(source, rules), "--library");
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static String build(Path source, String... options) {
    String jar = "target/" + source.getFileName().toString().replace(".pl", ".jar");
    List<String> command =
        new ArrayList<>(List.of("../../aevum", "build", source.toString(), "-o", jar));
    command.addAll(List.of(options));
    try {
      Process aevum = new ProcessBuilder(command).redirectErrorStream(true).start();
      String printed = new String(aevum.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
      assertEquals(0, aevum.waitFor(), printed);
      return jar;
    } catch (IOException | InterruptedException e) {
      throw new IllegalStateException("cannot run " + command, e);
    }
  }
}
