package com.example.shop;

import jakarta.validation.constraints.Max;

/** Only a form file names this class, so only Diva can give it runtime hints. */
public record Feedback(@Max(5) int stars, String remark) {}
