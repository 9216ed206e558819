package io.github.formdiva.bind.read;

import io.github.formdiva.bind.input.FormInput;
import io.github.formdiva.bind.read.BoundField.Status;
import io.github.formdiva.definition.Key;
import io.github.formdiva.error.DataException;
import io.github.formdiva.model.FormField;
import io.github.formdiva.model.WireNames;
import io.github.formdiva.model.kind.Entered;
import io.github.formdiva.model.kind.Kind;
import io.github.formdiva.model.rule.CutText;
import io.github.formdiva.model.rule.TextRules;
import io.github.formdiva.state.FieldState;
import io.github.formdiva.state.FieldState.Flag;
import io.github.formdiva.state.FormContext;
import io.github.formdiva.state.StateLoader;
import io.github.formdiva.value.InputError;
import io.github.formdiva.value.InvalidInputException;
import io.github.formdiva.value.MultiValues;
import io.github.formdiva.value.bean.Aggregates;
import io.github.formdiva.value.bean.PropertyMetadata;
import io.github.formdiva.value.bean.PropertyPath;
import java.util.List;
import java.util.Map;
import org.apache.commons.logging.Log;
import org.apache.commons.logging.LogFactory;
import org.jspecify.annotations.Nullable;

/**
 * Reads one field of one post. This class decides whether the post may change the field at all, and collects the
 * result; a subclass for each kind turns the parameters into a value.
 */
abstract class FieldReader {

    private static final Log LOG = LogFactory.getLog(FieldReader.class);

    final FieldPost post;
    final FormField field;
    final ValueType type;
    FieldState state;

    /** What the rules are to judge. */
    @Nullable
    Entered entered;

    /** What the control is to show, where that is not the state's texts. */
    @Nullable
    List<String> shownTexts;

    @Nullable
    Object stored;

    @Nullable
    Object value;

    @Nullable
    InputError conversionError;

    private int status;

    FieldReader(FieldPost post) {
        this.post = post;
        this.field = post.field;
        this.type = post.type;
        this.state = post.loaded;
        this.stored = state.value();
        this.value = stored;
    }

    /** Reads a field that this user can change, and that is shown. */
    abstract void readEditable();

    BoundField read() {
        if (field.links().postsItsDefault) {
            post.part(WireNames.DEFAULT);
        }
        if (type.identity() == PropertyMetadata.Identity.VERSION) {
            readVersion();
        } else if (!field.isEditable() || type.isFixedId(stored) || isFixedUnmarkedId()) {
            keepInitial();
        } else if (state.isConcealed()) {
            readConcealed();
            return result(List.of()).discarded();
        } else {
            set(Status.EDITABLE, true);
            readEditable();
        }
        return result(List.of());
    }

    /** Such an id counts as assigned where the user is asked for it, or its class says so. A stored one stays. */
    private boolean isFixedUnmarkedId() {
        if (type.identity() != PropertyMetadata.Identity.UNMARKED_ID) {
            return false;
        }
        Aggregates aggregates = context().environment().persistence().aggregates();
        PropertyPath.Destination end = type.destination();
        boolean isAssigned =
                !field.isHidden() || (end != null && end.properties().stream().anyMatch(aggregates::isAssignedId));
        if (!isAssigned && post.formReader.isNew) {
            warnOfLostId();
        }
        Object target = post.formReader.target();
        Object owner = target == null ? null : field.path().ownerIn(target);
        return !isAssigned || !(stored == null || type.isZero(stored) || (owner != null && aggregates.isNew(owner)));
    }

    /** The handler may mean to update that object, and would store a second one. */
    private void warnOfLostId() {
        List<String> posted = post.values();
        boolean isGiven =
                posted != null && !posted.get(0).isBlank() && !posted.get(0).equals("0");
        if (isGiven && post.formReader.postReader.types.isFirstWarning(field)) {
            LOG.warn("Form " + context().form().name() + ": the posted '" + field.name() + "' is ignored for a new"
                    + " object. To edit a stored one, load it and pass it to bind");
        }
    }

    final BoundField result(List<BoundForm> rows) {
        String action = post.action();
        if (WireNames.CHECK.equals(action)) {
            set(Status.LIVE_CHECKED, true);
        } else if (action != null) {
            state = state.withParts(Map.of(WireNames.PRESSED, action));
        }
        List<InputError> errors = post.rejection == null ? List.of() : List.of(post.rejection);
        Kind kind = field.kind();
        boolean showsValue = (status & Status.DIRTY.bit()) != 0 && kind.showsValue() && kind.hasOwnValue();
        FieldState now = state.withParts(echo(post.keptParts))
                .withPosted(showsValue ? value : state.value(), echo(shownTexts != null ? shownTexts : state.texts()));
        return new BoundField(field, now, type, stored, value, status, entered, conversionError, errors, rows);
    }

    /** The texts as the page can afford to show them. What is stored is always shown whole. */
    private List<String> echo(List<String> texts) {
        for (int i = 0; i < texts.size(); i++) {
            if (texts.get(i).length() > TextRules.MAX_LENGTH) {
                int limit = field.count(Key.MAXLENGTH.word(), 0);
                return texts.stream()
                        .map(text -> state.storedTexts().contains(text) ? text : CutText.of(text, limit))
                        .toList();
            }
        }
        return texts;
    }

