package io.github.formdiva.bind.read;

import io.github.formdiva.model.FormField;
import io.github.formdiva.model.WireNames;
import io.github.formdiva.model.kind.Entered;
import io.github.formdiva.model.kind.FileKind;
import io.github.formdiva.model.kind.Kind;
import io.github.formdiva.model.kind.TypedKind;
import io.github.formdiva.state.FieldState;
import io.github.formdiva.state.FormContext;
import io.github.formdiva.state.FormState;
import io.github.formdiva.state.StateLoader;
import io.github.formdiva.value.bean.Property;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Reads the fields of a form or of one row, each after those that it depends on. */
final class FormReader {

    final PostReader postReader;

    /** Whether nothing is stored, so that whatever is posted is written. */
    final boolean isNew;

    private final FormState stored;
    private final Class<?> type;
    private final BoundField[] fields;
    private final ValueTypes.InClass types;
    private @Nullable Object prototype;

    /** The reader of the form or row around a row. */
    private @Nullable FormReader outer;

    FormReader(PostReader postReader, FormState stored, Class<?> type) {
        this.postReader = postReader;
        this.stored = stored;
        this.type = type;
        this.types = postReader.types.in(stored.fields(), type);
        this.isNew = !StateLoader.isData(stored.data());
        this.fields = new BoundField[stored.fields().all().size()];
    }

    /** The reader for one of this form's rows, whose fields may name those read so far. */
    FormReader row(FormState row, Object targetOrClass) {
        FormReader reader = postReader.reader(row, targetOrClass);
        reader.outer = this;
        return reader;
    }

    /** The prefix is null for a stored row that the post leaves out. */
    BoundForm read(@Nullable String prefix) {
        List<FormField> inOrder = stored.fields().inOrder();
        for (int i = 0; i < inOrder.size(); i++) {
            FormField field = inOrder.get(i);
            FieldState state = stored.state(field).with(FieldState.Flag.PLACEHOLDER, isNew);
            if (field.isConditional()) {
                // What was posted decides now, not what is stored.
                state = state.with(FieldState.Flag.CONCEALED, context().isConcealed(field, this::stateOf));
            }
            String name = prefix == null ? null : WireNames.under(prefix, field.name());
            FieldPost fieldPost = new FieldPost(this, field, name, state, typeOf(field));
            // A file's name changes with the file, and by nothing that is posted under its own name.
            FormField file = field.links().namedFile;
            boolean isFixed = state.isDenied()
                    || (file != null
                            && !field(file).is(BoundField.Status.DIRTY)
                            && !field(file).isChanged());
            FieldReader reader = isFixed ? null : field.kind().reader(new Readers(fieldPost));
            fields[field.index()] = reader == null
                    ? BoundField.unread(field, state, fieldPost.type, List.of())
                    : requiredByType(reader.read());
        }
        return result();
    }

    /** A Kotlin property that has no value yet needs one, also where no model has made its field required. */
    private BoundField requiredByType(BoundField read) {
        Property property = read.type().property();
        Entered entered = read.entered();
        boolean isMissing = property != null
                && property.refusesNull()
                && read.value() == null
                && entered != null
                && entered.count() == 0
                && read.type().isDeclared()
                && !read.type().isSeveral()
                && !read.type().whole().isPrimitive()
                && read.field().kind().showsValue()
                && read.field().path().steps().size() == 1
                && (!isNew || prototype != null);
        return isMissing ? read.failed(read.field().kind().requiredError()) : read;
    }

    /** The form as it was loaded. */
    BoundForm skip() {
        for (FormField field : stored.fields().all()) {
            FieldState state = stored.state(field);
            List<BoundForm> rows = state.rows().stream()
                    .map(row -> postReader
                            .reader(row, Objects.requireNonNull(row.data()))
                            .skip())
                    .toList();
            fields[field.index()] = BoundField.unread(field, state, typeOf(field), rows);
        }
        return result();
    }

    private BoundForm result() {
        return new BoundForm(stored, type, postReader.types, List.of(fields), false, false);
    }

    private ValueType typeOf(FormField field) {
        FieldState state = stored.state(field);
        return state.isDenied() ? ValueType.UNKNOWN : types.of(field, stored.data(), state.value());
    }

    @Nullable
    Object target() {
        return stored.data();
    }

    FormContext context() {
        return stored.context();
    }

    /** A field that has been read, here or outside the row. */
    BoundField field(FormField field) {
        return outer == null || stored.fields().holds(field) ? fields[field.index()] : outer.field(field);
    }

    FieldState stateOf(FormField field) {
        return field(field).state();
    }

    /** The value that the field has in a new object of the class; null where there is a target, or no such object. */
    @Nullable
    Object initialValue(FormField field) {
        if (!field.isMapped() || stored.data() != null || Map.class.isAssignableFrom(type) || type.isRecord()) {
            return null;
        }
        prototype = prototype != null
                ? prototype
                : context().environment().beans().metadata(type).prototype();
        try {
            return prototype == null ? null : field.path().read(prototype);
        } catch (RuntimeException e) {
            // A computed getter may need the values that are still to be written.
            return null;
        }
    }

    /** An entity is never made from text, whatever the kind: it must be among the options. */
    private record Readers(FieldPost post) implements Kind.Readers<FieldReader> {

        @Override
        public FieldReader text(TypedKind kind) {
            return post.needsOptions() ? choice() : new TextReader(post, kind);
        }

        @Override
        public FieldReader password(TypedKind kind) {
            return new PasswordReader(post, kind);
        }

        @Override
        public FieldReader checkbox() {
            return post.needsOptions() ? choice() : new CheckboxReader(post);
        }

        @Override
        public FieldReader choice() {
            return new ChoiceReader(post);
        }

        @Override
        public FieldReader file(FileKind kind) {
            return new FileReader(post, kind);
        }

        @Override
        public FieldReader rows() {
            return new RowsReader(post);
        }

        @Override
        public FieldReader button() {
            return new ButtonReader(post);
        }
    }
}
