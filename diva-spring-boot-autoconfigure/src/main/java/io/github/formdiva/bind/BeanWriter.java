package io.github.formdiva.bind;

import io.github.formdiva.error.DataException;
import io.github.formdiva.error.DivaException;
import io.github.formdiva.value.Beans;
import io.github.formdiva.value.Property;
import java.lang.reflect.Field;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.springframework.util.ReflectionUtils;

/** Writes values to one bean, record or entity: through its setters, its fields or its constructor. */
final class BeanWriter {

    private final Writing writing;
    private final Blueprints blueprints;
    private final Beans beans;
    private final PropertyWriter properties;

    BeanWriter(Writing writing, Blueprints blueprints) {
        this.writing = writing;
        this.blueprints = blueprints;
        this.beans = blueprints.beans();
        this.properties = new PropertyWriter(writing, beans);
    }

    /** A new object to write to, or null when the values are to go through a constructor. */
    @Nullable
    Object blank(Class<?> type, Predicate<String> isWritten) {
        Blueprint blueprint = blueprints.of(type);
        Blueprint.Creator creator = blueprint.creator();
        boolean useCreator = creator != null
                && blueprint.prefersCreator()
                && (type.isRecord() || creator.names().stream().allMatch(isWritten));
        return useCreator ? null : blueprint.newBlank();
    }

    /** The holder, or the object that takes its place; null when a constructor refused in a trial. */
    @Nullable
    Object write(@Nullable Object holder, boolean isNew, Class<?> declared, List<ScopeWriter.Entry> entries) {
        Object bean = holder == null ? null : beans.persistence().unwrap(holder);
        Class<?> type = bean == null ? declared : bean.getClass();
        Blueprint blueprint = blueprints.of(type);
        Blueprint.Creator creator = blueprint.creator();
        if (bean != null && (creator == null || !needsCreator(type, creator, entries, isNew))) {
            UndoLog undo = writing.undoLog();
            if (undo != null && !isNew && !entries.isEmpty()) {
                undo.addFields(bean, blueprint);
            }
            setAll(bean, entries);
            return holder;
        } else if (creator == null) {
            throw new DataException(
                    "class.uncreatable",
                    "Cannot create [_1]. Give it a constructor without parameters, or one whose parameters are named"
                            + " after its properties and compiled with -parameters",
                    type.getName());
        }
        Object created = create(bean, creator, entries);
        if (created != null) {
            carryOver(bean, created, blueprint, creator);
            setAll(
                    created,
                    entries.stream()
                            .filter(entry -> !creator.names().contains(entry.step()))
                            .toList());
            entries.stream()
                    .filter(entry -> creator.names().contains(entry.step()))
                    .forEach(entry -> properties.link(created, beans.get(type, entry.step()), List.of()));
        }
        return created;
    }

    /** A stored entity is never replaced, since its session knows it. */
    private boolean needsCreator(
            Class<?> type, Blueprint.Creator creator, List<ScopeWriter.Entry> entries, boolean isNew) {
        for (ScopeWriter.Entry entry : entries) {
            if (creator.names().contains(entry.step()) && !property(type, entry).isWritable()) {
                return isNew || !beans.persistence().isEntity(type);
            }
        }
        return false;
    }

    private Property property(Class<?> type, ScopeWriter.Entry entry) {
        Property known = entry.field().type().property();
        return known != null && known.owner() == type && known.name().equals(entry.step())
                ? known
                : beans.get(type, entry.step());
    }

    private void setAll(Object bean, List<ScopeWriter.Entry> entries) {
        boolean persistent = beans.persistence().isPersistent(bean.getClass());
        for (ScopeWriter.Entry entry : entries) {
            try {
                properties.write(bean, persistent, property(bean.getClass(), entry), entry);
            } catch (DivaException e) {
                throw e;
            } catch (RuntimeException e) {
                writing.refused(entry.field(), e);
            }
        }
    }

    private @Nullable Object create(@Nullable Object old, Blueprint.Creator creator, List<ScopeWriter.Entry> entries) {
        Class<?> type = creator.constructor().getDeclaringClass();
        Class<?>[] types = creator.constructor().getParameterTypes();
        Map<String, ScopeWriter.Entry> byName = new HashMap<>();
        entries.forEach(entry -> byName.put(entry.step(), entry));
        @Nullable Object[] args = new Object[types.length];
        for (int i = 0; i < args.length; i++) {
            ScopeWriter.Entry entry = byName.get(creator.names().get(i));
            Object value = entry != null
                    ? entry.value()
                    : old == null ? null : kept(old, creator.names().get(i));
            if (types[i] == Optional.class && !(value instanceof Optional<?>)) {
                args[i] = Optional.ofNullable(value);
            } else {
                args[i] = value != null ? value : Values.zero(types[i]);
            }
        }
        try {
            return Blueprint.create(creator.constructor(), args);
        } catch (RuntimeException e) {
            writing.refused(type, e);
            return null;
        }
    }

    private @Nullable Object kept(Object old, String name) {
        Property property = beans.find(old.getClass(), name);
        if (property != null) {
            return property.read(old);
        }
        Field field = blueprints.of(old.getClass()).fields().stream()
                .filter(candidate -> candidate.getName().equals(name))
                .findFirst()
                .orElseThrow(() -> new DataException(
                        "class.uncreatable",
                        "Cannot copy [_1], whose constructor takes [_2] but has no such property. Add setters",
                        old.getClass().getName(),
                        name));
        return ReflectionUtils.getField(field, old);
    }

    /** What the old object was given after its construction. */
    private void carryOver(@Nullable Object old, Object created, Blueprint blueprint, Blueprint.Creator creator) {
        if (old == null || old.getClass().isRecord()) {
            return;
        }
        for (Field field : blueprint.fields()) {
            Property property = beans.find(old.getClass(), field.getName());
            if (property != null && property.isWritable() && !creator.names().contains(field.getName())) {
                ReflectionUtils.setField(field, created, ReflectionUtils.getField(field, old));
            }
        }
    }
}
