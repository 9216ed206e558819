package io.github.formdiva;

import java.util.Set;

/** Forms by name. The application's bean holds those from YAML and every other {@link FormDiva} bean. */
public interface DivaForms {

    /** The form with this name. An unknown name is an error that gives the nearest one. */
    FormDiva get(String name);

    /** The forms' names, in the order of declaration. */
    Set<String> names();
}
