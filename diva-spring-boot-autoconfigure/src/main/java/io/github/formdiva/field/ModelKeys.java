package io.github.formdiva.field;

import io.github.formdiva.definition.Key;
import io.github.formdiva.definition.Keys;
import io.github.formdiva.value.Beans;
import io.github.formdiva.value.Constraints;
import io.github.formdiva.value.Facts;
import io.github.formdiva.value.Moments;
import io.github.formdiva.value.Persistence;
import io.github.formdiva.value.Property;
import io.github.formdiva.value.PropertyPath;
import io.github.formdiva.value.Shapes;
import io.github.formdiva.value.WireParser;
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
final class ModelKeys {

    private ModelKeys() {}

    static String type(PropertyPath.Destination model, Keys keys, Persistence persistence) {
        Class<?> item = ClassUtils.resolvePrimitiveIfNecessary(model.itemType());
        boolean several = Shapes.isSeveral(model.type());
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
        return model.facts().keys().getOrDefault("type", Objects.requireNonNullElse(Moments.inputType(item), "text"));
    }

    /** The rules that fit the field's input type. */
    static Map<Key, String> rules(PropertyPath.Destination model, FieldKind kind, Keys keys) {
        Map<Key, String> rules = new EnumMap<>(Key.class);
        Facts facts = model.facts();
        boolean several = Shapes.isSeveral(model.type());
        boolean numeric = kind.inputType().equals("number") || kind.inputType().equals("range");
        facts.keys().forEach((word, text) -> {
            Key key = Objects.requireNonNull(Key.find(word, Key.In.FIELD), word);
            boolean bound = key == Key.MIN || key == Key.MAX || key == Key.STEP;
            if (key != Key.TYPE && (!bound || (several ? kind.isCounted() : numeric))) {
                rules.put(key, text);
            }
        });
        Class<?> type = model.type().toClass();
        boolean mayBeEmpty = several || kind.inputType().equals("checkbox") || keys.has(Key.EMPTY);
        if ((facts.isNotNull() || type.isPrimitive()) && !mayBeEmpty) {
            rules.put(Key.REQUIRED, "true");
        }
        if (facts.identity() == Facts.Identity.GENERATED_ID || facts.identity() == Facts.Identity.VERSION) {
            rules.remove(Key.REQUIRED);
        }
        if (numeric) {
            rules.putIfAbsent(Key.STEP, WireParser.isWhole(model.itemType()) ? "1" : "any");
        }
        if (type == char.class || type == Character.class) {
            rules.put(Key.MAXLENGTH, "1");
        }
        return rules;
    }

    /** The library whose annotations stand on the property, when no adapter reads them. */
    static @Nullable String unreadAnnotations(PropertyPath.Destination model, Beans beans) {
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
            } else if (name.startsWith("jakarta.validation.") && Constraints.NONE.equals(beans.constraints())) {
                return "Bean Validation";
            }
        }
        return null;
    }
}
