package org.hydraft.core.schema;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EEnum;
import org.eclipse.emf.ecore.EEnumLiteral;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.jdt.annotation.Nullable;
import org.hydraft.core.table.Cells;
import org.hydraft.core.text.Language;
import org.hydraft.core.text.Messages;
import org.hydraft.core.text.Names;
import org.hydraft.core.text.Numbers;
import org.hydraft.core.text.Text;
import org.hydraft.core.text.Unit;
import org.hydraft.model.project.Element;
import org.hydraft.model.project.ProjectPackage;

/** A column of an input table, or a setting: one feature of a class. */
public final class Column {
    /** What a cell holds. With {@link #isList()}, it holds several of them. */
    public enum Kind {
        TEXT,
        NUMBER,
        INTEGER,
        YES_NO,
        /** A literal of an enumeration. */
        CHOICE,
        /** The id of another element. */
        REFERENCE,
        /** A data type with its own {@code valueOf} and {@code toString}. */
        VALUE
    }

    private final EClass owner;
    private final EStructuralFeature feature;
    private final String scope;
    private final String name;
    private final Kind kind;
    private final Range range;
    private final Optional<String> catalogueColumn;
    private final Optional<String> choicesPoint;

    /** @param scope the name of the table, or the prefix of the settings */
    Column(EClass owner, String scope, EStructuralFeature feature) {
        this.owner = owner;
        this.feature = feature;
        this.scope = scope;
        this.name = Annotations.detail(feature, "column").orElse(Names.columnOf(feature.getName()));
        this.kind = kindOf(feature);
        this.range = Range.of(feature);
        this.catalogueColumn = Annotations.detail(feature, "catalogue");
        this.choicesPoint = Annotations.detail(feature, "choicesFrom");
    }

    static List<Column> allOf(EClass owner, String scope) {
        return owner.getEAllStructuralFeatures().stream()
                .filter(feature ->
                        !feature.isTransient() && !(feature instanceof EReference link && link.isContainment()))
                .map(feature -> new Column(owner, scope, feature))
                .toList();
    }

    private static Kind kindOf(EStructuralFeature feature) {
        if (feature instanceof EReference) {
            return Kind.REFERENCE;
        }
        if (feature.getEType() instanceof EEnum) {
            return Kind.CHOICE;
        }
        return switch (feature.getEType().getInstanceClassName()) {
            case "java.lang.String" -> Kind.TEXT;
            case "double", "java.lang.Double" -> Kind.NUMBER;
            case "int", "java.lang.Integer" -> Kind.INTEGER;
            case "boolean", "java.lang.Boolean" -> Kind.YES_NO;
            default -> Kind.VALUE;
        };
    }

    public String name() {
        return name;
    }

    /** With its table or prefix: {@code water_pipes.length_m}. For a setting, this is its key. */
    public String key() {
        return scope + "." + name;
    }

    public EClass owner() {
        return owner;
    }

    public EStructuralFeature feature() {
        return feature;
    }

    public Kind kind() {
        return kind;
    }

    public boolean isList() {
        return feature.isMany();
    }

    public boolean isRequired() {
        return feature.isRequired();
    }

    public boolean isId() {
        return feature == ProjectPackage.Literals.ELEMENT__ID;
    }

    public Range range() {
        return range;
    }

    /** The unit that the annotation {@code unit} names by its suffix, else the one that the name ends in. */
    public Unit unit() {
        return kind == Kind.NUMBER || kind == Kind.INTEGER
                ? Unit.ofColumn(Annotations.detail(feature, "unit")
                        .map(suffix -> "_" + suffix)
                        .orElse(name))
                : Unit.NONE;
    }

    public Text label() {
        return Annotations.label(owner, key(), name).orElse(Text.of(name));
    }

    /** The label of one of its choices, from the texts under {@code column.choice}. */
    public Text labelOf(String choice) {
        return Annotations.label(owner, name + "." + choice).orElse(Text.of(choice));
    }

    /** In English, for the reference page. */
    public String documentation() {
        return Annotations.documentation(feature);
    }

    /**
     * What to enter: the text under {@code column.hint}, or in English the documentation; then its limits and default.
     */
    public Text hint() {
        Messages texts = Messages.of(Column.class);
        List<Text> parts = new ArrayList<>();
        parts.add(Annotations.label(owner, key() + ".hint", name + ".hint")
                .orElse(language -> language == Language.EN ? documentation() : ""));
        if (isRequired()) {
            parts.add(texts.text("hint.required"));
        }
        if (isList()) {
            parts.add(texts.text("hint.list"));
        }
        parts.addAll(range.hints());
        if (!defaultText().isEmpty()) {
            Object value = feature.getDefaultValue();
            parts.add(texts.text("hint.default", value instanceof Number ? value : defaultLabel()));
        }
        parts.add(texts.text("hint.name", name));
        return language -> Text.join(" ", parts).in(language).strip();
    }

    private Text defaultLabel() {
        return kind == Kind.YES_NO ? Messages.of(Column.class).text("hint." + defaultText()) : labelOf(defaultText());
    }

    /** What an empty cell stands for; empty if there is no default. */
    public String defaultText() {
        String literal = Objects.requireNonNullElse(feature.getDefaultValueLiteral(), "");
        return kind == Kind.YES_NO && !literal.isEmpty() ? Cells.yesOrNo(Boolean.parseBoolean(literal)) : literal;
    }

    /** The literals of an enumeration, or what the annotation {@code choices} offers for a text. */
    public List<String> choices() {
        if (feature.getEType() instanceof EEnum enumeration) {
            return enumeration.getELiterals().stream()
                    .map(EEnumLiteral::getLiteral)
                    .toList();
        }
        return Annotations.detail(feature, "choices").map(Cells::items).orElse(List.of());
    }

    /** The extension point whose contributions add their ids to its choices. It then takes no other value. */
    Optional<String> choicesPoint() {
        return choicesPoint;
    }

    /** The {@code catalogue.column} that its values must be among. */
    public Optional<String> catalogueColumn() {
        return catalogueColumn;
    }

    /** The {@code catalogue.column} whose values a drop-down offers, though others are taken too. */
    public Optional<String> offeredColumn() {
        return Annotations.detail(feature, "offers");
    }

    /** The class that a reference points to. */
    public EClass target() {
        return (EClass) owner.getFeatureType(feature).getERawType();
    }

    /** The cell as a file holds it; empty where no value is given. */
    public String text(EObject row) {
        if (!row.eIsSet(feature)) {
            return "";
        }
        Object value = row.eGet(feature);
        if (isList() && value instanceof List<?> items) {
            return Cells.list(items.stream().map(this::itemText).toList());
        }
        return itemText(value);
    }

    private String itemText(@Nullable Object value) {
        if (value instanceof Double number) {
            return Numbers.exact(number);
        }
        if (value instanceof Boolean flag) {
            return Cells.yesOrNo(flag);
        }
        return Objects.toString(value instanceof Element element ? element.getId() : value, "");
    }

    /** Gives the cell a value from {@link CellParser}; null empties it. */
    public void set(EObject row, @Nullable Object value) {
        if (value == null) {
            row.eUnset(feature);
        } else {
            row.eSet(feature, value);
        }
    }
}
