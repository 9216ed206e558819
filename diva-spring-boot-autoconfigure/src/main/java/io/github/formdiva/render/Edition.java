package io.github.formdiva.render;

import io.github.formdiva.field.Form;
import io.github.formdiva.field.Texts;
import io.github.formdiva.html.Html;
import io.github.formdiva.value.BoundedCache;
import java.time.Duration;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** A form's texts in one language, and the plans compiled from them. Both are dropped when messages may have changed. */
public final class Edition {

    private static final int MAX_PLANS = 128;
    private static final Duration FOREVER = Duration.ofDays(36_500);

    private final Form form;
    private final Texts texts;
    private final long created = System.nanoTime();
    private final long lifetime;
    private final BoundedCache<Shape, ScopePlan> plans = new BoundedCache<>(MAX_PLANS);
    private volatile @Nullable ScopePlan usual;

    private record Shape(String prefix, Html html, boolean display) {}

    Edition(Form form, @Nullable Locale locale) {
        this.form = form;
        this.texts = new Texts(form, locale);
        Duration kept = locale == null ? FOREVER : form.setup().messages().lifetime();
        this.lifetime = (kept.isNegative() || kept.compareTo(FOREVER) > 0 ? FOREVER : kept).toNanos();
    }

    public Texts texts() {
        return texts;
    }

    boolean isCurrent() {
        return System.nanoTime() - created < lifetime;
    }

    ScopePlan plan(String prefix, Html html, boolean display) {
        if (display || !prefix.isEmpty() || html != form.setup().html()) {
            return plans.get(new Shape(prefix, html, display), shape -> create(prefix, html, display));
        }
        ScopePlan plan = usual;
        if (plan == null) {
            plan = create(prefix, html, false);
            usual = plan;
        }
        return plan;
    }

    private ScopePlan create(String prefix, Html html, boolean display) {
        return new ScopePlan(new Style(form, texts, html, display), form.fields(), prefix, false);
    }
}
