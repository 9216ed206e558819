package io.github.formdiva.steps;

import io.github.formdiva.FormStore;
import io.github.formdiva.RenderedForm;
import io.github.formdiva.Submission;
import io.github.formdiva.bind.BoundSubmission;
import io.github.formdiva.bind.Sequel;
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
import io.github.formdiva.state.SubmittedForm;
import io.github.formdiva.store.RequestStore;
import io.github.formdiva.store.RequestStore.Outcome;
import io.github.formdiva.store.Uploads;
import io.github.formdiva.store.Visitor;
import io.github.formdiva.value.InputError;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.web.multipart.MultipartFile;

/** A post of one page: it is read together with the run's other answers, and moves the run on. */
public final class StepPost implements RequestStore.Ending {

    /** What the post asks for, as far as the path allows it. */
    private enum Move {
        /** A row's button, a search, a live check, or a post that did not arrive whole. */
        STAY,
        CONTINUE,
        BACK,
        /** Its page is off the path, or beyond an unfinished step, or reviewed other answers. */
        DETOUR,
        SEND,
        RESTART
    }

    /**
     * Where the post leads, with the errors that the handler has added so far.
     *
     * @param draft what is to be stored; null for nothing
     * @param isOnward whether the page has nothing to say about this post, so that a redirect can lead to it
     */
    private record Result(
            SubmittedForm form,
            @Nullable Step step,
            @Nullable Draft draft,
            boolean isOnward) {}

    private final RequestStore store;
    private final FormContext context;
    private final FormInput post;
    private final Run run;
    private final StepPages pages;
    private final Uploads uploads;
    private final String id;
    private final @Nullable Step step;
    private final Answers answers;
    private final Map<String, List<MultipartFile>> files = new HashMap<>();
    private final ReadResult read;
    private final StepPath path;
    private final Move move;
    private final ValidationResult validated;
    private final BoundSubmission<?> submission;
    private @Nullable String notice;

