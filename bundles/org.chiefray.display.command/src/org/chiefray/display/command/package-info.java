/** Patterns shown by the user's own program. */
@org.eclipse.jdt.annotation.NonNullByDefault
package org.chiefray.display.command;
