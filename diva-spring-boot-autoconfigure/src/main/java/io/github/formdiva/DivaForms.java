package io.github.formdiva;

import io.github.formdiva.form.JavaForms;
import java.util.Set;
import org.springframework.core.io.Resource;

/** Forms by name. The application's bean holds those from YAML and every other {@link FormDiva} bean. */
public interface DivaForms {

    /** Reads form files without an application context. */
    static DivaForms load(Resource... files) {
        return JavaForms.load(files);
    }

    /** The form with this name. An unknown name is an error that gives the nearest one. */
    FormDiva get(String name);

    /** The forms' names, in the order of declaration. */
    Set<String> names();
}
