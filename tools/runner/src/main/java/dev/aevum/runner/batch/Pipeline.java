package dev.aevum.runner.batch;

import dev.aevum.runner.terminal.CommandFailure;
import dev.aevum.runner.terminal.ExitStatus;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * One thread cuts the input into chunks, several work on them, and the owner takes what they make
 * in the order of the input. Every queue is bounded, so whoever is ahead waits, and memory is flat.
 * Chunks start in order, so the one that the owner waits for always has a thread.
 */
final class Pipeline implements AutoCloseable {
  private static final int CHUNKS_PER_THREAD = 4;
  private static final int MOST_ROWS = 1024;
  private static final int MOST_CHARACTERS = 1 << 16;
  private static final int PART_CHARACTERS = 1 << 17;
  private static final long CHUNK_NANOSECONDS = 5_000_000;
  private static final long PATIENCE_MILLISECONDS = 200;

  private final RowTask task;
  private final ExecutorService threads;
  private final BlockingQueue<Chunk> chunks;
  private @Nullable Chunk current;
  private boolean ended;
  private volatile @Nullable Throwable failure;

  /** Follows the cost of a row, so that a few slow rows are spread over the threads too. */
  private volatile int rowsPerChunk = 1;

  /** A part of a chunk, which may make more output than should be held at once. */
  private record Made(Part part, boolean isLast) {}

  private record Chunk(BlockingQueue<Made> parts, boolean isLast) {
    Chunk(boolean isLast) {
      this(new ArrayBlockingQueue<>(2), isLast);
    }
  }

  private interface Step {
    void run() throws InterruptedException;
  }

  Pipeline(InputRows rows, RowTask task, int workers) {
    this.task = task;
    chunks = new ArrayBlockingQueue<>(CHUNKS_PER_THREAD * workers);
    threads =
        Executors.newFixedThreadPool(
            workers + 1,
            work -> {
              Thread thread = new Thread(work, "aevum-batch");
              thread.setDaemon(true);
              return thread;
            });
    start(() -> read(rows));
  }

  private void start(Step step) {
    threads.execute(
        () -> {
          try {
            step.run();
          } catch (InterruptedException closed) {
            // Nobody waits for the rest.
          } catch (RuntimeException | Error e) {
            failure = e;
          }
        });
  }

  private void read(InputRows rows) throws InterruptedException {
    for (boolean more = true; more; ) {
      List<InputRow> taken = new ArrayList<>();
      int wanted = rowsPerChunk;
      long characters = 0;
      do {
        InputRow row = rows.next();
        more = row != null;
        if (row != null) {
          taken.add(row);
          characters += row.size();
        }
      } while (more && taken.size() < wanted && characters < MOST_CHARACTERS && rows.hasBuffered());
      Chunk chunk = new Chunk(!more);
      chunks.put(chunk);
      start(() -> work(taken, chunk));
    }
  }

  private void work(List<InputRow> rows, Chunk chunk) throws InterruptedException {
    long started = System.nanoTime();
    StringBuilder out = new StringBuilder();
    List<Part.Rejected> rejections = new ArrayList<>();
    int accepted = 0;
    for (InputRow row : rows) {
      try {
        task.call(row, out);
        accepted++;
      } catch (Rejection cause) {
        rejections.add(new Part.Rejected(row.line(), cause));
      }
      if (out.length() > PART_CHARACTERS) {
        chunk.parts.put(new Made(part(out, accepted, rejections), false));
        out = new StringBuilder();
        rejections = new ArrayList<>();
        accepted = 0;
      }
    }
    long fitting = CHUNK_NANOSECONDS * rows.size() / Math.max(1, System.nanoTime() - started);
    rowsPerChunk = (int) Math.max(1, Math.min(fitting, Math.min(MOST_ROWS, 2 * rowsPerChunk)));
    chunk.parts.put(new Made(part(out, accepted, rejections), true));
  }

  private static Part part(StringBuilder out, int accepted, List<Part.Rejected> rejections) {
    return new Part(out.toString().getBytes(StandardCharsets.UTF_8), accepted, rejections);
  }

  /** Hands on all that the rows become, in their order. */
  void drain(Consumer<byte[]> results, Rejects rejected, Progress progress) {
    for (Part part = next(); part != null; part = next()) {
      results.accept(part.text());
      if (!part.rejections().isEmpty()) {
        progress.clear();
        part.rejections().forEach(rejected::add);
      }
      progress.advance(part.accepted(), rejected.count());
    }
  }

  /** The next part, which is empty if none comes soon; or null at the end. */
  private @Nullable Part next() {
    if (failure instanceof Error error) {
      throw error;
    } else if (failure instanceof RuntimeException exception) {
      throw exception;
    }
    try {
      return ended ? null : poll();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new CommandFailure(ExitStatus.ERROR, "interrupted");
    }
  }

  private Part poll() throws InterruptedException {
    Chunk chunk =
        current == null ? chunks.poll(PATIENCE_MILLISECONDS, TimeUnit.MILLISECONDS) : current;
    current = chunk;
    Made made =
        chunk == null ? null : chunk.parts.poll(PATIENCE_MILLISECONDS, TimeUnit.MILLISECONDS);
    if (chunk == null || made == null) {
      return Part.EMPTY;
    }
    if (made.isLast) {
      current = null;
      ended = chunk.isLast;
    }
    return made.part;
  }

  /** Interrupts the threads, which also stops their queries. */
  @Override
  public void close() {
    threads.shutdownNow();
  }
}
