package dev.aevum.runner.answer;

import dev.aevum.engine.toplevel.Solution;
import dev.aevum.formats.csv.FormulaEscaping;
import dev.aevum.runtime.term.Atom;
import dev.aevum.runtime.term.Ratio;
import dev.aevum.runtime.term.Real;
import dev.aevum.runtime.term.Term;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import org.apache.commons.csv.CSVFormat;

/** A header of variable names, and a row for each answer. */
final class CsvAnswers implements AnswerFormat {
  @Override
  public String header(List<String> names) {
    return row(names.isEmpty() ? List.of("answer") : names);
  }

  @Override
  public String answer(Solution answer) {
    List<String> cells = new ArrayList<>();
    for (Term value : answer.values().values()) {
      cells.add(cell(value, answer));
    }
    return row(cells.isEmpty() ? List.of("true") : cells);
  }

  private static String cell(Term value, Solution answer) {
    BigDecimal decimal = value instanceof Ratio ratio ? ratio.toDecimal() : null;
    if (decimal != null) {
      return decimal.toPlainString();
    }
    if (value.isInteger() || value instanceof Real real && Double.isFinite(real.value)) {
      return answer.text(value);
    }
    String text = value instanceof Atom atom ? atom.name : answer.text(value);
    // The header is out before any answer is known, so constraints get no column of their own.
    List<String> constraints = Solution.isConstrained(value) ? answer.constraints() : List.of();
    if (!constraints.isEmpty()) {
      text += " where " + String.join(", ", constraints);
    }
    return FormulaEscaping.asText(text);
  }

  private static String row(List<String> cells) {
    StringBuilder row = new StringBuilder();
    try {
      for (int i = 0; i < cells.size(); i++) {
        CSVFormat.RFC4180.print(cells.get(i), row, i == 0);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return row.append('\n').toString();
  }
}
