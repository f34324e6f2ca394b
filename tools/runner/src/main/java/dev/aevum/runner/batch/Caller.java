package dev.aevum.runner.batch;

import dev.aevum.api.Answer;
import dev.aevum.api.Answers;
import dev.aevum.api.Query;
import dev.aevum.api.RuleException;
import dev.aevum.formats.csv.CsvError;
import dev.aevum.runner.terminal.Terminal;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.concurrent.atomic.LongAdder;

/** Turns one input row into its output rows. Any number of threads may use it. */
final class Caller {
  /** How many times as long as the longest row the answers of one row may be. */
  static final int ANSWERS_TO_ROW = 4;

  private final EntryColumns columns;
  private final CallOptions options;
  private final RowWriter writer;
  private final List<String> outputs;
  private final LongAdder unanswered = new LongAdder();

  /** Whether the entry has no outputs, so that its one column says whether it holds. */
  private final boolean isTest;

  Caller(EntryColumns columns, CallOptions options, RowWriter writer) {
    this.columns = columns;
    this.options = options;
    this.writer = writer;
    outputs = List.copyOf(columns.outputs().keySet());
    isTest = columns.entry().outputs().isEmpty();
  }

  byte[] header(List<String> inputs) {
    StringBuilder out = new StringBuilder();
    if (writer.isTable()) {
      inputs.forEach(name -> writer.cell(name, name, out));
      outputs.forEach(name -> writer.cell(name, name, out));
      writer.end(out);
    }
    return out.toString().getBytes(StandardCharsets.UTF_8);
  }

  /** Appends all the output rows of a row, or else none. */
  void call(InputRow row, StringBuilder out) throws Rejection {
    int start = out.length();
    Rejection rejection;
    try {
      Query query = options.query(columns.entry());
      if (!row.read(query, out) && columns.at() != null && !options.hasTime()) {
        throw new Rejection(
            "this row has no time in " + CsvError.quote(columns.at()),
            "--at gives a time to the rows that have none");
      }
      if (!answer(query, start, out)) {
        leaveUnanswered(start, out);
      }
      return;
    } catch (Rejection e) {
      rejection = e;
    } catch (RuleException e) {
      rejection = Rejection.of(e);
    } catch (IllegalArgumentException e) {
      rejection = new Rejection(e.getMessage(), null);
    }
    out.setLength(start);
    throw rejection;
  }

  /** Ends the row that has been begun with the first answer, and repeats it for each other. */
  private boolean answer(Query query, int start, StringBuilder out) throws Rejection {
    int passedThrough = out.length();
    try (Answers answers = query.answers()) {
      for (Answer answer : answers) {
        if (out.length() > passedThrough) {
          out.append(out.substring(start, passedThrough));
        }
        write(answer, out);
        if (out.length() - start > writer.limit) {
          throw Rejection.tooManyAnswers(writer.limit);
        }
      }
    }
    return out.length() > passedThrough;
  }

  private void write(Answer answer, StringBuilder out) throws Rejection {
    for (int i = 0; i < outputs.size(); i++) {
      writer.value(outputs.get(i), isTest ? (Object) true : answer.get(i), out);
    }
    if (!answer.constraints().isEmpty()) {
      throw new Rejection(
          "an answer holds only where " + String.join(", ", answer.constraints()),
          "give the variables of an output their values in the rule");
    }
    writer.end(out);
  }

  private void leaveUnanswered(int start, StringBuilder out) throws Rejection {
    switch (options.unanswered()) {
      case KEEP -> {
        for (String output : outputs) {
          writer.value(output, isTest ? (Object) false : null, out);
        }
        writer.end(out);
      }
      case DROP -> out.setLength(start);
      case REJECT -> throw new Rejection("this row has no answer", null);
    }
    // For an entry without outputs, no is an answer.
    if (!isTest) {
      unanswered.increment();
    }
  }

  /** Says how many of all the rows were kept or dropped without an answer, if any was. */
  void warnOfUnanswered(long total, Terminal terminal) {
    long count = unanswered.sum();
    if (count > 0) {
      terminal.warn(
          count
              + " of "
              + total
              + (total == 1 ? " row" : " rows")
              + " had no answer; --unanswered reject lists such rows");
    }
  }
}
