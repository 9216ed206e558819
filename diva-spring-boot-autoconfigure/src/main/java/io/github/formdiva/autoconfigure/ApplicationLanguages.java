package io.github.formdiva.autoconfigure;

import io.github.formdiva.value.LazyLruCache;
import java.util.List;
import java.util.Locale;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.springframework.boot.context.properties.bind.Bindable;
import org.springframework.boot.context.properties.bind.Binder;
import org.springframework.context.ApplicationContext;

/** Tells whether an application is written in a language: by its settings, or by a file of its messages. */
final class ApplicationLanguages implements Predicate<Locale> {

    private static final int MAX_LOCALES = 32;

    private final LazyLruCache<Locale, Boolean> known;

    ApplicationLanguages(ApplicationContext context, List<Locale> offered) {
        known = new LazyLruCache<>(
                MAX_LOCALES,
                locale -> hasFile(context, locale)
                        || Stream.concat(
                                        offered.stream(),
                                        Stream.of(DivaAutoConfiguration.defaultLocale(context.getEnvironment())))
                                .anyMatch(other -> other.getLanguage().equals(locale.getLanguage())));
    }

    private static boolean hasFile(ApplicationContext context, Locale locale) {
        return Binder.get(context.getEnvironment())
                .bind("spring.messages.basename", Bindable.listOf(String.class))
                .orElseGet(() -> List.of("messages"))
                .stream()
                .flatMap(base -> Stream.of(locale.getLanguage(), locale.toString())
                        .map(suffix -> "classpath:" + base.replace('.', '/') + "_" + suffix + ".properties"))
                .anyMatch(file -> context.getResource(file).exists());
    }

    @Override
    public boolean test(Locale locale) {
        return known.get(locale);
    }
}
