package io.github.formdiva.test.browser;

import java.net.URI;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.FormElement;
import org.jspecify.annotations.Nullable;
import org.springframework.http.MediaType;
import org.springframework.mock.web.MockMultipartFile;

/** A page and its forms. It finds the form or button that a test means. */
public final class HtmlPage {

    /** The standard drops a line break that starts a textarea, and older versions of jsoup do not. */
    private static final boolean KEEPS_FIRST_BREAK =
            Jsoup.parse("<textarea>\nx</textarea>").body().wholeText().startsWith("\n");

    private final Document document;
    private final URI address;
    private final String description;
    private final List<HtmlForm> forms = new ArrayList<>();

    /** The forms that took all the latest edits. */
    private List<HtmlForm> edited = List.of();

    /** The description names the request and its answer in failures. */
    HtmlPage(String html, URI address, String description) {
        this.document = parse(html);
        this.address = address;
        this.description = description;
        Map<Element, List<Element>> owned = new LinkedHashMap<>();
        document.select("form").forEach(form -> owned.put(form, new ArrayList<>()));
        for (Element control : controls(document)) {
            owned.computeIfAbsent(owner(control), key -> new ArrayList<>()).add(control);
        }
        owned.forEach((tag, controls) -> forms.add(new HtmlForm(tag, controls)));
    }

    /** As a browser reads it: through UTF-8, and with its parser's handling of line ends and NUL. */
    public static Document parse(String html) {
        Document document =
                Jsoup.parse(html.replaceAll("\\p{Cs}|\\x00", "\uFFFD").replaceAll("\r\n?", "\n"));
        if (KEEPS_FIRST_BREAK) {
            document.select("textarea")
                    .forEach(area -> Controls.setText(area, area.wholeText().replaceFirst("^\n", "")));
        }
        return document;
    }

    public static List<Element> controls(Document document) {
        return document.select("input, select, textarea, button").stream()
                .filter(control -> control.closest("template, datalist") == null)
                .toList();
    }

    private Element owner(Element control) {
        Element form = control.closest("form");
        if (control.hasAttr("form")) {
            form = control.attr("form").isEmpty() ? null : document.getElementById(control.attr("form"));
        } else if (form == null) {
            // Between a table's rows, the parser moves controls out of the form that still owns them.
            form = document.select("form").forms().stream()
                    .filter(candidate -> candidate.elements().contains(control))
                    .findFirst()
                    .orElse(null);
        }
        return form instanceof FormElement ? form : document;
    }

    public void fill(String name, String text) {
        edit(name, form -> form.fill(name, text));
    }

    public void choose(String name, List<String> values) {
        edit(name, form -> form.choose(name, values));
    }

    public void attach(String name, MockMultipartFile file) {
        edit(name, form -> form.attach(name, file));
    }

    /** Every form with that name takes the edit: only a later edit or the button tells which one is meant. */
    private void edit(String name, Consumer<HtmlForm> change) {
        List<HtmlForm> changed = new ArrayList<>();
        List<AssertionError> refusals = new ArrayList<>();
        List<HtmlForm> holders = holding(name, form -> !form.named(name).isEmpty());
        for (HtmlForm form : holders) {
            try {
                change.accept(form);
                changed.add(form);
            } catch (AssertionError refusal) {
                refusals.add(edited.contains(form) ? 0 : refusals.size(), refusal);
            }
        }
        List<HtmlForm> meant = prefer(holders, edited::contains).stream()
                .filter(changed::contains)
                .toList();
        if (meant.isEmpty()) {
            throw refusals.get(0);
        }
        edited = meant;
    }

    public String value(String name) {
        return likeliest(holding(name, form -> !form.named(name).isEmpty()))
                .get(0)
                .value(name);
    }

    boolean hasForm() {
        return !forms.isEmpty();
    }

    boolean hasField(String name) {
        return forms.stream().anyMatch(form -> ShownErrors.hasField(form, name));
    }

    List<String> errors(@Nullable String name) {
        if (name == null) {
            return ShownErrors.ofForm(document);
        }
        return ShownErrors.ofField(
                likeliest(holding(name, form -> ShownErrors.hasField(form, name)))
                        .get(0),
                name);
    }

