package io.github.formdiva.field;

import io.github.formdiva.Widget;
import io.github.formdiva.definition.DeclaredField;
import io.github.formdiva.definition.Key;
import io.github.formdiva.definition.Keys;
import io.github.formdiva.definition.Mistakes;
import io.github.formdiva.definition.Words;
import io.github.formdiva.value.PropertyPath;
import io.github.formdiva.value.Refusal;
import io.github.formdiva.value.Shapes;
import io.github.formdiva.value.WireParser;
import io.github.formdiva.value.WireText;
import java.time.ZoneOffset;
import java.util.Arrays;
import org.springframework.util.StringUtils;

/** The mistakes that show once a field's type and model are known. */
final class FieldChecks {

    /** Writing to a target recurses for each step of a path. */
    private static final int MAX_NAME_LENGTH = 1_000;

    private final FormField field;
    private final DeclaredField declared;
    private final Setup setup;
    private final Mistakes.Reporter report;

    FieldChecks(FormField field, DeclaredField declared, Setup setup, Mistakes.Reporter report) {
        this.field = field;
        this.declared = declared;
        this.setup = setup;
        this.report = report;
    }

    void run() {
        checkName();
        checkStructure();
        if (field.hasValue() && !field.is(Widget.Trait.BUTTON)) {
            checkDefault();
            String empty = field.keys().text(Key.EMPTY);
            if (empty != null && !empty.isEmpty()) {
                checkHolds(Key.EMPTY, empty);
            }
            field.choices().stream()
                    .filter(choice -> choice.value() instanceof String text && !text.isEmpty())
                    .forEach(choice -> checkHolds(Key.VALUES, choice.value().toString()));
        }
    }

    private void checkName() {
        String id = field.keys().text(Key.ID);
        if (!declared.isNamed() && field.hasValue()) {
            report.all()
                    .in(report.form())
                    .add(declared.place(), "A field has no name.", "Add one, as in {name: email, type: email}.");
        } else if (field.name().equals(WireNames.ACTION)) {
            report.add(declared.place(), "The name '" + WireNames.ACTION + "' is Diva's own.", "Rename the field.");
        } else if (field.name().length() > MAX_NAME_LENGTH) {
            report.add(declared.place(), "The name has more than " + MAX_NAME_LENGTH + " characters.", "Shorten it.");
        }
        if (id != null && (id.isEmpty() || StringUtils.containsWhitespace(id))) {
            report.add(field.place(Key.ID), "The id '" + id + "' is empty or holds a space.", "Write one word.");
        }
    }

    private void checkStructure() {
        Keys keys = field.keys();
        boolean rows = field.is(Widget.Trait.ROWS);
        String type = "A field of type '" + field.type() + "'";
        if (field.isHidden() && (field.isSecret() || rows || !field.hasValue())) {
            report.add(
                    declared.place(), type + " cannot be hidden.", "Move it to the visible fields, or leave it out.");
        }
        if (rows && declared.rows() == null) {
            report.add(declared.place(), type + " needs 'fields'.", "List the fields of one row.");
        } else if (!rows && (declared.rows() != null || (keys.has(Key.FIELDS) && !field.is(Widget.Trait.LAYOUT)))) {
            report.add(field.place(Key.FIELDS), type + " cannot hold 'fields'.", "Use fieldset, tabs, panel or rows.");
        } else if (!rows && keys.has(Key.HIDDEN)) {
            report.add(
                    field.place(Key.HIDDEN),
                    type + " cannot hold 'hidden' fields.",
                    "List the field under the form's 'hidden'.");
        }
        if (keys.has(Key.CHOICES) && !field.hasOptions() && field.hasValue()) {
            report.add(field.place(Key.CHOICES), type + " has no options.", "Use select, radio, checkbox or chooser.");
        }
        PropertyPath.Destination model = field.model();
        if (model == null) {
            return;
        }
        Class<?> item = model.itemType();
        if (rows && !Shapes.isSeveral(model.type())) {
            report.add(
                    declared.place(),
                    "Rows need a list, but the property is a " + item.getName() + ".",
                    "Name its parts as paths, such as " + field.name() + ".city.");
        } else if (!rows
                && setup.persistence().isPersistent(item)
                && !setup.persistence().isEntity(item)) {
            report.add(
                    declared.place(),
                    "The property is an embeddable, which no control can hold.",
                    "Name its parts as paths, such as " + field.name() + "."
                            + setup.beans().names(item).stream().findFirst().orElse("part") + ".");
        }
    }

    private void checkDefault() {
        if (field.defaults().size() > 1 && !field.isMultiple() && !field.isHidden()) {
            report.add(
                    field.place(Key.DEFAULT),
                    "The default is a list, but the field holds one value.",
                    "Write one value, or add 'multiple: true'.");
        }
        field.defaults().forEach(text -> checkHolds(Key.DEFAULT, text));
    }

    private void checkHolds(Key key, String text) {
        Class<?> type = field.modelItemType();
        String inputType = field.inputType();
        String fix = null;
        if (field.isBox() && WireText.bool(text) == null) {
            fix = "Write true or false, or give the checkbox 'values'.";
        } else if (WireText.isMeasured(inputType) && WireText.measure(inputType, text) == null) {
            fix = "Write it as in " + Rules.example(inputType) + ".";
        } else if (inputType.equals("color") && !Rules.isColor(text)) {
            fix = "Write it as in \"#336699\", with the quotes.";
        } else if (WireParser.isBuiltIn(type) && !parses(text, type)) {
            fix = type.isEnum()
                    ? Words.suggest(
                            text,
                            Arrays.stream(type.getEnumConstants())
                                    .map(constant -> ((Enum<?>) constant).name())
                                    .toList())
                    : "Write a value that " + type.getSimpleName() + " can hold.";
        }
        if (fix != null) {
            String what = key == Key.VALUES ? "option" : key.word();
            report.add(
                    field.place(key),
                    "A field of type '" + field.type() + "' cannot hold the " + what + " '" + text + "'.",
                    fix);
        }
    }

    private boolean parses(String text, Class<?> type) {
        try {
            setup.parser().parse(text, field.inputType(), type, () -> ZoneOffset.UTC);
            return true;
        } catch (Refusal e) {
            return false;
        }
    }
}
