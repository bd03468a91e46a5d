package org.hydraft.ui.tests;

import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.jar.Attributes;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Table;
import org.hydraft.ui.tests.support.Widgets;
import org.hydraft.ui.tests.support.WindowTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PluginsDialogTest extends WindowTest {
    @TempDir
    Path folder;

    private Path bundle(String id, String required) throws IOException {
        Manifest manifest = new Manifest();
        Attributes headers = manifest.getMainAttributes();
        headers.putValue("Manifest-Version", "1.0");
        headers.putValue("Bundle-ManifestVersion", "2");
        headers.putValue("Bundle-SymbolicName", id);
        headers.putValue("Require-Bundle", required);
        Path jar = folder.resolve(id + ".jar");
        new JarOutputStream(Files.newOutputStream(jar), manifest).close();
        return jar;
    }

    /** Opens a dialog of the Help menu, and closes it after the steps. */
    private void inDialog(String item, Consumer<Shell> steps) {
        FutureTask<Boolean> task = new FutureTask<>(() -> {
            Shell dialog = shell().getShells()[shell().getShells().length - 1];
            try {
                steps.accept(dialog);
            } finally {
                dialog.close();
            }
            return true;
        });
        shell().getDisplay().asyncExec(task);
        menu("Help", item);
        assertDoesNotThrow(() -> task.get(0, TimeUnit.SECONDS));
    }

    private static void press(Shell dialog, String label) {
        Widgets.find(dialog, Button.class, button -> button.getText()
                        .replace("&", "")
                        .startsWith(label))
                .notifyListeners(SWT.Selection, new Event());
    }

    private static boolean says(Shell dialog, String words) {
        return Widgets.all(dialog, Label.class).stream()
                .anyMatch(label -> label.getText().contains(words));
    }

    @Test
    void installsRefusesAndRemoves() throws IOException {
        Path sound = bundle("test.sound", "org.hydraft.core");
        Path lonely = bundle("test.lonely", "test.absent");

        inDialog("Plug-ins", dialog -> {
            Table table = Widgets.all(dialog, Table.class).get(0);
            answers.path(lonely);
            press(dialog, "Install a jar");
            assertTrue(answers.takeReports().contains("needs test.absent"));
            assertEquals(0, table.getItemCount());

            answers.path(sound);
            answers.button("Install");
            press(dialog, "Install a jar");
            assertEquals(
                    List.of("test.sound", "After a restart"),
                    List.of(table.getItem(0).getText(1), table.getItem(0).getText(3)));
            assertTrue(says(dialog, "Restart Hydraft"));

            table.select(0);
            answers.button("Remove");
            press(dialog, "Remove");
            assertEquals(0, table.getItemCount());
        });
    }

    @Test
    void theAboutBoxGivesTheVersion() {
        inDialog("About", dialog -> assertTrue(says(dialog, "Hydraft 0.")));
    }
}
