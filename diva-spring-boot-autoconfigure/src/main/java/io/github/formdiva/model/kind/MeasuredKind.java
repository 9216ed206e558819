package io.github.formdiva.model.kind;

import io.github.formdiva.definition.Key;
import io.github.formdiva.i18n.FormTexts;
import io.github.formdiva.model.rule.Amounts;
import io.github.formdiva.model.rule.RelativeTime;
import io.github.formdiva.model.rule.RuleParser;
import io.github.formdiva.model.rule.TextRules;
import io.github.formdiva.value.InputError;
import io.github.formdiva.value.Syntax;
import io.github.formdiva.value.WireParser;
import io.github.formdiva.value.WireText;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.math.RoundingMode;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A number, amount, range, date or time, with {@code min}, {@code max} and {@code step} in the unit of its syntax. */
final class MeasuredKind extends TypedKind {

    private static final BigDecimal RANGE_MAX = BigDecimal.valueOf(100);
    private static final BigDecimal HALF = new BigDecimal("0.5");
    private static final BigDecimal SECONDS_A_DAY = BigDecimal.valueOf(86_400);

    /** Chromium keeps no more digits of a range's value. */
    private static final MathContext RANGE_DIGITS = new MathContext(15);

    /** Java reads these in a time, and a browser drops the whole value. */
    private static final Pattern NO_BROWSER_TIME = Pattern.compile("t|\\.(\\d{4}|$)");

    /** The lowest number that a column's precision allows. */
    private static final Pattern ALL_NINES = Pattern.compile("-0?[9.]+");

    /** From a {@code min} more steps away than this, a browser counts too roughly to see a decimal too many. */
    private static final BigDecimal MOST_STEPS = BigDecimal.TEN.pow(15);

    private final @Nullable BigDecimal min;
    private final @Nullable BigDecimal max;
    private final @Nullable BigDecimal step;
    private final boolean stepIsFromModel;
    private final boolean minIsFromModel;
    private final boolean isRange;
    private final @Nullable RelativeTime movingMin;
    private final @Nullable RelativeTime movingMax;
    private final @Nullable Amounts amounts;

    MeasuredKind(Definition definition, TextRules rules) {
        super(definition, Holds.VALUE, rules);
        RuleParser parser = definition.parser();
        BigDecimal lowest = type.isCounted() ? null : parser.bound(Key.MIN, syntax());
        this.max = type.isCounted() ? null : parser.bound(Key.MAX, syntax());
        this.step = type.isCounted() ? null : parser.step();
        this.stepIsFromModel = definition.fromModel().contains(Key.STEP);
        this.minIsFromModel = definition.fromModel().contains(Key.MIN);
        // Steps count from 'min', and nobody means steps of 0.05 to start at -999.99.
        this.min = lowest != null
                        && step != null
                        && minIsFromModel
                        && ALL_NINES.matcher(lowest.toPlainString()).matches()
                ? lowest.divide(step, 0, RoundingMode.CEILING).multiply(step)
                : lowest;
        this.isRange = type.control() == ControlType.RANGE;
        this.movingMin = type.isCounted() ? null : RelativeTime.parse(keys.text(Key.MIN), syntax());
        this.movingMax = type.isCounted() ? null : RelativeTime.parse(keys.text(Key.MAX), syntax());
        Amounts money = type.isMoney() ? Amounts.parse(parser, step) : null;
        this.amounts =
                money != null && stepIsFromModel && step != null ? money.withScale(Math.max(0, step.scale())) : money;
        // A time's range may pass midnight.
        if ((isReversed(min, max) || isAlwaysReversed()) && syntax() != Syntax.TIME) {
            parser.reject(Key.MIN, "Write a value that is not above 'max'.");
        }
    }

    @Override
    public @Nullable String attribute(Key rule) {
        if ((rule == Key.MIN && movingMin != null) || (rule == Key.MAX && movingMax != null)) {
            return null;
        } else if (rule != Key.MIN || !minIsFromModel || min == null || step == null) {
            return super.attribute(rule);
        }
        boolean isTooFar = !isRange
                && min.negate().compareTo(step.multiply(MOST_STEPS)) > 0
                && WireText.isOnStep(min, BigDecimal.ZERO, step);
        return isTooFar ? null : min.toPlainString();
    }

