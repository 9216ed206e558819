package io.github.formdiva.autoconfigure;

import io.github.formdiva.DivaForms;
import io.github.formdiva.FormDiva;
import io.github.formdiva.definition.Place;
import io.github.formdiva.error.DefinitionException;
import io.github.formdiva.error.Mistake;
import io.github.formdiva.form.CompiledForm;
import io.github.formdiva.model.Form;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.ListableBeanFactory;
import org.springframework.beans.factory.SmartInitializingSingleton;

/** Every form of the application by name: the declared ones, then those of its own beans. */
final class FormRegistry implements SmartInitializingSingleton {

    private final DeclaredForms declared;
    private final ListableBeanFactory beans;
    private volatile @Nullable Map<String, FormDiva> complete;

    FormRegistry(DeclaredForms declared, ListableBeanFactory beans) {
        this.declared = declared;
        this.beans = beans;
    }

    @Override
    public void afterSingletonsInstantiated() {
        complete = collect();
    }

    /** During startup, a bean that is still being created is left out: it may be the caller. */
    Map<String, FormDiva> all() {
        Map<String, FormDiva> known = complete;
        return known != null ? known : collect();
    }

    List<Form> compiled() {
        return all().values().stream()
                .filter(CompiledForm.class::isInstance)
                .map(form -> ((CompiledForm) form).form())
                .toList();
    }

    private Map<String, FormDiva> collect() {
        Map<String, FormDiva> forms = new LinkedHashMap<>(declared.byName());
        Set<String> declaredBeanNames = declared.byName().keySet().stream()
                .map(FormBeanRegistrar::beanName)
                .collect(Collectors.toSet());
        List<Mistake> mistakes = new ArrayList<>();
        beansExcept(FormDiva.class, declaredBeanNames).forEach(form -> add(form, forms, mistakes));
        for (DivaForms catalog : beansExcept(DivaForms.class, Set.of(DivaAutoConfiguration.CATALOG))) {
            catalog.names().forEach(name -> add(catalog.get(name), forms, mistakes));
        }
        if (!mistakes.isEmpty()) {
            throw new DefinitionException(mistakes);
        }
        return Collections.unmodifiableMap(forms);
    }

    private <T> List<T> beansExcept(Class<T> type, Set<String> skipped) {
        return Arrays.stream(beans.getBeanNamesForType(type, false, false))
                .filter(name -> !skipped.contains(name))
                .flatMap(name -> LazyBeans.unlessCircular(() -> Stream.of(beans.getBean(name, type)), Stream::empty))
                .toList();
    }

    /** The same form may be several beans, with or without a prefix. Only two declarations of a name clash. */
    private static void add(FormDiva form, Map<String, FormDiva> forms, List<Mistake> mistakes) {
        if (forms.putIfAbsent(form.name(), form) instanceof CompiledForm first && form instanceof CompiledForm second) {
            Place there = first.form().declared().place();
            Place here = second.form().declared().place();
            if (!here.equals(there)) {
                String problem = "A form with this name is also defined at " + there + ".";
                mistakes.add(here.mistakeIn(form.name(), problem, "Rename one of them."));
            }
        }
    }
}
