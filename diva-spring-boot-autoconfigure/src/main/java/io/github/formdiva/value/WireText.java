package io.github.formdiva.value;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Numbers and booleans as text. Each method gives null for text that is none. */
public final class WireText {

    /** More digits than any real amount has, and few enough that arithmetic on them is instant. */
    public static final int MAX_DIGITS = 400;

    /** The texts of a lone checkbox. */
    public static final List<String> TICKED = List.of("true");

    public static final List<String> UNTICKED = List.of("false");

    private static final Pattern NUMBER = Pattern.compile("[-+]?(?:\\d+(?:\\.\\d+)?|\\.\\d+)(?:[eE][-+]?\\d{1,3})?");

    private static final Map<String, Boolean> BOOLEANS = new HashMap<>(Map.of(
            "true", true, "on", true, "yes", true, "1", true, "false", false, "off", false, "no", false, "0", false));

    private WireText() {}

    public static @Nullable BigDecimal number(String text) {
        int small = digits(text, 0, text.length());
        if (small >= 0) {
            return BigDecimal.valueOf(small);
        } else if (text.length() > MAX_DIGITS || !NUMBER.matcher(text).matches()) {
            return null;
        }
        BigDecimal number = new BigDecimal(text);
        if (Math.abs(number.scale()) > MAX_DIGITS || number.precision() - number.scale() > MAX_DIGITS) {
            return null;
        }
        return number.scale() < 0 ? number.setScale(0, RoundingMode.UNNECESSARY) : number;
    }

    /** A part of the text as a number, if it is one to nine ASCII digits, and else -1. */
    public static int digits(String text, int from, int to) {
        int number = to > from && to - from < 10 ? 0 : -1;
        for (int i = from; number >= 0 && i < to; i++) {
            char c = text.charAt(i);
            number = c >= '0' && c <= '9' ? number * 10 + c - '0' : -1;
        }
        return number;
    }

    /** Whether the value is a whole number of steps away from the base. */
    public static boolean isOnStep(BigDecimal value, BigDecimal base, BigDecimal step) {
        if (value.scale() == 0 && base.scale() == 0 && step.compareTo(BigDecimal.ONE) == 0) {
            return true;
        }
        BigDecimal distance = value.subtract(base);
        return distance.divide(step, 0, RoundingMode.DOWN).multiply(step).compareTo(distance) == 0;
    }

    /** A box's posted texts as {@link #TICKED} or {@link #UNTICKED}; else the empty text, or one that is neither. */
    public static List<String> boxTexts(List<String> posted) {
        boolean ticked = false;
        boolean blank = true;
        for (int i = 0; i < posted.size(); i++) {
            String text = posted.get(i);
            Boolean yes = bool(text.strip());
            if (yes == null && !text.isBlank()) {
                return List.of(text);
            }
            ticked |= Boolean.TRUE.equals(yes);
            blank &= yes == null;
        }
        return blank ? List.of("") : ticked ? TICKED : UNTICKED;
    }

    /** The words that forms, YAML and Spring use for true and false. */
    public static @Nullable Boolean bool(String text) {
        Boolean exact = BOOLEANS.get(text);
        return exact != null ? exact : BOOLEANS.get(text.toLowerCase(Locale.ROOT));
    }
}
