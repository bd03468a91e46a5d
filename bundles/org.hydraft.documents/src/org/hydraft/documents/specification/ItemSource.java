package org.hydraft.documents.specification;

import java.util.List;
import org.hydraft.core.output.GeneratorContext;
import org.hydraft.core.text.Text;

/** Says what a field's design is built of. Contributed to the extension point {@link #POINT}. */
public interface ItemSource {
    String POINT = "org.hydraft.documents.items";

    /** In any order, and as often as each is used: like items are added up. */
    List<Item> items(GeneratorContext context);

    /** The mark of the set of drawings that its items belong to; empty if it adds to that of another source. */
    default Text setMark() {
        return Text.EMPTY;
    }
}
