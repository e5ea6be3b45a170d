import java.math.BigInteger;
import java.util.*;
import org.hopsbench.count.*;
import org.hopsbench.graph.*;
import org.hopsbench.mine.*;

/** A miner of single vertices. */
public class Labels implements Miner {
    public MiningResult mine(List<Graph> database, MiningOptions options) {
        Map<String, Set<Integer>> holders = new TreeMap<>();
        for (int g = 0; g < database.size(); g++) {
            for (int v = 0; v < database.get(g).vertexCount(); v++) {
                holders.computeIfAbsent(database.get(g).labelName(v), name -> new TreeSet<>()).add(g);
            }
        }
        Findings findings = new Findings(database);
        holders.forEach((label, graphs) -> {
            if (graphs.size() >= options.support().in(database.size())) {
                GraphBuilder vertex = new GraphBuilder();
                vertex.addVertex(label);
                findings.add(vertex.build(), graphs.stream().mapToInt(g -> g).toArray());
            }
        });
        return findings.result(MiningResult.Ending.FINISHED);
    }
}

/** An exact counter that hands its work to a built-in one. */
class Relay implements ExactCounter {
    public BigInteger count(Task task) {
        return ((ExactCounter) Algorithms.named("exhaustive")).count(task);
    }
}
