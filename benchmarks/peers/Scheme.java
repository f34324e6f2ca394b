import java.io.IOException;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** The rules of language/scheme.pl by hand. It prints what driver.pl prints. */
public final class Scheme {
  private static final BigDecimal LEVY_FLOOR = new BigDecimal(9568);
  private static final BigDecimal TAPER_FLOOR = new BigDecimal(50000);
  private static final BigDecimal TAPER = new BigDecimal("0.05");
  private static final List<LocalDate> DAYS =
      List.of(2019, 2021, 2022, 2023, 2024).stream().map(y -> LocalDate.of(y, 6, 30)).toList();

  private record Stay(int person, LocalDate start, LocalDate end) {}

  private record Wage(BigDecimal amount, LocalDate end) {}

  private final Map<Integer, List<Stay>> members = new HashMap<>();
  private final Map<Integer, LocalDate> born = new HashMap<>();
  private final Map<Integer, TreeMap<LocalDate, Wage>> wages = new HashMap<>();
  private final TreeMap<LocalDate, BigDecimal> allowance =
      history("2018-04-06=11850 2019-04-06=12500 2021-04-06=12570");
  private final TreeMap<LocalDate, BigDecimal> threshold =
      history("2018-04-06=34500 2019-04-06=37700");
  private final TreeMap<LocalDate, BigDecimal> basicRate =
      history("2018-04-06=0.2 2022-01-01=0.19 2024-01-01=0.2");
  private final TreeMap<LocalDate, BigDecimal> higherRate = history("2018-04-06=0.4");
  private final TreeMap<LocalDate, BigDecimal> levyRate =
      history("2018-04-06=0.12 2022-04-06=0.1325 2022-11-06=0.12");
  private final TreeMap<LocalDate, BigDecimal> childAmount =
      history("2018-04-06=1076.4 2021-04-06=1133.6 2022-01-01=1248.5 2024-01-01=1133.6");

  private Scheme() throws IOException {
    for (String[] row : rows("members.csv")) {
      members
          .computeIfAbsent(Integer.valueOf(row[0]), unused -> new ArrayList<>())
          .add(new Stay(Integer.parseInt(row[1]), LocalDate.parse(row[2]), end(row[3])));
    }
    for (String[] row : rows("people.csv")) {
      born.put(Integer.valueOf(row[0]), LocalDate.parse(row[1]));
    }
    for (String[] row : rows("wages.csv")) {
      wages
          .computeIfAbsent(Integer.valueOf(row[0]), unused -> new TreeMap<>())
          .put(LocalDate.parse(row[2]), new Wage(new BigDecimal(row[1]), end(row[3])));
    }
  }

  private static List<String[]> rows(String file) throws IOException {
    return Files.readAllLines(Path.of(file)).stream().skip(1).map(r -> r.split(",", -1)).toList();
  }

  private static LocalDate end(String cell) {
    return cell.isEmpty() ? LocalDate.MAX : LocalDate.parse(cell);
  }

  private static TreeMap<LocalDate, BigDecimal> history(String changes) {
    TreeMap<LocalDate, BigDecimal> history = new TreeMap<>();
    for (String change : changes.split(" ")) {
      history.put(LocalDate.parse(change.substring(0, 10)), new BigDecimal(change.substring(11)));
    }
    return history;
  }

  private BigDecimal total() {
    BigDecimal total = BigDecimal.ZERO;
    for (LocalDate day : DAYS) {
      for (int household = 1; household <= 2000; household++) {
        total = total.add(disposable(household, day));
      }
    }
    return total;
  }

  private BigDecimal disposable(int household, LocalDate day) {
    BigDecimal income = BigDecimal.ZERO;
    for (Stay stay : members.get(household)) {
      if (!day.isBefore(stay.start) && !day.isAfter(stay.end)) {
        income = income.add(takeHome(stay.person, day));
      }
    }
    int children = 0;
    for (Stay stay : members.get(household)) {
      if (!day.isBefore(stay.start) && !day.isAfter(stay.end) && age(stay.person, day) < 18) {
        children++;
      }
    }
    BigDecimal full = childAmount.floorEntry(day).getValue().multiply(BigDecimal.valueOf(children));
    BigDecimal benefit = above(full, above(income, TAPER_FLOOR).multiply(TAPER));
    return income.add(benefit.setScale(2, RoundingMode.DOWN));
  }

  private BigDecimal takeHome(int person, LocalDate day) {
    TreeMap<LocalDate, Wage> history = wages.get(person);
    Map.Entry<LocalDate, Wage> latest = history == null ? null : history.floorEntry(day);
    if (latest == null || day.isAfter(latest.getValue().end)) {
      return BigDecimal.ZERO;
    }
    BigDecimal wage = latest.getValue().amount;
    return wage.subtract(tax(wage, day)).subtract(levy(person, wage, day));
  }

  private BigDecimal tax(BigDecimal wage, LocalDate day) {
    BigDecimal taxable = above(wage, allowance.floorEntry(day).getValue());
    BigDecimal limit = threshold.floorEntry(day).getValue();
    return taxable
        .min(limit)
        .multiply(basicRate.floorEntry(day).getValue())
        .add(above(taxable, limit).multiply(higherRate.floorEntry(day).getValue()))
        .setScale(2, RoundingMode.HALF_UP);
  }

  private BigDecimal levy(int person, BigDecimal wage, LocalDate day) {
    return age(person, day) >= 66
        ? BigDecimal.ZERO
        : above(wage, LEVY_FLOOR)
            .multiply(levyRate.floorEntry(day).getValue())
            .setScale(2, RoundingMode.HALF_EVEN);
  }

  private long age(int person, LocalDate day) {
    return ChronoUnit.YEARS.between(born.get(person), day);
  }

  private static BigDecimal above(BigDecimal amount, BigDecimal floor) {
    return amount.subtract(floor).max(BigDecimal.ZERO);
  }

  /** Repeats the question for so many milliseconds, and gives "calls,elapsed". */
  private String repeat(long length, BigDecimal expected) {
    long start = System.currentTimeMillis();
    int calls = 0;
    for (; System.currentTimeMillis() - start < length; calls++) {
      if (!total().equals(expected)) {
        throw new AssertionError("the total has changed");
      }
    }
    return calls + "," + (System.currentTimeMillis() - start);
  }

  /** Takes the milliseconds of warm-up, the number of rounds and the milliseconds of each. */
  public static void main(String[] plan) throws IOException {
    Scheme scheme = new Scheme();
    BigDecimal answer = scheme.total();
    System.out.println("answer " + answer.stripTrailingZeros().toPlainString());
    scheme.repeat(Long.parseLong(plan[0]), answer);
    for (int round = 0; round < Integer.parseInt(plan[1]); round++) {
      System.out.println("round(" + scheme.repeat(Long.parseLong(plan[2]), answer) + ")");
    }
  }
}
