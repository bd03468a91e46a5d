package org.hydraft.core.schema;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.hydraft.core.text.Language;
import org.hydraft.core.text.Names;
import org.hydraft.core.text.Spelling;
import org.hydraft.core.text.Text;
import org.hydraft.core.text.Unit;

/** The ways in which people write a set of names: in any spelling, or by a label in any language. */
public final class Synonyms {
    /** A name, and what the window calls it. */
    public record Term(String name, Text label, Unit unit) {}

    private static final String AMBIGUOUS = "";
    private final Map<String, Term> terms = new LinkedHashMap<>();
    /** The surest first: names, labels with their units, bare labels. Made when the first inexact name is met. */
    private final List<Map<String, String>> tiers = new ArrayList<>();

    public Synonyms(Stream<Term> known) {
        known.forEach(term -> terms.putIfAbsent(term.name(), term));
    }

    /** The term that the text can only mean. */
    public Optional<Term> find(String text) {
        if (terms.containsKey(text)) {
            return Optional.of(terms.get(text));
        }
        String folded = Spelling.ofHeading(text);
        return tiers().stream()
                .filter(tier -> !folded.isEmpty() && tier.containsKey(folded))
                .findFirst()
                .map(tier -> terms.get(tier.get(folded)));
    }

    /** Whether the text is the label of a quantity without its unit, which the writer may not have had in mind. */
    public boolean lacksUnit(String text) {
        return !terms.containsKey(text)
                && find(text).filter(term -> !term.unit().suffix().isEmpty()).isPresent()
                && tiers().stream().limit(2).noneMatch(tier -> tier.containsKey(Spelling.ofHeading(text)));
    }

    /** The name whose spelling or label is nearest to the text, if one is near enough to be a slip. */
    public Optional<String> nearest(String text) {
        Map<String, String> byLabel = new LinkedHashMap<>();
        for (Term term : terms.values()) {
            for (Language language : Language.values()) {
                byLabel.putIfAbsent(
                        term.unit().heading(term.label()).in(language).toLowerCase(Locale.ROOT), term.name());
            }
        }
        return Names.nearest(text, terms.keySet())
                .or(() -> Names.nearest(text, byLabel.keySet()).map(byLabel::get));
    }

    private List<Map<String, String>> tiers() {
        if (tiers.isEmpty()) {
            tiers.add(index(term -> Text.of(term.name())));
            tiers.add(index(term -> term.unit().heading(term.label())));
            tiers.add(index(Term::label));
        }
        return tiers;
    }

    private Map<String, String> index(Function<Term, Text> wording) {
        Map<String, String> names = new HashMap<>();
        for (Term term : terms.values()) {
            for (Language language : Language.values()) {
                names.merge(
                        Spelling.ofHeading(wording.apply(term).in(language)),
                        term.name(),
                        (one, other) -> one.equals(other) ? one : AMBIGUOUS);
            }
        }
        return names;
    }
}
