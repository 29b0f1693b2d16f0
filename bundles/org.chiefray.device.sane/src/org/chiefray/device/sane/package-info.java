/** Scanners, through jfreesane and a SANE daemon. */
@org.eclipse.jdt.annotation.NonNullByDefault
package org.chiefray.device.sane;
