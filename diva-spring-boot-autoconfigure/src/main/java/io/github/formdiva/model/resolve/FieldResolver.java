package io.github.formdiva.model.resolve;

import io.github.formdiva.Choice;
import io.github.formdiva.Widget;
import io.github.formdiva.definition.DeclaredField;
import io.github.formdiva.definition.FormParser;
import io.github.formdiva.definition.Key;
import io.github.formdiva.definition.Keys;
import io.github.formdiva.definition.Mistakes;
import io.github.formdiva.definition.Node;
import io.github.formdiva.definition.Nodes;
import io.github.formdiva.definition.Place;
import io.github.formdiva.definition.Spelling;
import io.github.formdiva.definition.compat.ExtraAttributes;
import io.github.formdiva.definition.compat.PerlSynonyms;
import io.github.formdiva.model.FormEnvironment;
import io.github.formdiva.model.FormField;
import io.github.formdiva.model.kind.FieldType;
import io.github.formdiva.model.kind.Kind;
import io.github.formdiva.model.kind.ModelKeys;
import io.github.formdiva.model.rule.Amounts;
import io.github.formdiva.model.rule.RuleParser;
import io.github.formdiva.value.MultiValues;
import io.github.formdiva.value.bean.MissingPropertyException;
import io.github.formdiva.value.bean.Property;
import io.github.formdiva.value.bean.PropertyPath;
import java.util.Collection;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.springframework.util.ReflectionUtils;
import org.springframework.util.StringUtils;

/** Gives one declared field its widget, the keys that its model implies, and its kind. */
final class FieldResolver {

    /** Diva's own types whose widgets are beans. */
    private static final Set<String> APPLICATION_TYPES = Set.of("template", "fileview");

    /** What other libraries, or Java, call a type. */
    private static final Map<String, String> OTHER_NAMES = Map.of(
            "dropdown", "select",
            "choice", "select",
            "autocomplete", "chooser",
            "combobox", "chooser",
            "string", "text",
            "boolean", "checkbox",
            "integer", "number",
            "decimal", "number",
            "phone", "tel",
            "currency", "money");

    private final DeclaredField declared;
    private final FormEnvironment environment;
    private final Mistakes.Reporter report;
    private final @Nullable Class<?> modelClass;
    private final List<Property> holders;
    private final PropertyPath path;
    private final ExtraAttributes extra;
    private final Set<Key> fromModel = EnumSet.noneOf(Key.class);
    private Keys keys;
    private PropertyPath.@Nullable Destination model;

    FieldResolver(
            DeclaredField declared,
            @Nullable Class<?> modelClass,
            List<Property> holders,
            FormEnvironment environment,
            Mistakes.Reporter report) {
        this.declared = declared;
        this.environment = environment;
        String type = declared.keys().text(Key.TYPE);
        // 'money' came after the first release, so a form that has not reached its application may mean that one's
        // widget.
        boolean mayYield =
                !environment.isApplication() && type != null && environment.widget(type) instanceof Amounts.Holder;
        this.report = mayYield ? report.tentative() : report;
        this.modelClass = modelClass;
        this.holders = holders;
        this.path = new PropertyPath(declared.name(), environment.beans());
        this.extra = ExtraAttributes.of(declared.keys(), report);
        this.keys =
                declared.keys().withFallbacks(extra.asKeys(), declared.keys().place(Key.EXTRA, declared.place()));
    }

    /** Null when the type is unknown. */
    @Nullable
    FormField resolve(
            Inheritance inherited, boolean hidden, String messageName, int index, @Nullable FormField parent) {
        String type = keys.text(Key.TYPE);
        Widget widget = type == null ? null : environment.widget(PerlSynonyms.type(type, keys, extra));
        if (type != null && widget == null) {
            reportUnknownType(type);
            return null;
        } else if (widget != null) {
            keys = PerlSynonyms.resolve(keys, widget, report);
        }
        keys = keys.besides(widget == null ? List.of() : widget.keys(), report);
        if (widget == null || FieldType.hasProperty(widget)) {
            findInModel();
        }
        if (model != null && MultiValues.isSeveral(model.type())) {
            takeFromModel(Map.of(Key.MULTIPLE, "true"));
        }
        List<Choice> choices = options().choices(widget != null && FieldType.nestsOptions(widget));
        if (widget == null) {
            String implied = isAssociation()
                    ? "select"
                    : ModelKeys.type(model, keys, declared.rows() != null, environment.persistence());
            widget = Objects.requireNonNull(environment.widget(implied));
        }
        if (keys.has(Key.VALUES) || keys.has(Key.CHOICES) || !choices.isEmpty() || isAssociation()) {
            widget = FieldType.withOptions(widget, environment::widget);
        }
        FieldType fieldType = FieldType.of(widget, keys, hidden, type == null);
        completeKeys(fieldType, inherited);
        FormParser.checkKeys(declared, widget.keys(), report);
        Kind kind = fieldType.kind(new RuleParser(keys, declared.place(), report), extra.attributes(), fromModel);
        FormField.Definition definition = new FormField.Definition(
                declared,
                report,
                fieldType,
                messageName,
                label(),
                extra.attributes(),
                fromModel,
                path,
                model,
                kind.defaults(declaredDefaults()),
                options().source(kind.hasOptions() ? PerlSynonyms.labelled(choices, keys, report) : List.of()));
        FormField field = new FormField(definition, keys, kind, index, parent, inherited.access());
        new FieldChecks(field, declared, modelClass, environment, report).run();
        return field;
    }

