package io.github.formdiva.support;

import io.github.formdiva.RenderedForm;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.YearMonth;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.springframework.mock.web.MockHttpServletRequest;
import org.springframework.mock.web.MockMultipartFile;
import org.springframework.mock.web.MockMultipartHttpServletRequest;
import org.springframework.util.LinkedMultiValueMap;
import org.springframework.util.MultiValueMap;

/**
 * Rendered markup as a browser holds it. A test types, ticks and presses as a user would, and gets what the browser
 * posts: no disabled or unticked controls, values sanitised as the HTML standard says, and CRLF as line end.
 */
public final class PostedForm {

    private static final Set<String> BUTTONS = Set.of("submit", "reset", "button", "image");
    private static final Pattern NUMBER = Pattern.compile("-?(\\d+(\\.\\d+)?|\\.\\d+)([eE][-+]?\\d+)?");

    private final Document page;
    private final MultiValueMap<String, String> forged = new LinkedMultiValueMap<>();
    private final Set<String> dropped = new HashSet<>();
    private final List<MockMultipartFile> files = new ArrayList<>();
    private Element pressed;

    private PostedForm(String html) {
        // Through UTF-8 and the parser's own handling of line ends and NUL.
        String received = html.replaceAll("\\p{Cs}|\\x00", "\uFFFD").replaceAll("\r\n?", "\n");
        page = Jsoup.parse(received);
    }

    public static PostedForm of(String html) {
        return new PostedForm(html);
    }

    public static PostedForm of(RenderedForm form) {
        return new PostedForm(form.html());
    }

    public Document page() {
        return page;
    }

    /** Types into the last input or textarea of that name, which in a list is the empty one. */
    public PostedForm type(String name, String text) {
        List<Element> controls = controls(name);
        controls.get(controls.size() - 1).attr("value", text).attr("data-typed", true);
        return this;
    }

    /** Leaves exactly these options of a select, radio group or checkbox group chosen. */
    public PostedForm choose(String name, String... values) {
        Set<String> missing = new HashSet<>(List.of(values));
        for (Element control : controls(name)) {
            boolean select = control.nameIs("select");
            for (Element option : select ? control.select("option") : List.of(control)) {
                option.attr(select ? "selected" : "checked", missing.remove(option.attr("value")));
            }
        }
        if (!missing.isEmpty()) {
            throw new AssertionError(name + " does not offer " + missing);
        }
        return this;
    }

    public PostedForm tick(String name, boolean ticked) {
        controls(name).get(0).attr("checked", ticked);
        return this;
    }

    public PostedForm attach(String name, String filename, String contentType, byte[] content) {
        files.add(new MockMultipartFile(controls(name).get(0).attr("name"), filename, contentType, content));
        return this;
    }

    /** Presses the button with this value, such as {@code add lines}. */
    public PostedForm press(String value) {
        pressed = page.select("button[name], input[type=submit][name]").stream()
                .filter(button -> button.attr("value").equals(value))
                .findFirst()
                .orElseThrow(() -> new AssertionError("No button has the value " + value));
        return this;
    }

    /** Posts these values under a name, whatever the page holds; with none, leaves the name out. */
    public PostedForm forge(String name, String... values) {
        dropped.add(name);
        forged.remove(name);
        Arrays.stream(values).forEach(value -> forged.add(name, value));
        return this;
    }

    private List<Element> controls(String name) {
        List<Element> found = page.select("input, select, textarea").stream()
                .filter(control -> control.attr("name").equals(name) && !isDisabled(control))
                .toList();
        if (found.isEmpty()) {
            throw new AssertionError("No enabled control is named " + name + " in\n" + page.body());
        }
        return found;
    }

    /** The parameters, without the files. */
    public MultiValueMap<String, String> parameters() {
        MultiValueMap<String, String> parameters = new LinkedMultiValueMap<>();
        for (Element control : page.select("input[name], select[name], textarea[name], button[name]")) {
            if (!isDisabled(control) && !dropped.contains(control.attr("name"))) {
                values(control)
                        .forEach(value -> parameters.add(control.attr("name"), value.replaceAll("\r\n?|\n", "\r\n")));
            }
        }
        parameters.addAll(forged);
        return parameters;
    }

