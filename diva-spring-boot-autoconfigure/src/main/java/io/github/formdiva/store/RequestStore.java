package io.github.formdiva.store;

import io.github.formdiva.FormStore;
import io.github.formdiva.FormStore.Entry;
import io.github.formdiva.FormStore.Kind;
import io.github.formdiva.bind.input.FormInput;
import io.github.formdiva.bind.input.Intent;
import io.github.formdiva.model.WireNames;
import io.github.formdiva.value.RandomIds;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.logging.Log;
import org.apache.commons.logging.LogFactory;
import org.jspecify.annotations.Nullable;

/**
 * The store as one request sees it. While the handler runs, the request may hold a database connection, and waiting for
 * a second one could exhaust the pool. So what is read is remembered, and {@link #readAhead} can read it before the
 * handler; what is to be written is left to {@link Ending}s, which run after it.
 */
public final class RequestStore {

    private static final Log LOG = LogFactory.getLog(FormStore.class);

    /** A draft counts as at least this, so that the quota also bounds their number. */
    private static final int LEAST_DRAFT = 2048;

    /** A session ends much sooner than a user's draft may, and then nobody can reach its own. */
    private static final Duration LONGEST_ANONYMOUS = Duration.ofDays(1);

    private final Store store;
    private final Visitor visitor;
    private final FileShelf files;
    private final Map<String, Optional<Entry>> drafts = new HashMap<>();
    private final Map<Kind, Long> rooms = new EnumMap<>(Kind.class);
    private final Map<String, Boolean> sent = new HashMap<>();
    private final List<Ending> endings = new ArrayList<>();
    private @Nullable List<Entry> allDrafts;
    private @Nullable String redirect;
    private boolean isApplied;
    private boolean isBusy;
    private boolean sendsRun;
    private @Nullable String content;
    private @Nullable String newRun;

    /** How a request has ended. */
    public enum Outcome {
        SAVED,
        /** The handler has returned, and nothing was saved. */
        ANSWERED,
        FAILED
    }

    /** A form's writes. */
    public interface Ending {

        /** Runs right after the handler, while the answer can still be replaced. */
        default void handlerReturned() {}

        /** False if the user's answers could not be kept. */
        boolean write(Outcome outcome);
    }

    public RequestStore(Store store, Visitor visitor) {
        this.store = store;
        this.visitor = visitor;
        this.files = new FileShelf(store, this);
    }

    public Visitor visitor() {
        return visitor;
    }

    FileShelf files() {
        return files;
    }

    /** Reads all that a form may ask for in this request, whichever form that is. */
    public void readAhead(boolean mayResume) {
        FormInput input = visitor.input();
        String run = input.first(WireNames.RUN);
        run = visitor.postsStep() && !RandomIds.isId(run) ? idOfNewRun() : run;
        Entry draft = RandomIds.isId(run) ? draft(Objects.requireNonNull(run)) : null;
        if (draft == null && RandomIds.isId(run)) {
            wasSent(Objects.requireNonNull(run));
        }
        boolean resumes = run == null && mayResume && Owners.isUser(visitor.owner()) && !drafts().isEmpty();
        if (visitor.postsStep()) {
            room(Kind.DRAFT);
        }
        if (input.hasFiles()) {
            room(Kind.FILE);
        }
        Stream<String> posted = input.parameters().entrySet().stream()
                .filter(parameter -> parameter.getKey().endsWith("-" + WireNames.AGAIN))
                .flatMap(parameter -> Stream.of(parameter.getValue()));
        String mentions =
                Stream.concat(posted, Stream.ofNullable(draft).map(Entry::data)).collect(Collectors.joining(" "));
        if (resumes || !mentions.isEmpty()) {
            boolean mayValidate =
                    !input.isSafeMethod() && input.intent() == Intent.SAVE && input.first(WireNames.GO) == null;
            files.readAhead(mayValidate ? mentions : "");
        }
    }

    /** The hash of a post that has a token, and no run. */
    public void setContent(String hash) {
        content = hash;
    }

    /** Equal first posts get the same id, so that a double click starts one run. Their token makes it random. */
    public String idOfNewRun() {
        if (newRun == null) {
            String owner = visitor.owner();
            String shared = content == null || owner == null
                    ? null
                    : Digests.sha256(owner + " " + content).substring(0, 32);
            newRun = shared == null || wasSent(shared) ? RandomIds.next() : shared;
        }
        return newRun;
    }

