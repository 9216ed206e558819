package io.github.formdiva.web;

import io.github.formdiva.FormDiva;
import jakarta.servlet.http.HttpServlet;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.io.InputStream;
import java.util.HashMap;
import java.util.Locale;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.boot.web.servlet.ServletRegistrationBean;
import org.springframework.context.annotation.Bean;
import org.springframework.security.web.csrf.CsrfToken;
import org.springframework.web.bind.annotation.ExceptionHandler;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;
import org.springframework.web.bind.annotation.RestControllerAdvice;
import org.springframework.web.multipart.MaxUploadSizeExceededException;
import org.springframework.web.multipart.MultipartFile;

/** The endpoints that an application had before it got Diva. */
final class Legacy {

    private Legacy() {}

    record Note(String title, String name) {}

    @RestController
    static class Old {

        @PostMapping("/old/raw")
        String raw(@RequestBody String body, Note note) {
            return body + note;
        }

        @PostMapping("/old/stream")
        byte[] stream(InputStream body) throws IOException {
            return body.readAllBytes();
        }

        @PostMapping("/old/json")
        Note json(@RequestBody Note note) {
            return note;
        }

        @PostMapping("/old/model")
        String model(Note note) {
            return note.toString();
        }

        @PostMapping("/old/file")
        String file(@RequestParam String title, @RequestParam MultipartFile scan) {
            return title + scan.getSize();
        }

        /** Its path also matches a pattern of a handler that uses Diva. */
        @PostMapping("/mixed/forms/old")
        String deaf() {
            return "Read nothing";
        }

        @GetMapping("/old/broken")
        String broken() {
            throw new IllegalStateException("Demo");
        }

        @GetMapping("/old/language")
        String language(Locale locale) {
            return locale.toString();
        }

        @GetMapping("/old/token")
        String token(HttpServletRequest request) {
            return request.getAttribute("_csrf") instanceof CsrfToken token ? token.getToken() : "";
        }

        @Bean
        static ServletRegistrationBean<HttpServlet> servlet() {
            return new ServletRegistrationBean<>(new Echo(), "/servlet/*");
        }
    }

    private static final class Echo extends HttpServlet {
        private static final long serialVersionUID = 1;

        @Override
        protected void doPost(HttpServletRequest request, HttpServletResponse response) throws IOException {
            response.getWriter().print(request.getParameter("title"));
        }
    }

    /** A controller of which one handler has moved. */
    @RestController
    static class Mixed {

        private final ObjectProvider<FormHelper> helper;
        private final FormDiva form = FormDiva.builder("note").field("title").build();

        Mixed(ObjectProvider<FormHelper> helper) {
            this.helper = helper;
        }

        @PostMapping("/mixed/forms/{name}")
        String save() {
            return helper.getObject()
                    .bind(form, new HashMap<String, Object>())
                    .form()
                    .html();
        }

        @PostMapping("/mixed/raw")
        String raw(@RequestBody String body, Note note) {
            return body + note;
        }

        @PostMapping("/mixed/file")
        String file(@RequestParam MultipartFile scan) {
            return "Bytes: " + scan.getSize();
        }
    }

    @RestControllerAdvice
    static class Advice {

        @ExceptionHandler
        String tooLarge(MaxUploadSizeExceededException error) {
            return "Our own answer";
        }
    }
}
