package io.github.formdiva.model.rule;

import io.github.formdiva.definition.Keys;
import io.github.formdiva.definition.Node;
import io.github.formdiva.definition.Nodes;
import io.github.formdiva.value.DisplayFormat;
import io.github.formdiva.value.InvalidInputException;
import io.github.formdiva.value.LocalNumbers;
import io.github.formdiva.value.WireText;
import java.math.BigDecimal;
import java.text.DecimalFormat;
import java.text.NumberFormat;
import java.util.Currency;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * How a money field spells its amounts. Only its control holds the locale's spelling: all else sees plain numbers.
 *
 * @param scale the decimals that an amount is shown and bound with. One that has more is never rounded.
 */
public record Amounts(Currency currency, int scale) {
    public static final String CURRENCY = "currency";

    private static final BigDecimal EXAMPLE = new BigDecimal("1234.5");

    /** Marks the widget whose fields hold amounts. */
    public interface Holder {}

    /** Reports a missing or unknown currency. */
    public static Amounts parse(RuleParser parser, @Nullable BigDecimal step) {
        Currency currency = currency(parser.keys());
        if (currency == null) {
            Node.Entry entry = parser.keys().entry(CURRENCY);
            if (entry == null || Nodes.isNull(entry.value())) {
                parser.report()
                        .add(
                                parser.place(),
                                "A field of type 'money' needs a currency.",
                                "Add one, as in currency: EUR.");
            } else {
                parser.report().wrongValue(entry, "an ISO 4217 code, such as EUR or USD");
            }
            return new Amounts(Currency.getInstance("XXX"), 0);
        }
        int digits = currency.getDefaultFractionDigits();
        // A step of 0.50 or 5 does not change how the currency is written, unless its column holds no more.
        return new Amounts(currency, Math.max(0, step == null ? digits : Math.max(digits, step.scale())));
    }

    /** The currency's smallest unit, or the model's step where that is larger. */
    public static String step(Keys keys, @Nullable String ofModel) {
        Currency currency = currency(keys);
        BigDecimal step = ofModel == null ? null : WireText.number(ofModel);
        if (currency != null && currency.getDefaultFractionDigits() >= 0) {
            BigDecimal unit = BigDecimal.ONE.movePointLeft(currency.getDefaultFractionDigits());
            step = step == null ? unit : step.max(unit);
        }
        return step == null ? "any" : step.toPlainString();
    }

    private static @Nullable Currency currency(Keys keys) {
        try {
            return keys.plain(CURRENCY) instanceof String code
                    ? Currency.getInstance(code.toUpperCase(Locale.ROOT))
                    : null;
        } catch (IllegalArgumentException unknown) {
            return null;
        }
    }

    public Amounts withScale(int other) {
        return new Amounts(currency, other);
    }

    /** What people may type beside the number. */
    public List<String> signs(Locale locale) {
        return List.of(currency.getCurrencyCode(), PastedText.plain(currency.getSymbol(locale)));
    }

    public static boolean isSignFirst(Locale locale) {
        return !(NumberFormat.getCurrencyInstance(locale) instanceof DecimalFormat format)
                || format.toPattern().indexOf('\u00a4') < format.toPattern().indexOf('0');
    }

    /** A plain number as the locale writes it; any other text as it is. */
    public String toLocal(String plain, Locale locale) {
        BigDecimal amount = WireText.number(plain);
        return amount == null ? plain : DisplayFormat.number(scaled(amount), locale);
    }

    /** Text that is no amount, or has two readings, throws {@link InvalidInputException}. */
    public String toPlain(String typed, Locale locale) {
        String text = PastedText.trim(PastedText.plain(typed));
        for (String sign : signs(locale)) {
            text = without(sign, text);
        }
        BigDecimal amount = LocalNumbers.amount(PastedText.trim(text), locale, scale);
        if (amount == null) {
            BigDecimal example = scale == 0 ? new BigDecimal(EXAMPLE.toBigInteger()) : EXAMPLE;
            throw new InvalidInputException("money", toLocal(example.toPlainString(), locale));
        }
        return scaled(amount).toPlainString();
    }

    /** A sign between digits stays, since 12€50 is not 1250. */
    private static String without(String sign, String text) {
        int at = text.indexOf(sign);
        if (at < 0) {
            return text;
        }
        String before = text.substring(0, at);
        String after = text.substring(at + sign.length());
        return after.isEmpty() || before.chars().noneMatch(Character::isDigit) ? before + after : text;
    }

    private BigDecimal scaled(BigDecimal amount) {
        return amount.setScale(Math.max(scale, amount.stripTrailingZeros().scale()));
    }
}
