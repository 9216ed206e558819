package io.github.formdiva.value;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.net.IDN;
import java.text.Normalizer;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.springframework.web.util.InvalidUrlException;
import org.springframework.web.util.UriComponentsBuilder;
import org.springframework.web.util.UriUtils;

/**
 * The hosts of the URL standard. Spring's parser for it reads only IPv6 here: it refuses names that are newer than
 * Unicode 3.2 and half of the IPv4 numbers, and takes braces for a template.
 */
final class Hosts {

    private static final String FORBIDDEN = " #/:<>?@[\\]^|";
    private static final Pattern IGNORED =
            Pattern.compile("[\\u00AD\\u034F\\u200B\\u2060-\\u2064\\uFE00-\\uFE0F\\uFEFF]");
    private static final Pattern NO_NAME =
            Pattern.compile("[\\p{Cc}\\p{Cs}\\p{Co}\\p{Z}\\uFFFC-\\uFFFF\\p{Cf}&&[^\\u200C\\u200D]]|(?:^|\\.)\\p{M}");

    /** The JDK converts by the rules of 2003, which turn a name with one of these into another name. */
    private static final Pattern MISREAD = Pattern.compile("[\\u00DF\\u1E9E\\u03C2\\u200C\\u200D]");

    private static final Pattern IPV6 = Pattern.compile("\\[[\\p{XDigit}:.]{2,45}]");
    private static final Pattern NUMBER = Pattern.compile("\\d++|0[xX]\\p{XDigit}*+");
    private static final int IPV4_BYTES = 4;

    /** Far more than DNS allows. Normalising a longer run of combining marks would take long. */
    private static final int MAX_UNICODE_LENGTH = 1_000;

    private Hosts() {}

    /** A scheme that browsers do not know has no domain, but any text without the forbidden signs. */
    static boolean isValid(String host, boolean isDomain) {
        if (host.startsWith("[")) {
            return isIpv6(host);
        }
        String name = isDomain ? normalized(decoded(host)) : host;
        if (name == null || name.isEmpty()) {
            return false;
        }
        for (int i = 0; i < name.length(); i++) {
            char c = name.charAt(i);
            if (FORBIDDEN.indexOf(c) >= 0 || (isDomain && (c < ' ' || c == '%' || c == 0x7F))) {
                return false;
            }
        }
        String labels = name.endsWith(".") ? name.substring(0, name.length() - 1) : name;
        int last = labels.lastIndexOf('.') + 1;
        boolean endsInNumber = last < labels.length()
                && labels.charAt(last) <= '9'
                && NUMBER.matcher(labels.substring(last)).matches();
        return !isDomain || !endsInNumber || isIpv4(labels);
    }

    /** A domain in any script, with wide letters and dots made plain. Null if it holds what no name may. */
    private static @Nullable String normalized(String domain) {
        if (isAscii(domain)) {
            return domain;
        } else if (domain.length() > MAX_UNICODE_LENGTH) {
            return null;
        }
        String name = Normalizer.normalize(IGNORED.matcher(domain).replaceAll(""), Normalizer.Form.NFKC)
                .replace('\u3002', '.');
        return NO_NAME.matcher(name).find() ? null : name;
    }

    /** As Punycode, where the JDK can be trusted with it, and else as it is. */
    static String toAscii(String host) {
        String name = decoded(host);
        try {
            return isAscii(name) || MISREAD.matcher(name).find() ? name : IDN.toASCII(name, IDN.ALLOW_UNASSIGNED);
        } catch (IllegalArgumentException e) {
            return name;
        }
    }

    private static boolean isAscii(String text) {
        for (int i = 0; i < text.length(); i++) {
            if (text.charAt(i) > 0x7F) {
                return false;
            }
        }
        return true;
    }

    private static String decoded(String host) {
        try {
            // Older versions of Spring cut the characters beside an escape to one byte.
            return host.indexOf('%') < 0
                    ? host
                    : UriUtils.decode(UriUtils.encode(host, UTF_8).replace("%25", "%"), UTF_8);
        } catch (IllegalArgumentException e) {
            return host;
        }
    }

    /** Up to four numbers, decimal, octal or hexadecimal, of which the last fills the remaining bytes. */
    private static boolean isIpv4(String name) {
        String[] parts = name.split("\\.", IPV4_BYTES);
        try {
            for (int i = 0; i < parts.length; i++) {
                int bytes = i == parts.length - 1 ? IPV4_BYTES - i : 1;
                if (!NUMBER.matcher(parts[i]).matches()
                        || (!parts[i].equalsIgnoreCase("0x") && Long.decode(parts[i]) >= 1L << (Byte.SIZE * bytes))) {
                    return false;
                }
            }
            return true;
        } catch (NumberFormatException e) {
            return false;
        }
    }

    private static boolean isIpv6(String host) {
        try {
            return IPV6.matcher(host).matches()
                    && UriComponentsBuilder.fromUriString("http://" + host, UriComponentsBuilder.ParserType.WHAT_WG)
                                    .build()
                                    .getHost()
                            != null;
        } catch (InvalidUrlException e) {
            return false;
        }
    }
}
