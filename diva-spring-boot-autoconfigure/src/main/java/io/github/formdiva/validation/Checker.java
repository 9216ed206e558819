package io.github.formdiva.validation;

import io.github.formdiva.value.Constraints.Violation;
import jakarta.validation.ConstraintViolation;
import jakarta.validation.ElementKind;
import jakarta.validation.Path;
import jakarta.validation.TraversableResolver;
import jakarta.validation.ValidationException;
import jakarta.validation.Validator;
import jakarta.validation.ValidatorContext;
import jakarta.validation.ValidatorFactory;
import jakarta.validation.metadata.BeanDescriptor;
import jakarta.validation.metadata.PropertyDescriptor;
import java.lang.annotation.ElementType;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Supplier;
import org.apache.commons.logging.Log;
import org.apache.commons.logging.LogFactory;
import org.jspecify.annotations.Nullable;
import org.springframework.util.ClassUtils;
import org.springframework.util.ReflectionUtils;
import org.springframework.util.StringUtils;

/** Validates some properties of one class, with the class's own constraints and those on its computed getters. */
final class Checker {

    private static final Log LOG = LogFactory.getLog(Checker.class);

    /** A validator answers with a set; users should see the same errors in the same order, a missing value first. */
    private static final Comparator<Violation> ORDER = Comparator.<Violation, String>comparing(
                    violation -> Objects.toString(violation.property(), ""))
            .thenComparing(violation -> !isAboutAbsence(violation.code()))
            .thenComparing(Violation::code)
            .thenComparing(violation ->
                    Objects.toString(violation.message(), violation.args().toString()));

    private final Class<?> type;
    private final Set<String> checked = new HashSet<>();
    private final Set<String> computed = new HashSet<>();

    /** Null when there is nothing to check. */
    private final @Nullable Validator validator;

    Checker(ValidatorFactory factory, Class<?> type, Set<String> properties) {
        this.type = type;
        BeanDescriptor bean = factory.getValidator().getConstraintsForClass(type);
        for (PropertyDescriptor property : bean.getConstrainedProperties()) {
            String name = property.getPropertyName();
            if (properties.contains(name)) {
                checked.add(name);
            } else if (!hasField(type, name)) {
                checked.add(name);
                computed.add(name);
            }
        }
        this.validator = checked.isEmpty() && !bean.hasConstraints() ? null : validator(factory, checked);
    }

    private static boolean hasField(Class<?> type, String name) {
        return ReflectionUtils.findField(type, name) != null
                || ReflectionUtils.findField(type, "is" + StringUtils.capitalize(name)) != null;
    }

    private static Validator validator(ValidatorFactory factory, Set<String> checked) {
        ValidatorContext context = factory.usingContext()
                .traversableResolver(new OnlyThese(checked))
                .messageInterpolator(new StockMessageFilter(factory.getMessageInterpolator()));
        // Hibernate Validator remembers a resolver's answers in each run, which costs more than asking ours.
        Method caching = ClassUtils.getMethodIfAvailable(
                context.getClass(), "enableTraversableResolverResultCache", boolean.class);
        if (caching != null && caching.trySetAccessible()) {
            ReflectionUtils.invokeMethod(caching, context, false);
        }
        return context.getValidator();
    }

    List<Violation> check(Object bean) {
        if (validator == null) {
            return List.of();
        }
        return guarded(null, () -> translate(validator.validate(bean), bean), () -> checkOneByOne(validator, bean));
    }

    /** A rule across properties often throws on a value that a property's own rule refuses, such as null. */
    private List<Violation> checkOneByOne(Validator one, Object bean) {
        return checked.stream()
                .filter(name -> !computed.contains(name))
                .sorted()
                .flatMap(name ->
                        guarded(name, () -> translate(one.validateProperty(bean, name), bean), List::of).stream())
                .toList();
    }

    /** A rule that throws on posted values has not accepted them. A wrongly declared one is for the developer. */
    private List<Violation> guarded(
            @Nullable String property, Supplier<List<Violation>> check, Supplier<List<Violation>> explanation) {
        try {
            return check.get();
        } catch (ValidationException e) {
            if (e.getClass() != ValidationException.class) {
                throw e;
            }
            List<Violation> explained = explanation.get();
            if (!explained.isEmpty()) {
                return explained;
            }
            LOG.warn("A constraint of " + type.getName() + " threw an exception, so the post is refused", e);
            return List.of(new Violation(property, property == null ? "form.invalid" : "invalid", List.of(), null));
        }
    }

    List<Violation> checkValue(String property, @Nullable Object value) {
        return validator == null || !checked.contains(property)
                ? List.of()
                : guarded(property, () -> translate(validator.validateValue(type, property, value), null), List::of);
    }

    private List<Violation> translate(Set<? extends ConstraintViolation<?>> found, @Nullable Object bean) {
        if (found.isEmpty()) {
            return List.of();
        }
        List<Violation> violations = new ArrayList<>(found.size());
        for (ConstraintViolation<?> violation : found) {
            String path = path(violation.getPropertyPath());
            boolean ofClass = bean != null && violation.getInvalidValue() == bean;
            boolean ofForm = path.isEmpty() || (!ofClass && computed.contains(path));
            Violation translated = translate(violation, ofForm ? null : path);
            // Several elements of a list, or a field and its getter, may fail in the same way.
            if (!violations.contains(translated)) {
                violations.add(translated);
            }
        }
        violations.sort(ORDER);
        return violations;
    }

    private static Violation translate(ConstraintViolation<?> violation, @Nullable String path) {
        Wording wording = StockMessageFilter.wordingOf(violation);
        if (wording == null) {
            String name = violation
                    .getConstraintDescriptor()
                    .getAnnotation()
                    .annotationType()
                    .getSimpleName();
            return new Violation(path, name, List.of(), violation.getMessage(), quotesValue(violation));
        }
        // Our words for a field need its label.
        return path == null
                ? new Violation(null, "form.invalid", List.of(), null)
                : new Violation(path, wording.code(), wording.args(), null);
    }

    static boolean quotesValue(ConstraintViolation<?> violation) {
        return violation.getMessageTemplate().contains("validatedValue");
    }

    /** The path up to its last property, so that an element's violation belongs to its list. */
    private static String path(Path path) {
        StringBuilder text = new StringBuilder();
        for (Path.Node node : path) {
            if (node.getKind() == ElementKind.PROPERTY && node.getName() != null) {
                Object position = node.getIndex() != null ? node.getIndex() : node.getKey();
                if (position != null) {
                    text.append('[').append(position).append(']');
                }
                text.append(text.isEmpty() ? "" : ".").append(node.getName());
            }
        }
        return text.toString();
    }

    private static boolean isAboutAbsence(String code) {
        return code.equals("required") || code.equals("NotNull") || code.equals("NotBlank") || code.equals("NotEmpty");
    }

    private record OnlyThese(Set<String> names) implements TraversableResolver {

        @Override
        public boolean isReachable(@Nullable Object bean, Path.Node node, Class<?> root, Path path, ElementType kind) {
            return node.getName() == null || names.contains(node.getName());
        }

        @Override
        public boolean isCascadable(@Nullable Object bean, Path.Node node, Class<?> root, Path path, ElementType kind) {
            return false;
        }
    }
}
