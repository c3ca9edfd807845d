package org.pwv.benchmarks;

import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.results.Result;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.Options;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import org.openjdk.jmh.runner.options.VerboseMode;

/** Runs one JMH benchmark in a JVM of its own. */
final class Jmh {
  private static final TimeValue ITERATION = TimeValue.milliseconds(500);

  private Jmh() {}

  /** The mean time of one call, and its SD between iterations. */
  record Time(double meanMs, double sdMs) {
    Figure figure(String what) {
      return Figure.of(what, Figure.number(meanMs) + " ms (SD " + Figure.number(sdMs) + ")");
    }
  }

  static Time time(Class<?> owner, String method) throws RunnerException {
    Options options =
        new OptionsBuilder()
            .include(Pattern.quote(owner.getName() + "." + method) + "$")
            .mode(Mode.AverageTime)
            .timeUnit(TimeUnit.MILLISECONDS)
            .forks(1)
            .jvmArgs("-Xmx512m", "-XX:+UseParallelGC", "-Djava.awt.headless=true")
            .warmupIterations(4)
            .warmupTime(ITERATION)
            .measurementIterations(5)
            .measurementTime(ITERATION)
            .shouldFailOnError(true)
            .verbosity(VerboseMode.SILENT)
            .build();
    RunResult run = new Runner(options).runSingle();
    Result<?> result = run.getPrimaryResult();
    return new Time(result.getScore(), result.getStatistics().getStandardDeviation());
  }
}
