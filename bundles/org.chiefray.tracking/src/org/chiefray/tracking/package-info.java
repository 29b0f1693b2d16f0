/** The pose sources: a recorded file, OSC, and a generated motion. */
@org.eclipse.jdt.annotation.NonNullByDefault
package org.chiefray.tracking;
