package org.pwv.cli;

import java.io.PrintWriter;
import java.nio.charset.Charset;
import org.jspecify.annotations.Nullable;
import org.pwv.steps.framework.settings.Mentions;

/** The terminal: results go to standard output, progress and warnings to standard error. */
final class Console {
  private static final long REDRAW_MS = 100;
  private static final long LOG_LINE_MS = 3000;
  private static final int LINE_WIDTH = 78;

  private final PrintWriter out;
  private final PrintWriter err;
  private final boolean redraws;
  private long shownAtMs = nowMs();
  private boolean progressShown;

  Console(PrintWriter out, PrintWriter err, boolean redraws) {
    this.out = out;
    this.err = err;
    this.redraws = redraws;
  }

  @SuppressWarnings("SystemConsoleNull") // Console.isTerminal needs Java 22.
  static Console ofProcess() {
    Charset charset = Charset.forName(System.getProperty("native.encoding", "UTF-8"));
    return new Console(
        new PrintWriter(System.out, true, charset),
        new PrintWriter(System.err, true, charset),
        System.console() != null);
  }

  PrintWriter out() {
    endProgress();
    return out;
  }

  PrintWriter err() {
    endProgress();
    return err;
  }

  void error(@Nullable String message) {
    err().println("pwv: " + printable(Mentions.asFlags(String.valueOf(message))));
  }

  /** Redraws one line on a terminal; in a log, adds a line every few seconds. */
  void progress(String task, double fraction, String message) {
    if (nowMs() - shownAtMs < (redraws ? REDRAW_MS : LOG_LINE_MS)) {
      return;
    }
    shownAtMs = nowMs();
    String line =
        printable(task + " " + Math.round(100 * fraction) + "% " + message).replace('\n', ' ');
    if (redraws) {
      err.print("\r" + (line + " ".repeat(LINE_WIDTH)).substring(0, LINE_WIDTH));
      err.flush();
      progressShown = true;
    } else {
      err.println(line);
    }
  }

  /** Text from a file must not steer the terminal. */
  static String printable(String text) {
    return text.replaceAll("[\\p{Cc}&&[^\\n]]", " ");
  }

  private void endProgress() {
    if (progressShown) {
      err.print("\r" + " ".repeat(LINE_WIDTH) + "\r");
      err.flush();
      progressShown = false;
    }
  }

  private static long nowMs() {
    return System.nanoTime() / 1_000_000;
  }
}
