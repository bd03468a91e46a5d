package org.hydraft.core.schema;

import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;

/** One setting of a {@link SettingsDeclaration}. */
public final class Setting<T> {
    private final EAttribute attribute;
    private final Class<T> type;

    Setting(EAttribute attribute, Class<T> type) {
        this.attribute = attribute;
        this.type = type;
    }

    public Setting<T> min(double least) {
        return limit("min", least);
    }

    public Setting<T> above(double bound) {
        return limit("above", bound);
    }

    public Setting<T> max(double most) {
        return limit("max", most);
    }

    public Setting<T> below(double bound) {
        return limit("below", bound);
    }

    private Setting<T> limit(String key, double value) {
        Annotations.set(attribute, key, Double.toString(value));
        return this;
    }

    T valueIn(EObject settings) {
        return type.cast(settings.eGet(attribute));
    }
}
