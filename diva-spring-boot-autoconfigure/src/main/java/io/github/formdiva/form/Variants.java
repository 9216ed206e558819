package io.github.formdiva.form;

import io.github.formdiva.definition.DeclaredField;
import io.github.formdiva.definition.DeclaredFields;
import io.github.formdiva.definition.Mistakes;
import io.github.formdiva.field.Form;
import io.github.formdiva.field.FormField;
import io.github.formdiva.value.Beans;
import io.github.formdiva.value.BoundedCache;
import io.github.formdiva.value.Facts;
import io.github.formdiva.value.Property;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The engine for one call. Two things about a form show only then: that a lone checkbox gets options, and, without a
 * {@code model}, that a field which a derived form left out is the data's {@code @Version}.
 */
final class Variants {

    private static final int MAX_VARIANTS = 64;

    private final Engine usual;
    private final Form form;
    private final List<String> leftOut;
    private final BoundedCache<Class<?>, Optional<String>> versions = new BoundedCache<>(MAX_VARIANTS);
    private final BoundedCache<Variant, Engine> engines = new BoundedCache<>(MAX_VARIANTS);
    private volatile @Nullable Set<String> optionNames;

    private record Variant(
            Set<String> boxesWithOptions, @Nullable String version) {}

    Variants(Engine usual) {
        this.usual = usual;
        this.form = usual.form();
        this.leftOut = form.model() != null
                ? List.of()
                : form.declared().fields().pool().keySet().stream()
                        .filter(name -> form.fields().find(name) == null)
                        .toList();
    }

    Engine usual() {
        return usual;
    }

    Engine engine(@Nullable Object data, @Nullable Map<String, ?> values) {
        Set<String> boxes = values == null ? Set.of() : boxesIn(values);
        String version = data == null || leftOut.isEmpty() ? null : version(data);
        return boxes.isEmpty() && version == null ? usual : engines.get(new Variant(boxes, version), this::compile);
    }

    private Set<String> boxesIn(Map<String, ?> values) {
        Set<String> boxes = new HashSet<>();
        values.forEach((name, options) -> {
            FormField field = form.fields().find(name);
            if (field == null && !optionNames().contains(name)) {
                throw form.unknownField(name);
            } else if (field != null && field.isBox() && options != null) {
                boxes.add(name);
            }
        });
        return boxes;
    }

    /** One map of options may serve a form and those derived from it, so the fields that it left out count too. */
    private Set<String> optionNames() {
        Set<String> names = optionNames;
        if (names == null) {
            names = new HashSet<>();
            addNames(form.declared().fields(), "", names);
            optionNames = names;
        }
        return names;
    }

    private static void addNames(DeclaredFields fields, String prefix, Set<String> names) {
        for (DeclaredField field : fields.pool().values()) {
            names.add(prefix + field.name());
            DeclaredFields rows = field.rows();
            if (rows != null) {
                addNames(rows, prefix + field.name() + ".", names);
            }
        }
    }

    private @Nullable String version(Object data) {
        Beans beans = form.setup().beans();
        Class<?> type = data instanceof Class<?> given ? given : data.getClass();
        if (!beans.persistence().isEntity(type)) {
            return null;
        }
        Class<?> entity = data instanceof Class<?>
                ? type
                : beans.persistence().unwrap(data).getClass();
        return versions.get(
                        entity,
                        key -> leftOut.stream()
                                .filter(name -> {
                                    Property property = beans.find(entity, name);
                                    return property != null
                                            && beans.facts(property).identity() == Facts.Identity.VERSION;
                                })
                                .findFirst())
                .orElse(null);
    }

    private Engine compile(Variant variant) {
        DeclaredFields fields = form.declared().fields().withOptions(variant.boxesWithOptions());
        if (variant.version() != null) {
            fields = fields.withHidden(variant.version());
        }
        Mistakes mistakes = new Mistakes();
        Engine engine = new Engine(form.declared().withFields(fields), form.setup(), mistakes);
        mistakes.throwIfAny();
        return engine;
    }
}
