/**
 * The API for windows. A {@link org.fermiac.ui.Plot} turns selected draws into a {@link
 * org.fermiac.ui.Figure}, and a {@link org.fermiac.ui.View} is a dockable panel of the {@link
 * org.fermiac.ui.Workbench}.
 */
@Export
@Version("1.0.0")
@NullMarked
package org.fermiac.ui;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
