package org.hydraft.water.documents;

import static org.hydraft.water.documents.Words.say;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.hydraft.core.output.GeneratorContext;
import org.hydraft.documents.note.Note;
import org.hydraft.drawing.display.Drawing;
import org.hydraft.water.model.network.WaterNode;
import org.hydraft.water.sheets.WaterFigures;

/** Puts the drawings of the water set into the note, each after a sentence that refers to it. */
final class Figures {
    /** A plan of more nodes cannot be read on a page of the note, and is left to the sheets. */
    private static final int MOST_NODES = 60;

    private final WaterFigures drawings;
    private final Note note;
    private final boolean networkFits;

    Figures(GeneratorContext context, Note note) {
        this.drawings = WaterFigures.of(context);
        this.note = note;
        this.networkFits = context.calculation().rows(WaterNode.class).size() <= MOST_NODES;
    }

    /** Its caption is the text {@code figure.NAME}, and its sentence {@code figure.NAME.intro}. */
    void add(String name, Function<WaterFigures, Optional<Drawing>> figure, Object... arguments) {
        figure.apply(drawings)
                .ifPresent(drawing -> note.figure(
                        say("figure." + name, arguments),
                        drawing,
                        say(
                                "figure." + name + ".intro",
                                Stream.concat(Stream.of(note.nextFigure()), Arrays.stream(arguments))
                                        .toArray())));
    }

    /** A figure that shows every node. */
    void addNetwork(String name, Function<WaterFigures, Optional<Drawing>> figure, Object... arguments) {
        if (networkFits) {
            add(name, figure, arguments);
        }
    }

    void addProfiles() {
        if (networkFits) {
            drawings.profiles()
                    .forEach(profile -> note.figure(
                            profile.title(),
                            profile.drawing(),
                            say("figure.profile.intro", note.nextFigure(), profile.title())));
        }
    }
}
