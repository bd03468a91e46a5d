package org.hydraft.documents.note;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;

/** The blocks of a note so far. Numbers what is numbered, and leaves out a heading that nothing follows. */
final class Outline {
    /** What is numbered within a chapter. */
    enum Counted {
        SECTION,
        TABLE,
        FIGURE,
        FORMULA
    }

    private final List<Block> blocks = new ArrayList<>();
    private final Map<Counted, Integer> counts = new EnumMap<>(Counted.class);
    private int chapter;

    void chapter(String title) {
        dropEmpty(1);
        chapter++;
        counts.clear();
        blocks.add(new Block.Heading(1, String.valueOf(chapter), title));
    }

    void unnumberedChapter(String title) {
        dropEmpty(1);
        blocks.add(new Block.Heading(1, "", title));
    }

    void section(String title) {
        dropEmpty(2);
        blocks.add(new Block.Heading(2, take(Counted.SECTION), title));
    }

    void add(Block block) {
        blocks.add(block);
    }

    String peek(Counted kind) {
        return chapter + "." + (counts.getOrDefault(kind, 0) + 1);
    }

    String take(Counted kind) {
        return chapter + "." + counts.merge(kind, 1, Integer::sum);
    }

    List<Block> finish() {
        dropEmpty(1);
        return List.copyOf(blocks);
    }

    private void dropEmpty(int level) {
        while (!blocks.isEmpty()
                && blocks.get(blocks.size() - 1) instanceof Block.Heading last
                && last.level() >= level) {
            blocks.remove(blocks.size() - 1);
            if (last.level() == 2) {
                counts.merge(Counted.SECTION, -1, Integer::sum);
            } else if (!last.number().isEmpty()) {
                chapter--;
            }
        }
    }
}
