package org.hydraft.documents.specification;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.hydraft.core.output.GeneratorContext;
import org.hydraft.core.text.Language;
import org.hydraft.core.text.Messages;
import org.hydraft.core.text.Text;

/** The items of all fields, added up, ordered and numbered. Order and numbers are the same in every language. */
public record Specification(List<Section> sections) {
    private static final Messages TEXTS = Messages.of(Specification.class);
    private static final Comparator<Item> ORDER = Comparator.comparing(Item::kind)
            .thenComparingDouble(Item::size)
            .thenComparing(item -> item.description().in(Language.EN))
            .thenComparing(item -> item.type().in(Language.EN));

    public record Section(Text heading, List<Line> lines) {}

    /** @param position the number by which drawings refer to it */
    public record Line(int position, Item item) {}

    public static Text title() {
        return TEXTS.text("title");
    }

    public static Specification of(GeneratorContext context) {
        return of(context.extensions().createAll(ItemSource.POINT, ItemSource.class).stream()
                .flatMap(source -> source.items(context).stream())
                .toList());
    }

    /** Sections come in the order of their first items. */
    public static Specification of(List<Item> items) {
        Map<String, Map<List<Object>, List<Item>>> alike = new LinkedHashMap<>();
        for (Item item : items) {
            if (item.quantity() > 0) {
                alike.computeIfAbsent(item.section().in(Language.EN), key -> new LinkedHashMap<>())
                        .computeIfAbsent(identity(item), key -> new ArrayList<>())
                        .add(item);
            }
        }
        List<Section> sections = new ArrayList<>();
        int position = 0;
        for (Map<List<Object>, List<Item>> section : alike.values()) {
            List<Line> lines = new ArrayList<>();
            for (Item item : section.values().stream()
                    .map(Specification::sum)
                    .sorted(ORDER)
                    .toList()) {
                lines.add(new Line(++position, item));
            }
            sections.add(new Section(lines.get(0).item().section(), List.copyOf(lines)));
        }
        return new Specification(List.copyOf(sections));
    }

    private static List<Object> identity(Item item) {
        return List.of(
                item.kind(),
                item.description().in(Language.EN),
                item.type().in(Language.EN),
                item.code(),
                item.supplier(),
                item.unit().symbol().in(Language.EN),
                String.valueOf(item.unitMassKg()));
    }

    private static Item sum(List<Item> alike) {
        Text notes = language -> alike.stream()
                .map(item -> item.note().in(language))
                .filter(note -> !note.isEmpty())
                .distinct()
                .collect(Collectors.joining("; "));
        return alike.get(0)
                .inQuantity(alike.stream().mapToDouble(Item::quantity).sum())
                .noting(notes);
    }

    public List<Line> lines() {
        return sections.stream().flatMap(section -> section.lines().stream()).toList();
    }
}
