package io.github.formdiva.bind.validate;

import io.github.formdiva.bind.read.BoundField;
import io.github.formdiva.bind.read.BoundForm;
import io.github.formdiva.state.FieldState;
import io.github.formdiva.value.InputError;
import io.github.formdiva.value.bean.Persistence;
import io.github.formdiva.value.bean.PropertyMetadata;
import java.util.List;
import java.util.stream.Collectors;

/** Finds out whether somebody else has changed the object, or one of its rows, since the page was rendered. */
final class OptimisticLock {

    static final InputError CONFLICT = InputError.of("form.conflict");
    private static final InputError ROW_DELETED = InputError.of("row");

    private OptimisticLock() {}

    /** The form with an error on each stale version, and on each field with a stale or deleted row. */
    static BoundForm check(BoundForm form) {
        for (int i = 0; i < form.fields().size(); i++) {
            BoundField field = form.fields().get(i);
            if (isVersion(field) || !field.rows().isEmpty()) {
                return check(form, false);
            }
        }
        return form;
    }

    private static BoundForm check(BoundForm form, boolean isVersionedAbove) {
        if (form.isIgnored()) {
            return form;
        }
        return form.map(field -> field.rows().isEmpty()
                ? checkVersion(field, form)
                : checkRows(field, isVersionedAbove || declaresVersion(form)));
    }

    /** JPA leaves a parent's version alone when only a child changes, so a row carries a digest of its values. */
    private static BoundField checkRows(BoundField field, boolean isVersioned) {
        BoundField checked = field.mapRows(row -> check(row, isVersioned));

        for (BoundForm row : field.rows()) {
            String digest = isVersioned && !row.isIgnored() ? row.stored().postedDigest() : null;
            if (row.isDeleted() && !row.isIgnored()) {
                return checked.withErrors(List.of(ROW_DELETED));
            } else if (digest != null && !digest.equals(row.stored().digest())) {
                return checked.withErrors(List.of(CONFLICT));
            }
        }
        return isVersioned && field.is(BoundField.Status.ADDS_TO_UNSEEN_ROWS)
                ? checked.withErrors(List.of(CONFLICT))
                : checked;
    }

    private static boolean declaresVersion(BoundForm form) {
        return form.fields().stream().anyMatch(field -> field.field().isHidden() && isVersion(form.loaded(field)));
    }

    private static boolean isVersion(BoundField field) {
        return field.type().identity() == PropertyMetadata.Identity.VERSION;
    }

    private static BoundField checkVersion(BoundField field, BoundForm form) {
        FieldState state = field.state();
        boolean differs = isVersion(field) && !field.field().kind().isUntouched(state.storedTexts(), state.texts());
        return differs && isPersisted(field, form) ? field.withErrors(List.of(CONFLICT)) : field;
    }

    private static boolean isPersisted(BoundField version, BoundForm form) {
        Object target = form.target();
        Object entity = target == null ? null : version.field().path().ownerIn(target);
        Persistence persistence = form.context().environment().persistence();
        Object stored = version.stored();
        if (entity == null || stored == null) {
            return false;
        } else if (!version.type().isZero(stored)) {
            return true;
        } else if (!persistence.isEntity(entity.getClass())) {
            return !persistence.aggregates().isNew(entity);
        }
        // A primitive version is 0 before and after the first save, so the id must tell.
        Object id = persistence.idOf(entity);
        return id != null && !(id instanceof Number number && number.longValue() == 0);
    }

    /** A conflict with the fields in which the stored object differs from the post; any other error as it is. */
    static InputError describe(InputError error, BoundForm form) {
        if (!error.equals(CONFLICT)) {
            return error;
        }
        String labels = form.fields().stream()
                .filter(BoundField::isChanged)
                .map(BoundField::field)
                .filter(field -> field.isMapped() && field.kind().showsValue())
                .map(form.context().texts()::label)
                .collect(Collectors.joining(", "));
        return labels.isEmpty() ? InputError.of("form.conflict.same") : InputError.of(CONFLICT.code(), labels);
    }

    /** The form with the stored versions and digests: the user has been told, so the next save may overwrite. */
    static BoundForm withCurrentVersions(BoundForm form) {
        return form.mapDeep(field -> (field.errors().contains(CONFLICT)
                        ? field.withState(field.state().withTexts(field.state().storedTexts()))
                        : field)
                .mapRows(row -> row.withPostedDigest(null)));
    }
}
