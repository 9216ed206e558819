package io.github.formdiva.value;

import io.github.formdiva.value.bean.BeanIntrospector;
import io.github.formdiva.value.bean.Property;
import java.lang.annotation.Annotation;
import java.lang.reflect.AnnotatedElement;
import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BiConsumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.core.ResolvableType;
import org.springframework.core.convert.ConversionService;
import org.springframework.core.convert.TypeDescriptor;
import org.springframework.format.FormatterRegistry;
import org.springframework.format.support.DefaultFormattingConversionService;
import org.springframework.util.ClassUtils;
import org.springframework.util.LinkedMultiValueMap;
import org.springframework.util.MultiValueMap;
import org.springframework.util.ReflectionUtils;
import org.springframework.util.StringUtils;
import org.springframework.util.function.SingletonSupplier;

/** Finds the properties that have a format annotation: one of Spring's, or any that the application has a formatter for. */
public final class AnnotatedFormats {

    private final Supplier<ConversionService> conversions;
    private final Map<Class<?>, Map<String, AnnotatedFormat>> byClass = new ConcurrentHashMap<>();

    AnnotatedFormats(Supplier<ConversionService> application) {
        Supplier<ConversionService> springs = SingletonSupplier.of(DefaultFormattingConversionService::new);
        this.conversions = () -> application.get() instanceof FormatterRegistry ? application.get() : springs.get();
    }

    /** The property's format for values of this class, or null. */
    public @Nullable AnnotatedFormat of(Class<?> owner, String name, Class<?> item, BeanIntrospector beans) {
        AnnotatedFormat format = formats(owner, beans).get(name);
        return format != null && ClassUtils.isAssignable(format.type().getType(), item) ? format : null;
    }

    /** Whether the property has a format for any value. */
    public boolean has(Class<?> owner, String name, BeanIntrospector beans) {
        return formats(owner, beans).containsKey(name);
    }

    private Map<String, AnnotatedFormat> formats(Class<?> owner, BeanIntrospector beans) {
        Map<String, AnnotatedFormat> formats = byClass.get(owner);
        if (formats == null) {
            formats = scan(owner, beans);
            byClass.put(owner, formats);
        }
        return formats;
    }

    private Map<String, AnnotatedFormat> scan(Class<?> owner, BeanIntrospector beans) {
        Map<String, AnnotatedFormat> formats = new HashMap<>();
        annotations(owner).forEach((name, annotations) -> {
            Property property = beans.find(owner, name);
            if (property != null) {
                ResolvableType whole = property.type();
                Class<?> item = (MultiValues.isSeveral(whole) ? MultiValues.elementType(whole) : whole).toClass();
                Probe probe = new Probe(item, annotations.toArray(Annotation[]::new));
                ConversionService service = conversions.get();
                if (service.canConvert(AnnotatedFormat.TEXT, probe)
                        && probe.wasFound
                        && !beans.persistence().isEntity(item)) {
                    formats.put(
                            name, new AnnotatedFormat(AnnotatedFormat.describe(item, probe.getAnnotations()), service));
                }
            }
        });
        return formats;
    }

    /** By property, from where Spring's binder takes them: fields, getters, setters and constructors' parameters. */
    private static MultiValueMap<String, Annotation> annotations(Class<?> owner) {
        MultiValueMap<String, Annotation> found = new LinkedMultiValueMap<>();
        BiConsumer<String, AnnotatedElement> add = (name, element) -> Stream.of(element.getAnnotations())
                .filter(annotation -> !annotation.annotationType().getName().matches("(jakarta|java|jdk)\\..*"))
                .forEach(annotation -> found.add(name, annotation));
        ReflectionUtils.doWithFields(owner, field -> add.accept(field.getName(), field));
        Stream.of(owner.getMethods())
                .forEach(method -> add.accept(
                        StringUtils.uncapitalizeAsProperty(method.getName().replaceFirst("^[gs]et(?=\\p{Lu})", "")),
                        method));
        Stream.of(owner.getDeclaredConstructors())
                .flatMap(constructor -> Stream.of(constructor.getParameters()))
                .forEach(parameter -> add.accept(parameter.getName(), parameter));
        return found;
    }

    /** A conversion service does not list its annotations, but each of their formatters asks the type for its own. */
    @SuppressWarnings("serial")
    private static final class Probe extends TypeDescriptor {

        private boolean wasFound;

        Probe(Class<?> type, Annotation[] annotations) {
            super(ResolvableType.forClass(ClassUtils.resolvePrimitiveIfNecessary(type)), null, annotations);
        }

        @Override
        public boolean hasAnnotation(Class<? extends Annotation> kind) {
            boolean has = super.hasAnnotation(kind);
            wasFound |= has;
            return has;
        }

        /** Equal to no other, or the service would answer from its cache without asking. */
        @Override
        public boolean equals(@Nullable Object other) {
            return this == other;
        }

        @Override
        public int hashCode() {
            return System.identityHashCode(this);
        }
    }
}
