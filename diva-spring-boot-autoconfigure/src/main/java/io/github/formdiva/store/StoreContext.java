package io.github.formdiva.store;

import io.github.formdiva.model.Form;
import io.github.formdiva.model.RequestContext;
import org.jspecify.annotations.Nullable;

/** A request that has a store. */
public interface StoreContext extends RequestContext {

    RequestStore store();

    /** Null for a form that keeps nothing, and outside a request. */
    static @Nullable RequestStore storeFor(Form form, RequestContext request) {
        return form.usesStore() && request instanceof StoreContext context ? context.store() : null;
    }
}
