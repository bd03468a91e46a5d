package org.hydraft.core.text;

import java.util.List;
import java.util.stream.Collectors;

/** Words whose language is chosen when they are shown. */
@FunctionalInterface
public interface Text {
    Text EMPTY = of("");

    String in(Language language);

    /** The same in every language, as a name that the user gave. */
    static Text of(String verbatim) {
        return language -> verbatim;
    }

    static Text join(String separator, List<? extends Text> parts) {
        List<Text> copy = List.copyOf(parts);
        return language -> copy.stream().map(part -> part.in(language)).collect(Collectors.joining(separator));
    }
}
