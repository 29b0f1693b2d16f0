/** Small parts that every view is made of. They know nothing of projects. */
@org.eclipse.jdt.annotation.NonNullByDefault
package org.chiefray.ui.widgets;
