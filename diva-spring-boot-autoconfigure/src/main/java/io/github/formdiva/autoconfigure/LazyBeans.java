package io.github.formdiva.autoconfigure;

import io.github.formdiva.ChoiceSource;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.springframework.aop.scope.ScopedProxyUtils;
import org.springframework.beans.factory.BeanCreationException;
import org.springframework.beans.factory.BeanCurrentlyInCreationException;
import org.springframework.beans.factory.BeanFactoryUtils;
import org.springframework.boot.convert.ApplicationConversionService;
import org.springframework.context.ApplicationContext;
import org.springframework.core.convert.ConversionService;
import org.springframework.format.support.FormattingConversionService;
import org.springframework.util.function.SingletonSupplier;

/** Finds the beans that forms use. They may inject forms themselves, so each is fetched when it is first needed. */
final class LazyBeans {

    private static final List<String> CONVERSION_SERVICES = List.of("mvcConversionService", "conversionService");

    private LazyBeans() {}

    static Map<String, Supplier<ChoiceSource>> choiceSources(ApplicationContext context) {
        Map<String, Supplier<ChoiceSource>> sources = new LinkedHashMap<>();
        for (String name :
                BeanFactoryUtils.beanNamesForTypeIncludingAncestors(context, ChoiceSource.class, true, false)) {
            if (!ScopedProxyUtils.isScopedTarget(name)) {
                Supplier<ChoiceSource> source = () -> context.getBean(name, ChoiceSource.class);
                sources.put(name, source);
                Arrays.stream(context.getAliases(name)).forEach(alias -> sources.put(alias, source));
            }
        }
        return sources;
    }

    static Supplier<ConversionService> conversions(ApplicationContext context) {
        Supplier<ConversionService> cached = SingletonSupplier.of(() -> conversionService(context));
        return () -> unlessCircular(cached, ApplicationConversionService::getSharedInstance);
    }

    private static ConversionService conversionService(ApplicationContext context) {
        for (String name : CONVERSION_SERVICES) {
            if (context.containsBean(name) && context.isTypeMatch(name, ConversionService.class)) {
                return context.getBean(name, ConversionService.class);
            }
        }
        return context.getBeanProvider(ConversionService.class).getIfUnique(() -> {
            FormattingConversionService service = new ApplicationConversionService();
            ApplicationConversionService.addBeans(service, context);
            return service;
        });
    }

    /** Uses the fallback only on a circular reference: checking the definitions may need a bean that injects a form. */
    static <T> T unlessCircular(Supplier<T> lookup, Supplier<T> fallback) {
        try {
            return lookup.get();
        } catch (BeanCreationException e) {
            if (e.contains(BeanCurrentlyInCreationException.class)) {
                return fallback.get();
            }
            throw e;
        }
    }
}
