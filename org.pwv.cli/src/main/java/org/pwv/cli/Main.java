package org.pwv.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.pwv.steps.Steps;
import org.pwv.steps.framework.Version;
import org.pwv.steps.framework.settings.SetupException;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;

/** The {@code pwv} command. */
public final class Main {
  static final int RESULT = 0;
  static final int NO_RESULT = 1;
  static final int WRONG_CALL = 2;

  private Main() {}

  public static void main(String[] arguments) {
    System.setProperty("java.awt.headless", "true");
    // Picocli would otherwise search every jar for Groovy, and load types that no flag has.
    System.setProperty("picocli.disable.closures", "true");
    System.setProperty("picocli.converters.excludes", "java[.](sql|time)[.].*");
    var console = Console.ofProcess();
    System.exit(run(console, arguments));
  }

  static int run(Console console, String... arguments) {
    CommandLine line = commandLine(commands(arguments), console.out(), console.err());
    try {
      ParseResult parsed = line.parseArgs(arguments);
      if (CommandLine.printHelpIfRequested(parsed)) {
        return RESULT;
      }
      if (!parsed.hasSubcommand()) {
        line.usage(console.err());
        return WRONG_CALL;
      }
      ParseResult call = parsed.subcommand();
      return ((Command) call.commandSpec().userObject()).run(call, console);
    } catch (ParameterException e) {
      console.error(e.getMessage());
      CommandLine.UnmatchedArgumentException.printSuggestions(e, console.err());
      console
          .err()
          .println("See " + e.getCommandLine().getCommandSpec().qualifiedName() + " --help.");
      return WRONG_CALL;
    } catch (SetupException e) {
      console.error(e.getMessage());
      return WRONG_CALL;
    } catch (IOException | UncheckedIOException e) {
      console.error(
          "A file could not be read or written: " + (e instanceof IOException ? e : e.getCause()));
      return NO_RESULT;
    } catch (OutOfMemoryError e) {
      console.error("Out of memory. Allow more, as with JAVA_OPTS=-Xmx2g, or use --threads=1.");
      return NO_RESULT;
    } finally {
      console.out().flush();
      console.err().flush();
    }
  }

  /** The command that is called, or all of them for help and for a wrong name. */
  private static Map<String, Supplier<Command>> commands(String[] arguments) {
    var commands = new LinkedHashMap<String, Supplier<Command>>();
    commands.put("demo", DemoCommand::new);
    commands.put("analyze", AnalyzeCommand::new);
    Steps.ALL.forEach(
        step -> commands.put(step.description().command(), () -> new NodeCommand(step)));
    commands.put("reference", ReferenceCommand::new);
    if (arguments.length > 0 && commands.containsKey(arguments[0])) {
      commands.keySet().retainAll(List.of(arguments[0]));
    }
    return commands;
  }

  /** Picocli's own help options are read from annotations, which slows the start. */
  private static CommandSpec withHelp(CommandSpec spec) {
    return spec.addOption(
            OptionSpec.builder("-h", "--help")
                .usageHelp(true)
                .description("Show this help message and exit.")
                .build())
        .addOption(
            OptionSpec.builder("-V", "--version")
                .versionHelp(true)
                .description("Print version information and exit.")
                .build());
  }

  private static CommandLine commandLine(
      Map<String, Supplier<Command>> commands, PrintWriter out, PrintWriter err) {
    CommandSpec root = withHelp(CommandSpec.create().name("pwv"));
    root.version("PWV Nodes " + Version.CURRENT);
    root.usageMessage()
        .description(
            "Measures arterial pulse wave velocity. Research software, not a medical device.")
        .footer("%nExit status: 0 with at least one result, 1 with none, 2 for a wrong call.");
    for (var entry : commands.entrySet()) {
      Command command = entry.getValue().get();
      CommandSpec spec = withHelp(CommandSpec.wrapWithoutInspection(command));
      command.describe(spec.version(root.version()));
      if (!entry.getKey().equals("reference")) {
        StudyOption.describe(spec);
      }
      root.addSubcommand(entry.getKey(), spec);
    }
    return new CommandLine(root)
        .setOut(out)
        .setErr(err)
        .setExpandAtFiles(false)
        .setOverwrittenOptionsAllowed(true)
        .setUsageHelpWidth(100)
        .setUsageHelpLongOptionsMaxWidth(34);
  }
}
