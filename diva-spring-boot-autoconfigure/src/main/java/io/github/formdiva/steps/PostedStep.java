package io.github.formdiva.steps;

import io.github.formdiva.bind.input.FormInput;
import io.github.formdiva.bind.input.Intent;
import io.github.formdiva.bind.read.PostReader;
import io.github.formdiva.bind.read.ReadResult;
import io.github.formdiva.bind.read.ValueTypes;
import io.github.formdiva.bind.validate.FormValidator;
import io.github.formdiva.bind.validate.ValidationResult;
import io.github.formdiva.model.FormField;
import io.github.formdiva.model.Steps;
import io.github.formdiva.model.Steps.Step;
import io.github.formdiva.model.WireNames;
import io.github.formdiva.state.FormContext;
import io.github.formdiva.state.FormState;
import io.github.formdiva.state.StateLoader;
import io.github.formdiva.store.RequestStore;
import io.github.formdiva.store.Uploads;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.springframework.web.multipart.MultipartFile;

/** A post of one page, read together with the run's other answers and validated as far as its move needs. */
final class PostedStep {
    /** What the post asks for, as far as the path allows it. */
    enum Move {
        /** A row's button, a search, a live check, or a post that did not arrive whole. */
        STAY,
        CONTINUE,
        BACK,
        /** Its page is off the path or beyond an unfinished step. */
        DETOUR,
        /** It reviewed answers that have changed since. */
        REVIEW_AGAIN,
        SEND,
        RESTART
    }

    private final FormContext context;
    final FormInput post;

    /** Null for the review, and for a page that the form does not have. */
    final @Nullable Step step;

    final Answers answers;
    final Map<String, List<MultipartFile>> files = new HashMap<>();
    final ReadResult read;
    final StepPath path;
    final Move move;
    final ValidationResult validated;

    /** What the next page has to tell about the run, as an error's code. */
    final @Nullable String notice;

    PostedStep(
            RequestStore store, FormContext context, ValueTypes types, Object targetOrClass, Run run, Uploads uploads) {
        this.context = context;
        this.post = store.visitor().input();
        FormState stored =
                new StateLoader(context, false).load(targetOrClass instanceof Class<?> ? null : targetOrClass);
        String page = postedPage(stored);
        this.step = Objects.requireNonNull(context.form().steps()).find(page);
        // What did not arrive whole must not take the place of earlier answers.
        this.answers = post.truncation() != null && !post.mentions(context.form(), context.prefix())
                ? run.draft().answers()
                : run.draft().answers().with(post, step, context);
        post.uploads().forEach((name, parts) -> {
            if (Answers.isOnPage(name, step, context)) {
                files.put(name, parts);
            }
        });
        // Back and Start again are read like a row's button, which needs no file's bytes.
        String action =
                post.first(WireNames.GO) != null && post.intent() == Intent.SAVE ? "" : post.first(WireNames.ACTION);
        FormInput input = answers.asInput(action, files, post.truncation(), uploads);
        this.read = new PostReader(input, types).read(stored, targetOrClass);
        this.path = StepPath.of(read.form().toState());
        this.move = move(page, run.draft(), store.isBusy());
        this.validated = validate();
        this.notice = switch (move) {
            case STAY, RESTART, DETOUR -> store.isBusy() ? "form.busy" : run.notice();
            case REVIEW_AGAIN -> "form.changed";
            // Without its run, only the first page gets here, so nothing was lost.
            case BACK, CONTINUE, SEND -> null;
        };
    }

    /** A page that names none, or one that has been renamed since, is known by its fields. */
    private String postedPage(FormState stored) {
        Steps steps = Objects.requireNonNull(context.form().steps());
        String named = post.first(WireNames.STEP);
        if (named != null && (steps.find(named) != null || (steps.hasReview() && named.equals(Steps.REVIEW)))) {
            return named;
        }
        Set<Step> posted = post.parameters().keySet().stream()
                .map(name -> Answers.fieldOf(context, name))
                .map(field -> field == null ? null : steps.of(field))
                .collect(Collectors.toSet());
        return steps.all().stream()
                .filter(posted::contains)
                .map(Step::name)
                .findFirst()
                .orElseGet(() -> named != null
                        ? named
                        : StepPath.of(stored).steps().get(0).name());
    }

    private Move move(String page, Draft draft, boolean isBusy) {
        String go = post.first(WireNames.GO);
        boolean isReached = path.reaches(page, draft.done());
        if (post.intent() != Intent.SAVE || read.truncation() != null || isBusy) {
            return Move.STAY;
        } else if (WireNames.RESTART.equals(go)) {
            return Move.RESTART;
        } else if (!isReached) {
            return Move.DETOUR;
        } else if (go != null) {
            return Move.BACK;
        } else if (!Objects.equals(step, path.last())) {
            return Move.CONTINUE;
        }
        String reviewed = post.first(WireNames.REVIEWED);
        boolean isOutdated = step == null
                && reviewed != null
                && !reviewed.equals(draft.answers().digest(context));
        return isOutdated ? Move.REVIEW_AGAIN : Move.SEND;
    }

    Intent intent() {
        return switch (move) {
            case SEND -> Intent.SAVE;
            case CONTINUE -> Intent.STEP;
            case STAY -> read.intent() == Intent.SAVE ? Intent.ACTION : read.intent();
            default -> Intent.ACTION;
        };
    }

    private ValidationResult validate() {
        return move == Move.CONTINUE
                ? FormValidator.validate(read.form(), field -> isOwn(field.field()))
                : FormValidator.validate(new ReadResult(read.form(), intent(), read.truncation()));
    }

    boolean isOwn(FormField field) {
        return step != null && step.equals(path.all().of(field));
    }
}
