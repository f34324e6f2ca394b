package dev.aevum.runtime.machine;

import org.jspecify.annotations.Nullable;

/** The goals that bindings have woken and that have not run yet, newest first. */
record Wakeup(WokenGoal goal, @Nullable Wakeup earlier) {
  private record Restore(Machine m, @Nullable Wakeup previous) implements Reversible {
    @Override
    public void undo() {
      m.setWoken(previous);
    }

    @Override
    public boolean isYoungerThan(long boundary) {
      return boundary == 0;
    }
  }

  /** Replaces the waiting goals until backtracking. */
  static void change(Machine m, @Nullable Wakeup goals) {
    m.trail(new Restore(m, m.woken()));
    m.setWoken(goals);
  }

  /** Takes the waiting goals and puts them, oldest first, in front of a continuation. */
  static Frame schedule(Machine m, Frame continuation) {
    Frame first = continuation;
    for (Wakeup waiting = m.woken(); waiting != null; waiting = waiting.earlier) {
      Frame frame = waiting.goal.frame();
      frame.next = first;
      first = frame;
    }
    change(m, null);
    return first;
  }
}
