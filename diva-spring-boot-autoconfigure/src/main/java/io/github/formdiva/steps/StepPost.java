package io.github.formdiva.steps;

import io.github.formdiva.FormStore;
import io.github.formdiva.RenderedForm;
import io.github.formdiva.Submission;
import io.github.formdiva.bind.BoundSubmission;
import io.github.formdiva.bind.Sequel;
import io.github.formdiva.bind.input.FormInput;
import io.github.formdiva.bind.read.ValueTypes;
import io.github.formdiva.model.Steps;
import io.github.formdiva.model.Steps.Step;
import io.github.formdiva.model.WireNames;
import io.github.formdiva.state.FormContext;
import io.github.formdiva.state.FormState;
import io.github.formdiva.state.StateLoader;
import io.github.formdiva.state.SubmittedForm;
import io.github.formdiva.steps.PostedStep.Move;
import io.github.formdiva.store.RequestStore;
import io.github.formdiva.store.RequestStore.Outcome;
import io.github.formdiva.store.Uploads;
import io.github.formdiva.store.Visitor;
import io.github.formdiva.value.InputError;
import java.time.Instant;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Moves a run on after a post: chooses the next page, and writes the draft. */
public final class StepPost implements RequestStore.Ending {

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
    private final Run run;
    private final StepPages pages;
    private final Uploads uploads;
    private final String id;
    private final PostedStep posted;
    private final @Nullable Step step;
    private final StepPath path;
    private final Move move;
    private final BoundSubmission<?> submission;

    private StepPost(
            RequestStore store,
            FormContext context,
            ValueTypes types,
            Object targetOrClass,
            Function<SubmittedForm, RenderedForm> renderer) {
        this.store = store;
        this.context = context;
        this.run = Run.posted(store, context, targetOrClass);
        this.pages = new StepPages(store, context, run);
        this.uploads = new Uploads(store, context);
        this.id = run.entry() == null ? store.idOfNewRun() : run.entry().id();
        this.posted = new PostedStep(store, context, types, targetOrClass, run, uploads);
        this.step = posted.step;
        this.path = posted.path;
        this.move = posted.move;
        this.submission = new BoundSubmission<>(
                posted.validated, posted.intent(), new Sequel(store, posted::isOwn, this::page, renderer));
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
        if (post.move != Move.STAY || post.posted.post.hasFiles()) {
            store.visitor().becomeOwner();
            store.visitor().holdAnswer();
        }
        if (post.move == Move.SEND) {
            store.setSendsRun();
        }
        store.atEnd(post);
        return (Submission<T>) post.submission;
    }

    private Result result(SubmittedForm submitted) {
        SubmittedForm form = uploads.keep(submitted);
        Draft typed = typed();
        boolean hasErrors = !form.globalErrors().isEmpty() || (step != null && hasErrors(step, form.state()));
        Result result = switch (move) {
            case STAY -> new Result(form, staying(), null, false);
            case RESTART -> new Result(form, path.steps().get(0), null, true);
            case BACK -> new Result(form, path.before(step), typed, true);
            case DETOUR, REVIEW_AGAIN -> new Result(form, path.furthest(typed.done()), typed, posted.notice == null);
            case SEND -> new Result(form, stepOfError(form.state()), typed, false);
            case CONTINUE -> {
                Step left = Objects.requireNonNull(step);
                Draft draft = typed.withDone(left.name(), !hasErrors);
                Step next =
                        posted.post.first(WireNames.CHANGE) != null ? path.furthest(draft.done()) : path.after(left);
                yield new Result(form, hasErrors ? left : next, draft, !hasErrors);
            }
        };
        Draft draft = result.draft;
        if (draft != null && run.entry() == null && step == null) {
            // A review whose run is gone has nothing to keep.
            return new Result(withNotice(form, posted.notice), result.step, null, false);
        } else if (draft != null && !store.hasRoomFor(draft.encode(), run.entry())) {
            return new Result(withNotice(form, "form.full"), move == Move.SEND ? result.step : staying(), null, false);
        }
        return new Result(withNotice(form, posted.notice), result.step, draft, result.isOnward);
    }

    /** The draft with this page's typing. A step that has changed must be checked again. */
    private Draft typed() {
        Draft before = run.draft();
        Draft typed = before.with(
                posted.answers.withFiles(posted.files, uploads.shown()).toKeep(context));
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
                posted.validated.form().locate(field -> field.errors().stream().anyMatch(InputError::isGlobal)).stream()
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
        boolean defaults = !StateLoader.isData(posted.read.form().target());
        if (move == Move.RESTART) {
            FormState blank =
                    new StateLoader(context, defaults).load(posted.read.form().target());
            return pages.first(new SubmittedForm(blank, List.of()));
        }
        Draft draft = result.draft != null ? result.draft : run.draft();
        boolean isPostedPage = result.step != null
                && (result.step.equals(step) ? posted.read.truncation() == null : move == Move.SEND);
        FormState state = isPostedPage
                ? result.form.state()
                : pages.arriving(
                        result.step,
                        result.form.state(),
                        posted.validated.form(),
                        draft.with(posted.answers),
                        defaults);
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
                && (move == Move.SEND || (move != Move.BACK && posted.post.first(WireNames.CHANGE) != null));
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
