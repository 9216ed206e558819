package io.github.formdiva.web.store;

import io.github.formdiva.bind.input.FormInput;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.security.GeneralSecurityException;
import java.util.HexFormat;
import java.util.List;
import java.util.Objects;
import java.util.TreeSet;
import javax.crypto.Mac;
import javax.crypto.spec.SecretKeySpec;
import org.springframework.web.multipart.MultipartFile;

/** What makes two posts the same. They may hold a password, so the hash is keyed by a secret that is not stored. */
final class PostContent {

    private final Mac mac;

    private PostContent(String key) {
        try {
            mac = Mac.getInstance("HmacSHA256");
            mac.init(new SecretKeySpec(key.getBytes(StandardCharsets.UTF_8), mac.getAlgorithm()));
        } catch (GeneralSecurityException e) {
            throw new IllegalStateException(e);
        }
    }

    static String hash(String key, String address, FormInput input, String ignored) throws IOException {
        PostContent content = new PostContent(key);
        content.add(address);
        for (String name : new TreeSet<>(input.parameters().keySet())) {
            if (!ignored.equals(name)) {
                Objects.requireNonNullElse(input.values(name), List.<String>of())
                        .forEach(text -> content.add(name).add(text));
            }
        }
        for (String name : new TreeSet<>(input.uploads().keySet())) {
            for (MultipartFile file : input.files(name)) {
                content.add(name).add(file);
            }
        }
        return HexFormat.of().formatHex(content.mac.doFinal());
    }

    /** With its length, so that two texts cannot pass for two others. */
    private PostContent add(String text) {
        byte[] bytes = text.getBytes(StandardCharsets.UTF_8);
        mac.update(ByteBuffer.allocate(Integer.BYTES).putInt(bytes.length).array());
        mac.update(bytes);
        return this;
    }

    private void add(MultipartFile file) throws IOException {
        add(file.getSize() + " " + file.getOriginalFilename());
        byte[] buffer = new byte[8192];
        try (InputStream in = file.getInputStream()) {
            for (int length; (length = in.read(buffer)) >= 0; ) {
                mac.update(buffer, 0, length);
            }
        }
    }
}
