package org.hopsbench.format;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.hopsbench.graph.Transaction;
import org.hopsbench.internal.text.Numbers;

/** Gathers the graphs of all files that a path stands for, and gives each an id. */
final class Databases {
    /** What published archives hold besides their graphs. */
    private static final String EXTRAS = "(?i)(.*/)?(10fold_idx/.*|(readme|licen[cs]e)(\\.[a-z]+)?)";

    private Databases() {}

    static List<Transaction> read(Path path, Reading reading) {
        List<Member> members = withoutExtras(Member.of(path), reading);
        boolean stated = reading.options().format != null;
        if (!stated && EgoNetworks.recognises(members)) {
            return List.of(EgoNetworks.read(members, reading));
        }
        List<Member> parts = stated ? List.of() : TuDataset.parts(path, members, reading);
        if (!parts.isEmpty()) {
            return transactions(members, List.of(new Formats.Content(TuDataset.read(parts, reading), 1)));
        }
        List<Formats.Content> files = new ArrayList<>();
        do {
            files.clear();
            for (Member member : members) {
                files.add(Formats.read(member, reading));
            }
        } while (reading.startsOver());
        List<Transaction> database = transactions(members, files);
        noteRepeats(path, database, reading);
        return database;
    }

    private static List<Member> withoutExtras(List<Member> members, Reading reading) {
        if (members.size() == 1) {
            return members;
        }
        List<Member> kept = new ArrayList<>();
        for (Member member : members) {
            if (!member.relativeName().matches(EXTRAS)) {
                kept.add(member);
            } else if (member.relativeName().contains("10fold_idx/")) {
                reading.note(member.name(), "skipped the lists of folds");
            }
        }
        return kept.isEmpty() ? members : kept;
    }

    /** Among several files a position says little, and neither does an id that each file gives its only graph. */
    private static List<Transaction> transactions(List<Member> members, List<Formats.Content> files) {
        Set<String> firstIds = new HashSet<>();
        Set<String> stems = new HashSet<>();
        boolean several = files.size() > 1;
        for (int f = 0; several && f < files.size(); f++) {
            firstIds.add(files.get(f).entries().get(0).id());
            stems.add(members.get(f).stem());
        }
        List<Transaction> database = new ArrayList<>();
        for (int f = 0; f < files.size(); f++) {
            List<Format.Entry> entries = files.get(f).entries();
            String file = stems.size() == files.size()
                    ? members.get(f).stem()
                    : members.get(f).relativeName();
            for (int i = 0; i < entries.size(); i++) {
                Format.Entry entry = entries.get(i);
                String id = entry.id();
                if (several && entries.size() == 1 && (id.isEmpty() || firstIds.size() == 1)) {
                    id = file;
                } else if (id.isEmpty()) {
                    id = (several ? file + "#" : "") + (files.get(f).firstPosition() + i);
                }
                database.add(new Transaction(id, entry.category(), entry.graph(), entry.vertexIds()));
            }
        }
        return List.copyOf(database);
    }

    private static void noteRepeats(Path path, List<Transaction> database, Reading reading) {
        Set<String> ids = new HashSet<>(2 * database.size());
        String example = "";
        for (Transaction transaction : database) {
            if (!ids.add(transaction.id()) && example.isEmpty()) {
                example = transaction.id();
            }
        }
        if (!example.isEmpty()) {
            reading.note(
                    Member.name(path),
                    "kept " + Numbers.counted((long) database.size() - ids.size(), "graph")
                            + " with the id of an earlier one, such as '" + example + "'");
        }
    }
}
