package com.example.alone;

import java.time.LocalDate;

public record Order(int quantity, Size size, LocalDate day, String discount) {
    public enum Size {
        SMALL,
        LARGE
    }
}
