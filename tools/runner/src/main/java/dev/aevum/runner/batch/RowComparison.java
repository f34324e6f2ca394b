package dev.aevum.runner.batch;

import dev.aevum.api.Answer;
import dev.aevum.api.RuleException;
import java.math.BigDecimal;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Asks both versions for the amount of a row, adds it to the tally and writes how it fares. */
final class RowComparison implements RowTask {
  private final Side before;
  private final Side after;
  private final CallOptions calls;
  private final RowWriter writer;
  private final TallyReport report;
  private final List<String> outputs;

  /**
   * One version.
   *
   * @param amount the output that is compared
   */
  record Side(EntryColumns columns, String amount) {}

  /** What a version makes of a row: an amount, a rejection, or neither. */
  private record Result(@Nullable BigDecimal amount, @Nullable Rejection rejection) {
    boolean isUnanswered() {
      return amount == null && rejection == null;
    }
  }

  RowComparison(Side before, Side after, CallOptions calls, RowWriter writer, TallyReport report) {
    this.before = before;
    this.after = after;
    this.calls = calls;
    this.writer = writer;
    this.report = report;
    outputs = List.copyOf(before.columns().outputs().keySet());
  }

  /** The names of what is written for each row. */
  static List<String> outputs(String amount) {
    return List.of("old_" + amount, "new_" + amount, "change", "outcome");
  }

  @Override
  public void call(InputRow row, StringBuilder out) throws Rejection {
    PairedRows.Pair pair = (PairedRows.Pair) row;
    StringBuilder passedThrough = new StringBuilder();
    Result was = ask(before, pair.before(), passedThrough);
    Result is = ask(after, pair.after(), new StringBuilder());
    Tally tally = report.tally();
    refuse(was.rejection(), is.rejection());
    tally.addUnanswered(was.isUnanswered(), is.isUnanswered());
    BigDecimal missing = report.countsUnanswered() ? BigDecimal.ZERO : null;
    BigDecimal old = was.amount() == null ? missing : was.amount();
    BigDecimal now = is.amount() == null ? missing : is.amount();
    BigDecimal change = null;
    String outcome = "unanswered";
    if (old != null && now != null) {
      tally.add(pair.before(), old, now);
      change = TallyReport.tidy(now.subtract(old));
      outcome = change.signum() == 0 ? "same" : change.signum() > 0 ? "gain" : "lose";
    } else if (old != null || now != null) {
      tally.addDifference();
    }
    out.append(passedThrough);
    writer.value(outputs.get(0), was.amount(), out);
    writer.value(outputs.get(1), is.amount(), out);
    writer.value(outputs.get(2), change, out);
    writer.value(outputs.get(3), outcome, out);
    writer.end(out);
  }

  private void refuse(@Nullable Rejection old, @Nullable Rejection now) throws Rejection {
    report.tally().addRejected(old != null, now != null);
    if (old != null && now != null) {
      throw Objects.equals(old.getMessage(), now.getMessage())
          ? old
          : new Rejection("old: " + old.getMessage() + "; new: " + now.getMessage(), old.hint());
    } else if (old != null) {
      throw old.at("old");
    } else if (now != null) {
      throw now.at("new");
    }
  }

  private Result ask(Side side, InputRow row, StringBuilder out) {
    try {
      List<Answer> answers = calls.query(row, side.columns(), out).limit(2).list();
      if (answers.size() > 1) {
        throw new Rejection(
            "this row has more than one answer",
            "a comparison needs one amount for a row; sum them in the rule, or make it a value");
      }
      return new Result(answers.isEmpty() ? null : exact(answers.get(0), side.amount()), null);
    } catch (Rejection e) {
      return new Result(null, e);
    } catch (RuleException e) {
      return new Result(null, Rejection.of(e));
    } catch (IllegalArgumentException e) {
      return new Result(null, row.explain(e));
    }
  }

  private static @Nullable BigDecimal exact(Answer answer, String name) throws Rejection {
    Object value = answer.get(name);
    if (!answer.constraints().isEmpty()) {
      throw new Rejection(
          "the answer holds only where " + String.join(", ", answer.constraints()), null);
    }
    try {
      return value == null ? null : TallyReport.tidy(new BigDecimal(value.toString()));
    } catch (NumberFormatException notDecimal) {
      throw new Rejection(name + " is " + value + ", which is no decimal", "round it in the rule");
    }
  }
}
