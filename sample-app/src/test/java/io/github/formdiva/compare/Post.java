package io.github.formdiva.compare;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.TimeZone;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Element;
import org.springframework.context.i18n.LocaleContextHolder;
import org.springframework.mock.web.MockHttpServletRequest;
import org.springframework.mock.web.MockHttpServletResponse;
import org.springframework.mock.web.MockMultipartFile;
import org.springframework.mock.web.MockMultipartHttpServletRequest;
import org.springframework.security.web.csrf.CsrfToken;
import org.springframework.security.web.csrf.DefaultCsrfToken;
import org.springframework.web.context.request.RequestContextHolder;
import org.springframework.web.context.request.ServletRequestAttributes;

/** What a browser posts for a page, with seeded changes. It reads no data-diva attribute, as a version may add some. */
final class Post {

    private static final Map<String, Map<String, List<String>>> TEXTS = Subjects.read("texts.yml");

    record User(String language, String zone, String accept, String role) {
        static final User USUAL = new User("en", "UTC", "text/html", "CLERK");
        static final List<User> OTHERS = List.of(
                new User("de", "Europe/Berlin", "text/html", "ADMIN"),
                new User("en", "UTC", "application/xhtml+xml", "ADMIN"),
                new User("fr", "America/New_York", "application/xhtml+xml", "CLERK"));

        void opens() {
            sends(new MockHttpServletRequest("GET", "/demo/page"));
        }

        void sends(MockHttpServletRequest request) {
            request.setContextPath("/demo");
            request.addHeader("Accept", accept);
            request.addUserRole(role);
            request.setAttribute(CsrfToken.class.getName(), new DefaultCsrfToken("X-CSRF", "_csrf", "demo-token"));
            LocaleContextHolder.setLocale(Locale.forLanguageTag(language));
            LocaleContextHolder.setTimeZone(TimeZone.getTimeZone(zone));
            RequestContextHolder.setRequestAttributes(
                    new ServletRequestAttributes(request, new MockHttpServletResponse()));
        }
    }

    private final SplittableRandom random;
    private final List<Element> controls;
    private final Map<String, List<String>> parameters = new LinkedHashMap<>();
    private final Map<String, List<String>> files = new LinkedHashMap<>();
    private String oddity = "";

    Post(String page, SplittableRandom random) {
        this.random = random;
        this.controls = Jsoup.parseBodyFragment(page).select("input[name], select[name], textarea[name], button[name]");
        controls.removeIf(control -> control.attr("name").equals("_csrf"));
        for (Element control : controls) {
            if (!isDisabled(control)) {
                untouched(control).forEach(text -> texts(control).add(text));
            }
        }
    }

    static <T> T any(List<T> items, SplittableRandom random) {
        return items.get(random.nextInt(items.size()));
    }

    private static String type(Element control) {
        return control.nameIs("input") ? control.attr("type") : control.tagName();
    }

    private static boolean isDisabled(Element control) {
        return control.hasAttr("disabled") || control.parents().stream().anyMatch(parent -> parent.hasAttr("disabled"));
    }

    private List<String> texts(Element control) {
        return (type(control).equals("file") ? files : parameters)
                .computeIfAbsent(control.attr("name"), name -> new ArrayList<>());
    }

    private static List<String> untouched(Element control) {
        String value = control.attr("value");
        return switch (type(control)) {
            case "button", "submit", "reset", "image" -> List.of();
            case "checkbox", "radio" -> control.hasAttr("checked") ? List.of(value) : List.of();
            case "textarea" ->
                List.of(control.wholeText().replaceFirst("^\n", "").replaceAll("\r?\n", "\r\n"));
            case "color" -> List.of(value.isEmpty() ? "#000000" : value);
            case "range" -> List.of(value.isEmpty() ? "50" : value);
            case "select" -> {
                boolean showsFirst = !control.hasAttr("multiple") && control.selectFirst("[selected]") == null;
                yield control.select(showsFirst ? "option" : "[selected]").stream()
                        .limit(showsFirst ? 1 : 99)
                        .filter(option -> !isDisabled(option))
                        .map(Element::val)
                        .toList();
            }
            default -> List.of(value.replaceAll("[\r\n]", type(control).equals("hidden") ? "$0" : ""));
        };
    }

    List<String> names() {
        return controls.stream().map(control -> control.attr("name")).distinct().toList();
    }

    /** One of the things that a user, or a client that ignores the page, might do. */
    Post act() {
        if (controls.isEmpty()) {
            return this;
        }
        int few = Math.max(5, 120 / controls.size());
        return switch (random.nextInt(16)) {
            case 0, 1 -> this;
            case 2, 3, 4, 5 -> change(few);
            case 6 -> change(70);
            case 7, 8 -> change(0).spoil();
            case 9 -> change(30).spoil().spoil().spoil();
            case 10 -> change(few).spoil().press();
            case 11, 12, 13 -> change(few).press();
            case 14 -> change(few).spoil().put("_diva", "check " + any(names(), random));
            default -> {
                oddity = any(List.of("GET", "cut short", "cut short", "no multipart", "empty", "no helpers"), random);
                yield change(30);
            }
        };
    }

