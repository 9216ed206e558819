package io.github.formdiva.fuzz;

import io.github.formdiva.DivaForms;
import io.github.formdiva.FormDiva;
import io.github.formdiva.error.DivaException;
import io.github.formdiva.form.CompiledForm;
import io.github.formdiva.model.RequestContext;
import io.github.formdiva.support.Forms;
import java.util.HashMap;
import java.util.Map;

/** Any bytes as a form file: it loads, renders and binds, or is refused with one of Diva's errors. */
public final class DefinitionFuzzer {

    private DefinitionFuzzer() {}

    public static void fuzzerTestOneInput(byte[] input) {
        try {
            DivaForms forms = DivaForms.load(Forms.file(input));
            forms.names().forEach(name -> use(forms.get(name)));
        } catch (DivaException expected) {
        }
    }

    private static void use(FormDiva form) {
        form.generate().html();
        Map<String, Object> data = new HashMap<>();
        Map<String, String[]> post = new HashMap<>();
        form.dataValues(null).forEach(field -> {
            data.put(field.name(), "2");
            post.put(field.name(), new String[] {"1"});
        });
        Forms.bind(form, new HashMap<>(), post).form().html();
        form.withPrefix("p").prefill(data).html();
        ((CompiledForm) form)
                .render(CompiledForm.Mode.DISPLAY, data, null, RequestContext.NONE)
                .html();
        Forms.bind(form, data, post).form().html();
    }
}
