package io.github.formdiva.field;

import io.github.formdiva.Choice;
import io.github.formdiva.Widget;
import io.github.formdiva.definition.OptionSyntax;
import io.github.formdiva.definition.Words;
import io.github.formdiva.error.DataException;
import io.github.formdiva.value.PropertyPath;
import io.github.formdiva.value.Shapes;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.BeanUtils;
import org.springframework.util.ClassUtils;

/** Turns strings, choices, enum constants and entities into labelled options. */
final class OptionReader {

    private final FormField field;
    private final Setup setup;
    private final Texts texts;
    private final Supplier<ZoneId> zone;
    private final ArrayList<Widget.Option> options = new ArrayList<>();
    private final ArrayList<Object> values = new ArrayList<>();

    OptionReader(FormField field, Setup setup, Texts texts, Visit visit) {
        this.field = field;
        this.setup = setup;
        this.texts = texts;
        this.zone = visit::zone;
    }

    /** Options from a source, a model or stored data: no string is cut. */
    Options read(Iterable<?> items) {
        for (Object item : items) {
            if (item instanceof Choice choice) {
                add(choice.value(), choice.label(), choice.group(), choice.disabled());
            } else if (item != null) {
                add(item, null, null, false);
            }
        }
        return new Options(options, values);
    }

    /** Options from a call's {@code values}, which are written as in a definition. */
    Options readCall(Object given) {
        addCall(given, null);
        return new Options(options, values);
    }

    private void addCall(Object given, @Nullable String group) {
        if (given instanceof Map<?, ?> labels) {
            labels.forEach((value, label) -> {
                if (label instanceof Map<?, ?> || (label != null && Shapes.isSeveral(label))) {
                    addCall(label, below(group, String.valueOf(value)));
                } else {
                    add(Objects.requireNonNullElse(value, ""), label == null ? null : label.toString(), group, false);
                }
            });
            return;
        }
        List<Object> items = items(given);
        options.ensureCapacity(items.size());
        values.ensureCapacity(items.size());
        boolean whole = OptionSyntax.isClockTimes(items);
        for (Object item : items) {
            Object entry = item instanceof String text && !whole ? OptionSyntax.cut(text) : item;
            if (entry instanceof Choice choice) {
                add(choice.value(), choice.label(), choice.group() != null ? choice.group() : group, choice.disabled());
            } else if (entry instanceof Map<?, ?> keys) {
                addKeyed(keys, group);
            } else if (entry != null) {
                add(entry, null, group, false);
            }
        }
    }

    private static String below(@Nullable String outer, String group) {
        return outer == null ? group : outer + OptionSyntax.PATH_SEPARATOR + group;
    }

    /** A stream, and some iterables, can be read only once. */
    private static List<Object> items(Object given) {
        List<Object> items = new ArrayList<>();
        if (given instanceof Stream<?> stream) {
            stream.forEachOrdered(items::add);
        } else if (given instanceof Iterable<?> iterable && !(given instanceof Collection<?>)) {
            iterable.forEach(items::add);
        } else {
            return Shapes.items(given);
        }
        return items;
    }

    private void addKeyed(Map<?, ?> keys, @Nullable String group) {
        Object value = keys.get("value");
        Object members = keys.get("values");
        String ownGroup = keys.get("group") == null ? group : below(group, String.valueOf(keys.get("group")));
        boolean disabled = Boolean.TRUE.equals(Words.flag(String.valueOf(keys.get("disabled"))));
        if (value != null) {
            add(value, Objects.toString(keys.get("label"), null), ownGroup, disabled);
            if (members != null) {
                addCall(members, setup.format().text(value, "text", zone));
            }
        } else if (members != null) {
            int first = options.size();
            addCall(members, ownGroup);
            options.subList(disabled ? first : options.size(), options.size())
                    .replaceAll(option -> new Widget.Option(option.text(), option.label(), option.group(), true));
        } else {
            throw new DataException(
                    "option.value", "An option given as a map needs 'value' or 'values', but has [_1]", keys.keySet());
        }
    }

    private void add(Object value, @Nullable String given, @Nullable String group, boolean disabled) {
        String text = setup.format().text(value, "text", zone);
        boolean entity = !(value instanceof String) && setup.persistence().isEntity(value.getClass());
        String label = entity ? null : texts.optionLabel(field, text);
        if (label == null) {
            label = given != null ? given : label(value, text, entity);
        }
        String groupLabel = group == null ? null : Objects.requireNonNullElse(texts.groupLabel(field, group), group);
        options.add(new Widget.Option(text, label, groupLabel, disabled));
        values.add(value);
    }

    private String label(Object value, String text, boolean entity) {
        PropertyPath path = field.choiceLabel();
        if (path != null && (value instanceof Enum<?> || !BeanUtils.isSimpleValueType(value.getClass()))) {
            return Objects.toString(path.read(value), text);
        } else if (entity) {
            throw new DataException(
                    "option.label",
                    "The options are entities of [_1]: add 'choice_label' with the property that names them",
                    ClassUtils.getUserClass(value).getName());
        }
        return value instanceof Enum<?> ? value.toString() : text;
    }
}
