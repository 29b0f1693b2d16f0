/** A calibration put into words and pictures, for report.html and the workbench alike. */
@org.eclipse.jdt.annotation.NonNullByDefault
package org.chiefray.workflow.report;
