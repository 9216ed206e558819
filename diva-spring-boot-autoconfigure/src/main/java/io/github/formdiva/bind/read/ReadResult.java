package io.github.formdiva.bind.read;

import io.github.formdiva.bind.input.Intent;
import io.github.formdiva.value.InputError;
import org.jspecify.annotations.Nullable;

/** A post that has been read but not validated. The truncation says why a part was not read, if one was not. */
public record ReadResult(
        BoundForm form, Intent intent, @Nullable InputError truncation) {}
