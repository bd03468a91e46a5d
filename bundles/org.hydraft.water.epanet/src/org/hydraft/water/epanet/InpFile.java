package org.hydraft.water.epanet;

/** The {@code .inp} file of EPANET 2.3 and earlier. */
public final class InpFile implements FileFormat {
    @Override
    public Text label() {
        return Messages.of(InpFile.class).text("label");
    }

    @Override
    public Reading read(Path file, Schema schema) throws IOException {
        return InpReader.read(file.toString(), Files.readAllBytes(file));
    }

    @Override
    public List<Fault> write(Project project, Schema schema, Path file) {
        throw new UnsupportedOperationException("A design is exported as it is calculated");
    }

    @Override
    public List<Fault> write(Project project, Schema schema, Path file, Supplier<Calculation> calculation) throws IOException {
        InpWriter writer = new InpWriter(project, calculation);
        SafeFile.write(file, out -> out.write(writer.text().getBytes(StandardCharsets.UTF_8)));
        return writer.warnings();
    }
}
