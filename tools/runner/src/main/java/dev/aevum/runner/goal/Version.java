package dev.aevum.runner.goal;

import dev.aevum.runtime.program.Program;
import dev.aevum.runtime.term.Functor;
import dev.aevum.runtime.term.Variant;
import dev.aevum.runtime.timeline.Timeline;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/**
 * One side of a diff.
 *
 * @param name as the user gave it
 * @param jar the self-contained jar that must run the program, or null if this release can
 */
public record Version(String name, Program program, @Nullable Path jar) {
  /** The kind of its timeline. */
  String timeline() {
    return Functor.of(Timeline.declaredBy(program).declaration()).name.name;
  }

  boolean sharesTimelineWith(Version other) {
    return new Variant(Timeline.declaredBy(program).declaration())
        .equals(new Variant(Timeline.declaredBy(other.program).declaration()));
  }
}
