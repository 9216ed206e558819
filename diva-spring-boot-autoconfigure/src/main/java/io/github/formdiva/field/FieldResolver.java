package io.github.formdiva.field;

import io.github.formdiva.Choice;
import io.github.formdiva.ChoiceSource;
import io.github.formdiva.Widget;
import io.github.formdiva.definition.DeclaredField;
import io.github.formdiva.definition.Extra;
import io.github.formdiva.definition.FormParser;
import io.github.formdiva.definition.Key;
import io.github.formdiva.definition.Keys;
import io.github.formdiva.definition.Mistakes;
import io.github.formdiva.definition.Node;
import io.github.formdiva.definition.Nodes;
import io.github.formdiva.definition.OptionSyntax;
import io.github.formdiva.definition.Place;
import io.github.formdiva.definition.Words;
import io.github.formdiva.value.MissingPropertyException;
import io.github.formdiva.value.Persistence;
import io.github.formdiva.value.PropertyPath;
import io.github.formdiva.value.Shapes;
import io.github.formdiva.value.WireText;
import java.util.Arrays;
import java.util.Collections;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.springframework.util.ReflectionUtils;
import org.springframework.util.StringUtils;
import org.springframework.web.util.HtmlUtils;

/** Gives one declared field its widget, its model's keys and its options, and checks that they fit together. */
final class FieldResolver {

    private static final Pattern TAG = Pattern.compile("<[^<>]*>");

    /** Diva's own types whose widgets are beans. */
    private static final Set<String> APPLICATION_TYPES = Set.of("template", "fileview");

    private final DeclaredField declared;
    private final Setup setup;
    private final Mistakes.Reporter report;
    private final @Nullable Class<?> modelClass;
    private final PropertyPath path;
    private final Extra extra;
    private final Set<Key> fromModel = EnumSet.noneOf(Key.class);
    private Keys keys;
    private PropertyPath.@Nullable Destination model;

    FieldResolver(DeclaredField declared, @Nullable Class<?> modelClass, Setup setup, Mistakes.Reporter report) {
        this.declared = declared;
        this.setup = setup;
        this.report = report;
        this.modelClass = modelClass;
        this.path = new PropertyPath(declared.name(), setup.beans());
        this.extra = Extra.of(declared.keys(), report);
        this.keys =
                declared.keys().withFallbacks(extra.asKeys(), declared.keys().place(Key.EXTRA, declared.place()));
    }

    /** Null when the type is unknown. */
    @Nullable
    FormField resolve(
            Inheritance inherited, boolean hidden, String messageName, int index, @Nullable FormField parent) {
        String type = keys.text(Key.TYPE);
        Widget widget = type == null ? null : setup.widget(htmlInputOr(type));
        if (type != null && widget == null) {
            reportUnknownType(type);
            return null;
        } else if (widget != null) {
            keys = Synonyms.resolve(keys, widget, report);
        }
        if (widget == null
                || Collections.disjoint(
                        widget.traits(), EnumSet.of(Widget.Trait.LAYOUT, Widget.Trait.CONTENT, Widget.Trait.BUTTON))) {
            findInModel();
        }
        if (model != null && Shapes.isSeveral(model.type())) {
            takeFromModel(Map.of(Key.MULTIPLE, "true"));
        }
        List<Choice> choices = choices(widget != null && widget.traits().contains(Widget.Trait.NESTED));
        if (widget == null) {
            widget = Objects.requireNonNull(setup.widget(inferredType()));
        }
        if (widget.inputType().equals("checkbox")
                && (keys.has(Key.VALUES) || keys.has(Key.CHOICES) || !choices.isEmpty() || isAssociation())) {
            widget = Objects.requireNonNull(setup.widget(FieldKind.CHECKBOX_GROUP));
        }
        FieldKind kind = FieldKind.of(widget, keys, hidden, type == null);
        if (model != null) {
            takeFromModel(ModelKeys.rules(model, kind, keys));
            if (declared.rows() != null && model.facts().isUnordered()) {
                keys = keys.withOwnFallback("reorder", "false", declared.place());
            }
        }
        keys = keys.withFallbacks(inherited.flags(), declared.place())
                .withFallbacks(
                        extra.asDefault(
                                kind.inputType().equals("checkbox"),
                                kind.traits().contains(Widget.Trait.GROUP)),
                        place(Key.EXTRA));
        FormParser.checkKeys(declared, widget.keys(), report);
        FormField.Draft draft = new FormField.Draft(
                declared,
                report,
                messageName,
                label(),
                extra.attributes(),
                fromModel,
                path,
                model,
                isAssociation(),
                defaults(kind),
                kind.traits().contains(Widget.Trait.OPTIONS) ? Synonyms.labelled(choices, keys, report) : List.of(),
                source(),
                choiceLabel(),
                Rules.parse(keys, kind, declared.place(), report));
        FormField field = new FormField(draft, keys, kind, index, parent, inherited.access());
        new FieldChecks(field, declared, setup, report).run();
        return field;
    }

