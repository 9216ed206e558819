package io.github.formdiva.widget.choice;

import io.github.formdiva.Widget;
import io.github.formdiva.Widget.Option;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.springframework.util.function.SingletonSupplier;

/** Writes a field's options. Those of the definition are escaped once, when they are first shown. */
final class OptionList implements Widget.Slot {

    /** The blocks hold several copies of the markup, so a longer list is not cached. */
    private static final int MAX_KEPT_CHARACTERS = 1_000_000;

    /** A long list is written in pieces, to avoid growing and copying one large buffer. */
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

    /** {@code blank} is the markup of an empty option, which is added unless the list starts with one. */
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
        boolean isLast = index == options.size() - 1;
        if (group != null && (isLast || !group.equals(options.get(index + 1).group()))) {
            out.append(look.closeGroup());
        }
        return out;
    }

    @Override
    @SuppressWarnings("ReferenceEquality") // the cached markup is valid only for the definition's own list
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

    /** Pre-rendered options, joined in blocks of 8, 64, 512 and so on, so that a long list takes only a few writes. */
    private static final class OptionBlocks {

        private static final int BLOCK_BITS = 3;

        private final String[] chosen;

        /** Level 0 holds each option unchosen; each further level joins eight of the one below. */
        private final String[][] levels;

        /** For a list of one block, the whole of it with each option chosen in turn; otherwise empty. */
        private final String[] wholes;

        /** The first position of each text. */
        private final Map<String, Integer> positions = new HashMap<>();

        OptionBlocks(List<Option> options, String[] plain, String[] chosen) {
            this.chosen = chosen;
            this.levels = levels(plain);
            this.wholes = new String[plain.length <= 1 << BLOCK_BITS ? plain.length : 0];
            for (int i = 0; i < wholes.length; i++) {
                String[] all = plain.clone();
                all[i] = chosen[i];
                wholes[i] = String.join("", all);
            }
            for (int i = 0; i < plain.length; i++) {
                positions.putIfAbsent(options.get(i).text(), i);
            }
        }

        private static String[][] levels(String[] plain) {
            List<String[]> levels = new ArrayList<>();
            levels.add(plain);
            String[] below = plain;
            while (below.length > 1) {
                String[] joined = new String[((below.length - 1) >> BLOCK_BITS) + 1];
                for (int i = 0; i < joined.length; i++) {
                    joined[i] = String.join(
                            "",
                            Arrays.copyOfRange(below, i << BLOCK_BITS, Math.min((i + 1) << BLOCK_BITS, below.length)));
                }
                levels.add(joined);
                below = joined;
            }
            return levels.toArray(new String[0][]);
        }

        void write(List<String> texts, Widget.Output out) {
            Integer only = texts.size() == 1 && wholes.length > 0 ? positions.get(texts.get(0)) : null;
            if (only != null) {
                out.markup(wholes[only]);
                return;
            }
            int[] picked = new int[texts.size()];
            for (int i = 0; i < picked.length; i++) {
                picked[i] = positions.getOrDefault(texts.get(i), -1);
            }
            if (picked.length > 2 || (picked.length == 2 && picked[0] > picked[1])) {
                Arrays.sort(picked);
            }
            int next = 0;
            for (int position : picked) {
                if (position >= next) {
                    writePlain(next, position, out);
                    out.markup(chosen[position]);
                    next = position + 1;
                }
            }
            writePlain(next, chosen.length, out);
        }

        private void writePlain(int from, int to, Widget.Output out) {
            int at = from;
            while (at < to) {
                int level = Math.min(Integer.numberOfTrailingZeros(at) / BLOCK_BITS, levels.length - 1);
                while (level > 0 && Math.min(at + (1 << (level * BLOCK_BITS)), chosen.length) > to) {
                    level--;
                }
                out.markup(levels[level][at >> (level * BLOCK_BITS)]);
                at += 1 << (level * BLOCK_BITS);
            }
        }
    }
}
