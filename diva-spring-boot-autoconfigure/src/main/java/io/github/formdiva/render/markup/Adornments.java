package io.github.formdiva.render.markup;

import io.github.formdiva.Theme;
import io.github.formdiva.definition.Key;
import io.github.formdiva.html.Element;
import io.github.formdiva.model.FormField;
import io.github.formdiva.model.kind.ControlType;
import io.github.formdiva.model.rule.Amounts;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** A control's prefix, suffix and counter. */
final class Adornments {

    // These take a space beside a value, as in "CHF 5" and "5 kg", while "https://" and ".org" do not.
    private static final Pattern ENDS_IN_WORD = Pattern.compile("\\p{L}[.:]?$");
    private static final Pattern STARTS_WITH_UNIT = Pattern.compile("^[\\p{L}\\p{Sc}]");

    private Adornments() {}

    /** The ids of those that the field has. They describe its control. */
    static List<String> ids(MarkupPlan plan) {
        return Stream.of(Key.PREFIX, Key.SUFFIX, Key.COUNTER)
                .filter(key -> key == Key.COUNTER
                        ? hasCounter(plan.field())
                        : !text(plan, key).isEmpty())
                .map(key -> id(plan, key))
                .toList();
    }

    static void addAround(MarkupPlan plan, Runnable control) {
        // On a right-to-left page the box ends at the left, where "https://" or "+20" belongs.
        boolean swapped =
                plan.settings().texts().isRightToLeft() && controlType(plan).isAddress();
        String prefix = affix(plan, swapped ? Key.SUFFIX : Key.PREFIX, Key.PREFIX);
        String suffix = affix(plan, swapped ? Key.PREFIX : Key.SUFFIX, Key.SUFFIX);
        boolean affixed = !prefix.isEmpty() || !suffix.isEmpty();
        if (affixed) {
            Element group = plan.html().element("div").addClass("diva-affixed");
            plan.markup(group.addClass(plan.theme().controlClasses("affixed")).startTag() + prefix);
        }
        control.run();
        plan.markup(affixed ? suffix + "</div>" : "");
        if (hasCounter(plan.field())) {
            plan.markup(counter(plan));
        }
    }

    /** Among right-to-left text, the groups of a phone number would be shown in reverse. */
    static MarkupPlan.FormSlot aroundValue(MarkupPlan plan, MarkupPlan.FormSlot value) {
        if (!plan.settings().texts().isRightToLeft() || !controlType(plan).isLeftToRight()) {
            return withAffixes(plan, value);
        }
        return controlType(plan).isAddress()
                ? leftToRight(plan.field(), withAffixes(plan, value))
                : withAffixes(plan, leftToRight(plan.field(), value));
    }

    private static ControlType controlType(MarkupPlan plan) {
        return plan.field().kind().appearance().control();
    }

    private static MarkupPlan.FormSlot leftToRight(FormField field, MarkupPlan.FormSlot value) {
        return (form, out) -> {
            if (!form.state(field).details().markup().isEmpty()) {
                value.write(form, out.markup("<span dir=\"ltr\">"));
                out.markup("</span>");
            }
        };
    }

    /** On the read-only page, a unit without a value would mean nothing. */
    private static MarkupPlan.FormSlot withAffixes(MarkupPlan plan, MarkupPlan.FormSlot value) {
        String prefix = text(plan, Key.PREFIX);
        String suffix = text(plan, Key.SUFFIX);
        if (prefix.isEmpty() && suffix.isEmpty()) {
            return value;
        }
        FormField field = plan.field();
        String before = ENDS_IN_WORD.matcher(prefix).find() ? prefix + " " : prefix;
        String after = STARTS_WITH_UNIT.matcher(suffix).find() ? " " + suffix : suffix;
        return (form, out) -> {
            if (!form.state(field).details().markup().isEmpty()) {
                value.write(form, out.text(before));
                out.text(after);
            }
        };
    }

    private static String affix(MarkupPlan plan, Key key, Key side) {
        String text = text(plan, key);
        if (text.isEmpty()) {
            return "";
        }
        Element affix = plan.html().element("span").attr("id", id(plan, key)).addClass("diva-" + side.word());
        // The text has its own direction, while the box's corners follow the page's.
        Element words = plan.html().element("bdi").text(text);
        return affix.addClass(plan.theme().controlClasses("affix")).child(words).toString();
    }

    /** It gives the limit, until the script counts. */
    private static String counter(MarkupPlan plan) {
        String limit = String.valueOf(plan.field().kind().attribute(Key.MAXLENGTH));
        return plan.settings()
                .element("div", Theme.Part.COMMENT)
                .addClass("diva-counter")
                .attr("id", id(plan, Key.COUNTER))
                .attr("data-diva-counter", limit)
                .attr("data-diva-left", plan.message("counter.left", "{n}"))
                .attr("data-diva-over", plan.message("counter.over", "{n}"))
                .text(plan.message("counter", limit))
                .toString();
    }

    private static boolean hasCounter(FormField field) {
        return field.keys().flag(Key.COUNTER, false)
                && field.kind().attribute(Key.MAXLENGTH) != null
                && field.isEditable()
                && !field.isHidden();
    }

    /** Empty where the key is the widget's own. */
    private static String text(MarkupPlan plan, Key key) {
        String text = plan.field().keys().has(key) && !plan.field().isHidden() ? plan.translated(key.word()) : null;
        Amounts amounts = plan.field().kind().amounts();
        if (amounts == null || plan.field().isHidden() || Amounts.isSignFirst(plan.locale()) != (key == Key.PREFIX)) {
            return text == null ? "" : text;
        }
        // The currency stands next to the amount.
        String sign = amounts.currency().getSymbol(plan.locale());
        return text == null || text.isEmpty() ? sign : key == Key.PREFIX ? text + " " + sign : sign + " " + text;
    }

    private static String id(MarkupPlan plan, Key key) {
        return plan.id() + "-" + key.word();
    }
}
