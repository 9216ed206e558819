package io.github.formdiva.autoconfigure;

import io.github.formdiva.FormDiva;
import io.github.formdiva.definition.Mistakes;
import io.github.formdiva.form.Application;
import io.github.formdiva.form.CompiledForm;
import java.util.Map;
import java.util.Objects;
import org.springframework.beans.factory.BeanFactoryInitializer;
import org.springframework.beans.factory.ListableBeanFactory;

/**
 * The declared forms, checked and compiled. As an initializer it is created before other beans, even where these are
 * lazy, so that the report comes before any failure to inject a form that could not be read.
 */
final class DeclaredForms implements BeanFactoryInitializer<ListableBeanFactory> {

    static final String BEAN_NAME = "divaDeclaredForms";

    private final Map<String, CompiledForm> byName;

    DeclaredForms(Application application, Declarations declarations, boolean isTestSlice) {
        Mistakes mistakes = new Mistakes();
        declarations.mistakes().forEach(mistakes::add);
        byName = application.load(declarations.forms(), mistakes);
        if (!isTestSlice || mistakes.isCertain()) {
            mistakes.throwIfAny();
        }
    }

    @Override
    public void initialize(ListableBeanFactory beanFactory) {
        // Being created was all.
    }

    Map<String, CompiledForm> byName() {
        return byName;
    }

    /** The factory method of the forms' beans. */
    FormDiva form(String name) {
        return Objects.requireNonNull(byName.get(name), name);
    }
}
