/** The workbench's start-up and window. */
@org.eclipse.jdt.annotation.NonNullByDefault
package org.chiefray.ui;
