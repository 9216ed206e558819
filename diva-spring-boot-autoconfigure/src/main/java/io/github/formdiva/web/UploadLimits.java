package io.github.formdiva.web;

/** The most bytes that the container takes in one file, and in a request with files. Negative for no limit. */
public record UploadLimits(long file, long request) {}
