package io.github.formdiva.bind;

import io.github.formdiva.definition.Key;
import io.github.formdiva.field.FieldState;
import io.github.formdiva.value.Facts;
import io.github.formdiva.value.Persistence;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Tells a second editor about the first. */
final class Versions {

    private Versions() {}

    /** The form goes on carrying the posted version, until the user has been told of a conflict. */
    static void compare(FieldPost post) {
        BoundField bound = post.bound();
        FieldState state = bound.state();
        boolean isSent = !bound.field().keys().flag(Key.DISABLED, false) && !state.isConcealed();
        if (post.name() == null || !isSent || post.request().isLost()) {
            return;
        }
        List<String> values = post.values();
        List<String> posted = values == null || values.get(0).isEmpty() ? List.of() : values.subList(0, 1);
        state.show(posted);
        state.mark(FieldState.Mark.NOT_APPLIED);
        if (isStored(bound) && !Untouched.matches(bound.field(), state.storedTexts(), posted)) {
            bound.report(Problem.CONFLICT);
        }
    }

    /** JPA leaves a parent's version alone when only a child changes, so a row carries a digest of its values. */
    static void compareRow(BoundScope row, BoundField rows, @Nullable String digest) {
        row.state().postedDigest(digest);
        if (digest != null && !digest.equals(row.state().digest()) && declaresVersion(rows.scope())) {
            rows.report(Problem.CONFLICT);
        }
    }

    private static boolean declaresVersion(BoundScope scope) {
        BoundField parent = scope.parent();
        return scope.fields().stream()
                        .anyMatch(field -> field.field().isHidden()
                                && field.field().isMapped()
                                && field.type().identity() == Facts.Identity.VERSION)
                || (parent != null && declaresVersion(parent.scope()));
    }

    private static boolean isStored(BoundField version) {
        Object data = version.scope().state().data();
        Object entity = data == null ? null : Holders.beanOf(version.field().path(), data);
        Persistence persistence = version.scope().setup().persistence();
        Object stored = version.stored();
        if (entity == null || stored == null) {
            return false;
        } else if (!Values.isZero(version.type(), stored) || !persistence.isEntity(entity.getClass())) {
            return true;
        }
        // A primitive version is 0 before and after the first save, so the id must tell.
        Object id = persistence.idOf(entity);
        return id != null && !(id instanceof Number number && number.longValue() == 0);
    }

    /** The error, which names the fields in which the stored entity differs from the post. */
    static Problem conflict(BoundScope form) {
        String labels = form.fields().stream()
                .filter(BoundField::isChanged)
                .map(BoundField::field)
                .filter(field -> field.isMapped() && !field.isSecret())
                .map(form.call().texts()::label)
                .collect(Collectors.joining(", "));
        return labels.isEmpty() ? Problem.of("form.conflict.same") : Problem.of(Problem.CONFLICT.code(), labels);
    }
}
