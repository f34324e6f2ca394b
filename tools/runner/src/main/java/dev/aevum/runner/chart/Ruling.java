package dev.aevum.runner.chart;

import java.util.List;

/** One way to mark an axis, such as at every fifth year. */
interface Ruling {
  record Mark(double place, String label) {}

  /** The marks from one place to just before another. It may stop after {@code most} of them. */
  List<Mark> marks(double left, double right, int most);
}
