package io.github.formdiva.validation;

import io.github.formdiva.value.Facts;
import io.github.formdiva.value.Shapes;
import io.github.formdiva.value.Steps;
import io.github.formdiva.value.WireParser;
import jakarta.validation.groups.Default;
import jakarta.validation.metadata.ConstraintDescriptor;
import jakarta.validation.metadata.ElementDescriptor;
import jakarta.validation.metadata.PropertyDescriptor;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.springframework.core.ResolvableType;
import org.springframework.core.annotation.AnnotationUtils;
import org.springframework.util.ObjectUtils;

/** What the constraints on one property mean for its field. */
final class ConstraintFacts {

    private static final String COMPOSITION = "org.hibernate.validator.constraints.ConstraintComposition";
    private static final BigDecimal NO_SIZE_LIMIT = BigDecimal.valueOf(Integer.MAX_VALUE);
    private static final BigDecimal NO_RANGE_LIMIT = BigDecimal.valueOf(Long.MAX_VALUE);

    private final Facts facts;
    private final boolean text;
    private final boolean several;
    private final boolean whole;
    private final boolean numeric;
    private final List<Constraint> constraints = new ArrayList<>();

    ConstraintFacts(ResolvableType type, Facts facts) {
        Class<?> raw = type.toClass();
        this.facts = facts;
        this.text = CharSequence.class.isAssignableFrom(raw) || raw == char[].class;
        this.several = Shapes.isSeveral(type);
        this.whole = WireParser.isWhole(raw);
        this.numeric = whole || WireParser.isFractional(raw);
    }

    void describe(PropertyDescriptor property) {
        collectDefaultGroup(property);
        property.getConstrainedContainerElementTypes().stream()
                .filter(element -> element.getContainerClass() == Optional.class)
                .forEach(this::collectDefaultGroup);
        constraints.forEach(this::describeOne);
        ConstraintPatterns.of(property).forEach(facts::addPattern);
        if (numeric) {
            named("Digits")
                    .forEach(digits -> Steps.limitDecimals(
                            facts, whole ? 0 : digits.number("fraction").intValue()));
        } else if (text) {
            describePattern();
        }
    }

    private void collectDefaultGroup(ElementDescriptor element) {
        element.findConstraints()
                .unorderedAndMatchingGroups(Default.class)
                .getConstraintDescriptors()
                .forEach(this::collect);
    }

    private void collect(ConstraintDescriptor<?> descriptor) {
        constraints.add(Constraint.of(descriptor));
        // Parts joined by OR, or negated, are no rules by themselves.
        boolean allPartsHold = Arrays.stream(
                        descriptor.getAnnotation().annotationType().getAnnotations())
                .filter(annotation -> annotation.annotationType().getName().equals(COMPOSITION))
                .allMatch(composition ->
                        String.valueOf(AnnotationUtils.getValue(composition)).equals("AND"));
        if (allPartsHold) {
            descriptor.getComposingConstraints().forEach(this::collect);
        }
    }

    private List<Constraint> named(String name) {
        return constraints.stream()
                .filter(constraint -> constraint.name().equals(name))
                .toList();
    }

    /** Range needs no case: it is composed of Min and Max. */
    private void describeOne(Constraint constraint) {
        switch (constraint.name()) {
            case "NotNull" -> facts.markNotNull();
            case "NotBlank", "NotEmpty", "AssertTrue" -> facts.put("required", "true");
            case "Email" -> facts.put("type", "email");
            case "URL" -> facts.put("type", "url");
            case "Size", "Length" -> describeSize(constraint.number("min"), constraint.number("max"));
            default -> {
                Constraint.Bound bound = constraint.bound();
                if (numeric && bound != null) {
                    describeBound(bound);
                }
            }
        }
    }

    private void describeSize(BigDecimal min, BigDecimal max) {
        if (!text && !several) {
            return;
        }
        if (min.signum() > 0) {
            facts.atLeast(text ? "minlength" : "min", min);
        }
        if (max.compareTo(NO_SIZE_LIMIT) < 0) {
            facts.atMost(text ? "maxlength" : "max", max);
        }
    }

    /** HTML has no exclusive bound. A fraction has no next value, so the validator is left to refuse the bound. */
    private void describeBound(Constraint.Bound bound) {
        BigDecimal value = whole ? nearestWholeWithin(bound) : bound.value();
        if (bound.lower()) {
            facts.atLeast("min", value);
        } else if (value.compareTo(NO_RANGE_LIMIT) != 0) {
            facts.atMost("max", value);
        }
    }

    private static BigDecimal nearestWholeWithin(Constraint.Bound bound) {
        BigDecimal nearest = bound.value().setScale(0, bound.lower() ? RoundingMode.CEILING : RoundingMode.FLOOR);
        boolean excluded = !bound.inclusive() && nearest.compareTo(bound.value()) == 0;
        return excluded ? nearest.add(BigDecimal.valueOf(bound.lower() ? 1 : -1)) : nearest;
    }

    private void describePattern() {
        // URL is composed of a Pattern that allows anything.
        List<Constraint> patterns = named("Pattern").stream()
                .filter(pattern -> !pattern.text("regexp").equals(".*"))
                .toList();
        if (patterns.size() == 1
                && ObjectUtils.isEmpty(patterns.get(0).attributes().get("flags"))) {
            String portable = BrowserPattern.from(patterns.get(0).text("regexp"));
            if (portable != null) {
                facts.put("pattern", portable);
            }
        }
    }
}
