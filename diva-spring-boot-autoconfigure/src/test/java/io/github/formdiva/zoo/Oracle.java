package io.github.formdiva.zoo;

import io.github.formdiva.error.UsageException;
import io.github.formdiva.support.PostedForm;
import io.github.formdiva.zoo.Handler.Answer;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.Consumer;

/** Tries generated edits on one application in every mode, and notes each property that does not hold. */
final class Oracle<T> {

    private static final String UNCHANGED = "an untouched save or an invalid post changes nothing";
    private static final String VERDICT = "the verdict is the validator's";
    private static final String SAVED = "a valid post gives the database that plain code gives";
    private static final String REPEATED = "a repeated or late post neither mixes nor doubles rows";
    private static final String OFFERED = "only what the user's own query lists can be chosen";

    private final Application<T> app;
    private final Model<T> model;
    private final long seed;
    private final Random random;
    private final List<AssertionError> failures = new ArrayList<>();

    /** The dump of the stored rows. */
    private List<String> before;

    private List<Mode> modes = List.of(Mode.values());

    /** The property under test, which an exception breaks too. */
    private String property;

    /** Merging embeddables without {@code equals} raises the version even when no code has touched them. */
    private boolean mergeRaisesVersion;

    Oracle(Application<T> app, long seed) {
        this.app = app;
        this.model = app.model;
        this.seed = seed;
        this.random = new Random(seed * 31 + app.toString().hashCode());
    }

    /** In a round each edit is made once: first alone in every mode, and later with one or two others in one mode. */
    List<AssertionError> run(int rounds) {
        app.reset();
        before = app.database.dump();
        app.merge(app.fetch());
        mergeRaisesVersion = !app.database.dump().equals(before);
        untouched();
        model.refusals.forEach(this::refused);
        model.options.forEach(this::offered);
        for (int round = 0; round < rounds; round++) {
            for (var first : model.edits) {
                if (round > 0) {
                    modes = List.of(Mode.values()[random.nextInt(Mode.values().length)]);
                }
                var others = new ArrayList<>(model.edits);
                others.remove(first);
                Collections.shuffle(others, random);
                Edit<T> edit = first.apply(random);
                int more = round == 0 ? 0 : Math.min(random.nextInt(1, 3), others.size());
                for (var other : others.subList(0, more)) {
                    edit = edit.then(other.apply(random));
                }
                compare(edit, false);
                if (round > 0 && model.isVersioned() && !model.unguarded.contains(others.get(0))) {
                    late(first.apply(random), others.get(0).apply(random));
                }
            }
            model.creations.forEach(creation -> compare(creation.apply(random), true));
        }
        return failures;
    }

    private void untouched() {
        inEachMode("save untouched", false, handler -> {
            property = UNCHANGED;
            Answer answer = handler.post(handler.open().page());
            check(answer.isSaved(), "refused with " + answer.errors());
            expectSaved(handler, before);
        });
    }

    private void refused(Model.Refusal refusal) {
        inEachMode(refusal.name(), false, handler -> {
            User user = handler.open();
            refusal.onPage().accept(user);
            Answer answer = handler.post(user.page());
            check(answer.has(refusal.code()), "expected " + refusal.code() + ", but got " + answer.errors());
            property = UNCHANGED;
            expect(before);
        });
    }

    private void compare(Edit<T> edit, boolean isNew) {
        app.reset();
        List<String> objections = inCode(edit, isNew);
        List<String> expected = app.database.dump();
        inEachMode(edit.name(), isNew, handler -> {
            PostedForm page = filledIn(handler, edit);
            if (edit.changesOptions() && handler.mode() == Mode.DETACHED) {
                property = SAVED;
                check(isUnsupported(handler, page, !objections.isEmpty()), "expected a UsageException");
                expect(before);
                return;
            }
            property = objections.isEmpty() ? SAVED : VERDICT;
            Answer answer = handler.post(page);
            property = VERDICT;
            check(
                    answer.isSaved() == objections.isEmpty(),
                    "Diva says " + answer.errors() + ", the validator " + objections);
            if (!answer.isSaved()) {
                property = UNCHANGED;
                expect(before);
                return;
            }
            property = SAVED;
            expectSaved(handler, expected);
            if (model.isVersioned() && !isNew) {
                property = REPEATED;
                handler.post(page);
                expectSaved(handler, expected);
            }
        });
    }

