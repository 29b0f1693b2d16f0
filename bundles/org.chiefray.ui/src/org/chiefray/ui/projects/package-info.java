/** The list of projects, their settings, and the commands that change them. */
@org.eclipse.jdt.annotation.NonNullByDefault
package org.chiefray.ui.projects;
