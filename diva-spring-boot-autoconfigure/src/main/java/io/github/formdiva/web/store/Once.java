package io.github.formdiva.web.store;

import io.github.formdiva.bind.input.FormInput;
import io.github.formdiva.bind.input.Intent;
import io.github.formdiva.model.WireNames;
import io.github.formdiva.store.Claim;
import io.github.formdiva.store.Digests;
import io.github.formdiva.store.EntryData;
import io.github.formdiva.store.Owners;
import io.github.formdiva.store.Store;
import io.github.formdiva.value.RandomIds;
import io.github.formdiva.web.failure.FailureResponder;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.time.Duration;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpStatus;

/** Lets one of several equal posts reach the handler, and gives the others its answer. */
final class Once {

    private final Claim.Result result;
    private final String content;
    private final boolean isOfRun;

    private Once(Claim.Result result, String content, boolean isOfRun) {
        this.isOfRun = isOfRun;
        this.result = result;
        this.content = content;
    }

    /** Null for a request that has no token, or cannot save. It waits while an equal post is being handled. */
    static @Nullable Once claim(Exchange exchange, Store store, Duration patience)
            throws IOException, InterruptedException {
        FormInput input = exchange.input();
        String run = exchange.postsStep() ? input.first(WireNames.RUN) : null;
        boolean isOfRun = RandomIds.isId(run);
        String secret = isOfRun ? run : input.first(WireNames.ONCE);
        if (secret == null
                || !RandomIds.isId(secret)
                || input.isSafeMethod()
                || input.intent() != Intent.SAVE
                || input.truncation() != null) {
            return null;
        }
        String owner = exchange.owner();
        // A run's id stands in addresses and logs, so the page's token is a part of the key there too.
        String key = secret + " " + input.first(WireNames.ONCE);
        String content = PostContent.hash(key, exchange.address(), input, exchange.csrfParameter());
        String id;
        if (isOfRun && owner != null) {
            id = Claim.idOfRun(secret, owner);
        } else if (isOfRun) {
            return null;
        } else {
            // Not the session, which the first of two posts may start or replace.
            id = Digests.sha256((Owners.isUser(owner) ? owner : "") + " " + content);
        }
        return new Once(
                Claim.acquire(store, id, owner != null ? owner : Owners.anonymous(secret), patience), content, isOfRun);
    }

    String content() {
        return content;
    }

    boolean isOfRun() {
        return isOfRun;
    }

    boolean hasNoRoom() {
        return result == Claim.Refused.NO_ROOM;
    }

    /** Answers a post that must not reach the handler, and tells whether this is one. */
    boolean answersRepeat(HttpServletRequest request, HttpServletResponse response, FailureResponder pages)
            throws IOException {
        if (result instanceof Claim.Saved saved) {
            EntryData answer = saved.answer();
            // A run that is posted again with other answers has not saved those, and must not seem to.
            if (answer.first("location").isEmpty() || !answer.first("content").equals(content)) {
                pages.sendNotice(HttpStatus.CONFLICT, "form.sent", request, response);
            } else {
                response.setStatus(Integer.parseInt(answer.first("status")));
                response.setHeader(HttpHeaders.LOCATION, answer.first("location"));
            }
            return true;
        } else if (result == Claim.Refused.PENDING) {
            pages.sendNotice(HttpStatus.CONFLICT, "form.pending", request, response);
            return true;
        }
        return false;
    }

    /** The response is null unless the post has saved. */
    void release(@Nullable HttpServletResponse saved) {
        if (result instanceof Claim.Granted granted) {
            granted.claim()
                    .release(
                            saved == null
                                    ? null
                                    : new EntryData()
                                            .add("content", content)
                                            .add("status", Integer.toString(saved.getStatus()))
                                            .add(
                                                    "location",
                                                    saved.getStatus() >= 300
                                                            ? saved.getHeader(HttpHeaders.LOCATION)
                                                            : null));
        }
    }
}
