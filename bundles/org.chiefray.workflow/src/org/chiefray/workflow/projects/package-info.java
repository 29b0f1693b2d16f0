/** Calibrating a project's captures with its stored settings. */
@org.eclipse.jdt.annotation.NonNullByDefault
package org.chiefray.workflow.projects;