    private List<HtmlForm> holding(String name, Predicate<HtmlForm> holds) {
        List<HtmlForm> holders = forms.stream().filter(holds).toList();
        if (holders.isEmpty()) {
            List<String> names = forms.stream()
                    .flatMap(form -> form.controls().stream())
                    .filter(control -> !Controls.isButton(control))
                    .map(control -> control.attr("name"))
                    .filter(other -> !other.isEmpty())
                    .distinct()
                    .toList();
            throw failure("No field is named '" + name + "'. The names are " + names + ".");
        }
        return holders;
    }

    private List<HtmlForm> likeliest(List<HtmlForm> candidates) {
        return prefer(prefer(candidates, edited::contains), ShownErrors::hasAny);
    }

    public Navigation press(String text) {
        Predicate<Element> matches = button -> Controls.caption(button).equals(text)
                || Controls.fullCaption(button).equals(text);
        List<HtmlForm> holders =
                forms.stream().filter(form -> buttons(form).anyMatch(matches)).toList();
        if (holders.isEmpty()) {
            throw failure("No button to press says '" + text + "'. The buttons are "
                    + captions(forms.stream().flatMap(HtmlPage::buttons)) + ".");
        }
        List<HtmlForm> meant = likeliest(holders);
        List<Element> found = prefer(
                meant.stream().flatMap(HtmlPage::buttons).filter(matches).toList(),
                button -> Controls.fullCaption(button).equals(text));
        if (captions(found.stream()).size() > 1) {
            throw failure("Several buttons say '" + text + "'. Press one of " + captions(found.stream()) + ".");
        }
        Element button = found.get(0);
        return send(prefer(meant, form -> form.controls().contains(button)).get(0), button);
    }

    private static Stream<Element> buttons(HtmlForm form) {
        return form.controls().stream()
                .filter(control -> Controls.submits(control) && Controls.obstacle(control) == null);
    }

    private static List<String> captions(Stream<Element> buttons) {
        return buttons.map(Controls::fullCaption).distinct().toList();
    }

    public Navigation submit() {
        // Enter needs a field, which a form for signing out lacks. A search box beside a form is rarely what is meant.
        List<HtmlForm> meant = prefer(likeliest(forms), form -> form.tag() instanceof FormElement);
        meant = prefer(
                meant,
                form -> form.controls().stream()
                        .anyMatch(control -> !Controls.isButton(control) && !Controls.is(control, "hidden")));
        meant = prefer(meant, form -> form.setting("method", null).equalsIgnoreCase("post"));
        if (meant.size() != 1) {
            throw failure(
                    meant.isEmpty()
                            ? "There is no form."
                            : "Several forms could be meant. Fill a field that only one has, or press one of "
                                    + captions(meant.stream().flatMap(HtmlPage::buttons)) + ".");
        }
        HtmlForm form = meant.get(0);
        Element button =
                form.controls().stream().filter(Controls::submits).findFirst().orElse(null);
        if (button != null && Controls.isDisabled(button)) {
            throw failure(
                    "Enter sends nothing, since the first button, '" + Controls.caption(button) + "', is disabled.");
        }
        return send(form, button);
    }

    private Navigation send(HtmlForm form, @Nullable Element button) {
        if (!(form.tag() instanceof FormElement)) {
            throw failure("The controls stand in no <form> tag, so a browser sends nothing.");
        }
        String action = form.setting("action", button);
        URI base = Navigation.resolve(address, document.select("base[href]").attr("href"));
        URI target = action.isEmpty() ? address : Navigation.resolve(base, action);
        FormData data = form.data(button);
        if (!form.setting("method", button).equalsIgnoreCase("post")) {
            return Navigation.get(Navigation.resolve(target, "?" + data.urlEncoded()));
        }
        String encoding = form.setting("enctype", button);
        return new Navigation(target, data, encoding.equalsIgnoreCase(MediaType.MULTIPART_FORM_DATA_VALUE));
    }

    private AssertionError failure(String message) {
        return new AssertionError(message + " " + description);
    }

    /** Those that pass the test, or all if none does. */
    static <T> List<T> prefer(List<T> all, Predicate<T> test) {
        List<T> passing = all.stream().filter(test).toList();
        return passing.isEmpty() ? all : passing;
    }
}
