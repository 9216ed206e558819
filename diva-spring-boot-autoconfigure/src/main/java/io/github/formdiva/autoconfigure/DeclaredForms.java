package io.github.formdiva.autoconfigure;

import io.github.formdiva.FormDiva;
import io.github.formdiva.definition.Mistakes;
import io.github.formdiva.form.CompiledForm;
import io.github.formdiva.form.FormCompiler;
import java.util.Map;
import java.util.Objects;
import org.springframework.beans.factory.BeanFactoryInitializer;
import org.springframework.beans.factory.ListableBeanFactory;

/**
 * The declared forms, checked and compiled. As an initializer it is created before other beans, even with lazy
 * initialization, so that the report comes before any failure to inject a form that could not be read.
 */
final class DeclaredForms implements BeanFactoryInitializer<ListableBeanFactory> {

    static final String BEAN_NAME = "divaDeclaredForms";

    private final Map<String, CompiledForm> byName;

    DeclaredForms(FormCompiler compiler, Declarations declarations, boolean isTestSlice) {
        Mistakes mistakes = new Mistakes();
        declarations.mistakes().forEach(mistakes::add);
        byName = compiler.load(declarations.forms(), mistakes);
        if (!isTestSlice || mistakes.hasDefiniteMistake()) {
            mistakes.throwIfAny();
        }
    }

    @Override
    public void initialize(ListableBeanFactory beanFactory) {
        // The constructor does the work; the interface only makes Spring create this bean early.
    }

    Map<String, CompiledForm> byName() {
        return byName;
    }

    /** The factory method of the forms' beans. */
    FormDiva form(String name) {
        return Objects.requireNonNull(byName.get(name), name);
    }
}
