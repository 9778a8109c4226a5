/** The built-in views. Each is a class that takes a {@link org.fermiac.workbench.views.Site}. */
@NullMarked
package org.fermiac.workbench.views;

import org.jspecify.annotations.NullMarked;
