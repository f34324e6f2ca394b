package dev.aevum.server;

import dev.aevum.api.RuleException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.concurrent.TimeoutException;
import org.eclipse.jetty.http.HttpStatus;
import org.eclipse.jetty.io.Content;
import org.eclipse.jetty.server.Request;
import org.eclipse.jetty.server.Response;
import org.eclipse.jetty.util.Callback;

/**
 * One call of an entry, from its first byte to its last. It holds a worker only between having the
 * whole body and having the whole response. Its steps may run on different threads, one at a time.
 */
final class Exchange implements Admission.Job {
  private final Service service;
  private final Endpoint endpoint;
  private final Request request;
  private final Response response;
  private final Callback callback;
  private final Buffer body;
  private final Buffer answers;
  private final long started = System.nanoTime();

  Exchange(
      Service service, Endpoint endpoint, Request request, Response response, Callback callback) {
    this.service = service;
    this.endpoint = endpoint;
    this.request = request;
    this.response = response;
    this.callback = callback;
    body = new Buffer(service.budget, service.settings.maxBody, Problem.Kind.BODY_LIMIT);
    answers = new Buffer(service.budget, service.settings.maxResponse, Problem.Kind.RESPONSE_LIMIT);
  }

  void start() {
    // A connection is silent while its call runs. Reads and writes still time out.
    request.addIdleTimeoutListener(timeout -> false);
    receive();
  }

  private void receive() {
    try {
      body.expect(request.getLength());
      if (!readAvailable()) {
        request.demand(this::receive);
        return;
      }
    } catch (Problem problem) {
      fail(problem);
      return;
    }
    service.admission.submit(endpoint.lane(), this);
  }

  /** Takes in what has arrived, and tells whether that was all. */
  private boolean readAvailable() {
    for (Content.Chunk chunk = request.read(); chunk != null; chunk = request.read()) {
      if (Content.Chunk.isFailure(chunk)) {
        throw chunk.getFailure() instanceof TimeoutException
            ? tooSlow()
            : new Problem(Problem.Kind.BAD_REQUEST, "the body is cut short or wrongly framed");
      }
      try {
        body.write(chunk.getByteBuffer());
        if (chunk.isLast()) {
          return true;
        }
      } finally {
        chunk.release();
      }
    }
    if (System.nanoTime() - started > service.settings.clientTimeout.toNanos()) {
      throw tooSlow();
    }
    return false;
  }

  private static Problem tooSlow() {
    return new Problem(Problem.Kind.SLOW_CLIENT, "the body did not arrive in time");
  }

  @Override
  public void work() {
    try {
      decide(endpoint.read(body.contents()));
    } catch (IllegalArgumentException mistake) {
      fail(Problem.of(mistake));
      return;
    } catch (Problem problem) {
      fail(problem);
      return;
    } catch (RuntimeException | VirtualMachineError | LinkageError | AssertionError fault) {
      fail(service.fault("a fault in Aevum itself, in " + endpoint.name() + ": " + fault));
      return;
    }
    body.release();
    endpoint.counts().answered(System.nanoTime() - started);
    new Reply(HttpStatus.OK_200, Reply.JSON, answers.contents())
        .send(response, Callback.from(answers::release, callback));
  }

  /** Runs a call and logs how it ended, before the client is told. */
  private void decide(EntryCall call) {
    Problem problem;
    try {
      endpoint.answer(call, answers);
      problem = null;
    } catch (RuleException failure) {
      problem = Problem.of(failure);
    } catch (Problem limit) {
      problem = limit;
    } catch (IllegalArgumentException refused) {
      new CallFaults(service.rules).blame(call);
      throw refused;
    }
    if (service.log != null) {
      ByteBuffer outcome =
          problem == null ? answers.contents() : problem.reply(service.rules.revision()).body();
      try {
        service.log.add(endpoint.name(), body.contents(), call, outcome);
      } catch (IOException e) {
        throw service.fault("cannot write the decision log: " + e.getMessage());
      }
    }
    if (problem != null) {
      throw problem;
    }
  }

  @Override
  public void refuse() {
    fail(Problem.overloaded());
  }

  private void fail(Problem problem) {
    body.release();
    answers.release();
    endpoint.counts().failed(problem.kind(), System.nanoTime() - started);
    boolean hasGivenUp = problem.kind() == Problem.Kind.SLOW_CLIENT;
    problem.send(
        service.rules.revision(),
        response,
        hasGivenUp ? callback : Drain.before(callback, request));
  }
}