    /** Enters a likely value in this share of the controls, and in those that have an error or lack a value. */
    Post change(int percent) {
        for (Element control : controls) {
            boolean isAskedFor = control.hasAttr("aria-invalid")
                    || (control.hasAttr("required")
                            && String.join("", texts(control)).isEmpty());
            if (!isDisabled(control) && (random.nextInt(100) < percent || isAskedFor)) {
                enter(control, texts(control));
            }
        }
        return this;
    }

    private void enter(Element control, List<String> texts) {
        String type = type(control);
        List<Element> options = control.select("option");
        boolean isSeveral = type.equals("checkbox") || control.hasAttr("multiple");
        String text = control.attr("value");
        if (List.of("hidden", "button", "submit", "reset", "image").contains(type)) {
            return;
        } else if (!options.isEmpty()) {
            text = any(options, random).val();
        } else if (!type.equals("checkbox") && !type.equals("radio")) {
            Map<String, List<String>> likely = TEXTS.get("likely");
            String name = control.attr("name").replaceAll(".*\\.", "");
            text = any(likely.getOrDefault(name, likely.getOrDefault(type, likely.get("text"))), random);
            // A freelist has several inputs of one name.
            isSeveral |= controls.stream()
                            .filter(other -> other.attr("name").equals(control.attr("name")))
                            .count()
                    > 1;
        }
        if (!isSeveral) {
            texts.clear();
        }
        if (!texts.remove(text)) {
            texts.add(text);
        }
    }

    /** Makes one parameter wrong. It may belong to a disabled or hidden control, or to a field that is not on the page. */
    Post spoil() {
        if (controls.isEmpty()) {
            return this;
        }
        Element control = any(controls, random);
        String name = control.attr("name");
        List<String> texts = texts(control);
        String old = texts.isEmpty() ? control.attr("value") : texts.get(0);
        Map<String, List<String>> wrong = TEXTS.get("wrong");
        switch (random.nextInt(12)) {
            case 0 -> texts.clear();
            case 1 -> texts.add(random.nextBoolean() ? old : "b");
            case 2 -> texts.replaceAll(text -> " " + text + "  ");
            case 3 -> texts.replaceAll(text -> random.nextBoolean() ? "" : "  ");
            case 4 -> texts.replaceAll(text -> text + (random.nextInt(4) > 0 ? "\0" : "x".repeat(300)));
            case 5 -> put(any(wrong.get("names"), random), any(wrong.get("text"), random));
            case 6 ->
                put(name.replaceFirst("\\[\\d+]", any(List.of("[7]", "[01]", "[-1]", "[99999999999]"), random)), old);
            case 7 -> enter(control, texts);
            default -> {
                texts.clear();
                texts.add(
                        any(wrong.getOrDefault(random.nextInt(4) > 0 ? type(control) : "", wrong.get("text")), random));
            }
        }
        return this;
    }

    private Post press() {
        List<Element> buttons = controls.stream()
                .filter(control -> List.of("button", "submit", "image").contains(type(control)))
                .toList();
        if (buttons.isEmpty() || random.nextInt(10) == 0) {
            return put(
                    "_diva",
                    any(TEXTS.get("wrong").get("actions"), random) + " "
                            + any(names(), random).replaceFirst("\\[.*", ""));
        }
        Element button = any(buttons, random);
        return put(button.attr("name") + (type(button).equals("image") ? ".x" : ""), button.attr("value"));
    }

    private Post put(String name, String text) {
        parameters.put(name, new ArrayList<>(List.of(text)));
        return this;
    }

    /** Makes this the thread's request. A file is given as its name, media type and size. */
    MockHttpServletRequest send(User user) {
        var request = files.isEmpty() || oddity.equals("no multipart")
                ? new MockHttpServletRequest()
                : new MockMultipartHttpServletRequest();
        request.setMethod(oddity.equals("GET") ? "GET" : "POST");
        int limit = oddity.equals("empty") ? 0 : parameters.size() / (oddity.equals("cut short") ? 2 : 1);
        parameters.entrySet().stream()
                .limit(limit)
                .filter(entry -> !(oddity.equals("no helpers") && entry.getKey().startsWith("_")))
                .forEach(entry -> entry.getValue().forEach(text -> request.addParameter(entry.getKey(), text)));
        if (oddity.equals("cut short")) {
            request.setAttribute("org.apache.catalina.parameter_parse_failed_reason", "TOO_MANY_PARAMETERS");
        } else {
            files.forEach((name, texts) -> texts.forEach(text -> attach(request, name, text)));
        }
        user.sends(request);
        return request;
    }

    private static void attach(MockHttpServletRequest request, String name, String text) {
        String[] file = text.matches("\\S+ \\S+ \\d+") ? text.split(" ") : new String[] {text, null, "0"};
        if (request instanceof MockMultipartHttpServletRequest multipart) {
            multipart.addFile(new MockMultipartFile(name, file[0], file[1], new byte[Integer.parseInt(file[2])]));
        } else {
            request.addParameter(name, file[0]);
        }
    }

    @Override
    public String toString() {
        return oddity + parameters + files;
    }
}
