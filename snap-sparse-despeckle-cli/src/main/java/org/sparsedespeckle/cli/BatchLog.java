package org.sparsedespeckle.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.sparsedespeckle.cli.batch.FileJob;
import org.sparsedespeckle.cli.batch.OldOutput;
import org.sparsedespeckle.cli.batch.OldOutput.State;
import org.sparsedespeckle.cli.terminal.ProgressBar;
import org.sparsedespeckle.core.BadInputException;
import org.sparsedespeckle.formats.disk.OutputFile;
import picocli.CommandLine;
import picocli.CommandLine.ExitCode;

/** Tells the user what becomes of each of many files, and counts them. Thread-safe. */
final class BatchLog {
  private final CommandLine command;
  private ProgressBar bar;
  private int written;
  private int skipped;
  private int unrecorded;
  private int failed;
  private int code;

  BatchLog(CommandLine command) {
    this.command = command;
    bar = new ProgressBar(command.getErr(), 1, false);
  }

  /** Starts the bar, above which all later lines appear. */
  synchronized ProgressBar start(long total) {
    bar = ProgressBar.start(command, Math.max(total, 1));
    return bar;
  }

  synchronized void note(String line) {
    bar.println(command.getOut(), line);
  }

  /** Reports a file that is not filtered, because its output's name is taken. */
  synchronized void keep(FileJob job, OldOutput old) {
    // The reason may quote the file, which must not steer the terminal.
    String finding = job.output() + " " + old.reason().replaceAll("\\p{Cc}", " ");
    if (old.state() == State.OTHER) {
      String remedy = ": to filter " + job.input() + ", remove that file or add --overwrite.";
      fail(new BadInputException(finding + remedy));
      return;
    } else if (old.state() == State.DATED) {
      note(finding + ", and is kept.");
    } else if (old.state() == State.UNRECORDED) {
      unrecorded++;
    }
    skipped++;
  }

  /** Prints the lines that have gathered for each file, and takes them out. */
  synchronized void report(Map<FileJob, List<String>> lines) {
    lines.forEach(
        (job, waiting) -> {
          if (!waiting.isEmpty()) {
            bar.println(command.getOut(), job.input() + ":");
            waiting.forEach(line -> bar.println(command.getOut(), "  " + line));
            waiting.clear();
          }
        });
  }

  synchronized void written(Map<FileJob, List<String>> lines) {
    report(lines);
    written += lines.size();
  }

  void fail(BadInputException failure) {
    fail(List.of(), failure);
  }

  /** Reports a failure that has cost some files their output. */
  synchronized void fail(List<FileJob> jobs, Throwable failure) {
    failed += Math.max(jobs.size(), 1);
    // A fault of the machine outweighs a bad file.
    code = code == ExitCode.SOFTWARE ? code : Failures.code(failure);
    if (!OutputFile.interrupted()) {
      String message = Failures.describe(command, failure);
      if (!jobs.isEmpty()
          && jobs.stream().noneMatch(job -> message.contains(job.input().toString()))) {
        String others = jobs.size() > 1 ? " and the rest of its stack" : "";
        bar.println(
            command.getErr(), "despeckle: " + jobs.get(0).input() + others + ": " + message);
      } else {
        bar.println(command.getErr(), "despeckle: " + message);
      }
    }
  }

  synchronized int code() {
    return code;
  }

  /** Prints the totals, and returns the exit code. */
  synchronized int end(Path folder) {
    String line = "Wrote " + files(written) + " to " + folder + ".";
    if (skipped > 0) {
      line += " Skipped " + files(skipped) + " finished before: --overwrite filters those again.";
    }
    if (unrecorded > 0) {
      line +=
          " Input and flags were not checked for " + files(unrecorded) + " from 1.1.0 or before.";
    }
    if (failed > 0) {
      line += " Could not filter " + files(failed) + ".";
    }
    bar.println(command.getOut(), line);
    return code;
  }

  private static String files(int count) {
    return count + (count == 1 ? " file" : " files");
  }
}