    /** In Form::Diva, button and image are inputs, which get their script or their source from {@code extra}. */
    private String htmlInputOr(String type) {
        Set<String> attributes =
                keys.has(Key.EXTRA) && keys.own().isEmpty() ? extra.attributes().keySet() : Set.of();
        return switch (Words.normal(type)) {
            case "button" -> attributes.stream().anyMatch(name -> name.startsWith("on")) ? "input-button" : type;
            case "image" -> attributes.contains("src") ? "input-image" : type;
            default -> type;
        };
    }

    private void reportUnknownType(String type) {
        Set<String> known =
                setup.widgets().values().stream().map(Widget::type).collect(Collectors.toCollection(TreeSet::new));
        String problem = "Unknown type '" + type + "'.";
        if (!setup.isApplication() && APPLICATION_TYPES.contains(Words.normal(type))) {
            report.missing(
                    place(Key.TYPE),
                    "The type '" + type + "' needs the application.",
                    setup.hintForLoneForm().strip());
        } else if (setup.isApplication() || Words.isSlipOf(type, known)) {
            report.add(place(Key.TYPE), problem, Words.suggest(type, known));
            // So that the field's other mistakes need no second start.
            FormParser.checkKeys(
                    declared,
                    setup.widgets().values().stream()
                            .flatMap(widget -> widget.keys().stream())
                            .distinct()
                            .toList(),
                    report);
            choices(true);
        } else {
            report.missing(place(Key.TYPE), problem, Words.suggest(type, known) + setup.hintForLoneForm());
        }
    }

    private void findInModel() {
        if (modelClass == null || !keys.flag(Key.MAPPED, true) || !declared.isNamed()) {
            return;
        }
        try {
            model = path.resolve(modelClass);
        } catch (MissingPropertyException e) {
            String problem = "The class " + e.owner().getName() + " has no property '" + e.property() + "'.";
            String fix = Words.suggest(e.property(), setup.beans().names(e.owner()))
                    + " A field without a property needs 'mapped: false'.";
            // JPA would open a private field.
            if (!setup.isApplication() && ReflectionUtils.findField(e.owner(), e.property()) != null) {
                report.missing(declared.place(), problem, fix + setup.hintForLoneForm());
            } else {
                report.add(declared.place(), problem, fix);
            }
            return;
        }
        String unread = setup.isApplication() ? null : ModelKeys.unreadAnnotations(model, setup.beans());
        if (unread != null) {
            report.missing(
                    declared.place(),
                    "The model uses " + unread + ", which a form cannot read on its own.",
                    setup.hintForLoneForm().strip());
        }
    }

    private void takeFromModel(Map<Key, String> texts) {
        texts.keySet().stream().filter(key -> !keys.has(key)).forEach(fromModel::add);
        keys = keys.withFallbacks(texts, declared.place());
    }

    private String inferredType() {
        if (declared.rows() != null) {
            return "rows";
        } else if (model != null) {
            return ModelKeys.type(model, keys, setup.persistence());
        }
        return keys.has(Key.CHOICES) ? "select" : "text";
    }

    private boolean isAssociation() {
        return model != null && declared.rows() == null && setup.persistence().isEntity(model.itemType());
    }

