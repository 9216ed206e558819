package io.github.formdiva.test.browser;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.YearMonth;
import java.time.format.DateTimeFormatter;
import java.util.Locale;
import java.util.regex.Pattern;
import org.jsoup.nodes.Element;

/** What a browser makes of an input's {@code value} attribute: the HTML standard's value sanitisation. */
final class InputValues {

    private static final Pattern NUMBER = Pattern.compile("-?(\\d+(\\.\\d+)?|\\.\\d+)([eE][-+]?\\d+)?");

    private InputValues() {}

    static String sanitised(Element input, String type, String value) {
        String line = value.replaceAll("[\r\n]", "");
        try {
            return switch (type) {
                case "hidden" -> value;
                case "email", "url" -> line.replaceAll("^[ \t\f]+|[ \t\f]+$", "");
                case "number" -> NUMBER.matcher(value).matches() ? value : "";
                case "range" -> range(input, value);
                case "color" -> value.matches("#\\p{XDigit}{6}") ? value.toLowerCase(Locale.ROOT) : "#000000";
                case "date" -> LocalDate.parse(value).getYear() > 0 && !value.startsWith("+") ? value : "";
                case "month" -> YearMonth.parse(value).toString();
                case "week" ->
                    LocalDate.parse(value + "-1", DateTimeFormatter.ISO_WEEK_DATE)
                                            .getYear()
                                    > 0
                            ? value
                            : "";
                case "time" -> LocalTime.parse(value).toNanoOfDay() % 1_000_000 == 0 ? value : "";
                case "datetime-local" ->
                    LocalDateTime.parse(value.replace(' ', 'T')).toString().replaceFirst("(\\.\\d*[1-9])0+$", "$1");
                default -> line;
            };
        } catch (DateTimeException e) {
            return "";
        }
    }

    private static String range(Element input, String value) {
        BigDecimal min = number(input.attr("min"), BigDecimal.ZERO);
        BigDecimal max = number(input.attr("max"), BigDecimal.valueOf(100)).max(min);
        BigDecimal shown = number(value, min.add(max).divide(BigDecimal.valueOf(2)))
                .max(min)
                .min(max);
        if (!input.attr("step").equals("any")) {
            BigDecimal step = number(input.attr("step"), BigDecimal.ONE);
            BigDecimal base = input.hasAttr("min") ? min : number(value, BigDecimal.ZERO);
            BigDecimal below = base.add(
                    shown.subtract(base).divide(step, 0, RoundingMode.FLOOR).multiply(step));
            BigDecimal above = below.add(step);
            boolean aboveIsNearer = above.subtract(shown).compareTo(shown.subtract(below)) <= 0;
            shown = (aboveIsNearer && above.compareTo(max) <= 0) || below.compareTo(min) < 0 ? above : below;
        }
        return shown.stripTrailingZeros().toPlainString();
    }

    private static BigDecimal number(String text, BigDecimal otherwise) {
        return NUMBER.matcher(text).matches() ? new BigDecimal(text) : otherwise;
    }
}
