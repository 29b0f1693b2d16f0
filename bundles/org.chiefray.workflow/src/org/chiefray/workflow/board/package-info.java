/** The conventional method: a camera photographs patterns on a checkerboard. */
@org.eclipse.jdt.annotation.NonNullByDefault
package org.chiefray.workflow.board;