    /** A POST, which is multipart when the page has a file input. */
    public MockHttpServletRequest request() {
        List<Element> fileInputs = page.select("input[type=file][name]");
        MockHttpServletRequest request = new MockHttpServletRequest("POST", "/");
        if (!fileInputs.isEmpty()) {
            MockMultipartHttpServletRequest multipart = new MockMultipartHttpServletRequest();
            files.forEach(multipart::addFile);
            fileInputs.stream()
                    .filter(input -> !isDisabled(input) && multipart.getFile(input.attr("name")) == null)
                    .forEach(input -> multipart.addFile(
                            new MockMultipartFile(input.attr("name"), "", "application/octet-stream", new byte[0])));
            request = multipart;
        }
        for (Map.Entry<String, List<String>> parameter : parameters().entrySet()) {
            request.addParameter(parameter.getKey(), parameter.getValue().toArray(String[]::new));
        }
        return request;
    }

    private static boolean isDisabled(Element control) {
        return control.hasAttr("disabled")
                || control.closest("fieldset[disabled], optgroup[disabled], template") != null;
    }

    private List<String> values(Element control) {
        String type = control.attr("type").toLowerCase(Locale.ROOT);
        if (control.nameIs("select")) {
            return selected(control);
        } else if (control.nameIs("textarea")) {

            return List.of(control.hasAttr("data-typed") ? control.attr("value") : control.wholeText());
        } else if (control.nameIs("button") || BUTTONS.contains(type)) {
            return control.equals(pressed) ? List.of(control.attr("value")) : List.of();
        } else if (type.equals("checkbox") || type.equals("radio")) {
            return !control.hasAttr("checked")
                    ? List.of()
                    : List.of(control.hasAttr("value") ? control.attr("value") : "on");
        }
        return type.equals("file") ? List.of() : List.of(sanitised(control, type, control.attr("value")));
    }

    private static List<String> selected(Element select) {
        List<Element> chosen = select.select("option[selected]");
        if (!select.hasAttr("multiple")) {
            chosen = !chosen.isEmpty()
                    ? chosen.subList(chosen.size() - 1, chosen.size())
                    : select.select("option:not([disabled])").stream().limit(1).toList();
        }
        return chosen.stream()
                .filter(option -> !isDisabled(option))
                .map(option -> option.hasAttr("value") ? option.attr("value") : option.text())
                .toList();
    }

    private static String sanitised(Element input, String type, String value) {
        String line = value.replaceAll("[\r\n]", "");
        try {
            return switch (type) {
                case "hidden" -> value;
                case "email", "url" -> line.replaceAll("^[ \t\f]+|[ \t\f]+$", "");
                case "number" -> NUMBER.matcher(value).matches() ? value : "";
                case "range" -> range(input, value);
                case "color" -> value.matches("#\\p{XDigit}{6}") ? value.toLowerCase(Locale.ROOT) : "#000000";
                case "date" -> LocalDate.parse(value).getYear() > 0 && !value.startsWith("+") ? value : "";
                case "month" -> YearMonth.parse(value).toString();
                case "week" ->
                    LocalDate.parse(value + "-1", DateTimeFormatter.ISO_WEEK_DATE)
                                            .getYear()
                                    > 0
                            ? value
                            : "";
                case "time" -> LocalTime.parse(value).getNano() % 1_000_000 == 0 ? value : "";
                case "datetime-local" ->
                    LocalDateTime.parse(value.replace(' ', 'T')).toString().replaceFirst("(\\.\\d*[1-9])0+$", "$1");
                default -> line;
            };
        } catch (DateTimeException e) {
            return "";
        }
    }

    private static String range(Element input, String value) {
        BigDecimal min = number(input.attr("min"), BigDecimal.ZERO);
        BigDecimal max = number(input.attr("max"), BigDecimal.valueOf(100)).max(min);
        BigDecimal shown = number(value, min.add(max).divide(BigDecimal.valueOf(2)))
                .max(min)
                .min(max);
        if (!input.attr("step").equals("any")) {
            BigDecimal step = number(input.attr("step"), BigDecimal.ONE);
            BigDecimal base = input.hasAttr("min") ? min : number(value, BigDecimal.ZERO);
            BigDecimal below = base.add(
                    shown.subtract(base).divide(step, 0, RoundingMode.FLOOR).multiply(step));
            BigDecimal above = below.add(step);
            boolean aboveIsNearer = above.subtract(shown).compareTo(shown.subtract(below)) <= 0;
            shown = (aboveIsNearer && above.compareTo(max) <= 0) || below.compareTo(min) < 0 ? above : below;
        }
        return shown.stripTrailingZeros().toPlainString();
    }

    private static BigDecimal number(String text, BigDecimal otherwise) {
        return NUMBER.matcher(text).matches() ? new BigDecimal(text) : otherwise;
    }
}
