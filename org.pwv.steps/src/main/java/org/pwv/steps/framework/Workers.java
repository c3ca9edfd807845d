package org.pwv.steps.framework;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Function;

/** Does jobs side by side, a few at a time, and delivers their results in order. */
final class Workers {
  private static final long CANCEL_POLL_MS = 50;
  private static final long HEAP_BYTES_PER_THREAD = 128L << 20;

  /** Handing over jobs as quick as this one by one would take as long as doing them. */
  private static final long QUICK_JOB_NANOS = 2_000_000;

  private static final int MOST_QUICK_JOBS_AHEAD = 64;

  private record Done(HeldResults results, boolean wasQuick) {
    static Done of(Job job, Run run, boolean keepsSections) {
      long start = System.nanoTime();
      HeldResults results = HeldResults.of(job, run, keepsSections);
      return new Done(results, System.nanoTime() - start < QUICK_JOB_NANOS);
    }
  }

  private record Pending(String label, Future<Done> outcome) {}

  private final Host host;
  private final Run run;

  Workers(Host host, Run run) {
    this.host = host;
    this.run = run;
  }

  <K> void forEach(List<K> keys, Function<K, Job> prepare) {
    long affordable = Runtime.getRuntime().maxMemory() / HEAP_BYTES_PER_THREAD;
    int threads = (int) Math.max(1, Math.min(host.threads(), affordable));
    boolean keepsSections = host.keepsSections();
    ExecutorService pool = Executors.newFixedThreadPool(threads, Workers::newThread);
    try {
      Deque<Pending> pending = new ArrayDeque<>();
      int started = 0;
      int ahead = 0;
      for (int done = 0; done < keys.size(); done++) {
        boolean runsLow = pending.size() <= threads + ahead / 2;
        while (runsLow && started < keys.size() && pending.size() <= threads + ahead) {
          Job job = prepare.apply(keys.get(started++));
          pending.add(
              new Pending(job.label(), pool.submit(() -> Done.of(job, run, keepsSections))));
        }
        Pending next = pending.remove();
        Done outcome = await(next.outcome());
        ahead = outcome.wasQuick() ? Math.min(MOST_QUICK_JOBS_AHEAD, ahead + 1) : ahead / 2;
        outcome.results().deliver();
        host.progress((done + 1.0) / keys.size(), next.label());
      }
    } finally {
      pool.shutdownNow();
    }
  }

  private Done await(Future<Done> future) {
    run.checkCancelled();
    while (true) {
      try {
        return future.get(CANCEL_POLL_MS, TimeUnit.MILLISECONDS);
      } catch (TimeoutException stillRunning) {
        run.checkCancelled();
      } catch (InterruptedException e) {
        Thread.currentThread().interrupt();
        throw new CancellationException();
      } catch (ExecutionException e) {
        if (e.getCause() instanceof Error error) {
          throw error;
        }
        throw e.getCause() instanceof RuntimeException cause ? cause : new IllegalStateException(e);
      }
    }
  }

  private static Thread newThread(Runnable task) {
    var thread = new Thread(task, "pwv-worker");
    thread.setDaemon(true);
    thread.setContextClassLoader(Workers.class.getClassLoader());
    return thread;
  }
}
