package io.github.formdiva.model.kind;

import io.github.formdiva.definition.Key;
import io.github.formdiva.definition.Keys;
import io.github.formdiva.value.MultiValues;
import io.github.formdiva.value.Syntax;
import io.github.formdiva.value.Temporals;
import io.github.formdiva.value.WireParser;
import io.github.formdiva.value.bean.BeanIntrospector;
import io.github.formdiva.value.bean.BeanValidation;
import io.github.formdiva.value.bean.Persistence;
import io.github.formdiva.value.bean.Property;
import io.github.formdiva.value.bean.PropertyMetadata;
import io.github.formdiva.value.bean.PropertyMetadata.Identity;
import io.github.formdiva.value.bean.PropertyPath;
import java.lang.annotation.Annotation;
import java.net.URI;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.springframework.core.io.Resource;
import org.springframework.util.ClassUtils;
import org.springframework.web.multipart.MultipartFile;

/** The keys that follow from a field's property in the {@code model}. */
public final class ModelKeys {

    private ModelKeys() {}

    /** The type of a field that names none. */
    public static String type(
            PropertyPath.@Nullable Destination model, Keys keys, boolean hasRows, Persistence persistence) {
        if (hasRows || model == null) {
            return hasRows ? "rows" : keys.has(Key.CHOICES) ? "select" : "text";
        }
        Class<?> item = ClassUtils.resolvePrimitiveIfNecessary(model.itemType());
        boolean several = MultiValues.isSeveral(model.type());
        if (item == byte[].class || MultipartFile.class.isAssignableFrom(item) || item == Resource.class) {
            return "file";
        } else if (persistence.isEntity(item) || keys.has(Key.CHOICES)) {
            return "select";
        } else if (item.isEnum() || keys.has(Key.VALUES)) {
            return several ? "checkbox" : "select";
        } else if (several) {
            return "freelist";
        } else if (item == Boolean.class) {
            return "checkbox";
        } else if (WireParser.isWhole(item) || WireParser.isFractional(item)) {
            return "number";
        } else if (item == URI.class || item == java.net.URL.class) {
            return "url";
        }
        Syntax syntax = Objects.requireNonNullElse(Temporals.syntaxOf(item), Syntax.TEXT);
        return model.metadata().keys().getOrDefault("type", syntax.code());
    }

    /** The rules that fit the field's input type. */
    public static Map<Key, String> rules(PropertyPath.Destination model, FieldType fieldType, Keys keys) {
        Map<Key, String> rules = new EnumMap<>(Key.class);
        PropertyMetadata metadata = model.metadata();
        boolean several = MultiValues.isSeveral(model.type());
        boolean numeric = fieldType.syntax() == Syntax.NUMBER;
        metadata.keys().forEach((word, text) -> {
            Key key = Objects.requireNonNull(Key.find(word, Key.In.FIELD), word);
            boolean bound = key == Key.MIN || key == Key.MAX || key == Key.STEP;
            if (key != Key.TYPE && (!bound || (several ? fieldType.isCounted() : numeric))) {
                rules.put(key, text);
            }
        });
        Class<?> type = model.type().toClass();
        boolean mayBeEmpty = several || fieldType.control() == ControlType.CHECKBOX || keys.has(Key.EMPTY);
        if ((metadata.isNotNull() || type.isPrimitive()) && !mayBeEmpty) {
            rules.put(Key.REQUIRED, "true");
        }
        if (metadata.identity() == Identity.GENERATED_ID || metadata.identity() == Identity.VERSION) {
            rules.remove(Key.REQUIRED);
        }
        if (!model.optionalDepths().isEmpty()) {
            // It is required only once its entity exists, which the server decides.
            rules.replace(Key.REQUIRED, "false");
        }
        if (numeric) {
            rules.putIfAbsent(Key.STEP, WireParser.isWhole(model.itemType()) ? "1" : "any");
        }
        if (type == char.class || type == Character.class) {
            rules.put(Key.MAXLENGTH, "1");
        }
        return rules;
    }

    /** A password's column holds its hash. */
    public static boolean isStoredAsTyped(FieldType type) {
        return type.control() != ControlType.PASSWORD;
    }

    /** The library whose annotations stand on the property, when no adapter reads them. */
    public static @Nullable String unreadAnnotations(PropertyPath.Destination model, BeanIntrospector beans) {
        Property property = model.property();
        if (property == null) {
            return null;
        }
        List<Annotation> annotations = new ArrayList<>(property.annotations());
        Collections.addAll(annotations, property.owner().getAnnotations());
        for (Annotation annotation : annotations) {
            String name = annotation.annotationType().getName();
            if (name.startsWith("jakarta.persistence.") && Persistence.NONE.equals(beans.persistence())) {
                return "JPA";
            } else if (name.startsWith("jakarta.validation.") && BeanValidation.NONE.equals(beans.validation())) {
                return "Bean Validation";
            }
        }
        return null;
    }
}
