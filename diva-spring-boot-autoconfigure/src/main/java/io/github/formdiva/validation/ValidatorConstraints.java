package io.github.formdiva.validation;

import io.github.formdiva.value.BoundedCache;
import io.github.formdiva.value.Constraints;
import io.github.formdiva.value.Facts;
import io.github.formdiva.value.Property;
import jakarta.validation.ConstraintViolation;
import jakarta.validation.ValidatorFactory;
import jakarta.validation.metadata.PropertyDescriptor;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.springframework.util.function.SingletonSupplier;
import org.springframework.validation.ObjectError;

/** Bean Validation, through the application's own validator factory. */
public final class ValidatorConstraints implements Constraints {

    private static final int MAX_CHECKERS = 2_000;

    private final SingletonSupplier<ValidatorFactory> factory;
    private final BoundedCache<Selection, Checker> checkers = new BoundedCache<>(MAX_CHECKERS);

    private record Selection(Class<?> type, Set<String> properties) {}

    /** The supplier is asked once, at the first use. */
    public ValidatorConstraints(Supplier<ValidatorFactory> factory) {
        this.factory = SingletonSupplier.of(factory);
    }

    @Override
    public void describe(Property property, Facts facts) {
        PropertyDescriptor constraints = factory.obtain()
                .getValidator()
                .getConstraintsForClass(property.owner())
                .getConstraintsForProperty(property.name());
        if (constraints != null) {
            new ConstraintFacts(property.type(), facts).describe(constraints);
        }
    }

    @Override
    public List<Violation> check(Object bean, Set<String> properties) {
        return checker(bean.getClass(), properties).check(bean);
    }

    @Override
    public List<Violation> checkValue(Class<?> owner, String property, @Nullable Object value) {
        return checker(owner, Set.of(property)).checkValue(property, value);
    }

    @Override
    public boolean quotesValue(ObjectError error) {
        return error.contains(ConstraintViolation.class)
                && Checker.quotesValue(error.unwrap(ConstraintViolation.class));
    }

    private Checker checker(Class<?> type, Set<String> properties) {
        Checker known = checkers.get(new Selection(type, properties));
        if (known != null) {
            return known;
        }
        Set<String> fixed = Set.copyOf(properties);
        return checkers.put(new Selection(type, fixed), new Checker(factory.obtain(), type, fixed));
    }
}
