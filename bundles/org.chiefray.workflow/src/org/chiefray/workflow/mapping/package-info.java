/** Keeping a projected image on a moving object. */
@org.eclipse.jdt.annotation.NonNullByDefault
package org.chiefray.workflow.mapping;
