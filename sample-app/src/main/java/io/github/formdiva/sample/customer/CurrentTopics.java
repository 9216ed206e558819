package io.github.formdiva.sample.customer;

import io.github.formdiva.ChoiceSource;
import java.util.List;
import org.springframework.stereotype.Component;

/** The options of {@code choices: currentTopics}, for rendering and for checking what is posted. */
@Component
class CurrentTopics implements ChoiceSource {

    private final TopicRepository topics;

    CurrentTopics(TopicRepository topics) {
        this.topics = topics;
    }

    @Override
    public List<Topic> choices(Context context) {
        return topics.findByRetiredFalseOrderByName();
    }
}
