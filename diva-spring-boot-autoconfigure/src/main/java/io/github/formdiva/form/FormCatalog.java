package io.github.formdiva.form;

import io.github.formdiva.DivaForms;
import io.github.formdiva.FormDiva;
import io.github.formdiva.definition.Spelling;
import io.github.formdiva.error.UsageException;
import java.util.Collections;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;

/** Forms by name. The map is asked for each time, so that an application can find its beans late. */
public final class FormCatalog implements DivaForms {

    private final Supplier<Map<String, ? extends FormDiva>> forms;

    public FormCatalog(Supplier<Map<String, ? extends FormDiva>> forms) {
        this.forms = forms;
    }

    @Override
    public FormDiva get(String name) {
        FormDiva form = forms.get().get(name);
        if (form == null) {
            String fix = names().isEmpty() ? "No form is declared." : Spelling.suggest(name, names());
            throw new UsageException("form.unknown", "There is no form [_1]. " + fix.replace("[_", "[ _"), name);
        }
        return form;
    }

    @Override
    public Set<String> names() {
        return Collections.unmodifiableSet(forms.get().keySet());
    }
}
