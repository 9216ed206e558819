package io.github.formdiva.sample.page;

import java.util.ArrayList;
import java.util.List;
import org.yaml.snakeyaml.LoaderOptions;
import org.yaml.snakeyaml.reader.StreamReader;
import org.yaml.snakeyaml.scanner.Scanner;
import org.yaml.snakeyaml.scanner.ScannerImpl;
import org.yaml.snakeyaml.tokens.Token;

/** Cuts YAML into pieces to colour, with the scanner that parses it. */
public final class Highlighter {

    /** A piece of the text. Its kind is key, value, comment or syntax. */
    public record Span(String kind, String text) {}

    private Highlighter() {}

    static List<Span> spans(String yaml) {
        Scanner scanner = new ScannerImpl(new StreamReader(yaml), new LoaderOptions().setProcessComments(true));
        List<Span> spans = new ArrayList<>();
        int done = 0;
        boolean afterKeyMark = false;
        while (!scanner.checkToken(Token.ID.StreamEnd)) {
            Token token = scanner.getToken();
            Token.ID id = token.getTokenId();
            // The scanner counts code points.
            int start = yaml.offsetByCodePoints(0, token.getStartMark().getIndex());
            int end = yaml.offsetByCodePoints(0, token.getEndMark().getIndex());
            if ((id == Token.ID.Scalar || id == Token.ID.Comment) && start >= done) {
                String kind = id == Token.ID.Comment ? "comment" : afterKeyMark ? "key" : "value";
                spans.add(new Span("syntax", yaml.substring(done, start)));
                spans.add(new Span(kind, yaml.substring(start, end)));
                done = end;
            }
            afterKeyMark = id == Token.ID.Key;
        }
        spans.add(new Span("syntax", yaml.substring(done)));
        return spans;
    }
}
