/**
 * Measures a rig's masks and scanner with the scanner itself, and finds them again in a capture.
 */
@org.eclipse.jdt.annotation.NonNullByDefault
package org.chiefray.profile;
