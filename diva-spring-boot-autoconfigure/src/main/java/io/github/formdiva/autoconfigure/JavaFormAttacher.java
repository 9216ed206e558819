package io.github.formdiva.autoconfigure;

import io.github.formdiva.FormDiva;
import io.github.formdiva.form.CompiledForm;
import io.github.formdiva.form.FormCatalog;
import io.github.formdiva.form.FormCompiler;
import java.util.LinkedHashMap;
import java.util.Map;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.beans.factory.config.BeanPostProcessor;

/** Gives a form bean that was built or loaded in Java the application's widgets, themes and settings. */
record JavaFormAttacher(ObjectProvider<FormCompiler> compiler) implements BeanPostProcessor {

    @Override
    public Object postProcessAfterInitialization(Object bean, String name) {
        if (bean instanceof CompiledForm form) {
            return compiler.getObject().attach(form);
        } else if (bean instanceof FormCatalog loaded && !name.equals(DivaAutoConfiguration.CATALOG)) {
            Map<String, FormDiva> attached = new LinkedHashMap<>();
            loaded.names()
                    .forEach(form -> attached.put(form, compiler.getObject().attach(loaded.get(form))));
            return new FormCatalog(() -> attached);
        }
        return bean;
    }
}
