/** Commands around a calibration: making a rig before it, and using it afterwards. */
@org.eclipse.jdt.annotation.NonNullByDefault
package org.chiefray.ui.tools;
