package org.fermiac.engine.osgi;

import java.io.ByteArrayInputStream;
import java.io.DataInputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;

/**
 * What a class needs, read from its constant pool (JVM Specification, section 4.4).
 *
 * @param java the Java release that it was compiled for
 * @param classes the binary names of the classes that its code uses
 * @param members the fields and methods that it uses
 */
record ClassFile(int java, Set<String> classes, List<Member> members) {
  private static final int MAJOR_VERSION_OF_JAVA_0 = 44;

  record Member(String owner, String name) {}

  static ClassFile parse(byte[] bytes) throws IOException {
    DataInputStream in = new DataInputStream(new ByteArrayInputStream(bytes));
    if (in.readInt() != 0xCAFEBABE) {
      throw new IOException("not a class file");
    }
    in.skipNBytes(2);
    int java = in.readUnsignedShort() - MAJOR_VERSION_OF_JAVA_0;
    Set<String> classes = new TreeSet<>();
    List<Member> members = new ArrayList<>();
    if (java > Runtime.version().feature()) {
      return new ClassFile(java, classes, members);
    }
    int count = in.readUnsignedShort();
    int[] tags = new int[count];
    int[] first = new int[count];
    int[] second = new int[count];
    String[] text = new String[count];
    int index = 1;
    while (index < count) {
      tags[index] = in.readUnsignedByte();
      switch (tags[index]) {
        case 1 -> text[index] = in.readUTF();
        case 7, 8, 16, 19, 20 -> first[index] = in.readUnsignedShort();
        case 3, 4, 9, 10, 11, 12, 17, 18 -> {
          first[index] = in.readUnsignedShort();
          second[index] = in.readUnsignedShort();
        }
        case 5, 6 -> {
          in.skipNBytes(8);
          index++; // A long or a double takes two entries.
        }
        case 15 -> in.skipNBytes(3);
        default -> throw new IOException("unknown constant");
      }
      index++;
    }
    for (int i = 1; i < count; i++) {
      if (tags[i] == 7 && !text[first[i]].startsWith("[")) {
        classes.add(text[first[i]].replace('/', '.'));
      } else if (tags[i] >= 9 && tags[i] <= 11) {
        members.add(new Member(text[first[first[i]]].replace('/', '.'), text[first[second[i]]]));
      }
    }
    return new ClassFile(java, classes, members);
  }

  static String packageOf(String className) {
    int dot = className.lastIndexOf('.');
    return dot < 0 ? className : className.substring(0, dot);
  }
}
