package dev.aevum.formats.csv;

import java.text.Normalizer;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The row that names the columns, with the separator that splits it. */
record Header(Row row, char separator) {
  private static final String SEPARATORS = ",;\t|";
  private static final int MOST_TITLE_LINES = 100;
  private static final Pattern DECLARATION =
      Pattern.compile("\"?sep=([^\"\\n])\"?[,;\\t ]*\\n", Pattern.CASE_INSENSITIVE);
  private static final Pattern NOT_SIGNIFICANT = Pattern.compile("[^\\p{L}\\p{M}\\p{N}]");

  /** Finds the first row that has all the fields, or else the most of them. */
  static Header find(String text, List<Field> fields, @Nullable Character given) throws CsvError {
    Matcher declaration = DECLARATION.matcher(text);
    boolean declared = declaration.lookingAt();
    String separators = declared ? declaration.group(1) : SEPARATORS;
    if (given != null) {
      separators = given.toString();
    }
    List<String> wanted = fields.stream().map(field -> fold(field.name())).distinct().toList();
    Header best = null;
    int bestScore = -1;
    int offset = declared ? declaration.end() : 0;
    for (int line = 0; line < MOST_TITLE_LINES && offset < text.length(); line++) {
      for (int i = 0; i < separators.length(); i++) {
        Header candidate = at(text, separators.charAt(i), offset);
        int score = candidate == null ? -1 : candidate.score(wanted);
        if (candidate != null
            && (score > bestScore
                || (best != null && score == bestScore && candidate.isWiderThan(best)))) {
          best = candidate;
          bestScore = score;
        }
      }
      if (bestScore == wanted.size()) {
        break;
      }
      offset = Records.nextLine(text, offset);
    }
    if (best == null) {
      throw new CsvError(0, "the table is empty", "its first row must name its columns");
    }
    return best;
  }

  private static @Nullable Header at(String text, char separator, int offset) {
    try {
      Row row = new Records(text, separator, offset).next();
      return row == null || row.filled() == 0 ? null : new Header(row, separator);
    } catch (CsvError notThisSeparator) {
      return null;
    }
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
