package io.github.formdiva.model;

import io.github.formdiva.Widget;
import io.github.formdiva.definition.DeclaredField;
import io.github.formdiva.definition.Key;
import io.github.formdiva.definition.Keys;
import io.github.formdiva.definition.Mistakes;
import io.github.formdiva.definition.Node;
import io.github.formdiva.definition.Nodes;
import io.github.formdiva.definition.Place;
import io.github.formdiva.definition.Spelling;
import io.github.formdiva.error.DefinitionException;
import io.github.formdiva.i18n.FormTexts;
import io.github.formdiva.model.kind.FieldType;
import io.github.formdiva.model.kind.Kind;
import io.github.formdiva.value.bean.PropertyPath;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.springframework.web.util.HtmlUtils;

/** A field with its widget and its kind, and with its keys completed from {@code extra} and the model. */
public final class FormField implements Widget.Field, FormTexts.Translatable {

    private static final Pattern TAG = Pattern.compile("<[^<>]*>");

    private final Definition definition;
    private final Keys keys;
    private final Kind kind;
    private final int index;
    private final @Nullable FormField parent;
    private final boolean hidden;
    private final boolean multiple;
    private final boolean mapped;
    private final boolean editable;
    private final boolean conditional;
    private final List<List<String>> access;
    private final Links links = new Links();

    /** The last class of data that had no format for it. A race only costs a lookup. */
    private @Nullable Class<?> plainIn;

    /**
     * What the resolver found out about the field.
     *
     * @param messageName the name in message keys and in a call's {@code values}: {@code rows.field} inside rows
     * @param attributes those of {@code extra} and {@code attributes}
     * @param fromModel the keys that the model gave
     */
    public record Definition(
            DeclaredField declared,
            Mistakes.Reporter report,
            FieldType type,
            String messageName,
            String label,
            Map<String, String> attributes,
            Set<Key> fromModel,
            PropertyPath path,
            PropertyPath.@Nullable Destination model,
            List<String> defaults,
            OptionSource options) {}

    /** A field's references to others. They are set while its form is resolved, and never after. */
    public static final class Links {
        public List<FormField> children = List.of();
        public FieldSet rowFields = FieldSet.NONE;
        public Conditions showWhen = Conditions.ALWAYS;
        public Conditions requiredWhen = Conditions.NEVER;
        public List<Condition> must = List.of();
        public @Nullable UniqueKey unique;

        /** Whether a rule or {@code depends_on} reads its value. */
        public boolean isCompared;

        /** For a file, the field that stands for its {@code file_name}. It is on no page. */
        public @Nullable FormField fileName;

        /** For that field, the file. */
        public @Nullable FormField namedFile;

        public List<FormField> dependsOn = List.of();
        public final List<FormField> dependents = new ArrayList<>(0);

        /** Whether one of the dependents is on the same page. */
        public boolean updatesItsPage;

        /** Whether its default moves with the day, and a row or entity that holds only that is blank. */
        public boolean postsItsDefault;
    }

    public FormField(
            Definition definition,
            Keys keys,
            Kind kind,
            int index,
            @Nullable FormField parent,
            List<List<String>> inheritedAccess) {
        this.definition = definition;
        this.keys = keys;
        this.kind = kind;
        this.index = index;
        this.parent = parent;
        this.hidden = definition.type().isHidden();
        this.multiple = definition.type().isMultiple();
        this.mapped = kind.hasProperty() && keys.flag(Key.MAPPED, true);
        this.editable = !keys.flag(Key.DISABLED, false) && !keys.flag(Key.READONLY, false);
        this.conditional = keys.has(Key.SHOW_WHEN) || (parent != null && parent.conditional);
        List<List<String>> lists = new ArrayList<>(parent == null ? List.of() : parent.access);
        lists.addAll(inheritedAccess);
        List<String> own = keys.access();
        if (own != null) {
            lists.add(own);
        }
        this.access = List.copyOf(lists);
    }

    public Links links() {
        return links;
    }

    public Keys keys() {
        return keys;
    }

    public Kind kind() {
        return kind;
    }

