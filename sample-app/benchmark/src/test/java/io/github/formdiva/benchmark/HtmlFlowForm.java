package io.github.formdiva.benchmark;

import htmlflow.HtmlFlow;
import htmlflow.HtmlPage;
import htmlflow.HtmlView;
import io.github.formdiva.html.Html;
import java.util.List;
import java.util.function.BiPredicate;
import java.util.function.Function;
import java.util.function.Supplier;
import org.xmlet.htmlapifaster.Div;
import org.xmlet.htmlapifaster.EnumTypeInputType;

/** The form as a pre-encoded HtmlFlow view. HtmlFlow does not escape attribute values, so the template does. */
final class HtmlFlowForm {

    private HtmlFlowForm() {}

    static Supplier<String> of(Workload workload) {
        HtmlView<Workload> view =
                HtmlFlow.<Workload>view(HtmlFlowForm::template).setIndented(false);
        return () -> view.render(workload);
    }

    private static void template(HtmlPage page) {
        Div<HtmlPage> form = page.div();
        input(form, "name", "Full name", EnumTypeInputType.TEXT, Signup::getName);
        input(form, "email", "Email", EnumTypeInputType.EMAIL, Signup::getEmail);
        input(form, "phone", "Phone", EnumTypeInputType.TEL, Signup::getPhone);
        field(form, "password", "Password")
                .input()
                .attrType(EnumTypeInputType.PASSWORD)
                .attrName("password")
                .attrId("formdiva_password")
                .__()
                .__();
        input(
                form,
                "age",
                "Age",
                EnumTypeInputType.NUMBER,
                signup -> signup.getAge().toString());
        input(
                form,
                "birthday",
                "Birthday",
                EnumTypeInputType.DATE,
                signup -> signup.getBirthday().toString());
        group(
                form,
                "plan",
                "Plan",
                EnumTypeInputType.RADIO,
                Workload.PLANS,
                (signup, value) -> signup.getPlan().name().equals(value));
        group(
                form,
                "interests",
                "Interests",
                EnumTypeInputType.CHECKBOX,
                Workload.INTERESTS,
                (signup, value) -> signup.getInterests().contains(value));
        field(form, "newsletter", "Newsletter")
                .input()
                .attrType(EnumTypeInputType.CHECKBOX)
                .attrName("newsletter")
                .attrId("formdiva_newsletter")
                .attrValue("true")
                .<Workload>dynamic((box, data) -> box.attrChecked(data.signup().isNewsletter()))
                .__()
                .input()
                .attrType(EnumTypeInputType.HIDDEN)
                .attrName("_newsletter")
                .attrValue("on")
                .__()
                .__();
        countries(form);
        field(form, "bio", "Bio")
                .textarea()
                .attrName("bio")
                .attrId("formdiva_bio")
                .<Workload>dynamic((area, data) -> area.text(data.signup().getBio()))
                .__()
                .__();
        form.__();
    }

    private static void countries(Div<HtmlPage> form) {
        field(form, "country", "Country")
                .select()
                .attrName("country")
                .attrId("formdiva_country")
                .option()
                .attrValue("")
                .attrLabel(" ")
                .__()
                .<Workload>dynamic((select, data) -> {
                    for (Item item : data.countries()) {
                        select.option()
                                .attrValue(Html.escape(item.value()))
                                .attrId("formdiva_country_" + Html.escape(item.id()))
                                .attrSelected(item.value().equals(data.signup().getCountry()))
                                .text(item.label())
                                .__();
                    }
                })
                .__()
                .__();
    }

    private static Div<Div<HtmlPage>> field(Div<HtmlPage> form, String name, String label) {
        return form.div()
                .attrClass("diva-field")
                .label()
                .attrId("formdiva_" + name + "_label")
                .attrFor("formdiva_" + name)
                .text(label)
                .__();
    }

    private static void input(
            Div<HtmlPage> form, String name, String label, EnumTypeInputType type, Function<Signup, String> value) {
        field(form, name, label)
                .input()
                .attrType(type)
                .attrName(name)
                .attrId("formdiva_" + name)
                .<Workload>dynamic((input, data) -> input.attrValue(Html.escape(value.apply(data.signup()))))
                .__()
                .__();
    }

    private static void group(
            Div<HtmlPage> form,
            String name,
            String legend,
            EnumTypeInputType type,
            List<Item> items,
            BiPredicate<Signup, String> chosen) {
        var fieldset = form.fieldset()
                .attrClass("diva-field")
                .attrId("formdiva_" + name)
                .legend()
                .attrId("formdiva_" + name + "_label")
                .text(legend)
                .__();
        for (Item item : items) {
            String id = "formdiva_" + name + "_" + item.id();
            fieldset.div()
                    .attrClass("diva-check")
                    .input()
                    .attrType(type)
                    .attrName(name)
                    .attrId(id)
                    .attrValue(item.value())
                    .<Workload>dynamic((input, data) -> input.attrChecked(chosen.test(data.signup(), item.value())))
                    .__()
                    .label()
                    .attrFor(id)
                    .text(item.label())
                    .__()
                    .__();
        }
        fieldset.input()
                .attrType(EnumTypeInputType.HIDDEN)
                .attrName("_" + name)
                .attrValue("on")
                .__()
                .__();
    }
}
