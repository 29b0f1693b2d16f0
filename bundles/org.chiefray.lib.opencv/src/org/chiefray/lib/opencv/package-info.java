/** Loads OpenCV. */
@org.eclipse.jdt.annotation.NonNullByDefault
package org.chiefray.lib.opencv;
