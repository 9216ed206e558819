package io.github.formdiva.validation;

import jakarta.validation.constraints.Pattern.Flag;
import jakarta.validation.groups.Default;
import jakarta.validation.metadata.ConstraintDescriptor;
import jakarta.validation.metadata.ContainerDescriptor;
import jakarta.validation.metadata.ElementDescriptor;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;
import java.util.stream.Stream;

/** The regular expressions in a property's constraints: of Pattern, Email and URL, on elements too, however composed. */
final class ConstraintPatterns {

    private ConstraintPatterns() {}

    static <E extends ElementDescriptor & ContainerDescriptor> Stream<Pattern> of(E element) {
        return Stream.concat(
                element.findConstraints().unorderedAndMatchingGroups(Default.class).getConstraintDescriptors().stream()
                        .flatMap(ConstraintPatterns::withParts),
                element.getConstrainedContainerElementTypes().stream().flatMap(ConstraintPatterns::of));
    }

    private static Stream<Pattern> withParts(ConstraintDescriptor<?> descriptor) {
        return Stream.concat(
                own(Constraint.of(descriptor)),
                descriptor.getComposingConstraints().stream().flatMap(ConstraintPatterns::withParts));
    }

    private static Stream<Pattern> own(Constraint constraint) {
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
