package com.example.shop;

import gg.jte.springframework.boot.autoconfigure.JteAutoConfiguration;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import org.springframework.boot.autoconfigure.ImportAutoConfiguration;
import org.springframework.boot.test.autoconfigure.web.servlet.WebMvcTest;

/** Boot 3's {@code WebMvcTest}. jte has to be imported into it; Diva does not. */
@Retention(RetentionPolicy.RUNTIME)
@WebMvcTest({FormsController.class, EnginesController.class, StoreController.class})
@ImportAutoConfiguration(JteAutoConfiguration.class)
@interface MvcSlice {}
