package dev.aevum.engine.tabling;

import dev.aevum.runtime.index.IntervalTree;
import dev.aevum.runtime.machine.Frame;
import dev.aevum.runtime.machine.Machine;
import dev.aevum.runtime.machine.Solutions;
import dev.aevum.runtime.term.Term;
import dev.aevum.runtime.time.Time;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The answers of a table, in the order in which calls get them. If the table is for a period, each
 * answer is stored with the part of that period in which it holds.
 */
final class AnswerList {
  private static final TabledAnswer[] NONE = {};

  private TabledAnswer[] answers = NONE;
  private int size;

  /** A start and an end for each answer. */
  private long @Nullable [] periods;

  /** Null until the periods are in order of start. */
  private @Nullable IntervalTree tree;

  /** The final list of a period's table, in which a shorter period finds its answers quickly. */
  static AnswerList byStart(List<DatedAnswer> periods) {
    Collections.sort(periods);
    AnswerList list = new AnswerList();
    IntervalTree tree = new IntervalTree(periods.size());
    for (DatedAnswer dated : periods) {
      tree.add(dated.end());
      list.add(dated.answer(), dated.start(), dated.end());
    }
    list.tree = tree;
    return list;
  }

  int size() {
    return size;
  }

  TabledAnswer get(int index) {
    return answers[index];
  }

  void add(TabledAnswer answer) {
    if (size == answers.length) {
      answers = Arrays.copyOf(answers, 2 * size + 1);
    }
    answers[size++] = answer;
  }

  void add(TabledAnswer answer, long start, long end) {
    add(answer);
    if (periods == null || periods.length < 2 * size) {
      periods = Arrays.copyOf(periods == null ? new long[0] : periods, 2 * answers.length);
    }
    periods[2 * size - 2] = start;
    periods[2 * size - 1] = end;
  }

  void sort() {
    Arrays.sort(answers, 0, size);
  }

  /** Whether a better answer has taken the place of one, at all its points. */
  boolean isSuperseded(int index) {
    TabledAnswer answer = answers[index];
    return answer.best != null
        && (periods == null
            ? !answer.best.is(answer)
            : !answer.best.isSometime(answer, periods[2 * index], periods[2 * index + 1]));
  }

  /** Gives one answer to a call, and narrows its time. */
  boolean give(Machine m, int index, Term[] variables, Time time) {
    return (periods == null || time.restrict(m, periods[2 * index], periods[2 * index + 1]))
        && answers[index].bind(m, variables, time);
  }

  /** The outcome of a call to a complete table. */
  @Nullable Frame solve(Machine m, Term[] variables, Time time) {
    if (size <= 1) {
      return Frame.of(size == 1 && give(m, 0, variables, time));
    }
    long from = periods == null ? 0 : time.start();
    long to = time.end();
    return Solutions.start(
        new Solutions() {
          private int next = firstMeeting(0, from, to);

          @Override
          protected boolean hasNext() {
            return next < size;
          }

          @Override
          protected boolean tryNext(Machine machine) {
            int index = next;
            next = firstMeeting(index + 1, from, to);
            return give(machine, index, variables, time);
          }
        },
        m);
  }

  private int firstMeeting(int first, long from, long to) {
    if (periods == null || tree == null) {
      return first;
    }
    int index = first;
    while (index < size && periods[2 * index] <= to) {
      if (periods[2 * index + 1] >= from) {
        return index;
      }
      index = tree.skip(index, from);
    }
    return size;
  }
}
