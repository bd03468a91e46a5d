package org.hydraft.tests.files;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertLinesMatch;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTimeoutPreemptively;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.ServerSocketChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.zip.CRC32;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.hydraft.basemap.dxf.DxfReader;
import org.hydraft.core.fault.Refusal;
import org.hydraft.core.schema.Projects;
import org.hydraft.core.schema.Snapshot;
import org.hydraft.testing.TestProduct;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Files past the limits are refused, with their reasons, by a process that has 64 MB and a minute for them all. */
class HostileFilesTest {
    private static final String SHEET = "xl/worksheets/sheet1.xml";

    @TempDir
    Path folder;

    /** Prints a line for each file. */
    static final class Opener {
        private Opener() {}

        public static void main(String[] files) {
            for (String file : files) {
                try {
                    System.out.println(
                            file.endsWith(".dxf")
                                    ? "skipped " + DxfReader.read(Path.of(file)).skipped()
                                    : "read "
                                            + Samples.FORMATS
                                                    .read(Path.of(file))
                                                    .faults()
                                                    .size());
                } catch (Refusal refusal) {
                    System.out.println(refusal.getMessage());
                }
            }
        }
    }

    private Path file(String name, String text) throws IOException {
        return Files.writeString(folder.resolve(name), text);
    }

    private Map<String, String> workbookParts() throws IOException {
        Path file = folder.resolve("clean.xlsx");
        Samples.FORMATS.write(Projects.create(), file);
        return Samples.unzip(file);
    }

    private Path workbook(String name, String sheet) throws IOException {
        Map<String, String> parts = workbookParts();
        parts.put(SHEET, sheet);
        return Samples.zip(parts, folder.resolve(name));
    }

