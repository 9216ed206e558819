package io.github.formdiva.model.rule;

import java.util.List;
import java.util.Locale;
import org.springframework.util.unit.DataSize;
import org.springframework.util.unit.DataUnit;

/** Sizes of files in messages. */
public final class FileSizes {

    private FileSizes() {}

    /** In the largest unit that states it exactly, as a limit must not be rounded. */
    public static String format(DataSize size) {
        long bytes = size.toBytes();
        for (String unit : List.of("GB", "MB", "KB")) {
            long one = DataSize.of(1, DataUnit.fromSuffix(unit)).toBytes();
            if (bytes > 0 && bytes % one == 0) {
                return bytes / one + " " + unit;
            }
        }
        return bytes + " B";
    }

    /** A file's own size, to about two digits. */
    public static String rounded(long bytes, Locale locale) {
        List<String> units = List.of("B", "KB", "MB", "GB");
        double size = (double) bytes;
        int unit = 0;
        for (; size >= 1024 && unit < units.size() - 1; unit++) {
            size /= 1024;
        }
        java.text.NumberFormat number = java.text.NumberFormat.getNumberInstance(locale);
        number.setMaximumFractionDigits(size < 10 ? 1 : 0);
        return number.format(size) + " " + units.get(unit);
    }
}
