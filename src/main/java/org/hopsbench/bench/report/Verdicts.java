package org.hopsbench.bench.report;

import static org.hopsbench.bench.table.Columns.NOTE;
import static org.hopsbench.bench.table.Columns.STAND_IN_FOR;
import static org.hopsbench.bench.table.Columns.STATUS;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hopsbench.bench.definition.Claim;
import org.hopsbench.bench.definition.Quantity;
import org.hopsbench.bench.definition.Scale;
import org.hopsbench.bench.definition.Statistic;
import org.hopsbench.bench.table.Column;
import org.hopsbench.bench.table.Row;
import org.hopsbench.bench.table.Table;
import org.hopsbench.bench.table.Unanswered;
import org.hopsbench.core.Status;
import org.hopsbench.internal.text.Numbers;

/** Holds an experiment's claims against its measurements. */
final class Verdicts {
    static final String REPRODUCED = "reproduced";
    static final String DIFFERS = "differs";
    static final String NOT_RUN = "not-run";
    static final List<String> ALL = List.of(REPRODUCED, DIFFERS, NOT_RUN);
    static final String STOPPED = "A run was stopped too early to decide this; it needs a longer deadline.";

    static final Column<String> CLAIM = Column.text("claim");
    static final Column<String> CASE = Column.text("case");
    static final Column<String> SOURCE = Column.text("source");
    static final Column<String> ACCEPTED = Column.text("accepted");
    static final Column<Double> MEASURED = Column.number("measured");
    static final Column<String> VERDICT = Column.text("verdict");
    private static final Column<String> PUBLISHED = Column.text("published");
    private static final String SILENT = "Runs without an answer leave this open.";

