package org.pwv.knime.inside;

import static java.util.stream.Collectors.joining;

import com.google.gson.Gson;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.equinox.app.IApplication;
import org.eclipse.equinox.app.IApplicationContext;
import org.junit.platform.engine.TestExecutionResult;
import org.junit.platform.engine.discovery.DiscoverySelectors;
import org.junit.platform.launcher.TestExecutionListener;
import org.junit.platform.launcher.TestIdentifier;
import org.junit.platform.launcher.core.LauncherDiscoveryRequestBuilder;
import org.junit.platform.launcher.core.LauncherFactory;

/** Runs the test classes named on KNIME's command line, and writes outcomes.json. */
public final class TestApplication implements IApplication, TestExecutionListener {
  /** The folder of this run, which the test outside made and will read. */
  static final Path WORK = Path.of(System.getProperty("pwv.work"));

  private record Outcome(String name, String failure) {}

  private final List<Outcome> outcomes = new ArrayList<>();
  private final Map<String, String> names = new HashMap<>();

  @Override
  public Object start(IApplicationContext context) throws IOException {
    Thread.currentThread().setContextClassLoader(getClass().getClassLoader());
    for (String name :
        (String[]) context.getArguments().get(IApplicationContext.APPLICATION_ARGS)) {
      var tests = DiscoverySelectors.selectClass(getClass().getPackageName() + "." + name);
      LauncherFactory.create()
          .execute(LauncherDiscoveryRequestBuilder.request().selectors(tests).build(), this);
    }
    Files.writeString(WORK.resolve("outcomes.json"), new Gson().toJson(outcomes));
    return EXIT_OK;
  }

  @Override
  public void stop() {}

  @Override
  public void executionStarted(TestIdentifier test) {
    String name =
        test.getParentId().map(id -> names.get(id) + " " + test.getDisplayName()).orElse("");
    names.put(test.getUniqueId(), name.strip());
  }

  @Override
  public void executionFinished(TestIdentifier test, TestExecutionResult result) {
    String failure = result.getThrowable().map(TestApplication::trace).orElse(null);
    if (test.isTest() || failure != null) {
      outcomes.add(new Outcome(names.get(test.getUniqueId()), failure));
    }
  }

  private static String trace(Throwable failure) {
    var text = new StringWriter();
    failure.printStackTrace(new PrintWriter(text));
    return text.toString()
        .lines()
        .filter(line -> !line.matches("\\s+at (java\\.base/|org\\.(junit|eclipse)\\.).*"))
        .collect(joining("\n"));
  }
}
