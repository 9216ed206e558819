package io.github.formdiva.widget;

import static io.github.formdiva.support.Markup.assertTree;
import static io.github.formdiva.widget.Controls.blank;
import static io.github.formdiva.widget.Controls.filled;

import org.junit.jupiter.api.Test;

class ColorInputTest {

    @Test
    void hasAValueOnlyWhenThereIsOne() {
        assertTree(blank("type: color"), "<input type=color name=f id=formdiva_f>");
        assertTree(filled("type: color", "#336699"), "<input type=color name=f id=formdiva_f value='#336699'>");
    }

    @Test
    void isDisabledWhenReadOnly() {
        assertTree(blank("type: color, readonly: true"), "<input type=color name=f id=formdiva_f disabled>");
    }
}
