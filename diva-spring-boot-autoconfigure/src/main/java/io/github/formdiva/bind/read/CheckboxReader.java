package io.github.formdiva.bind.read;

import io.github.formdiva.bind.read.BoundField.Status;
import io.github.formdiva.model.kind.Entered;
import io.github.formdiva.value.InvalidInputException;
import io.github.formdiva.value.WireText;
import java.util.List;

/** Reads one box for yes or no. */
final class CheckboxReader extends FieldReader {

    CheckboxReader(FieldPost post) {
        super(post);
    }

    @Override
    void readEditable() {
        List<String> posted = post.texts();
        if (posted == null) {
            keepInitial();
        }
        boolean wasTicked = state.storedTexts().equals(WireText.TICKED);
        try {
            boolean ticked = posted == null ? wasTicked : take(isTicked(posted), wasTicked);
            entered = Entered.count(ticked ? 1 : 0);
        } catch (InvalidInputException e) {
            fail(e.error());
        }
    }

    private static boolean isTicked(List<String> posted) {
        List<String> texts = WireText.boxTexts(posted);
        boolean ticked = texts.equals(WireText.TICKED);
        if (!ticked && !texts.equals(WireText.UNTICKED) && !texts.get(0).isEmpty()) {
            throw new InvalidInputException("invalid");
        }
        return ticked;
    }

    private boolean take(boolean ticked, boolean wasTicked) {
        List<String> texts = ticked ? WireText.TICKED : WireText.UNTICKED;
        shownTexts = texts;
        set(Status.FILLED, ticked);
        boolean needsFalse =
                mustReplaceNull() || (stored == null && field.defaults().equals(WireText.TICKED));
        if (hasNothingStored() || ticked != wasTicked || needsFalse) {
            accept(assemble(List.of(convert(texts.get(0)))), true);
        }
        return ticked;
    }
}
