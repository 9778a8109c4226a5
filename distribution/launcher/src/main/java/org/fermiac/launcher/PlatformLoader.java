package org.fermiac.launcher;

/**
 * The JDK's classes as the built-in bundles see them, with the Vector API loaded on first use.
 *
 * <p>The usual way, {@code --add-modules jdk.incubator.vector}, prints a warning that cannot be
 * turned off and slows every start. Where the module cannot be loaded its classes are simply not
 * found, which their users must allow for in any case.
 */
final class PlatformLoader extends ClassLoader {
  private static final String VECTOR_API = "jdk.incubator.vector";

  static {
    registerAsParallelCapable();
  }

  PlatformLoader() {
    super(getPlatformClassLoader());
  }

  @Override
  protected Class<?> findClass(String name) throws ClassNotFoundException {
    if (!name.startsWith(VECTOR_API)) {
      throw new ClassNotFoundException(name);
    }
    try {
      Class.forName("jdk.internal.module.Modules")
          .getMethod("loadModule", String.class)
          .invoke(null, VECTOR_API);
    } catch (ReflectiveOperationException | RuntimeException e) {
      throw new ClassNotFoundException(name, e);
    }
    return getParent().loadClass(name);
  }
}
