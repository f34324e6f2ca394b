package dev.aevum.spark;

import dev.aevum.api.Entry;
import dev.aevum.api.Parameter;
import dev.aevum.api.TypedInput;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.types.DecimalType;
import org.jspecify.annotations.Nullable;

/**
 * An entry of a rule base, as a transformation of DataFrames.
 *
 * <pre>{@code
 * Dataset<Row> priced =
 *     SparkEntry.load("rules.jar", "price").column("net", "amount").atColumn("day").apply(orders);
 * }</pre>
 *
 * <p>An instance is immutable, and any number of threads on the driver may use it. Each setting
 * returns a new one. A caller's mistake is an {@link IllegalArgumentException} on the driver.
 */
public final class SparkEntry {
  private final RuleJar jar;
  private final Entry entry;
  private final ColumnChoices layout;
  private final AskedTime time;
  private final RowLimits limits;
  private final List<FactTable> facts;

  private SparkEntry(
      RuleJar jar,
      Entry entry,
      ColumnChoices layout,
      AskedTime time,
      RowLimits limits,
      List<FactTable> facts) {
    this.jar = jar;
    this.entry = entry;
    this.layout = layout;
    this.time = time;
    this.limits = limits;
    this.facts = facts;
  }

  /**
   * Reads a library jar or a self-contained one. The file is needed only on the driver, and only
   * during this call.
   *
   * @throws UncheckedIOException if the file cannot be read
   * @throws RuleException if it is not a rule jar that this release can run
   */
  public static SparkEntry load(String jarFile, String entry) {
    try {
      return of(new RuleJar(jarFile, Files.readAllBytes(Path.of(jarFile))), entry);
    } catch (IOException e) {
      throw new UncheckedIOException("cannot read the rule jar " + jarFile + ": " + e, e);
    }
  }

  /** As {@link #load(String, String)}, for a jar that comes from a resource or an object store. */
  public static SparkEntry load(byte[] jar, String entry) {
    return of(new RuleJar("the given jar", jar.clone()), entry);
  }

  private static SparkEntry of(RuleJar jar, String entry) {
    return new SparkEntry(
        jar,
        jar.rules().entry(entry),
        ColumnChoices.DEFAULT,
        AskedTime.PRESENT,
        RowLimits.NONE,
        List.of());
  }

  /** The revision of the rule base, for keeping beside the results. */
  public String revision() {
    return jar.rules().revision();
  }

  /**
   * Names the column of an argument or an output. By default it has the parameter's name. An entry
   * without outputs gets one called {@code answer}, which says whether it holds.
   */
  public SparkEntry column(String parameter, String column) {
    boolean isVerdict = entry.outputs().isEmpty() && parameter.equals(Planner.VERDICT);
    return with(layout.withColumn(isVerdict ? parameter : parameter(parameter).name(), column));
  }

  /**
   * Makes a decimal or integer output, a list of them, or the decimals of a record, a {@code
   * decimal(precision, scale)}. By default they are {@code decimal(38, 18)} and {@code bigint}. A
   * value that does not fit exactly makes a bad row.
   */
  public SparkEntry decimal(String output, int precision, int scale) {
    Parameter parameter = parameter(output);
    if (parameter.isInput() || !OutputColumn.isExactNumber(parameter.type())) {
      throw new IllegalArgumentException(
          output + " is not a decimal or integer output of " + entry.name());
    }
    if (precision < 1
        || precision > DecimalType.MAX_PRECISION()
        || scale < 0
        || scale > precision) {
      throw new IllegalArgumentException("Spark has no decimal(" + precision + "," + scale + ")");
    }
    return with(layout.withDecimal(output, new DecimalType(precision, scale)));
  }

  /**
   * Keeps bad rows, each once, with null outputs and the cause in this new column. Without it, the
   * first bad row fails the job.
   */
  public SparkEntry errorColumn(String column) {
    return with(layout.withErrorColumn(column));
  }

  /**
   * Asks every row at one time: a {@code java.time} or {@code java.sql} value, a number, or text as
   * {@code --at} takes it. By default it is the present, read once by {@link #apply}. Beside {@link
   * #atColumn}, it is the time of the rows that have none.
   */
  public SparkEntry at(Object time) {
    return with(this.time.withFixed(time, jar.rules()));
  }

