package io.github.formdiva.widget;

import io.github.formdiva.Widget;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Options' markup joined in blocks of 8, 64, 512 and so on, so that a request writes a few around each chosen one. */
final class OptionBlocks {

    private static final int BLOCK_BITS = 3;

    private final String[] chosen;

    /** Level 0 holds each option unchosen; each further level joins eight of the one below. */
    private final String[][] levels;

    /** For a list of one block, the whole of it with each option chosen in turn; otherwise empty. */
    private final String[] wholes;

    /** The first position of each text. */
    private final Map<String, Integer> positions = new HashMap<>();

    OptionBlocks(List<Widget.Option> options, String[] plain, String[] chosen) {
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
                        "", Arrays.copyOfRange(below, i << BLOCK_BITS, Math.min((i + 1) << BLOCK_BITS, below.length)));
            }
            levels.add(joined);
            below = joined;
        }
        return levels.toArray(new String[0][]);
    }

    void write(List<String> texts, Widget.Output out) {
        if (texts.size() == 1 && wholes.length > 0) {
            Integer position = positions.get(texts.get(0));
            out.markup(position == null ? levels[levels.length - 1][0] : wholes[position]);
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
