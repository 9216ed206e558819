package io.github.formdiva.web;

import static java.nio.charset.StandardCharsets.UTF_8;

import jakarta.servlet.ServletOutputStream;
import jakarta.servlet.WriteListener;
import jakarta.servlet.http.HttpServletResponse;
import jakarta.servlet.http.HttpServletResponseWrapper;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.charset.Charset;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.springframework.http.MediaType;

/** Buffers a view's output, and keeps the view from setting the real response's status or type, or committing it. */
final class CapturedResponse extends HttpServletResponseWrapper {

    private final StringWriter characters = new StringWriter();
    private final PrintWriter writer = new PrintWriter(characters);
    private final ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    private Charset charset = UTF_8;

    CapturedResponse(HttpServletResponse response) {
        super(response);
    }

    String text() {
        return characters + bytes.toString(charset);
    }

    @Override
    public PrintWriter getWriter() {
        return writer;
    }

    @Override
    public ServletOutputStream getOutputStream() {
        return new ServletOutputStream() {
            @Override
            public void write(int b) {
                bytes.write(b);
            }

            @Override
            public void write(byte[] source, int offset, int length) {
                bytes.write(source, offset, length);
            }

            @Override
            public boolean isReady() {
                return true;
            }

            @Override
            public void setWriteListener(WriteListener listener) {
                throw new IllegalStateException("A fragment is rendered synchronously");
            }
        };
    }

    /** Makes a JSP view include its page; a forward would close the response. */
    @Override
    public boolean isCommitted() {
        return true;
    }

    @Override
    public String getCharacterEncoding() {
        return charset.name();
    }

    @Override
    public void setCharacterEncoding(@Nullable String encoding) {
        charset = encoding == null ? UTF_8 : Charset.forName(encoding);
    }

    @Override
    public void setCharacterEncoding(@Nullable Charset encoding) {
        charset = encoding == null ? UTF_8 : encoding;
    }

    @Override
    public void setContentType(@Nullable String type) {
        Charset named = type == null ? null : MediaType.parseMediaType(type).getCharset();
        charset = named != null ? named : charset;
    }

    @Override
    public void setContentLength(int length) {}

    @Override
    public void setContentLengthLong(long length) {}

    @Override
    public void setLocale(Locale locale) {}

    @Override
    public void setStatus(int status) {}

    @Override
    public void setBufferSize(int size) {}

    @Override
    public void flushBuffer() {}

    @Override
    public void resetBuffer() {
        characters.getBuffer().setLength(0);
        bytes.reset();
    }

    @Override
    public void reset() {
        resetBuffer();
    }

    @Override
    public void sendError(int status) throws IOException {
        throw new IOException("The view answered with the status " + status);
    }

    @Override
    public void sendError(int status, @Nullable String message) throws IOException {
        sendError(status);
    }
}
