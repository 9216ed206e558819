package io.github.formdiva.store;

import io.github.formdiva.FormStore;
import io.github.formdiva.FormStore.Entry;
import io.github.formdiva.FormStore.Kind;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.Future;
import java.util.concurrent.ScheduledThreadPoolExecutor;
import java.util.concurrent.ThreadLocalRandom;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import org.apache.commons.logging.Log;
import org.apache.commons.logging.LogFactory;
import org.jspecify.annotations.Nullable;

/** A {@link FormStore} with the rules that hold for every one: expiry, quotas and the sweep. */
public final class Store implements AutoCloseable {

    private static final Log LOG = LogFactory.getLog(FormStore.class);
    private static final Duration LONGEST_SWEEP_INTERVAL = Duration.ofMinutes(1);

    private final Supplier<FormStore> entries;
    private final Map<Kind, Quota> quotas;
    private volatile @Nullable ScheduledThreadPoolExecutor timer;

    /** The supplier is asked in each call, so that the store's bean may be made late. */
    public Store(Supplier<FormStore> entries, Map<Kind, Quota> quotas) {
        this.entries = entries;
        this.quotas = quotas;
    }

    FormStore entries() {
        return entries.get();
    }

    static Instant after(Duration time) {
        return Instant.now().plus(time).truncatedTo(ChronoUnit.MILLIS);
    }

    static boolean isLive(Entry entry) {
        return entry.expires().isAfter(Instant.now());
    }

    Quota quota(Kind kind) {
        return Objects.requireNonNull(quotas.get(kind));
    }

    /** A new revision, which is random so that an id that comes back never repeats one. */
    static Entry entry(String id, Kind kind, String owner, String data, long size, Instant expires) {
        return new Entry(
                id,
                kind,
                owner,
                data,
                size,
                expires,
                ThreadLocalRandom.current().nextLong());
    }

    /** Null also for an entry that has expired, or is another kind's or another owner's. */
    @Nullable
    Entry find(Kind kind, String owner, String id) {
        Entry entry = entries().find(id);
        return entry != null && entry.kind() == kind && entry.owner().equals(owner) && isLive(entry) ? entry : null;
    }

    List<Entry> findAll(Kind kind, String owner) {
        return entries().findAll(kind, owner).stream().filter(Store::isLive).toList();
    }

    /** How much more the owner may add; negative when a quota is exceeded. */
    long room(Kind kind, String owner) {
        Quota quota = quota(kind);
        long room = Math.min(
                quota.perOwner() - entries().used(kind, owner),
                quota.total() - entries().used(kind, ""));
        return Owners.isUser(owner)
                ? room
                : Math.min(room, quota.total() / 2 - entries().used(kind, Owners.ANONYMOUS));
    }

    boolean add(Entry entry, @Nullable InputStream content) {
        startSweeping();
        try {
            return entries().add(entry, content);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Takes a new entry out again if it is too much. Only now can requests that raced for the room see each other. */
    boolean fits(Entry added) {
        if (room(added.kind(), added.owner()) >= 0) {
            return true;
        }
        warnOfQuota(added.kind());
        remove(added);
        return false;
    }

    static void warnOfQuota(Kind kind) {
        LOG.warn("The store has no room. The quotas are in diva.store."
                + kind.name().toLowerCase(Locale.ROOT) + "s");
    }

    /** The revision stays, so that this is no conflict for a request that is about to change the entry. */
    void renew(Entry entry, String owner, Instant expires) {
        entries()
                .replace(
                        new Entry(
                                entry.id(), entry.kind(), owner, entry.data(), entry.size(), expires, entry.revision()),
                        entry.revision());
    }

    void remove(Entry entry) {
        entries().remove(entry.id(), entry.revision());
    }

    /** Gives a user what their session owned. */
    public void transfer(String from, String to) {
        for (Kind kind : List.of(Kind.FILE, Kind.DRAFT)) {
            findAll(kind, from).forEach(entry -> renew(entry, to, entry.expires()));
        }
    }

    /** The first entry starts it too, so that an application that stores nothing has no thread. */
    public void startSweeping() {
        if (timer == null) {
            startTimer();
        }
    }

    @SuppressWarnings("FutureReturnValueIgnored") // the sweep logs its failures, and ends with the timer
    private synchronized ScheduledThreadPoolExecutor startTimer() {
        ScheduledThreadPoolExecutor started = timer;
        if (started == null) {
            // Two threads, so that a long sweep lets no claim lapse.
            started = new ScheduledThreadPoolExecutor(2, work -> {
                Thread thread = new Thread(work, "diva-store");
                thread.setDaemon(true);
                return thread;
            });
            started.setRemoveOnCancelPolicy(true);
            timer = started;
            Duration interval = quotas.values().stream()
                    .map(Quota::lifetime)
                    .reduce(LONGEST_SWEEP_INTERVAL, (one, other) -> one.compareTo(other) < 0 ? one : other);
            repeat(interval, () -> entries().removeExpired(Instant.now()));
        }
        return started;
    }

    /** A failure is logged, since an executor would never run the work again. */
    Future<?> repeat(Duration interval, Runnable work) {
        Runnable guarded = () -> {
            try {
                work.run();
            } catch (RuntimeException e) {
                LOG.warn("The store could not be reached, and will be tried again", e);
            }
        };
        return startTimer()
                .scheduleWithFixedDelay(guarded, interval.toMillis(), interval.toMillis(), TimeUnit.MILLISECONDS);
    }

    @Override
    public synchronized void close() {
        if (timer != null) {
            timer.shutdown();
        }
    }
}