    /** Someone else saves while the page is open. The post is then refused, or both edits are stored. */
    private void late(Edit<T> edit, Edit<T> other) {
        if (edit.changesOptions() || other.changesOptions()) {
            return;
        }
        app.reset();
        if (!inCode(other, false).isEmpty()) {
            return;
        }
        List<String> theirs = app.database.dump();
        if (!inCode(edit, false).isEmpty()) {
            return;
        }
        List<String> both = app.database.dump();
        inEachMode(edit.name() + ", after someone else's " + other.name(), false, handler -> {
            property = REPEATED;
            PostedForm page = filledIn(handler, edit);
            inCode(other, false);
            Answer answer = handler.post(page);
            check(
                    answer.isSaved() || answer.has("form.conflict") || answer.has("row"),
                    "refused with " + answer.errors());
            if (answer.isSaved()) {
                expectSaved(handler, both);
            } else {
                expect(theirs);
            }
        });
    }

    private void offered(Model.Options options) {
        inEachMode("post each id of " + options.table() + " to " + options.field(), false, handler -> {
            property = OFFERED;
            List<String> listed = app.transaction.execute(
                    status -> app.manager.createQuery(options.query(), Object.class).getResultList().stream()
                            .map(String::valueOf)
                            .toList());
            PostedForm page = handler.open().page();
            List<String> ids = new ArrayList<>(app.database.ids(options.table()));
            ids.add("899");
            for (String id : ids) {
                Answer answer = handler.preview(page.forge(options.field(), id));
                boolean isRefused = answer.errors().contains(options.field() + ":choice");
                check(
                        isRefused != listed.contains(id),
                        id + " gives " + answer.errors() + "; the query lists " + listed);
                check(
                        !answer.page().page().html().contains("Secret"),
                        "after " + id + " the page shows a hidden label");
            }
            property = UNCHANGED;
            expect(before);
        });
    }

    private boolean isUnsupported(Handler<T> handler, PostedForm page, boolean mayBeRefused) {
        try {
            return !handler.post(page).isSaved() && mayBeRefused;
        } catch (UsageException e) {
            return true;
        }
    }

    private PostedForm filledIn(Handler<T> handler, Edit<T> edit) {
        User user = handler.open();
        edit.onPage().accept(user);
        return user.page();
    }

    private List<String> inCode(Edit<T> edit, boolean isNew) {
        try {
            return app.editInCode(edit, isNew);
        } catch (RuntimeException e) {
            throw new IllegalStateException(app + ", seed " + seed + ": the plain code fails to " + edit.name(), e);
        }
    }

    private void inEachMode(String edit, boolean isNew, Consumer<Handler<T>> trial) {
        for (Mode mode : modes) {
            app.reset();
            property = VERDICT;
            try {
                trial.accept(new Handler<>(app, mode, isNew));
            } catch (RuntimeException | AssertionError e) {
                String what = e instanceof AssertionError ? e.getMessage() : e.toString();
                failures.add(new AssertionError(
                        "%s, %s, seed %s: %s%n  broken: %s%n  %s".formatted(app, mode, seed, edit, property, what), e));
            }
        }
    }

    private void expectSaved(Handler<T> handler, List<String> expected) {
        if (handler.mode() == Mode.DETACHED && mergeRaisesVersion) {
            expect(withoutVersions(expected), withoutVersions(app.database.dump()));
        } else {
            expect(expected);
        }
    }

    private static List<String> withoutVersions(List<String> dump) {
        return dump.stream()
                .map(row -> row.replaceAll("version=\\d+", "version=any"))
                .toList();
    }

    private void expect(List<String> expected) {
        expect(expected, app.database.dump());
    }

    private static void expect(List<String> expected, List<String> actual) {
        List<String> missing = new ArrayList<>(expected);
        actual.forEach(missing::remove);
        List<String> extra = new ArrayList<>(actual);
        expected.forEach(extra::remove);
        check(actual.equals(expected), "the database lacks " + missing + " and has " + extra);
    }

    private static void check(boolean holds, String otherwise) {
        if (!holds) {
            throw new AssertionError(otherwise);
        }
    }
}
