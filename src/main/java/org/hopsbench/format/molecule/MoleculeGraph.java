package org.hopsbench.format.molecule;

import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.Set;
import java.util.function.IntFunction;
import org.hopsbench.format.parse.VertexNames;
import org.hopsbench.graph.Graph;
import org.hopsbench.graph.GraphBuilder;
import org.openscience.cdk.interfaces.IAtom;
import org.openscience.cdk.interfaces.IAtomContainer;
import org.openscience.cdk.interfaces.IBond;
import org.openscience.cdk.interfaces.IPseudoAtom;

/**
 * A molecule as a graph of element symbols and bond types. Charges, isotopes and stereochemistry are left out. Either
 * every hydrogen is a vertex or none is, whichever of them the file spells out.
 *
 * @param atomNumbers each vertex's place among the atoms as written, from 1; added hydrogens follow the last
 * @param remarks what was assumed
 */
record MoleculeGraph(Graph graph, IntFunction<String> atomNumbers, Set<String> remarks) {
    private static final String HYDROGEN = "H";

    /** Throws {@link IllegalArgumentException} if two atoms are joined by different bonds. */
    static MoleculeGraph of(IAtomContainer molecule, boolean hydrogens) {
        GraphBuilder builder = new GraphBuilder();
        Set<String> remarks = new LinkedHashSet<>();
        int atoms = molecule.getAtomCount();
        int[] vertexOf = new int[atoms];
        int[] atomOf = new int[atoms];
        for (int a = 0; a < atoms; a++) {
            IAtom atom = molecule.getAtom(a);
            boolean element =
                    !(atom instanceof IPseudoAtom) && atom.getAtomicNumber() != null && atom.getAtomicNumber() > 0;
            String symbol = element ? atom.getSymbol() : "*";
            if (!element) {
                remarks.add("gave the label * to atoms that are no element");
            }
            vertexOf[a] = hydrogens || !symbol.equals(HYDROGEN) ? builder.addVertex(symbol) : -1;
            if (vertexOf[a] >= 0) {
                atomOf[vertexOf[a]] = a;
            }
        }
        int written = builder.vertexCount();
        for (IBond bond : molecule.bonds()) {
            int a = vertexOf[bond.getBegin().getIndex()];
            int b = vertexOf[bond.getEnd().getIndex()];
            if (a >= 0 && b >= 0) {
                builder.addEdge(a, b, label(bond));
            }
        }
        for (int a = 0; hydrogens && a < atoms; a++) {
            Integer implied = molecule.getAtom(a).getImplicitHydrogenCount();
            for (int h = 0; implied != null && h < implied; h++) {
                builder.addEdge(a, builder.addVertex(HYDROGEN), "single");
            }
        }
        return new MoleculeGraph(builder.build(), numbers(Arrays.copyOf(atomOf, written)), Set.copyOf(remarks));
    }

    private static IntFunction<String> numbers(int[] atomOf) {
        return atomOf.length == 0 || atomOf[atomOf.length - 1] == atomOf.length - 1
                ? new VertexNames.Counting(1)
                : v -> Integer.toString(atomOf[v] + 1);
    }

    private static String label(IBond bond) {
        if (bond.isAromatic()) {
            return "aromatic";
        }
        return switch (bond.getOrder().numeric()) {
            case 1 -> "single";
            case 2 -> "double";
            case 3 -> "triple";
            default -> "quadruple";
        };
    }
}