    /** Its sheet really unpacks to 3 GB: a packed megabyte of spaces is repeated. */
    private Path bomb(String name, long declaredBytes) throws IOException {
        Deflater deflater = new Deflater(Deflater.BEST_COMPRESSION, true);
        deflater.setInput(("<a/>" + " ".repeat((1 << 20) - 4)).getBytes(StandardCharsets.US_ASCII));
        byte[] block = new byte[1 << 16];
        int length = deflater.deflate(block, 0, block.length, Deflater.FULL_FLUSH);
        deflater.end();
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        packed.write(new byte[] {0, 3, 0, ~3, ~0, '<', 'w', '>'});
        IntStream.range(0, 3000).forEach(i -> packed.write(block, 0, length));
        Map<String, String> parts = workbookParts();
        parts.remove(SHEET);
        ByteArrayOutputStream archive = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(archive)) {
            for (Map.Entry<String, String> part : parts.entrySet()) {
                zip.putNextEntry(new ZipEntry(part.getKey()));
                zip.write(part.getValue().getBytes(StandardCharsets.ISO_8859_1));
            }
            CRC32 checksum = new CRC32();
            checksum.update(packed.toByteArray());
            ZipEntry stored = new ZipEntry(SHEET);
            stored.setMethod(ZipEntry.STORED);
            stored.setSize(packed.size());
            stored.setCrc(checksum.getValue());
            zip.putNextEntry(stored);
            packed.writeTo(zip);
        }
        // The last record of the directory is made to say that those bytes are packed, and what they unpack to.
        int record = archive.toString(StandardCharsets.ISO_8859_1).lastIndexOf("PK\1\2");
        ByteBuffer bytes = ByteBuffer.wrap(archive.toByteArray()).order(ByteOrder.LITTLE_ENDIAN);
        bytes.putShort(record + 10, (short) ZipEntry.DEFLATED).putInt(record + 24, (int) declaredBytes);
        return Files.write(folder.resolve(name), bytes.array());
    }

    private Path drawing(String name, String blocks) throws IOException {
        return file(
                name,
                ("0 SECTION 2 BLOCKS " + blocks + "0 ENDSEC 0 SECTION 2 ENTITIES 0 INSERT 2 b0 0 ENDSEC 0 EOF ")
                        .replace(' ', '\n'));
    }

    @Test
    void eachIsRefusedWithItsReason() throws IOException, InterruptedException {
        Map<Path, String> reasons = new LinkedHashMap<>();
        reasons.put(
                file("terrain_points.csv", "id,x_m\n" + "a,1\n".repeat(5_000_000)), "limit of 1000000 in a project");
        reasons.put(file("wide.csv", "id" + ",a".repeat(5000)), "more columns than the limit of 1000");
        reasons.put(
                file("rows.hydraft", "<hydraft format='1'><table name='t'>" + "<row/>".repeat(3_000_000)),
                "more rows than");
        Path huge = folder.resolve("huge.hydraft");
        try (RandomAccessFile sparse = new RandomAccessFile(huge.toFile(), "rw")) {
            sparse.setLength(300L << 20);
        }
        reasons.put(huge, "limit of 256 MB");
        reasons.put(bomb("bomb.xlsx", 3000L << 20), "unpacks to more than the limit of 512 MB");
        reasons.put(bomb("liar.xlsx", 5000), "damaged");
        reasons.put(workbook("deep.xlsx", "<a>".repeat(100_000)), "nested deeper than the limit of 64");
        reasons.put(workbook("long.xlsx", "<row><c><v>" + "1".repeat(30_000_000)), "longer than the limit");
        reasons.put(
                file("laughs.hydraft", "<!DOCTYPE a [<!ENTITY a 'ha'><!ENTITY b '&a;&a;&a;'>]><hydraft format='&b;'/>"),
                "has a DTD");
        reasons.put(
                drawing("self.dxf", "0 BLOCK 2 b0 0 INSERT 2 b1 0 BLOCK 2 b1 0 INSERT 2 b0 "), "skipped {INSERT=1}");
        reasons.put(
                drawing(
                        "doubling.dxf",
                        IntStream.range(0, 50)
                                .mapToObj(i -> "0 BLOCK 2 b" + i + (" 0 INSERT 2 b" + (i + 1)).repeat(2) + " ")
                                .collect(Collectors.joining())),
                "more than 10000000 points");
        List<String> command = Samples.cappedJava(Opener.class);
        reasons.keySet().forEach(file -> command.add(file.toString()));

        assertLinesMatch(
                reasons.values().stream()
                        .map(reason -> ".*" + Pattern.quote(reason) + ".*")
                        .toList(),
                Samples.outputOf(command).lines().toList());
    }

    @Test
    void aDtdNeverMakesHydraftCallTheAddressThatItNames() throws IOException {
        try (ServerSocketChannel server = ServerSocketChannel.open()) {
            server.bind(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0))
                    .configureBlocking(false);
            String address = "http://127.0.0.1:" + server.socket().getLocalPort() + "/a.dtd";
            String xml = "<!DOCTYPE a SYSTEM '" + address + "' [<!ENTITY % e SYSTEM '" + address + "'>%e;]><a/>";

            for (Path file : List.of(file("a.hydraft", xml), workbook("a.xlsx", xml))) {
                Refusal refusal = assertTimeoutPreemptively(
                        Duration.ofMinutes(1), () -> assertThrows(Refusal.class, () -> Samples.FORMATS.read(file)));
                Samples.assertSays(refusal.getMessage(), "has a DTD");
            }
            assertNull(server.accept());
        }
    }

    @Test
    void anUnderlayOnAnotherServerIsNotLookedAt() {
        Snapshot project = TestProduct.installation().freeze(Projects.create()).locatedAt(folder);

        Samples.assertSays(
                assertThrows(Refusal.class, () -> project.resolve("\\\\server.invalid\\maps\\a.dxf"))
                        .getMessage(),
                "another server");
        assertEquals(folder.resolve("a.dxf"), project.resolve("a.dxf"));
    }
}
