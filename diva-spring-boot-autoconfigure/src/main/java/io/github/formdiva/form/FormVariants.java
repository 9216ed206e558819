package io.github.formdiva.form;

import io.github.formdiva.definition.DeclaredField;
import io.github.formdiva.definition.DeclaredFields;
import io.github.formdiva.definition.Mistakes;
import io.github.formdiva.error.DefinitionException;
import io.github.formdiva.model.Form;
import io.github.formdiva.model.FormEnvironment;
import io.github.formdiva.model.FormField;
import io.github.formdiva.value.LazyLruCache;
import io.github.formdiva.value.bean.BeanIntrospector;
import io.github.formdiva.value.bean.Property;
import io.github.formdiva.value.bean.PropertyMetadata;
import io.github.formdiva.value.bean.SchemaUnavailableException;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.commons.logging.Log;
import org.apache.commons.logging.LogFactory;
import org.jspecify.annotations.Nullable;

/**
 * The pipeline for one call. Three things about a form show only then: what its columns and converters say, that a lone
 * checkbox gets options, and, without a {@code model}, that a field which a derived form left out is the data's
 * {@code @Version}.
 */
final class FormVariants {

    private static final Log LOG = LogFactory.getLog(FormVariants.class);
    private static final int MAX_VARIANTS = 64;

    private final FormPipeline usual;
    private final Form form;
    private final List<String> leftOut;
    private final Map<Class<?>, Optional<String>> versions = new ConcurrentHashMap<>();
    private final LazyLruCache<Variant, FormPipeline> variants = new LazyLruCache<>(MAX_VARIANTS, this::compile);
    private volatile @Nullable Set<String> optionNames;
    private volatile @Nullable FormPipeline withColumns;

    private record Variant(
            Set<String> boxesWithOptions, @Nullable String version, FormPipeline base) {}

    FormVariants(FormPipeline usual) {
        this.usual = usual;
        this.form = usual.form();
        this.leftOut = form.model() != null
                ? List.of()
                : form.declared().fields().pool().keySet().stream()
                        .filter(name -> form.fields().find(name) == null)
                        .toList();
    }

    FormPipeline usual() {
        return usual;
    }

    FormPipeline pipeline(@Nullable Object data, @Nullable Map<String, ?> values) {
        Set<String> boxes = values == null ? Set.of() : boxesIn(values);
        String version = data == null || leftOut.isEmpty() ? null : version(data);
        FormPipeline base = withColumns();
        return boxes.isEmpty() && version == null ? base : variants.get(new Variant(boxes, version, base));
    }

    private FormPipeline withColumns() {
        FormPipeline known = withColumns;
        if (known != null) {
            return known;
        }
        try {
            Mistakes mistakes = new Mistakes();
            boolean hasColumns = form.fields()
                    .deep()
                    .map(FormField::model)
                    .anyMatch(model -> model != null
                            && (form.environment().persistence().column(model.properties()) != null
                                    || isConvertedReference(model.itemType())));
            known = hasColumns
                    ? new FormPipeline(form.declared(), form.environment().withSchema(), mistakes)
                    : usual;
            if (!mistakes.list().isEmpty()) {
                LOG.warn(
                        "The form " + form.name() + " does not fit its columns, and goes by the annotations",
                        new DefinitionException(mistakes.list()));
                known = usual;
            }
            withColumns = known;
            return known;
        } catch (SchemaUnavailableException e) {
            return usual;
        }
    }

    /** The application's converters, like its columns, are not known at startup. */
    private boolean isConvertedReference(Class<?> type) {
        FormEnvironment environment = form.environment();
        return environment.persistence().aggregates().isReference(type)
                && !environment.parser().isPlainReference(type);
    }

    private Set<String> boxesIn(Map<String, ?> values) {
        Set<String> boxes = new HashSet<>();
        values.forEach((name, options) -> {
            FormField field = form.fields().find(name);
            if (field == null && !optionNames().contains(name)) {
                throw form.unknownField(name);
            } else if (field != null && field.kind().changesWithOptions() && options != null) {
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
        BeanIntrospector beans = form.environment().beans();
        Class<?> type = data instanceof Class<?> given ? given : data.getClass();
        if (!beans.persistence().isEntity(type)
                && !beans.persistence().aggregates().hasId(type)) {
            return null;
        }
        Class<?> entity = data instanceof Class<?>
                ? type
                : beans.persistence().unwrap(data).getClass();
        return versions.computeIfAbsent(
                        entity,
                        key -> leftOut.stream()
                                .filter(name -> {
                                    Property property = beans.find(entity, name);
                                    return property != null
                                            && beans.metadata(property).identity() == PropertyMetadata.Identity.VERSION;
                                })
                                .findFirst())
                .orElse(null);
    }

    private FormPipeline compile(Variant variant) {
        DeclaredFields fields = form.declared().fields().withOptions(variant.boxesWithOptions());
        if (variant.version() != null) {
            fields = fields.withHidden(variant.version());
        }
        Mistakes mistakes = new Mistakes();
        FormPipeline pipeline = new FormPipeline(
                form.declared().withFields(fields), variant.base().form().environment(), mistakes);
        mistakes.throwIfAny();
        return pipeline;
    }
}
