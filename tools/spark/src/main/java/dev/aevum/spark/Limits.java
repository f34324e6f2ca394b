package dev.aevum.spark;

import dev.aevum.api.Query;
import java.io.Serializable;
import java.time.Duration;
import org.jspecify.annotations.Nullable;

/** What one row may use. Null is no limit. */
record Limits(
    @Nullable Duration timeout,
    @Nullable Long inferences,
    @Nullable Long memory,
    @Nullable Long answers)
    implements Serializable {
  static final Limits NONE = new Limits(null, null, null, null);

  Limits withTimeout(Duration most) {
    return new Limits(most, inferences, memory, answers);
  }

  Limits withInferences(long most) {
    return new Limits(timeout, most, memory, answers);
  }

  Limits withMemory(long most) {
    return new Limits(timeout, inferences, most, answers);
  }

  Limits withAnswers(long most) {
    return new Limits(timeout, inferences, memory, most);
  }

  void impose(Query query) {
    if (timeout != null) {
      query.timeout(timeout);
    }
    if (inferences != null) {
      query.maxInferences(inferences);
    }
    if (memory != null) {
      query.maxMemory(memory);
    }
    if (answers != null) {
      query.limit(answers);
    }
  }
}
