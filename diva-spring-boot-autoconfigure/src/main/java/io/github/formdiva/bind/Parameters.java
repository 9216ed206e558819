package io.github.formdiva.bind;

import io.github.formdiva.value.Refusal;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.springframework.web.multipart.MultipartFile;

/**
 * What a request carries.
 *
 * @param values the query and form parameters
 * @param files the file parts, null when the request is not multipart
 * @param isSafeMethod whether the method is GET, HEAD or another that must not change anything
 * @param cutShort why the container dropped a part of the request; null when it is whole
 */
public record Parameters(
        Map<String, String[]> values,
        @Nullable Map<String, List<MultipartFile>> files,
        boolean isSafeMethod,
        @Nullable Refusal cutShort) {}
