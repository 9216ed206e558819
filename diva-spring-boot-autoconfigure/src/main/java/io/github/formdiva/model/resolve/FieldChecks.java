package io.github.formdiva.model.resolve;

import io.github.formdiva.Choice;
import io.github.formdiva.definition.DeclaredField;
import io.github.formdiva.definition.Key;
import io.github.formdiva.definition.Keys;
import io.github.formdiva.definition.Mistakes;
import io.github.formdiva.definition.Node;
import io.github.formdiva.definition.Nodes;
import io.github.formdiva.definition.Spelling;
import io.github.formdiva.model.FormEnvironment;
import io.github.formdiva.model.FormField;
import io.github.formdiva.model.WireNames;
import io.github.formdiva.model.kind.Kind;
import io.github.formdiva.value.InvalidInputException;
import io.github.formdiva.value.MultiValues;
import io.github.formdiva.value.WireParser;
import io.github.formdiva.value.bean.MissingPropertyException;
import io.github.formdiva.value.bean.Persistence;
import io.github.formdiva.value.bean.PropertyPath;
import io.github.formdiva.widget.content.UrlPattern;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.logging.Log;
import org.apache.commons.logging.LogFactory;
import org.jspecify.annotations.Nullable;
import org.springframework.util.StringUtils;

/** The mistakes that show once a field's type and model are known. */
record FieldChecks(
        FormField field,
        DeclaredField declared,
        @Nullable Class<?> modelClass,
        FormEnvironment environment,
        Mistakes.Reporter report) {

    private static final Log LOG = LogFactory.getLog(FieldChecks.class);

    /** Writing to a target recurses for each step of a path. */
    private static final int MAX_NAME_LENGTH = 1_000;

    private static final LocalDateTime MIDNIGHT = LocalDateTime.of(2030, 1, 1, 0, 0);

    void run() {
        checkName();
        checkStructure();
        checkErrors();
        new AdornmentChecks(field, environment, report).run();
        checkLink();
        warnOfJoinTable();
        if (field.kind().hasProperty()) {
            checkDefault();
            String empty = field.keys().text(Key.EMPTY);
            if (empty != null && !empty.isEmpty()) {
                checkHolds(Key.EMPTY, empty);
            }
            for (Choice choice : field.options().choices()) {
                if (choice.value() instanceof String text && !text.isEmpty()) {
                    checkHolds(Key.VALUES, text);
                }
            }
        }
    }

    private void checkName() {
        String id = field.keys().text(Key.ID);
        if (!declared.isNamed() && field.kind().isInput()) {
            Mistakes.Reporter onForm = report.all().in(report.form());
            onForm.add(declared.place(), "A field has no name.", "Add one, as in {name: email, type: email}.");
        } else if (field.name().equals(WireNames.ACTION)) {
            report.add(declared.place(), "The name '" + WireNames.ACTION + "' is Diva's own.", "Rename the field.");
        } else if (field.name().length() > MAX_NAME_LENGTH) {
            report.add(declared.place(), "The name has more than " + MAX_NAME_LENGTH + " characters.", "Shorten it.");
        }
        if (id != null && (id.isEmpty() || StringUtils.containsWhitespace(id))) {
            report.add(field.place(Key.ID), "The id '" + id + "' is empty or holds a space.", "Write one word.");
        }
    }

    private void checkErrors() {
        for (Node.Entry entry : field.keys().entries(Key.ERRORS)) {
            if (Nodes.isNull(entry.value())
                    || !(entry.value() instanceof Node.Scalar)
                    || !StringUtils.hasText(Nodes.text(entry.value()))) {
                report.add(
                        entry.place(),
                        "The error '" + entry.key() + "' needs one text.",
                        "Write it as in errors: {required: Enter your name}.");
            }
        }
    }

    private void checkStructure() {
        Keys keys = field.keys();
        Kind kind = field.kind();
        boolean rows = kind.repeatsFields();
        if (field.isHidden() && !(kind.hasOwnValue() && kind.showsValue())) {
            report.add(
                    declared.place(),
                    subject() + " cannot be hidden.",
                    "Move it to the visible fields, or leave it out.");
        }
        if (rows && declared.rows() == null) {
            report.add(declared.place(), subject() + " needs 'fields'.", "List the fields of one row.");
        } else if (!rows && (declared.rows() != null || (keys.has(Key.FIELDS) && !kind.holdsFields()))) {
            report.add(
                    field.place(Key.FIELDS),
                    subject() + " cannot hold 'fields'.",
                    "Use fieldset, tabs, panel or rows.");
        } else if (!rows && keys.has(Key.HIDDEN)) {
            String fix = "List the field under the form's 'hidden'.";
            report.add(field.place(Key.HIDDEN), subject() + " cannot hold 'hidden' fields.", fix);
        }
        for (Key key : List.of(Key.REMOVABLE, Key.FILE_NAME, Key.HREF)) {
            if (keys.has(key) && !kind.appearance().needsMultipart()) {
                report.add(
                        field.place(key),
                        subject() + " has no '" + key.word() + "'.",
                        "Remove it, or write type: file.");
            }
        }
        if (keys.has(Key.CHOICES) && !kind.hasOptions() && kind.isInput()) {
            report.add(
                    field.place(Key.CHOICES),
                    subject() + " has no options.",
                    "Use select, radio, checkbox or chooser.");
        }
        if (keys.has(Key.CHOICE_VALUE) && !kind.hasOptions() && !field.isHidden()) {
            report.add(
                    field.place(Key.CHOICE_VALUE),
                    subject() + " has no options.",
                    "Use select, radio, checkbox or chooser.");
        }
        PropertyPath.Destination model = field.model();
        if (model == null) {
            return;
        }
        Class<?> item = model.itemType();
        Persistence persistence = environment.persistence();
        String usePaths = "Name its parts as paths, such as " + field.name() + ".";
        if (kind.amounts() != null
                && WireParser.isBuiltIn(item)
                && !WireParser.isWhole(item)
                && !WireParser.isFractional(item)) {
            report.add(
                    field.place(Key.TYPE),
                    "Money needs a number, but the property is a " + item.getName() + ".",
                    "Make it a BigDecimal.");
        } else if (rows && !MultiValues.isSeveral(model.type())) {
            String problem = "Rows need a list, but the property is a " + item.getName() + ".";
            report.add(declared.place(), problem, usePaths + "city.");
        } else if (!rows && persistence.isPersistent(item) && !persistence.isEntity(item)) {
            String part = environment.beans().names(item).stream().findFirst().orElse("part");
            String problem = "The property is an embeddable, which no control can hold.";
            report.add(declared.place(), problem, usePaths + part + ".");
        }
    }

    private String subject() {
        return "A field of type '" + field.type() + "'";
    }

    /** A file's {@code href} is filled from the object that holds the field. */
    private void checkLink() {
        String href = field.keys().text(Key.HREF);
        if (href == null || modelClass == null) {
            return;
        }
        for (String placeholder : new UrlPattern(href).placeholders()) {
            try {
                new PropertyPath(placeholder, environment.beans()).resolve(modelClass);
            } catch (MissingPropertyException e) {
                MissingProperty missing = MissingProperty.of(e, environment);
                // In an application, JPA could access a private field.
                report.missing(field.place(Key.HREF), missing.problem(), missing.fix());
            }
        }
    }

    /** No mistake, since adding at the end works, and a migration may have left the key out. */
    private void warnOfJoinTable() {
        PropertyPath.Destination model = field.model();
        if (model != null
                && model.metadata().isOrderedInJoinTable()
                && field.isEditable()
                && !environment.readsSchema()) {
            LOG.warn(
                    "Form " + report.form() + ", field " + field.messageName()
                            + ": a @OneToMany with @OrderColumn uses a"
                            + " join table, whose unique key makes the database refuse a removed or moved row. Add @JoinColumn, or use mappedBy");
        }
    }

    private void checkDefault() {
        if (field.defaults().size() > 1 && !field.isMultiple() && !field.isHidden()) {
            String problem = "The default is a list, but the field holds one value.";
            report.add(field.place(Key.DEFAULT), problem, "Write one value, or add 'multiple: true'.");
        }
        if (field.defaults().isEmpty()) {
            return;
        }
        List<String> texts = field.defaultsAt(MIDNIGHT);
        texts.forEach(text -> checkHolds(Key.DEFAULT, text));
        PropertyPath.Destination model = field.model();
        boolean mayBeLeftBlank = !field.messageName().equals(field.name())
                || (model != null && !model.optionalDepths().isEmpty());
        if (mayBeLeftBlank && !texts.equals(field.defaultsAt(MIDNIGHT.plusHours(12)))) {
            report.add(
                    field.place(Key.DEFAULT),
                    "The default moves on while the page is open, so a row or entity that is left blank would be saved.",
                    "Remove it: 'now' is a default only outside rows and optional entities.");
        }
        field.links().postsItsDefault = mayBeLeftBlank
                && field.isEditable()
                && !field.isHidden()
                && !texts.equals(field.defaultsAt(MIDNIGHT.plusMonths(1)));
    }

    private void checkHolds(Key key, String text) {
        Class<?> type = field.modelItemType();
        String fix = field.kind().correctionHint(text);
        if (fix == null && field.options().value() == null && WireParser.isBuiltIn(type) && !parses(text, type)) {
            fix = type.isEnum()
                    ? Spelling.suggest(text, constantNames(type))
                    : "Write a value that " + type.getSimpleName() + " can hold.";
        }
        if (fix != null) {
            String what = key == Key.VALUES ? "option" : key.word();
            String problem = subject() + " cannot hold the " + what + " '" + text + "'.";
            report.add(field.place(key), problem, fix);
        }
    }

    static List<String> constantNames(Class<?> enumType) {
        return Arrays.stream(enumType.getEnumConstants())
                .map(constant -> ((Enum<?>) constant).name())
                .toList();
    }

    private boolean parses(String text, Class<?> type) {
        try {
            environment.parser().parse(text, field.kind().syntax(), type, () -> ZoneOffset.UTC);
            return true;
        } catch (InvalidInputException e) {
            return false;
        }
    }
}
