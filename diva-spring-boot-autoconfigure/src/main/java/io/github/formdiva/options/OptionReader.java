package io.github.formdiva.options;

import io.github.formdiva.Choice;
import io.github.formdiva.Widget;
import io.github.formdiva.definition.OptionParser;
import io.github.formdiva.definition.Spelling;
import io.github.formdiva.error.DataException;
import io.github.formdiva.i18n.FormTexts;
import io.github.formdiva.model.FormEnvironment;
import io.github.formdiva.model.FormField;
import io.github.formdiva.value.MultiValues;
import io.github.formdiva.value.Syntax;
import io.github.formdiva.value.TimeZoneSource;
import io.github.formdiva.value.bean.Prefetcher;
import io.github.formdiva.value.bean.PropertyPath;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.BeanUtils;
import org.springframework.util.ClassUtils;

/** Turns strings, choices, enum constants and entities into labelled options. */
final class OptionReader {

    private final FormField field;
    private final FormEnvironment environment;
    private final FormTexts texts;
    private final TimeZoneSource zone;
    private @Nullable Map<String, Object> byText;
    private final ArrayList<Widget.Option> options = new ArrayList<>();
    private final ArrayList<Object> values = new ArrayList<>();

    OptionReader(FormField field, DeclaredOptions declared, TimeZoneSource zone) {
        this.field = field;
        this.environment = declared.environment;
        this.texts = declared.texts;
        this.zone = zone;
    }

    /** Options from a source, a model or stored data: no string is cut. */
    OptionSet read(Iterable<?> source) {
        List<Object> items = items(source);
        prefetchLabels(field, items, environment);
        for (Object item : items) {
            if (item instanceof Choice choice) {
                add(choice.value(), choice.label(), choice.group(), choice.disabled());
            } else if (item != null) {
                add(item, null, null, false);
            }
        }
        return new OptionSet(options, values);
    }

    /** A label such as {@code region.name} may lie behind a lazy association. */
    static void prefetchLabels(FormField field, List<Object> items, FormEnvironment environment) {
        PropertyPath label = field.options().label();
        if (label != null && label.steps().size() > 1) {
            List<Object> loaded = items.stream()
                    .filter(Objects::nonNull)
                    .filter(environment.persistence()::isLoaded)
                    .toList();
            Prefetcher.along(environment.beans(), loaded, label.steps(), false);
        }
    }

    /** Options from a call's {@code values}, which are written as in a definition. */
    OptionSet readCall(Object given) {
        addCall(given, null);
        return new OptionSet(options, values);
    }

    private void addCall(Object given, @Nullable String group) {
        if (given instanceof Map<?, ?> labels) {
            labels.forEach((value, label) -> {
                if (label instanceof Map<?, ?> || (label != null && MultiValues.isSeveral(label))) {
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
        boolean whole = OptionParser.isClockTimes(items);
        for (Object item : items) {
            Object entry = item instanceof String text && !whole ? OptionParser.parseEntry(text) : item;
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
        return outer == null ? group : outer + OptionParser.PATH_SEPARATOR + group;
    }

    /** A stream, and some iterables, can be read only once. */
    private static List<Object> items(Object given) {
        List<Object> items = new ArrayList<>();
        if (given instanceof Stream<?> stream) {
            stream.forEachOrdered(items::add);
        } else if (given instanceof Iterable<?> iterable && !(given instanceof Collection<?>)) {
            iterable.forEach(items::add);
        } else {
            return MultiValues.items(given);
        }
        return items;
    }

    private void addKeyed(Map<?, ?> keys, @Nullable String group) {
        Object value = keys.get("value");
        Object members = keys.get("values");
        String ownGroup = keys.get("group") == null ? group : below(group, String.valueOf(keys.get("group")));
        boolean disabled = Boolean.TRUE.equals(Spelling.parseBoolean(String.valueOf(keys.get("disabled"))));
        if (value != null) {
            add(value, Objects.toString(keys.get("label"), null), ownGroup, disabled);
            if (members != null) {
                addCall(members, environment.format().text(value, Syntax.TEXT, zone));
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
        Object wire = field.options().wireValue(value);
        // An aggregate must be spelt as the references to it are, whatever formatter its class has.
        wire = field.options().isAssociation()
                ? environment.persistence().aggregates().idIn(wire)
                : wire;
        String text = environment.format().text(wire, Syntax.TEXT, zone);
        if (field.options().value() != null) {
            checkDistinct(text, value);
        }
        boolean entity = !(value instanceof String) && environment.persistence().isEntity(value.getClass());
        String label = entity ? null : texts.optionLabel(field, text);
        if (label == null) {
            label = given != null ? given : label(value, text, entity);
        }
        String groupLabel = group == null ? null : Objects.requireNonNullElse(texts.groupLabel(field, group), group);
        options.add(new Widget.Option(text, label, groupLabel, disabled));
        values.add(value);
    }

    /** The first of two options with one text would be saved for both. */
    private void checkDistinct(String text, Object value) {
        byText = byText != null ? byText : new HashMap<>();
        Object other = byText.putIfAbsent(text, value);
        if (other != null && !other.equals(value)) {
            throw notDistinct(text);
        }
    }

    static DataException notDistinct(String text) {
        return new DataException(
                "option.value", "Two options have the 'choice_value' [_1]. Name a property that is unique", text);
    }

    private String label(Object value, String text, boolean entity) {
        PropertyPath path = field.options().label();
        if (environment.persistence().aggregates().isReference(value.getClass())) {
            return text;
        } else if (path != null && (value instanceof Enum<?> || !BeanUtils.isSimpleValueType(value.getClass()))) {
            return Objects.toString(path.read(value), text);
        } else if (entity
                || (field.options().isAssociation()
                        && environment.persistence().aggregates().hasId(value.getClass()))) {
            throw new DataException(
                    "option.label",
                    "The options are entities of [_1]: add 'choice_label' with the property that names them",
                    ClassUtils.getUserClass(value).getName());
        }
        return value instanceof Enum<?> ? value.toString() : text;
    }
}
