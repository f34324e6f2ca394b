package dev.aevum.api;

import java.util.Iterator;
import java.util.NoSuchElementException;
import java.util.Spliterator;
import java.util.Spliterators;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.jspecify.annotations.Nullable;

/**
 * The answers of a query, each found when it is wanted. They can be gone through once, by one
 * thread at a time; only {@link #cancel} may be called meanwhile. Asking for an answer may throw a
 * {@link RuleException}, which closes them, as reaching their end does.
 */
public final class Answers implements Iterable<Answer>, AutoCloseable {
  private final Run run;
  private @Nullable Answer ahead;

  Answers(Run run) {
    this.run = run;
  }

  /** The answers that have not been taken yet. */
  @Override
  public Iterator<Answer> iterator() {
    return new Iterator<>() {
      @Override
      public boolean hasNext() {
        ahead = ahead == null ? run.next() : ahead;
        return ahead != null;
      }

      @Override
      public Answer next() {
        Answer answer = ahead == null ? run.next() : ahead;
        ahead = null;
        if (answer == null) {
          throw new NoSuchElementException("the query has no more answers");
        }
        return answer;
      }
    };
  }

  /** The answers that have not been taken yet. Closing the stream closes them. */
  public Stream<Answer> stream() {
    int traits = Spliterator.ORDERED | Spliterator.NONNULL;
    return StreamSupport.stream(Spliterators.spliteratorUnknownSize(iterator(), traits), false)
        .onClose(this::close);
  }

  /**
   * The point at which the query runs, of the type that the ends of a {@link Period} have. Giving
   * it to {@link Query#at} asks the same question again. It is null only on a tuple timeline, when
   * none was given.
   */
  public @Nullable Object now() {
    return run.now();
  }

  /**
   * Stops the search soon, from any thread; the thread that searches gets a {@link RuleException}.
   * Interrupting that thread does the same. No rule can catch it.
   */
  public void cancel() {
    run.limits.cancel();
  }

  /** Gives up the remaining answers, runs pending cleanup goals and closes the query's files. */
  @Override
  public void close() {
    ahead = null;
    run.close();
  }
}
