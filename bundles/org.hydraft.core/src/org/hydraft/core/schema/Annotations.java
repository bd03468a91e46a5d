package org.hydraft.core.schema;

import java.util.Objects;
import java.util.Optional;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EClassifier;
import org.eclipse.emf.ecore.EModelElement;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.hydraft.core.text.Messages;
import org.hydraft.core.text.Text;

/** Reads what a metamodel says of its tables: the annotations of source {@code hydraft}, and the labels. */
final class Annotations {
    private Annotations() {}

    static Optional<String> detail(EModelElement element, String key) {
        return Optional.ofNullable(EcoreUtil.getAnnotation(element, "hydraft", key));
    }

    static void set(EModelElement element, String key, String value) {
        EcoreUtil.setAnnotation(element, "hydraft", key, value);
    }

    static String documentation(EModelElement element) {
        return Objects.requireNonNullElse(EcoreUtil.getDocumentation(element), "");
    }

    /** From the texts of the package of the generated interface, under the first of the keys that has one. */
    static Optional<Text> label(EClassifier declaring, String... keys) {
        Class<?> type = declaring.getInstanceClass();
        return (declaring instanceof EClass && type != null ? Messages.of(type).find(keys) : Optional.<Text>empty())
                .or(() -> Messages.of(Annotations.class).find(keys));
    }
}
