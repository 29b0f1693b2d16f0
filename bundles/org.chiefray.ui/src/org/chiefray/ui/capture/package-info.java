/** The wizard that takes a capture. */
@org.eclipse.jdt.annotation.NonNullByDefault
package org.chiefray.ui.capture;