    /** Adds the keys that the field does not set itself: from the model, the fields around it, and its attributes. */
    private void completeKeys(FieldType type, Inheritance inherited) {
        Map<Key, String> rules = new EnumMap<>(Key.class);
        if (model != null) {
            boolean hasColumn = environment.readsSchema() && ModelKeys.isStoredAsTyped(type);
            rules.putAll(ModelKeys.rules(hasColumn ? environment.beans().withColumn(model) : model, type, keys));
            if (declared.rows() != null && model.metadata().isUnordered()) {
                keys = keys.withOwnFallback("reorder", "false", declared.place());
            }
        }
        if (type.isMoney()) {
            rules.put(Key.STEP, Amounts.step(keys, rules.get(Key.STEP)));
        }
        if (!rules.isEmpty()) {
            takeFromModel(rules);
        }
        keys = keys.withFallbacks(inherited.flags(), declared.place())
                .withFallbacks(type.defaultFrom(extra), place(Key.EXTRA));
    }

    private OptionSourceResolver options() {
        return new OptionSourceResolver(keys, model, isAssociation(), declared.place(), environment, report);
    }

    private void reportUnknownType(String type) {
        Collection<Widget> widgets = environment.widgets().values();
        Set<String> known = widgets.stream().map(Widget::type).collect(Collectors.toCollection(TreeSet::new));
        String problem = "Unknown type '" + type + "'.";
        String suggestion = Spelling.suggest(OTHER_NAMES.getOrDefault(Spelling.normalize(type), type), known);
        if (!environment.isApplication() && APPLICATION_TYPES.contains(Spelling.normalize(type))) {
            String hint = environment.standaloneHint().strip();
            report.missing(place(Key.TYPE), "The type '" + type + "' needs the application.", hint);
        } else if (environment.isApplication() || Spelling.isTypoOf(type, known)) {
            report.add(place(Key.TYPE), problem, suggestion);
            // Report the field's other mistakes now, rather than at the next startup.
            List<String> allKeys = widgets.stream()
                    .flatMap(widget -> widget.keys().stream())
                    .distinct()
                    .toList();
            FormParser.checkKeys(declared, allKeys, report);
            options().choices(true);
        } else {
            report.missing(place(Key.TYPE), problem, suggestion + environment.standaloneHint());
        }
    }

    private void findInModel() {
        if (modelClass == null || !keys.flag(Key.MAPPED, true) || !declared.isNamed()) {
            return;
        }
        try {
            model = path.resolve(modelClass, holders);
        } catch (MissingPropertyException e) {
            MissingProperty missing = MissingProperty.of(e, environment);
            String problem = missing.problem();
            String fix = missing.fix() + " A field without a property needs 'mapped: false'.";
            // In an application, JPA could access a private field, so this may not be a mistake.
            if (!environment.isApplication() && ReflectionUtils.findField(e.owner(), e.property()) != null) {
                report.missing(declared.place(), problem, fix + environment.standaloneHint());
            } else {
                report.add(declared.place(), problem, fix);
            }
            return;
        }
        String unread = environment.isApplication() ? null : ModelKeys.unreadAnnotations(model, environment.beans());
        if (unread != null) {
            String problem = "The model uses " + unread + ", which a form cannot read on its own.";
            report.missing(
                    declared.place(), problem, environment.standaloneHint().strip());
        }
    }

    private void takeFromModel(Map<Key, String> texts) {
        texts.keySet().stream().filter(key -> !keys.has(key)).forEach(fromModel::add);
        keys = keys.withFallbacks(texts, declared.place());
    }

    private boolean isAssociation() {
        if (model == null || declared.rows() != null) {
            return false;
        }
        Class<?> item = model.itemType();
        // A reference that the application converts is a value like any other. Startup cannot ask the converters yet.
        return environment.persistence().isEntity(item)
                || (environment.readsSchema()
                        ? environment.parser().isPlainReference(item)
                        : environment.persistence().aggregates().isReference(item));
    }

    private String label() {
        String label = keys.text(Key.LABEL);
        String markup = keys.text(Key.LABEL_HTML);
        if (label != null && !label.isEmpty()) {
            return label;
        } else if (markup != null) {
            return FormField.withoutTags(markup);
        } else if (!declared.isNamed()) {
            return Objects.requireNonNullElse(keys.text(Key.LABEL_KEY), "");
        }
        return modelClass != null ? Spelling.humanise(declared.name()) : StringUtils.capitalize(declared.name());
    }

    private List<String> declaredDefaults() {
        Node node = keys.node(Key.DEFAULT);
        return node == null
                ? List.of()
                : Nodes.texts(node).stream().filter(text -> !text.isEmpty()).toList();
    }

    private Place place(Key key) {
        return keys.place(key, declared.place());
    }
}
