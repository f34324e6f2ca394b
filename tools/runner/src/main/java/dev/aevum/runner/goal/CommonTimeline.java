package dev.aevum.runner.goal;

import dev.aevum.runner.terminal.CommandFailure;
import java.util.List;

/** Decides on which timeline two versions can be compared. */
final class CommonTimeline {
  /** The timelines of which each divides the points of those before it. */
  private static final List<String> CALENDARS = List.of("integer", "date", "datetime");

  private CommonTimeline() {}

  static boolean isCalendar(Version version) {
    return CALENDARS.contains(version.timeline());
  }

  /** The version on whose timeline the two are compared. A program without times has integer. */
  static Version finer(Version before, Version after) {
    if (before.sharesTimelineWith(after) || before.timeline().equals("integer")) {
      return after;
    }
    if (after.timeline().equals("integer")) {
      return before;
    }
    if (!isCalendar(before) || !isCalendar(after)) {
      throw incomparable(before, after);
    }
    return before.timeline().equals("datetime") ? before : after;
  }

  static CommandFailure incomparable(Version one, Version other) {
    String kind = one.timeline().equals(other.timeline()) ? " on another " : " on the ";
    return CommandFailure.badInput(
        one.name()
            + " is on the "
            + one.timeline()
            + " timeline and "
            + other.name()
            + kind
            + other.timeline()
            + " timeline, so their times cannot be compared"
            + "\n  hint: declare the same time_domain in both");
  }
}
