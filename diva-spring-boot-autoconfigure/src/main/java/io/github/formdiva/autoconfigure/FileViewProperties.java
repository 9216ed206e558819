package io.github.formdiva.autoconfigure;

import org.jspecify.annotations.Nullable;
import org.springframework.boot.context.properties.ConfigurationProperties;
import org.springframework.boot.context.properties.bind.DefaultValue;
import org.springframework.util.unit.DataSize;

/**
 * Settings of the type {@code file-view}.
 *
 * @param root Directory, or file: or classpath: location, below which file-view may read. Without it no file is read.
 * @param maxSize Largest file that file-view shows. Of a larger log, it shows the end.
 */
@ConfigurationProperties("diva.file-view")
record FileViewProperties(
        @Nullable String root, @DefaultValue("1MB") DataSize maxSize) {}
