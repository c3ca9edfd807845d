package org.pwv.benchmarks;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.SplittableRandom;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;
import org.openjdk.jmh.infra.Blackhole;
import org.openjdk.jmh.runner.RunnerException;
import org.pwv.core.UnmeasurableException;
import org.pwv.core.imaging.Raster;
import org.pwv.core.io.dicom.DicomFile;
import org.pwv.core.pwv.transit.TransitMethod;
import org.pwv.core.pwv.transit.TransitTimes;
import org.pwv.core.pwv.visco.ViscoEstimator;
import org.pwv.core.pwv.visco.ViscoOptions;
import org.pwv.core.pwv.visco.ViscoResult;
import org.pwv.core.signal.Signal;
import org.pwv.core.signal.SmoothingSpline;
import org.pwv.core.simulation.Artery;
import org.pwv.core.simulation.MrScanner;
import org.pwv.core.simulation.Pulse;
import org.pwv.core.simulation.Scanner;
import org.pwv.steps.framework.settings.Settings;
import org.pwv.steps.nodes.waveforms.TableFile;

/** The inner loops, warmed up and on one thread. */
public class Kernels {
  private static final int TABLE_ROWS = 400_000;

  /** Ten seconds of an artery at 1 kHz, and one beat of MR flow in 40 frames. */
  @State(Scope.Benchmark)
  public static class Curves {
    private final Pulse pulse = Artery.carotid(7).pulse(10, 1);
    private final Signal pressure = pulse.sample(1000, pulse::pressureMmHg);
    private final Signal diameter = pulse.sample(1000, pulse::diameterMm);
    private final MrScanner.FlowCurves flow =
        new MrScanner().frames(40).flowCurves(Artery.withPwv(6), 1);
  }

  /** A short cine loop, and a table of five columns with numbers of full precision. */
  @State(Scope.Benchmark)
  public static class Inputs {
    private Path folder = Path.of("");

    @Setup
    public void write() throws IOException {
      folder = Files.createTempDirectory("pwv-kernels");
      new Scanner().mMode(Artery.withPwv(5), 1).dicom().write(folder.resolve("loop.dcm"));
      var random = new SplittableRandom(1);
      try (Writer table = Files.newBufferedWriter(folder.resolve("table.csv"))) {
        table.write(
            "subject,time_s,flow_ascending_ml_per_s,flow_descending_ml_per_s,path_length_mm\n");
        for (int i = 0; i < TABLE_ROWS; i++) {
          table.write(
              i / 40
                  + ","
                  + i % 40 / 40.0
                  + ","
                  + random.nextDouble(400)
                  + ","
                  + random.nextDouble(300)
                  + ",120\n");
        }
      }
    }

    @TearDown
    public void delete() throws IOException {
      Bench.delete(folder);
    }
  }

  @Benchmark
  public Raster frame(Inputs inputs) throws UnmeasurableException {
    try (DicomFile file = DicomFile.open(inputs.folder.resolve("loop.dcm"))) {
      return file.picture(file.frameCount() - 1);
    }
  }

  @Benchmark
  public void table(Inputs inputs, Blackhole sink) throws UnmeasurableException {
    TableFile.open(inputs.folder.resolve("table.csv"), Settings.DEFAULTS, sink::consume)
        .forEach(sink::consume);
  }

  @Benchmark
  public Signal spline(Curves curves) {
    return new SmoothingSpline(20).smooth(curves.diameter);
  }

  @Benchmark
  public void transit(Curves curves, Blackhole sink) throws UnmeasurableException {
    Signal ascending = curves.flow.ascending();
    TransitTimes times =
        TransitTimes.of(
            ascending.timesS(),
            ascending.values(),
            curves.flow.descending().values(),
            1,
            TransitTimes.PAPER_HIGHEST_HZ);
    for (TransitMethod method : TransitMethod.values()) {
      sink.consume(times.result(method));
    }
  }

  @Benchmark
  public ViscoResult visco(Curves curves) throws UnmeasurableException {
    return ViscoEstimator.estimate(
        curves.pressure.timesS(),
        curves.pressure.values(),
        curves.diameter.values(),
        ViscoOptions.DEFAULTS);
  }

  static List<Figure> measure() throws RunnerException {
    return List.of(
        Jmh.time(Kernels.class, "frame").figure("Open a loop, decode one JPEG frame"),
        Jmh.time(Kernels.class, "table").figure("Read 400,000 rows of 5 columns"),
        Jmh.time(Kernels.class, "spline").figure("Smoothing spline through 10,000 samples"),
        Jmh.time(Kernels.class, "transit").figure("Five transit times from one beat"),
        Jmh.time(Kernels.class, "visco").figure("Visco BH PWV from 10 s at 1 kHz"));
  }
}