    private final Claim claim;
    private final Quantity quantity;
    private final StoredExperiment stored;
    private final Map<Row, List<Row>> selections = new HashMap<>();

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
        this.quantity = claim.quantity();
        this.stored = stored;
    }

    static Table of(StoredExperiment all) {
        StoredExperiment stored = all.withoutGuests();
        return Table.of(
                List.of(CLAIM, CASE, SOURCE, PUBLISHED, ACCEPTED, MEASURED, VERDICT, NOTE),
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
                .filter(row -> row.text(VERDICT).equals(verdict))
                .count();
    }

    private Row row() {
        String rivals = claim.versus().stream().map(Verdicts::name).collect(Collectors.joining(" and "));
        String accepted = claim.bounds().text() + (rivals.isEmpty() ? "" : " × " + rivals);
        Row row = Row.EMPTY
                .with(CLAIM, claim.text())
                .with(CASE, name(claim.where()))
                .with(SOURCE, claim.source())
                .with(PUBLISHED, rivals.isEmpty() ? claim.published() : accepted)
                .with(ACCEPTED, accepted)
                .with(VERDICT, NOT_RUN);
        Optional<String> hindrance =
                sides().flatMap(side -> hindrance(side).stream()).findFirst();
        if (hindrance.isPresent()) {
            return row.with(NOTE, hindrance.get());
        }
        List<Span> spans = claim.versus().isEmpty()
                ? List.of(new Span(value(Row.EMPTY), false, isCutShort(Row.EMPTY)))
                : claim.versus().stream().map(this::ratio).toList();
        Optional<Double> least = spans.stream()
                .filter(span -> span.decides(claim.bounds()))
                .map(Span::value)
                .min(Comparator.comparingDouble(this::margin));
        boolean holds = least.map(claim.bounds()::hold).orElse(true);
        // A side without any answer can refute a claim, but never bear one out.
        if (holds
                && (sides().anyMatch(this::isSilent)
                        || !spans.stream().allMatch(span -> span.decides(claim.bounds())))) {
            boolean stopped = sides().noneMatch(this::isSilent)
                    && sides().flatMap(side -> asked(side).stream()).anyMatch(run -> run.is(Status.TIMEOUT));
            return row.with(NOTE, ((stopped ? STOPPED : SILENT) + " " + evidence()).strip());
        }
        String note = Stream.of(evidence(), claim.reason(), holds ? "" : claim.explanation())
                .filter(part -> !part.isEmpty())
                .collect(Collectors.joining(" "));
        return row.with(MEASURED, sides().anyMatch(this::isSilent) ? Double.NaN : least.orElseThrow())
                .with(VERDICT, holds ? REPRODUCED : DIFFERS)
                .with(NOTE, note);
    }

    /** The claim's own rows and each rival's, as the fields that replace those of its {@code where}. */
    private Stream<Row> sides() {
        return Stream.concat(Stream.of(Row.EMPTY), claim.versus().stream());
    }

    /** Why this side's rows cannot decide the claim. */
    private Optional<String> hindrance(Row side) {
        Row where = claim.where().with(side);
        Optional<Row> missing = quantity.scope(stored.rows()).stream()
                .filter(row -> row.isPlaceholder() && row.couldMatch(where))
                .findFirst();
        if (missing.isPresent()) {
            return missing.map(row -> row.text(STATUS) + ": " + row.text(NOTE));
        }
        if (stored.isSmokeTest(quantity)) {
            return Optional.of("the smoke scale is too small to decide this");
        }
        List<Row> selected = selected(side);
        Optional<String> original =
                selected.stream().flatMap(row -> row.get(STAND_IN_FOR).stream()).findFirst();
        if (!claim.published().isEmpty() && original.isPresent()) {
            return Optional.of("the original data (" + original.get()
                    + ") is lacking, and a stand-in decides nothing about a published value");
        }
        if (selected.isEmpty()
                && stored.record().scale().equals(Scale.STANDARD.toString())
                && quantity.measure().isChangedBy(Scale.PAPER)) {
            return Optional.of("this run has no measurement for it at the standard scale; try --scale paper");
        }
        if (isSilent(side)) {
            return Optional.empty();
        }
        long lost = quantity.lost(selected);
        if (lost > 0) {
            return Optional.of(Numbers.counted(lost, "row") + " without a value for " + quantity.name());
        }
        if (Double.isFinite(
                claim.atEqual().isEmpty() ? quantity.of(selected) : curves(side).end())) {
            return Optional.empty();
        }
        return Optional.of(
                !selected.isEmpty() && selected.stream().allMatch(row -> row.is(Status.TIMEOUT))
                        ? STOPPED + " No run of " + name(where) + " finished."
                        : "this run has no measurement for " + name(where));
    }

    /** The values behind a ratio, how far they move between repetitions, and the answers that they rest on. */
    private String evidence() {
        if (claim.versus().isEmpty()) {
            return ((range(Row.EMPTY).isEmpty() ? "" : "Repetitions: " + range(Row.EMPTY) + ". ")
                            + (answers(Row.EMPTY).isEmpty() ? "" : answers(Row.EMPTY) + "."))
                    .strip();
        }
        Row own = claim.where().only(claim.versus().get(0).columns());
        return Stream.concat(Stream.of(own), claim.versus().stream())
                .map(this::evidence)
                .collect(Collectors.joining(
                        "; ",
                        claim.atEqual()
                                .filter(along -> Double.isFinite(commonEnd()))
                                .map(along -> "At " + along + " = " + Numbers.brief(commonEnd()) + ", ")
                                .orElse(""),
                        "."));
    }

    private String evidence(Row side) {
        String details = Stream.of(range(side), answers(side))
                .filter(part -> !part.isEmpty())
                .collect(Collectors.joining(", "));
        return name(side) + ": "
                + (isSilent(side) ? "no answer" : (isCutShort(side) ? "over " : "") + quantity.brief(value(side)))
                + (details.isEmpty() ? "" : " (" + details + ")");
    }

    private String range(Row side) {
        double[] values = quantity.perRepetition(selected(side));
        return values.length < 2 || claim.atEqual().isPresent()
                ? ""
                : quantity.brief(Statistic.MIN.of(values)) + " to " + quantity.brief(Statistic.MAX.of(values));
    }

    /** Empty if all were answered. */
    private String answers(Row side) {
        List<Row> asked = asked(side);
        long answers = Unanswered.answers(asked);
        return answers == asked.size() ? "" : answers + " of " + asked.size() + " answered";
    }

    /** Whether the side gave no answer that could be better than the worst, or none by the position of the comparison. */
    private boolean isSilent(Row side) {
        List<Row> asked = asked(side);
        boolean none = !asked.isEmpty() && asked.stream().allMatch(Unanswered::is) && Double.isNaN(quantity.of(asked));
        return !Double.isNaN(quantity.worst())
                && (none
                        || (claim.atEqual().isPresent()
                                && Double.isInfinite(curves(side).at(commonEnd()))));
    }

    private double value(Row side) {
        if (isSilent(side)) {
            return quantity.worst();
        }
        return claim.atEqual().isEmpty()
                ? quantity.of(selected(side))
                : curves(side).at(commonEnd());
    }

    private boolean isCutShort(Row side) {
        return quantity.isCutShort(selected(side));
    }

    private double commonEnd() {
        return sides().mapToDouble(side -> curves(side).end())
                .filter(Double::isFinite)
                .min()
                .orElse(Double.NaN);
    }

    private Curves curves(Row side) {
        return new Curves(quantity, claim.atEqual().orElseThrow(), selected(side));
    }

    /** Two zeros are equal. Between two sides without an answer, any ratio is possible. */
    private Span ratio(Row rival) {
        double own = value(Row.EMPTY);
        double other = value(rival);
        boolean open = isSilent(Row.EMPTY) && isSilent(rival);
        return new Span(
                own == other ? 1 : Math.min(Double.MAX_VALUE, own / other),
                open || isCutShort(rival),
                open || isCutShort(Row.EMPTY));
    }

    /** Negative outside the bounds, so the rival with the least margin decides. */
    private double margin(double ratio) {
        return Math.min(ratio - claim.bounds().low(), claim.bounds().high() - ratio);
    }

    private List<Row> selected(Row side) {
        Row where = claim.where().with(side);
        return selections.computeIfAbsent(
                where,
                key -> quantity.scope(stored.rows()).stream()
                        .filter(row -> row.matches(where))
                        .toList());
    }

    private List<Row> asked(Row side) {
        return quantity.asked(selected(side));
    }

    static String name(Row fields) {
        return fields.fields().entrySet().stream()
                .filter(field -> !field.getValue().isEmpty())
                .map(field ->
                        (Numbers.parse(field.getValue()).isPresent() ? field.getKey() + " " : "") + field.getValue())
                .collect(Collectors.joining(", "));
    }
}
