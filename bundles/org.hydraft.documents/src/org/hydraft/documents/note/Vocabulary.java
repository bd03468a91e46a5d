package org.hydraft.documents.note;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.hydraft.core.fault.ElementRef;
import org.hydraft.core.formula.Formula;
import org.hydraft.core.text.Language;
import org.hydraft.core.text.Messages;
import org.hydraft.core.text.Text;

/** The words that the fields lend to the note; see {@link Note#useWords}. */
final class Vocabulary {
    private static final Pattern WORD = Pattern.compile("\\p{L}+");

    private static final Pattern CAPITALISED = Pattern.compile("\\p{Lu}['’]?\\p{Ll}");

    private final Deque<Messages> lent = new ArrayDeque<>();
    private final Language language;
    private Function<ElementRef, Optional<Text>> tableLabels = element -> Optional.empty();

    Vocabulary(Language language) {
        this.language = language;
    }

    void add(Messages words) {
        lent.push(words);
    }

    Optional<String> find(String key) {
        return lent.stream()
                .flatMap(words -> words.find(key).stream())
                .findFirst()
                .map(text -> text.in(language));
    }

    /** With the words of its subscript in the reader's language. */
    String symbol(String name) {
        int cut = name.indexOf('_') + 1;
        return cut == 0
                ? name
                : name.substring(0, cut)
                        + WORD.matcher(name.substring(cut))
                                .replaceAll(word -> Matcher.quoteReplacement(
                                        find("subscript." + word.group()).orElse(word.group())));
    }

    Formula symbols(Formula formula) {
        if (formula instanceof Formula.Symbol symbol) {
            return new Formula.Symbol(symbol(symbol.name()));
        }
        if (formula instanceof Formula.Brackets brackets) {
            return new Formula.Brackets(symbols(brackets.inner()));
        }
        if (formula instanceof Formula.Negation negation) {
            return new Formula.Negation(symbols(negation.operand()));
        }
        if (formula instanceof Formula.Operation operation) {
            return new Formula.Operation(operation.operator(), symbols(operation.left()), symbols(operation.right()));
        }
        return formula instanceof Formula.Call call
                ? new Formula.Call(
                        call.function(),
                        call.arguments().stream().map(this::symbols).toList())
                : formula;
    }

    /** For elements that no field has a noun for. */
    void nameTablesBy(Function<ElementRef, Optional<Text>> labels) {
        tableLabels = labels;
    }

    /** Such as "Node 5"; empty for the project or a table as a whole. */
    String element(ElementRef element) {
        if (element.id().isEmpty()) {
            return "";
        }
        return find("element." + element.table())
                        .map(noun -> noun + " ")
                        .or(() -> tableLabels.apply(element).map(label -> label.in(language) + ": "))
                        .orElse("")
                + element.id();
    }

    /** Starts a phrase in the middle of a sentence. An abbreviation keeps its capitals. */
    static String continued(String phrase) {
        return CAPITALISED.matcher(phrase).lookingAt()
                ? Character.toLowerCase(phrase.charAt(0)) + phrase.substring(1)
                : phrase;
    }

    static String capitalised(String phrase) {
        return phrase.isEmpty() ? phrase : Character.toUpperCase(phrase.charAt(0)) + phrase.substring(1);
    }

    /** With that mark at its end, unless it ends in it already, as an abbreviated unit may. */
    static String ended(String phrase, String mark) {
        return phrase.endsWith(mark) ? phrase : phrase + mark;
    }
}