    private String label() {
        String label = keys.text(Key.LABEL);
        String markup = keys.text(Key.LABEL_HTML);
        if (label != null && !label.isEmpty()) {
            return label;
        } else if (markup != null) {
            return withoutTags(markup);
        } else if (!declared.isNamed()) {
            return "";
        }
        return modelClass != null ? Words.humanise(declared.name()) : StringUtils.capitalize(declared.name());
    }

    private List<String> defaults(FieldKind kind) {
        Node node = keys.node(Key.DEFAULT);
        List<String> texts = node == null
                ? List.of()
                : Nodes.texts(node).stream().filter(text -> !text.isEmpty()).toList();
        if (kind.inputType().equals("checkbox")) {
            return texts.stream()
                    .map(text -> Objects.toString(WireText.bool(text), text))
                    .toList();
        }
        return kind.isSecret() ? List.of() : texts;
    }

    private List<Choice> choices(boolean nested) {
        Node values = keys.node(Key.VALUES);
        Class<?> type = model != null ? model.itemType() : Object.class;
        if (!type.isEnum()) {
            return values == null ? List.of() : OptionSyntax.parse(values, nested, report);
        }
        Map<String, Object> constants = new LinkedHashMap<>();
        Arrays.stream(type.getEnumConstants())
                .forEach(constant -> constants.put(((Enum<?>) constant).name(), constant));
        if (values == null) {
            return constants.values().stream().map(Choice::of).toList();
        }
        return OptionSyntax.parse(values, nested, report).stream()
                .map(choice -> new Choice(
                        constants.getOrDefault(choice.value().toString(), choice.value()),
                        choice.label(),
                        choice.group(),
                        choice.disabled()))
                .toList();
    }

    private @Nullable Supplier<ChoiceSource> source() {
        String name = keys.text(Key.CHOICES);
        if (name == null) {
            return null;
        } else if (Words.normal(name).equals("all")) {
            return allEntities();
        }
        Supplier<ChoiceSource> source = setup.choiceSources().get(name);
        if (source == null) {
            source = setup.choiceSources().entrySet().stream()
                    .filter(bean -> Words.normal(bean.getKey()).equals(Words.normal(name)))
                    .map(Map.Entry::getValue)
                    .findFirst()
                    .orElse(null);
        }
        if (source == null) {
            Set<String> known = setup.choiceSources().keySet();
            String fix = known.isEmpty() ? "Declare a ChoiceSource bean of that name." : Words.suggest(name, known);
            report.missing(
                    place(Key.CHOICES), "There is no ChoiceSource bean '" + name + "'.", fix + setup.hintForLoneForm());
        }
        return source;
    }

    private @Nullable Supplier<ChoiceSource> allEntities() {
        String label = keys.text(Key.CHOICE_LABEL);
        if (model != null && model.itemType().isEnum()) {
            return null;
        } else if (model == null || !isAssociation()) {
            report.missing(
                    place(Key.CHOICES),
                    "'choices: all' needs a 'model' in which the field is a JPA association.",
                    (Persistence.NONE.equals(setup.persistence()) && setup.isApplication()
                                    ? "Add spring-boot-starter-data-jpa"
                                    : "Give the form a 'model'")
                            + ", or name a ChoiceSource bean." + setup.hintForLoneForm());
            return null;
        } else if (label == null) {
            report.add(
                    place(Key.CHOICES),
                    "Entity options need a label.",
                    "Add 'choice_label' with the property that names them.");
            return null;
        }
        ChoiceSource all = new AllEntities(model.itemType(), label, setup);
        return () -> all;
    }

    private @Nullable PropertyPath choiceLabel() {
        String name = keys.text(Key.CHOICE_LABEL);
        PropertyPath label = name == null ? null : new PropertyPath(name, setup.beans());
        if (label != null && model != null && isAssociation()) {
            try {
                label.resolve(model.itemType());
            } catch (MissingPropertyException e) {
                report.add(
                        place(Key.CHOICE_LABEL),
                        "The class " + e.owner().getName() + " has no property '" + e.property() + "'.",
                        Words.suggest(e.property(), setup.beans().names(e.owner())));
            }
        }
        return label;
    }

    private Place place(Key key) {
        return keys.place(key, declared.place());
    }

    static String withoutTags(String markup) {
        return HtmlUtils.htmlUnescape(TAG.matcher(markup).replaceAll("")).strip();
    }
}
