package io.github.formdiva.zoo;

import io.github.formdiva.Submission;
import io.github.formdiva.support.PostedForm;
import io.github.formdiva.support.Requests;
import jakarta.persistence.EntityManager;
import java.util.List;
import java.util.Locale;
import java.util.function.Supplier;
import org.springframework.mock.web.MockHttpServletRequest;
import org.springframework.orm.jpa.EntityManagerHolder;
import org.springframework.transaction.support.TransactionSynchronizationManager;
import org.springframework.validation.FieldError;

/** The controller of the manual, in one of the modes, for the stored entity or for a new one. */
record Handler<T>(Application<T> app, Mode mode, boolean isNew) {

    /** The errors are {@code field:code}. There is no page after a save. */
    record Answer(List<String> errors, PostedForm page) {

        boolean isSaved() {
            return page == null;
        }

        boolean has(String code) {
            return errors.stream().anyMatch(error -> error.endsWith(":" + code));
        }
    }

    /** A user who has just opened the form. */
    User open() {
        PostedForm page = serve(
                new MockHttpServletRequest("GET", "/"),
                () -> PostedForm.of(app.forms.generate(app.form, isNew ? null : load())));
        return new User(page, pressed -> {
            Answer answer = post(pressed);
            if (answer.isSaved()) {
                throw new AssertionError("A button saved the form");
            }
            return answer.page();
        });
    }

    Answer post(PostedForm page) {
        return post(page, true);
    }

    /** Binds, and answers with the form even when the post is valid. */
    Answer preview(PostedForm page) {
        return post(page, false);
    }

    private Answer post(PostedForm page, boolean saves) {
        return serve(page.request(), () -> {
            Submission<T> submission =
                    isNew ? app.forms.bind(app.form, app.model.type) : app.forms.bind(app.form, load());
            if (saves && submission.isValid()) {
                save(submission.apply());
                return new Answer(List.of(), null);
            }
            List<String> errors = submission.errors().getAllErrors().stream()
                    .map(error -> (error instanceof FieldError about ? about.getField() : "") + ":" + error.getCode())
                    .toList();
            return new Answer(errors, PostedForm.of(submission.form()));
        });
    }

    private T load() {
        // A repository finds in a transaction of its own.
        return mode == Mode.DETACHED ? app.fetch() : app.transaction.execute(status -> app.load());
    }

    private void save(T target) {
        if (isNew) {
            app.transaction.executeWithoutResult(status -> app.manager.persist(target));
        } else if (mode != Mode.TRANSACTIONAL) {
            app.merge(target);
        }
    }

    private <R> R serve(MockHttpServletRequest request, Supplier<R> handler) {
        return Requests.during(request, Locale.ENGLISH, () -> switch (mode) {
            case OPEN_IN_VIEW -> inView(handler);
            case TRANSACTIONAL -> app.transaction.execute(status -> handler.get());
            case DETACHED -> handler.get();
        });
    }

    private <R> R inView(Supplier<R> handler) {
        try (EntityManager manager = app.factory.createEntityManager()) {
            TransactionSynchronizationManager.bindResource(app.factory, new EntityManagerHolder(manager));
            R result = handler.get();
            // Any later transaction of the request, such as an audit log's, flushes what the handler has changed.
            app.transaction.executeWithoutResult(status -> manager.flush());
            return result;
        } finally {
            TransactionSynchronizationManager.unbindResourceIfPossible(app.factory);
        }
    }
}
