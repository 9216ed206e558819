package io.github.formdiva.model.kind;

import io.github.formdiva.definition.Key;
import io.github.formdiva.model.rule.Addresses;
import io.github.formdiva.model.rule.BrowserText;
import io.github.formdiva.model.rule.Colors;
import io.github.formdiva.model.rule.TextRules;
import io.github.formdiva.value.InputError;
import io.github.formdiva.value.WebAddresses;
import java.net.URL;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Free text, an email address, a URL or a colour. */
final class TextKind extends TypedKind {

    private final boolean isAddressList;

    TextKind(Definition definition, TextRules rules) {
        super(definition, Holds.VALUE, rules);
        this.isAddressList = type.control() == ControlType.EMAIL && keys.flag(Key.MULTIPLE, false);
    }

    @Override
    @Nullable
    InputError checkValue(String text, Entered entered) {
        boolean isValid = switch (type.control()) {
            case EMAIL -> isAddressList ? parts(text).stream().allMatch(Addresses::isEmail) : Addresses.isEmail(text);
            case URL -> WebAddresses.isUrl(text);
            case COLOR -> entered.isStored() || Colors.isValid(text);
            default -> true;
        };
        return isValid ? null : InputError.of(type.control().htmlName());
    }

    @Override
    List<String> parts(String text) {
        return isAddressList ? Addresses.split(text) : List.of(text);
    }

    @Override
    boolean sanitizesTo(String stored, String posted) {
        return switch (type.control()) {
            case TEXTAREA -> BrowserText.isSame(stored, posted);
            case EMAIL -> Addresses.isSameEmail(stored, posted, isAddressList);
            case URL -> BrowserText.isSame(BrowserText.oneLine(stored).trim(), posted);
            case COLOR -> Colors.isSame(stored, posted);
            default -> super.sanitizesTo(stored, posted);
        };
    }

    @Override
    public @Nullable String correctionHint(String text) {
        boolean isWrong = type.control() == ControlType.COLOR && !Colors.isValid(text);
        return isWrong ? "Write it as in \"#336699\", with the quotes." : null;
    }
}
