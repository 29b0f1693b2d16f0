/** Patterns in a full-screen window, which a process of its own draws. */
@org.eclipse.jdt.annotation.NonNullByDefault
package org.chiefray.display.window;
