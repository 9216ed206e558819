package io.github.formdiva.store;

import io.github.formdiva.FormStore.Entry;
import io.github.formdiva.FormStore.Kind;
import java.time.Duration;
import java.time.Instant;
import java.util.Comparator;
import java.util.concurrent.Future;
import org.jspecify.annotations.Nullable;

/**
 * The right to handle a post, which one request has at a time, on any node. It is a token with empty data. Its holder
 * renews it, so it lapses only when that node has died. Once the post has saved, the token holds the answer.
 */
public final class Claim {

    /** Shorter than a repeat waits, so that one outlasts a dead node's claim. */
    private static final Duration LEASE = Duration.ofSeconds(20);

    private static final Duration RENEWAL = Duration.ofSeconds(5);
    private static final long LONGEST_PAUSE_MILLIS = 200;

    private final Store store;
    private final Entry token;
    private final Future<?> renewal;

    /** What came of asking for a claim. */
    public sealed interface Result {}

    public record Granted(Claim claim) implements Result {}

    /** An earlier post has saved, and left this. */
    public record Saved(EntryData answer) implements Result {}

    public enum Refused implements Result {
        /** An earlier post is still being handled. */
        PENDING,
        NO_ROOM
    }

    private Claim(Store store, Entry token) {
        this.store = store;
        this.token = token;
        this.renewal = store.repeat(RENEWAL, () -> store.renew(token, token.owner(), Store.after(LEASE)));
    }

    /** One claim covers all posts of a run, so that they take turns and only one can save. */
    public static String idOfRun(String run, String owner) {
        return Digests.sha256(owner + " " + run);
    }

    static boolean hasSaved(Store store, String id, String owner) {
        Entry token = store.find(Kind.TOKEN, owner, id);
        return token != null && !token.data().isEmpty();
    }

    /** Waits while another request holds the claim. */
    public static Result acquire(Store store, String id, String owner, Duration patience) throws InterruptedException {
        long deadline = System.nanoTime() + patience.toNanos();
        for (long pause = 10; ; pause = Math.min(2 * pause, LONGEST_PAUSE_MILLIS)) {
            Entry other = store.entries().find(id);
            if (other == null) {
                Entry token = Store.entry(id, Kind.TOKEN, owner, "", 1, Store.after(LEASE));
                if (store.add(token, null)) {
                    return hasRoom(store, token) ? new Granted(new Claim(store, token)) : Refused.NO_ROOM;
                }
            } else if (!Store.isLive(other)) {
                store.remove(other);
            } else if (!other.data().isEmpty()) {
                return new Saved(EntryData.parse(other.data()));
            }
            if (System.nanoTime() - deadline > 0) {
                return Refused.PENDING;
            }
            Thread.sleep(pause);
        }
    }

    /** An owner at their quota loses their oldest token, as a busy user must not be locked out. */
    private static boolean hasRoom(Store store, Entry token) {
        if (store.entries().used(Kind.TOKEN, token.owner())
                > store.quota(Kind.TOKEN).perOwner()) {
            store.entries().findAll(Kind.TOKEN, token.owner()).stream()
                    .filter(entry -> !entry.data().isEmpty())
                    .min(Comparator.comparing(Entry::expires))
                    .ifPresent(store::remove);
        }
        return store.fits(token);
    }

    /** With an answer, the post has saved. With null, the next one is an ordinary post. */
    public void release(@Nullable EntryData answer) {
        renewal.cancel(false);
        if (answer == null) {
            store.remove(token);
            return;
        }
        Instant expires = Store.after(store.quota(Kind.TOKEN).lifetime());
        Entry saved = Store.entry(token.id(), Kind.TOKEN, token.owner(), answer.encode(), 1, expires);
        // The claim may have lapsed, if the store was out of reach for long.
        if (!store.entries().replace(saved, token.revision())) {
            store.add(saved, null);
        }
    }
}