    private static Map<String, String> echo(Map<String, String> parts) {
        if (!parts.isEmpty()) {
            parts.replaceAll((part, text) -> CutText.of(text, 0));
        }
        return parts;
    }

    /** What was typed into a concealed field comes back with the form, and goes nowhere else. */
    void readConcealed() {
        List<String> posted = post.texts();
        keepInitial();
        if (posted != null) {
            showUnapplied(posted);
        }
    }

    /** The page keeps the posted version, which the optimistic lock compares with the stored one. */
    private void readVersion() {
        boolean isSent = post.name != null && !field.keys().flag(Key.DISABLED, false) && !state.isConcealed();
        if (isSent && !post.formReader.postReader.isLost) {
            List<String> values = post.values();
            showUnapplied(values == null || values.get(0).isEmpty() ? List.of() : values.subList(0, 1));
        }
    }

    /** A new object keeps what its class starts it with, while the form goes on showing the default. */
    final void keepInitial() {
        if (!post.formReader.isNew) {
            return;
        }
        Object initial = post.formReader.initialValue(field);
        if (initial != null) {
            stored = initial;
            value = initial;
            if (!type.isZero(initial)) {
                FieldState loaded = new StateLoader(context(), false).stateOf(field, initial);
                state = new FieldState(
                        initial, loaded.texts(), loaded.texts(), state.flags() | loaded.flags(), state.details());
            }
        }
        showUnapplied(context().defaults(field));
    }

    private void showUnapplied(List<String> texts) {
        state = state.withTexts(texts).with(Flag.NOT_APPLIED);
    }

    /** Sets the value that saving would leave. */
    final void accept(@Nullable Object posted, boolean differs) {
        boolean hasNothingStored = hasNothingStored();
        value = posted;
        set(Status.DIRTY, differs || hasNothingStored);
        set(Status.CHANGED, hasNothingStored ? !Values.isEmpty(posted) : differs);
    }

    /** Notes that there is no value to write. */
    final void fail(InputError error) {
        conversionError = error;
        set(Status.BINDING_FAILED, true);
        state = state.with(Flag.NOT_APPLIED);
    }

    final void set(Status which, boolean on) {
        status = on ? status | which.bit() : status & ~which.bit();
    }

    final FormContext context() {
        return post.formReader.context();
    }

    /** Whether there is no stored value to compare with: the object is new, or the field is not mapped. */
    final boolean hasNothingStored() {
        return post.formReader.isNew || !field.isMapped();
    }

    /** Whether null is stored, but the field or its property asks for something else. */
    final boolean mustReplaceNull() {
        return stored == null && (type.isNotNull() || field.keys().has(Key.EMPTY));
    }

    /** One text as an item of the field's value. Text that does not fit throws {@link InvalidInputException}. */
    final Object convert(String text) {
        try {
            return context().parse(field, text, type.item(), type.destination(), stored);
        } catch (DataException e) {
            throw field.exceptions().cannotRead(e);
        }
    }

    /** The field's value for these items: a collection, the one item, or what blank means. */
    final @Nullable Object assemble(List<?> items) {
        if (type.isSeveral()) {
            return MultiValues.collect(items, type.whole(), type.item());
        } else if (items.size() > 1) {
            throw new InvalidInputException("single");
        } else if (items.size() == 1) {
            return items.get(0);
        }
        String empty = field.keys().text(Key.EMPTY);
        if (empty != null && (!empty.isEmpty() || type.item().isAssignableFrom(String.class))) {
            return empty.isEmpty() ? empty : convert(empty);
        } else if (type.whole().isPrimitive()) {
            throw new InvalidInputException(field.kind().requiredError().code());
        }
        return null;
    }

    /** A page cannot show a password or file again, so it must ask for it again. */
    final void askAgain() {
        set(Status.FILLED, true);
        state = state.with(Flag.ASK_AGAIN);
    }

    /** A secret cannot come back with the form, so it is asked for again once the field shows. */
    final void readConcealedSecret() {
        List<String> texts = post.values();
        boolean wasGiven = (texts != null && !texts.get(0).isBlank())
                || post.files().stream().anyMatch(FormInput::isChosen)
                || (post.values(WireNames.AGAIN) != null && !isTakenBack());
        state = state.with(Flag.ASK_AGAIN, wasGiven);
        keepInitial();
    }

    /** Nothing was entered. That keeps what is stored, unless the page had asked for an earlier entry again. */
    final void readBlankSecret(boolean arrived, String againCode) {
        boolean mayBeLost = !arrived && post.formReader.postReader.truncation() != null;
        if ((mayBeLost || post.values(WireNames.AGAIN) != null) && !isTakenBack()) {
            askAgain();
            fail(InputError.of(againCode));
        } else if (!state.has(Flag.SECRET_STORED)) {
            entered = Entered.count(0);
        }
    }

    /** Whether the user no longer wants what they had entered. */
    boolean isTakenBack() {
        return post.values(WireNames.KEEP) != null;
    }
}
