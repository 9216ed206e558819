package io.github.formdiva.bind.write;

import io.github.formdiva.bind.write.FormWriter.Entry;
import io.github.formdiva.error.DataException;
import io.github.formdiva.error.DivaException;
import io.github.formdiva.value.bean.BeanIntrospector;
import io.github.formdiva.value.bean.ClassMetadata;
import io.github.formdiva.value.bean.ClassMetadata.Creator;
import io.github.formdiva.value.bean.Property;
import io.github.formdiva.value.language.Instantiator;
import io.github.formdiva.value.language.KotlinConstructor;
import io.github.formdiva.value.language.Lombok;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.BeanUtils;
import org.springframework.util.ReflectionUtils;

/** Writes values to one bean, record or entity: through its setters, its fields or its constructor. */
record BeanWriter(WriteMode mode, BeanIntrospector beans, PropertyWriter properties) {

    BeanWriter(WriteMode mode, BeanIntrospector beans) {
        this(mode, beans, new PropertyWriter(mode, beans));
    }

    /** A new object to write to, or null when the values are to go through a constructor. */
    @Nullable
    Object blank(Class<?> type, Predicate<String> isWritten) {
        ClassMetadata metadata = beans.metadata(type);
        Creator creator = metadata.creator();
        KotlinConstructor primary = creator == null ? null : creator.kotlin();
        if (creator != null && primary != null && !primary.hasOwnBlank()) {
            return startsBlank(type, creator, primary, isWritten) ? metadata.newBlank() : null;
        }
        boolean useCreator = creator != null
                && metadata.prefersCreator()
                && (type.isRecord() || creator.names().stream().allMatch(isWritten));
        return useCreator ? null : metadata.newBlank();
    }

    /**
     * A primary constructor takes the values, with two exceptions. A path may lead into an object that a default makes.
     * And with the no-arg plugin, a row's parent or the handler can fill in later what the form lacks.
     */
    private boolean startsBlank(
            Class<?> type, Creator creator, KotlinConstructor primary, Predicate<String> isWritten) {
        List<String> names = creator.names();
        boolean hasBlank = beans.metadata(type).blank() != null;
        for (Field field : beans.metadata(type).fields()) {
            int index = names.indexOf(field.getName());
            boolean needsBlank = isWritten.test(field.getName())
                    ? isNested(field.getType()) && (index < 0 ? hasBlank : primary.hasDefault(index))
                    : hasBlank && index >= 0 && primary.needs(index);
            if (needsBlank) {
                return true;
            }
        }
        return false;
    }

    private boolean isNested(Class<?> type) {
        return !BeanUtils.isSimpleProperty(type)
                && !Collection.class.isAssignableFrom(type)
                && !beans.persistence().isEntity(type);
    }

