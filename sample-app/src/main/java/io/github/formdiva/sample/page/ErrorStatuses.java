package io.github.formdiva.sample.page;

import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.NoSuchElementException;
import org.springframework.dao.OptimisticLockingFailureException;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpStatus;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.ControllerAdvice;
import org.springframework.web.bind.annotation.ExceptionHandler;
import org.springframework.web.servlet.support.ServletUriComponentsBuilder;

/** Lets controllers stay short: a missing row is a 404, and a lost race is posted again. */
@ControllerAdvice
class ErrorStatuses {

    @ExceptionHandler(NoSuchElementException.class)
    void notFound(HttpServletResponse response) throws IOException {
        response.sendError(HttpServletResponse.SC_NOT_FOUND);
    }

    /**
     * Another save has slipped in between {@code bind} and the commit. The browser repeats the post after a 307, and
     * this time {@code bind} sees the other version, tells the user and keeps their typing.
     */
    @ExceptionHandler(OptimisticLockingFailureException.class)
    ResponseEntity<Void> postAgain() {
        String url = ServletUriComponentsBuilder.fromCurrentRequest().build().toUriString();
        return ResponseEntity.status(HttpStatus.TEMPORARY_REDIRECT)
                .header(HttpHeaders.LOCATION, url)
                .build();
    }
}
