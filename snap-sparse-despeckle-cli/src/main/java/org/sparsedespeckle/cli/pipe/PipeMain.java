package org.sparsedespeckle.cli.pipe;

import java.io.EOFException;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.sparsedespeckle.cli.pipe.Wire.Message;
import org.sparsedespeckle.core.BadInputException;
import org.sparsedespeckle.engine.tiles.Tiling;
import org.sparsedespeckle.formats.disk.Shell;

/** Serves calls, each on a thread of its own, until its input ends. */
public final class PipeMain {
  private static final String NO_MEMORY =
      "Java ran out of memory: give it more before the first call, as in "
          + Shell.largerHeap()
          + ".";

  private final Wire wire;
  private final Map<Integer, Call> calls = new ConcurrentHashMap<>();

  PipeMain(Wire wire) {
    this.wire = wire;
  }

  public static void main(String[] args) throws IOException {
    Wire wire = new Wire(System.in, new FileOutputStream(FileDescriptor.out));
    System.setOut(System.err);
    ProcessHandle.current().parent().ifPresent(PipeMain::endWith);
    try {
      new PipeMain(wire).serve();
    } catch (OutOfMemoryError e) {
      System.err.println(NO_MEMORY);
    }
  }

  /** A fork that Python did not hear of may hold the pipe open after Python has gone. */
  private static void endWith(ProcessHandle parent) {
    Thread watch =
        new Thread(
            () -> {
              parent.onExit().join();
              System.exit(0);
            });
    watch.setDaemon(true);
    watch.start();
  }

  void serve() throws IOException {
    wire.greet();
    try {
      while (true) {
        dispatch(wire.receive());
      }
    } catch (EOFException e) {
      calls.values().forEach(Call::cancel);
    }
  }

  private void dispatch(Message message) {
    Call running = calls.get(message.call());
    if (message.type().equals("measure") || message.type().equals("filter")) {
      Call call = new Call(wire, message.call());
      calls.put(message.call(), call);
      Thread thread = new Thread(() -> run(call, message));
      // The workers inherit this, so no call outlasts the main thread.
      thread.setDaemon(true);
      thread.start();
    } else if (running != null && message.type().equals("samples")) {
      running.answer(message.samples());
    } else if (running != null) {
      running.cancel();
    }
  }

  private void run(Call call, Message request) {
    try {
      if (request.type().equals("measure")) {
        request.body(MeasureCall.class).run(call);
      } else {
        request.body(FilterCall.class).run(call);
      }
      call.send("done", Map.of());
    } catch (BadInputException e) {
      fail(call, "input", String.valueOf(e.getMessage()));
    } catch (OutOfMemoryError | Tiling.NoRoom e) {
      fail(call, "memory", NO_MEMORY);
    } catch (RuntimeException | Error e) {
      StringWriter trace = new StringWriter();
      e.printStackTrace(new PrintWriter(trace));
      fail(call, "internal", "Internal error, with a trace to report: " + trace);
    } finally {
      calls.remove(request.call());
    }
  }

  private static void fail(Call call, String cause, String message) {
    call.send("failed", Map.of("cause", cause, "message", message));
  }
}