  /** Asks each row at the time in this column. A timestamp is read in the session's time zone. */
  public SparkEntry atColumn(String column) {
    return with(time.withColumn(column));
  }

  /**
   * Asks for the history of each row within a window, instead of one time. A row comes once for
   * each answer and period. The ends are times as {@link #at} takes them, and are included; null
   * leaves one open.
   */
  public SparkEntry during(@Nullable Object from, @Nullable Object to) {
    return with(time.withWindow(from, to, jar.rules()));
  }

  /** Names the columns of a history's periods, which by default are {@code from} and {@code to}. */
  public SparkEntry periodColumns(String from, String to) {
    return with(layout.withPeriod(from, to));
  }

  /**
   * Supplies facts of a typed input that always hold. Each asked row gets those that have its value
   * in the column {@code key}, which both DataFrames have. The arguments of a fact are in the
   * columns of their names.
   */
  public SparkEntry facts(String input, Dataset<?> table, String key) {
    List<String> arguments = typedInput(input).parameters().stream().map(Parameter::name).toList();
    for (String column : table.columns()) {
      if ((column.equalsIgnoreCase("from") || column.equalsIgnoreCase("to"))
          && !arguments.contains(column)) {
        throw new IllegalArgumentException(
            "the facts of "
                + input
                + " have a column "
                + column
                + "; name the columns of their period, or give null for them");
      }
    }
    return facts(input, table, key, null, null);
  }

  /**
   * As {@link #facts(String, Dataset, String)}, with the columns of the first and the last time at
   * which a fact holds. Null, for a column or in a cell, leaves that end open.
   */
  public SparkEntry facts(
      String input, Dataset<?> table, String key, @Nullable String from, @Nullable String to) {
    List<FactTable> more = new ArrayList<>(facts);
    more.add(new FactTable(typedInput(input), table, key, from, to));
    return new SparkEntry(jar, entry, layout, time, limits, List.copyOf(more));
  }

  /** A row that takes longer is a bad row. */
  public SparkEntry timeout(Duration timeout) {
    return with(limits.withTimeout(timeout));
  }

  /** A row that needs more inferences is a bad row, on any machine and under any load. */
  public SparkEntry maxInferences(long inferences) {
    return with(limits.withInferences(inferences));
  }

  /** A row that keeps more memory alive is a bad row. */
  public SparkEntry maxMemory(long bytes) {
    return with(limits.withMemory(bytes));
  }

  /** Takes only the first answers of each row. Without a limit, over 100,000 make a bad row. */
  public SparkEntry limit(long answers) {
    return with(limits.withAnswers(answers));
  }

  /**
   * Appends the entry's outputs to the columns of {@code rows}. A row comes once for each answer,
   * or once with null outputs if it has none. This runs no job.
   *
   * @throws IllegalArgumentException listing every column that is missing, has the wrong type, or
   *     has the name of an output
   */
  public Dataset<Row> apply(Dataset<?> rows) {
    return new Planner(jar, entry, rows).plan(layout, time, limits, facts);
  }

  private SparkEntry with(ColumnChoices changed) {
    return new SparkEntry(jar, entry, changed, time, limits, facts);
  }

  private SparkEntry with(AskedTime changed) {
    return new SparkEntry(jar, entry, layout, changed, limits, facts);
  }

  private SparkEntry with(RowLimits changed) {
    // A query refuses senseless limits, and should do so here and not in each row.
    changed.impose(entry.query());
    return new SparkEntry(jar, entry, layout, time, changed, facts);
  }

  private TypedInput typedInput(String name) {
    List<TypedInput> declared = jar.rules().typedInputs();
    for (TypedInput input : declared) {
      if (input.name().equals(name)) {
        return input;
      }
    }
    throw new IllegalArgumentException(
        name
            + " is not an input with a signature; those are "
            + declared.stream().map(TypedInput::name).toList());
  }

  private Parameter parameter(String name) {
    for (Parameter parameter : entry.parameters()) {
      if (parameter.name().equals(name)) {
        return parameter;
      }
    }
    throw new IllegalArgumentException(entry + " has no parameter " + name);
  }
}
