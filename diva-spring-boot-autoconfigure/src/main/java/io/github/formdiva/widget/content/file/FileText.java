package io.github.formdiva.widget.content.file;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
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
 * @param damagedIn the encoding that it was read in, if some bytes do not fit that
 */
record FileText(String text, boolean isGuessed, @Nullable Charset damagedIn) {

    static final Charset LEGACY = Charset.forName("windows-1252");

    /** UTF-32LE comes before UTF-16LE, since its byte order mark starts with the other's. */
    private static final List<Charset> BOM_CHARSETS = Stream.of("UTF-8", "UTF-32LE", "UTF-32BE", "UTF-16LE", "UTF-16BE")
            .map(Charset::forName)
            .toList();

    private static final String BOM = "\uFEFF";
    private static final char REPLACEMENT = '\uFFFD';

    FileText(String text, boolean isGuessed) {
        this(text, isGuessed, null);
    }

    /** An encoding that is detected from the bytes wins over the given one, which is the fallback. */
    static FileText decode(FileRoot.Content content, @Nullable Charset given) throws UnreadableFileException {
        byte[] bytes = content.bytes();
        Charset unicode = BOM_CHARSETS.stream()
                .filter(charset -> startsWith(bytes, BOM.getBytes(charset)))
                .findFirst()
                .orElseGet(() -> utf16WithoutBom(bytes));
        FileText decoded = unicode != null
                ? of(wholeLines(new String(bytes, unicode), content), bytes, unicode, false)
                : decodeUtf8OrLegacy(content, given);
        if (isBinary(decoded.text)) {
            throw new UnreadableFileException("binary", "");
        }
        return new FileText(
                StringUtils.trimLeadingCharacter(decoded.text, BOM.charAt(0)), decoded.isGuessed, decoded.damagedIn);
    }

    private static FileText of(String text, byte[] bytes, Charset charset, boolean isGuessed) {
        boolean isDamaged = !isGuessed && text.indexOf(REPLACEMENT) >= 0 && !fits(bytes, charset);
        return isDamaged ? new FileText(text, false, charset) : new FileText(text, isGuessed);
    }

    /** A file may hold a replacement character of its own, so only the decoder can tell. */
    private static boolean fits(byte[] bytes, Charset charset) {
        try {
            charset.newDecoder().decode(ByteBuffer.wrap(bytes));
            return true;
        } catch (CharacterCodingException e) {
            return false;
        }
    }

    private static FileText decodeUtf8OrLegacy(FileRoot.Content content, @Nullable Charset given) {
        // ISO 8859-1 keeps every byte, so a character split by truncation is dropped before UTF-8 is tried.
        byte[] bytes = wholeLines(new String(content.bytes(), StandardCharsets.ISO_8859_1), content)
                .getBytes(StandardCharsets.ISO_8859_1);
        String text = new String(bytes, UTF_8);
        long invalid = text.chars().filter(c -> c == REPLACEMENT).count();
        long valid = text.chars().filter(c -> c > Byte.MAX_VALUE).count() - invalid;
        // A stray byte becomes one replacement character, and does not make a UTF-8 file count as another encoding.
        if (valid > invalid * (given == null ? 2 : 20) || (invalid > 0 && fits(bytes, UTF_8))) {
            return of(text, bytes, UTF_8, false);
        }
        Charset other = given != null ? given : LEGACY;
        return of(new String(bytes, other), bytes, other, given == null && invalid > 0);
    }

    /** A NUL alone proves nothing: logs and database exports have stray ones. */
    private static boolean isBinary(String text) {
        long controls = text.chars()
                .filter(c -> c > 0 && c < ' ' && "\t\n\r\f\u001B".indexOf(c) < 0)
                .count();
        return text.indexOf('\0') >= 0 && controls * 100 > text.length();
    }

    /** Drops the first line of a truncated file, which is incomplete. */
    private static String wholeLines(String text, FileRoot.Content content) {
        if (!content.isTruncated()) {
            return text;
        }
        int tailStart = Math.min(4, text.length());
        int end = text.indexOf('\n', tailStart);
        return text.substring(end < 0 || end == text.length() - 1 ? tailStart : end + 1);
    }

    private static boolean startsWith(byte[] bytes, byte[] start) {
        return bytes.length >= start.length && Arrays.equals(bytes, 0, start.length, start, 0, start.length);
    }

    /** Digits, separators and line ends have a zero byte in UTF-16, always on the same side. */
    private static @Nullable Charset utf16WithoutBom(byte[] bytes) {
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
