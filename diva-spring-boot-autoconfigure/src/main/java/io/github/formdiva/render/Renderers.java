package io.github.formdiva.render;

import io.github.formdiva.definition.Mistakes;
import io.github.formdiva.model.Form;
import io.github.formdiva.model.RequestContext;
import io.github.formdiva.render.compile.FieldPlan;
import io.github.formdiva.theme.Themes;
import io.github.formdiva.value.LazyLruCache;
import java.time.Duration;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.springframework.util.function.SingletonSupplier;

/** One form's renderer for each language. A renderer is dropped when the messages may have changed. */
public final class Renderers {

    private static final int MAX_LOCALES = 32;
    private static final Duration FOREVER = Duration.ofDays(36_500);

    private final SingletonSupplier<Renderer> untranslated;
    private final LazyLruCache<Locale, Expiring> byLocale;

    /** Most requests have the language of the one before, and need not ask the cache. It is immutable, so may race. */
    private @Nullable Expiring latest;

    private record Expiring(Locale locale, Renderer renderer, long deadline) {}

    /** Reports the mistakes that the form's widgets find. Without such widgets, all waits for the first page. */
    public Renderers(Form form, Mistakes mistakes) {
        SingletonSupplier<Page.Requirements> requirements = SingletonSupplier.of(() -> Page.Requirements.of(form));
        this.untranslated = SingletonSupplier.of(() -> new Renderer(form, requirements.obtain(), null));
        this.byLocale = new LazyLruCache<>(MAX_LOCALES, locale -> {
            Duration kept = form.environment().messages().lifetime();
            Duration lifetime = kept.isNegative() || kept.compareTo(FOREVER) > 0 ? FOREVER : kept;
            return new Expiring(
                    locale, new Renderer(form, requirements.obtain(), locale), System.nanoTime() + lifetime.toNanos());
        });
        if (!Themes.isBuiltIn(form.theme())
                || !form.fields().all().stream().allMatch(field -> FieldPlan.onlyJoinsMarkup(field, form))) {
            untranslated.obtain().compile(mistakes);
        }
    }

    public Renderer of(RequestContext request) {
        Locale locale = request.locale();
        if (locale == null) {
            return untranslated.obtain();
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
