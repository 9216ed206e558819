package io.github.formdiva.model.kind;

import io.github.formdiva.Widget;
import io.github.formdiva.definition.Key;
import io.github.formdiva.definition.Keys;
import io.github.formdiva.i18n.FormTexts;
import io.github.formdiva.model.rule.Amounts;
import io.github.formdiva.model.rule.BrowserText;
import io.github.formdiva.model.rule.ItemCount;
import io.github.formdiva.model.rule.RegexBudget;
import io.github.formdiva.model.rule.RuleParser;
import io.github.formdiva.value.InputError;
import io.github.formdiva.value.InvalidInputException;
import io.github.formdiva.value.Syntax;
import java.time.LocalDateTime;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * All that differs between types of field, apart from their markup: the rules, the attributes that follow from them,
 * and the reader. Other code asks a kind what to do, and never which kind it is. The defaults here fit one labelled
 * control with a visible value.
 */
public abstract sealed class Kind
        permits TypedKind, CheckboxKind, ChoiceKind, FileKind, RowsKind, ButtonKind, LayoutKind, ContentKind {

    final FieldType type;
    final Keys keys;
    private final Definition definition;
    private final Appearance appearance;
    private final Holds holds;
    private final Syntax syntax;
    private final ItemCount items;
    private final boolean required;
    private final boolean hasOptions;
    private final boolean searchesOptions;

    /** What a kind is made from. {@code authored} holds the attributes of {@code extra} and {@code attributes}. */
    record Definition(
            FieldType type,
            RuleParser parser,
            Map<String, String> authored,
            Set<Key> fromModel,
            @Nullable String patternAttribute) {}

    /** A reader for each kind that is posted. */
    public interface Readers<R> {

        R text(TypedKind kind);

        R password(TypedKind kind);

        R checkbox();

        R choice();

        R file(FileKind kind);

        R rows();

        R button();
    }

    /** What a kind's fields stand for. */
    enum Holds {
        VALUE,
        /** A value that no page can show. */
        SECRET,
        ROWS,
        /** Only the fact that it was pressed. */
        COMMAND,
        OTHER_FIELDS,
        CONTENT
    }

    Kind(Definition definition, Holds holds) {
        this(definition, holds, true);
    }

    Kind(Definition definition, Holds holds, boolean maxCountsItems) {
        this.holds = holds;
        this.type = definition.type();
        this.keys = definition.parser().keys();
        this.definition = definition;
        this.appearance = new Appearance(type);
        this.syntax = type.syntax();
        this.required = keys.flag(Key.REQUIRED, false);
        this.hasOptions = type.has(Widget.Trait.OPTIONS);
        this.searchesOptions = type.has(Widget.Trait.SEARCH);
        int most = hasOptions ? Integer.MAX_VALUE : ItemCount.MAX;
        this.items =
                type.isCounted() ? ItemCount.parse(definition.parser(), maxCountsItems, most) : new ItemCount(0, most);
    }

    // What it holds

    /** Whether it is posted at all, unlike layout and content. */
    public final boolean isInput() {
        return holds != Holds.OTHER_FIELDS && holds != Holds.CONTENT;
    }

    /** Whether its value comes from a property, and goes back to it. */
    public final boolean hasProperty() {
        return isInput() && !isCommand();
    }

    /** Whether it is posted only to tell the handler something, and holds no data. */
    public final boolean isCommand() {
        return holds == Holds.COMMAND;
    }

    /** Whether other fields stand inside it. */
    public final boolean holdsFields() {
        return holds == Holds.OTHER_FIELDS || repeatsFields();
    }

    /** Whether its {@code fields} and {@code hidden} repeat for each element of a list. */
    public final boolean repeatsFields() {
        return holds == Holds.ROWS;
    }

    /** Whether its widget reads the data itself, and so must run before the transaction ends. */
    public final boolean rendersData() {
        return holds == Holds.CONTENT;
    }

    /** Whether it has a control and a value of its own. */
    public final boolean hasOwnValue() {
        return isInput() && !holdsFields();
    }

    /** Whether its value may appear in a page, a message or a log. */
    public final boolean showsValue() {
        return holds != Holds.SECRET;
    }

    /** Whether a draft may hold what is posted for it. A file waits in the store, but a password never does. */
    public final boolean mayBeKept() {
        return showsValue() || appearance.needsMultipart();
    }

    public final boolean hasOptions() {
        return hasOptions;
    }

    /** Whether its options are too many to load, and are searched. */
    public final boolean searchesOptions() {
        return searchesOptions;
    }

    /** Whether it becomes another kind in a call that passes options for it. */
    public boolean changesWithOptions() {
        return false;
    }

    public final Syntax syntax() {
        return syntax;
    }

    /** The end of the keys of messages that suit this kind better: {@code date} for {@code past.date}. */
    public @Nullable String errorVariant() {
        return hasOptions() ? "choice" : syntax == Syntax.DATE ? "date" : null;
    }

    // Loading

    /** The control's texts for the text of a stored value. */
    public List<String> texts(String stored) {
        return stored.isEmpty() ? List.of() : List.of(stored);
    }

    /** The value that its widget sees. */
    public @Nullable Object valueForWidget(@Nullable Object value) {
        return showsValue() ? value : null;
    }

    /** The objects in a stored value that each get a row. */
    public List<Object> rows(Object value) {
        return List.of();
    }

    /** The control's texts for the definition's {@code default}. */
    public List<String> defaults(List<String> declared) {
        return showsValue() ? declared : List.of();
    }

    /** One of those texts at this time, which differs if it counts from today or now. */
    public String defaultAt(String text, LocalDateTime now) {
        return text;
    }

    /** The texts of this field that a {@code show_when} means by those that it names. */
    public List<String> conditionTexts(List<String> named) {
        return named;
    }

    /** Its texts as a condition compares them with another field's. */
    public List<String> comparable(List<String> texts) {
        return texts;
    }

    /** How it spells amounts; null unless it holds money. */
    public @Nullable Amounts amounts() {
        return null;
    }

    // Reading

    /** The reader for this kind; null for layout and content, which are not posted. */
    public <R> @Nullable R reader(Readers<R> readers) {
        return null;
    }

    /** Whether a browser posts these texts for a control that showed the stored ones and was left alone. */
    public final boolean isUntouched(List<String> stored, List<String> posted) {
        if (stored.size() <= 1 && posted.size() <= 1) {
            return comesBackAs(stored.isEmpty() ? "" : stored.get(0), posted.isEmpty() ? "" : posted.get(0));
        }
        // A list may come back with an empty control for one more entry.
        List<String> before = stored.stream().filter(text -> !text.isBlank()).toList();
        List<String> after = posted.stream().filter(text -> !text.isBlank()).toList();
        return before.size() == after.size()
                && IntStream.range(0, before.size()).allMatch(i -> comesBackAs(before.get(i), after.get(i)));
    }

    private boolean comesBackAs(String stored, String posted) {
        return stored.equals(posted)
                || (type.isHidden() ? BrowserText.isSame(stored, posted) : sanitizesTo(stored, posted));
    }

    /** Whether the control's value sanitization turns the one text into the other. */
    boolean sanitizesTo(String stored, String posted) {
        return BrowserText.isSame(BrowserText.oneLine(stored), posted);
    }

    /** Whether a value that was a whole number may be given a fraction, where no property declares its class. */
    public boolean allowsFractions() {
        return keys.has(Key.STEP);
    }

    // Rules

    public final ItemCount items() {
        return items;
    }

    public final boolean isRequired() {
        return required;
    }

    /** The error for an empty field that is required. */
    public InputError requiredError() {
        return InputError.of("required");
    }

    /** The first rule that is broken, or null. A pattern that takes too long throws {@link InvalidInputException}. */
    public @Nullable InputError check(Entered entered, RegexBudget budget) {
        return checkCount(entered.count());
    }

    /** Whether {@code min} or {@code max} counts from today or now. */
    public boolean hasMovingBounds() {
        return false;
    }

    /** Those bounds at this time, without one that the stored value has come to break. */
    public Bounds boundsAt(LocalDateTime now, List<String> stored) {
        return new Bounds(attribute(Key.MIN), attribute(Key.MAX));
    }

    /** Whether {@link #check} runs this very pattern. */
    public boolean checks(Pattern pattern) {
        return false;
    }

    @Nullable
    InputError checkCount(int count) {
        return count == 0 && required ? requiredError() : items.check(count, required);
    }

    /** How to correct a text of the definition, such as the default, that the control cannot hold; null if it can. */
    public @Nullable String correctionHint(String text) {
        return syntax.isMeasured() && syntax.measure(text) == null ? "Write it as in " + syntax.example() + "." : null;
    }

    // Markup

    /** The function gives {@link #attribute}, or what takes its place in one request. */
    public final RuleAttributes attributes(Function<Key, @Nullable String> texts) {
        return new RuleAttributes(type, keys, definition.authored(), texts);
    }

    /** The text of a rule as a browser needs it, or null if the browser gets none. */
    public @Nullable String attribute(Key rule) {
        return rule == Key.PATTERN ? definition.patternAttribute() : keys.text(rule);
    }

    public final Appearance appearance() {
        return appearance;
    }

    public LabelPosition labelPosition() {
        return LabelPosition.BEFORE;
    }

    /** Whether the user types its one value, which only the server can then convert. */
    public boolean isFreeText() {
        return false;
    }

    /** What the read-only page shows in place of the value; null to show the value. */
    public @Nullable String display(String text, boolean hasStoredSecret, FormTexts texts) {
        return null;
    }

    /** The code of the message that says that a value is stored which the page cannot show, or null. */
    public @Nullable String storedNotice() {
        return null;
    }

    /** The largest file that it takes, in bytes; 0 without such a rule. */
    public long maxFileSize() {
        return 0;
    }

    /** How many parameters a full post has. {@code options} is negative when none are declared. */
    public long parameterCount(int options, long parametersInRow) {
        if (!type.isMultiple()) {
            return 1;
        }
        return 1 + (hasOptions() && options >= 0 ? Math.min(items.max(), options) : items.expected());
    }
}
