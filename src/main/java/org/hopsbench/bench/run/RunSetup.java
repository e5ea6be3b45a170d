package org.hopsbench.bench.run;

import java.util.function.Consumer;
import org.hopsbench.bench.data.DataFolder;
import org.hopsbench.bench.result.RunFolder;

/**
 * Where and how a process measures.
 *
 * @param jobs how many threads of cells may run at once
 */
public record RunSetup(RunFolder run, DataFolder data, JmhExtras extras, int jobs, Consumer<String> progress) {}
