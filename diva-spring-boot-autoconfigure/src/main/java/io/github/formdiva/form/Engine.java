package io.github.formdiva.form;

import io.github.formdiva.bind.Binder;
import io.github.formdiva.definition.DeclaredForm;
import io.github.formdiva.definition.Mistakes;
import io.github.formdiva.field.Form;
import io.github.formdiva.field.Setup;
import io.github.formdiva.render.Renderer;
import org.jspecify.annotations.Nullable;

/** A resolved form with what renders and binds it. */
final class Engine {

    private final Form form;
    private final Renderer renderer;
    private volatile @Nullable Binder binder;

    Engine(DeclaredForm declared, Setup setup, Mistakes mistakes) {
        this.form = Form.resolve(declared, setup, mistakes);
        this.renderer = new Renderer(form, mistakes);
    }

    Form form() {
        return form;
    }

    Renderer renderer() {
        return renderer;
    }

    Binder binder() {
        Binder known = binder;
        if (known == null) {
            known = new Binder(form);
            binder = known;
        }
        return known;
    }
}
