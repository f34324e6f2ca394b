package dev.aevum.server;

import java.time.Duration;
import org.eclipse.jetty.http.HttpHeader;
import org.eclipse.jetty.io.Content;
import org.eclipse.jetty.server.Request;
import org.eclipse.jetty.util.Callback;

/**
 * Ends a refused request by skipping the rest of its body, within bounds. Closing on unread bytes
 * resets the connection, and a client that is still sending would never see why it was refused.
 */
final class Drain implements Callback {
  private static final long MAX_BYTES = 64L << 20;
  private static final Duration MAX_TIME = Duration.ofSeconds(5);

  private final Request request;
  private final Callback done;
  private final long started = System.nanoTime();
  private long skipped;

  private Drain(Request request, Callback done) {
    this.request = request;
    this.done = done;
  }

  /** What to call once the refusal is written. A client that asked first sends no body. */
  static Callback before(Callback done, Request request) {
    boolean waitsForLeave =
        request.getHeaders().contains(HttpHeader.EXPECT)
            && Request.getContentBytesRead(request) <= 0;
    return waitsForLeave ? done : new Drain(request, done);
  }

  @Override
  public void succeeded() {
    while (skipped < MAX_BYTES && System.nanoTime() - started < MAX_TIME.toNanos()) {
      Content.Chunk chunk = request.read();
      if (chunk == null) {
        request.demand(this::succeeded);
        return;
      }
      boolean isEnd = chunk.isLast() || Content.Chunk.isFailure(chunk);
      skipped += chunk.remaining();
      chunk.release();
      if (isEnd) {
        break;
      }
    }
    done.succeeded();
  }

  @Override
  public void failed(Throwable cause) {
    done.failed(cause);
  }
}