    private StepPost(
            RequestStore store,
            FormContext context,
            ValueTypes types,
            Object targetOrClass,
            Function<SubmittedForm, RenderedForm> renderer) {
        this.store = store;
        this.context = context;
        this.post = store.visitor().input();
        this.run = Run.posted(store, context, targetOrClass);
        this.pages = new StepPages(store, context, run);
        this.uploads = new Uploads(store, context);
        this.id = run.entry() == null ? store.idOfNewRun() : run.entry().id();
        this.notice = run.notice();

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
        this.move = move(page);
        this.validated = validate();
        this.submission =
                new BoundSubmission<>(validated, intent(), new Sequel(store, this::isOwn, this::page, renderer));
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

    /** Whether the request posts a page of this form. */
    public static boolean isPost(Visitor visitor, FormContext context) {
        FormInput input = visitor.input();
        String form = input.first(WireNames.FORM);
        return form != null
                ? visitor.postsStep() && Run.nameOf(context).equals(form)
                : visitor.postsStep() || input.submits(context.form(), context.prefix());
    }

    @SuppressWarnings("unchecked") // the result is the target, or an object of its class
    public static <T> Submission<T> bind(
            RequestStore store,
            FormContext context,
            ValueTypes types,
            Object targetOrClass,
            Function<SubmittedForm, RenderedForm> renderer) {
        StepPost post = new StepPost(store, context, types, targetOrClass, renderer);
        if (post.move != Move.STAY || post.post.hasFiles()) {
            store.visitor().becomeOwner();
            store.visitor().holdAnswer();
        }
        if (post.move == Move.SEND) {
            store.setSendsRun();
        }
        store.atEnd(post);
        return (Submission<T>) post.submission;
    }

    private Move move(String page) {
        String go = post.first(WireNames.GO);
        boolean isReached = path.reaches(page, run.draft().done());
        if (store.isBusy()) {
            notice = "form.busy";
        }
        if (post.intent() != Intent.SAVE || read.truncation() != null || store.isBusy()) {
            return Move.STAY;
        } else if (WireNames.RESTART.equals(go)) {
            return Move.RESTART;
        } else if (!isReached) {
            return Move.DETOUR;
        }
        // On the first page, nothing was lost with the run.
        notice = null;
        if (go != null) {
            return Move.BACK;
        } else if (!Objects.equals(step, path.last())) {
            return Move.CONTINUE;
        }
        String reviewed = post.first(WireNames.REVIEWED);
        if (step == null
                && reviewed != null
                && !reviewed.equals(run.draft().answers().digest(context))) {
            notice = "form.changed";
            return Move.DETOUR;
        }
        return Move.SEND;
    }

    private Intent intent() {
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

    private boolean isOwn(FormField field) {
        return step != null && step.equals(path.all().of(field));
    }

    private Result result(SubmittedForm submitted) {
        SubmittedForm form = uploads.keep(submitted);
        Draft typed = typed();
        boolean hasErrors = !form.globalErrors().isEmpty() || (step != null && hasErrors(step, form.state()));
        Result result = switch (move) {
            case STAY -> new Result(form, staying(), null, false);
            case RESTART -> new Result(form, path.steps().get(0), null, true);
            case BACK -> new Result(form, path.before(step), typed, true);
            case DETOUR -> new Result(form, path.furthest(typed.done()), typed, notice == null);
            case SEND -> new Result(form, stepOfError(form.state()), typed, false);
            case CONTINUE -> {
                Step left = Objects.requireNonNull(step);
                Draft draft = typed.withDone(left.name(), !hasErrors);
                Step next = post.first(WireNames.CHANGE) != null ? path.furthest(draft.done()) : path.after(left);
                yield new Result(form, hasErrors ? left : next, draft, !hasErrors);
            }
        };
        Draft draft = result.draft;
        if (draft != null && run.entry() == null && step == null) {
            // A review whose run is gone has nothing to keep.
            return new Result(withNotice(form, notice), result.step, null, false);
        } else if (draft != null && !store.hasRoomFor(draft.encode(), run.entry())) {
            return new Result(withNotice(form, "form.full"), move == Move.SEND ? result.step : staying(), null, false);
        }
        return new Result(withNotice(form, notice), result.step, draft, result.isOnward);
    }

    /** The draft with this page's typing. A step that has changed must be checked again. */
    private Draft typed() {
        Draft before = run.draft();
        Draft typed = before.with(answers.withFiles(files, uploads.shown()).toKeep(context));
        boolean isSame = typed.answers().digest(context).equals(before.answers().digest(context));
        return step == null || isSame ? typed : typed.withDone(step.name(), false);
    }

    /** The posted page, as long as the path has it. */
    private @Nullable Step staying() {
        return step != null && path.steps().contains(step)
                ? step
                : path.furthest(run.draft().done());
    }

    private @Nullable Step stepOfError(FormState state) {
        // A conflict in rows is the form's error, but only their own page can carry the digests that settle it.
        Set<Step> conflicts =
                validated.form().locate(field -> field.errors().stream().anyMatch(InputError::isGlobal)).stream()
                        .map(located -> path.all().of(located.field().field()))
                        .filter(Objects::nonNull)
                        .collect(Collectors.toSet());
        return path.steps().stream()
                .filter(other -> hasErrors(other, state) || conflicts.contains(other))
                .findFirst()
                .orElse(step);
    }

    private boolean hasErrors(Step of, FormState form) {
        return form.fields().all().stream()
                .filter(field -> of.equals(path.all().of(field)))
                .map(form::state)
                .anyMatch(state ->
                        !state.errors().isEmpty() || state.rows().stream().anyMatch(row -> hasErrors(of, row)));
    }

    private SubmittedForm withNotice(SubmittedForm form, @Nullable String code) {
        Stream<String> notices = Stream.ofNullable(code).map(pages::text);
        return new SubmittedForm(
                form.state(),
                Stream.concat(notices, form.globalErrors().stream()).toList());
    }

    private SubmittedForm page(SubmittedForm submitted) {
        Result result = result(submitted);
        boolean defaults = !StateLoader.isData(read.form().target());
        if (move == Move.RESTART) {
            FormState blank =
                    new StateLoader(context, defaults).load(read.form().target());
            return pages.first(new SubmittedForm(blank, List.of()));
        }
        Draft draft = result.draft != null ? result.draft : run.draft();
        boolean isPostedPage =
                result.step != null && (result.step.equals(step) ? read.truncation() == null : move == Move.SEND);
        FormState state = isPostedPage
                ? result.form.state()
                : pages.arriving(result.step, result.form.state(), validated.form(), draft.with(answers), defaults);
        String shownId = run.entry() != null || result.draft != null ? id : "";
        return pages.page(
                new SubmittedForm(state, result.form.globalErrors()),
                path,
                result.step,
                shownId,
                draft,
                isChange(result));
    }

    /** After an error at the end, as after a Change link, the user returns to the last page. */
    private boolean isChange(Result result) {
        return result.step != null
                && (move == Move.SEND || (move != Move.BACK && post.first(WireNames.CHANGE) != null));
    }

    @Override
    public void handlerReturned() {
        if (move == Move.STAY || move == Move.SEND) {
            return;
        }
        Result result = result(submission.withErrors());
        String page = result.step == null ? Steps.REVIEW : result.step.name();
        store.redirect(
                result.isOnward
                        ? run.link(move == Move.RESTART ? "" : id, page, move != Move.RESTART && isChange(result))
                        : null);
    }

    @Override
    public boolean write(Outcome outcome) {
        FormStore.Entry entry = run.entry();
        uploads.include(move == Move.STAY ? Set.of() : run.draft().answers().fileIds());
        if ((outcome == Outcome.SAVED && move == Move.SEND) || (outcome == Outcome.ANSWERED && move == Move.RESTART)) {
            Stream.ofNullable(entry).forEach(store::removeDraft);
            uploads.removeAll();
            return true;
        }
        Draft draft = result(submission.withErrors()).draft;
        if (outcome == Outcome.FAILED && (draft == null || entry == null)) {
            return true;
        } else if (draft == null) {
            uploads.settle(null, run.draft().answers().fileIds());
            return true;
        }
        // The files first and for longer, so that the sweep takes none that a draft needs.
        Instant expires = store.draftExpiry();
        uploads.settle(expires.plusSeconds(1), Set.of());
        return store.writeDraft(id, (outcome == Outcome.FAILED ? typed() : draft).encode(), expires, entry);
    }
}
