package io.github.formdiva.widget;

import io.github.formdiva.Widget;
import io.github.formdiva.Widget.Option;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.springframework.util.function.SingletonSupplier;

/** Writes a field's options. Those of the definition are escaped once, when they are first shown. */
final class OptionList implements Widget.Slot {

    /** Blocks hold the markup several times over, so a longer list is written anew each time. */
    private static final int MAX_KEPT_CHARACTERS = 1_000_000;

    /** One buffer for a long list would grow to twice its size, and then be copied. */
    private static final int PIECE_CHARACTERS = 8_192;

    /** The markup of one kind of option. */
    interface Look {
        void option(Option option, String id, boolean chosen, StringBuilder out);

        String openGroup(String label);

        String closeGroup();
    }

    private final Widget.Plan plan;
    private final Look look;
    private final String blank;
    private final List<Option> fixed;
    private final SingletonSupplier<Optional<OptionBlocks>> blocks = SingletonSupplier.of(this::compile);

    /** The blank is the markup of an empty option, for a list that does not start with one. */
    OptionList(Widget.Plan plan, Look look, String blank) {
        this.blank = blank;
        this.plan = plan;
        this.look = look;
        this.fixed = plan.options();
    }

    private Optional<OptionBlocks> compile() {
        String[] plain = new String[fixed.size()];
        String[] chosen = new String[fixed.size()];
        UnaryOperator<String> ids = plan.optionIds();
        long characters = 0;
        for (int i = 0; i < plain.length; i++) {
            String id = ids.apply(fixed.get(i).text());
            plain[i] = append(fixed, i, id, false, new StringBuilder()).toString();
            chosen[i] = append(fixed, i, id, true, new StringBuilder()).toString();
            characters += plain[i].length();
            if (characters > MAX_KEPT_CHARACTERS) {
                return Optional.empty();
            }
        }
        return Optional.of(new OptionBlocks(fixed, plain, chosen));
    }

    /** One option, with the start and end of its group where it is the first or last. */
    private StringBuilder append(List<Option> options, int index, String id, boolean isChosen, StringBuilder out) {
        Option option = options.get(index);
        String group = option.group();
        if (index == 0 && !option.text().isEmpty()) {
            out.append(blank);
        }
        if (group != null && (index == 0 || !group.equals(options.get(index - 1).group()))) {
            out.append(look.openGroup(group));
        }
        look.option(option, id, isChosen, out);
        if (group != null
                && (index == options.size() - 1
                        || !group.equals(options.get(index + 1).group()))) {
            out.append(look.closeGroup());
        }
        return out;
    }

    @Override
    @SuppressWarnings("ReferenceEquality") // the very list means that the compiled markup fits
    public void write(Widget.State state, Widget.Output out) {
        OptionBlocks compiled =
                state.options() == fixed && !fixed.isEmpty() ? blocks.obtain().orElse(null) : null;
        if (compiled != null) {
            compiled.write(state.texts(), out);
        } else {
            writeEach(state.options(), state.texts(), out);
        }
    }

    private void writeEach(List<Option> options, List<String> texts, Widget.Output out) {
        StringBuilder markup = new StringBuilder(Math.min(80 * options.size(), PIECE_CHARACTERS + 512));
        markup.append(options.isEmpty() ? blank : "");
        Set<String> wanted = new HashSet<>(texts);
        UnaryOperator<String> ids = plan.optionIds();
        for (int i = 0; i < options.size(); i++) {
            String text = options.get(i).text();
            append(options, i, ids.apply(text), !wanted.isEmpty() && wanted.remove(text), markup);
            if (markup.length() > PIECE_CHARACTERS) {
                out.markup(markup.toString());
                markup.setLength(0);
            }
        }
        out.markup(markup.toString());
    }
}