    private static boolean isReversed(@Nullable BigDecimal lowest, @Nullable BigDecimal highest) {
        return lowest != null && highest != null && lowest.compareTo(highest) > 0;
    }

    /** Tried on the first day of a short and of a long month. */
    private boolean isAlwaysReversed() {
        RelativeTime from = movingMin;
        RelativeTime to = movingMax;
        return from != null
                && to != null
                && Stream.of(LocalDateTime.of(2001, 2, 1, 0, 0), LocalDateTime.of(2003, 7, 1, 0, 0))
                        .allMatch(
                                now -> isReversed(measure(from.text(now, syntax())), measure(to.text(now, syntax()))));
    }

    private @Nullable BigDecimal measure(@Nullable String text) {
        return text == null ? null : syntax().measure(text);
    }

    @Override
    public boolean hasMovingBounds() {
        return movingMin != null || movingMax != null;
    }

    @Override
    public Bounds boundsAt(LocalDateTime now, List<String> stored) {
        BigDecimal kept = stored.isEmpty() ? null : measure(stored.get(0));
        String lowest = movingMin == null ? attribute(Key.MIN) : onStep(movingMin.text(now, syntax()));
        String highest = movingMax == null ? attribute(Key.MAX) : movingMax.text(now, syntax());
        return new Bounds(
                movingMin != null && isReversed(measure(lowest), kept) ? null : lowest,
                movingMax != null && isReversed(kept, measure(highest)) ? null : highest);
    }

    @Override
    public String defaultAt(String text, LocalDateTime now) {
        RelativeTime moving = RelativeTime.parse(text, syntax());
        return moving == null ? text : onStep(moving.text(now, syntax()));
    }

    /** Steps count from 'min', and quarters of an hour must not start at whatever minute it is. */
    private String onStep(String lowest) {
        BigDecimal seconds = measure(lowest);
        if (step == null || seconds == null || !syntax().hasTime() || step.compareTo(SECONDS_A_DAY) > 0) {
            return lowest;
        }
        long next = seconds.divide(step, 0, RoundingMode.CEILING).multiply(step).longValue();
        // A time must not wrap round to the start of the day.
        boolean wraps = syntax() == Syntax.TIME && next >= SECONDS_A_DAY.longValue();
        return wraps
                ? lowest
                : Objects.requireNonNull(syntax().format(LocalDateTime.ofEpochSecond(next, 0, ZoneOffset.UTC)));
    }

    @Override
    public @Nullable Amounts amounts() {
        return amounts;
    }

    @Override
    public @Nullable String display(String text, boolean hasStoredSecret, FormTexts texts) {
        return amounts == null ? null : amounts.toLocal(text, texts.locale());
    }

    @Override
    public boolean allowsFractions() {
        return keys.has(Key.STEP) && (step == null || step.stripTrailingZeros().scale() > 0);
    }

    @Override
    public @Nullable InputError checkSyntax(String text, boolean isStored, Class<?> wanted) {
        InputError error = super.checkSyntax(text, isStored, wanted);
        if (error != null || isStored || syntax().measure(text) != null) {
            return error;
        }
        return InputError.of(syntax() == Syntax.NUMBER && WireParser.isWhole(wanted) ? "integer" : syntax().code());
    }

    @Override
    @Nullable
    InputError checkValue(String text, Entered entered) {
        LocalDateTime now = entered.now();
        Bounds moved = now == null ? null : boundsAt(now, entered.isStored() ? entered.texts() : List.of());
        BigDecimal lowest = moved != null ? measure(moved.min()) : min == null && isRange ? BigDecimal.ZERO : min;
        BigDecimal highest = moved != null ? measure(moved.max()) : max == null && isRange ? RANGE_MAX : max;
        BigDecimal measure = lowest == null && highest == null && step == null ? null : syntax().measure(text);
        if (measure == null) {
            return null;
        }
        boolean low = lowest != null && measure.compareTo(lowest) < 0;
        boolean high = highest != null && measure.compareTo(highest) > 0;
        // Bounds that time has moved past each other leave nothing, and do not wrap round.
        if (isReversed(min, max) ? low && high : low || high) {
            Key key = low ? Key.MIN : Key.MAX;
            String limit = Objects.requireNonNullElse(
                    moved == null ? attribute(key) : low ? moved.min() : moved.max(),
                    Objects.requireNonNull(low ? lowest : highest).toPlainString());
            return syntax() == Syntax.NUMBER
                    ? InputError.of(key.word(), amounts == null ? limit : amounts.toLocal(limit, entered.locale()))
                    : InputError.of(key.word() + ".date", limit.replace('T', ' '));
        }
        if (step == null || (movingMin != null && entered.isStored())) {
            return null;
        }
        return checkStep(
                measure, step, movingMin != null ? lowest : amounts != null && stepIsFromModel ? null : min, entered);
    }

