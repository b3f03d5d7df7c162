package shearlet.kernel.tiles;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.BiFunction;
import java.util.function.BooleanSupplier;
import java.util.function.DoubleConsumer;
import java.util.function.Function;
import java.util.function.IntConsumer;
import java.util.function.IntFunction;
import java.util.function.ObjIntConsumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import shearlet.kernel.lists.Lists;

/** A computation's threads, memory, share of a progress bar and cancel signal. */
public final class Job {
  private static final ExecutorService HELPERS =
      Executors.newCachedThreadPool(
          task -> {
            Thread thread = new Thread(task, "shearlet-worker");
            thread.setDaemon(true);
            return thread;
          });
  private static final long SMALL_PLANE = 1 << 20;
  private static final long BYTES_A_PLANE = 96L << 20;

  private final Watcher watcher;
  public final int threads;
  private final double share;
  public final long scratchBytes;
  final int tileSide;

  private Job(Watcher watcher, int threads, double share, long scratchBytes, int tileSide) {
    this.watcher = watcher;
    this.threads = threads;
    this.share = share;
    this.scratchBytes = scratchBytes;
    this.tileSide = tileSide;
  }

  /** A job whose {@code progress} hears fractions from 0 to 1, one call at a time. */
  public static Job of(int threads, DoubleConsumer progress, BooleanSupplier cancelled) {
    if (threads < 1) {
      throw new IllegalArgumentException(
          "The number of threads must be at least 1, not " + threads + ".");
    }
    return new Job(
        new Watcher(progress, cancelled), threads, 1, Runtime.getRuntime().maxMemory() / 3, 0);
  }

  /** A job that nobody watches or cancels. */
  public static Job unwatched(int threads) {
    return of(threads, fraction -> {}, () -> false);
  }

  /** The same job, for a step that makes up the given fraction of it. */
  public Job part(double fraction) {
    return new Job(watcher, threads, share * fraction, scratchBytes, tileSide);
  }

  public Job withThreads(int count) {
    return new Job(watcher, count, share, scratchBytes, tileSide);
  }

  /** The same job on no more threads than have room for that many bytes each. */
  public Job withRoomFor(long bytesEach) {
    return withThreads((int) Math.max(1, Math.min(threads, scratchBytes / Math.max(1, bytesEach))));
  }

  /** Fixes the side of tiles, which otherwise follows from the cache, the heap and the threads. */
  public Job withTileSide(int side) {
    return new Job(watcher, threads, share, scratchBytes, side);
  }

  /** Fixes the memory for intermediate results, which otherwise is a third of the heap. */
  public Job withScratchBytes(long bytes) {
    return new Job(watcher, threads, share, bytes, tileSide);
  }

  public void checkCancelled() {
    if (watcher.cancelled.getAsBoolean()) {
      throw new CancellationException("Cancelled.");
    }
  }

  /** Counts this job's share as done, when its work proves needless. */
  public void skip() {
    watcher.advance(share);
  }

  /** Runs steps 0 to count - 1 in parallel. */
  public void forEach(int count, IntConsumer step) {
    forEachWithState(count, () -> step);
  }

  /** Computes values 0 to count - 1 in parallel. */
  public <T> List<T> map(int count, IntFunction<T> value) {
    Map<Integer, T> values = Collections.synchronizedMap(new TreeMap<>());
    forEach(count, i -> values.put(i, value.apply(i)));
    return new ArrayList<>(values.values());
  }

  /** As {@link #map}, for many quick steps. */
  public <S, T> List<T> mapMany(List<S> items, Function<S, T> value) {
    int batch = Math.max(1, Math.min(256, items.size() / (8 * threads)));
    List<T> values = new ArrayList<>(items.size());
    map(
            Tiling.divideUp(items.size(), batch),
            i ->
                Lists.map(items.subList(i * batch, Math.min(items.size(), (i + 1) * batch)), value))
        .forEach(values::addAll);
    return values;
  }

  /** Runs a job for each plane: small planes side by side, large ones in turn on all threads. */
  public void forEachPlane(int count, long pixelsEach, ObjIntConsumer<Job> step) {
    long fitting = Math.max(1, 2 * scratchBytes / BYTES_A_PLANE);
    int sideBySide =
        pixelsEach <= SMALL_PLANE && count >= 2 * threads ? (int) Math.min(threads, fitting) : 1;
    Job each =
        new Job(
            watcher,
            Math.max(1, threads / sideBySide),
            share / count,
            scratchBytes / sideBySide,
            tileSide);
    part(0).withThreads(sideBySide).forEach(count, i -> step.accept(each, i));
  }

  /**
   * How many planes {@link #forEachPlane} needs at a time to keep the threads busy, where memory
   * allows.
   */
  public int planesAtOnce(long pixelsEach, long bytesEach) {
    return pixelsEach <= SMALL_PLANE && 2L * threads * bytesEach <= scratchBytes ? 2 * threads : 1;
  }

  /** As {@link #forEachPlane}, with the results in order. */
  public <T> List<T> mapPlanes(int count, long pixelsEach, BiFunction<Job, Integer, T> step) {
    Map<Integer, T> values = Collections.synchronizedMap(new TreeMap<>());
    forEachPlane(count, pixelsEach, (each, i) -> values.put(i, step.apply(each, i)));
    return new ArrayList<>(values.values());
  }

  /** Runs steps in parallel; each thread asks {@code workers} once for its own way to do a step. */
  public void forEachWithState(int count, Supplier<IntConsumer> workers) {
    AtomicInteger next = new AtomicInteger();
    AtomicReference<@Nullable Throwable> failure = new AtomicReference<>();
    Runnable drain =
        () -> {
          try {
            IntConsumer worker = workers.get();
            for (int i = next.getAndIncrement();
                i < count && failure.get() == null;
                i = next.getAndIncrement()) {
              checkCancelled();
              worker.accept(i);
              watcher.advance(share / count);
            }
          } catch (RuntimeException | Error e) {
            failure.compareAndSet(null, e);
          }
        };
    List<CompletableFuture<Void>> helpers = new ArrayList<>();
    for (int i = 1; i < Math.min(threads, count); i++) {
      helpers.add(CompletableFuture.runAsync(drain, HELPERS));
    }
    drain.run();
    helpers.forEach(CompletableFuture::join);
    Throwable thrown = failure.get();
    if (thrown instanceof Error) {
      throw (Error) thrown;
    }
    if (thrown != null) {
      throw (RuntimeException) thrown;
    }
  }

  private static final class Watcher {
    private final DoubleConsumer progress;
    private final BooleanSupplier cancelled;
    private double done;

    Watcher(DoubleConsumer progress, BooleanSupplier cancelled) {
      this.progress = progress;
      this.cancelled = cancelled;
    }

    synchronized void advance(double fraction) {
      if (fraction > 0) {
        done += fraction;
        progress.accept(Math.min(done, 1));
      }
    }
  }
}
