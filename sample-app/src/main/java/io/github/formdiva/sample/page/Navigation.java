package io.github.formdiva.sample.page;

import jakarta.servlet.http.HttpServletRequest;
import java.security.Principal;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.annotation.Value;
import org.springframework.util.StringUtils;
import org.springframework.web.bind.annotation.ControllerAdvice;
import org.springframework.web.bind.annotation.ModelAttribute;
import org.springframework.web.util.UriComponentsBuilder;

/** Gives layout.html what its top bar shows. */
@ControllerAdvice
class Navigation {

    private final List<Locale> languages;

    record Language(String code, String name, String link) {}

    Navigation(@Value("${diva.languages}") List<Locale> languages) {
        this.languages = languages;
    }

    @ModelAttribute("user")
    @Nullable
    String user(@Nullable Principal user) {
        return user == null ? null : user.getName();
    }

    /** Each link keeps the query, so that a search survives the switch. */
    @ModelAttribute("languages")
    List<Language> languages(HttpServletRequest request) {
        return languages.stream()
                .map(language -> new Language(
                        language.getLanguage(),
                        StringUtils.capitalize(language.getDisplayLanguage(language)),
                        UriComponentsBuilder.newInstance()
                                .query(request.getQueryString())
                                .replaceQueryParam(LanguageConfiguration.PARAMETER, language)
                                .build()
                                .toUriString()))
                .toList();
    }
}
