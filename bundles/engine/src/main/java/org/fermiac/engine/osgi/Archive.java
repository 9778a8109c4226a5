package org.fermiac.engine.osgi;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.jar.Attributes;
import java.util.jar.JarFile;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import java.util.zip.CRC32;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.osgi.framework.Constants;

/** The contents of a jar, held in memory so that the file may change while they are in use. */
record Archive(SortedMap<String, byte[]> entries) {
  /** The header that tells one build of a drop-in from another. */
  static final String CHECKSUM = "Fermiac-Checksum";

  private static final String SERVICES = "META-INF/services/";

  /** Reads a jar, and checks that it is whole and that this Java can run it. */
  static Archive read(Path file) throws Rejection {
    SortedMap<String, byte[]> entries = new TreeMap<>();
    try (ZipFile zip = new ZipFile(file.toFile())) {
      for (ZipEntry entry : Collections.list(zip.entries())) {
        if (!entry.isDirectory()) {
          entries.put(entry.getName(), contents(zip, entry));
        }
      }
    } catch (IOException | IllegalArgumentException e) {
      throw new Rejection(
          "It is not a complete jar. If it is being copied it will load when that ends; otherwise copy it again.");
    }
    Archive archive = new Archive(entries);
    for (String name : archive.classNames()) {
      int java = archive.classFile(name).java();
      if (java > Runtime.version().feature()) {
        throw Rejection.newerJava(java);
      }
    }
    return archive;
  }

  private static byte[] contents(ZipFile zip, ZipEntry entry) throws Rejection {
    try (InputStream in = zip.getInputStream(entry)) {
      byte[] bytes = in.readAllBytes();
      CRC32 checksum = new CRC32();
      checksum.update(bytes);
      if (checksum.getValue() == entry.getCrc()) {
        return bytes;
      }
    } catch (IOException e) {
      throw damaged(entry.getName());
    }
    throw damaged(entry.getName());
  }

  private static Rejection damaged(String entry) {
    return new Rejection("It is damaged: " + entry + " cannot be read. Copy it again.");
  }

  /** The binary names of its classes, without those meant for other releases of Java. */
  List<String> classNames() {
    return entries.keySet().stream()
        .filter(
            name ->
                name.endsWith(".class")
                    && !name.startsWith("META-INF/")
                    && !name.endsWith("-info.class"))
        .map(name -> name.substring(0, name.length() - ".class".length()).replace('/', '.'))
        .toList();
  }

  boolean hasClass(String name) {
    return entries.containsKey(entryOf(name));
  }

  ClassFile classFile(String name) throws Rejection {
    try {
      return ClassFile.parse(entries.getOrDefault(entryOf(name), new byte[0]));
    } catch (IOException | IndexOutOfBoundsException e) {
      throw damaged(entryOf(name));
    }
  }

  private static String entryOf(String className) {
    return className.replace('.', '/') + ".class";
  }

  /** The providers that its {@code ServiceLoader} descriptors name, by interface. */
  Map<String, List<String>> providers() {
    Map<String, List<String>> providers = new TreeMap<>();
    entries.forEach(
        (name, bytes) -> {
          if (name.startsWith(SERVICES)) {
            providers.put(
                name.substring(SERVICES.length()),
                new String(bytes, StandardCharsets.UTF_8)
                    .lines()
                    .map(line -> line.replaceAll("#.*|\\x{FEFF}", "").strip())
                    .filter(line -> !line.isEmpty())
                    .toList());
          }
        });
    return providers;
  }

  Manifest manifest() throws Rejection {
    byte[] bytes = entries.get(JarFile.MANIFEST_NAME);
    try {
      return bytes == null ? new Manifest() : new Manifest(new ByteArrayInputStream(bytes));
    } catch (IOException e) {
      throw damaged(JarFile.MANIFEST_NAME);
    }
  }

  boolean isBundle() throws Rejection {
    return manifest().getMainAttributes().getValue(Constants.BUNDLE_SYMBOLICNAME) != null;
  }

  /**
   * The bytes of a bundle. A plain jar gets headers that let it see every exported package, though
   * its own classes come first, as they would in a class loader of its own.
   */
  InputStream toBundle(String fileName) throws Rejection, IOException {
    Manifest manifest = manifest();
    Attributes headers = manifest.getMainAttributes();
    headers.put(Attributes.Name.MANIFEST_VERSION, "1.0");
    headers.putValue(CHECKSUM, checksum());
    if (!isBundle()) {
      String stem = fileName.substring(0, fileName.lastIndexOf('.'));
      headers.putValue(Constants.BUNDLE_MANIFESTVERSION, "2");
      headers.putValue(Constants.BUNDLE_SYMBOLICNAME, stem.replaceAll("[^A-Za-z0-9_-]", "_"));
      headers.putValue(Constants.BUNDLE_VERSION, version(headers));
      headers.putValue(Constants.DYNAMICIMPORT_PACKAGE, "*");
      // A jar with all its dependencies inside has a copy of the API, which an import overrides.
      Set<String> api = new TreeSet<>();
      classNames().stream()
          .filter(Rejection::isApi)
          .forEach(name -> api.add(ClassFile.packageOf(name)));
      if (!api.isEmpty()) {
        headers.putValue(Constants.IMPORT_PACKAGE, String.join(";", api) + ";resolution:=optional");
      }
    }
    return new ByteArrayInputStream(toBytes(manifest));
  }

  private static String version(Attributes headers) {
    String declared = headers.getValue(Attributes.Name.IMPLEMENTATION_VERSION);
    return declared != null && declared.matches("\\d{1,9}(\\.\\d{1,9}){0,2}") ? declared : "0";
  }

  /** Of the code and resources. Build tools put the time into the files under META-INF. */
  private String checksum() {
    CRC32 checksum = new CRC32();
    entries.forEach(
        (name, bytes) -> {
          if (!name.startsWith("META-INF/")) {
            checksum.update(bytes);
          }
        });
    return String.format(Locale.ROOT, "%08x", checksum.getValue());
  }

  byte[] toBytes(Manifest manifest) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (JarOutputStream jar = new JarOutputStream(bytes, manifest)) {
      jar.setLevel(Deflater.NO_COMPRESSION);
      for (Map.Entry<String, byte[]> entry : entries.entrySet()) {
        // A signature would no longer match the manifest.
        if (!entry.getKey().matches("META-INF/(MANIFEST\\.MF|[^/]*\\.(SF|RSA|DSA|EC))")) {
          jar.putNextEntry(new ZipEntry(entry.getKey()));
          jar.write(entry.getValue());
        }
      }
    }
    return bytes.toByteArray();
  }
}
