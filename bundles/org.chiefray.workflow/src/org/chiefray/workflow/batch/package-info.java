/** Many calibrations in one call. */
@org.eclipse.jdt.annotation.NonNullByDefault
package org.chiefray.workflow.batch;
