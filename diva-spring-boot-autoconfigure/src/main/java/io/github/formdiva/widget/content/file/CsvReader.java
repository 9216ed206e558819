package io.github.formdiva.widget.content.file;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.jspecify.annotations.Nullable;

/** Parses CSV, detecting its separator. No other class refers to Commons CSV. */
final class CsvReader {

    private static final Pattern SEPARATOR_LINE = Pattern.compile("(?i)\"?sep=([^\"\\r\\n])\"?[,;\\t ]*(?:\\R|\\z)");

    /** The earlier one wins a tie. The comma follows tab and semicolon, since it is also a decimal mark. */
    private static final List<Character> SEPARATORS = List.of('\t', ';', ',', '|');

    private static final int SAMPLE_ROWS = 200;

    private CsvReader() {}

    /** The file's own {@code sep=} line wins over the given separator, and that over a guess. */
    static List<List<String>> records(String text, @Nullable Character given) throws UnreadableFileException {
        Matcher stated = SEPARATOR_LINE.matcher(text);
        boolean isStated = stated.lookingAt();
        String body = isStated ? text.substring(stated.end()) : text;
        char separator = isStated ? stated.group(1).charAt(0) : given != null ? given : guess(body);
        List<List<String>> records = new ArrayList<>();
        long brokenLine = read(body, separator, Integer.MAX_VALUE, records);
        if (brokenLine > 0) {
            throw new UnreadableFileException("quote", String.valueOf(brokenLine + (isStated ? 1 : 0)));
        }
        return records;
    }

    /** The separator under which the most rows have the same number of cells. */
    private static char guess(String text) {
        char best = ',';
        long bestScore = 0;
        for (char separator : SEPARATORS) {
            List<List<String>> sample = new ArrayList<>();
            read(text, separator, SAMPLE_ROWS, sample);
            sample.removeIf(row -> row.stream().allMatch(String::isBlank));
            long score = sample.stream()
                    .filter(row -> row.size() > 1)
                    .collect(Collectors.groupingBy(List::size, Collectors.counting()))
                    .values()
                    .stream()
                    .reduce(0L, Math::max);
            // In a file of one column, a stray semicolon is text.
            boolean isStray = sample.size() > 1
                    && sample.get(0).size() == 1
                    && sample.stream().filter(row -> row.size() > 1).count() < Math.max(2, sample.size() / 4);
            if (score > bestScore && !isStray) {
                best = separator;
                bestScore = score;
            }
        }
        return best;
    }

    /** Adds records up to the limit. Returns the line of the record whose quotes are broken, or 0. */
    private static long read(String text, char separator, int limit, List<List<String>> records) {
        CSVFormat format = CSVFormat.EXCEL
                .builder()
                .setDelimiter(separator)
                .setIgnoreSurroundingSpaces(true)
                .setTrailingData(false)
                .setLenientEof(false)
                .get();
        long line = 1;
        try (CSVParser parser = CSVParser.parse(text, format)) {
            for (CSVRecord record : parser) {
                records.add(record.stream().map(CsvReader::clean).toList());
                line = parser.getCurrentLineNumber() + 1;
                if (records.size() == limit) {
                    break;
                }
            }
            return 0;
        } catch (IOException | UncheckedIOException e) {
            return line;
        }
    }

    private static String clean(String cell) {
        return cell.replace("\r\n", "\n").strip();
    }
}
