package io.github.formdiva.model.kind;

import io.github.formdiva.Theme;
import io.github.formdiva.Widget;
import io.github.formdiva.definition.Key;
import java.net.URL;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** HTML's controls, and what the standard allows on each. A widget names one in {@link Widget.Plan#control}. */
public enum ControlType {
    TEXT,
    SEARCH,
    URL,
    TEL,
    EMAIL,
    PASSWORD,
    TEXTAREA,
    NUMBER,
    RANGE,
    DATE,
    MONTH,
    WEEK,
    TIME,
    DATETIME_LOCAL,
    COLOR,
    CHECKBOX,
    RADIO,
    SELECT,
    FILE,
    HIDDEN,
    SUBMIT,
    RESET,
    IMAGE,
    BUTTON,
    /** Any other element, such as a layout's {@code fieldset}. */
    OTHER;

    private static final Map<String, ControlType> BY_NAME =
            Arrays.stream(values()).collect(Collectors.toMap(ControlType::htmlName, type -> type));
    private static final Set<ControlType> ONE_LINE = EnumSet.range(TEXT, PASSWORD);
    private static final Set<ControlType> MEASURED = EnumSet.range(NUMBER, DATETIME_LOCAL);
    private static final Set<ControlType> BUTTONS = EnumSet.range(SUBMIT, BUTTON);

    private final String htmlName = name().toLowerCase(Locale.ROOT).replace('_', '-');

    public static ControlType of(String htmlName) {
        return BY_NAME.getOrDefault(htmlName, OTHER);
    }

    String htmlName() {
        return htmlName;
    }

    /** Whether it is an {@code input} element. */
    public boolean isInput() {
        return this != TEXTAREA && this != SELECT && this != BUTTON && this != OTHER;
    }

    /** Whether it has a name, and is posted. */
    public boolean isPosted() {
        return this != OTHER;
    }

    public boolean isHidden() {
        return this == HIDDEN;
    }

    public boolean isButton() {
        return BUTTONS.contains(this);
    }

    public boolean isTickable() {
        return this == CHECKBOX || this == RADIO;
    }

    public boolean isAddress() {
        return this == EMAIL || this == URL || this == TEL;
    }

    /** Whether what it holds reads from left to right in every language. */
    public boolean isLeftToRight() {
        return isAddress() || this == NUMBER;
    }

    public boolean ignoresReadonly() {
        return isButton() || isTickable() || this == SELECT || this == RANGE || this == COLOR || this == FILE;
    }

    /** Whether it posts a value of its own when it is given none. */
    boolean isNeverEmpty() {
        return this == RANGE || this == COLOR;
    }

    /** Whether the attribute of this key applies. */
    public boolean takes(Key key) {
        return switch (key) {
            case MIN, MAX, STEP -> MEASURED.contains(this);
            case MINLENGTH, MAXLENGTH -> countsCharacters();
            case PATTERN -> ONE_LINE.contains(this);
            case PLACEHOLDER -> countsCharacters() || MEASURED.contains(this) || this == COLOR;
            case ACCEPT -> this == FILE;
            case MULTIPLE -> this == SELECT || this == FILE || this == EMAIL;
            case INPUT_CLASS -> this != BUTTON;
            default -> false;
        };
    }

    /** Whether its length and width are measured in characters. */
    public boolean countsCharacters() {
        return ONE_LINE.contains(this) || this == TEXTAREA;
    }

    public @Nullable String widthAttribute() {
        return this == IMAGE ? "width" : this == TEXTAREA ? "cols" : countsCharacters() ? "size" : null;
    }

    public @Nullable String heightAttribute() {
        return this == IMAGE ? "height" : this == TEXTAREA ? "rows" : this == SELECT ? "size" : null;
    }

    /** Whether its accessible name is its {@code alt}. */
    public boolean takesAlt() {
        return this == IMAGE;
    }

    public Theme.Part themePart() {
        return switch (this) {
            case SELECT -> Theme.Part.SELECT;
            case RANGE -> Theme.Part.RANGE;
            case COLOR -> Theme.Part.COLOR;
            case CHECKBOX, RADIO -> Theme.Part.CHECK;
            default -> isButton() ? Theme.Part.BUTTON : Theme.Part.INPUT;
        };
    }
}
