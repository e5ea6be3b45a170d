package org.hopsbench;

import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import org.junit.jupiter.api.Tag;

/** Marks tests that take a quarter of a minute or more. {@code mvn verify} leaves them to {@code mvn test -Pslow}. */
@Retention(RetentionPolicy.RUNTIME)
@Tag("slow")
public @interface Slow {}
