package dev.aevum.benchmarks.serve;

import dev.aevum.api.RuleBase;
import java.io.BufferedReader;
import java.io.Closeable;
import java.io.IOException;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.Duration;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Random;

/**
 * Loads the service and a constant server in turns, so that both meet the same machine. Arguments:
 * the jar of {@code benchmarks/serve.pl}, the seconds of load on each, and the least ratio allowed.
 */
public final class ServeBenchmark {
  private static final int CONNECTIONS = 64;
  private static final int CASES = 4096;
  private static final int TURNS = 12;
  private static final int WARM_UP_TURNS = 4;
  private static final double MEGABYTE = 1 << 20;

  /** Jetty's pools fill up by chance, which is not a leak. */
  private static final double HEAP_SLACK = 2 * MEGABYTE;

  private ServeBenchmark() {}

  public static void main(String[] arguments) throws IOException {
    Duration turn = Duration.ofSeconds(Long.parseLong(arguments[1])).dividedBy(TURNS);
    List<Load.Case> cases;
    try (RuleBase rules = RuleBase.load(Path.of(arguments[0]))) {
      cases = cases(rules.revision());
    }
    String text = cases.get(0).response();
    List<Load.Case> same = cases.stream().map(c -> new Load.Case(c.request(), text)).toList();
    boolean passed;
    try (Served rules = new Served("rules", arguments[0], cases);
        Served constant = new Served("constant", text, same)) {
      passed = compare(rules, constant, turn, Double.parseDouble(arguments[2]));
    }
    System.exit(passed ? 0 : 1);
  }

  private static boolean compare(Served rules, Served constant, Duration turn, double leastRatio)
      throws IOException {
    for (int i = 0; i < WARM_UP_TURNS; i++) {
      rules.load.run(turn);
      constant.load.run(turn);
    }
    print("turn   rules/s  constant/s  ratio  heap after GC");
    double rulesSum = 0;
    double constantSum = 0;
    long[] heap = new long[TURNS];
    for (int i = 0; i < TURNS; i++) {
      double rate = rules.load.run(turn);
      heap[i] = rules.heap();
      double peer = constant.load.run(turn);
      constant.heap();
      rulesSum += rate;
      constantSum += peer;
      print("%4d %9.0f %11.0f %6.2f %11.2f MB", i + 1, rate, peer, rate / peer, heap[i] / MEGABYTE);
    }
    double ratio = rulesSum / constantSum;
    long growth = heap[TURNS - 1] - heap[0];
    print("%d answers on %d connections, all right", rules.load.answered(), CONNECTIONS);
    print("rate: %.2f of the constant server's (least allowed: %.2f)", ratio, leastRatio);
    print("heap: %+.2f MB (most allowed: %+.2f)", growth / MEGABYTE, HEAP_SLACK / MEGABYTE);
    return ratio >= leastRatio && growth <= HEAP_SLACK;
  }

  /** Prices on days around the changes of rate, worked out here apart from the rules. */
  private static List<Load.Case> cases(String revision) {
    Random random = new Random(1);
    List<Load.Case> cases = new ArrayList<>();
    for (int i = 0; i < CASES; i++) {
      boolean isNorth = random.nextBoolean();
      LocalDate day = LocalDate.of(2019, 1, 1).plusDays(random.nextInt(1500));
      BigDecimal net = BigDecimal.valueOf(1 + random.nextInt(1_000_000), 2);
      int percent = isNorth ? (day.getYear() == 2020 ? 16 : 19) : (day.getYear() < 2022 ? 21 : 23);
      BigDecimal gross =
          net.multiply(BigDecimal.valueOf(100 + percent, 2)).setScale(2, RoundingMode.HALF_UP);
      cases.add(
          new Load.Case(
              "{\"args\":{\"region\":\"%s\",\"net\":%s},\"at\":\"%s\"}"
                  .formatted(isNorth ? "north" : "south", net, day),
              "{\"answers\":[{\"gross\":%s}],\"revision\":\"%s\"}\n"
                  .formatted(gross.stripTrailingZeros().toPlainString(), revision)));
    }
    return cases;
  }

  @SuppressWarnings("AnnotateFormatMethod") // The annotation is not among the dependencies.
  private static void print(String format, Object... values) {
    System.out.println(String.format(Locale.ROOT, format, values));
  }

  /** A {@link Target} and the connections to it. */
  private static final class Served implements Closeable {
    private final Process process;
    private final BufferedReader reports;
    final Load load;

    Served(String kind, String argument, List<Load.Case> cases) throws IOException {
      process =
          new ProcessBuilder(
                  Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                  "-Xms256m",
                  "-Xmx256m",
                  "-XX:+AlwaysPreTouch",
                  "-cp",
                  System.getProperty("java.class.path"),
                  Target.class.getName(),
                  kind,
                  argument)
              .redirectError(ProcessBuilder.Redirect.INHERIT)
              .start();
      reports = process.inputReader(StandardCharsets.UTF_8);
      load =
          new Load(Integer.parseInt(reports.readLine()), CONNECTIONS, "/v1/entries/price", cases);
    }

    long heap() throws IOException {
      process.getOutputStream().write('\n');
      process.getOutputStream().flush();
      return Long.parseLong(reports.readLine());
    }

    @Override
    public void close() throws IOException {
      load.close();
      process.getOutputStream().close();
      process.onExit().join();
    }
  }
}
