package org.hopsbench.bench.report;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hopsbench.bench.definition.Claim;
import org.hopsbench.bench.definition.Scale;
import org.hopsbench.bench.definition.Statistic;
import org.hopsbench.bench.table.Row;
import org.hopsbench.bench.table.Table;
import org.hopsbench.core.Status;
import org.hopsbench.internal.text.Numbers;

/** Holds an experiment's claims against its measurements. */
final class Verdicts {
    static final String REPRODUCED = "reproduced";
    static final String DIFFERS = "differs";
    static final String NOT_RUN = "not-run";
    static final List<String> ALL = List.of(REPRODUCED, DIFFERS, NOT_RUN);
    static final String STOPPED = "A run was stopped too early to decide this; it needs a longer deadline.";
    private static final List<String> COLUMNS =
            List.of("claim", "case", "source", "published", "accepted", "measured", "verdict", "note");

    private final Claim claim;
    private final StoredExperiment stored;

    /** A value, and whether the truth may lie below or above it because a run was stopped. */
    private record Span(double value, boolean orLess, boolean orMore) {
        boolean decides(Claim.Bounds bounds) {
            double low = orLess ? 0 : value;
            double high = orMore ? Double.MAX_VALUE : value;
            return (bounds.hold(low) && bounds.hold(high)) || !(high >= bounds.low() && low <= bounds.high());
        }
    }

    private Verdicts(Claim claim, StoredExperiment stored) {
        this.claim = claim;
        this.stored = stored;
    }

    static Table of(StoredExperiment all) {
        StoredExperiment stored = all.withoutGuests();
        return new Table(
                COLUMNS,
                stored.definition().presentation().claims().stream()
                        .map(claim -> new Verdicts(claim, stored).row())
                        .toList());
    }

    /** Such as "3 reproduced, 1 differs, 0 not-run". */
    static String tally(List<Row> verdicts) {
        return ALL.stream()
                .map(verdict -> count(verdicts, verdict) + " " + verdict)
                .collect(Collectors.joining(", "));
    }

    static long count(List<Row> verdicts, String verdict) {
        return verdicts.stream()
                .filter(row -> row.get("verdict").equals(verdict))
                .count();
    }

    private Row row() {
        String rivals = claim.versus().stream().map(Verdicts::name).collect(Collectors.joining(" and "));
        String accepted = claim.bounds().text() + (rivals.isEmpty() ? "" : " × " + rivals);
        Row row = Row.EMPTY
                .with("claim", claim.text())
                .with("case", name(claim.where()))
                .with("source", claim.source())
                .with("published", rivals.isEmpty() ? claim.published() : accepted)
                .with("accepted", accepted);
        Optional<String> hindrance = Stream.concat(Stream.of(Row.EMPTY), claim.versus().stream())
                .flatMap(change -> hindrance(claim.where().with(change)).stream())
                .findFirst();
        if (hindrance.isPresent()) {
            return row.with("verdict", NOT_RUN).with("note", hindrance.get());
        }
        List<Span> spans = claim.versus().isEmpty()
                ? List.of(new Span(value(Row.EMPTY), false, isCutShort(Row.EMPTY)))
                : claim.versus().stream()
                        .map(rival -> new Span(ratio(rival), isCutShort(rival), isCutShort(Row.EMPTY)))
                        .toList();
        Optional<Double> least = spans.stream()
                .filter(span -> span.decides(claim.bounds()))
                .map(Span::value)
                .min(Comparator.comparingDouble(this::margin));
        boolean holds = least.map(claim.bounds()::hold).orElse(true);
        if (holds && !spans.stream().allMatch(span -> span.decides(claim.bounds()))) {
            return row.with("verdict", NOT_RUN).with("note", (STOPPED + " " + evidence()).strip());
        }
        double measured = least.orElseThrow();
        String note = Stream.of(evidence(), claim.reason(), holds ? "" : claim.explanation())
                .filter(part -> !part.isEmpty())
                .collect(Collectors.joining(" "));
        return row.with("measured", measured)
                .with("verdict", holds ? REPRODUCED : DIFFERS)
                .with("note", note);
    }

