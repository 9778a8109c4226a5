/** The registry over OSGi services, and the loading of drop-ins. Unused outside the product. */
@NullMarked
package org.fermiac.engine.osgi;

import org.jspecify.annotations.NullMarked;
