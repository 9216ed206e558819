package io.github.formdiva.widget.content;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.util.StringUtils;

/**
 * A file's text.
 *
 * @param isGuessed whether it is not Unicode and no encoding was given, so that it was read as {@link #LEGACY}
 */
record FileText(String text, boolean isGuessed) {

    static final Charset LEGACY = Charset.forName("windows-1252");

    /** UTF-32LE comes before UTF-16LE, since its mark starts with the other's. */
    private static final List<Charset> MARKED = Stream.of("UTF-8", "UTF-32LE", "UTF-32BE", "UTF-16LE", "UTF-16BE")
            .map(Charset::forName)
            .toList();

    private static final String MARK = "\uFEFF";
    private static final char REPLACEMENT = '\uFFFD';

    /** What the file shows of itself wins over the given encoding, which is for files that do not. */
    static FileText decode(FileRoot.Content content, @Nullable Charset given) throws UnreadableFile {
        byte[] bytes = content.bytes();
        Charset unicode = MARKED.stream()
                .filter(charset -> startsWith(bytes, MARK.getBytes(charset)))
                .findFirst()
                .orElseGet(() -> unmarkedUtf16(bytes));
        FileText decoded = unicode != null
                ? new FileText(wholeLines(new String(bytes, unicode), content), false)
                : decodeBytewise(content, given);
        if (isBinary(decoded.text)) {
            throw new UnreadableFile("binary", "");
        }
        return new FileText(StringUtils.trimLeadingCharacter(decoded.text, MARK.charAt(0)), decoded.isGuessed);
    }

    private static FileText decodeBytewise(FileRoot.Content content, @Nullable Charset given) {
        // ISO 8859-1 keeps every byte, so a character that the cut has split is gone before UTF-8 is tried.
        byte[] bytes = wholeLines(new String(content.bytes(), StandardCharsets.ISO_8859_1), content)
                .getBytes(StandardCharsets.ISO_8859_1);
        String text = new String(bytes, UTF_8);
        long broken = text.chars().filter(c -> c == REPLACEMENT).count();
        long whole = text.chars().filter(c -> c > Byte.MAX_VALUE).count() - broken;
        // A stray byte shows as one wrong sign, and does not turn a whole UTF-8 file into another encoding.
        if (whole > broken * (given == null ? 2 : 20)) {
            return new FileText(text, false);
        }
        return new FileText(new String(bytes, given != null ? given : LEGACY), given == null && broken > 0);
    }

    /** A NUL alone proves nothing: logs and database exports have stray ones. */
    private static boolean isBinary(String text) {
        long controls = text.chars()
                .filter(c -> c > 0 && c < ' ' && "\t\n\r\f\u001B".indexOf(c) < 0)
                .count();
        return text.indexOf('\0') >= 0 && controls * 100 > text.length();
    }

    /** The first line of a file that was cut is only a piece. */
    private static String wholeLines(String text, FileRoot.Content content) {
        if (!content.isCut()) {
            return text;
        }
        int seam = Math.min(4, text.length());
        int end = text.indexOf('\n', seam);
        return text.substring(end < 0 || end == text.length() - 1 ? seam : end + 1);
    }

    private static boolean startsWith(byte[] bytes, byte[] start) {
        return bytes.length >= start.length && Arrays.equals(bytes, 0, start.length, start, 0, start.length);
    }

    /** Digits, separators and line ends have a zero byte in UTF-16, always on the same side. */
    private static @Nullable Charset unmarkedUtf16(byte[] bytes) {
        int[] zeros = new int[2];
        for (int i = 0; i < bytes.length; i++) {
            zeros[i % 2] += bytes[i] == 0 ? 1 : 0;
        }
        if (bytes.length % 2 != 0 || Math.abs(zeros[0] - zeros[1]) * 20L <= bytes.length) {
            return null;
        }
        return zeros[0] > zeros[1] ? StandardCharsets.UTF_16BE : StandardCharsets.UTF_16LE;
    }
}