    /** The holder, or the object that takes its place; null when a constructor threw in a dry run. */
    @Nullable
    Object write(@Nullable Object holder, boolean isNew, Class<?> declared, List<Entry> entries) {
        Object bean = holder == null ? null : beans.persistence().unwrap(holder);
        Class<?> type = bean == null ? declared : bean.getClass();
        ClassMetadata metadata = beans.metadata(type);
        Creator creator = metadata.creator();
        if (bean != null && (creator == null || !needsCreator(type, creator, entries, isNew))) {
            UndoLog undo = mode.undoLog();
            if (undo != null && !isNew && !entries.isEmpty()) {
                undo.addFields(bean, metadata);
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
        Object created = create(bean, isNew, creator, entries);
        if (created != null) {
            if (bean == null) {
                metadata.addDefaults(created, creator.names());
            } else {
                carryOver(bean, created, isNew, metadata, creator);
            }
            setAll(
                    created,
                    entries.stream()
                            .filter(entry -> indexOf(creator, entry) < 0)
                            .toList());
            entries.stream()
                    .filter(entry -> indexOf(creator, entry) >= 0)
                    .forEach(entry -> properties
                            .inverseSides()
                            .link(created, beans.get(type, entry.step()), List.of(), entry.field()));
        }
        return created;
    }

    /** A stored entity is never replaced by a new instance, since the persistence context tracks it. */
    private boolean needsCreator(Class<?> type, Creator creator, List<Entry> entries, boolean isNew) {
        if (isNew && beans.metadata(type).blank() == null) {
            // The object only holds the defaults: its constructor has not seen the values.
            return true;
        }
        for (Entry entry : entries) {
            if (indexOf(creator, entry) >= 0 && !property(type, entry).isWritable()) {
                return isNew || !beans.persistence().isEntity(type);
            }
        }
        return false;
    }

    /** The parameter that takes the entry, or -1. */
    private static int indexOf(Creator creator, Entry entry) {
        List<String> names = creator.names();
        int index = names.indexOf(entry.step());
        for (int i = 0; index < 0 && i < names.size(); i++) {
            index = Property.isSame(creator.constructor().getDeclaringClass(), names.get(i), entry.step()) ? i : -1;
        }
        return index;
    }

    private Property property(Class<?> type, Entry entry) {
        Property known = entry.field().type().property();
        return known != null && known.owner() == type && known.name().equals(entry.step())
                ? known
                : beans.get(type, entry.step());
    }

    private void setAll(Object bean, List<Entry> entries) {
        boolean persistent = beans.persistence().isPersistent(bean.getClass());
        for (Entry entry : entries) {
            try {
                properties.write(bean, persistent, property(bean.getClass(), entry), entry);
            } catch (DivaException e) {
                throw e;
            } catch (RuntimeException e) {
                mode.setterFailed(entry.field(), e);
            }
        }
    }

    private @Nullable Object create(@Nullable Object old, boolean isNew, Creator creator, List<Entry> entries) {
        Instantiator instantiator = creator.instantiator();
        @Nullable Entry[] given = new Entry[creator.names().size()];
        for (Entry entry : entries) {
            int index = indexOf(creator, entry);
            if (index >= 0) {
                given[index] = entry;
            }
        }
        @Nullable Object[] args = new Object[given.length];
        RuntimeException failure = null;
        for (int i = 0; i < args.length; i++) {
            Entry entry = given[i];
            Object value = entry != null ? entry.value() : unwritten(old, isNew, creator, i);
            try {
                args[i] = instantiator.argument(i, value);
            } catch (ReflectiveOperationException e) {
                failure = Property.unwrapped(e);
            } catch (RuntimeException e) {
                failure = e;
                if (entry != null) {
                    mode.setterFailed(entry.field(), e);
                }
            }
        }
        try {
            if (failure == null) {
                return instantiator.create(args);
            }
        } catch (ReflectiveOperationException e) {
            failure = Property.unwrapped(e);
        } catch (RuntimeException e) {
            failure = e;
        }
        for (int i = 0; i < given.length; i++) {
            Entry entry = given[i];
            if (entry != null
                    && entry.value() == null
                    && Lombok.refusedNull(failure, creator.names().get(i))) {
                mode.setterFailed(entry.field(), failure);
            }
        }
        mode.constructorFailed(creator.constructor().getDeclaringClass(), failure);
        return null;
    }

    /** A default is worked out again for a new object, since it may depend on the other arguments. */
    private @Nullable Object unwritten(@Nullable Object old, boolean isNew, Creator creator, int index) {
        Object value =
                old == null ? Instantiator.ABSENT : kept(old, creator.names().get(index));
        boolean isDefault = isNew && creator.instantiator().hasDefault(index);
        return isDefault && (value == null || !isNested(value.getClass())) ? Instantiator.ABSENT : value;
    }

    /** Whether an aggregate's private field holds what the constructor makes of the old values, and so follows the new. */
    private boolean isDerived(Object old, Property property, Creator creator) {
        Field field = Objects.requireNonNull(property.field());
        if (property.hasSetter()
                || Modifier.isPublic(field.getModifiers())
                || !beans.persistence().aggregates().opens(old.getClass(), field, false)) {
            return false;
        }
        try {
            Object again = ClassMetadata.create(
                    creator.constructor(),
                    creator.names().stream().map(name -> kept(old, name)).toArray());
            return Objects.deepEquals(ReflectionUtils.getField(field, again), ReflectionUtils.getField(field, old));
        } catch (RuntimeException storedValuesAreRefused) {
            return false;
        }
    }

    private @Nullable Object kept(Object old, String name) {
        Property property = beans.find(old.getClass(), name);
        if (property != null) {
            return property.read(old);
        }
        Field field = beans.metadata(old.getClass()).fields().stream()
                .filter(candidate -> candidate.getName().equals(name))
                .findFirst()
                .orElseThrow(() -> new DataException(
                        "class.uncreatable",
                        "Cannot copy [_1], whose constructor takes [_2] but has no such property. Add setters",
                        old.getClass().getName(),
                        name));
        return ReflectionUtils.getField(field, old);
    }

    /** Copies the writable properties that the constructor does not take from the old object to the new one. */
    private void carryOver(Object old, Object created, boolean isNew, ClassMetadata metadata, Creator creator) {
        boolean isKotlin = creator.kotlin() != null;
        for (Field field : metadata.fields()) {
            Property property = beans.find(old.getClass(), field.getName());
            // A Kotlin 'var' is state even where its setter is private.
            boolean isState = property != null
                    && (property.isWritable() || (isKotlin && !Modifier.isFinal(field.getModifiers())));
            boolean isFresher = isKotlin && isNew && !isNested(field.getType());
            if (property != null
                    && isState
                    && !isFresher
                    && !creator.names().contains(field.getName())
                    && !isDerived(old, property, creator)) {
                ReflectionUtils.setField(field, created, ReflectionUtils.getField(field, old));
            }
        }
    }
}
