/** Says what is wrong with a capture, and in which file, before it can spoil a calibration. */
@org.eclipse.jdt.annotation.NonNullByDefault
package org.chiefray.scans.checks;
