package io.github.formdiva.widget;

import static io.github.formdiva.support.Definitions.field;
import static io.github.formdiva.support.Markup.assertTree;
import static io.github.formdiva.widget.Controls.blank;
import static io.github.formdiva.widget.Controls.filled;
import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class FileInputTest {

    @Test
    void takesAcceptAndMultiple() {
        assertTree(
                blank("type: file, accept: [.pdf, image/*], multiple: true, required: true, max_size: 2MB"),
                "<input type=file name=f id=formdiva_f accept='.pdf,image/*' multiple required>");
    }

    @Test
    void saysThatAFileIsStored() {
        assertTree(filled("type: file, required: true", new byte[] {1}), """
                <input type=file name=f id=formdiva_f aria-describedby=formdiva_f-notice>
                <div class=diva-comment id=formdiva_f-notice>A file is stored. Choose another only to replace it.</div>""");
    }

    @Test
    void makesTheFormMultipart() {
        assertThat(field("type: file").generate().enctype()).isEqualTo("multipart/form-data");
        assertThat(field("type: text").generate().enctype()).isEqualTo("application/x-www-form-urlencoded");
    }
}
