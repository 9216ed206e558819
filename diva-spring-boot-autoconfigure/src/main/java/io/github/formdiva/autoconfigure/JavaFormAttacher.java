package io.github.formdiva.autoconfigure;

import io.github.formdiva.FormDiva;
import io.github.formdiva.form.Application;
import io.github.formdiva.form.Catalog;
import io.github.formdiva.form.CompiledForm;
import java.util.LinkedHashMap;
import java.util.Map;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.beans.factory.config.BeanPostProcessor;

/** Gives a form that was built or loaded in Java the application's parts, when it becomes a bean. */
final class JavaFormAttacher implements BeanPostProcessor {

    private final ObjectProvider<Application> application;

    JavaFormAttacher(ObjectProvider<Application> application) {
        this.application = application;
    }

    @Override
    public Object postProcessAfterInitialization(Object bean, String name) {
        if (bean instanceof CompiledForm form) {
            return application.getObject().attach(form);
        } else if (bean instanceof Catalog loaded && !name.equals(DivaAutoConfiguration.CATALOG)) {
            Map<String, FormDiva> attached = new LinkedHashMap<>();
            loaded.names()
                    .forEach(form -> attached.put(form, application.getObject().attach(loaded.get(form))));
            return new Catalog(() -> attached);
        }
        return bean;
    }
}
