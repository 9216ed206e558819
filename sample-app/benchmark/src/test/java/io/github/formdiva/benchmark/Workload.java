package io.github.formdiva.benchmark;

import io.github.formdiva.DivaForms;
import io.github.formdiva.FormDiva;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.springframework.core.io.ByteArrayResource;
import org.springframework.core.io.ClassPathResource;

/** One form's data and options. The values are demo data, with characters that need escaping. */
public record Workload(String name, Signup signup, List<Item> countries) {

    public static final List<Item> PLANS =
            List.of(new Item("FREE", "Free"), new Item("PRO", "Professional"), new Item("TEAM", "Team"));
    public static final List<Item> INTERESTS =
            List.of(new Item("news", "News"), new Item("sport", "Sport"), new Item("music", "Music"));

    /** {@code small}, {@code signup}, or {@code wide} for signup with text outside Latin-1. */
    static Workload named(String name) {
        Signup signup = new Signup();
        signup.setName(name.equals("wide") ? "Демо O'Example 例" : "Demo O'Example");
        signup.setEmail("demo@example.com");
        signup.setPhone("+1 555 0100");
        signup.setAge(36);
        signup.setBirthday(LocalDate.of(1990, 4, 12));
        signup.setPlan(Signup.Plan.PRO);
        signup.setInterests(List.of("news", "music"));
        signup.setNewsletter(true);
        signup.setCountry("NO");
        signup.setBio("Likes <forms> & long walks, and writes about both on most days of the week.");
        return new Workload(
                name,
                signup,
                name.equals("small")
                        ? List.of(new Item("DE", "Germany"), new Item("FR", "France"), new Item("NO", "Norway"))
                        : allCountries());
    }

    /** The JDK's 249 countries and Kosovo, with names kept to Latin-1, so that only {@code wide} goes beyond it. */
    private static List<Item> allCountries() {
        return Stream.concat(Arrays.stream(Locale.getISOCountries()), Stream.of("XK"))
                .map(code -> new Item(
                        code,
                        new Locale.Builder()
                                .setRegion(code)
                                .build()
                                .getDisplayCountry(Locale.ENGLISH)
                                .replace('\u2019', '\'')
                                .replaceAll("[^\\x00-\\xFF]", "")))
                .toList();
    }

    String yaml(String form, String theme) {
        String options = countries.stream()
                .map(item -> '"' + item.value() + ":" + item.label() + '"')
                .collect(Collectors.joining(", "));
        try {
            return new ClassPathResource("benchmark/signup.yml")
                    .getContentAsString(StandardCharsets.UTF_8)
                    .replace("NAME", form)
                    .replace("THEME", theme)
                    .replace("COUNTRIES", options);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    FormDiva form(String theme) {
        return DivaForms.load(new ByteArrayResource(yaml(name, theme).getBytes(StandardCharsets.UTF_8)))
                .get(name);
    }

    /** The model for Spring's own form support, which takes options as maps. */
    Map<String, Object> model() {
        return new HashMap<>(Map.of(
                "signup",
                signup,
                "plans",
                labels(PLANS),
                "interests",
                labels(INTERESTS),
                "countries",
                labels(countries)));
    }

    private static Map<String, String> labels(List<Item> items) {
        Map<String, String> labels = new LinkedHashMap<>();
        items.forEach(item -> labels.put(item.value(), item.label()));
        return labels;
    }
}
