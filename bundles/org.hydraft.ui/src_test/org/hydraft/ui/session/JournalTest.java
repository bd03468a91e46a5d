package org.hydraft.ui.session;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.Size;
import org.eclipse.emf.common.util.EList;
import org.hydraft.core.schema.Projects;
import org.hydraft.model.project.Project;
import org.hydraft.model.project.ProjectFactory;
import org.hydraft.model.project.Underlay;
import org.junit.jupiter.api.Test;

class JournalTest {
    @Property(seed = "1", tries = 200)
    void anyChangesOfAListAreUndoneAndRedone(@ForAll @Size(min = 1, max = 6) List<Long> seeds) {
        Project project = Projects.create();
        Underlay underlay = Projects.add(project, ProjectFactory.eINSTANCE.createUnderlay());
        EList<String> layers = underlay.getHiddenLayers();
        List<String> before = List.of("a", "b", "a", "c", "d");
        layers.addAll(before);
        Recorder recorder = new Recorder(project);

        Journal done = recorder.record(() -> seeds.forEach(seed -> change(layers, new Random(seed))));
        List<String> after = List.copyOf(layers);
        assertEquals(before.equals(after), done.isEmpty());

        Journal undone = recorder.record(done::restore);
        assertEquals(before, layers);
        undone.restore();
        assertEquals(after, layers);
    }

    private static void change(EList<String> layers, Random random) {
        int size = layers.size();
        switch (size == 0 ? 0 : random.nextInt(7)) {
            case 0 -> layers.add(random.nextInt(size + 1), "a");
            case 1 -> layers.addAll(random.nextInt(size + 1), List.of("e", "b"));
            case 2 -> layers.remove(random.nextInt(size));
            case 3 -> layers.removeAll(List.of("b", "d"));
            case 4 -> layers.move(random.nextInt(size), random.nextInt(size));
            case 5 -> layers.set(random.nextInt(size), "f");
            default -> layers.clear();
        }
    }

    @Test
    void aValueThatWasNotGivenIsNotGivenAfterUndo() {
        Project project = Projects.create();
        Underlay underlay = Projects.add(project, ProjectFactory.eINSTANCE.createUnderlay());

        Journal done = new Recorder(project).record(() -> underlay.setScale(underlay.getScale()));

        assertFalse(done.isEmpty());
        done.restore();
        assertFalse(underlay.isSetScale());
    }
}
