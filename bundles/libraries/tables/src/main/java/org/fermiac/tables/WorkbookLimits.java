package org.fermiac.tables;

import com.fasterxml.aalto.stax.InputFactoryImpl;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.regex.Pattern;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.fermiac.core.InputException;

/** Refuses a workbook that would exhaust the memory of the library that reads it. */
final class WorkbookLimits {
  private static final long ALWAYS_ALLOWED_BYTES = 16 << 20;
  private static final Pattern CELL_ADDRESS = Pattern.compile("[A-Za-z]{1,3}\\d{1,7}");

  private WorkbookLimits() {}

  static void check(Path file, String name) throws IOException, XMLStreamException {
    checkExpansion(file, name);
    long strings = 0;
    long lastStringUsed = -1;
    try (ZipFile zip = new ZipFile(file.toFile())) {
      for (ZipEntry entry : Collections.list(zip.entries())) {
        try (InputStream part = zip.getInputStream(entry)) {
          if (entry.getName().matches("(?i).*worksheets/[^/]*\\.xml")) {
            lastStringUsed = Math.max(lastStringUsed, checkCells(xml(part)));
          } else if (entry.getName().matches("(?i).*sharedStrings\\d*\\.xml")) {
            strings += countStrings(xml(part));
          }
        }
      }
    }
    if (lastStringUsed >= strings) {
      throw new XMLStreamException("A cell refers to a string that the workbook lacks");
    }
  }

  /**
   * The library makes room for every column up to a cell's, and for every shared string up to the
   * one it names, however absurd these are. Returns the index of the last string that is named.
   */
  private static long checkCells(XMLStreamReader sheet) throws XMLStreamException {
    long lastString = -1;
    boolean shared = false;
    while (sheet.hasNext()) {
      String element = nextElement(sheet);
      if (element.equals("c")) {
        String address = sheet.getAttributeValue(null, "r");
        if (address != null && !CELL_ADDRESS.matcher(address).matches()) {
          throw new XMLStreamException("A cell lies outside the sheet");
        }
        shared = "s".equals(sheet.getAttributeValue(null, "t"));
      } else if (shared && element.equals("v")) {
        String index = sheet.getElementText().strip();
        lastString = Math.max(lastString, index.isEmpty() ? -1 : Long.parseLong(index));
      }
    }
    return lastString;
  }

  private static long countStrings(XMLStreamReader strings) throws XMLStreamException {
    long count = 0;
    while (strings.hasNext()) {
      count += nextElement(strings).equals("si") ? 1 : 0;
    }
    return count;
  }

  /** The name of the element that the next event starts, or nothing. */
  private static String nextElement(XMLStreamReader xml) throws XMLStreamException {
    return xml.next() == XMLStreamConstants.START_ELEMENT ? xml.getLocalName() : "";
  }

  private static XMLStreamReader xml(InputStream part) throws XMLStreamException {
    XMLInputFactory factory = new InputFactoryImpl();
    factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
    return factory.createXMLStreamReader(part);
  }

  /** Counts the unpacked bytes, since the sizes that an archive declares may be wrong. */
  private static void checkExpansion(Path file, String name) throws IOException {
    long proportionate = ALWAYS_ALLOWED_BYTES + Limits.WORKBOOK_EXPANSION * Files.size(file);
    long allowed = Math.min(Limits.WORKBOOK_BYTES, proportionate);
    long total = 0;
    byte[] scratch = new byte[1 << 16];
    try (ZipFile zip = new ZipFile(file.toFile())) {
      for (ZipEntry entry : Collections.list(zip.entries())) {
        try (InputStream in = zip.getInputStream(entry)) {
          for (int read = in.read(scratch); read > 0; read = in.read(scratch)) {
            total += read;
            if (total > allowed || entry.getSize() > allowed) {
              throw new InputException(
                  name
                      + " unpacks to more than "
                      + Limits.size(allowed)
                      + ", the limit for a workbook of its size. Save the sheet as CSV.");
            }
          }
        }
      }
    }
  }
}
