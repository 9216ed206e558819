package io.github.formdiva.zoo;

import java.math.BigDecimal;
import java.util.List;
import java.util.Random;
import java.util.function.Function;

/** Generators of what a user enters. Most values are good, so that several edits together are often valid. */
public final class Values {

    private static final List<String> SYLLABLES = List.of("ka", "Lo", "mü", "ø", "'n", "<b>", "&", "東", "7", "a b");

    private Values() {}

    /** A text of at most this length; at times none, or one that is a character too long. */
    public static Function<Random, String> text(int most) {
        return mostly(random -> word(random, most), null, "x".repeat(most), "x".repeat(most + 1));
    }

    /** A number in this range; at times one just outside it. */
    public static Function<Random, Integer> number(int least, int most) {
        return mostly(random -> random.nextInt(least, most + 1), least - 1, most + 1);
    }

    /** An amount with up to two decimals; at times a negative one. */
    public static Function<Random, BigDecimal> amount() {
        return mostly(random -> BigDecimal.valueOf(random.nextInt(1, 900), random.nextInt(3)), new BigDecimal("-1"));
    }

    @SafeVarargs
    public static <V> Function<Random, V> oneOf(V... values) {
        return random -> values[random.nextInt(values.length)];
    }

    @SafeVarargs
    public static <V> Function<Random, V> mostly(Function<Random, V> usual, V... others) {
        return random -> random.nextInt(4) > 0 ? usual.apply(random) : others[random.nextInt(others.length)];
    }

    private static String word(Random random, int most) {
        var word = new StringBuilder("w");
        for (int i = random.nextInt(2, 5); i > 0; i--) {
            word.append(SYLLABLES.get(random.nextInt(SYLLABLES.size())));
        }
        return word.substring(0, Math.min(most, word.length())).strip();
    }
}
