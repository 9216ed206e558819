package io.github.formdiva.model.rule;

import io.github.formdiva.value.InvalidInputException;
import java.util.regex.Pattern;

/** Runs the patterns of one step of a request on a shared budget, so that no posted text keeps them busy. */
public final class RegexBudget {

    private static final long READS_A_REQUEST = 5_000_000;
    private static final long READS_A_CHARACTER = 20;

    private long reads = READS_A_REQUEST;

    /** Throws an {@link InvalidInputException} when the answer would cost too much. */
    public boolean matches(Pattern pattern, String text) {
        reads += READS_A_CHARACTER * (text.length() + 1);
        try {
            return pattern.matcher(new Counted(text)).matches();
        } catch (StackOverflowError e) {
            // Java's matcher recurses for each repetition of a group.
            throw new InvalidInputException("pattern");
        }
    }

    private final class Counted implements CharSequence {

        private final String text;

        Counted(String text) {
            this.text = text;
        }

        @Override
        public char charAt(int index) {
            if (--reads < 0) {
                throw new InvalidInputException("pattern");
            }
            return text.charAt(index);
        }

        @Override
        public int length() {
            return text.length();
        }

        @Override
        public CharSequence subSequence(int start, int end) {
            return new Counted(text.substring(start, end));
        }

        @Override
        public String toString() {
            return text;
        }
    }
}