    /** Why these rows cannot decide the claim. */
    private Optional<String> hindrance(Row where) {
        List<Row> rows = claim.quantity().scope(stored.rows());
        // A cell without observations has no measured columns to match.
        Optional<Row> missing = rows.stream()
                .filter(row -> row.isPlaceholder()
                        && where.fields().keySet().stream()
                                .allMatch(column -> row.get(column).isEmpty()
                                        || row.get(column).equals(where.get(column))))
                .findFirst();
        if (missing.isPresent()) {
            return Optional.of(
                    missing.get().get("status") + ": " + missing.get().get("note"));
        }
        if (stored.isSmokeTest(claim.quantity())) {
            return Optional.of("the smoke scale is too small to decide this");
        }
        List<Row> selected = selected(where);
        Optional<String> original = selected.stream()
                .map(row -> row.get("stand_in_for"))
                .filter(name -> !name.isEmpty())
                .findFirst();
        if (!claim.published().isEmpty() && original.isPresent()) {
            return Optional.of("the original data (" + original.get()
                    + ") is lacking, and a stand-in decides nothing about a published value");
        }
        if (selected.isEmpty()
                && stored.record().scale().equals(Scale.STANDARD.toString())
                && claim.quantity().measure().isChangedBy(Scale.PAPER)) {
            return Optional.of("this run has no measurement for it at the standard scale; try --scale paper");
        }
        long lost = claim.quantity().lost(selected);
        if (lost > 0) {
            return Optional.of(Numbers.counted(lost, "row") + " without a value for "
                    + claim.quantity().name());
        }
        if (Double.isFinite(
                claim.atEqual().isEmpty()
                        ? claim.quantity().of(selected)
                        : curves(where).end())) {
            return Optional.empty();
        }
        return Optional.of(
                !selected.isEmpty() && selected.stream().allMatch(row -> row.is(Status.TIMEOUT))
                        ? STOPPED + " No run of " + name(where) + " finished."
                        : "this run has no measurement for " + name(where));
    }

    /** The values behind a ratio, and how far they move between repetitions. */
    private String evidence() {
        if (claim.versus().isEmpty()) {
            return range(Row.EMPTY).isEmpty() ? "" : "Repetitions: " + range(Row.EMPTY) + ".";
        }
        Row own = claim.where().onlyNamed(claim.versus().get(0).fields().keySet());
        return Stream.concat(Stream.of(own), claim.versus().stream())
                .map(side -> name(side) + ": " + (isCutShort(side) ? "over " : "") + Numbers.brief(value(side))
                        + (range(side).isEmpty() ? "" : " (" + range(side) + ")"))
                .collect(Collectors.joining(
                        "; ",
                        claim.atEqual().isEmpty()
                                ? ""
                                : "At " + claim.atEqual() + " = " + Numbers.brief(commonEnd()) + ", ",
                        "."));
    }

    private String range(Row change) {
        double[] values = claim.quantity().perRepetition(selected(claim.where().with(change)));
        return values.length < 2 || !claim.atEqual().isEmpty()
                ? ""
                : Numbers.brief(Statistic.MIN.of(values)) + " to " + Numbers.brief(Statistic.MAX.of(values));
    }

    private double value(Row change) {
        Row where = claim.where().with(change);
        return claim.atEqual().isEmpty()
                ? claim.quantity().of(selected(where))
                : curves(where).at(commonEnd());
    }

    private boolean isCutShort(Row change) {
        return claim.quantity().isCutShort(selected(claim.where().with(change)));
    }

    private double commonEnd() {
        return Stream.concat(Stream.of(Row.EMPTY), claim.versus().stream())
                .mapToDouble(change -> curves(claim.where().with(change)).end())
                .min()
                .orElseThrow();
    }

    private Curves curves(Row where) {
        return new Curves(claim.quantity(), claim.atEqual(), selected(where));
    }

    /** Two zeros are equal. */
    private double ratio(Row rival) {
        return value(Row.EMPTY) == value(rival) ? 1 : Math.min(Double.MAX_VALUE, value(Row.EMPTY) / value(rival));
    }

    /** Negative outside the bounds, so the rival with the least margin decides. */
    private double margin(double ratio) {
        return Math.min(ratio - claim.bounds().low(), claim.bounds().high() - ratio);
    }

    private List<Row> selected(Row where) {
        return claim.quantity().scope(stored.rows()).stream()
                .filter(row -> row.matches(where))
                .toList();
    }

    private static String name(Row fields) {
        return fields.fields().entrySet().stream()
                .filter(field -> !field.getValue().isEmpty())
                .map(field ->
                        (Numbers.parse(field.getValue()).isPresent() ? field.getKey() + " " : "") + field.getValue())
                .collect(Collectors.joining(", "));
    }
}
