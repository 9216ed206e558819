package io.github.formdiva.field;

import io.github.formdiva.Choice;
import io.github.formdiva.ChoiceSource;
import io.github.formdiva.Widget;
import io.github.formdiva.definition.DeclaredField;
import io.github.formdiva.definition.Key;
import io.github.formdiva.definition.Keys;
import io.github.formdiva.definition.Mistakes;
import io.github.formdiva.definition.Node;
import io.github.formdiva.definition.Nodes;
import io.github.formdiva.definition.Place;
import io.github.formdiva.definition.Words;
import io.github.formdiva.error.DefinitionException;
import io.github.formdiva.value.PropertyPath;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A field with its widget, and with its keys completed from {@code extra} and the model. */
public final class FormField implements Widget.Field {

    private final Draft draft;
    private final Keys keys;
    private final Widget widget;
    private final Set<Widget.Trait> traits;
    private final String inputType;
    private final int index;
    private final @Nullable FormField parent;
    private final boolean hidden;
    private final boolean box;
    private final boolean secret;
    private final boolean hasOptions;
    private final boolean multiple;
    private final boolean mapped;
    private final boolean editable;
    private final boolean required;
    private final boolean conditional;
    private final boolean restricted;
    private final List<List<String>> access;
    private final FieldLinks links = new FieldLinks();

    /**
     * What {@link FieldResolver} found out.
     *
     * @param messageName the name in message keys and in a call's {@code values}: {@code rows.field} inside rows
     * @param attributes those of {@code extra} and {@code attributes}
     * @param fromModel the keys that the model gave
     * @param choices the options that never change
     */
    record Draft(
            DeclaredField declared,
            Mistakes.Reporter report,
            String messageName,
            String label,
            Map<String, String> attributes,
            Set<Key> fromModel,
            PropertyPath path,
            PropertyPath.@Nullable Destination model,
            boolean isAssociation,
            List<String> defaults,
            List<Choice> choices,
            @Nullable Supplier<ChoiceSource> source,
            @Nullable PropertyPath choiceLabel,
            Rules rules) {}

    FormField(
            Draft draft,
            Keys keys,
            FieldKind kind,
            int index,
            @Nullable FormField parent,
            List<List<String>> inheritedAccess) {
        this.draft = draft;
        this.keys = keys;
        this.widget = kind.widget();
        this.traits = kind.traits();
        this.inputType = kind.inputType();
        this.index = index;
        this.parent = parent;
        this.hidden = kind.isHidden();
        this.box = inputType.equals("checkbox");
        this.secret = kind.isSecret();
        this.hasOptions = is(Widget.Trait.OPTIONS);
        this.multiple = kind.isMultiple();
        this.mapped = kind.hasValue() && !is(Widget.Trait.BUTTON) && keys.flag(Key.MAPPED, true);
        this.editable = !keys.flag(Key.DISABLED, false) && !keys.flag(Key.READONLY, false);
        this.required = keys.flag(Key.REQUIRED, false);
        this.access = Stream.concat(inheritedAccess.stream(), Stream.ofNullable(keys.access()))
                .toList();
        this.conditional = keys.has(Key.SHOW_WHEN) || (parent != null && parent.conditional);
        this.restricted = conditional || !access.isEmpty() || (parent != null && parent.restricted);
    }

    FieldLinks links() {
        return links;
    }

    public Keys keys() {
        return keys;
    }

    public Widget widget() {
        return widget;
    }

    public boolean is(Widget.Trait trait) {
        return traits.contains(trait);
    }

    /** Whether it is an input of some kind, and not layout or content. */
    public boolean hasValue() {
        return !is(Widget.Trait.LAYOUT) && !is(Widget.Trait.CONTENT);
    }

    public String inputType() {
        return inputType;
    }

    /** The position in {@link FieldSet#all()}. */
    public int index() {
        return index;
    }

    /** The layout field that holds it. */
    public @Nullable FormField parent() {
        return parent;
    }

    public boolean isHidden() {
        return hidden;
    }

    /** Whether it is one checkbox for yes or no. */
    public boolean isBox() {
        return box;
    }

    /** Whether it is a password or a file, whose value is never written to a page. */
    public boolean isSecret() {
        return secret;
    }

    public boolean hasOptions() {
        return hasOptions;
    }

