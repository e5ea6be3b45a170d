package org.hopsbench.bench.algorithm;

import java.io.StringWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import javax.tools.JavaCompiler;
import javax.tools.JavaFileObject;
import javax.tools.SimpleJavaFileObject;
import javax.tools.ToolProvider;
import org.hopsbench.core.InputException;
import org.hopsbench.internal.io.TextLines;

/** A single .java file to compile against this program. Its name need not be its class's. */
final class SourceFile extends SimpleJavaFileObject {
    private final String text;

    private SourceFile(Path file) {
        super(file.toUri(), JavaFileObject.Kind.SOURCE);
        text = TextLines.readAll(file);
    }

    /** Passes on the compiler's messages line by line, and throws {@link InputException} after errors. */
    static void compile(Path file, Path into, Consumer<String> messages) {
        JavaCompiler compiler = ToolProvider.getSystemJavaCompiler();
        if (compiler == null) {
            throw new InputException(file + ": this Java has no compiler; install a JDK, or give a jar");
        }
        StringWriter output = new StringWriter();
        List<String> options = List.of(
                "-proc:none",
                "-g",
                "-sourcepath",
                "",
                "-cp",
                System.getProperty("java.class.path"),
                "-d",
                into.toString());
        boolean compiled = compiler.getTask(output, null, null, options, null, List.of(new SourceFile(file)))
                .call();
        output.toString()
                .replace(file.toUri().getPath(), file.toString())
                .lines()
                .forEach(messages);
        if (!compiled) {
            throw new InputException(file + ": does not compile; correct the errors above");
        }
    }

    @Override
    public CharSequence getCharContent(boolean ignoreEncodingErrors) {
        return text;
    }

    @Override
    public boolean isNameCompatible(String simpleName, JavaFileObject.Kind wanted) {
        return !simpleName.endsWith("-info");
    }
}
