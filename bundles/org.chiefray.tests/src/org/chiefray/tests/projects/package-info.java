/** Projects and batches, through the command line and the live services. */
@org.eclipse.jdt.annotation.NonNullByDefault
package org.chiefray.tests.projects;
