/** Projects on disk, and the reader of calibration.json. Nothing here needs a service. */
@org.eclipse.jdt.annotation.NonNullByDefault
package org.chiefray.project;
