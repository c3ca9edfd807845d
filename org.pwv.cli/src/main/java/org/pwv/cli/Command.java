package org.pwv.cli;

import java.io.IOException;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParseResult;

/** One word after {@code pwv}. */
interface Command {
  /** Sets the help and the flags. */
  void describe(CommandSpec spec);

  /** Returns the exit status. */
  int run(ParseResult call, Console console) throws IOException;
}
