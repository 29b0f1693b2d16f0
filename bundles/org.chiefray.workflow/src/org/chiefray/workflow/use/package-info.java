/** What is done with a finished calibration: finding a pose, exporting it, comparing it. */
@org.eclipse.jdt.annotation.NonNullByDefault
package org.chiefray.workflow.use;
