package io.github.formdiva.store;

import io.github.formdiva.bind.input.FormInput;
import org.jspecify.annotations.Nullable;

/** What the store needs to know of the request and its sender. */
public interface Visitor {

    /** The logged-in user, or else the session; null without either. */
    @Nullable
    String owner();

    /** Starts a session, unless there is an owner. */
    void becomeOwner();

    FormInput input();

    /** Whether it posts a page of steps. Another form on that page posts to the same address, which names the run too. */
    boolean postsStep();

    /** The path and the application's own query. */
    String address();

    /** Whether a client's text is an address within the application. */
    boolean isWithinApplication(String address);

    /** Whether Diva's script has sent it, which takes only a part of the answer into its page. */
    boolean isScript();

    /** Keeps the answer from the client until the store is written, since the next request may need that. */
    void holdAnswer();
}
