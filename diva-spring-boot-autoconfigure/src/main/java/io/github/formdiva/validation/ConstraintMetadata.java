package io.github.formdiva.validation;

import io.github.formdiva.value.MultiValues;
import io.github.formdiva.value.WireParser;
import io.github.formdiva.value.bean.DecimalSteps;
import io.github.formdiva.value.bean.PropertyMetadata;
import jakarta.validation.MessageInterpolator;
import jakarta.validation.constraints.Pattern.Flag;
import jakarta.validation.metadata.ConstraintDescriptor;
import jakarta.validation.metadata.ContainerDescriptor;
import jakarta.validation.metadata.ElementDescriptor;
import jakarta.validation.metadata.PropertyDescriptor;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.core.ResolvableType;
import org.springframework.core.annotation.AnnotationUtils;
import org.springframework.util.ObjectUtils;

/** Derives a field's type and rules from the Bean Validation constraints on its property. */
final class ConstraintMetadata {

    private static final String COMPOSITION = "org.hibernate.validator.constraints.ConstraintComposition";
    private static final BigDecimal NO_SIZE_LIMIT = BigDecimal.valueOf(Integer.MAX_VALUE);
    private static final BigDecimal NO_RANGE_LIMIT = BigDecimal.valueOf(Long.MAX_VALUE);

    private final PropertyMetadata metadata;
    private final Class<?> group;
    private final boolean text;
    private final boolean multiValued;
    private final boolean integral;
    private final boolean numeric;
    private final List<Constraint> constraints = new ArrayList<>();

    private final MessageInterpolator interpolator;

    /** For each constraint, the one whose message is shown when it fails. */
    private final IdentityHashMap<Constraint, ConstraintDescriptor<?>> reporters = new IdentityHashMap<>();

    ConstraintMetadata(
            ResolvableType type, Class<?> group, PropertyMetadata metadata, MessageInterpolator interpolator) {
        this.interpolator = interpolator;
        this.group = group;
        Class<?> raw = type.toClass();
        this.metadata = metadata;
        this.text = CharSequence.class.isAssignableFrom(raw) || raw == char[].class;
        this.multiValued = MultiValues.isSeveral(type);
        this.integral = WireParser.isWhole(raw);
        this.numeric = integral || WireParser.isFractional(raw);
    }

    void describe(PropertyDescriptor property) {
        inGroup(property).forEach(this::collect);
        property.getConstrainedContainerElementTypes().stream()
                .filter(element -> element.getContainerClass() == Optional.class)
                .forEach(element -> inGroup(element).forEach(this::collect));
        constraints.forEach(this::describeOne);
        patterns(property).forEach(metadata::addPattern);
        if (numeric) {
            for (Constraint digits : named("Digits")) {
                DecimalSteps.limitDecimals(
                        metadata, integral ? 0 : digits.number("fraction").intValue());
            }
        } else if (text) {
            describePattern();
        }
    }

    private Set<ConstraintDescriptor<?>> inGroup(ElementDescriptor element) {
        return element.findConstraints().unorderedAndMatchingGroups(group).getConstraintDescriptors();
    }

    private void collect(ConstraintDescriptor<?> descriptor) {
        collect(descriptor, null);
    }

    /** {@code whole} is the composed constraint that reports this one's failure as its own, or null. */
    private void collect(ConstraintDescriptor<?> descriptor, @Nullable ConstraintDescriptor<?> whole) {
        Constraint constraint = Constraint.of(descriptor);
        ConstraintDescriptor<?> reporter = whole != null ? whole : descriptor;
        constraints.add(constraint);
        reporters.put(constraint, reporter);
        // Composing constraints that are joined by OR, or negated, need not hold individually.
        Class<?> type = descriptor.getAnnotation().annotationType();
        boolean allPartsHold = Arrays.stream(type.getAnnotations())
                .filter(annotation -> annotation.annotationType().getName().equals(COMPOSITION))
                .allMatch(each -> String.valueOf(AnnotationUtils.getValue(each)).equals("AND"));
        if (allPartsHold) {
            descriptor
                    .getComposingConstraints()
                    .forEach(part -> collect(part, reporter.isReportAsSingleViolation() ? reporter : null));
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
            case "NotNull" -> metadata.markNotNull();
            case "NotBlank", "NotEmpty", "AssertTrue" -> metadata.put("required", "true");
            case "Email" -> metadata.put("type", "email");
            case "URL" -> metadata.put("type", "url");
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
        if (!text && !multiValued) {
            return;
        }
        if (min.signum() > 0) {
            metadata.atLeast(text ? "minlength" : "min", min);
        }
        if (max.compareTo(NO_SIZE_LIMIT) < 0) {
            metadata.atMost(text ? "maxlength" : "max", max);
        }
    }

    /** HTML has no exclusive bounds. A decimal has no next value, so only the validator rejects the bound itself. */
    private void describeBound(Constraint.Bound bound) {
        BigDecimal value = integral ? nearestIntegerWithin(bound) : bound.value();
        if (bound.lower()) {
            metadata.atLeast("min", value);
        } else if (value.compareTo(NO_RANGE_LIMIT) != 0) {
            metadata.atMost("max", value);
        }
    }

    private static BigDecimal nearestIntegerWithin(Constraint.Bound bound) {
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
                metadata.put("pattern", portable);
                PatternMessage message =
                        new PatternMessage(Objects.requireNonNull(reporters.get(patterns.get(0))), interpolator);
                if (message.saysWhatIsWanted()) {
                    metadata.patternMessage(message::text);
                }
            }
        }
    }

    /** The regular expressions of Pattern, Email and URL constraints, also composed or on elements. */
    private <E extends ElementDescriptor & ContainerDescriptor> Stream<Pattern> patterns(E element) {
        return Stream.concat(
                inGroup(element).stream().flatMap(ConstraintMetadata::withComposing),
                element.getConstrainedContainerElementTypes().stream().flatMap(this::patterns));
    }

    private static Stream<Pattern> withComposing(ConstraintDescriptor<?> descriptor) {
        return Stream.concat(
                patternOf(Constraint.of(descriptor)),
                descriptor.getComposingConstraints().stream().flatMap(ConstraintMetadata::withComposing));
    }

    private static Stream<Pattern> patternOf(Constraint constraint) {
        if (constraint.name().isEmpty()
                || !(constraint.attributes().get("regexp") instanceof String regexp)
                || regexp.equals(".*")
                || !(constraint.attributes().get("flags") instanceof Flag[] flags)) {
            return Stream.empty();
        }
        try {
            return Stream.of(Pattern.compile(
                    regexp, Stream.of(flags).mapToInt(Flag::getValue).reduce(0, (one, other) -> one | other)));
        } catch (PatternSyntaxException e) {
            // The validator reports it.
            return Stream.empty();
        }
    }
}
