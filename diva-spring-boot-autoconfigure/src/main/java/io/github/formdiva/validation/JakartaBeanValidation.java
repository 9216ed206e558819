package io.github.formdiva.validation;

import io.github.formdiva.value.BoundedCache;
import io.github.formdiva.value.FailedConstraint;
import io.github.formdiva.value.bean.BeanValidation;
import io.github.formdiva.value.bean.Property;
import io.github.formdiva.value.bean.PropertyMetadata;
import jakarta.validation.ConstraintViolation;
import jakarta.validation.ValidatorFactory;
import jakarta.validation.groups.Default;
import jakarta.validation.metadata.CascadableDescriptor;
import jakarta.validation.metadata.GroupConversionDescriptor;
import jakarta.validation.metadata.PropertyDescriptor;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.util.function.SingletonSupplier;
import org.springframework.validation.ObjectError;

/** Bean Validation, through the application's own validator factory. */
public final class JakartaBeanValidation implements BeanValidation {

    private static final int MAX_VALIDATORS = 2_000;

    private final SingletonSupplier<ValidatorFactory> factory;
    private final BoundedCache<Selection, ClassValidator> validators = new BoundedCache<>(MAX_VALIDATORS, this::create);

    private record Selection(
            Class<?> type,
            Collection<String> properties,
            @Nullable Class<?> group) {}

    /** The supplier is asked once, at the first use. */
    public JakartaBeanValidation(Supplier<ValidatorFactory> factory) {
        this.factory = SingletonSupplier.of(factory);
    }

    @Override
    public void describe(Property property, @Nullable Class<?> group, PropertyMetadata metadata) {
        PropertyDescriptor constraints = constraints(property);
        if (constraints != null) {
            new ConstraintMetadata(
                            property.type(),
                            orDefault(group),
                            metadata,
                            factory.obtain().getMessageInterpolator())
                    .describe(constraints);
        }
    }

    @Override
    public @Nullable Class<?> convertGroup(Property property, @Nullable Class<?> group) {
        PropertyDescriptor constraints = constraints(property);
        if (constraints == null) {
            return group;
        }
        return Stream.concat(
                        Stream.<CascadableDescriptor>of(constraints),
                        constraints.getConstrainedContainerElementTypes().stream())
                .flatMap(cascade -> cascade.getGroupConversions().stream())
                .filter(conversion -> conversion.getFrom() == orDefault(group))
                .<Class<?>>map(GroupConversionDescriptor::getTo)
                .findFirst()
                .orElse(group);
    }

    private @Nullable PropertyDescriptor constraints(Property property) {
        return factory.obtain()
                .getValidator()
                .getConstraintsForClass(property.owner())
                .getConstraintsForProperty(property.name());
    }

    private static Class<?> orDefault(@Nullable Class<?> group) {
        return group != null ? group : Default.class;
    }

    @Override
    public List<Violation> check(
            Object bean, Collection<String> properties, @Nullable Class<?> group, boolean isWhole) {
        Selection selection = new Selection(bean.getClass(), new ArrayList<>(properties), group);
        return validators.get(selection).check(bean, isWhole);
    }

    @Override
    public List<Violation> checkValue(
            Class<?> owner, String property, @Nullable Object value, @Nullable Class<?> group) {
        return validators.get(new Selection(owner, List.of(property), group)).checkValue(property, value);
    }

    @Override
    public boolean quotesValue(ObjectError error) {
        return error.contains(ConstraintViolation.class)
                && ClassValidator.quotesValue(error.unwrap(ConstraintViolation.class));
    }

    @Override
    public @Nullable FailedConstraint sourceOf(ObjectError error) {
        return error.contains(ConstraintViolation.class)
                ? new ViolatedConstraint(
                        error.unwrap(ConstraintViolation.class),
                        factory.obtain().getMessageInterpolator())
                : null;
    }

    private ClassValidator create(Selection selection) {
        return new ClassValidator(
                factory.obtain(), selection.type(), Set.copyOf(selection.properties()), selection.group());
    }
}
