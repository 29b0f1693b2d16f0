/** Starts the framework and loads drop-in plug-ins. */
@org.eclipse.jdt.annotation.NonNullByDefault
package org.chiefray.launcher;
