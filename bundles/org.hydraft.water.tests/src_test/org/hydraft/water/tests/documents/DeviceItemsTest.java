package org.hydraft.water.tests.documents;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.hydraft.core.text.Language;
import org.hydraft.model.project.Project;
import org.hydraft.testing.TestProduct;
import org.hydraft.water.documents.WaterItems;
import org.junit.jupiter.api.Test;

class DeviceItemsTest {
    @Test
    void anImportedNetworksPumpsValvesAndTanksAreListed() {
        Project project = TestProduct.read("cases/epanet-devices-si/devices-si.inp");
        List<String> names = new WaterItems()
                .items(TestProduct.generatorContext(TestProduct.calculate(project), Language.EN)).stream()
                        .map(item -> item.description().in(Language.EN))
                        .toList();
        assertEquals(
                4,
                names.stream()
                        .filter(name -> name.startsWith("Pump with motor, by the curve"))
                        .count());
        assertTrue(names.contains("Control valve DN125. Pressure reducing"), names::toString);
        assertEquals(
                1, names.stream().filter(name -> name.startsWith("Tank TOWER")).count());
    }
}
