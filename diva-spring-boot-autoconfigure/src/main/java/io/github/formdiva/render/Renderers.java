package io.github.formdiva.render;

import io.github.formdiva.definition.Mistakes;
import io.github.formdiva.model.Form;
import io.github.formdiva.model.RequestContext;
import io.github.formdiva.value.LazyLruCache;
import java.time.Duration;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** One form's renderer for each language. A renderer is dropped when the messages may have changed. */
public final class Renderers {

    private static final int MAX_LOCALES = 32;
    private static final Duration FOREVER = Duration.ofDays(36_500);

    private final Renderer untranslated;
    private final LazyLruCache<Locale, Expiring> byLocale;

    /** Most requests have the language of the one before, and need not ask the cache. It is immutable, so may race. */
    private @Nullable Expiring latest;

    private record Expiring(Locale locale, Renderer renderer, long deadline) {}

    /** Compiles the form, and reports the mistakes that its widgets find. */
    public Renderers(Form form, Mistakes mistakes) {
        Page.Requirements requirements = Page.Requirements.of(form);
        this.untranslated = new Renderer(form, requirements, null);
        this.byLocale = new LazyLruCache<>(MAX_LOCALES, locale -> {
            Duration kept = form.environment().messages().lifetime();
            Duration lifetime = kept.isNegative() || kept.compareTo(FOREVER) > 0 ? FOREVER : kept;
            return new Expiring(
                    locale, new Renderer(form, requirements, locale), System.nanoTime() + lifetime.toNanos());
        });
        untranslated.compile(mistakes);
    }

    public Renderer of(RequestContext request) {
        Locale locale = request.locale();
        if (locale == null) {
            return untranslated;
        }
        Expiring known = latest;
        if (known == null || !known.locale().equals(locale) || System.nanoTime() - known.deadline() >= 0) {
            known = current(locale);
            latest = known;
        }
        return known.renderer();
    }

    private Expiring current(Locale locale) {
        Expiring known = byLocale.get(locale);
        if (System.nanoTime() - known.deadline() < 0) {
            return known;
        }
        byLocale.remove(locale);
        return byLocale.get(locale);
    }
}
