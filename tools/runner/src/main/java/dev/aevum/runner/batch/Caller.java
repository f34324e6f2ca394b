package dev.aevum.runner.batch;

import dev.aevum.api.Answer;
import dev.aevum.api.Answers;
import dev.aevum.api.Period;
import dev.aevum.api.Query;
import dev.aevum.api.RuleException;
import dev.aevum.runner.terminal.Terminal;
import java.util.List;
import java.util.concurrent.atomic.LongAdder;
import org.jspecify.annotations.Nullable;

/** Turns one input row into its output rows. Any number of threads may use it. */
final class Caller implements RowTask {
  /** How many times as long as the longest row the answers of one row may be. */
  static final int ANSWERS_TO_ROW = 4;

  private final EntryColumns columns;
  private final CallOptions calls;
  private final AnswerOptions options;
  private final RowWriter writer;
  private final List<String> outputs;

  /** The columns of an answer's period; none unless histories are asked for. */
  private final List<String> ends;

  private final LongAdder unanswered = new LongAdder();

  /** Whether the entry has no outputs, so that its one column says whether it holds. */
  private final boolean isTest;

  Caller(EntryColumns columns, CallOptions calls, AnswerOptions options, RowWriter writer) {
    this.calls = calls;
    this.columns = columns;
    this.options = options;
    this.writer = writer;
    List<String> written = List.copyOf(columns.outputs().keySet());
    outputs = written.subList(0, written.size() - (options.isHistory() ? 2 : 0));
    ends = written.subList(outputs.size(), written.size());
    isTest = columns.entry().outputs().isEmpty();
  }

  @Override
  public void call(InputRow row, StringBuilder out) throws Rejection {
    int start = out.length();
    Rejection rejection;
    try {
      Query query = options.narrow(calls.query(row, columns, out), columns.entry());
      if (!answer(query, start, out)) {
        leaveUnanswered(start, out);
      }
      return;
    } catch (Rejection e) {
      rejection = e;
    } catch (RuleException e) {
      rejection = Rejection.of(e);
    } catch (IllegalArgumentException e) {
      rejection = row.explain(e);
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
    if (!ends.isEmpty()) {
      Period period = answer.period();
      writer.value(ends.get(0), end(period.start(), period.excludesStart()), out);
      writer.value(ends.get(1), end(period.end(), period.excludesEnd()), out);
    }
    if (!answer.constraints().isEmpty()) {
      throw new Rejection(
          "an answer holds only where " + String.join(", ", answer.constraints()),
          "give the variables of an output their values in the rule");
    }
    writer.end(out);
  }

  private static @Nullable Object end(@Nullable Object point, boolean isExcluded) {
    return isExcluded ? "open(" + RowWriter.plain(point) + ")" : point;
  }

  private void leaveUnanswered(int start, StringBuilder out) throws Rejection {
    switch (options.unanswered()) {
      case KEEP -> {
        for (String output : outputs) {
          writer.value(output, isTest ? (Object) false : null, out);
        }
        for (String end : ends) {
          writer.value(end, null, out);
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
