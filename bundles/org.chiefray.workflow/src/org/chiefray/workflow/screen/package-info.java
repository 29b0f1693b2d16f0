/** A rear-projection screen and a fixed camera in the scanner's place. */
@org.eclipse.jdt.annotation.NonNullByDefault
package org.chiefray.workflow.screen;
