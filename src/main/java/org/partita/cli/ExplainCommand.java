package org.partita.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.partita.identify.find.Explanation;
import org.partita.marc.MarcRecord;
import org.partita.marc.mapping.Scope;
import org.partita.marc.read.Form;
import org.partita.marc.read.Input;
import org.partita.marc.read.Inputs;
import org.partita.marc.read.MarcReader;
import org.partita.marc.read.Mrk;
import org.partita.marc.read.Reading;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "explain", description = "Show how the works in MARC records are found, stage by stage. Saves nothing.")
final class ExplainCommand implements Callable<Integer> {
    @Mixin
    CatalogOptions options;

    @Parameters(arity = "1..*", paramLabel = "FILE", description = "Files, archives or folders; - for standard input.")
    List<Path> files;

    @Mixin
    EncodingOption encodingOption;

    @Option(names = "--record", paramLabel = "NUMBER", description = "Only the record with this 001.")
    @Nullable
    String number;

    private boolean shown;
    private boolean refused;

    @Override
    public Integer call() {
        Console console = options.console();
        Inputs inputs = new Inputs(new Inputs.Visitor() {
                    @Override
                    public void visit(Input input) throws IOException {
                        if (input.form().isRdf() || input.form() == Form.RECORD_XML) {
                            refused(input.name(), "it is not MARC");
                        } else {
                            MarcReader.read(input, reading -> explain(reading, console));
                        }
                    }

                    @Override
                    public void refused(String name, String cause) {
                        refused = true;
                        console.say("Cannot read " + name + ": " + cause);
                    }
                })
                .in(encodingOption.encoding());
        for (Path file : files) {
            if (file.toString().equals("-")) {
                inputs.each("standard input", console.in());
            } else {
                inputs.each(file);
            }
        }
        if (!shown && !refused) {
            throw new CommandException("no record has the number " + number + " in its 001");
        }
        return !shown ? Partita.COULD_NOT_RUN : refused ? Partita.SOME_REFUSED : Partita.DONE;
    }

    private void explain(Reading reading, Console console) {
        if (reading instanceof Reading.Failed failed && isWanted(failed.controlNumber())) {
            refused = true;
            console.say("Refused " + failed.origin() + ": " + failed.cause());
        } else if (reading instanceof Reading.Read read
                && isWanted(read.record().controlNumber())) {
            MarcRecord record = read.record();
            console.print((shown ? "\n" : "")
                    + read.origin()
                    + record.controlNumber().map(own -> ", 001 " + own).orElse(""));
            read.warnings().forEach(warning -> console.print("Warning: " + warning));
            if (!read.original().equals(record)) {
                console.print("UNIMARC, converted to MARC 21 as:\n"
                        + Mrk.write(record).indent(2));
            }
            console.print(stages(record));
            shown = true;
        }
    }

    private boolean isWanted(Optional<String> controlNumber) {
        return number == null || controlNumber.equals(Optional.of(number.strip()));
    }

    private static String stages(MarcRecord record) {
        Scope scope = Scope.of(record);
        return switch (scope.kind()) {
            case MUSIC -> String.join("\n", Explanation.of(record));
            case AUTHORITY -> "An authority record, which holds no works.";
            case HOLDINGS -> "A holdings record, which holds no works.";
            case SKIPPED -> "An import skips it: " + scope.reason() + ".";
        };
    }
}
