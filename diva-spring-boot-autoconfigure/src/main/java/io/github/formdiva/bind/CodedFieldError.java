package io.github.formdiva.bind;

import io.github.formdiva.bind.read.BoundField;
import io.github.formdiva.bind.read.BoundForm.Located;
import io.github.formdiva.value.InputError;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.TypeMismatchException;
import org.springframework.context.support.DefaultMessageSourceResolvable;
import org.springframework.util.ClassUtils;
import org.springframework.validation.DefaultMessageCodesResolver;
import org.springframework.validation.FieldError;
import org.springframework.validation.MessageCodesResolver;

/**
 * One of Diva's errors with Spring's usual codes and arguments beside its own code. The codes are made when they are
 * asked for, since that takes longer than finding the error.
 */
final class CodedFieldError extends FieldError {

    private static final long serialVersionUID = 1L;

    private static final MessageCodesResolver CODES = new DefaultMessageCodesResolver();

    private final transient InputError error;
    private final transient Located located;
    private final transient Class<?> root;
    private final transient boolean listsOwnCode;

    CodedFieldError(
            String objectName,
            Class<?> root,
            Located located,
            InputError error,
            @Nullable String message,
            boolean listsOwnCode) {
        super(
                objectName,
                located.name(),
                typed(located),
                located.field().is(BoundField.Status.BINDING_FAILED),
                new String[] {ownCode(error)},
                null,
                message);
        this.error = error;
        this.root = root;
        this.located = located;
        this.listsOwnCode = listsOwnCode;
        wrap(error);
    }

    private static @Nullable Object typed(Located located) {
        List<String> texts = located.field().state().texts();
        return texts.size() > 1 ? texts.toArray(String[]::new) : texts.isEmpty() ? null : texts.get(0);
    }

    static String ownCode(InputError error) {
        return InputError.publicCode(error.code());
    }

    /** The codes that Spring's binder and validators would have given it, the most specific first. */
    String[] springCodes() {

        List<String> kinds = new ArrayList<>();
        error.sources().forEach(source -> kinds.add(source.name()));
        if (error.rule().equals("required")) {
            kinds.add("required");
        }
        // A text that is too long, or a missing file, is refused before any conversion.
        if (isBindingFailure()
                && located.field().field().kind().showsValue()
                && !List.of("maxlength", "pattern").contains(error.rule())) {
            kinds.add(TypeMismatchException.ERROR_CODE);
        }
        // Spring names an attribute after its class, unless it is told otherwise.
        String usualName = ClassUtils.getShortNameAsProperty(root);
        Class<?> type = located.field().type().whole();
        return kinds.stream()
                .flatMap(kind -> Stream.concat(
                        Stream.of(CODES.resolveMessageCodes(kind, getObjectName(), getField(), type))
                                .filter(code -> code.startsWith(kind + "." + getObjectName() + ".")),
                        Stream.of(CODES.resolveMessageCodes(kind, usualName, getField(), type))))
                .distinct()
                .toArray(String[]::new);
    }

    @Override
    public String[] getCodes() {
        List<String> codes = new ArrayList<>(List.of(springCodes()));
        if (listsOwnCode || codes.isEmpty()) {
            codes.remove(getCode());
            codes.add(getCode());
        }
        return codes.toArray(String[]::new);
    }

    @Override
    public Object[] getArguments() {
        String[] names = {getObjectName() + "." + getField(), getField()};
        Stream<Object> attributes = error.sources().stream().limit(1).flatMap(source -> source.arguments().stream());
        return Stream.concat(Stream.of(new DefaultMessageSourceResolvable(names, getField())), attributes)
                .toArray();
    }

    /** The message is finished, and a {@code MessageFormat} would drop its apostrophes. */
    @Override
    public boolean shouldRenderDefaultMessage() {
        return false;
    }

    /** A session stores an error without the submission behind it. */
    private Object writeReplace() {
        return new Stored(this);
    }

    private static final class Stored extends FieldError {

        private static final long serialVersionUID = 1L;

        Stored(FieldError error) {
            super(
                    error.getObjectName(),
                    error.getField(),
                    error.getRejectedValue(),
                    error.isBindingFailure(),
                    error.getCodes(),
                    error.getArguments(),
                    error.getDefaultMessage());
        }

        @Override
        public boolean shouldRenderDefaultMessage() {
            return false;
        }
    }
}
