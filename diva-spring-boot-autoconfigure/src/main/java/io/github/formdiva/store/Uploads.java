package io.github.formdiva.store;

import io.github.formdiva.bind.input.WaitingFiles;
import io.github.formdiva.i18n.FormTexts;
import io.github.formdiva.model.FormField;
import io.github.formdiva.state.FieldState;
import io.github.formdiva.state.FormContext;
import io.github.formdiva.state.FormState;
import io.github.formdiva.state.SubmittedForm;
import io.github.formdiva.state.WaitingFile;
import io.github.formdiva.value.InputError;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.springframework.web.multipart.MultipartFile;

/** One form's uploads in one request: it finds those that wait, and lets the valid ones of this post wait too. */
public final class Uploads implements WaitingFiles, RequestStore.Ending {

    private final RequestStore store;
    private final String form;
    private final String prefix;

    /** The ids of the waiting files that the post or its draft has named. */
    private final Set<String> named = new HashSet<>();

    /** The files on the page that was last made; null while there is none. */
    private @Nullable List<WaitingFile> shown;

    public Uploads(RequestStore store, FormContext context) {
        this.store = store;
        this.form = context.form().name();
        this.prefix = context.prefix();
    }

    @Override
    public @Nullable WaitingFile find(FormField field, String parameter, String id) {
        WaitingFile file = store.files().find(form, prefix + field.messageName(), parameter, id);
        if (file != null) {
            named.add(id);
        }
        return file;
    }

    /** The form with each valid file waiting, and a line in its summary for one that cannot. */
    public SubmittedForm keep(SubmittedForm submitted) {
        List<WaitingFile> kept = new ArrayList<>();
        Set<String> messages = new LinkedHashSet<>(submitted.globalErrors());
        FormState state = keep(submitted.state(), kept, messages);
        shown = kept;
        return new SubmittedForm(state, List.copyOf(messages), submitted.isUnsaved(), null);
    }

    private FormState keep(FormState form, List<WaitingFile> kept, Set<String> messages) {
        return form.map(field -> {
            FieldState state = form.state(field);
            if (!state.rows().isEmpty()) {
                return state.withRows(state.rows().stream()
                        .map(row -> keep(row, kept, messages))
                        .toList());
            } else if (state.details().files().isEmpty()) {
                return state;
            }
            List<WaitingFile> files = waiting(field, state);
            if (files.isEmpty() && state.errors().isEmpty()) {
                FormTexts texts = form.context().texts();
                messages.add(texts.error(field, InputError.of("file.unkept")));
            }
            kept.addAll(files);
            return state.withFiles(files).with(FieldState.Flag.WAITING, !files.isEmpty());
        });
    }

    /** All of the field's files or none, since choosing the missing one again would replace the others. */
    private List<WaitingFile> waiting(FormField field, FieldState state) {
        List<WaitingFile> files = new ArrayList<>();
        for (MultipartFile file : state.details().files()) {
            WaitingFile waiting = file instanceof WaitingFile earlier
                    ? earlier
                    : state.errors().isEmpty() ? store.files().accept(form, prefix + field.messageName(), file) : null;
            if (waiting == null) {
                return List.of();
            }
            files.add(waiting);
        }
        return files;
    }

    public List<WaitingFile> shown() {
        return shown == null ? List.of() : shown;
    }

    @Override
    public boolean write(RequestStore.Outcome outcome) {
        if (outcome == RequestStore.Outcome.SAVED) {
            removeAll();
        } else if (outcome == RequestStore.Outcome.ANSWERED && shown != null) {
            settle(null, Set.of());
        }
        return true;
    }

    /**
     * Stores the files on the page, and removes those that were dropped or replaced.
     *
     * @param until when the draft that holds them expires, if one does
     * @param needed the ids that must stay in any case
     */
    public void settle(@Nullable Instant until, Set<String> needed) {
        Set<String> unneeded = new HashSet<>(named);
        unneeded.removeAll(needed);
        shown().forEach(file -> unneeded.remove(file.id()));
        // The script's page still has them, and may yet untick a box.
        if (!store.visitor().isScript()) {
            unneeded.forEach(store.files()::remove);
        }
        shown().forEach(file -> store.files().keep(file, until));
    }

    /** Counts these among the form's files, although no field may ask for them any more. */
    public void include(Set<String> ids) {
        named.addAll(ids);
    }

    public void removeAll() {
        named.forEach(store.files()::remove);
    }
}
