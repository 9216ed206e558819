package io.github.formdiva.bind;

import io.github.formdiva.field.Call;
import io.github.formdiva.field.FieldSet;
import io.github.formdiva.field.FormField;
import io.github.formdiva.field.ScopeState;
import io.github.formdiva.field.Setup;
import io.github.formdiva.field.StoredValues;
import io.github.formdiva.field.WireNames;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The fields of a form, or of one row, with the object that they are bound to. */
final class BoundScope {

    private final Context context;
    private final ScopeState state;
    private final @Nullable Object target;
    private final Class<?> type;
    private final @Nullable BoundField parent;
    private final ClassPlan plan;
    private final BoundField[] fields;
    private @Nullable Object scratch;
    private int position;
    private boolean ignored;
    private @Nullable Object prototype;

    /** What all scopes of one call share. */
    record Context(Call call, ValueTypes types, Blueprints blueprints) {}

    /** Without a target, an object of the type is made when the scope is written. */
    BoundScope(
            Context context,
            FieldSet fieldSet,
            @Nullable Object target,
            Class<?> type,
            @Nullable BoundField parent,
            @Nullable String rowKey) {
        this.context = context;
        this.state = new ScopeState(context.call(), fieldSet, StoredValues.isData(target) ? target : null, rowKey);
        this.target = target;
        this.type = type;
        this.parent = parent;
        this.plan = context.types().plan(fieldSet, type);
        this.fields = new BoundField[fieldSet.all().size()];
        for (int i = 0; i < fields.length; i++) {
            fields[i] = new BoundField(this, fieldSet.all().get(i));
        }
    }

    static BoundScope of(
            Context context, FieldSet fields, Object target, @Nullable BoundField parent, @Nullable String rowKey) {
        Class<?> type =
                context.call().form().setup().persistence().unwrap(target).getClass();
        return new BoundScope(context, fields, target, type, parent, rowKey);
    }

    Context context() {
        return context;
    }

    Call call() {
        return context.call();
    }

    Setup setup() {
        return call().form().setup();
    }

    ScopeState state() {
        return state;
    }

    @Nullable
    Object target() {
        return target;
    }

    Class<?> type() {
        return type;
    }

    ClassPlan plan() {
        return plan;
    }

    /** The copy that the last trial wrote to; null when it could make none. */
    @Nullable
    Object scratch() {
        return scratch;
    }

    void scratch(@Nullable Object written) {
        scratch = written;
    }

    /** The rows field that holds this row. */
    @Nullable
    BoundField parent() {
        return parent;
    }

    /** Whether nothing is stored, so that whatever is posted is written. */
    boolean isFresh() {
        return state.data() == null;
    }

    /** A new object of the class, for the values that its fields start with; null when none can be made. */
    @Nullable
    Object prototype() {
        if (prototype == null && target == null && !Map.class.isAssignableFrom(type) && !type.isRecord()) {
            prototype = context.blueprints().of(type).newBlank();
        }
        return prototype;
    }

    BoundField field(FormField field) {
        return fields[field.index()];
    }

    /** In the order of declaration. */
    List<BoundField> fields() {
        return Arrays.asList(fields);
    }

    /** Visits every field, and after a rows field those of its rows. */
    void forEach(Consumer<BoundField> visitor) {
        for (BoundField field : fields) {
            visitor.accept(field);
            if (field.hasRows()) {
                field.rows().forEach(row -> row.forEach(visitor));
            }
        }
    }

    /** What stands before a field's name in errors, such as {@code lines[1].}. */
    String path() {
        return parent == null ? "" : WireNames.row(parent.name(), position) + ".";
    }

    void position(int shownAt) {
        position = shownAt;
    }

    /** Whether it is a row that is shown again, but neither checked nor written. */
    boolean isIgnored() {
        return ignored;
    }

    void ignore() {
        ignored = true;
        forEach(BoundField::discard);
    }
}
