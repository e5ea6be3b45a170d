package org.hopsbench.cli;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

/** A command below {@link Main}. Picocli makes it, and it talks through Main's terminal. */
abstract class Subcommand {
    @Spec
    private @Nullable CommandSpec spec;

    final Terminal terminal() {
        return ((Main) Objects.requireNonNull(spec).root().userObject()).terminal;
    }
}
