package io.github.formdiva.widget;

import io.github.formdiva.Widget;
import io.github.formdiva.Widget.Option;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;

/**
 * Writes a field's options. Those of the definition are escaped once and joined in blocks of 8, 64, 512 and so on, so
 * that a request writes a few blocks around each chosen option.
 */
final class OptionList implements Widget.Slot {

    private static final int BLOCK_BITS = 3;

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
    private final String[] chosen;

    /** Level 0 holds each option unchosen; each further level joins eight of the one below. */
    private final String[][] levels;

    /** The first position of each text. */
    private final Map<String, Integer> positions = new HashMap<>();

    /** The blank is the markup of an empty option, for a list that does not start with one. */
    OptionList(Widget.Plan plan, Look look, String blank) {
        this.blank = blank;
        this.plan = plan;
        this.look = look;
        this.fixed = plan.options();
        this.chosen = new String[fixed.size()];
        String[] plain = new String[fixed.size()];
        UnaryOperator<String> ids = plan.optionIds();
        for (int i = 0; i < plain.length; i++) {
            String id = ids.apply(fixed.get(i).text());
            plain[i] = append(fixed, i, id, false, new StringBuilder()).toString();
            chosen[i] = append(fixed, i, id, true, new StringBuilder()).toString();
            positions.putIfAbsent(fixed.get(i).text(), i);
        }
        this.levels = levels(plain);
    }

    private static String[][] levels(String[] plain) {
        List<String[]> levels = new ArrayList<>();
        levels.add(plain);
        String[] below = plain;
        while (below.length > 1) {
            String[] joined = new String[((below.length - 1) >> BLOCK_BITS) + 1];
            for (int i = 0; i < joined.length; i++) {
                joined[i] = String.join(
                        "", Arrays.copyOfRange(below, i << BLOCK_BITS, Math.min((i + 1) << BLOCK_BITS, below.length)));
            }
            levels.add(joined);
            below = joined;
        }
        return levels.toArray(new String[0][]);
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
        List<String> texts = state.texts();
        if (state.options() != fixed || chosen.length == 0) {
            out.markup(other(state.options(), texts));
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

    private String other(List<Option> options, List<String> texts) {
        StringBuilder out = new StringBuilder(80 * options.size()).append(options.isEmpty() ? blank : "");
        Set<String> wanted = new HashSet<>(texts);
        UnaryOperator<String> ids = plan.optionIds();
        for (int i = 0; i < options.size(); i++) {
            String text = options.get(i).text();
            append(options, i, ids.apply(text), !wanted.isEmpty() && wanted.remove(text), out);
        }
        return out.toString();
    }
}
