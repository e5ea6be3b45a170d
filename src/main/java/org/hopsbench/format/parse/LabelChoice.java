package org.hopsbench.format.parse;

import java.util.Set;
import java.util.TreeSet;
import org.hopsbench.core.InputException;
import org.hopsbench.internal.text.Spelling;

/** Where the labels of vertices, or of edges, come from in all the files of one call. */
public final class LabelChoice {
    /** As the name of an attribute: no labels at all. */
    public static final String NONE = "none";

    /** A few vertices may share a name by chance, so it takes one repeat in this many to make captions classes. */
    private static final int CAPTIONS_PER_REPEAT = 10;

    private final String flag;
    private final String wanted;
    private final Set<String> offered = new TreeSet<>();
    private boolean sawClasses;
    private boolean sawNames;

    public LabelChoice(String flag, String wanted) {
        this.flag = flag;
        this.wanted = wanted;
    }

    static boolean repeat(long captions, long distinct) {
        return captions > distinct && CAPTIONS_PER_REPEAT * (captions - distinct) >= captions;
    }

    String flag() {
        return flag;
    }

    /** The attribute that the user named, in lower case; otherwise empty. */
    public String named() {
        return isNone() ? "" : wanted;
    }

    public boolean isNone() {
        return wanted.equals(NONE);
    }

    /** Tells of an attribute or column that a file has. */
    public void offer(String attribute) {
        offered.add(attribute);
    }

    /** Once captions are classes in one graph, they are in all that follow. */
    boolean captionsAreClasses(boolean evident) {
        sawClasses |= evident;
        sawNames |= !sawClasses;
        return sawClasses;
    }

    /** Whether captions proved to be classes after some had been taken as names. Asking forgets the latter. */
    boolean changedItsMind() {
        boolean mixed = sawClasses && sawNames;
        sawNames &= !mixed;
        return mixed;
    }

    /** Refuses a name that none of the files knew. */
    public void requireFound(String file) {
        if (!named().isEmpty() && !offered.contains(wanted)) {
            throw new InputException(file + ": has no attribute or column '" + wanted + "' for " + flag + "; "
                    + (offered.isEmpty()
                            ? "it has none to choose from, so drop the flag"
                            : Spelling.remedy(wanted, offered)));
        }
    }
}
