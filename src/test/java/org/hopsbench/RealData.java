package org.hopsbench;

import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import org.junit.jupiter.api.condition.EnabledIfEnvironmentVariable;

/** Marks tests that read the public datasets. They are reported as skipped without them. */
@Retention(RetentionPolicy.RUNTIME)
@EnabledIfEnvironmentVariable(named = "HOPS_DATA", matches = ".+", disabledReason = "set HOPS_DATA to the data folder")
public @interface RealData {}
