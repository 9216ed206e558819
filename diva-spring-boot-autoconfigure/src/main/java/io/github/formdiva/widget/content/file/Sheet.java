package io.github.formdiva.widget.content.file;

import java.util.ArrayList;
import java.util.List;

/**
 * The table in a CSV file, without the empty rows and columns that spreadsheets save.
 *
 * @param titles the lines above the header
 * @param header empty when the file has none
 */
record Sheet(List<String> titles, List<String> header, List<List<String>> rows) {

    /**
     * Finds the table among a file's records.
     *
     * @param titleRows the number of non-empty rows above the table; negative to detect it
     */
    static Sheet of(List<List<String>> records, boolean hasHeader, int titleRows) {
        int start = 0;
        List<String> titles = new ArrayList<>();
        int width = records.stream().mapToInt(Sheet::extent).max().orElse(0);
        for (; start < records.size(); start++) {
            List<String> cells = filled(records.get(start));
            if (cells.isEmpty()) {
                continue;
            } else if (titleRows >= 0 ? titles.size() == titleRows : !hasHeader || !isTitle(records, start, width)) {
                break;
            }
            titles.add(String.join(" ", cells));
        }
        List<List<String>> rows = withoutEmptyColumns(records.subList(start, records.size()).stream()
                .filter(row -> extent(row) > 0)
                .toList());
        return hasHeader && !rows.isEmpty()
                ? new Sheet(titles, rows.get(0), rows.subList(1, rows.size()))
                : new Sheet(titles, List.of(), rows);
    }

    /**
     * A title is one cell, or a block followed by an empty row, above a row that is wider. A header has to follow,
     * so only the first few rows can be one.
     */
    private static boolean isTitle(List<List<String>> records, int index, int width) {
        List<String> row = records.get(index);
        int cells = filled(row).size();
        if (extent(row) == width) {
            return false;
        }
        boolean emptyRowSeen = false;
        for (List<String> later : records.subList(index + 1, Math.min(records.size(), index + 12))) {
            int laterCells = filled(later).size();
            if (laterCells > cells) {
                return cells == 1 || emptyRowSeen;
            }
            emptyRowSeen |= laterCells == 0;
        }
        return false;
    }

    private static List<String> filled(List<String> row) {
        return row.stream().filter(cell -> !cell.isBlank()).toList();
    }

    /** The number of cells up to the last one that is filled. */
    private static int extent(List<String> row) {
        int extent = row.size();
        while (extent > 0 && row.get(extent - 1).isBlank()) {
            extent--;
        }
        return extent;
    }

    /** Only leading and trailing ones are removed, so that the others keep their relative positions. */
    private static List<List<String>> withoutEmptyColumns(List<List<String>> rows) {
        int margin = rows.stream()
                .mapToInt(row -> (int) row.stream().takeWhile(String::isBlank).count())
                .min()
                .orElse(0);
        return rows.stream().map(row -> row.subList(margin, extent(row))).toList();
    }
}
