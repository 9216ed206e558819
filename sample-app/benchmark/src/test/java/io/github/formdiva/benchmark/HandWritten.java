package io.github.formdiva.benchmark;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;

/** The limit: joined constants, a presized StringBuilder and an escape loop. It gives the very text that Diva gives. */
final class HandWritten implements Supplier<String> {

    private static final String FIELD = "<div class=\"diva-field\">";
    private static final String REQUIRED = "<span class=\"diva-required\" aria-hidden=\"true\">*</span>";
    private static final String NAME = FIELD + label("name", "Full name") + REQUIRED + input("text", "name")
            + " required maxlength=\"80\" value=\"";
    private static final String EMAIL = "\"></div>" + FIELD + label("email", "Email") + REQUIRED
            + "<div class=\"diva-comment\" id=\"formdiva_email-comment\">We send the receipt here.</div>"
            + input("email", "email") + " required aria-describedby=\"formdiva_email-comment\" value=\"";
    private static final String PHONE =
            "\"></div>" + FIELD + label("phone", "Phone") + input("tel", "phone") + " value=\"";
    private static final String AGE =
            "\"></div>" + FIELD + label("password", "Password") + input("password", "password") + "></div>" + FIELD
                    + label("age", "Age") + input("number", "age") + " min=\"18\" step=\"1\" value=\"";
    private static final String BIRTHDAY =
            "\"></div>" + FIELD + label("birthday", "Birthday") + input("date", "birthday") + " value=\"";
    private static final String[] PLANS = checks("\"></div>", "radio", "plan", "Plan", Workload.PLANS);
    private static final String[] INTERESTS = checks(
            PLANS[3] + hidden("_plan-shown") + "</fieldset>", "checkbox", "interests", "Interests", Workload.INTERESTS);
    private static final String NEWSLETTER = INTERESTS[3] + hidden("_interests") + "</fieldset>" + FIELD
            + "<div class=\"diva-check\">" + input("checkbox", "newsletter") + " value=\"true\"";

    private final Signup signup;

    /** From the newsletter box to the textarea, cut where each country is selected. */
    private final String[] beforeSelected;

    private final String[] afterSelected;
    private final Map<String, Integer> countries = new HashMap<>();
    private final int capacity;

    HandWritten(Workload workload) {
        this.signup = workload.signup();
        StringBuilder rest = new StringBuilder(">" + hidden("_newsletter") + label("newsletter", "Newsletter")
                        + "</div></div>" + FIELD + label("country", "Country"))
                .append("<select name=\"country\" id=\"formdiva_country\"><option value=\"\" label=\" \"></option>");
        List<Integer> places = new ArrayList<>();
        for (Item country : workload.countries()) {
            rest.append("<option value=\"" + country.value() + "\" id=\"formdiva_country_" + country.id() + "\"");
            countries.put(country.value(), places.size());
            places.add(rest.length());
            escape(country.label(), rest.append('>')).append("</option>");
        }
        rest.append("</select></div>" + FIELD + label("bio", "Bio") + "<textarea name=\"bio\" id=\"formdiva_bio\">");
        // Whole strings, since StringBuilder copies a part of one character by character.
        this.beforeSelected =
                places.stream().map(place -> rest.substring(0, place)).toArray(String[]::new);
        this.afterSelected = places.stream().map(rest::substring).toArray(String[]::new);
        this.capacity = write(new StringBuilder()).length() + 64;
    }

    @Override
    public String get() {
        return write(new StringBuilder(capacity)).toString();
    }

    private StringBuilder write(StringBuilder out) {
        escape(signup.getName(), out.append(NAME));
        escape(signup.getEmail(), out.append(EMAIL));
        escape(signup.getPhone(), out.append(PHONE));
        out.append(AGE).append(signup.getAge().intValue()).append(BIRTHDAY).append(signup.getBirthday());
        for (int i = 0; i < 3; i++) {
            out.append(PLANS[i]).append(signup.getPlan().ordinal() == i ? " checked" : "");
        }
        for (int i = 0; i < 3; i++) {
            out.append(INTERESTS[i])
                    .append(
                            signup.getInterests()
                                            .contains(Workload.INTERESTS.get(i).value())
                                    ? " checked"
                                    : "");
        }
        int country = countries.get(signup.getCountry());
        out.append(NEWSLETTER).append(signup.isNewsletter() ? " checked" : "");
        out.append(beforeSelected[country]).append(" selected").append(afterSelected[country]);
        return escape(signup.getBio(), out).append("</textarea></div>");
    }

    static StringBuilder escape(String text, StringBuilder out) {
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            switch (c) {
                case '&' -> out.append("&amp;");
                case '<' -> out.append("&lt;");
                case '>' -> out.append("&gt;");
                case '"' -> out.append("&quot;");
                case '\'' -> out.append("&#39;");
                default -> out.append(c);
            }
        }
        return out;
    }

    private static String label(String name, String text) {
        return "<label id=\"formdiva_" + name + "_label\" for=\"formdiva_" + name + "\">" + text + "</label>";
    }

    private static String input(String type, String name) {
        return "<input type=\"" + type + "\" name=\"" + name + "\" id=\"formdiva_" + name + "\"";
    }

    private static String hidden(String name) {
        return "<input type=\"hidden\" name=\"" + name + "\" value=\"on\">";
    }

    /** The constants around each place where {@code checked} may stand. */
    private static String[] checks(String before, String type, String name, String legend, List<Item> items) {
        String group = "formdiva_" + name;
        String[] constants = new String[items.size() + 1];
        constants[0] = before + "<fieldset class=\"diva-field\" id=\"" + group + "\" aria-labelledby=\"" + group
                + "_label\"><legend id=\"" + group + "_label\">" + legend + "</legend>";
        for (int i = 0; i < items.size(); i++) {
            Item item = items.get(i);
            String id = group + "_" + item.id();
            constants[i] += "<div class=\"diva-check\"><input type=\"" + type + "\" name=\"" + name + "\" id=\"" + id
                    + "\" value=\"" + item.value() + "\"";
            constants[i + 1] = "><label for=\"" + id + "\">" + item.label() + "</label></div>";
        }
        return constants;
    }
}
