/** Whole captures, sound and broken, from the simulator through to a calibration. */
@org.eclipse.jdt.annotation.NonNullByDefault
package org.chiefray.tests.scans;
