package org.netmort.core.compute;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.NavigableMap;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.IntConsumer;
import java.util.function.IntFunction;
import java.util.function.IntUnaryOperator;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/** A fixed number of threads for numbered tasks. Each task must give the same result on whichever thread it runs. */
public final class Workers implements AutoCloseable {
    private static final int BLOCK = 1 << 14;

    private final int threads;
    private final ExecutorService pool;

    public Workers(int threads) {
        this.threads = threads;
        this.pool = Executors.newCachedThreadPool(task -> {
            Thread thread = new Thread(task, "netmort-worker");
            thread.setDaemon(true);
            return thread;
        });
    }

    public int threads() {
        return threads;
    }

    /** Runs tasks 0 to count - 1, and throws what the lowest-numbered failing task threw. */
    public void forEach(int count, IntConsumer task) {
        AtomicInteger next = new AtomicInteger();
        NavigableMap<Integer, Throwable> failures = new ConcurrentSkipListMap<>();
        Runnable drain = () -> {
            for (int i = next.getAndIncrement(); i < count; i = next.getAndIncrement()) {
                try {
                    task.accept(i);
                } catch (RuntimeException | Error e) {
                    next.set(count);
                    failures.put(i, e);
                }
            }
        };
        List<CompletableFuture<Void>> others = IntStream.range(1, Math.min(threads, count))
                .mapToObj(i -> CompletableFuture.runAsync(drain, pool))
                .toList();
        drain.run();
        others.forEach(CompletableFuture::join);
        if (failures.isEmpty()) {
            return;
        }
        throw unchecked(requireNonNull(failures.firstEntry()).getValue());
    }

    /** Work on the items from one number up to another. */
    @FunctionalInterface
    public interface Block {
        void run(int from, int to);
    }

    /** The same, with a result. */
    @FunctionalInterface
    public interface BlockFunction<T> {
        T apply(int from, int to);
    }

    /** Shares out items 0 to count - 1 in blocks, which are the same on any number of threads. */
    public void forBlocks(int count, Block block) {
        mapBlocks(count, (from, to) -> {
            block.run(from, to);
            return to;
        });
    }

    /** The blocks' results, in order. */
    public <T> List<T> mapBlocks(int count, BlockFunction<T> block) {
        return map((count + BLOCK - 1) / BLOCK, b -> block.apply(b * BLOCK, (int) Math.min(count, (b + 1L) * BLOCK)));
    }

    /** A number for each of items 0 to count - 1. */
    public int[] ints(int count, IntUnaryOperator valueOf) {
        int[] values = new int[count];
        forBlocks(count, (from, to) -> {
            for (int i = from; i < to; i++) values[i] = valueOf.applyAsInt(i);
        });
        return values;
    }

    /** The results of tasks 0 to count - 1, in order. */
    public <T> List<T> map(int count, IntFunction<T> task) {
        AtomicReferenceArray<T> results = new AtomicReferenceArray<>(count);
        forEach(count, i -> results.set(i, task.apply(i)));
        return IntStream.range(0, count).mapToObj(results::get).toList();
    }

    /** Starts a task on another thread, if more than one may be used. The supplier waits for its result, and keeps it. */
    public <T> Supplier<T> alongside(Supplier<T> task) {
        if (threads == 1) {
            AtomicReference<T> kept = new AtomicReference<>();
            return () -> kept.updateAndGet(known -> known == null ? task.get() : known);
        }
        CompletableFuture<T> result = CompletableFuture.supplyAsync(task, pool);
        return () -> {
            try {
                return result.join();
            } catch (CompletionException e) {
                throw unchecked(requireNonNull(e.getCause()));
            }
        };
    }

    /** Loads on another thread, if one may be used, what will be wanted later. A failure is left to show itself then. */
    @SuppressWarnings("FutureReturnValueIgnored")
    public void ahead(Runnable loading) {
        if (threads > 1) {
            CompletableFuture.runAsync(loading, pool);
        }
    }

    private static RuntimeException unchecked(Throwable failure) {
        if (failure instanceof Error error) {
            throw error;
        }
        return (RuntimeException) failure;
    }

    @Override
    public void close() {
        pool.shutdown();
    }
}
