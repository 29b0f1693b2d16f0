/** Frames from the user's own program. */
@org.eclipse.jdt.annotation.NonNullByDefault
package org.chiefray.device.command;