    private @Nullable InputError checkStep(
            BigDecimal measure, BigDecimal size, @Nullable BigDecimal start, Entered entered) {
        if (WireText.isOnStep(measure, Objects.requireNonNullElse(start, BigDecimal.ZERO), size)) {
            return null;
        } else if (stepIsFromModel) {
            // The model's step stands for a number of decimals, and a stored value fits its column already.
            if (entered.isStored() || WireText.isOnStep(measure, BigDecimal.ZERO, size)) {
                return null;
            }
        } else if (start == null && !entered.initial().isEmpty() && (amounts == null || entered.isStored())) {
            // Without 'min', a browser counts steps from the value in the markup.
            BigDecimal base = syntax().measure(entered.initial().get(0));
            if (base != null && WireText.isOnStep(measure, base, size)) {
                return null;
            }
        }
        BigDecimal unit = size.stripTrailingZeros();
        if (amounts != null && stepIsFromModel && unit.compareTo(BigDecimal.ONE) == 0) {
            return InputError.of("integer");
        }
        return stepIsFromModel && unit.scale() > 0 && unit.unscaledValue().equals(BigInteger.ONE)
                ? InputError.of("step.decimals", unit.scale())
                : InputError.of(
                        "step",
                        amounts == null
                                ? size.toPlainString()
                                : amounts.toLocal(size.toPlainString(), entered.locale()));
    }

    @Override
    boolean sanitizesTo(String stored, String posted) {
        if (isRange) {
            return isSnapped(stored, posted);
        } else if (amounts != null) {
            return syntax().isSameMeasure(stored, posted);
        } else if (syntax() == Syntax.NUMBER) {
            return posted.isEmpty() && browserNumber(stored) == null;
        }
        LocalDateTime before = NO_BROWSER_TIME.matcher(stored).find() ? null : syntax().moment(stored);
        return before == null ? posted.isEmpty() : before.equals(syntax().moment(posted));
    }

    private static @Nullable BigDecimal browserNumber(String text) {
        BigDecimal number = text.startsWith("+") ? null : WireText.number(text);
        return number == null || Double.isInfinite(number.doubleValue()) ? null : number;
    }

    /** A range moves its value between its bounds, and onto the nearest step. */
    private boolean isSnapped(String stored, String posted) {
        BigDecimal after = WireText.number(posted);
        if (after == null) {
            return false;
        }
        BigDecimal lowest = Objects.requireNonNullElse(min, BigDecimal.ZERO);
        BigDecimal highest = Objects.requireNonNullElse(max, RANGE_MAX).max(lowest);
        BigDecimal before = browserNumber(stored);
        BigDecimal wanted = before != null ? before : lowest.add(highest).multiply(HALF);
        BigDecimal shown = wanted.max(lowest).min(highest);
        // Without 'step', only a whole value is rendered with the browser's own step of 1.
        BigDecimal size = keys.has(Key.STEP) || stored.indexOf('.') >= 0 ? step : BigDecimal.ONE;
        boolean same =
                after.compareTo(shown) == 0 || (shown.scale() > 0 && after.compareTo(shown.round(RANGE_DIGITS)) == 0);
        if (size == null || same) {
            return same;
        }
        BigDecimal base = min == null && before != null ? before : lowest;
        BigDecimal steps = shown.subtract(base).add(size.multiply(HALF)).divide(size, 0, RoundingMode.FLOOR);
        BigDecimal snapped = base.add(steps.multiply(size));
        if (snapped.compareTo(highest) > 0) {
            snapped = snapped.subtract(size);
        } else if (snapped.compareTo(lowest) < 0) {
            snapped = snapped.add(size);
        }
        return after.compareTo(snapped) == 0;
    }
}
