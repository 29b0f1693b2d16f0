/** Taking frames into a folder, and reading that folder back. */
@org.eclipse.jdt.annotation.NonNullByDefault
package org.chiefray.workflow.capture;