    public boolean isMapped() {
        return mapped;
    }

    public boolean isRequired() {
        return required;
    }

    /** Whether it or its layout has {@code show_when}. */
    public boolean isConditional() {
        return conditional;
    }

    boolean isRestricted() {
        return restricted;
    }

    /** The lists that must all admit the user. */
    List<List<String>> access() {
        return access;
    }

    public boolean isNamed() {
        return draft.declared().isNamed();
    }

    public String messageName() {
        return draft.messageName();
    }

    /** The definition's label, or one made from the name. */
    public String label() {
        return draft.label();
    }

    /** Whether {@code label: null} leaves the label out. */
    public boolean isUnlabelled() {
        return keys.common().containsKey(Key.LABEL) && !keys.has(Key.LABEL) && !keys.has(Key.LABEL_HTML);
    }

    public Map<String, String> attributes() {
        return draft.attributes();
    }

    public boolean isFromModel(Key key) {
        return draft.fromModel().contains(key);
    }

    public PropertyPath path() {
        return draft.path();
    }

    /** Where the field ends in the form's {@code model}. */
    public PropertyPath.@Nullable Destination model() {
        return draft.model();
    }

    Class<?> modelItemType() {
        PropertyPath.Destination model = draft.model();
        return model != null ? model.itemType() : Object.class;
    }

    public List<String> defaults() {
        return draft.defaults();
    }

    List<Choice> choices() {
        return draft.choices();
    }

    @Nullable
    ChoiceSource source() {
        Supplier<ChoiceSource> source = draft.source();
        return source == null ? null : source.get();
    }

    @Nullable
    PropertyPath choiceLabel() {
        return draft.choiceLabel();
    }

    /** Whether its options are the same in every call that passes none. */
    public boolean hasFixedOptions() {
        return draft.source() == null && declaresOptions();
    }

    boolean declaresOptions() {
        return draft.source() != null
                || keys.has(Key.VALUES)
                || !draft.choices().isEmpty();
    }

    boolean isAssociationWithoutOptions() {
        return draft.isAssociation() && !declaresOptions();
    }

    public Rules rules() {
        return draft.rules();
    }

    public @Nullable FieldSet rows() {
        return links.rows;
    }

    public List<Condition> conditions() {
        return links.conditions;
    }

    public List<FormField> dependsOn() {
        return links.dependsOn;
    }

    /** The fields whose options or whose showing depend on this one. */
    public List<FormField> dependents() {
        return links.dependents;
    }

    public FieldFaults faults() {
        return new FieldFaults(draft.report().form(), messageName());
    }

    Place place(Key key) {
        return keys.place(key, draft.declared().place());
    }

    @Override
    public String name() {
        return draft.path().text();
    }

    @Override
    public String type() {
        return widget.type();
    }

    @Override
    public boolean isMultiple() {
        return multiple;
    }

    @Override
    public boolean isEditable() {
        return editable;
    }

    @Override
    public List<FormField> children() {
        return links.children;
    }

    @Override
    public @Nullable Object get(String key) {
        return keys.plain(key);
    }

    @Override
    public @Nullable String text(String key) {
        return shaped(key, Key.Shape.TEXT);
    }

    @Override
    public boolean flag(String key, boolean otherwise) {
        String text = shaped(key, Key.Shape.FLAG);
        return text == null ? otherwise : Boolean.TRUE.equals(Words.flag(text));
    }

    @Override
    public int count(String key, int otherwise) {
        String text = shaped(key, Key.Shape.COUNT);
        return text == null ? otherwise : Integer.parseInt(text);
    }

    private @Nullable String shaped(String key, Key.Shape shape) {
        Node.Entry entry = keys.entry(key);
        String wanted = entry == null ? null : Nodes.misfit(entry.value(), shape);
        if (entry != null && wanted != null) {
            throw mistake(
                    key,
                    "'" + entry.key() + "' cannot be " + Nodes.describe(entry.value()) + ".",
                    "Write " + wanted + ".");
        }
        return entry == null ? null : Nodes.text(entry.value());
    }

    @Override
    public DefinitionException mistake(String key, String problem, String fix) {
        Node.Entry entry = keys.entry(key);
        return new DefinitionException(List.of(draft.report()
                .mistake(entry != null ? entry.place() : draft.declared().place(), problem, fix)));
    }
}