    public Widget widget() {
        return definition.type().widget();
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

    /** Whether its value is read from the data, and written to the target. */
    public boolean isMapped() {
        return mapped;
    }

    /** Whether it or its layout has {@code show_when}. */
    public boolean isConditional() {
        return conditional;
    }

    /** The lists that must all admit the user: its own, and those of the layout around it. */
    public List<List<String>> access() {
        return access;
    }

    public boolean isNamed() {
        return definition.declared().isNamed();
    }

    @Override
    public String messageName() {
        return definition.messageName();
    }

    @Override
    public String label() {
        return definition.label();
    }

    @Override
    public @Nullable String labelKey() {
        return keys.text(Key.LABEL_KEY);
    }

    @Override
    public @Nullable String errorVariant() {
        return kind.errorVariant();
    }

    @Override
    public @Nullable String title() {
        return attributes().get("title");
    }

    @Override
    public @Nullable String errorText(String code) {
        for (Node.Entry entry : keys.entries(Key.ERRORS)) {
            if (entry.key().equals(code)) {
                return Nodes.text(entry.value());
            }
        }
        return null;
    }

    /** Whether {@code label: null} leaves the label out. */
    public boolean isUnlabelled() {
        return keys.common().containsKey(Key.LABEL)
                && !keys.has(Key.LABEL)
                && !keys.has(Key.LABEL_HTML)
                && !keys.has(Key.LABEL_KEY);
    }

    /** The comment as plain text, or null. */
    public @Nullable String comment(FormTexts texts) {
        String comment = texts.translated(this, "comment");
        String markup = keys.text(Key.COMMENT_HTML);
        return comment != null || markup == null ? comment : withoutTags(markup);
    }

    public static String withoutTags(String markup) {
        return HtmlUtils.htmlUnescape(TAG.matcher(markup).replaceAll("")).strip();
    }

    public Map<String, String> attributes() {
        return definition.attributes();
    }

    public boolean isFromModel(Key key) {
        return definition.fromModel().contains(key);
    }

    /** Whether the model requires it as soon as the optional entity on its path exists. */
    public boolean isRequiredWithOwner() {
        return isFromModel(Key.REQUIRED) && !kind.isRequired();
    }

    public PropertyPath path() {
        return definition.path();
    }

    /** Where the field ends in the form's {@code model}. */
    public PropertyPath.@Nullable Destination model() {
        return definition.model();
    }

    /** Whether data of this class is known to give the field's values no format. */
    public boolean isPlainIn(Class<?> type) {
        return plainIn == type;
    }

    public void notePlainIn(Class<?> type) {
        plainIn = type;
    }

    public Class<?> modelItemType() {
        PropertyPath.Destination model = model();
        return model != null ? model.itemType() : Object.class;
    }

    public List<String> defaults() {
        return definition.defaults();
    }

    /** With {@code today} and {@code now} as they are at this time. */
    public List<String> defaultsAt(LocalDateTime now) {
        return defaults().stream().map(text -> kind.defaultAt(text, now)).toList();
    }

    public OptionSource options() {
        return definition.options();
    }

    /** The fields of each row; none for a field without rows. */
    public FieldSet rowFields() {
        return links.rowFields;
    }

    /** The rows that a page has at least, blank ones included. */
    public int minRows() {
        return kind.repeatsFields() ? kind.items().min() : 0;
    }

    public Conditions showWhen() {
        return links.showWhen;
    }

    public Conditions requiredWhen() {
        return links.requiredWhen;
    }

    /** Whether it is required at some times, and not at others. */
    public boolean isRequiredAtTimes() {
        return !links.requiredWhen.alternatives().isEmpty() && !kind.isRequired();
    }

    public boolean isCompared() {
        return links.isCompared;
    }

    public List<FormField> dependsOn() {
        return links.dependsOn;
    }

    /** The fields whose options or whose showing depend on this one. */
    public List<FormField> dependents() {
        return links.dependents;
    }

    /** Takes the field's mistakes, while its form is resolved. */
    public Mistakes.Reporter report() {
        return definition.report();
    }

    public FieldExceptions exceptions() {
        return new FieldExceptions(definition.report().form(), messageName());
    }

    public Place place(Key key) {
        return keys.place(key, definition.declared().place());
    }

    @Override
    public String name() {
        return path().text();
    }

    @Override
    public String type() {
        return widget().type();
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
        return text == null ? otherwise : Boolean.TRUE.equals(Spelling.parseBoolean(text));
    }

    @Override
    public int count(String key, int otherwise) {
        String text = shaped(key, Key.Shape.COUNT);
        return text == null ? otherwise : Integer.parseInt(text);
    }

    private @Nullable String shaped(String key, Key.Shape shape) {
        Node.Entry entry = keys.entry(key);
        String wanted = entry == null ? null : Nodes.expectedShape(entry.value(), shape);
        if (entry != null && wanted != null) {
            String problem = "'" + entry.key() + "' cannot be " + Nodes.describe(entry.value()) + ".";
            throw mistake(key, problem, "Write " + wanted + ".");
        }
        return entry == null ? null : Nodes.text(entry.value());
    }

    @Override
    public DefinitionException mistake(String key, String problem, String fix) {
        Node.Entry entry = keys.entry(key);
        Place place = entry != null ? entry.place() : definition.declared().place();
        return new DefinitionException(List.of(definition.report().mistake(place, problem, fix)));
    }
}
