package io.github.formdiva.steps;

import io.github.formdiva.FormStore;
import io.github.formdiva.model.WireNames;
import io.github.formdiva.state.FormContext;
import io.github.formdiva.store.Owners;
import io.github.formdiva.store.RequestStore;
import io.github.formdiva.value.RandomIds;
import java.nio.charset.StandardCharsets;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.springframework.web.util.UriUtils;

/**
 * The run that a request names, or a blank one.
 *
 * @param entry null while it is not stored
 * @param notice why the run that the request named is not this one, as an error's code
 */
record Run(
        FormStore.@Nullable Entry entry,
        Draft draft,
        boolean isResumed,
        @Nullable String notice) {

    static String nameOf(FormContext context) {
        return context.prefix() + " " + context.form().name();
    }

    /** For a page that is to be shown. */
    static Run shown(RequestStore store, FormContext context, @Nullable Object data) {
        Draft blank = blank(store, context, data);
        Predicate<Draft> fits =
                draft -> draft.form().equals(blank.form()) && draft.target().isShownBy(blank.target());
        String id = store.visitor().input().first(WireNames.RUN);
        if (store.isApplied()) {
            // The handler has saved, and shows the form for the next entry.
            return new Run(null, blank, false, null);
        } else if (id == null
                && Objects.requireNonNull(context.form().steps()).resumes()
                && Owners.isUser(store.visitor().owner())) {
            for (FormStore.Entry entry : store.drafts()) {
                Draft draft = Draft.parse(entry.data());
                if (fits.test(draft)) {
                    return new Run(entry, draft.fitted(context, blank.target()), true, null);
                }
            }
        }
        return named(id, store, context, blank, fits);
    }

    static Run posted(RequestStore store, FormContext context, Object targetOrClass) {
        Draft blank = blank(store, context, targetOrClass);
        Predicate<Draft> fits =
                draft -> draft.form().equals(blank.form()) && draft.target().isPostedBy(blank.target());
        String id = store.visitor().input().first(WireNames.RUN);
        boolean isRepeated = !RandomIds.isId(id) && store.draft(store.idOfNewRun()) != null;
        return named(isRepeated ? store.idOfNewRun() : id, store, context, blank, fits);
    }

    private static Run named(
            @Nullable String id, RequestStore store, FormContext context, Draft blank, Predicate<Draft> fits) {
        if (id == null || id.isEmpty()) {
            return new Run(null, blank, false, null);
        }
        FormStore.Entry entry = store.draft(id);
        Draft draft = entry == null ? null : Draft.parse(entry.data());
        if (draft != null && fits.test(draft)) {
            return new Run(entry, draft.fitted(context, blank.target()), false, null);
        }
        // The request may name the run of another form on the same page.
        boolean isNeighbours = draft != null
                && draft.target().address().equals(blank.target().address())
                && !blank.form().equals(store.visitor().input().first(WireNames.FORM));
        return new Run(
                null,
                blank,
                false,
                isNeighbours ? null : entry == null && store.wasSent(id) ? "form.sent" : "form.expired");
    }

    private static Draft blank(RequestStore store, FormContext context, @Nullable Object target) {
        return new Draft(nameOf(context), Target.of(store.visitor(), context, target), Set.of(), Answers.NONE);
    }

    /** The address of one of its pages. */
    String link(String id, String step, boolean isChange) {
        String address = draft.target().address();
        return address + (address.contains("?") ? "&" : "?") + WireNames.RUN + "=" + id + "&" + WireNames.STEP + "="
                + UriUtils.encode(step, StandardCharsets.UTF_8) + (isChange ? "&" + WireNames.CHANGE + "=on" : "");
    }
}
