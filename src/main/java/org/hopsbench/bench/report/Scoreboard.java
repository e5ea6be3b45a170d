package org.hopsbench.bench.report;

import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.hopsbench.bench.table.Row;
import org.hopsbench.internal.text.Numbers;

/** The report's opening: for each paper how its claims fared, why some differ, and what the undecided ones lack. */
final class Scoreboard {
    private static final String UNEXPLAINED = "No cause is on record for these.";

    private Scoreboard() {}

    /** The template's values for each paper that the run has an experiment of. */
    static List<Map<String, Object>> of(List<JudgedExperiment> experiments) {
        Map<Paper, List<JudgedExperiment>> papers = experiments.stream()
                .collect(Collectors.groupingBy(
                        judged -> Paper.of(judged.stored().id()),
                        () -> new EnumMap<>(Paper.class),
                        Collectors.toList()));
        return papers.entrySet().stream()
                .map(paper -> paper(paper.getKey(), paper.getValue()))
                .toList();
    }

    private static Map<String, Object> paper(Paper paper, List<JudgedExperiment> experiments) {
        List<Row> claims =
                experiments.stream().flatMap(judged -> judged.claims().stream()).toList();
        List<Map<String, String>> questions =
                Questions.of(claims).stream().map(Row::fields).toList();
        Map<String, Object> values = counts(claims);
        values.put("paper", paper.toString());
        values.put("title", paper.title);
        values.put("authors", paper.authors);
        values.put("members", experiments.stream().map(Scoreboard::member).toList());
        values.put("hasQuestions", !questions.isEmpty());
        values.put("questions", questions);
        values.put(
                "lists",
                Stream.of(
                                list(claims, Verdicts.DIFFERS, "explanation", "differing from the source, and why"),
                                list(claims, Verdicts.NOT_RUN, "note", "not run, and what is lacking"))
                        .flatMap(Optional::stream)
                        .toList());
        return values;
    }

    private static Map<String, Object> member(JudgedExperiment judged) {
        Map<String, Object> values = counts(judged.claims());
        values.put("id", judged.stored().id());
        values.put("title", judged.stored().definition().title());
        return values;
    }

    private static Map<String, Object> counts(List<Row> claims) {
        Map<String, Object> values = new HashMap<>();
        Verdicts.ALL.forEach(verdict -> values.put(verdict, Verdicts.count(claims, verdict)));
        return values;
    }

    /** The claims of one verdict, under each distinct reason. */
    private static Optional<Map<String, Object>> list(List<Row> claims, String verdict, String column, String heading) {
        List<Row> chosen = claims.stream()
                .filter(claim -> claim.get("verdict").equals(verdict))
                .map(claim -> claim.with(
                        "reason",
                        claim.get(column).startsWith(Verdicts.STOPPED)
                                ? Verdicts.STOPPED
                                : StringUtils.defaultIfEmpty(claim.get(column), UNEXPLAINED)))
                .toList();
        List<Map<String, Object>> reasons = StoredExperiment.grouped(chosen, List.of("reason")).values().stream()
                .map(alike -> Map.of(
                        "reason",
                        StringUtils.capitalize(alike.get(0).get("reason").replaceFirst("^no-data: ", "")),
                        "entries",
                        StoredExperiment.grouped(alike, List.of("experiment", "claim")).values().stream()
                                .map(Scoreboard::entry)
                                .toList()))
                .toList();
        return chosen.isEmpty()
                ? Optional.empty()
                : Optional.of(Map.of(
                        "heading",
                        Numbers.counted(chosen.size(), "claim") + " " + heading,
                        "verdict",
                        verdict,
                        "reasons",
                        reasons));
    }

    private static Map<String, String> entry(List<Row> cases) {
        String text = cases.stream()
                .map(row -> (row.get("case")
                                + row.number("measured").stream()
                                        .mapToObj(value -> " (" + Numbers.brief(value) + "; accepted: "
                                                + row.get("accepted") + ")")
                                        .collect(Collectors.joining()))
                        .strip())
                .filter(part -> !part.isEmpty())
                .collect(Collectors.joining(" · "));
        return cases.get(0)
                .onlyNamed(List.of("experiment", "claim"))
                .with("cases", text)
                .fields();
    }
}
