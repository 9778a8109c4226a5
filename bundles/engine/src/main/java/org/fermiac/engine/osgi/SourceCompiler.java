package org.fermiac.engine.osgi;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.Writer;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.SortedMap;
import java.util.TreeMap;
import javax.tools.Diagnostic;
import javax.tools.DiagnosticCollector;
import javax.tools.FileObject;
import javax.tools.ForwardingJavaFileManager;
import javax.tools.JavaCompiler;
import javax.tools.JavaFileManager;
import javax.tools.JavaFileObject;
import javax.tools.SimpleJavaFileObject;
import javax.tools.StandardJavaFileManager;
import javax.tools.StandardLocation;
import javax.tools.ToolProvider;
import org.fermiac.engine.host.PluginManager.CompileError;

/** Compiles one source file in memory with the JDK's compiler. */
final class SourceCompiler {
  private static final List<String> OPTIONS =
      List.of("-g", "-proc:none", "-nowarn", "-Xmaxerrs", "20");

  private SourceCompiler() {}

  static Archive compile(String fileName, String source, List<Path> classPath)
      throws Rejection, IOException {
    JavaCompiler compiler = ToolProvider.getSystemJavaCompiler();
    DiagnosticCollector<JavaFileObject> messages = new DiagnosticCollector<>();
    SortedMap<String, byte[]> classes = new TreeMap<>();
    try (StandardJavaFileManager files =
        compiler.getStandardFileManager(null, Locale.ROOT, StandardCharsets.UTF_8)) {
      files.setLocationFromPaths(StandardLocation.CLASS_PATH, classPath);
      files.setLocationFromPaths(StandardLocation.SOURCE_PATH, List.of());
      List<Source> sources = List.of(new Source(fileName, source));
      if (compiler
          .getTask(
              Writer.nullWriter(), new Capture(files, classes), messages, OPTIONS, null, sources)
          .call()) {
        return new Archive(classes);
      }
    }
    throw Rejection.uncompiled(
        messages.getDiagnostics().stream()
            .filter(message -> message.getKind() == Diagnostic.Kind.ERROR)
            .map(
                error ->
                    new CompileError(
                        Math.max(0, error.getLineNumber()),
                        Math.max(0, error.getColumnNumber()),
                        error
                            .getMessage(Locale.ROOT)
                            .replaceAll("\\s*\\R\\s*", "; ")
                            .replaceAll(" +", " ")))
            .toList());
  }

  private static final class Source extends SimpleJavaFileObject {
    private final String text;

    Source(String fileName, String text) {
      super(URI.create("source:/" + fileName.replaceAll("[^\\w.-]", "_")), Kind.SOURCE);
      this.text = text;
    }

    @Override
    public CharSequence getCharContent(boolean ignoreEncodingErrors) {
      return text;
    }

    /** A copy saved under another name still compiles. */
    @Override
    public boolean isNameCompatible(String simpleName, Kind kind) {
      return !simpleName.endsWith("-info");
    }
  }

  private static final class Capture extends ForwardingJavaFileManager<JavaFileManager> {
    private final SortedMap<String, byte[]> classes;

    Capture(JavaFileManager files, SortedMap<String, byte[]> classes) {
      super(files);
      this.classes = classes;
    }

    @Override
    public JavaFileObject getJavaFileForOutput(
        Location location, String className, JavaFileObject.Kind kind, FileObject sibling) {
      return new SimpleJavaFileObject(URI.create("memory:/output.class"), kind) {
        @Override
        public OutputStream openOutputStream() {
          return new ByteArrayOutputStream() {
            @Override
            public void close() {
              classes.put(className.replace('.', '/') + ".class", toByteArray());
            }
          };
        }
      };
    }
  }
}
