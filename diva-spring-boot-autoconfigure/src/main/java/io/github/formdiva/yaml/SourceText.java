package io.github.formdiva.yaml;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.springframework.core.io.Resource;
import org.yaml.snakeyaml.reader.StreamReader;

/** The characters of a YAML file, decoded strictly so that no byte is ever misread. */
public final class SourceText {

    private static final int MAX_BYTES = Limits.MEGABYTES * 1024 * 1024;

    /** The line breaks that SnakeYAML counts. */
    private static final Pattern LINE_BREAK = Pattern.compile("\r\n|[\r\n\u0085\u2028\u2029]");

    private final String text;
    private @Nullable List<String> lines;

    private SourceText(String text) {
        this.text = text;
    }

    public static SourceText read(Resource resource) throws IOException {
        byte[] bytes;
        try (InputStream in = resource.getInputStream()) {
            bytes = in.readNBytes(MAX_BYTES + 1);
        }
        if (bytes.length > MAX_BYTES) {
            throw new UnreadableYamlException(
                    0, "The file is larger than " + Limits.MEGABYTES + " MB.", "Split it into several files.");
        }
        String text = withoutByteOrderMarks(decode(bytes));
        requirePrintable(text);
        return new SourceText(text);
    }

    String text() {
        return text;
    }

    /** The line with this number, counted from 1, or "" past the end of the text. */
    String line(int number) {
        if (lines == null) {
            lines = List.of(LINE_BREAK.split(text, -1));
        }
        return number >= 1 && number <= lines.size() ? lines.get(number - 1) : "";
    }

    boolean isIndentedWithTab(int number) {
        String line = line(number);
        return !line.isBlank()
                && line.lastIndexOf('\t', line.length() - line.stripLeading().length()) >= 0;
    }

    private static String decode(byte[] bytes) {
        Charset charset = charsetOf(bytes);
        CharBuffer decoded = CharBuffer.allocate(bytes.length);
        boolean failed = charset.newDecoder()
                .decode(ByteBuffer.wrap(bytes), decoded, true)
                .isError();
        decoded.flip();
        if (failed) {
            throw new UnreadableYamlException(
                    lastLineOf(decoded),
                    "The file is not valid " + charset.name()
                            + ": it is damaged, or was saved in a legacy code page such as Windows-1252.",
                    "Save the file as UTF-8.");
        }
        return decoded.toString();
    }

    /** YAML 1.2, section 5.2: a byte order mark tells the encoding, or else the zeros around the first character. */
    private static Charset charsetOf(byte[] bytes) {
        if (bytes.length >= 4) {
            int first = ByteBuffer.wrap(bytes).getInt();
            if (first >>> 16 == 0) {
                return Charset.forName("UTF-32BE");
            }
            if ((first & 0xFFFF) == 0) {
                return Charset.forName("UTF-32LE");
            }
        }
        if (bytes.length >= 2) {
            char first = ByteBuffer.wrap(bytes).getChar();
            if (first == 0xFEFF || bytes[0] == 0) {
                return StandardCharsets.UTF_16BE;
            }
            if (first == 0xFFFE || bytes[1] == 0) {
                return StandardCharsets.UTF_16LE;
            }
        }
        return StandardCharsets.UTF_8;
    }

    /** Concatenated files have a byte order mark at the start of later lines too. */
    private static String withoutByteOrderMarks(String text) {
        return text.indexOf('\uFEFF') < 0 ? text : text.replaceAll("(?m)^\uFEFF+", "");
    }

    private static void requirePrintable(String text) {
        int index = 0;
        while (index < text.length()) {
            int character = text.codePointAt(index);
            if (!StreamReader.isPrintable(character)) {
                throw new UnreadableYamlException(
                        lastLineOf(text.substring(0, index)),
                        "YAML does not allow the control character U+%04X.".formatted(character),
                        "Remove it, and save the file as UTF-8.");
            }
            index += Character.charCount(character);
        }
    }

    private static int lastLineOf(CharSequence text) {
        return (int) LINE_BREAK.matcher(text).results().count() + 1;
    }
}
