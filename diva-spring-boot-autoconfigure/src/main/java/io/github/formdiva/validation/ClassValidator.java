package io.github.formdiva.validation;

import io.github.formdiva.value.FailedConstraint;
import io.github.formdiva.value.bean.BeanValidation.Violation;
import io.github.formdiva.value.bean.Property;
import io.github.formdiva.value.language.Kotlin;
import jakarta.validation.ConstraintViolation;
import jakarta.validation.ElementKind;
import jakarta.validation.MessageInterpolator;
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
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Supplier;
import org.apache.commons.logging.Log;
import org.apache.commons.logging.LogFactory;
import org.jspecify.annotations.Nullable;
import org.springframework.util.ClassUtils;
import org.springframework.util.ReflectionUtils;
import org.springframework.util.StringUtils;

/** Validates selected properties of one class, plus its class-level constraints and those on computed getters. */
final class ClassValidator {

    private static final Log LOG = LogFactory.getLog(ClassValidator.class);

    /** Violations come as a set; users should see them in a stable order, a missing value first. */
    private static final Comparator<Violation> ORDER = Comparator.<Violation, String>comparing(
                    violation -> Objects.toString(violation.property(), ""))
            .thenComparing(violation -> !isMissingValue(violation.code()))
            .thenComparing(Violation::code)
            .thenComparing(violation ->
                    Objects.toString(violation.message(), violation.args().toString()));

    private final Class<?> type;
    private final MessageInterpolator interpolator;
    private final Class<?>[] groups;
    private final Set<String> checked = new HashSet<>();
    private final Set<String> computed = new HashSet<>();

    /** The form's name for each property that the validator calls otherwise. */
    private final Map<String, String> renamed = new HashMap<>();

    /** Null when there is nothing to check. */
    private final @Nullable Validator validator;

    ClassValidator(ValidatorFactory factory, Class<?> type, Set<String> properties, @Nullable Class<?> group) {
        this.type = type;
        this.interpolator = factory.getMessageInterpolator();
        this.groups = group == null ? new Class<?>[0] : new Class<?>[] {group};
        BeanDescriptor bean = factory.getValidator().getConstraintsForClass(type);
        for (PropertyDescriptor property : bean.getConstrainedProperties()) {
            String name = property.getPropertyName();
            if (properties.contains(name)) {
                checked.add(name);
                continue;
            }
            properties.stream().filter(own -> Property.isSame(type, own, name)).forEach(own -> renamed.put(name, own));
            if (renamed.containsKey(name)) {
                checked.add(name);
            } else if (!hasField(type, Kotlin.plainName(name))) {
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
                .traversableResolver(new SelectedProperties(checked))
                .messageInterpolator(new StockMessageFilter(factory.getMessageInterpolator()));
        // Hibernate Validator caches a resolver's results in each run, which costs more than calling this one.
        Method caching = ClassUtils.getMethodIfAvailable(
                context.getClass(), "enableTraversableResolverResultCache", boolean.class);
        if (caching != null && caching.trySetAccessible()) {
            ReflectionUtils.invokeMethod(caching, context, false);
        }
        return context.getValidator();
    }

    List<Violation> check(Object bean, boolean isWhole) {
        if (validator == null) {
            return List.of();
        }
        return catching(null, () -> translate(validator.validate(bean, groups), bean), () -> {
            List<Violation> violations = checkEach(validator, bean);
            return violations.isEmpty() && isWhole ? null : violations;
        });
    }

    /** A cross-field constraint often throws on a value that a property's own constraint rejects, such as null. */
    private List<Violation> checkEach(Validator delegate, Object bean) {
        return checked.stream()
                .filter(name -> !computed.contains(name))
                .sorted()
                .flatMap(name ->
                        catching(name, () -> translate(delegate.validateProperty(bean, name, groups), bean), () -> null)
                                .stream())
                .toList();
    }

    /**
     * A constraint that throws counts as violated, unless the fallback has an answer. A declaration error is rethrown,
     * for the developer.
     */
    private List<Violation> catching(
            @Nullable String property, Supplier<List<Violation>> check, Supplier<@Nullable List<Violation>> fallback) {
        try {
            return check.get();
        } catch (ValidationException e) {
            if (e.getClass() != ValidationException.class) {
                throw e;
            }
            List<Violation> violations = fallback.get();
            if (violations != null) {
                return violations;
            }
            LOG.warn("A constraint of " + type.getName() + " threw an exception, so the post is refused", e);
            String blamed = renamed.getOrDefault(property, property);
            return List.of(new Violation(blamed, property == null ? "form.invalid" : "invalid", List.of(), null));
        }
    }

    List<Violation> checkValue(String property, @Nullable Object value) {
        List<Violation> violations = new ArrayList<>();
        for (String name : checked) {
            if (validator != null && renamed.getOrDefault(name, name).equals(property)) {
                violations.addAll(catching(
                        name, () -> translate(validator.validateValue(type, name, value, groups), null), () -> null));
            }
        }
        return violations;
    }

    private List<Violation> translate(Set<? extends ConstraintViolation<?>> found, @Nullable Object bean) {
        if (found.isEmpty()) {
            return List.of();
        }
        List<Violation> violations = new ArrayList<>(found.size());
        for (ConstraintViolation<?> violation : found) {
            String path = path(violation.getPropertyPath());
            boolean classLevel = bean != null && violation.getInvalidValue() == bean;
            boolean formLevel = path.isEmpty() || (!classLevel && computed.contains(path));
            Violation translated = translate(violation, formLevel ? null : renamed.getOrDefault(path, path));
            // Each of @NotNull and @NotBlank has codes of its own.
            if (!violations.contains(translated) || translated.code().equals("required")) {
                violations.add(translated);
            }
        }
        violations.sort(ORDER);
        return violations;
    }

    private Violation translate(ConstraintViolation<?> violation, @Nullable String path) {
        ConstraintMessage message = StockMessageFilter.messageOf(violation);
        FailedConstraint source = new ViolatedConstraint(violation, interpolator);
        if (message == null) {
            return new Violation(
                    path, source.name(), List.of(), violation.getMessage(), quotesValue(violation), source);
        }
        // Diva's messages need a field's label, so a form-level violation gets the generic one.
        return path == null
                ? new Violation(null, "form.invalid", List.of(), null, false, source)
                : new Violation(path, message.code(), message.args(), null, false, source);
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

    private static boolean isMissingValue(String code) {
        return code.equals("required") || code.equals("NotNull") || code.equals("NotBlank") || code.equals("NotEmpty");
    }

    private record SelectedProperties(Set<String> names) implements TraversableResolver {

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
