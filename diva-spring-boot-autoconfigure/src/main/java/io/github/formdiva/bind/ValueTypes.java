package io.github.formdiva.bind;

import io.github.formdiva.definition.Key;
import io.github.formdiva.field.FieldSet;
import io.github.formdiva.field.FormField;
import io.github.formdiva.value.Beans;
import io.github.formdiva.value.BoundedCache;
import io.github.formdiva.value.Facts;
import io.github.formdiva.value.MissingPropertyException;
import io.github.formdiva.value.Property;
import io.github.formdiva.value.PropertyPath;
import io.github.formdiva.value.Shapes;
import io.github.formdiva.value.WireParser;
import java.math.BigDecimal;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.springframework.core.io.Resource;
import org.springframework.util.ClassUtils;

/** Finds the type of a field's value: from the target's class, else the stored value, else the model. */
final class ValueTypes {

    private static final int MAX_PLANS = 2_000;
    private static final ValueType UNKNOWN =
            new ValueType(Object.class, Object.class, false, false, false, false, Facts.Identity.NONE, null, List.of());

    private final Beans beans;
    private final BoundedCache<Use, ClassPlan> plans = new BoundedCache<>(MAX_PLANS);

    /** The first field stands for its set, whose own hash would visit every field. */
    private record Use(FormField first, Class<?> owner) {}

    ValueTypes(Beans beans) {
        this.beans = beans;
    }

    ClassPlan plan(FieldSet fields, Class<?> owner) {
        return fields.all().isEmpty()
                ? new ClassPlan(fields, owner)
                : plans.get(new Use(fields.all().get(0), owner), use -> new ClassPlan(fields, owner));
    }

    ValueType of(FormField field, BoundScope scope, @Nullable Object stored) {
        ValueType type = field.isMapped() ? ofProperty(field, scope) : UNKNOWN;
        return type.isDeclared() ? type : guess(field, type, stored);
    }

    private ValueType ofProperty(FormField field, BoundScope scope) {
        ValueType type = scope.plan().type(field);
        try {
            if (type == null) {
                type = scope.plan().learn(field, resolve(field.path(), scope.type()));
            }
            return type.isDeclared() ? type : Objects.requireNonNullElse(inHolder(field, scope), type);
        } catch (MissingPropertyException e) {
            ValueType found = inHolder(field, scope);
            if (found == null) {
                throw field.faults().cannotRead(e);
            }
            return found;
        }
    }

    /** A path may lead through a map or a supertype, to an object whose class only the data tells. */
    private @Nullable ValueType inHolder(FormField field, BoundScope scope) {
        List<String> steps = field.path().steps();
        Object data = scope.state().data();
        Object holder = data == null || steps.size() == 1 ? null : Holders.beanOf(field.path(), data);
        return holder == null
                ? null
                : resolve(
                        new PropertyPath(steps.get(steps.size() - 1), beans),
                        beans.persistence().unwrap(holder).getClass());
    }

    private ValueType resolve(PropertyPath path, Class<?> owner) {
        PropertyPath.Destination end = path.resolve(owner);
        Facts.Identity identity = end.facts().identity();
        Property first =
                path.steps().size() > 1 ? beans.find(owner, path.steps().get(0)) : null;
        if (first != null && identity == Facts.Identity.NONE) {
            // The parts of an embedded id are the id.
            identity = beans.facts(first).identity();
        }
        Class<?> item = end.itemType();
        return new ValueType(
                end.type().toClass(),
                item,
                Shapes.isSeveral(end.type()),
                item != Object.class,
                beans.persistence().isEntity(item),
                end.facts().isNotNull(),
                identity,
                end.property(),
                end.facts().patterns());
    }

    private ValueType guess(FormField field, ValueType known, @Nullable Object stored) {
        PropertyPath.Destination model = field.model();
        List<Object> items = stored == null ? List.of() : Shapes.items(stored);
        Class<?> item = Object.class;
        if (!items.isEmpty()) {
            item = classOf(field, items.get(0));
        } else if (model != null && field.rows() == null) {
            item = ClassUtils.resolvePrimitiveIfNecessary(model.itemType());
        }
        Class<?> whole = item;
        if (known.isSeveral()) {
            whole = known.whole();
        } else if (stored != null && Shapes.isSeveral(stored)) {
            whole = stored instanceof Set<?>
                    ? Set.class
                    : stored instanceof Collection<?> ? List.class : stored.getClass();
        } else if (field.isMultiple() || field.rows() != null || (model != null && Shapes.isSeveral(model.type()))) {
            whole = List.class;
        }
        return new ValueType(
                whole,
                item,
                whole != item,
                false,
                beans.persistence().isEntity(item),
                known.isNotNull(),
                known.identity(),
                known.property() == null && model != null ? model.property() : known.property(),
                known.property() == null && model != null ? model.facts().patterns() : known.patterns());
    }

    private Class<?> classOf(FormField field, Object item) {
        Class<?> type = item instanceof Enum<?> constant ? constant.getDeclaringClass() : item.getClass();
        if (item instanceof Map<?, ?>) {
            return Map.class;
        } else if (item instanceof Resource) {
            return Resource.class;
        } else if (field.rows() != null) {
            return beans.persistence().unwrap(item).getClass();
        } else if (WireParser.isWhole(type) && allowsFractions(field)) {
            return BigDecimal.class;
        }
        // A proxy's class, or one subclass, would be too narrow for the other options.
        while (type.getSuperclass() != null && beans.persistence().isEntity(type.getSuperclass())) {
            type = type.getSuperclass();
        }
        return type;
    }

    private static boolean allowsFractions(FormField field) {
        BigDecimal step = field.rules().step();
        return field.keys().has(Key.STEP)
                && (step == null || step.stripTrailingZeros().scale() > 0);
    }
}
