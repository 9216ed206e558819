package io.github.formdiva.test.browser;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jsoup.nodes.Element;
import org.jspecify.annotations.Nullable;
import org.springframework.http.MediaType;
import org.springframework.mock.web.MockMultipartFile;
import org.springframework.util.LinkedMultiValueMap;

/** The controls of one form: what a user can do to them, and what they send. */
public final class HtmlForm {

    private final Element tag;
    private final List<Element> controls;
    private final Map<Element, List<MockMultipartFile>> files = new HashMap<>();

    /** Their text is sent as it is, so that a test reaches the server's own checks. */
    private final Set<Element> filled = new HashSet<>();

    /** The tag is the {@code form}, or the document for controls that belong to none. */
    public HtmlForm(Element tag, List<Element> controls) {
        this.tag = tag;
        this.controls = controls;
    }

    Element tag() {
        return tag;
    }

    List<Element> controls() {
        return controls;
    }

    public List<Element> named(String name) {
        return controls.stream()
                .filter(control -> !name.isEmpty() && control.attr("name").equals(name))
                .toList();
    }

    /** A button's {@code formaction}, {@code formmethod} or {@code formenctype} beats the form's own attribute. */
    String setting(String name, @Nullable Element button) {
        return button != null && button.hasAttr("form" + name) ? button.attr("form" + name) : tag.attr(name);
    }

    void fill(String name, String text) {
        List<Element> inputs = usable(name, Controls::takesText);
        Element input = inputs.stream()
                .filter(control -> values(control).equals(List.of("")))
                .findFirst()
                .orElse(inputs.get(inputs.size() - 1));
        if (!Controls.is(input, "textarea") && (text.contains("\n") || text.contains("\r"))) {
            throw new AssertionError("'" + name + "' takes only one line.");
        }
        Controls.setText(input, text);
        filled.add(input);
    }

    void choose(String name, List<String> wanted) {
        List<Element> choosers = usable(name, control -> Controls.is(control, "select", "radio", "checkbox"));
        List<Element> offered = choosers.stream()
                .flatMap(control -> Controls.options(control).stream())
                .filter(option -> Controls.obstacle(option) == null)
                .toList();
        List<Element> chosen =
                wanted.stream().map(text -> option(name, offered, text)).toList();
        Element first = choosers.get(0);
        boolean takesOne = Controls.is(first, "radio") || (Controls.is(first, "select") && !first.hasAttr("multiple"));
        if (takesOne && chosen.size() != 1) {
            throw new AssertionError("'" + name + "' takes exactly one of " + describe(offered) + ".");
        }
        // A box that the user cannot reach stays ticked, but a single choice moves away from any option.
        List<Element> changed = takesOne
                ? named(name).stream()
                        .flatMap(control -> Controls.options(control).stream())
                        .toList()
                : offered;
        changed.forEach(option -> Controls.setChosen(option, chosen.contains(option)));
    }

    private static Element option(String name, List<Element> offered, String text) {
        return Stream.<Function<Element, String>>of(Controls::optionValue, Controls::optionLabel)
                .flatMap(key ->
                        offered.stream().filter(option -> key.apply(option).equals(text)))
                .filter(option ->
                        !text.isEmpty() || Controls.optionValue(option).isEmpty())
                .findFirst()
                .orElseThrow(() -> new AssertionError(
                        "'" + name + "' does not offer '" + text + "'. It offers " + describe(offered) + "."));
    }

    private static List<String> describe(List<Element> options) {
        return options.stream()
                .map(option -> "'" + Controls.optionValue(option) + "' (" + Controls.optionLabel(option) + ")")
                .toList();
    }

    void attach(String name, MockMultipartFile file) {
        List<Element> inputs = usable(name, control -> Controls.is(control, "file"));
        Element input =
                HtmlPage.prefer(inputs, control -> !files.containsKey(control)).get(0);
        if (!input.hasAttr("multiple")) {
            files.remove(input);
        }
        attach(input, file);
    }