    /** The post is the last page of its run. */
    public void setSendsRun() {
        sendsRun = true;
    }

    public boolean sendsRun() {
        return sendsRun;
    }

    /** Null for an id that is unknown, or somebody else's. */
    public @Nullable Entry draft(String id) {
        String owner = RandomIds.isId(id) ? visitor.owner() : null;
        return owner == null
                ? null
                : drafts.computeIfAbsent(id, key -> Optional.ofNullable(store.find(Kind.DRAFT, owner, id)))
                        .orElse(null);
    }

    /** The owner's drafts, the latest first. */
    public List<Entry> drafts() {
        if (allDrafts == null) {
            String owner = visitor.owner();
            allDrafts = owner == null
                    ? List.of()
                    : store.findAll(Kind.DRAFT, owner).stream()
                            .sorted(Comparator.comparing(Entry::expires).reversed())
                            .toList();
        }
        return allDrafts;
    }

    /** Whether the owner has lately sent this run. */
    public boolean wasSent(String run) {
        String owner = RandomIds.isId(run) ? visitor.owner() : null;
        return owner != null
                && sent.computeIfAbsent(run, key -> Claim.hasSaved(store, Claim.idOfRun(run, owner), owner));
    }

    /** A store that fails has none, so that the user is asked again and gets no error page. */
    long room(Kind kind) {
        return rooms.computeIfAbsent(kind, key -> {
            try {
                String owner = Objects.requireNonNullElseGet(visitor.owner(), () -> Owners.anonymous(""));
                return store.quota(kind).perOwner() == 0 ? 0 : store.room(kind, owner);
            } catch (RuntimeException e) {
                LOG.error("The store could not be read", e);
                return 0L;
            }
        });
    }

    /** Whether this data may take the place of that draft, or of none. */
    public boolean hasRoomFor(String data, @Nullable Entry draft) {
        long growth = Math.max(LEAST_DRAFT, data.length()) - (draft == null ? 0 : draft.size());
        return growth <= 0 || growth <= room(Kind.DRAFT);
    }

    /** When a draft that is written now expires. */
    public Instant draftExpiry() {
        Duration lifetime = store.quota(Kind.DRAFT).lifetime();
        boolean isCut = !Owners.isUser(visitor.owner()) && lifetime.compareTo(LONGEST_ANONYMOUS) > 0;
        return Store.after(isCut ? LONGEST_ANONYMOUS : lifetime);
    }

    /** For an {@link Ending}. The old entry is null for a new draft. */
    public boolean writeDraft(String id, String data, Instant expires, @Nullable Entry old) {
        String owner = visitor.owner();
        if (owner == null) {
            return false;
        }
        Entry entry = Store.entry(id, Kind.DRAFT, owner, data, Math.max(LEAST_DRAFT, data.length()), expires);
        return old != null
                ? store.entries().replace(entry, old.revision())
                : store.add(entry, null) && store.fits(entry);
    }

    /** For an {@link Ending}. */
    public void removeDraft(Entry draft) {
        store.remove(draft);
    }

    public void atEnd(Ending ending) {
        endings.add(ending);
    }

    /** Sets where the client is sent in place of the handler's answer; null for nowhere. */
    public void redirect(@Nullable String location) {
        redirect = location;
    }

    public @Nullable String redirect() {
        return redirect;
    }

    /** True after {@code apply()}, and false again when a form is shown afterwards. */
    public void setApplied(boolean applied) {
        isApplied = applied;
    }

    public boolean isApplied() {
        return isApplied;
    }

    /** The post's token could not be claimed, so nothing would stop it from being saved twice. */
    public void setBusy() {
        isBusy = true;
    }

    public boolean isBusy() {
        return isBusy;
    }

    public void handlerReturned() {
        endings.forEach(Ending::handlerReturned);
    }

    /** Runs the writes, and tells whether all answers were kept. */
    public boolean finish(Outcome outcome) {
        boolean kept = true;
        for (Ending ending : endings) {
            try {
                kept &= ending.write(outcome);
            } catch (RuntimeException e) {
                LOG.error("The store could not be written", e);
                kept = false;
            }
        }
        endings.clear();
        files.close();
        return kept;
    }
}
