package io.github.formdiva.bind.read;

import io.github.formdiva.model.WireNames;
import io.github.formdiva.state.FormContext;
import java.util.List;
import java.util.Locale;
import java.util.TimeZone;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.springframework.context.i18n.LocaleContext;
import org.springframework.context.i18n.LocaleContextHolder;
import org.springframework.context.i18n.SimpleTimeZoneAwareLocaleContext;

/**
 * The language and time zone that a draft's answer was typed in. A later request may have others, in which
 * {@code 1,250} or a time of day would mean something else.
 *
 * @param language the page's
 * @param locale the request's, by which Spring's formats go
 */
public record TypedLocale(Locale language, Locale locale, TimeZone zone) {

    /** Those of this request, as a draft holds them. */
    public static List<String> current(FormContext context) {
        return List.of(context.texts().locale().toLanguageTag() + " "
                + LocaleContextHolder.getLocale().toLanguageTag() + " "
                + context.request().zone().getId());
    }

    /** Null where they are this request's too. */
    static @Nullable TypedLocale of(FieldPost post) {
        // Any other post would pay for the look-up in each field.
        List<String> noted = post.formReader.context().form().steps() == null ? null : post.values(WireNames.TYPED_IN);
        if (noted == null || noted.equals(current(post.formReader.context()))) {
            return null;
        }
        String[] parts = noted.get(0).split(" ", -1);
        return parts.length != 3
                ? null
                : new TypedLocale(Locale.forLanguageTag(parts[0]), Locale.forLanguageTag(parts[1]), zone(parts[2]));
    }

    private static TimeZone zone(String id) {
        return TimeZone.getTimeZone(id.startsWith("+") || id.startsWith("-") ? "GMT" + id : id);
    }

    <T extends @Nullable Object> T read(FormContext now, Function<FormContext, T> reader) {
        LocaleContext outer = LocaleContextHolder.getLocaleContext();
        LocaleContextHolder.setLocaleContext(new SimpleTimeZoneAwareLocaleContext(locale, zone));
        try {
            return reader.apply(now.in(language));
        } finally {
            LocaleContextHolder.setLocaleContext(outer);
        }
    }
}
