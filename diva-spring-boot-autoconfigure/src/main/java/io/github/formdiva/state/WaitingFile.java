package io.github.formdiva.state;

import java.io.IOException;
import java.io.InputStream;
import org.jspecify.annotations.Nullable;
import org.springframework.core.io.InputStreamSource;
import org.springframework.web.multipart.MultipartFile;

/**
 * An upload of an earlier post, or one of this post that is about to be kept.
 *
 * @param id what the page carries in its place
 * @param parameter the wire name of its field in this post
 */
public record WaitingFile(
        String id,
        String parameter,
        String fileName,
        @Nullable String type,
        long size,
        InputStreamSource content) implements MultipartFile {

    @Override
    public String getName() {
        return parameter;
    }

    @Override
    public String getOriginalFilename() {
        return fileName;
    }

    @Override
    public @Nullable String getContentType() {
        return type;
    }

    @Override
    public boolean isEmpty() {
        return size == 0;
    }

    @Override
    public long getSize() {
        return size;
    }

    @Override
    public byte[] getBytes() throws IOException {
        try (InputStream in = getInputStream()) {
            byte[] bytes = new byte[Math.toIntExact(size)];
            new java.io.DataInputStream(in).readFully(bytes);
            return bytes;
        }
    }

    @Override
    public InputStream getInputStream() throws IOException {
        return content.getInputStream();
    }

    /** Copies, so that the file is still there if the handler fails afterwards. */
    @Override
    public void transferTo(java.io.File target) throws IOException {
        transferTo(target.toPath());
    }

    @Override
    public String toString() {
        return "A waiting file of " + size + " bytes";
    }
}
