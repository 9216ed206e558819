package io.github.formdiva.autoconfigure;

import io.github.formdiva.FormStore.Kind;
import io.github.formdiva.store.Quota;
import io.github.formdiva.store.jdbc.StoreSchema;
import java.time.Duration;
import java.util.Map;
import org.springframework.boot.context.properties.ConfigurationProperties;
import org.springframework.boot.context.properties.bind.DefaultValue;
import org.springframework.util.unit.DataSize;

/**
 * Where drafts, waiting uploads and once-tokens live, for how long, and how many.
 *
 * @param type Where entries are kept, unless there is a FormStore bean: memory, or jdbc for several nodes and restarts.
 * @param uploads Whether an upload waits when its form is shown again.
 */
@ConfigurationProperties("diva.store")
record StoreProperties(
        @DefaultValue("memory") Type type,
        @DefaultValue("true") boolean uploads,
        @DefaultValue Files files,
        @DefaultValue Drafts drafts,
        @DefaultValue Tokens tokens,
        @DefaultValue Jdbc jdbc) {

    enum Type {
        MEMORY,
        JDBC
    }

    /**
     * Waiting uploads.
     *
     * @param lifetime How long a file waits after its form was last shown. In steps, it waits as long as its draft.
     * @param perOwner Size of all waiting files of one user or session.
     * @param total Size of all waiting files. Anonymous users together get half.
     */
    record Files(
            @DefaultValue("2h") Duration lifetime,
            @DefaultValue("200MB") DataSize perOwner,
            @DefaultValue("2GB") DataSize total) {}

    /**
     * The answers of forms in steps.
     *
     * @param lifetime How long a draft is kept after its last post; for an anonymous user, a day at most.
     * @param perOwner Size of all drafts of one user or session.
     * @param total Size of all drafts. Anonymous users together get half.
     */
    record Drafts(
            @DefaultValue("7d") Duration lifetime,
            @DefaultValue("4MB") DataSize perOwner,
            @DefaultValue("50MB") DataSize total) {}

    /**
     * The tokens of posts that have saved.
     *
     * @param lifetime How long a repeat of a saved post is recognised.
     * @param perOwner Number of tokens of one user or session. Beyond it, the oldest is forgotten.
     * @param total Number of all tokens. Anonymous users together get half.
     */
    record Tokens(
            @DefaultValue("1h") Duration lifetime,
            @DefaultValue("1000") int perOwner,
            @DefaultValue("50000") int total) {}

    /**
     * The store in the database.
     *
     * @param initializeSchema When the store's tables are created: always, never, or only in an embedded database.
     */
    record Jdbc(@DefaultValue("embedded") StoreSchema.Mode initializeSchema) {}

    Map<Kind, Quota> quotas() {
        return Map.of(
                Kind.FILE,
                        quota("files", files.lifetime, uploads ? files.perOwner.toBytes() : 0, files.total.toBytes()),
                Kind.DRAFT, quota("drafts", drafts.lifetime, drafts.perOwner.toBytes(), drafts.total.toBytes()),
                Kind.TOKEN, quota("tokens", tokens.lifetime, tokens.perOwner, tokens.total));
    }

    private static Quota quota(String kind, Duration lifetime, long perOwner, long total) {
        if (lifetime.toMillis() <= 0 || perOwner < 0 || total < 0) {
            throw DivaProperties.mistake(
                    "diva.store." + kind,
                    "A lifetime must be more than 0, and a quota 0 or more.",
                    "There is no value for 'unlimited'; write a large one.");
        }
        return new Quota(lifetime, perOwner, total);
    }
}
