package dev.aevum.formats.csv;

import dev.aevum.formats.text.Line;
import dev.aevum.formats.text.Lines;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The row that names the columns, with the separator that splits it. */
record Header(CsvRow row, char separator) {
  private static final String SEPARATORS = ",;\t|";
  private static final int MOST_TITLE_LINES = 100;
  private static final Pattern DECLARATION =
      Pattern.compile("\"?sep=([^\"\\n])\"?[,;\\t ]*", Pattern.CASE_INSENSITIVE);
  private static final Pattern NOT_SIGNIFICANT = Pattern.compile("[^\\p{L}\\p{M}\\p{N}]");

  /** Reads up to and with the first row that has all the fields, or else the most of them. */
  static Header find(Lines lines, List<Field> fields, @Nullable Character given) throws CsvError {
    String separators = separators(lines, given);
    List<String> wanted = fields.stream().map(field -> fold(field.name())).distinct().toList();
    Header best = null;
    int bestScore = -1;
    List<Line> passed = new ArrayList<>();
    long length = 0;
    while (bestScore < wanted.size()
        && passed.size() < MOST_TITLE_LINES
        && length <= lines.limit()) {
      for (int i = 0; i < separators.length(); i++) {
        Header candidate = peek(lines, separators.charAt(i));
        int score = candidate == null ? -1 : candidate.score(wanted);
        if (candidate != null
            && (score > bestScore
                || (best != null && score == bestScore && candidate.isWiderThan(best)))) {
          best = candidate;
          bestScore = score;
        }
      }
      Line line = lines.next();
      if (line == null) {
        break;
      }
      refuseBinary(line.text(), line.offset());
      if (line.tooLong() && best == null) {
        throw CsvError.tooLong(line, lines.limit());
      }
      passed.add(line);
      length += line.text().length();
    }
    if (best == null) {
      throw new CsvError(0, "the table is empty", "its first row must name its columns");
    }
    long first = best.row.line().number();
    lines.putBack(passed.stream().filter(line -> line.number() >= first).toList());
    return new Header(
        Objects.requireNonNull(new CsvRecords(lines, best.separator).next()), best.separator);
  }

  static void refuseBinary(String text, long offset) throws CsvError {
    if (text.startsWith("PK\3\4") || text.contains("\0")) {
      throw new CsvError(
          (int) offset + Math.max(0, text.indexOf('\0')),
          "this file holds binary data, such as a zero byte",
          "save the sheet as CSV");
    }
  }

  /** The separators to try. A first line that declares one is passed over. */
  private static String separators(Lines lines, @Nullable Character given) {
    String separators = SEPARATORS;
    Line first = lines.next();
    if (first != null) {
      Matcher declaration = DECLARATION.matcher(first.text());
      if (declaration.matches()) {
        separators = declaration.group(1);
      } else {
        lines.putBack(List.of(first));
      }
    }
    return given == null ? separators : given.toString();
  }

  private static @Nullable Header peek(Lines lines, char separator) {
    CsvRecords records = new CsvRecords(lines, separator);
    try {
      CsvRow row = records.next();
      return row == null || row.filled() == 0 ? null : new Header(row, separator);
    } catch (CsvError notThisSeparator) {
      return null;
    } finally {
      records.putBack();
    }
  }

  /** Whether a later row is data: neither empty, nor this header again. */
  boolean isData(CsvRow later) {
    return later.filled() > 0 && !later.repeats(row);
  }

  private int score(List<String> wanted) {
    Set<String> names = new HashSet<>();
    names().forEach(name -> names.add(fold(name)));
    return (int) wanted.stream().filter(names::contains).count();
  }

  /** Of two rows, a wider one is the better guess only if the other looks like a title. */
  private boolean isWiderThan(Header other) {
    return row.filled() > other.row.filled()
        && (row.offset() == other.row.offset() || other.row.filled() == 1);
  }

  List<String> names() {
    return IntStream.range(0, row.filled()).mapToObj(row::cell).toList();
  }

  /** The columns with exactly this name, or else with it in another case or other punctuation. */
  int[] columnsNamed(String name) {
    int[] exact = IntStream.range(0, row.size()).filter(i -> row.cell(i).equals(name)).toArray();
    String folded = fold(name);
    return exact.length > 0
        ? exact
        : IntStream.range(0, row.size()).filter(i -> fold(row.cell(i)).equals(folded)).toArray();
  }

  private static String fold(String name) {
    String lower = Normalizer.normalize(name, Normalizer.Form.NFKC).toLowerCase(Locale.ROOT);
    // Capitals lose the difference between these, as in STRASSE and Turkish ID.
    String plain = lower.replace("ß", "ss").replace("i\u0307", "i").replace('ı', 'i');
    String folded = NOT_SIGNIFICANT.matcher(plain).replaceAll("");
    return folded.isEmpty() ? plain : folded;
  }
}
