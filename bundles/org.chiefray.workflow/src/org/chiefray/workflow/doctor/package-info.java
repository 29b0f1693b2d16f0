/** Checks an installation and the machine that it is on. */
@org.eclipse.jdt.annotation.NonNullByDefault
package org.chiefray.workflow.doctor;
