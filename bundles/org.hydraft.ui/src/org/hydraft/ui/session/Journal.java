package org.hydraft.ui.session;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.common.notify.Notification;
import org.eclipse.emf.common.util.ECollections;
import org.eclipse.emf.common.util.EList;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jdt.annotation.Nullable;
import org.hydraft.model.project.Element;
import org.hydraft.model.project.Project;
import org.hydraft.model.project.ProjectPackage;
import org.hydraft.model.project.Settings;
import org.hydraft.model.project.Table;

/** The values that features had before they were changed. Restoring them undoes the change. */
final class Journal {
    private record Slot(EObject owner, EStructuralFeature feature) {}

    private record Value(boolean isSet, @Nullable Object content) {}

    private final Map<Slot, Value> before = new LinkedHashMap<>();

    void note(Notification change) {
        if (change.getNotifier() instanceof EObject owner
                && change.getFeature() instanceof EStructuralFeature feature) {
            before.computeIfAbsent(
                    new Slot(owner, feature),
                    slot -> new Value(
                            change.wasSet(), feature.isMany() ? listBefore(slot, change) : change.getOldValue()));
        }
    }

    @SuppressWarnings("unchecked") // EMF keeps every many-valued feature in such a list.
    private static EList<Object> listOf(Slot slot) {
        return (EList<Object>) slot.owner().eGet(slot.feature());
    }

    private static List<Object> listBefore(Slot slot, Notification change) {
        List<Object> items = new ArrayList<>(listOf(slot));
        int position = Math.max(0, change.getPosition());
        switch (change.getEventType()) {
            case Notification.ADD -> items.remove(position);
            case Notification.ADD_MANY ->
                items.subList(position, position + ((List<?>) change.getNewValue()).size())
                        .clear();
            case Notification.REMOVE -> items.add(position, change.getOldValue());
            case Notification.REMOVE_MANY -> {
                List<?> removed = (List<?>) change.getOldValue();
                for (int i = 0; i < removed.size(); i++) {
                    items.add(change.getNewValue() instanceof int[] positions ? positions[i] : i, removed.get(i));
                }
            }
            case Notification.MOVE -> items.add((Integer) change.getOldValue(), items.remove(position));
            case Notification.SET -> items.set(position, change.getOldValue());
            default -> { // The other events leave the items as they are.
            }
        }
        return items;
    }

    void restore() {
        before.forEach((slot, value) -> {
            if (slot.feature().isMany() && value.content() instanceof List<?> items) {
                ECollections.setEList(listOf(slot), items);
            } else if (value.isSet()) {
                slot.owner().eSet(slot.feature(), value.content());
            } else {
                slot.owner().eUnset(slot.feature());
            }
        });
    }

    /** Whether every feature has the value that it began with. */
    boolean isEmpty() {
        return before.keySet().stream().noneMatch(this::differs);
    }

    private boolean differs(Slot slot) {
        Value old = before.get(slot);
        if (slot.feature().isMany()) {
            return !new ArrayList<>(listOf(slot)).equals(old.content());
        }
        return old.isSet() != slot.owner().eIsSet(slot.feature())
                || !Objects.equals(old.content(), slot.owner().eGet(slot.feature()));
    }

    ModelChange summary(Project project) {
        Set<EObject> entered = new LinkedHashSet<>();
        Set<EObject> left = new LinkedHashSet<>();
        Set<EObject> changed = new LinkedHashSet<>();
        before.forEach((slot, value) -> {
            if (slot.feature() instanceof EReference reference
                    && reference.isContainment()
                    && value.content() instanceof List<?> old) {
                collectMissing(listOf(slot), old, entered);
                collectMissing(old, listOf(slot), left);
            }
            changed.add(slot.owner());
        });
        Stream.concat(entered.stream(), left.stream())
                .filter(Settings.class::isInstance)
                .forEach(changed::add);
        changed.removeIf(each -> !(each instanceof Settings)
                && (!(each instanceof Element) || entered.contains(each) || !EcoreUtil.isAncestor(project, each)));
        boolean idsChanged = changed.stream()
                .anyMatch(each -> before.containsKey(new Slot(each, ProjectPackage.Literals.ELEMENT__ID)));
        return new ModelChange(rowsAmong(entered), rowsAmong(left), changed, idsChanged);
    }

    private static void collectMissing(List<?> items, List<?> from, Set<EObject> missing) {
        Set<Object> known = new HashSet<>(from);
        for (Object item : items) {
            if (!known.contains(item) && item instanceof EObject object) {
                missing.add(object);
                if (object instanceof Table table) {
                    missing.addAll(table.getRows());
                }
            }
        }
    }

    private static Set<Element> rowsAmong(Set<EObject> objects) {
        return objects.stream()
                .filter(Element.class::isInstance)
                .map(Element.class::cast)
                .collect(Collectors.toCollection(LinkedHashSet::new));
    }
}
