/** The use cases that the command line and the workbench share. */
@org.eclipse.jdt.annotation.NonNullByDefault
package org.chiefray.workflow;
