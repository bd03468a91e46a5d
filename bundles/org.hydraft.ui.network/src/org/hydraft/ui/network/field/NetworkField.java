package org.hydraft.ui.network.field;

import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Predicate;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.swt.widgets.Shell;
import org.hydraft.core.fault.ElementRef;
import org.hydraft.core.pipeline.Calculation;
import org.hydraft.core.schema.TableSchema;
import org.hydraft.core.text.Language;
import org.hydraft.core.text.Messages;
import org.hydraft.core.text.Text;
import org.hydraft.drawing.display.Drawing;
import org.hydraft.model.project.Element;
import org.hydraft.ui.network.edit.NetworkRules;
import org.hydraft.ui.network.results.ResultStyle;
import org.hydraft.ui.session.Edits;
import org.hydraft.ui.session.Session;

/** The palette, figures and rules of one field's network. */
public interface NetworkField {

    /**
     * A kind of element that the palette offers. Its tool follows from its part in the {@link NetworkTypes}.
     *
     * @param icon the name of an SVG file in the folder {@code icons} of the field's bundle. It is also the figure on the
     *     plan, except for areas and for the first kind of node and of link.
     */
    record Kind(EClass type, Text name, Text hint, String icon) {
        /** One key names its icon, its name, and with {@code .hint} its hint. */
        public static Kind of(EClass type, Messages texts, String key) {
            return new Kind(type, texts.text(key), texts.text(key + ".hint"), key);
        }
    }

    /** An item of the context menu. It changes the selected rows that it applies to, as one step of undo. */
    record Operation(Text label, Predicate<Element> appliesTo, BiConsumer<List<Element>, Edits> change) {}

    /** Draws the longitudinal profile between two nodes. */
    interface Profiler {
        /** At about that size; empty if there is none, as when no links join the nodes. */
        Optional<Drawing> between(
                Calculation calculation,
                Language language,
                String fromId,
                String toId,
                double widthMm,
                double heightMm);
    }

    /** A drop-down button over the plan, such as the choice of a storey. */
    record Chooser(Text title, List<Option> options) {}

    /** An item of a chooser. It may ask with a {@link Form}, edit the project, and change the outlook. */
    record Option(Text label, boolean isChosen, BiConsumer<Session, Shell> action) {}

    NetworkRules rules();

    /** As they are now: their titles and options may change, but not their number. */
    default List<Chooser> choosers() {
        return List.of();
    }

    /** The icon of a node that is special for its values, not for its class. */
    default Optional<String> iconOf(Element element) {
        return Optional.empty();
    }

    /** In the order of the palette. */
    List<Kind> kinds();

    ResultStyle style();

    default List<Operation> operations() {
        return List.of();
    }

    default Optional<Profiler> profiler() {
        return Optional.empty();
    }

    default Optional<Kind> kindOf(EClass type) {
        return kinds().stream().filter(kind -> kind.type() == type).findFirst();
    }

    /** Such as "Pipe 1-2". */
    default Text nameOf(Element element) {
        Text kind = kindOf(element.eClass()).map(Kind::name).orElseGet(() -> TableSchema.of(element.eClass())
                .label());
        return Text.join(" ", List.of(kind, Text.of(ElementRef.of(element).id())));
    }
}