    public void attach(Element input, MockMultipartFile file) {
        try {
            String type = file.getContentType();
            files.computeIfAbsent(input, key -> new ArrayList<>())
                    .add(new MockMultipartFile(input.attr("name"), file.getOriginalFilename(), type, file.getBytes()));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private List<Element> usable(String name, Predicate<Element> fits) {
        List<Element> fitting = named(name).stream().filter(fits).toList();
        if (fitting.isEmpty()) {
            throw new AssertionError("'" + name + "' is " + advice(shown(name).get(0)) + ".");
        }
        List<Element> usable = fitting.stream()
                .filter(control -> Controls.obstacle(control) == null)
                .toList();
        if (usable.isEmpty()) {
            throw new AssertionError("'" + name + "' " + Controls.obstacle(fitting.get(0)) + ".");
        }
        return usable;
    }

    private static String advice(Element control) {
        return switch (Controls.type(control)) {
            case "hidden" -> "a hidden input, which a user cannot change";
            case "select", "radio", "checkbox" -> "a choice: use choose";
            case "file" -> "a file input: use attach";
            default -> Controls.isButton(control) ? "a button: use press" : "a text control: use fill";
        };
    }

    /** A hidden input may share a visible control's name, to post something in its place. */
    private List<Element> shown(String name) {
        return HtmlPage.prefer(named(name), control -> !Controls.is(control, "hidden"));
    }

    String value(String name) {
        return shown(name).stream()
                .flatMap(control -> values(control).stream())
                .filter(value -> !value.isEmpty())
                .collect(Collectors.joining(","));
    }

    private List<String> values(Element control) {
        String type = Controls.type(control);
        return switch (type) {
            case "select" ->
                Controls.selected(control).stream().map(Controls::optionValue).toList();
            case "checkbox", "radio" -> isChecked(control) ? List.of(Controls.optionValue(control)) : List.of();
            case "textarea" -> List.of(control.wholeText().replaceAll("\r\n?", "\n"));
            case "file" ->
                files.getOrDefault(control, List.of()).stream()
                        .map(MockMultipartFile::getOriginalFilename)
                        .toList();
            default ->
                List.of(
                        filled.contains(control) || Controls.isButton(control)
                                ? control.attr("value")
                                : InputValues.sanitised(control, type, control.attr("value")));
        };
    }

    /** Of several checked radio buttons, the last one wins. */
    private boolean isChecked(Element box) {
        if (!box.hasAttr("checked") || !Controls.is(box, "radio")) {
            return box.hasAttr("checked");
        }
        List<Element> group = named(box.attr("name"));
        return group.subList(group.indexOf(box) + 1, group.size()).stream()
                .noneMatch(later -> later.hasAttr("checked") && Controls.is(later, "radio"));
    }

    /** What the form sends when this button, or none, is pressed. */
    public FormData data(@Nullable Element pressed) {
        FormData data = new FormData(new LinkedMultiValueMap<>(), new ArrayList<>());
        for (Element control : controls) {
            String name = control.attr("name");
            if (Controls.isDisabled(control) || (Controls.isButton(control) && !control.equals(pressed))) {
                continue;
            }
            if (Controls.is(control, "image")) {
                Stream.of("x", "y").forEach(axis -> data.texts().add(name.isEmpty() ? axis : name + "." + axis, "0"));
            } else if (!name.isEmpty() && Controls.is(control, "file")) {
                data.files().addAll(files.getOrDefault(control, List.of(noFile(name))));
            } else if (!name.isEmpty()) {
                sent(control).forEach(value -> data.texts().add(name, value.replaceAll("\r\n?|\n", "\r\n")));
            }
        }
        return data;
    }

    /** A disabled option can be the one that shows, and is still not sent. */
    private List<String> sent(Element control) {
        return Controls.is(control, "select")
                ? Controls.selected(control).stream()
                        .filter(option -> !Controls.isDisabled(option))
                        .map(Controls::optionValue)
                        .toList()
                : values(control);
    }

    private static MockMultipartFile noFile(String name) {
        return new MockMultipartFile(name, "", MediaType.APPLICATION_OCTET_STREAM_VALUE, new byte[0]);
    }
}
