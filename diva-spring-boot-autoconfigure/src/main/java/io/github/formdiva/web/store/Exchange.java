package io.github.formdiva.web.store;

import io.github.formdiva.FormStore;
import io.github.formdiva.bind.input.FormInput;
import io.github.formdiva.bind.input.Intent;
import io.github.formdiva.model.WireNames;
import io.github.formdiva.store.Owners;
import io.github.formdiva.store.RequestStore;
import io.github.formdiva.store.RequestStore.Outcome;
import io.github.formdiva.store.Store;
import io.github.formdiva.store.Visitor;
import io.github.formdiva.value.RandomIds;
import io.github.formdiva.web.SecurityAdapter;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import jakarta.servlet.http.HttpSession;
import java.io.IOException;
import java.util.Map;
import java.util.function.Function;
import org.apache.commons.logging.Log;
import org.apache.commons.logging.LogFactory;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpHeaders;
import org.springframework.web.util.WebUtils;

/** One request and its response, from before the handler until the store is written. */
final class Exchange implements Visitor {

    private static final Log LOG = LogFactory.getLog(FormStore.class);

    /** The session's id changes when its user logs in, but its attributes stay. */
    private static final String SESSION_KEY = "io.github.formdiva.owner";

    private final HttpServletRequest request;
    private final @Nullable HttpServletResponse response;
    private final Store store;
    private final SecurityAdapter security;
    private final Function<HttpServletRequest, FormInput> parser;
    private final RequestStore requestStore;
    private @Nullable FormInput input;
    private @Nullable String owner;
    private @Nullable HeldAnswer held;
    private @Nullable Once once;
    private boolean hasReturned;

    Exchange(
            HttpServletRequest request,
            @Nullable HttpServletResponse response,
            Store store,
            SecurityAdapter security,
            Function<HttpServletRequest, FormInput> parser) {
        this.request = request;
        this.response = response;
        this.store = store;
        this.security = security;
        this.parser = parser;
        this.requestStore = new RequestStore(store, this);
    }

    RequestStore store() {
        return requestStore;
    }

    @Override
    public @Nullable String owner() {
        if (owner == null) {
            String user = security.userName().apply(request);
            HttpSession session = request.getSession(false);
            owner = user != null ? Owners.user(user) : session != null ? Owners.anonymous(keyOf(session)) : null;
            if (user != null && session != null && session.getAttribute(SESSION_KEY) instanceof String key) {
                store.transfer(Owners.anonymous(key), Owners.user(user));
                session.removeAttribute(SESSION_KEY);
            }
        }
        return owner;
    }

    private static String keyOf(HttpSession session) {
        synchronized (WebUtils.getSessionMutex(session)) {
            if (session.getAttribute(SESSION_KEY) instanceof String key) {
                return key;
            }
            String key = RandomIds.next();
            session.setAttribute(SESSION_KEY, key);
            return key;
        }
    }

    @Override
    public void becomeOwner() {
        if (owner() == null) {
            owner = Owners.anonymous(keyOf(request.getSession()));
        }
    }

    @Override
    public FormInput input() {
        if (input == null) {
            input = parser.apply(request);
        }
        return input;
    }

    @Override
    public boolean postsStep() {
        boolean isInBody = input().first(WireNames.FORM) != null
                || (input().first(WireNames.STEP) != null
                        && !String.valueOf(request.getQueryString()).contains(WireNames.STEP));
        return isInBody && !input().isSafeMethod();
    }

    @Override
    public String address() {
        return Addresses.of(request);
    }

    @Override
    public boolean isWithinApplication(String address) {
        return Addresses.isWithinApplication(address, request);
    }

    @Override
    public boolean isScript() {
        return "XMLHttpRequest".equals(request.getHeader("X-Requested-With")) && input().intent() != Intent.SAVE;
    }

    @Override
    public void holdAnswer() {
        held = held != null ? held : HeldAnswer.of(response);
    }

    String csrfParameter() {
        Map.Entry<String, String> token = security.token().apply(request);
        return token == null ? "_csrf" : token.getKey();
    }

    void setOnce(@Nullable Once claimed) {
        once = claimed;
        if (claimed != null && !claimed.isOfRun()) {
            requestStore.setContent(claimed.content());
        }
    }

    /** Tells whether the handler's answer will be replaced. */
    boolean handlerReturned(int status) {
        hasReturned = true;
        requestStore.handlerReturned();
        return requestStore.redirect() != null && isAnswer(status);
    }

    /** A form that is shown again may have a status for its errors. Any other refusal is the handler's, and stands. */
    private static boolean isAnswer(int status) {
        return status <= 400 || status == 409 || status == 422;
    }

    /** Writes the store, and tells whether the user's answers were kept. */
    boolean write(boolean hasFailed) {
        int status = response == null ? 200 : response.getStatus();
        Outcome outcome = hasFailed || !hasReturned || !isAnswer(status)
                ? Outcome.FAILED
                : requestStore.isApplied() && (status / 100 == 2 || status == 302 || status == 303)
                        ? Outcome.SAVED
                        : Outcome.ANSWERED;
        if (outcome != Outcome.ANSWERED) {
            requestStore.redirect(null);
        }
        // A repeat that waits must find the token of a saved post, but the draft of any other.
        if (outcome == Outcome.SAVED) {
            release(response);
        }
        boolean isKept = requestStore.finish(outcome);
        release(null);
        return isKept || outcome != Outcome.ANSWERED;
    }

    private void release(@Nullable HttpServletResponse saved) {
        Once claimed = once;
        once = null;
        try {
            if (claimed != null) {
                // A handler may save something of its own on the way through the steps.
                claimed.release(claimed.isOfRun() && !requestStore.sendsRun() ? null : saved);
            }
        } catch (RuntimeException e) {
            LOG.error("A post's token could not be written, so a repeat of it may be saved too", e);
        }
    }

    /** Sends the handler's answer, or the redirect that takes its place. */
    void answer(HttpServletResponse to) throws IOException {
        String location = requestStore.redirect();
        if (location == null || to.isCommitted()) {
            if (held != null) {
                held.send();
            }
            return;
        }
        dropAnswer();
        to.resetBuffer();
        to.setStatus(HttpServletResponse.SC_SEE_OTHER);
        to.setHeader(HttpHeaders.LOCATION, to.encodeRedirectURL(location));
        to.setContentLength(0);
    }

    void dropAnswer() {
        if (held != null) {
            held.drop();
        }
    }
}
