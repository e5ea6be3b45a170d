package org.hopsbench.bench.definition;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.hopsbench.bench.table.Column;
import org.hopsbench.bench.table.Row;
import org.hopsbench.internal.config.Section;
import org.hopsbench.internal.text.Numbers;

/**
 * One testable statement: a quantity on some rows, held against a published value or against other rows.
 *
 * @param question the research question that it helps to answer, or empty
 * @param where the rows that it is about
 * @param published the value as printed, or empty
 * @param versus the rivals, each as fields that replace those of {@code where}
 * @param atEqual a column along which the rivals are compared at one position
 * @param reason why the bounds are what they are
 * @param explanation what is known about a difference
 */
public record Claim(
        String text,
        String source,
        String question,
        Quantity quantity,
        Row where,
        String published,
        List<Row> versus,
        Optional<Column<?>> atEqual,
        Bounds bounds,
        String reason,
        String explanation) {
    private static final List<String> CASE_KEYS =
            List.of("published", "tolerance", "min-ratio", "max-ratio", "explanation");

    /** Inclusive limits: on the value if one is published, and on the ratio to each rival otherwise. */
    public record Bounds(double low, double high, String text) {
        public boolean hold(double value) {
            return value >= low && value <= high;
        }
    }

    /** A claim with {@code cases} stands for one claim per case. */
    static List<Claim> parse(Section section, List<Quantity> quantities) {
        section.allowOnly(Stream.concat(
                        CASE_KEYS.stream(),
                        Stream.of(
                                "text",
                                "source",
                                "question",
                                "quantity",
                                "where",
                                "versus",
                                "at-equal",
                                "reason",
                                "cases"))
                .toList());
        Quantity quantity = Quantity.find(quantities, section.text("quantity"), section, "quantity");
        Row common = Quantity.filter(section.section("where"), quantity.measure(), List.of());
        List<Row> versus = rivals(section.section("versus"), quantity.measure());
        if (section.has("cases") && section.sections("cases").isEmpty()) {
            throw section.error("cases", "this claim has no cases; list some, or remove the key");
        }
        List<Claim> claims = new ArrayList<>();
        for (Section own : section.has("cases") ? section.sections("cases") : List.of(section.section("cases"))) {
            Function<String, Section> holder = key -> own.has(key) ? own : section;
            Row where = common.with(Quantity.filter(own, quantity.measure(), CASE_KEYS));
            for (String column : section.section("versus").keys()) {
                if (!where.has(Column.text(column))) {
                    throw section.error(
                            "versus", "the claim does not say which " + column + " it is about; add it to 'where'");
                }
            }
            String published = holder.apply("published").text("published", "");
            if (published.isEmpty() == versus.isEmpty()) {
                throw own.error(
                        "published",
                        "a claim compares with a published value or with other rows; give either 'published' or 'versus'");
            }
            if (holder.apply("tolerance").has("tolerance")
                    && section.prose("reason").isEmpty()) {
                throw section.error("tolerance", "a tolerance needs its reason; add reason = \"...\"");
            }
            claims.add(new Claim(
                    section.text("text"),
                    section.text("source"),
                    section.prose("question"),
                    quantity,
                    where,
                    published,
                    versus,
                    atEqual(section, quantity),
                    bounds(holder, published),
                    section.prose("reason"),
                    holder.apply("explanation").prose("explanation")));
        }
        return claims;
    }

    private static Optional<Column<?>> atEqual(Section section, Quantity quantity) {
        if (!section.has("at-equal")) {
            return Optional.empty();
        }
        if (!section.has("versus")) {
            throw section.error("at-equal", "'at-equal' needs rivals; add 'versus'");
        }
        return Optional.of(quantity.measure().use(section, "at-equal", section.text("at-equal")));
    }

    private static List<Row> rivals(Section versus, Measure measure) {
        versus.allowOnly(measure.columns().stream().map(Column::name).toList());
        List<Row> rivals = List.of(Row.EMPTY);
        for (String column : versus.keys()) {
            rivals = rivals.stream()
                    .flatMap(rival -> versus.texts(column).stream()
                            .map(value -> rival.with(Quantity.field(versus, column, value, measure))))
                    .toList();
        }
        return versus.keys().isEmpty() ? List.of() : rivals;
    }

    private static Bounds bounds(Function<String, Section> holder, String published) {
        double unit = published.isEmpty() ? 1 : holder.apply("published").number("published");
        Section tolerant = holder.apply("tolerance");
        boolean below = holder.apply("min-ratio").has("min-ratio");
        boolean above = holder.apply("max-ratio").has("max-ratio");
        if (tolerant.has("tolerance") == (below || above)) {
            throw tolerant.error(
                    "tolerance",
                    "a claim needs one kind of limit; give either 'tolerance' or 'min-ratio' and 'max-ratio'");
        }
        if (tolerant.text("tolerance", "").equals("rounding")
                && holder.apply("published").isFloat("published")) {
            throw holder.apply("published")
                    .error("published", "rounding needs the digits as printed; put the published value in quotes");
        }
        if (tolerant.has("tolerance")) {
            return around(tolerant, published.isEmpty() ? "1" : published);
        }
        double low = below ? unit * holder.apply("min-ratio").number("min-ratio") : Double.NEGATIVE_INFINITY;
        double high = above ? unit * holder.apply("max-ratio").number("max-ratio") : Double.POSITIVE_INFINITY;
        if (low > high) {
            throw holder.apply("min-ratio").error("min-ratio", "no value lies between these limits; swap them");
        }
        return new Bounds(
                low,
                high,
                below && above
                        ? Numbers.brief(low) + " to " + Numbers.brief(high)
                        : below ? "at least " + Numbers.brief(low) : "at most " + Numbers.brief(high));
    }

    private static Bounds around(Section section, String centre) {
        String tolerance = Numbers.withPoint(section.text("tolerance"));
        BigDecimal value = new BigDecimal(centre);
        double slack;
        if (tolerance.equals("rounding")) {
            slack = value.ulp().doubleValue() / 2;
        } else if (tolerance.matches("\\d*\\.?\\d+%?")) {
            slack = Double.parseDouble(tolerance.replace("%", ""))
                    * (tolerance.endsWith("%") ? Math.abs(value.doubleValue()) / 100 : 1);
        } else {
            throw section.error(
                    "tolerance",
                    "tolerance is '" + tolerance
                            + "'; give a share such as \"10%\", a distance such as 0.5, or \"rounding\"");
        }
        return new Bounds(
                value.doubleValue() - slack,
                value.doubleValue() + slack,
                tolerance.equals("rounding") ? centre : centre + " ± " + tolerance);
    }
}
